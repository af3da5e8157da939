## Checks

check-question-echo = Die Question-Section kommt unverändert zurück
    .short = Echo
    .rule = Eine Antwort muss die Question-Section Oktett für Oktett wiederholen. Resolver, die Groß- und Kleinbuchstaben zufällig mischen, halten jede andere Antwort für gefälscht (RFC 5452, Abschnitt 9.1; NAMESERVER08).
check-lookup = Großbuchstaben ändern die Antwort nicht
    .short = Abfrage
    .rule = Namen werden unabhängig von Groß-/Kleinschreibung verglichen (RFC 1034, Abschnitt 3.1; RFC 4343, Abschnitt 3).
check-dnssec = DNSSEC ist mit und ohne Großbuchstaben gültig
    .short = DNSSEC
    .rule = DNSSEC signiert und hasht die kleingeschriebene Form eines Namens, sodass derselbe Beweis bei jeder Groß-/Kleinschreibung gilt (RFC 4034, Abschnitt 6.2; RFC 5155, Abschnitt 5).
check-octet-folding = Nur bei A bis Z sind Groß und Klein gleichwertig
    .short = Nur A–Z
    .rule = A bis Z entsprechen a bis z. Alle anderen Oktette müssen exakt übereinstimmen (RFC 4343, Abschnitt 3).
check-class-ch = Die Regel gilt auch in der Klasse CH
    .short = CH
    .rule = Namen werden in jeder Klasse unabhängig von Groß-/Kleinschreibung verglichen (RFC 4343, Abschnitt 3.4).
check-coverage = Alle geplanten Abfragen wurden getestet
    .rule = „Bestanden“ gilt nur für Abfragen, die auf jedem beteiligten Server ein eindeutiges Ergebnis hatten.
check-zone-file = Die Zonendatei wird ausgeliefert
    .rule = Die Namen aus der Datei werden so getestet, wie sie auf dem Server vorliegen. In TXT-Daten gehört die Groß-/Kleinschreibung zum Inhalt (RFC 4343, Abschnitt 3).
check-stored-spelling = Groß-/Kleinschreibung in der Zonendatei
    .rule = Ein Server darf einen Namen in beliebiger Groß-/Kleinschreibung speichern. Owner-Namen, die sich nur darin unterscheiden, sind aber derselbe Name (RFC 4343, Abschnitt 4.2).
check-answer-case = Groß-/Kleinschreibung in Antworten
    .rule = Außerhalb der Question-Section ist die Groß-/Kleinschreibung der Namen in einer Antwort beliebig (RFC 4343, Abschnitt 4).
check-availability = Der Server lässt sich testen
    .rule = Bewertet wird ein Server anhand aller Anfragen, die er beantwortet, gleich in welcher Groß-/Kleinschreibung.
check-delegation = Die Nameserver sind auffindbar
    .rule = Getestet werden alle Adressen aller Nameserver, die in den NS-Records der Zone oder der übergeordneten Zone stehen.
case-NAMESERVER08 = NAMESERVER08 von Zonemaster: Eine Question-Section mit Groß- und Kleinbuchstaben kommt unverändert zurück
case-NAMESERVER09 = NAMESERVER09 von Zonemaster: Zwei Varianten der Groß-/Kleinschreibung ergeben dieselbe Antwort
case-RFC1034-3-1 = TAHI-Testfall zu RFC 1034, Abschnitt 3.1: Ein erstes Label in Großbuchstaben ergibt dieselben Adressen

## Findings: the echo

echo-example = Angefragt war { $sent } ({ $type }), in der Antwort stand { $returned }.
finding-echo-rewritten = Der Server ändert in seinen Antworten die Groß-/Kleinschreibung der Question-Section. { echo-example } Das geschah in { $wrong } von { $total } Antworten.
    .title = Der Server ändert beim Antworten die Groß-/Kleinschreibung des Namens
    .cause = { $change ->
        [other] Der Server selbst, ein vorgeschalteter Proxy oder eine Firewall schreibt einzelne Buchstaben der Question-Section um.
       *[lower] Die Antwort wird aus einer kleingeschriebenen Kopie des Namens erzeugt: von der Serversoftware, einem Cache, einem vorgeschalteten Proxy oder einer Firewall.
    }
    .fix = Übernehmen Sie die Question-Section unverändert aus der Anfrage in die Antwort, und verwenden Sie die kleingeschriebene Kopie nur zum Nachschlagen. Tut der Server das bereits, schalten Sie die DNS-Inspection auf den vorgeschalteten Geräten ab.
finding-echo-rewritten-in-scope = Der Server ändert die Groß-/Kleinschreibung der Question-Section, aber nur { $scope ->
        [tcp] über TCP
        [udp] über UDP
        [answered] bei vollständigen Antworten, nicht bei Fehlermeldungen oder gekürzten Antworten
        [unanswered] bei Fehlermeldungen oder gekürzten Antworten
        [referral] bei Referrals auf eine andere Zone
        [nxdomain] bei Namen, die nicht existieren
        [negative] bei Antworten ohne Records
        [positive] bei Antworten mit Records
        [nodata] bei Namen ohne Records dieses Typs
        [no-edns] bei Anfragen ohne EDNS
        [edns] bei Anfragen mit EDNS
        [dnssec-ok] bei Anfragen, die DNSSEC anfordern
        [feature] bei Anfragen mit { $feature }
       *[type] beim Typ { $type }
    }. { echo-example } Das geschah in { $wrong } von { $total } Antworten.
    .title = In bestimmten Antworten ändert sich die Groß-/Kleinschreibung des Namens
    .cause = Ein Codepfad der Serversoftware oder ein Proxy, der nur diese Anfragen verarbeitet, baut die Question-Section neu auf.
    .fix = Ermitteln Sie, welcher Code oder welches Gerät diese Anfragen verarbeitet. Dort muss die Question-Section unverändert aus der Anfrage übernommen werden.
