## Checks

check-question-echo = Question 段按发送时的原样返回
    .short = 回显
    .rule = 响应必须逐字节重复 Question 段。随机化大小写的解析器会把其他任何响应视为伪造（RFC 5452 第 9.1 节；NAMESERVER08）。
check-lookup = 每种写法都得到相同的应答
    .short = 查找
    .rule = 比较名称时不区分大小写（RFC 1034 第 3.1 节；RFC 4343 第 3 节）。
check-dnssec = 签名和不存在证明对每种写法都有效
    .short = DNSSEC
    .rule = DNSSEC 对名称的小写形式进行签名和哈希，因此一份证明适用于所有写法（RFC 4034 第 6.2 节；RFC 5155 第 5 节）。
check-octet-folding = 只有字母 A 到 Z 不区分大小写
    .short = 仅 A–Z
    .rule = A 到 Z 等同于 a 到 z，除此之外任何两个字节都不等同（RFC 4343 第 3 节）。
check-class-ch = 规则在 CH 类中同样成立
    .short = CH
    .rule = 在任何类中，名称匹配都不区分大小写（RFC 4343 第 3.4 节）。
check-coverage = 计划中的每项解析都已测试
    .rule = “通过”只涵盖在途经的每台服务器上都已得出结论的解析。
check-zone-file = 区域文件的内容已生效
    .rule = 文件中的名称按服务器上的实际情况测试。TXT 数据的大小写属于数据本身（RFC 4343 第 3 节）。
check-stored-spelling = 区域文件中的写法
    .rule = 服务器可以保留名称的任意写法，但仅大小写不同的所有者名称是同一个名称（RFC 4343 第 4.2 节）。
check-answer-case = 应答中的大小写
    .rule = 在 Question 段之外，响应中的名称可以使用任意大小写（RFC 4343 第 4 节）。
check-availability = 服务器可以测试
    .rule = 只要服务器以某种写法回答了某个查询，就据此评判它。
check-delegation = 服务器可以找到
    .rule = 服务器是指父区域或本区域列出的每个 NS 名称的每个地址。
case-NAMESERVER08 = Zonemaster 的 NAMESERVER08：响应原样重复大小写混合的查询名
case-NAMESERVER09 = Zonemaster 的 NAMESERVER09：两种大小写混合的写法得到相同的应答
case-RFC1034-3-1 = TAHI 针对 RFC 1034 第 3.1 节的用例：第一个标签大写时得到相同的地址

## Findings: the echo

echo-example = 查询的是 { $sent }（{ $type }），响应中却是 { $returned }。
finding-echo-rewritten = 服务器在响应时改变了查询名的大小写。{ echo-example }{ $total } 个响应中有 { $wrong } 个如此。
    .title = Question 段以另一种写法返回
    .cause = { $change ->
        [other] 服务器或其前端的代理、防火墙改写了查询名中的部分字母。
       *[lower] 应用程序、缓存或其前端的代理、防火墙用名称的小写副本构造了响应。
    }
    .fix = 请把查询中的 Question 段原样复制到响应中，只在查找时转换大小写。如果服务器已经这样做，请关闭其前端设备的 DNS 检测功能。
finding-echo-rewritten-in-scope = 服务器会改变查询名的大小写，但仅限于{ $scope ->
        [tcp] 使用 TCP 时
        [udp] 使用 UDP 时
        [referral] 引荐到其他区域时
        [nxdomain] 名称不存在时
        [negative] 没有记录可返回时
        [positive] 有记录可返回时
        [nodata] 名称没有该类型的记录时
        [no-edns] 不带 EDNS 的查询
        [edns] 带 EDNS 的查询
        [dnssec-ok] 请求 DNSSEC 的查询
        [feature] 在带有 { $feature } 的查询中
       *[type] 类型为 { $type } 的查询
    }。{ echo-example }{ $total } 个响应中有 { $wrong } 个如此。
    .title = 某些种类的响应会改变查询名的写法
    .cause = 应用程序中的某条代码路径，或只处理这类查询的代理，重新构造了 Question 段。
    .fix = 请找出处理这类查询的代码或设备，让它原样复制查询中的 Question 段。
