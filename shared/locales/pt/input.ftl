## Input

read-url = Interpretado como endereço web. Verificando { $name }.
read-email = Interpretado como endereço de e-mail. Verificando { $name }.
read-wildcard = Interpretado como wildcard. Verificando { $name }.
read-address = Interpretado como endereço IP. Verificando a zona reversa que contém { $name }.
read-international = { $unicode } é { $name } no DNS. Só nas letras ASCII dessa forma maiúsculas e minúsculas se equivalem.
read-comment = A linha { $line } foi lida como comentário, e ignorada.
read-local-host = A linha { $line } não tem nenhum nome que esteja no DNS, e foi ignorada.
read-beside = Linha { $line }: lido como anotação ao lado do domínio, e não verificado: { $names }
read-sheet-skipped = Esta planilha está oculta, ou não é uma lista de domínios, e foi ignorada.
read-field = Só o campo “{ $field }” foi lido. Escolha outro com --column.
read-column = Só a coluna “{ $column }” foi lida. Escolha outra com --column.
read-side-columns = As notas, os contatos e os servidores de nomes destas colunas foram ignorados: { $columns }.
read-log = Interpretado como log ou mensagem de erro. Linhas ignoradas por não citarem uma consulta que falhou ou por a repetirem: { $count }.
read-repeats = Entradas que repetem uma anterior e compartilham a verificação dela: { $count }.
read-unpublished = Linha { $line }: este servidor não publica a zona “{ $zone }” ({ $word }), por isso ela foi ignorada.
read-withheld = Um “?” representa uma entrada que não era um domínio. De uma lista só os nomes são guardados.
read-left-out = { $cause } O item ficou de fora.
read-swallowed = Linha { $line }: outro registro parece começar em “{ $word }”, e ficou de fora. Procure linhas emendadas ou um parêntese aberto.
read-outside = { $count ->
        [one] A linha { $first } não está na zona { $zone }, e ficou de fora.
       *[other] As linhas { $first } a { $last } não estão na zona { $zone }, e ficaram de fora.
    }

error-no-input = Informe um domínio, como example.com.
error-empty-label = “{ $text }” tem um rótulo vazio. Remova o ponto a mais.
error-long-label = “{ $text }” tem um rótulo de { $octets } octetos, e o limite é 63.
error-long-name = “{ $text }” tem { $octets } octetos, e o limite de um nome é 255.
error-bad-escape = “{ $text }” tem uma sequência de escape inválida, { $escape }. Escreva três dígitos decimais até 255, ou um caractere que não seja dígito.
error-bad-character = “{ $text }” contém “{ $character }”. Se isso faz mesmo parte do nome, escreva { $escape }.
error-bad-international-name = “{ $text }” não é um nome de domínio internacionalizado válido.
error-did-you-mean = “{ $text }” não é um domínio. Você quis dizer { $meant }?
error-space-in-name = “{ $text }” não é um único domínio. Corrija o espaço ou remova a palavra que sobra.
error-bad-type = “{ $text }” não é um tipo de registro que possa ser testado. Use, por exemplo, A, MX ou TXT.
error-bad-server = “{ $text }” não é um endereço. Escreva 192.0.2.1, 192.0.2.1:53 ou [2001:db8::1]:53. Um nome com porta se escreve ns.example.com/192.0.2.1#53.
error-absent = { $name } não existe: { $zone } não o reconhece nem em minúsculas nem como foi digitado. Veja se há um erro de digitação ou se o domínio expirou. Se o nome foi salvo com maiúsculas, digite-o exatamente assim ou salve-o de novo em minúsculas.
error-absent-from-root = { $name } não existe: o domínio de primeiro nível não consta da zona raiz.
error-outside-zone = { $name } não está na zona { $zone }. Verifique-o separadamente.
error-file-too-large = O arquivo excede o limite de { $megabytes } MB. Divida-o, e forneça cada parte separadamente.
error-at-line = Linha { $line }: { $cause }
error-directive = { $text } não é suportado. Expanda o arquivo antes, por exemplo com named-compilezone.
error-in-file = { $name }: { $cause }
error-not-a-file = Isto não é um arquivo comum.
error-not-text = Isto é um arquivo binário, não texto. Salve-o como texto simples ou CSV.
    .compressed = Este arquivo está compactado. Descompacte-o, ou passe-o por um pipe com - no lugar do nome: { $command } ARQUIVO | dnscase …
    .workbook = Isto é uma pasta de trabalho, que só dnscase check --from lê. Salve-a como CSV.
    .old-office = Isto é um arquivo do Office no formato antigo (.xls), ou com senha. Salve-o como .xlsx ou CSV, sem senha.
    .pdf = Isto é um PDF. Copie o texto dele para um arquivo de texto simples.
    .image = Isto é uma imagem, não texto.
    .raw-zone = Isto é uma zona no formato raw do BIND. Converta-a com named-compilezone -f raw -F text.
