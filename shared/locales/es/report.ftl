language-name = Español

## Verdicts

verdict-pass = Correcto
verdict-warn = Aviso
verdict-fail = Fallo
verdict-inconclusive = No concluyente
verdict-skipped = Omitido
verdict-info = Nota
verdict-unchecked = Sin comprobar
verdict-running = Probando

headline-pass = { $zone } trata bien las mayúsculas y minúsculas
    .tally = { $count ->
        [one] La única dirección probada responde igual con y sin mayúsculas.
       *[other] Las { $total } direcciones probadas responden igual con y sin mayúsculas.
    }
headline-warn = Conviene revisar { $zone }
    .outage = Conviene revisar { $zone }: algunas de sus consultas fallan, con mayúsculas o sin ellas
    .tally = { $count ->
        [0] Las direcciones probadas ({ $total }) son correctas, pero puede haber otras.
        [one] Direcciones con un aviso o que no se pudieron evaluar: 1 de { $total }.
       *[other] Direcciones con un aviso o que no se pudieron evaluar: { $count } de { $total }.
    }
headline-fail = { $zone } trata mal las mayúsculas y minúsculas
    .tally = { $count ->
        [one] Falla 1 dirección de servidor de nombres de un total de { $total }.
       *[other] Fallan { $count } direcciones de servidores de nombres de un total de { $total }.
    }
headline-inconclusive = No se pudo evaluar { $zone }
    .tally = Ninguna dirección dio respuestas suficientes, así que no se sabe cómo tratan las mayúsculas.
headline-outage = { $zone } trata bien las mayúsculas y minúsculas, pero falla otra cosa
headline-down = { $zone } está caído: ninguno de sus servidores de nombres responde para el dominio
    .other = { $zone } no se puede resolver, porque la zona { $down } está caída
    .unjudged = No se pudo evaluar { $zone }, porque no respondió ningún servidor de nombres de la zona { $down }
headline-unreached = No se pudo contactar con { $servers }, así que no se sabe nada de { $zone }
headline-unfinished = La comprobación de { $zone } se detuvo antes de terminar
headline-unconfirmed = Se notificó que { $zone } trata mal las mayúsculas y minúsculas, pero el relay no pudo confirmarlo
headline-dependency = Los servidores de nombres de { $zone } funcionan bien, pero { $others } { $count ->
        [one] trata
       *[other] tratan
    } mal las mayúsculas al resolver { $names }
    .unsure = { $zone } depende de { $others }, que { $count ->
        [one] trata
       *[other] tratan
    } mal las mayúsculas al resolver { $names }
    .both = { $zone } trata mal las mayúsculas y minúsculas, y también lo { $count ->
        [one] hace
       *[other] hacen
    } { $others }
headline-given-servers = { $headline } (en servidores que eligió quien lo compartió)
headline-other-start = { $headline } (desde una raíz o un resolutor que eligió quien lo compartió)
tally-faulty = En { $zone } { $count ->
        [one] falla 1 dirección de { $total }.
       *[other] fallan { $count } direcciones de { $total }.
    }
    .breaks = Eso hace fallar { $count ->
        [one] 1 resolución
       *[other] { $count } resoluciones
    }: { $lookups }.
    .nameserver = Los resolutores las necesitan para encontrar los servidores de { $zone }, así que el fallo afecta a todos sus nombres.
tally-more-faulty = { $count ->
        [one] Falla 1 zona más.
       *[other] Fallan { $count } zonas más.
    }
tally-own = En la propia zona { $zone }: { $tally }
    .sound = { $count ->
        [one] La única dirección de la propia zona { $zone } responde igual con y sin mayúsculas.
       *[other] Las { $count } direcciones de la propia zona { $zone } responden igual con y sin mayúsculas.
    }
tally-no-service = El fallo aparece en consultas distintas de las que se probaron para el sitio web, el correo y los certificados.
tally-doubtful = { $count ->
        [one] La resolución también depende de { $zones }, que tiene un aviso o no se pudo evaluar.
       *[other] La resolución también depende de { $zones }, que tienen avisos o no se pudieron evaluar.
    }
tally-sound = { $count ->
        [one] La otra zona de la que depende la resolución también es correcta.
       *[other] Las otras { $count } zonas de las que depende la resolución también son correctas.
    }
tally-unsettled = { $count ->
        [one] 1 resolución no dio un resultado claro.
       *[other] { $count } resoluciones no dieron un resultado claro.
    }
