language-name = 简体中文

## Verdicts

verdict-pass = 通过
verdict-warn = 警告
verdict-fail = 未通过
verdict-inconclusive = 无法判定
verdict-skipped = 已跳过
verdict-info = 提示
verdict-unchecked = 未检查
verdict-running = 测试中

headline-pass = { $zone } 能正确处理大小写
    .tally = { $count ->
        [1] 所测试的唯一地址，其应答不受大小写影响。
       *[other] 所测试的 { $total } 个地址的应答均不受大小写影响。
    }
headline-warn = { $zone } 需要进一步排查
    .outage = { $zone } 需要进一步排查：无论是否含大写字母，部分解析都会失败
    .tally = { $count ->
        [0] 所测试的地址（{ $total } 个）已通过，但可能还有其他地址。
       *[other] { $total } 个地址中有 { $count } 个带有警告或无法判定。
    }
headline-fail = { $zone } 对大小写的处理有误
    .tally = 所测试的 { $total } 个域名服务器地址中有 { $count } 个存在故障。
headline-inconclusive = 无法对 { $zone } 作出判定
    .tally = 所有域名服务器地址的应答都太少，无法判断它们如何处理大小写。
headline-outage = { $zone } 能正确处理大小写，但存在其他故障
headline-down = { $zone } 无法解析：所有域名服务器都没有给出有效应答
    .other = 区域 { $down } 已宕机，因此 { $zone } 无法解析
    .unjudged = 区域 { $down } 的域名服务器均未应答，因此无法对 { $zone } 作出判定
headline-unreached = 无法连接 { $servers }，因此无从了解 { $zone } 的情况
headline-unfinished = 对 { $zone } 的检查在完成前已中止
headline-unconfirmed = 有报告称 { $zone } 对大小写的处理有误，但中继服务未能确认
headline-dependency = { $zone } 的域名服务器正常，但 { $others } 对 { $names } 的大小写处理有误
    .unsure = { $zone } 依赖 { $others }，而后者对 { $names } 的大小写处理有误
    .both = { $zone } 对大小写的处理有误，{ $others } 也是如此
headline-given-servers = { $headline }（基于分享者指定的服务器）
headline-other-start = { $headline }（从分享者指定的根服务器或递归服务器开始）
tally-faulty = { $zone } 所测试的 { $total } 个地址中有 { $count } 个存在故障。
    .breaks = 这会导致 { $count } 项解析异常：{ $lookups }。
    .nameserver = 递归服务器需要靠它们找到 { $zone } 的域名服务器，因此该区域的所有域名都受影响。
tally-more-faulty = 另有 { $count } 个区域存在故障。
tally-own = { $zone } 自身：{ $tally }
    .sound = { $zone } 自身的 { $count } 个地址的应答均不受大小写影响。
tally-no-service = 该故障出现在其他查询中，而不是为网站、邮件和证书所测试的那些查询。
tally-doubtful = 解析还依赖 { $zones }，其结论为警告或无法判定。
tally-sound = 解析所需的另外 { $count } 个区域也已通过。
tally-unsettled = 有 { $count } 项解析没有明确结果。
tally-skipped = 跳过了 { $count } 个地址。
tally-stopped = 本报告只包含检查停止时已经证实的内容。
advice-none = 无需任何改动。如果仍有人无法解析该域名，原因不太可能是大小写。
    .partial = 已测试的服务器无需改动。递归服务器还可能查询其他服务器，因此不能排除大小写的原因。
scope-given = 只测试了指定的服务器。
    .followed = 对于该区域本身，只测试了指定的服务器。
scope-not-followed = 没有追踪别名和委派，因此解析所需的其他区域未测试。
scope-first-plan = 本报告由较早版本的 dnscase 生成。它不追踪别名和委派，因此解析所需的其他区域未测试。
scope-hints = 服务器是从私有根服务器（{ $servers }）开始查找到的。
scope-resolver = 服务器是通过递归服务器 { $servers } 找到的。
checked-at = 检查时间：{ $time }，随机种子：{ $seed }。
confirmed-at = 中继服务已于 { $time } 自行查询并确认了该故障。
text-more = --verbose 可显示全部地址和解析。
summary = { $count } 个区域：{ $fail } 个未通过，{ $warn } 个警告，{ $inconclusive } 个无法判定，{ $pass } 个通过。
summary-unchecked = 有 { $count } 项未检查。
summary-mixed = { $zone } 的结论取列表中该区域各域名的最差结果
summary-dependency = { $zone } 对大小写的处理有误，导致列表中 { $count } 个区域解析异常
headline-host = { $host }（区域 { $zone }）

## Services

service-web = 网站
service-mail = 邮件
service-certificates = 证书
state-ok = 未发现问题。
state-none = 此域名未配置该服务。
state-untested = 未能完整测试。
state-outage = 存在故障，但与大小写无关。
    .listed = 与大小写无关的故障：{ $names }
