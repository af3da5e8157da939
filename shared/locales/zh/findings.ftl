## Checks

check-question-echo = 响应原样带回查询域名
    .short = 回显
    .rule = 响应中的 Question 段必须与查询逐字节一致，否则会被启用大小写随机化的递归服务器视为伪造响应（RFC 5452 第 9.1 节；NAMESERVER08）。
check-lookup = 大小写不影响应答
    .short = 查找
    .rule = 比较域名时不区分大小写（RFC 1034 第 3.1 节；RFC 4343 第 3 节）。
check-dnssec = 无论是否含大写字母，DNSSEC 均有效
    .short = DNSSEC
    .rule = DNSSEC 先把域名转为小写再签名和计算哈希，因此同一份证明适用于所有大小写组合（RFC 4034 第 6.2 节；RFC 5155 第 5 节）。
check-octet-folding = 只有字母 A 到 Z 不区分大小写
    .short = 仅 A–Z
    .rule = 只有 A–Z 与 a–z 视为相同，其他字节一律严格区分（RFC 4343 第 3 节）。
check-class-ch = CH 类同样不区分大小写
    .short = CH
    .rule = 在任何类中，域名匹配都不区分大小写（RFC 4343 第 3.4 节）。
check-coverage = 计划中的每项解析都已测试
    .rule = 一项解析只有在途经的每台服务器上都有明确结果，才算通过。
check-zone-file = 区域文件的内容已生效
    .rule = 文件中的域名按服务器上的实际情况测试。TXT 数据的大小写属于数据本身（RFC 4343 第 3 节）。
check-stored-spelling = 区域文件中的大小写
    .rule = 服务器可以按任意大小写保存域名，但仅大小写不同的所有者名称是同一个域名（RFC 4343 第 4.2 节）。
check-answer-case = 应答中的大小写
    .rule = 在 Question 段之外，响应中的域名可以使用任意大小写（RFC 4343 第 4 节）。
check-availability = 服务器可以测试
    .rule = 一个查询只要有任意一种大小写组合得到应答，就可作为判定该服务器的依据。
check-delegation = 能找到服务器
    .rule = 测试对象是父区域或本区域的 NS 记录所列全部域名服务器的所有地址。
case-NAMESERVER08 = Zonemaster 的 NAMESERVER08：响应原样带回大小写混合的查询域名
case-NAMESERVER09 = Zonemaster 的 NAMESERVER09：两种不同的大小写组合得到相同的应答
case-RFC1034-3-1 = TAHI 针对 RFC 1034 第 3.1 节的用例：第一个标签大写时得到相同的地址

## Findings: the echo

echo-example = 查询的是 { $sent }（{ $type }），响应中却是 { $returned }。
finding-echo-rewritten = 服务器在响应时改写了 Question 段中查询域名的大小写。{ echo-example }{ $total } 个响应中有 { $wrong } 个出现此情况。
    .title = 服务器响应时改写了域名的大小写
    .cause = { $change ->
        [other] 服务器或前置的代理、防火墙改写了查询域名中的部分字母。
       *[lower] 应用程序、缓存或前置的代理、防火墙使用转为小写后的域名构造响应。
    }
    .fix = 请把查询中的 Question 段原样复制到响应中，转为小写的域名只用于内部查找。如果服务器已是如此，请关闭前置设备的 DNS 报文检测（DNS inspection）功能。
finding-echo-rewritten-in-scope = 服务器会改写查询域名的大小写，但仅限于{ $scope ->
        [tcp] 通过 TCP 发送的查询
        [udp] 通过 UDP 发送的查询
        [answered] 给出完整应答（而非报错或截断）的情况
        [unanswered] 报错或截断应答的情况
        [referral] 返回委派响应的情况
        [nxdomain] 域名不存在的情况
        [negative] 没有记录可返回的情况
        [positive] 有记录可返回的情况
        [nodata] 域名没有该类型记录的情况
        [no-edns] 不带 EDNS 的查询
        [edns] 带 EDNS 的查询
        [dnssec-ok] 请求 DNSSEC 的查询
        [feature] 带 { $feature } 的查询
       *[type] 类型为 { $type } 的查询
    }。{ echo-example }{ $total } 个响应中有 { $wrong } 个出现此情况。
    .title = 某些类型的响应改写了域名的大小写
    .cause = 应用程序的某个处理分支，或专门处理这类查询的代理，重新构造了 Question 段。
    .fix = 请找出处理这类查询的代码或设备，让它原样复制查询中的 Question 段。
