## Checks

check-question-echo = A pergunta volta como foi enviada
    .short = Eco
    .rule = Uma resposta deve repetir a pergunta octeto por octeto. Os resolvedores que misturam maiúsculas e minúsculas ao acaso tratam qualquer outra resposta como forjada (RFC 5452, seção 9.1; NAMESERVER08).
check-lookup = Toda grafia recebe a mesma resposta
    .short = Consulta
    .rule = Os nomes são comparados sem distinguir maiúsculas de minúsculas (RFC 1034, seção 3.1; RFC 4343, seção 3).
check-dnssec = Assinaturas e provas de inexistência valem em toda grafia
    .short = DNSSEC
    .rule = O DNSSEC assina e calcula o hash do nome em minúsculas, de modo que uma só prova serve para toda grafia (RFC 4034, seção 6.2; RFC 5155, seção 5).
check-octet-folding = Só as letras de A a Z são convertidas
    .short = Só A–Z
    .rule = As letras de A a Z equivalem às de a a z. Nenhum outro par de octetos é equivalente (RFC 4343, seção 3).
check-class-ch = A regra vale na classe CH
    .short = CH
    .rule = Em todas as classes, os nomes coincidem em maiúsculas ou minúsculas (RFC 4343, seção 3.4).
check-coverage = Toda consulta planejada foi testada
    .rule = A aprovação cobre apenas as consultas que foram esclarecidas, em cada servidor pelo qual passam.
check-zone-file = O arquivo de zona é servido
    .rule = Os nomes do arquivo são testados como o servidor os tem. Nos dados TXT, as maiúsculas fazem parte dos dados (RFC 4343, seção 3).
check-stored-spelling = Grafias no arquivo de zona
    .rule = Um servidor pode manter qualquer grafia de um nome, mas nomes que só diferem em maiúsculas e minúsculas são um único nome (RFC 4343, seção 4.2).
check-answer-case = Maiúsculas nas respostas
    .rule = Fora da pergunta, uma resposta pode escrever um nome em maiúsculas ou minúsculas (RFC 4343, seção 4).
check-availability = O servidor pode ser testado
    .rule = Um servidor é avaliado por toda pergunta a que responde em alguma grafia.
check-delegation = Os servidores podem ser encontrados
    .rule = Os servidores são todos os endereços de todos os nomes NS que a zona pai ou a própria zona lista.
case-NAMESERVER08 = NAMESERVER08 do Zonemaster: a resposta repete exatamente uma pergunta com maiúsculas e minúsculas misturadas
case-NAMESERVER09 = NAMESERVER09 do Zonemaster: duas grafias mistas recebem a mesma resposta
case-RFC1034-3-1 = Teste do TAHI para a seção 3.1 da RFC 1034: um primeiro rótulo em maiúsculas recebe os mesmos endereços

## Findings: the echo

echo-example = Consultado sobre { $sent } ({ $type }), respondeu sobre { $returned }.
finding-echo-rewritten = O servidor altera as maiúsculas da pergunta ao responder. { echo-example } Isso ocorreu em { $wrong } de { $total } respostas.
    .title = A pergunta volta com outra grafia
    .cause = { $change ->
        [other] O servidor, ou um proxy ou firewall à frente dele, reescreve algumas letras da pergunta.
       *[lower] A resposta é montada a partir de uma cópia do nome em minúsculas: pela aplicação, por um cache, ou por um proxy ou firewall à frente dela.
    }
    .fix = Copie a pergunta da consulta para a resposta sem alterá-la, e converta para minúsculas apenas na busca. Se o servidor já faz isso, desative a inspeção de DNS nos equipamentos à frente dele.
