language-name = Français

## Verdicts

verdict-pass = Réussi
verdict-warn = Avertissement
verdict-fail = Échec
verdict-inconclusive = Non concluant
verdict-skipped = Ignoré
verdict-info = Note
verdict-unchecked = Non vérifié
verdict-running = En cours

headline-pass = { $zone } gère correctement la casse
    .tally = { $count ->
        [one] La seule adresse testée répond de la même façon quelle que soit la casse.
        [2] Les deux adresses testées répondent de la même façon quelle que soit la casse.
       *[other] Les { $total } adresses testées répondent de la même façon quelle que soit la casse.
    }
headline-warn = { $zone } n’a pas de défaut avéré dans ses résolutions, mais mérite un examen
    .tally = { $count ->
        [0] Les adresses testées ({ $total }) ont réussi, mais il y en a peut-être d’autres.
       *[other] Adresses avec un avertissement, ou qui n’ont pas pu être jugées : { $count } sur { $total }.
    }
headline-fail = { $zone } gère mal la casse
    .tally = { $count ->
        [one] { $count } adresse de serveur de noms testée sur { $total } est défaillante.
       *[other] { $count } adresses de serveurs de noms testées sur { $total } sont défaillantes.
    }
headline-inconclusive = { $zone } n’a pas pu être jugé
    .tally = Aucune adresse de serveur de noms n’a donné assez de réponses : on ne sait donc pas comment elles traitent la casse.
headline-outage = { $zone } gère correctement la casse, mais autre chose est en panne
headline-down = { $zone } est en panne : aucun de ses serveurs de noms ne répond pour lui
headline-unfinished = La vérification de { $zone } a été interrompue avant la fin
headline-dependency = { $zone } a des serveurs de noms sains, mais { $others } { $count ->
        [one] gère
       *[other] gèrent
    } mal la casse pour { $names }
    .unsure = { $zone } dépend de { $others }, qui { $count ->
        [one] gère
       *[other] gèrent
    } mal la casse pour { $names }
    .both = { $zone } gère mal la casse, tout comme { $others }
headline-given-servers = { $headline } (sur des serveurs choisis par l’expéditeur)
headline-other-start = { $headline } (depuis une racine ou un résolveur choisi par l’expéditeur)
tally-faulty = Dans { $zone }, { $count ->
        [one] { $count } adresse testée sur { $total } est défaillante.
       *[other] { $count } adresses testées sur { $total } sont défaillantes.
    }
    .breaks = Cela compromet { $count ->
        [one] { $count } résolution
       *[other] { $count } résolutions
    } : { $lookups }.
    .nameserver = Les résolveurs en ont besoin pour trouver les serveurs de noms de { $zone } : tous les noms de cette zone sont donc touchés.
tally-more-faulty = { $count ->
        [one] { $count } autre zone est défaillante.
       *[other] { $count } autres zones sont défaillantes.
    }
tally-own = Dans la zone { $zone } elle-même : { $tally }
    .sound = { $count ->
        [one] La seule adresse de la zone { $zone } elle-même répond de la même façon quelle que soit la casse.
       *[other] Les { $count } adresses de la zone { $zone } elle-même répondent de la même façon quelle que soit la casse.
    }
tally-doubtful = { $count ->
        [one] Les résolutions dépendent aussi de la zone { $zones }, qui a un avertissement ou n’a pas pu être jugée.
       *[other] Les résolutions dépendent aussi des zones { $zones }, qui ont des avertissements ou n’ont pas pu être jugées.
    }
tally-sound = { $count ->
        [one] L’autre zone dont les résolutions dépendent a réussi aussi.
       *[other] Les { $count } autres zones dont les résolutions dépendent ont réussi aussi.
    }
tally-unsettled = { $count ->
        [one] { $count } résolution n’a pas été tranchée.
       *[other] { $count } résolutions n’ont pas été tranchées.
    }
tally-skipped = { $count ->
        [one] { $count } adresse a été ignorée.
       *[other] { $count } adresses ont été ignorées.
    }
scope-given = Seuls les serveurs indiqués ont été testés.
    .followed = Dans la zone elle-même, seuls les serveurs indiqués ont été testés.
