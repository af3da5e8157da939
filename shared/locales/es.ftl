language-name = Español

## Verdicts

verdict-pass = Correcto
verdict-warn = Aviso
verdict-fail = Fallo
verdict-inconclusive = No concluyente
verdict-skipped = Omitido
verdict-info = Nota

headline-pass = { $zone } trata bien las mayúsculas y minúsculas
    .tally = { $count ->
        [one] La única dirección probada trata igual todas las grafías.
       *[other] Las { $total } direcciones probadas tratan igual todas las grafías.
    }
headline-warn = { $zone } no tiene fallos demostrados en sus consultas, pero conviene revisarlo
    .tally = { $count ->
        [0] Las direcciones probadas ({ $total }) son correctas, pero puede haber otras.
        [one] Direcciones con un aviso o que no se pudieron evaluar: 1 de { $total }.
       *[other] Direcciones con un aviso o que no se pudieron evaluar: { $count } de { $total }.
    }
headline-fail = { $zone } trata mal las mayúsculas y minúsculas
    .tally = { $count ->
        [one] Falla 1 dirección de servidor de { $total }.
       *[other] Fallan { $count } direcciones de servidor de { $total }.
    }
headline-inconclusive = No se pudo evaluar { $zone }
    .tally = Ninguna dirección dio respuestas suficientes. Eso no indica un fallo con las mayúsculas.
tally-skipped = { $count ->
        [one] Se omitió 1 dirección.
       *[other] Se omitieron { $count } direcciones.
    }
scope-given = Solo se probaron los servidores indicados.
scope-hints = Los servidores se buscaron desde una raíz privada ({ $servers }).
scope-resolver = Los servidores se buscaron con el resolutor { $servers }.
checked-at = Comprobado el { $time }, con la semilla { $seed }.
summary = { $count ->
        [one] 1 zona
       *[other] { $count } zonas
    }. Con fallo: { $fail }; con aviso: { $warn }; no concluyentes: { $inconclusive }; correctas: { $pass }.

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
check-stored-spelling = Grafías del archivo de zona
    .rule = Un servidor puede conservar cualquier grafía de un nombre, pero los que solo difieren en las mayúsculas son uno solo (RFC 4343, sección 4.2).
check-answer-case = Mayúsculas en las respuestas
    .rule = Fuera de la pregunta, la respuesta puede escribir un nombre de cualquier forma (RFC 4343, sección 4).
check-availability = El servidor se puede probar
    .rule = Un servidor solo se evalúa si responde por la zona con al menos una grafía.
check-delegation = Los servidores se pueden encontrar
    .rule = Los servidores son todas las direcciones de todos los nombres NS que indican la zona o su zona padre.
case-NAMESERVER08 = NAMESERVER08 de Zonemaster: la respuesta repite exactamente una pregunta con mayúsculas mezcladas
case-NAMESERVER09 = NAMESERVER09 de Zonemaster: dos grafías mezcladas reciben la misma respuesta
case-RFC1034-3-1 = Caso de TAHI para el RFC 1034, sección 3.1: la primera etiqueta en mayúsculas recibe las mismas direcciones

## Findings: the echo

echo-example = Al preguntarle por { $sent } ({ $type }), respondió sobre { $returned }.
finding-echo-rewritten = El servidor cambia las mayúsculas de la pregunta al responder. { echo-example } Lo hizo en { $wrong } de { $total } respuestas.
    .title = La pregunta vuelve con otra grafía
    .cause = La aplicación pasa el nombre a minúsculas antes de construir la respuesta, o un proxy o cortafuegos reescribe el paquete.
    .fix = Copie la pregunta de la consulta a la respuesta sin cambios, y use minúsculas solo para buscar. Si el servidor ya lo hace, desactive la inspección de DNS en los equipos que tiene delante.
finding-echo-rewritten-in-scope = El servidor cambia las mayúsculas de la pregunta, pero solo { $scope ->
        [tcp] por TCP
        [udp] por UDP
        [nxdomain] cuando el nombre no existe
        [negative] cuando no tiene registros que dar
        [positive] cuando tiene registros que dar
        [nodata] cuando el nombre no tiene registros de ese tipo
        [no-edns] en consultas sin EDNS
        [edns] en consultas con EDNS
        [dnssec-ok] en consultas que piden DNSSEC
       *[type] con el tipo { $type }
    }. { echo-example } Lo hizo en { $wrong } de { $total } respuestas.
    .title = Algunas respuestas cambian la grafía de la pregunta
    .cause = Una parte de la aplicación, o un proxy que solo atiende estas consultas, reconstruye la pregunta a partir de una copia en minúsculas.
    .fix = Localice el código o el equipo que atiende estas consultas y haga que copie la pregunta sin cambios.
