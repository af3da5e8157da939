language-name = Deutsch

## Verdicts

verdict-pass = Bestanden
verdict-warn = Warnung
verdict-fail = Fehler
verdict-inconclusive = Unklar
verdict-skipped = Übersprungen
verdict-info = Hinweis
verdict-unchecked = Nicht geprüft
verdict-running = Läuft

headline-pass = { $zone } behandelt Groß- und Kleinschreibung korrekt
    .tally = { $count ->
        [one] Die eine getestete Adresse antwortet mit und ohne Großbuchstaben gleich.
        [2] Beide getesteten Adressen antworten mit und ohne Großbuchstaben gleich.
       *[other] Alle { $total } getesteten Adressen antworten mit und ohne Großbuchstaben gleich.
    }
headline-warn = { $zone } hat keinen nachgewiesenen Fehler bei Abfragen, braucht aber einen genaueren Blick
    .tally = { $count ->
        [0] Die getesteten Adressen ({ $total }) haben bestanden, aber es kann weitere geben.
       *[other] Adressen mit Warnung oder ohne mögliche Beurteilung: { $count } von { $total }.
    }
headline-fail = { $zone } behandelt Groß- und Kleinschreibung falsch
    .tally = { $count ->
        [one] 1 von { $total } getesteten Nameserver-Adressen ist fehlerhaft.
       *[other] { $count } von { $total } getesteten Nameserver-Adressen sind fehlerhaft.
    }
headline-inconclusive = { $zone } ließ sich nicht beurteilen
    .tally = Keine Nameserver-Adresse gab genug Antworten. Wie sie Groß- und Kleinschreibung behandeln, ist daher unbekannt.
headline-outage = { $zone } behandelt Groß- und Kleinschreibung korrekt, aber etwas anderes ist defekt
headline-down = { $zone } ist ausgefallen: Kein Nameserver antwortet dafür
headline-unfinished = Die Prüfung von { $zone } wurde vorzeitig abgebrochen
headline-dependency = { $zone } hat fehlerfreie Nameserver, aber { $others } { $count ->
        [one] behandelt
       *[other] behandeln
    } Groß- und Kleinschreibung bei { $names } falsch
    .unsure = { $zone } hängt von { $others } ab, wo Groß- und Kleinschreibung bei { $names } falsch behandelt wird
    .both = { $zone } behandelt Groß- und Kleinschreibung falsch, ebenso { $others }
headline-given-servers = { $headline } (auf vom Absender gewählten Servern)
headline-other-start = { $headline } (ausgehend von einer Root oder einem Resolver nach Wahl des Absenders)
tally-faulty = In { $zone } { $count ->
        [one] ist 1
       *[other] sind { $count }
    } von { $total } getesteten Adressen fehlerhaft.
    .breaks = Das stört { $count ->
        [one] 1 Abfrage
       *[other] { $count } Abfragen
    }: { $lookups }.
    .nameserver = Resolver brauchen diese, um die Nameserver von { $zone } zu finden; daher ist dort jeder Name betroffen.
tally-more-faulty = { $count ->
        [one] 1 weitere Zone ist fehlerhaft.
       *[other] { $count } weitere Zonen sind fehlerhaft.
    }
tally-own = In { $zone } selbst: { $tally }
    .sound = { $count ->
        [one] Die eine Adresse von { $zone } selbst antwortet mit und ohne Großbuchstaben gleich.
       *[other] Die { $count } Adressen von { $zone } selbst antworten mit und ohne Großbuchstaben gleich.
    }
tally-doubtful = Die Abfragen brauchen auch { $zones }; dort gibt es eine Warnung, oder es war keine Beurteilung möglich.
tally-sound = { $count ->
        [one] Die andere Zone, die die Abfragen brauchen, hat ebenfalls bestanden.
       *[other] Die { $count } anderen Zonen, die die Abfragen brauchen, haben ebenfalls bestanden.
    }
tally-unsettled = { $count ->
        [one] 1 Abfrage blieb ungeklärt.
       *[other] { $count } Abfragen blieben ungeklärt.
    }
tally-skipped = { $count ->
        [one] 1 Adresse wurde übersprungen.
       *[other] { $count } Adressen wurden übersprungen.
    }
scope-given = Nur die angegebenen Server wurden getestet.
    .followed = In der Zone selbst wurden nur die angegebenen Server getestet.
