## A forwarder or a resolver that was named

headline-server = { $headline } (comprobado con { $zone })
    .fail = { $count ->
        [one] El servidor { $servers } trata mal las mayúsculas y minúsculas
       *[other] Los servidores { $servers } tratan mal las mayúsculas y minúsculas
    }
    .pass = { $count ->
        [one] El servidor { $servers } trata bien las mayúsculas y minúsculas
       *[other] Los servidores { $servers } tratan bien las mayúsculas y minúsculas
    }
    .warn = Conviene revisar las respuestas de { $servers }
    .inconclusive = No se pudo evaluar nada a través de { $servers }
    .unanswered = A través de { $servers }, un nombre no obtiene respuesta ni con mayúsculas ni sin ellas
    .unreached = No se pudo contactar con { $servers }
scope-forwarder = Esto no es un veredicto sobre el dominio, cuyos propios servidores de nombres no se comprobaron.
    .any = La prueba usó los nombres de los servidores raíz, que cualquier resolutor sabe responder. Con los nombres bloqueados o locales puede ser distinto, así que compruebe también uno de ellos.
contact-forwarder = Este servidor resuelve nombres para sus clientes, así que el fallo puede estar en los servidores a los que consulta (upstream). Repita la comprobación indicando también cada uno de ellos. Si pregunta él mismo a los servidores del dominio, compruebe el nombre sin indicar un servidor.
upstream-nameserver = El fallo está en { $others }, que aloja la zona. Puede que { $servers } solo lo transmita, así que vuelva a comprobarlo después.
upstream-either = Cada uno de { $servers } muestra un fallo. Si uno reenvía al otro, corrija primero ese upstream y repita la comprobación.
upstream-sound = No apareció ningún fallo en { $others }. Si { $servers } solo reenvía allí, el problema es suyo.
upstream-of-mute = { $servers } no dio respuestas. Si reenvía a { $others } y añade mayúsculas por su cuenta, el fallo de { $others } puede ser la causa.
detail-upstream = Si reenvía las consultas, puede que les añada mayúsculas por su cuenta, como puede hacer dnsmasq (no-0x20-encode lo evita). Así que no se descartan las mayúsculas: compruebe su upstream de la misma forma. Si aloja él mismo el nombre y se guardó con mayúsculas, guárdelo de nuevo en minúsculas.
finding-name-unanswered = Estas consultas no obtuvieron aquí ningún registro, ni con mayúsculas ni sin ellas: { $lookups }.
    .title = Un nombre no obtiene respuesta de este servidor
    .fix = { detail-upstream }
finding-lookup-past-block = { $symptom ->
        [other-data] { $works } ({ $type }) está bloqueado: obtiene { $usual }. Pero { $fails } se salta el bloqueo.
       *[other] { $fails } ({ $type }) está bloqueado: obtiene { symptom }. Pero { $works } se salta el bloqueo y obtiene { $data }.
    } { trials }
    .title = Las mayúsculas se saltan un bloqueo
    .cause = Una regla reconoce el nombre solo en minúsculas, y cualquier otra grafía se envía al upstream.
    .fix = Haga que el bloqueador pase cada nombre a minúsculas antes de buscarlo en sus listas, o actualícelo. Si el nombre no debía estar bloqueado, quite la regla.
owner-example = Al preguntarle por { $asked }, escribió { $owner }. Está permitido, pero algunos clientes rechazan una respuesta que no está escrita como preguntaron.

client-dnsmasq = dnsmasq 2.91 o posterior con 0x20 (Pi-hole, OpenWrt)
client-c-ares = c-ares con 0x20
client-libevent = libevent (Tor, PgBouncer)
client-technitium = Technitium con 0x20
client-unbound = Unbound con 0x20
client-non-randomising = Clientes que no mezclan mayúsculas
client-switch = { $effect } (para desactivar 0x20: { $switch })
client-basis = Lo que hace Technitium se leyó en su código fuente. Los demás programas se ejecutaron.
effect-past-block = se salta el bloqueo
effect-until-typed = funciona, hasta que se escribe un nombre con mayúsculas

error-denied = { $name } obtiene «el nombre no existe» del servidor indicado, en minúsculas y tal como se escribió. Compruebe si hay una errata. { detail-upstream }
error-encrypted-server = «{ $text }»: dnscase no habla DNS sobre TLS, HTTPS ni QUIC. Indique solo la dirección del servidor, si también acepta DNS sin cifrar en el puerto 53. O ponga un reenviador delante y compruebe ese.
error-multicast = { $name } no se encontró en el DNS. Los dispositivos responden ellos mismos por los nombres .local, mediante multidifusión (mDNS), que dnscase no comprueba. Pruebe avahi-resolve o dns-sd con cada grafía. Si un servidor DNS aloja el nombre, indíquelo.

## Errors, logs and exemptions

read-failure = Se interpretó como un error sobre { $lookups }. Se comprueba { $name }.
    .others = También menciona { $lookups }. Páselo como lista para comprobarlos también.
exemptions-file = Zonas que eximir de 0x20, según dnscase. Quite cada una cuando se corrijan sus servidores de nombres.
    .unbound = En unbound.conf: include: "ARCHIVO"
    .knot-resolver = En cualquier lugar de kresd.conf: dofile('ARCHIVO'). En config.yaml de la versión 6: script-file: ARCHIVO, bajo lua.
    .none = Sin exención. { $reason }
    .download = Exenciones para { $resolver }
