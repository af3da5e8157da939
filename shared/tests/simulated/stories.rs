//! Who is hurt, how far a fault reaches, and a proof that its provider will accept.

use std::collections::HashMap;

use dnscase_lab::{Asked, Denial, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Edns, Name, Rcode, Record, Type};
use dnscase_shared::report::{Effect, Resolver};
use dnscase_shared::{Language, Report, Verdict};

use crate::causes::assert_told;
use crate::clients::{FEATURES, misses_when};
use crate::internet::{Internet, misses_capitals};
use crate::network::{Behaviour, NS1, NS2, Network, fact, finding, serious, subject, zone};

type When = fn(&Asked<'_>) -> bool;

fn effect_on(resolver: Resolver, report: &Report) -> Effect {
    report.findings[0].impact.iter().find(|impact| impact.resolver == resolver).unwrap().effect
}

fn on_unbound(report: &Report) -> Effect {
    effect_on(Resolver::Unbound, report)
}

fn refuses_when(when: When) -> impl FnMut(&Asked<'_>) -> Option<Message> + Send + Clone {
    move |asked| Some(if asked.is_mixed() && when(asked) { asked.error(Rcode::REFUSED) } else { asked.reply() })
}

fn on_both(zone: Zone, behaviour: impl FnMut(&Asked<'_>) -> Option<Message> + Send + Clone + 'static) -> Network {
    Network::where_ns2(zone.clone(), behaviour.clone()).with(NS1, Nameserver::new([zone]).behaving(behaviour))
}

#[test]
fn a_lost_echo_is_servfail_in_unbound_where_the_answers_are_not_all_the_same() {
    let mut turn = 0;
    let pool = move |asked: &Asked<'_>| {
        turn += 1;
        let mut reply = faults::lowercases(asked)?;
        reply
            .answer
            .iter_mut()
            .filter(|record| record.data == [192, 0, 2, 10])
            .for_each(|record| record.data[2] = turn as u8);
        Some(reply)
    };
    let other_data = Nameserver::new([zone().with("www A 192.0.2.12").unwrap()]);
    let renaming = Internet::new("old DNAME new.test.").with("new.test", "www A 192.0.2.7");
    for report in [
        Network::where_ns2(zone(), pool).report(),
        Network::where_ns2(zone(), faults::lowercases).with(NS1, other_data).report(),
        renaming.behaving("example.test", faults::lowercases).network().report_on(subject("www.old.example.test")),
    ] {
        assert_told(&report, "echo-rewritten", &["gives SERVFAIL"]);
        assert_eq!(on_unbound(&report), Effect::Fails);
    }
    assert_eq!(on_unbound(&Network::where_ns2(zone(), faults::lowercases).report()), Effect::Slower);
}

#[test]
fn a_false_denial_is_believed_unless_the_zone_is_signed() {
    assert_eq!(on_unbound(&on_both(zone(), faults::case_sensitive).report()), Effect::WrongAnswer);
    assert_eq!(on_unbound(&on_both(zone().signed(Denial::Nsec3), faults::case_sensitive).report()), Effect::Fails);
}

#[test]
fn a_dnssec_fault_in_lower_case_alone_spares_those_that_randomise() {
    let unsigned_in_lower_case = |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        reply.answer.retain(|record| record.rtype != Type::RRSIG || asked.host() != "www" || asked.is_mixed());
        Some(reply)
    };
    let report = Network::where_ns2(zone().signed(Denial::Nsec), unsigned_in_lower_case).report();
    assert_eq!((on_unbound(&report), effect_on(Resolver::NonRandomising, &report)), (Effect::Works, Effect::Fails));
}

#[test]
fn a_fault_over_tcp_alone_hurts_only_if_an_answer_is_large() {
    let large =
        zone().with(&(0..8).map(|text| format!("@ TXT {text}{}\n", "x".repeat(240))).collect::<String>()).unwrap();
    for (zone, effect) in [(zone(), Effect::Works), (large, Effect::WrongAnswer)] {
        let report = Network::where_ns2(zone, misses_when(|asked| asked.tcp)).report();
        assert_told(&report, "lookup-differs", &["only over TCP", "too large for UDP"]);
        assert_eq!(on_unbound(&report), effect);
    }
}

#[test]
fn a_fault_behind_cookies_spares_the_resolvers_that_send_none() {
    let report = Network::where_ns2(zone(), misses_when(FEATURES[3].1)).report();
    assert_told(&report, "lookup-differs", &["only in queries with DNS Cookie"]);
    assert_eq!((on_unbound(&report), effect_on(Resolver::Google, &report)), (Effect::Works, Effect::WrongAnswer));
    assert!(report.findings[0].dig[1].contains("+cookie"));
}

