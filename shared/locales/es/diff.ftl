## Two runs, compared

change-not-tested-before = No se probó antes
change-partly-fixed = Corregido en parte

diff-reversed = Las comprobaciones están en orden inverso: la primera es la más reciente. Lo que figura como corregido puede ser nuevo, y lo que figura como nuevo puede estar corregido.
diff-earlier-unfinished = La comprobación anterior no terminó, así que no dice nada de lo que aún no había encontrado.
diff-later-unfinished = La comprobación posterior no terminó, así que no puede mostrar que algo esté corregido.
diff-total = Comparados: { $all }. Peor: { $worse }. Mejor: { $better }. Sin cambios: { $same }. No del todo comparables: { $open }.
