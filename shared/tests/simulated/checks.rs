//! A faulty and a healthy server for each check.

use std::collections::HashMap;

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Edns, Name, Rcode, Type};
use dnscase_shared::evidence::Fate;
use dnscase_shared::input::parse_zone_file;
use dnscase_shared::report::published_cases;
use dnscase_shared::subject::ExtraName;
use dnscase_shared::{Report, Verdict};

use crate::network::{NS1, NS2, Network, fact, serious, subject, zone};

type When = fn(&Asked<'_>) -> bool;
type Fault = fn(&Asked<'_>) -> Option<Message>;

fn report(when: When, fault: Fault) -> Report {
    Network::where_ns2(zone(), move |asked| if when(asked) { fault(asked) } else { Some(asked.reply()) }).report()
}

fn verdicts(report: &Report) -> Vec<Verdict> {
    report.servers.iter().map(|server| server.verdict).collect()
}

fn conformance(report: &Report) -> Vec<Verdict> {
    published_cases().map(|name| report.servers[1].conformance[name]).collect()
}

#[test]
fn a_correct_server_passes_everything_within_110_queries() {
    let report = Network::serving(zone().with("@ MX 20 BackUp\nBackUp A 192.0.2.27").unwrap()).report();
    assert_eq!((report.verdict, serious(&report)), (Verdict::Pass, vec![]));
    assert_eq!(conformance(&report), [Verdict::Pass; 3]);
    for check in ["question-echo", "lookup", "octet-folding", "class-ch"] {
        assert_eq!(report.servers[0].checks[check], Verdict::Pass, "{check}");
    }
    assert!(report.servers.iter().all(|server| server.queries <= 110));
}

#[test]
fn nameserver08_fails_a_lost_echo_and_the_other_cases_pass_it() {
    let report = report(|_| true, faults::lowercases);
    assert_eq!((verdicts(&report), serious(&report)), (vec![Verdict::Pass, Verdict::Fail], vec!["echo-rewritten"]));
    assert_eq!(conformance(&report), [Verdict::Fail, Verdict::Pass, Verdict::Pass]);
    assert_eq!(report.findings[0].zonemaster.as_deref(), Some("QNAME_CASE_INSENSITIVE"));
}

#[test]
fn nameserver09_fails_when_two_mixed_spellings_differ() {
    let report = report(|asked| asked.host().starts_with('W'), |asked| Some(asked.denial(Rcode::NXDOMAIN)));
    assert_eq!(conformance(&report)[..2], [Verdict::Pass, Verdict::Fail]);
}

#[test]
fn two_nxdomains_pass_nameserver09_and_fail_the_zone() {
    let report = report(|_| true, faults::case_sensitive);
    assert_eq!((report.verdict, conformance(&report)[1]), (Verdict::Fail, Verdict::Pass));
}

#[test]
fn rfc1034_3_1_fails_tahis_own_case() {
    let mut subject = subject("example.test");
    subject.names.push(ExtraName::new("a.example.test".parse().unwrap(), None));
    let report =
        Network::where_ns2(zone().with("a A 192.168.1.10").unwrap(), faults::misses_capital_a).report_on(subject);
    assert_eq!(conformance(&report), [Verdict::Pass, Verdict::Pass, Verdict::Fail]);
}

#[test]
fn a_lost_echo_is_traced_to_its_scope() {
    let scopes: [(&str, When); 8] = [
        ("tcp", |asked| asked.tcp),
        ("udp", |asked| !asked.tcp),
        ("nxdomain", |asked| asked.reply().rcode == Rcode::NXDOMAIN),
        ("negative", |asked| asked.reply().answer.is_empty()),
        ("no-edns", |asked| asked.query.edns == Edns::Off),
        ("edns", |asked| asked.query.edns != Edns::Off),
        ("dnssec-ok", |asked| asked.query.edns == Edns::Dnssec),
        ("type", |asked| asked.rtype() == Type::PTR),
    ];
    for (scope, when) in scopes {
        assert_eq!(fact(&report(when, faults::lowercases), "echo-rewritten-in-scope", "scope"), scope);
    }
}

#[test]
fn a_cache_that_replays_a_spelling_is_named() {
    let mut cache = HashMap::<_, Name>::new();
    let replays = move |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        reply.question.as_mut()?.name =
            cache.entry((asked.name().canonical_key(), asked.rtype())).or_insert(asked.name().clone()).clone();
        Some(reply)
    };
    assert_eq!(serious(&Network::where_ns2(zone(), replays).report()), ["echo-replayed"]);
}

#[test]
fn a_packet_cache_does_not_hide_a_faulty_lookup() {
    let mut missed = HashMap::new();
    let cached = move |asked: &Asked<'_>| {
        let first = missed.entry((asked.name().canonical_key(), asked.rtype()));
        Some(if *first.or_insert(asked.host().contains(char::is_uppercase)) {
            asked.denial(Rcode::NXDOMAIN)
        } else {
            asked.reply()
        })
    };
    for seed in 0..20 {
        let report = Network::where_ns2(zone(), cached.clone()).check_with(subject("example.test"), seed).unwrap();
        assert_eq!(serious(&report), ["lookup-differs"], "{seed}");
    }
}

