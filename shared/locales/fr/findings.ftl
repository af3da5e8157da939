## Checks

check-question-echo = La section Question est renvoyée à l’identique
    .short = Écho
    .rule = Une réponse doit reprendre la section Question octet pour octet. Sinon, les résolveurs qui rendent la casse aléatoire la considèrent comme falsifiée (RFC 5452, section 9.1 ; NAMESERVER08).
check-lookup = La casse ne change pas la réponse
    .short = Résolution
    .rule = Les noms se comparent sans tenir compte de la casse (RFC 1034, section 3.1 ; RFC 4343, section 3).
check-dnssec = DNSSEC est valide quelle que soit la casse
    .short = DNSSEC
    .rule = DNSSEC signe et hache la forme en minuscules d’un nom : une même preuve vaut donc quelle que soit la casse (RFC 4034, section 6.2 ; RFC 5155, section 5).
check-octet-folding = Seules les lettres A à Z sont insensibles à la casse
    .short = A–Z seuls
    .rule = Les lettres A–Z équivalent aux lettres a–z. Aucune autre paire d’octets n’est équivalente (RFC 4343, section 3).
check-class-ch = La règle est respectée dans la classe CH
    .short = CH
    .rule = Dans toutes les classes, les noms sont insensibles à la casse (RFC 4343, section 3.4).
check-coverage = Chaque résolution prévue a été testée
    .rule = Le verdict « Réussi » ne couvre que les résolutions au résultat concluant sur chacun des serveurs par lesquels elles passent.
check-zone-file = Le fichier de zone est servi
    .rule = Les noms du fichier sont testés tels que le serveur les détient. Dans les données TXT, la casse fait partie des données (RFC 4343, section 3).
check-stored-spelling = Casse dans le fichier de zone
    .rule = Un serveur peut stocker un nom dans n’importe quelle casse, mais des noms qui ne diffèrent que par la casse sont un seul nom (RFC 4343, section 4.2).
check-answer-case = Casse dans les réponses
    .rule = Hors de la section Question, une réponse peut écrire un nom dans n’importe quelle casse (RFC 4343, section 4).
check-availability = Le serveur peut être testé
    .rule = Un serveur est évalué sur toute requête à laquelle il répond, avec ou sans majuscules.
check-delegation = Les serveurs peuvent être trouvés
    .rule = Les serveurs sont toutes les adresses de tous les noms NS que cite la zone ou sa zone parente.
case-NAMESERVER08 = NAMESERVER08 de Zonemaster : la réponse conserve exactement la casse d’une requête en casse mixte
case-NAMESERVER09 = NAMESERVER09 de Zonemaster : deux variantes en casse mixte obtiennent la même réponse
case-RFC1034-3-1 = Test TAHI de la section 3.1 du RFC 1034 : un premier label en majuscules obtient les mêmes adresses

## Findings: the echo

echo-example = La requête portait sur { $sent } ({ $type }), et la réponse indique { $returned }.
finding-echo-rewritten = Le serveur modifie la casse de la section Question quand il répond. { echo-example } Réponses concernées : { $wrong } sur { $total }.
    .title = Le serveur ne conserve pas la casse du nom dans ses réponses
    .cause = { $change ->
        [other] Le serveur, ou un proxy ou un pare-feu placé devant lui, réécrit certaines lettres de la section Question.
       *[lower] La réponse est construite à partir d’une copie du nom en minuscules : par l’application, par un cache, ou par un proxy ou un pare-feu placé devant elle.
    }
    .fix = Recopiez telle quelle la section Question de la requête dans la réponse, et n’utilisez une copie en minuscules que pour la recherche. Si le serveur le fait déjà, désactivez l’inspection DNS sur les équipements placés devant lui.
finding-echo-rewritten-in-scope = Le serveur modifie la casse de la section Question, mais seulement { $scope ->
        [tcp] en TCP
        [udp] en UDP
        [answered] quand il donne une réponse complète, et non quand il renvoie une erreur ou la tronque
        [unanswered] quand il renvoie une erreur ou tronque sa réponse
        [referral] quand il renvoie vers une autre zone
        [nxdomain] quand le nom n’existe pas
        [negative] quand il n’a aucun enregistrement à fournir
        [positive] quand il a des enregistrements à fournir
        [nodata] quand le nom n’a aucun enregistrement de ce type
        [no-edns] dans les requêtes sans EDNS
        [edns] dans les requêtes avec EDNS
        [dnssec-ok] dans les requêtes qui demandent DNSSEC
        [feature] dans les requêtes avec { $feature }
       *[type] pour le type { $type }
    }. { echo-example } Réponses concernées : { $wrong } sur { $total }.
    .title = Certains types de réponse ne conservent pas la casse du nom
    .cause = Une partie du code de l’application, ou un proxy qui ne traite que ces requêtes, reconstruit la section Question.
    .fix = Trouvez le code ou l’équipement qui traite ces requêtes, et faites en sorte qu’il recopie la section Question à l’identique.
