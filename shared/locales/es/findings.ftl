## Checks

check-question-echo = La pregunta vuelve tal como se envió
    .short = Eco
    .rule = La respuesta debe repetir la pregunta octeto por octeto. Los resolutores que mezclan mayúsculas toman cualquier otra por una falsificación (RFC 5452, sección 9.1; NAMESERVER08).
check-lookup = Todas las grafías reciben la misma respuesta
    .short = Búsqueda
    .rule = Los nombres se comparan sin distinguir mayúsculas (RFC 1034, sección 3.1; RFC 4343, sección 3).
check-dnssec = Las firmas y las negaciones valen con cualquier grafía
    .short = DNSSEC
    .rule = DNSSEC firma y resume el nombre en minúsculas, así que una prueba sirve para todas las grafías (RFC 4034, sección 6.2; RFC 5155, sección 5).
check-octet-folding = Solo se igualan las letras de la A a la Z
    .short = Octetos
    .rule = Las letras A-Z equivalen a a-z. Ningún otro par de octetos es equivalente (RFC 4343, sección 3).
check-class-ch = La regla se cumple en la clase CH
    .short = CH
    .rule = Los nombres coinciden sin distinguir mayúsculas en todas las clases (RFC 4343, sección 3.4).
check-coverage = Se probaron todas las búsquedas previstas
    .rule = Un resultado correcto solo cubre las búsquedas que se resolvieron en todos los servidores por los que pasan.
check-zone-file = El archivo de zona se sirve
    .rule = Los nombres del archivo se prueban tal como los tiene el servidor. Las mayúsculas de los datos TXT son parte del dato (RFC 4343, sección 3).
check-stored-spelling = Grafías del archivo de zona
    .rule = Un servidor puede conservar cualquier grafía de un nombre, pero los que solo difieren en las mayúsculas son uno solo (RFC 4343, sección 4.2).
check-answer-case = Mayúsculas en las respuestas
    .rule = Fuera de la pregunta, la respuesta puede escribir un nombre de cualquier forma (RFC 4343, sección 4).
check-availability = El servidor se puede probar
    .rule = Un servidor se evalúa por cualquier pregunta que responda con alguna grafía.
check-delegation = Los servidores se pueden encontrar
    .rule = Los servidores son todas las direcciones de todos los nombres NS que indican la zona o su zona padre.
case-NAMESERVER08 = NAMESERVER08 de Zonemaster: la respuesta repite exactamente una pregunta con mayúsculas mezcladas
case-NAMESERVER09 = NAMESERVER09 de Zonemaster: dos grafías mezcladas reciben la misma respuesta
case-RFC1034-3-1 = Caso de TAHI para el RFC 1034, sección 3.1: la primera etiqueta en mayúsculas recibe las mismas direcciones

## Findings: the echo

echo-example = Al preguntarle por { $sent } ({ $type }), respondió sobre { $returned }.
finding-echo-rewritten = El servidor cambia las mayúsculas de la pregunta al responder. { echo-example } Lo hizo en { $wrong } de { $total } respuestas.
    .title = La pregunta vuelve con otra grafía
    .cause = { $change ->
        [other] El servidor, o un proxy o cortafuegos que tiene delante, reescribe algunas letras de la pregunta.
       *[lower] La respuesta se construye con una copia del nombre en minúsculas: lo hace la aplicación, una caché, o un proxy o cortafuegos que tiene delante.
    }
    .fix = Copie la pregunta de la consulta a la respuesta sin cambios, y use minúsculas solo para buscar. Si el servidor ya lo hace, desactive la inspección de DNS en los equipos que tiene delante.
