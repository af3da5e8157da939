## The relay's operator

page-contact = レポートの削除やネットワークの除外は、このリレーの運用者にご連絡ください：
page-expiry = このリレーは、共有されたレポートを { $count } 日後に削除します。

reports-cannot-open = 保存先を開けません
reports-cannot-open-default = このユーザー自身のストアを開けません（systemd ユニットのストアには --database { $url } を指定してください）
reports-no-such = ID が「{ $id }」のレポートはありません。ID は dnscase reports list で確認できます。
reports-removed = 削除したレポート：{ $count } 件。
reports-not-erased = 別のプログラムがトランザクションを開いているため、削除した内容はまだデータベースのファイルに残っています。そのトランザクションの終了時か次回の起動時に、リレーが消去します。