finding-echo-rewritten-sometimes = Le serveur a modifié la casse de la section Question dans certaines réponses ({ $wrong } sur { $total }), sans logique apparente. { echo-example }
    .title = Le serveur ne conserve pas toujours la casse du nom
    .cause = Les réponses n’en montrent pas la raison. Si plusieurs machines se trouvent derrière cette adresse, l’une d’elles se comporte peut-être autrement.
    .fix = Testez séparément chaque machine derrière cette adresse, et corrigez celle qui réécrit la section Question.
finding-echo-replayed = Le serveur a répondu avec la casse d’une autre requête portant sur le même nom. { echo-example } Réponses concernées : { $wrong } sur { $total }.
    .title = Une réponse reprend la casse d’une autre requête
    .cause = { $sign ->
        [in-flight] Les requêtes simultanées pour un même nom sont fusionnées, et reçoivent toutes la même réponse, où seul l’identifiant change. Certaines versions de dnsmasq se comportent ainsi.
       *[cache] Un cache de paquets réutilise une réponse entière, et n’en change que l’identifiant.
    }
    .fix = { $sign ->
        [in-flight] Faites en sorte que le serveur recopie dans chaque réponse la section Question de la requête correspondante, ou mettez-le à jour. Aucun réglage de son cache n’y remédie.
       *[cache] Faites en sorte que le cache recopie dans chaque réponse la section Question de la requête correspondante, ou désactivez-le.
    }
finding-echo-rewritten-in-ch = Dans la classe CH, le serveur modifie la casse de la section Question. { echo-example } Aucune résolution de votre zone n’utilise cette classe.
    .title = Les réponses de la classe CH ne conservent pas la casse du nom
    .cause = Les réponses qui décrivent l’application elle-même, comme sa version, sont construites par une autre partie du code.
    .fix = Corrigez ce code pour qu’il recopie la section Question à l’identique.
finding-echo-missing = Interrogé sur { $sent } ({ $type }), le serveur a répondu sans section Question : un résolveur ne peut donc pas savoir à quelle requête la réponse se rapporte.
    .title = La réponse n’a pas de section Question
    .cause = L’application ou un proxy omet la section Question.
    .fix = Recopiez la section Question de la requête dans chaque réponse.

## Findings: lookups

# Each follows "obtient".
symptom = { $symptom ->
        [silence] un timeout (aucune réponse)
        [truncation] une réponse tronquée, et aucune réponse en TCP
        [unreadable] une réponse illisible
        [other-question] une réponse dont la section Question est différente
        [error] l’erreur { $rcode }
        [no-name] « ce nom n’existe pas » (NXDOMAIN)
        [no-records] une réponse vide
        [not-authoritative] une réponse qui ne fait pas autorité
        [self-alias] un alias vers lui-même
        [fixed-data] d’autres enregistrements, toujours les mêmes
        [wrong-referral] une référence (referral) vers d’autres serveurs
        [other-glue] une référence (referral) dont la glue est absente ou différente
        [other-ds] une référence (referral) dont les enregistrements DS sont absents ou différents
        [misordered-denial] un enregistrement NSEC qui pointe en arrière et ne prouve donc rien
        [wrong-denial] une preuve d’inexistence DNSSEC qui ne justifie pas la réponse
        [missing-denial] une réponse négative sans preuve DNSSEC
        [bad-signature] une signature DNSSEC invalide
        [missing-signature] une réponse sans signature DNSSEC
        [expired] une signature DNSSEC hors de sa période de validité
       *[other-data] d’autres enregistrements
    }
difference = { $works } ({ $type }) obtient une réponse correcte, mais { $fails } obtient { symptom }.
same-name = { $made-up ->
        [name] Les deux noms ont été inventés pour le test, afin qu’aucun cache ne les connaisse, et doivent être traités de la même façon.
        [type] C’est pourtant le même nom. Chacun a été demandé pour un type inventé pour le test, afin qu’aucun cache ne le connaisse.
       *[none] C’est pourtant le même nom.
    }
trials = La différence s’est reproduite { $against } fois sur { $pairs }.{ $count ->
        [0] {""}
       *[other] {" "}Sont aussi concernés : { $others }.
    }
doubt = Cela s’est reproduit { $against } fois sur { $pairs }, ce qui ne prouve ni n’exclut un défaut.
detail-got = Le premier a obtenu { $usual }, et le second { $got }.
detail-uncleared = Auparavant, { $uncleared } réponses l’ont montré, toutes à des noms avec majuscules. Des essais ont ensuite été perdus, peut-être sur la machine qui avait donné ces réponses : les autres n’écartent donc rien.
detail-machines = Interrogées sur leur nom (NSID), les machines qui l’ont montré ont répondu : { $machines }.
detail-trigger = { $trigger ->
        [anywhere] Une seule majuscule, n’importe où dans le nom, suffit à déclencher le défaut.
        [host] Seules les majuscules placées avant le nom de la zone déclenchent le défaut.
        [zone] Seules les majuscules dans le nom de la zone déclenchent le défaut.
        [label] Seules les majuscules dans le label « { $place } » déclenchent le défaut.
        [letter] Seul le { $place } majuscule déclenche le défaut ; seules certaines variantes de casse sont donc touchées.
        [first-letter] Seule une majuscule initiale déclenche le défaut ; la moitié des variantes de casse est donc touchée.
        [sometimes] Le défaut est intermittent, même à casse identique.
       *[some] Seules certaines variantes de casse sont touchées.
    }