finding-echo-rewritten-sometimes = Der Server hat in { $wrong } von { $total } Antworten die Groß-/Kleinschreibung der Question-Section geändert, ohne erkennbares Muster. { echo-example }
    .title = Der Server ändert manchmal die Groß-/Kleinschreibung des Namens
    .cause = Die Ursache geht aus den Antworten nicht hervor. Stehen mehrere Instanzen hinter dieser Adresse, verhält sich womöglich eine anders.
    .fix = Testen Sie jede Instanz hinter dieser Adresse einzeln, und korrigieren Sie diejenige, die die Question-Section umschreibt.
finding-echo-replayed = Der Server hat mit der Groß-/Kleinschreibung einer anderen Anfrage nach demselben Namen geantwortet. { echo-example } Das geschah in { $wrong } von { $total } Antworten.
    .title = Eine Antwort hat die Groß-/Kleinschreibung einer anderen Anfrage
    .cause = { $sign ->
        [in-flight] Gleichzeitige Anfragen nach demselben Namen werden zusammengefasst und erhalten alle dieselbe Antwort, nur mit anderer ID. Manche Versionen von dnsmasq tun das.
       *[cache] Ein Paket-Cache verwendet eine ganze Antwort wieder und ändert nur ihre ID.
    }
    .fix = { $sign ->
        [in-flight] Sorgen Sie dafür, dass jede Antwort die Question-Section der zugehörigen Anfrage enthält, oder aktualisieren Sie den Server. Cache-Einstellungen helfen hier nicht.
       *[cache] Sorgen Sie dafür, dass der Cache die Question-Section der jeweiligen Anfrage in die Antwort schreibt, oder schalten Sie ihn ab.
    }
finding-echo-rewritten-in-ch = In der Klasse CH ändert der Server die Groß-/Kleinschreibung der Question-Section. { echo-example } Keine Abfrage in Ihrer Zone nutzt diese Klasse.
    .title = Antworten in der Klasse CH ändern die Groß-/Kleinschreibung des Namens
    .cause = Die Serversoftware erzeugt Auskünfte über sich selbst, etwa ihre Version, in einem eigenen Codepfad.
    .fix = Übernehmen Sie auch in diesem Codepfad die Question-Section unverändert aus der Anfrage.
finding-echo-missing = Auf die Anfrage nach { $sent } ({ $type }) hat der Server ohne Question-Section geantwortet. Ein Resolver kann die Antwort daher keiner Anfrage zuordnen.
    .title = In der Antwort fehlt der angefragte Name
    .cause = Die Serversoftware oder ein Proxy lässt die Question-Section weg.
    .fix = Übernehmen Sie die Question-Section der Anfrage in jede Antwort.

## Findings: lookups

# In the accusative, after "liefert".
symptom = { $symptom ->
        [silence] keine Antwort
        [truncation] eine gekürzte Antwort (TC) und über TCP gar keine
        [unreadable] eine unlesbare Antwort
        [other-question] eine Antwort mit abweichender Question-Section
        [error] den Fehler { $rcode }
        [no-name] „Name existiert nicht“ (NXDOMAIN)
        [no-records] eine leere Antwort
        [not-authoritative] eine nicht autoritative Antwort
        [self-alias] einen Alias auf sich selbst
        [fixed-data] jedes Mal dieselben anderen Records
        [wrong-referral] ein Referral auf andere Server
        [other-glue] ein Referral mit fehlenden oder abweichenden Glue-Records
        [other-ds] ein Referral mit fehlenden oder abweichenden DS-Records
        [misordered-denial] einen NSEC-Record, der rückwärts zeigt und daher nichts beweist
        [wrong-denial] einen DNSSEC-Nichtexistenzbeweis, der die Antwort nicht belegt
        [missing-denial] keinen DNSSEC-Nichtexistenzbeweis
        [bad-signature] eine ungültige DNSSEC-Signatur
        [missing-signature] keine DNSSEC-Signatur
        [expired] eine DNSSEC-Signatur außerhalb ihres Gültigkeitszeitraums
       *[other-data] andere Records
    }
difference = Die Anfrage nach { $works } ({ $type }) wird korrekt beantwortet, die nach { $fails } liefert dagegen { symptom }.
same-name = { $made-up ->
        [name] Beide Namen wurden eigens für den Test erzeugt, damit sie in keinem Cache liegen, und müssen gleich behandelt werden.
        [type] Es ist derselbe Name. Angefragt wurde jeweils ein eigens für den Test gewählter Typ, damit die Antwort in keinem Cache liegt.
       *[none] Es ist derselbe Name.
    }
trials = Der Unterschied zeigte sich in { $against } von { $pairs } Wiederholungen.{ $count ->
        [0] {""}
       *[other] {" "}Ebenfalls betroffen: { $others }.
    }
