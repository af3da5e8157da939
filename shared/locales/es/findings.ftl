## Checks

check-question-echo = La sección de pregunta vuelve tal como se envió
    .short = Eco
    .rule = La respuesta debe repetir la sección de pregunta octeto por octeto. Si no lo hace, los resolutores que mezclan mayúsculas y minúsculas al azar la consideran falsificada (RFC 5452, sección 9.1; NAMESERVER08).
check-lookup = Las mayúsculas no cambian la respuesta
    .short = Resolución
    .rule = Los nombres se comparan sin distinguir mayúsculas de minúsculas (RFC 1034, sección 3.1; RFC 4343, sección 3).
check-dnssec = DNSSEC es válido con y sin mayúsculas
    .short = DNSSEC
    .rule = DNSSEC calcula las firmas y los hashes sobre el nombre en minúsculas, así que la misma prueba vale con y sin mayúsculas (RFC 4034, sección 6.2; RFC 5155, sección 5).
check-octet-folding = Solo las letras A–Z equivalen a sus minúsculas
    .short = Solo A–Z
    .rule = Las letras A-Z equivalen a a-z. Ningún otro par de octetos es equivalente (RFC 4343, sección 3).
check-class-ch = La regla se cumple en la clase CH
    .short = CH
    .rule = Los nombres se comparan sin distinguir mayúsculas de minúsculas en todas las clases (RFC 4343, sección 3.4).
check-coverage = Se probaron todas las resoluciones previstas
    .rule = El veredicto «Correcto» solo abarca las resoluciones con un resultado claro en todos los servidores por los que pasan.
check-zone-file = El servidor publica el contenido del archivo de zona
    .rule = Los nombres del archivo se prueban tal como los tiene el servidor. Las mayúsculas de los datos TXT son parte del dato (RFC 4343, sección 3).
check-stored-spelling = Mayúsculas en el archivo de zona
    .rule = Un servidor puede guardar un nombre con o sin mayúsculas, pero los nombres que solo difieren en eso son el mismo nombre (RFC 4343, sección 4.2).
check-answer-case = Mayúsculas en las respuestas
    .rule = Fuera de la sección de pregunta, los nombres de una respuesta pueden ir en mayúsculas o en minúsculas (RFC 4343, sección 4).
check-availability = El servidor se puede probar
    .rule = Para evaluar un servidor cuenta toda consulta a la que responda, sea con o sin mayúsculas.
check-delegation = Los servidores se pueden encontrar
    .rule = Los servidores son todas las direcciones de todos los nombres NS que indican la zona o su zona padre.
case-NAMESERVER08 = NAMESERVER08 de Zonemaster: la respuesta conserva la mezcla de mayúsculas y minúsculas de la consulta
case-NAMESERVER09 = NAMESERVER09 de Zonemaster: dos combinaciones de mayúsculas y minúsculas reciben la misma respuesta
case-RFC1034-3-1 = Caso de prueba de TAHI para el RFC 1034, sección 3.1: con la primera etiqueta en mayúsculas se obtienen las mismas direcciones

## Findings: the echo

echo-example = Se consultó { $sent } ({ $type }) y en la respuesta figura { $returned }.
finding-echo-rewritten = El servidor cambia las mayúsculas de la sección de pregunta al responder. { echo-example } Ocurrió en { $wrong } de { $total } respuestas.
    .title = El servidor cambia las mayúsculas del nombre al responder
    .cause = { $change ->
        [other] El servidor, o un proxy o firewall situado delante, reescribe algunas letras de la sección de pregunta.
       *[lower] La aplicación, una caché, o un proxy o firewall situado delante construye la respuesta con una copia del nombre en minúsculas.
    }
    .fix = Copie sin cambios la sección de pregunta de la consulta en la respuesta, y use una copia en minúsculas solo para buscar el nombre. Si el servidor ya lo hace, desactive la inspección de DNS en los equipos situados delante.
finding-echo-rewritten-in-scope = El servidor cambia las mayúsculas de la sección de pregunta, pero solo { $scope ->
        [tcp] por TCP
        [udp] por UDP
        [answered] cuando da una respuesta completa, y no cuando da un error o la trunca
        [unanswered] cuando da un error o trunca la respuesta
        [referral] en las redirecciones (referrals) a otra zona
        [nxdomain] cuando el nombre no existe
        [negative] cuando no tiene registros que devolver
        [positive] cuando tiene registros que devolver
        [nodata] cuando el nombre no tiene registros de ese tipo
        [no-edns] en consultas sin EDNS
        [edns] en consultas con EDNS
        [dnssec-ok] en consultas que piden DNSSEC
        [feature] en consultas con { $feature }
       *[type] con el tipo { $type }
    }. { echo-example } Ocurrió en { $wrong } de { $total } respuestas.
    .title = Algunos tipos de respuesta cambian las mayúsculas del nombre
    .cause = Una parte de la aplicación, o un proxy que solo trata estas consultas, reconstruye la sección de pregunta.
    .fix = Localice el código o el equipo que atiende estas consultas y haga que copie la sección de pregunta sin cambios.