tally-skipped = { $count ->
        [one] Se omitió 1 dirección.
       *[other] Se omitieron { $count } direcciones.
    }
tally-stopped = Este informe solo recoge lo que estaba demostrado cuando se detuvo la comprobación.
advice-none = No hay que cambiar nada. Si el dominio les sigue fallando a algunas personas, no es probable que sea por las mayúsculas.
    .partial = No hay que cambiar nada en los servidores probados. Los resolutores pueden consultar también a otros, así que no se descartan las mayúsculas como causa.
scope-given = Solo se probaron los servidores indicados.
    .followed = En la propia zona solo se probaron los servidores indicados.
scope-not-followed = No se siguió ningún alias ni delegación, así que no se probaron las otras zonas de las que depende la resolución.
scope-first-plan = Este informe se generó con una versión anterior de dnscase, que no seguía alias ni delegaciones, así que no se probaron las otras zonas de las que depende la resolución.
scope-hints = Los servidores se buscaron desde una raíz privada ({ $servers }).
scope-resolver = Los servidores se buscaron con el resolutor { $servers }.
checked-at = Comprobado el { $time }, con la semilla { $seed }.
confirmed-at = El relay confirmó el fallo con sus propias consultas el { $time }.
text-more = --verbose muestra todas las direcciones y resoluciones.
summary = { $count ->
        [one] 1 zona
       *[other] { $count } zonas
    }. Con fallo: { $fail }; con aviso: { $warn }; no concluyentes: { $inconclusive }; correctas: { $pass }.
summary-unchecked = { $count ->
        [one] 1 entrada quedó sin comprobar.
       *[other] { $count } entradas quedaron sin comprobar.
    }
summary-mixed = { $zone } recibe el peor veredicto de sus nombres en la lista
summary-dependency = { $zone } trata mal las mayúsculas y hace fallar resoluciones de { $count ->
        [one] 1 zona
       *[other] { $count } zonas
    } de la lista
headline-host = { $host } (zona { $zone })

## Services

service-web = Sitio web
service-mail = Correo
service-certificates = Certificados
state-ok = No se encontró ningún problema.
state-none = No está configurado para este nombre.
state-untested = No se probó por completo.
state-outage = No funciona, y no es por las mayúsculas.
    .listed = Fallo ajeno a las mayúsculas: { $names }
state-case = Puede fallarles a algunas personas por las mayúsculas, aunque a usted le funcione.
    .slower = Va más lento para algunas personas por las mayúsculas.
    .anyone = Puede fallarle a cualquiera, también a usted, por cómo trata un servidor las mayúsculas.
    .no-one = Hoy funciona, aunque un servidor trata mal las mayúsculas en un tipo de consulta poco común.
    .renewal-fails = La emisión y la renovación pueden fallar: Let's Encrypt consulta con mayúsculas.
    .renewal-slower = Renovación en riesgo: Let's Encrypt consulta con mayúsculas y debe reintentar.
    .renewal-survives = La renovación debería funcionar: Let's Encrypt no necesita las consultas que fallan con mayúsculas.
    .listed = Afecta a: { $names }
cover = Probado para { $names }: { $lookups }.
    .implicit-mx = Sin registro MX, el correo iría a la dirección del propio { $name }.
    .no-mx = { $name } no tiene registro MX ni dirección, así que no se le puede entregar correo.
    .null-mx = El registro MX de { $name } indica que no acepta correo.
    .spf-terms = No se siguieron los términos SPF que dependen del mensaje o que van después de la décima consulta.
    .no-key = Sin probar: DKIM, salvo que indique su clave, y el nombre inverso del remitente.
    .other-keys = Sin probar: otras claves DKIM, salvo que las indique, y el nombre inverso del remitente.
    .no-caa = Ningún registro CAA limita quién puede emitir para { $name }.
    .no-caa-at-all = Ningún registro CAA limita quién puede emitir.
    .no-challenge = Ahora no hay ningún desafío publicado, así que no se puede ver un fallo en él.
    .disagreement = Los servidores no coinciden en { $name }, así que la validación puede fallar hasta que coincidan.