detail-only = { $only ->
        [tcp] Le défaut n’apparaît qu’en TCP, et ne touche donc que les réponses trop grandes pour UDP.
        [udp] Le défaut n’apparaît qu’en UDP.
        [no-edns] Le défaut n’apparaît que dans les requêtes sans EDNS, que les résolveurs n’envoient qu’aux serveurs qui ne le prennent pas en charge.
        [edns] Le défaut n’apparaît que dans les requêtes avec EDNS.
        [dnssec-ok] Le défaut n’apparaît que dans les requêtes qui demandent DNSSEC.
        [feature] Le défaut n’apparaît que dans les requêtes avec { $feature }, et ne touche donc que les résolveurs qui l’envoient.
       *[type] Le défaut n’apparaît que pour le type { $type }.
    }
detail-fallback = Unbound réinterroge alors les serveurs de la zone, et renvoie SERVFAIL parce que leurs réponses ne sont pas toutes identiques, comme avec un pool ou un DNAME.
detail-rescue = { $rescue ->
        [retry] Le résolveur essaie alors une autre adresse, et celles qui fonctionnent ({ $sound }) permettent à la résolution d’aboutir.
        [nameservers] Les zones qui dépendent de celle-ci ont d’autres serveurs de noms dont les noms se résolvent : la résolution aboutit donc quand même.
       *[luck] Une résolution qui tombe sur l’une des adresses correctes de la zone ({ $sound }) réussit ; le défaut semble donc intermittent.
    }
detail-alone = Aucun autre serveur n’a répondu depuis : c’est peut-être le réseau d’où partaient les requêtes qui est tombé.
other-nameservers = Ce sont les noms de certains serveurs de noms de { $zone }. Les résolveurs peuvent encore trouver les autres.
finding-lookup-differs = { difference } { same-name } { trials }
    .title = La réponse dépend de la casse du nom
    .cause = { $trigger ->
        [letter] L’application ne convertit pas la lettre { $place } en minuscule.
       *[other] L’application compare les noms en tenant compte de la casse, dans une requête de base de données, une table ou une règle.
    }
    .fix = Convertissez le nom en minuscules (A–Z uniquement) avant chaque recherche, et renvoyez la section Question telle qu’elle a été reçue.
finding-lookup-blocked = { difference } { same-name } { trials }
    .title = Les noms avec des majuscules sont refusés ou ignorés
    .cause = { $trigger ->
        [letter] L’application ne convertit pas la lettre { $place } en minuscule.
       *[other] { $symptom ->
            [silence] L’application ignore la requête si la casse du nom ne correspond pas exactement, ou un filtre anti-DDoS prend la casse mixte pour une attaque.
            [truncation] Un filtre anti-DDoS fait basculer en TCP les requêtes en casse mixte, ou les majuscules empêchent la compression des noms et rendent la réponse trop grande. Le serveur ne répond ensuite pas en TCP.
           *[error] L’application compare le nom de la zone ou de l’hôte en tenant compte de la casse, et rejette ce qu’elle ne trouve pas. Plus rarement, un filtre placé devant elle rejette la casse mixte.
        }
    }
    .fix = { $symptom ->
        [truncation] Répondez en TCP sur le port 53, et traitez toutes les variantes de casse de la même façon en UDP.
       *[other] Faites en sorte que l’application convertisse chaque nom en minuscules (A–Z uniquement) avant de le comparer. Si elle le fait déjà, autorisez les requêtes avec majuscules dans tous les filtres placés devant elle.
    }
finding-lookup-as-stored = { difference } Le nom ne fonctionne que tel qu’il a été enregistré : presque aucun résolveur ne le trouve. { trials }
    .title = Un nom ne fonctionne qu’avec ses majuscules d’origine
    .cause = L’enregistrement a été saisi avec des majuscules, et l’application compare les noms en tenant compte de la casse.
    .fix = En attendant, enregistrez le nom en minuscules. Corrigez ensuite le serveur pour qu’il ignore la casse des deux noms à chaque comparaison.
finding-lookup-lower-fails = { $fails } ({ $type }) obtient { symptom }, mais pas { $works }. { same-name } { trials }
    .title = Le nom fonctionne avec des majuscules, mais pas en minuscules
    .cause = Une règle ou une entrée ne reconnaît le nom qu’en minuscules, et les autres variantes de casse lui échappent. Les réponses ne permettent pas de savoir quel comportement est voulu.
    .fix = Trouvez la règle qui s’applique au nom, par exemple une liste de blocage ou une entrée locale, et faites en sorte qu’elle le convertisse d’abord en minuscules.
finding-lookup-self-alias = { difference } Un résolveur qui met un tel alias en cache ne peut plus résoudre le nom. { trials }
    .title = Un nom avec des majuscules devient un alias de lui-même
    .cause = L’application trouve le nom en minuscules, voit qu’il diffère du nom demandé et le prend pour la cible d’un alias.
    .fix = Comparez les deux noms sans tenir compte de la casse avant de répondre par un CNAME.
