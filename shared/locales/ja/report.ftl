language-name = 日本語

## Verdicts

verdict-pass = 合格
verdict-warn = 警告
verdict-fail = 不合格
verdict-inconclusive = 判定不能
verdict-skipped = スキップ
verdict-info = 参考
verdict-unchecked = 未チェック
verdict-running = テスト中

headline-pass = { $zone } は大文字・小文字を正しく扱っています
    .tally = { $count ->
        [1] テストした 1 個のアドレスは、大文字でも小文字でも同じように応答します。
       *[other] テストした { $total } 個のアドレスはすべて、大文字でも小文字でも同じように応答します。
    }
headline-warn = { $zone } は詳しい調査が必要です
    .outage = { $zone } は詳しい調査が必要です。大文字の有無にかかわらず、一部の名前解決が失敗します
    .tally = { $count ->
        [0] テストしたアドレス（{ $total } 個）は合格しましたが、ほかにもアドレスがある可能性があります。
       *[other] 警告があるか判定できなかったアドレス：{ $total } 個中 { $count } 個。
    }
headline-fail = { $zone } は大文字・小文字を正しく扱えていません
    .tally = テストしたネームサーバーのアドレス { $total } 個中 { $count } 個に不具合があります。
headline-inconclusive = { $zone } は判定できませんでした
    .tally = どのネームサーバーのアドレスからも十分な応答が得られず、大文字・小文字の扱いは不明です。
headline-outage = { $zone } は大文字・小文字を正しく扱っていますが、別の障害があります
headline-down = { $zone } は名前解決できません。どのネームサーバーからも有効な応答がありません
    .other = ゾーン { $down } が停止しているため、{ $zone } は名前解決できません
    .unjudged = ゾーン { $down } のネームサーバーがいずれも応答しなかったため、{ $zone } は判定できませんでした
headline-unreached = { $servers } に到達できなかったため、{ $zone } については何もわかりません
headline-unfinished = { $zone } のチェックは完了前に中断されました
headline-unconfirmed = { $zone } は大文字・小文字を正しく扱えていないと報告されましたが、中継サービスでは確認できませんでした
headline-dependency = { $zone } のネームサーバーは正常ですが、{ $others } が { $names } の大文字・小文字を正しく扱えていません
    .unsure = { $zone } が依存する { $others } は、{ $names } の大文字・小文字を正しく扱えていません
    .both = { $zone } は大文字・小文字を正しく扱えておらず、{ $others } も同様です
headline-given-servers = { $headline }（共有した人が指定したサーバーでの結果）
headline-other-start = { $headline }（共有した人が指定したルートまたはリゾルバーからの結果）
tally-faulty = { $zone } では、テストしたアドレス { $total } 個中 { $count } 個に不具合があります。
    .breaks = そのため { $count } 件の名前解決に支障が出ます：{ $lookups }。
    .nameserver = これらはリゾルバーが { $zone } のネームサーバーを見つけるのに必要なため、このゾーンのすべての名前に影響します。
tally-more-faulty = ほかに { $count } 個のゾーンに不具合があります。
tally-own = { $zone } 自体について：{ $tally }
    .sound = { $zone } 自体の { $count } 個のアドレスは、大文字でも小文字でも同じように応答します。
tally-no-service = この不具合は、ウェブサイト、メール、証明書についてテストしたものとは別の問い合わせで見つかりました。
tally-doubtful = 名前解決に必要な { $zones } は、警告があるか、判定できませんでした。
tally-sound = 名前解決に必要なほかの { $count } 個のゾーンも合格しました。
tally-unsettled = { $count } 件の名前解決は結果を確定できませんでした。
tally-skipped = { $count } 個のアドレスをスキップしました。
tally-stopped = このレポートには、チェックが止まった時点で確認できていた内容だけが含まれます。
advice-none = 設定を変更する必要はありません。一部の利用者がドメインにアクセスできない場合も、大文字・小文字が原因である可能性は低いと考えられます。
    .partial = テストしたサーバーの設定を変更する必要はありません。ただし、リゾルバーはほかのサーバーにも問い合わせることがあるため、大文字・小文字が原因である可能性は残ります。
scope-given = 指定されたサーバーだけをテストしました。
    .followed = このゾーン自体では、指定されたサーバーだけをテストしました。