#[test]
fn a_missing_question_fails() {
    assert_eq!(
        serious(&report(|asked| asked.is_mixed(), |asked| Some(Message { question: None, ..asked.reply() }))),
        ["echo-missing"]
    );
}

#[test]
fn each_symptom_is_one_finding() {
    let symptoms: [(&str, &str, Fault); 8] = [
        ("lookup-differs", "no-name", |asked| Some(asked.denial(Rcode::NXDOMAIN))),
        ("lookup-differs", "no-records", |asked| Some(asked.denial(Rcode::NOERROR))),
        ("lookup-differs", "other-data", |asked| Some(asked.answer(&[192, 0, 2, 99]))),
        ("lookup-differs", "other-data", |asked| Some(asked.answer(&[192, 0, 2, 10]))),
        ("lookup-differs", "not-authoritative", |asked| Some(Message { authoritative: false, ..asked.reply() })),
        ("lookup-blocked", "error", |asked| Some(asked.error(Rcode::REFUSED))),
        ("lookup-blocked", "error", |asked| Some(asked.error(Rcode::SERVFAIL))),
        ("lookup-blocked", "silence", |_| None),
    ];
    for (kind, symptom, fault) in symptoms {
        let report = report(
            |asked| asked.is_mixed() && asked.rtype() == Type::A && asked.host().eq_ignore_ascii_case("www"),
            fault,
        );
        assert_eq!((serious(&report), fact(&report, kind, "symptom")), (vec![kind], symptom));
        assert_eq!((verdicts(&report), report.findings[0].dig.len()), (vec![Verdict::Pass, Verdict::Fail], 2));
    }
}

#[test]
fn a_fault_is_found_wherever_it_hides() {
    let places: [When; 13] = [
        |asked| asked.name().suffix(2).has_capitals() && !asked.is_chaos(),
        |asked| asked.name().suffix(1).has_capitals() && !asked.is_chaos(),
        |asked| asked.name().wire().contains(&b'X'),
        |asked| asked.is_mixed() && asked.rtype() == Type::MX,
        |asked| asked.is_mixed() && asked.rtype() == Type::CAA,
        |asked| asked.is_mixed() && asked.rtype() == Type::AAAA,
        |asked| asked.is_mixed() && asked.rtype() == Type::A && asked.host().is_empty(),
        |asked| asked.is_mixed() && asked.host().eq_ignore_ascii_case("_acme-challenge"),
        |asked| asked.is_mixed() && asked.host().eq_ignore_ascii_case("mail"),
        |asked| asked.is_mixed() && asked.rtype() == Type::AAAA && asked.host().is_empty(),
        |asked| asked.is_mixed() && asked.rtype() == Type::HTTPS,
        |asked| asked.is_mixed() && asked.tcp,
        |asked| asked.is_mixed() && asked.query.edns == Edns::Off,
    ];
    for (place, when) in places.into_iter().enumerate() {
        assert_eq!(
            verdicts(&report(when, |asked| Some(asked.error(Rcode::REFUSED)))),
            [Verdict::Pass, Verdict::Fail],
            "{place}"
        );
    }
}

