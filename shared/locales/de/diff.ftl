## Two runs, compared

change-not-tested-before = Zuvor nicht getestet
change-partly-fixed = Teilweise behoben

diff-reversed = Die Prüfungen sind vertauscht: Die erste ist die spätere. Was als behoben erscheint, kann also neu sein, und was als neu erscheint, behoben.
diff-earlier-unfinished = Die frühere Prüfung wurde nicht beendet und sagt daher nichts über das aus, was sie noch nicht gefunden hatte.
diff-later-unfinished = Die spätere Prüfung wurde nicht beendet und kann daher nicht zeigen, dass etwas behoben ist.
diff-total = Verglichen: { $all }. Verschlechtert: { $worse }. Verbessert: { $better }. Unverändert: { $same }. Nicht ganz vergleichbar: { $open }.