scope-not-followed = 別名や委任をたどっていないため、名前解決に必要なほかのゾーンはテストしていません。
scope-first-plan = このレポートは旧バージョンの dnscase で作成されました。別名や委任をたどっていないため、名前解決に必要なほかのゾーンはテストしていません。
scope-hints = サーバーは独自のルートサーバー（{ $servers }）からたどって特定しました。
scope-resolver = サーバーはリゾルバー { $servers } を使って特定しました。
checked-at = チェック日時：{ $time }、シード：{ $seed }。
confirmed-at = 中継サービスが { $time } に直接問い合わせ、不具合を確認しました。
text-more = --verbose ですべてのアドレスと名前解決を表示します。
summary = { $count } ゾーン：不合格 { $fail }、警告 { $warn }、判定不能 { $inconclusive }、合格 { $pass }。
summary-unchecked = { $count } 件の項目はチェックしていません。
summary-mixed = { $zone } の判定には、一覧にあるこのゾーンの名前のうち最も悪い結果を採用しています
summary-dependency = { $zone } は大文字・小文字を正しく扱えておらず、一覧の { $count } 個のゾーンの名前解決に支障が出ます
headline-host = { $host }（ゾーン { $zone }）

## Services

service-web = ウェブサイト
service-mail = メール
service-certificates = 証明書
state-ok = 問題は見つかりませんでした。
state-none = この名前では設定されていません。
state-untested = 一部テストできていません。
state-outage = 障害がありますが、大文字・小文字が原因ではありません。
    .listed = 大文字・小文字と無関係の障害：{ $names }
state-case = お手元では問題がなくても、名前に混ざる大文字が原因で、一部の利用者は使えないことがあります。
    .slower = 名前に混ざる大文字が原因で、一部の利用者は接続に時間がかかります。
    .anyone = サーバーの大文字・小文字の扱いが原因で、お手元を含め、どの利用者も使えないことがあります。
    .no-one = 現在は使えます。ただし、まれな種類の問い合わせで、サーバーが大文字を正しく扱えていません。
    .renewal-fails = 発行や更新に失敗することがあります。Let's Encrypt が、確認する名前に大文字を混ぜるためです。
    .renewal-slower = 更新に失敗するおそれがあります。Let's Encrypt は名前に大文字を混ぜるため、問い合わせのやり直しが発生します。
    .renewal-survives = 更新はできる見込みです。大文字で失敗する問い合わせは、Let's Encrypt には必須ではありません。
    .listed = 影響：{ $names }
cover = { $names } のテスト対象：{ $lookups }。
    .implicit-mx = MX レコードがないため、メールは { $name } 自身のアドレスに送られます。
    .no-mx = { $name } には MX レコードもアドレスもないため、メールを配送できません。
    .null-mx = { $name } の MX レコードは、メールを受け取らないことを示しています。
    .spf-terms = メッセージによって変わる SPF の項目と、10 回目の問い合わせより後の項目はたどっていません。
    .no-key = 未テスト：DKIM（鍵の名前を指定するとテストします）、送信元の逆引き名。
    .other-keys = 未テスト：その他の DKIM 鍵（名前を指定するとテストします）、送信元の逆引き名。
    .no-caa = { $name } の発行元を制限する CAA レコードはありません。
    .no-caa-at-all = 発行元を制限する CAA レコードはありません。
    .no-challenge = 現在チャレンジが公開されていないため、その不具合は確認できません。
    .disagreement = { $name } の応答がサーバー間で異なります。一致するまで検証に失敗することがあります。
cover-caa = { $who ->
        [any] { $name } の CAA は、すべての認証局に発行を許可しています。
        [none] { $name } の CAA は、どの認証局にも発行を許可していません。
       *[some] { $name } の CAA は、ワイルドカードも含め { $issuers } にのみ発行を許可しています。
    }
    .host = { $who ->
        [any] { $name } の CAA は、ホスト用の発行をすべての認証局に許可しています。
        [none] { $name } の CAA は、ホスト用の発行をどの認証局にも許可していません。
       *[some] { $name } の CAA は、ホスト用の発行を { $issuers } にのみ許可しています。
    }
    .wildcard = { $who ->
        [any] ワイルドカードはどの認証局でも発行できます。
        [none] ワイルドカードはどの認証局も発行できません。
       *[some] ワイルドカードは { $issuers } のみ発行できます。
    }