error-unknown-type = “{ $text }” não é um tipo de registro que possa ser testado.
error-no-owner = O registro pertence a um nome que não pôde ser lido.
error-bad-generate = $GENERATE espera um intervalo como 1-254, um nome, um tipo e dados, com modificadores como ${"{"}0,3,d{"}"}.
error-too-many-generated = $GENERATE criaria mais de { $limit } registros ao todo. Teste um intervalo menor.
error-include-loop = “{ $text }” inclui a si mesmo. Remova o $INCLUDE que fecha o loop.
error-too-many-includes = $INCLUDE passa de { $depth } níveis, ou abre mais de { $files } arquivos. Expanda o arquivo antes, por exemplo com named-compilezone.
error-zone-too-large = Com tudo o que inclui e gera, a zona excede o limite de { $megabytes } MB. Teste-a em partes.
error-too-many-records = A zona tem mais de { $limit } registros. Teste-a em partes.
error-too-much-to-check = { $names } nomes em { $count ->
        [one] { $count } endereço
       *[other] { $count } endereços
    } ocupariam memória demais: o número de nomes multiplicado pelo de endereços não pode passar de { $limit }. Informe um servidor por vez (--ns), ou teste o arquivo em partes.
error-too-much-to-share = { $names } nomes em { $count ->
        [one] { $count } endereço
       *[other] { $count } endereços
    } gerariam um relatório grande demais para compartilhar: o número de nomes multiplicado pelo de endereços não pode passar de { $limit }. Retire --share, e salve-o com --format json.
error-report-too-large = O relatório ocupa { $size } MB, e um relay armazena no máximo { $megabytes } MB. Salve-o em um arquivo, ou verifique menos nomes.
error-not-a-zone-file = A maioria das linhas é ilegível, portanto isto não é um arquivo de zona. { $cause }
error-bad-export = Isto não é um JSON do Route 53: { $reason }.
error-truncated-export = A exportação continua em outra página, que não está no arquivo.
error-deleted-record = A alteração exclui este registro.
error-other-source = Isto está no formato do { $source }, que o dnscase não lê. { $advice }
    .export = Obtenha um arquivo de zona com: { $command }
    .octodns = Obtenha um arquivo de zona com { $command }, indicando um provedor da classe octodns_bind.ZoneFileProvider.
    .host = Exporte um arquivo de zona no seu provedor de DNS, ou transfira a zona: { $command }
    .tinydns = Obtenha um arquivo de zona do axfrdns: { $command }
    .hosts = Informe os nomes em um arquivo hosts, com linhas como: { $command }
