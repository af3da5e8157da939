//! Faults that show only when a server is asked as real resolvers and clients ask.

use dnscase_lab::{Asked, Message, Nameserver, Zone};
use dnscase_shared::Verdict;
use dnscase_shared::dns::{Class, Edns, Rcode, Record, Reply, Type};
use dnscase_shared::input::{Typed, parse_server};
use dnscase_shared::report::Link;
use dnscase_shared::subject::ExtraName;

use crate::internet::{Internet, misses_capitals};
use crate::network::{Behaviour, NS1, NS2, Network, blamed, fact, serious, subject, zone};
use crate::paths::two_aliases;

type When = fn(&Asked<'_>) -> bool;

fn opt(asked: &Asked<'_>) -> Option<Record> {
    Reply::parse(asked.wire)?.additional.pop()
}

fn option(asked: &Asked<'_>, code: u8) -> Option<Vec<u8>> {
    let mut options = opt(asked)?.data;
    while let [_, own_code, _, len, rest @ ..] = options.as_slice() {
        let (data, rest) = rest.split_at(usize::from(*len));
        if *own_code == code {
            return Some(data.into());
        }
        options = rest.into();
    }
    None
}

const COOKIE: u8 = 10;
/// By the name that a finding gives each.
pub(crate) const FEATURES: [(&str, When); 4] = [
    ("CD", |asked| asked.wire[3] & 0x10 != 0),
    ("EDNS bufsize 1400", |asked| opt(asked).is_some_and(|opt| opt.class.0 > 1232)),
    ("EDNS Client Subnet", |asked| option(asked, 8).is_some()),
    ("DNS Cookie", |asked| option(asked, COOKIE).is_some()),
];

pub(crate) fn misses_when(
    when: impl Fn(&Asked<'_>) -> bool + Send,
) -> impl FnMut(&Asked<'_>) -> Option<Message> + Send {
    move |asked| if when(asked) { misses_capitals(asked) } else { Some(asked.reply()) }
}

#[test]
fn a_fault_behind_any_one_feature_is_found_and_named_at_home_and_on_the_way() {
    for (feature, is_sent) in FEATURES {
        for faulty in ["example.test", "cdn.test"] {
            let report = two_aliases().behaving(faulty, misses_when(is_sent)).network().report();
            assert_eq!(blamed(&report), two_aliases().second_of(faulty), "{feature}");
            assert_eq!(fact(&report, "lookup-differs", "feature"), feature);
        }
    }
}

#[test]
fn a_server_that_rejects_drops_or_steers_by_a_feature_is_sound() {
    let reactions: [Behaviour; 3] = [
        |asked| Some(asked.error(Rcode::FORMERR)),
        |_| None,
        |asked| Some(if asked.rtype() == Type::A { asked.answer(&[192, 0, 2, 44]) } else { asked.reply() }),
    ];
    for (feature, is_sent) in FEATURES {
        for (row, reaction) in reactions.into_iter().enumerate() {
            let sound = move |asked: &Asked<'_>| if is_sent(asked) { reaction(asked) } else { Some(asked.reply()) };
            let report = Network::where_ns2(zone(), sound).report();
            assert_eq!((report.verdict, serious(&report)), (Verdict::Pass, vec![]), "{feature} {row}");
        }
    }
}

#[test]
fn a_feature_that_is_rejected_or_dropped_hides_no_fault_in_another() {
    for (position, (feature, is_sent)) in FEATURES.into_iter().enumerate() {
        for rcode in [Some(Rcode::FORMERR), None] {
            let mut misses = misses_when(FEATURES[(position + 1) % FEATURES.len()].1);
            let hiding =
                move |asked: &Asked<'_>| if is_sent(asked) { Some(asked.error(rcode?)) } else { misses(asked) };
            let report = two_aliases().behaving("cdn.test", hiding).network().report();
            assert_eq!(blamed(&report), two_aliases().second_of("cdn.test"), "{feature} {rcode:?}");
        }
    }
}

#[test]
fn a_server_without_edns_is_still_asked_with_cd() {
    let (_, has_cd) = FEATURES[0];
    let rows: [(Behaviour, bool); 3] =
        [(misses_capitals, true), (|asked| Some(asked.error(Rcode::FORMERR)), false), (|_| None, false)];
    for zone in ["example.test", "cdn.test"] {
        for to_edns in [Some(Rcode::FORMERR), None] {
            for (row, (to_cd, is_faulty)) in rows.into_iter().enumerate() {
                let old = move |asked: &Asked<'_>| match asked.query.edns {
                    Edns::Off if has_cd(asked) => to_cd(asked),
                    Edns::Off => Some(asked.reply()),
                    _ => Some(Message { edns: Edns::Off, ..asked.error(to_edns?) }),
                };
                let report = two_aliases().behaving(zone, old).network().report();
                if is_faulty {
                    assert_eq!(blamed(&report), two_aliases().second_of(zone), "{zone} {to_edns:?}");
                    assert_eq!(fact(&report, "lookup-differs", "feature"), "CD");
                } else {
                    assert_eq!((report.verdict, serious(&report)), (Verdict::Pass, vec![]), "{zone} {to_edns:?} {row}");
                }
            }
        }
    }
}

#[test]
fn rfc7873_badcookie_is_answered_with_the_servers_cookie() {
    for (is_faulty, verdict) in [(false, Verdict::Pass), (true, Verdict::Fail)] {
        let demanding = move |asked: &Asked<'_>| match option(asked, COOKIE) {
            Some(cookie) if cookie.len() == 8 => {
                let data = [&[0, COOKIE, 0, 24], &cookie[..], &[7; 16]].concat();
                // The upper bits of BADCOOKIE, 23, are in the TTL.
                let opt = Record { owner: ".".parse().ok()?, rtype: Type::OPT, class: Class(1232), ttl: 1 << 24, data };
                Some(Message { additional: vec![opt], edns: Edns::Off, ..asked.error(Rcode(7)) })
            }
            Some(cookie) if is_faulty && cookie.ends_with(&[7; 16]) => misses_capitals(asked),
            _ => Some(asked.reply()),
        };
        assert_eq!(Network::where_ns2(zone(), demanding).report().verdict, verdict);
    }
}