finding-echo-rewritten-sometimes = 服务器的 { $total } 个响应中有 { $wrong } 个改写了查询域名的大小写，且没有规律。{ echo-example }
    .title = 服务器有时会改写域名的大小写
    .cause = 仅凭响应无法确定原因。如果该地址后端有多台机器，可能是其中一台的行为不一致。
    .fix = 请逐台测试该地址的后端机器，并修复改写 Question 段的那一台。
finding-echo-replayed = 服务器的响应沿用了同一域名另一次查询的大小写。{ echo-example }{ $total } 个响应中有 { $wrong } 个出现此情况。
    .title = 响应沿用了另一次查询的大小写
    .cause = { $sign ->
        [in-flight] 同一域名的并发查询被合并，收到的都是同一个响应，只有 ID 不同。某些版本的 dnsmasq 存在这种行为。
       *[cache] 报文缓存直接复用整个响应，只修改了 ID。
    }
    .fix = { $sign ->
        [in-flight] 请让服务器在每个响应中写入对应查询的 Question 段，或升级服务器软件。调整缓存设置无法解决。
       *[cache] 请让缓存在每个响应中写入对应查询的 Question 段，或者关闭缓存。
    }
finding-echo-rewritten-in-ch = 在 CH 类中，服务器改写了查询域名的大小写。{ echo-example }该区域的正常解析不会用到 CH 类。
    .title = CH 类的响应改写了域名的大小写
    .cause = 应用程序用单独的处理分支构造版本号等自身信息的响应。
    .fix = 请让该分支也原样复制查询中的 Question 段。
finding-echo-missing = 查询 { $sent }（{ $type }）时，服务器的响应中完全没有 Question 段，因此递归服务器无法判断它对应哪个查询。
    .title = 响应中没有 Question 段
    .cause = 应用程序或代理省略了 Question 段。
    .fix = 请把查询中的 Question 段复制到每个响应中。

## Findings: lookups

# Each is a whole predicate, after a name.
symptom = { $symptom ->
        [silence] 得不到响应
        [truncation] 得到被截断的响应，且通过 TCP 也得不到应答
        [unreadable] 得到无法识别的响应
        [other-question] 得到 Question 段与查询不符的响应
        [error] 得到错误码 { $rcode }
        [no-name] 得到“域名不存在”（NXDOMAIN）
        [no-records] 得到空应答
        [not-authoritative] 得到非权威响应
        [self-alias] 得到指向自身的别名
        [fixed-data] 每次都得到另一组固定的记录
        [wrong-referral] 得到指向其他服务器的委派响应
        [other-glue] 得到 Glue 记录缺失或不一致的委派响应
        [other-ds] 得到 DS 记录缺失或不一致的委派响应
        [misordered-denial] 得到顺序颠倒、起不到证明作用的 NSEC 记录
        [wrong-denial] 得到无法证实该应答的 DNSSEC 不存在证明
        [missing-denial] 得不到 DNSSEC 不存在证明
        [bad-signature] 得到无法通过验证的 DNSSEC 签名
        [missing-signature] 得不到 DNSSEC 签名
        [expired] 得到不在有效期内的 DNSSEC 签名
       *[other-data] 得到其他记录
    }
difference = { $works }（{ $type }）得到正常的响应，但 { $fails } { symptom }。
same-name = { $made-up ->
        [name] 两个域名都是为避开缓存而专门生成的测试域名，结果本应相同。
        [type] 两者是同一个域名。为避开缓存，查询时各用了一个专为测试虚构的记录类型。
       *[none] 两者是同一个域名。
    }
trials = 在 { $pairs } 次复测中，该差异出现了 { $against } 次。{ $count ->
        [0] {""}
       *[other] 同样受影响的还有：{ $others }。
    }