finding-echo-rewritten-sometimes = 服务器在 { $total } 个响应中有 { $wrong } 个改变了查询名的大小写，且没有规律。{ echo-example }
    .title = Question 段有时以另一种写法返回
    .cause = 从响应中看不出原因。如果这个地址后面有多台机器，其中一台可能与众不同。
    .fix = 请逐台测试这个地址后面的机器，并修正改写 Question 段的那一台。
finding-echo-replayed = 服务器用另一个查询的写法作了响应。{ echo-example }{ $total } 个响应中有 { $wrong } 个如此。
    .title = 响应使用了另一个查询的写法
    .cause = { $sign ->
        [in-flight] 同时进行的、针对同一名称的查询被合并，全都得到同一个只改了 ID 的响应。某些版本的 dnsmasq 会这样做。
       *[cache] 数据包缓存重复使用整个响应，只修改其 ID。
    }
    .fix = { $sign ->
        [in-flight] 请让服务器在每个响应中写入该查询自己的 Question 段，或升级服务器。调整缓存设置无济于事。
       *[cache] 请让缓存把每个查询自己的 Question 段写入响应，或者关闭缓存。
    }
finding-echo-rewritten-in-ch = 在 CH 类中，服务器改变了查询名的大小写。{ echo-example }您的区域中没有任何解析使用这个类。
    .title = 在 CH 类中 Question 段以另一种写法返回
    .cause = 应用程序通过单独的代码路径构造关于自身（如版本）的响应。
    .fix = 请让这条路径原样复制查询中的 Question 段。
finding-echo-missing = 查询 { $sent }（{ $type }）时，服务器的响应中完全没有 Question 段，因此解析器无法判断它对应哪个查询。
    .title = 响应中没有 Question 段
    .cause = 应用程序或代理省略了 Question 段。
    .fix = 请把查询中的 Question 段复制到每个响应中。

## Findings: lookups

# Each is a whole predicate, after a name.
symptom = { $symptom ->
        [silence] 得不到响应
        [truncation] 得到被截断的响应，且通过 TCP 也得不到应答
        [unreadable] 得到无法解读的响应
        [other-question] 得到针对另一个查询的响应
        [error] 得到错误 { $rcode }
        [no-name] 得到“名称不存在”（NXDOMAIN）
        [no-records] 得到空应答
        [not-authoritative] 得到非权威响应
        [self-alias] 得到指向自身的别名
        [fixed-data] 每次都得到另一组固定的记录
        [wrong-referral] 被引荐到其他服务器
        [other-glue] 得到粘合记录缺失或不同的引荐
        [other-ds] 得到 DS 记录缺失或不同的引荐
        [misordered-denial] 得到方向颠倒、无法证明任何事的 NSEC 记录
        [wrong-denial] 得到无法证实该应答的 DNSSEC 不存在证明
        [missing-denial] 得不到 DNSSEC 不存在证明
        [bad-signature] 得到无法通过验证的 DNSSEC 签名
        [missing-signature] 得不到 DNSSEC 签名
        [expired] 得到不在有效期内的 DNSSEC 签名
       *[other-data] 得到其他记录
    }
difference = { $works }（{ $type }）得到正常的响应，但 { $fails } { symptom }。
same-name = { $made-up ->
        [name] 两个名称都是为测试而编造的，以避开缓存，它们应当得到相同的结果。
        [type] 两者是同一个名称。为避开缓存，各自查询的都是为测试而编造的类型。
       *[none] 两者是同一个名称。
    }
trials = 在 { $pairs } 次重复试验中，这一差异出现了 { $against } 次。{ $count ->
        [0] {""}
       *[other] 同样受影响的还有：{ $others }。
    }
