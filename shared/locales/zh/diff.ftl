## Two runs, compared

change-not-tested-before = 此前未测试
change-partly-fixed = 部分修复

diff-reversed = 两次检查的顺序颠倒了：第一个是较晚的一次。因此显示为已修复的可能是新增的，显示为新增的可能已修复。
diff-earlier-unfinished = 较早的检查没有完成，因此无法说明它当时尚未发现的问题。
diff-later-unfinished = 较晚的检查没有完成，因此无法表明任何问题已修复。
diff-total = 已比较：{ $all }。恶化：{ $worse }。好转：{ $better }。无变化：{ $same }。无法完全比较：{ $open }。
