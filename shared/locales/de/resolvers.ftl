## A forwarder or a resolver that was named

headline-server = { $headline } (geprüft mit { $zone })
    .fail = { $count ->
        [one] Der Server unter { $servers } behandelt Groß-/Kleinschreibung falsch
       *[other] Die Server unter { $servers } behandeln Groß-/Kleinschreibung falsch
    }
    .pass = { $count ->
        [one] Der Server unter { $servers } behandelt Groß-/Kleinschreibung korrekt
       *[other] Die Server unter { $servers } behandeln Groß-/Kleinschreibung korrekt
    }
    .warn = Die Antworten von { $servers } sollten genauer untersucht werden
    .inconclusive = Über { $servers } ließ sich nichts beurteilen
    .unanswered = Über { $servers } bleibt ein Name mit und ohne Großbuchstaben unbeantwortet
    .unreached = Keine Verbindung zu { $servers }
scope-forwarder = Das ist kein Urteil über die Domain: Ihre eigenen Nameserver wurden nicht geprüft.
    .any = Geprüft wurde mit den Namen der Root-Server, die jeder Resolver beantworten kann. Bei gesperrten und lokalen Namen kann es anders sein; prüfen Sie daher auch einen solchen.
contact-forwarder = Dieser Server löst Namen für seine Clients auf, der Fehler kann also beim Upstream liegen. Prüfen Sie erneut und geben Sie auch jeden Upstream-Server an. Fragt er die Nameserver der Domain selbst, prüfen Sie den Namen ohne Angabe eines Servers.
upstream-nameserver = Der Fehler liegt bei { $others }, wo die Zone gehalten wird. { $servers } reicht ihn womöglich nur weiter; prüfen Sie das danach erneut.
upstream-either = Jeder der Server { $servers } zeigt einen Fehler. Leitet einer an den anderen weiter, korrigieren Sie zuerst diesen Upstream und prüfen Sie erneut.
upstream-sound = Bei { $others } zeigte sich kein Fehler. Leitet { $servers } nur dorthin weiter, liegt die Ursache bei ihm selbst.
upstream-of-mute = { $servers } gab keine Antworten. Leitet er an { $others } weiter und fügt selbst Großbuchstaben ein, kann der Fehler bei { $others } der Grund sein.
detail-upstream = Leitet er Anfragen weiter, fügt er womöglich selbst Großbuchstaben ein, wie dnsmasq es kann (no-0x20-encode schaltet das ab). Groß-/Kleinschreibung ist also nicht ausgeschlossen: Prüfen Sie seinen Upstream ebenso. Hält er den Namen selbst und wurde dieser mit Großbuchstaben eingetragen, speichern Sie ihn kleingeschrieben neu.
finding-name-unanswered = Diese Abfragen erhielten hier mit und ohne Großbuchstaben keine Einträge: { $lookups }.
    .title = Ein Name erhält von diesem Server keine Antwort
    .fix = { detail-upstream }
finding-lookup-past-block = { $symptom ->
        [other-data] { $works } ({ $type }) ist gesperrt und erhält { $usual }. { $fails } umgeht die Sperre jedoch.
       *[other] { $fails } ({ $type }) ist gesperrt und erhält { symptom }. { $works } umgeht die Sperre jedoch und erhält { $data }.
    } { trials }
    .title = Großbuchstaben umgehen eine Sperre
    .cause = Eine Regel erkennt den Namen nur kleingeschrieben; jede andere Schreibweise geht an den Upstream.
    .fix = Der Filter muss jeden Namen in Kleinbuchstaben umwandeln, bevor er in seinen Listen sucht; oder aktualisieren Sie ihn. Sollte der Name nie gesperrt sein, entfernen Sie die Regel.
owner-example = Auf die Frage nach { $asked } schrieb er { $owner }. Das ist zulässig, aber manche Clients verwerfen eine Antwort, die anders geschrieben ist als ihre Frage.

client-dnsmasq = dnsmasq ab 2.91 mit 0x20 (Pi-hole, OpenWrt)
client-c-ares = c-ares mit 0x20
client-libevent = libevent (Tor, PgBouncer)
client-technitium = Technitium mit 0x20
client-unbound = Unbound mit 0x20
client-non-randomising = Clients ohne 0x20
client-switch = { $effect } (0x20 abschalten: { $switch })
client-basis = Das Verhalten von Technitium stammt aus dessen Quelltext. Die anderen Programme wurden ausgeführt.
effect-past-block = umgeht die Sperre
effect-until-typed = funktioniert, bis ein Name mit Großbuchstaben eingegeben wird

error-denied = { $name } erhält vom angegebenen Server „Name existiert nicht“, kleingeschrieben wie auch wie eingegeben. Prüfen Sie auf Tippfehler. { detail-upstream }
error-encrypted-server = „{ $text }“: dnscase spricht kein DNS über TLS, HTTPS oder QUIC. Geben Sie nur die Adresse des Servers an, falls er auch einfaches DNS auf Port 53 annimmt. Oder setzen Sie einen Forwarder davor und prüfen Sie diesen.
error-multicast = { $name } wurde im DNS nicht gefunden. Namen unter .local beantworten Geräte selbst per Multicast (mDNS), das dnscase nicht prüft. Versuchen Sie avahi-resolve oder dns-sd mit jeder Schreibweise. Hält ein DNS-Server den Namen, geben Sie diesen an.

## Errors, logs and exemptions

read-failure = Als Fehlermeldung zu { $lookups } gelesen. Geprüft wird { $name }.
    .others = Sie nennt auch { $lookups }. Geben Sie sie als Liste an, um auch diese zu prüfen.
exemptions-file = Zonen, die von 0x20 auszunehmen sind, von dnscase. Entfernen Sie jede, sobald ihre Nameserver korrigiert sind.
    .unbound = In unbound.conf: include: "DATEI"
    .knot-resolver = An beliebiger Stelle in kresd.conf: dofile('DATEI'). In config.yaml von Version 6: script-file: DATEI, unter lua.
    .none = Nicht ausgenommen. { $reason }
    .download = Ausnahmen für { $resolver }
