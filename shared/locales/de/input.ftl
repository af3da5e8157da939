## Input

read-url = Als Webadresse gelesen. Geprüft wird { $name }.
read-email = Als E-Mail-Adresse gelesen. Geprüft wird { $name }.
read-wildcard = Als Wildcard gelesen. Geprüft wird { $name }.
read-address = Als IP-Adresse gelesen. Geprüft wird die Reverse-Zone, die { $name } enthält.
read-international = { $unicode } heißt im DNS { $name }. Nur bei den ASCII-Buchstaben dieser Form ist die Groß-/Kleinschreibung beliebig.
read-comment = Zeile { $line } wurde als Kommentar gelesen und übersprungen.
read-local-host = Zeile { $line } enthält keinen Namen, der im DNS steht, und wurde übersprungen.
read-beside = Zeile { $line }: als Notiz neben der Domain gelesen und nicht geprüft: { $names }
read-sheet-skipped = Dieses Tabellenblatt ist ausgeblendet oder keine Liste von Domains und wurde übersprungen.
read-field = Nur das Feld „{ $field }“ wurde gelesen. Wählen Sie ein anderes mit --column.
read-column = Nur die Spalte „{ $column }“ wurde gelesen. Wählen Sie eine andere mit --column.
read-side-columns = Die Notizen, Kontakte und Nameserver in diesen Spalten wurden ausgelassen: { $columns }.
read-log = Als Protokoll oder Fehlermeldung gelesen. Übersprungene Zeilen, die keine fehlgeschlagene Abfrage nennen oder eine wiederholen: { $count }.
read-repeats = Einträge, die einen früheren wiederholen und dessen Prüfung teilen: { $count }.
read-unpublished = Zeile { $line }: Dieser Server veröffentlicht die Zone „{ $zone }“ nicht ({ $word }), daher wurde sie übersprungen.
read-withheld = Ein „?“ steht für einen Eintrag, der keine Domain war. Von einer Liste werden nur die Namen behalten.
read-left-out = { $cause } Das wurde ausgelassen.
read-swallowed = Zeile { $line }: Bei „{ $word }“ scheint ein weiterer Record zu beginnen, der ausgelassen wurde. Suchen Sie nach einem fehlenden Zeilenumbruch oder einer offenen Klammer.
read-outside = { $count ->
        [one] Zeile { $first } liegt nicht in der Zone { $zone } und wurde ausgelassen.
       *[other] Die Zeilen { $first } bis { $last } liegen nicht in der Zone { $zone } und wurden ausgelassen.
    }