doubt = Das trat in { $against } von { $pairs } Wiederholungen erneut auf, was einen Fehler weder beweist noch ausschließt.
detail-got = Die erste Anfrage lieferte { $usual }, die zweite { $got }.
detail-uncleared = Zuvor zeigten es { $uncleared } Antworten, alle auf Großbuchstaben. Danach gingen einige Wiederholungen verloren, vielleicht gerade bei der Maschine, die so geantwortet hatte; die übrigen entlasten daher nicht.
detail-machines = Nach ihrem Namen gefragt (NSID), nannten die Maschinen, die es zeigten: { $machines }.
detail-trigger = { $trigger ->
        [anywhere] Auslöser ist ein Großbuchstabe an beliebiger Stelle des Namens.
        [host] Auslöser sind nur Großbuchstaben links vom Zonennamen.
        [zone] Auslöser sind nur Großbuchstaben im Zonennamen.
        [label] Auslöser sind nur Großbuchstaben im Label „{ $place }“.
        [letter] Auslöser ist nur der Großbuchstabe { $place }; betroffen sind also nur manche Varianten der Groß-/Kleinschreibung.
        [first-letter] Auslöser ist nur ein großer Anfangsbuchstabe; betroffen ist also jede zweite Variante der Groß-/Kleinschreibung.
        [sometimes] Der Fehler tritt sporadisch auf, selbst bei gleicher Groß-/Kleinschreibung.
       *[some] Nur manche Kombinationen von Groß- und Kleinbuchstaben sind betroffen.
    }
detail-only = { $only ->
        [tcp] Der Fehler zeigt sich nur über TCP, betrifft also nur Antworten, die für UDP zu groß sind.
        [udp] Der Fehler zeigt sich nur über UDP.
        [no-edns] Der Fehler zeigt sich nur bei Anfragen ohne EDNS, die Resolver nur an Server ohne EDNS-Unterstützung senden.
        [edns] Der Fehler zeigt sich nur bei Anfragen mit EDNS.
        [dnssec-ok] Der Fehler zeigt sich nur bei Anfragen, die DNSSEC anfordern.
        [feature] Der Fehler zeigt sich nur bei Anfragen mit { $feature }, betrifft also nur Resolver, die das senden.
       *[type] Der Fehler zeigt sich nur beim Typ { $type }.
    }
detail-fallback = Unbound fragt dann die Server der Zone erneut und liefert SERVFAIL, weil ihre Antworten nicht alle gleich sind, etwa bei einem Pool oder einem DNAME.
detail-rescue = { $rescue ->
        [retry] Ein Resolver weicht dann auf eine andere Adresse aus, und die fehlerfreien ({ $sound }) beantworten die Abfrage.
        [nameservers] Die Zonen, die von dieser abhängen, haben weitere Nameserver mit auflösbaren Namen, sodass Abfragen trotzdem gelingen.
       *[luck] Landet eine Abfrage bei einer der fehlerfreien Adressen der Zone ({ $sound }), gelingt sie. Der Fehler wirkt daher sporadisch.
    }
detail-alone = Seitdem hat auch kein anderer Server geantwortet; ausgefallen ist also womöglich das Netz, von dem die Anfragen ausgingen.
other-nameservers = Es sind die Namen einiger Nameserver von { $zone }. Die übrigen Nameserver bleiben für Resolver auffindbar.
finding-lookup-differs = { difference } { same-name } { trials }
    .title = Die Antwort hängt von der Groß-/Kleinschreibung des Namens ab
    .cause = { $trigger ->
        [letter] Die Serversoftware wandelt den Buchstaben { $place } nicht in einen Kleinbuchstaben um.
       *[other] Die Serversoftware vergleicht Namen case-sensitiv, in einer Datenbankabfrage, einer Tabelle oder einer Regel.
    }
    .fix = Wandeln Sie den Namen vor jedem Nachschlagen in Kleinbuchstaben um (nur A–Z), und lassen Sie die Question-Section in der Antwort unverändert.
finding-lookup-blocked = { difference } { same-name } { trials }
    .title = Namen mit Großbuchstaben werden abgelehnt oder verworfen
    .cause = { $trigger ->
        [letter] Die Serversoftware wandelt den Buchstaben { $place } nicht in einen Kleinbuchstaben um.
       *[other] { $symptom ->
            [silence] Die Serversoftware verwirft Anfragen, deren Namen sie nicht exakt so findet, oder ein Flood-Filter hält gemischte Groß-/Kleinschreibung für einen Angriff.
            [truncation] Ein Flood-Filter erzwingt bei gemischter Groß-/Kleinschreibung TCP, oder Großbuchstaben verhindern die Namenskompression, sodass die Antwort zu groß wird. Über TCP kommt dann keine Antwort.
           *[error] Die Serversoftware vergleicht den Namen der Zone oder des Hosts case-sensitiv und weist ab, was sie nicht findet. Seltener weist ein vorgeschalteter Filter gemischte Groß-/Kleinschreibung ab.
        }
    }
    .fix = { $symptom ->
        [truncation] Beantworten Sie Anfragen auch über TCP auf Port 53, und behandeln Sie Namen über UDP mit und ohne Großbuchstaben gleich.
       *[other] Die Serversoftware muss jeden Namen vor dem Vergleich in Kleinbuchstaben umwandeln (nur A–Z). Tut sie das bereits, erlauben Sie Anfragen mit Großbuchstaben in allen vorgeschalteten Filtern.
    }
finding-lookup-as-stored = { difference } Der Name funktioniert nur so, wie er gespeichert wurde, sodass ihn fast kein Resolver findet. { trials }
    .title = Ein Name funktioniert nur in der gespeicherten Groß-/Kleinschreibung
    .cause = Der Record wurde mit Großbuchstaben gespeichert, und die Serversoftware vergleicht Namen case-sensitiv.
    .fix = Speichern Sie den Namen als Übergangslösung in Kleinbuchstaben. Sorgen Sie dann dafür, dass der Server bei jedem Vergleich die Groß-/Kleinschreibung beider Namen ignoriert.