doubt = 在 { $pairs } 次重复试验中再现了 { $against } 次，既不能证实故障，也不能排除故障。
detail-got = 前者得到 { $usual }，后者得到 { $got }。
detail-trigger = { $trigger ->
        [anywhere] 名称中任何位置的大写字母都会触发它。
        [host] 只有区域名称之前的大写字母会触发它。
        [zone] 只有区域名称中的大写字母会触发它。
        [label] 只有标签“{ $place }”中的大写字母会触发它。
        [letter] 只有大写的 { $place } 会触发它，因此只有部分写法受影响。
        [first-letter] 只有首字母大写会触发它，因此一半的写法受影响。
        [sometimes] 即使写法相同，它也时有时无。
       *[some] 只有部分含大写字母的写法受影响。
    }
detail-only = { $only ->
        [tcp] 它只在 TCP 上出现，因此只影响对 UDP 来说过大的应答。
        [udp] 它只在 UDP 上出现。
        [no-edns] 它只在不带 EDNS 的查询中出现，而解析器只会向不支持 EDNS 的服务器发送这种查询。
        [edns] 它只在带 EDNS 的查询中出现。
        [dnssec-ok] 它只在请求 DNSSEC 的查询中出现。
        [feature] 它只在带有 { $feature } 的查询中出现，因此只影响发送该内容的解析器。
       *[type] 它只在类型 { $type } 上出现。
    }
detail-fallback = Unbound 随后会重新查询该区域的各服务器，并因它们的应答不完全相同（如地址池或 DNAME）而返回 SERVFAIL。
detail-rescue = { $rescue ->
        [retry] 解析器随后会尝试其他地址，正常的地址（{ $sound } 个）可使解析成功。
        [nameservers] 依赖此区域的各区域还有其他名称可以解析的域名服务器，它们可使解析成功。
       *[luck] 落到该区域正常地址（{ $sound } 个）上的解析会成功，因此故障看起来时有时无。
    }
other-nameservers = 它们是 { $zone } 的部分域名服务器的名称。解析器仍能找到其余的服务器。
finding-lookup-differs = { difference }{ same-name }{ trials }
    .title = 应答取决于名称的大小写
    .cause = { $trigger ->
        [letter] 应用程序转换小写时漏掉了字母 { $place }。
       *[other] 应用程序在数据库查询、映射表或规则中比较名称时区分了大小写。
    }
    .fix = 请在每次查找前把名称中的 A 到 Z 转为小写，并让响应中的 Question 段保持收到时的原样。
finding-lookup-blocked = { difference }{ same-name }{ trials }
    .title = 含大写字母的名称被拒绝或丢弃
    .cause = { $trigger ->
        [letter] 应用程序转换小写时漏掉了字母 { $place }。
       *[other] { $symptom ->
            [silence] 应用程序丢弃了无法逐字母匹配的名称，或防洪过滤器把大小写混合当成了攻击。
            [truncation] 防洪过滤器把大小写混合的查询转到 TCP，或大写字母使名称压缩失效、响应过大。而 TCP 随后没有应答。
           *[error] 应用程序逐字母匹配区域名或主机名，并拒绝找不到的名称。较少见的情况是，其前端的过滤器拒绝大小写混合。
        }
    }
    .fix = { $symptom ->
        [truncation] 请在 53 端口上通过 TCP 应答，并在 UDP 上对所有写法一视同仁。
       *[other] 请让应用程序在匹配任何名称之前把 A 到 Z 转为小写。如果已经如此，请让其前端的所有过滤器放行含大写字母的查询。
    }
finding-lookup-as-stored = { difference }该名称只有按存储时的写法才能查到，因此几乎所有解析器都查不到它。{ trials }
    .title = 名称只有按存储时的大小写才能查到
    .cause = 记录保存时含有大写字母，而应用程序比较名称时区分大小写。
    .fix = 作为临时措施，请用小写保存该名称。然后让服务器在每次比较时把两边都转为小写。
finding-lookup-lower-fails = { $fails }（{ $type }）{ symptom }，但 { $works } 并非如此。{ same-name }{ trials }
    .title = 小写得到的结果比其他写法少
    .cause = 某条规则或条目只匹配小写的名称，其他写法绕过了它。从响应中看不出哪个应答才是本意。
    .fix = 请找出匹配该名称的配置（如拦截列表或本地条目），让它先把 A 到 Z 转为小写。
