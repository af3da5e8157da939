## Checks

check-question-echo = A seção Question volta como foi enviada
    .short = Eco
    .rule = A resposta deve repetir a seção Question octeto por octeto. Caso contrário, os resolvedores que misturam maiúsculas e minúsculas aleatoriamente a consideram forjada (RFC 5452, seção 9.1; NAMESERVER08).
check-lookup = As maiúsculas não mudam a resposta
    .short = Consulta
    .rule = Os nomes são comparados sem distinguir maiúsculas de minúsculas (RFC 1034, seção 3.1; RFC 4343, seção 3).
check-dnssec = O DNSSEC é válido com e sem maiúsculas
    .short = DNSSEC
    .rule = O DNSSEC calcula assinaturas e hashes sobre o nome em minúsculas, de modo que a mesma prova vale com e sem maiúsculas (RFC 4034, seção 6.2; RFC 5155, seção 5).
check-octet-folding = Só as letras A–Z equivalem às suas minúsculas
    .short = Só A–Z
    .rule = As letras A–Z equivalem a a–z. Nenhum outro par de octetos é equivalente (RFC 4343, seção 3).
check-class-ch = A regra vale na classe CH
    .short = CH
    .rule = Em todas as classes, os nomes são comparados sem distinguir maiúsculas de minúsculas (RFC 4343, seção 3.4).
check-coverage = Todas as consultas previstas foram testadas
    .rule = A aprovação cobre apenas as consultas que tiveram resultado conclusivo em todos os servidores pelos quais passam.
check-zone-file = O servidor publica o conteúdo do arquivo de zona
    .rule = Os nomes do arquivo são testados como estão no servidor. Nos dados TXT, as maiúsculas fazem parte dos dados (RFC 4343, seção 3).
check-stored-spelling = Maiúsculas no arquivo de zona
    .rule = Um servidor pode armazenar um nome com ou sem maiúsculas, mas nomes que só diferem nisso são o mesmo nome (RFC 4343, seção 4.2).
check-answer-case = Maiúsculas nas respostas
    .rule = Fora da seção Question, os nomes de uma resposta podem vir em maiúsculas ou minúsculas (RFC 4343, seção 4).
check-availability = O servidor pode ser testado
    .rule = Na avaliação de um servidor, conta qualquer consulta que ele responda, com ou sem maiúsculas.
check-delegation = Os servidores podem ser encontrados
    .rule = Os servidores são todos os endereços de todos os nomes NS que a zona pai ou a própria zona lista.
case-NAMESERVER08 = NAMESERVER08 do Zonemaster: a resposta preserva a mistura de maiúsculas e minúsculas da consulta
case-NAMESERVER09 = NAMESERVER09 do Zonemaster: duas combinações de maiúsculas e minúsculas recebem a mesma resposta
case-RFC1034-3-1 = Teste do TAHI para a seção 3.1 da RFC 1034: o nome com o primeiro rótulo em maiúsculas recebe os mesmos endereços

## Findings: the echo

echo-example = A consulta foi por { $sent } ({ $type }), e a resposta trouxe { $returned }.
finding-echo-rewritten = O servidor altera as maiúsculas da seção Question ao responder. { echo-example } Isso ocorreu em { $wrong } de { $total } respostas.
    .title = O servidor altera as maiúsculas do nome ao responder
    .cause = { $change ->
        [other] O servidor, ou um proxy ou firewall à frente dele, reescreve algumas letras da seção Question.
       *[lower] A resposta é montada a partir de uma cópia do nome em minúsculas: pela aplicação, por um cache, ou por um proxy ou firewall à frente dela.
    }
    .fix = Copie a seção Question da consulta para a resposta sem alterá-la, e use uma cópia em minúsculas apenas na busca. Se o servidor já faz isso, desative a inspeção de DNS nos equipamentos à frente dele.
finding-echo-rewritten-in-scope = O servidor altera as maiúsculas da seção Question, mas apenas { $scope ->
        [tcp] por TCP
        [udp] por UDP
        [answered] quando dá uma resposta completa, e não quando retorna um erro ou a trunca
        [unanswered] quando retorna um erro ou trunca a resposta
        [referral] nas referências (referrals) a outra zona
        [nxdomain] quando o nome não existe
        [negative] quando não tem registros a retornar
        [positive] quando tem registros a retornar
        [nodata] quando o nome não tem registros daquele tipo
        [no-edns] em consultas sem EDNS
        [edns] em consultas com EDNS
        [dnssec-ok] em consultas que pedem DNSSEC
        [feature] em consultas com { $feature }
       *[type] para o tipo { $type }
    }. { echo-example } Isso ocorreu em { $wrong } de { $total } respostas.
    .title = Alguns tipos de resposta alteram as maiúsculas do nome
    .cause = Um trecho do código da aplicação, ou um proxy que trata apenas essas consultas, remonta a seção Question.
    .fix = Encontre o código ou o equipamento que trata essas consultas, e faça-o copiar a seção Question da consulta sem alterá-la.
