## A forwarder or a resolver that was named

headline-server = { $headline }（以 { $zone } 测试）
    .fail = 服务器 { $servers } 对大小写的处理有误
    .pass = 服务器 { $servers } 能正确处理大小写
    .warn = { $servers } 的应答需要进一步排查
    .inconclusive = 通过 { $servers } 无法作出任何判定
    .unanswered = 通过 { $servers }，有域名无论是否含大写字母都得不到应答
    .unreached = 无法连接 { $servers }
scope-forwarder = 这不是对该域名的判定，其自身的域名服务器未经测试。
    .any = 测试使用了根服务器的域名，任何递归服务器都能解析它们。被拦截的域名和本地域名可能情况不同，请也检查其中一个。
contact-forwarder = 此服务器为客户端解析域名，故障可能出在上游。请同时指定它的每台上游服务器，再检查一次。若它直接查询该域名的服务器，请在不指定服务器的情况下检查该域名。
upstream-nameserver = 故障出在持有该区域的 { $others }。{ $servers } 可能只是把故障传递下来，修复后请再检查它。
upstream-either = { $servers } 均有故障。若其中一台转发给另一台，请先修复上游，再重新检查。
upstream-sound = { $others } 未发现故障。若 { $servers } 只转发到那里，则问题出在它自身。
upstream-of-mute = { $servers } 没有给出应答。若它转发给 { $others } 且自行加入大写字母，原因可能就是 { $others } 的故障。
detail-upstream = 若它转发查询，可能会像 dnsmasq 那样自行加入大写字母（可用 no-0x20-encode 关闭）。因此不能排除大小写问题：请用同样的方法检查其上游。若域名就保存在它上面且含大写字母，请改用小写重新保存。
finding-name-unanswered = 以下查询无论是否含大写字母，在此都没有得到记录：{ $lookups }。
    .title = 有域名得不到此服务器的应答
    .fix = { detail-upstream }
finding-lookup-past-block = { $symptom ->
        [other-data] { $works }（{ $type }）被拦截，得到 { $usual }。但 { $fails } 绕过了拦截。
       *[other] { $fails }（{ $type }）被拦截，得到{ symptom }。但 { $works } 绕过了拦截，得到 { $data }。
    } { trials }
    .title = 大写字母绕过了拦截
    .cause = 某条规则只匹配小写的域名，其他写法都被发往上游。
    .fix = 让拦截程序先把域名转为小写再查列表，或将其升级。若本不想拦截该域名，请删除这条规则。
owner-example = 查询 { $asked } 时，它写的是 { $owner }。这符合规范，但有些客户端会拒绝写法与查询不同的应答。

client-dnsmasq = 启用 0x20 的 dnsmasq 2.91 及以上（Pi-hole、OpenWrt）
client-c-ares = 启用 0x20 的 c-ares
client-libevent = libevent (Tor, PgBouncer)
client-technitium = 启用 0x20 的 Technitium
client-unbound = 启用 0x20 的 Unbound
client-non-randomising = 未启用 0x20 的客户端
client-switch = { $effect }（关闭 0x20：{ $switch }）
client-basis = Technitium 的行为来自对其源代码的阅读，其他程序均经实际运行。
effect-past-block = 绕过拦截
effect-until-typed = 正常，直到输入含大写字母的域名

error-denied = 无论用全小写还是按输入的大小写查询，指定的服务器都答复 { $name } 不存在。请检查是否输入有误。 { detail-upstream }
error-encrypted-server = “{ $text }”：dnscase 不支持基于 TLS、HTTPS 或 QUIC 的 DNS。若该服务器也在 53 端口接受普通 DNS，请只给出其地址。或在它前面放一台转发器，然后检查转发器。
error-multicast = 在 DNS 中找不到 { $name }。.local 域名由设备自己通过组播（mDNS）应答，dnscase 不测试这种方式。请用 avahi-resolve 或 dns-sd 尝试各种写法。若域名保存在某台 DNS 服务器上，请指定该服务器。

## Errors, logs and exemptions

read-failure = 已识别为关于 { $lookups } 的错误信息，将检查 { $name }。
    .others = 其中还提到 { $lookups }。若要一并检查，请将它作为列表提供。
exemptions-file = 由 dnscase 生成的 0x20 豁免区域。各区域的域名服务器修复后，请删除相应条目。
    .unbound = 写入 unbound.conf：include: "FILE"
    .knot-resolver = 写在 kresd.conf 的任意位置：dofile('FILE')。第 6 版的 config.yaml 中：在 lua 下写 script-file: FILE。
    .none = 未豁免。{ $reason }
    .download = { $resolver } 的豁免配置
