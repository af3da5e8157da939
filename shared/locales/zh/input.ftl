## Input

read-url = 已识别为网址，将检查 { $name }。
read-email = 已识别为电子邮件地址，将检查 { $name }。
read-wildcard = 已识别为泛域名，将检查 { $name }。
read-address = 已识别为 IP 地址，将检查 { $name } 所在的反向解析区域。
read-international = { $unicode } 在 DNS 中是 { $name }。只有这种形式中的 ASCII 字母不区分大小写。
read-comment = 第 { $line } 行被识别为注释，已跳过。
read-local-host = 第 { $line } 行没有 DNS 中的域名，已跳过。
read-beside = 第 { $line } 行：以下内容被识别为域名旁的备注，未检查：{ $names }
read-sheet-skipped = 该工作表已隐藏或不是域名列表，已跳过。
read-field = 只读取了字段“{ $field }”。可用 --column 选择其他字段。
read-column = 只读取了“{ $column }”列。可用 --column 选择其他列。
read-side-columns = 已略过这些列中的备注、联系人和域名服务器：{ $columns }。
read-log = 已识别为日志或错误信息。未提及失败查询或重复提及的行已跳过：{ $count } 行。
read-repeats = 与前面的条目重复并共用其检查的条目：{ $count } 个。
read-unpublished = 第 { $line } 行：此服务器不发布区域“{ $zone }”（{ $word }），已跳过。
read-withheld = “?”表示不是域名的条目。列表中只保留名称。
read-left-out = { $cause }已忽略该项。
read-swallowed = 第 { $line } 行：“{ $word }”处似乎是另一条记录的开头，已忽略。请查看是否有连在一起的行或未闭合的括号。
read-outside = { $count ->
        [1] 第 { $first } 行不属于区域 { $zone }，已忽略。
       *[other] 第 { $first } 至 { $last } 行不属于区域 { $zone }，已忽略。
    }

error-no-input = 请输入域名，例如 example.com。
error-empty-label = “{ $text }”含有空标签。请删除多余的点。
error-long-label = “{ $text }”有一个标签长达 { $octets } 字节，上限是 63。
error-long-name = “{ $text }”长达 { $octets } 字节，域名的上限是 255。
error-bad-escape = “{ $text }”含有无效的转义 { $escape }。请写不超过 255 的三位十进制数，或一个非数字字符。
error-bad-character = “{ $text }”含有“{ $character }”。如果域名中确实有这个字符，请写成 { $escape }。
error-bad-international-name = “{ $text }”不是有效的国际化域名。
error-did-you-mean = “{ $text }”不是域名。您是指 { $meant } 吗？
error-space-in-name = “{ $text }”不是单个域名。请更正其中的空格，或删除多余的词。
error-bad-type = “{ $text }”不是可测试的记录类型。请使用 A、MX 或 TXT 等类型。
error-bad-server = “{ $text }”不是地址。请写成 192.0.2.1、192.0.2.1:53 或 [2001:db8::1]:53。如需同时指定主机名和端口，请写成 ns.example.com/192.0.2.1#53。
error-absent = { $name } 不存在：无论用全小写还是按输入的大小写查询，{ $zone } 都答复不存在。请检查是否输入有误或域名已过期。如果添加记录时用了大写字母，请原样输入，或改用小写重新保存。
error-absent-from-root = { $name } 不存在：没有这个顶级域。
error-outside-zone = { $name } 不属于区域 { $zone }。请单独检查它。
error-file-too-large = 文件超过了 { $megabytes } MB 的上限。请拆分后逐个提供。
error-at-line = 第 { $line } 行：{ $cause }
error-directive = 不支持 { $text }。请先展开文件，例如使用 named-compilezone。
error-in-file = { $name }：{ $cause }
error-not-a-file = 这不是普通文件。
error-not-text = 这是二进制文件，不是文本。请另存为纯文本或 CSV。
    .compressed = 这是压缩文件。请先解压，或以 - 作为文件名通过管道传入：{ $command } FILE | dnscase …
    .workbook = 这是工作簿，只有 dnscase check --from 能读取。请另存为 CSV。
    .old-office = 这是旧格式（.xls）或带密码的 Office 文件。请另存为不带密码的 .xlsx 或 CSV。
    .pdf = 这是 PDF。请把其中的文字复制到纯文本文件中。
    .image = 这是图片，不是文本。
    .raw-zone = 这是 BIND raw 格式的区域。请用 named-compilezone -f raw -F text 转换。
