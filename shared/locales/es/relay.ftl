## The relay's operator

page-contact = Para pedir que se retire un informe o que no se consulte una red, contacte con quien administra este relay:
page-expiry = Este relay elimina los informes compartidos al cabo de { $count ->
        [one] un día
       *[other] { $count } días
    }.

share-confirming = El relay está comprobando el fallo por su cuenta antes de publicar el informe…
share-unconfirmed = El relay no pudo confirmar el fallo, así que el enlace muestra un aviso.

reports-cannot-open = No se puede abrir la base de datos de informes
reports-cannot-open-default = No se puede abrir la base de datos de este usuario (para la de la unidad de systemd, indique --database { $url })
reports-no-such = No hay ningún informe con el identificador «{ $id }». dnscase reports list muestra los identificadores.
reports-removed = Informes eliminados: { $count }.
reports-not-erased = Otro programa tiene una transacción abierta, así que lo eliminado sigue en los archivos de la base de datos. El relay lo borrará cuando esa transacción termine, o la próxima vez que arranque.

error-relay-silent = El relay de { $url } dejó de responder, o se perdió la conexión con él. Eso no indica ningún problema de los servidores de nombres.