error-no-input = Geben Sie eine Domain an, etwa example.com.
error-empty-label = „{ $text }“ hat ein leeres Label. Entfernen Sie den überzähligen Punkt.
error-long-label = „{ $text }“ hat ein Label von { $octets } Oktetten; erlaubt sind 63.
error-long-name = „{ $text }“ hat { $octets } Oktette; erlaubt sind für einen Namen 255.
error-bad-escape = „{ $text }“ enthält die ungültige Escape-Sequenz { $escape }. Schreiben Sie drei Dezimalziffern bis 255 oder ein Zeichen, das keine Ziffer ist.
error-bad-character = „{ $text }“ enthält „{ $character }“. Gehört das wirklich zum Namen, schreiben Sie es als { $escape }.
error-bad-international-name = „{ $text }“ ist kein gültiger internationalisierter Domainname.
error-did-you-mean = „{ $text }“ ist keine Domain. Meinten Sie { $meant }?
error-space-in-name = „{ $text }“ ist keine einzelne Domain. Korrigieren Sie das Leerzeichen, oder entfernen Sie das überzählige Wort.
error-bad-type = „{ $text }“ ist kein Record-Typ, der sich testen lässt. Nehmen Sie etwa A, MX oder TXT.
error-bad-server = „{ $text }“ ist keine Adresse. Schreiben Sie 192.0.2.1, 192.0.2.1:53 oder [2001:db8::1]:53. Einen Namen mit Port schreiben Sie als ns.example.com/192.0.2.1#53.
error-absent = { $name } existiert nicht: { $zone } kennt den Namen weder kleingeschrieben noch wie eingegeben. Prüfen Sie auf Tippfehler oder eine abgelaufene Registrierung. Wurde er mit Großbuchstaben gespeichert, geben Sie ihn genau so ein oder speichern Sie ihn kleingeschrieben neu.
error-absent-from-root = { $name } existiert nicht: Diese Top-Level-Domain gibt es nicht.
error-outside-zone = { $name } liegt nicht in der Zone { $zone }. Prüfen Sie den Namen einzeln.
error-file-too-large = Die Datei überschreitet die Grenze von { $megabytes } MB. Teilen Sie sie auf, und geben Sie jeden Teil einzeln an.
error-at-line = Zeile { $line }: { $cause }
error-directive = { $text } wird nicht unterstützt. Expandieren Sie die Datei zuerst, etwa mit named-compilezone.
error-in-file = { $name }: { $cause }
error-not-a-file = Das ist keine reguläre Datei.
error-not-text = Das ist eine Binärdatei, kein Text. Speichern Sie sie als reinen Text oder CSV.
    .compressed = Diese Datei ist komprimiert. Entpacken Sie sie, oder übergeben Sie sie per Pipe mit - als Namen: { $command } DATEI | dnscase …
    .workbook = Das ist eine Arbeitsmappe, die nur dnscase check --from liest. Speichern Sie sie als CSV.
    .old-office = Das ist eine Office-Datei im alten Format (.xls) oder mit Kennwort. Speichern Sie sie ohne Kennwort als .xlsx oder CSV.
    .pdf = Das ist eine PDF-Datei. Kopieren Sie ihren Text in eine Textdatei.
    .image = Das ist ein Bild, kein Text.
    .raw-zone = Das ist eine Zone im Raw-Format von BIND. Wandeln Sie sie mit named-compilezone -f raw -F text um.
error-unknown-type = „{ $text }“ ist kein Record-Typ, der sich testen lässt.
error-no-owner = Der Record gehört zu einem Owner-Namen, der sich nicht lesen ließ.
error-bad-generate = $GENERATE braucht einen Bereich wie 1-254, einen Owner-Namen, einen Typ und Daten, mit Modifikatoren wie ${"{"}0,3,d{"}"}.
error-too-many-generated = $GENERATE würde insgesamt mehr als { $limit } Records erzeugen. Testen Sie einen kleineren Bereich.
error-include-loop = „{ $text }“ bindet sich selbst ein. Entfernen Sie das $INCLUDE, das die Schleife schließt.
error-too-many-includes = $INCLUDE reicht tiefer als { $depth } Ebenen oder öffnet mehr als { $files } Dateien. Expandieren Sie die Datei zuerst, etwa mit named-compilezone.
error-zone-too-large = Mit allem, was sie einbindet und erzeugt, überschreitet die Zone die Grenze von { $megabytes } MB. Testen Sie sie in Teilen.
error-too-many-records = Die Zone hat mehr als { $limit } Records. Testen Sie sie in Teilen.
error-too-much-to-check = { $names } Namen an { $count ->
        [one] 1 Adresse
       *[other] { $count } Adressen
    } bräuchten zu viel Speicher: Namen mal Adressen darf höchstens { $limit } ergeben. Geben Sie jeweils einen Server an (--ns), oder testen Sie die Datei in Teilen.
error-too-much-to-share = { $names } Namen an { $count ->
        [one] 1 Adresse
       *[other] { $count } Adressen
    } ergäben einen Bericht, der zum Teilen zu groß ist: Namen mal Adressen darf höchstens { $limit } ergeben. Lassen Sie --share weg, und speichern Sie ihn mit --format json.
