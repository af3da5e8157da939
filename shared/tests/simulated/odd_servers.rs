//! Balancers, forwarders and caches: judged by whatever they answer, and left unharmed.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use dnscase_lab::{Asked, Message, Nameserver, faults};
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::input::parse_server;
use dnscase_shared::{Report, Verdict};

use crate::internet::{Internet, misses_capitals};
use crate::network::{Behaviour, NS1, Network, blamed, serious, subject, zone};

fn given(name: &str, behaviour: impl FnMut(&Asked<'_>) -> Option<Message> + Send + 'static) -> Report {
    let mut subject = subject(name);
    subject.servers.push(parse_server(NS1).unwrap());
    Network::default().with(NS1, Nameserver::new([zone()]).behaving(behaviour)).report_on(subject)
}

const FOR_THE_REST: [Behaviour; 4] = [
    |_| None,
    |asked| Some(asked.error(Rcode::REFUSED)),
    |asked| Some(asked.error(Rcode::SERVFAIL)),
    |asked| Some(Message { authoritative: true, ..asked.error(Rcode::NXDOMAIN) }),
];

#[test]
fn a_server_of_one_name_and_one_type_is_judged_by_that() {
    for (rtype, data) in [
        (Type::A, &[192, 0, 2, 80][..]),
        (Type::AAAA, &[1; 16]),
        (Type::TXT, b"\x01x"),
        (Type::HTTPS, &[0, 1, 0]),
        (Type::MX, &[0, 0, 0]),
    ] {
        for (row, otherwise) in FOR_THE_REST.into_iter().enumerate() {
            for (is_faulty, verdict) in [(false, Verdict::Pass), (true, Verdict::Fail)] {
                let report = given("app.example.test", move |asked| {
                    let is_known = asked.host().eq_ignore_ascii_case("app") && asked.rtype() == rtype;
                    if is_known && !(is_faulty && asked.is_mixed()) {
                        Some(asked.answer(data))
                    } else {
                        otherwise(asked)
                    }
                });
                assert_eq!(report.verdict, verdict, "{rtype} {row}: {:?}", serious(&report));
                assert!(!is_faulty || !report.findings[0].dig[1].contains("+tcp"), "{rtype} {row}");
            }
        }
    }
}

#[test]
fn a_host_that_is_denied_for_all_but_a_rare_type_is_tested_for_that() {
    for (rtype, data) in [(Type::SRV, &[0; 7][..]), (Type::MX, &[0; 3]), (Type::CAA, b"\0\x05issue;")] {
        let server = || {
            Nameserver::new([zone()]).behaving(move |asked| {
                let is_known = asked.host() == "app" && asked.rtype() == rtype;
                Some(if is_known { asked.answer(data) } else { asked.reply() })
            })
        };
        let report = Network::serving(zone()).with(NS1, server()).report_on(subject("app.example.test"));
        assert_eq!(blamed(&report), [("example.test", NS1.into())], "{rtype}");
    }
}

#[test]
fn a_balancer_behind_a_delegation_is_judged_too() {
    for (row, otherwise) in FOR_THE_REST.into_iter().enumerate() {
        let balancer = |is_faulty: bool| {
            Box::new(move |asked: &Asked<'_>| {
                let is_known = asked.host().is_empty() && asked.rtype() == Type::A && !(is_faulty && asked.is_mixed());
                if is_known { Some(asked.answer(&[192, 0, 2, 80])) } else { otherwise(asked) }
            })
        };
        for (typed, is_faulty) in [("example.test", false), ("example.test", true), ("www.example.test", false)] {
            let mut internet = Internet::new("");
            internet.site("www.example.test").behaviours = [balancer(false), balancer(is_faulty)];
            let guilty = if is_faulty { internet.second_of("www.example.test") } else { vec![] };
            let report = internet.network().report_on(subject(typed));
            assert_eq!(blamed(&report), guilty, "{row} {typed}");
            assert!(is_faulty || report.verdict == Verdict::Pass, "{row} {typed}: {:?}", serious(&report));
        }
    }
}

#[test]
fn a_forwarder_is_asked_again_with_rd() {
    for without_rd in &FOR_THE_REST[..3] {
        let behaviours: [(Behaviour, Verdict); 2] =
            [(|asked| Some(asked.reply()), Verdict::Pass), (faults::case_sensitive, Verdict::Fail)];
        for (behaviour, verdict) in behaviours {
            let report = given("example.test", move |asked| match asked.query.recursion_desired {
                true => Some(Message { authoritative: false, offers_recursion: true, ..behaviour(asked)? }),
                false => without_rd(asked),
            });
            assert_eq!(report.verdict, verdict, "{:?}", serious(&report));
        }
    }
}

#[test]
fn the_typed_host_is_tested_for_txt_and_so_are_the_names_above_it() {
    let places: [fn(&Asked<'_>) -> bool; 2] = [
        |asked| asked.rtype() == Type::TXT && asked.host().eq_ignore_ascii_case("app.west.eu"),
        |asked| asked.host().eq_ignore_ascii_case("west.eu"),
    ];
    for is_faulty in places {
        let zone = zone().with("app.west.eu A 192.0.2.7\napp.west.eu TXT x").unwrap();
        let behaviour =
            move |asked: &Asked<'_>| if is_faulty(asked) { misses_capitals(asked) } else { Some(asked.reply()) };
        let report = Network::where_ns2(zone, behaviour).report_on(subject("app.west.eu.example.test"));
        assert_eq!(serious(&report), ["lookup-differs"]);
    }
}

#[test]
fn no_mixed_spelling_is_the_first_to_reach_a_backend_behind_a_cache() {
    for seed in 0..50 {
        // For each name, whether it was first looked up with capitals. A server looks up a name's ancestors too.
        let poisoned = Arc::new(Mutex::new(HashMap::new()));
        let mut internet =
            Internet::new("@ MX 10 Mail\nMail A 192.0.2.25\nwww CNAME a.b.cdn.test.\napp.eu A 192.0.2.7")
                .with("cdn.test", "a.b A 192.0.2.80");
        for origin in ["example.test", "cdn.test"] {
            let poisoned = poisoned.clone();
            internet = internet.behaving(origin, move |asked| {
                let exists = |name: &_| asked.reply_for(name, Type::A).rcode == Rcode::NOERROR;
                for name in std::iter::successors(Some(asked.name().clone()), |name| name.parent()).filter(exists) {
                    poisoned.lock().unwrap().entry(name.to_lowercase().to_string()).or_insert(name.has_capitals());
                }
                Some(asked.reply())
            });
        }
        internet.network().with_jitter(seed).check_with(subject("App.EU.example.test"), seed).unwrap();
        let poisoned = poisoned.lock().unwrap();
        assert!(poisoned.len() >= 8 && !poisoned.values().any(|poisoned| *poisoned), "seed {seed}: {poisoned:?}");
    }
}
