## Input

read-url = Распознано как веб-адрес. Проверяется { $name }.
read-email = Распознано как адрес электронной почты. Проверяется { $name }.
read-wildcard = Распознано как wildcard-имя. Проверяется { $name }.
read-address = Распознано как IP-адрес. Проверяется обратная зона, в которой находится { $name }.
read-international = В DNS { $unicode } записывается как { $name }. Регистр не учитывается только у букв ASCII в этой форме.
read-comment = Строка { $line } распознана как комментарий и пропущена.
read-local-host = В строке { $line } нет имён из DNS, она пропущена.
read-beside = Строка { $line }: распознано как примечание к домену и не проверено: { $names }
read-sheet-skipped = Этот лист скрыт или не содержит списка доменов, он пропущен.
read-field = Прочитано только поле «{ $field }». Другое можно выбрать через --column.
read-unpublished = Строка { $line }: этот сервер не публикует зону «{ $zone }» ({ $word }), она пропущена.
read-withheld = Знак «?» стоит на месте записи, которая не была доменом. Из списка сохраняются только имена.
read-left-out = { $cause } Пропущено.
read-swallowed = Строка { $line }: похоже, с «{ $word }» начинается ещё одна запись; она пропущена. Поищите склеенные строки или незакрытую скобку.
read-outside = { $count ->
        [1] Строка { $first } не относится к зоне { $zone } и пропущена.
       *[other] Строки с { $first } по { $last } не относятся к зоне { $zone } и пропущены.
    }

error-no-input = Укажите домен, например example.com.
error-empty-label = В «{ $text }» есть пустая метка. Уберите лишнюю точку.
error-long-label = В «{ $text }» слишком длинная метка. Октетов в ней: { $octets }, а предел — 63.
error-long-name = Имя «{ $text }» слишком длинное. Октетов в нём: { $octets }, а предел — 255.
error-bad-escape = В «{ $text }» неверная escape-последовательность: { $escape }. Напишите три десятичные цифры (до 255) или один символ, не являющийся цифрой.
error-bad-character = В «{ $text }» есть символ «{ $character }». Если он действительно входит в имя, запишите его как { $escape }.
error-bad-international-name = «{ $text }» не является допустимым интернационализированным доменным именем.
error-bad-type = «{ $text }» не входит в число типов записей, которые можно проверить. Укажите, например, A, MX или TXT.
error-bad-server = «{ $text }» не является адресом. Пишите так: 192.0.2.1, 192.0.2.1:53 или [2001:db8::1]:53. Имя с портом пишется так: ns.example.com/192.0.2.1#53.
error-absent = { $name } не существует: в { $zone } его нет ни в нижнем регистре, ни в том виде, как введено. Проверьте, нет ли опечатки и не истекла ли регистрация. Если имя сохранено с заглавными буквами, введите его точно так же.
error-absent-from-root = { $name } не существует: такого домена верхнего уровня нет.
error-outside-zone = { $name } не входит в зону { $zone }. Проверьте это имя отдельно.
error-file-too-large = Файл больше допустимого размера ({ $megabytes } МБ). Разбейте его и передайте каждую часть отдельно.
error-at-line = Строка { $line }: { $cause }
error-directive = { $text } не поддерживается. Сначала разверните файл, например с помощью named-compilezone.
error-in-file = { $name }: { $cause }
error-not-a-file = Это не обычный файл.
error-not-text = Это двоичный файл, а не текст. Сохраните его как простой текст или CSV.
    .compressed = Этот файл сжат. Распакуйте его или передайте через конвейер, указав - вместо имени: { $command } ФАЙЛ | dnscase …
    .workbook = Это электронная таблица, её читает только dnscase check --from. Сохраните её как CSV.
    .old-office = Это файл Office старого формата (.xls) или с паролем. Сохраните его без пароля как .xlsx или CSV.
    .pdf = Это PDF. Скопируйте его текст в простой текстовый файл.
    .image = Это изображение, а не текст.
    .raw-zone = Это зона в формате raw сервера BIND. Преобразуйте её командой named-compilezone -f raw -F text.
error-unknown-type = «{ $text }» не входит в число типов записей, которые можно проверить.
error-no-owner = Запись относится к имени, которое не удалось прочитать.
error-bad-generate = Директиве $GENERATE нужны диапазон вида 1-254, имя, тип и данные, с модификаторами вида ${"{"}0,3,d{"}"}.
error-too-many-generated = Общее число записей от $GENERATE превысило бы { $limit }. Проверьте диапазон поменьше.
error-include-loop = «{ $text }» включает сам себя. Уберите $INCLUDE, который замыкает петлю.
error-too-many-includes = Глубина $INCLUDE больше { $depth }, либо число открываемых файлов больше { $files }. Сначала разверните файл, например с помощью named-compilezone.
error-zone-too-large = Со всем, что она включает и генерирует, зона больше допустимого размера ({ $megabytes } МБ). Проверьте её по частям.
error-too-many-records = Число записей в зоне больше { $limit }. Проверьте её по частям.
error-too-much-to-check = Проверка такого числа имён ({ $names }) на { $count ->
        [one] { $count } адресе
       *[other] { $count } адресах
    } заняла бы слишком много памяти: произведение числа имён и адресов не должно превышать { $limit }. Указывайте по одному серверу (--ns) или проверьте файл по частям.
error-too-much-to-share = Отчёт о таком числе имён ({ $names }) на { $count ->
        [one] { $count } адресе
       *[other] { $count } адресах
    } был бы слишком велик для публикации: произведение числа имён и адресов не должно превышать { $limit }. Уберите --share и сохраните его с --format json.
