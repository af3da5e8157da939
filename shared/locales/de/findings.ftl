## Checks

check-question-echo = Die Frage kommt so zurück, wie sie gesendet wurde
    .short = Echo
    .rule = Eine Antwort muss die Frage Oktett für Oktett wiederholen. Resolver, die Groß- und Kleinbuchstaben zufällig mischen, halten jede andere Antwort für gefälscht (RFC 5452, Abschnitt 9.1; NAMESERVER08).
check-lookup = Jede Schreibweise erhält dieselbe Antwort
    .short = Abfrage
    .rule = Namen werden ohne Rücksicht auf Groß- und Kleinschreibung verglichen (RFC 1034, Abschnitt 3.1; RFC 4343, Abschnitt 3).
check-dnssec = Signaturen und Nichtexistenzbeweise gelten in jeder Schreibweise
    .short = DNSSEC
    .rule = DNSSEC signiert und hasht die kleingeschriebene Form eines Namens, sodass ein Beweis für jede Schreibweise gilt (RFC 4034, Abschnitt 6.2; RFC 5155, Abschnitt 5).
check-octet-folding = Nur die Buchstaben A bis Z werden angeglichen
    .short = Nur A–Z
    .rule = A bis Z sind gleich a bis z. Keine anderen zwei Oktette sind gleich (RFC 4343, Abschnitt 3).
check-class-ch = Die Regel gilt auch in der Klasse CH
    .short = CH
    .rule = In jeder Klasse passen Namen in jeder Schreibweise (RFC 4343, Abschnitt 3.4).
check-coverage = Jede geplante Abfrage wurde getestet
    .rule = „Bestanden“ gilt nur für die Abfragen, die auf jedem Server ihres Weges geklärt wurden.
check-zone-file = Die Zonendatei wird ausgeliefert
    .rule = Die Namen der Datei werden so getestet, wie der Server sie führt. In TXT-Daten gehört die Schreibweise zum Inhalt (RFC 4343, Abschnitt 3).
check-stored-spelling = Schreibweisen in der Zonendatei
    .rule = Ein Server darf jede Schreibweise eines Namens behalten, doch Owner-Namen, die sich nur in Groß- und Kleinschreibung unterscheiden, sind ein Name (RFC 4343, Abschnitt 4.2).
check-answer-case = Schreibweise in Antworten
    .rule = Außerhalb der Frage darf eine Antwort Namen beliebig groß- oder kleinschreiben (RFC 4343, Abschnitt 4).
check-availability = Der Server lässt sich testen
    .rule = Ein Server wird nach jeder Frage beurteilt, die er in irgendeiner Schreibweise beantwortet.
check-delegation = Die Server lassen sich finden
    .rule = Die Server sind alle Adressen aller NS-Namen, die die Elternzone oder die Zone nennt.
case-NAMESERVER08 = NAMESERVER08 von Zonemaster: Die Antwort wiederholt eine gemischt geschriebene Frage genau
case-NAMESERVER09 = NAMESERVER09 von Zonemaster: Zwei gemischte Schreibweisen erhalten dieselbe Antwort
case-RFC1034-3-1 = TAHI-Testfall zu RFC 1034, Abschnitt 3.1: Ein großgeschriebenes erstes Label erhält dieselben Adressen

## Findings: the echo

echo-example = Gefragt nach { $sent } ({ $type }), antwortete er zu { $returned }.
finding-echo-rewritten = Der Server ändert beim Antworten die Groß- und Kleinschreibung der Frage. { echo-example } Das geschah in { $wrong } von { $total } Antworten.
    .title = Die Frage kommt in anderer Schreibweise zurück
    .cause = { $change ->
        [other] Der Server oder ein Proxy oder eine Firewall davor schreibt einzelne Buchstaben der Frage um.
       *[lower] Die Antwort wird aus einer kleingeschriebenen Kopie des Namens gebaut: von der Anwendung, einem Cache oder einem Proxy oder einer Firewall davor.
    }
    .fix = Übernehmen Sie die Frage unverändert aus der Anfrage in die Antwort, und gleichen Sie die Schreibweise nur für die Suche an. Tut der Server das schon, schalten Sie die DNS-Inspektion der Geräte davor ab.
finding-echo-rewritten-in-scope = Der Server ändert die Groß- und Kleinschreibung der Frage, aber nur { $scope ->
        [tcp] über TCP
        [udp] über UDP
        [referral] bei Verweisen auf eine andere Zone
        [nxdomain] bei Namen, die nicht existieren
        [negative] bei Antworten ohne Einträge
        [positive] bei Antworten mit Einträgen
        [nodata] bei Namen ohne Einträge dieses Typs
        [no-edns] bei Anfragen ohne EDNS
        [edns] bei Anfragen mit EDNS
        [dnssec-ok] bei Anfragen, die DNSSEC anfordern
        [feature] bei Anfragen mit { $feature }
       *[type] beim Typ { $type }
    }. { echo-example } Das geschah in { $wrong } von { $total } Antworten.
    .title = Manche Arten von Antworten ändern die Schreibweise der Frage
    .cause = Ein Codepfad der Anwendung oder ein Proxy, der nur diese Anfragen bearbeitet, baut die Frage neu auf.
    .fix = Finden Sie den Code oder das Gerät für diese Anfragen, und sorgen Sie dafür, dass die Frage unverändert aus der Anfrage übernommen wird.