finding-echo-rewritten-in-scope = El servidor cambia las mayúsculas de la pregunta, pero solo { $scope ->
        [tcp] por TCP
        [udp] por UDP
        [referral] cuando remite a otra zona
        [nxdomain] cuando el nombre no existe
        [negative] cuando no tiene registros que dar
        [positive] cuando tiene registros que dar
        [nodata] cuando el nombre no tiene registros de ese tipo
        [no-edns] en consultas sin EDNS
        [edns] en consultas con EDNS
        [dnssec-ok] en consultas que piden DNSSEC
        [feature] en las consultas con { $feature }
       *[type] con el tipo { $type }
    }. { echo-example } Lo hizo en { $wrong } de { $total } respuestas.
    .title = Algunas respuestas cambian la grafía de la pregunta
    .cause = Una parte de la aplicación, o un proxy que solo trata estas consultas, reconstruye la pregunta.
    .fix = Localice el código o el equipo que atiende estas consultas y haga que copie la pregunta sin cambios.
finding-echo-rewritten-sometimes = El servidor cambió las mayúsculas de la pregunta en { $wrong } de { $total } respuestas, sin un patrón. { echo-example }
    .title = A veces la pregunta vuelve con otra grafía
    .cause = Las respuestas no muestran por qué. Si hay varias máquinas tras esta dirección, puede que una sea distinta.
    .fix = Pruebe por separado cada máquina de esta dirección y corrija la que reescribe la pregunta.
finding-echo-replayed = El servidor respondió con la grafía de otra consulta. { echo-example } Lo hizo en { $wrong } de { $total } respuestas.
    .title = Una respuesta lleva la grafía de otra consulta
    .cause = { $sign ->
        [in-flight] Las consultas de un mismo nombre que están en curso a la vez se fusionan, y todas reciben una misma respuesta en la que solo cambia el ID. Algunas versiones de dnsmasq lo hacen.
       *[cache] Una caché de paquetes reutiliza una respuesta entera y solo cambia su ID.
    }
    .fix = { $sign ->
        [in-flight] Haga que el servidor escriba en cada respuesta la sección de pregunta de su consulta, o actualícelo. Ningún ajuste de su caché lo remedia.
       *[cache] Haga que la caché escriba en cada respuesta la pregunta de su consulta, o desactívela.
    }
finding-echo-rewritten-in-ch = En la clase CH el servidor cambia las mayúsculas de la pregunta. { echo-example } Ninguna consulta de su zona usa esa clase.
    .title = La pregunta vuelve con otra grafía en la clase CH
    .cause = La aplicación construye aparte las respuestas sobre sí misma, como su versión.
    .fix = Haga que esa parte copie la pregunta sin cambios.
finding-echo-missing = Al preguntarle por { $sent } ({ $type }), el servidor respondió sin pregunta, así que un resolutor no sabe a qué consulta corresponde la respuesta.
    .title = La respuesta no trae la pregunta
    .cause = La aplicación o un proxy omite la sección de la pregunta.
    .fix = Copie la pregunta de la consulta en todas las respuestas.

## Findings: lookups

symptom = { $symptom ->
        [silence] solo silencio
        [truncation] una respuesta truncada, y ninguna por TCP
        [unreadable] una respuesta ilegible
        [other-question] la respuesta a otra pregunta
        [error] el error { $rcode }
        [no-name] «el nombre no existe» (NXDOMAIN)
        [no-records] una respuesta vacía
        [not-authoritative] una respuesta no autoritativa
        [self-alias] un alias a sí mismo
        [fixed-data] siempre los mismos registros, que son otros
        [wrong-referral] una remisión a otros servidores
        [other-glue] una remisión cuyos registros glue faltan o son otros
        [other-ds] una remisión cuyos registros DS faltan o son otros
        [misordered-denial] un registro NSEC que apunta hacia atrás y no prueba nada
        [wrong-denial] una negación DNSSEC que no demuestra la respuesta
        [missing-denial] una negación sin prueba DNSSEC
        [bad-signature] una firma DNSSEC que no se verifica
        [missing-signature] una respuesta sin firma DNSSEC
        [expired] una firma DNSSEC fuera de plazo
       *[other-data] otros registros
    }