finding-echo-rewritten-sometimes = O servidor alterou as maiúsculas da seção Question em { $wrong } de { $total } respostas, sem padrão aparente. { echo-example }
    .title = Às vezes o servidor altera as maiúsculas do nome
    .cause = As respostas não mostram o motivo. Se há várias máquinas atrás deste endereço, uma delas pode estar se comportando de outra forma.
    .fix = Teste separadamente cada máquina atrás deste endereço, e corrija a que reescreve a seção Question.
finding-echo-replayed = O servidor respondeu com as maiúsculas de outra consulta ao mesmo nome. { echo-example } Isso ocorreu em { $wrong } de { $total } respostas.
    .title = Uma resposta traz as maiúsculas de outra consulta
    .cause = { $sign ->
        [in-flight] Consultas simultâneas a um mesmo nome são agrupadas, e todas recebem a mesma resposta, só com o ID trocado. Algumas versões do dnsmasq fazem isso.
       *[cache] Um cache de pacotes reutiliza uma resposta inteira e troca apenas o ID.
    }
    .fix = { $sign ->
        [in-flight] Faça o servidor escrever em cada resposta a seção Question da própria consulta, ou atualize-o. Nenhum ajuste do cache resolve.
       *[cache] Faça o cache escrever na resposta a seção Question de cada consulta, ou desative-o.
    }
finding-echo-rewritten-in-ch = Na classe CH, o servidor altera as maiúsculas da seção Question. { echo-example } Nenhuma consulta à sua zona usa essa classe.
    .title = As respostas da classe CH alteram as maiúsculas do nome
    .cause = A aplicação monta as respostas sobre si mesma, como a sua versão, em um trecho de código à parte.
    .fix = Faça esse trecho copiar a seção Question da consulta sem alterá-la.
finding-echo-missing = Na consulta por { $sent } ({ $type }), o servidor respondeu sem a seção Question, por isso um resolvedor não tem como saber a qual consulta a resposta se refere.
    .title = A resposta não traz a seção Question
    .cause = A aplicação ou um proxy omite a seção Question.
    .fix = Copie a seção Question da consulta para todas as respostas.

## Findings: lookups

# Each follows "recebe".
symptom = { $symptom ->
        [silence] um timeout (sem resposta)
        [truncation] uma resposta truncada, e nenhuma resposta por TCP
        [unreadable] uma resposta ilegível
        [other-question] uma resposta com outra seção Question
        [error] o erro { $rcode }
        [no-name] “nome inexistente” (NXDOMAIN)
        [no-records] uma resposta vazia
        [not-authoritative] uma resposta não autoritativa
        [self-alias] um alias para si mesmo
        [fixed-data] outros registros, sempre os mesmos
        [wrong-referral] uma referência (referral) para outros servidores
        [other-glue] uma referência (referral) com glue ausente ou diferente
        [other-ds] uma referência (referral) com registros DS ausentes ou diferentes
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
        [name] Os dois nomes foram inventados para o teste, para que não estejam em nenhum cache, e deveriam dar o mesmo resultado.
        [type] Os dois são o mesmo nome. Para cada um foi pedido um tipo inventado para o teste, para que a resposta não esteja em nenhum cache.
       *[none] Os dois são o mesmo nome.
    }
trials = A diferença se reproduziu em { $against } de { $pairs } repetições.{ $count ->
        [0] {""}
       *[other] {" "}Também afeta: { $others }.
    }
