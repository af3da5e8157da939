## The relay's operator

page-contact = Para pedir a remoção de um relatório ou a exclusão de uma rede, contate o operador deste relay:
page-expiry = Este relay exclui um relatório compartilhado após { $count ->
        [one] { $count } dia
       *[other] { $count } dias
    }.

reports-cannot-open = Não foi possível abrir o banco de relatórios
reports-cannot-open-default = Não é possível abrir o armazenamento deste usuário (para o da unidade do systemd, informe --database { $url })
reports-no-such = Não há relatório com o ID “{ $id }”. dnscase reports list mostra os IDs.
reports-removed = Relatórios removidos: { $count }.
reports-not-erased = Outro programa tem uma transação aberta, por isso o que foi removido ainda está nos arquivos do banco de dados. O relay o apagará quando essa transação terminar, ou na próxima vez que iniciar.