finding-echo-rewritten-sometimes = Der Server änderte die Groß- und Kleinschreibung der Frage in { $wrong } von { $total } Antworten, ohne erkennbares Muster. { echo-example }
    .title = Die Frage kommt manchmal in anderer Schreibweise zurück
    .cause = Die Antworten zeigen den Grund nicht. Stehen mehrere Maschinen hinter dieser Adresse, weicht vielleicht eine ab.
    .fix = Testen Sie jede Maschine hinter dieser Adresse einzeln, und korrigieren Sie die, welche die Frage umschreibt.
finding-echo-replayed = Der Server antwortete mit der Schreibweise einer anderen Anfrage. { echo-example } Das geschah in { $wrong } von { $total } Antworten.
    .title = Eine Antwort trägt die Schreibweise einer anderen Anfrage
    .cause = { $sign ->
        [in-flight] Gleichzeitig laufende Anfragen nach einem Namen werden zusammengefasst und erhalten alle dieselbe Antwort, nur mit anderer ID. Manche Versionen von dnsmasq tun das.
       *[cache] Ein Paket-Cache verwendet eine ganze Antwort wieder und ändert nur ihre ID.
    }
    .fix = { $sign ->
        [in-flight] Der Server muss in jede Antwort den Question-Abschnitt der jeweiligen Anfrage schreiben; oder aktualisieren Sie ihn. Keine Einstellung seines Caches hilft.
       *[cache] Lassen Sie den Cache die Frage der jeweiligen Anfrage in die Antwort schreiben, oder schalten Sie ihn ab.
    }
finding-echo-rewritten-in-ch = In der Klasse CH ändert der Server die Groß- und Kleinschreibung der Frage. { echo-example } Keine Abfrage in Ihrer Zone nutzt diese Klasse.
    .title = In der Klasse CH kommt die Frage anders geschrieben zurück
    .cause = Die Anwendung baut Antworten über sich selbst, etwa zu ihrer Version, in einem eigenen Codepfad.
    .fix = Lassen Sie diesen Codepfad die Frage unverändert aus der Anfrage übernehmen.
finding-echo-missing = Gefragt nach { $sent } ({ $type }), antwortete der Server ganz ohne Frage. Ein Resolver kann die Antwort daher keiner Anfrage zuordnen.
    .title = Die Antwort enthält keine Frage
    .cause = Die Anwendung oder ein Proxy lässt den Question-Abschnitt weg.
    .fix = Übernehmen Sie die Frage aus der Anfrage in jede Antwort.

## Findings: lookups

# In the accusative, after "erhält".
symptom = { $symptom ->
        [silence] keine Antwort
        [truncation] eine abgeschnittene Antwort und keine Antwort über TCP
        [unreadable] eine unlesbare Antwort
        [other-question] eine Antwort auf eine andere Frage
        [error] den Fehler { $rcode }
        [no-name] „Name existiert nicht“ (NXDOMAIN)
        [no-records] eine leere Antwort
        [not-authoritative] eine nicht autoritative Antwort
        [self-alias] einen Alias auf sich selbst
        [fixed-data] jedes Mal dieselben anderen Einträge
        [wrong-referral] einen Verweis auf andere Server
        [other-glue] einen Verweis mit fehlenden oder anderen Glue-Einträgen
        [other-ds] einen Verweis mit fehlenden oder anderen DS-Einträgen
        [misordered-denial] einen rückwärts zeigenden NSEC-Eintrag ohne Beweiskraft
        [wrong-denial] einen DNSSEC-Nichtexistenzbeweis, der die Antwort nicht belegt
        [missing-denial] keinen DNSSEC-Beweis der Nichtexistenz
        [bad-signature] eine ungültige DNSSEC-Signatur
        [missing-signature] keine DNSSEC-Signatur
        [expired] eine DNSSEC-Signatur außerhalb ihrer Gültigkeitsdauer
       *[other-data] andere Einträge
    }
difference = { $works } ({ $type }) erhält eine korrekte Antwort, aber { $fails } erhält { symptom }.
same-name = { $made-up ->
        [name] Beide Namen wurden für den Test erfunden, damit kein Cache sie kennt, und müssen gleich behandelt werden.
        [type] Es ist derselbe Name. Gefragt wurde jeweils nach einem für den Test erfundenen Typ, damit kein Cache ihn kennt.
       *[none] Es ist derselbe Name.
    }
