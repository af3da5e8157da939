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
        [1] 所测试的唯一地址对大写和小写的应答都一致。
       *[other] 所测试的 { $total } 个地址对大写和小写的应答都一致。
    }
headline-warn = { $zone } 的解析没有已证实的故障，但需要查看
    .tally = { $count ->
        [0] 所测试的地址（{ $total } 个）已通过，但可能还有其他地址。
       *[other] { $total } 个地址中有 { $count } 个带有警告或无法判定。
    }
headline-fail = { $zone } 对大小写的处理有误
    .tally = 所测试的 { $total } 个域名服务器地址中有 { $count } 个存在故障。
headline-inconclusive = { $zone } 无法判定
    .tally = 没有任何域名服务器地址给出足够的应答，因此不知道它们如何处理大小写。
headline-outage = { $zone } 能正确处理大小写，但存在其他故障
headline-down = { $zone } 已无法解析：没有任何域名服务器为它应答
headline-unfinished = 对 { $zone } 的检查在完成前已中止
headline-dependency = { $zone } 的域名服务器正常，但 { $others } 对 { $names } 的大小写处理有误
    .unsure = { $zone } 依赖 { $others }，而后者对 { $names } 的大小写处理有误
    .both = { $zone } 对大小写的处理有误，{ $others } 也是如此
headline-given-servers = { $headline }（基于发送者选择的服务器）
headline-other-start = { $headline }（从发送者选择的根或解析器开始）
tally-faulty = 在 { $zone } 中，所测试的 { $total } 个地址中有 { $count } 个存在故障。
    .breaks = 这会破坏 { $count } 项解析：{ $lookups }。
    .nameserver = 解析器需要靠它们找到 { $zone } 的域名服务器，因此该区域的所有名称都受影响。
tally-more-faulty = 另有 { $count } 个区域存在故障。
tally-own = { $zone } 自身：{ $tally }
    .sound = { $zone } 自身的 { $count } 个地址对大写和小写的应答都一致。
tally-doubtful = 解析还需要 { $zones }，但其带有警告或无法判定。
tally-sound = 解析所需的另外 { $count } 个区域也已通过。
tally-unsettled = 有 { $count } 项解析未能得出结论。
tally-skipped = 跳过了 { $count } 个地址。
scope-given = 只测试了指定的服务器。
    .followed = 在该区域自身中，只测试了指定的服务器。
scope-not-followed = 没有跟踪别名和委派，因此解析所需的其他区域未测试。
scope-first-plan = 本报告由较早版本的 dnscase 生成。它不跟踪别名和委派，因此解析所需的其他区域未测试。
scope-hints = 服务器是从私有根（{ $servers }）找到的。
scope-resolver = 服务器是通过解析器 { $servers } 找到的。
checked-at = 检查时间：{ $time }，随机种子：{ $seed }。
text-more = --verbose 可显示全部地址和解析。
summary = { $count } 个区域：{ $fail } 个未通过，{ $warn } 个警告，{ $inconclusive } 个无法判定，{ $pass } 个通过。
summary-unchecked = 有 { $count } 项未检查。
summary-mixed = { $zone } 的结论取自它在列表中各名称的最差结论
summary-dependency = { $zone } 对大小写的处理有误，破坏了列表中 { $count } 个区域的解析
headline-host = { $host }（区域 { $zone }）

## Services

service-web = 网站
service-mail = 邮件
service-certificates = 证书
state-ok = 未发现问题。
state-none = 此名称未配置该服务。
state-untested = 未能完整测试。
state-outage = 存在故障，但与大写字母无关。
    .listed = 与大小写无关的故障：{ $names }
state-case = 即使您这里正常，部分用户也可能因大写字母而无法使用。
    .slower = 部分用户会因大写字母而变慢。
    .renewal-fails = 签发和续期可能失败：Let’s Encrypt 验证时会混用大写字母。
    .renewal-slower = 续期存在风险：Let’s Encrypt 会混用大写字母，因而不得不重试。
    .forwarder = 使用大写字母向此转发器查询的客户端可能失败。
    .listed = 影响：{ $names }
