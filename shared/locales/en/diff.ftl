## Two runs, compared

change-not-tested-before = Not tested before
change-partly-fixed = Partly fixed

diff-reversed = These runs are in the wrong order: the first is the later one. So what reads as fixed may be new, and what reads as new may be fixed.
diff-earlier-unfinished = The earlier check did not finish, so it says nothing of what it had not yet found.
diff-later-unfinished = The later check did not finish, so it cannot show that anything is fixed.
diff-total = Compared: { $all }. Worse: { $worse }. Better: { $better }. Unchanged: { $same }. Not fully comparable: { $open }.
