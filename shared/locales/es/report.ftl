## Verdicts

verdict-pass = Correcto
verdict-warn = Aviso
verdict-fail = Fallo
verdict-inconclusive = No concluyente
verdict-skipped = Omitido
verdict-info = Nota
verdict-unchecked = Sin comprobar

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
summary-unchecked = { $count ->
        [one] 1 entrada quedó sin comprobar.
       *[other] { $count } entradas quedaron sin comprobar.
    }
summary-mixed = { $zone } tiene el peor veredicto de sus nombres en la lista
headline-host = { $host } (zona { $zone })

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