error-report-too-large = Der Bericht ist { $size } MB groß, und ein Relay speichert höchstens { $megabytes } MB. Speichern Sie ihn als Datei, oder prüfen Sie weniger Namen.
error-not-a-zone-file = Die meisten Zeilen sind unlesbar, also ist das keine Zonendatei. { $cause }
error-bad-export = Das ist kein JSON von Route 53: { $reason }.
error-truncated-export = Der Export ist unvollständig: Die Folgeseite fehlt in der Datei.
error-deleted-record = Die Änderung löscht diesen Record.
error-other-source = Das ist das Format von { $source }, das dnscase nicht liest. { $advice }
    .export = Eine Zonendatei erhalten Sie mit: { $command }
    .octodns = Eine Zonendatei erhalten Sie mit { $command } und einem Provider der Klasse octodns_bind.ZoneFileProvider.
    .host = Exportieren Sie eine Zonendatei bei Ihrem DNS-Anbieter, oder nutzen Sie einen Zonentransfer: { $command }
    .tinydns = Eine Zonendatei erhalten Sie von axfrdns: { $command }
    .hosts = Geben Sie die Namen in einer Hosts-Datei an, mit Zeilen wie: { $command }
error-not-a-list = Das ist das Format von { $source } und keine Liste von Domains. Geben Sie eine Datei mit einer Domain pro Zeile an.
error-unknown-structure = Diese Datei hat eine Struktur ({ $syntax }), die dnscase nicht versteht, daher wurde nichts gelesen. Als Liste eignet sich eine Domain pro Zeile, als Zone eine Zonendatei.
error-records-as-list = Das sind die Records einer Zone, keine Liste von Domains. Geben Sie sie als Zonendatei an: dnscase check DOMAIN --zone-file FILE
error-configuration-as-zone = Das ist die Konfiguration eines Nameservers, keine Zonendatei. Geben Sie sie als Liste an (--from), oder eine der Zonendateien, die sie nennt.
error-bad-configuration = Die Konfiguration ist an dieser Stelle unlesbar. Prüfen Sie sie mit named-checkconf, knotc conf-check oder nsd-checkconf.
error-configuration-too-deep = Die Includes sind tiefer als { $depth } verschachtelt oder öffnen mehr als { $files } Dateien. Suchen Sie nach einer Datei, die sich selbst einbindet.
error-include-not-followed = Das Include von „{ $text }“ wurde nicht ausgewertet. Geben Sie diese Datei einzeln an.
error-no-zones = Diese Konfiguration hat keine Zone, die der Server veröffentlicht.
error-bad-json = Das ist kein gültiges JSON: { $reason }.
error-unclear-field = Es ist unklar, welches Feld die Domains nennt. Wählen Sie mit --column: { $fields }
error-unknown-table = Das ist eine Tabelle von Records ohne eine für dnscase erkennbare Kopfzeile. Benennen Sie die Spalten in einer ersten Zeile, etwa Name, Type und Value.
error-bad-row = Die Zellen der Zeile passen nicht zur Kopfzeile.
error-bad-workbook = Die Arbeitsmappe lässt sich nicht lesen ({ $reason }). Speichern Sie sie neu oder als CSV.
error-workbook-too-large = Die Arbeitsmappe hat entpackt mehr als { $megabytes } MB oder { $cells } Zellen. Speichern Sie ihre Liste als CSV.
error-too-many-entries = Die Liste hat mehr als { $limit } Einträge. Teilen Sie sie auf, und geben Sie jeden Teil einzeln an.
error-empty-cell = Die Domain-Spalte ist in dieser Zeile leer.
error-extra-word = „{ $text }“ ist ein Argument zu viel. Geben Sie eine Domain oder --from DATEI an, einen Server als @SERVER und einen Typ als --name NAME/TYP.
error-unbalanced = Eine Klammer oder ein Anführungszeichen ist nicht geschlossen.
error-incomplete-record = Dem Record fehlen der Typ oder die Daten.
error-no-records = Die Datei enthält keine verwendbaren Records.
error-no-domains = In der Liste wurde keine Domain gefunden.
error-not-plain-list = Das ist weder eine einfache Liste von Domains noch ein Format, das dnscase kennt (siehe Zeile { $line }), daher wurde nichts gelesen. Geben Sie eine Domain pro Zeile an, oder eine Tabelle mit Kopfzeile.
error-no-failed-lookups = Dieses Log von Unbound nennt keine fehlgeschlagene Abfrage. Unbound schreibt sie mit log-servfail: yes.
error-log-as-zone = Das ist das Log eines Resolvers, keine Zonendatei. Geben Sie es als Liste an (--from).
error-not-tested = { $name } wurde nicht getestet, weil der Lauf vorher endete.
error-lone-word = „{ $text }“ sieht nicht wie eine Domain aus. Hängen Sie für eine Top-Level-Domain einen Punkt an.
error-ambiguous-column = Mehrere Spalten enthalten Domains: { $columns }. Behalten Sie eine, oder wählen Sie sie mit --column.
error-no-such-column = Die Liste hat keine Spalte „{ $text }“.
error-bad-report = Das ist kein Bericht von dnscase: { $reason }
error-not-json = Das ist kein dnscase-Bericht in JSON, dem einzigen Format, das sich wieder einlesen lässt. Speichern Sie die Prüfung mit --format json.
error-cut-short = Die Datei endet mitten in einem Bericht. Dieser und alle Einträge danach fehlen.
error-newer-report = Dieser Bericht hat das Format { $schema } und erfordert eine neuere Version von dnscase.
error-token-needed = Das Relay verlangt ein gültiges Token. Auf der Kommandozeile liest dnscase es aus DNSCASE_TOKEN.
error-relay-refused = Das Relay meldete { $status }: { $reason }
error-relay-unreachable = Das Relay unter { $url } ist nicht erreichbar ({ $reason }). Das sagt nichts über einen Nameserver aus.
error-not-a-relay = { $url } antwortet nicht wie ein dnscase-Relay.
error-cannot-send = Dieser Rechner kann keine Anfragen senden: { $reason }
error-relay-busy = Das Relay ist ausgelastet. Versuchen Sie es in einer Minute erneut.