cover-limits = ポリシーの内容は判定しておらず、Web サーバーやメールサーバーにも接続していません。その他の不具合には DNSViz、Zonemaster、Let's Debug をお試しください。
outages = 大文字・小文字とは無関係の問題
outage-silence = { $lookups } に応答するネームサーバーがありません。問い合わせが破棄される原因の調査を運用者に依頼してください。
outage-error = ネームサーバーは { $lookups } にエラーしか返しません。正しく応答するよう運用者に依頼してください。
outage-bad-signature = { $lookups } の DNSSEC 署名が無効なため、多くのリゾルバーが応答を拒否します。ゾーンの再署名を運用者に依頼してください。
outage-stale-ds = { $zone } の DS レコードがゾーンに署名しているどの鍵とも一致しないため、検証を行うリゾルバーは { $lookups } を拒否します。レジストラまたは親ゾーンで DS レコードを差し替えるか削除してください。
outage-no-keys = { $zone } には DS レコードがありますが、DNSSEC の鍵がありません（移転後によくあります）。そのため、検証を行うリゾルバーは { $lookups } を拒否します。レジストラまたは親ゾーンで DS レコードを削除するか、ゾーンに署名したうえで差し替えてください。
outage-expired = { $zone } の DNSSEC 署名が期限切れか、まだ有効でないため、検証を行うリゾルバーは { $lookups } を拒否します。ゾーンの再署名と、署名するサーバーの時刻の確認を運用者に依頼してください。
outage-caa-forbids = { $lookups } のレコードは、どの認証局にも発行を許可していません。利用する認証局を指定した「issue」レコードを追加してください。
outage-caa-critical = { $lookups } のレコードに Let's Encrypt が知らないクリティカルなタグがあるため、発行が拒否されます。そのレコードを削除するか、フラグを 0 にしてください。
outage-no-spf-policy = SPF の include または redirect が指す { $lookups } に SPF レコードがありません。受信側はポリシー全体のエラーとして扱います。その項目を修正するか削除してください。
outage-no-sts-host = MTA-STS が宣言されていますが、そのホストにアドレスがありません：{ $lookups }。送信側はポリシーを取得できません。アドレスを追加するか、_mta-sts レコードを削除してください。
outage-dangling = { $lookups } の別名が存在しない名前を指しています。別名を修正するか削除してください。
outage-loop = { $lookups } の別名がループしています。いずれかの名前に直接レコードを設定してください。
outage-absent = メールサーバーにアドレスがありません：{ $lookups }。MX レコードを修正するか、アドレスを追加してください。
outage-caa = Let's Encrypt などの認証局は、CAA の問い合わせに応答がないと証明書を発行しません。応答は空でもかまいません。

## Paths

paths = 名前解決の経路
    .hint = リゾルバーはこれらのゾーンに順に問い合わせます。大文字・小文字を正しく扱えないゾーンが 1 つでもあると、名前解決に支障が出ます。
    .breaks = ここで失敗
    .proof = 証拠を見る
    .checked = チェック対象のゾーン
    .more-servers = ほか { $count } 個
    .more = ほかの { $count } 件の経路は表示していません。JSON のレポートにはすべて含まれています。
    .addresses = アドレス { $count } 個
    .others = ほかの経路（{ $count }）
lookups-tested = テストした名前解決（{ $count }）
lookups-unsettled = 結果を確定できなかった名前解決（{ $count }）
lookups-not-followed = ほかのゾーンにある未テストの名前解決（{ $count }）
lookups-more = ほか { $count } 件の名前解決
dependencies = 経路上のほかのゾーン
    .hint = 各ゾーンには、これらの名前解決に必要なことだけを問い合わせました。
    .at-fault = 不具合あり：{ $zones }
    .sound = 合格したゾーン（{ $count }）

link-alias = 別名
    .reached = 別名の参照先が { $name } です
link-dname = DNAME
    .reached = DNAME の参照先が { $name } です
link-delegation = 委任
    .reached = { $name } の委任先です
link-parent = 親ゾーン
    .reached = { $name } について委任応答を返します
link-nameserver = NS
    .reached = ネームサーバー { $name } があります
