## Input

read-url = Se interpretó como dirección web. Se comprueba { $name }.
read-email = Se interpretó como dirección de correo. Se comprueba { $name }.
read-wildcard = Se interpretó como comodín. Se comprueba { $name }.
read-address = Se interpretó como dirección IP. Se comprueba la zona inversa que contiene { $name }.
read-international = { $unicode } es { $name } en el DNS. Solo en las letras ASCII de esa forma dan igual mayúsculas y minúsculas.
read-comment = La línea { $line } se interpretó como comentario y se omitió.
read-local-host = La línea { $line } no tiene ningún nombre que esté en el DNS y se omitió.
read-beside = Línea { $line }: se interpretó como nota junto al dominio y no se comprobó: { $names }
read-sheet-skipped = Esta hoja está oculta o no es una lista de dominios, y se omitió.
read-field = Solo se leyó el campo «{ $field }». Elija otro con --column.
read-column = Solo se leyó la columna «{ $column }». Elija otra con --column.
read-side-columns = Se omitieron las notas, los contactos y los servidores de nombres de estas columnas: { $columns }.
read-log = Se interpretó como registro o mensaje de error. Líneas omitidas por no nombrar una consulta fallida o por repetirla: { $count }.
read-repeats = Entradas que repiten una anterior y comparten su comprobación: { $count }.
read-unpublished = Línea { $line }: este servidor no publica la zona «{ $zone }» ({ $word }), así que se omitió.
read-withheld = Un «?» representa una entrada que no era un dominio. De una lista solo se conservan los nombres.
read-left-out = { $cause } Se omitió.
read-swallowed = Línea { $line }: parece que otro registro empieza en «{ $word }» y se omitió. Busque líneas unidas o un paréntesis abierto.
read-outside = { $count ->
        [one] La línea { $first } no está en la zona { $zone } y se omitió.
       *[other] Las líneas { $first } a { $last } no están en la zona { $zone } y se omitieron.
    }

error-no-input = Indique un dominio, como example.com.
error-empty-label = «{ $text }» tiene una etiqueta vacía. Quite el punto que sobra.
error-long-label = «{ $text }» tiene una etiqueta de { $octets } octetos, y el límite es 63.
error-long-name = «{ $text }» tiene { $octets } octetos, y el límite de un nombre es 255.
error-bad-escape = «{ $text }» tiene una secuencia de escape incorrecta, { $escape }. Escriba tres cifras decimales hasta 255, o un carácter que no sea una cifra.
error-bad-character = «{ $text }» contiene «{ $character }». Si realmente forma parte del nombre, escríbalo como { $escape }.
error-bad-international-name = «{ $text }» no es un nombre de dominio internacionalizado válido.
error-did-you-mean = «{ $text }» no es un dominio. ¿Quiso decir { $meant }?
error-space-in-name = «{ $text }» no es un solo dominio. Corrija el espacio o quite la palabra que sobra.
error-bad-type = «{ $text }» no es un tipo de registro que se pueda probar. Use uno como A, MX o TXT.
error-bad-server = «{ $text }» no es una dirección. Escríbala como 192.0.2.1, 192.0.2.1:53 o [2001:db8::1]:53. Para indicar un nombre con puerto, escriba ns.example.com/192.0.2.1#53.
error-absent = { $name } no existe: { $zone } no lo reconoce ni en minúsculas ni tal como se escribió. Compruebe si hay una errata o si el dominio ha expirado. Si el nombre se guardó con mayúsculas, escríbalo exactamente así o guárdelo de nuevo en minúsculas.
error-absent-from-root = { $name } no existe: su dominio de primer nivel no está en la zona raíz.
error-outside-zone = { $name } no está en la zona { $zone }. Compruébelo por separado.
error-file-too-large = El archivo supera el límite de { $megabytes } MB. Divídalo e indique cada parte por separado.
error-at-line = Línea { $line }: { $cause }
error-directive = No se admite { $text }. Expanda antes el archivo, por ejemplo con named-compilezone.
error-in-file = { $name }: { $cause }
error-not-a-file = No es un archivo normal.
error-not-text = Es un archivo binario, no de texto. Guárdelo como texto sin formato o CSV.
    .compressed = El archivo está comprimido. Descomprímalo, o páselo por una tubería con - como nombre: { $command } ARCHIVO | dnscase …
    .workbook = Es un libro de hojas de cálculo, que solo lee dnscase check --from. Guárdelo como CSV.
    .old-office = Es un archivo de Office en el formato antiguo (.xls), o tiene contraseña. Guárdelo como .xlsx o CSV, sin ella.
    .pdf = Es un PDF. Copie su texto en un archivo sin formato.
    .image = Es una imagen, no texto.
    .raw-zone = Es una zona en el formato raw de BIND. Conviértala con named-compilezone -f raw -F text.