finding-lookup-pool-default = { $works } ({ $type }) obtient des membres d’un pool, mais { $fails } obtient toujours les mêmes enregistrements, jamais vus dans ce pool. { trials }
    .title = Les noms avec des majuscules obtiennent une réponse par défaut au lieu de celle du pool
    .cause = Le répartiteur compare le nom du pool en tenant compte de la casse, et se rabat sur une réponse par défaut s’il ne le trouve pas.
    .fix = Faites en sorte que le répartiteur convertisse le nom en minuscules avant de chercher le pool.
finding-referral-differs = { $works } ({ $type }) reçoit une référence (referral) vers ses propres serveurs, mais { $fails } obtient { symptom }. { same-name } { trials }
    .title = La référence (referral) dépend de la casse du nom
    .cause = L’application compare les noms en tenant compte de la casse quand elle cherche une délégation ou les enregistrements qui l’accompagnent.
    .fix = Convertissez le nom en minuscules avant de chercher la délégation, sa glue et ses enregistrements DS.
finding-other-question = Interrogé sur { $asked }, avec ou sans majuscules, le serveur renvoie { $answered } dans la section Question. Cela n’a rien à voir avec la casse, mais les résolveurs ignorent une telle réponse.
    .title = Certaines réponses ne correspondent pas à la requête
    .fix = Si une règle réécrit le nom, faites en sorte qu’elle rétablisse la section Question dans la réponse. Dans CoreDNS, ajoutez une règle answer au rewrite.
finding-lookup-sticky-pool = { $works } et { $fails } ({ $type }) obtiennent chacun leurs propres enregistrements, à chaque fois. C’est sans conséquence si tous mènent au même service, ce que dnscase ne peut pas savoir.
    .title = La casse du nom détermine le membre du pool renvoyé
    .cause = Un répartiteur de charge choisit la réponse d’après un hachage du nom sensible à la casse.
    .fix = Vérifiez que chaque réponse fonctionne. Mieux : hachez le nom en minuscules.
finding-lookup-repeats-name = Les enregistrements de { $works } ({ $type }) répètent le nom tel qu’il a été demandé ; { $fails } obtient donc d’autres données. C’est sans conséquence, sauf si un client compare les données en tenant compte de la casse.
    .title = Un enregistrement reprend la casse de la requête
    .cause = L’application construit l’enregistrement à partir du nom de la requête.
    .fix = Si des clients comparent les données, construisez-les à partir du nom en minuscules.
finding-lookup-unsettled = { difference } { doubt }
    .title = La casse change peut-être la réponse, mais ce n’est pas prouvé
    .cause = Des pertes de paquets, une limitation de débit ou des réponses changeantes peuvent l’expliquer. Un défaut intermittent aussi.
    .fix = Vérifiez de nouveau plus tard. Si la même différence réapparaît, envoyez ce rapport à l’opérateur du serveur.
finding-lookup-uncompared = Pour certaines requêtes ({ $missed } sur { $total }), trop peu de réponses ont été reçues pour comparer les variantes de casse.
    .title = Trop peu de réponses pour comparer
    .cause = De fortes pertes de paquets, ou une limitation de débit stricte.
    .fix = Vérifiez de nouveau plus tard, ou à un débit plus faible.

## Findings: DNSSEC

finding-dnssec-differs = { difference } Les résolveurs validants rejetteront cette réponse. { trials }
    .title = DNSSEC dépend de la casse du nom
    .cause = Le signeur travaille à la volée, et signe, hache ou trie le nom tel qu’il a été demandé.
    .fix = Faites en sorte que le signeur convertisse chaque nom en minuscules avant de signer, de hacher ou de chercher une preuve d’inexistence. Videz ensuite tout cache placé devant lui.
finding-dnssec-misordered = { difference } Les résolveurs validants rejetteront cette réponse. { trials }
    .title = La chaîne NSEC est triée en tenant compte de la casse
    .cause = Le signeur trie les noms avec leurs majuscules, qui précèdent toutes les minuscules. DNSSEC les trie en minuscules.
    .fix = Faites en sorte que le signeur convertisse les noms en minuscules avant de les trier, puis signez de nouveau la zone. En attendant, enregistrez tous les noms en minuscules.
finding-dnssec-unsettled = { difference } { doubt }
    .title = La casse affecte peut-être DNSSEC, mais ce n’est pas prouvé
    .cause = Un changement de clés pendant la vérification peut l’expliquer. Un signeur défectueux parmi plusieurs aussi.
    .fix = Vérifiez de nouveau plus tard. Si la même différence réapparaît, envoyez ce rapport à l’opérateur du serveur.
