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
headline-inconclusive = { $zone } no se pudo evaluar
    .tally = Ninguna dirección dio respuestas suficientes, así que no se sabe cómo tratan las mayúsculas.
headline-outage = { $zone } trata bien las mayúsculas y minúsculas, pero falla otra cosa
headline-down = { $zone } está caído: ninguno de sus servidores de nombres responde por él
headline-unfinished = La comprobación de { $zone } se detuvo antes de terminar
headline-dependency = { $zone } tiene servidores correctos, pero { $others } { $count ->
        [one] trata
       *[other] tratan
    } mal las mayúsculas para { $names }
    .unsure = { $zone } depende de { $others }, que { $count ->
        [one] trata
       *[other] tratan
    } mal las mayúsculas para { $names }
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
    .breaks = Eso rompe { $count ->
        [one] 1 consulta
       *[other] { $count } consultas
    }: { $lookups }.
    .nameserver = Los resolutores las necesitan para encontrar los servidores de { $zone }, así que afecta a todos sus nombres.
tally-more-faulty = { $count ->
        [one] Falla 1 zona más.
       *[other] Fallan { $count } zonas más.
    }
tally-own = En la propia { $zone }: { $tally }
    .sound = { $count ->
        [one] La única dirección de la propia { $zone } responde igual con y sin mayúsculas.
       *[other] Las { $count } direcciones de la propia { $zone } responden igual con y sin mayúsculas.
    }
tally-doubtful = { $count ->
        [one] Las consultas también necesitan { $zones }, que tiene un aviso o no se pudo evaluar.
       *[other] Las consultas también necesitan { $zones }, que tienen avisos o no se pudieron evaluar.
    }
tally-sound = { $count ->
        [one] La otra zona que necesitan las consultas también es correcta.
       *[other] Las otras { $count } zonas que necesitan las consultas también son correctas.
    }
tally-unsettled = { $count ->
        [one] 1 consulta quedó sin aclarar.
       *[other] { $count } consultas quedaron sin aclarar.
    }
tally-skipped = { $count ->
        [one] Se omitió 1 dirección.
       *[other] Se omitieron { $count } direcciones.
    }
scope-given = Solo se probaron los servidores indicados.
    .followed = En la propia zona solo se probaron los servidores indicados.
scope-not-followed = No se siguió ningún alias ni delegación, así que no se probaron las otras zonas que necesitan las consultas.
scope-first-plan = Este informe es de un dnscase anterior, que no siguió ningún alias ni delegación, así que no se probaron las otras zonas que necesitan las consultas.
scope-hints = Los servidores se buscaron desde una raíz privada ({ $servers }).
scope-resolver = Los servidores se buscaron con el resolutor { $servers }.
checked-at = Comprobado el { $time }, con la semilla { $seed }.
text-more = --verbose muestra cada dirección y consulta.
summary = { $count ->
        [one] 1 zona
       *[other] { $count } zonas
    }. Con fallo: { $fail }; con aviso: { $warn }; no concluyentes: { $inconclusive }; correctas: { $pass }.
summary-unchecked = { $count ->
        [one] 1 entrada quedó sin comprobar.
       *[other] { $count } entradas quedaron sin comprobar.
    }
summary-mixed = { $zone } tiene el peor veredicto de sus nombres en la lista
summary-dependency = { $zone } trata mal las mayúsculas y rompe consultas de { $count ->
        [one] 1 zona
       *[other] { $count } zonas
    } de la lista
headline-host = { $host } (zona { $zone })

## Services

service-web = Sitio web
service-mail = Correo
service-certificates = Certificados
state-ok = No se encontró ningún problema.
state-none = No se usa con este nombre.
state-untested = No se probó por completo.
state-outage = Hay una avería, y no es por las mayúsculas.
    .listed = Avería ajena a las mayúsculas: { $names }
state-case = Puede fallar a algunas personas por las mayúsculas, aunque a usted le funcione.
    .slower = Va más lento para algunas personas por las mayúsculas.
    .renewal-fails = La emisión y la renovación pueden fallar: Let’s Encrypt consulta con mayúsculas.
    .renewal-slower = La renovación corre riesgo: Let’s Encrypt usa mayúsculas y tiene que reintentar.
    .forwarder = Puede fallar a los clientes de este reenviador que usen mayúsculas.
    .listed = Afecta a: { $names }