finding-lookup-self-alias = { difference }缓存了这种别名的解析器将无法再解析该名称。{ trials }
    .title = 含大写字母的名称成了自身的别名
    .cause = 应用程序找到了小写的名称，发现它与查询的名称不同，便把它当成了别名的目标。
    .fix = 在返回 CNAME 之前，请以不区分大小写的方式比较这两个名称。
finding-lookup-pool-default = { $works }（{ $type }）得到地址池中的成员，但 { $fails } 每次都得到相同的记录，而该地址池从未返回过这些记录。{ trials }
    .title = 含大写字母的名称未命中地址池，得到的是默认应答
    .cause = 负载均衡器匹配地址池名称时区分大小写，未命中时就返回默认应答。
    .fix = 请让负载均衡器在查找地址池之前把 A 到 Z 转为小写。
finding-referral-differs = { $works }（{ $type }）被引荐到它自己的服务器，但 { $fails } { symptom }。{ same-name }{ trials }
    .title = 引荐取决于名称的大小写
    .cause = 应用程序在查找委派或其附带的记录时，比较名称区分了大小写。
    .fix = 在查找委派及其粘合记录和 DS 记录之前，请把名称中的 A 到 Z 转为小写。
finding-other-question = 查询 { $asked } 时，服务器响应的却是 { $answered }，每种写法都是如此。这不是大小写故障，但解析器会忽略这样的响应。
    .title = 部分响应针对的是另一个查询
    .fix = 如果有规则改写了名称，请让它在响应中还原 Question 段。在 CoreDNS 中，请为 rewrite 添加 answer 规则。
finding-lookup-sticky-pool = { $works } 和 { $fails }（{ $type }）每次都各自得到不同的记录。如果这些记录都指向同一服务，则并无危害，但 dnscase 无法判断是否如此。
    .title = 每种写法各自得到地址池中的不同成员
    .cause = 负载均衡器根据名称原始写法的哈希值选择应答。
    .fix = 请确认每个应答都可用。更好的做法是对小写的名称计算哈希。
finding-lookup-repeats-name = { $works }（{ $type }）的记录按查询时的写法重复该名称，因此 { $fails } 得到不同的数据。除非客户端逐字母比较这些数据，否则无害。
    .title = 记录重复了查询的写法
    .cause = 应用程序用查询中的名称构造记录。
    .fix = 如果客户端会比较这些数据，请用小写的名称构造。
finding-lookup-unsettled = { difference }{ doubt }
    .title = 写法之间的差异未能得出结论
    .cause = 原因可能是丢包、限速或应答本身在变化，也可能是时有时无的故障。
    .fix = 请稍后再检查。如果再次出现同样的差异，请把本报告发给服务器的运营者。
finding-lookup-uncompared = { $total } 个查询中有 { $missed } 个收到的响应太少，无法比较各种写法。
    .title = 响应太少，无法比较
    .cause = 严重丢包或严格限速。
    .fix = 请稍后再检查，或降低查询速率。

## Findings: DNSSEC

finding-dnssec-differs = { difference }执行验证的解析器会拒绝该响应。{ trials }
    .title = DNSSEC 在某些写法下失败
    .cause = 签名程序在查询到达时实时工作，并按查询中的写法对名称进行签名、哈希或排序。
    .fix = 请让签名程序在签名、哈希或查找不存在证明之前把每个名称转为小写，然后清空其前端的所有缓存。
finding-dnssec-misordered = { difference }执行验证的解析器会拒绝该响应。{ trials }
    .title = NSEC 链按名称的原始写法排序
    .cause = 签名程序排序时保留了大写字母，而大写字母排在所有小写字母之前。DNSSEC 要求按小写排序。
    .fix = 请让签名程序在排序前把名称转为小写，并重新签名区域。作为临时措施，可用小写保存所有名称。
finding-dnssec-unsettled = { difference }{ doubt }
    .title = 写法之间的 DNSSEC 差异未能得出结论
    .cause = 原因可能是检查期间更换了密钥，也可能是多个签名程序中有一个存在故障。
    .fix = 请稍后再检查。如果再次出现同样的差异，请把本报告发给服务器的运营者。