trials = Der Unterschied bestand in { $against } von { $pairs } Wiederholungen.{ $count ->
        [0] {""}
       *[other] {" "}Ebenfalls betroffen: { $others }.
    }
doubt = Das trat in { $against } von { $pairs } Wiederholungen erneut auf, was einen Fehler weder beweist noch ausschließt.
detail-got = Der erste erhielt { $usual }, der zweite { $got }.
detail-trigger = { $trigger ->
        [anywhere] Ein Großbuchstabe an beliebiger Stelle des Namens löst es aus.
        [host] Nur Großbuchstaben vor dem Zonennamen lösen es aus.
        [zone] Nur Großbuchstaben im Zonennamen lösen es aus.
        [label] Nur Großbuchstaben im Label „{ $place }“ lösen es aus.
        [letter] Nur der Großbuchstabe { $place } löst es aus; betroffen sind also nur manche Schreibweisen.
        [first-letter] Nur ein großer Anfangsbuchstabe löst es aus; betroffen ist also die Hälfte aller Schreibweisen.
        [sometimes] Es tritt nur zeitweise auf, selbst bei derselben Schreibweise.
       *[some] Nur manche Schreibweisen mit Großbuchstaben sind betroffen.
    }
detail-only = { $only ->
        [tcp] Es zeigt sich nur über TCP, betrifft also nur Antworten, die für UDP zu groß sind.
        [udp] Es zeigt sich nur über UDP.
        [no-edns] Es zeigt sich nur bei Anfragen ohne EDNS, die Resolver nur an Server ohne EDNS senden.
        [edns] Es zeigt sich nur bei Anfragen mit EDNS.
        [dnssec-ok] Es zeigt sich nur bei Anfragen, die DNSSEC anfordern.
        [feature] Es zeigt sich nur bei Anfragen mit { $feature }, betrifft also nur Resolver, die das senden.
       *[type] Es zeigt sich nur beim Typ { $type }.
    }
detail-fallback = Unbound fragt dann die Server der Zone erneut und liefert SERVFAIL, weil ihre Antworten nicht alle gleich sind, etwa bei einem Pool oder einem DNAME.
detail-rescue = { $rescue ->
        [retry] Ein Resolver versucht dann eine andere Adresse, und die intakten ({ $sound }) retten die Abfrage.
        [nameservers] Die Zonen, die diese brauchen, haben weitere Nameserver, deren Namen sich auflösen lassen; diese retten die Abfrage.
       *[luck] Eine Abfrage, die an eine der intakten Adressen der Zone ({ $sound }) geht, gelingt; der Fehler scheint daher nur zeitweise aufzutreten.
    }
other-nameservers = Es sind die Namen einiger Nameserver von { $zone }. Die übrigen finden Resolver weiterhin.
finding-lookup-differs = { difference } { same-name } { trials }
    .title = Die Antwort hängt von der Schreibweise des Namens ab
    .cause = { $trigger ->
        [letter] Die Anwendung lässt beim Umwandeln in Kleinbuchstaben den Buchstaben { $place } aus.
       *[other] Die Anwendung vergleicht Namen zeichengenau, in einer Datenbankabfrage, einer Tabelle oder einer Regel.
    }
    .fix = Wandeln Sie vor jeder Suche A bis Z im Namen in Kleinbuchstaben um, und lassen Sie die Frage in der Antwort so, wie sie kam.
finding-lookup-blocked = { difference } { same-name } { trials }
    .title = Namen mit Großbuchstaben werden abgelehnt oder verworfen
    .cause = { $trigger ->
        [letter] Die Anwendung lässt beim Umwandeln in Kleinbuchstaben den Buchstaben { $place } aus.
       *[other] { $symptom ->
            [silence] Die Anwendung verwirft einen Namen, den sie nicht buchstabengetreu findet, oder ein Flood-Filter hält gemischte Schreibung für einen Angriff.
            [truncation] Ein Flood-Filter schickt gemischte Schreibung weiter zu TCP, oder Großbuchstaben verhindern die Namenskompression und machen die Antwort zu groß. Über TCP kommt dann keine Antwort.
           *[error] Die Anwendung vergleicht den Namen der Zone oder des Hosts buchstabengetreu und weist ab, was sie nicht findet. Seltener weist ein vorgeschalteter Filter gemischte Schreibung ab.
        }
    }
    .fix = { $symptom ->
        [truncation] Antworten Sie über TCP auf Port 53, und behandeln Sie über UDP jede Schreibweise gleich.
       *[other] Die Anwendung muss A bis Z in Kleinbuchstaben umwandeln, bevor sie Namen vergleicht. Tut sie das bereits, lassen Sie Anfragen mit Großbuchstaben durch alle vorgeschalteten Filter.
    }