finding-echo-rewritten-in-scope = O servidor altera as maiúsculas da pergunta, mas apenas { $scope ->
        [tcp] por TCP
        [udp] por UDP
        [referral] quando encaminha para outra zona
        [nxdomain] quando o nome não existe
        [negative] quando não tem registros a fornecer
        [positive] quando tem registros a fornecer
        [nodata] quando o nome não tem registros daquele tipo
        [no-edns] em consultas sem EDNS
        [edns] em consultas com EDNS
        [dnssec-ok] em consultas que pedem DNSSEC
        [feature] em consultas com { $feature }
       *[type] para o tipo { $type }
    }. { echo-example } Isso ocorreu em { $wrong } de { $total } respostas.
    .title = Alguns tipos de resposta alteram a grafia da pergunta
    .cause = Um trecho do código da aplicação, ou um proxy que trata apenas essas consultas, remonta a pergunta.
    .fix = Encontre o código ou o equipamento que trata essas consultas, e faça-o copiar a pergunta da consulta sem alterá-la.
finding-echo-rewritten-sometimes = O servidor alterou as maiúsculas da pergunta em { $wrong } de { $total } respostas, sem um padrão. { echo-example }
    .title = A pergunta às vezes volta com outra grafia
    .cause = As respostas não mostram o motivo. Se há várias máquinas atrás deste endereço, uma delas pode ser diferente.
    .fix = Teste separadamente cada máquina atrás deste endereço, e corrija a que reescreve a pergunta.
finding-echo-replayed = O servidor respondeu com a grafia de outra consulta. { echo-example } Isso ocorreu em { $wrong } de { $total } respostas.
    .title = Uma resposta traz a grafia de outra consulta
    .cause = { $sign ->
        [in-flight] Consultas a um mesmo nome que estão em andamento ao mesmo tempo são fundidas, e todas recebem a mesma resposta, só com o ID trocado. Algumas versões do dnsmasq fazem isso.
       *[cache] Um cache de pacotes reutiliza uma resposta inteira e troca apenas o ID.
    }
    .fix = { $sign ->
        [in-flight] Faça o servidor escrever em cada resposta a seção de pergunta da própria consulta, ou atualize-o. Nenhum ajuste do cache resolve.
       *[cache] Faça o cache escrever na resposta a pergunta de cada consulta, ou desative-o.
    }
finding-echo-rewritten-in-ch = Na classe CH, o servidor altera as maiúsculas da pergunta. { echo-example } Nenhuma consulta à sua zona usa essa classe.
    .title = A pergunta volta com outra grafia na classe CH
    .cause = A aplicação monta as respostas sobre si mesma, como a sua versão, em um trecho de código à parte.
    .fix = Faça esse trecho copiar a pergunta da consulta sem alterá-la.
finding-echo-missing = Consultado sobre { $sent } ({ $type }), o servidor respondeu sem pergunta alguma; assim, um resolvedor não sabe a qual consulta a resposta se refere.
    .title = A resposta não traz a pergunta
    .cause = A aplicação ou um proxy omite a seção de pergunta.
    .fix = Copie a pergunta da consulta para toda resposta.

## Findings: lookups

# Each follows "recebe".
symptom = { $symptom ->
        [silence] apenas silêncio
        [truncation] uma resposta truncada, e nenhuma resposta por TCP
        [unreadable] uma resposta ilegível
        [other-question] uma resposta a outra pergunta
        [error] o erro { $rcode }
        [no-name] “nome inexistente” (NXDOMAIN)
        [no-records] uma resposta vazia
        [not-authoritative] uma resposta não autoritativa
        [self-alias] um alias para si mesmo
        [fixed-data] outros registros, sempre os mesmos
        [wrong-referral] um encaminhamento para outros servidores
        [other-glue] um encaminhamento com glue ausente ou diferente
        [other-ds] um encaminhamento com registros DS ausentes ou diferentes
        [misordered-denial] um registro NSEC que aponta para trás e, por isso, nada prova
        [wrong-denial] uma prova de inexistência DNSSEC que não comprova a resposta
        [missing-denial] uma resposta negativa sem prova DNSSEC
        [bad-signature] uma assinatura DNSSEC inválida
        [missing-signature] uma resposta sem assinatura DNSSEC
        [expired] uma assinatura DNSSEC fora da validade
       *[other-data] outros registros
    }