finding-echo-rewritten-sometimes = El servidor cambió las mayúsculas de la pregunta en { $wrong } de { $total } respuestas, sin un patrón. { echo-example }
    .title = A veces la pregunta vuelve con otra grafía
    .cause = Una de las máquinas que hay tras esta dirección usa otro software u otra configuración.
    .fix = Pruebe por separado cada máquina de esta dirección y corrija la que reescribe la pregunta.
finding-echo-replayed = El servidor respondió con la grafía de otra consulta. { echo-example } Lo hizo en { $wrong } de { $total } respuestas.
    .title = Una caché repite la grafía de otra consulta
    .cause = Una caché de paquetes, o un proxy que agrupa consultas simultáneas, reutiliza la respuesta entera y solo cambia su ID.
    .fix = Haga que la caché escriba en cada respuesta la pregunta de su consulta, o desactívela.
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
        [unreadable] una respuesta ilegible
        [error] el error { $rcode }
        [no-name] «el nombre no existe» (NXDOMAIN)
        [no-records] una respuesta vacía
        [not-authoritative] una respuesta no autoritativa
        [wrong-denial] una negación DNSSEC que no demuestra la respuesta
        [missing-denial] una negación sin prueba DNSSEC
        [bad-signature] una firma DNSSEC que no se verifica
        [missing-signature] una respuesta sin firma DNSSEC
        [expired] una firma DNSSEC fuera de plazo
       *[other-data] otros registros
    }
difference = { $works } ({ $type }) recibe una respuesta correcta, pero { $fails } recibe { symptom }.
trials = La diferencia se mantuvo en { $against } de { $pairs } repeticiones.{ $count ->
        [0] {""}
       *[other] {" "}También afecta a: { $others }.
    }
doubt = Se repitió en { $against } de { $pairs } intentos, lo que ni demuestra un fallo ni lo descarta.
finding-lookup-differs = { difference } Son el mismo nombre. { trials }
    .title = La respuesta depende de las mayúsculas del nombre
    .cause = La aplicación compara los nombres letra por letra, en una base de datos, una tabla o una regla.
    .fix = Pase a minúsculas las letras A-Z del nombre antes de cada búsqueda, y deje la pregunta de la respuesta tal como llegó.
finding-lookup-blocked = { difference } Son el mismo nombre. { trials }
    .title = Los nombres con mayúsculas se rechazan o se descartan
    .cause = Un cortafuegos o un filtro toma la mezcla de mayúsculas por un ataque, o la aplicación compara el nombre de la zona letra por letra.
    .fix = Deje pasar las consultas con mayúsculas en todos los filtros, y compare los nombres de zona sin distinguirlas.
finding-lookup-as-stored = { difference } El nombre solo funciona tal como se guardó, así que casi ningún resolutor lo encuentra. { trials }
    .title = Un nombre solo funciona con las mayúsculas con que se guardó
    .cause = El registro se guardó con mayúsculas y la aplicación compara los nombres letra por letra.
    .fix = Como remedio provisional, guarde el nombre en minúsculas. Después haga que el servidor ignore las mayúsculas en ambos lados de cada comparación.
finding-lookup-sticky-pool = { $works } y { $fails } ({ $type }) reciben siempre registros distintos. No importa si todos llevan al mismo servicio, y dnscase no puede saberlo.
    .title = Cada grafía recibe un miembro distinto de un grupo
    .cause = Un balanceador elige la respuesta con un hash del nombre tal como se escribió.
    .fix = Compruebe que todas las respuestas funcionan. Mejor aún, calcule el hash con el nombre en minúsculas.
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
    .cause = El firmador trabaja según llegan las consultas, y firma o resume el nombre tal como se preguntó.
    .fix = Haga que el firmador pase cada nombre a minúsculas antes de firmar, resumir o buscar una negación. Después vacíe las cachés que tenga delante.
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
finding-stored-spellings = De los { $total } nombres con mayúsculas del archivo, { $count } volvieron tal como se guardaron. Conservados: { $kept }. No vistos: { $unseen }. Ambas cosas están permitidas.
    .title = Qué grafías conservó el servidor

## Findings: servers that were not judged

finding-family-off = { $family } estaba desactivado en esta comprobación.
    .title = Sin probar: familia de direcciones desactivada
