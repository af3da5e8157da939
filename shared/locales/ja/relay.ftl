## The relay's operator

page-contact = レポートの削除や、問い合わせ対象からのネットワークの除外は、この中継サービスの運用者にご連絡ください：
page-expiry = この中継サービスは、共有されたレポートを { $count } 日後に削除します。

share-confirming = レポートの公開前に、中継サービスが不具合の再現を確認しています…
share-unconfirmed = 中継サービスでは不具合を確認できなかったため、リンク先には警告が表示されます。

reports-cannot-open = 保存先を開けません
reports-cannot-open-default = このユーザー用の保存先を開けません（systemd ユニットの保存先を使うには --database { $url } を指定してください）
reports-no-such = ID が「{ $id }」のレポートはありません。ID は dnscase reports list で確認できます。
reports-removed = 削除したレポート：{ $count } 件。
reports-not-erased = 別のプログラムがトランザクションを開いているため、削除した内容はまだデータベースのファイルに残っています。そのトランザクションの終了時か次回の起動時に、中継サービスが消去します。

error-relay-silent = 中継サービス { $url } が応答しなくなったか、接続が切れました。ネームサーバーに問題があるという意味ではありません。