finding-echo-rewritten-sometimes = El servidor cambió las mayúsculas de la sección de pregunta en { $wrong } de { $total } respuestas, sin un patrón aparente. { echo-example }
    .title = A veces el servidor cambia las mayúsculas del nombre
    .cause = Las respuestas no muestran por qué. Si hay varias máquinas tras esta dirección, puede que una se comporte de otro modo.
    .fix = Pruebe por separado cada máquina de esta dirección y corrija la que reescribe la sección de pregunta.
finding-echo-replayed = El servidor respondió con las mayúsculas de otra consulta del mismo nombre. { echo-example } Ocurrió en { $wrong } de { $total } respuestas.
    .title = Una respuesta lleva las mayúsculas de otra consulta
    .cause = { $sign ->
        [in-flight] Las consultas simultáneas de un mismo nombre se agrupan, y todas reciben una misma respuesta en la que solo cambia el ID. Algunas versiones de dnsmasq lo hacen.
       *[cache] Una caché de paquetes reutiliza una respuesta entera y solo cambia su ID.
    }
    .fix = { $sign ->
        [in-flight] Haga que el servidor escriba en cada respuesta la sección de pregunta de su consulta, o actualícelo. Ningún ajuste de su caché lo remedia.
       *[cache] Haga que la caché escriba en cada respuesta la sección de pregunta de su consulta, o desactívela.
    }
finding-echo-rewritten-in-ch = En la clase CH el servidor cambia las mayúsculas de la sección de pregunta. { echo-example } Esa clase no interviene en la resolución de su zona.
    .title = Las respuestas de la clase CH cambian las mayúsculas del nombre
    .cause = La aplicación construye aparte las respuestas sobre sí misma, como su versión.
    .fix = Haga que esa parte copie la sección de pregunta sin cambios.
finding-echo-missing = Al consultar { $sent } ({ $type }), el servidor respondió sin sección de pregunta, así que un resolutor no puede saber a qué consulta corresponde la respuesta.
    .title = La respuesta no incluye la sección de pregunta
    .cause = La aplicación o un proxy omite la sección de pregunta.
    .fix = Copie la sección de pregunta de la consulta en todas las respuestas.

## Findings: lookups

symptom = { $symptom ->
        [silence] un timeout (sin respuesta)
        [truncation] una respuesta truncada, y ninguna por TCP
        [unreadable] una respuesta ilegible
        [other-question] una respuesta con otra sección de pregunta
        [error] el error { $rcode }
        [no-name] «el nombre no existe» (NXDOMAIN)
        [no-records] una respuesta vacía
        [not-authoritative] una respuesta no autoritativa
        [self-alias] un alias que apunta a sí mismo
        [fixed-data] otros registros, siempre los mismos
        [wrong-referral] una redirección (referral) a otros servidores
        [other-glue] una redirección (referral) cuyos registros glue faltan o son otros
        [other-ds] una redirección (referral) cuyos registros DS faltan o son otros
        [misordered-denial] un registro NSEC que apunta hacia atrás y no prueba nada
        [wrong-denial] una prueba de inexistencia DNSSEC que no respalda la respuesta
        [missing-denial] una respuesta negativa sin prueba de inexistencia DNSSEC
        [bad-signature] una firma DNSSEC no válida
        [missing-signature] una respuesta sin firma DNSSEC
        [expired] una firma DNSSEC fuera de su período de validez
       *[other-data] otros registros
    }
difference = { $works } ({ $type }) recibe una respuesta correcta, pero { $fails } recibe { symptom }.
same-name = { $made-up ->
        [name] Ambos nombres se inventaron para la prueba, de modo que no estén en ninguna caché, y deberían dar el mismo resultado.
        [type] Son el mismo nombre. En cada caso se pidió un tipo inventado para la prueba, para que no esté en ninguna caché.
       *[none] Son el mismo nombre.
    }
trials = La diferencia se reprodujo en { $against } de { $pairs } repeticiones.{ $count ->
        [0] {""}
       *[other] {" "}También afecta a: { $others }.
    }
