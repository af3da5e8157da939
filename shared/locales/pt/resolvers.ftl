## A forwarder or a resolver that was named

headline-server = { $headline } (testado com { $zone })
    .fail = { $count ->
        [one] O servidor { $servers } trata maiúsculas e minúsculas de forma incorreta
       *[other] Os servidores { $servers } tratam maiúsculas e minúsculas de forma incorreta
    }
    .pass = { $count ->
        [one] O servidor { $servers } trata maiúsculas e minúsculas corretamente
       *[other] Os servidores { $servers } tratam maiúsculas e minúsculas corretamente
    }
    .warn = As respostas de { $servers } merecem uma análise mais atenta
    .inconclusive = Não foi possível avaliar nada por meio de { $servers }
    .unanswered = Por meio de { $servers }, um nome fica sem resposta com ou sem maiúsculas
    .unreached = Não foi possível alcançar { $servers }
scope-forwarder = Isto não é um veredito sobre o domínio, cujos próprios servidores de nomes não foram testados.
    .any = O teste usou os nomes dos servidores raiz, que qualquer resolvedor sabe responder. Com nomes bloqueados ou locais pode ser diferente, então verifique também um deles.
contact-forwarder = Este servidor resolve nomes para seus clientes, então a falha pode estar no upstream. Verifique de novo, indicando também cada servidor upstream. Se ele mesmo consulta os servidores do domínio, verifique o nome sem indicar um servidor.
upstream-nameserver = A falha está em { $others }, que hospeda a zona. { $servers } pode estar apenas repassando-a, então verifique-o de novo depois.
upstream-either = Cada um de { $servers } mostra uma falha. Se um encaminha para o outro, corrija primeiro esse upstream e verifique de novo.
upstream-sound = Nenhuma falha apareceu em { $others }. Se { $servers } só encaminha para lá, o problema é dele mesmo.
upstream-of-mute = { $servers } não deu respostas. Se ele encaminha para { $others } e acrescenta maiúsculas por conta própria, a falha em { $others } pode ser o motivo.
detail-upstream = Se ele encaminha as consultas, pode acrescentar maiúsculas por conta própria, como o dnsmasq pode fazer (no-0x20-encode desativa isso). Portanto, as maiúsculas não estão descartadas: verifique o upstream da mesma forma. Se ele mesmo hospeda o nome, e este foi salvo com maiúsculas, salve-o de novo em minúsculas.
finding-name-unanswered = Estas consultas não obtiveram registros aqui, com ou sem maiúsculas: { $lookups }.
    .title = Um nome não obtém resposta deste servidor
    .fix = { detail-upstream }
finding-lookup-past-block = { $symptom ->
        [other-data] { $works } ({ $type }) está bloqueado: recebe { $usual }. Mas { $fails } contorna o bloqueio.
       *[other] { $fails } ({ $type }) está bloqueado: recebe { symptom }. Mas { $works } contorna o bloqueio e recebe { $data }.
    } { trials }
    .title = As maiúsculas contornam um bloqueio
    .cause = Uma regra só reconhece o nome em minúsculas, e qualquer outra grafia é enviada ao upstream.
    .fix = Faça o bloqueador converter cada nome para minúsculas antes de consultar suas listas, ou atualize-o. Se o nome não deveria estar bloqueado, remova a regra.
owner-example = Consultado sobre { $asked }, ele escreveu { $owner }. Isso é permitido, mas alguns clientes rejeitam uma resposta que não está escrita como perguntaram.

client-dnsmasq = dnsmasq 2.91 ou posterior com 0x20 (Pi-hole, OpenWrt)
client-c-ares = c-ares com 0x20
client-libevent = libevent (Tor, PgBouncer)
client-technitium = Technitium com 0x20
client-unbound = Unbound com 0x20
client-non-randomising = Clientes que não misturam maiúsculas
client-switch = { $effect } (para desativar o 0x20: { $switch })
client-basis = O que o Technitium faz foi lido no seu código-fonte. Os outros programas foram executados.
effect-past-block = contorna o bloqueio
effect-until-typed = funciona, até que um nome seja digitado com maiúsculas

error-denied = { $name } recebe “nome inexistente” do servidor indicado, em minúsculas e como foi digitado. Veja se há um erro de digitação. { detail-upstream }
error-encrypted-server = “{ $text }”: o dnscase não fala DNS sobre TLS, HTTPS ou QUIC. Informe apenas o endereço do servidor, se ele também aceitar DNS simples na porta 53. Ou coloque um encaminhador na frente dele e verifique esse.
error-multicast = { $name } não foi encontrado no DNS. Os próprios dispositivos respondem pelos nomes .local, por multicast (mDNS), que o dnscase não testa. Tente avahi-resolve ou dns-sd com cada grafia. Se um servidor DNS hospeda o nome, indique-o.

## Errors, logs and exemptions

read-failure = Interpretado como um erro sobre { $lookups }. Verificando { $name }.
    .others = Ele também menciona { $lookups }. Forneça-o como lista para verificá-los também.
exemptions-file = Zonas a isentar do 0x20, segundo o dnscase. Remova cada uma quando seus servidores de nomes forem corrigidos.
    .unbound = Em unbound.conf: include: "ARQUIVO"
    .knot-resolver = Em qualquer lugar do kresd.conf: dofile('ARQUIVO'). No config.yaml da versão 6: script-file: ARQUIVO, sob lua.
    .none = Sem isenção. { $reason }
    .download = Isenções para o { $resolver }