error-unknown-type = «{ $text }» no es un tipo de registro que se pueda probar.
error-no-owner = No se pudo leer el nombre al que pertenece el registro.
error-bad-generate = $GENERATE requiere un intervalo como 1-254, un nombre, un tipo y datos, con modificadores como ${"{"}0,3,d{"}"}.
error-too-many-generated = $GENERATE crearía más de { $limit } registros en total. Pruebe un intervalo menor.
error-include-loop = «{ $text }» se incluye a sí mismo. Quite el $INCLUDE que cierra el bucle.
error-too-many-includes = $INCLUDE pasa de { $depth } niveles o abre más de { $files } archivos. Expanda antes el archivo, por ejemplo con named-compilezone.
error-zone-too-large = Con todo lo que incluye y genera, la zona supera el límite de { $megabytes } MB. Pruébela por partes.
error-too-many-records = La zona tiene más de { $limit } registros. Pruébela por partes.
error-too-much-to-check = { $names } nombres en { $count ->
        [one] 1 dirección
       *[other] { $count } direcciones
    } ocuparían demasiada memoria: el producto de nombres por direcciones no puede superar { $limit }. Indique un solo servidor cada vez (--ns), o pruebe el archivo por partes.
error-report-too-large = El informe ocupa { $size } MB y un relay guarda como máximo { $megabytes } MB. Guárdelo en un archivo o compruebe menos nombres.
error-too-much-to-share = { $names } nombres en { $count ->
        [one] 1 dirección
       *[other] { $count } direcciones
    } darían un informe demasiado grande para compartirlo: el producto de nombres por direcciones no puede superar { $limit }. Quite --share y guárdelo con --format json.
error-not-a-zone-file = La mayoría de las líneas no se pueden leer, así que no es un archivo de zona. { $cause }
error-bad-export = Esto no es el JSON de Route 53: { $reason }.
error-truncated-export = La exportación sigue en otra página, que no está en el archivo.
error-deleted-record = El cambio elimina este registro.
error-other-source = Esto está en el formato de { $source }, que dnscase no lee. { $advice }
    .export = Obtenga un archivo de zona con: { $command }
    .octodns = Obtenga un archivo de zona con { $command }, indicando un proveedor de la clase octodns_bind.ZoneFileProvider.
    .host = Exporte un archivo de zona en su proveedor de DNS, o transfiera la zona: { $command }
    .tinydns = Obtenga un archivo de zona de axfrdns: { $command }
    .hosts = Indique sus nombres en un archivo hosts, con líneas como: { $command }
