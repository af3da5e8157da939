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
headline-warn = { $zone } の名前解決に確かな不具合は見つかっていませんが、確認が必要です
    .tally = { $count ->
        [0] テストしたアドレス（{ $total } 個）は合格しましたが、ほかにもアドレスがある可能性があります。
       *[other] 警告があるか判定できなかったアドレス：{ $total } 個中 { $count } 個。
    }
headline-fail = { $zone } は大文字・小文字を正しく扱えていません
    .tally = テストしたネームサーバーのアドレス { $total } 個中 { $count } 個に不具合があります。
headline-inconclusive = { $zone } は判定できませんでした
    .tally = どのネームサーバーのアドレスからも十分な応答が得られず、大文字・小文字の扱いは不明です。
headline-outage = { $zone } は大文字・小文字を正しく扱っていますが、別の障害があります
headline-down = { $zone } は停止しています。どのネームサーバーも応答しません
headline-unfinished = { $zone } のチェックは完了前に中断されました
headline-dependency = { $zone } のネームサーバーは正常ですが、{ $others } が { $names } の大文字・小文字を正しく扱えていません
    .unsure = { $zone } が依存する { $others } は、{ $names } の大文字・小文字を正しく扱えていません
    .both = { $zone } は大文字・小文字を正しく扱えておらず、{ $others } も同様です
headline-given-servers = { $headline }（送信者が選んだサーバーでの結果）
headline-other-start = { $headline }（送信者が選んだルートまたはリゾルバーからの結果）
tally-faulty = { $zone } では、テストしたアドレス { $total } 個中 { $count } 個に不具合があります。
    .breaks = そのため { $count } 件の名前解決に支障が出ます：{ $lookups }。
    .nameserver = これらはリゾルバーが { $zone } のネームサーバーを見つけるのに必要なため、このゾーンのすべての名前に影響します。
tally-more-faulty = ほかに { $count } 個のゾーンに不具合があります。
tally-own = { $zone } 自体について：{ $tally }
    .sound = { $zone } 自体の { $count } 個のアドレスは、大文字でも小文字でも同じように応答します。
tally-doubtful = 名前解決には { $zones } も必要ですが、警告があるか、判定できませんでした。
tally-sound = 名前解決に必要なほかの { $count } 個のゾーンも合格しました。
tally-unsettled = { $count } 件の名前解決は結論が出ませんでした。
tally-skipped = { $count } 個のアドレスをスキップしました。
scope-given = 指定されたサーバーだけをテストしました。
    .followed = このゾーン自体では、指定されたサーバーだけをテストしました。
scope-not-followed = 別名や委任をたどっていないため、名前解決に必要なほかのゾーンはテストしていません。
scope-first-plan = このレポートは以前の dnscase で作成されました。別名や委任をたどっていないため、名前解決に必要なほかのゾーンはテストしていません。
scope-hints = サーバーはプライベートなルート（{ $servers }）から見つけました。
scope-resolver = サーバーはリゾルバー { $servers } を通じて見つけました。
checked-at = チェック日時：{ $time }、シード：{ $seed }。
text-more = --verbose ですべてのアドレスと名前解決を表示します。
summary = { $count } ゾーン：不合格 { $fail }、警告 { $warn }、判定不能 { $inconclusive }、合格 { $pass }。
summary-unchecked = { $count } 件の項目はチェックしていません。
summary-mixed = { $zone } の判定は、一覧にあるその名前のうち最も悪いものです
summary-dependency = { $zone } は大文字・小文字を正しく扱えておらず、一覧の { $count } 個のゾーンの名前解決に支障が出ます
headline-host = { $host }（ゾーン { $zone }）

## Services

service-web = ウェブサイト
service-mail = メール
service-certificates = 証明書
state-ok = 問題は見つかりませんでした。
state-none = この名前では設定されていません。
state-untested = テストは完了していません。
state-outage = 障害があります。大文字が原因ではありません。
    .listed = 大文字・小文字と無関係の障害：{ $names }
state-case = お手元では動いても、大文字が原因で一部の人には失敗することがあります。
    .slower = 大文字が原因で、一部の人には遅くなります。
    .renewal-fails = 発行と更新に失敗することがあります。Let’s Encrypt は大文字を混ぜて確認します。
    .renewal-slower = 更新が不安定になります。Let’s Encrypt は大文字を混ぜるため、再試行が必要です。
    .forwarder = このフォワーダーに大文字で問い合わせるクライアントでは失敗することがあります。
    .listed = 影響：{ $names }