finding-dnssec-first-spelling = 首次以含大写的写法查询的名称（{ $flawed }）在每种写法下签名都无效，首次以小写查询的名称（{ $valid }）签名则有效。这可能是巧合。
    .title = 签名似乎取决于首次查询的写法
    .cause = 签名程序按查询中的写法对名称签名，其前端的缓存又把结果返回给所有人。
    .fix = 请清空缓存，查询一个含大写字母的名称并验证响应。如果验证失败，请让签名程序把名称转为小写。
finding-dnssec-bogus-everywhere = 在每种写法下，{ $fails }（{ $type }）均{ symptom }。这不是大小写故障，但执行验证的解析器可能会拒绝该响应。
    .title = DNSSEC 在每种写法下都有故障
    .fix = 请用 DNSViz 等 DNSSEC 工具检查区域的签名。
finding-dnssec-unsupported = 该区域使用算法 { $algorithm } 签名，dnscase 无法验证这种算法，只比较了签名和不存在证明是否存在、是否与名称相符。
    .title = 不支持该 DNSSEC 算法
finding-dnssec-unverifiable = 部分签名或不存在证明（算法 { $algorithm }）未经验证。它们使用了其他区域的密钥或不常见的密钥，或者所需计算量超出了 dnscase 的上限。
    .title = 部分 DNSSEC 记录未经验证

## Findings: the rest of RFC 4343

finding-folds-other-octets = 服务器把 { $twin } 当作 { $name } 来应答。两者有一个非字母的字符不同，因此是不同的名称。普通解析仍然正常。
    .title = 字母以外的字符也被转换了
    .cause = 应用程序通过修改每个字节的某一位，或按 locale 的规则来转换大小写。
    .fix = 请只转换 A 到 Z 这些字节。
finding-class-ch-differs = 在 CH 类中，{ difference }您的区域中没有任何解析使用这个类。
    .title = CH 类中区分了大小写
    .cause = 应用程序匹配内置名称时区分了大小写。
    .fix = 比较这些名称时请不要区分大小写。
case-style = { $style ->
        [query] 查询中的写法
        [zone] 区域中存储的写法
        [cache] 缓存从第一个查询中保留的写法
       *[lower] 小写
    }
finding-answer-case = 应答中的名称采用{ case-style }。这是允许的。
    .title = 应答中名称的写法
finding-wildcard-case = 未知名称由通配符记录应答，名称采用{ case-style }。这是允许的。
    .title = 通配符应答中名称的写法
finding-stored-rrset-incomplete = 文件中 { $name } 有多种写法，共有 { $stored } 条 { $type } 记录，服务器返回了 { $served } 条。
    .title = 不同写法下的记录没有一并返回
    .cause = 服务器把每种写法当作单独的名称，或者区域在文件保存之后有过变更。
    .fix = 请在整个区域中统一该名称的写法，重新加载后再检查。
finding-stored-not-served = 文件中的以下名称无论哪种写法在服务器上都不存在，因此无法说明大小写的处理情况：{ $lookups }（共 { $count } 项）。
    .title = 区域文件中的名称未生效
    .cause = { $sign ->
        [no-final-dot] 文件中有完整名称缺少末尾的点，导致区域名称被重复追加：{ $example }。
       *[none] 该文件属于其他区域或 origin 不同，或者区域在文件保存之后有过变更。
    }
    .fix = { $sign ->
        [no-final-dot] 请在文件中每个完整名称的末尾加上点，然后再检查。
       *[none] 请重新导出区域，确认 origin 正确，然后再检查。
    }
finding-stored-text-recased = 文件中 { $name } 的 TXT 数据含有大写字母，服务器返回的文本却改变了大小写，这会使密钥和令牌失效。
    .title = TXT 数据丢失了大写字母
    .cause = 应用程序或加载区域的工具像处理名称一样改变了记录数据的大小写。
    .fix = 请完全按原样保存 TXT 数据，并重新加载该记录。
finding-stored-spellings = 文件中 { $total } 个含大写字母的名称里，有 { $count } 个按存储时的写法返回。已保留：{ $kept }。未见到：{ $unseen }。两种情况都是允许的。
    .title = 服务器保留了哪些存储时的写法