finding-lookup-as-stored = { difference } Der Name funktioniert nur so, wie er gespeichert wurde, sodass ihn fast kein Resolver findet. { trials }
    .title = Ein Name funktioniert nur in der gespeicherten Schreibweise
    .cause = Der Eintrag wurde mit Großbuchstaben gespeichert, und die Anwendung vergleicht Namen zeichengenau.
    .fix = Speichern Sie den Namen als Notbehelf kleingeschrieben. Sorgen Sie dann dafür, dass der Server bei jedem Vergleich beide Seiten in Kleinbuchstaben umwandelt.
finding-lookup-lower-fails = { $fails } ({ $type }) erhält { symptom }; bei { $works } ist das anders. { same-name } { trials }
    .title = Kleinschreibung erhält weniger als andere Schreibweisen
    .cause = Eine Regel oder ein Eintrag greift nur beim kleingeschriebenen Namen, andere Schreibweisen kommen daran vorbei. Die Antworten zeigen nicht, welche davon gewollt ist.
    .fix = Finden Sie, was bei dem Namen greift, etwa eine Sperrliste oder ein lokaler Eintrag, und lassen Sie dort zuerst A bis Z in Kleinbuchstaben umwandeln.
finding-lookup-self-alias = { difference } Ein Resolver, der einen solchen Alias behält, kann den Namen nicht mehr auflösen. { trials }
    .title = Ein Name mit Großbuchstaben wird zum Alias auf sich selbst
    .cause = Die Anwendung findet den Namen kleingeschrieben, sieht die Abweichung vom gefragten Namen und hält ihn für das Ziel eines Alias.
    .fix = Vergleichen Sie beide Namen ohne Rücksicht auf Groß- und Kleinschreibung, bevor mit einem CNAME geantwortet wird.
finding-lookup-pool-default = { $works } ({ $type }) erhält Mitglieder eines Pools, aber { $fails } erhält jedes Mal dieselben Einträge, die nie aus diesem Pool kamen. { trials }
    .title = Namen mit Großbuchstaben verfehlen den Pool und erhalten eine Standardantwort
    .cause = Der Load Balancer vergleicht den Namen des Pools zeichengenau und greift ohne Treffer auf eine Standardantwort zurück.
    .fix = Lassen Sie den Load Balancer A bis Z in Kleinbuchstaben umwandeln, bevor er den Pool sucht.
finding-referral-differs = { $works } ({ $type }) wird an die zuständigen Server verwiesen, aber { $fails } erhält { symptom }. { same-name } { trials }
    .title = Der Verweis hängt von der Schreibweise des Namens ab
    .cause = Die Anwendung vergleicht Namen zeichengenau, wenn sie eine Delegation oder deren Einträge sucht.
    .fix = Wandeln Sie A bis Z im Namen in Kleinbuchstaben um, bevor die Delegation, ihre Glue- und ihre DS-Einträge gesucht werden.
finding-other-question = Gefragt nach { $asked }, antwortet der Server zu { $answered }, und ebenso in jeder Schreibweise. Das liegt nicht an der Groß- und Kleinschreibung, aber Resolver ignorieren eine solche Antwort.
    .title = Manche Antworten gelten einer anderen Frage
    .fix = Schreibt eine Regel den Namen um, muss sie die Frage in der Antwort wiederherstellen. Ergänzen Sie in CoreDNS das rewrite um eine answer-Regel.
finding-lookup-sticky-pool = { $works } und { $fails } ({ $type }) erhalten jedes Mal jeweils eigene Einträge. Das ist harmlos, wenn alle zum selben Dienst führen; ob sie das tun, kann dnscase nicht erkennen.
    .title = Jede Schreibweise erhält ihr eigenes Mitglied eines Pools
    .cause = Ein Load Balancer wählt die Antwort nach einem Hash des Namens, so wie er geschrieben wurde.
    .fix = Prüfen Sie, ob jede Antwort funktioniert. Besser: Bilden Sie den Hash über den kleingeschriebenen Namen.
finding-lookup-repeats-name = Die Records von { $works } ({ $type }) wiederholen den Namen so, wie er angefragt wurde; { $fails } erhält daher andere Daten. Das ist harmlos, solange kein Client die Daten buchstabengetreu vergleicht.
    .title = Ein Record wiederholt die Schreibweise der Anfrage
    .cause = Die Anwendung baut den Record aus dem Namen in der Anfrage.
    .fix = Wenn Clients die Daten vergleichen, bauen Sie sie aus dem kleingeschriebenen Namen.