finding-lookup-lower-fails = Die Anfrage nach { $fails } ({ $type }) liefert { symptom }; bei { $works } ist das anders. { same-name } { trials }
    .title = Der Name funktioniert mit Großbuchstaben, aber nicht kleingeschrieben
    .cause = Eine Regel oder ein Eintrag greift nur beim kleingeschriebenen Namen und wird mit Großbuchstaben umgangen. Welche Antwort beabsichtigt ist, lässt sich von außen nicht erkennen.
    .fix = Ermitteln Sie, was bei diesem Namen greift, etwa eine Sperrliste oder ein lokaler Eintrag, und wandeln Sie den Namen dort zuerst in Kleinbuchstaben um.
finding-lookup-self-alias = { difference } Ein Resolver, der einen solchen Alias im Cache behält, kann den Namen nicht mehr auflösen. { trials }
    .title = Ein Name mit Großbuchstaben wird zum Alias auf sich selbst
    .cause = Die Serversoftware findet den kleingeschriebenen Namen und hält ihn für das Ziel eines Alias, weil er vom angefragten Namen abweicht.
    .fix = Vergleichen Sie beide Namen unabhängig von Groß-/Kleinschreibung, bevor mit einem CNAME geantwortet wird.
finding-lookup-pool-default = Die Anfrage nach { $works } ({ $type }) liefert Records aus einem Pool, die nach { $fails } dagegen immer dieselben Records, die in diesem Pool nie vorkamen. { trials }
    .title = Namen mit Großbuchstaben erhalten eine Standardantwort statt einer aus dem Pool
    .cause = Der Load Balancer vergleicht den Namen des Pools case-sensitiv und greift ohne Treffer auf eine Standardantwort zurück.
    .fix = Der Load Balancer muss den Namen in Kleinbuchstaben umwandeln, bevor er den Pool sucht.
finding-referral-differs = Die Anfrage nach { $works } ({ $type }) liefert ein Referral auf die zuständigen Server, die nach { $fails } dagegen { symptom }. { same-name } { trials }
    .title = Die Delegation hängt von der Groß-/Kleinschreibung des Namens ab
    .cause = Die Serversoftware vergleicht Namen case-sensitiv, wenn sie eine Delegation oder deren Records sucht.
    .fix = Wandeln Sie den Namen in Kleinbuchstaben um, bevor die Delegation und ihre Glue- und DS-Records nachgeschlagen werden.
finding-other-question = Auf die Anfrage nach { $asked } antwortet der Server mit { $answered } in der Question-Section, mit und ohne Großbuchstaben. Das liegt nicht an der Groß-/Kleinschreibung, aber Resolver ignorieren eine solche Antwort.
    .title = Manche Antworten passen nicht zur Anfrage
    .fix = Schreibt eine Regel den Namen um, muss sie die Question-Section in der Antwort wiederherstellen. Ergänzen Sie in CoreDNS das rewrite um eine answer-Regel.
finding-lookup-sticky-pool = { $works } und { $fails } ({ $type }) liefern durchgängig unterschiedliche Records. Das ist harmlos, wenn alle zum selben Dienst führen; ob sie das tun, kann dnscase nicht erkennen.
    .title = Die Groß-/Kleinschreibung bestimmt, welcher Server eines Pools gewählt wird
    .cause = Ein Load Balancer wählt die Antwort anhand eines Hashs, in den die Groß-/Kleinschreibung des Namens eingeht.
    .fix = Prüfen Sie, ob jede Antwort funktioniert. Besser: Bilden Sie den Hash über den kleingeschriebenen Namen.
finding-lookup-repeats-name = Die Records von { $works } ({ $type }) wiederholen den Namen so, wie er angefragt wurde; { $fails } liefert daher andere Daten. Das ist harmlos, solange kein Client die Daten case-sensitiv vergleicht.
    .title = Ein Record übernimmt die Groß-/Kleinschreibung der Anfrage
    .cause = Die Serversoftware erzeugt den Record aus dem Namen in der Anfrage.
    .fix = Wenn Clients die Daten vergleichen, erzeugen Sie diese aus dem kleingeschriebenen Namen.
finding-lookup-unsettled = { difference } { doubt }
    .title = Großbuchstaben ändern womöglich die Antwort, nachgewiesen ist das nicht
    .cause = Infrage kommen Paketverlust, Rate-Limiting oder wechselnde Antworten, aber auch ein sporadischer Fehler.
    .fix = Prüfen Sie später erneut. Zeigt sich derselbe Unterschied wieder, senden Sie diesen Bericht an den Betreiber des Servers.
finding-lookup-uncompared = Bei { $missed } von { $total } Abfragen kamen zu wenige Antworten für einen Vergleich mit und ohne Großbuchstaben.
    .title = Zu wenige Antworten für einen Vergleich
    .cause = Hoher Paketverlust oder striktes Rate-Limiting.
    .fix = Prüfen Sie später oder mit niedrigerer Anfragerate erneut.

## Findings: DNSSEC

finding-dnssec-differs = { difference } Validierende Resolver verwerfen diese Antwort. { trials }
    .title = DNSSEC hängt von der Groß-/Kleinschreibung des Namens ab
    .cause = Der Signer arbeitet on the fly und signiert, hasht oder sortiert den Namen so, wie er angefragt wurde.
    .fix = Der Signer muss jeden Namen in Kleinbuchstaben umwandeln, bevor er signiert, hasht oder einen Nichtexistenzbeweis sucht. Leeren Sie danach alle vorgeschalteten Caches.
finding-dnssec-misordered = { difference } Validierende Resolver verwerfen diese Antwort. { trials }
    .title = Die Sortierung der NSEC-Kette unterscheidet Groß- und Kleinbuchstaben
    .cause = Der Signer sortiert Großbuchstaben vor allen Kleinbuchstaben ein. DNSSEC verlangt, die Namen in Kleinbuchstaben zu sortieren.
    .fix = Der Signer muss Namen vor dem Sortieren in Kleinbuchstaben umwandeln. Signieren Sie die Zone danach neu. Als Übergangslösung speichern Sie alle Namen in Kleinbuchstaben.