doubt = 在 { $pairs } 次复测中复现了 { $against } 次，既不能确认也不能排除故障。
detail-got = 前者得到 { $usual }，后者得到 { $got }。
detail-uncleared = 此前有 { $uncleared } 个应答出现了这一现象，且全部针对含大写字母的查询。随后部分复测丢失，而且可能正是丢在给出这些应答的机器上，因此其余复测不能排除嫌疑。
detail-machines = 出现该现象的机器给出的名称（NSID）为：{ $machines }。
detail-trigger = { $trigger ->
        [anywhere] 域名中任何位置出现大写字母都会触发。
        [host] 仅当区域名左侧的部分含大写字母时触发。
        [zone] 仅当区域名含大写字母时触发。
        [label] 仅当标签“{ $place }”含大写字母时触发。
        [letter] 仅当出现大写的 { $place } 时触发，因此只影响部分大小写组合。
        [first-letter] 仅当首字母大写时触发，因此影响一半的大小写组合。
        [sometimes] 即使大小写组合相同，故障也时有时无。
       *[some] 只有部分含大写字母的组合会触发。
    }
detail-only = { $only ->
        [tcp] 仅在使用 TCP 时出现，因此只影响 UDP 容纳不下的应答。
        [udp] 仅在使用 UDP 时出现。
        [no-edns] 仅在不带 EDNS 的查询中出现，而递归服务器只会向不支持 EDNS 的服务器发送这种查询。
        [edns] 仅在带 EDNS 的查询中出现。
        [dnssec-ok] 仅在请求 DNSSEC 的查询中出现。
        [feature] 仅在带 { $feature } 的查询中出现，因此只影响发送这类查询的递归服务器。
       *[type] 仅在查询 { $type } 类型时出现。
    }
detail-fallback = Unbound 随后会重新查询该区域的各服务器，并因它们的应答不完全相同（如地址池或 DNAME）而返回 SERVFAIL。
detail-rescue = { $rescue ->
        [retry] 递归服务器随后会重试其他地址，并从正常的地址（{ $sound } 个）得到应答。
        [nameservers] 依赖此区域的各区域还有其他域名服务器，其主机名可以正常解析，因此解析仍能成功。
       *[luck] 落到该区域正常地址（{ $sound } 个）上的解析会成功，因此故障看起来时有时无。
    }
detail-alone = 此后也没有其他服务器应答，因此出故障的也可能是发出查询的网络。
other-nameservers = 这些是 { $zone } 部分域名服务器的主机名。递归服务器仍能找到其余的域名服务器。
finding-lookup-differs = { difference }{ same-name }{ trials }
    .title = 应答随域名的大小写而变化
    .cause = { $trigger ->
        [letter] 应用程序没有把字母 { $place } 转为小写。
       *[other] 应用程序在数据库查询、映射表或规则中比较域名时区分了大小写。
    }
    .fix = 请在每次查找前把域名转为小写（仅限 A–Z），并让响应中的 Question 段保持原样。
finding-lookup-blocked = { difference }{ same-name }{ trials }
    .title = 域名含大写字母时，查询被拒绝或丢弃
    .cause = { $trigger ->
        [letter] 应用程序没有把字母 { $place } 转为小写。
       *[other] { $symptom ->
            [silence] 应用程序匹配域名时区分大小写，并丢弃了未命中的查询；或者抗 DDoS 设备把大小写混合的查询误判为攻击。
            [truncation] 抗 DDoS 设备要求大小写混合的查询改用 TCP，或者大写字母使域名压缩失效、导致响应过大，而改用 TCP 后又得不到应答。
           *[error] 应用程序匹配区域名或主机名时区分大小写，并拒绝了未命中的查询。少数情况下，是前置的过滤设备拒绝了大小写混合的查询。
        }
    }
    .fix = { $symptom ->
        [truncation] 请在 TCP 53 端口上提供服务，并确保 UDP 查询的处理不受大小写影响。
       *[other] 请让应用程序先把域名转为小写（仅限 A–Z）再匹配。如果已是如此，请在前置的所有过滤设备上放行含大写字母的查询。
    }
finding-lookup-as-stored = { difference }该域名只有大小写与保存时完全一致才能查到，因此几乎所有递归服务器都无法解析。{ trials }
    .title = 域名只有按保存时的大小写才能解析
    .cause = 记录保存时含有大写字母，而应用程序比较域名时区分大小写。
    .fix = 可先把该域名改为小写保存，作为临时措施。然后修改服务器，使其比较域名时始终忽略双方的大小写。
