//! A check of a resolver must not break a name on it, and says so if a name has stopped working.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use dnscase_lab::{Asked, Message, Nameserver, faults};
use dnscase_shared::confirm::Confirmer;
use dnscase_shared::dns::{Query, Rcode, Type};
use dnscase_shared::input::parse_server;
use dnscase_shared::{Report, Subject, Verdict};

use crate::network::{Behaviour, NS2, Network, finding, serious, subject, zone};

const RESOLVER: &str = "192.0.2.200";

/// The questions with capitals about names that exist, which have reached the zone's own server.
type HandedOn = Arc<Mutex<Vec<String>>>;

/// It keeps each answer of `upstream` for `ttl(asked)` seconds, hands capitals on, and passes each reply through `own`.
fn resolver(upstream: Behaviour, ttl: fn(&Asked<'_>) -> u32, own: fn(&Asked<'_>, &mut Message)) -> (Network, HandedOn) {
    let (handed_on, mut cache) = (HandedOn::default(), HashMap::<_, (Message, Duration)>::new());
    let log = handed_on.clone();
    let behaviour = move |asked: &Asked<'_>| {
        if !asked.query.recursion_desired {
            return Some(Message { offers_recursion: true, ..asked.error(Rcode::REFUSED) });
        }
        let key = (asked.name().to_lowercase().to_string(), asked.rtype());
        cache.retain(|_, (_, until)| *until > asked.time);
        let (reply, until) = cache.get(&key).cloned().unwrap_or_else(|| {
            if asked.is_mixed() && asked.reply().rcode == Rcode::NOERROR {
                log.lock().unwrap().push(asked.query.question.to_string());
            }
            let reply = upstream(asked).unwrap_or_else(|| asked.error(Rcode::SERVFAIL));
            (reply, asked.time + Duration::from_secs(ttl(asked).into()))
        });
        if reply.rcode != Rcode::SERVFAIL {
            cache.insert(key, (reply.clone(), until));
        }
        let mut reply = Message {
            offers_recursion: true,
            answer: reply.answer,
            authority: reply.authority,
            ..asked.error(reply.rcode)
        };
        let left = (until - asked.time).as_secs() as u32;
        reply.answer.iter_mut().chain(&mut reply.authority).for_each(|record| record.ttl = left);
        own(asked, &mut reply);
        Some(reply)
    };
    (Network::default().with(RESOLVER, Nameserver::new([zone()]).behaving(behaviour)), handed_on)
}

fn on_resolver() -> Subject {
    let mut subject = subject("www.example.test");
    subject.servers.push(parse_server(RESOLVER).unwrap());
    subject
}

fn is_settled(report: &Report, rtype: &str) -> bool {
    report.lookups.iter().any(|lookup| lookup.name == "www.example.test" && lookup.rtype == rtype && lookup.settled)
}

#[test]
fn capitals_for_a_real_name_never_pass_a_resolvers_cache() {
    let (network, handed_on) = resolver(faults::case_sensitive, |_| 300, |_, _| {});
    let report = network.report_on(on_resolver());
    assert_eq!((report.verdict, &*handed_on.lock().unwrap()), (Verdict::Pass, &Vec::new()));
    assert!(is_settled(&report, "A"));
}

