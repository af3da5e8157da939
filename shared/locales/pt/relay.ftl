## The relay's operator

page-contact = Para pedir que um relatório seja removido ou que uma rede não seja consultada, contate o operador deste relay:
page-expiry = Este relay exclui um relatório compartilhado após { $count ->
        [one] { $count } dia
       *[other] { $count } dias
    }.

share-confirming = O relay está testando a falha por conta própria antes de publicar o relatório…
share-unconfirmed = O relay não conseguiu confirmar a falha, por isso o link mostra um aviso.

reports-cannot-open = Não foi possível abrir o banco de relatórios
reports-cannot-open-default = Não foi possível abrir o banco de relatórios deste usuário (para o da unidade do systemd, informe --database { $url })
reports-no-such = Não há relatório com o ID “{ $id }”. dnscase reports list mostra os IDs.
reports-removed = Relatórios removidos: { $count }.
reports-not-erased = Outro programa tem uma transação aberta, por isso o que foi removido ainda está nos arquivos do banco de dados. O relay o apagará quando essa transação terminar, ou na próxima vez que iniciar.

error-relay-silent = O relay em { $url } parou de responder, ou a conexão com ele caiu. Isso não indica problema nos servidores de nomes.
