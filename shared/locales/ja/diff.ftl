## Two runs, compared

change-not-tested-before = 前回は未テスト
change-partly-fixed = 一部解消

diff-reversed = 2 つの結果の順序が逆です。最初のほうが新しい結果です。「解消」とあるものは新規の可能性があり、「新規」とあるものは解消済みの可能性があります。
diff-earlier-unfinished = 前回のチェックは完了していないため、その時点で見つかっていなかった問題については何もわかりません。
diff-later-unfinished = 今回のチェックは完了していないため、問題が解消したかどうかはわかりません。
diff-total = 比較：{ $all } 件。悪化：{ $worse } 件。改善：{ $better } 件。変化なし：{ $same } 件。一部比較不可：{ $open } 件。
