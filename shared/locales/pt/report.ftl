# As it is written in Brazil.
language-name = Português

## Verdicts

verdict-pass = Aprovado
verdict-warn = Aviso
verdict-fail = Falha
verdict-inconclusive = Inconclusivo
verdict-skipped = Ignorado
verdict-info = Nota
verdict-unchecked = Não verificado
verdict-running = Testando

headline-pass = { $zone } trata maiúsculas e minúsculas corretamente
    .tally = { $count ->
        [one] O único endereço testado responde da mesma forma com e sem maiúsculas.
        [2] Os dois endereços testados respondem da mesma forma com e sem maiúsculas.
       *[other] Todos os { $total } endereços testados respondem da mesma forma com e sem maiúsculas.
    }
headline-warn = { $zone } merece uma análise mais atenta
    .outage = { $zone } merece uma análise mais atenta: algumas consultas falham, com ou sem maiúsculas
    .tally = { $count ->
        [0] Os endereços testados ({ $total }) foram aprovados, mas pode haver outros.
       *[other] Endereços com aviso, ou que não puderam ser avaliados: { $count } de { $total }.
    }
headline-fail = { $zone } trata maiúsculas e minúsculas de forma incorreta
    .tally = Endereços de servidores de nomes com falha, entre os testados: { $count } de { $total }.
headline-inconclusive = Não foi possível avaliar { $zone }
    .tally = Nenhum endereço de servidor de nomes deu respostas suficientes, por isso não se sabe como eles tratam maiúsculas e minúsculas.
headline-outage = { $zone } trata maiúsculas e minúsculas corretamente, mas há outro problema
headline-down = { $zone } está fora do ar: nenhum dos seus servidores de nomes responde pelo domínio
    .other = { $zone } não pode ser resolvido, porque a zona { $down } está fora do ar
    .unjudged = Não foi possível avaliar { $zone }, porque nenhum servidor de nomes da zona { $down } respondeu
headline-unreached = Não foi possível alcançar { $servers }, por isso nada se sabe sobre { $zone }
headline-unfinished = A verificação de { $zone } foi interrompida antes do fim
headline-unconfirmed = Foi relatado que { $zone } trata maiúsculas e minúsculas de forma incorreta, mas o relay não conseguiu confirmar
headline-dependency = Os servidores de nomes de { $zone } estão corretos, mas { $others } { $count ->
        [one] trata
       *[other] tratam
    } maiúsculas e minúsculas de forma incorreta para { $names }
    .unsure = { $zone } depende de { $others }, que { $count ->
        [one] trata
       *[other] tratam
    } maiúsculas e minúsculas de forma incorreta para { $names }
    .both = { $zone } trata maiúsculas e minúsculas de forma incorreta, assim como { $others }
headline-given-servers = { $headline } (em servidores escolhidos por quem compartilhou)
headline-other-start = { $headline } (a partir de uma raiz ou de um resolvedor escolhido por quem compartilhou)
tally-faulty = Em { $zone }, { $count ->
        [one] { $count } de { $total } endereços testados tem falha.
       *[other] { $count } de { $total } endereços testados têm falha.
    }
    .breaks = Isso compromete { $count ->
        [one] { $count } consulta
       *[other] { $count } consultas
    }: { $lookups }.
    .nameserver = Os resolvedores precisam delas para encontrar os servidores de nomes de { $zone }, por isso todos os nomes dessa zona são afetados.
tally-more-faulty = { $count ->
        [one] Mais { $count } zona tem falha.
       *[other] Mais { $count } zonas têm falha.
    }
tally-own = Na própria zona { $zone }: { $tally }
    .sound = { $count ->
        [one] O único endereço da própria zona { $zone } responde da mesma forma com e sem maiúsculas.
       *[other] Os { $count } endereços da própria zona { $zone } respondem da mesma forma com e sem maiúsculas.
    }
tally-no-service = A falha aparece em consultas diferentes das que foram testadas para o site, o e-mail e os certificados.
tally-doubtful = { $count ->
        [one] As consultas também dependem da zona { $zones }, que tem um aviso ou não pôde ser avaliada.
       *[other] As consultas também dependem das zonas { $zones }, que têm avisos ou não puderam ser avaliadas.
    }
tally-sound = { $count ->
        [one] A outra zona de que as consultas dependem também foi aprovada.
       *[other] As outras { $count } zonas de que as consultas dependem também foram aprovadas.
    }
