//! The machines behind one address, by the names that they give (NSID).

use dnscase_lab::{Asked, Message, Nameserver, faults};
use dnscase_shared::dns::{Class, Edns, Name, Record, Type};

use crate::internet::misses_capitals;
use crate::network::{Behaviour, NS1, NS2, Network, zone};
use crate::told::{assert_says, message, text};

/// An empty NSID option is the end of a query that has one.
fn asks_name(asked: &Asked<'_>) -> bool {
    asked.wire.ends_with(&[0, 3, 0, 0]) && asked.query.edns != Edns::Off
}

fn named(name: &[u8], mut reply: Message) -> Message {
    let data = [&[0, 3, 0, name.len() as u8], name].concat();
    reply.additional.push(Record { owner: Name::root(), rtype: Type::OPT, class: Class(1232), ttl: 0, data });
    Message { edns: Edns::Off, ..reply }
}

/// Four machines, of which the one with this name behaves so.
fn cluster(name: &'static [u8], faulty: Behaviour) -> Nameserver {
    let mut rng = fastrand::Rng::with_seed(1);
    Nameserver::new([zone()]).behaving(move |asked| {
        let (name, reply) = if rng.u8(..4) == 0 { (name, faulty(asked)?) } else { (&b"sound"[..], asked.reply()) };
        Some(if asks_name(asked) { named(name, reply) } else { reply })
    })
}

#[test]
fn the_machines_that_show_a_fault_are_named() {
    for faulty in [misses_capitals, faults::lowercases] {
        let network = Network::serving(zone()).with(NS1, cluster(b"fra-3", faulty));
        let report = network.with(NS2, cluster(b"\x1b[2J", faulty)).report();
        assert_eq!([&report.findings[0].machines, &report.findings[1].machines], [&["fra-3"], &["1b5b324a"]]);
        for words in [text(&report), message(&report)] {
            assert_says(&words, &["fra-3 (192.0.2.53), 1b5b324a (192.0.2.54)"], &["sound"]);
        }
    }
}

#[test]
fn no_verdict_rests_on_a_query_for_a_machines_name() {
    let sound = Network::serving(zone()).report();
    assert!(sound.exchanges.iter().all(|exchange| !exchange.resent));
    let plain = Network::where_ns2(zone(), misses_capitals).report();
    let when_asked: [Behaviour; 3] = [|_| None, |asked| Some(named(b"a", asked.reply())), faults::lowercases];
    for otherwise in when_asked {
        let changing =
            move |asked: &Asked<'_>| if asks_name(asked) { otherwise(asked) } else { misses_capitals(asked) };
        let report = Network::where_ns2(zone(), changing).report();
        assert_eq!((&report.findings, &report.servers), (&plain.findings, &plain.servers));
    }
}