scope-not-followed = Aucun alias ni aucune délégation n’a été suivi : les autres zones dont les résolutions dépendent n’ont donc pas été testées.
scope-first-plan = Ce rapport vient d’un dnscase plus ancien, qui ne suivait ni alias ni délégation : les autres zones dont les résolutions dépendent n’ont donc pas été testées.
scope-hints = Les serveurs ont été trouvés à partir d’une racine privée ({ $servers }).
scope-resolver = Les serveurs ont été trouvés par le résolveur { $servers }.
checked-at = Vérifié le { $time }, avec la graine { $seed }.
text-more = --verbose montre chaque adresse et résolution.
summary = { $count ->
        [one] { $count } zone
       *[other] { $count } zones
    } : { $fail } en échec, { $warn } avec avertissement, { $inconclusive } sans conclusion, { $pass } en réussite.
summary-unchecked = { $count ->
        [one] { $count } entrée n’a pas été vérifiée.
       *[other] { $count } entrées n’ont pas été vérifiées.
    }
summary-mixed = { $zone } reçoit le pire verdict de ses noms dans la liste
summary-dependency = { $zone } gère mal la casse, et compromet les résolutions de { $count ->
        [one] { $count } zone
       *[other] { $count } zones
    } de la liste
headline-host = { $host } (zone { $zone })

## Services

service-web = Site web
service-mail = Messagerie
service-certificates = Certificats
state-ok = Aucun problème trouvé.
state-none = Rien n’est configuré pour ce nom.
state-untested = Test incomplet.
state-outage = En panne, et pas à cause des majuscules.
    .listed = En panne, sans rapport avec la casse : { $names }
state-case = Peut échouer pour certains à cause des majuscules, même si tout marche pour vous.
    .slower = Plus lent pour certains à cause des majuscules.
    .renewal-fails = Émission et renouvellement peuvent échouer : Let’s Encrypt mêle des majuscules.
    .renewal-slower = Renouvellement fragile : Let’s Encrypt mêle des majuscules et doit réessayer.
    .forwarder = Peut échouer pour les clients de ce redirecteur qui utilisent des majuscules.
    .listed = Touche : { $names }
outages = Sans rapport avec la casse
outage-silence = Aucun serveur de noms ne répond pour { $lookups }. Demandez à leur opérateur de chercher ce qui bloque ces requêtes.
outage-error = Les serveurs de noms ne renvoient que des erreurs pour { $lookups }. Demandez à leur opérateur de répondre à ces requêtes.
outage-bad-signature = Les signatures DNSSEC de { $lookups } sont invalides : beaucoup de résolveurs rejettent les réponses. Faites signer la zone à nouveau.
outage-dangling = Un alias mène de { $lookups } à un nom qui n’existe pas. Corrigez l’alias ou supprimez-le.
outage-loop = Les alias de { $lookups } forment une boucle. Donnez à l’un de ces noms ses propres enregistrements.
outage-absent = Les serveurs de messagerie n’ont pas d’adresse : { $lookups }. Corrigez les enregistrements MX ou ajoutez les adresses.
outage-caa = Let’s Encrypt et les autres autorités n’émettent rien tant que CAA n’obtient pas de réponse. Une réponse vide suffit.

## Paths

paths = Le chemin de chaque résolution
    .hint = Un résolveur interroge ces zones tour à tour. Un nom ne fonctionne que si chacune gère bien la casse.
    .breaks = Échoue ici
    .proof = Voir la preuve
    .checked = la zone vérifiée
    .more-servers = et { $count } de plus
    .more = { $count ->
        [one] { $count } autre chemin n’est pas dessiné.
       *[other] { $count } autres chemins ne sont pas dessinés.
    } Le rapport JSON les contient tous.
    .addresses = { $count ->
        [one] { $count } adresse
       *[other] { $count } adresses
    }
    .others = Autres chemins ({ $count })
lookups-tested = Résolutions testées ({ $count })
lookups-unsettled = Résolutions prévues et non tranchées ({ $count })
lookups-not-followed = Résolutions dans d’autres zones, non testées ({ $count })
lookups-more = et { $count ->
        [one] { $count } autre résolution
       *[other] { $count } autres résolutions
    }
