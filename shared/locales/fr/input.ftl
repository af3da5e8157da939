## Input

read-url = Saisie interprétée comme une adresse web. Vérification de { $name }.
read-email = Saisie interprétée comme une adresse e-mail. Vérification de { $name }.
read-wildcard = Saisie interprétée comme un joker. Vérification de { $name }.
read-address = Saisie interprétée comme une adresse IP. Vérification de la zone inverse qui contient { $name }.
read-international = { $unicode } s’écrit { $name } dans le DNS. Seules les lettres ASCII de cette forme sont insensibles à la casse.
read-comment = La ligne { $line } a été lue comme un commentaire, et ignorée.
read-local-host = La ligne { $line } n’a aucun nom qui soit dans le DNS, et a été ignorée.
read-beside = Ligne { $line } : lu comme une note à côté du domaine, et non vérifié : { $names }
read-sheet-skipped = Cette feuille est masquée, ou n’est pas une liste de domaines, et a été ignorée.
read-field = Seul le champ « { $field } » a été lu. Choisissez-en un autre avec --column.
read-column = Seule la colonne « { $column } » a été lue. Choisissez-en une autre avec --column.
read-side-columns = Les notes, contacts et serveurs de noms de ces colonnes ont été ignorés : { $columns }.
read-log = Lu comme un journal ou un message d’erreur. Lignes ignorées, car elles ne citent aucune résolution en échec ou en répètent une : { $count }.
read-repeats = Entrées qui en répètent une précédente et partagent sa vérification : { $count }.
read-unpublished = Ligne { $line } : ce serveur ne publie pas la zone « { $zone } » ({ $word }), elle a donc été ignorée.
read-withheld = Un « ? » remplace une entrée qui n’était pas un domaine. Seuls les noms d’une liste sont conservés.
read-left-out = { $cause } Cet élément a été écarté.
read-swallowed = Ligne { $line } : un autre enregistrement semble commencer à « { $word } », et a été écarté. Cherchez des lignes fusionnées ou une parenthèse ouverte.
read-outside = { $count ->
        [one] La ligne { $first } n’est pas dans la zone { $zone }, et a été écartée.
       *[other] Les lignes { $first } à { $last } ne sont pas dans la zone { $zone }, et ont été écartées.
    }

error-no-input = Indiquez un domaine, par exemple example.com.
error-empty-label = « { $text } » a un label vide. Supprimez le point en trop.
error-long-label = « { $text } » a un label de { $octets } octets, et la limite est de 63.
error-long-name = « { $text } » fait { $octets } octets, et la limite pour un nom est de 255.
error-bad-escape = « { $text } » contient une séquence d’échappement incorrecte, { $escape }. Écrivez trois chiffres décimaux jusqu’à 255, ou un caractère qui n’est pas un chiffre.
error-bad-character = « { $text } » contient « { $character } ». Si ce caractère fait vraiment partie du nom, écrivez-le { $escape }.
error-bad-international-name = « { $text } » n’est pas un nom de domaine internationalisé valide.
error-did-you-mean = « { $text } » n’est pas un domaine. Vouliez-vous dire { $meant } ?
error-space-in-name = « { $text } » n’est pas un seul domaine. Corrigez l’espace, ou retirez le mot en trop.
error-bad-type = « { $text } » n’est pas un type d’enregistrement testable. Utilisez par exemple A, MX ou TXT.
error-bad-server = « { $text } » n’est pas une adresse. Écrivez 192.0.2.1, 192.0.2.1:53 ou [2001:db8::1]:53. Un nom avec un port s’écrit ns.example.com/192.0.2.1#53.
error-absent = { $name } n’existe pas : { $zone } ne le connaît ni en minuscules ni tel que saisi. Cherchez une faute de frappe ou un domaine expiré. Si le nom a été enregistré avec des majuscules, saisissez-le exactement ainsi, ou enregistrez-le de nouveau en minuscules.
error-absent-from-root = { $name } n’existe pas : ce domaine de premier niveau est inconnu.
error-outside-zone = { $name } n’est pas dans la zone { $zone }. Vérifiez-le séparément.
error-file-too-large = Le fichier dépasse la limite de { $megabytes } Mo. Découpez-le, et fournissez chaque partie séparément.
error-at-line = Ligne { $line } : { $cause }
error-directive = { $text } n’est pas pris en charge. Développez d’abord le fichier, par exemple avec named-compilezone.
error-in-file = { $name } : { $cause }
error-not-a-file = Ce n’est pas un fichier ordinaire.
error-not-text = C’est un fichier binaire, pas du texte. Enregistrez-le en texte brut ou en CSV.
    .compressed = Ce fichier est compressé. Décompressez-le, ou passez-le par un tube avec - pour nom : { $command } FICHIER | dnscase …
    .workbook = C’est un classeur, que seul dnscase check --from sait lire. Enregistrez-le en CSV.
    .old-office = C’est un fichier Office à l’ancien format (.xls), ou protégé par un mot de passe. Enregistrez-le en .xlsx ou en CSV, sans mot de passe.
    .pdf = C’est un PDF. Copiez son texte dans un fichier texte.
    .image = C’est une image, pas du texte.
    .raw-zone = C’est une zone au format raw de BIND. Convertissez-la avec named-compilezone -f raw -F text.