finding-dnssec-first-spelling = Les noms demandés d’abord avec des majuscules ({ $flawed }) avaient des signatures invalides quelle que soit la casse. Ceux demandés d’abord en minuscules ({ $valid }) en avaient de valides. C’est peut-être un hasard.
    .title = Les signatures semblent dépendre de la casse de la première requête
    .cause = Un signeur qui signe le nom tel qu’il a été demandé, derrière un cache qui donne le résultat à tout le monde.
    .fix = Videz le cache, demandez un nom avec des majuscules et validez la réponse. En cas d’échec, faites en sorte que le signeur convertisse les noms en minuscules.
finding-dnssec-bogus-everywhere = Avec ou sans majuscules, { $fails } ({ $type }) obtient { symptom }. Cela n’a rien à voir avec la casse, mais les résolveurs validants peuvent rejeter cette réponse.
    .title = DNSSEC est défaillant quelle que soit la casse
    .fix = Vérifiez la signature de la zone avec un outil DNSSEC tel que DNSViz.
finding-dnssec-unsupported = La zone est signée avec l’algorithme { $algorithm }, que dnscase ne sait pas vérifier. La comparaison a seulement porté sur la présence des signatures et des preuves d’inexistence, et sur leur correspondance avec le nom.
    .title = L’algorithme DNSSEC n’est pas pris en charge
finding-dnssec-unverifiable = Certaines signatures ou preuves d’inexistence (algorithme { $algorithm }) n’ont pas été vérifiées. Elles utilisent les clés d’une autre zone ou une clé inhabituelle, ou demandent plus de calcul que dnscase ne s’en autorise.
    .title = Certains enregistrements DNSSEC n’ont pas été vérifiés

## Findings: the rest of RFC 4343

finding-folds-other-octets = Le serveur répond pour { $twin } comme s’il s’agissait de { $name }. Ils diffèrent par un caractère qui n’est pas une lettre : ce sont donc des noms différents. Les résolutions ordinaires fonctionnent quand même.
    .title = Le serveur confond des caractères qui ne sont pas des lettres
    .cause = L’application change la casse en modifiant un bit de chaque octet, ou selon les règles d’une locale.
    .fix = Ne convertissez que les lettres A–Z.
finding-class-ch-differs = Dans la classe CH, { difference } Aucune résolution de votre zone n’utilise cette classe.
    .title = La classe CH est sensible à la casse
    .cause = L’application compare ses noms prédéfinis en tenant compte de la casse.
    .fix = Comparez ces noms sans tenir compte de la casse.
case-style = { $style ->
        [query] dans la casse de la requête
        [zone] dans la casse de la zone
        [cache] avec d’autres majuscules, peut-être telles qu’un cache les garde
       *[lower] en minuscules
    }
finding-answer-case = Dans les réponses, les noms figurent { case-style }. { $audience ->
        [resolvers] { owner-example }
        [clients] { owner-example }
       *[none] C’est autorisé.
    }
    .title = Dans les réponses, les noms figurent { case-style }
    .brief = Dans les réponses, les noms figurent { case-style }.{ $audience ->
        [clients] {" "}{ owner-example }
       *[none] {""}
    }
finding-wildcard-case = Un joker (wildcard) répond pour les noms inconnus, et les renvoie { case-style }. C’est autorisé.
    .title = Un joker (wildcard) répond pour les noms inconnus, et les renvoie { case-style }
finding-stored-rrset-incomplete = Dans le fichier, { $name } figure sous plusieurs variantes de casse, avec { $stored } enregistrements { $type } en tout. Le serveur en renvoie { $served }.
    .title = Les enregistrements dont les noms ne diffèrent que par la casse ne sont pas servis ensemble
    .cause = Le serveur traite chaque variante de casse comme un nom distinct, ou la zone a changé depuis l’enregistrement du fichier.
    .fix = Écrivez le nom avec la même casse dans toute la zone, rechargez-la et vérifiez de nouveau.
finding-stored-not-served = Le serveur ne connaît pas ces noms du fichier, quelle que soit la casse ; ils ne permettent donc pas de conclure : { $lookups } ({ $count } en tout).
    .title = Des noms du fichier de zone ne sont pas servis
    .cause = { $sign ->
        [no-final-dot] Il manque le point final à un nom complet du fichier, si bien que le nom de la zone lui est ajouté une seconde fois : { $example }.
        [capitals] Seuls manquent les noms que le fichier écrit avec des majuscules. Le serveur met peut-être chaque requête en minuscules, mais pas les noms qu’il charge.
       *[none] Le fichier est celui d’une autre zone ou a une autre origine, ou la zone a changé depuis son enregistrement.
    }
    .fix = { $sign ->
        [no-final-dot] Terminez chaque nom complet du fichier par un point, et vérifiez de nouveau.
        [capitals] Mettez aussi les noms en minuscules au chargement. En attendant, écrivez-les en minuscules dans le fichier.
       *[none] Exportez de nouveau la zone, assurez-vous que son origine est la bonne, et relancez la vérification.
    }
finding-stored-text-recased = Le fichier a des majuscules dans les données TXT de { $name }. Le serveur renvoie le même texte dans une autre casse, ce qui rend clés et jetons inutilisables.
    .title = Les données TXT perdent leurs majuscules
    .cause = L’application, ou l’outil qui a chargé la zone, change la casse des données comme celle des noms.
    .fix = Conservez les données TXT exactement comme elles sont fournies, et rechargez l’enregistrement.