/// Gives `host` a record that the lab's zones cannot hold.
fn with_record(
    host: &'static str,
    rtype: Type,
    data: Vec<u8>,
    is_faulty: bool,
) -> impl FnMut(&Asked<'_>) -> Option<Message> {
    move |asked| {
        let is_it = asked.host().eq_ignore_ascii_case(host) && asked.rtype() == rtype;
        Some(if is_it && !(is_faulty && asked.is_mixed()) { asked.answer(&data) } else { asked.reply() })
    }
}

#[test]
fn the_targets_of_srv_https_and_svcb_records_are_followed() {
    let rows: [(&str, Type, &[u8], Type); 4] = [
        ("_sip._tcp", Type::SRV, &[0, 0, 0, 0, 19, 196], Type::AAAA),
        ("app", Type::HTTPS, &[0, 1], Type::A),
        ("app", Type::HTTPS, &[0, 0], Type::HTTPS),
        ("_dns", Type::SVCB, &[0, 0], Type::SVCB),
    ];
    for (host, rtype, numbers, faulty_type) in rows {
        let data = [numbers, b"\x04edge\x03far\x04test\0"].concat();
        let mut internet = Internet::new(&format!("{host} TXT x")).with("far.test", "edge A 192.0.2.80");
        internet.site("example.test").behaviours =
            [(); 2].map(|()| Box::new(with_record(host, rtype, data.clone(), false)) as _);
        let guilty = internet.second_of("far.test");
        let network = internet.behaving("far.test", misses_when(move |asked| asked.rtype() == faulty_type)).network();
        let report = network.report_on(subject(&format!("{host}.example.test")));
        assert_eq!((blamed(&report), report.dependencies[1].reached_by), (guilty, Link::Service), "{rtype}");
    }
}

#[test]
fn whatever_type_the_typed_name_has_is_tested() {
    let rows: [(&str, Type, &[u8]); 4] = [
        ("lists", Type::MX, &[0, 0, 0]),
        ("nas._smb._tcp", Type::SRV, &[0; 7]),
        ("_smb._tcp", Type::PTR, b"\x03nas\0"),
        ("_25._tcp.mail", Type::TLSA, &[3, 1, 1, 7]),
    ];
    for (host, rtype, data) in rows {
        let zone = zone().with(&format!("below.{host} TXT x")).unwrap();
        let report = Network::where_ns2(zone, with_record(host, rtype, data.into(), true))
            .report_on(subject(&format!("{host}.example.test")));
        assert_eq!(fact(&report, "lookup-differs", "type"), rtype.to_string());
    }
}