finding-dnssec-unsettled = { difference } { doubt }
    .title = Großbuchstaben stören womöglich DNSSEC, nachgewiesen ist das nicht
    .cause = Infrage kommt ein Schlüsselwechsel während der Prüfung, aber auch ein fehlerhafter Signer unter mehreren.
    .fix = Prüfen Sie später erneut. Zeigt sich derselbe Unterschied wieder, senden Sie diesen Bericht an den Betreiber des Servers.
finding-dnssec-first-spelling = Namen, die zuerst mit Großbuchstaben angefragt wurden ({ $flawed }), hatten bei jeder Groß-/Kleinschreibung ungültige Signaturen. Zuerst in Kleinbuchstaben angefragte Namen ({ $valid }) hatten gültige. Das kann Zufall sein.
    .title = Signaturen hängen offenbar von der Groß-/Kleinschreibung der ersten Anfrage ab
    .cause = Der Signer signiert den Namen so, wie er angefragt wurde, und ein vorgeschalteter Cache liefert das Ergebnis an alle aus.
    .fix = Leeren Sie den Cache, fragen Sie nach einem Namen mit Großbuchstaben und validieren Sie die Antwort. Scheitert das, muss der Signer Namen in Kleinbuchstaben umwandeln.
finding-dnssec-bogus-everywhere = Die Anfrage nach { $fails } ({ $type }) liefert mit und ohne Großbuchstaben { symptom }. Das liegt nicht an der Groß-/Kleinschreibung, aber validierende Resolver können die Antwort verwerfen.
    .title = DNSSEC ist fehlerhaft, mit und ohne Großbuchstaben
    .fix = Prüfen Sie die Signierung der Zone mit einem DNSSEC-Werkzeug wie DNSViz.
finding-dnssec-unsupported = Die Zone ist mit dem Algorithmus { $algorithm } signiert, den dnscase nicht verifizieren kann. Verglichen wurde nur, ob Signaturen und Nichtexistenzbeweise vorhanden sind und zum Namen passen.
    .title = Der DNSSEC-Algorithmus wird nicht unterstützt
finding-dnssec-unverifiable = Einige Signaturen oder Nichtexistenzbeweise (Algorithmus { $algorithm }) wurden nicht verifiziert. Sie nutzen Schlüssel einer anderen Zone oder einen ungewöhnlichen Schlüssel, oder der Rechenaufwand übersteigt das Limit von dnscase.
    .title = Einige DNSSEC-Records wurden nicht verifiziert

## Findings: the rest of RFC 4343

finding-folds-other-octets = Der Server antwortet für { $twin }, als wäre es { $name }. Sie unterscheiden sich in einem Zeichen, das kein Buchstabe ist, und sind daher verschiedene Namen. Gewöhnliche Abfragen funktionieren trotzdem.
    .title = Der Server verwechselt Zeichen, die keine Buchstaben sind
    .cause = Die Serversoftware wandelt in Klein- oder Großbuchstaben um, indem sie in jedem Oktett ein Bit ändert oder die Regeln einer Locale anwendet.
    .fix = Wandeln Sie nur die Buchstaben A–Z um.
finding-class-ch-differs = In der Klasse CH: { difference } Keine Abfrage in Ihrer Zone nutzt diese Klasse.
    .title = In der Klasse CH kommt es auf die Groß-/Kleinschreibung an
    .cause = Die Serversoftware vergleicht ihre eingebauten Namen case-sensitiv.
    .fix = Vergleichen Sie diese Namen unabhängig von Groß-/Kleinschreibung.
case-style = { $style ->
        [query] in der Groß-/Kleinschreibung der Anfrage
        [zone] in der Groß-/Kleinschreibung der Zone
        [cache] mit anderen Großbuchstaben, vielleicht wie ein Cache sie hält
       *[lower] in Kleinbuchstaben
    }
finding-answer-case = Namen stehen in den Antworten { case-style }. { $audience ->
        [resolvers] { owner-example }
        [clients] { owner-example }
       *[none] Das ist zulässig.
    }
    .title = Namen stehen in den Antworten { case-style }
    .brief = Namen stehen in den Antworten { case-style }.{ $audience ->
        [clients] {" "}{ owner-example }
       *[none] {""}
    }
finding-wildcard-case = Unbekannte Namen werden per Wildcard beantwortet und stehen dort { case-style }. Das ist zulässig.
    .title = Unbekannte Namen werden per Wildcard beantwortet und stehen dort { case-style }
finding-stored-rrset-incomplete = Die Datei enthält { $name } in unterschiedlicher Groß-/Kleinschreibung, mit insgesamt { $stored } { $type }-Records. Der Server liefert { $served }.
    .title = Records, deren Namen sich nur in der Groß-/Kleinschreibung unterscheiden, werden nicht zusammen ausgeliefert
    .cause = Der Server führt jede Variante als eigenen Namen, oder die Zone hat sich seit dem Speichern der Datei geändert.
    .fix = Verwenden Sie für den Namen in der ganzen Zone dieselbe Groß-/Kleinschreibung, laden Sie die Zone neu, und prüfen Sie erneut.