finding-lookup-lower-fails = { $fails }（{ $type }）{ symptom }，而 { $works } 没有此现象。{ same-name }{ trials }
    .title = 域名含大写字母时能解析，全小写时却不能
    .cause = 某条规则或条目只匹配全小写的域名，其他大小写组合绕过了它。仅凭响应无法判断哪个应答符合预期。
    .fix = 请找出匹配该域名的配置（如拦截列表或本地条目），让它先把域名转为小写再匹配。
finding-lookup-self-alias = { difference }缓存了这种别名的递归服务器将无法再解析该域名。{ trials }
    .title = 含大写字母的域名成了自身的别名
    .cause = 应用程序找到了小写的域名，发现它与查询的域名不同，便把它当成了别名的目标。
    .fix = 在返回 CNAME 之前，请以不区分大小写的方式比较这两个域名。
finding-lookup-pool-default = { $works }（{ $type }）得到地址池中的地址，但 { $fails } 每次都得到相同的记录，而该地址池从未返回过这些记录。{ trials }
    .title = 含大写字母的域名未命中地址池，得到的是默认应答
    .cause = 负载均衡器匹配地址池名称时区分大小写，未命中时就返回默认应答。
    .fix = 请让负载均衡器先把域名转为小写，再查找地址池。
finding-referral-differs = { $works }（{ $type }）得到指向其域名服务器的委派响应，但 { $fails } { symptom }。{ same-name }{ trials }
    .title = 委派响应随域名的大小写而变化
    .cause = 应用程序查找委派及其相关记录时区分了域名的大小写。
    .fix = 请先把域名转为小写，再查找委派及其 Glue 记录和 DS 记录。
finding-other-question = 查询 { $asked } 时，无论是否含大写字母，服务器返回的都是针对 { $answered } 的响应。这与大小写无关，但递归服务器会忽略这样的响应。
    .title = 部分响应与查询内容不符
    .fix = 如果有规则改写了域名，请让它在响应中还原 Question 段。在 CoreDNS 中，请为 rewrite 添加 answer 规则。
finding-lookup-sticky-pool = { $works } 和 { $fails }（{ $type }）各自固定得到不同的记录。如果这些记录都指向同一服务，则没有影响，但 dnscase 无法判断这一点。
    .title = 地址池的调度结果取决于域名的大小写
    .cause = 负载均衡器直接对查询域名计算哈希来选择应答，没有先转为小写。
    .fix = 请确认每个应答指向的服务都可用。最好先把域名转为小写再计算哈希。
finding-lookup-repeats-name = { $works }（{ $type }）的记录中原样包含查询域名，因此 { $fails } 得到的数据不同。只要客户端比较数据时不区分大小写，就没有影响。
    .title = 记录内容沿用了查询的大小写
    .cause = 应用程序用查询中的域名构造记录。
    .fix = 如果客户端会比较这些数据，请用小写的域名构造。
finding-lookup-unsettled = { difference }{ doubt }
    .title = 大小写可能影响应答，但尚未证实
    .cause = 原因可能是丢包、限速或应答本身在变化，也可能是时有时无的故障。
    .fix = 请稍后再检查。如果再次出现同样的差异，请把本报告发给服务器的运维方。
finding-lookup-uncompared = { $total } 个查询中有 { $missed } 个收到的响应太少，无法比较不同大小写的结果。
    .title = 响应太少，无法比较
    .cause = 严重丢包或严格限速。
    .fix = 请稍后再检查，或降低查询速率。

## Findings: DNSSEC

finding-dnssec-differs = { difference }启用 DNSSEC 验证的递归服务器会拒绝该响应。{ trials }
    .title = DNSSEC 验证结果随域名的大小写而变化
    .cause = 签名程序采用在线签名，但在签名、计算哈希或排序前没有把查询域名转为小写。
    .fix = 请让签名程序在签名、哈希或查找不存在证明之前把每个域名转为小写，然后清空前置的所有缓存。
finding-dnssec-misordered = { difference }启用 DNSSEC 验证的递归服务器会拒绝该响应。{ trials }
    .title = NSEC 链排序时区分了大小写
    .cause = 签名程序排序时保留了大写字母，而大写字母排在所有小写字母之前。DNSSEC 要求按小写排序。
    .fix = 请让签名程序在排序前把域名转为小写，并重新签名区域。作为临时措施，可用小写保存所有域名。