tally-unsettled = { $count ->
        [one] { $count } consulta não teve resultado conclusivo.
       *[other] { $count } consultas não tiveram resultado conclusivo.
    }
tally-skipped = { $count ->
        [one] { $count } endereço foi ignorado.
       *[other] { $count } endereços foram ignorados.
    }
tally-stopped = Este relatório traz apenas o que estava comprovado quando a verificação parou.
advice-none = Nada precisa mudar. Se o domínio ainda falha para algumas pessoas, é improvável que a causa sejam as maiúsculas.
    .partial = Nada precisa mudar nos servidores testados. Os resolvedores podem consultar outros também, por isso as maiúsculas não estão descartadas como causa.
scope-given = Só os servidores informados foram testados.
    .followed = Na própria zona, só os servidores informados foram testados.
scope-not-followed = Nenhum alias ou delegação foi seguido, por isso as outras zonas de que as consultas dependem não foram testadas.
scope-first-plan = Este relatório foi gerado por uma versão anterior do dnscase, que não seguia aliases nem delegações, por isso as outras zonas de que as consultas dependem não foram testadas.
scope-hints = Os servidores foram encontrados a partir de uma raiz privada ({ $servers }).
scope-resolver = Os servidores foram encontrados pelo resolvedor em { $servers }.
checked-at = Verificado em { $time }, com a semente { $seed }.
confirmed-at = O relay confirmou a falha com suas próprias consultas em { $time }.
text-more = --verbose mostra todos os endereços e consultas.
summary = { $count ->
        [1] 1 zona
       *[other] { $count } zonas
    }: { $fail } com falha, { $warn } com aviso, { $inconclusive } sem conclusão, { $pass } sem problemas.
summary-unchecked = { $count ->
        [one] { $count } entrada não foi verificada.
       *[other] { $count } entradas não foram verificadas.
    }
summary-mixed = { $zone } recebe o pior resultado dos seus nomes na lista
summary-dependency = { $zone } trata maiúsculas e minúsculas de forma incorreta, e compromete consultas de { $count ->
        [one] { $count } zona
       *[other] { $count } zonas
    } da lista
headline-host = { $host } (zona { $zone })

## Services

service-web = Site
service-mail = E-mail
service-certificates = Certificados
state-ok = Nenhum problema encontrado.
state-none = Não configurado para este nome.
state-untested = O teste ficou incompleto.
state-outage = Não funciona, e não é por causa das maiúsculas.
    .listed = Falha sem relação com maiúsculas: { $names }
state-case = Pode falhar para algumas pessoas por causa das maiúsculas, mesmo que funcione para você.
    .slower = Fica mais lento para algumas pessoas por causa das maiúsculas.
    .anyone = Pode falhar para qualquer pessoa, inclusive você, pelo modo como um servidor trata as maiúsculas.
    .no-one = Hoje funciona, embora um servidor trate mal as maiúsculas em um tipo raro de consulta.
    .renewal-fails = A emissão e a renovação podem falhar: o Let's Encrypt consulta com maiúsculas.
    .renewal-slower = Renovação em risco: o Let's Encrypt consulta com maiúsculas e precisa repetir.
    .renewal-survives = A renovação deve funcionar: o Let's Encrypt dispensa as consultas que falham com maiúsculas.
    .listed = Afeta: { $names }
cover = Testado para { $names }: { $lookups }.
    .implicit-mx = Sem registro MX, o e-mail iria para o endereço do próprio { $name }.
    .no-mx = { $name } não tem registro MX nem endereço, por isso não é possível entregar-lhe e-mail.
    .null-mx = O registro MX de { $name } diz que ele não aceita e-mail.
    .spf-terms = Não foram seguidos os termos SPF que dependem da mensagem ou que vêm depois da décima consulta.
    .no-key = Não testados: o DKIM, a menos que você indique sua chave, e o nome reverso do remetente.
    .other-keys = Não testados: outras chaves DKIM, a menos que você as indique, e o nome reverso do remetente.
    .no-caa = Nenhum registro CAA limita quem pode emitir para { $name }.
    .no-caa-at-all = Nenhum registro CAA limita quem pode emitir.
    .no-challenge = Não há desafio publicado agora, por isso uma falha nele não pode ser vista.
    .disagreement = Os servidores divergem sobre { $name }, por isso a validação pode falhar até que concordem.