finding-stored-not-served = Der Server kennt diese Namen aus der Datei weder mit noch ohne Großbuchstaben, daher sagen sie nichts über Groß-/Kleinschreibung aus: { $lookups } (insgesamt { $count }).
    .title = Namen aus der Zonendatei werden nicht ausgeliefert
    .cause = { $sign ->
        [no-final-dot] Einem FQDN in der Datei fehlt der Punkt am Ende, sodass der Zonenname noch einmal angehängt wird: { $example }.
        [capitals] Es fehlen nur Namen, die in der Datei Großbuchstaben enthalten. Vermutlich wandelt der Server jede Anfrage in Kleinbuchstaben um, die geladenen Namen aber nicht.
       *[none] Die Datei gehört zu einer anderen Zone oder hat einen anderen Origin, oder die Zone hat sich seit dem Speichern der Datei geändert.
    }
    .fix = { $sign ->
        [no-final-dot] Schließen Sie jeden FQDN in der Datei mit einem Punkt ab, und prüfen Sie erneut.
        [capitals] Wandeln Sie die Namen auch beim Laden in Kleinbuchstaben um. Als Übergangslösung schreiben Sie sie in der Datei klein.
       *[none] Exportieren Sie die Zone neu, achten Sie auf den richtigen Origin, und prüfen Sie erneut.
    }
finding-stored-text-recased = Die TXT-Daten von { $name } enthalten in der Datei Großbuchstaben. Der Server liefert denselben Text mit geänderter Groß-/Kleinschreibung, was Schlüssel und Tokens unbrauchbar macht.
    .title = TXT-Daten verlieren ihre Großbuchstaben
    .cause = Die Serversoftware oder das Werkzeug, das die Zone geladen hat, ändert die Groß-/Kleinschreibung nicht nur in Namen, sondern auch in den Record-Daten.
    .fix = Speichern Sie TXT-Daten unverändert, und laden Sie den Record neu.
finding-stored-spellings = Namen mit Großbuchstaben aus der Datei, die wie gespeichert zurückkamen: { $count } von { $total }. Beibehalten: { $kept }. Nicht beobachtet: { $unseen }. Beides ist zulässig.
    .title = Welche Großbuchstaben aus der Zonendatei der Server beibehalten hat

## Findings: a shared report

finding-unconfirmed = Die Pakete des Absenders zeigen einen Fehler an dieser Adresse, aber { $sign ->
        [not-tried] das Relay hat sie nicht selbst getestet
       *[not-seen] bei den eigenen Anfragen des Relays trat er nicht auf
    }. Ein Absender kann auswählen, welche Pakete er zeigt; sie allein sind daher kein Nachweis.
    .title = Ein gemeldeter Fehler wurde nicht bestätigt
    .cause = { $sign ->
        [not-tried] Das Relay testet pro Bericht nur eine begrenzte Zahl von Adressen, und nur solche, an die es Anfragen senden darf.
       *[not-seen] Der Fehler tritt womöglich selten auf, ist inzwischen behoben oder hat nie bestanden.
    }
    .fix = Prüfen Sie selbst erneut. Zeigt sich der Fehler, teilen Sie den neuen Bericht.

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
    .title = Nicht getestet: Der Netzinhaber wünscht keine Tests
    .fix = Gehört der Server Ihnen, prüfen Sie ihn mit dem Befehl dnscase oder über ein eigenes Relay.
finding-recursion-forbidden = Der Server beantwortet womöglich nur rekursive Anfragen (RD), wie ein Forwarder oder Resolver. Solche sendet das Relay nur in seine eigenen Netze, daher ließ sich nichts beurteilen.
    .title = Nicht getestet: Das Relay sendet hier keine rekursiven Anfragen
    .fix = Prüfen Sie mit dem Befehl dnscase, oder betreiben Sie ein Relay, für das der Server freigegeben ist: dnscase serve --allow NETZ.
finding-server-down = Der Server hat über UDP nicht geantwortet, weder mit noch ohne Großbuchstaben. Wie er Groß-/Kleinschreibung behandelt, ist daher unbekannt.
    .title = Der Server antwortet nicht
    .cause = Er ist ausgefallen, oder eine Firewall sperrt Port 53.
    .fix = { $sign ->
        [named] Prüfen Sie, ob Adresse und Port stimmen und ob der Server Anfragen von hier annimmt.
       *[none] Nehmen Sie den Server wieder in Betrieb, oder entfernen Sie ihn aus den NS-Records der Zone und aus der Delegation.
    }
finding-server-stopped = Der Server hat zunächst geantwortet, dann nicht mehr. Die letzte beantwortete Anfrage war { $answered }, die nächste { $asked }. Die noch offenen Abfragen gelten nicht als bestanden.
    .title = Der Server hat während der Prüfung aufgehört zu antworten
    .cause = Womöglich ist er bei einer dieser Anfragen abgestürzt, oder ein Filter hat diesen Client gesperrt.
    .fix = Sehen Sie nach, ob der Server noch läuft, und lesen Sie sein Log. Ist er abgestürzt, senden Sie diese beiden Anfragen an seine Entwickler.
finding-name-stopped = Diese Abfragen erhielten in Kleinschreibung zunächst Einträge, am Ende der Prüfung aber keine mehr ({ $reply }): { $lookups }.
    .title = Ein Name funktioniert seit der Prüfung nicht mehr
    .cause = Ein Cache hat womöglich eine falsche Verneinung behalten, die eine Anfrage der Prüfung bei einem Server dahinter ausgelöst hat. Oder die Zone wurde inzwischen geändert.
    .fix = Fragen Sie den Namen erneut ab. Scheitert das weiterhin, entfernen Sie ihn aus dem Cache dieses Servers und prüfen Sie die Server dahinter direkt.
