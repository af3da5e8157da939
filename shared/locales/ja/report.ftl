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
        [1] テストした 1 個のアドレスは、どの表記も同じように扱います。
       *[other] テストした { $total } 個のアドレスはすべて、どの表記も同じように扱います。
    }
headline-warn = { $zone } の名前解決に確かな不具合は見つかっていませんが、確認が必要です
    .tally = { $count ->
        [0] テストしたアドレス（{ $total } 個）は合格しましたが、ほかにもアドレスがある可能性があります。
       *[other] 警告があるか判定できなかったアドレス：{ $total } 個中 { $count } 個。
    }
headline-fail = { $zone } は大文字・小文字を正しく扱えていません
    .tally = テストしたネームサーバーのアドレス { $total } 個中 { $count } 個に不具合があります。
headline-inconclusive = { $zone } は判定できませんでした
    .tally = どのネームサーバーのアドレスからも十分な回答が得られず、大文字・小文字の扱いは不明です。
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
    .sound = { $zone } 自体の { $count } 個のアドレスは、どの表記も同じように扱います。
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
summary = { $count } ゾーン：不合格 { $fail }、警告 { $warn }、判定不能 { $inconclusive }、合格 { $pass }。
summary-unchecked = { $count } 件の項目はチェックしていません。
summary-mixed = { $zone } の判定は、一覧にあるその名前のうち最も悪いものです
summary-dependency = { $zone } は大文字・小文字を正しく扱えておらず、一覧の { $count } 個のゾーンの名前解決に支障が出ます
headline-host = { $host }（ゾーン { $zone }）

## Paths

paths = 名前解決の経路
    .hint = リゾルバーはこれらのゾーンに順番に問い合わせます。すべてのゾーンが大文字・小文字を正しく扱ってはじめて、名前を引けます。
    .breaks = ここで失敗
    .proof = 証拠を見る
    .checked = チェック対象のゾーン
    .more-servers = ほか { $count } 個
    .more = ほかの { $count } 件の経路は表示していません。JSON のレポートにはすべて含まれています。
lookups-tested = テストした名前解決（{ $count }）
lookups-unsettled = 予定したが結論が出なかった名前解決（{ $count }）
lookups-not-followed = ほかのゾーンにある未テストの名前解決（{ $count }）
lookups-more = ほか { $count } 件の名前解決
dependencies = 経路上のほかのゾーン
    .hint = 各ゾーンには、これらの名前解決に必要なことだけを問い合わせました。
    .at-fault = 不具合あり：{ $zones }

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

end-answered = 回答あり
end-absent = 名前が存在しない
end-unanswered = 回答なし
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
effect-wrong-answer = 誤った回答
effect-fails = 失敗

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
proof-sent = 送信
proof-returned = 応答
proof-works = 成功
proof-fails = 失敗
proof-name = 元の名前
proof-twin = 別の名前
proof-no-reply = 応答はありませんでした。
proof-bytes = クエリと応答のバイト列
change-new = 新規
change-fixed = 解消
change-unchanged = 変化なし
change-not-retested = 再テストなし
change-none = どちらの結果にも、警告や不合格はありません。

provider-hello = ご担当者様
provider-fail = { $zone } のネームサーバーが、DNS クエリ内の大文字を正しく扱えていません。Google Public DNS などの大手リゾルバーは問い合わせる名前の大文字・小文字を混在させるため、当方の利用者の一部に影響が出ています。ご調査いただけますでしょうか。下記の dig コマンドで不具合を確認できます。
provider-dependency = 当方のドメイン { $zone } は貴社のゾーン { $other } に依存していますが、そのネームサーバーが DNS クエリ内の大文字を正しく扱えていません。Google Public DNS などの大手リゾルバーは問い合わせる名前の大文字・小文字を混在させるため、当方の利用者の一部で次の名前解決に支障が出ています：{ $lookups }。ご調査いただけますでしょうか。下記の dig コマンドで不具合を確認できます。
provider-doubt = { $zone } のネームサーバーが DNS クエリ内の大文字をどう扱うかをテストしたところ、次の結果になりました。ご確認いただけますでしょうか。
provider-link = パケットを含む詳細なレポート：{ $url }
provider-thanks = よろしくお願いいたします。