cover-caa = { $who ->
        [any] O CAA de { $name } permite a emissão por qualquer autoridade.
        [none] O CAA de { $name } não permite a emissão por nenhuma autoridade.
       *[some] O CAA de { $name } só permite a emissão por { $issuers }, inclusive de curingas.
    }
    .host = { $who ->
        [any] Para um host, o CAA de { $name } permite a emissão por qualquer autoridade.
        [none] Para um host, o CAA de { $name } não permite a emissão por nenhuma autoridade.
       *[some] Para um host, o CAA de { $name } só permite a emissão por { $issuers }.
    }
    .wildcard = { $who ->
        [any] Para um curinga, por qualquer uma.
        [none] Para um curinga, por nenhuma.
       *[some] Para um curinga, só por { $issuers }.
    }
cover-limits = O conteúdo das políticas não foi avaliado, e nenhum servidor web ou de e-mail foi contatado. Para outras falhas, experimente o DNSViz, o Zonemaster ou o Let's Debug.
outages = Sem relação com maiúsculas e minúsculas
outage-silence = Nenhum servidor de nomes responde para { $lookups }. Peça a quem os opera que descubra o que descarta essas consultas.
outage-error = Os servidores de nomes só retornam erros para { $lookups }. Peça a quem os opera que os configure para responder a essas consultas.
outage-bad-signature = As assinaturas DNSSEC de { $lookups } são inválidas, por isso muitos resolvedores rejeitam as respostas. Peça que a zona seja assinada de novo.
outage-stale-ds = O registro DS de { $zone } não corresponde a nenhuma chave que assine a zona, por isso os resolvedores que validam rejeitam { $lookups }. Substitua ou remova o registro DS no registrador ou na zona pai.
outage-no-keys = { $zone } tem um registro DS, mas não fornece chaves DNSSEC, como é comum após uma migração, por isso os resolvedores que validam rejeitam { $lookups }. Remova o registro DS no registrador ou na zona pai, ou peça que a zona seja assinada e substitua-o.
outage-expired = As assinaturas DNSSEC de { $zone } expiraram ou ainda não são válidas, por isso os resolvedores que validam rejeitam { $lookups }. Peça que a zona seja assinada de novo e que o relógio de quem a assina seja conferido.
outage-caa-forbids = Os registros de { $lookups } não permitem a emissão por nenhuma autoridade. Adicione um registro “issue” que indique a sua.
outage-caa-critical = Os registros de { $lookups } têm uma tag crítica que o Let's Encrypt não conhece, por isso ele se recusa a emitir. Remova esse registro ou defina suas flags como 0.
outage-no-spf-policy = Um include ou redirect do SPF leva a { $lookups }, onde não há registro SPF. Os destinatários tratam isso como um erro de toda a política. Corrija o termo ou remova-o.
outage-no-sts-host = O MTA-STS está anunciado, mas seu host não tem endereço: { $lookups }. Os remetentes não conseguem obter a política. Adicione o endereço ou remova o registro _mta-sts.
outage-dangling = Na resolução de { $lookups }, um alias aponta para um nome que não existe. Corrija o alias ou remova-o.
outage-loop = Os aliases de { $lookups } formam um loop. Crie registros próprios para um desses nomes.
outage-absent = Os servidores de e-mail não têm endereço: { $lookups }. Corrija os registros MX ou adicione os endereços.
outage-caa = O Let's Encrypt e as outras autoridades não emitem certificados enquanto a consulta CAA não tiver resposta. Basta uma resposta vazia.

## Paths

paths = O caminho de cada consulta
    .hint = Um resolvedor consulta estas zonas, uma após a outra. Um nome só funciona se todas tratarem bem maiúsculas e minúsculas.
    .breaks = Falha aqui
    .proof = Ver a evidência
    .checked = a zona verificada
    .more-servers = e mais { $count }
    .more = { $count ->
        [one] Há mais { $count } caminho, que não foi exibido.
       *[other] Há mais { $count } caminhos, que não foram exibidos.
    } O relatório JSON tem todos.
    .addresses = { $count ->
        [one] { $count } endereço
       *[other] { $count } endereços
    }
    .others = Outros caminhos ({ $count })
lookups-tested = Consultas testadas ({ $count })
lookups-unsettled = Consultas sem resultado conclusivo ({ $count })
lookups-not-followed = Consultas em outras zonas, não testadas ({ $count })
lookups-more = e mais { $count ->
        [one] { $count } consulta
       *[other] { $count } consultas
    }
dependencies = Outras zonas do caminho
    .hint = Em cada uma, só foi testado o necessário para estas consultas.
    .at-fault = Com falha: { $zones }
    .sound = Zonas aprovadas ({ $count })