cover-caa = { $who ->
        [any] El CAA de { $name } permite emitir a cualquier autoridad.
        [none] El CAA de { $name } no permite emitir a ninguna autoridad.
       *[some] El CAA de { $name } solo permite emitir a { $issuers }, también comodines.
    }
    .host = { $who ->
        [any] El CAA de { $name } permite emitir para un host a cualquier autoridad.
        [none] El CAA de { $name } no permite emitir para un host a ninguna autoridad.
       *[some] El CAA de { $name } solo permite emitir para un host a { $issuers }.
    }
    .wildcard = { $who ->
        [any] Para un comodín, a cualquiera.
        [none] Para un comodín, a ninguna.
       *[some] Para un comodín, solo a { $issuers }.
    }
cover-limits = No se evaluó el contenido de ninguna política ni se contactó con ningún servidor web o de correo. Para otros fallos, pruebe DNSViz, Zonemaster o Let's Debug.
outages = Sin relación con las mayúsculas
outage-silence = Ningún servidor de nombres responde para { $lookups }. Pida a quien los administra que averigüe qué descarta estas consultas.
outage-error = Los servidores de nombres solo devuelven errores para { $lookups }. Pida a quien los administra que los configure para responder a estas consultas.
outage-bad-signature = Las firmas DNSSEC de { $lookups } no son válidas, así que muchos resolutores rechazan las respuestas. Pida que se vuelva a firmar la zona.
outage-stale-ds = El registro DS de { $zone } no corresponde a ninguna clave que firme la zona, así que los resolutores que validan rechazan { $lookups }. Sustituya o elimine el registro DS en el registrador o en la zona padre.
outage-no-keys = { $zone } tiene un registro DS pero no sirve claves DNSSEC, como suele pasar tras un traslado, así que los resolutores que validan rechazan { $lookups }. Elimine el registro DS en el registrador o en la zona padre, o pida que se firme la zona y sustitúyalo.
outage-expired = Las firmas DNSSEC de { $zone } han caducado o aún no son válidas, así que los resolutores que validan rechazan { $lookups }. Pida que se vuelva a firmar la zona y que se revise el reloj del firmante.
outage-caa-forbids = Los registros de { $lookups } no permiten emitir a ninguna autoridad. Añada un registro «issue» que nombre a la suya.
outage-caa-critical = Los registros de { $lookups } tienen una etiqueta crítica que Let's Encrypt no conoce, así que se niega a emitir. Elimine ese registro o ponga sus indicadores a 0.
outage-no-spf-policy = Un include o redirect de SPF lleva a { $lookups }, donde no hay registro SPF. Los receptores lo toman como un error de toda la política. Corrija el término o elimínelo.
outage-no-sts-host = Se anuncia MTA-STS, pero su host no tiene dirección: { $lookups }. Los remitentes no pueden obtener la política. Añada la dirección o elimine el registro _mta-sts.
outage-dangling = Al resolver { $lookups }, un alias apunta a un nombre que no existe. Corrija el alias o elimínelo.
outage-loop = Los alias de { $lookups } forman un bucle. Dé registros propios a uno de esos nombres.
outage-absent = Los servidores de correo no tienen dirección: { $lookups }. Corrija los registros MX o añada las direcciones.
outage-caa = Let's Encrypt y las demás autoridades no emiten certificados mientras la consulta CAA no tenga respuesta. Basta con una respuesta vacía.

## Paths

paths = El camino de cada resolución
    .hint = Un resolutor consulta estas zonas una tras otra. Un nombre solo funciona si todas tratan bien las mayúsculas.
    .breaks = Falla aquí
    .proof = Ver la evidencia
    .checked = la zona comprobada
    .more-servers = y { $count } más
    .more = { $count ->
        [one] Hay 1 camino más sin mostrar.
       *[other] Hay { $count } caminos más sin mostrar.
    } El informe JSON los tiene todos.
    .addresses = { $count ->
        [one] 1 dirección
       *[other] { $count } direcciones
    }
    .others = Otros caminos ({ $count })
lookups-tested = Resoluciones probadas ({ $count })
lookups-unsettled = Resoluciones sin un resultado claro ({ $count })
lookups-not-followed = Resoluciones en otras zonas, sin probar ({ $count })
lookups-more = y { $count ->
        [one] 1 resolución más
       *[other] { $count } resoluciones más
    }
dependencies = Otras zonas del camino
    .hint = En cada una solo se consultó lo necesario para estas resoluciones.
    .at-fault = Causa del fallo: { $zones }
    .sound = Zonas correctas ({ $count })

link-alias = alias
    .reached = Un alias lleva a { $name }
link-dname = DNAME
    .reached = Un DNAME lleva a { $name }
