# The form [one] also serves 21, 31 and so on. Words for exactly one go under [1].
# Only $count chooses a form, so no noun may have to agree with another number.
language-name = Русский

## Verdicts

verdict-pass = Успешно
verdict-warn = Внимание
verdict-fail = Ошибка
verdict-inconclusive = Неясно
verdict-skipped = Пропущено
verdict-info = Примечание
verdict-unchecked = Не проверено
verdict-running = Проверка

headline-pass = { $zone } правильно обрабатывает регистр букв
    .tally = { $count ->
        [1] Единственный проверенный адрес отвечает одинаково при любом регистре букв.
        [2] Оба проверенных адреса отвечают одинаково при любом регистре букв.
       *[other] Все проверенные адреса ({ $total }) отвечают одинаково при любом регистре букв.
    }
headline-warn = { $zone } требует внимания, хотя доказанных ошибок, затрагивающих пользователей, нет
    .tally = { $count ->
        [0] На проверенных адресах ({ $total }) ошибок нет, но могут быть и другие адреса.
       *[other] Адресов с предупреждением или без оценки: { $count } из { $total }.
    }
headline-fail = { $zone } неправильно обрабатывает регистр букв
    .tally = Ошибка найдена на { $count ->
        [one] { $count } адресе
       *[other] { $count } адресах
    } DNS-серверов (всего проверено: { $total }).
headline-inconclusive = { $zone } не удалось оценить
    .tally = Ни с одного адреса не пришло достаточно ответов, поэтому неизвестно, как DNS-серверы обрабатывают регистр букв.
headline-outage = { $zone } правильно обрабатывает регистр букв, но есть другая проблема
headline-down = { $zone } не работает: ни один из DNS-серверов не отвечает на запросы к домену
headline-unfinished = Проверка { $zone } была прервана
headline-unconfirmed = По данным отправителя, { $zone } неправильно обрабатывает регистр букв, но релей не смог это подтвердить
headline-dependency = { $zone }: собственные DNS-серверы исправны, но { $others } неправильно { $count ->
        [1] обрабатывает
       *[other] обрабатывают
    } регистр букв для { $names }
    .unsure = { $zone } зависит от { $others }, где неправильно обрабатывается регистр букв для { $names }
    .both = { $zone } неправильно обрабатывает регистр букв, как и { $others }
headline-given-servers = { $headline } (на серверах, выбранных отправителем)
headline-other-start = { $headline } (через корневые серверы или резолвер, выбранные отправителем)
tally-faulty = В зоне { $zone } ошибка найдена на { $count ->
        [one] { $count } адресе
       *[other] { $count } адресах
    } (всего проверено: { $total }).
    .breaks = Сбой затрагивает { $count ->
        [one] { $count } запрос
        [few] { $count } запроса
       *[many] { $count } запросов
    }: { $lookups }.
    .nameserver = Они нужны резолверам, чтобы найти DNS-серверы зоны { $zone }, поэтому затронуты все её имена.
tally-more-faulty = Ошибки есть ещё в { $count ->
        [one] { $count } зоне
       *[other] { $count } зонах
    }.
tally-own = В самой зоне { $zone }: { $tally }
    .sound = { $count ->
        [1] Единственный адрес самой зоны { $zone } отвечает одинаково при любом регистре букв.
       *[other] Адреса самой зоны { $zone } (их { $count }) отвечают одинаково при любом регистре букв.
    }
tally-doubtful = { $count ->
        [1] Запросы зависят и от зоны { $zones }: по ней есть предупреждение, либо её не удалось оценить.
       *[other] Запросы зависят и от зон { $zones }: по ним есть предупреждения, либо их не удалось оценить.
    }
tally-sound = { $count ->
        [1] Другая зона, от которой зависят запросы, тоже прошла проверку.
       *[other] Другие зоны, от которых зависят запросы (их { $count }), тоже прошли проверку.
    }
tally-unsettled = По { $count ->
        [one] { $count } запросу
       *[other] { $count } запросам
    } нет однозначного результата.
tally-skipped = { $count ->
        [one] Пропущен { $count } адрес.
        [few] Пропущено { $count } адреса.
       *[many] Пропущено { $count } адресов.
    }
scope-given = Проверены только указанные серверы.
    .followed = В самой зоне проверены только указанные серверы.