finding-dnssec-unsettled = { difference }{ doubt }
    .title = 大小写可能影响 DNSSEC，但尚未证实
    .cause = 可能是检查期间发生了密钥轮转，也可能是多个签名程序中有一个存在故障。
    .fix = 请稍后再检查。如果再次出现同样的差异，请把本报告发给服务器的运维方。
finding-dnssec-first-spelling = 首次查询时含大写字母的域名（{ $flawed }），在任何大小写组合下签名都无效；首次查询时全小写的域名（{ $valid }）则签名有效。这也可能是巧合。
    .title = 签名似乎取决于首次查询的大小写
    .cause = 签名程序未把查询域名转为小写就签名，前置的缓存又把结果返回给所有客户端。
    .fix = 请清空缓存，查询一个含大写字母的域名并验证响应。如果验证失败，请让签名程序把域名转为小写。
finding-dnssec-bogus-everywhere = 无论是否含大写字母，{ $fails }（{ $type }）都{ symptom }。这与大小写无关，但启用 DNSSEC 验证的递归服务器可能会拒绝该响应。
    .title = 无论是否含大写字母，DNSSEC 都有故障
    .fix = 请用 DNSViz 等 DNSSEC 工具检查区域的签名。
finding-dnssec-unsupported = 该区域使用算法 { $algorithm } 签名，dnscase 无法验证这种算法，只比较了响应是否带有签名和不存在证明，以及它们是否与域名相符。
    .title = 不支持该 DNSSEC 算法
finding-dnssec-unverifiable = 部分签名或不存在证明（算法 { $algorithm }）未经验证。它们使用了其他区域的密钥或不常见的密钥，或者所需计算量超出了 dnscase 的上限。
    .title = 部分 DNSSEC 记录未经验证

## Findings: the rest of RFC 4343

finding-folds-other-octets = 服务器把 { $twin } 当作 { $name } 来应答。两者有一个非字母的字符不同，因此是不同的域名。普通解析仍然正常。
    .title = 服务器混淆了非字母字符
    .cause = 应用程序转换大小写时对所有字节做了位运算，或使用了 locale 的规则。
    .fix = 请只转换字母 A–Z。
finding-class-ch-differs = 在 CH 类中，{ difference }该区域的正常解析不会用到 CH 类。
    .title = CH 类中区分了大小写
    .cause = 应用程序匹配内置域名时区分了大小写。
    .fix = 比较这些域名时请不要区分大小写。
case-style = { $style ->
        [query] 沿用查询中的大小写
        [zone] 沿用区域中保存的大小写
        [cache] 的大小写与查询不同，可能来自缓存
       *[lower] 一律为小写
    }
finding-answer-case = 应答中的域名{ case-style }。{ $audience ->
        [resolvers] { owner-example }
        [clients] { owner-example }
       *[none] 这符合规范。
    }
    .title = 应答中的域名{ case-style }
    .brief = 应答中的域名{ case-style }。{ $audience ->
        [clients] {""}{ owner-example }
       *[none] {""}
    }
finding-wildcard-case = 未配置的域名由泛解析记录应答，应答中的域名{ case-style }。这符合规范。
    .title = 未配置的域名由泛解析记录应答，应答中的域名{ case-style }
finding-stored-rrset-incomplete = 文件中的 { $name } 有多种大小写组合，共 { $stored } 条 { $type } 记录，而服务器返回了 { $served } 条。
    .title = 域名仅大小写不同的记录没有一并返回
    .cause = 服务器把每种大小写组合当作不同的域名，或者区域在文件保存之后有过变更。
    .fix = 请在整个区域中统一该域名的大小写，重新加载后再检查。
finding-stored-not-served = 文件中的以下域名无论用哪种大小写组合都无法在服务器上查到，因此不能用于判定：{ $lookups }（共 { $count } 项）。
    .title = 区域文件中的域名未生效
    .cause = { $sign ->
        [no-final-dot] 文件中有完全限定域名（FQDN）缺少末尾的点，导致区域名被重复追加：{ $example }。
        [capitals] 缺失的只有文件中带大写字母的域名。服务器可能只把查询转为小写，而没有转换加载的域名。
       *[none] 该文件属于其他区域或 origin 不同，或者区域在文件保存之后有过变更。
    }
    .fix = { $sign ->
        [no-final-dot] 请在文件中每个完全限定域名的末尾加上点，然后再检查。
        [capitals] 加载时也应把域名转为小写。作为临时办法，可在文件中改用小写。
       *[none] 请重新导出区域，确认 origin 正确，然后再检查。
    }
