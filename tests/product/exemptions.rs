//! Each line that the text offers a resolver's operator cures the lookup, in Unbound and Knot Resolver themselves.

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Rcode, Type};

use crate::harness::namespace::{ROOT, in_namespace, resolve, serve, start_knot_resolver, start_unbound, write_hints};
use crate::harness::process::Folder;
use crate::harness::{correct, run};

/// So many letters that no random spelling is all lower case.
const HOST: &str = "averylonghostnamethatisneverallinlowercase";

type Behaviour = fn(&Asked<'_>) -> Option<Message>;

/// The zone's label, what mixed case gets there, and the zone that its host is an alias into.
const ZONES: [(&str, Behaviour, Option<&str>); 7] = [
    ("denies", faults::case_sensitive, None),
    ("refuses", |asked| Some(asked.error(Rcode::REFUSED)), None),
    ("drops", |_| None, None),
    ("respells", faults::lowercases, None),
    ("customer", correct, Some("cdn")),
    ("cdn", faults::case_sensitive, None),
    ("not-exempt", faults::case_sensitive, None),
];
const CHECKED: [&str; 5] = ["denies", "refuses", "drops", "respells", "customer"];

#[test]
fn each_printed_exemption_cures_the_lookup() {
    in_namespace(|| {
        serve_zones();
        let folder = Folder::new();
        let hints = write_hints(&folder);
        let check = |label: &str| run(&format!("check {HOST}.{label}.lab --hints {hints}")).out;
        let texts = std::thread::scope(|scope| {
            CHECKED.map(|label| scope.spawn(move || check(label))).map(|each| each.join().unwrap())
        });
        let lines = |file: &str| -> Vec<&str> {
            let line = |text| str::lines(text).find_map(|line| line.trim().strip_prefix(file));
            texts.iter().map(|text| line(text).unwrap_or_else(|| panic!("{text}")).trim()).collect()
        };
        let _unbound =
            start_unbound(&folder, "127.0.0.2", &[&["use-caps-for-id: yes"], &lines("unbound.conf")[..]].concat());
        let _knot = start_knot_resolver(&folder, "127.0.0.3", &lines("kresd.conf"));
        for resolver in ["127.0.0.2", "127.0.0.3"] {
            let works = |label: &str| {
                let reply = resolve(resolver, &format!("{HOST}.{label}.lab"), Type::A);
                reply.is_some_and(|reply| reply.answer.iter().any(|record| record.data_text() == "192.0.2.10"))
            };
            assert_eq!(CHECKED.map(works), [true; CHECKED.len()], "{resolver}");
            assert!(!works("not-exempt"), "{resolver} no longer randomises");
        }
    });
}

fn serve_zones() {
    let mut root = format!("@ NS ns1\nns1 A {ROOT}\n");
    for (place, (label, behaviour, target)) in ZONES.into_iter().enumerate() {
        let address = format!("198.51.100.{}", 10 + place);
        root += &format!("{label}.lab NS ns1.{label}.lab\nns1.{label}.lab A {address}\n");
        let host = target.map_or_else(|| "A 192.0.2.10".into(), |target| format!("CNAME {HOST}.{target}.lab."));
        let zone = Zone::parse(&format!("{label}.lab"), &format!("@ NS ns1\nns1 A {address}\n{HOST} {host}")).unwrap();
        let behaviour = move |asked: &Asked<'_>| if asked.is_mixed() { behaviour(asked) } else { correct(asked) };
        serve(&address, Nameserver::new([zone]).behaving(behaviour));
    }
    serve(ROOT, Nameserver::new([Zone::parse(".", &root).unwrap()]));
}