error-unknown-type = « { $text } » n’est pas un type d’enregistrement testable.
error-no-owner = L’enregistrement appartient à un nom qui n’a pas pu être lu.
error-bad-generate = $GENERATE attend une plage comme 1-254, un nom, un type et des données, avec des modificateurs comme ${"{"}0,3,d{"}"}.
error-too-many-generated = $GENERATE créerait plus de { $limit } enregistrements en tout. Testez une plage plus petite.
error-include-loop = « { $text } » s’inclut lui-même. Supprimez le $INCLUDE qui ferme la boucle.
error-too-many-includes = $INCLUDE dépasse { $depth } niveaux, ou ouvre plus de { $files } fichiers. Développez d’abord le fichier, par exemple avec named-compilezone.
error-zone-too-large = Avec tout ce qu’elle inclut et génère, la zone dépasse la limite de { $megabytes } Mo. Testez-la par parties.
error-too-many-records = La zone a plus de { $limit } enregistrements. Testez-la par parties.
error-too-much-to-check = { $names } noms sur { $count ->
        [one] { $count } adresse
       *[other] { $count } adresses
    } prendraient trop de mémoire : le produit des noms par les adresses est limité à { $limit }. Indiquez un serveur à la fois (--ns), ou testez le fichier par parties.
error-too-much-to-share = { $names } noms sur { $count ->
        [one] { $count } adresse
       *[other] { $count } adresses
    } donneraient un rapport trop gros pour être partagé : le produit des noms par les adresses est limité à { $limit }. Retirez --share, et enregistrez-le avec --format json.
error-report-too-large = Le rapport fait { $size } Mo, et un relais stocke au plus { $megabytes } Mo. Enregistrez-le dans un fichier, ou vérifiez moins de noms.
error-not-a-zone-file = La plupart des lignes sont illisibles : ce n’est donc pas un fichier de zone. { $cause }
error-bad-export = Ce n’est pas du JSON de Route 53 : { $reason }.
error-truncated-export = L’export continue sur une autre page, absente du fichier.
error-deleted-record = La modification supprime cet enregistrement.
error-other-source = Ce fichier est au format de { $source }, que dnscase ne lit pas. { $advice }
    .export = Obtenez un fichier de zone avec : { $command }
    .octodns = Obtenez un fichier de zone avec { $command }, en nommant un fournisseur de la classe octodns_bind.ZoneFileProvider.
    .host = Exportez un fichier de zone chez votre hébergeur DNS, ou transférez la zone : { $command }
    .tinydns = Obtenez un fichier de zone auprès d’axfrdns : { $command }
    .hosts = Fournissez ses noms dans un fichier hosts, avec des lignes comme : { $command }