finding-stored-text-recased = 文件中 { $name } 的 TXT 数据含有大写字母，服务器返回的文本却改变了大小写，这会使密钥和令牌失效。
    .title = TXT 记录值的大小写被改写
    .cause = 应用程序或加载区域的工具像处理域名一样改变了记录数据的大小写。
    .fix = 请完全按原样保存 TXT 数据，并重新加载该记录。
finding-stored-spellings = 文件中 { $total } 个含大写字母的域名里，有 { $count } 个按保存时的大小写返回。已保留：{ $kept }。未观察到：{ $unseen }。两种情况都符合规范。
    .title = 服务器对原有大小写的保留情况

## Findings: a shared report

finding-unconfirmed = 分享者提供的报文显示该地址存在故障，但{ $sign ->
        [not-tried] 中继服务没有自行测试
       *[not-seen] 中继服务自行查询该服务器时未能复现
    }。分享者可以挑选要展示的报文，因此仅凭这些报文不足为证。
    .title = 报告的故障未得到确认
    .cause = { $sign ->
        [not-tried] 中继服务对每份报告只测试有限数量的地址，且仅限允许查询的地址。
       *[not-seen] 该故障可能很少出现，可能已经修复，也可能从未存在。
    }
    .fix = 请自行重新检查。如果故障复现，请分享新的报告。

## Findings: servers that were not judged

finding-family-off = 本次检查关闭了 { $family }。
    .title = 未测试：地址族已关闭
finding-no-route = 发送查询的机器没有到该地址的 { $family } 路由。这并不表示服务器有问题。
    .title = 未测试：没有路由
    .fix = 请换用有该路由的机器或中继服务进行检查。
finding-forbidden = 该地址是私有地址或保留地址，或者端口不是 53，因此中继服务不向它发送查询。
    .title = 未测试：私有地址
    .fix = 要测试内部区域，请在该网络内自建中继服务：dnscase serve --allow NETWORK
finding-opted-out = 该网络的所有者已要求中继服务不要向其发送查询。
    .title = 未测试：该网络已要求不接受查询
    .fix = 如果服务器是您的，请用 dnscase 命令或通过自建的中继服务检查。
finding-recursion-forbidden = 该服务器可能像转发器或递归服务器那样，只应答请求递归（RD）的查询。中继服务只向自己的网络发送这类查询，因此无法作出任何判定。
    .title = 未测试：中继服务不向该地址发送递归查询
    .fix = 请用 dnscase 命令检查，或自建一个包含该服务器的中继服务：dnscase serve --allow NETWORK
finding-server-down = 无论是否含大写字母，服务器都不响应 UDP 查询，因此无法判断它如何处理大小写。
    .title = 服务器没有响应
    .cause = 服务器已宕机，或者防火墙屏蔽了 53 端口。
    .fix = { $sign ->
        [named] 请确认地址和端口无误，且该服务器接受来自此处的查询。
       *[none] 请恢复该服务器，或把它从区域的 NS 记录和委派中移除。
    }
finding-server-stopped = 服务器起初有响应，随后不再响应。最后得到应答的查询是 { $answered }，紧接着的查询是 { $asked }。尚未完成的解析不算通过。
    .title = 服务器在检查过程中停止响应
    .cause = 它可能因其中一个查询而崩溃，也可能是过滤设备屏蔽了此客户端。
    .fix = 请检查服务器是否仍在运行，并查看日志。如果发生了崩溃，请把这两个查询反馈给软件开发者。
finding-name-stopped = 以下查询起初用小写能得到记录，但在检查结束时得不到（{ $reply }）：{ $lookups }。
    .title = 有名称在检查期间失效
    .cause = 缓存可能保留了本次检查的某个查询在其后方服务器上引发的错误否定应答。也可能是区域在此期间被修改了。
    .fix = 请再次查询该名称。如果仍然失败，请将它从这台服务器的缓存中清除，并直接检查其后方的服务器。