#[test]
fn a_lookup_that_a_resolver_does_not_keep_gets_no_capitals_and_no_pass() {
    let drops_https: Behaviour = |asked| faults::case_sensitive(asked).filter(|_| asked.rtype() != Type::HTTPS);
    type Ttl = fn(&Asked<'_>) -> u32;
    let rows: [(Behaviour, Ttl, _); 3] = [
        (faults::case_sensitive, |asked| if asked.rtype() == Type::A { 0 } else { 300 }, "A"),
        (faults::case_sensitive, |asked| if asked.rtype() == Type::A { 2 } else { 300 }, "A"),
        (drops_https, |_| 300, "HTTPS"),
    ];
    for (upstream, ttl, rtype) in rows {
        let (network, handed_on) = resolver(upstream, ttl, |_, _| {});
        let report = network.report_on(on_resolver());
        assert_eq!((serious(&report), &*handed_on.lock().unwrap()), (vec!["lookups-uncached"], &Vec::new()));
        assert!(finding(&report, "lookups-uncached").message.contains(&format!("www.example.test {rtype}")));
        assert!(!is_settled(&report, rtype) && is_settled(&report, "AAAA"));
    }
}

#[test]
fn an_answer_that_is_about_to_expire_is_fetched_again_before_capitals() {
    // The virtual clock starts at a multiple of 100 seconds.
    let (network, handed_on) =
        resolver(faults::case_sensitive, |asked| if asked.time.as_secs() % 100 < 2 { 2 } else { 300 }, |_, _| {});
    let report = network.report_on(on_resolver());
    assert_eq!((report.verdict, &*handed_on.lock().unwrap()), (Verdict::Pass, &Vec::new()));
}

#[test]
fn a_resolvers_own_fault_is_proven_and_confirmed_from_its_cache() {
    let refuses_capitals = |asked: &Asked<'_>, reply: &mut Message| {
        if asked.is_mixed() && asked.host().eq_ignore_ascii_case("www") {
            *reply = asked.error(Rcode::FORMERR);
        }
    };
    let (network, handed_on) = resolver(faults::case_sensitive, |_| 300, refuses_capitals);
    let stored = network.run(async |checker, network| {
        let report = checker.check(on_resolver(), 1).await.unwrap();
        // By then the cache is empty.
        tokio::time::sleep(Duration::from_secs(400)).await;
        Confirmer::default().retest(&report, &*network, &*network, 1).await.unwrap().apply(report).unwrap()
    });
    assert_eq!((stored.verdict, &*handed_on.lock().unwrap()), (Verdict::Fail, &Vec::new()));
}

#[test]
fn a_retest_sends_no_capitals_until_its_primings_are_in() {
    let report = Network::where_ns2(zone(), faults::case_sensitive).report();
    let (mut lost, mut is_primed) = (0, false);
    let loses_primings = move |asked: &Asked<'_>| {
        assert!(is_primed || !asked.is_mixed());
        if asked.rtype().0 >= 65280 && !asked.host().is_empty() {
            lost += 1;
            is_primed = lost > 3;
            return is_primed.then(|| asked.reply());
        }
        // Loss, and not a server that ignores the question: nothing after it gets through either.
        faults::case_sensitive(asked).filter(|_| lost == 0 || is_primed)
    };
    let confirmation = Network::where_ns2(zone(), loses_primings)
        .run(async |_, network| Confirmer::default().retest(&report, &*network, &*network, 1).await.unwrap());
    assert_eq!(confirmation.apply(report).unwrap().verdict, Verdict::Fail);
}

#[test]
fn every_check_ends_in_lower_case() {
    let report = Network::serving(zone()).report();
    let to_ns2 = report.exchanges.iter().filter(|exchange| exchange.address.to_string() == NS2);
    let asked: Vec<_> = to_ns2.map(|exchange| Query::parse(&exchange.query).unwrap().question.to_string()).collect();
    assert_eq!(asked[asked.len() - 2..], ["www.example.test A", "example.test A"]);
}

#[test]
fn a_name_that_stops_working_is_said_to() {
    let mut is_broken = false;
    let breaks = move |asked: &Asked<'_>| {
        let is_www = asked.host().eq_ignore_ascii_case("www");
        let reply = if is_www && is_broken { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() };
        is_broken |= asked.is_mixed() && asked.tcp;
        Some(reply)
    };
    let report = Network::where_ns2(zone(), breaks).report();
    assert_eq!((report.verdict, serious(&report)), (Verdict::Warn, vec!["name-stopped"]));
    let message = &finding(&report, "name-stopped").message;
    assert!(message.contains("(NXDOMAIN): www.example.test A"), "{message}");
}