finding-stored-spellings = Noms du fichier avec des majuscules revenus tels qu’enregistrés : { $count } sur { $total }. Conservés : { $kept }. Non vus : { $unseen }. Les deux cas sont autorisés.
    .title = Les majuscules du fichier que le serveur a conservées

## Findings: a shared report

finding-unconfirmed = Les paquets de l’expéditeur montrent un défaut à cette adresse, mais { $sign ->
        [not-tried] le relais ne l’a pas testée lui-même
       *[not-seen] le relais ne l’a pas constaté en interrogeant lui-même le serveur
    }. Un expéditeur peut choisir les paquets qu’il montre : à eux seuls, ils ne prouvent donc rien.
    .title = Un défaut signalé n’a pas été confirmé
    .cause = { $sign ->
        [not-tried] Le relais ne teste qu’un nombre limité d’adresses pour un même rapport, et seulement celles qu’il a le droit d’interroger.
       *[not-seen] Le défaut est peut-être rare, a pu être corrigé depuis, ou n’a peut-être jamais existé.
    }
    .fix = Relancez la vérification vous-même. Si le défaut apparaît, partagez le nouveau rapport.

## Findings: servers that were not judged

finding-family-off = { $family } était désactivé pour cette vérification.
    .title = Non testé : famille d’adresses désactivée
finding-no-route = La machine qui envoie les requêtes n’a pas de route { $family } vers cette adresse. Cela ne met pas le serveur en cause.
    .title = Non testé : pas de route
    .fix = Vérifiez depuis une machine ou par un relais qui dispose d’une telle route.
finding-forbidden = Le relais n’envoie rien à cette adresse, parce qu’elle est privée ou réservée, ou n’est pas sur le port 53.
    .title = Non testé : adresse privée
    .fix = Pour tester une zone interne, hébergez votre propre relais dans ce réseau : dnscase serve --allow RÉSEAU.
finding-opted-out = Le titulaire de ce réseau a demandé que le relais ne l’interroge pas.
    .title = Non testé : le réseau a demandé son exclusion
    .fix = Si le serveur est le vôtre, vérifiez-le avec la commande dnscase ou par votre propre relais.
finding-recursion-forbidden = Le serveur ne répond peut-être qu’aux requêtes qui demandent la récursion (RD), comme un redirecteur ou un résolveur. Le relais ne les envoie qu’à ses propres réseaux : rien n’a donc pu être évalué.
    .title = Non testé : le relais ne demande pas la récursion ici
    .fix = Vérifiez avec la commande dnscase, ou hébergez un relais qui inclut le serveur : dnscase serve --allow RÉSEAU.
finding-server-down = Le serveur n’a pas répondu en UDP, avec ou sans majuscules : on ne sait donc pas comment il gère la casse.
    .title = Le serveur ne répond pas
    .cause = Il est en panne, ou un pare-feu bloque le port 53.
    .fix = { $sign ->
        [named] Vérifiez que l’adresse et le port sont les bons, et que le serveur accepte les requêtes venant d’ici.
       *[none] Remettez le serveur en service, ou retirez-le des enregistrements NS de la zone et de la délégation.
    }
finding-server-stopped = Le serveur répondait, puis a cessé. La dernière requête à laquelle il a répondu était { $answered }, et la suivante { $asked }. Les résolutions encore en cours ne comptent pas comme réussies.
    .title = Le serveur a cessé de répondre pendant la vérification
    .cause = Il a pu planter sur l’une de ces requêtes, ou un filtre a pu bloquer ce client.
    .fix = Vérifiez que le serveur tourne encore, et consultez ses journaux. S’il a planté, envoyez ces deux requêtes aux développeurs du logiciel.
finding-name-stopped = Ces résolutions ont d’abord obtenu des enregistrements en minuscules, puis aucun à la fin de la vérification ({ $reply }) : { $lookups }.
    .title = Un nom a cessé de fonctionner pendant la vérification
    .cause = Un cache a peut-être gardé une fausse négation qu’une requête de la vérification a provoquée sur un serveur situé derrière lui. Ou bien la zone a changé entre-temps.
    .fix = Interrogez de nouveau ce nom. S’il échoue encore, videz-le du cache de ce serveur et vérifiez directement les serveurs situés derrière.
finding-server-lame = Le serveur est joignable, mais ne donne de réponse valable à aucune requête sur cette zone ({ $reply }), avec ou sans majuscules. On ne sait pas comment il gère la casse.
    .title = Le serveur ne fait pas autorité pour cette zone
    .cause = { $sign ->
        [recursive] C’est un résolveur ou un redirecteur, qui ne peut pas ou ne veut pas résoudre ce nom.
       *[none] La zone n’y est pas chargée, ou la délégation n’est plus à jour.
    }
    .fix = { $sign ->
        [recursive] Assurez-vous qu’il accepte vos requêtes et qu’il joint ses serveurs en amont. Vérifiez ensuite le nom sans indiquer de serveur.
       *[none] Chargez la zone sur ce serveur, ou retirez-le des enregistrements NS et de la délégation.
    }