finding-no-route = La máquina que envía las consultas no tiene ruta { $family } a esta dirección. Eso no dice nada del servidor.
    .title = Sin probar: no hay ruta
    .fix = Compruebe desde una máquina o un relé que tenga esa ruta.
finding-forbidden = El relé no envía nada a esta dirección porque es privada o reservada, o no usa el puerto 53.
    .title = Sin probar: dirección privada
    .fix = Para probar una zona interna, aloje su propio relé dentro de esa red: dnscase serve --allow RED.
finding-server-down = El servidor no respondió por UDP con ninguna grafía. No es un fallo de mayúsculas.
    .title = El servidor no responde
    .cause = Está caído o un cortafuegos bloquea el puerto 53.
    .fix = Restablezca el servidor, o quítelo de los registros NS y de la delegación.
finding-server-lame = El servidor responde, pero no por esta zona ({ $reply }), con ninguna grafía. No es un fallo de mayúsculas.
    .title = El servidor no sirve esta zona
    .cause = La zona no está cargada en él, o la delegación está desfasada.
    .fix = Cargue la zona en este servidor, o quítelo de los registros NS y de la delegación.
finding-server-unreadable = Las respuestas del servidor están mal formadas o cortadas con cualquier grafía, así que no se pueden comparar.
    .title = Las respuestas del servidor son ilegibles
    .cause = Software defectuoso o un equipo que daña los paquetes DNS.
    .fix = Muestre los bytes de la respuesta a quien administre el servidor.
finding-unfinished = La comprobación terminó antes de tiempo o faltan pruebas. Lo que no se probó no cuenta como correcto.
    .title = Prueba incompleta
    .fix = Repita la comprobación.
finding-intercepted = { $sign ->
        [respelled] Hasta la respuesta de un servidor raíz volvió con la pregunta alterada
       *[recursive] Respondió un resolutor, fuera cual fuera la dirección consultada
    }. Algo en esta red intercepta el DNS, así que no se culpa a ningún servidor.
    .title = Esta red intercepta el DNS
    .cause = Un enrutador, un cortafuegos o una VPN se apropia del puerto 53.
    .fix = Compruebe desde otra red, o envíe las consultas por un relé con --relay URL.
finding-discovery-stuck = Ningún servidor de la zona «{ $zone }» dio una respuesta útil, así que no se encontraron los servidores de nombres.
    .title = No se encontraron los servidores de nombres
    .cause = Esos servidores están caídos o mal configurados, o esta red bloquea el puerto 53.
    .fix = Repita la comprobación más tarde, use un relé o indique usted los servidores.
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

## Who is hurt

resolver-unbound = Unbound con 0x20
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS (según sus anuncios)
resolver-non-randomising = Resolutores que no mezclan mayúsculas
effect-works = funciona
effect-slower = más lento
effect-wrong-answer = respuesta errónea
effect-fails = falla

## Reports

column-server = Servidor
column-address = Dirección
column-verdict = Veredicto
column-zones = Zonas
label-where = Dónde
label-hurt = A quién afecta
label-rule = La regla
label-cause = Causa probable
label-fix = Qué hacer
label-zonemaster = Etiqueta de Zonemaster
label-link = Enlace
proof-sent = Enviado
proof-returned = Devuelto
proof-works = Funciona
proof-fails = Falla
proof-name = El nombre
proof-twin = Otro nombre
proof-no-reply = No llegó respuesta.
proof-bytes = Bytes de la consulta y la respuesta
change-new = Nuevo
change-fixed = Corregido
change-unchanged = Sin cambios
change-not-retested = No se volvió a probar
change-none = Ninguna de las dos comprobaciones tiene avisos ni fallos.

provider-hello = Hola:
provider-fail = Los servidores de nombres de { $zone } tratan mal las mayúsculas en las consultas DNS. Los grandes resolutores, entre ellos Google Public DNS, mezclan mayúsculas y minúsculas en los nombres que consultan, así que esto afecta a parte de nuestros usuarios. ¿Podrían revisarlo? Las órdenes dig de abajo muestran el fallo.
provider-doubt = Una prueba de cómo tratan las mayúsculas los servidores de nombres de { $zone } encontró lo siguiente. ¿Podrían revisarlo?
provider-link = El informe completo, con los paquetes: { $url }
provider-thanks = Gracias.

## Input

read-url = Se leyó como dirección web. Se comprueba { $name }.
read-email = Se leyó como dirección de correo. Se comprueba { $name }.
read-wildcard = Se leyó como comodín. Se comprueba { $name }.
read-address = Se leyó como dirección IP. Se comprueba la zona inversa que contiene { $name }.
read-international = { $unicode } es { $name } en el DNS. Solo las letras ASCII de esa forma coinciden en mayúsculas y minúsculas.