scope-not-followed = Переходы по псевдонимам и делегированиям не выполнялись, поэтому другие зоны, от которых зависят запросы, не проверены.
scope-first-plan = Этот отчёт создан прежней версией dnscase. Она не переходила по псевдонимам и делегированиям, поэтому другие зоны, от которых зависят запросы, не проверены.
scope-hints = Серверы найдены через частные корневые серверы ({ $servers }).
scope-resolver = Серверы найдены через резолвер { $servers }.
checked-at = Проверено { $time }, seed { $seed }.
confirmed-at = Релей подтвердил ошибку собственными запросами { $time }.
text-more = --verbose покажет все адреса и запросы.
summary = { $count ->
        [one] { $count } зона
        [few] { $count } зоны
       *[many] { $count } зон
    }: { $fail } с ошибкой, { $warn } с предупреждением, { $inconclusive } без оценки, { $pass } без ошибок.
summary-unchecked = { $count ->
        [one] Не проверен { $count } элемент.
        [few] Не проверено { $count } элемента.
       *[many] Не проверено { $count } элементов.
    }
summary-mixed = Для { $zone } показан худший из итогов по именам этой зоны в списке
summary-dependency = { $zone } неправильно обрабатывает регистр букв и вызывает сбои запросов к { $count ->
        [one] { $count } зоне
       *[other] { $count } зонам
    } из списка
headline-host = { $host } (зона { $zone })

## Services

service-web = Сайт
service-mail = Почта
service-certificates = Сертификаты
state-ok = Проблем не найдено.
state-none = Для этого имени не настроено.
state-untested = Проверено не полностью.
state-outage = Не работает, но не из-за регистра букв.
    .listed = Не работает, но не из-за регистра: { $names }
state-case = Из-за заглавных букв у части пользователей возможен сбой, хотя у вас всё работает.
    .slower = Из-за заглавных букв у части пользователей работает медленнее.
    .renewal-fails = Выпуск и продление могут не пройти: Let's Encrypt запрашивает имена, чередуя заглавные и строчные буквы.
    .renewal-slower = Продление под угрозой: Let's Encrypt чередует в именах заглавные и строчные буквы и вынужден повторять запросы.
    .forwarder = Возможен сбой у клиентов этого форвардера, которые используют заглавные буквы.
    .listed = Затронуто: { $names }
outages = Не связано с регистром букв
outage-silence = Ни один DNS-сервер не отвечает на запросы { $lookups }. Попросите их оператора выяснить, где теряются эти запросы.
outage-error = DNS-серверы отвечают на запросы { $lookups } только ошибками. Попросите их оператора наладить ответы на эти запросы.
outage-bad-signature = Подписи DNSSEC для { $lookups } недействительны, и многие резолверы отвергают ответы. Зону нужно подписать заново.
outage-dangling = Псевдоним ведёт от { $lookups } к несуществующему имени. Исправьте или удалите его.
outage-loop = Псевдонимы { $lookups } образуют петлю. Задайте одному из этих имён собственные записи.
outage-absent = У почтовых серверов нет адреса: { $lookups }. Исправьте записи MX или добавьте адреса.
outage-caa = Let's Encrypt и другие центры сертификации не выпустят сертификат, пока нет ответа на запрос CAA. Подойдёт и пустой ответ.

## Paths

paths = Путь каждого запроса
    .hint = Резолвер опрашивает эти зоны по очереди. Имя работает, только если каждая из них правильно обрабатывает регистр.
    .breaks = Сбой здесь
    .proof = Подтверждение
    .checked = проверяемая зона
    .more-servers = и ещё { $count }
    .more = { $count ->
        [one] Ещё { $count } путь не показан.
        [few] Ещё { $count } пути не показаны.
       *[many] Ещё { $count } путей не показано.
    } В отчёте JSON есть все.
    .addresses = { $count ->
        [one] { $count } адрес
        [few] { $count } адреса
       *[other] { $count } адресов
    }
    .others = Другие пути ({ $count })
lookups-tested = Проверенные запросы ({ $count })
lookups-unsettled = Запросы без однозначного результата ({ $count })
lookups-not-followed = Непроверенные запросы в других зонах ({ $count })
lookups-more = и ещё { $count ->
        [one] { $count } запрос
        [few] { $count } запроса
       *[many] { $count } запросов
    }
