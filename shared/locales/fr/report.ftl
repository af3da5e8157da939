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
headline-warn = { $zone } mérite un examen plus poussé
    .outage = { $zone } mérite un examen plus poussé : certaines résolutions échouent, avec ou sans majuscules
    .tally = { $count ->
        [0] Les adresses testées ({ $total }) sont sans défaut, mais il y en a peut-être d’autres.
       *[other] Adresses avec un avertissement, ou qui n’ont pas pu être évaluées : { $count } sur { $total }.
    }
headline-fail = { $zone } gère mal la casse
    .tally = { $count ->
        [one] { $count } adresse de serveur de noms sur { $total } est défaillante.
       *[other] { $count } adresses de serveurs de noms sur { $total } sont défaillantes.
    }
headline-inconclusive = { $zone } n’a pas pu être évalué
    .tally = Aucune adresse de serveur de noms n’a donné assez de réponses : on ne sait donc pas comment ces serveurs gèrent la casse.
headline-outage = { $zone } gère correctement la casse, mais présente un autre problème
headline-down = { $zone } est en panne : aucun de ses serveurs de noms ne répond pour ce domaine
    .other = { $zone } ne peut pas être résolu, car la zone { $down } est en panne
    .unjudged = { $zone } n’a pas pu être évalué, car aucun serveur de noms de la zone { $down } n’a répondu