difference = { $works } ({ $type }) recebe uma resposta correta, mas { $fails } recebe { symptom }.
same-name = { $made-up ->
        [name] Os dois nomes foram inventados para o teste, para que nenhum cache os tenha, e devem ter o mesmo tratamento.
        [type] Os dois são o mesmo nome. Para cada um foi pedido um tipo inventado para o teste, para que nenhum cache o tenha.
       *[none] Os dois são o mesmo nome.
    }
trials = A diferença se manteve em { $against } de { $pairs } repetições.{ $count ->
        [0] {""}
       *[other] {" "}Também afeta: { $others }.
    }
doubt = Isso se repetiu em { $against } de { $pairs } tentativas, o que não prova nem descarta uma falha.
detail-got = O primeiro recebeu { $usual }, e o segundo { $got }.
detail-trigger = { $trigger ->
        [anywhere] Uma maiúscula em qualquer parte do nome o provoca.
        [host] Só as maiúsculas antes do nome da zona o provocam.
        [zone] Só as maiúsculas no nome da zona o provocam.
        [label] Só as maiúsculas no rótulo “{ $place }” o provocam.
        [letter] Só o { $place } maiúsculo o provoca, por isso apenas algumas grafias são afetadas.
        [first-letter] Só uma maiúscula inicial o provoca, por isso metade das grafias é afetada.
        [sometimes] É intermitente, mesmo com uma só grafia.
       *[some] Apenas algumas grafias com maiúsculas são afetadas.
    }
detail-only = { $only ->
        [tcp] Só aparece por TCP, por isso só afeta respostas grandes demais para UDP.
        [udp] Só aparece por UDP.
        [no-edns] Só aparece em consultas sem EDNS, que os resolvedores só enviam a servidores que não o suportam.
        [edns] Só aparece em consultas com EDNS.
        [dnssec-ok] Só aparece em consultas que pedem DNSSEC.
        [feature] Só aparece em consultas com { $feature }, por isso só afeta os resolvedores que o enviam.
       *[type] Só aparece com o tipo { $type }.
    }
detail-fallback = O Unbound consulta então de novo os servidores da zona, e dá SERVFAIL porque as respostas não são todas iguais, como ocorre com um pool ou um DNAME.
detail-rescue = { $rescue ->
        [retry] O resolvedor tenta então outro endereço, e os que estão corretos ({ $sound }) salvam a consulta.
        [nameservers] As zonas que dependem desta têm outros servidores de nomes cujos nomes são resolvidos, e eles salvam a consulta.
       *[luck] Uma consulta que chega a um dos endereços corretos da zona ({ $sound }) funciona, por isso a falha parece intermitente.
    }
other-nameservers = São os nomes de alguns servidores de nomes de { $zone }. Os resolvedores ainda encontram os demais.
finding-lookup-differs = { difference } { same-name } { trials }
    .title = A resposta depende das maiúsculas do nome
    .cause = { $trigger ->
        [letter] A aplicação deixa de fora a letra { $place } ao converter para minúsculas.
       *[other] A aplicação compara os nomes letra por letra, em uma consulta ao banco de dados, uma tabela ou uma regra.
    }
    .fix = Converta as letras de A a Z do nome para minúsculas antes de cada busca, e deixe a pergunta na resposta como ela chegou.
finding-lookup-blocked = { difference } { same-name } { trials }
    .title = Nomes com maiúsculas são recusados ou descartados
    .cause = { $trigger ->
        [letter] A aplicação deixa de fora a letra { $place } ao converter para minúsculas.
       *[other] { $symptom ->
            [silence] A aplicação descarta um nome que não encontra letra por letra, ou um filtro contra flood toma a mistura de maiúsculas por um ataque.
            [truncation] Um filtro contra flood desvia a mistura de maiúsculas para TCP, ou elas impedem a compressão de nomes e deixam a resposta grande demais. Por TCP, depois, não vem resposta.
           *[error] A aplicação compara o nome da zona ou do host letra por letra, e rejeita o que não encontra. Mais raramente, um filtro à frente dela rejeita a mistura de maiúsculas.
        }
    }
    .fix = { $symptom ->
        [truncation] Responda por TCP na porta 53, e trate todas as grafias da mesma forma por UDP.
       *[other] Faça a aplicação converter de A a Z para minúsculas antes de comparar qualquer nome. Se ela já faz isso, deixe as consultas com maiúsculas passarem por todos os filtros à frente dela.
    }
