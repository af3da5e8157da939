## The relay's operator

page-contact = Pour faire retirer un rapport ou exclure un réseau, contactez l’opérateur de ce relais :
page-expiry = Ce relais supprime un rapport partagé après { $count ->
        [one] { $count } jour
       *[other] { $count } jours
    }.

share-confirming = Le relais vérifie lui-même le défaut avant de publier le rapport…
share-unconfirmed = Le relais n’a pas pu confirmer le défaut : le lien affiche donc un avertissement.

reports-cannot-open = Impossible d’ouvrir la base des rapports
reports-cannot-open-default = Impossible d’ouvrir la base de cet utilisateur (pour celle de l’unité systemd, indiquez --database { $url })
reports-no-such = Aucun rapport n’a l’identifiant « { $id } ». dnscase reports list affiche les identifiants.
reports-removed = Rapports supprimés : { $count }.
reports-not-erased = Un autre programme a une transaction ouverte : ce qui a été supprimé reste donc dans les fichiers de la base. Le relais l’effacera à la fin de cette transaction, ou à son prochain démarrage.

error-relay-silent = Le relais { $url } ne répond plus, ou la connexion avec lui est perdue. Cela ne met aucun serveur de noms en cause.