#[test]
fn one_faulty_zone_of_nameservers_names_among_several_does_not_affect_every_name() {
    let internet = |has_other| {
        let other = if has_other { "@ NS ns.other.test." } else { "" };
        let mut internet = Internet::new(&format!("www A 192.0.2.1\n{other}"))
            .with("other.test", "ns A 198.18.0.1")
            .with("dns.test", "");
        internet.site("example.test").hosted_by = Some("dns.test".into());
        internet.site("dns.test").behaviours = [Box::new(misses_capitals), Box::new(misses_capitals)];
        internet.network().report()
    };
    let (rescued, lost) = (internet(true), internet(false));
    let says_every_name = |report: &Report| report.tally(Language::default()).contains("every name");
    assert_eq!((on_unbound(&rescued), says_every_name(&rescued)), (Effect::Slower, false));
    assert!(rescued.findings[0].message.contains("so lookups still get through"));
    assert_eq!((on_unbound(&lost), says_every_name(&lost)), (Effect::Fails, true));
}

#[test]
fn a_nameservers_name_that_was_not_asked_with_the_faulty_feature_rescues_nothing() {
    let (_, is_large) = FEATURES[1];
    let mut internet = Internet::new("www A 192.0.2.1").with("dns.test", "");
    internet.site("example.test").hosted_by = Some("dns.test".into());
    internet.site("dns.test").behaviours = [Box::new(misses_when(is_large)), Box::new(misses_when(is_large))];
    let report = internet.network().report();
    assert_eq!(on_unbound(&report), Effect::Fails);
    assert!(report.tally(Language::default()).contains("every name"));
}

#[test]
fn a_sound_address_rescues_a_refusal_and_not_a_false_answer() {
    let refused = Network::where_ns2(zone(), refuses_when(|_| true)).report();
    assert_told(&refused, "lookup-blocked", &["the correct ones (1) answer the lookup"]);
    assert_eq!(on_unbound(&refused), Effect::Slower);
    assert_eq!(on_unbound(&on_both(zone(), refuses_when(|_| true)).report()), Effect::Fails);
    assert_told(
        &Network::where_ns2(zone(), faults::case_sensitive).report(),
        "lookup-differs",
        &["seems to come and go"],
    );
}

#[test]
fn a_fault_is_narrowed_to_its_capitals_its_type_and_its_carriage_whatever_the_seed() {
    let rows: [(When, &str); 11] = [
        (|_| true, "A capital anywhere"),
        (|asked| asked.host().contains(char::is_uppercase), "Only capitals before the zone's name"),
        (|asked| asked.name().suffix(2).has_capitals(), "Only capitals in the zone's name"),
        (|asked| asked.name().suffix(1).has_capitals(), "Only capitals in the label “test”"),
        (|asked| asked.name().wire().contains(&b'X'), "Only the capital X"),
        (|asked| asked.name().wire()[1].is_ascii_uppercase(), "Only a capital as the first letter"),
        (|asked| !asked.name().wire().iter().any(u8::is_ascii_lowercase), "Only some spellings"),
        (|asked| asked.rtype() == Type::AAAA, "only for type AAAA"),
        (|asked| !asked.tcp, "only over UDP"),
        (|asked| asked.query.edns == Edns::Dnssec, "only in queries that ask for DNSSEC"),
        (|asked| asked.query.edns == Edns::Off, "only in queries without EDNS"),
    ];
    for (when, phrase) in rows {
        for seed in 0..5 {
            let report =
                Network::where_ns2(zone(), refuses_when(when)).check_with(subject("example.test"), seed).unwrap();
            assert_told(&report, "lookup-blocked", &[phrase]);
        }
    }
}

#[test]
fn a_fault_in_one_letter_blames_the_application_and_fails_every_lookup_that_has_the_letter() {
    let report = on_both(zone(), refuses_when(|asked| asked.name().wire().contains(&b'X'))).report();
    assert_eq!(
        report.findings[0].cause.as_deref(),
        Some("The application does not convert the letter X to lower case.")
    );
    assert!(report.lookups.iter().all(|lookup| (lookup.verdict == Verdict::Fail) == lookup.name.contains('x')));
}

#[test]
fn a_refusal_names_the_application_first() {
    let report = Network::where_ns2(zone(), refuses_when(|_| true)).report();
    assert!(report.findings[0].cause.as_ref().unwrap().starts_with("The application"));
}

#[test]
fn a_spelling_from_a_query_in_flight_is_not_blamed_on_a_cache() {
    let mut in_flight = HashMap::new();
    let merging = move |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        let key = (asked.name().canonical_key(), asked.rtype(), asked.time);
        reply.question.as_mut()?.name = in_flight.entry(key).or_insert(asked.name().clone()).clone();
        Some(reply)
    };
    let report = Network::where_ns2(zone(), merging).report();
    assert_told(&report, "echo-replayed", &["in flight together", "No setting of its cache helps"]);
    assert!(
        matches!(&report.findings[0].dig[..], [line] if line.matches(" & ").count() == 2 && line.starts_with("for i in"))
    );
}