dependencies = Другие зоны на пути
    .hint = В каждой проверено только то, что нужно для этих запросов.
    .at-fault = С ошибками: { $zones }
    .sound = Зоны без ошибок ({ $count })

link-alias = псевдоним
    .reached = Псевдоним ведёт к { $name }
link-dname = DNAME
    .reached = DNAME ведёт к { $name }
link-delegation = делегирование
    .reached = Сюда ведёт делегирование для { $name }
link-parent = родитель
    .reached = Направляет резолверы к следующей зоне на пути к { $name }
link-nameserver = DNS-сервер
    .reached = Содержит DNS-сервер { $name }
link-mail = почта
    .reached = Содержит почтовый сервер { $name }
link-service = хост службы
    .reached = Содержит { $name } — цель записи SRV, HTTPS или SVCB

end-answered = ответ получен
end-absent = имя не существует
end-unanswered = нет ответа
end-loop = псевдонимы образуют петлю
end-not-followed = ведёт в другую зону, дальше не проверено
end-unreached = ни один сервер не указал следующую зону
end-alias-limit = слишком много псевдонимов, остальные не проверены
end-target-limit = слишком много целей, остальные не проверены
end-zone-limit = слишком много зон, остальные не проверены
end-query-limit = слишком много запросов, остальное не проверено

## Who is hurt

resolver-unbound = Unbound с 0x20
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS (по документации)
resolver-non-randomising = Резолверы, не меняющие регистр
effect-works = работает
effect-slower = медленнее
effect-wrong-answer = неверный ответ
effect-fails = не работает
contact = Исправить это может только оператор DNS-серверов зоны { $zone } ({ $names }).
    .mailbox = Контактный адрес зоны — { $mailbox }.
    .provider = Ваш псевдоним указывает на { $zone }, поэтому сначала напишите этому провайдеру.
contact-forwarder = Этот сервер пересылает запросы, поэтому ошибка может быть на вышестоящих серверах. Проверьте каждый из них таким же образом. Если они исправны, дело в нём самом.
exemption = Если у вас свой резолвер, внесите зону в исключения до исправления

## Reports

column-server = DNS-сервер
column-address = Адрес
column-verdict = Итог
column-zone = Зона
column-zones = Зоны
label-where = Где
label-hurt = Кого это затрагивает
label-rule = Правило
label-cause = Вероятная причина
label-fix = Что делать
label-zonemaster = Тег Zonemaster
label-link = Ссылка
notes = Примечания
proof-sent = Отправлено
proof-returned = Получено
proof-works = Работает
proof-fails = Не работает
proof-name = Имя
proof-twin = Другое имя
proof-no-reply = Ответ не пришёл.
proof-bytes = Дамп запроса и ответа
change-new = Новое
change-worse = Стало хуже
change-fixed = Исправлено
change-unchanged = Без изменений
change-not-retested = Не перепроверено
change-none = Ни в одной из двух проверок нет предупреждений и ошибок.

provider-hello = Здравствуйте!
provider-fail = DNS-серверы зоны { $zone } неправильно обрабатывают заглавные буквы в DNS-запросах. Крупные резолверы, в том числе Google Public DNS, случайным образом меняют регистр букв в запрашиваемых именах, поэтому это затрагивает часть наших пользователей. Не могли бы вы разобраться? Ошибку можно воспроизвести командами dig ниже.
provider-dependency = Наш домен { $zone } зависит от вашей зоны { $other }, DNS-серверы которой неправильно обрабатывают заглавные буквы в DNS-запросах. Крупные резолверы, в том числе Google Public DNS, случайным образом меняют регистр букв в запрашиваемых именах, поэтому у части наших пользователей не работают запросы: { $lookups }. Не могли бы вы разобраться? Ошибку можно воспроизвести командами dig ниже.
provider-doubt = Мы проверили, как DNS-серверы зоны { $zone } обрабатывают заглавные буквы в DNS-запросах, и обнаружили следующее. Не могли бы вы посмотреть?
provider-context = Такая рандомизация регистра известна как 0x20. Вот что показала проверка { $time }.
provider-link = Полный отчёт с пакетами: { $url }
provider-thanks = Спасибо.