finding-lookup-as-stored = { difference } O nome só funciona como foi armazenado, por isso quase nenhum resolvedor o encontra. { trials }
    .title = Um nome só funciona com as maiúsculas com que foi armazenado
    .cause = O registro foi salvo com maiúsculas, e a aplicação compara os nomes letra por letra.
    .fix = Como paliativo, salve o nome em minúsculas. Depois, faça o servidor converter para minúsculas os dois lados de cada comparação.
finding-lookup-lower-fails = { $fails } ({ $type }) recebe { symptom }, mas { $works } não. { same-name } { trials }
    .title = A grafia em minúsculas recebe menos que as outras
    .cause = Uma regra ou entrada só reconhece o nome em minúsculas, e as outras grafias escapam dela. As respostas não mostram qual é a pretendida.
    .fix = Encontre o que reconhece o nome, como uma lista de bloqueio ou uma entrada local, e faça-o converter antes as letras de A a Z para minúsculas.
finding-lookup-self-alias = { difference } Um resolvedor que guarda esse alias não consegue mais resolver o nome. { trials }
    .title = Um nome com maiúsculas vira alias de si mesmo
    .cause = A aplicação encontra o nome em minúsculas, vê que ele difere do nome consultado e o toma pelo destino de um alias.
    .fix = Compare os dois nomes sem distinguir maiúsculas de minúsculas antes de responder com um CNAME.
finding-lookup-pool-default = { $works } ({ $type }) recebe membros de um pool, mas { $fails } recebe sempre os mesmos registros, que nunca vieram desse pool. { trials }
    .title = Nomes com maiúsculas não encontram o pool e recebem uma resposta padrão
    .cause = O balanceador compara o nome do pool letra por letra e, quando não o encontra, recorre a uma resposta padrão.
    .fix = Faça o balanceador converter as letras de A a Z para minúsculas antes de procurar o pool.
finding-referral-differs = { $works } ({ $type }) é encaminhado aos seus próprios servidores, mas { $fails } recebe { symptom }. { same-name } { trials }
    .title = O encaminhamento depende das maiúsculas do nome
    .cause = A aplicação compara os nomes letra por letra ao procurar uma delegação ou os registros que a acompanham.
    .fix = Converta as letras de A a Z do nome para minúsculas antes de procurar a delegação, o glue e os registros DS.
finding-other-question = Consultado sobre { $asked }, o servidor responde sobre { $answered }, e faz o mesmo em toda grafia. Não é uma falha de maiúsculas, mas os resolvedores ignoram uma resposta assim.
    .title = Algumas respostas são para outra pergunta
    .fix = Se uma regra reescreve o nome, faça-a restaurar a pergunta na resposta. No CoreDNS, acrescente uma regra answer ao rewrite.
finding-lookup-sticky-pool = { $works } e { $fails } ({ $type }) recebem sempre, cada um, os seus próprios registros. Isso é inofensivo se todos levam ao mesmo serviço, o que o dnscase não tem como saber.
    .title = Cada grafia recebe o seu próprio membro de um pool
    .cause = Um balanceador de carga escolhe a resposta pelo hash do nome tal como foi escrito.
    .fix = Confira se todas as respostas funcionam. Melhor ainda: calcule o hash do nome em minúsculas.
finding-lookup-repeats-name = Os registros de { $works } ({ $type }) repetem o nome como foi consultado, por isso { $fails } recebe outros dados. É inofensivo, a menos que um cliente compare os dados letra por letra.
    .title = Um registro repete a grafia da consulta
    .cause = A aplicação monta o registro a partir do nome da consulta.
    .fix = Se os clientes comparam os dados, monte-os a partir do nome em minúsculas.
