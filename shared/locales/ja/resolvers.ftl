## A forwarder or a resolver that was named

headline-server = { $headline }（{ $zone } でテスト）
    .fail = サーバー { $servers } は大文字・小文字を正しく扱えていません
    .pass = サーバー { $servers } は大文字・小文字を正しく扱っています
    .warn = { $servers } の応答は詳しい調査が必要です
    .inconclusive = { $servers } 経由では何も判定できませんでした
    .unanswered = { $servers } 経由では、大文字の有無にかかわらず応答を得られない名前があります
    .unreached = { $servers } に到達できませんでした
scope-forwarder = これはドメインの判定ではありません。ドメイン自身のネームサーバーはテストしていません。
    .any = どのリゾルバーでも答えられるルートサーバーの名前でテストしました。ブロックされた名前やローカルの名前では結果が異なることがあるため、それらもチェックしてください。
contact-forwarder = このサーバーはクライアントのために名前を解決しているため、原因は転送先にあるかもしれません。転送先の各サーバーも指定して再チェックしてください。ドメインのネームサーバーに直接問い合わせている場合は、サーバーを指定せずにチェックしてください。
upstream-nameserver = 原因はゾーンを持つ { $others } にあります。{ $servers } はそれを伝えているだけかもしれないので、修正後に再チェックしてください。
upstream-either = { $servers } のいずれにも不具合があります。一方が他方に転送している場合は、先に転送先を修正して再チェックしてください。
upstream-sound = { $others } に不具合は見られませんでした。{ $servers } の転送先がそこだけなら、原因はそのサーバー自身にあります。
upstream-of-mute = { $servers } からは応答を得られませんでした。{ $others } に転送し、自ら大文字を混ぜている場合は、{ $others } の不具合が原因の可能性があります。
detail-upstream = 問い合わせを転送するサーバーは、dnsmasq のように自ら大文字を混ぜることがあります（no-0x20-encode で停止できます）。そのため大文字・小文字が原因でないとは言えません。転送先も同じ方法でチェックしてください。このサーバー自身に大文字を含む名前を登録した場合は、小文字で登録し直してください。
finding-name-unanswered = 次の名前解決は、大文字の有無にかかわらずレコードを得られませんでした: { $lookups }。
    .title = このサーバーから応答を得られない名前があります
    .fix = { detail-upstream }
finding-lookup-past-block = { $symptom ->
        [other-data] { $works }（{ $type }）はブロックされ、{ $usual } が返ります。しかし { $fails } はブロックをすり抜けます。
       *[other] { $fails }（{ $type }）はブロックされ、結果は{ symptom }です。しかし { $works } はブロックをすり抜け、{ $data } が返ります。
    } { trials }
    .title = 大文字がブロックをすり抜けます
    .cause = ルールが小文字の名前にしか一致せず、他の表記は転送先に送られています。
    .fix = リストと照合する前に名前を小文字に変換するようブロッカーを修正するか、更新してください。ブロックするつもりのない名前なら、ルールを削除してください。
owner-example = { $asked } の問い合わせに { $owner } と書いて応答しました。仕様上は問題ありませんが、問い合わせと表記が異なる応答を拒否するクライアントもあります。

client-dnsmasq = 0x20 が有効な dnsmasq 2.91 以降（Pi-hole、OpenWrt）
client-c-ares = 0x20 が有効な c-ares
client-libevent = libevent (Tor, PgBouncer)
client-technitium = 0x20 が有効な Technitium
client-unbound = 0x20 が有効な Unbound
client-non-randomising = 大文字を混ぜないクライアント
client-switch = { $effect }（0x20 の無効化: { $switch }）
client-basis = Technitium の動作はソースコードから読み取ったものです。他のプログラムは実際に実行しました。
effect-past-block = ブロックをすり抜ける
effect-until-typed = 名前を大文字で入力するまでは正常

error-denied = { $name } は、小文字でも入力どおりでも、指定したサーバーから「存在しない」と返されました。入力ミスがないか確認してください。 { detail-upstream }
error-encrypted-server = 「{ $text }」: dnscase は TLS、HTTPS、QUIC 上の DNS に対応していません。ポート 53 で通常の DNS も受け付けるサーバーなら、アドレスだけを指定してください。または手前にフォワーダーを置き、それをチェックしてください。
error-multicast = { $name } は DNS に見つかりませんでした。.local の名前には機器自身がマルチキャスト（mDNS）で応答しますが、dnscase はこれをテストしません。avahi-resolve や dns-sd で各表記を試してください。DNS サーバーがその名前を持つ場合は、そのサーバーを指定してください。

## Errors, logs and exemptions

read-failure = { $lookups } に関するエラーとして解釈しました。{ $name } をチェックします。
    .others = { $lookups } も含まれています。これらもチェックするには、リストとして渡してください。
exemptions-file = dnscase による、0x20 の対象外にするゾーン。ネームサーバーが修正されたら、それぞれ削除してください。
    .unbound = unbound.conf に記述: include: "FILE"
    .knot-resolver = kresd.conf の任意の位置に記述: dofile('FILE')。バージョン 6 の config.yaml では lua の下に script-file: FILE。
    .none = 除外なし。{ $reason }
    .download = { $resolver } 用の除外設定