#[test]
fn a_record_that_repeats_the_query_is_no_load_balancer() {
    let repeating = |asked: &Asked<'_>| {
        let is_it = asked.rtype() == Type::TXT && asked.host().eq_ignore_ascii_case("_dmarc");
        Some(if is_it { asked.answer(&[&[6], asked.host().as_bytes()].concat()) } else { asked.reply() })
    };
    let report = Network::where_ns2(zone(), repeating).report();
    assert_told(&report, "lookup-repeats-name", &["repeat the name as it was asked"]);
}

#[test]
fn capitals_from_a_resolvers_cache_are_not_the_zones() {
    let cached = |asked: &Asked<'_>| {
        let mut reply = Message { authoritative: false, ..asked.reply() };
        let first_asked = |owner: &Name| owner.to_lowercase().edited(|_, label| label[0].make_ascii_uppercase());
        reply.answer.iter_mut().for_each(|record| record.owner = first_asked(&record.owner));
        Some(reply)
    };
    assert!(finding(&on_both(zone(), cached).report(), "answer-case").message.contains("as a cache holds them"));
}

#[test]
fn the_proof_is_the_typed_name_with_an_ordinary_type() {
    let upwards: Behaviour = |asked| {
        let mut reply = asked.reply();
        reply.question.as_mut()?.name = asked.name().edited(|_, label| label.make_ascii_uppercase());
        Some(reply)
    };
    for fault in [misses_capitals, faults::lowercases, upwards] {
        let report = Network::where_ns2(zone(), fault).report_on(subject("mail.example.test"));
        let is_plain = |line: &String| line.to_lowercase().contains("-q mail.example.test. -t a +norecurse");
        assert!(report.findings[0].dig.iter().all(is_plain), "{:?}", report.findings[0].dig);
    }
}

#[test]
fn two_made_up_names_are_not_called_the_same_name() {
    let report = Network::where_ns2(zone(), refuses_when(|asked| asked.reply().rcode == Rcode::NXDOMAIN)).report();
    assert_told(&report, "lookup-blocked", &["Both names were made up"]);
    assert!(!report.findings[0].message.contains("the same name"));
}

#[test]
fn other_data_is_shown() {
    let default = |asked: &Asked<'_>| {
        Some(if asked.is_mixed() && asked.rtype() == Type::A && asked.host().is_empty() {
            asked.answer(&[203, 0, 113, 9])
        } else {
            asked.reply()
        })
    };
    assert_told(
        &Network::where_ns2(zone(), default).report(),
        "lookup-differs",
        &["got 192.0.2.1, the second got 203.0.113.9"],
    );
}

#[test]
fn the_dig_line_of_a_fault_that_comes_and_goes_loops() {
    let mut rng = fastrand::Rng::with_seed(1);
    let report =
        Network::where_ns2(
            zone(),
            move |asked| if rng.u8(..3) == 0 { misses_capitals(asked) } else { Some(asked.reply()) },
        )
        .report();
    assert_told(&report, "lookup-differs", &["It comes and goes"]);
    assert!(report.findings[0].dig[0].starts_with("dig ") && report.findings[0].dig[1].starts_with("for i in"));
}

#[test]
fn a_server_that_stops_is_said_to_have_with_what_it_was_sent() {
    let mut has_crashed = false;
    let fragile = move |asked: &Asked<'_>| {
        has_crashed |= asked.rtype() == Type::HTTPS && asked.is_mixed();
        (!has_crashed).then(|| asked.reply())
    };
    let report = Network::where_ns2(zone(), fragile).report();
    assert_eq!((report.verdict, serious(&report)), (Verdict::Warn, vec!["server-stopped"]));
    assert_eq!(fact(&report, "server-stopped", "asked"), "WWW.EXAMPLE.TEST HTTPS (UDP, EDNS, DO)");
    assert_eq!(report.findings[0].label(), NS2);
}

#[test]
fn other_data_for_many_questions_is_proven_over_udp_without_exploring_each() {
    let default = |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        let is_address = |record: &&mut Record| asked.is_mixed() && matches!(record.rtype, Type::A | Type::AAAA);
        reply.answer.iter_mut().filter(is_address).for_each(|record| record.data[0] = 203);
        Some(reply)
    };
    let report = Network::where_ns2(zone(), default).report_on(subject("mail.example.test"));
    assert_told(&report, "lookup-differs", &["A capital anywhere", "www.example.test AAAA"]);
    assert!(!report.findings[0].facts.contains_key("only") && report.servers[1].queries < 300);
}