## Findings: servers that were not judged

finding-family-off = 本次检查关闭了 { $family }。
    .title = 未测试：地址族已关闭
finding-no-route = 发送查询的机器没有到该地址的 { $family } 路由。这不能说明服务器的任何情况。
    .title = 未测试：没有路由
    .fix = 请从具有该路由的机器或中继进行检查。
finding-forbidden = 该地址是私有地址或保留地址，或者端口不是 53，因此中继不向它发送查询。
    .title = 未测试：私有地址
    .fix = 要测试内部区域，请在该网络内自建中继：dnscase serve --allow NETWORK
finding-opted-out = 该网络的所有者已要求中继不要向其发送查询。
    .title = 未测试：该网络已要求排除
    .fix = 如果服务器是您的，请用 dnscase 命令或通过自建的中继检查。
finding-recursion-forbidden = 该服务器可能像转发器或解析器那样，只回答请求递归（RD）的查询。中继只向自己的网络发送这类查询，因此无法作出任何判定。
    .title = 未测试：中继不向此处请求递归
    .fix = 请用 dnscase 命令检查，或自建一个包含该服务器的中继：dnscase serve --allow NETWORK
finding-server-down = 服务器对任何写法都没有通过 UDP 响应，因此不知道它如何处理大小写。
    .title = 服务器没有响应
    .cause = 服务器已宕机，或者防火墙封锁了 53 端口。
    .fix = 请恢复该服务器，或把它从区域的 NS 记录和委派中移除。
finding-server-stopped = 服务器起初有响应，随后停止了。它最后应答的查询是 { $answered }，下一个是 { $asked }。尚未完成的部分不算通过。
    .title = 服务器在检查过程中停止响应
    .cause = 它可能因其中一个查询而崩溃，也可能是过滤器屏蔽了此客户端。
    .fix = 请查看服务器是否仍在运行，并阅读其日志。如果它崩溃了，请把这两个查询发给其开发者。
finding-server-lame = 服务器有响应，但无论哪种写法，都不回答关于该区域的任何查询（{ $reply }）。不知道它如何处理大小写。
    .title = 服务器不为该区域提供服务
    .cause = 服务器上没有加载该区域，或者委派已过时。
    .fix = 请在该服务器上加载区域，或把它从 NS 记录和委派中移除。
finding-server-unreadable = 无论哪种写法，服务器的响应都格式错误或被截断，因此无法比较。
    .title = 服务器的响应无法解读
    .cause = 软件有缺陷，或有设备损坏了 DNS 报文。
    .fix = 请把响应的原始字节交给服务器的运营者。
finding-server-other-question = 查询 { $asked } 时，服务器响应的却是 { $answered }，每种写法都是如此。解析器会忽略这样的响应，各种写法也无法比较。
    .title = 服务器响应的是另一个查询
    .cause = 有规则改写了查询中的名称，却没有在响应中还原。
    .fix = 请让该规则还原 Question 段。在 CoreDNS 中，请为 rewrite 添加 answer 规则。
finding-unfinished = 检查提前停止，或部分证据缺失。未测试的部分不算通过。
    .title = 测试不完整
    .fix = 请重新运行检查。
finding-intercepted = { $sign ->
        [respelled] 连根服务器的响应中，查询名的写法也被改变了
       *[recursive] 无论查询哪个地址，响应的都是某个解析器
    }。当前网络中有设备在拦截 DNS，因此不归咎于任何域名服务器。
    .title = 当前网络拦截了 DNS
    .cause = 路由器、防火墙或 VPN 接管了 53 端口。
    .fix = 请换一个网络检查，或用 --relay URL 通过中继发送查询。
finding-family-silent = 没有任何 { $family } 地址响应，连根服务器也没有。可见发出查询的网络不通 { $family }，因此跳过了这些地址。这不能说明它们的任何情况。
    .title = 此网络无法使用 { $family }
    .fix = 如需测试这些地址，请从 { $family } 可用的网络或中继进行检查。