finding-lookup-unsettled = { difference } { doubt }
    .title = Não foi possível esclarecer uma diferença entre grafias
    .cause = Perda de pacotes, limitação de taxa ou respostas que mudam podem explicá-la. Uma falha intermitente também.
    .fix = Verifique de novo mais tarde. Se a mesma diferença reaparecer, envie este relatório a quem opera o servidor.
finding-lookup-uncompared = Em { $missed } de { $total } perguntas, chegaram respostas insuficientes para comparar as grafias.
    .title = Respostas insuficientes para comparar
    .cause = Muita perda de pacotes, ou limitação de taxa rigorosa.
    .fix = Verifique de novo mais tarde, ou com uma taxa menor.

## Findings: DNSSEC

finding-dnssec-differs = { difference } Os resolvedores que validam rejeitarão essa resposta. { trials }
    .title = O DNSSEC falha em algumas grafias
    .cause = O assinador trabalha à medida que as consultas chegam, e assina, calcula o hash ou ordena o nome tal como foi consultado.
    .fix = Faça o assinador converter todo nome para minúsculas antes de assinar, calcular o hash ou procurar uma prova de inexistência. Depois, esvazie qualquer cache à frente dele.
finding-dnssec-misordered = { difference } Os resolvedores que validam rejeitarão essa resposta. { trials }
    .title = A cadeia NSEC está ordenada pela grafia dos nomes
    .cause = O assinador ordena os nomes com as suas maiúsculas, que vêm antes de todas as minúsculas. O DNSSEC os ordena em minúsculas.
    .fix = Faça o assinador converter os nomes para minúsculas antes de ordená-los, e assine a zona de novo. Como paliativo, salve todos os nomes em minúsculas.
finding-dnssec-unsettled = { difference } { doubt }
    .title = Não foi possível esclarecer uma diferença de DNSSEC entre grafias
    .cause = Uma troca de chaves durante a verificação pode explicá-la. Um assinador defeituoso entre vários também.
    .fix = Verifique de novo mais tarde. Se a mesma diferença reaparecer, envie este relatório a quem opera o servidor.
finding-dnssec-first-spelling = Os nomes consultados primeiro com maiúsculas ({ $flawed }) tiveram assinaturas inválidas em toda grafia. Os consultados primeiro em minúsculas ({ $valid }) tiveram assinaturas válidas. Pode ser acaso.
    .title = As assinaturas parecem seguir a primeira grafia consultada
    .cause = Um assinador que assina o nome tal como foi consultado, atrás de um cache que entrega o resultado a todos.
    .fix = Esvazie o cache, consulte um nome com maiúsculas e valide a resposta. Se falhar, faça o assinador converter os nomes para minúsculas.
finding-dnssec-bogus-everywhere = Em toda grafia, { $fails } ({ $type }) recebe { symptom }. Não é uma falha de maiúsculas, mas os resolvedores que validam podem rejeitar essa resposta.
    .title = O DNSSEC está com defeito em toda grafia
    .fix = Verifique a assinatura da zona com uma ferramenta de DNSSEC, como o DNSViz.
finding-dnssec-unsupported = A zona é assinada com o algoritmo { $algorithm }, que o dnscase não sabe validar. Ele comparou apenas se as assinaturas e as provas de inexistência estão presentes e correspondem ao nome.
    .title = O algoritmo de DNSSEC não é suportado
finding-dnssec-unverifiable = Algumas assinaturas ou provas de inexistência (algoritmo { $algorithm }) não foram validadas. Elas usam chaves de outra zona ou uma chave incomum, ou exigem mais cálculo do que o dnscase faz.
    .title = Alguns registros DNSSEC não foram validados

## Findings: the rest of RFC 4343

finding-folds-other-octets = O servidor responde por { $twin } como se fosse { $name }. Eles diferem em um caractere que não é letra, portanto são nomes diferentes. As consultas comuns continuam funcionando.
    .title = Caracteres que não são letras também são convertidos
    .cause = A aplicação converte para minúsculas mudando um bit de cada octeto, ou pelas regras de um locale.
    .fix = Converta apenas os octetos de A a Z.