difference = { $works } ({ $type }) recibe una respuesta correcta, pero { $fails } recibe { symptom }.
same-name = { $made-up ->
        [name] Ambos nombres se inventaron para la prueba, para que no estén en ninguna caché, y deben recibir el mismo trato.
        [type] Son el mismo nombre. En cada caso se pidió un tipo inventado para la prueba, para que no esté en ninguna caché.
       *[none] Son el mismo nombre.
    }
trials = La diferencia se mantuvo en { $against } de { $pairs } repeticiones.{ $count ->
        [0] {""}
       *[other] {" "}También afecta a: { $others }.
    }
doubt = Se repitió en { $against } de { $pairs } intentos, lo que ni demuestra un fallo ni lo descarta.
detail-got = El primero recibió { $usual }, y el segundo { $got }.
detail-trigger = { $trigger ->
        [anywhere] Lo provoca una mayúscula en cualquier parte del nombre.
        [host] Solo lo provocan las mayúsculas anteriores al nombre de la zona.
        [zone] Solo lo provocan las mayúsculas en el nombre de la zona.
        [label] Solo lo provocan las mayúsculas en la etiqueta «{ $place }».
        [letter] Solo lo provoca la { $place } mayúscula, así que solo afecta a algunas grafías.
        [first-letter] Solo lo provoca una mayúscula inicial, así que afecta a la mitad de las grafías.
        [sometimes] Es intermitente, incluso con una misma grafía.
       *[some] Solo afecta a algunas grafías con mayúsculas.
    }
detail-only = { $only ->
        [tcp] Solo aparece por TCP, así que solo afecta a las respuestas demasiado grandes para UDP.
        [udp] Solo aparece por UDP.
        [no-edns] Solo aparece en consultas sin EDNS, que los resolutores solo envían a servidores que no lo admiten.
        [edns] Solo aparece en consultas con EDNS.
        [dnssec-ok] Solo aparece en consultas que piden DNSSEC.
        [feature] Solo aparece en consultas con { $feature }, así que solo afecta a los resolutores que lo envían.
       *[type] Solo aparece con el tipo { $type }.
    }
detail-fallback = Unbound vuelve entonces a consultar a los servidores de la zona, y da SERVFAIL porque sus respuestas no son todas iguales, como ocurre con un pool o un DNAME.
detail-rescue = { $rescue ->
        [retry] El resolutor prueba entonces otra dirección, y las que funcionan bien ({ $sound }) salvan la búsqueda.
        [nameservers] Las zonas que necesitan esta tienen otros servidores de nombres cuyos nombres sí se resuelven, y estos salvan la búsqueda.
       *[luck] Una búsqueda que llega a una de las direcciones correctas de la zona ({ $sound }) funciona, así que el fallo parece intermitente.
    }
other-nameservers = Son los nombres de algunos servidores de { $zone }. Los resolutores aún pueden encontrar los demás.
finding-lookup-differs = { difference } { same-name } { trials }
    .title = La respuesta depende de las mayúsculas del nombre
    .cause = { $trigger ->
        [letter] La aplicación omite la letra { $place } al convertir a minúsculas.
       *[other] La aplicación compara los nombres letra por letra, en una base de datos, una tabla o una regla.
    }
    .fix = Pase a minúsculas las letras A-Z del nombre antes de cada búsqueda, y deje la pregunta de la respuesta tal como llegó.
finding-lookup-blocked = { difference } { same-name } { trials }
    .title = Los nombres con mayúsculas se rechazan o se descartan
    .cause = { $trigger ->
        [letter] La aplicación omite la letra { $place } al convertir a minúsculas.
       *[other] { $symptom ->
            [silence] La aplicación descarta un nombre que no encuentra letra por letra, o un filtro antiinundación toma la mezcla de mayúsculas por un ataque.
            [truncation] Un filtro antiinundación desvía a TCP la mezcla de mayúsculas, o estas impiden comprimir los nombres y la respuesta resulta demasiado grande. Por TCP no llega después ninguna respuesta.
           *[error] La aplicación compara el nombre de la zona o del host letra por letra, y rechaza lo que no encuentra. Con menos frecuencia, un filtro situado delante rechaza la mezcla de mayúsculas.
        }
    }
    .fix = { $symptom ->
        [truncation] Responda por TCP en el puerto 53, y trate igual todas las grafías por UDP.
       *[other] Haga que la aplicación convierta de la A a la Z a minúsculas antes de comparar cualquier nombre. Si ya lo hace, deje pasar las consultas con mayúsculas por todos los filtros que tenga delante.
    }