error-report-too-large = Отчёт занимает { $size } МБ, а релей хранит не более { $megabytes } МБ. Сохраните его в файл или проверьте меньше имён.
error-not-a-zone-file = Большинство строк не читается, значит, это не файл зоны. { $cause }
error-bad-export = Это не JSON из Route 53: { $reason }.
error-truncated-export = Экспорт продолжается на следующей странице, которой в файле нет.
error-deleted-record = Изменение удаляет эту запись.
error-other-source = Это формат { $source }, который dnscase не читает. { $advice }
    .export = Получите файл зоны командой: { $command }
    .octodns = Получите файл зоны командой { $command }, указав провайдер класса octodns_bind.ZoneFileProvider.
    .host = Экспортируйте файл зоны у своего DNS-хостинга или выполните трансфер зоны: { $command }
    .tinydns = Получите файл зоны от axfrdns: { $command }
error-not-a-list = Это формат { $source }, а не список доменов. Укажите файл с одним доменом в строке.
error-unknown-structure = У этого файла структура ({ $syntax }), которую dnscase не понимает, поэтому ничего не прочитано. Список можно дать по одному домену в строке, а зону — файлом зоны.
error-records-as-list = Это записи зоны, а не список доменов. Укажите их как файл зоны: dnscase check DOMAIN --zone-file FILE
error-configuration-as-zone = Это конфигурация DNS-сервера, а не файл зоны. Укажите её как список (--from) или укажите один из названных в ней файлов зон.
error-bad-configuration = В этом месте конфигурация не читается. Проверьте её с помощью named-checkconf, knotc conf-check или nsd-checkconf.
error-configuration-too-deep = Глубина включений больше { $depth } или число файлов больше { $files }. Поищите файл, который включает сам себя.
error-include-not-followed = Включаемый файл «{ $text }» читается только при запуске из командной строки. Укажите этот файл отдельно.
error-no-zones = В этой конфигурации нет зон, которые публикует сервер.
error-bad-json = Это некорректный JSON: { $reason }.
error-unclear-field = Неясно, в каком поле указаны домены. Выберите через --column: { $fields }
error-unknown-table = Это таблица записей без заголовка, известного dnscase. Назовите столбцы в первой строке, например Name, Type и Value.
error-bad-row = Ячейки строки не соответствуют заголовку.
error-bad-workbook = Не удаётся прочитать электронную таблицу ({ $reason }). Сохраните её заново или как CSV.
error-workbook-too-large = После распаковки электронная таблица больше { $megabytes } МБ, либо число ячеек в ней больше { $cells }. Сохраните список как CSV.
error-too-many-entries = Число элементов в списке больше { $limit }. Разбейте его и передайте каждую часть отдельно.
error-empty-cell = В этой строке столбец доменов пуст.
error-extra-word = «{ $text }» — лишний аргумент. Укажите один домен или --from ФАЙЛ, сервер — как @СЕРВЕР, а тип — как --name ИМЯ/ТИП.
error-unbalanced = Не закрыта скобка или кавычка.
error-incomplete-record = У записи нет типа или данных.
error-no-records = В файле нет пригодных записей.
error-no-domains = В списке не найдено ни одного домена.
error-lone-word = «{ $text }» не похоже на домен. Для домена верхнего уровня добавьте точку в конце.
error-ambiguous-column = Домены есть в нескольких столбцах: { $columns }. Оставьте один или выберите его с помощью --column.
error-no-such-column = В списке нет столбца «{ $text }».
error-bad-report = Это не отчёт dnscase: { $reason }
error-not-json = Это не отчёт dnscase в JSON, а загрузить можно только этот формат. Сохраните проверку с --format json.
error-newer-report = Этот отчёт в формате { $schema }, для него нужна более новая версия dnscase.
error-token-needed = Релею нужен действительный токен. В командной строке dnscase берёт его из DNSCASE_TOKEN.
error-relay-refused = Релей ответил { $status }: { $reason }
error-relay-unreachable = Релей { $url } недоступен ({ $reason }). О DNS-серверах это ничего не говорит.
error-not-a-relay = { $url } отвечает не так, как релей dnscase.
error-cannot-send = Эта машина не может отправлять запросы: { $reason }
error-relay-busy = Релей перегружен. Повторите попытку через минуту.

unchecked-absent = Имя не существует
unchecked-bad-input = Строку не удалось использовать

## The command

command-heading-skipped = Строка { $line } распознана как заголовок и пропущена.
command-finding-servers = Поиск DNS-серверов для { $name }
command-progress = { $zone }: готово адресов: { $done } из { $total }, запросов: { $sent }
    .long = { $zone }: готово адресов: { $done } из { $total }, запросов: { $sent } из примерно { $expected }
command-interrupted = Прервано. Завершено зон: { $count }.
command-stopped = Строка { $line } и следующие за ней не проверены.
command-only-in = { $name } есть только в { $file } и в сравнении не участвует.
command-not-shared = Отчёт не опубликован. { $cause }
command-no-common-zone = Отчёты относятся к разным зонам.
command-delete-key = Чтобы удалить опубликованный отчёт: { $command }

## The page

page-list-file = Список доменов
    .hint = Текстовый файл или CSV. В Excel или LibreOffice выберите «Файл», «Сохранить как», CSV либо скопируйте ячейки и вставьте их выше.
    .workbook = Страница не читает электронные таблицы. В Excel или LibreOffice выберите «Файл», «Сохранить как», CSV либо скопируйте ячейки и вставьте их выше.
page-more-notes = Ещё пропущено строк: { $count }.