doubt = Se reprodujo en { $against } de { $pairs } repeticiones, lo que no basta para confirmar ni para descartar un fallo.
detail-got = El primero recibió { $usual }, y el segundo { $got }.
detail-uncleared = Antes lo mostraron { $uncleared } respuestas, todas a nombres con mayúsculas. Luego se perdieron algunas repeticiones, quizá en la máquina que dio esas respuestas, así que las demás no descartan nada.
detail-machines = Al pedirles su nombre (NSID), las máquinas que lo mostraron dieron: { $machines }.
detail-trigger = { $trigger ->
        [anywhere] Basta una mayúscula en cualquier parte del nombre para provocarlo.
        [host] Solo lo provocan las mayúsculas a la izquierda del nombre de la zona.
        [zone] Solo lo provocan las mayúsculas en el nombre de la zona.
        [label] Solo lo provocan las mayúsculas en la etiqueta «{ $place }».
        [letter] Solo lo provoca la { $place } mayúscula, así que solo afecta a algunas combinaciones de mayúsculas.
        [first-letter] Solo lo provoca una mayúscula inicial, así que afecta a la mitad de las combinaciones de mayúsculas.
        [sometimes] Es intermitente, incluso con una misma combinación de mayúsculas.
       *[some] Solo afecta a algunas combinaciones de mayúsculas.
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
        [retry] El resolutor prueba entonces otra dirección, y las que funcionan bien ({ $sound }) permiten completar la resolución.
        [nameservers] Las zonas que dependen de esta tienen otros servidores cuyos nombres sí se resuelven, así que la resolución sigue funcionando.
       *[luck] La resolución funciona cuando llega a una de las direcciones correctas de la zona ({ $sound }), así que el fallo parece intermitente.
    }
detail-alone = Desde entonces no ha respondido ningún otro servidor, así que puede que lo que falló sea la red de la que salieron las consultas.
other-nameservers = Son los nombres de algunos servidores de { $zone }. Los resolutores aún pueden encontrar los demás.
finding-lookup-differs = { difference } { same-name } { trials }
    .title = La respuesta depende de las mayúsculas del nombre
    .cause = { $trigger ->
        [letter] La aplicación no convierte la letra { $place } a minúscula.
       *[other] La aplicación distingue mayúsculas de minúsculas al comparar los nombres, en una base de datos, una tabla o una regla.
    }
    .fix = Convierta el nombre a minúsculas (solo A–Z) antes de cada búsqueda, y devuelva la sección de pregunta tal como llegó.
finding-lookup-blocked = { difference } { same-name } { trials }
    .title = Los nombres con mayúsculas se rechazan o se descartan
    .cause = { $trigger ->
        [letter] La aplicación no convierte la letra { $place } a minúscula.
       *[other] { $symptom ->
            [silence] La aplicación descarta la consulta si el nombre no coincide exactamente, o un filtro anti-DDoS confunde la mezcla de mayúsculas con un ataque.
            [truncation] Un filtro anti-DDoS fuerza el paso a TCP de las consultas con mayúsculas, o las mayúsculas impiden comprimir los nombres y la respuesta resulta demasiado grande. Después, el servidor no responde por TCP.
           *[error] La aplicación distingue mayúsculas de minúsculas en el nombre de la zona o del host, y rechaza lo que no encuentra. Con menos frecuencia, un filtro situado delante rechaza la mezcla de mayúsculas.
        }
    }
    .fix = { $symptom ->
        [truncation] Responda por TCP en el puerto 53, y trate igual por UDP los nombres con y sin mayúsculas.
       *[other] Haga que la aplicación convierta cada nombre a minúsculas (solo A–Z) antes de compararlo. Si ya lo hace, permita las consultas con mayúsculas en todos los filtros situados delante.
    }
finding-lookup-as-stored = { difference } El nombre solo funciona tal como se guardó, así que casi ningún resolutor lo encuentra. { trials }
    .title = Un nombre solo funciona con las mayúsculas con que se guardó
    .cause = El registro se guardó con mayúsculas y la aplicación distingue mayúsculas de minúsculas al comparar los nombres.
    .fix = Como solución provisional, guarde el nombre en minúsculas. Después haga que el servidor ignore las mayúsculas de ambos nombres en cada comparación.
finding-lookup-lower-fails = { $fails } ({ $type }) recibe { symptom }, pero { $works } no. { same-name } { trials }
    .title = El nombre funciona con mayúsculas, pero no en minúsculas
    .cause = Una regla o una entrada solo se aplica al nombre en minúsculas, y con mayúsculas se elude. Las respuestas no permiten saber cuál es el comportamiento deseado.
    .fix = Localice lo que se aplica al nombre, como una lista de bloqueo o una entrada local, y haga que primero lo convierta a minúsculas.
finding-lookup-self-alias = { difference } Un resolutor que guarde ese alias en caché ya no puede resolver el nombre. { trials }
    .title = Un nombre con mayúsculas se vuelve alias de sí mismo
    .cause = La aplicación encuentra el nombre en minúsculas, ve que difiere del consultado y lo interpreta como el destino de un alias.
    .fix = Compare ambos nombres sin distinguir mayúsculas de minúsculas antes de responder con un CNAME.
