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
error-not-json = Esto no es un informe de dnscase en JSON, el único formato que se puede volver a leer. Guarde la comprobación con --format json.
error-newer-report = Este informe usa el formato { $schema }, que requiere un dnscase más reciente.
error-token-needed = El relé requiere un token válido. La orden lo lee de DNSCASE_TOKEN.
error-relay-refused = El relé respondió { $status }: { $reason }
error-relay-unreachable = No se puede conectar con el relé de { $url } ({ $reason }). Esto no dice nada de ningún servidor de nombres.
error-not-a-relay = { $url } no responde como un relé de dnscase.
error-cannot-send = Esta máquina no puede enviar consultas: { $reason }
error-relay-busy = El relé está demasiado ocupado. Vuelva a intentarlo en un minuto.

unchecked-absent = El nombre no existe
unchecked-bad-input = No se pudo usar la línea

## The command

command-heading-skipped = La línea { $line } se leyó como título o cabecera y se omitió.
command-interrupted = Interrumpido. Zonas terminadas: { $count }.
command-stopped = No se comprobaron la línea { $line } ni las siguientes.
command-only-in = { $name } solo está en { $file } y no se comparó.
command-not-shared = El informe no se compartió. { $cause }
command-no-common-zone = Los informes tratan de zonas distintas.
command-delete-key = Para eliminar el informe compartido: { $command }
