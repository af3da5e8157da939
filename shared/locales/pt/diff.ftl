## Two runs, compared

change-not-tested-before = Não testado antes
change-partly-fixed = Corrigido em parte

diff-reversed = As verificações estão na ordem errada: a primeira é a mais recente. O que aparece como corrigido pode ser novo, e o que aparece como novo pode estar corrigido.
diff-earlier-unfinished = A verificação anterior não terminou, por isso nada diz sobre o que ainda não tinha encontrado.
diff-later-unfinished = A verificação posterior não terminou, por isso não pode mostrar que algo foi corrigido.
diff-total = Comparados: { $all }. Pioraram: { $worse }. Melhoraram: { $better }. Sem mudança: { $same }. Não totalmente comparáveis: { $open }.