unchecked-absent = Der Name existiert nicht
unchecked-bad-input = Die Zeile war nicht verwendbar
unchecked-not-tested = Der Eintrag wurde nicht getestet

## The command

command-heading-skipped = Zeile { $line } wurde als Titel oder Kopfzeile gelesen und übersprungen.
command-finding-servers = Die Nameserver von { $name } werden gesucht
command-progress = { $zone }: { $done } von { $total } Adressen fertig, { $sent } Anfragen
    .long = { $zone }: { $done } von { $total } Adressen fertig, { $sent } von etwa { $expected } Anfragen
command-interrupted = Abgebrochen. Fertige Zonen: { $count }.
command-resuming = Fortsetzung der früheren Ausgabe. Dort mit diesen Optionen abgeschlossene Einträge: { $done } von { $total }.
command-can-resume = Zum Fortsetzen führen Sie den Befehl erneut mit --resume und der Datei dieser Ausgabe aus, und schreiben Sie in eine andere Datei.
command-resume-into-itself = Die Ausgabe geht in dieselbe Datei. Schreiben Sie in eine andere.
command-only-in = { $name } steht nur in { $file } und wurde nicht verglichen.
command-not-shared = Der Bericht wurde nicht geteilt. { $cause }
command-no-common-zone = Die Berichte betreffen verschiedene Zonen.
command-delete-key = So löschen Sie den geteilten Bericht: { $command }

## The page

page-list-file = Liste von Domains
    .hint = Eine Text- oder CSV-Datei. Wählen Sie in Excel oder LibreOffice Datei, Speichern unter, CSV, oder kopieren Sie die Zellen und fügen Sie sie oben ein.
    .workbook = Die Seite kann keine Arbeitsmappe lesen. Wählen Sie in Excel oder LibreOffice Datei, Speichern unter, CSV, oder kopieren Sie die Zellen und fügen Sie sie oben ein.
page-column = Spalte
    .hint = Wo eine Tabelle ihre Domains hat, falls das unklar ist: eine Nummer ab 1, eine Überschrift oder ein JSON-Feld.
page-more-notes = Weitere ausgelassene Zeilen: { $count }.