finding-lookup-unsettled = { difference } { doubt }
    .title = Ein Unterschied zwischen Schreibweisen ließ sich nicht klären
    .cause = Paketverlust, Ratenbegrenzung oder wechselnde Antworten können ihn erklären, ebenso ein Fehler, der kommt und geht.
    .fix = Prüfen Sie später erneut. Zeigt sich derselbe Unterschied wieder, senden Sie diesen Bericht an den Betreiber des Servers.
finding-lookup-uncompared = Bei { $missed } von { $total } Fragen kamen zu wenige Antworten, um Schreibweisen zu vergleichen.
    .title = Zu wenige Antworten für einen Vergleich
    .cause = Hoher Paketverlust oder strenge Ratenbegrenzung.
    .fix = Prüfen Sie später oder mit geringerer Rate erneut.

## Findings: DNSSEC

finding-dnssec-differs = { difference } Validierende Resolver verwerfen diese Antwort. { trials }
    .title = DNSSEC scheitert bei manchen Schreibweisen
    .cause = Der Signer arbeitet beim Eintreffen der Anfragen und signiert, hasht oder sortiert den Namen so, wie er gefragt wurde.
    .fix = Lassen Sie den Signer jeden Namen kleinschreiben, bevor er signiert, hasht oder einen Nichtexistenzbeweis sucht. Leeren Sie dann jeden Cache davor.
finding-dnssec-misordered = { difference } Validierende Resolver verwerfen diese Antwort. { trials }
    .title = Die NSEC-Kette ist nach der Schreibweise der Namen sortiert
    .cause = Der Signer sortiert Namen samt Großbuchstaben, die vor allen Kleinbuchstaben kommen. DNSSEC sortiert sie kleingeschrieben.
    .fix = Lassen Sie den Signer Namen vor dem Sortieren kleinschreiben, und signieren Sie die Zone neu. Als Notbehelf speichern Sie jeden Namen kleingeschrieben.
finding-dnssec-unsettled = { difference } { doubt }
    .title = Ein DNSSEC-Unterschied zwischen Schreibweisen ließ sich nicht klären
    .cause = Ein Schlüsselwechsel während der Prüfung kann ihn erklären, ebenso ein fehlerhafter Signer unter mehreren.
    .fix = Prüfen Sie später erneut. Zeigt sich derselbe Unterschied wieder, senden Sie diesen Bericht an den Betreiber des Servers.
finding-dnssec-first-spelling = Zuerst mit Großbuchstaben gefragte Namen ({ $flawed }) hatten in jeder Schreibweise ungültige Signaturen, zuerst kleingeschrieben gefragte ({ $valid }) gültige. Das kann Zufall sein.
    .title = Signaturen scheinen der zuerst gefragten Schreibweise zu folgen
    .cause = Ein Signer, der den Namen so signiert, wie er gefragt wurde, hinter einem Cache, der das Ergebnis an alle ausgibt.
    .fix = Leeren Sie den Cache, fragen Sie nach einem Namen mit Großbuchstaben und validieren Sie die Antwort. Scheitert das, lassen Sie den Signer Namen kleinschreiben.
finding-dnssec-bogus-everywhere = { $fails } ({ $type }) erhält in jeder Schreibweise { symptom }. Das liegt nicht an der Groß- und Kleinschreibung, aber validierende Resolver können die Antwort verwerfen.
    .title = DNSSEC ist in jeder Schreibweise defekt
    .fix = Prüfen Sie die Signierung der Zone mit einem DNSSEC-Werkzeug wie DNSViz.
finding-dnssec-unsupported = Die Zone ist mit dem Algorithmus { $algorithm } signiert, den dnscase nicht verifizieren kann. Verglichen wurde nur, ob Signaturen und Nichtexistenzbeweise vorhanden sind und zum Namen passen.
    .title = Der DNSSEC-Algorithmus wird nicht unterstützt
finding-dnssec-unverifiable = Einige Signaturen oder Nichtexistenzbeweise (Algorithmus { $algorithm }) wurden nicht verifiziert. Sie nutzen Schlüssel einer anderen Zone oder einen ungewöhnlichen Schlüssel, oder sie brauchen mehr Rechenaufwand, als dnscase leistet.
    .title = Einige DNSSEC-Einträge wurden nicht verifiziert

## Findings: the rest of RFC 4343

finding-folds-other-octets = Der Server antwortet für { $twin }, als wäre es { $name }. Sie unterscheiden sich in einem Zeichen, das kein Buchstabe ist, und sind daher verschiedene Namen. Gewöhnliche Abfragen funktionieren trotzdem.
    .title = Auch andere Zeichen als Buchstaben werden angeglichen
    .cause = Die Anwendung gleicht die Schreibweise an, indem sie in jedem Oktett ein Bit ändert, oder nach den Regeln einer Locale.
    .fix = Wandeln Sie nur die Oktette A bis Z um.