headline-unreached = Impossible de joindre { $servers } : on ne sait donc rien de { $zone }
headline-unfinished = La vérification de { $zone } a été interrompue avant la fin
headline-unconfirmed = { $zone } a été signalé comme gérant mal la casse, mais le relais n’a pas pu le confirmer
headline-dependency = Les serveurs de noms de { $zone } sont corrects, mais { $others } { $count ->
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
    .breaks = Cela fait échouer { $count ->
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
tally-no-service = Le défaut touche d’autres requêtes que celles testées pour le site web, la messagerie et les certificats.
tally-doubtful = { $count ->
        [one] Les résolutions dépendent aussi de la zone { $zones }, qui a un avertissement ou n’a pas pu être évaluée.
       *[other] Les résolutions dépendent aussi des zones { $zones }, qui ont des avertissements ou n’ont pas pu être évaluées.
    }
tally-sound = { $count ->
        [one] L’autre zone dont les résolutions dépendent est également sans défaut.
       *[other] Les { $count } autres zones dont les résolutions dépendent sont également sans défaut.
    }
tally-unsettled = { $count ->
        [one] { $count } résolution n’a pas donné de résultat concluant.
       *[other] { $count } résolutions n’ont pas donné de résultat concluant.
    }
tally-skipped = { $count ->
        [one] { $count } adresse a été ignorée.
       *[other] { $count } adresses ont été ignorées.
    }
tally-stopped = Ce rapport ne contient que ce qui était établi à l’arrêt de la vérification.
advice-none = Il n’y a rien à changer. Si le domaine reste inaccessible à certains utilisateurs, la casse n’en est probablement pas la cause.
    .partial = Il n’y a rien à changer sur les serveurs testés. Les résolveurs peuvent en interroger d’autres : la casse n’est donc pas hors de cause.
scope-given = Seuls les serveurs indiqués ont été testés.
    .followed = Dans la zone elle-même, seuls les serveurs indiqués ont été testés.
scope-not-followed = Ni les alias ni les délégations n’ont été suivis : les autres zones dont les résolutions dépendent n’ont donc pas été testées.
scope-first-plan = Ce rapport vient d’une version antérieure de dnscase, qui ne suivait ni alias ni délégation : les autres zones dont les résolutions dépendent n’ont donc pas été testées.
scope-hints = Les serveurs ont été trouvés à partir d’une racine privée ({ $servers }).
scope-resolver = Les serveurs ont été trouvés par le résolveur { $servers }.
checked-at = Vérifié le { $time }, avec la graine { $seed }.
confirmed-at = Le relais a confirmé le défaut par ses propres requêtes le { $time }.
text-more = --verbose affiche toutes les adresses et toutes les résolutions.
summary = { $count ->
        [one] { $count } zone
       *[other] { $count } zones
    } : { $fail } en échec, { $warn } avec avertissement, { $inconclusive } sans conclusion, { $pass } sans défaut.
summary-unchecked = { $count ->
        [one] { $count } entrée n’a pas été vérifiée.
       *[other] { $count } entrées n’ont pas été vérifiées.
    }
summary-mixed = { $zone } reçoit le pire verdict de ses noms dans la liste
summary-dependency = { $zone } gère mal la casse, et fait échouer des résolutions de { $count ->
        [one] { $count } zone
       *[other] { $count } zones
    } de la liste
headline-host = { $host } (zone { $zone })

## Services

service-web = Site web
service-mail = Messagerie
service-certificates = Certificats
state-ok = Aucun problème détecté.
state-none = Rien n’est configuré pour ce nom.
state-untested = Test incomplet.
state-outage = En panne, sans rapport avec les majuscules.
    .listed = En panne, sans rapport avec la casse : { $names }
state-case = Peut échouer chez certains à cause des majuscules, même si tout fonctionne chez vous.
    .slower = Plus lent chez certains utilisateurs à cause des majuscules.
    .anyone = Peut échouer chez tout le monde, vous compris, à cause de la façon dont un serveur traite la casse.
    .no-one = Fonctionne aujourd’hui, bien qu’un serveur traite mal la casse dans un type de requête rare.
    .renewal-fails = Émission et renouvellement peuvent échouer : Let's Encrypt utilise des majuscules.
    .renewal-slower = Renouvellement menacé : Let's Encrypt utilise des majuscules et doit réessayer.
    .renewal-survives = Le renouvellement devrait aboutir : Let's Encrypt se passe des résolutions que les majuscules font échouer.
    .listed = Concerne : { $names }
cover = Testé pour { $names } : { $lookups }.
    .implicit-mx = Sans enregistrement MX, le courrier irait à l’adresse de { $name } lui-même.
    .no-mx = { $name } n’a ni enregistrement MX ni adresse : le courrier ne peut pas lui être remis.
    .null-mx = L’enregistrement MX de { $name } indique qu’il n’accepte pas de courrier.
    .spf-terms = Les termes SPF qui dépendent du message, ou qui viennent après la dixième résolution, n’ont pas été suivis.
    .no-key = Non testés : DKIM, sauf si vous indiquez votre clé, et le nom inverse de l’expéditeur.
    .other-keys = Non testés : les autres clés DKIM, sauf si vous les indiquez, et le nom inverse de l’expéditeur.
    .no-caa = Aucun enregistrement CAA ne limite qui peut émettre pour { $name }.
    .no-caa-at-all = Aucun enregistrement CAA ne limite qui peut émettre.
    .no-challenge = Aucun défi n’est publié en ce moment : un défaut qui le toucherait ne peut pas être vu.
    .disagreement = Les serveurs divergent sur { $name } : la validation peut échouer tant qu’ils ne concordent pas.
cover-caa = { $who ->
        [any] Le CAA de { $name } autorise toute autorité à émettre.
        [none] Le CAA de { $name } n’autorise aucune autorité à émettre.
       *[some] Le CAA de { $name } n’autorise que { $issuers } à émettre, jokers compris.
    }
    .host = { $who ->
        [any] Le CAA de { $name } autorise toute autorité à émettre pour un hôte.
        [none] Le CAA de { $name } n’autorise aucune autorité à émettre pour un hôte.
       *[some] Le CAA de { $name } n’autorise que { $issuers } à émettre pour un hôte.
    }
    .wildcard = { $who ->
        [any] Pour un joker, il les autorise toutes.
        [none] Pour un joker, il n’en autorise aucune.
       *[some] Pour un joker, il n’autorise que { $issuers }.
    }
cover-limits = Le contenu des politiques n’a pas été évalué, et aucun serveur web ou de messagerie n’a été contacté. Pour d’autres défauts, essayez DNSViz, Zonemaster ou Let's Debug.
outages = Sans rapport avec la casse
outage-silence = Aucun serveur de noms ne répond pour { $lookups }. Demandez à leur opérateur de chercher ce qui bloque ces requêtes.
outage-error = Les serveurs de noms ne renvoient que des erreurs pour { $lookups }. Demandez à leur opérateur de faire en sorte qu’ils répondent à ces requêtes.
outage-bad-signature = Les signatures DNSSEC de { $lookups } sont invalides : beaucoup de résolveurs rejettent les réponses. Faites signer la zone à nouveau.
outage-stale-ds = L’enregistrement DS de { $zone } ne correspond à aucune clé qui signe la zone : les résolveurs qui valident rejettent { $lookups }. Remplacez ou supprimez l’enregistrement DS chez le bureau d’enregistrement ou dans la zone parente.
outage-no-keys = { $zone } a un enregistrement DS mais ne sert aucune clé DNSSEC, comme souvent après un transfert : les résolveurs qui valident rejettent { $lookups }. Supprimez l’enregistrement DS chez le bureau d’enregistrement ou dans la zone parente, ou faites signer la zone et remplacez-le.
outage-expired = Les signatures DNSSEC de { $zone } ont expiré ou ne sont pas encore valides : les résolveurs qui valident rejettent { $lookups }. Faites signer la zone à nouveau, et vérifier l’horloge du signataire.
outage-caa-forbids = Les enregistrements de { $lookups } n’autorisent aucune autorité à émettre. Ajoutez un enregistrement « issue » qui désigne la vôtre.
outage-caa-critical = Les enregistrements de { $lookups } ont une étiquette critique que Let's Encrypt ne connaît pas : il refuse d’émettre. Supprimez cet enregistrement ou mettez ses indicateurs à 0.
outage-no-spf-policy = Un include ou un redirect SPF mène à { $lookups }, où il n’y a pas d’enregistrement SPF. Les destinataires y voient une erreur de toute la politique. Corrigez ce terme ou supprimez-le.
outage-no-sts-host = MTA-STS est annoncé, mais son hôte n’a pas d’adresse : { $lookups }. Les expéditeurs ne peuvent pas récupérer la politique. Ajoutez l’adresse ou supprimez l’enregistrement _mta-sts.
outage-dangling = Pour { $lookups }, un alias pointe vers un nom qui n’existe pas. Corrigez l’alias ou supprimez-le.
outage-loop = Les alias de { $lookups } forment une boucle. Donnez à l’un de ces noms ses propres enregistrements.
outage-absent = Les serveurs de messagerie n’ont pas d’adresse : { $lookups }. Corrigez les enregistrements MX ou ajoutez les adresses.
outage-caa = Let's Encrypt et les autres autorités n’émettent aucun certificat tant que la requête CAA reste sans réponse. Une réponse vide suffit.

## Paths

paths = Le chemin de chaque résolution
    .hint = Un résolveur interroge ces zones tour à tour. Un nom ne fonctionne que si chacune gère bien la casse.
    .breaks = Échoue ici
    .proof = Voir la preuve
    .checked = la zone vérifiée
    .more-servers = et { $count } de plus
    .more = { $count ->
        [one] { $count } autre chemin n’est pas affiché.
       *[other] { $count } autres chemins ne sont pas affichés.
    } Le rapport JSON les contient tous.
    .addresses = { $count ->
        [one] { $count } adresse
       *[other] { $count } adresses
    }
    .others = Autres chemins ({ $count })
lookups-tested = Résolutions testées ({ $count })
lookups-unsettled = Résolutions sans résultat concluant ({ $count })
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
link-parent = zone parente
    .reached = Elle renvoie les résolveurs vers une autre zone pour { $name }
link-nameserver = serveur DNS
    .reached = Elle contient le serveur de noms { $name }
link-mail = messagerie
    .policy = pour la messagerie
    .reached = Elle contient { $name }, dont la messagerie a besoin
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
resolver-google = Google Public DNS (d’après sa documentation)
resolver-non-randomising = Résolveurs sans casse aléatoire
effect-works = fonctionne
    .until-capitals = fonctionne, tant qu’aucun client n’envoie de majuscules
effect-slower = plus lent
effect-wrong-answer = mauvaise réponse
effect-fails = échoue
contact = Seul l’opérateur des serveurs de noms de { $zone } ({ $names }) peut y remédier.
    .mailbox = La zone indique { $mailbox } comme contact.
    .provider = Votre propre alias pointe vers { $zone } : écrivez d’abord à cet hébergeur.
exemption = Si vous exploitez un résolveur, ajoutez une exception pour cette zone jusqu’à sa correction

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
provider-fail = Les serveurs de noms de { $zone } gèrent mal la casse des noms dans les requêtes DNS.
provider-dependency = Notre domaine { $zone } dépend de votre zone { $other }, dont les serveurs de noms gèrent mal la casse des noms dans les requêtes DNS.
    .indirect = Notre domaine { $zone } pointe vers votre zone { $provider }. Celle-ci mène à { $other }, dont les serveurs de noms gèrent mal la casse des noms dans les requêtes DNS.
provider-mixing = Les grands résolveurs, dont Google Public DNS, mélangent majuscules et minuscules dans les noms qu’ils résolvent.
provider-harm = Pour une partie de nos utilisateurs, ces résolutions peuvent échouer : { $lookups }.
    .slower = Pour une partie de nos utilisateurs, ces résolutions sont plus lentes : { $lookups }.
    .anyone = Ces résolutions peuvent échouer pour tout le monde, même en minuscules : { $lookups }.
    .no-one = Nos utilisateurs ne sont pas touchés pour l’instant, car le défaut n’apparaît que pour un type de requête rare.
provider-ask = Pourriez-vous examiner ce problème ? Les commandes dig ci-dessous le mettent en évidence.
provider-down = La zone { $other } est en panne : le { $time }, aucun de ses serveurs de noms ne répondait pour elle. Pourriez-vous examiner ce problème ?
    .some = Le { $time }, certains serveurs de noms de { $other } ne répondaient pas pour cette zone, contrairement aux autres. Pourriez-vous examiner ce problème ?
provider-doubt = En testant la gestion de la casse dans les requêtes DNS par les serveurs de noms de { $zone }, nous avons relevé ce qui suit. Pourriez-vous l’examiner ?
provider-context = Ce mélange de casse est connu sous le nom de 0x20. Nous avons observé ce qui suit le { $time }.
provider-link = Le rapport complet, avec les paquets : { $url }
provider-thanks = Merci d’avance.