#[test]
fn the_case_of_txt_data_is_data() {
    let report = report(
        |asked| asked.is_mixed() && asked.host().eq_ignore_ascii_case("_acme-challenge"),
        |asked| Some(asked.answer(b"\x0ccase-is-data")),
    );
    assert_eq!(serious(&report), ["lookup-differs"]);
}

#[test]
fn a_name_that_works_only_as_stored_fails() {
    let zone = zone().with("@ MX 20 Relay\nRelay A 192.0.2.26").unwrap();
    let misses = |asked: &Asked<'_>| asked.host().eq_ignore_ascii_case("relay") && asked.host() != "Relay";
    let network = Network::where_ns2(zone, move |asked| {
        Some(if misses(asked) { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() })
    });
    assert_eq!(serious(&network.report()), ["lookup-as-stored"]);
}

#[test]
fn a_wildcard_must_match_in_every_spelling() {
    let wild = || zone().with("* A 192.0.2.80").unwrap();
    let healthy = Network::serving(wild()).report();
    assert_eq!((healthy.verdict, fact(&healthy, "wildcard-case", "style")), (Verdict::Pass, "query"));
    let unlisted = |asked: &Asked<'_>| {
        asked.is_mixed() && asked.reply().answer.iter().any(|record| record.data == [192, 0, 2, 80])
    };
    let network = Network::where_ns2(wild(), move |asked| {
        Some(if unlisted(asked) { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() })
    });
    assert_eq!(serious(&network.report()), ["lookup-differs"]);
}

#[test]
fn a_pool_that_hashes_the_spelling_is_a_doubt() {
    let hashed: Fault = |asked| {
        Some(asked.answer(&[192, 0, 2, asked.name().wire().iter().fold(0u8, |sum, octet| sum.rotate_left(3) ^ octet)]))
    };
    let report = report(|asked| asked.rtype() == Type::A && asked.host().eq_ignore_ascii_case("www"), hashed);
    assert_eq!((report.verdict, serious(&report)), (Verdict::Warn, vec!["lookup-sticky-pool"]));
}

#[test]
fn rfc4343_only_ascii_letters_fold() {
    let folds: [fn(&mut u8); 2] = [|octet| *octet |= if *octet == b'_' { 0 } else { 0x20 }, |octet| *octet &= 0x7F];
    for fold in folds {
        let folding = move |asked: &Asked<'_>| {
            Some(asked.reply_for(&asked.name().edited(|_, label| label.iter_mut().for_each(fold)), asked.rtype()))
        };
        let report = Network::where_ns2(zone(), folding).report();
        assert_eq!((report.verdict, serious(&report)), (Verdict::Warn, vec!["folds-other-octets"]));
    }
}

#[test]
fn rfc4343_a_fault_in_class_ch_only_warns() {
    let refused =
        report(|asked| asked.is_chaos() && asked.name().has_capitals(), |asked| Some(asked.error(Rcode::REFUSED)));
    assert_eq!((refused.verdict, serious(&refused)), (Verdict::Warn, vec!["class-ch-differs"]));
    assert_eq!(serious(&report(|asked| asked.is_chaos(), faults::lowercases)), ["echo-rewritten-in-ch"]);
}

#[test]
fn rfc4343_case_outside_the_question_is_no_fault() {
    let report = report(
        |_| true,
        |asked| {
            let mut reply = asked.reply();
            for record in &mut reply.answer {
                record.owner = record.owner.to_lowercase();
                if record.rtype == Type::NS && asked.is_mixed() {
                    record.data.make_ascii_uppercase();
                }
            }
            reply.answer.rotate_left(usize::from(asked.is_mixed() && !asked.reply().answer.is_empty()));
            Some(reply)
        },
    );
    let styles: Vec<_> = report
        .findings
        .iter()
        .filter(|finding| finding.kind == "answer-case")
        .map(|finding| &finding.facts["style"])
        .collect();
    assert_eq!((report.verdict, styles), (Verdict::Pass, vec![&"query".to_string(), &"lower".to_string()]));
}