finding-class-ch-differs = In der Klasse CH: { difference } Keine Abfrage in Ihrer Zone nutzt diese Klasse.
    .title = In der Klasse CH kommt es auf die Schreibweise an
    .cause = Die Anwendung vergleicht ihre eingebauten Namen zeichengenau.
    .fix = Vergleichen Sie diese Namen ohne Rücksicht auf Groß- und Kleinschreibung.
case-style = { $style ->
        [query] wie in der Anfrage
        [zone] wie in der Zone gespeichert
        [cache] wie ein Cache sie von der ersten Anfrage behalten hat
       *[lower] in Kleinbuchstaben
    }
finding-answer-case = Antworten schreiben Namen { case-style }. Das ist erlaubt.
    .title = Wie Antworten Namen schreiben
finding-wildcard-case = Ein Wildcard-Eintrag antwortet für unbekannte Namen und schreibt sie { case-style }. Das ist erlaubt.
    .title = Wie Wildcard-Antworten Namen schreiben
finding-stored-rrset-incomplete = Die Datei enthält { $name } in mehreren Schreibweisen, mit insgesamt { $stored } { $type }-Einträgen. Der Server liefert { $served }.
    .title = Einträge mit verschiedenen Schreibweisen werden nicht zusammen ausgeliefert
    .cause = Der Server führt jede Schreibweise als eigenen Namen, oder die Zone hat sich seit dem Speichern der Datei geändert.
    .fix = Schreiben Sie den Namen in der ganzen Zone einheitlich, laden Sie sie neu und prüfen Sie erneut.
finding-stored-not-served = Der Server kennt diese Namen aus der Datei in keiner Schreibweise, daher sagen sie nichts über Groß- und Kleinschreibung aus: { $lookups } (insgesamt { $count }).
    .title = Namen aus der Zonendatei werden nicht ausgeliefert
    .cause = { $sign ->
        [no-final-dot] Einem vollständigen Namen in der Datei fehlt der Punkt am Ende, sodass der Zonenname noch einmal angehängt wird: { $example }.
       *[none] Die Datei gehört zu einer anderen Zone oder hat einen anderen Origin, oder die Zone hat sich seit dem Speichern der Datei geändert.
    }
    .fix = { $sign ->
        [no-final-dot] Beenden Sie jeden vollständigen Namen in der Datei mit einem Punkt, und prüfen Sie erneut.
       *[none] Exportieren Sie die Zone neu, achten Sie auf den richtigen Origin, und prüfen Sie erneut.
    }
finding-stored-text-recased = Die Datei hat Großbuchstaben in den TXT-Daten von { $name }. Der Server liefert denselben Text in geänderter Schreibweise, was Schlüssel und Tokens unbrauchbar macht.
    .title = TXT-Daten verlieren ihre Großbuchstaben
    .cause = Die Anwendung oder das Werkzeug, das die Zone geladen hat, ändert die Schreibweise der Daten wie die von Namen.
    .fix = Bewahren Sie TXT-Daten genau so auf, wie sie angegeben sind, und laden Sie den Eintrag neu.
finding-stored-spellings = Namen mit Großbuchstaben aus der Datei, die wie gespeichert zurückkamen: { $count } von { $total }. Erhalten: { $kept }. Nicht gesehen: { $unseen }. Beides ist erlaubt.
    .title = Welche gespeicherten Schreibweisen der Server behalten hat

## Findings: servers that were not judged

finding-family-off = { $family } war für diese Prüfung abgeschaltet.
    .title = Nicht getestet: Adressfamilie abgeschaltet
finding-no-route = Der Rechner, der die Anfragen sendet, hat keine { $family }-Route zu dieser Adresse. Das sagt nichts über den Server aus.
    .title = Nicht getestet: keine Route
    .fix = Prüfen Sie von einem Rechner oder über ein Relay mit einer solchen Route.
finding-forbidden = Das Relay sendet nicht an diese Adresse, weil sie privat oder reserviert ist oder nicht Port 53 nutzt.
    .title = Nicht getestet: private Adresse
    .fix = Um eine interne Zone zu testen, betreiben Sie ein eigenes Relay in diesem Netz: dnscase serve --allow NETZ.
finding-opted-out = Der Inhaber dieses Netzes hat darum gebeten, dass das Relay es nicht abfragt.
    .title = Nicht getestet: Das Netz hat widersprochen
    .fix = Gehört der Server Ihnen, prüfen Sie ihn mit dem Befehl dnscase oder über ein eigenes Relay.
finding-recursion-forbidden = Der Server beantwortet womöglich nur Anfragen, die Rekursion verlangen (RD), wie ein Forwarder oder Resolver. Solche sendet das Relay nur in seine eigenen Netze, daher ließ sich nichts beurteilen.
    .title = Nicht getestet: Das Relay verlangt hier keine Rekursion
    .fix = Prüfen Sie mit dem Befehl dnscase, oder betreiben Sie ein Relay, das den Server einschließt: dnscase serve --allow NETZ.