doubt = A diferença se reproduziu em { $against } de { $pairs } repetições, o que não basta para confirmar nem para descartar uma falha.
detail-got = O primeiro recebeu { $usual }, e o segundo { $got }.
detail-uncleared = Antes disso, { $uncleared } respostas o mostraram, todas a nomes com maiúsculas. Depois algumas repetições se perderam, talvez na máquina que deu essas respostas, por isso as demais não descartam nada.
detail-machines = Consultadas sobre seu nome (NSID), as máquinas que o mostraram informaram: { $machines }.
detail-trigger = { $trigger ->
        [anywhere] Basta uma maiúscula em qualquer parte do nome para provocar a falha.
        [host] Só as maiúsculas antes do nome da zona provocam a falha.
        [zone] Só as maiúsculas no nome da zona provocam a falha.
        [label] Só as maiúsculas no rótulo “{ $place }” provocam a falha.
        [letter] Só o { $place } maiúsculo provoca a falha, por isso apenas algumas combinações de maiúsculas são afetadas.
        [first-letter] Só uma maiúscula inicial provoca a falha, por isso metade das combinações de maiúsculas é afetada.
        [sometimes] A falha é intermitente, até com a mesma combinação de maiúsculas.
       *[some] Apenas algumas combinações de maiúsculas são afetadas.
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
detail-fallback = O Unbound então volta a consultar os servidores da zona, e retorna SERVFAIL porque as respostas não são todas iguais, como ocorre com um pool ou um DNAME.
detail-rescue = { $rescue ->
        [retry] O resolvedor tenta então outro endereço, e os que estão corretos ({ $sound }) respondem à consulta.
        [nameservers] As zonas que dependem desta têm outros servidores cujos nomes são resolvidos, por isso as consultas continuam funcionando.
       *[luck] Uma consulta que chega a um dos endereços corretos da zona ({ $sound }) funciona, por isso a falha parece intermitente.
    }
detail-alone = Nenhum outro servidor respondeu desde então, por isso pode ter sido a rede de onde saíram as consultas que falhou.
other-nameservers = São os nomes de alguns servidores de nomes de { $zone }. Os resolvedores ainda encontram os demais.
finding-lookup-differs = { difference } { same-name } { trials }
    .title = A resposta depende das maiúsculas do nome
    .cause = { $trigger ->
        [letter] A aplicação não converte a letra { $place } para minúscula.
       *[other] A aplicação distingue maiúsculas de minúsculas ao comparar os nomes, em uma consulta ao banco de dados, uma tabela ou uma regra.
    }
    .fix = Converta o nome para minúsculas (apenas A–Z) antes de cada busca, e devolva a seção Question como ela chegou.
finding-lookup-blocked = { difference } { same-name } { trials }
    .title = Nomes com maiúsculas são recusados ou descartados
    .cause = { $trigger ->
        [letter] A aplicação não converte a letra { $place } para minúscula.
       *[other] { $symptom ->
            [silence] A aplicação descarta a consulta quando o nome não coincide exatamente, ou um filtro anti-DDoS confunde a mistura de maiúsculas com um ataque.
            [truncation] Um filtro anti-DDoS força o uso de TCP nas consultas com maiúsculas, ou as maiúsculas impedem a compressão de nomes e deixam a resposta grande demais. Em seguida, o servidor não responde por TCP.
           *[error] A aplicação distingue maiúsculas de minúsculas no nome da zona ou do host, e rejeita o que não encontra. Mais raramente, um filtro à frente dela rejeita a mistura de maiúsculas.
        }
    }
    .fix = { $symptom ->
        [truncation] Responda por TCP na porta 53, e trate da mesma forma, por UDP, os nomes com e sem maiúsculas.
       *[other] Faça a aplicação converter cada nome para minúsculas (apenas A–Z) antes de compará-lo. Se ela já faz isso, libere as consultas com maiúsculas em todos os filtros à frente dela.
    }
finding-lookup-as-stored = { difference } O nome só funciona como foi armazenado, por isso quase nenhum resolvedor o encontra. { trials }
    .title = Um nome só funciona com as maiúsculas com que foi armazenado
    .cause = O registro foi salvo com maiúsculas, e a aplicação distingue maiúsculas de minúsculas ao comparar os nomes.
    .fix = Como paliativo, salve o nome em minúsculas. Depois, faça o servidor ignorar as maiúsculas dos dois nomes em cada comparação.
finding-lookup-lower-fails = { $fails } ({ $type }) recebe { symptom }, mas { $works } não. { same-name } { trials }
    .title = O nome funciona com maiúsculas, mas não em minúsculas
    .cause = Uma regra ou entrada só se aplica ao nome em minúsculas, e com maiúsculas ele escapa dela. As respostas não permitem saber qual é o comportamento desejado.
    .fix = Encontre a regra que se aplica ao nome, como uma lista de bloqueio ou uma entrada local, e faça com que ela primeiro o converta para minúsculas.
finding-lookup-self-alias = { difference } Um resolvedor que guarda esse alias em cache não consegue mais resolver o nome. { trials }
    .title = Um nome com maiúsculas vira alias de si mesmo
    .cause = A aplicação encontra o nome em minúsculas, vê que ele difere do nome consultado e o interpreta como destino de um alias.
    .fix = Compare os dois nomes sem distinguir maiúsculas de minúsculas antes de responder com um CNAME.
finding-lookup-pool-default = { $works } ({ $type }) recebe membros de um pool, mas { $fails } recebe sempre os mesmos registros, que nunca vieram desse pool. { trials }
    .title = Nomes com maiúsculas recebem uma resposta padrão em vez da resposta do pool
    .cause = O balanceador distingue maiúsculas de minúsculas no nome do pool e, quando não o encontra, recorre a uma resposta padrão.
    .fix = Faça o balanceador converter o nome para minúsculas antes de procurar o pool.
finding-referral-differs = { $works } ({ $type }) recebe uma referência (referral) aos seus próprios servidores, mas { $fails } recebe { symptom }. { same-name } { trials }
    .title = A referência (referral) depende das maiúsculas do nome
    .cause = A aplicação distingue maiúsculas de minúsculas ao procurar uma delegação ou os registros que a acompanham.
    .fix = Converta o nome para minúsculas antes de procurar a delegação, o glue e os registros DS.
finding-other-question = Na consulta por { $asked }, com ou sem maiúsculas, o servidor devolve { $answered } na seção Question. Isso não tem relação com maiúsculas, mas os resolvedores ignoram uma resposta assim.
    .title = Algumas respostas não correspondem à consulta
    .fix = Se uma regra reescreve o nome, faça-a restaurar a seção Question na resposta. No CoreDNS, acrescente uma regra answer ao rewrite.
finding-lookup-sticky-pool = { $works } e { $fails } ({ $type }) recebem sempre, cada um, os seus próprios registros. Isso é inofensivo se todos levam ao mesmo serviço, o que o dnscase não tem como saber.
    .title = As maiúsculas do nome determinam qual membro do pool é retornado
    .cause = Um balanceador de carga escolhe a resposta pelo hash do nome, sem convertê-lo para minúsculas.
    .fix = Confira se todas as respostas funcionam. Melhor ainda: calcule o hash do nome em minúsculas.
finding-lookup-repeats-name = Os registros de { $works } ({ $type }) repetem o nome como foi consultado, por isso { $fails } recebe outros dados. É inofensivo, a menos que um cliente distinga maiúsculas de minúsculas ao comparar os dados.
    .title = Um registro repete as maiúsculas da consulta
    .cause = A aplicação monta o registro a partir do nome da consulta.
    .fix = Se os clientes comparam os dados, monte-os a partir do nome em minúsculas.
finding-lookup-unsettled = { difference } { doubt }
    .title = As maiúsculas talvez mudem a resposta, mas isso não foi comprovado
    .cause = A causa pode ser perda de pacotes, rate limiting ou respostas que variam. Também pode ser uma falha intermitente.
    .fix = Verifique de novo mais tarde. Se a mesma diferença reaparecer, envie este relatório a quem opera o servidor.
finding-lookup-uncompared = Em { $missed } de { $total } consultas, não chegaram respostas suficientes para comparar o resultado com e sem maiúsculas.
    .title = Respostas insuficientes para comparar
    .cause = Muita perda de pacotes, ou rate limiting agressivo.
    .fix = Verifique de novo mais tarde, ou com menos consultas por segundo.

## Findings: DNSSEC

finding-dnssec-differs = { difference } Os resolvedores com validação DNSSEC rejeitarão essa resposta. { trials }
    .title = O DNSSEC depende das maiúsculas do nome
    .cause = O assinador trabalha em tempo real e usa o nome tal como foi consultado para assinar, calcular hashes ou ordenar.
    .fix = Faça o assinador converter todo nome para minúsculas antes de assinar, calcular o hash ou procurar uma prova de inexistência. Depois, limpe qualquer cache à frente dele.
finding-dnssec-misordered = { difference } Os resolvedores com validação DNSSEC rejeitarão essa resposta. { trials }
    .title = A cadeia NSEC está ordenada distinguindo maiúsculas de minúsculas
    .cause = O assinador ordena os nomes com as suas maiúsculas, que vêm antes de todas as minúsculas. O DNSSEC os ordena em minúsculas.
    .fix = Faça o assinador converter os nomes para minúsculas antes de ordená-los, e assine a zona de novo. Como paliativo, salve todos os nomes em minúsculas.
finding-dnssec-unsettled = { difference } { doubt }
    .title = As maiúsculas talvez afetem o DNSSEC, mas isso não foi comprovado
    .cause = A causa pode ser uma troca de chaves (rollover) durante a verificação. Também pode ser um assinador defeituoso entre vários.
    .fix = Verifique de novo mais tarde. Se a mesma diferença reaparecer, envie este relatório a quem opera o servidor.
finding-dnssec-first-spelling = Os nomes consultados primeiro com maiúsculas ({ $flawed }) tiveram assinaturas inválidas, com e sem maiúsculas. Os consultados primeiro em minúsculas ({ $valid }) tiveram assinaturas válidas. Pode ser coincidência.
    .title = As assinaturas parecem depender das maiúsculas da primeira consulta
    .cause = Um assinador que assina o nome tal como foi consultado, atrás de um cache que entrega o resultado a todos.
    .fix = Limpe o cache, consulte um nome com maiúsculas e valide a resposta. Se falhar, faça o assinador converter os nomes para minúsculas.
finding-dnssec-bogus-everywhere = Com ou sem maiúsculas, { $fails } ({ $type }) recebe { symptom }. Isso não tem relação com maiúsculas, mas os resolvedores com validação DNSSEC podem rejeitar essa resposta.
    .title = O DNSSEC falha com e sem maiúsculas
    .fix = Verifique a assinatura da zona com uma ferramenta de DNSSEC, como o DNSViz.
finding-dnssec-unsupported = A zona é assinada com o algoritmo { $algorithm }, que o dnscase não consegue validar. Ele comparou apenas se as assinaturas e as provas de inexistência estão presentes e correspondem ao nome.
    .title = O algoritmo de DNSSEC não é suportado
finding-dnssec-unverifiable = Algumas assinaturas ou provas de inexistência (algoritmo { $algorithm }) não foram validadas. Elas usam chaves de outra zona ou uma chave incomum, ou exigem mais processamento do que o limite do dnscase permite.
    .title = Alguns registros DNSSEC não foram validados

## Findings: the rest of RFC 4343

finding-folds-other-octets = O servidor responde por { $twin } como se fosse { $name }. Eles diferem em um caractere que não é letra, portanto são nomes diferentes. As consultas comuns continuam funcionando.
    .title = O servidor confunde caracteres que não são letras
    .cause = A aplicação converte para minúsculas mudando um bit de cada octeto, ou pelas regras de um locale.
    .fix = Converta apenas as letras A–Z.
finding-class-ch-differs = Na classe CH, { difference } Nenhuma consulta à sua zona usa essa classe.
    .title = As maiúsculas fazem diferença na classe CH
    .cause = A aplicação distingue maiúsculas de minúsculas nos seus nomes predefinidos.
    .fix = Compare esses nomes sem distinguir maiúsculas de minúsculas.
case-style = { $style ->
        [query] com as maiúsculas da consulta
        [zone] como estão armazenados na zona
        [cache] com outras maiúsculas, talvez como um cache as guarda
       *[lower] em minúsculas
    }
finding-answer-case = Nas respostas, os nomes aparecem { case-style }. { $audience ->
        [resolvers] { owner-example }
        [clients] { owner-example }
       *[none] Isso é permitido.
    }
    .title = Nas respostas, os nomes aparecem { case-style }
    .brief = Nas respostas, os nomes aparecem { case-style }.{ $audience ->
        [clients] {" "}{ owner-example }
       *[none] {""}
    }
finding-wildcard-case = Um wildcard responde por nomes desconhecidos e os devolve { case-style }. Isso é permitido.
    .title = Um wildcard responde por nomes desconhecidos e os devolve { case-style }
finding-stored-rrset-incomplete = No arquivo, { $name } aparece com várias combinações de maiúsculas e soma { $stored } registros { $type }. O servidor retorna { $served }.
    .title = Registros cujos nomes só diferem nas maiúsculas não são retornados juntos
    .cause = O servidor trata cada combinação de maiúsculas como um nome à parte, ou a zona mudou desde que o arquivo foi salvo.
    .fix = Escreva o nome com as mesmas maiúsculas em toda a zona, recarregue-a e verifique de novo.
finding-stored-not-served = O servidor não tem estes nomes do arquivo, nem com maiúsculas nem sem elas, por isso eles não servem para o teste: { $lookups } ({ $count } ao todo).
    .title = O servidor não publica alguns nomes do arquivo de zona
    .cause = { $sign ->
        [no-final-dot] Falta o ponto final em um nome completo do arquivo, e por isso o nome da zona é acrescentado a ele outra vez: { $example }.
        [capitals] Só faltam os nomes que o arquivo escreve com maiúsculas. O servidor pode estar convertendo cada consulta para minúsculas, mas não os nomes que carrega.
       *[none] O arquivo é de outra zona ou tem outra origem, ou a zona mudou desde que ele foi salvo.
    }
    .fix = { $sign ->
        [no-final-dot] Termine cada nome completo do arquivo com um ponto, e verifique de novo.
        [capitals] Converta os nomes para minúsculas também ao carregá-los. Como paliativo, escreva-os em minúsculas no arquivo.
       *[none] Exporte a zona outra vez, confirme que a origem está certa, e verifique de novo.
    }
finding-stored-text-recased = O arquivo tem maiúsculas nos dados TXT de { $name }. O servidor retorna o mesmo texto com as maiúsculas alteradas, o que inutiliza chaves e tokens.
    .title = Os dados TXT perdem as maiúsculas
    .cause = A aplicação, ou a ferramenta que carregou a zona, altera as maiúsculas dos dados como faz com as dos nomes.
    .fix = Mantenha os dados TXT exatamente como foram fornecidos, e recarregue o registro.
finding-stored-spellings = Nomes do arquivo com maiúsculas que voltaram como armazenados: { $count } de { $total }. Mantidos: { $kept }. Não vistos: { $unseen }. As duas coisas são permitidas.
    .title = Quais maiúsculas do arquivo o servidor preservou

## Findings: a shared report

finding-unconfirmed = Os pacotes de quem compartilhou o relatório mostram uma falha neste endereço, mas { $sign ->
        [not-tried] o relay não o testou por conta própria
       *[not-seen] o relay não a observou ao consultar diretamente o servidor
    }. Quem compartilha pode escolher quais pacotes mostrar, por isso eles, sozinhos, não servem de prova.
    .title = Uma falha relatada não foi confirmada
    .cause = { $sign ->
        [not-tried] O relay testa um número limitado de endereços por relatório, e só os que tem permissão para consultar.
       *[not-seen] A falha pode ser rara, já ter sido corrigida ou nunca ter existido.
    }
    .fix = Refaça a verificação por conta própria. Se a falha aparecer, compartilhe o novo relatório.

## Findings: servers that were not judged

finding-family-off = O { $family } estava desativado nesta verificação.
    .title = Não testado: família de endereços desativada
finding-no-route = A máquina que envia as consultas não tem rota { $family } para este endereço. Isso não indica problema no servidor.
    .title = Não testado: sem rota
    .fix = Verifique a partir de uma máquina ou por um relay que tenha essa rota.
finding-forbidden = O relay não envia consultas para este endereço, porque ele é privado ou reservado, ou não está na porta 53.
    .title = Não testado: endereço privado
    .fix = Para testar uma zona interna, hospede o seu próprio relay dentro dessa rede: dnscase serve --allow REDE.
finding-opted-out = O responsável por esta rede pediu que o relay não a consulte.
    .title = Não testado: a rede pediu para não ser consultada
    .fix = Se o servidor é seu, verifique-o com o comando dnscase ou por um relay próprio.
finding-recursion-forbidden = Talvez o servidor só responda a consultas que pedem recursão (RD), como faz um forwarder ou um resolvedor. O relay só as envia às suas próprias redes, por isso nada pôde ser avaliado.
    .title = Não testado: o relay não pede recursão aqui
    .fix = Verifique com o comando dnscase, ou hospede um relay que inclua o servidor: dnscase serve --allow REDE.
finding-server-down = O servidor não respondeu por UDP, nem com maiúsculas nem sem elas, por isso não se sabe como ele as trata.
    .title = O servidor não responde
    .cause = Ele está fora do ar, ou um firewall bloqueia a porta 53.
    .fix = { $sign ->
        [named] Confira se o endereço e a porta estão certos, e se o servidor aceita consultas vindas daqui.
       *[none] Restabeleça o servidor, ou remova-o dos registros NS da zona e da delegação.
    }
finding-server-stopped = O servidor estava respondendo e então parou. A última consulta que ele respondeu foi { $answered }, e a seguinte foi { $asked }. As consultas que ficaram pendentes não contam como aprovadas.
    .title = O servidor parou de responder durante a verificação
    .cause = Ele pode ter caído com uma dessas consultas, ou um filtro pode ter bloqueado este cliente.
    .fix = Veja se o servidor ainda está no ar e leia o log. Se ele caiu, envie essas duas consultas aos desenvolvedores do software.
finding-name-stopped = Estas consultas obtiveram registros em minúsculas no início, e nenhum no fim da verificação ({ $reply }): { $lookups }.
    .title = Um nome parou de funcionar durante a verificação
    .cause = Um cache pode ter guardado uma negação falsa que uma consulta da verificação provocou em um servidor atrás dele. Ou a zona mudou nesse meio-tempo.
    .fix = Consulte o nome de novo. Se ainda falhar, remova-o do cache deste servidor e verifique diretamente os servidores atrás dele.
finding-server-lame = O servidor está no ar, mas não dá resposta válida a nenhuma consulta sobre esta zona ({ $reply }), nem com maiúsculas nem sem elas. Não se sabe como ele as trata.
    .title = O servidor não tem autoridade sobre esta zona
    .cause = { $sign ->
        [recursive] É um resolvedor ou um encaminhador, e não consegue ou não quer resolver o nome.
       *[none] A zona não está carregada nele, ou a delegação está desatualizada.
    }
    .fix = { $sign ->
        [recursive] Confirme que ele aceita as suas consultas e alcança os servidores que consulta. Depois, verifique o nome sem indicar um servidor.
       *[none] Carregue a zona neste servidor, ou remova-o dos registros NS e da delegação.
    }
finding-server-unreadable = As respostas do servidor vêm malformadas ou incompletas, com e sem maiúsculas, por isso não podem ser comparadas.
    .title = As respostas do servidor são ilegíveis
    .cause = Software defeituoso, ou um equipamento que corrompe pacotes DNS.
    .fix = Mostre os bytes da resposta a quem opera o servidor.
finding-server-other-question = Na consulta por { $asked }, com ou sem maiúsculas, o servidor devolve { $answered } na seção Question. Os resolvedores ignoram uma resposta assim, e não é possível comparar o resultado com e sem maiúsculas.
    .title = As respostas do servidor não correspondem à consulta
    .cause = Uma regra reescreve o nome na consulta, e nada o restaura na resposta.
    .fix = Faça a regra restaurar a seção Question. No CoreDNS, acrescente uma regra answer ao rewrite.
finding-unfinished = { $sign ->
        [stopped] Por isso a verificação parou antes do fim, o que nada diz sobre os servidores de nomes. O que não foi testado não conta como aprovado.
       *[none] A verificação parou antes do fim, ou falta parte das suas evidências. O que não foi testado não conta como aprovado.
    }
    .title = { $stop ->
        [cancelled] A verificação foi cancelada
        [relay] O relay deixou de transmitir as consultas da verificação
        [relay-network] O relay perdeu a conexão de rede durante a verificação
        [network] Esta máquina perdeu a conexão de rede durante a verificação
       *[none] Teste incompleto
    }
    .fix = Execute a verificação de novo.
finding-intercepted = { $sign ->
        [respelled] Até a resposta de um servidor raiz voltou com outras maiúsculas na seção Question
       *[recursive] Um resolvedor respondeu, qualquer que fosse o endereço consultado
    }. Algo nesta rede intercepta o DNS, por isso a falha não é atribuída a nenhum servidor de nomes.
    .title = Esta rede intercepta o DNS
    .cause = Um roteador, firewall ou VPN captura o tráfego da porta 53.
    .fix = Verifique a partir de outra rede, ou envie as consultas por um relay com --relay URL.
finding-family-silent = Nenhum endereço { $family } respondeu, nem mesmo os dos servidores raiz. A rede de onde saíram as consultas não tem conectividade { $family }, e esses endereços foram ignorados. Isso não indica problema neles.
    .title = O { $family } não funciona nesta rede
    .fix = Para testar esses endereços, verifique a partir de uma rede ou por um relay onde o { $family } funcione.
finding-network-loss = Consultas a servidores sem relação entre si se perderam ao mesmo tempo ({ $lost } ao todo), e foram respondidas quando reenviadas mais devagar. A perda não é atribuída a nenhum servidor.
    .title = Esta rede limita a taxa de consultas de saída
finding-discovery-stuck = Nenhum servidor da zona “{ $zone }” deu uma resposta utilizável, por isso os servidores de nomes não foram encontrados.
    .title = Os servidores de nomes não foram encontrados
    .cause = Esses servidores estão fora do ar ou mal configurados, ou esta rede bloqueia a porta 53.
    .fix = Verifique de novo mais tarde, use um relay, ou informe você mesmo os servidores de nomes.
finding-discovery-unfinished = A verificação parou antes de encontrar todos os servidores de nomes, ou as suas evidências estão incompletas.
    .title = Pode haver mais servidores de nomes
    .fix = Execute a verificação de novo.
finding-discovery-cut-short = A zona tem mais servidores de nomes, ou cadeias de referências (referrals) mais longas, do que o dnscase segue.
    .title = Nem todos os servidores de nomes foram encontrados
    .fix = Informe você mesmo os servidores de nomes restantes, e verifique de novo.
finding-no-servers = Nenhum dos servidores de nomes da zona tem endereço.
    .title = Não há servidor para testar
    .fix = Crie registros A ou AAAA para os nomes NS, ou corrija a delegação.
finding-ns-zone-down = { $zone } não responde pelos nomes dos servidores da zona, por isso nenhum resolvedor consegue encontrá-los. Eles próprios podem estar funcionando.
    .title = A zona que contém os nomes dos servidores não responde
    .fix = Peça a quem opera { $zone } que restabeleça seus servidores de nomes.
finding-named-unresolved = Nenhum endereço foi encontrado para { $name }, por isso esse servidor não foi alcançado. Isso nada diz sobre o domínio.
    .title = Um servidor indicado não foi alcançado
    .fix = Confira a grafia do nome do servidor, ou informe seu endereço.
finding-ns-unresolved = Nenhum endereço foi encontrado para o servidor de nomes { $name }, por isso ele não foi testado.
    .title = Um servidor de nomes não tem endereço
    .brief = { finding-ns-unresolved.title }: { $name }.

## Findings: lookups that were not tested

finding-lookups-unsettled = Não chegaram respostas suficientes para comparar estas consultas com e sem maiúsculas, por isso elas não contam como aprovadas: { $lookups } ({ $count } ao todo).
    .title = Algumas consultas não tiveram resultado conclusivo
    .cause = Muita perda de pacotes, rate limiting agressivo, ou um servidor que parou de responder.
    .fix = Verifique de novo mais tarde, ou com menos consultas por segundo.
finding-lookups-uncached = Este servidor obtém estas consultas de outro e não guarda as respostas por tempo suficiente: { $lookups } ({ $count } no total). Maiúsculas poderiam ter deixado uma negação falsa no cache dele, por isso não foram enviadas, e as consultas não contam como aprovadas.
    .title = Algumas consultas não foram testadas, para proteger os usuários do resolvedor
    .fix = Verifique o domínio sem indicar este servidor. Assim, os servidores de nomes dele são testados.
finding-limit-reached = { $limit ->
        [check-queries] A verificação tinha esgotado sua cota de consultas
        [address-queries] Este endereço já tinha recebido o máximo de consultas por endereço
       *[time] O tempo de espera previsto para um endereço tinha se esgotado
    }, por isso estas consultas não tiveram resultado conclusivo aqui e não contam como aprovadas: { $lookups } ({ $count } ao todo).
    .title = Um limite impediu o teste de algumas consultas
    .fix = { $limit ->
        [check-queries] Verifique esses nomes separadamente.
       *[address] O servidor perde consultas ou aplica rate limiting. Verifique de novo mais tarde, ou com menos nomes.
    }
finding-zones-sampled = Estas zonas apenas direcionam os resolvedores a outras zonas, por isso foram consultadas em uma amostra de seus endereços, sorteada a cada verificação: { $zones }.
    .title = As zonas de primeiro nível foram testadas por amostragem
    .brief = { finding-zones-sampled.title }: { $zones }.
finding-zones-screened = Estas zonas contêm apenas nomes de servidores de nomes: { $zones } ({ $count } ao todo). Cada um de seus endereços foi consultado sobre um desses nomes, e cada nome em pelo menos dois endereços.
    .title = As zonas dos servidores de nomes passaram por um teste mais curto
    .brief = { finding-zones-screened.title }: { $zones }.
finding-path-cut-short = { $end ->
        [alias-limit] Há mais aliases em sequência do que o dnscase ou um resolvedor aceita
        [target-limit] Um alias tem mais destinos, ou um serviço tem mais hosts, do que o dnscase segue
        [zone-limit] As consultas precisam de mais zonas do que o dnscase visita em uma verificação
        [query-limit] Seriam necessárias mais consultas do que o dnscase envia ao servidor de um terceiro
       *[unreached] Nenhum servidor indicou por onde continuar
    }. Estas consultas não foram testadas até o fim: { $lookups } ({ $count } ao todo).
    .title = Algumas consultas não foram seguidas até o fim
    .fix = { $end ->
        [unreached] Verifique de novo mais tarde. Se o caminho parar na mesma zona, os servidores dela estão fora do ar ou não têm autoridade sobre ela.
       *[limit] Verifique separadamente o último nome de cada caminho.
    }
finding-path-untested-zone = Nenhum endereço de { $zone } pôde ser consultado, por isso as consultas que dependem dessa zona não foram testadas nela.
    .title = Uma zona do caminho não foi testada
    .fix = Verifique a partir de uma máquina ou por um relay que alcance os servidores dela.
finding-alias-dangles = Estas consultas seguem um alias para um nome que não existe: { $lookups }. Isso não tem relação com maiúsculas.
    .title = Um alias aponta para um nome que não existe
    .fix = Remova o alias ou corrija o seu destino. Quem conseguir registrar o destino pode se apoderar do nome.
finding-challenge-idle = O alias de { $lookups } não tem destino agora. Isso é normal entre renovações, por isso não havia desafio a testar.
    .title = Não havia desafio de certificado a testar
    .brief = { finding-challenge-idle }
finding-name-absent = Estes nomes foram consultados, e não existem: { $lookups }. Por isso só a resposta negativa foi comparada.
    .title = Um nome indicado não existe
    .fix = Se você queria outro nome, informe-o por inteiro. Um rótulo isolado é colocado abaixo do nome verificado.
finding-alias-loops = Estas consultas seguem aliases que apontam uns para os outros: { $lookups }. Isso não tem relação com maiúsculas.
    .title = Os aliases formam um loop
    .fix = Crie registros próprios para um dos nomes, no lugar do alias.