error-no-input = Indique un dominio, como example.com.
error-empty-label = «{ $text }» tiene una etiqueta vacía. Quite el punto que sobra.
error-long-label = «{ $text }» tiene una etiqueta de { $octets } octetos, y el límite es 63.
error-long-name = «{ $text }» tiene { $octets } octetos, y el límite de un nombre es 255.
error-bad-escape = «{ $text }» tiene un escape incorrecto, { $escape }. Escriba tres cifras decimales hasta 255, o un carácter que no sea una cifra.
error-bad-character = «{ $text }» contiene «{ $character }». Si el nombre es así de verdad, escríbalo como { $escape }.
error-bad-international-name = «{ $text }» no es un nombre de dominio internacional válido.
error-bad-type = «{ $text }» no es un tipo de registro que se pueda probar. Use uno como A, MX o TXT.
error-bad-server = «{ $text }» no es una dirección. Escríbala como 192.0.2.1, 192.0.2.1:53 o [2001:db8::1]:53.
error-absent = { $name } no existe, ni en minúsculas ni tal como se escribió. Para probar la zona que lo contendría, compruebe { $zone }.
error-absent-from-root = { $name } no existe: no hay tal dominio de primer nivel.
error-outside-zone = { $name } no está en la zona { $zone }. Compruébelo por separado.
error-file-too-large = El archivo supera el límite de { $megabytes } MB.
error-at-line = Línea { $line }: { $cause }
error-directive = No se admite { $text }. Expanda antes el archivo, por ejemplo con named-compilezone.
error-unbalanced = Hay un paréntesis o unas comillas sin cerrar.
error-incomplete-record = Al registro le falta el tipo o los datos.
error-no-records = El archivo no tiene registros utilizables.
error-no-domains = No se encontró ningún dominio en la lista.
error-lone-word = «{ $text }» no parece un dominio. Si es de primer nivel, añada un punto final.
error-ambiguous-column = Varias columnas contienen dominios: { $columns }. Deje solo una, o elíjala con --column.
error-no-such-column = La lista no tiene la columna «{ $text }».
error-bad-report = Esto no es un informe de dnscase: { $reason }
error-newer-report = Este informe usa el formato { $schema }, que requiere un dnscase más reciente.
error-token-needed = El relé requiere un token válido. La orden lo lee de DNSCASE_TOKEN.
error-relay-refused = El relé respondió { $status }: { $reason }
error-relay-unreachable = No se puede conectar con el relé de { $url } ({ $reason }). Esto no dice nada de ningún servidor de nombres.
error-not-a-relay = { $url } no responde como un relé de dnscase.
error-cannot-send = Esta máquina no puede enviar consultas: { $reason }
error-relay-busy = El relé está demasiado ocupado. Vuelva a intentarlo en un minuto.

## The command

command-heading-skipped = La línea { $line } se leyó como título o cabecera y se omitió.
command-interrupted = Interrumpido. Zonas terminadas: { $count }.
command-not-shared = El informe no se compartió. { $cause }
command-no-common-zone = Los informes tratan de zonas distintas.
command-delete-key = Para eliminar el informe compartido: { $command }

## The page

sample-healthy = Una zona sana
sample-lowercasing = Pasa la pregunta a minúsculas
sample-case-sensitive = Distingue mayúsculas al buscar
sample-tahi = El caso de prueba de TAHI

page-title = dnscase: ¿funciona su DNS con mayúsculas y minúsculas?
page-skip = Saltar al contenido
page-language = Idioma
page-heading = ¿Funciona su DNS con mayúsculas y minúsculas?
page-why = Los grandes resolutores mezclan las mayúsculas de cada nombre que consultan. Un servidor que las trata mal funciona para usted y falla para parte del mundo.
page-idea = Ambos deben recibir la misma respuesta, cada uno con su grafía. dnscase lo prueba en todos los servidores de su dominio.
    .you = Usted pide
    .resolver = Un resolutor pide
    .rule = La regla
page-check-a-domain = Comprobar un dominio
page-domain = Dominio
    .hint = Un nombre, una dirección web o varios dominios pegados a la vez.
page-check = Comprobar
page-samples = O pruebe un ejemplo:
page-options = Más opciones
page-servers = Sus propios servidores de nombres
    .hint = Uno por línea: un nombre, una dirección o nombre/dirección. Solo se prueban estos.