finding-server-lame = Der Server reagiert, beantwortet aber keine Anfrage zu dieser Zone ({ $reply }), weder mit noch ohne Großbuchstaben. Wie er Groß-/Kleinschreibung behandelt, ist unbekannt.
    .title = Der Server ist für diese Zone nicht zuständig
    .cause = { $sign ->
        [recursive] Der Server ist ein Resolver oder Forwarder und kann oder will den Namen nicht auflösen.
       *[none] Die Zone ist dort nicht geladen, oder die Delegation ist veraltet.
    }
    .fix = { $sign ->
        [recursive] Stellen Sie sicher, dass er Ihre Anfragen annimmt und seinen Upstream erreicht. Prüfen Sie den Namen dann, ohne einen Server anzugeben.
       *[none] Laden Sie die Zone auf diesem Server, oder entfernen Sie ihn aus den NS-Records und aus der Delegation.
    }
finding-server-unreadable = Die Antworten des Servers sind mit und ohne Großbuchstaben fehlerhaft oder abgeschnitten und lassen sich daher nicht vergleichen.
    .title = Die Antworten des Servers sind unlesbar
    .cause = Fehlerhafte Software oder ein Gerät, das DNS-Pakete beschädigt.
    .fix = Senden Sie dem Betreiber des Servers die Rohdaten der Antwort.
finding-server-other-question = Auf die Anfrage nach { $asked } antwortet der Server mit { $answered } in der Question-Section, mit und ohne Großbuchstaben. Resolver ignorieren eine solche Antwort, und ein Vergleich ist nicht möglich.
    .title = Die Antworten des Servers passen nicht zur Anfrage
    .cause = Eine Regel schreibt den Namen in der Anfrage um, und nichts stellt ihn in der Antwort wieder her.
    .fix = Die Regel muss die Question-Section wiederherstellen. Ergänzen Sie in CoreDNS das rewrite um eine answer-Regel.
finding-unfinished = { $sign ->
        [stopped] Dadurch endete die Prüfung vorzeitig. Über die Nameserver sagt das nichts aus. Was nicht getestet wurde, gilt nicht als bestanden.
       *[none] Die Prüfung endete vorzeitig, oder ein Teil der Messdaten fehlt. Was nicht getestet wurde, gilt nicht als bestanden.
    }
    .title = { $stop ->
        [cancelled] Die Prüfung wurde abgebrochen
        [relay] Das Relay hat die Anfragen der Prüfung nicht mehr weitergeleitet
        [relay-network] Das Relay hat während der Prüfung seine Netzverbindung verloren
        [network] Dieser Rechner hat während der Prüfung seine Netzverbindung verloren
       *[none] Nicht vollständig getestet
    }
    .fix = Wiederholen Sie die Prüfung.
finding-intercepted = { $sign ->
        [respelled] Selbst in der Antwort eines Root-Servers war die Groß-/Kleinschreibung der Question-Section verändert
       *[recursive] Unabhängig von der Zieladresse hat immer ein Resolver geantwortet
    }. Etwas in diesem Netz fängt DNS-Anfragen ab, daher wird der Fehler keinem Nameserver angelastet.
    .title = Dieses Netz fängt DNS-Anfragen ab
    .cause = Ein Router, eine Firewall oder ein VPN leitet den Verkehr auf Port 53 um.
    .fix = Prüfen Sie aus einem anderen Netz, oder senden Sie die Anfragen mit --relay URL über ein Relay.
finding-family-silent = Keine { $family }-Adresse hat geantwortet, nicht einmal die der Root-Server. Das Netz, aus dem die Anfragen kamen, hat also keine { $family }-Anbindung; diese Adressen wurden übersprungen. Über sie sagt das nichts aus.
    .title = { $family } funktioniert aus diesem Netz nicht
    .fix = Um diese Adressen zu testen, prüfen Sie aus einem Netz oder über ein Relay, in dem { $family } funktioniert.
finding-network-loss = Anfragen an voneinander unabhängige Server gingen gleichzeitig verloren (insgesamt { $lost }) und wurden beantwortet, als sie langsamer erneut gesendet wurden. Der Verlust wird keinem Server angelastet.
    .title = Dieses Netz begrenzt die Rate ausgehender Anfragen
finding-discovery-stuck = Kein Server der Zone „{ $zone }“ gab eine brauchbare Antwort, daher ließen sich die Nameserver nicht finden.
    .title = Die Nameserver wurden nicht gefunden
    .cause = Diese Server sind ausgefallen oder falsch konfiguriert, oder dieses Netz sperrt Port 53.
    .fix = Prüfen Sie später erneut, nutzen Sie ein Relay, oder geben Sie die Nameserver selbst an.
finding-discovery-unfinished = Die Prüfung wurde abgebrochen oder ihre Messdaten enden, bevor alle Nameserver gefunden waren.
    .title = Möglicherweise gibt es weitere Nameserver
    .fix = Wiederholen Sie die Prüfung.
finding-discovery-cut-short = Die Zone hat mehr Nameserver oder längere Referral-Ketten, als dnscase verfolgt.
    .title = Nicht alle Nameserver wurden gefunden
    .fix = Geben Sie die übrigen Nameserver selbst an, und prüfen Sie erneut.
finding-no-servers = Keiner der Nameserver der Zone hat eine Adresse.
    .title = Es gibt keinen Server zum Testen
    .fix = Legen Sie A- oder AAAA-Records für die Nameserver an, oder korrigieren Sie die Delegation.
finding-ns-zone-down = Die Namen der Nameserver dieser Zone bekommen von { $zone } keine Antwort, daher findet kein Resolver diese Server. Sie selbst laufen womöglich.
    .title = Die Zone mit den Namen der Nameserver antwortet nicht
    .fix = Bitten Sie den Betreiber von { $zone }, deren Nameserver wieder in Betrieb zu nehmen.
finding-named-unresolved = Für { $name } wurde keine Adresse gefunden, daher wurde dieser Server nicht erreicht. Über die Domain sagt das nichts aus.
    .title = Ein angegebener Server wurde nicht erreicht
    .fix = Prüfen Sie die Schreibweise des Servernamens, oder geben Sie seine Adresse an.