error-unknown-type = “{ $text }”不是可测试的记录类型。
error-no-owner = 无法读取该记录的所有者名称。
error-bad-generate = $GENERATE 需要范围（如 1-254）、所有者名称、类型和数据，修饰符形如 ${"{"}0,3,d{"}"}。
error-too-many-generated = $GENERATE 生成的记录总数将超过 { $limit } 条。请缩小范围再测试。
error-include-loop = “{ $text }”包含了自身。请删除造成循环的 $INCLUDE。
error-too-many-includes = $INCLUDE 嵌套超过 { $depth } 层，或打开的文件超过 { $files } 个。请先展开文件，例如使用 named-compilezone。
error-zone-too-large = 算上包含和生成的内容，区域超过了 { $megabytes } MB 的上限。请分批测试。
error-too-many-records = 区域的记录超过 { $limit } 条。请分批测试。
error-too-much-to-check = 在 { $count } 个地址上测试 { $names } 个域名会占用过多内存：域名数与地址数的乘积不能超过 { $limit }。请每次只指定一台服务器（--ns），或分批测试该文件。
error-too-much-to-share = 在 { $count } 个地址上测试 { $names } 个域名，生成的报告会大到无法分享：域名数与地址数的乘积不能超过 { $limit }。请去掉 --share，改用 --format json 保存。
error-report-too-large = 报告大小为 { $size } MB，而中继服务最多存储 { $megabytes } MB。请保存为文件，或减少检查的域名。
error-not-a-zone-file = 大部分行无法读取，因此这不是区域文件。{ $cause }
error-bad-export = 这不是 Route 53 的 JSON：{ $reason }。
error-truncated-export = 导出内容还有下一页，但文件中没有。
error-deleted-record = 该变更会删除这条记录。
error-other-source = 这是 { $source } 的格式，dnscase 不支持。{ $advice }
    .export = 请用此命令获取区域文件：{ $command }
    .octodns = 请用 { $command } 获取区域文件，并指定 octodns_bind.ZoneFileProvider 类的提供程序。
    .host = 请在 DNS 服务商处导出区域文件，或进行区域传送：{ $command }
    .tinydns = 请从 axfrdns 获取区域文件：{ $command }
    .hosts = 请把其中的域名写入 hosts 文件，每行形如：{ $command }
