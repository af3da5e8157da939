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

headline-pass = { $zone } behandelt Groß-/Kleinschreibung korrekt
    .tally = { $count ->
        [one] Die einzige getestete Adresse antwortet mit und ohne Großbuchstaben gleich.
        [2] Beide getesteten Adressen antworten mit und ohne Großbuchstaben gleich.
       *[other] Alle { $total } getesteten Adressen antworten mit und ohne Großbuchstaben gleich.
    }
headline-warn = { $zone } sollte genauer untersucht werden
    .outage = { $zone } sollte genauer untersucht werden: Einige Abfragen scheitern, mit und ohne Großbuchstaben
    .tally = { $count ->
        [0] Die getesteten Adressen ({ $total }) haben bestanden, aber es kann weitere geben.
       *[other] Adressen mit Warnung oder ohne eindeutiges Ergebnis: { $count } von { $total }.
    }
headline-fail = { $zone } behandelt Groß-/Kleinschreibung falsch
    .tally = { $count ->
        [one] 1 von { $total } getesteten Nameserver-Adressen ist fehlerhaft.
       *[other] { $count } von { $total } getesteten Nameserver-Adressen sind fehlerhaft.
    }
headline-inconclusive = { $zone } ließ sich nicht beurteilen
    .tally = Von keiner Nameserver-Adresse kamen genug Antworten. Wie die Server Groß-/Kleinschreibung behandeln, ist daher unbekannt.
headline-outage = { $zone } behandelt Groß-/Kleinschreibung korrekt, hat aber eine andere Störung
headline-down = { $zone } ist nicht erreichbar: Keiner der Nameserver antwortet für die Domain
    .other = { $zone } lässt sich nicht auflösen, weil die Zone { $down } ausgefallen ist
    .unjudged = { $zone } ließ sich nicht beurteilen, weil kein Nameserver der Zone { $down } geantwortet hat
headline-unreached = Keine Verbindung zu { $servers }, daher ist über { $zone } nichts bekannt
headline-unfinished = Die Prüfung von { $zone } wurde vorzeitig abgebrochen
headline-unconfirmed = { $zone } soll Groß-/Kleinschreibung falsch behandeln, aber das Relay konnte das nicht bestätigen
headline-dependency = { $zone } hat fehlerfreie Nameserver, aber { $others } { $count ->
        [one] behandelt
       *[other] behandeln
    } Groß-/Kleinschreibung bei { $names } falsch
    .unsure = { $zone } hängt von { $others } ab, wo Groß-/Kleinschreibung bei { $names } falsch behandelt wird
    .both = { $zone } behandelt Groß-/Kleinschreibung falsch, ebenso { $others }
headline-given-servers = { $headline } (auf vom Absender gewählten Servern)
headline-other-start = { $headline } (ausgehend von Root-Servern oder einem Resolver nach Wahl des Absenders)
tally-faulty = In { $zone } { $count ->
        [one] ist 1
       *[other] sind { $count }
    } von { $total } getesteten Adressen fehlerhaft.
    .breaks = Das beeinträchtigt { $count ->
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
        [one] Die einzige Adresse von { $zone } selbst antwortet mit und ohne Großbuchstaben gleich.
       *[other] Die { $count } Adressen von { $zone } selbst antworten mit und ohne Großbuchstaben gleich.
    }
tally-no-service = Der Fehler zeigt sich bei anderen Abfragen als denen, die für Website, E-Mail und Zertifikate getestet wurden.
tally-doubtful = Die Abfragen hängen auch von { $zones } ab; dort gibt es eine Warnung oder kein eindeutiges Ergebnis.
tally-sound = { $count ->
        [one] Die andere beteiligte Zone hat ebenfalls bestanden.
       *[other] Die { $count } anderen beteiligten Zonen haben ebenfalls bestanden.
    }
tally-unsettled = { $count ->
        [one] 1 Abfrage blieb ohne eindeutiges Ergebnis.
       *[other] { $count } Abfragen blieben ohne eindeutiges Ergebnis.
    }
tally-skipped = { $count ->
        [one] 1 Adresse wurde übersprungen.
       *[other] { $count } Adressen wurden übersprungen.
    }
tally-stopped = Dieser Bericht enthält nur, was bis zum Abbruch der Prüfung nachgewiesen war.
advice-none = Sie müssen nichts ändern. Ist die Domain für manche Nutzer trotzdem nicht erreichbar, liegt es wahrscheinlich nicht an der Groß-/Kleinschreibung.
    .partial = An den getesteten Servern müssen Sie nichts ändern. Resolver fragen womöglich auch andere, daher ist die Groß-/Kleinschreibung als Ursache nicht ausgeschlossen.