finding-server-lame = 服务器有响应，但无论用哪种大小写组合查询该区域，都得不到有效应答（{ $reply }），因此无法判断它如何处理大小写。
    .title = 服务器不提供该区域的解析
    .cause = { $sign ->
        [recursive] 该服务器是解析器或转发器，无法解析或拒绝解析此域名。
       *[none] 服务器上没有加载该区域，或者委派已过时。
    }
    .fix = { $sign ->
        [recursive] 请确认它接受您的查询，并且能连通上游服务器。然后不指定服务器再检查一次。
       *[none] 请在该服务器上加载区域，或把它从 NS 记录和委派中移除。
    }
finding-server-unreadable = 无论用哪种大小写组合，服务器的响应都格式错误或不完整，因此无法比较。
    .title = 服务器的响应无法识别
    .cause = 软件有缺陷，或有设备损坏了 DNS 报文。
    .fix = 请把响应的原始字节交给服务器的运维方。
finding-server-other-question = 查询 { $asked } 时，无论是否含大写字母，服务器返回的都是针对 { $answered } 的响应。递归服务器会忽略这样的响应，不同大小写的结果也无法比较。
    .title = 服务器的响应与查询内容不符
    .cause = 有规则改写了查询中的域名，却没有在响应中还原。
    .fix = 请让该规则还原 Question 段。在 CoreDNS 中，请为 rewrite 添加 answer 规则。
finding-unfinished = { $sign ->
        [stopped] 检查因此提前结束，这不说明任何域名服务器有问题。未测试的部分不算通过。
       *[none] 检查提前停止，或部分证据缺失。未测试的部分不算通过。
    }
    .title = { $stop ->
        [cancelled] 检查已被取消
        [relay] 中继服务停止转发本次检查的查询
        [relay-network] 检查期间中继服务的网络连接中断
        [network] 检查期间本机的网络连接中断
       *[none] 测试不完整
    }
    .fix = 请重新运行检查。
finding-intercepted = { $sign ->
        [respelled] 连根服务器的响应中，查询域名的大小写也被改写了
       *[recursive] 无论查询哪个地址，响应都来自递归服务器
    }。当前网络存在 DNS 劫持，因此不判定任何域名服务器有故障。
    .title = 当前网络存在 DNS 劫持
    .cause = 路由器、防火墙或 VPN 接管了 53 端口。
    .fix = 请换一个网络检查，或用 --relay URL 通过中继服务发送查询。
finding-family-silent = 没有任何 { $family } 地址响应，连根服务器也没有。可见发出查询的网络不支持 { $family }，因此跳过了这些地址。这并不表示它们有问题。
    .title = 当前网络无法使用 { $family }
    .fix = 如需测试这些地址，请从 { $family } 可用的网络或中继服务进行检查。
finding-network-loss = 发往多个互不相关服务器的查询同时丢失（共 { $lost } 个），放慢速度重发后得到了响应。这些丢包不影响对任何服务器的判定。
    .title = 当前网络限制了查询的发送速率
finding-discovery-stuck = 区域“{ $zone }”的服务器都没有给出可用的响应，因此未能找到域名服务器。
    .title = 未能找到域名服务器
    .cause = 这些服务器已宕机或配置有误，或者当前网络屏蔽了 53 端口。
    .fix = 请稍后再检查、使用中继服务，或自行指定域名服务器。
finding-discovery-unfinished = 尚未找到全部域名服务器，检查就已停止，或检查记录到此中断。
    .title = 可能还有其他域名服务器
    .fix = 请重新运行检查。
finding-discovery-cut-short = 该区域的域名服务器数量或委派链长度超出了 dnscase 追踪的上限。
    .title = 未找到全部域名服务器
    .fix = 请自行指定其余的域名服务器，然后再检查。
finding-no-servers = 该区域的域名服务器都没有地址。
    .title = 没有可测试的服务器
    .fix = 请为 NS 记录指向的主机名添加 A 或 AAAA 记录，或修正委派。
finding-ns-zone-down = { $zone } 不应答该区域各域名服务器的名称，因此递归服务器找不到这些服务器。它们本身可能仍在运行。
    .title = 域名服务器名称所在的区域没有应答
    .fix = 请联系 { $zone } 的运营方恢复其域名服务器。