outages = 大文字・小文字とは無関係の問題
outage-silence = { $lookups } に応答するネームサーバーがありません。クエリが破棄される原因の調査を運用者に依頼してください。
outage-error = ネームサーバーは { $lookups } にエラーしか返しません。正しく応答するよう運用者に依頼してください。
outage-bad-signature = { $lookups } の DNSSEC 署名が無効なため、多くのリゾルバーが応答を拒否します。ゾーンを再署名してください。
outage-dangling = { $lookups } の別名が存在しない名前を指しています。別名を修正するか削除してください。
outage-loop = { $lookups } の別名がループしています。いずれかの名前に直接レコードを設定してください。
outage-absent = メールサーバーにアドレスがありません：{ $lookups }。MX レコードを修正するか、アドレスを追加してください。
outage-caa = Let’s Encrypt などの認証局は、CAA への応答がないと証明書を発行しません。空の応答で十分です。

## Paths

paths = 名前解決の経路
    .hint = リゾルバーはこれらのゾーンに順番に問い合わせます。すべてのゾーンが大文字・小文字を正しく扱ってはじめて、名前を引けます。
    .breaks = ここで失敗
    .proof = 証拠を見る
    .checked = チェック対象のゾーン
    .more-servers = ほか { $count } 個
    .more = ほかの { $count } 件の経路は表示していません。JSON のレポートにはすべて含まれています。
    .addresses = アドレス { $count } 個
    .others = ほかの経路（{ $count }）
lookups-tested = テストした名前解決（{ $count }）
lookups-unsettled = 予定したが結論が出なかった名前解決（{ $count }）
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
    .reached = { $name } の委任先をリゾルバーに案内します
link-nameserver = NS
    .reached = ネームサーバー { $name } があります
link-mail = メール
    .reached = メールサーバー { $name } があります
link-service = サービスのホスト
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
end-query-limit = クエリが多すぎるため、残りは未テスト

## Who is hurt

resolver-unbound = Unbound（0x20 有効）
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS（公表内容による）
resolver-non-randomising = ランダム化しないリゾルバー
effect-works = 正常
effect-slower = 遅くなる
effect-wrong-answer = 誤った応答
effect-fails = 失敗
contact = 修正できるのは { $zone } のネームサーバー（{ $names }）の運用者だけです。
    .mailbox = ゾーンの連絡先は { $mailbox } です。
    .provider = ご自身の別名は { $zone } を指しているため、まずその事業者に連絡してください。
contact-forwarder = このサーバーはクエリを転送しているため、原因は上流にあるかもしれません。上流の各サーバーを同じ方法でチェックしてください。合格なら、原因はこのサーバーです。
exemption = リゾルバーの運用者は、修正されるまでこのゾーンを除外できます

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
proof-bytes = クエリと応答のバイト列
change-new = 新規
change-worse = 悪化
change-fixed = 解消
change-unchanged = 変化なし
change-not-retested = 再テストなし
change-none = どちらの結果にも、警告や不合格はありません。

provider-hello = ご担当者様
provider-fail = { $zone } のネームサーバーが、DNS クエリ内の大文字を正しく扱えていません。Google Public DNS などの大手リゾルバーは問い合わせる名前の大文字・小文字を混在させるため、当方の利用者の一部に影響が出ています。ご調査いただけますでしょうか。下記の dig コマンドで不具合を確認できます。
provider-dependency = 当方のドメイン { $zone } は貴社のゾーン { $other } に依存していますが、そのネームサーバーが DNS クエリ内の大文字を正しく扱えていません。Google Public DNS などの大手リゾルバーは問い合わせる名前の大文字・小文字を混在させるため、当方の利用者の一部で次の名前解決に支障が出ています：{ $lookups }。ご調査いただけますでしょうか。下記の dig コマンドで不具合を確認できます。
provider-doubt = { $zone } のネームサーバーが DNS クエリ内の大文字をどう扱うかをテストしたところ、次の結果になりました。ご確認いただけますでしょうか。
provider-context = 大文字・小文字を混在させるこの手法は 0x20 と呼ばれます。以下は { $time } に確認した内容です。
provider-link = パケットを含む詳細なレポート：{ $url }
provider-thanks = よろしくお願いいたします。
