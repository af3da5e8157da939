## Two runs, compared

change-not-tested-before = Non testé auparavant
change-partly-fixed = Corrigé en partie

diff-reversed = Les vérifications sont dans le mauvais ordre : la première est la plus récente. Ce qui paraît corrigé peut donc être nouveau, et ce qui paraît nouveau, corrigé.
diff-earlier-unfinished = La vérification la plus ancienne n’est pas allée à son terme : elle ne dit rien de ce qu’elle n’avait pas encore trouvé.
diff-later-unfinished = La vérification la plus récente n’est pas allée à son terme : elle ne peut montrer aucune correction.
diff-total = Comparés : { $all }. Aggravés : { $worse }. Améliorés : { $better }. Inchangés : { $same }. Pas entièrement comparables : { $open }.