error-not-a-list = Esto está en el formato de { $source } y no es una lista de dominios. Indique un archivo con un dominio por línea.
error-unknown-structure = Este archivo tiene una estructura ({ $syntax }) que dnscase no entiende, así que no se leyó nada. Para una lista, use un dominio por línea; para una zona, un archivo de zona.
error-records-as-list = Estos son los registros de una zona, no una lista de dominios. Indíquelos como archivo de zona: dnscase check DOMINIO --zone-file ARCHIVO
error-configuration-as-zone = Esta es la configuración de un servidor de nombres, no un archivo de zona. Indíquela como lista (--from), o indique uno de los archivos de zona que nombra.
error-bad-configuration = La configuración no se puede leer en este punto. Revísela con named-checkconf, knotc conf-check o nsd-checkconf.
error-configuration-too-deep = Las inclusiones superan los { $depth } niveles o abren más de { $files } archivos. Busque un archivo que se incluya a sí mismo.
error-include-not-followed = No se procesó la inclusión de «{ $text }». Indique ese archivo por separado.
error-no-zones = Esta configuración no tiene ninguna zona que el servidor publique.
error-bad-json = Esto no es JSON válido: { $reason }.
error-unclear-field = No está claro qué campo contiene los dominios. Elija con --column: { $fields }
error-unknown-table = Esta es una tabla de registros sin un encabezado que dnscase conozca. Nombre sus columnas en una primera fila, como Name, Type y Value.
error-bad-row = Las celdas de la fila no coinciden con el encabezado.
error-bad-workbook = No se puede leer el libro ({ $reason }). Guárdelo de nuevo, o como CSV.
error-workbook-too-large = Descomprimido, el libro supera los { $megabytes } MB o las { $cells } celdas. Guarde su lista como CSV.
error-too-many-entries = La lista tiene más de { $limit } entradas. Divídala e indique cada parte por separado.
error-empty-cell = En esta fila, la columna de dominios está vacía.
error-extra-word = Sobra «{ $text }». Indique un dominio o --from ARCHIVO, un servidor como @SERVIDOR y un tipo como --name NOMBRE/TIPO.
error-unbalanced = Hay un paréntesis o unas comillas sin cerrar.
error-incomplete-record = Al registro le falta el tipo o los datos.
error-no-records = El archivo no tiene registros utilizables.
error-no-domains = No se encontró ningún dominio en la lista.
error-not-plain-list = Esto no es una lista simple de dominios ni un formato que dnscase conozca (vea la línea { $line }), así que no se leyó nada. Indique un dominio por línea o una tabla con encabezado.
error-no-failed-lookups = Este registro de Unbound no nombra ninguna consulta fallida. Unbound las escribe con log-servfail: yes.
error-log-as-zone = Este es el registro de un resolutor, no un archivo de zona. Indíquelo como lista (--from).
error-not-tested = { $name } no se probó, porque la ejecución se detuvo antes.
error-lone-word = «{ $text }» no parece un dominio. Si es de primer nivel, añada un punto final.
error-ambiguous-column = Varias columnas contienen dominios: { $columns }. Deje solo una, o elíjala con --column.
error-no-such-column = La lista no tiene la columna «{ $text }».
error-bad-report = Esto no es un informe de dnscase: { $reason }
error-not-json = Esto no es un informe de dnscase en JSON, el único formato que se puede volver a leer. Guarde la comprobación con --format json.
error-cut-short = El archivo termina en medio de un informe. Faltan ese y las entradas posteriores, si las había.
error-newer-report = Este informe usa el formato { $schema }, que requiere un dnscase más reciente.
error-token-needed = El relay requiere un token válido. El comando lo lee de DNSCASE_TOKEN.
error-relay-refused = El relay respondió { $status }: { $reason }
error-relay-unreachable = No se puede conectar con el relay de { $url } ({ $reason }). Eso no indica ningún problema de los servidores de nombres.
error-not-a-relay = { $url } no responde como un relay de dnscase.
error-cannot-send = Esta máquina no puede enviar consultas: { $reason }
error-relay-busy = El relay está saturado. Vuelva a intentarlo en un minuto.

unchecked-absent = El nombre no existe
unchecked-bad-input = No se pudo usar la línea
unchecked-not-tested = La entrada no se probó

## The command

command-heading-skipped = La línea { $line } se interpretó como título o encabezado y se omitió.
command-finding-servers = Buscando los servidores de nombres de { $name }
command-progress = { $zone }: { $done } de { $total } direcciones terminadas, { $sent } consultas
    .long = { $zone }: { $done } de { $total } direcciones terminadas, { $sent } de unas { $expected } consultas
command-interrupted = Interrumpido. Zonas terminadas: { $count }.
command-resuming = Se continúa desde la salida anterior. Entradas terminadas en ella, con estas opciones: { $done } de { $total }.
command-can-resume = Para continuar, repita el comando con --resume y el archivo de esta salida, y escriba en otro archivo.
command-resume-into-itself = La salida va a este mismo archivo. Escriba en otro.
command-only-in = { $name } solo está en { $file } y no se comparó.
command-not-shared = El informe no se compartió. { $cause }
command-no-common-zone = Los informes corresponden a zonas distintas.
command-delete-key = Para eliminar el informe compartido: { $command }

## The page

page-list-file = Lista de dominios
    .hint = Un archivo de texto o CSV. En Excel o LibreOffice, elija Archivo, Guardar como, CSV; o copie las celdas y péguelas arriba.
    .workbook = La página no puede leer un libro de hojas de cálculo. En Excel o LibreOffice, elija Archivo, Guardar como, CSV; o copie las celdas y péguelas arriba.
page-column = Columna
    .hint = Dónde tiene la tabla sus dominios, si no está claro: un número desde 1, un encabezado o un campo de JSON.
page-more-notes = Más líneas que se omitieron: { $count }.