link-alias = alias
    .reached = Um alias leva a { $name }
link-dname = DNAME
    .reached = Um DNAME leva a { $name }
link-delegation = delegação
    .reached = Uma delegação leva a esta zona para { $name }
link-parent = zona pai
    .reached = Direciona os resolvedores a outra zona para { $name }
link-nameserver = servidor DNS
    .reached = Contém o servidor de nomes { $name }
link-mail = e-mail
    .policy = para o e-mail
    .reached = Contém { $name }, de que o e-mail precisa
link-service = host do serviço
    .reached = Contém { $name }, o destino de um registro SRV, HTTPS ou SVCB

end-answered = respondida
end-absent = o nome não existe
end-unanswered = sem resposta
end-loop = os aliases formam um loop
end-not-followed = leva a outra zona, não seguida
end-unreached = nenhum servidor indicou por onde continuar
end-alias-limit = aliases demais; o resto não foi testado
end-target-limit = destinos demais; o resto não foi testado
end-zone-limit = zonas demais; o resto não foi testado
end-query-limit = consultas demais; o resto não foi testado

## Who is hurt

resolver-unbound = Unbound com 0x20
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS (segundo a documentação)
resolver-non-randomising = Resolvedores que não misturam maiúsculas
effect-works = funciona
    .until-capitals = funciona, até que um cliente envie maiúsculas
effect-slower = mais lento
effect-wrong-answer = resposta errada
effect-fails = falha
contact = Só quem opera os servidores de nomes de { $zone } ({ $names }) pode mudar isso.
    .mailbox = A zona indica { $mailbox } como contato.
    .provider = O seu alias aponta para { $zone }, então escreva primeiro para esse provedor.
exemption = Se você opera um resolvedor, crie uma exceção para a zona até a correção

## Reports

column-server = Servidor
column-address = Endereço
column-verdict = Resultado
column-zone = Zona
column-zones = Zonas
label-where = Onde
label-hurt = Quem é afetado
label-rule = A regra
label-cause = Causa provável
label-fix = O que fazer
label-zonemaster = Tag do Zonemaster
label-link = Link
notes = Notas
proof-sent = Enviado
proof-returned = Recebido
proof-works = Funciona
proof-fails = Falha
proof-name = O nome
proof-twin = Outro nome
proof-no-reply = Não chegou resposta.
proof-bytes = Bytes da consulta e da resposta
change-new = Novo
change-worse = Piorou
change-fixed = Corrigido
change-unchanged = Sem mudança
change-not-retested = Não testado de novo
change-none = Nenhuma das duas verificações tem aviso ou falha.

provider-hello = Olá,
provider-fail = Os servidores de nomes de { $zone } tratam de forma incorreta as letras maiúsculas nas consultas DNS.
provider-dependency = Nosso domínio { $zone } depende da zona { $other }, operada por vocês, cujos servidores de nomes tratam de forma incorreta as letras maiúsculas nas consultas DNS.
    .indirect = Nosso domínio { $zone } aponta para a zona { $provider }, operada por vocês. Ela leva a { $other }, cujos servidores de nomes tratam de forma incorreta as letras maiúsculas nas consultas DNS.
provider-mixing = Grandes resolvedores, entre eles o Google Public DNS, misturam maiúsculas e minúsculas nos nomes que consultam.
provider-harm = Para parte dos nossos usuários, estas consultas podem falhar: { $lookups }.
    .slower = Para parte dos nossos usuários, estas consultas ficam mais lentas: { $lookups }.
    .anyone = Estas consultas podem falhar para qualquer pessoa, mesmo em minúsculas: { $lookups }.
    .no-one = Nossos usuários não são afetados hoje, pois a falha só aparece em um tipo raro de consulta.
provider-ask = Vocês poderiam investigar? Os comandos dig abaixo mostram a falha.
provider-down = A zona { $other } está fora do ar: em { $time }, nenhum dos seus servidores de nomes respondia por ela. Vocês poderiam investigar?
    .some = Em { $time }, alguns servidores de nomes de { $other } não respondiam pela zona, embora outros respondessem. Vocês poderiam investigar?
provider-doubt = Ao testar como os servidores de nomes de { $zone } tratam letras maiúsculas nas consultas DNS, encontramos o seguinte. Vocês poderiam verificar?
provider-context = Essa mistura de maiúsculas é conhecida como 0x20. Observamos o seguinte em { $time }.
provider-link = O relatório completo, com os pacotes: { $url }
provider-thanks = Agradecemos a atenção.
