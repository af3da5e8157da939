## Input

read-url = URL として解釈しました。{ $name } をチェックします。
read-email = メールアドレスとして解釈しました。{ $name } をチェックします。
read-wildcard = ワイルドカードとして解釈しました。{ $name } をチェックします。
read-address = IP アドレスとして解釈しました。{ $name } を含む逆引きゾーンをチェックします。
read-international = { $unicode } は、DNS では { $name } として扱われます。大文字・小文字が区別されないのは、この形式の ASCII 英字だけです。
read-comment = { $line } 行目はコメントとみなしてスキップしました。
read-local-host = { $line } 行目には DNS 上の名前がないため、スキップしました。
read-beside = { $line } 行目：ドメインに添えられたメモとみなし、チェックしていません：{ $names }
read-sheet-skipped = このシートは非表示であるか、ドメインの一覧ではないため、スキップしました。
read-field = フィールド「{ $field }」だけを読み取りました。別のフィールドは --column で選べます。
read-column = 列「{ $column }」だけを読み取りました。別の列は --column で選べます。
read-side-columns = 次の列にあるメモ、連絡先、ネームサーバーは除外しました：{ $columns }。
read-log = ログまたはエラーメッセージとして解釈しました。失敗した名前解決を含まない行と重複する行はスキップしました：{ $count } 行。
read-repeats = 前の項目と重複するため、同じチェック結果を使う項目：{ $count } 件。
read-unpublished = { $line } 行目：このサーバーはゾーン「{ $zone }」を公開していない（{ $word }）ため、スキップしました。
read-withheld = 「?」はドメインではなかった項目を表します。リストからは名前だけを保持します。
read-left-out = { $cause }この項目は除外しました。
read-swallowed = { $line } 行目：「{ $word }」から別のレコードが始まっているようです。これは除外しました。行がつながっていないか、閉じていない括弧がないか確認してください。
read-outside = { $count ->
        [1] { $first } 行目はゾーン { $zone } に属さないため、除外しました。
       *[other] { $first }〜{ $last } 行目はゾーン { $zone } に属さないため、除外しました。
    }

error-no-input = example.com のようなドメインを指定してください。
error-empty-label = 「{ $text }」に空のラベルがあります。余分なドットを削除してください。
error-long-label = 「{ $text }」に { $octets } オクテットのラベルがあります。上限は 63 です。
error-long-name = 「{ $text }」は { $octets } オクテットあります。名前の上限は 255 です。
error-bad-escape = 「{ $text }」に不正なエスケープ { $escape } があります。255 以下の 10 進数 3 桁か、数字以外の 1 文字を書いてください。
error-bad-character = 「{ $text }」に「{ $character }」が含まれています。この文字が名前の一部である場合は、{ $escape } と書いてください。
error-bad-international-name = 「{ $text }」は有効な国際化ドメイン名ではありません。
error-did-you-mean = 「{ $text }」はドメインではありません。{ $meant } のことですか？
error-space-in-name = 「{ $text }」は 1 つのドメインではありません。空白を直すか、余分な語を削除してください。
error-bad-type = 「{ $text }」はテストできるレコードタイプではありません。A、MX、TXT などを指定してください。
error-bad-server = 「{ $text }」はアドレスではありません。192.0.2.1、192.0.2.1:53、[2001:db8::1]:53 のように書いてください。名前にポートを付けるときは ns.example.com/192.0.2.1#53 と書きます。
error-absent = { $name } は存在しません。小文字でも入力どおりでも、{ $zone } から「存在しない」という応答が返りました。入力ミスや登録の期限切れがないか確認してください。大文字を含めて登録した名前は、そのとおりに入力するか、小文字で登録し直してください。
error-absent-from-root = { $name } は存在しません。そのようなトップレベルドメインはありません。
error-outside-zone = { $name } はゾーン { $zone } に属していません。個別にチェックしてください。
error-file-too-large = ファイルが上限の { $megabytes } MB を超えています。分割して 1 つずつ指定してください。
error-at-line = { $line } 行目：{ $cause }
error-directive = { $text } には対応していません。named-compilezone などで先にファイルを展開してください。
error-in-file = { $name }：{ $cause }
error-not-a-file = これは通常のファイルではありません。
error-not-text = これはテキストではなくバイナリファイルです。プレーンテキストか CSV で保存してください。
    .compressed = このファイルは圧縮されています。展開するか、ファイル名に - を指定してパイプで渡してください：{ $command } FILE | dnscase …
    .workbook = これは表計算のブックで、dnscase check --from でしか読み込めません。CSV で保存してください。
    .old-office = これは旧形式（.xls）またはパスワード付きの Office ファイルです。パスワードなしの .xlsx か CSV で保存してください。
    .pdf = これは PDF です。テキストをプレーンテキストのファイルにコピーしてください。
    .image = これはテキストではなく画像です。
    .raw-zone = これは BIND の raw 形式のゾーンです。named-compilezone -f raw -F text で変換してください。