dependencies = Autres zones du chemin
    .hint = Chacune n’a été interrogée que sur ce dont ces résolutions ont besoin.
    .at-fault = En cause : { $zones }
    .sound = Zones sans défaut ({ $count })

link-alias = alias
    .reached = Un alias mène à { $name }
link-dname = DNAME
    .reached = Un DNAME mène à { $name }
link-delegation = délégation
    .reached = Une délégation mène ici pour { $name }
link-parent = parente
    .reached = Elle renvoie les résolveurs plus loin pour { $name }
link-nameserver = serveur DNS
    .reached = Elle contient le serveur de noms { $name }
link-mail = messagerie
    .reached = Elle contient le serveur de messagerie { $name }
link-service = hôte du service
    .reached = Elle contient { $name }, la cible d’un enregistrement SRV, HTTPS ou SVCB

end-answered = réponse obtenue
end-absent = le nom n’existe pas
end-unanswered = pas de réponse
end-loop = les alias forment une boucle
end-not-followed = mène à une autre zone, non suivie
end-unreached = aucun serveur n’a indiqué la suite
end-alias-limit = trop d’alias, le reste n’est pas testé
end-target-limit = trop de cibles, le reste n’est pas testé
end-zone-limit = trop de zones, le reste n’est pas testé
end-query-limit = trop de requêtes, le reste n’est pas testé

## Who is hurt

resolver-unbound = Unbound avec 0x20
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS (d’après ses annonces)
resolver-non-randomising = Résolveurs qui ne varient pas la casse
effect-works = fonctionne
effect-slower = plus lent
effect-wrong-answer = mauvaise réponse
effect-fails = échoue
contact = Seul l’opérateur des serveurs de noms de { $zone } ({ $names }) peut y remédier.
    .mailbox = La zone indique { $mailbox } comme contact.
    .provider = Votre propre alias pointe vers { $zone } : écrivez d’abord à ce prestataire.
contact-forwarder = Ce serveur redirige les requêtes : le défaut peut venir de l’amont. Vérifiez de même chacun de ses serveurs amont. S’ils réussissent, il vient de celui-ci.
exemption = Si vous exploitez un résolveur, exemptez la zone jusqu’à sa correction

## Reports

column-server = Serveur
column-address = Adresse
column-verdict = Verdict
column-zone = Zone
column-zones = Zones
label-where = Où
label-hurt = Qui est touché
label-rule = La règle
label-cause = Cause probable
label-fix = Que faire
label-zonemaster = Étiquette Zonemaster
label-link = Lien
notes = Notes
proof-sent = Envoyé
proof-returned = Reçu
proof-works = Fonctionne
proof-fails = Échoue
proof-name = Le nom
proof-twin = Un autre nom
proof-no-reply = Aucune réponse n’est arrivée.
proof-bytes = Octets de la requête et de la réponse
change-new = Nouveau
change-worse = Aggravé
change-fixed = Corrigé
change-unchanged = Inchangé
change-not-retested = Non retesté
change-none = Aucune des deux vérifications n’a d’avertissement ni d’échec.

provider-hello = Bonjour,
provider-fail = Les serveurs de noms de { $zone } gèrent mal les majuscules dans les requêtes DNS. Les grands résolveurs, dont Google Public DNS, mélangent la casse des noms qu’ils demandent : une partie de nos utilisateurs est donc touchée. Pourriez-vous examiner ce problème ? Les commandes dig ci-dessous le mettent en évidence.
provider-dependency = Notre domaine { $zone } dépend de votre zone { $other }, dont les serveurs de noms gèrent mal les majuscules dans les requêtes DNS. Les grands résolveurs, dont Google Public DNS, mélangent la casse des noms qu’ils demandent : pour une partie de nos utilisateurs, cela compromet { $lookups }. Pourriez-vous examiner ce problème ? Les commandes dig ci-dessous le mettent en évidence.
provider-doubt = Un test de la façon dont les serveurs de noms de { $zone } gèrent les majuscules dans les requêtes DNS a relevé ce qui suit. Pourriez-vous y jeter un œil ?
provider-context = Ce mélange de casse est connu sous le nom de 0x20. Nous avons observé ce qui suit le { $time }.
provider-link = Le rapport complet, avec les paquets : { $url }
provider-thanks = Merci.
