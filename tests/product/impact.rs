//! "Who is hurt" against Unbound and Knot Resolver themselves, in a network namespace with a root of its own.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use dnscase_lab::{Asked, Denial, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Rcode, Type};

use crate::harness::nameservers::ask;
use crate::harness::namespace::{
    CLIENT_PATIENCE, ROOT, in_namespace, resolve, serve, start_knot_resolver, start_unbound, write_hints,
};
use crate::harness::process::{Daemon, Folder};
use crate::harness::{correct, query, run};

/// One that gives up goes on asking for a while, so those come last.
const RESOLVERS: [(&str, &str); 3] =
    [("non-randomising", "127.0.0.2"), ("knot-resolver", "127.0.0.3"), ("unbound", "127.0.0.4")];

type Fault = fn(&Asked<'_>) -> Option<Message>;

/// The zone's label, the type that is looked up, and what mixed case gets.
const FAULTS: [(&str, Type, Fault); 14] = [
    ("echo", Type::A, faults::lowercases),
    (
        "echo-ptr",
        Type::PTR,
        |asked| if asked.rtype() == Type::PTR { faults::lowercases(asked) } else { correct(asked) },
    ),
    ("echo-tcp", Type::A, |asked| {
        let too_large = asked.host().eq_ignore_ascii_case(HOST);
        if asked.tcp { faults::lowercases(asked) } else { Some(Message { truncated: too_large, ..asked.reply() }) }
    }),
    ("never-a-question", Type::A, |asked| Some(Message { question: None, ..asked.reply() })),
    ("no-question", Type::A, |asked| Some(Message { question: None, ..asked.reply() })),
    ("nxdomain", Type::A, faults::case_sensitive),
    ("no-records", Type::A, |asked| {
        if asked.host().contains(char::is_uppercase) { Some(asked.denial(Rcode::NOERROR)) } else { correct(asked) }
    }),
    ("other-data", Type::A, |asked| {
        if asked.rtype() == Type::A && asked.host().eq_ignore_ascii_case(HOST) {
            Some(asked.answer(&[192, 0, 2, 99]))
        } else {
            correct(asked)
        }
    }),
    ("refused", Type::A, |asked| Some(asked.error(Rcode::REFUSED))),
    ("servfail", Type::A, |asked| Some(asked.error(Rcode::SERVFAIL))),
    ("formerr", Type::A, |asked| Some(asked.error(Rcode::FORMERR))),
    ("silence", Type::A, |_| None),
    ("no-aa", Type::A, |asked| Some(Message { authoritative: false, ..asked.reply() })),
    ("signed", Type::A, |asked| {
        let mut reply = asked.reply();
        reply.answer.retain(|record| record.rtype != Type::RRSIG || asked.rtype() == Type::DNSKEY);
        Some(reply)
    }),
];

/// So many letters that no random spelling is all lower case.
const HOST: &str = "averylonghostnamethatisneverallinlowercase";

#[test]
fn predictions_match_the_resolvers() {
    in_namespace(compare_predictions);
}

fn compare_predictions() {
    let (mut root, mut counts) = (format!("@ NS ns1\nns1 A {ROOT}\n"), Vec::new());
    for (place, (label, _, fault)) in FAULTS.into_iter().enumerate() {
        let address = format!("198.51.100.{}", 10 + place);
        root += &format!("{label}.lab NS ns1.{label}.lab\nns1.{label}.lab A {address}\n");
        let records = format!("@ NS ns1\nns1 A {address}\n{HOST} A 192.0.2.10\n{HOST} PTR ns1\nwww A 192.0.2.10");
        let zone = Zone::parse(&format!("{label}.lab"), &records).unwrap();
        let zone = if label == "signed" { zone.signed(Denial::Nsec) } else { zone };
        let count = Arc::new(AtomicUsize::new(0));
        counts.push(count.clone());
        let behaviour = move |asked: &Asked<'_>| {
            let reply = if asked.is_mixed() || label.starts_with("never") { fault(asked) } else { correct(asked) };
            let counts = asked.rtype() == FAULTS[place].1 && asked.host().eq_ignore_ascii_case(HOST);
            count.fetch_add(
                usize::from(counts && reply.as_ref().is_none_or(|reply| !reply.truncated)),
                Ordering::Relaxed,
            );
            reply
        };
        serve(&address, Nameserver::new([zone]).behaving(behaviour));
    }
    serve(ROOT, Nameserver::new([Zone::parse(".", &root).unwrap()]));

    let folder = Folder::new();
    let hints = write_hints(&folder);
    let key = ask(&format!("198.51.100.{}:53", 9 + FAULTS.len()), &query("signed.lab", Type::DNSKEY), CLIENT_PATIENCE)
        .unwrap()
        .answer[0]
        .to_string();
    let _resolvers = start_resolvers(&folder, &key);

    let compare = |((label, rtype, _), count): (&(&str, Type, Fault), &Arc<AtomicUsize>)| {
        let report =
            run(&format!("check {label}.lab --name {HOST}.{label}.lab/{rtype} --hints {hints} --format json")).json();
        let impacts = report["findings"][0]["impact"].as_array().unwrap().clone();
        RESOLVERS.map(|(resolver, address)| {
            let predicted = &impacts.iter().find(|impact| impact["resolver"] == resolver).unwrap()["effect"];
            let seen = effect(address, &format!("{HOST}.{label}.lab"), *rtype, count);
            (predicted != seen)
                .then(|| format!("{label}, {resolver}: predicted {predicted}, saw {seen} after {count:?} queries"))
        })
    };
    let wrong: Vec<_> = std::thread::scope(|scope| {
        let threads: Vec<_> = FAULTS.iter().zip(&counts).map(|each| scope.spawn(move || compare(each))).collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).flatten().collect()
    });
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// A right answer is slower if the resolver had to ask for it more than once.
fn effect(resolver: &str, name: &str, rtype: Type, count: &AtomicUsize) -> &'static str {
    count.store(0, Ordering::Relaxed);
    match resolve(resolver, name, rtype).filter(|reply| reply.rcode() != Rcode::SERVFAIL) {
        None => "fails",
        Some(reply) if reply.answer.iter().all(|record| record.data_text() == "192.0.2.99") => "wrong-answer",
        Some(_) if count.load(Ordering::Relaxed) > 1 => "slower",
        Some(_) => "works",
    }
}

fn start_resolvers(folder: &Folder, key: &str) -> [Daemon; 3] {
    let anchor = format!("trust-anchor: \"{key}\"");
    RESOLVERS.map(|(resolver, address)| match resolver {
        "knot-resolver" => start_knot_resolver(folder, address, &[&format!("trust_anchors.add('{key}')")]),
        "unbound" => start_unbound(folder, address, &[&anchor, "use-caps-for-id: yes"]),
        _ => start_unbound(folder, address, &[&anchor]),
    })
}