error-unknown-type = 「{ $text }」はテストできるレコードタイプではありません。
error-no-owner = このレコードの所有者名を読み取れませんでした。
error-bad-generate = $GENERATE には、1-254 のような範囲、所有者名、タイプ、データを指定します。修飾子は ${"{"}0,3,d{"}"} のように書きます。
error-too-many-generated = $GENERATE で生成されるレコードが合計 { $limit } 件を超えます。範囲を狭めてテストしてください。
error-include-loop = 「{ $text }」が自分自身をインクルードしています。ループの原因の $INCLUDE を削除してください。
error-too-many-includes = $INCLUDE の深さが { $depth } 段を超えるか、開くファイルが { $files } 個を超えています。named-compilezone などで先にファイルを展開してください。
error-zone-too-large = インクルード分と生成分を含めると、ゾーンが上限の { $megabytes } MB を超えます。分割してテストしてください。
error-too-many-records = ゾーンのレコードが { $limit } 件を超えています。分割してテストしてください。
error-too-much-to-check = { $names } 件の名前を { $count } 個のアドレスでテストすると、メモリを使いすぎます。名前の数とアドレスの数の積は { $limit } までです。サーバーを 1 台ずつ指定する（--ns）か、ファイルを分割してテストしてください。
error-too-much-to-share = { $names } 件の名前を { $count } 個のアドレスでテストすると、レポートが大きすぎて共有できません。名前の数とアドレスの数の積は { $limit } までです。--share を外し、--format json で保存してください。
error-report-too-large = レポートのサイズは { $size } MB ですが、中継サービスに保存できるのは { $megabytes } MB までです。ファイルに保存するか、チェックする名前を減らしてください。
error-not-a-zone-file = ほとんどの行を読み取れないため、これはゾーンファイルではありません。{ $cause }
error-bad-export = これは Route 53 の JSON ではありません：{ $reason }。
error-truncated-export = エクスポートには続きのページがありますが、ファイルに含まれていません。
error-deleted-record = このレコードは、この変更で削除されます。
error-other-source = これは { $source } の形式で、dnscase は対応していません。{ $advice }
    .export = ゾーンファイルは次のコマンドで取得できます：{ $command }
    .octodns = ゾーンファイルは、{ $command } に octodns_bind.ZoneFileProvider クラスのプロバイダーを指定して取得できます。
    .host = DNS 事業者でゾーンファイルをエクスポートするか、ゾーン転送を行ってください：{ $command }
    .tinydns = ゾーンファイルは axfrdns から取得できます：{ $command }
    .hosts = 名前を hosts ファイルに書いて指定してください。行の例：{ $command }