finding-server-unreadable = Les réponses du serveur sont mal formées ou incomplètes quelle que soit la casse, et ne peuvent donc pas être comparées.
    .title = Les réponses du serveur sont illisibles
    .cause = Un logiciel défectueux, ou un équipement qui altère les paquets DNS.
    .fix = Montrez les octets de la réponse à l’opérateur du serveur.
finding-server-other-question = Interrogé sur { $asked }, avec ou sans majuscules, le serveur renvoie { $answered } dans la section Question. Les résolveurs ignorent une telle réponse, et les variantes de casse ne peuvent pas être comparées.
    .title = Les réponses du serveur ne correspondent pas à la requête
    .cause = Une règle réécrit le nom dans la requête, et rien ne le rétablit dans la réponse.
    .fix = Faites en sorte que la règle rétablisse la section Question. Dans CoreDNS, ajoutez une règle answer au rewrite.
finding-unfinished = { $sign ->
        [stopped] La vérification s’est donc arrêtée trop tôt, ce qui ne dit rien des serveurs de noms. Ce qui n’a pas été testé ne compte pas comme réussi.
       *[none] La vérification s’est arrêtée trop tôt, ou une partie de ses données manque. Ce qui n’a pas été testé ne compte pas comme réussi.
    }
    .title = { $stop ->
        [cancelled] La vérification a été annulée
        [relay] Le relais a cessé de transmettre les requêtes de la vérification
        [relay-network] Le relais a perdu son accès au réseau pendant la vérification
        [network] Cette machine a perdu son accès au réseau pendant la vérification
       *[none] Test incomplet
    }
    .fix = Relancez la vérification.
finding-intercepted = { $sign ->
        [respelled] Même la réponse d’un serveur racine est revenue avec une autre casse dans sa section Question
       *[recursive] Un résolveur a répondu, quelle que soit l’adresse interrogée
    }. Quelque chose intercepte le DNS sur ce réseau : aucun serveur de noms n’est donc mis en cause.
    .title = Ce réseau intercepte le DNS
    .cause = Un routeur, un pare-feu ou un VPN détourne le port 53.
    .fix = Vérifiez depuis un autre réseau, ou faites passer les requêtes par un relais avec --relay URL.
finding-family-silent = Aucune adresse { $family } n’a répondu, pas même celles des serveurs racine. Le réseau d’où partaient les requêtes n’a donc pas de connectivité { $family }, et ces adresses ont été ignorées. Cela ne les met pas en cause.
    .title = { $family } ne fonctionne pas depuis ce réseau
    .fix = Pour tester ces adresses, vérifiez depuis un réseau ou par un relais où { $family } fonctionne.
finding-network-loss = Des requêtes vers des serveurs sans rapport entre eux se sont perdues en même temps ({ $lost } en tout), et ont reçu une réponse une fois renvoyées plus lentement. Cette perte n’est imputée à aucun serveur.
    .title = Ce réseau limite le débit des requêtes sortantes
finding-discovery-stuck = Aucun serveur de la zone « { $zone } » n’a donné de réponse utilisable : les serveurs de noms n’ont donc pas pu être trouvés.
    .title = Les serveurs de noms sont introuvables
    .cause = Ces serveurs sont en panne ou mal configurés, ou ce réseau bloque le port 53.
    .fix = Vérifiez de nouveau plus tard, utilisez un relais, ou indiquez vous-même les serveurs de noms.
finding-discovery-unfinished = La vérification s’est arrêtée avant d’avoir trouvé tous les serveurs de noms, ou ses données sont incomplètes.
    .title = Il y a peut-être d’autres serveurs de noms
    .fix = Relancez la vérification.
finding-discovery-cut-short = La zone a plus de serveurs de noms, ou des chaînes de références (referrals) plus longues, que dnscase n’en suit.
    .title = Certains serveurs de noms n’ont pas été trouvés
    .fix = Indiquez vous-même les serveurs de noms restants, et vérifiez de nouveau.
finding-no-servers = Aucun des serveurs de noms de la zone n’a d’adresse.
    .title = Il n’y a aucun serveur à tester
    .fix = Ajoutez des enregistrements A ou AAAA aux noms NS, ou corrigez la délégation.
finding-ns-zone-down = { $zone } ne répond pas pour les noms des serveurs de la zone : aucun résolveur ne peut donc les trouver. Eux-mêmes fonctionnent peut-être.
    .title = La zone qui contient les noms des serveurs ne répond pas
    .fix = Demandez à l’opérateur de { $zone } de remettre ses serveurs de noms en service.
finding-named-unresolved = Aucune adresse n’a été trouvée pour { $name } : ce serveur n’a donc pas été joint. Cela ne dit rien du domaine.
    .title = Un serveur indiqué n’a pas été joint
    .fix = Vérifiez l’orthographe du nom du serveur, ou donnez son adresse.
finding-ns-unresolved = Aucune adresse n’a été trouvée pour le serveur de noms { $name }, qui n’a donc pas été testé.
    .title = Un serveur de noms n’a pas d’adresse
    .brief = { finding-ns-unresolved.title } : { $name }.