error-not-a-list = Ce fichier est au format de { $source }, et n’est pas une liste de domaines. Fournissez un fichier avec un domaine par ligne.
error-unknown-structure = Ce fichier a une structure ({ $syntax }) que dnscase ne comprend pas : rien n’a été lu. Pour une liste, mettez un domaine par ligne ; pour une zone, fournissez un fichier de zone.
error-records-as-list = Ce sont les enregistrements d’une zone, pas une liste de domaines. Fournissez-les comme fichier de zone : dnscase check DOMAINE --zone-file FICHIER
error-configuration-as-zone = C’est la configuration d’un serveur de noms, pas un fichier de zone. Fournissez-la comme liste (--from), ou fournissez l’un des fichiers de zone qu’elle nomme.
error-bad-configuration = La configuration est illisible à cet endroit. Vérifiez-la avec named-checkconf, knotc conf-check ou nsd-checkconf.
error-configuration-too-deep = Les inclusions dépassent { $depth } niveaux ou ouvrent plus de { $files } fichiers. Cherchez un fichier qui s’inclut lui-même.
error-include-not-followed = L’inclusion de « { $text } » n’a pas été suivie. Fournissez ce fichier séparément.
error-no-zones = Cette configuration ne contient aucune zone publiée par le serveur.
error-bad-json = Ce n’est pas du JSON valide : { $reason }.
error-unclear-field = Impossible de déterminer quel champ contient les domaines. Choisissez avec --column : { $fields }
error-unknown-table = C’est un tableau d’enregistrements sans en-tête connu de dnscase. Nommez ses colonnes sur une première ligne, par exemple Name, Type et Value.
error-bad-row = Les cellules de la ligne ne correspondent pas à l’en-tête.
error-bad-workbook = Le classeur est illisible ({ $reason }). Enregistrez-le de nouveau, ou en CSV.
error-workbook-too-large = Une fois décompressé, le classeur dépasse { $megabytes } Mo ou { $cells } cellules. Enregistrez sa liste en CSV.
error-too-many-entries = La liste a plus de { $limit } entrées. Découpez-la, et fournissez chaque partie séparément.
error-empty-cell = La colonne des domaines est vide sur cette ligne.
error-extra-word = « { $text } » est un mot de trop. Indiquez un seul domaine ou --from FICHIER, un serveur avec @SERVEUR, et un type avec --name NOM/TYPE.
error-unbalanced = Une parenthèse ou un guillemet n’est pas refermé.
error-incomplete-record = L’enregistrement n’a pas de type ou pas de données.
error-no-records = Le fichier n’a aucun enregistrement utilisable.
error-no-domains = Aucun domaine n’a été trouvé dans la liste.
error-not-plain-list = Ce n’est ni une simple liste de domaines ni un format connu de dnscase (voir la ligne { $line }) : rien n’a été lu. Fournissez un domaine par ligne, ou un tableau avec un en-tête.
error-no-failed-lookups = Ce journal d’Unbound ne cite aucune résolution en échec. Unbound les écrit avec log-servfail: yes.
error-log-as-zone = C’est le journal d’un résolveur, pas un fichier de zone. Fournissez-le comme liste (--from).
error-not-tested = { $name } n’a pas été testé, car l’exécution s’est arrêtée avant.
error-lone-word = « { $text } » ne ressemble pas à un domaine. Pour un domaine de premier niveau, ajoutez un point final.
error-ambiguous-column = Plusieurs colonnes contiennent des domaines : { $columns }. Gardez-en une, ou choisissez-la avec --column.
error-no-such-column = La liste n’a pas de colonne « { $text } ».
error-bad-report = Ce n’est pas un rapport dnscase : { $reason }
error-not-json = Ce n’est pas un rapport dnscase en JSON, le seul format qui puisse être relu. Enregistrez la vérification avec --format json.
error-cut-short = Le fichier s’arrête au milieu d’un rapport. Celui-ci manque, ainsi que les éventuelles entrées suivantes.
error-newer-report = Ce rapport est au format { $schema }, qui nécessite une version plus récente de dnscase.
error-token-needed = Le relais exige un jeton valide. La commande le lit dans DNSCASE_TOKEN.
error-relay-refused = Le relais a répondu { $status } : { $reason }
error-relay-unreachable = Le relais { $url } est injoignable ({ $reason }). Cela ne met aucun serveur de noms en cause.
error-not-a-relay = { $url } ne répond pas comme un relais dnscase.
error-cannot-send = Cette machine ne peut pas envoyer de requêtes : { $reason }
error-relay-busy = Le relais est surchargé. Réessayez dans une minute.

unchecked-absent = Le nom n’existe pas
unchecked-bad-input = La ligne est inutilisable
unchecked-not-tested = L’entrée n’a pas été testée

## The command

command-heading-skipped = La ligne { $line } a été lue comme un titre ou un en-tête, et ignorée.
command-finding-servers = Recherche des serveurs de noms de { $name }
command-progress = { $zone } : adresses terminées { $done } sur { $total }, requêtes { $sent }
    .long = { $zone } : adresses terminées { $done } sur { $total }, requêtes { $sent } sur environ { $expected }
command-interrupted = Interrompu. Zones terminées : { $count }.
command-resuming = Reprise à partir de la sortie précédente. Entrées qui y sont terminées, avec ces options : { $done } sur { $total }.
command-can-resume = Pour reprendre, relancez la commande avec --resume et le fichier de cette sortie, et écrivez dans un autre fichier.
command-resume-into-itself = La sortie va dans ce même fichier. Écrivez dans un autre.
command-only-in = { $name } ne figure que dans { $file }, et n’a pas été comparé.
command-not-shared = Le rapport n’a pas été partagé. { $cause }
command-no-common-zone = Les rapports portent sur des zones différentes.
command-delete-key = Pour supprimer le rapport partagé : { $command }

## The page

page-list-file = Liste de domaines
    .hint = Un fichier texte ou CSV. Dans Excel ou LibreOffice, choisissez Fichier, Enregistrer sous, CSV ; ou copiez les cellules et collez-les ci-dessus.
    .workbook = La page ne sait pas lire un classeur. Dans Excel ou LibreOffice, choisissez Fichier, Enregistrer sous, CSV ; ou copiez les cellules et collez-les ci-dessus.
page-column = Colonne
    .hint = Où se trouvent les domaines d’un tableau, si ce n’est pas clair : un numéro à partir de 1, un en-tête ou un champ JSON.
page-more-notes = Autres lignes écartées : { $count }.
