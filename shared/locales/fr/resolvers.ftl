## A forwarder or a resolver that was named

headline-server = { $headline } (testé avec { $zone })
    .fail = { $count ->
        [one] Le serveur { $servers } gère mal la casse
       *[other] Les serveurs { $servers } gèrent mal la casse
    }
    .pass = { $count ->
        [one] Le serveur { $servers } gère correctement la casse
       *[other] Les serveurs { $servers } gèrent correctement la casse
    }
    .warn = Les réponses de { $servers } méritent un examen plus poussé
    .inconclusive = Rien n’a pu être évalué via { $servers }
    .unanswered = Via { $servers }, un nom reste sans réponse, avec ou sans majuscules
    .unreached = Impossible de joindre { $servers }
scope-forwarder = Ce n’est pas un verdict sur le domaine, dont les propres serveurs de noms n’ont pas été testés.
    .any = Le test a utilisé les noms des serveurs racine, auxquels tout résolveur sait répondre. Il peut en aller autrement des noms bloqués ou locaux : vérifiez-en aussi un.
contact-forwarder = Ce serveur résout des noms pour ses clients : le défaut peut donc venir de l’amont. Relancez la vérification en indiquant aussi chacun de ses serveurs amont. S’il interroge lui-même les serveurs du domaine, vérifiez le nom sans indiquer de serveur.
upstream-nameserver = Le défaut se trouve sur { $others }, qui héberge la zone. { $servers } ne fait peut-être que le transmettre : revérifiez-le ensuite.
upstream-either = Chacun des serveurs { $servers } présente un défaut. Si l’un redirige vers l’autre, corrigez d’abord ce serveur amont, puis revérifiez.
upstream-sound = Aucun défaut n’est apparu sur { $others }. Si { $servers } ne redirige que vers lui, le problème lui est propre.
upstream-of-mute = { $servers } n’a donné aucune réponse. S’il redirige vers { $others } et ajoute lui-même des majuscules, le défaut de { $others } peut en être la cause.
detail-upstream = S’il redirige les requêtes, il y ajoute peut-être lui-même des majuscules, comme dnsmasq peut le faire (no-0x20-encode l’en empêche). La casse n’est donc pas hors de cause : vérifiez son amont de la même façon. S’il héberge lui-même le nom et que celui-ci a été saisi avec des majuscules, enregistrez-le de nouveau en minuscules.
finding-name-unanswered = Ces résolutions n’ont obtenu ici aucun enregistrement, avec ou sans majuscules : { $lookups }.
    .title = Un nom n’obtient pas de réponse de ce serveur
    .fix = { detail-upstream }
finding-lookup-past-block = { $symptom ->
        [other-data] { $works } ({ $type }) est bloqué : il obtient { $usual }. Mais { $fails } contourne le blocage.
       *[other] { $fails } ({ $type }) est bloqué : il obtient { symptom }. Mais { $works } contourne le blocage et obtient { $data }.
    } { trials }
    .title = Les majuscules contournent un blocage
    .cause = Une règle ne reconnaît le nom qu’en minuscules, et toute autre graphie est envoyée en amont.
    .fix = Faites convertir chaque nom en minuscules par le bloqueur avant qu’il consulte ses listes, ou mettez-le à jour. Si le nom ne devait pas être bloqué, supprimez la règle.
owner-example = Interrogé sur { $asked }, il a écrit { $owner }. C’est autorisé, mais certains clients rejettent une réponse qui n’est pas écrite comme leur question.

client-dnsmasq = dnsmasq 2.91 ou ultérieur avec 0x20 (Pi-hole, OpenWrt)
client-c-ares = c-ares avec 0x20
client-libevent = libevent (Tor, PgBouncer)
client-technitium = Technitium avec 0x20
client-unbound = Unbound avec 0x20
client-non-randomising = Clients sans casse aléatoire
client-switch = { $effect } (pour désactiver 0x20 : { $switch })
client-basis = Le comportement de Technitium a été lu dans son code source. Les autres programmes ont été exécutés.
effect-past-block = contourne le blocage
effect-until-typed = fonctionne, tant qu’aucun nom n’est saisi avec des majuscules

error-denied = { $name } obtient « nom inexistant » du serveur indiqué, en minuscules comme tel que saisi. Cherchez une faute de frappe. { detail-upstream }
error-encrypted-server = « { $text } » : dnscase ne parle pas le DNS sur TLS, HTTPS ou QUIC. Indiquez seulement l’adresse du serveur, s’il accepte aussi le DNS en clair sur le port 53. Ou placez un redirecteur devant lui, et vérifiez celui-ci.
error-multicast = { $name } est introuvable dans le DNS. Les appareils répondent eux-mêmes pour les noms en .local, par multidiffusion (mDNS), que dnscase ne teste pas. Essayez avahi-resolve ou dns-sd avec chaque graphie. Si un serveur DNS héberge le nom, indiquez-le.

## Errors, logs and exemptions

read-failure = Saisie interprétée comme une erreur portant sur { $lookups }. Vérification de { $name }.
    .others = Elle mentionne aussi { $lookups }. Donnez-la comme liste pour les vérifier également.
exemptions-file = Zones à exempter de 0x20, selon dnscase. Retirez chacune dès que ses serveurs de noms sont corrigés.
    .unbound = Dans unbound.conf : include: "FICHIER"
    .knot-resolver = N’importe où dans kresd.conf : dofile('FICHIER'). Dans config.yaml de la version 6 : script-file: FICHIER, sous lua.
    .none = Pas d’exemption. { $reason }
    .download = Exemptions pour { $resolver }
