## The relay's operator

page-contact = Para pedir que se retire un informe o que no se consulte una red, contacte con quien administra este relay:
page-expiry = Este relay elimina los informes compartidos al cabo de { $count ->
        [one] un día
       *[other] { $count } días
    }.

reports-cannot-open = No se puede abrir el almacén
reports-cannot-open-default = No se puede abrir el almacén propio de este usuario (para el de la unidad de systemd, indique --database { $url })
reports-no-such = No hay ningún informe con el identificador «{ $id }». dnscase reports list muestra los identificadores.
reports-removed = Informes eliminados: { $count }.
reports-not-erased = Otro programa tiene una transacción abierta, así que lo eliminado sigue en los archivos de la base de datos. El relay lo borrará cuando esa transacción termine, o la próxima vez que arranque.