finding-lookup-as-stored = { difference } El nombre solo funciona tal como se guardó, así que casi ningún resolutor lo encuentra. { trials }
    .title = Un nombre solo funciona con las mayúsculas con que se guardó
    .cause = El registro se guardó con mayúsculas y la aplicación compara los nombres letra por letra.
    .fix = Como remedio provisional, guarde el nombre en minúsculas. Después haga que el servidor ignore las mayúsculas en ambos lados de cada comparación.
finding-lookup-lower-fails = { $fails } ({ $type }) recibe { symptom }, pero { $works } no. { same-name } { trials }
    .title = En minúsculas se recibe menos que con otras grafías
    .cause = Una regla o una entrada solo coincide con el nombre en minúsculas, y las demás grafías la eluden. Las respuestas no muestran cuál es la deseada.
    .fix = Busque qué coincide con el nombre, como una lista de bloqueo o una entrada local, y haga que antes pase las letras A-Z a minúsculas.
finding-lookup-self-alias = { difference } Un resolutor que guarde ese alias ya no puede resolver el nombre. { trials }
    .title = Un nombre con mayúsculas se vuelve alias de sí mismo
    .cause = La aplicación encuentra el nombre en minúsculas, ve que difiere del preguntado y lo toma por el destino de un alias.
    .fix = Compare ambos nombres sin distinguir mayúsculas antes de responder con un CNAME.
finding-lookup-pool-default = { $works } ({ $type }) recibe miembros de un grupo, pero { $fails } recibe siempre los mismos registros, que nunca salieron de ese grupo. { trials }
    .title = Los nombres con mayúsculas no dan con el grupo y reciben un valor por defecto
    .cause = El balanceador compara el nombre del grupo letra por letra, y usa un valor por defecto si no lo encuentra.
    .fix = Haga que el balanceador pase las letras A-Z a minúsculas antes de buscar el grupo.
finding-referral-differs = A { $works } ({ $type }) se le remite a sus propios servidores, pero { $fails } recibe { symptom }. { same-name } { trials }
    .title = La remisión depende de las mayúsculas del nombre
    .cause = La aplicación compara los nombres letra por letra al buscar una delegación o los registros que la acompañan.
    .fix = Pase las letras A-Z del nombre a minúsculas antes de buscar la delegación, sus registros glue y sus registros DS.
finding-other-question = Al preguntarle por { $asked }, el servidor responde sobre { $answered }, y hace lo mismo con cualquier grafía. No es un fallo de mayúsculas, pero los resolutores ignoran esa respuesta.
    .title = Algunas respuestas son a otra pregunta
    .fix = Si una regla reescribe el nombre, haga que restaure la pregunta en la respuesta. En CoreDNS, añada una regla answer a la reescritura.
finding-lookup-sticky-pool = { $works } y { $fails } ({ $type }) reciben siempre registros distintos. No importa si todos llevan al mismo servicio, y dnscase no puede saberlo.
    .title = Cada grafía recibe un miembro distinto de un grupo
    .cause = Un balanceador elige la respuesta con un hash del nombre tal como se escribió.
    .fix = Compruebe que todas las respuestas funcionan. Mejor aún, calcule el hash con el nombre en minúsculas.
finding-lookup-repeats-name = Los registros de { $works } ({ $type }) repiten el nombre tal como se consultó, así que { $fails } recibe otros datos. Es inofensivo salvo que un cliente compare los datos letra por letra.
    .title = Un registro repite la grafía de la consulta
    .cause = La aplicación construye el registro a partir del nombre de la consulta.
    .fix = Si los clientes comparan los datos, constrúyalos a partir del nombre en minúsculas.