scope-not-followed = Aliasse und Delegationen wurden nicht verfolgt. Andere Zonen, die die Abfragen brauchen, wurden daher nicht getestet.
scope-first-plan = Dieser Bericht stammt von einem älteren dnscase. Es verfolgte weder Aliasse noch Delegationen; andere Zonen, die die Abfragen brauchen, wurden daher nicht getestet.
scope-hints = Die Server wurden über eine private Root gefunden ({ $servers }).
scope-resolver = Die Server wurden über den Resolver unter { $servers } gefunden.
checked-at = Geprüft am { $time }, mit Seed { $seed }.
text-more = --verbose zeigt jede Adresse und Abfrage.
summary = { $count ->
        [one] 1 Zone
       *[other] { $count } Zonen
    }: { $fail } fehlerhaft, { $warn } mit Warnung, { $inconclusive } unklar, { $pass } bestanden.
summary-unchecked = { $count ->
        [one] 1 Eintrag wurde nicht geprüft.
       *[other] { $count } Einträge wurden nicht geprüft.
    }
summary-mixed = { $zone } erhält das schlechteste Ergebnis ihrer Namen in der Liste
summary-dependency = { $zone } behandelt Groß- und Kleinschreibung falsch und stört Abfragen von { $count ->
        [one] 1 Zone
       *[other] { $count } Zonen
    } der Liste
headline-host = { $host } (Zone { $zone })

## Services

service-web = Website
service-mail = E-Mail
service-certificates = Zertifikate
state-ok = Kein Problem gefunden.
state-none = Für diesen Namen nicht eingerichtet.
state-untested = Nicht vollständig getestet.
state-outage = Gestört, und nicht wegen Großbuchstaben.
    .listed = Gestört, nicht durch die Schreibung: { $names }
state-case = Kann wegen Großbuchstaben für manche ausfallen, während es bei Ihnen geht.
    .slower = Wegen Großbuchstaben für manche langsamer.
    .renewal-fails = Ausstellung und Erneuerung können scheitern: Let’s Encrypt fragt mit Großbuchstaben.
    .renewal-slower = Die Erneuerung ist gefährdet: Let’s Encrypt muss wegen Großbuchstaben neu fragen.
    .forwarder = Kann für Clients dieses Forwarders ausfallen, die Großbuchstaben verwenden.
    .listed = Betrifft: { $names }
outages = Unabhängig von Groß- und Kleinschreibung
outage-silence = Kein Nameserver antwortet für { $lookups }. Bitten Sie den Betreiber zu klären, was diese Anfragen verwirft.
outage-error = Die Nameserver liefern für { $lookups } nur Fehler. Bitten Sie den Betreiber, diese Anfragen zu beantworten.
outage-bad-signature = Die DNSSEC-Signaturen für { $lookups } sind ungültig, daher verwerfen viele Resolver die Antworten. Lassen Sie die Zone neu signieren.
outage-dangling = Ein Alias führt von { $lookups } zu einem Namen, der nicht existiert. Korrigieren oder entfernen Sie den Alias.
outage-loop = Die Aliase von { $lookups } führen im Kreis. Geben Sie einem dieser Namen eigene Einträge.
outage-absent = Die Mailserver haben keine Adresse: { $lookups }. Korrigieren Sie die MX-Einträge oder ergänzen Sie die Adressen.
outage-caa = Let’s Encrypt und andere Zertifizierungsstellen stellen nichts aus, solange CAA keine Antwort erhält. Eine leere genügt.

## Paths

paths = Der Weg jeder Abfrage
    .hint = Ein Resolver fragt diese Zonen der Reihe nach. Ein Name funktioniert nur, wenn jede davon Groß- und Kleinschreibung richtig behandelt.
    .breaks = Scheitert hier
    .proof = Beleg ansehen
    .checked = die geprüfte Zone
    .more-servers = und { $count } weitere
    .more = { $count ->
        [one] 1 weiterer Weg ist nicht dargestellt.
       *[other] { $count } weitere Wege sind nicht dargestellt.
    } Der JSON-Bericht enthält alle.
    .addresses = { $count ->
        [one] 1 Adresse
       *[other] { $count } Adressen
    }
    .others = Weitere Wege ({ $count })
lookups-tested = Getestete Abfragen ({ $count })
lookups-unsettled = Geplante, aber ungeklärte Abfragen ({ $count })
lookups-not-followed = Abfragen in anderen Zonen, nicht getestet ({ $count })
lookups-more = und { $count ->
        [one] 1 weitere Abfrage
       *[other] { $count } weitere Abfragen
    }