finding-named-unresolved = 未找到 { $name } 的地址，因此没有连接到该服务器。这不说明域名有任何问题。
    .title = 未能连接指定的服务器
    .fix = 请检查服务器名称的拼写，或直接给出其地址。
finding-ns-unresolved = 未找到域名服务器 { $name } 的地址，因此没有测试它。
    .title = 某台域名服务器没有地址
    .brief = { finding-ns-unresolved.title }：{ $name }。

## Findings: lookups that were not tested

finding-lookups-unsettled = 以下解析收到的响应太少，无法比较含与不含大写字母时的结果，因此不算通过：{ $lookups }（共 { $count } 项）。
    .title = 部分解析没有明确结果
    .cause = 严重丢包、严格限速，或服务器中途停止响应。
    .fix = 请稍后再检查，或降低查询速率。
finding-lookups-uncached = 这台服务器从其他服务器获取以下查询的应答，且保留的时间不够长：{ $lookups }（共 { $count } 项）。大写字母可能在其缓存中留下错误的否定应答，因此没有发送，这些查询不算通过。
    .title = 为保护解析器的用户，部分查询未测试
    .fix = 请在不指定这台服务器的情况下检查该域名。这样会测试域名自己的名称服务器。
finding-limit-reached = { $limit ->
        [check-queries] 本次检查的查询数已达上限
        [address-queries] 发往该地址的查询数已达上限
       *[time] 等待该地址的时间已达上限
    }，因此以下解析在该地址上没有明确结果，不算通过：{ $lookups }（共 { $count } 项）。
    .title = 达到上限，部分解析未经测试
    .fix = { $limit ->
        [check-queries] 请单独检查这些域名。
       *[address] 服务器存在丢包或限速。请稍后再检查，或减少域名数量。
    }
finding-zones-sampled = 以下区域只返回委派响应，因此只抽查了部分地址，每次检查重新抽取：{ $zones }。
    .title = 顶级域采用抽样测试
    .brief = { finding-zones-sampled.title }：{ $zones }。
finding-zones-screened = 以下区域只用于解析域名服务器的主机名：{ $zones }（共 { $count } 个）。向其每个地址各查询了一个主机名，每个主机名至少在两个地址上查询过。
    .title = 域名服务器主机名所在的区域只做了简化测试
    .brief = { finding-zones-screened.title }：{ $zones }。
finding-path-cut-short = { $end ->
        [alias-limit] 连续的别名数量超出了 dnscase 或递归服务器的上限
        [target-limit] 别名的目标数量或服务的主机数量超出了 dnscase 追踪的上限
        [zone-limit] 解析所需的区域数量超出了 dnscase 单次检查的上限
        [query-limit] 解析所需的查询数量超出了 dnscase 向他人服务器发送的上限
       *[unreached] 没有服务器指明下一步应向谁查询
    }。以下解析没有测试到终点：{ $lookups }（共 { $count } 项）。
    .title = 部分解析没有追踪到终点
    .fix = { $end ->
        [unreached] 请稍后再检查。如果路径仍停在同一个区域，说明其服务器已宕机或不提供该区域的解析。
       *[limit] 请单独检查每条路径上的最后一个域名。
    }
finding-path-untested-zone = 无法向 { $zone } 的任何地址发送查询，因此依赖它的解析没有在该区域测试。
    .title = 途经的某个区域未测试
    .fix = 请从能访问其服务器的机器或中继服务进行检查。
finding-alias-dangles = 以下解析经别名指向了不存在的域名：{ $lookups }。这与大小写无关。
    .title = 别名的目标不存在
    .fix = 请删除该别名或修正其目标。任何能注册该目标的人都可以接管这个域名。
finding-challenge-idle = { $lookups } 的别名目前没有目标。这在两次续期之间是正常的，因此没有可测试的验证记录。
    .title = 没有可测试的证书验证记录
    .brief = { finding-challenge-idle }
finding-name-absent = 已查询以下域名，但它们不存在：{ $lookups }。因此只比较了否定应答。
    .title = 指定的域名不存在
    .fix = 如果您指的是别的域名，请写出全名。单个标签会被视为位于所检查的域名之下。
finding-alias-loops = 以下解析经过了互相指向的别名：{ $lookups }。这与大小写无关。
    .title = 别名形成了循环
    .fix = 请把其中一个域名的别名改为直接配置的记录。