#[test]
fn the_typed_hosts_challenge_and_a_host_that_is_named_like_a_made_up_one_are_tested() {
    let zone = || zone().with("app A 192.0.2.7\n_acme-challenge.app TXT x\ndnscase-internal A 192.0.2.8").unwrap();
    let mut subject = subject("app.example.test");
    subject.names.push(ExtraName::new("dnscase-internal.example.test".parse().unwrap(), None));
    for host in ["_acme-challenge.app", "dnscase-internal"] {
        let network = Network::where_ns2(zone(), misses_when(move |asked| asked.host().eq_ignore_ascii_case(host)));
        assert_eq!(
            fact(&network.report_on(subject.clone()), "lookup-differs", "works"),
            format!("{host}.example.test")
        );
    }
}

#[test]
fn an_address_is_tested_on_a_server_that_has_no_reverse_soa() {
    let container = |asked: &Asked<'_>| {
        let is_known = asked.name().to_string() == "9.0.88.10.in-addr.arpa" && asked.rtype() == Type::PTR;
        Some(if is_known { asked.answer(b"\x03web\0") } else { asked.error(Rcode::NXDOMAIN) })
    };
    let mut subject = Typed::parse("10.88.0.9").unwrap().applied_to(subject("."));
    subject.servers.push(parse_server(NS1).unwrap());
    let report =
        Network::default().with(NS1, Nameserver::new(Vec::<Zone>::new()).behaving(container)).report_on(subject);
    assert_eq!((report.verdict, fact(&report, "lookup-differs", "type")), (Verdict::Fail, "PTR"));
}

#[test]
fn a_fault_in_one_type_and_one_letter_or_in_many_capitals_is_found_whatever_the_seed() {
    let places: [When; 2] = [
        |asked| asked.rtype() == Type::CAA && asked.host().starts_with('E'),
        |asked| asked.name().wire().iter().filter(|octet| octet.is_ascii_uppercase()).count() > 9,
    ];
    for (when, seed) in places.into_iter().flat_map(|when| (0..10).map(move |seed| (when, seed))) {
        let network = two_aliases().behaving("cdn.test", misses_when(when)).network();
        assert_eq!(
            blamed(&network.check_with(subject("example.test"), seed).unwrap()),
            two_aliases().second_of("cdn.test")
        );
    }
}

#[test]
fn truncation_for_capitals_fails_only_where_tcp_does_not_help() {
    let truncated = |asked: &Asked<'_>| Message { truncated: true, ..asked.error(Rcode::NOERROR) };
    for (over_tcp, verdict) in [("answers", Verdict::Pass), ("is silent", Verdict::Fail), ("truncates", Verdict::Fail)]
    {
        let report = Network::where_ns2(zone(), move |asked| match (asked.tcp, over_tcp) {
            (true, "is silent") => None,
            (true, "answers") => Some(asked.reply()),
            _ => Some(if asked.is_mixed() { truncated(asked) } else { asked.reply() }),
        })
        .report();
        assert_eq!(report.verdict, verdict, "{over_tcp}");
        assert!(verdict == Verdict::Pass || fact(&report, "lookup-blocked", "symptom") == "truncation");
    }
}

#[test]
fn an_answer_that_is_too_large_in_every_spelling_on_a_server_with_no_tcp_passes() {
    let large =
        zone().with(&(0..8).map(|text| format!("@ TXT {text}{}\n", "x".repeat(240))).collect::<String>()).unwrap();
    let report = Network::where_ns2(large, |asked| (!asked.tcp).then(|| asked.reply())).report();
    assert_eq!((report.verdict, serious(&report)), (Verdict::Pass, vec![]));
}

#[test]
fn rfc1034_3_1_fails_where_a_server_puts_the_asked_name_in_its_soa() {
    let server = |asked: &Asked<'_>| {
        if asked.name().to_string() == "web.example.test" && asked.rtype() == Type::A {
            return Some(asked.answer(&[192, 0, 2, 7]));
        }
        let mut denial = asked.denial(if asked.host() == "web" { Rcode::NOERROR } else { Rcode::NXDOMAIN });
        denial.authority.iter_mut().for_each(|soa| soa.owner = asked.name().clone());
        Some(denial)
    };
    let mut subject = subject("web.example.test");
    subject.servers.push(parse_server(NS2).unwrap());
    assert_eq!(
        Network::where_ns2(zone(), server).report_on(subject).servers[0].conformance["RFC1034-3.1"],
        Verdict::Fail
    );
}
