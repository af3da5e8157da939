## The relay's operator

page-contact = Um einen Bericht entfernen oder ein Netz ausnehmen zu lassen, wenden Sie sich an den Betreiber dieses Relays:
page-expiry = Dieses Relay löscht einen geteilten Bericht nach { $count ->
        [one] einem Tag
       *[other] { $count } Tagen
    }.

reports-cannot-open = Der Speicher lässt sich nicht öffnen
reports-cannot-open-default = Der eigene Speicher dieses Benutzers lässt sich nicht öffnen (für den der systemd-Unit geben Sie --database { $url } an)
reports-no-such = Es gibt keinen Bericht mit der ID „{ $id }“. dnscase reports list zeigt die IDs.
reports-removed = Entfernte Berichte: { $count }.
reports-not-erased = Ein anderes Programm hält eine Transaktion offen, daher steht das Entfernte noch in den Dateien der Datenbank. Das Relay löscht es, wenn diese Transaktion endet, oder bei seinem nächsten Start.
