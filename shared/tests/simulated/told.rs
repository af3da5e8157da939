//! What the reader is told where several things are wrong at once, or where the trouble is not the domain's.

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::evidence::Fate;
use dnscase_shared::export::{Exporter, Format, Options};
use dnscase_shared::input::{parse_extra_name, parse_server};
use dnscase_shared::report::{Effect, Severity};
use dnscase_shared::{Language, Report, Verdict};

use crate::internet::{Internet, misses_capitals};
use crate::network::{Behaviour, NS1, NS2, Network, TLD, finding, serious, subject, zone};
use crate::services::{MAIL, SITE, check, everywhere, states, with, words_for};

/// The short text, as one line.
pub(crate) fn text(report: &Report) -> String {
    Exporter::one(Format::Text, Options::default(), report).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub(crate) fn assert_says(words: &str, said: &[&str], unsaid: &[&str]) {
    said.iter().for_each(|phrase| assert!(words.contains(phrase), "lacks “{phrase}”: {words}"));
    unsaid.iter().for_each(|phrase| assert!(!words.contains(phrase), "says “{phrase}”: {words}"));
}

fn headline(report: &Report) -> String {
    report.headline(Language::default())
}

pub(crate) fn message(report: &Report) -> String {
    report.provider_message(Language::default())
}

fn on_each(first: Behaviour, second: Behaviour) -> Report {
    Network::where_ns2(zone(), second).with(NS1, Nameserver::new([zone()]).behaving(first)).report()
}

fn misses_if(is_hit: bool, asked: &Asked<'_>) -> Option<Message> {
    if is_hit { misses_capitals(asked) } else { Some(asked.reply()) }
}

fn in_lower_case(asked: &Asked<'_>, mut reply: Message) -> Option<Message> {
    reply.question.as_mut()?.name = asked.name().to_lowercase();
    Some(reply)
}

fn cards(report: &Report) -> Vec<usize> {
    let cards = report.grouped_findings().into_iter().filter(|card| card[0].severity == Severity::Fail);
    cards.map(|card| card.len()).collect()
}

#[test]
fn each_cause_has_its_own_card_and_the_most_harmful_is_first() {
    let pairs: [(Behaviour, Behaviour); 5] = [
        (|asked| misses_if(asked.tcp, asked), misses_capitals),
        (|asked| misses_if(asked.rtype() == Type::MX, asked), |asked| misses_if(asked.rtype() == Type::AAAA, asked)),
        (
            |asked| misses_if(asked.host().eq_ignore_ascii_case("www"), asked),
            |asked| misses_if(asked.host().eq_ignore_ascii_case("_dmarc"), asked),
        ),
        (|asked| misses_if(asked.name().wire().contains(&b'X'), asked), misses_capitals),
        (
            |asked| Some(if asked.is_mixed() { asked.error(Rcode::FORMERR) } else { asked.reply() }),
            |asked| Some(if asked.is_mixed() { asked.error(Rcode::REFUSED) } else { asked.reply() }),
        ),
    ];
    for (row, (first, second)) in pairs.into_iter().enumerate() {
        assert_eq!(cards(&on_each(first, second)), [1, 1], "{row}");
        assert_eq!((cards(&on_each(first, first)), cards(&on_each(second, second))), (vec![2], vec![2]), "{row}");
    }
    let report = on_each(pairs[0].0, pairs[0].1);
    assert_eq!(report.main_finding().unwrap().label(), NS2);
    assert_says(&text(&report), &["only over TCP", "wrong answer", "Website Can fail"], &[]);
}

#[test]
fn a_service_is_told_only_the_harm_of_the_faults_that_its_own_lookups_meet() {
    let and_mx: Behaviour = |asked| in_lower_case(asked, misses_if(asked.rtype() == Type::MX, asked)?);
    let and_pool: Behaviour = |asked| {
        let is_pool = asked.rtype() == Type::A && asked.host().eq_ignore_ascii_case("www");
        in_lower_case(asked, if is_pool { asked.answer(&[192, 0, 2, asked.query.id as u8]) } else { asked.reply() })
    };
    let rows = [
        (and_mx, ["Slower", "Can fail for some", "Renewal is at risk"]),
        (and_pool, ["Can fail for some", "Slower", "Issuing and renewal can fail"]),
    ];
    for (behaviour, starts) in rows {
        let report = check(everywhere(with(&[SITE, MAIL]), behaviour), "example.test");
        for (service, start) in ["Website", "Mail", "Certificates"].into_iter().zip(starts) {
            assert!(words_for(service, &report).starts_with(start), "{service}: {}", text(&report));
        }
    }
    let report = check(everywhere(with(&[SITE, MAIL]), and_mx), "example.test");
    let met = report.lookups_of(finding(&report, "lookup-differs"));
    assert_eq!(Vec::from_iter(met.map(|lookup| &lookup.rtype)), ["MX"]);
    assert_says(&message(&report), &["these lookups can fail: example.test (MX)."], &[]);
}

#[test]
fn a_service_that_is_broken_is_said_to_be_before_it_is_said_to_be_slow() {
    let and_caa: Behaviour = |asked| {
        if asked.rtype() == Type::CAA { Some(asked.error(Rcode::FORMERR)) } else { faults::lowercases(asked) }
    };
    let report = check(everywhere(with(&[SITE, MAIL]), and_caa), "example.test");
    assert_eq!(states(&report), "case case outage");
    assert_says(&text(&report), &["Certificates Broken"], &["at risk", "in other lookups than"]);

    let report = check(everywhere(with(&["@ A 192.0.2.1\nwww CNAME gone", MAIL]), faults::lowercases), "example.test");
    assert_eq!(states(&report), "outage case outage");
}

#[test]
fn a_target_that_works_only_as_it_was_stored_does_not_dangle() {
    let as_stored: Behaviour = |asked| {
        misses_if(false, asked).map(|reply| {
            let is_missed = asked.host().eq_ignore_ascii_case("edge") && asked.host() != "Edge";
            if is_missed { asked.denial(Rcode::NXDOMAIN) } else { reply }
        })
    };
    let mut internet = with(&["www CNAME Edge.cdn.test.", MAIL]).with("cdn.test", "Edge A 192.0.2.9");
    internet.site("cdn.test").behaviours = [Box::new(as_stored), Box::new(as_stored)];
    let report = check(internet, "example.test");
    assert_eq!(states(&report), "case ok case");
    assert_says(&text(&report), &["stored capitals"], &["Remove the alias", "Broken", "does not exist"]);
}

#[test]
fn error_replies_hide_no_pattern_of_a_lost_echo() {
    let rows: [(Behaviour, &str); 3] = [
        (
            |asked| {
                if asked.rtype() == Type::CAA { Some(asked.error(Rcode::FORMERR)) } else { faults::lowercases(asked) }
            },
            "only when it gives an answer, and not when it gives an error",
        ),
        (
            |asked| match asked.rtype() {
                Type::CAA => in_lower_case(asked, asked.error(Rcode::FORMERR)),
                _ => Some(asked.reply()),
            },
            "only when it gives an error",
        ),
        (
            |asked| match asked.rtype() {
                Type::CAA => Some(asked.error(Rcode::FORMERR)),
                _ if asked.tcp => Some(asked.reply()),
                _ => faults::lowercases(asked),
            },
            "only over UDP",
        ),
    ];
    for (behaviour, pattern) in rows {
        assert_says(
            &text(&Network::where_ns2(zone(), behaviour).report()),
            &[pattern],
            &["no pattern", "several machines"],
        );
    }
}

#[test]
fn one_server_of_two_that_is_out_of_service_breaks_nothing() {
    let behaviours: [Behaviour; 2] = [|_| None, |asked| Some(asked.error(Rcode::REFUSED))];
    for behaviour in behaviours {
        let internet = || with(&["www CNAME edge.cdn.test.", MAIL]).with("cdn.test", "edge A 192.0.2.9");
        for zone in ["example.test", "cdn.test"] {
            let report = check(internet().behaving(zone, behaviour), "example.test");
            assert_eq!((report.verdict, states(&report).as_str()), (Verdict::Warn, "ok ok ok"));
            assert_says(&text(&report), &["WARNING The server does not"], &["Not fully tested", "no clear result"]);
            assert_says(&message(&report), &["did not answer for it, though others did"], &["0x20", "is down"]);
        }
    }
}

fn dead(mut internet: Internet, zone: &str) -> Internet {
    internet.site(zone).behaviours = [Box::new(|_| None), Box::new(|_| None)];
    internet
}

#[test]
fn the_headline_names_the_zone_that_is_down() {
    let hosted = || {
        let mut internet = with(&[SITE]).with("dns.test", "");
        internet.site("example.test").hosted_by = Some("dns.test".into());
        internet
    };
    let mut twice_removed = hosted().with("deep.test", "");
    twice_removed.site("dns.test").hosted_by = Some("deep.test".into());
    let rows = [
        (hosted(), "example.test", "dns.test"),
        (hosted(), "www.example.test", "dns.test"),
        (twice_removed, "example.test", "deep.test"),
        (with(&[]).with("shop.example.test", SITE), "shop.example.test", "example.test"),
    ];
    for (internet, typed, down) in rows {
        let report = check(dead(internet, down), typed);
        assert_eq!(headline(&report), format!("{typed} cannot be looked up, because the zone {down} is down"));
        assert_says(
            &text(&report),
            &[&format!("runs the nameservers of {down}")],
            &["correct the delegation", "has no address"],
        );
        assert_says(&message(&report), &[&format!("The zone {down} is down")], &["capital letters in DNS"]);
    }
    let report = Network::serving(zone()).with(TLD, Nameserver::new([]).behaving(|_| None)).report();
    assert_eq!(headline(&report), "example.test could not be judged, because no nameserver of the zone test answered");
}

#[test]
fn a_zone_that_cannot_be_asked_from_here_is_not_called_down() {
    let mut internet = with(&[SITE]).with("dns.test", "");
    internet.site("example.test").hosted_by = Some("dns.test".into());
    let mut network = internet.network();
    network.unsendable = vec![("198.18.1.1", Fate::NoRoute), ("198.18.1.2", Fate::NoRoute)];
    let report = network.report();
    assert_eq!(states(&report), "untested untested untested");
    assert_says(&text(&report), &["could not be judged"], &["is down", "correct the delegation", "whoever runs"]);
}

#[test]
fn a_host_whose_servers_are_down_is_told_as_its_apex_is() {
    for typed in ["example.test", "www.example.test"] {
        let report = check(dead(with(&[SITE]), "example.test"), typed);
        assert_eq!(serious(&report), ["server-down"; 2]);
        assert_says(&text(&report), &["is down", "ns1.example.test, ns2.example.test"], &["use a relay"]);
        assert_says(&message(&report), &["The zone example.test is down"], &["0x20"]);
    }
}

#[test]
fn a_zone_that_fails_one_host_is_not_called_down() {
    let fails_shop: Behaviour = |asked| {
        Some(if asked.host().eq_ignore_ascii_case("shop") { asked.error(Rcode::SERVFAIL) } else { asked.reply() })
    };
    let report = check(everywhere(with(&[SITE, MAIL]), fails_shop), "shop.example.test");
    assert_eq!(states(&report), "outage ok outage");
    assert_says(&text(&report), &["give only errors for shop.example.test (A)"], &["is down"]);
}

#[test]
fn a_named_server_that_is_not_reached_says_nothing_of_the_domain() {
    let named = |servers: &[&str]| {
        let mut given = subject("example.test");
        given.servers.extend(servers.iter().map(|server| parse_server(server).unwrap()));
        Network::serving(zone()).report_on(given)
    };
    for server in ["sn1.example.test", "192.0.2.99"] {
        let alone = named(&[server]);
        assert_eq!((alone.verdict, states(&alone).as_str()), (Verdict::Inconclusive, "untested untested untested"));
        assert_eq!(headline(&alone), format!("{server} could not be reached, so nothing is known of example.test"));
        let beside = named(&[NS1, server]);
        assert_eq!((beside.verdict, states(&beside).as_str()), (Verdict::Warn, "ok ok ok"));
        for report in [alone, beside] {
            assert_says(&text(&report), &[server], &["Broken", "NS records", "correct the delegation", "whoever runs"]);
        }
    }
}

#[test]
fn case_is_ruled_out_only_by_a_check_that_saw_everything() {
    let conclusion = |report: &Report| report.conclusion(Language::default()).unwrap_or_default();
    let internet = || with(&["www CNAME edge.cdn.test."]).with("cdn.test", "edge A 192.0.2.9");
    assert_says(&conclusion(&check(internet(), "example.test")), &["not the likely cause"], &[]);

    let (mut staying_home, mut named) = (subject("example.test"), subject("example.test"));
    staying_home.follow = Some(false);
    named.follow = Some(true);
    named.servers.push(parse_server("198.18.0.1").unwrap());
    for subject in [staying_home, named] {
        assert_says(&conclusion(&internet().network().report_on(subject)), &["not ruled out"], &["likely cause"]);
    }
    let broken = check(dead(internet(), "cdn.test"), "example.test");
    assert_eq!((broken.verdict, conclusion(&broken).as_str()), (Verdict::Warn, ""));
    assert_says(&headline(&broken), &["some of its lookups fail"], &["affects its users"]);
}

#[test]
fn loss_does_not_clear_a_contradiction() {
    let false_replies: [fn(&Asked<'_>) -> Message; 3] = [
        |asked| asked.denial(Rcode::NXDOMAIN),
        |asked| asked.denial(Rcode::NOERROR),
        |asked| asked.error(Rcode::SERVFAIL),
    ];
    for false_reply in false_replies {
        for seed in 0..10 {
            let (mut rng, mut contradictions) = (fastrand::Rng::with_seed(seed), 0);
            let cluster = move |asked: &Asked<'_>| {
                let is_faulty = rng.bool();
                let is_missed = asked.is_mixed() && !asked.reply().answer.is_empty();
                if !is_faulty || (contradictions < 4 && !is_missed) {
                    return Some(asked.reply());
                }
                contradictions += 1;
                (contradictions <= 4).then(|| false_reply(asked))
            };
            let report = Network::where_ns2(zone(), cluster).check_with(subject("example.test"), seed).unwrap();
            assert_eq!(report.verdict, Verdict::Warn, "{seed}");
            assert_says(&text(&report), &["Capitals may change the answer"], &["answer alike"]);
        }
    }
}

#[test]
fn a_name_that_was_given_and_does_not_exist_is_named() {
    let shop = zone().with("shop A 192.0.2.9").unwrap();
    for (typed, given, asked) in [
        ("example.test", "shpo", Some("shpo.example.test A")),
        ("www.example.test", "shop", Some("shop.www.example.test A")),
        ("example.test", "shop", None),
    ] {
        let mut subject = subject(typed);
        subject.names.push(parse_extra_name(given, &subject.name).unwrap());
        let report = Network::serving(shop.clone()).report_on(subject);
        let said = text(&report);
        assert_eq!((report.verdict, said.contains("do not exist")), (Verdict::Pass, asked.is_some()), "{said}");
        assert_says(&said, asked.as_slice(), &[]);
    }
}

#[test]
fn a_challenge_with_no_target_is_normal() {
    for name in ["_acme-challenge", "_acme-challenge.www"] {
        let internet = with(&[SITE, &format!("{name} CNAME token.acme.test.")]).with("acme.test", "");
        let report = check(internet, "example.test");
        assert_eq!((report.verdict, states(&report).as_str()), (Verdict::Pass, "ok none ok"));
        assert_says(&text(&report), &["normal between renewals, so no challenge was there"], &["Remove the alias"]);
        assert_eq!(report.diagram().rows.iter().filter(|row| row.is_main).count(), 1);
    }
}

#[test]
fn the_message_states_the_harm_that_the_report_does() {
    let only_lower_case: Behaviour = |asked| {
        Some(if asked.host() == "www" && !asked.is_mixed() { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() })
    };
    let rows: [(Behaviour, &str, &str); 4] = [
        (faults::lowercases, "Website Slower", "these lookups are slower"),
        (misses_capitals, "Website Can fail for some", "For some of our users, these lookups can fail"),
        (only_lower_case, "Website Can fail for anyone", "can fail for anyone"),
        (|asked| misses_if(asked.tcp, asked), "Website Works today", "not hurt today"),
    ];
    for (behaviour, in_report, in_message) in rows {
        let report = on_each(behaviour, behaviour);
        assert_says(&text(&report), &[in_report], &[]);
        let others: Vec<_> = rows.iter().map(|row| row.2).filter(|words| *words != in_message).collect();
        assert_says(&message(&report), &[in_message], &others);
    }
}

#[test]
fn a_resolver_that_passes_capitals_on_works_only_until_it_gets_some() {
    for (behaviour, has_proviso) in [(misses_capitals as Behaviour, true), (faults::lowercases, false)] {
        let report = Network::where_ns2(zone(), behaviour).report();
        assert_eq!(report.impact().last().unwrap().effect, Effect::Works);
        assert_eq!(text(&report).contains("until a client sends capitals"), has_proviso);
    }
}

#[test]
fn the_note_on_the_case_of_answers_says_what_it_is() {
    let report =
        Network::serving(Zone::typical("example.test").unwrap().with(&format!("ns1 A {NS1}")).unwrap()).report();
    assert_says(&text(&report), &["Answers spell names "], &["The capitals of names in answers"]);
}

#[test]
fn a_report_of_an_earlier_release_is_told_as_if_it_had_the_typed_fields() {
    let behaviours: [Behaviour; 5] = [
        faults::lowercases,
        misses_capitals,
        |asked| misses_if(asked.rtype() == Type::MX, asked),
        |asked| Some(if asked.is_mixed() && asked.tcp { asked.error(Rcode::REFUSED) } else { asked.reply() }),
        |_| None,
    ];
    for behaviour in behaviours {
        let report = on_each(behaviour, behaviour);
        let mut json: serde_json::Value = report.to_json().parse().unwrap();
        for (list, added) in [("findings", &["diagnosis", "lookups", "card"][..]), ("lookups", &["harm"])] {
            let items = json[list].as_array_mut().unwrap().iter_mut().filter_map(|item| item.as_object_mut());
            items.for_each(|item| item.retain(|field, _| !added.contains(&field.as_str())));
        }
        let earlier: Report = serde_json::from_value(json).unwrap();
        assert_eq!((&earlier.findings, text(&earlier)), (&report.findings, text(&report)));
    }
}

#[test]
fn a_diagnosis_that_only_a_later_release_knows_does_not_keep_a_report_shut() {
    let json = on_each(misses_capitals, misses_capitals).to_json().replace(r#"{"difference":"#, r#"{"novelty":"#);
    let later = Report::from_json(&json.replace(r#""plan":"#, r#""stopped":"eclipse","plan":"#)).unwrap();
    assert_says(&text(&later), &["mishandles letter case", "wrong answer"], &[]);
}
