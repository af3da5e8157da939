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
        [one] La seule adresse testée traite toutes les graphies de la même façon.
        [2] Les deux adresses testées traitent toutes les graphies de la même façon.
       *[other] Les { $total } adresses testées traitent toutes les graphies de la même façon.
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
        [one] La seule adresse de la zone { $zone } elle-même traite toutes les graphies de la même façon.
       *[other] Les { $count } adresses de la zone { $zone } elle-même traitent toutes les graphies de la même façon.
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
proof-sent = Envoyé
proof-returned = Reçu
proof-works = Fonctionne
proof-fails = Échoue
proof-name = Le nom
proof-twin = Un autre nom
proof-no-reply = Aucune réponse n’est arrivée.
proof-bytes = Octets de la requête et de la réponse
change-new = Nouveau
change-fixed = Corrigé
change-unchanged = Inchangé
change-not-retested = Non retesté
change-none = Aucune des deux vérifications n’a d’avertissement ni d’échec.

provider-hello = Bonjour,
provider-fail = Les serveurs de noms de { $zone } gèrent mal les majuscules dans les requêtes DNS. Les grands résolveurs, dont Google Public DNS, mélangent la casse des noms qu’ils demandent : une partie de nos utilisateurs est donc touchée. Pourriez-vous examiner ce problème ? Les commandes dig ci-dessous le mettent en évidence.
provider-dependency = Notre domaine { $zone } dépend de votre zone { $other }, dont les serveurs de noms gèrent mal les majuscules dans les requêtes DNS. Les grands résolveurs, dont Google Public DNS, mélangent la casse des noms qu’ils demandent : pour une partie de nos utilisateurs, cela compromet { $lookups }. Pourriez-vous examiner ce problème ? Les commandes dig ci-dessous le mettent en évidence.
provider-doubt = Un test de la façon dont les serveurs de noms de { $zone } gèrent les majuscules dans les requêtes DNS a relevé ce qui suit. Pourriez-vous y jeter un œil ?
provider-link = Le rapport complet, avec les paquets : { $url }
provider-thanks = Merci.