finding-lookup-unsettled = { difference } { doubt }
    .title = No se pudo aclarar una diferencia entre grafías
    .cause = Puede deberse a pérdida de paquetes, a un límite de consultas o a respuestas cambiantes. También a un fallo intermitente.
    .fix = Repita la comprobación más tarde. Si vuelve la misma diferencia, envíe este informe a quien administre el servidor.
finding-lookup-uncompared = En { $missed } de { $total } preguntas llegaron muy pocas respuestas para comparar grafías.
    .title = Muy pocas respuestas para comparar
    .cause = Mucha pérdida de paquetes o un límite de consultas estricto.
    .fix = Repita la comprobación más tarde o a menor ritmo.

## Findings: DNSSEC

finding-dnssec-differs = { difference } Los resolutores que validan la rechazarán. { trials }
    .title = DNSSEC falla con algunas grafías
    .cause = El firmante trabaja según llegan las consultas, y firma, resume u ordena el nombre tal como se preguntó.
    .fix = Haga que el firmador pase cada nombre a minúsculas antes de firmar, resumir o buscar una negación. Después vacíe las cachés que tenga delante.
finding-dnssec-misordered = { difference } Los resolutores que validan la rechazarán. { trials }
    .title = La cadena NSEC está ordenada según la grafía de los nombres
    .cause = El firmante ordena los nombres con sus mayúsculas, que van antes que todas las minúsculas. DNSSEC los ordena en minúsculas.
    .fix = Haga que el firmante pase los nombres a minúsculas antes de ordenarlos, y vuelva a firmar la zona. Mientras tanto, guarde todos los nombres en minúsculas.
finding-dnssec-unsettled = { difference } { doubt }
    .title = No se pudo aclarar una diferencia de DNSSEC entre grafías
    .cause = Puede deberse a un cambio de claves durante la comprobación. También a un firmador defectuoso entre varios.
    .fix = Repita la comprobación más tarde. Si vuelve la misma diferencia, envíe este informe a quien administre el servidor.
finding-dnssec-first-spelling = Los nombres preguntados primero con mayúsculas ({ $flawed }) tenían firmas erróneas con cualquier grafía. Los preguntados primero en minúsculas ({ $valid }) las tenían correctas. Puede ser casualidad.
    .title = Las firmas parecen seguir la primera grafía preguntada
    .cause = Un firmador que firma el nombre tal como se preguntó, tras una caché que da el resultado a todos.
    .fix = Vacíe la caché, pregunte por un nombre con mayúsculas y valide la respuesta. Si falla, haga que el firmador use minúsculas.
finding-dnssec-bogus-everywhere = { $fails } ({ $type }) recibe { symptom } con cualquier grafía. No es un fallo de mayúsculas, pero los resolutores que validan pueden rechazarla.
    .title = DNSSEC falla con cualquier grafía
    .fix = Revise la firma de la zona con una herramienta de DNSSEC como DNSViz.
finding-dnssec-unsupported = La zona está firmada con el algoritmo { $algorithm }, que dnscase no puede verificar. Solo comparó si las firmas y negaciones están presentes y corresponden al nombre.
    .title = El algoritmo de DNSSEC no está admitido
finding-dnssec-unverifiable = No se verificaron algunas firmas o negaciones (algoritmo { $algorithm }). Usan claves de otra zona o una clave inusual, o exigen más trabajo del que hace dnscase.
    .title = Algunos registros DNSSEC no se verificaron

## Findings: the rest of RFC 4343

finding-folds-other-octets = El servidor responde por { $twin } como si fuera { $name }. Difieren en un carácter que no es una letra, así que son nombres distintos. Las consultas normales siguen funcionando.
    .title = Se igualan caracteres que no son letras
    .cause = La aplicación pasa a minúsculas cambiando un bit de cada octeto, o con las reglas de un idioma.
    .fix = Convierta solo los octetos de la A a la Z.