link-delegation = delegación
    .reached = Una delegación lleva aquí para { $name }
link-parent = zona padre
    .reached = Redirige a los resolutores hacia otra zona para { $name }
link-nameserver = servidor DNS
    .reached = Contiene el servidor de nombres { $name }
link-mail = correo
    .policy = para el correo
    .reached = Contiene { $name }, que el correo necesita
link-service = host del servicio
    .reached = Contiene { $name }, el destino de un registro SRV, HTTPS o SVCB

end-answered = respondida
end-absent = el nombre no existe
end-unanswered = sin respuesta
end-loop = los alias forman un bucle
end-not-followed = lleva a otra zona, que no se siguió
end-unreached = ningún servidor indicó por dónde seguir
end-alias-limit = demasiados alias; el resto, sin probar
end-target-limit = demasiados destinos; el resto, sin probar
end-zone-limit = demasiadas zonas; el resto, sin probar
end-query-limit = demasiadas consultas; el resto, sin probar

## Who is hurt

resolver-unbound = Unbound con 0x20
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS (según su documentación)
resolver-non-randomising = Resolutores que no mezclan mayúsculas
effect-works = funciona
    .until-capitals = funciona, hasta que un cliente envía mayúsculas
effect-slower = más lento
effect-wrong-answer = respuesta errónea
effect-fails = falla
contact = Solo puede cambiarlo quien administra los servidores de nombres de { $zone } ({ $names }).
    .mailbox = La zona indica { $mailbox } como contacto.
    .provider = Su propio alias apunta a { $zone }, así que escriba primero a ese proveedor.
exemption = Si administra un resolutor, añada una excepción para la zona hasta que se corrija

## Reports

column-server = Servidor
column-address = Dirección
column-verdict = Veredicto
column-zone = Zona
column-zones = Zonas
label-where = Dónde
label-hurt = A quién afecta
label-rule = La regla
label-cause = Causa probable
label-fix = Qué hacer
label-zonemaster = Etiqueta de Zonemaster
label-link = Enlace
notes = Notas
proof-sent = Enviado
proof-returned = Devuelto
proof-works = Funciona
proof-fails = Falla
proof-name = El nombre
proof-twin = Otro nombre
proof-no-reply = No llegó respuesta.
proof-bytes = Bytes de la consulta y la respuesta
change-new = Nuevo
change-worse = Peor
change-fixed = Corregido
change-unchanged = Sin cambios
change-not-retested = No se volvió a probar
change-none = Ninguna de las dos comprobaciones tiene avisos ni fallos.

provider-hello = Hola:
provider-fail = Los servidores de nombres de { $zone } tratan mal las mayúsculas en las consultas DNS.
provider-dependency = Nuestro dominio { $zone } depende de su zona { $other }, cuyos servidores de nombres tratan mal las mayúsculas en las consultas DNS.
    .indirect = Nuestro dominio { $zone } apunta a su zona { $provider }. Esta lleva a { $other }, cuyos servidores de nombres tratan mal las mayúsculas en las consultas DNS.
provider-mixing = Los grandes resolutores, entre ellos Google Public DNS, mezclan mayúsculas y minúsculas en los nombres que consultan.
provider-harm = A parte de nuestros usuarios les pueden fallar estas consultas: { $lookups }.
    .slower = Para parte de nuestros usuarios, estas consultas son más lentas: { $lookups }.
    .anyone = Estas consultas le pueden fallar a cualquiera, incluso en minúsculas: { $lookups }.
    .no-one = Hoy no afecta a nuestros usuarios, ya que el fallo solo aparece en un tipo de consulta poco habitual.
provider-ask = ¿Podrían revisarlo? Los siguientes comandos dig muestran el fallo.
provider-down = La zona { $other } está caída: el { $time }, ninguno de sus servidores de nombres respondía por ella. ¿Podrían revisarlo?
    .some = El { $time }, algunos servidores de nombres de { $other } no respondían por la zona, aunque otros sí. ¿Podrían revisarlo?
provider-doubt = Al probar cómo tratan los servidores de nombres de { $zone } las mayúsculas en las consultas DNS, encontramos lo siguiente. ¿Podrían revisarlo?
provider-context = Esa mezcla de mayúsculas se conoce como 0x20. Observamos lo siguiente el { $time }.
provider-link = El informe completo, con los paquetes: { $url }
provider-thanks = Gracias.