finding-class-ch-differs = Na classe CH, { difference } Nenhuma consulta à sua zona usa essa classe.
    .title = As maiúsculas fazem diferença na classe CH
    .cause = A aplicação compara os seus nomes embutidos letra por letra.
    .fix = Compare esses nomes sem distinguir maiúsculas de minúsculas.
case-style = { $style ->
        [query] como na consulta
        [zone] como a zona os armazena
        [cache] como um cache os guardou, de quem consultou primeiro
       *[lower] em minúsculas
    }
finding-answer-case = As respostas escrevem os nomes { case-style }. Isso é permitido.
    .title = Como as respostas escrevem os nomes
finding-wildcard-case = Um curinga responde por nomes desconhecidos, e os escreve { case-style }. Isso é permitido.
    .title = Como as respostas de curinga escrevem os nomes
finding-stored-rrset-incomplete = O arquivo escreve { $name } de várias formas, com { $stored } registros { $type } ao todo. O servidor fornece { $served }.
    .title = Registros com grafias diferentes não são servidos juntos
    .cause = O servidor trata cada grafia como um nome à parte, ou a zona mudou desde que o arquivo foi salvo.
    .fix = Escreva o nome de uma só forma em toda a zona, recarregue-a e verifique de novo.
finding-stored-not-served = O servidor não tem estes nomes do arquivo em nenhuma grafia, por isso eles nada dizem sobre maiúsculas: { $lookups } ({ $count } ao todo).
    .title = Nomes do arquivo de zona não são servidos
    .cause = { $sign ->
        [no-final-dot] Falta o ponto final em um nome completo do arquivo, e por isso o nome da zona é acrescentado a ele outra vez: { $example }.
       *[none] O arquivo é de outra zona ou tem outra origem, ou a zona mudou desde que ele foi salvo.
    }
    .fix = { $sign ->
        [no-final-dot] Termine cada nome completo do arquivo com um ponto, e verifique de novo.
       *[none] Exporte a zona outra vez, confirme que a origem está certa, e verifique de novo.
    }
finding-stored-text-recased = O arquivo tem maiúsculas nos dados TXT de { $name }. O servidor fornece o mesmo texto com as maiúsculas alteradas, o que inutiliza chaves e tokens.
    .title = Os dados TXT perdem as maiúsculas
    .cause = A aplicação, ou a ferramenta que carregou a zona, altera as maiúsculas dos dados como faz com as dos nomes.
    .fix = Mantenha os dados TXT exatamente como foram fornecidos, e recarregue o registro.
finding-stored-spellings = Nomes do arquivo com maiúsculas que voltaram como armazenados: { $count } de { $total }. Mantidos: { $kept }. Não vistos: { $unseen }. As duas coisas são permitidas.
    .title = Quais grafias armazenadas o servidor manteve

## Findings: servers that were not judged

finding-family-off = O { $family } estava desativado nesta verificação.
    .title = Não testado: família de endereços desativada
finding-no-route = A máquina que envia as consultas não tem rota { $family } para este endereço. Isso nada diz sobre o servidor.
    .title = Não testado: sem rota
    .fix = Verifique de uma máquina ou por um relay que tenha essa rota.
finding-forbidden = O relay não envia para este endereço, porque ele é privado ou reservado, ou não está na porta 53.
    .title = Não testado: endereço privado
    .fix = Para testar uma zona interna, hospede o seu próprio relay dentro dessa rede: dnscase serve --allow REDE.
finding-opted-out = O responsável por esta rede pediu que o relay não a consulte.
    .title = Não testado: a rede pediu para ser excluída
    .fix = Se o servidor é seu, verifique-o com o comando dnscase ou por um relay próprio.
finding-recursion-forbidden = Talvez o servidor só responda a consultas que pedem recursão (RD), como faz um forwarder ou um resolvedor. O relay só as envia às suas próprias redes, por isso nada pôde ser avaliado.
    .title = Não testado: o relay não pede recursão aqui
    .fix = Verifique com o comando dnscase, ou hospede um relay que inclua o servidor: dnscase serve --allow REDE.