finding-class-ch-differs = En la clase CH, { difference } Ninguna consulta de su zona usa esa clase.
    .title = Las mayúsculas importan en la clase CH
    .cause = La aplicación compara sus nombres internos letra por letra.
    .fix = Compare esos nombres sin distinguir mayúsculas.
case-style = { $style ->
        [query] como los escribió la consulta
        [zone] como los guarda la zona
        [cache] como los guarda una caché, según quien consultó primero
       *[lower] en minúsculas
    }
finding-answer-case = Las respuestas escriben los nombres { case-style }. Está permitido.
    .title = Cómo escriben los nombres las respuestas
finding-wildcard-case = Un comodín responde por los nombres desconocidos y los escribe { case-style }. Está permitido.
    .title = Cómo escriben los nombres las respuestas del comodín
finding-stored-rrset-incomplete = El archivo escribe { $name } de varias formas, con { $stored } registros { $type } en total. El servidor da { $served }.
    .title = Los registros con distintas grafías no se sirven juntos
    .cause = El servidor guarda cada grafía como un nombre aparte, o la zona ha cambiado desde que se guardó el archivo.
    .fix = Escriba el nombre de una sola forma en toda la zona, vuelva a cargarla y repita la comprobación.
finding-stored-not-served = El servidor no tiene estos nombres del archivo con ninguna grafía, así que no dicen nada sobre las mayúsculas: { $lookups } ({ $count } en total).
    .title = Hay nombres del archivo de zona que no se sirven
    .cause = { $sign ->
        [no-final-dot] A un nombre completo del archivo le falta el punto final, así que se le añade de nuevo el nombre de la zona: { $example }.
       *[none] El archivo es de otra zona o tiene otro origen, o la zona ha cambiado desde que se guardó.
    }
    .fix = { $sign ->
        [no-final-dot] Termine con un punto cada nombre completo del archivo y vuelva a comprobar.
       *[none] Exporte de nuevo la zona, asegúrese de que su origen es el correcto y vuelva a comprobar.
    }
finding-stored-text-recased = El archivo tiene mayúsculas en los datos TXT de { $name }. El servidor da el mismo texto con las mayúsculas cambiadas, lo que estropea claves y tokens.
    .title = Los datos TXT pierden sus mayúsculas
    .cause = La aplicación, o la herramienta que cargó la zona, cambia las mayúsculas de los datos igual que las de los nombres.
    .fix = Conserve los datos TXT exactamente como se dan y vuelva a cargar el registro.
finding-stored-spellings = De los { $total } nombres con mayúsculas del archivo, { $count } volvieron tal como se guardaron. Conservados: { $kept }. No vistos: { $unseen }. Ambas cosas están permitidas.
    .title = Qué grafías conservó el servidor

## Findings: servers that were not judged

finding-family-off = { $family } estaba desactivado en esta comprobación.
    .title = Sin probar: familia de direcciones desactivada
finding-no-route = La máquina que envía las consultas no tiene ruta { $family } a esta dirección. Eso no dice nada del servidor.
    .title = Sin probar: no hay ruta
    .fix = Compruebe desde una máquina o un relay que tenga esa ruta.
finding-forbidden = El relay no envía nada a esta dirección porque es privada o reservada, o no usa el puerto 53.
    .title = Sin probar: dirección privada
    .fix = Para probar una zona interna, aloje su propio relay dentro de esa red: dnscase serve --allow RED.
finding-opted-out = El titular de esta red ha pedido al relay que no le envíe consultas.
    .title = Sin probar: la red pidió quedar fuera
    .fix = Si el servidor es suyo, compruébelo con la orden dnscase o con un relay propio.
finding-recursion-forbidden = Puede que el servidor solo responda a las consultas que piden recursión (RD), como hace un reenviador o un resolutor. El relay solo las envía a sus propias redes, así que no se pudo evaluar nada.
    .title = Sin probar: el relay no pide recursión aquí
    .fix = Compruébelo con la orden dnscase, o aloje un relay que incluya al servidor: dnscase serve --allow RED.