state-case = 即使您自己使用正常，部分用户也可能因查询中混有大写字母而无法使用。
    .slower = 因查询中混有大写字母，部分用户访问会变慢。
    .anyone = 由于服务器对大小写处理有误，任何用户（包括您自己）都可能无法使用。
    .no-one = 目前可以正常使用，但服务器在一类少见的查询中未能正确处理大写字母。
    .renewal-fails = 签发和续期可能失败：Let's Encrypt 验证域名时会混入大写字母。
    .renewal-slower = 续期存在风险：Let's Encrypt 会在域名中混入大写字母，因而需要重新查询。
    .renewal-survives = 续期应当不受影响：因大写字母而失败的查询并非 Let's Encrypt 所必需。
    .listed = 影响：{ $names }
cover = 已为 { $names } 测试：{ $lookups }。
    .implicit-mx = 没有 MX 记录，邮件会发往 { $name } 自身的地址。
    .no-mx = { $name } 既没有 MX 记录也没有地址，邮件无法投递。
    .null-mx = { $name } 的 MX 记录表明它不接收邮件。
    .spf-terms = 未跟踪取决于具体邮件的 SPF 条目，以及第十次查询之后的条目。
    .no-key = 未测试：DKIM（指定密钥名称后才会测试）和发件方的反向域名。
    .other-keys = 未测试：其他 DKIM 密钥（指定名称后才会测试）和发件方的反向域名。
    .no-caa = 没有 CAA 记录限制谁能为 { $name } 签发证书。
    .no-caa-at-all = 没有 CAA 记录限制谁能签发证书。
    .no-challenge = 当前没有发布验证记录，因此无法发现其中的故障。
    .disagreement = 各服务器对 { $name } 的应答不一致，在一致之前验证可能失败。
cover-caa = { $who ->
        [any] { $name } 的 CAA 允许任何机构签发。
        [none] { $name } 的 CAA 不允许任何机构签发。
       *[some] { $name } 的 CAA 只允许 { $issuers } 签发，通配符证书也是如此。
    }
    .host = { $who ->
        [any] { $name } 的 CAA 允许任何机构为主机签发。
        [none] { $name } 的 CAA 不允许任何机构为主机签发。
       *[some] { $name } 的 CAA 只允许 { $issuers } 为主机签发。
    }
    .wildcard = { $who ->
        [any] 通配符证书任何机构都可以签发。
        [none] 通配符证书任何机构都不能签发。
       *[some] 通配符证书只有 { $issuers } 可以签发。
    }
cover-limits = 未评判任何策略的内容，也未连接任何网站或邮件服务器。排查其他故障可使用 DNSViz、Zonemaster 或 Let's Debug。
outages = 与大小写无关的问题
outage-silence = 所有域名服务器都不响应 { $lookups } 的查询。请联系运维方排查这些查询为何被丢弃。
outage-error = 域名服务器对 { $lookups } 只返回错误。请联系运维方，使这些查询得到正常应答。
outage-bad-signature = { $lookups } 的 DNSSEC 签名无效，许多递归服务器会拒绝其应答。请联系运维方对该区域重新签名。
outage-stale-ds = { $zone } 的 DS 记录与为该区域签名的任何密钥都不匹配，执行验证的递归服务器会拒绝 { $lookups }。请在注册商处或父区域中替换或删除该 DS 记录。
outage-no-keys = { $zone } 有 DS 记录却没有提供 DNSSEC 密钥（迁移后常见），执行验证的递归服务器会拒绝 { $lookups }。请在注册商处或父区域中删除该 DS 记录，或者为区域签名后替换它。
outage-expired = { $zone } 的 DNSSEC 签名已过期或尚未生效，执行验证的递归服务器会拒绝 { $lookups }。请联系运维方重新签名，并检查签名服务器的时钟。
outage-caa-forbids = { $lookups } 的记录不允许任何机构签发证书。请添加一条指明您所用机构的“issue”记录。
outage-caa-critical = { $lookups } 的记录含有 Let's Encrypt 不认识的关键标签，因此它会拒绝签发。请删除该记录，或将其标志设为 0。
outage-no-spf-policy = SPF 的 include 或 redirect 指向 { $lookups }，但那里没有 SPF 记录。收件方会视为整个策略出错。请更正或删除该条目。
outage-no-sts-host = 已声明 MTA-STS，但其主机没有地址：{ $lookups }。发件方无法获取策略。请添加地址，或删除 _mta-sts 记录。
outage-dangling = { $lookups } 的别名指向不存在的域名。请更正或删除该别名。
outage-loop = { $lookups } 的别名构成循环。请为其中一个域名直接设置记录。
outage-absent = 邮件服务器没有地址：{ $lookups }。请更正 MX 记录或添加地址。
outage-caa = CAA 查询得不到应答时，Let's Encrypt 等证书颁发机构不会签发证书。返回空应答即可。

## Paths