finding-server-down = O servidor não respondeu por UDP em nenhuma grafia, por isso não se sabe como ele trata maiúsculas e minúsculas.
    .title = O servidor não responde
    .cause = Ele está fora do ar, ou um firewall bloqueia a porta 53.
    .fix = Restabeleça o servidor, ou remova-o dos registros NS da zona e da delegação.
finding-server-stopped = O servidor estava respondendo e então parou. A última consulta que ele respondeu foi { $answered }, e a seguinte foi { $asked }. O que ficou em aberto não conta como aprovado.
    .title = O servidor parou de responder durante a verificação
    .cause = Ele pode ter caído com uma dessas consultas, ou um filtro pode ter bloqueado este cliente.
    .fix = Veja se o servidor ainda está no ar e leia o log. Se ele caiu, envie essas duas consultas aos autores.
finding-server-lame = O servidor está no ar, mas não responde a nenhuma pergunta sobre esta zona ({ $reply }), em nenhuma grafia. Não se sabe como ele trata maiúsculas e minúsculas.
    .title = O servidor não serve esta zona
    .cause = A zona não está carregada nele, ou a delegação está desatualizada.
    .fix = Carregue a zona neste servidor, ou remova-o dos registros NS e da delegação.
finding-server-unreadable = As respostas do servidor vêm malformadas ou truncadas em toda grafia, por isso não podem ser comparadas.
    .title = As respostas do servidor são ilegíveis
    .cause = Software defeituoso, ou um equipamento que danifica pacotes DNS.
    .fix = Mostre os bytes da resposta a quem opera o servidor.
finding-server-other-question = Consultado sobre { $asked }, o servidor responde sobre { $answered }, e faz o mesmo em toda grafia. Os resolvedores ignoram uma resposta assim, e as grafias não podem ser comparadas.
    .title = O servidor responde a outra pergunta
    .cause = Uma regra reescreve o nome na consulta, e nada o restaura na resposta.
    .fix = Faça a regra restaurar a pergunta. No CoreDNS, acrescente uma regra answer ao rewrite.
finding-unfinished = A verificação parou antes do fim, ou falta parte das suas evidências. O que não foi testado não conta como aprovado.
    .title = Teste incompleto
    .fix = Execute a verificação de novo.
finding-intercepted = { $sign ->
        [respelled] Até a resposta de um servidor raiz voltou com a pergunta em outra grafia
       *[recursive] Um resolvedor respondeu, qualquer que fosse o endereço consultado
    }. Algo nesta rede intercepta o DNS, por isso a falha não é atribuída a nenhum servidor de nomes.
    .title = Esta rede intercepta o DNS
    .cause = Um roteador, firewall ou VPN captura a porta 53.
    .fix = Verifique de outra rede, ou envie as consultas por um relay com --relay URL.
finding-family-silent = Nenhum endereço { $family } respondeu, nem mesmo os dos servidores raiz. A rede de onde saíram as consultas não transporta { $family }, e esses endereços foram ignorados. Isso nada diz sobre eles.
    .title = O { $family } não funciona nesta rede
    .fix = Para testar esses endereços, verifique de uma rede ou por um relay onde o { $family } funcione.
finding-network-loss = Consultas a servidores sem relação entre si se perderam ao mesmo tempo ({ $lost } ao todo), e foram respondidas quando reenviadas mais devagar. A perda não é atribuída a nenhum servidor.
    .title = Esta rede limita a taxa de consultas de saída
finding-discovery-stuck = Nenhum servidor da zona “{ $zone }” deu uma resposta utilizável, por isso os servidores de nomes não foram encontrados.
    .title = Os servidores de nomes não foram encontrados
    .cause = Esses servidores estão fora do ar ou mal configurados, ou esta rede bloqueia a porta 53.
    .fix = Verifique de novo mais tarde, use um relay, ou informe você mesmo os servidores de nomes.
finding-discovery-unfinished = A verificação parou, ou as suas evidências terminam, antes de todos os servidores de nomes serem encontrados.
    .title = Pode haver mais servidores de nomes
    .fix = Execute a verificação de novo.