finding-server-down = Der Server antwortete über UDP in keiner Schreibweise. Wie er Groß- und Kleinschreibung behandelt, ist daher unbekannt.
    .title = Der Server antwortet nicht
    .cause = Er ist ausgefallen, oder eine Firewall sperrt Port 53.
    .fix = Nehmen Sie den Server wieder in Betrieb, oder entfernen Sie ihn aus den NS-Einträgen der Zone und aus der Delegation.
finding-server-stopped = Der Server antwortete zunächst und hörte dann auf. Die letzte beantwortete Anfrage war { $answered }, die nächste { $asked }. Was noch offen war, gilt nicht als bestanden.
    .title = Der Server hat während der Prüfung aufgehört zu antworten
    .cause = Er kann an einer dieser Anfragen abgestürzt sein, oder ein Filter hat diesen Client gesperrt.
    .fix = Sehen Sie nach, ob der Server noch läuft, und lesen Sie sein Log. Ist er abgestürzt, senden Sie diese beiden Anfragen an seine Entwickler.
finding-server-lame = Der Server reagiert, beantwortet aber keine Frage zu dieser Zone ({ $reply }), in keiner Schreibweise. Wie er Groß- und Kleinschreibung behandelt, ist unbekannt.
    .title = Der Server bedient diese Zone nicht
    .cause = Die Zone ist dort nicht geladen, oder die Delegation ist veraltet.
    .fix = Laden Sie die Zone auf diesem Server, oder entfernen Sie ihn aus den NS-Einträgen und aus der Delegation.
finding-server-unreadable = Die Antworten des Servers sind in jeder Schreibweise fehlerhaft oder abgeschnitten und lassen sich daher nicht vergleichen.
    .title = Die Antworten des Servers sind unlesbar
    .cause = Fehlerhafte Software oder ein Gerät, das DNS-Pakete beschädigt.
    .fix = Zeigen Sie dem Betreiber des Servers die Bytes der Antwort.
finding-server-other-question = Gefragt nach { $asked }, antwortet der Server zu { $answered }, und ebenso in jeder Schreibweise. Resolver ignorieren eine solche Antwort, und Schreibweisen lassen sich nicht vergleichen.
    .title = Der Server antwortet auf eine andere Frage
    .cause = Eine Regel schreibt den Namen in der Anfrage um, und nichts stellt ihn in der Antwort wieder her.
    .fix = Lassen Sie die Regel die Frage wiederherstellen. Ergänzen Sie in CoreDNS das rewrite um eine answer-Regel.
finding-unfinished = Die Prüfung endete vorzeitig, oder ein Teil ihrer Belege fehlt. Was nicht getestet wurde, gilt nicht als bestanden.
    .title = Nicht vollständig getestet
    .fix = Wiederholen Sie die Prüfung.
finding-intercepted = { $sign ->
        [respelled] Selbst die Antwort eines Root-Servers kam mit anders geschriebener Frage zurück
       *[recursive] Ein Resolver antwortete, gleich welche Adresse gefragt wurde
    }. Etwas in diesem Netz fängt DNS ab, daher wird der Fehler keinem Nameserver angelastet.
    .title = Dieses Netz fängt DNS ab
    .cause = Ein Router, eine Firewall oder ein VPN übernimmt Port 53.
    .fix = Prüfen Sie aus einem anderen Netz, oder senden Sie die Anfragen mit --relay URL über ein Relay.
finding-family-silent = Keine { $family }-Adresse hat geantwortet, nicht einmal die der Root-Server. Das Netz, aus dem die Anfragen kamen, transportiert also kein { $family }; diese Adressen wurden übersprungen. Über sie sagt das nichts aus.
    .title = { $family } funktioniert aus diesem Netz nicht
    .fix = Um diese Adressen zu testen, prüfen Sie aus einem Netz oder über ein Relay, in dem { $family } funktioniert.
finding-network-loss = Anfragen an voneinander unabhängige Server gingen gleichzeitig verloren (insgesamt { $lost }) und wurden beantwortet, als sie langsamer erneut gesendet wurden. Der Verlust wird keinem Server angelastet.
    .title = Dieses Netz begrenzt die Rate ausgehender Anfragen
finding-discovery-stuck = Kein Server der Zone „{ $zone }“ gab eine brauchbare Antwort, daher ließen sich die Nameserver nicht finden.
    .title = Die Nameserver wurden nicht gefunden
    .cause = Diese Server sind ausgefallen oder falsch konfiguriert, oder dieses Netz sperrt Port 53.
    .fix = Prüfen Sie später erneut, nutzen Sie ein Relay, oder geben Sie die Nameserver selbst an.
finding-discovery-unfinished = Die Prüfung oder ihre Belege enden, bevor alle Nameserver gefunden waren.
    .title = Es kann weitere Nameserver geben
    .fix = Wiederholen Sie die Prüfung.
