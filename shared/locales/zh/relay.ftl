## The relay's operator

page-contact = 如需撤下报告，或要求不再向某个网络发送查询，请联系本中继服务的运维方：
page-expiry = 本中继服务会在 { $count } 天后删除已分享的报告。

share-confirming = 中继服务正在复测该故障，完成后将发布报告…
share-unconfirmed = 中继服务未能确认该故障，因此链接页面会显示警告。

reports-cannot-open = 无法打开存储
reports-cannot-open-default = 无法打开此用户自己的存储（若要使用 systemd 单元的存储，请指定 --database { $url }）
reports-no-such = 没有 ID 为“{ $id }”的报告。可用 dnscase reports list 查看 ID。
reports-removed = 已删除 { $count } 份报告。
reports-not-erased = 另一个程序有未结束的事务，因此已删除的内容仍留在数据库文件中。中继服务会在该事务结束时或下次启动时将其清除。

error-relay-silent = 中继服务 { $url } 已停止响应，或与它的连接已中断。这并不表示域名服务器有问题。