finding-discovery-cut-short = A zona tem mais servidores de nomes, ou cadeias de encaminhamento mais longas, do que o dnscase segue.
    .title = Nem todos os servidores de nomes foram encontrados
    .fix = Informe você mesmo os servidores de nomes restantes, e verifique de novo.
finding-no-servers = Nenhum dos servidores de nomes da zona tem endereço.
    .title = Não há servidor para testar
    .fix = Dê registros de endereço aos nomes NS, ou corrija a delegação.
finding-ns-unresolved = Nenhum endereço foi encontrado para o servidor de nomes { $name }, por isso ele não foi testado.
    .title = Um servidor de nomes não tem endereço

## Findings: lookups that were not tested

finding-lookups-unsettled = Chegaram respostas insuficientes para comparar as grafias destas consultas, por isso elas não contam como aprovadas: { $lookups } ({ $count } ao todo).
    .title = Não foi possível esclarecer algumas consultas
    .cause = Muita perda de pacotes, limitação de taxa rigorosa, ou um servidor que parou de responder.
    .fix = Verifique de novo mais tarde, ou com uma taxa menor.
finding-limit-reached = { $limit ->
        [check-queries] A verificação tinha esgotado seu orçamento de consultas
        [address-queries] Este endereço já tinha recebido o máximo de consultas por endereço
       *[time] O tempo de espera previsto para um endereço tinha se esgotado
    }, por isso estas consultas não foram esclarecidas aqui e não contam como aprovadas: { $lookups } ({ $count } ao todo).
    .title = Um limite deixou consultas sem teste
    .fix = { $limit ->
        [check-queries] Verifique esses nomes separadamente.
       *[address] O servidor perde consultas ou limita sua taxa. Verifique de novo mais tarde, ou com menos nomes.
    }
finding-zones-sampled = Estas zonas apenas encaminham os resolvedores adiante, por isso foram consultadas em uma amostra de seus endereços, sorteada a cada verificação: { $zones }.
    .title = As zonas de topo foram testadas por amostragem
finding-zones-screened = Estas zonas contêm apenas nomes de servidores de nomes: { $zones } ({ $count } ao todo). Cada um de seus endereços foi consultado sobre um desses nomes, e cada nome em pelo menos dois endereços.
    .title = As zonas dos nomes dos servidores tiveram um teste leve
finding-path-cut-short = { $end ->
        [alias-limit] Há mais aliases em sequência do que o dnscase ou um resolvedor aceita
        [target-limit] Um alias tem mais destinos, ou um serviço tem mais hosts, do que o dnscase segue
        [zone-limit] As consultas precisam de mais zonas do que o dnscase visita em uma verificação
        [query-limit] Seriam necessárias mais perguntas do que o dnscase envia ao servidor de um terceiro
       *[unreached] Nenhum servidor disse por onde continuar
    }. Estas consultas não foram testadas até o fim: { $lookups } ({ $count } ao todo).
    .title = Algumas consultas não foram seguidas até o fim
    .fix = { $end ->
        [unreached] Verifique de novo mais tarde. Se o caminho parar na mesma zona, os servidores dela estão fora do ar ou não a servem.
       *[limit] Verifique separadamente o último nome de cada caminho.
    }
finding-path-untested-zone = Nenhum endereço de { $zone } pôde ser consultado, por isso as consultas que dependem dessa zona não foram testadas nela.
    .title = Uma zona do caminho não foi testada
    .fix = Verifique de uma máquina ou por um relay que alcance os servidores dela.
finding-alias-dangles = Estas consultas seguem um alias para um nome que não existe: { $lookups }. Isso nada tem a ver com maiúsculas.
    .title = Um alias não leva a lugar nenhum
    .fix = Remova o alias ou corrija o seu destino. Quem conseguir registrar o destino pode se apoderar do nome.
finding-alias-loops = Estas consultas seguem aliases que apontam uns para os outros: { $lookups }. Isso nada tem a ver com maiúsculas.
    .title = Os aliases formam um ciclo
    .fix = Dê a um dos nomes registros próprios no lugar do alias.