#[test]
fn rfc4343_owners_that_differ_in_case_are_one_rrset() {
    const FILE: &str = "Shop A 192.0.2.7\nSHOP A 192.0.2.8\n";
    let mut subject = subject("example.test");
    subject.names = parse_zone_file(FILE, &subject.name).unwrap();
    let whole = || zone().with(FILE).unwrap();
    assert_eq!(Network::serving(whole()).report_on(subject.clone()).verdict, Verdict::Pass);
    let split = Network::serving(whole()).with(NS2, Nameserver::new([zone().with("Shop A 192.0.2.7").unwrap()]));
    assert_eq!(serious(&split.report_on(subject)), ["stored-rrset-incomplete"]);
}

#[test]
fn what_is_broken_in_every_spelling_is_no_case_fault() {
    let harmless: [(When, Fault); 5] = [
        (|asked| asked.tcp, |_| None),
        (|asked| asked.query.edns != Edns::Off, |_| None),
        (
            |asked| asked.query.edns != Edns::Off,
            |asked| Some(Message { question: None, edns: Edns::Off, ..asked.error(Rcode::FORMERR) }),
        ),
        (|asked| [Type::CAA, Type::HTTPS, Type::DNSKEY].contains(&asked.rtype()), |_| None),
        (|asked| asked.rtype() == Type::AAAA, |asked| Some(asked.error(Rcode::SERVFAIL))),
    ];
    for (row, (when, fault)) in harmless.into_iter().enumerate() {
        assert_eq!(report(when, fault).verdict, Verdict::Pass, "{row}");
    }
}

#[test]
fn a_dead_or_lame_server_is_inconclusive() {
    let (dead, lame) = (report(|_| true, |_| None), report(|_| true, |asked| Some(asked.error(Rcode::REFUSED))));
    assert_eq!(
        (dead.verdict, verdicts(&dead), serious(&dead)),
        (Verdict::Warn, vec![Verdict::Pass, Verdict::Inconclusive], vec!["server-down"])
    );
    assert_eq!(serious(&lame), ["server-lame"]);
    let no_zone = || Nameserver::new(Vec::<Zone>::new());
    assert_eq!(
        Network::serving(zone()).with(NS1, no_zone()).with(NS2, no_zone()).report().verdict,
        Verdict::Inconclusive
    );
}

#[test]
fn a_skipped_server_changes_nothing() {
    for (fate, kind) in [(Fate::NoRoute, "no-route"), (Fate::Forbidden, "forbidden")] {
        let mut network = Network::where_ns2(zone(), faults::lowercases);
        network.unsendable.push((NS2, fate));
        let report = network.report();
        assert_eq!(
            (report.verdict, verdicts(&report), fact(&report, kind, "family")),
            (Verdict::Pass, vec![Verdict::Pass, Verdict::Skipped], "IPv4")
        );
    }
    let mut without_ipv6 = subject("example.test");
    without_ipv6.ipv6 = false;
    let report = Network::serving(zone().with("ns1 AAAA 2001:db8::53").unwrap()).report_on(without_ipv6);
    assert_eq!((report.verdict, fact(&report, "family-off", "family")), (Verdict::Pass, "IPv6"));
    assert!(report.exchanges.iter().all(|exchange| exchange.address.is_ipv4()));
}

#[test]
fn a_server_that_misses_only_the_names_stored_with_capitals_is_told_so() {
    let mut subject = subject("example.test");
    subject.names = parse_zone_file("mail A 192.0.2.25\nShop A 192.0.2.7", &subject.name).unwrap();
    let report = Network::serving(zone()).report_on(subject);
    assert_eq!(fact(&report, "stored-not-served", "sign"), "capitals");
    assert!(report.findings[0].fix.as_ref().unwrap().contains("when they are loaded"));
}