outages = 与大小写无关的问题
outage-silence = 没有域名服务器响应 { $lookups }。请运营者排查这些查询为何被丢弃。
outage-error = 域名服务器对 { $lookups } 只返回错误。请运营者让这些查询得到正常应答。
outage-bad-signature = { $lookups } 的 DNSSEC 签名无效，许多解析器会拒绝其应答。请重新签名该区域。
outage-dangling = { $lookups } 的别名指向不存在的名称。请更正或删除该别名。
outage-loop = { $lookups } 的别名构成循环。请为其中一个名称直接设置记录。
outage-absent = 邮件服务器没有地址：{ $lookups }。请更正 MX 记录或添加地址。
outage-caa = CAA 查询得不到应答时，Let’s Encrypt 等证书颁发机构不会签发证书。空应答即可。

## Paths

paths = 每项解析的路径
    .hint = 解析器会依次查询这些区域。只有每个区域都正确处理大小写，名称才能正常解析。
    .breaks = 在此出错
    .proof = 查看证据
    .checked = 被检查的区域
    .more-servers = 及另外 { $count } 个
    .more = 另有 { $count } 条路径未画出。JSON 报告中包含全部路径。
    .addresses = { $count } 个地址
    .others = 其他路径（{ $count }）
lookups-tested = 已测试的解析（{ $count }）
lookups-unsettled = 已计划但未得出结论的解析（{ $count }）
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
    .reached = 它为 { $name } 把解析器引荐到下一级
link-nameserver = 域名服务器
    .reached = 域名服务器 { $name } 位于其中
link-mail = 邮件服务器
    .reached = 邮件服务器 { $name } 位于其中
link-service = 服务主机
    .reached = SRV、HTTPS 或 SVCB 记录的目标 { $name } 位于其中

end-answered = 已应答
end-absent = 名称不存在
end-unanswered = 无应答
end-loop = 别名形成了循环
end-not-followed = 指向其他区域，未跟踪
end-unreached = 没有服务器指明下一步
end-alias-limit = 别名过多，其余未测试
end-target-limit = 目标过多，其余未测试
end-zone-limit = 区域过多，其余未测试
end-query-limit = 查询过多，其余未测试

## Who is hurt

resolver-unbound = 启用 0x20 的 Unbound
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS（据其公告）
resolver-non-randomising = 不随机化大小写的解析器
effect-works = 正常
effect-slower = 变慢
effect-wrong-answer = 应答错误
effect-fails = 失败
contact = 只有 { $zone } 的域名服务器（{ $names }）的运营者才能修复。
    .mailbox = 该区域登记的联系方式是 { $mailbox }。
    .provider = 您自己的别名指向 { $zone }，请先联系该服务商。
contact-forwarder = 此服务器会转发查询，故障可能出在上游。请用同样的方法检查每台上游服务器；若它们都通过，则故障在此服务器。
exemption = 如果您运营解析器，可在修复前豁免该区域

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
proof-name = 原名称
proof-twin = 另一个名称
proof-no-reply = 没有收到响应。
proof-bytes = 查询和响应的原始字节
change-new = 新增
change-worse = 恶化
change-fixed = 已修复
change-unchanged = 无变化
change-not-retested = 未重新测试
change-none = 两次检查都没有警告或未通过项。

provider-hello = 您好：
provider-fail = { $zone } 的域名服务器对 DNS 查询中的大写字母处理有误。包括 Google Public DNS 在内的大型解析器会在查询的名称中混用大小写，因此我们的部分用户受到了影响。能否请您排查一下？下面的 dig 命令可以复现该故障。
provider-dependency = 我们的域名 { $zone } 依赖贵方的区域 { $other }，其域名服务器对 DNS 查询中的大写字母处理有误。包括 Google Public DNS 在内的大型解析器会在查询的名称中混用大小写，因此我们部分用户的以下解析会出错：{ $lookups }。能否请您排查一下？下面的 dig 命令可以复现该故障。
provider-doubt = 我们测试了 { $zone } 的域名服务器如何处理 DNS 查询中的大写字母，发现了以下情况。能否请您查看一下？
provider-context = 这种混用大小写的做法称为 0x20。以下是我们在 { $time } 观察到的情况。
provider-link = 包含报文的完整报告：{ $url }
provider-thanks = 谢谢。