finding-network-loss = 发往多个互不相关服务器的查询同时丢失（共 { $lost } 个），放慢速度重发后得到了响应。这些丢包不计入任何服务器。
    .title = 此网络限制了查询的发送速率
finding-discovery-stuck = 区域“{ $zone }”的服务器都没有给出可用的响应，因此未能找到域名服务器。
    .title = 未能找到域名服务器
    .cause = 这些服务器已宕机或配置有误，或者当前网络封锁了 53 端口。
    .fix = 请稍后再检查、使用中继，或自行指定域名服务器。
finding-discovery-unfinished = 在找到全部域名服务器之前，检查就已停止，或证据已中断。
    .title = 可能还有其他域名服务器
    .fix = 请重新运行检查。
finding-discovery-cut-short = 该区域的域名服务器数量或引荐链长度超出了 dnscase 跟踪的上限。
    .title = 未找到全部域名服务器
    .fix = 请自行指定其余的域名服务器，然后再检查。
finding-no-servers = 该区域的域名服务器都没有地址。
    .title = 没有可测试的服务器
    .fix = 请为 NS 名称添加地址记录，或修正委派。
finding-ns-unresolved = 未找到域名服务器 { $name } 的地址，因此没有测试它。
    .title = 有域名服务器没有地址

## Findings: lookups that were not tested

finding-lookups-unsettled = 以下解析收到的响应太少，无法比较各种写法，因此不算通过：{ $lookups }（共 { $count } 项）。
    .title = 部分解析未能得出结论
    .cause = 严重丢包、严格限速，或服务器中途停止响应。
    .fix = 请稍后再检查，或降低查询速率。
finding-limit-reached = { $limit ->
        [check-queries] 本次检查的查询数已达上限
        [address-queries] 发往该地址的查询数已达上限
       *[time] 等待该地址的时间已达上限
    }，因此以下解析在此未能得出结论，不算通过：{ $lookups }（共 { $count } 项）。
    .title = 达到上限，部分解析未经测试
    .fix = { $limit ->
        [check-queries] 请单独检查这些名称。
       *[address] 服务器丢失查询或限制了速率。请稍后再检查，或减少名称数量。
    }
finding-zones-sampled = 以下区域只负责把解析器指引到下级，因此只抽查了它们的部分地址，每次检查重新抽取：{ $zones }。
    .title = 顶级区域采用抽样测试
finding-zones-screened = 以下区域只包含名称服务器的名称：{ $zones }（共 { $count } 个）。它们的每个地址都被查询了其中一个名称，每个名称至少在两个地址上查询过。
    .title = 名称服务器名称所在的区域经过简要测试
finding-path-cut-short = { $end ->
        [alias-limit] 连续的别名数量超出了 dnscase 或解析器的上限
        [target-limit] 别名的目标数量或服务的主机数量超出了 dnscase 跟踪的上限
        [zone-limit] 解析所需的区域数量超出了 dnscase 单次检查的上限
        [query-limit] 解析所需的查询数量超出了 dnscase 向他人服务器发送的上限
       *[unreached] 没有服务器指明下一步该去哪里
    }。以下解析没有测试到终点：{ $lookups }（共 { $count } 项）。
    .title = 部分解析没有跟踪到终点
    .fix = { $end ->
        [unreached] 请稍后再检查。如果路径仍停在同一个区域，说明它的服务器已宕机或委派无效。
       *[limit] 请单独检查每条路径上的最后一个名称。
    }
finding-path-untested-zone = 无法向 { $zone } 的任何地址发送查询，因此依赖它的解析没有在该区域测试。
    .title = 途经的某个区域未测试
    .fix = 请从能访问其服务器的机器或中继进行检查。
finding-alias-dangles = 以下解析经别名指向了不存在的名称：{ $lookups }。这与大小写无关。
    .title = 别名的目标不存在
    .fix = 请删除该别名或修正其目标。任何能注册该目标的人都可以接管这个名称。
finding-alias-loops = 以下解析经过了互相指向的别名：{ $lookups }。这与大小写无关。
    .title = 别名形成了循环
    .fix = 请为其中一个名称设置自己的记录，以取代别名。