error-not-a-list = Isto está no formato do { $source } e não é uma lista de domínios. Informe um arquivo com um domínio por linha.
error-unknown-structure = Este arquivo tem uma estrutura ({ $syntax }) que o dnscase não entende, por isso nada foi lido. Para uma lista, use um domínio por linha; para uma zona, um arquivo de zona.
error-records-as-list = Estes são os registros de uma zona, não uma lista de domínios. Informe-os como arquivo de zona: dnscase check DOMÍNIO --zone-file ARQUIVO
error-configuration-as-zone = Esta é a configuração de um servidor de nomes, não um arquivo de zona. Informe-a como lista (--from), ou informe um dos arquivos de zona que ela cita.
error-bad-configuration = A configuração não pode ser lida neste ponto. Verifique-a com named-checkconf, knotc conf-check ou nsd-checkconf.
error-configuration-too-deep = As inclusões passam de { $depth } níveis ou abrem mais de { $files } arquivos. Procure um arquivo que inclua a si mesmo.
error-include-not-followed = A inclusão de “{ $text }” não foi processada. Informe esse arquivo separadamente.
error-no-zones = Esta configuração não tem nenhuma zona que o servidor publique.
error-bad-json = Isto não é um JSON válido: { $reason }.
error-unclear-field = Não está claro qual campo indica os domínios. Escolha com --column: { $fields }
error-unknown-table = Esta é uma tabela de registros sem um cabeçalho que o dnscase conheça. Dê nome às colunas em uma primeira linha, como Name, Type e Value.
error-bad-row = As células da linha não correspondem ao cabeçalho.
error-bad-workbook = Não foi possível ler a pasta de trabalho ({ $reason }). Salve-a de novo, ou como CSV.
error-workbook-too-large = Descompactada, a pasta de trabalho passa de { $megabytes } MB ou de { $cells } células. Salve a lista como CSV.
error-too-many-entries = A lista tem mais de { $limit } entradas. Divida-a, e forneça cada parte separadamente.
error-empty-cell = A coluna de domínios está vazia nesta linha.
error-extra-word = “{ $text }” está sobrando. Informe um domínio ou --from ARQUIVO, um servidor como @SERVIDOR, e um tipo como --name NOME/TIPO.
error-unbalanced = Há um parêntese ou aspas sem fechar.
error-incomplete-record = O registro não tem tipo ou não tem dados.
error-no-records = O arquivo não tem registros utilizáveis.
error-no-domains = Nenhum domínio foi encontrado na lista.
error-not-plain-list = Isto não é uma lista simples de domínios nem um formato que o dnscase conheça (veja a linha { $line }), então nada foi lido. Informe um domínio por linha ou uma tabela com cabeçalho.
error-no-failed-lookups = Este log do Unbound não cita nenhuma consulta que falhou. O Unbound as grava com log-servfail: yes.
error-log-as-zone = Este é o log de um resolvedor, não um arquivo de zona. Informe-o como lista (--from).
error-not-tested = { $name } não foi testado, porque a execução parou antes.
error-lone-word = “{ $text }” não parece um domínio. Para um domínio de primeiro nível, acrescente um ponto final.
error-ambiguous-column = Várias colunas contêm domínios: { $columns }. Mantenha uma, ou escolha-a com --column.
error-no-such-column = A lista não tem a coluna “{ $text }”.
error-bad-report = Isto não é um relatório do dnscase: { $reason }
error-not-json = Isto não é um relatório do dnscase em JSON, o único formato que pode ser relido. Salve a verificação com --format json.
error-cut-short = O arquivo termina no meio de um relatório. Faltam esse e as entradas posteriores, se havia.
error-newer-report = Este relatório está no formato { $schema }, que exige uma versão mais recente do dnscase.
error-token-needed = O relay exige um token válido. O comando o lê de DNSCASE_TOKEN.
error-relay-refused = O relay respondeu { $status }: { $reason }
error-relay-unreachable = O relay em { $url } está inacessível ({ $reason }). Isso não indica problema nos servidores de nomes.
error-not-a-relay = { $url } não responde como um relay do dnscase.
error-cannot-send = Esta máquina não consegue enviar consultas: { $reason }
error-relay-busy = O relay está sobrecarregado. Tente de novo em um minuto.

unchecked-absent = O nome não existe
unchecked-bad-input = Não foi possível usar a linha
unchecked-not-tested = A entrada não foi testada

## The command

command-heading-skipped = A linha { $line } foi lida como título ou cabeçalho, e ignorada.
command-finding-servers = Procurando os servidores de nomes de { $name }
command-progress = { $zone }: { $done } de { $total } endereços concluídos, { $sent } consultas
    .long = { $zone }: { $done } de { $total } endereços concluídos, { $sent } de cerca de { $expected } consultas
command-interrupted = Interrompido. Zonas concluídas: { $count }.
command-resuming = Continuando a partir da saída anterior. Entradas concluídas nela, com estas opções: { $done } de { $total }.
command-can-resume = Para continuar, repita o comando com --resume e o arquivo desta saída, e grave em outro arquivo.
command-resume-into-itself = A saída vai para este mesmo arquivo. Grave em outro.
command-only-in = { $name } só está em { $file }, e não foi comparado.
command-not-shared = O relatório não foi compartilhado. { $cause }
command-no-common-zone = Os relatórios tratam de zonas diferentes.
command-delete-key = Para excluir o relatório compartilhado: { $command }

## The page

page-list-file = Lista de domínios
    .hint = Um arquivo de texto ou CSV. No Excel ou no LibreOffice, escolha Arquivo, Salvar como, CSV; ou copie as células e cole-as acima.
    .workbook = A página não lê pastas de trabalho. No Excel ou no LibreOffice, escolha Arquivo, Salvar como, CSV; ou copie as células e cole-as acima.
page-column = Coluna
    .hint = Onde a tabela tem os domínios, se não estiver claro: um número a partir de 1, um cabeçalho ou um campo de JSON.
page-more-notes = Outras linhas que ficaram de fora: { $count }.