## Findings: lookups that were not tested

finding-lookups-unsettled = Trop peu de réponses ont été reçues pour comparer ces résolutions avec et sans majuscules ; elles ne comptent donc pas comme réussies : { $lookups } ({ $count } en tout).
    .title = Certaines résolutions n’ont pas donné de résultat concluant
    .cause = De fortes pertes de paquets, une limitation de débit stricte, ou un serveur qui a cessé de répondre.
    .fix = Vérifiez de nouveau plus tard, ou à un débit plus faible.
finding-lookups-uncached = Ce serveur obtient ces résolutions d’un autre et ne garde pas leurs réponses assez longtemps : { $lookups } ({ $count } en tout). Des majuscules auraient pu laisser une fausse négation dans son cache ; aucune n’a donc été envoyée, et elles ne comptent pas comme réussies.
    .title = Certaines résolutions n’ont pas été testées, pour protéger les utilisateurs du résolveur
    .fix = Vérifiez le domaine sans indiquer ce serveur. Ses propres serveurs de noms seront alors testés.
finding-limit-reached = { $limit ->
        [check-queries] La vérification avait épuisé son quota de requêtes
        [address-queries] Cette adresse avait déjà reçu le maximum de requêtes par adresse
       *[time] Le temps d’attente prévu pour une adresse était écoulé
    }. Ces résolutions n’ont donc pas donné ici de résultat concluant et ne comptent pas comme réussies : { $lookups } ({ $count } en tout).
    .title = Une limite a empêché de tester certaines résolutions
    .fix = { $limit ->
        [check-queries] Vérifiez ces noms séparément.
       *[address] Le serveur perd des requêtes ou limite leur débit. Vérifiez de nouveau plus tard, ou avec moins de noms.
    }
finding-zones-sampled = Ces zones ne font que renvoyer les résolveurs vers d’autres zones ; elles ont donc été interrogées sur un échantillon de leurs adresses, tiré à nouveau à chaque vérification : { $zones }.
    .title = Les zones de premier niveau ont été testées par échantillonnage
    .brief = { finding-zones-sampled.title } : { $zones }.
finding-zones-screened = Ces zones ne contiennent que des noms de serveurs de noms : { $zones } ({ $count } en tout). Chacune de leurs adresses a été interrogée sur l’un de ces noms, et chaque nom l’a été sur au moins deux adresses.
    .title = Les zones des serveurs de noms ont fait l’objet d’un test allégé
    .brief = { finding-zones-screened.title } : { $zones }.
finding-path-cut-short = { $end ->
        [alias-limit] Il y a plus d’alias à la suite que dnscase ou un résolveur n’en accepte
        [target-limit] Un alias a plus de cibles, ou un service plus d’hôtes, que dnscase n’en suit
        [zone-limit] Les résolutions passent par plus de zones que dnscase n’en visite en une vérification
        [query-limit] Les résolutions demandent plus de requêtes que dnscase n’en envoie au serveur d’un tiers
       *[unreached] Aucun serveur n’a indiqué où continuer
    }. Ces résolutions n’ont pas été testées jusqu’au bout : { $lookups } ({ $count } en tout).
    .title = Certaines résolutions n’ont pas été suivies jusqu’au bout
    .fix = { $end ->
        [unreached] Vérifiez de nouveau plus tard. Si le chemin s’arrête à la même zone, ses serveurs sont en panne ou ne font pas autorité pour elle.
       *[limit] Vérifiez séparément le dernier nom de chaque chemin.
    }
finding-path-untested-zone = Aucune adresse de { $zone } n’a pu être interrogée : les résolutions qui en dépendent n’y ont donc pas été testées.
    .title = Une zone du chemin n’a pas été testée
    .fix = Vérifiez depuis une machine ou par un relais qui peut joindre ses serveurs.
finding-alias-dangles = Ces résolutions suivent un alias vers un nom qui n’existe pas : { $lookups }. Cela n’a rien à voir avec la casse.
    .title = Un alias pointe vers un nom qui n’existe pas
    .fix = Supprimez l’alias ou corrigez sa cible. Quiconque peut enregistrer la cible peut s’emparer du nom.
finding-challenge-idle = L’alias de { $lookups } n’a pas de cible pour l’instant. C’est normal entre deux renouvellements : il n’y avait donc aucun défi à tester.
    .title = Aucun défi de certificat n’était là pour être testé
    .brief = { finding-challenge-idle }
finding-name-absent = Ces noms ont été demandés, et n’existent pas : { $lookups }. Seule la réponse négative a donc été comparée.
    .title = Un nom indiqué n’existe pas
    .fix = Si vous pensiez à un autre nom, donnez-le en entier. Un label seul est placé sous le nom vérifié.
finding-alias-loops = Ces résolutions suivent des alias qui renvoient l’un à l’autre : { $lookups }. Cela n’a rien à voir avec la casse.
    .title = Des alias forment une boucle
    .fix = Donnez à l’un des noms ses propres enregistrements à la place de l’alias.