finding-ns-unresolved = Für den Nameserver { $name } wurde keine Adresse gefunden, daher wurde er nicht getestet.
    .title = Ein Nameserver hat keine Adresse
    .brief = { finding-ns-unresolved.title }: { $name }.

## Findings: lookups that were not tested

finding-lookups-unsettled = Es kamen zu wenige Antworten, um diese Abfragen mit und ohne Großbuchstaben zu vergleichen; sie gelten daher nicht als bestanden: { $lookups } (insgesamt { $count }).
    .title = Einige Abfragen blieben ohne eindeutiges Ergebnis
    .cause = Hoher Paketverlust, striktes Rate-Limiting oder ein Server, der nicht mehr antwortete.
    .fix = Prüfen Sie später oder mit niedrigerer Anfragerate erneut.
finding-lookups-uncached = Dieser Server holt diese Abfragen von einem anderen und behält die Antworten nicht lange genug: { $lookups } (insgesamt { $count }). Großbuchstaben hätten eine falsche Verneinung in seinem Cache hinterlassen können. Daher wurden keine gesendet, und die Abfragen gelten nicht als bestanden.
    .title = Einige Abfragen wurden zum Schutz der Nutzer des Resolvers nicht getestet
    .fix = Prüfen Sie die Domain, ohne diesen Server anzugeben. So werden ihre eigenen Nameserver getestet.
finding-limit-reached = { $limit ->
        [check-queries] Das Anfragelimit der Prüfung war erreicht
        [address-queries] Das Anfragelimit für diese Adresse war erreicht
       *[time] Die maximale Wartezeit für diese Adresse war erreicht
    }. Diese Abfragen blieben hier daher ohne eindeutiges Ergebnis und gelten nicht als bestanden: { $lookups } (insgesamt { $count }).
    .title = Wegen eines Limits wurden einige Abfragen nicht getestet
    .fix = { $limit ->
        [check-queries] Prüfen Sie diese Namen einzeln.
       *[address] Beim Server gehen Anfragen verloren, oder es greift ein Rate-Limiting. Prüfen Sie später oder mit weniger Namen erneut.
    }
finding-zones-sampled = Diese Zonen liefern nur Referrals. Getestet wurde daher eine Stichprobe ihrer Adressen, die bei jeder Prüfung neu gezogen wird: { $zones }.
    .title = Top-Level-Zonen wurden stichprobenartig geprüft
    .brief = { finding-zones-sampled.title }: { $zones }.
finding-zones-screened = Diese Zonen enthalten nur Namen von Nameservern: { $zones } (insgesamt { $count }). Jede ihrer Adressen wurde mit einem dieser Namen getestet und jeder Name an mindestens zwei Adressen.
    .title = Zonen mit Nameserver-Namen wurden verkürzt getestet
    .brief = { finding-zones-screened.title }: { $zones }.
finding-path-cut-short = { $end ->
        [alias-limit] Die Alias-Kette ist länger, als dnscase oder ein Resolver sie verfolgt
        [target-limit] Ein Alias hat mehr Ziele oder ein Dienst mehr Hosts, als dnscase verfolgt
        [zone-limit] An den Abfragen sind mehr Zonen beteiligt, als dnscase in einer Prüfung testet
        [query-limit] Es wären mehr Anfragen nötig, als dnscase an fremde Server sendet
       *[unreached] Kein Server hat auf die nächste Zone verwiesen
    }. Diese Abfragen wurden nicht bis zum Ende getestet: { $lookups } (insgesamt { $count }).
    .title = Einige Abfragen wurden nicht bis zum Ende verfolgt
    .fix = { $end ->
        [unreached] Prüfen Sie später erneut. Endet der Pfad wieder an derselben Zone, sind deren Server ausgefallen oder nicht für sie zuständig.
       *[limit] Prüfen Sie den letzten Namen jedes Pfads einzeln.
    }
finding-path-untested-zone = An keine Adresse von { $zone } ließen sich Anfragen senden. Die Abfragen, die von dieser Zone abhängen, wurden dort daher nicht getestet.
    .title = Eine beteiligte Zone wurde nicht getestet
    .fix = Prüfen Sie von einem Rechner oder über ein Relay mit Zugang zu ihren Servern.
finding-alias-dangles = Diese Abfragen folgen einem Alias zu einem Namen, der nicht existiert: { $lookups }. Das hat nichts mit Groß-/Kleinschreibung zu tun.
    .title = Ein Alias führt ins Leere
    .fix = Entfernen Sie den Alias, oder korrigieren Sie sein Ziel. Wer das Ziel registrieren kann, kann den Namen übernehmen.
finding-challenge-idle = Der Alias für { $lookups } hat derzeit kein Ziel. Das ist zwischen zwei Erneuerungen normal; es gab also keine Challenge zu testen.
    .title = Es gab keine Zertifikats-Challenge zu testen
    .brief = { finding-challenge-idle }
finding-name-absent = Abgefragt wurden diese Namen, die nicht existieren: { $lookups }. Verglichen wurde daher nur die negative Antwort.
    .title = Ein angegebener Name existiert nicht
    .fix = Meinten Sie einen anderen Namen, geben Sie ihn vollständig an. Ein einzelnes Label gilt als unterhalb des geprüften Namens.
finding-alias-loops = Diese Abfragen folgen Aliasen, die aufeinander zurückverweisen: { $lookups }. Das hat nichts mit Groß-/Kleinschreibung zu tun.
    .title = Aliase bilden eine Schleife
    .fix = Geben Sie einem der Namen eigene Records anstelle des Alias.