scope-given = Nur die angegebenen Server wurden getestet.
    .followed = In der Zone selbst wurden nur die angegebenen Server getestet.
scope-not-followed = Aliase und Delegationen wurden nicht verfolgt. Andere beteiligte Zonen wurden daher nicht getestet.
scope-first-plan = Dieser Bericht stammt von einer älteren dnscase-Version, die weder Aliase noch Delegationen verfolgte. Andere beteiligte Zonen wurden daher nicht getestet.
scope-hints = Die Server wurden über private Root-Server gefunden ({ $servers }).
scope-resolver = Die Server wurden über den Resolver unter { $servers } gefunden.
checked-at = Geprüft am { $time }, mit Seed { $seed }.
confirmed-at = Das Relay hat den Fehler am { $time } mit eigenen Anfragen bestätigt.
text-more = --verbose zeigt jede Adresse und Abfrage.
summary = { $count ->
        [one] 1 Zone
       *[other] { $count } Zonen
    }: { $fail } fehlerhaft, { $warn } mit Warnung, { $inconclusive } unklar, { $pass } bestanden.
summary-unchecked = { $count ->
        [one] 1 Listeneintrag wurde nicht geprüft.
       *[other] { $count } Listeneinträge wurden nicht geprüft.
    }
summary-mixed = Für { $zone } gilt das schlechteste Ergebnis der zugehörigen Namen in der Liste
summary-dependency = { $zone } behandelt Groß-/Kleinschreibung falsch und beeinträchtigt Abfragen für { $count ->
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
state-outage = Gestört, aber nicht wegen Großbuchstaben.
    .listed = Gestört, aber nicht wegen Großbuchstaben: { $names }
state-case = Kann wegen Großbuchstaben bei manchen Nutzern ausfallen, auch wenn bei Ihnen alles funktioniert.
    .slower = Wegen Großbuchstaben bei manchen Nutzern langsamer.
    .anyone = Kann wegen Groß- und Kleinschreibung bei allen ausfallen, auch bei Ihnen.
    .no-one = Funktioniert derzeit, obwohl ein Server Großbuchstaben in einer seltenen Art von Anfrage falsch behandelt.
    .renewal-fails = Ausstellung und Verlängerung können scheitern: Let's Encrypt streut Großbuchstaben in die geprüften Namen ein.
    .renewal-slower = Die Verlängerung ist gefährdet: Let's Encrypt streut Großbuchstaben in Namen ein und muss Anfragen wiederholen.
    .renewal-survives = Die Verlängerung sollte trotzdem gelingen: Let's Encrypt kommt ohne die Abfragen aus, die an Großbuchstaben scheitern.
    .listed = Betrifft: { $names }
cover = Getestet für { $names }: { $lookups }.
    .implicit-mx = Ohne MX-Record gingen E-Mails an die Adresse von { $name } selbst.
    .no-mx = { $name } hat weder einen MX-Record noch eine Adresse, daher sind E-Mails dorthin nicht zustellbar.
    .null-mx = Laut seinem MX-Record nimmt { $name } keine E-Mails an.
    .spf-terms = SPF-Terme, die von der Nachricht abhängen oder nach der zehnten Abfrage stehen, wurden nicht verfolgt.
    .no-key = Nicht getestet: DKIM, sofern Sie Ihren Schlüssel nicht angeben, und der Reverse-Name des Absenders.
    .other-keys = Nicht getestet: weitere DKIM-Schlüssel, sofern Sie sie nicht angeben, und der Reverse-Name des Absenders.
    .no-caa = Kein CAA-Record beschränkt, wer für { $name } ausstellen darf.
    .no-caa-at-all = Kein CAA-Record beschränkt, wer ausstellen darf.
    .no-challenge = Derzeit ist keine Challenge veröffentlicht, daher ließe sich ein Fehler darin nicht erkennen.
    .disagreement = Die Server antworten für { $name } unterschiedlich. Bis sie übereinstimmen, kann die Validierung scheitern.
cover-caa = { $who ->
        [any] Laut CAA bei { $name } darf jede Zertifizierungsstelle ausstellen.
        [none] Laut CAA bei { $name } darf keine Zertifizierungsstelle ausstellen.
       *[some] Laut CAA bei { $name } darf nur { $issuers } ausstellen, auch Wildcards.
    }
    .host = { $who ->
        [any] Laut CAA bei { $name } darf für einen Host jede Zertifizierungsstelle ausstellen.
        [none] Laut CAA bei { $name } darf für einen Host keine Zertifizierungsstelle ausstellen.
       *[some] Laut CAA bei { $name } darf für einen Host nur { $issuers } ausstellen.
    }
    .wildcard = { $who ->
        [any] Für eine Wildcard darf es jede.
        [none] Für eine Wildcard darf es keine.
       *[some] Für eine Wildcard darf es nur { $issuers }.
    }
cover-limits = Der Inhalt von Richtlinien wurde nicht bewertet, und kein Web- oder Mailserver wurde kontaktiert. Andere Fehler finden DNSViz, Zonemaster oder Let's Debug.
outages = Störungen mit anderer Ursache
outage-silence = Kein Nameserver antwortet für { $lookups }. Bitten Sie den Betreiber zu klären, wo diese Anfragen verloren gehen.
outage-error = Die Nameserver liefern für { $lookups } nur Fehler. Bitten Sie den Betreiber, das zu beheben.
outage-bad-signature = Die DNSSEC-Signaturen für { $lookups } sind ungültig, daher verwerfen viele Resolver die Antworten. Lassen Sie die Zone neu signieren.
outage-stale-ds = Der DS-Record von { $zone } passt zu keinem Schlüssel, der die Zone signiert, daher verwerfen validierende Resolver { $lookups }. Ersetzen oder entfernen Sie den DS-Record beim Registrar oder in der übergeordneten Zone.
outage-no-keys = { $zone } hat einen DS-Record, liefert aber keine DNSSEC-Schlüssel, wie oft nach einem Umzug. Daher verwerfen validierende Resolver { $lookups }. Entfernen Sie den DS-Record beim Registrar oder in der übergeordneten Zone, oder lassen Sie die Zone signieren und ersetzen Sie ihn.
outage-expired = Die DNSSEC-Signaturen von { $zone } sind abgelaufen oder noch nicht gültig, daher verwerfen validierende Resolver { $lookups }. Lassen Sie die Zone neu signieren und die Uhr des signierenden Servers prüfen.
outage-caa-forbids = Die Records von { $lookups } erlauben keiner Zertifizierungsstelle die Ausstellung. Ergänzen Sie einen „issue“-Record, der Ihre nennt.
outage-caa-critical = Die Records von { $lookups } enthalten ein kritisches Tag, das Let's Encrypt nicht kennt, daher stellt es nichts aus. Entfernen Sie diesen Record oder setzen Sie seine Flags auf 0.
outage-no-spf-policy = Ein SPF-include oder -redirect führt zu { $lookups }, wo es keinen SPF-Record gibt. Empfänger werten das als Fehler der ganzen Richtlinie. Korrigieren oder entfernen Sie den Term.
outage-no-sts-host = MTA-STS ist angekündigt, aber sein Host hat keine Adresse: { $lookups }. Absender können die Richtlinie nicht abrufen. Ergänzen Sie die Adresse oder entfernen Sie den _mta-sts-Record.
outage-dangling = Ein Alias führt von { $lookups } zu einem Namen, der nicht existiert. Korrigieren oder entfernen Sie den Alias.
outage-loop = Die Aliase von { $lookups } bilden eine Schleife. Geben Sie einem dieser Namen eigene Records.
outage-absent = Die Mailserver haben keine Adresse: { $lookups }. Korrigieren Sie die MX-Records oder ergänzen Sie die Adressen.
outage-caa = Let's Encrypt und andere Zertifizierungsstellen stellen keine Zertifikate aus, solange die CAA-Abfrage unbeantwortet bleibt. Eine leere Antwort genügt.

## Paths

paths = Auflösungspfad jeder Abfrage
    .hint = Ein Resolver fragt diese Zonen der Reihe nach. Ein Name funktioniert nur, wenn jede davon Groß-/Kleinschreibung richtig behandelt.
    .breaks = Scheitert hier
    .proof = Beleg ansehen
    .checked = die geprüfte Zone
    .more-servers = und { $count } weitere
    .more = { $count ->
        [one] 1 weiterer Pfad ist nicht dargestellt.
       *[other] { $count } weitere Pfade sind nicht dargestellt.
    } Der JSON-Bericht enthält alle.
    .addresses = { $count ->
        [one] 1 Adresse
       *[other] { $count } Adressen
    }
    .others = Weitere Pfade ({ $count })
lookups-tested = Getestete Abfragen ({ $count })
lookups-unsettled = Abfragen ohne eindeutiges Ergebnis ({ $count })
lookups-not-followed = Abfragen in anderen Zonen, nicht getestet ({ $count })
lookups-more = und { $count ->
        [one] 1 weitere Abfrage
       *[other] { $count } weitere Abfragen
    }
dependencies = Weitere beteiligte Zonen
    .hint = Dort wurde nur getestet, was für diese Abfragen nötig ist.
    .at-fault = Fehlerhaft: { $zones }
    .sound = Fehlerfreie Zonen ({ $count })

link-alias = Alias
    .reached = Ein Alias führt zu { $name }
link-dname = DNAME
    .reached = Ein DNAME führt zu { $name }
link-delegation = Delegation
    .reached = Eine Delegation führt für { $name } hierher
link-parent = übergeordnet
    .reached = Sie verweist Resolver für { $name } weiter
link-nameserver = Nameserver
    .reached = Sie enthält den Nameserver { $name }
link-mail = Mailserver
    .policy = für E-Mail
    .reached = Sie enthält { $name }, das für E-Mail nötig ist
link-service = Zielhost
    .reached = Sie enthält { $name }, das Ziel eines SRV-, HTTPS- oder SVCB-Records

end-answered = beantwortet
end-absent = der Name existiert nicht
end-unanswered = keine Antwort
end-loop = die Aliase bilden eine Schleife
end-not-followed = führt in eine andere Zone, nicht verfolgt
end-unreached = kein Server hat weiterverwiesen
end-alias-limit = zu viele Aliase, Rest nicht getestet
end-target-limit = zu viele Ziele, Rest nicht getestet
end-zone-limit = zu viele Zonen, Rest nicht getestet
end-query-limit = zu viele Anfragen, Rest nicht getestet

## Who is hurt

resolver-unbound = Unbound mit 0x20
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS (laut Dokumentation)
resolver-non-randomising = Resolver ohne 0x20
effect-works = funktioniert
    .until-capitals = funktioniert, bis ein Client Großbuchstaben sendet
effect-slower = langsamer
effect-wrong-answer = falsche Antwort
effect-fails = scheitert
contact = Ändern kann das nur, wer die Nameserver von { $zone } ({ $names }) betreibt.
    .mailbox = Die Zone nennt { $mailbox } als Kontakt.
    .provider = Ihr eigener Alias zeigt auf { $zone }. Schreiben Sie daher zuerst diesem Anbieter.
exemption = Wenn Sie einen Resolver betreiben, richten Sie bis zur Behebung eine Ausnahme für die Zone ein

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
proof-bytes = Rohdaten von Anfrage und Antwort
change-new = Neu
change-worse = Verschlechtert
change-fixed = Behoben
change-unchanged = Unverändert
change-not-retested = Nicht erneut getestet
change-none = Keine der beiden Prüfungen ergab eine Warnung oder einen Fehler.

provider-hello = Guten Tag,
provider-fail = die Nameserver für { $zone } behandeln Großbuchstaben in DNS-Anfragen falsch.
provider-dependency = unsere Domain { $zone } hängt von Ihrer Zone { $other } ab, deren Nameserver Großbuchstaben in DNS-Anfragen falsch behandeln.
    .indirect = unsere Domain { $zone } verweist auf Ihre Zone { $provider }. Von dort geht es weiter zu { $other }, deren Nameserver Großbuchstaben in DNS-Anfragen falsch behandeln.
provider-mixing = Große Resolver, darunter Google Public DNS, mischen in den abgefragten Namen Groß- und Kleinbuchstaben.
provider-harm = Bei einem Teil unserer Nutzer können diese Abfragen scheitern: { $lookups }.
    .slower = Bei einem Teil unserer Nutzer dauern diese Abfragen länger: { $lookups }.
    .anyone = Diese Abfragen können bei allen scheitern, auch in Kleinbuchstaben: { $lookups }.
    .no-one = Unsere Nutzer sind derzeit nicht betroffen, da der Fehler nur bei einer seltenen Art von Anfragen auftritt.
provider-ask = Könnten Sie sich das ansehen? Die dig-Befehle unten zeigen den Fehler.
provider-down = die Zone { $other } ist ausgefallen: Am { $time } hat keiner ihrer Nameserver für sie geantwortet. Könnten Sie sich das ansehen?
    .some = am { $time } haben einige Nameserver von { $other } nicht für die Zone geantwortet, andere dagegen schon. Könnten Sie sich das ansehen?
provider-doubt = wir haben getestet, wie die Nameserver für { $zone } Großbuchstaben in DNS-Anfragen behandeln. Dabei ist Folgendes aufgefallen. Könnten Sie sich das ansehen?
provider-context = Das Mischen von Groß- und Kleinbuchstaben ist als 0x20 bekannt. Folgendes haben wir am { $time } beobachtet.
provider-link = Der vollständige Bericht mit den Paketen: { $url }
provider-thanks = Vielen Dank.