error-not-a-list = 这是 { $source } 的格式，不是域名列表。请提供每行一个域名的文件。
error-unknown-structure = dnscase 无法理解此文件的结构（{ $syntax }），因此未读取任何内容。列表可以每行一个域名，区域可以使用区域文件。
error-records-as-list = 这些是区域的记录，不是域名列表。请作为区域文件提供：dnscase check DOMAIN --zone-file FILE
error-configuration-as-zone = 这是域名服务器的配置，不是区域文件。请将其作为列表提供（--from），或提供其中列出的某个区域文件。
error-bad-configuration = 无法读取此处的配置。请用 named-checkconf、knotc conf-check 或 nsd-checkconf 检查。
error-configuration-too-deep = include 嵌套超过 { $depth } 层，或打开的文件超过 { $files } 个。请检查是否有文件引用了自身。
error-include-not-followed = 未读取 include 引用的“{ $text }”。请单独提供该文件。
error-no-zones = 此配置中没有服务器发布的区域。
error-bad-json = 这不是有效的 JSON：{ $reason }。
error-unclear-field = 无法确定哪个字段是域名。请用 --column 选择：{ $fields }
error-unknown-table = 这是记录表，但没有 dnscase 能识别的表头。请在第一行为各列命名，如 Name、Type 和 Value。
error-bad-row = 该行的单元格与表头不对应。
error-bad-workbook = 无法读取工作簿（{ $reason }）。请重新保存，或另存为 CSV。
error-workbook-too-large = 工作簿解压后超过 { $megabytes } MB 或 { $cells } 个单元格。请把其中的列表另存为 CSV。
error-too-many-entries = 列表超过 { $limit } 项。请拆分后逐个提供。
error-empty-cell = 这一行的域名列是空的。
error-extra-word = “{ $text }”是多余的参数。请提供一个域名或 --from FILE，服务器写成 @SERVER，类型写成 --name NAME/TYPE。
error-unbalanced = 有括号或引号未闭合。
error-incomplete-record = 该记录缺少类型或数据。
error-no-records = 文件中没有可用的记录。
error-no-domains = 列表中没有找到域名。
error-not-plain-list = 这既不是简单的域名列表，也不是 dnscase 认识的格式（见第 { $line } 行），因此未读取任何内容。请每行写一个域名，或提供带表头的表格。
error-no-failed-lookups = 这份 Unbound 日志没有提及失败的查询。Unbound 在设置 log-servfail: yes 后才会记录它们。
error-log-as-zone = 这是解析器的日志，不是区域文件。请将其作为列表提供（--from）。
error-not-tested = 运行提前停止，{ $name } 未经测试。
error-lone-word = “{ $text }”看起来不是域名。如果是顶级域，请在末尾加一个点。
error-ambiguous-column = 有多列包含域名：{ $columns }。请只保留一列，或用 --column 选择。
error-no-such-column = 列表中没有“{ $text }”这一列。
error-bad-report = 这不是 dnscase 报告：{ $reason }
error-not-json = 这不是 JSON 格式的 dnscase 报告，而只有这种格式可以重新读取。请用 --format json 保存检查结果。
error-cut-short = 文件在一份报告的中途结束。该报告及其后的条目均缺失。
error-newer-report = 该报告的格式版本为 { $schema }，请升级 dnscase 后再打开。
error-token-needed = 中继服务需要有效的令牌。命令会从 DNSCASE_TOKEN 读取令牌。
error-relay-refused = 中继服务返回了 { $status }：{ $reason }
error-relay-unreachable = 无法连接中继服务 { $url }（{ $reason }）。这并不表示域名服务器有问题。
error-not-a-relay = 从响应来看，{ $url } 不是 dnscase 中继服务。
error-cannot-send = 本机无法发送查询：{ $reason }
error-relay-busy = 中继服务繁忙，请一分钟后重试。

unchecked-absent = 域名不存在
unchecked-bad-input = 该行无法使用
unchecked-not-tested = 该条目未经测试

## The command

command-heading-skipped = 第 { $line } 行被识别为标题或表头，已跳过。
command-finding-servers = 正在查找 { $name } 的域名服务器
command-progress = { $zone }：已完成 { $done }/{ $total } 个地址，已发送 { $sent } 个查询
    .long = { $zone }：已完成 { $done }/{ $total } 个地址，已发送 { $sent } 个查询，共约 { $expected } 个
command-interrupted = 已中断。已完成的区域数：{ $count }。
command-resuming = 从先前的输出继续。其中以相同选项完成的条目：{ $done } 个，共 { $total } 个。
command-can-resume = 如需继续，请加上 --resume 和本次输出的文件再次运行该命令，并写入另一个文件。
command-resume-into-itself = 输出写入的正是这个文件。请写入另一个文件。
command-only-in = { $name } 只出现在 { $file } 中，未作比较。
command-not-shared = 报告未能分享。{ $cause }
command-no-common-zone = 两份报告针对的是不同的区域。
command-delete-key = 要删除已分享的报告：{ $command }

## The page

page-list-file = 域名列表
    .hint = 文本或 CSV 文件。在 Excel 或 LibreOffice 中依次选择“文件”“另存为”“CSV”，或复制单元格后粘贴到上方。
    .workbook = 本页面无法读取工作簿。请在 Excel 或 LibreOffice 中依次选择“文件”“另存为”“CSV”，或复制单元格后粘贴到上方。
page-column = 列
    .hint = 无法判断表格中哪一列是域名时填写：从 1 开始的编号、表头或 JSON 字段。
page-more-notes = 另有 { $count } 行被忽略。