error-not-a-list = これは { $source } の形式で、ドメインの一覧ではありません。1 行に 1 ドメインのファイルを指定してください。
error-unknown-structure = このファイルの構造（{ $syntax }）を dnscase は解釈できないため、何も読み取りませんでした。一覧は 1 行に 1 ドメイン、ゾーンはゾーンファイルで指定できます。
error-records-as-list = これはゾーンのレコードで、ドメインの一覧ではありません。ゾーンファイルとして指定してください：dnscase check DOMAIN --zone-file FILE
error-configuration-as-zone = これはネームサーバーの設定で、ゾーンファイルではありません。一覧として指定する（--from）か、設定に書かれたゾーンファイルを指定してください。
error-bad-configuration = 設定のこの箇所を読み取れません。named-checkconf、knotc conf-check、nsd-checkconf のいずれかで確認してください。
error-configuration-too-deep = インクルードが { $depth } 段を超えるか、{ $files } 個を超えるファイルを開きます。自分自身をインクルードするファイルがないか確認してください。
error-include-not-followed = 「{ $text }」のインクルードは読み込んでいません。そのファイルを単独で指定してください。
error-no-zones = この設定には、サーバーが公開するゾーンがありません。
error-bad-json = これは有効な JSON ではありません：{ $reason }。
error-unclear-field = どのフィールドがドメインを表すのか判断できません。--column で選んでください：{ $fields }
error-unknown-table = これはレコードの表ですが、dnscase が認識できる見出しがありません。先頭行に Name、Type、Value などの列名を付けてください。
error-bad-row = この行のセルが見出しと対応していません。
error-bad-workbook = ブックを読み込めません（{ $reason }）。保存し直すか、CSV で保存してください。
error-workbook-too-large = ブックを展開すると { $megabytes } MB または { $cells } セルを超えます。一覧を CSV で保存してください。
error-too-many-entries = 一覧の項目が { $limit } 件を超えています。分割して 1 つずつ指定してください。
error-empty-cell = この行はドメインの列が空です。
error-extra-word = 「{ $text }」は余分な引数です。ドメイン 1 つか --from FILE を指定し、サーバーは @SERVER、タイプは --name NAME/TYPE の形で指定してください。
error-unbalanced = 括弧または引用符が閉じていません。
error-incomplete-record = レコードにタイプまたはデータがありません。
error-no-records = ファイルに使用できるレコードがありません。
error-no-domains = 一覧にドメインが見つかりませんでした。
error-not-plain-list = 単純なドメインの一覧でも dnscase が知っている形式でもないため（{ $line } 行目を参照）、何も読み取りませんでした。1 行に 1 つのドメインを書くか、見出し付きの表を指定してください。
error-no-failed-lookups = この Unbound のログには失敗した名前解決がありません。Unbound は log-servfail: yes のときに記録します。
error-log-as-zone = これはリゾルバーのログで、ゾーンファイルではありません。一覧として指定してください（--from）。
error-not-tested = 実行が途中で止まったため、{ $name } はテストしていません。
error-lone-word = 「{ $text }」はドメインではないようです。トップレベルドメインの場合は、末尾にドットを付けてください。
error-ambiguous-column = ドメインを含む列が複数あります：{ $columns }。1 列だけ残すか、--column で選んでください。
error-no-such-column = 一覧に「{ $text }」という列はありません。
error-bad-report = これは dnscase のレポートではありません：{ $reason }
error-not-json = これは JSON 形式の dnscase レポートではありません。読み込めるのは JSON だけです。チェック結果を --format json で保存してください。
error-cut-short = ファイルがレポートの途中で終わっています。そのレポートと、それ以降の項目がありません。
error-newer-report = このレポート（形式 { $schema }）を開くには、新しいバージョンの dnscase が必要です。
error-token-needed = 中継サービスには有効なトークンが必要です。コマンドは DNSCASE_TOKEN から読み取ります。
error-relay-refused = 中継サービスが { $status } を返しました：{ $reason }
error-relay-unreachable = 中継サービス { $url } に接続できません（{ $reason }）。ネームサーバーに問題があるという意味ではありません。
error-not-a-relay = { $url } は dnscase の中継サービスではないようです。
error-cannot-send = このマシンから問い合わせを送信できません：{ $reason }
error-relay-busy = 中継サービスが混み合っています。1 分後にもう一度お試しください。

unchecked-absent = 名前が存在しない
unchecked-bad-input = この行は読み取れない
unchecked-not-tested = この項目はテストしていません

## The command

command-heading-skipped = { $line } 行目はタイトルまたは見出しとみなしてスキップしました。
command-finding-servers = { $name } のネームサーバーを検索中
command-progress = { $zone }：アドレス { $total } 個中 { $done } 個完了、問い合わせ { $sent } 件
    .long = { $zone }：アドレス { $total } 個中 { $done } 個完了、問い合わせ約 { $expected } 件中 { $sent } 件
command-interrupted = 中断しました。完了したゾーン：{ $count }。
command-resuming = 以前の出力から再開します。同じオプションで完了している項目：{ $total } 件中 { $done } 件。
command-can-resume = 再開するには、--resume にこの出力のファイルを指定してコマンドを再実行し、別のファイルに書き出してください。
command-resume-into-itself = 出力先がこのファイル自身です。別のファイルに書き出してください。
command-only-in = { $name } は { $file } にしかないため、比較していません。
command-not-shared = レポートは共有されませんでした。{ $cause }
command-no-common-zone = 2 つのレポートは対象のゾーンが異なります。
command-delete-key = 共有したレポートを削除するには：{ $command }

## The page

page-list-file = ドメインの一覧
    .hint = テキストまたは CSV ファイル。Excel や LibreOffice では「ファイル」→「名前を付けて保存」で CSV を選ぶか、セルをコピーして上の欄に貼り付けてください。
    .workbook = このページではブックを読み込めません。Excel や LibreOffice で「ファイル」→「名前を付けて保存」で CSV を選ぶか、セルをコピーして上の欄に貼り付けてください。
page-column = 列
    .hint = 表のどこにドメインがあるか明らかでない場合に指定します。1 から始まる番号、見出し、または JSON のフィールドです。
page-more-notes = ほかに除外した行：{ $count } 行。