finding-server-down = El servidor no respondió por UDP con ninguna grafía, así que no se sabe cómo trata las mayúsculas.
    .title = El servidor no responde
    .cause = Está caído o un cortafuegos bloquea el puerto 53.
    .fix = Restablezca el servidor, o quítelo de los registros NS y de la delegación.
finding-server-stopped = El servidor respondía y luego dejó de hacerlo. La última consulta que respondió fue { $answered }, y la siguiente fue { $asked }. Lo que quedaba pendiente no cuenta como correcto.
    .title = El servidor dejó de responder durante la comprobación
    .cause = Puede haberse caído con una de estas consultas, o un filtro puede haber bloqueado a este cliente.
    .fix = Mire si el servidor sigue en marcha y lea su registro de eventos. Si se cayó, envíe estas dos consultas a sus autores.
finding-server-lame = El servidor responde, pero no contesta ninguna pregunta sobre esta zona ({ $reply }) con ninguna grafía. No se sabe cómo trata las mayúsculas.
    .title = El servidor no sirve esta zona
    .cause = La zona no está cargada en él, o la delegación está desfasada.
    .fix = Cargue la zona en este servidor, o quítelo de los registros NS y de la delegación.
finding-server-unreadable = Las respuestas del servidor están mal formadas o cortadas con cualquier grafía, así que no se pueden comparar.
    .title = Las respuestas del servidor son ilegibles
    .cause = Software defectuoso o un equipo que daña los paquetes DNS.
    .fix = Muestre los bytes de la respuesta a quien administre el servidor.
finding-server-other-question = Al preguntarle por { $asked }, el servidor responde sobre { $answered }, y hace lo mismo con cualquier grafía. Los resolutores ignoran esa respuesta, y no se pueden comparar las grafías.
    .title = El servidor responde a otra pregunta
    .cause = Una regla reescribe el nombre de la consulta, y nada lo restaura en la respuesta.
    .fix = Haga que la regla restaure la pregunta. En CoreDNS, añada una regla answer a la reescritura.
finding-unfinished = La comprobación terminó antes de tiempo o faltan pruebas. Lo que no se probó no cuenta como correcto.
    .title = Prueba incompleta
    .fix = Repita la comprobación.
finding-intercepted = { $sign ->
        [respelled] Hasta la respuesta de un servidor raíz volvió con la pregunta alterada
       *[recursive] Respondió un resolutor, fuera cual fuera la dirección consultada
    }. Algo en esta red intercepta el DNS, así que no se culpa a ningún servidor.
    .title = Esta red intercepta el DNS
    .cause = Un enrutador, un cortafuegos o una VPN se apropia del puerto 53.
    .fix = Compruebe desde otra red, o envíe las consultas por un relay con --relay URL.
finding-family-silent = Ninguna dirección { $family } respondió, ni siquiera las de los servidores raíz. La red de la que salieron las consultas no transporta { $family }, así que esas direcciones se omitieron. Eso no dice nada de ellas.
    .title = { $family } no funciona desde esta red
    .fix = Para probar esas direcciones, compruebe desde una red o un relay donde funcione { $family }.
finding-network-loss = Se perdieron a la vez consultas a servidores sin relación entre sí ({ $lost } en total), y tuvieron respuesta al reenviarlas más despacio. La pérdida no se atribuye a ningún servidor.
    .title = Esta red limita el ritmo de las consultas salientes
finding-discovery-stuck = Ningún servidor de la zona «{ $zone }» dio una respuesta útil, así que no se encontraron los servidores de nombres.
    .title = No se encontraron los servidores de nombres
    .cause = Esos servidores están caídos o mal configurados, o esta red bloquea el puerto 53.
    .fix = Repita la comprobación más tarde, use un relay o indique usted los servidores.
finding-discovery-unfinished = La comprobación se detuvo, o sus pruebas terminan, antes de encontrar todos los servidores.
    .title = Puede haber más servidores de nombres
    .fix = Repita la comprobación.