finding-lookup-pool-default = { $works } ({ $type }) recibe miembros de un pool, pero { $fails } recibe siempre los mismos registros, que no pertenecen a ese pool. { trials }
    .title = Los nombres con mayúsculas reciben una respuesta por defecto en vez de la del pool
    .cause = El balanceador distingue mayúsculas de minúsculas en el nombre del pool y, si no lo encuentra, da una respuesta por defecto.
    .fix = Haga que el balanceador convierta el nombre a minúsculas antes de buscar el pool.
finding-referral-differs = { $works } ({ $type }) recibe una redirección (referral) a sus propios servidores, pero { $fails } recibe { symptom }. { same-name } { trials }
    .title = La redirección (referral) depende de las mayúsculas del nombre
    .cause = La aplicación distingue mayúsculas de minúsculas al buscar una delegación o los registros que la acompañan.
    .fix = Convierta el nombre a minúsculas antes de buscar la delegación, sus registros glue y sus registros DS.
finding-other-question = Al consultar { $asked }, con o sin mayúsculas, el servidor devuelve { $answered } en la sección de pregunta. No tiene que ver con las mayúsculas, pero los resolutores ignoran esa respuesta.
    .title = Algunas respuestas no corresponden a la consulta
    .fix = Si una regla reescribe el nombre, haga que restaure la sección de pregunta en la respuesta. En CoreDNS, añada una regla answer al rewrite.
finding-lookup-sticky-pool = { $works } y { $fails } ({ $type }) reciben siempre registros distintos. Es inofensivo si todos llevan al mismo servicio, algo que dnscase no puede saber.
    .title = Las mayúsculas del nombre determinan qué miembro del pool se devuelve
    .cause = Un balanceador elige la respuesta con un hash del nombre sin convertirlo a minúsculas.
    .fix = Compruebe que todas las respuestas funcionan. Mejor aún, calcule el hash con el nombre en minúsculas.
finding-lookup-repeats-name = Los registros de { $works } ({ $type }) repiten el nombre tal como se consultó, así que { $fails } recibe otros datos. Es inofensivo salvo que un cliente distinga mayúsculas de minúsculas al comparar los datos.
    .title = Un registro repite las mayúsculas de la consulta
    .cause = La aplicación construye el registro a partir del nombre de la consulta.
    .fix = Si los clientes comparan los datos, constrúyalos a partir del nombre en minúsculas.
finding-lookup-unsettled = { difference } { doubt }
    .title = Puede que las mayúsculas cambien la respuesta, pero no está demostrado
    .cause = Puede deberse a pérdida de paquetes, a la limitación de tasa (rate limiting) o a respuestas cambiantes. También a un fallo intermitente.
    .fix = Repita la comprobación más tarde. Si reaparece la misma diferencia, envíe este informe a quien administre el servidor.
finding-lookup-uncompared = En { $missed } de { $total } consultas no llegaron respuestas suficientes para comparar el resultado con y sin mayúsculas.
    .title = No hay respuestas suficientes para comparar
    .cause = Mucha pérdida de paquetes o una limitación de tasa (rate limiting) estricta.
    .fix = Repita la comprobación más tarde o con menos consultas por segundo.

## Findings: DNSSEC

finding-dnssec-differs = { difference } Los resolutores validadores rechazarán esa respuesta. { trials }
    .title = DNSSEC depende de las mayúsculas del nombre
    .cause = El firmador trabaja al vuelo y usa el nombre tal como se consultó para firmar, calcular hashes u ordenar.
    .fix = Haga que el firmador convierta cada nombre a minúsculas antes de firmar, calcular el hash o buscar una prueba de inexistencia. Después vacíe las cachés situadas delante.
finding-dnssec-misordered = { difference } Los resolutores validadores rechazarán esa respuesta. { trials }
    .title = La cadena NSEC está ordenada distinguiendo mayúsculas de minúsculas
    .cause = El firmador ordena los nombres con sus mayúsculas, que van antes que todas las minúsculas. DNSSEC los ordena en minúsculas.
    .fix = Haga que el firmador convierta los nombres a minúsculas antes de ordenarlos, y vuelva a firmar la zona. Mientras tanto, guarde todos los nombres en minúsculas.
finding-dnssec-unsettled = { difference } { doubt }
    .title = Puede que las mayúsculas afecten a DNSSEC, pero no está demostrado
    .cause = Puede deberse a una rotación de claves durante la comprobación. También a un firmador defectuoso entre varios.
    .fix = Repita la comprobación más tarde. Si reaparece la misma diferencia, envíe este informe a quien administre el servidor.
