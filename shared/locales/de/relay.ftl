## The relay's operator

page-contact = Um einen Bericht entfernen oder ein Netz von Tests ausnehmen zu lassen, wenden Sie sich an den Betreiber dieses Relays:
page-expiry = Dieses Relay löscht einen geteilten Bericht nach { $count ->
        [one] einem Tag
       *[other] { $count } Tagen
    }.

share-confirming = Das Relay prüft den Fehler selbst nach, bevor es den Bericht veröffentlicht…
share-unconfirmed = Das Relay konnte den Fehler nicht bestätigen. Unter dem Link erscheint daher eine Warnung.

reports-cannot-open = Die Berichtsdatenbank lässt sich nicht öffnen
reports-cannot-open-default = Die Berichtsdatenbank dieses Benutzers lässt sich nicht öffnen (für die der systemd-Unit geben Sie --database { $url } an)
reports-no-such = Es gibt keinen Bericht mit der ID „{ $id }“. dnscase reports list zeigt die IDs.
reports-removed = Entfernte Berichte: { $count }.
reports-not-erased = Ein anderes Programm hält eine Transaktion offen, daher stehen die entfernten Daten noch in den Dateien der Datenbank. Das Relay löscht sie, wenn diese Transaktion endet, oder bei seinem nächsten Start.

error-relay-silent = Das Relay unter { $url } antwortet nicht mehr, oder die Verbindung dorthin ist abgerissen. Das sagt nichts über einen Nameserver aus.