link-mail = メール
    .policy = メール用
    .reached = メールに必要な { $name } があります
link-service = サービス
    .reached = SRV、HTTPS、SVCB レコードのターゲット { $name } があります

end-answered = 応答あり
end-absent = 名前が存在しない
end-unanswered = 応答なし
end-loop = 別名がループしている
end-not-followed = 別のゾーンに続く（たどっていない）
end-unreached = 次の問い合わせ先が得られない
end-alias-limit = 別名が多すぎるため、残りは未テスト
end-target-limit = 参照先が多すぎるため、残りは未テスト
end-zone-limit = ゾーンが多すぎるため、残りは未テスト
end-query-limit = 問い合わせが多すぎるため、残りは未テスト

## Who is hurt

resolver-unbound = Unbound（0x20 有効）
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS（公開資料による）
resolver-non-randomising = 大文字を混ぜないリゾルバー
effect-works = 正常
    .until-capitals = クライアントが大文字を送るまでは正常
effect-slower = 遅延
effect-wrong-answer = 誤った応答
effect-fails = 失敗
contact = 修正できるのは { $zone } のネームサーバー（{ $names }）の運用者だけです。
    .mailbox = ゾーンの連絡先は { $mailbox } です。
    .provider = お使いのドメインの別名は { $zone } を指しています。まずその事業者に連絡してください。
exemption = リゾルバーを運用している場合は、修正されるまでこのゾーンを 0x20 の対象から除外してください

## Reports

column-server = ネームサーバー
column-address = アドレス
column-verdict = 判定
column-zone = ゾーン
column-zones = ゾーン数
label-where = 発生箇所
label-hurt = 影響範囲
label-rule = 規則
label-cause = 考えられる原因
label-fix = 対処方法
label-zonemaster = Zonemaster のタグ
label-link = リンク
notes = 注記
proof-sent = 送信
proof-returned = 応答
proof-works = 成功
proof-fails = 失敗
proof-name = 元の名前
proof-twin = 別の名前
proof-no-reply = 応答はありませんでした。
proof-bytes = 問い合わせと応答のバイト列
change-new = 新規
change-worse = 悪化
change-fixed = 解消
change-unchanged = 変化なし
change-not-retested = 再テスト未実施
change-none = どちらの結果にも、警告や不合格はありません。

provider-hello = ご担当者様
provider-fail = { $zone } のネームサーバーが、大文字を含む DNS の問い合わせを正しく処理できていません。
provider-dependency = 当方のドメイン { $zone } の名前解決には貴社のゾーン { $other } が使われていますが、そのネームサーバーが、大文字を含む DNS の問い合わせを正しく処理できていません。
    .indirect = 当方のドメイン { $zone } は貴社のゾーン { $provider } を参照しています。その先にある { $other } のネームサーバーが、大文字を含む DNS の問い合わせを正しく処理できていません。
provider-mixing = Google Public DNS などの大手リゾルバーは、問い合わせ名に大文字・小文字を混在させます。
provider-harm = 当方の利用者の一部で、次の名前解決が失敗するおそれがあります：{ $lookups }。
    .slower = 当方の利用者の一部で、次の名前解決が遅くなります：{ $lookups }。
    .anyone = 次の名前解決は、小文字であっても、どの利用者でも失敗するおそれがあります：{ $lookups }。
    .no-one = この不具合はまれな種類の問い合わせでのみ発生するため、現時点で当方の利用者への影響はありません。
provider-ask = お手数ですが、調査をお願いできますでしょうか。下記の dig コマンドで再現できます。
provider-down = ゾーン { $other } が停止しています。{ $time } の時点で、どのネームサーバーからも有効な応答がありませんでした。調査をお願いできますでしょうか。
    .some = { $time } の時点で、{ $other } のネームサーバーの一部から有効な応答がありませんでした（ほかのサーバーは応答しています）。調査をお願いできますでしょうか。
provider-doubt = { $zone } のネームサーバーについて、大文字を含む DNS の問い合わせへの応答をテストしたところ、下記の結果となりました。ご確認いただけますでしょうか。
provider-context = 大文字・小文字を混在させるこの手法は 0x20 と呼ばれます。以下は { $time } に確認した内容です。
provider-link = パケットを含む詳細なレポート：{ $url }
provider-thanks = よろしくお願いいたします。