finding-dnssec-first-spelling = Los nombres consultados primero con mayúsculas ({ $flawed }) tenían firmas no válidas, con y sin mayúsculas. Los consultados primero en minúsculas ({ $valid }) tenían firmas válidas. Puede ser casualidad.
    .title = Las firmas parecen depender de las mayúsculas de la primera consulta
    .cause = Un firmador que firma el nombre tal como se consultó, detrás de una caché que da el resultado a todos.
    .fix = Vacíe la caché, consulte un nombre con mayúsculas y valide la respuesta. Si falla, haga que el firmador convierta los nombres a minúsculas.
finding-dnssec-bogus-everywhere = { $fails } ({ $type }) recibe { symptom } con y sin mayúsculas. No tiene que ver con las mayúsculas, pero los resolutores validadores pueden rechazar esa respuesta.
    .title = DNSSEC falla con y sin mayúsculas
    .fix = Revise la firma de la zona con una herramienta de DNSSEC como DNSViz.
finding-dnssec-unsupported = La zona está firmada con el algoritmo { $algorithm }, que dnscase no puede verificar. Solo comparó si las firmas y las pruebas de inexistencia están presentes y corresponden al nombre.
    .title = dnscase no admite este algoritmo de DNSSEC
finding-dnssec-unverifiable = No se verificaron algunas firmas o pruebas de inexistencia (algoritmo { $algorithm }). Usan claves de otra zona o una clave inusual, o exigen más cálculo del que dnscase se permite.
    .title = Algunos registros DNSSEC no se verificaron

## Findings: the rest of RFC 4343

finding-folds-other-octets = El servidor responde por { $twin } como si fuera { $name }. Difieren en un carácter que no es una letra, así que son nombres distintos. Las resoluciones normales siguen funcionando.
    .title = El servidor confunde caracteres que no son letras
    .cause = La aplicación convierte a minúsculas cambiando un bit de cada octeto, o según la configuración regional (locale).
    .fix = Convierta solo las letras A–Z.
finding-class-ch-differs = En la clase CH, { difference } Esa clase no interviene en la resolución de su zona.
    .title = Las mayúsculas importan en la clase CH
    .cause = La aplicación distingue mayúsculas de minúsculas en sus nombres predefinidos.
    .fix = Compare esos nombres sin distinguir mayúsculas de minúsculas.
case-style = { $style ->
        [query] con las mayúsculas de la consulta
        [zone] tal como están guardados en la zona
        [cache] con otras mayúsculas, quizá como las guarda una caché
       *[lower] en minúsculas
    }
finding-answer-case = En las respuestas, los nombres aparecen { case-style }. { $audience ->
        [resolvers] { owner-example }
        [clients] { owner-example }
       *[none] Está permitido.
    }
    .title = En las respuestas, los nombres aparecen { case-style }
    .brief = En las respuestas, los nombres aparecen { case-style }.{ $audience ->
        [clients] {" "}{ owner-example }
       *[none] {""}
    }
finding-wildcard-case = Un comodín responde por los nombres desconocidos y los devuelve { case-style }. Está permitido.
    .title = Un comodín responde por los nombres desconocidos y los devuelve { case-style }
finding-stored-rrset-incomplete = En el archivo, { $name } aparece con varias combinaciones de mayúsculas y suma { $stored } registros { $type }. El servidor devuelve { $served }.
    .title = Los registros cuyos nombres solo difieren en las mayúsculas no se devuelven juntos
    .cause = El servidor trata cada combinación de mayúsculas como un nombre aparte, o la zona ha cambiado desde que se guardó el archivo.
    .fix = Escriba el nombre con las mismas mayúsculas en toda la zona, vuelva a cargarla y repita la comprobación.
finding-stored-not-served = El servidor no tiene estos nombres del archivo ni con mayúsculas ni sin ellas, así que no sirven para la prueba: { $lookups } ({ $count } en total).
    .title = El servidor no publica algunos nombres del archivo de zona
    .cause = { $sign ->
        [no-final-dot] A un nombre completo del archivo le falta el punto final, así que se le añade de nuevo el nombre de la zona: { $example }.
        [capitals] Solo faltan los nombres que el archivo escribe con mayúsculas. Puede que el servidor pase a minúsculas cada consulta, pero no los nombres que carga.
       *[none] El archivo es de otra zona o tiene otro origen, o la zona ha cambiado desde que se guardó.
    }
    .fix = { $sign ->
        [no-final-dot] Termine con un punto cada nombre completo del archivo y vuelva a comprobar.
        [capitals] Pase también los nombres a minúsculas al cargarlos. Como solución provisional, escríbalos en minúsculas en el archivo.
       *[none] Exporte de nuevo la zona, asegúrese de que su origen es el correcto y vuelva a comprobar.
    }