page-fetch-parent = Obtener de la zona padre
page-parent-empty = La zona padre no indica ningún servidor con dirección para este dominio.
page-names = Otros nombres y tipos
    .hint = Uno por línea, como tienda o _sip._tcp/SRV.
page-zone-file = Archivo de zona
    .hint = Se prueban todos sus nombres. El archivo no sale de este navegador.
    .one-domain = Un archivo de zona corresponde a un solo dominio, no a una lista.
    .remove = Quitar el archivo
    .sharing = Al compartir este informe, los nombres y registros de la zona se guardan en el relé.
page-families = Familias de direcciones
page-no-family = Deje marcado IPv4, IPv6 o ambos.
page-unreadable-file = No se puede leer el archivo.
page-check-zone = Comprobar { $zone }
page-token = Token de acceso
    .hint = Este relé es privado. Pida el token a quien lo administre. Este navegador lo recordará.
    .wrong = El relé no aceptó ese token.
    .use = Continuar
page-finding-servers = Buscando los servidores de { $name }…
page-testing = Probando { $zone }: { $done } de { $total } direcciones terminadas
page-running = Probando
page-cancel = Cancelar
page-loading-report = Abriendo el informe…
page-stopped = No se pudo hacer la comprobación
page-try-again = Reintentar
page-no-report = No existe ese informe. Puede que se haya eliminado o que el enlace esté incompleto.
page-not-found = No existe esa página.
page-next = Qué hacer ahora
page-nothing-to-do = No hay que cambiar nada. Si el dominio aún falla para algunas personas, no es probable que sea por las mayúsculas.
page-send-to-provider = Solo puede cambiarlo quien administra sus servidores de nombres, así que envíele las pruebas.
page-if-yours = Si los administra usted:
page-checked-at = Comprobado: { $time }.
page-hurt = Lo que ocurre cuando cada resolutor consulta una dirección defectuosa:
    .slower = Algunas personas esperan más por su web y su correo, aunque a usted todo le parezca bien.
    .wrong-answer = Algunas personas reciben respuestas erróneas. Su web, su correo o la renovación de su certificado pueden fallar aunque a usted le funcionen.
    .fails = Algunas personas no reciben respuesta. Su web, su correo o la renovación de su certificado pueden fallar aunque a usted le funcionen.
page-origin-shared = Este es un informe compartido. El relé responde de todos sus paquetes, y no se envió ninguna consulta para mostrarlo.
page-origin-file = Este informe se abrió desde un archivo y se muestra tal como se guardó.
page-origin-history = Este informe procede del historial de este navegador.
page-check-again = Comprobar de nuevo
page-copy-message = Copiar un mensaje para su proveedor de DNS
page-show-message = Leer el mensaje
page-copy = Copiar
page-copied = Copiado
page-copy-failed = Seleccione el texto y cópielo a mano.
page-share = Compartir
    .hint = Cualquiera que tenga este enlace puede leer el informe.
    .delete = Eliminar el informe compartido
    .deleted = Se eliminó el informe compartido.
page-download = Descargar
page-format-text = Texto
page-print = Imprimir
page-grid = Servidores de nombres
    .legend = Qué prueba cada columna
    .published = Las tres últimas son casos de prueba publicados, cada uno con su propia regla. No influyen en el veredicto.
    .not-tested = Sin probar
page-findings = Hallazgos
    .none = Ningún hallazgo coincide.
page-severity = Gravedad
page-server = Servidor
page-all = Todos
page-proof = Prueba
    .from = Los paquetes son de { $address }.
    .dig = Repítalo usted
page-list = Dominios
    .progress = { $done } de { $total } dominios terminados
    .waiting = En espera
    .by-server = Por servidor de nombres
    .too-many = La página comprueba hasta { $count } dominios a la vez. Para más, use dnscase check --from ARCHIVO.
page-history = Historial
    .hint = Solo se guarda en este navegador.
    .empty = No se ha hecho ninguna comprobación en este navegador.
    .open = Abrir
    .compare = Comparar con la anterior
    .remove = Quitar
    .full = Este navegador no pudo guardar el informe. Descárguelo para conservarlo, o quite comprobaciones antiguas del historial.
page-compare = Dos comprobaciones de { $zone }
    .before = Antes
    .after = Después
page-open-report = Abrir un informe guardado
page-footer = dnscase prueba los RFC 1034 y 4343. Las comprobaciones se ejecutan en su navegador, y el relé no guarda nada a menos que usted lo comparta.
