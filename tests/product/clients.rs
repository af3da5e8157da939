//! What a report says of a forwarder's clients is what libevent and a forwarding Unbound get.

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Rcode, Type};
use serde_json::Value;

use crate::harness::namespace::{in_namespace, resolve, serve, start_unbound};
use crate::harness::process::{Folder, printed, program};
use crate::harness::{correct, run};

/// So many letters that no random spelling is all lower case.
const HOST: &str = "averylonghostnamethatisneverallinlowercase";

type Behaviour = fn(&Asked<'_>) -> Option<Message>;

/// What a name with capitals gets.
const FAULTS: [(&str, Behaviour); 6] = [
    ("respells", faults::lowercases),
    ("omits", |asked| Some(Message { question: None, ..asked.reply() })),
    ("denies", |asked| Some(asked.denial(Rcode::NXDOMAIN))),
    ("refuses", |asked| Some(asked.error(Rcode::REFUSED))),
    ("errs", |asked| Some(asked.error(Rcode::SERVFAIL))),
    ("drops", |_| None),
];

#[test]
fn the_rows_for_libevent_and_unbound_are_what_they_get_and_their_switches_cure_it() {
    in_namespace(|| {
        let folder = Folder::new();
        std::thread::scope(|scope| {
            for (place, fault) in FAULTS.into_iter().enumerate() {
                let folder = &folder;
                scope.spawn(move || hold_rows(place, fault, folder));
            }
        });
    });
}

fn hold_rows(place: usize, (label, fault): (&str, Behaviour), folder: &Folder) {
    let (forwarder, name) = (format!("198.51.100.{}", 10 + place), format!("{HOST}.home.lab"));
    let zones = [Zone::parse(".", "@ NS ns1"), Zone::parse("home.lab", &format!("@ NS ns1\n{HOST} A 192.0.2.10"))];
    let behaviour = move |asked: &Asked<'_>| {
        let reply = if asked.is_mixed() { fault(asked) } else { correct(asked) }?;
        Some(Message { authoritative: false, offers_recursion: true, ..reply })
    };
    serve(&forwarder, Nameserver::new(zones.map(Result::unwrap)).behaving(behaviour));
    let report = run(&format!("check {name} @{forwarder} --format json")).json();
    let said = |client: &str| {
        let rows =
            report["findings"][0]["clients"].as_array().unwrap_or_else(|| panic!("{label}: {}", report["findings"]));
        let row: &Value = rows.iter().find(|row| row["client"] == client).unwrap();
        row["effect"].as_str().unwrap().replace("slower", "works")
    };

    let libevent = |options: &[&str]| {
        let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/servers/evdns.py");
        printed(program("python3").args([script, &forwarder, &name]).args(options)).trim().to_string()
    };
    assert_eq!((libevent(&[]), libevent(&["randomize-case:0"]).as_str()), (said("libevent"), "works"), "{label}");

    let unbound = |host: usize, exempt: &str| {
        let (address, forward) = (format!("127.0.{host}.{}", 10 + place), format!("forward-addr: {forwarder}"));
        let _unbound =
            start_unbound(folder, &address, &["use-caps-for-id: yes", exempt, "forward-zone:", "name: .", &forward]);
        match resolve(&address, &name, Type::A) {
            Some(reply) if !reply.answer.is_empty() => "works",
            Some(reply) if reply.rcode() == Rcode::NXDOMAIN => "wrong-answer",
            _ => "fails",
        }
    };
    let got = unbound(1, "");
    // It falls back from silence, but mostly after its client has gone.
    assert!(got == said("unbound") || (label, got) == ("drops", "works"), "{label}: {got}");
    assert_eq!(unbound(2, "caps-exempt: home.lab"), "works", "{label}");
}