finding-discovery-cut-short = Die Zone hat mehr Nameserver oder längere Verweisketten, als dnscase verfolgt.
    .title = Nicht alle Nameserver wurden gefunden
    .fix = Geben Sie die übrigen Nameserver selbst an, und prüfen Sie erneut.
finding-no-servers = Keiner der Nameserver der Zone hat eine Adresse.
    .title = Es gibt keinen Server zum Testen
    .fix = Geben Sie den NS-Namen Adresseinträge, oder korrigieren Sie die Delegation.
finding-ns-unresolved = Für den Nameserver { $name } wurde keine Adresse gefunden, daher wurde er nicht getestet.
    .title = Ein Nameserver hat keine Adresse

## Findings: lookups that were not tested

finding-lookups-unsettled = Es kamen zu wenige Antworten, um die Schreibweisen dieser Abfragen zu vergleichen; sie gelten daher nicht als bestanden: { $lookups } (insgesamt { $count }).
    .title = Einige Abfragen ließen sich nicht klären
    .cause = Hoher Paketverlust, strenge Ratenbegrenzung oder ein Server, der nicht mehr antwortete.
    .fix = Prüfen Sie später oder mit geringerer Rate erneut.
finding-limit-reached = { $limit ->
        [check-queries] Die Prüfung hatte ihr Budget an Anfragen ausgeschöpft
        [address-queries] Diese Adresse hatte so viele Anfragen erhalten, wie eine Adresse erhalten darf
       *[time] Auf diese Adresse war so lange gewartet worden, wie es für eine Adresse vorgesehen ist
    }. Diese Abfragen blieben hier daher ungeklärt und gelten nicht als bestanden: { $lookups } (insgesamt { $count }).
    .title = Ein Limit ließ einige Abfragen ungetestet
    .fix = { $limit ->
        [check-queries] Prüfen Sie diese Namen einzeln.
       *[address] Der Server verliert Anfragen oder begrenzt ihre Rate. Prüfen Sie später oder mit weniger Namen erneut.
    }
finding-zones-sampled = Diese Zonen verweisen Resolver nur weiter und wurden daher auf einer Stichprobe ihrer Adressen befragt, die für jede Prüfung neu gezogen wird: { $zones }.
    .title = Top-Level-Zonen wurden stichprobenartig geprüft
finding-zones-screened = Diese Zonen enthalten nur Namen von Nameservern: { $zones } (insgesamt { $count }). Jede ihrer Adressen wurde nach einem dieser Namen gefragt, und jeder Name auf mindestens zwei Adressen.
    .title = Die Zonen der Nameserver-Namen wurden kurz geprüft
finding-path-cut-short = { $end ->
        [alias-limit] Es folgen mehr Aliasse aufeinander, als dnscase oder ein Resolver annimmt
        [target-limit] Ein Alias hat mehr Ziele oder ein Dienst mehr Hosts, als dnscase verfolgt
        [zone-limit] Die Abfragen brauchen mehr Zonen, als dnscase in einer Prüfung besucht
        [query-limit] Die Abfragen brauchen mehr Anfragen, als dnscase an fremde Server sendet
       *[unreached] Kein Server nannte den weiteren Weg
    }. Diese Abfragen wurden nicht bis zum Ende getestet: { $lookups } (insgesamt { $count }).
    .title = Einige Abfragen wurden nicht bis zum Ende verfolgt
    .fix = { $end ->
        [unreached] Prüfen Sie später erneut. Endet der Weg an derselben Zone, sind deren Server ausgefallen oder nicht zuständig (lame).
       *[limit] Prüfen Sie den letzten Namen jedes Weges einzeln.
    }
finding-path-untested-zone = Keine Adresse von { $zone } konnte gefragt werden. Die Abfragen, die diese Zone brauchen, wurden dort daher nicht getestet.
    .title = Eine Zone auf dem Weg wurde nicht getestet
    .fix = Prüfen Sie von einem Rechner oder über ein Relay mit Zugang zu ihren Servern.
finding-alias-dangles = Diese Abfragen folgen einem Alias zu einem Namen, der nicht existiert: { $lookups }. Das hat nichts mit Groß- und Kleinschreibung zu tun.
    .title = Ein Alias führt ins Leere
    .fix = Entfernen Sie den Alias, oder korrigieren Sie sein Ziel. Wer das Ziel registrieren kann, kann den Namen übernehmen.
finding-alias-loops = Diese Abfragen folgen Aliassen, die aufeinander zurückverweisen: { $lookups }. Das hat nichts mit Groß- und Kleinschreibung zu tun.
    .title = Aliasse bilden eine Schleife
    .fix = Geben Sie einem der Namen eigene Einträge anstelle des Alias.