finding-stored-text-recased = El archivo tiene mayúsculas en los datos TXT de { $name }. El servidor devuelve el mismo texto con las mayúsculas cambiadas, lo que invalida claves y tokens.
    .title = Los datos TXT pierden sus mayúsculas
    .cause = La aplicación, o la herramienta que cargó la zona, cambia las mayúsculas de los datos igual que las de los nombres.
    .fix = Conserve los datos TXT exactamente como se introdujeron y vuelva a cargar el registro.
finding-stored-spellings = De los { $total } nombres con mayúsculas del archivo, { $count } volvieron tal como se guardaron. Conservados: { $kept }. No vistos: { $unseen }. Ambas cosas están permitidas.
    .title = Qué mayúsculas del archivo conservó el servidor

## Findings: a shared report

finding-unconfirmed = Los paquetes de quien compartió el informe muestran un fallo en esta dirección, pero { $sign ->
        [not-tried] el relay no la probó por su cuenta
       *[not-seen] el relay no lo observó al consultar directamente al servidor
    }. Quien comparte un informe puede elegir qué paquetes muestra, así que por sí solos no demuestran nada.
    .title = No se confirmó un fallo notificado
    .cause = { $sign ->
        [not-tried] El relay prueba un número limitado de direcciones por informe, y solo las que tiene permitido consultar.
       *[not-seen] Puede que el fallo sea poco frecuente, que ya se haya corregido o que nunca haya existido.
    }
    .fix = Repita la comprobación por su cuenta. Si aparece el fallo, comparta el nuevo informe.

## Findings: servers that were not judged

finding-family-off = { $family } estaba desactivado en esta comprobación.
    .title = Sin probar: familia de direcciones desactivada
finding-no-route = La máquina que envía las consultas no tiene ruta { $family } a esta dirección. Eso no indica ningún problema del servidor.
    .title = Sin probar: no hay ruta
    .fix = Compruebe desde una máquina o un relay que tenga esa ruta.
finding-forbidden = El relay no envía nada a esta dirección porque es privada o reservada, o no usa el puerto 53.
    .title = Sin probar: dirección privada
    .fix = Para probar una zona interna, instale su propio relay dentro de esa red: dnscase serve --allow RED.
finding-opted-out = El titular de esta red ha pedido al relay que no le envíe consultas.
    .title = Sin probar: la red pidió no recibir consultas
    .fix = Si el servidor es suyo, compruébelo con el comando dnscase o con un relay propio.
finding-recursion-forbidden = Puede que el servidor solo responda a las consultas que piden recursión (RD), como hace un reenviador o un resolutor. El relay solo las envía a sus propias redes, así que no se pudo evaluar nada.
    .title = Sin probar: el relay no pide recursión aquí
    .fix = Compruébelo con el comando dnscase, o instale un relay que incluya al servidor: dnscase serve --allow RED.
finding-server-down = El servidor no respondió por UDP, ni con mayúsculas ni sin ellas, así que no se sabe cómo las trata.
    .title = El servidor no responde
    .cause = Está caído o un firewall bloquea el puerto 53.
    .fix = { $sign ->
        [named] Compruebe que la dirección y el puerto son los correctos, y que el servidor acepta consultas desde aquí.
       *[none] Restablezca el servidor, o quítelo de los registros NS y de la delegación.
    }
finding-server-stopped = El servidor respondía y luego dejó de hacerlo. La última consulta que respondió fue { $answered }, y la siguiente fue { $asked }. Las resoluciones que quedaban pendientes no cuentan como correctas.
    .title = El servidor dejó de responder durante la comprobación
    .cause = Puede haberse caído con una de estas consultas, o un filtro puede haber bloqueado a este cliente.
    .fix = Compruebe si el servidor sigue en ejecución y revise sus logs. Si se cayó, envíe estas dos consultas a los desarrolladores del software.
finding-name-stopped = Estas resoluciones obtuvieron registros en minúsculas al principio, y ninguno al final de la comprobación ({ $reply }): { $lookups }.
    .title = Un nombre dejó de funcionar durante la comprobación
    .cause = Puede que una caché haya guardado una negación falsa que una consulta de la comprobación provocó en un servidor situado detrás. O la zona cambió mientras tanto.
    .fix = Consulte el nombre de nuevo. Si sigue fallando, bórrelo de la caché de este servidor y compruebe directamente los servidores que hay detrás.
finding-server-lame = El servidor está activo, pero no da una respuesta válida a ninguna consulta sobre esta zona ({ $reply }), ni con mayúsculas ni sin ellas. No se sabe cómo las trata.
    .title = El servidor no es autoritativo para esta zona
    .cause = { $sign ->
        [recursive] Es un resolutor o un reenviador, y no puede o no quiere resolver el nombre.
       *[none] La zona no está cargada en él, o la delegación está desactualizada.
    }
    .fix = { $sign ->
        [recursive] Asegúrese de que acepta sus consultas y de que llega a los servidores a los que pregunta. Después, compruebe el nombre sin indicar un servidor.
       *[none] Cargue la zona en este servidor, o quítelo de los registros NS y de la delegación.
    }