paths = 每项解析的路径
    .hint = 递归服务器会依次查询这些区域。只有每个区域都正确处理大小写，域名才能正常解析。
    .breaks = 在此出错
    .proof = 查看证据
    .checked = 被检查的区域
    .more-servers = 及另外 { $count } 个
    .more = 另有 { $count } 条路径未显示。JSON 报告中包含全部路径。
    .addresses = { $count } 个地址
    .others = 其他路径（{ $count }）
lookups-tested = 已测试的解析（{ $count }）
lookups-unsettled = 没有明确结果的解析（{ $count }）
lookups-not-followed = 位于其他区域、未测试的解析（{ $count }）
lookups-more = 及另外 { $count } 项解析
dependencies = 途经的其他区域
    .hint = 对每个区域只查询了这些解析所需的内容。
    .at-fault = 存在故障：{ $zones }
    .sound = 已通过的区域（{ $count }）

link-alias = 别名
    .reached = 别名指向 { $name }
link-dname = DNAME
    .reached = DNAME 指向 { $name }
link-delegation = 委派
    .reached = { $name } 被委派到这里
link-parent = 父区域
    .reached = 该区域为 { $name } 返回委派响应
link-nameserver = 域名服务器
    .reached = 域名服务器 { $name } 位于该区域
link-mail = 邮件服务器
    .policy = 邮件所需
    .reached = 邮件所需的 { $name } 位于该区域
link-service = 服务主机
    .reached = SRV、HTTPS 或 SVCB 记录的目标 { $name } 位于该区域

end-answered = 已应答
end-absent = 域名不存在
end-unanswered = 无应答
end-loop = 别名形成了循环
end-not-followed = 指向其他区域，未追踪
end-unreached = 没有服务器指明下一步
end-alias-limit = 别名过多，其余未测试
end-target-limit = 目标过多，其余未测试
end-zone-limit = 区域过多，其余未测试
end-query-limit = 查询过多，其余未测试

## Who is hurt

resolver-unbound = 启用 0x20 的 Unbound
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS（据官方文档）
resolver-non-randomising = 未启用 0x20 的递归服务器
effect-works = 正常
    .until-capitals = 正常，直到有客户端发送大写字母
effect-slower = 变慢
effect-wrong-answer = 应答错误
effect-fails = 失败
contact = 只有 { $zone } 域名服务器（{ $names }）的运维方才能修复。
    .mailbox = 该区域登记的联系方式是 { $mailbox }。
    .provider = 您域名的别名指向 { $zone }，请先联系该服务商。
exemption = 如果您运维递归服务器，可在故障修复前对该区域停用 0x20

## Reports

column-server = 域名服务器
column-address = 地址
column-verdict = 结论
column-zone = 区域
column-zones = 区域数
label-where = 位置
label-hurt = 影响范围
label-rule = 规则
label-cause = 可能的原因
label-fix = 处理方法
label-zonemaster = Zonemaster 标签
label-link = 链接
notes = 备注
proof-sent = 发送
proof-returned = 返回
proof-works = 正常
proof-fails = 失败
proof-name = 原域名
proof-twin = 另一个域名
proof-no-reply = 没有收到响应。
proof-bytes = 查询和响应的原始字节
change-new = 新增
change-worse = 恶化
change-fixed = 已修复
change-unchanged = 无变化
change-not-retested = 未重新测试
change-none = 两次检查都没有警告或未通过项。

provider-hello = 您好：
provider-fail = { $zone } 的域名服务器未能正确处理含大写字母的 DNS 查询。
provider-dependency = 我们的域名 { $zone } 依赖贵方的区域 { $other }，而该区域的域名服务器未能正确处理含大写字母的 DNS 查询。
    .indirect = 我们的域名 { $zone } 指向贵方的区域 { $provider }，后者又指向 { $other }，而该区域的域名服务器未能正确处理含大写字母的 DNS 查询。
provider-mixing = Google Public DNS 等大型递归服务器会在查询域名中混用大小写。
provider-harm = 对我们的部分用户，以下解析可能失败：{ $lookups }。
    .slower = 对我们的部分用户，以下解析会变慢：{ $lookups }。
    .anyone = 即使全用小写，以下解析对任何人都可能失败：{ $lookups }。
    .no-one = 该故障只出现在一种少见的查询中，目前未影响我们的用户。
provider-ask = 烦请协助排查，下面的 dig 命令可以复现该故障。
provider-down = 区域 { $other } 已宕机：在 { $time }，它的所有域名服务器都没有给出有效应答。烦请协助排查。
    .some = 在 { $time }，{ $other } 的部分域名服务器没有给出有效应答，其余服务器则有应答。烦请协助排查。
provider-doubt = 我们测试了 { $zone } 的域名服务器对含大写字母的 DNS 查询的处理，发现以下情况，烦请协助确认。
provider-context = 这种混用大小写的做法称为 0x20。以下是我们在 { $time } 观察到的情况。
provider-link = 包含报文的完整报告：{ $url }
provider-thanks = 谢谢。