outages = Sin relación con las mayúsculas
outage-silence = Ningún servidor de nombres responde para { $lookups }. Pida a quien los administra que averigüe qué descarta estas consultas.
outage-error = Los servidores de nombres solo dan errores para { $lookups }. Pida a quien los administra que responda a estas consultas.
outage-bad-signature = Las firmas DNSSEC de { $lookups } no son válidas, y muchos resolutores rechazan las respuestas. Haga que se vuelva a firmar la zona.
outage-dangling = Un alias lleva de { $lookups } a un nombre que no existe. Corrija el alias o elimínelo.
outage-loop = Los alias de { $lookups } forman un bucle. Dé registros propios a uno de esos nombres.
outage-absent = Los servidores de correo no tienen dirección: { $lookups }. Corrija los registros MX o añada las direcciones.
outage-caa = Let’s Encrypt y las demás autoridades no emiten nada hasta que CAA obtenga respuesta. Basta con una vacía.

## Paths

paths = El camino de cada consulta
    .hint = Un resolutor pregunta a estas zonas por orden. Un nombre solo funciona si todas tratan bien las mayúsculas.
    .breaks = Falla aquí
    .proof = Ver la prueba
    .checked = la zona comprobada
    .more-servers = y { $count } más
    .more = { $count ->
        [one] Hay 1 camino más sin dibujar.
       *[other] Hay { $count } caminos más sin dibujar.
    } El informe JSON los tiene todos.
    .addresses = { $count ->
        [one] 1 dirección
       *[other] { $count } direcciones
    }
    .others = Otros caminos ({ $count })
lookups-tested = Consultas probadas ({ $count })
lookups-unsettled = Consultas previstas que quedaron sin aclarar ({ $count })
lookups-not-followed = Consultas en otras zonas, sin probar ({ $count })
lookups-more = y { $count ->
        [one] 1 consulta más
       *[other] { $count } consultas más
    }
dependencies = Otras zonas del camino
    .hint = A cada una se le preguntó solo lo que necesitan estas consultas.
    .at-fault = Causa del fallo: { $zones }
    .sound = Zonas correctas ({ $count })

link-alias = alias
    .reached = Un alias lleva a { $name }
link-dname = DNAME
    .reached = Un DNAME lleva a { $name }
link-delegation = delegación
    .reached = Una delegación lleva aquí para { $name }
link-parent = zona padre
    .reached = Remite a los resolutores a otra zona para { $name }
link-nameserver = servidor de nombres
    .reached = Contiene el servidor de nombres { $name }
link-mail = servidor de correo
    .reached = Contiene el servidor de correo { $name }
link-service = servidor del servicio
    .reached = Contiene { $name }, el destino de un registro SRV, HTTPS o SVCB

end-answered = respondida
end-absent = el nombre no existe
end-unanswered = sin respuesta
end-loop = los alias forman un bucle
end-not-followed = lleva a otra zona, que no se siguió
end-unreached = ningún servidor dijo por dónde sigue
end-alias-limit = demasiados alias; el resto, sin probar
end-target-limit = demasiados destinos; el resto, sin probar
end-zone-limit = demasiadas zonas; el resto, sin probar
end-query-limit = demasiadas consultas; el resto, sin probar

## Who is hurt

resolver-unbound = Unbound con 0x20
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS (según sus anuncios)
resolver-non-randomising = Resolutores que no mezclan mayúsculas
effect-works = funciona
effect-slower = más lento
effect-wrong-answer = respuesta errónea
effect-fails = falla
contact = Solo puede cambiarlo quien administra los servidores de nombres de { $zone } ({ $names }).
    .mailbox = La zona indica { $mailbox } como contacto.
    .provider = Su propio alias apunta a { $zone }, así que escriba primero a ese proveedor.
contact-forwarder = Este servidor reenvía las consultas, así que el fallo puede estar en su upstream. Compruebe igual cada servidor upstream. Si pasan, el fallo es de este.
exemption = Si administra un resolutor, exima la zona hasta que se corrija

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
provider-fail = Los servidores de nombres de { $zone } tratan mal las mayúsculas en las consultas DNS. Los grandes resolutores, entre ellos Google Public DNS, mezclan mayúsculas y minúsculas en los nombres que consultan, así que esto afecta a parte de nuestros usuarios. ¿Podrían revisarlo? Las órdenes dig de abajo muestran el fallo.
provider-dependency = Nuestro dominio { $zone } depende de su zona { $other }, cuyos servidores de nombres tratan mal las mayúsculas en las consultas DNS. Los grandes resolutores, entre ellos Google Public DNS, mezclan mayúsculas y minúsculas en los nombres que consultan, así que para parte de nuestros usuarios esto rompe { $lookups }. ¿Podrían revisarlo? Las órdenes dig de abajo muestran el fallo.
provider-doubt = Una prueba de cómo tratan las mayúsculas los servidores de nombres de { $zone } encontró lo siguiente. ¿Podrían revisarlo?
provider-context = Esa mezcla de mayúsculas se conoce como 0x20. Observamos lo siguiente el { $time }.
provider-link = El informe completo, con los paquetes: { $url }
provider-thanks = Gracias.