finding-server-unreadable = Las respuestas del servidor llegan mal formadas o incompletas, con y sin mayúsculas, así que no se pueden comparar.
    .title = Las respuestas del servidor son ilegibles
    .cause = Software defectuoso o un equipo que daña los paquetes DNS.
    .fix = Muestre los bytes de la respuesta a quien administre el servidor.
finding-server-other-question = Al consultar { $asked }, con o sin mayúsculas, el servidor devuelve { $answered } en la sección de pregunta. Los resolutores ignoran esa respuesta, y no se puede comparar el resultado con y sin mayúsculas.
    .title = Las respuestas del servidor no corresponden a la consulta
    .cause = Una regla reescribe el nombre de la consulta, y nada lo restaura en la respuesta.
    .fix = Haga que la regla restaure la sección de pregunta. En CoreDNS, añada una regla answer al rewrite.
finding-unfinished = { $sign ->
        [stopped] Por eso la comprobación terminó antes de tiempo, lo que no dice nada de ningún servidor de nombres. Lo que no se probó no cuenta como correcto.
       *[none] La comprobación terminó antes de tiempo o falta parte de sus datos. Lo que no se probó no cuenta como correcto.
    }
    .title = { $stop ->
        [cancelled] Se canceló la comprobación
        [relay] El relay dejó de transmitir las consultas de la comprobación
        [relay-network] El relay perdió su conexión de red durante la comprobación
        [network] Esta máquina perdió su conexión de red durante la comprobación
       *[none] Prueba incompleta
    }
    .fix = Repita la comprobación.
finding-intercepted = { $sign ->
        [respelled] Hasta la respuesta de un servidor raíz volvió con otras mayúsculas en la sección de pregunta
       *[recursive] Respondió un resolutor, fuera cual fuera la dirección consultada
    }. Algo en esta red intercepta el DNS, así que no se atribuye el fallo a ningún servidor.
    .title = Esta red intercepta el DNS
    .cause = Un router, un firewall o una VPN captura el tráfico del puerto 53.
    .fix = Compruebe desde otra red, o envíe las consultas por un relay con --relay URL.
finding-family-silent = Ninguna dirección { $family } respondió, ni siquiera las de los servidores raíz. La red de la que salieron las consultas no tiene conectividad { $family }, así que esas direcciones se omitieron. Eso no indica ningún problema en ellas.
    .title = { $family } no funciona desde esta red
    .fix = Para probar esas direcciones, compruebe desde una red o un relay donde funcione { $family }.
finding-network-loss = Se perdieron a la vez consultas a servidores sin relación entre sí ({ $lost } en total), y tuvieron respuesta al reenviarlas más despacio. La pérdida no se atribuye a ningún servidor.
    .title = Esta red limita la tasa de consultas salientes
finding-discovery-stuck = Ningún servidor de la zona «{ $zone }» dio una respuesta utilizable, así que no se encontraron los servidores de nombres.
    .title = No se encontraron los servidores de nombres
    .cause = Esos servidores están caídos o mal configurados, o esta red bloquea el puerto 53.
    .fix = Repita la comprobación más tarde, use un relay o indique los servidores manualmente.
finding-discovery-unfinished = La comprobación se detuvo antes de encontrar todos los servidores de nombres, o sus datos están incompletos.
    .title = Puede haber más servidores de nombres
    .fix = Repita la comprobación.
finding-discovery-cut-short = La zona tiene más servidores de nombres, o cadenas de redirecciones (referrals) más largas, de lo que admite dnscase.
    .title = No se encontraron todos los servidores
    .fix = Indique manualmente los servidores restantes y repita la comprobación.
finding-no-servers = Ningún servidor de nombres de la zona tiene dirección.
    .title = No hay ningún servidor que probar
    .fix = Añada registros A o AAAA a los nombres NS o corrija la delegación.
finding-ns-zone-down = { $zone } no responde por los nombres de los servidores de la zona, así que ningún resolutor puede encontrarlos. Puede que ellos sí estén en marcha.
    .title = La zona que contiene los nombres de los servidores no responde
    .fix = Pida a quien gestione { $zone } que restablezca sus servidores de nombres.
finding-named-unresolved = No se encontró ninguna dirección para { $name }, así que no se llegó a ese servidor. Esto no dice nada del dominio.
    .title = No se llegó a un servidor indicado
    .fix = Revise cómo está escrito el nombre del servidor, o indique su dirección.