finding-discovery-cut-short = La zona tiene más servidores, o cadenas de referencias más largas, de los que sigue dnscase.
    .title = No se encontraron todos los servidores
    .fix = Indique usted los servidores restantes y repita la comprobación.
finding-no-servers = Ningún servidor de nombres de la zona tiene dirección.
    .title = No hay ningún servidor que probar
    .fix = Añada registros de dirección a los nombres NS o corrija la delegación.
finding-ns-unresolved = No se encontró ninguna dirección para el servidor { $name }, así que no se probó.
    .title = Un servidor de nombres no tiene dirección

## Findings: lookups that were not tested

finding-lookups-unsettled = Llegaron muy pocas respuestas para comparar las grafías de estas búsquedas, así que no cuentan como correctas: { $lookups } ({ $count } en total).
    .title = Algunas búsquedas quedaron sin resolver
    .cause = Mucha pérdida de paquetes, un límite de consultas estricto o un servidor que dejó de responder.
    .fix = Vuelva a comprobar más tarde, o a menor ritmo.
finding-limit-reached = { $limit ->
        [check-queries] La comprobación había agotado su presupuesto de consultas
        [address-queries] Esta dirección ya había recibido el máximo de consultas por dirección
       *[time] Se había agotado el tiempo de espera previsto para una dirección
    }, así que estas búsquedas quedaron sin aclarar aquí y no cuentan como correctas: { $lookups } ({ $count } en total).
    .title = Un límite dejó búsquedas sin probar
    .fix = { $limit ->
        [check-queries] Compruebe esos nombres por separado.
       *[address] El servidor pierde consultas o limita su ritmo. Vuelva a comprobar más tarde, o con menos nombres.
    }
finding-zones-sampled = Estas zonas solo remiten a los resolutores a otras, así que se consultó una muestra de sus direcciones, elegida de nuevo en cada comprobación: { $zones }.
    .title = Las zonas de nivel superior se probaron por muestreo
finding-zones-screened = Estas zonas solo contienen nombres de servidores de nombres: { $zones } ({ $count } en total). A cada una de sus direcciones se le consultó uno de esos nombres, y cada nombre se consultó en al menos dos direcciones.
    .title = Las zonas de los nombres de los servidores tuvieron una prueba ligera
finding-path-cut-short = { $end ->
        [alias-limit] Se suceden más alias de los que siguen dnscase o un resolutor
        [target-limit] Un alias tiene más destinos, o un servicio más servidores, de los que sigue dnscase
        [zone-limit] Las búsquedas necesitan más zonas de las que dnscase visita en una comprobación
        [query-limit] Las búsquedas necesitan más consultas de las que dnscase envía a un servidor ajeno
       *[unreached] Ningún servidor dijo por dónde seguir
    }. Estas búsquedas no se probaron hasta el final: { $lookups } ({ $count } en total).
    .title = Algunas búsquedas no se siguieron hasta el final
    .fix = { $end ->
        [unreached] Vuelva a comprobar más tarde. Si la ruta se detiene en la misma zona, sus servidores están caídos o no la sirven.
       *[limit] Compruebe por separado el último nombre de cada ruta.
    }
finding-path-untested-zone = No se pudo consultar ninguna dirección de { $zone }, así que las búsquedas que la necesitan no se probaron allí.
    .title = Una zona del camino quedó sin probar
    .fix = Compruebe desde una máquina o un relay que alcance sus servidores.
finding-alias-dangles = Estas búsquedas siguen un alias hacia un nombre que no existe: { $lookups }. No tiene que ver con las mayúsculas.
    .title = Un alias no lleva a ninguna parte
    .fix = Quite el alias o corrija su destino. Quien pueda registrar el destino puede apropiarse del nombre.
finding-alias-loops = Estas búsquedas siguen alias que vuelven unos a otros: { $lookups }. No tiene que ver con las mayúsculas.
    .title = Los alias forman un bucle
    .fix = Dé a uno de los nombres sus propios registros en lugar del alias.