dependencies = Andere Zonen auf dem Weg
    .hint = Jede wurde nur nach dem gefragt, was diese Abfragen brauchen.
    .at-fault = Fehlerhaft: { $zones }
    .sound = Bestandene Zonen ({ $count })

link-alias = Alias
    .reached = Ein Alias führt zu { $name }
link-dname = DNAME
    .reached = Ein DNAME führt zu { $name }
link-delegation = Delegation
    .reached = Eine Delegation führt für { $name } hierher
link-parent = Elternzone
    .reached = Sie verweist Resolver für { $name } weiter
link-nameserver = Nameserver
    .reached = Sie enthält den Nameserver { $name }
link-mail = Mailserver
    .reached = Sie enthält den Mailserver { $name }
link-service = Dienst-Host
    .reached = Sie enthält { $name }, das Ziel eines SRV-, HTTPS- oder SVCB-Records

end-answered = beantwortet
end-absent = der Name existiert nicht
end-unanswered = keine Antwort
end-loop = die Aliasse bilden eine Schleife
end-not-followed = führt in eine andere Zone, nicht verfolgt
end-unreached = kein Server nannte den weiteren Weg
end-alias-limit = zu viele Aliasse, Rest nicht getestet
end-target-limit = zu viele Ziele, Rest nicht getestet
end-zone-limit = zu viele Zonen, Rest nicht getestet
end-query-limit = zu viele Anfragen, Rest nicht getestet

## Who is hurt

resolver-unbound = Unbound mit 0x20
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS (laut Google)
resolver-non-randomising = Resolver ohne zufällige Schreibweise
effect-works = funktioniert
effect-slower = langsamer
effect-wrong-answer = falsche Antwort
effect-fails = scheitert
contact = Ändern kann das nur, wer die Nameserver von { $zone } ({ $names }) betreibt.
    .mailbox = Die Zone nennt { $mailbox } als Kontakt.
    .provider = Ihr eigener Alias zeigt auf { $zone }. Schreiben Sie daher zuerst diesem Anbieter.
contact-forwarder = Dieser Server leitet Anfragen weiter, der Fehler kann also beim Upstream liegen. Prüfen Sie jeden Upstream-Server ebenso. Bestehen sie, liegt er bei diesem Server.
exemption = Wenn Sie einen Resolver betreiben, nehmen Sie die Zone bis zur Behebung aus

## Reports

column-server = Nameserver
column-address = Adresse
column-verdict = Ergebnis
column-zone = Zone
column-zones = Zonen
label-where = Wo
label-hurt = Wer betroffen ist
label-rule = Die Regel
label-cause = Wahrscheinliche Ursache
label-fix = Was zu tun ist
label-zonemaster = Zonemaster-Tag
label-link = Link
notes = Hinweise
proof-sent = Gesendet
proof-returned = Erhalten
proof-works = Funktioniert
proof-fails = Scheitert
proof-name = Der Name
proof-twin = Ein anderer Name
proof-no-reply = Es kam keine Antwort.
proof-bytes = Bytes der Anfrage und der Antwort
change-new = Neu
change-worse = Schlimmer
change-fixed = Behoben
change-unchanged = Unverändert
change-not-retested = Nicht erneut getestet
change-none = Keine der beiden Prüfungen hat eine Warnung oder einen Fehler.

provider-hello = Guten Tag,
provider-fail = die Nameserver für { $zone } behandeln Großbuchstaben in DNS-Anfragen falsch. Große Resolver, darunter Google Public DNS, mischen in den abgefragten Namen Groß- und Kleinbuchstaben, sodass ein Teil unserer Nutzer betroffen ist. Könnten Sie sich das ansehen? Die dig-Befehle unten zeigen den Fehler.
provider-dependency = unsere Domain { $zone } hängt von Ihrer Zone { $other } ab, deren Nameserver Großbuchstaben in DNS-Anfragen falsch behandeln. Große Resolver, darunter Google Public DNS, mischen in den abgefragten Namen Groß- und Kleinbuchstaben. Für einen Teil unserer Nutzer stört das diese Abfragen: { $lookups }. Könnten Sie sich das ansehen? Die dig-Befehle unten zeigen den Fehler.
provider-doubt = ein Test, wie die Nameserver für { $zone } Großbuchstaben in DNS-Anfragen behandeln, ergab Folgendes. Könnten Sie sich das ansehen?
provider-context = Diese Mischung der Schreibung ist als 0x20 bekannt. Folgendes haben wir am { $time } beobachtet.
provider-link = Der vollständige Bericht mit den Paketen: { $url }
provider-thanks = Vielen Dank.