finding-ns-unresolved = No se encontró ninguna dirección para el servidor { $name }, así que no se probó.
    .title = Un servidor de nombres no tiene dirección
    .brief = { finding-ns-unresolved.title }: { $name }.

## Findings: lookups that were not tested

finding-lookups-unsettled = No llegaron respuestas suficientes para comparar estas resoluciones con y sin mayúsculas, así que no cuentan como correctas: { $lookups } ({ $count } en total).
    .title = Algunas resoluciones no dieron un resultado claro
    .cause = Mucha pérdida de paquetes, una limitación de tasa (rate limiting) estricta o un servidor que dejó de responder.
    .fix = Vuelva a comprobar más tarde, o con menos consultas por segundo.
finding-lookups-uncached = Este servidor obtiene estas resoluciones de otro y no guarda sus respuestas el tiempo suficiente: { $lookups } ({ $count } en total). Las mayúsculas podrían haber dejado una negación falsa en su caché, así que no se enviaron, y no cuentan como correctas.
    .title = Algunas resoluciones no se probaron, para proteger a los usuarios del resolutor
    .fix = Compruebe el dominio sin indicar este servidor. Así se prueban sus propios servidores de nombres.
finding-limit-reached = { $limit ->
        [check-queries] La comprobación había agotado su cupo de consultas
        [address-queries] Esta dirección ya había recibido el máximo de consultas por dirección
       *[time] Se había agotado el tiempo de espera previsto para una dirección
    }, así que estas resoluciones no dieron aquí un resultado claro y no cuentan como correctas: { $lookups } ({ $count } en total).
    .title = Un límite dejó resoluciones sin probar
    .fix = { $limit ->
        [check-queries] Compruebe esos nombres por separado.
       *[address] El servidor pierde consultas o limita su tasa. Vuelva a comprobar más tarde, o con menos nombres.
    }
finding-zones-sampled = Estas zonas solo redirigen a los resolutores hacia otras, así que se consultó una muestra de sus direcciones, elegida de nuevo en cada comprobación: { $zones }.
    .title = Las zonas de primer nivel se probaron por muestreo
    .brief = { finding-zones-sampled.title }: { $zones }.
finding-zones-screened = Estas zonas solo contienen nombres de servidores de nombres: { $zones } ({ $count } en total). A cada una de sus direcciones se le consultó uno de esos nombres, y cada nombre se consultó en al menos dos direcciones.
    .title = Las zonas de los servidores de nombres tuvieron una prueba más breve
    .brief = { finding-zones-screened.title }: { $zones }.
finding-path-cut-short = { $end ->
        [alias-limit] Hay más alias encadenados de los que admiten dnscase o un resolutor
        [target-limit] Un alias tiene más destinos, o un servicio más servidores, de los que sigue dnscase
        [zone-limit] Las resoluciones necesitan más zonas de las que dnscase visita en una comprobación
        [query-limit] Las resoluciones necesitan más consultas de las que dnscase envía a un servidor ajeno
       *[unreached] Ningún servidor indicó por dónde seguir
    }. Estas resoluciones no se probaron hasta el final: { $lookups } ({ $count } en total).
    .title = Algunas resoluciones no se siguieron hasta el final
    .fix = { $end ->
        [unreached] Vuelva a comprobar más tarde. Si el camino se detiene en la misma zona, sus servidores están caídos o no son autoritativos para ella.
       *[limit] Compruebe por separado el último nombre de cada camino.
    }
finding-path-untested-zone = No se pudo consultar ninguna dirección de { $zone }, así que las resoluciones que la necesitan no se probaron allí.
    .title = Una zona del camino quedó sin probar
    .fix = Compruebe desde una máquina o un relay que alcance sus servidores.
finding-alias-dangles = Estas resoluciones siguen un alias hacia un nombre que no existe: { $lookups }. No tiene que ver con las mayúsculas.
    .title = Un alias apunta a un nombre que no existe
    .fix = Quite el alias o corrija su destino. Quien pueda registrar el destino puede apropiarse del nombre.
finding-challenge-idle = El alias de { $lookups } no tiene destino ahora. Es lo normal entre renovaciones, así que no había ningún desafío que probar.
    .title = No había ningún desafío de certificado que probar
    .brief = { finding-challenge-idle }
finding-name-absent = Se consultaron estos nombres, que no existen: { $lookups }. Por eso solo se comparó la respuesta negativa.
    .title = Un nombre indicado no existe
    .fix = Si se refería a otro nombre, escríbalo completo. Una etiqueta suelta se sitúa debajo del nombre que se comprueba.
finding-alias-loops = Estas resoluciones siguen alias que se apuntan entre sí: { $lookups }. No tiene que ver con las mayúsculas.
    .title = Los alias forman un bucle
    .fix = Dé a uno de los nombres sus propios registros en lugar del alias.
