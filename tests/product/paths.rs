//! Lookups that pass through other zones, against what Unbound's users get with `use-caps-for-id` and without.

use dnscase_lab::{Asked, Nameserver, Zone};
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::{Report, Verdict};

use crate::harness::namespace::{ROOT, in_namespace, resolve, serve, start_unbound, write_hints};
use crate::harness::process::Folder;
use crate::harness::run;

const PLAIN: &str = "127.0.0.2";
const RANDOMISING: &str = "127.0.0.3";
/// So many letters that no random spelling is all lower case.
const TOP: &str = "atopleveldomainthatisneverallinlowercase";
const OWN: &str = "198.51.100.10";
const BETWEEN: &str = "198.51.100.11";
const OTHER: &str = "198.51.100.12";
const REGISTRY: &str = "198.51.100.13";
/// The report's other types probe the zone's own servers, and are not followed beyond them.
const CLIENT_TYPES: [Type; 6] = [Type::A, Type::AAAA, Type::HTTPS, Type::CAA, Type::MX, Type::TXT];

/// The zone `shop` is sound, and some of its lookups need one other zone.
struct Scenario {
    /// The records of `shop`, beside those of its nameserver.
    records: String,
    /// What the top-level zone says of `shop`.
    delegation: String,
    other_zone: String,
    /// A lookup that needs the other zone.
    witness: (String, Type),
}

impl Scenario {
    fn new(records: &str) -> Self {
        Self {
            records: format!("@ NS ns1\nns1 A {OWN}\n@ A 192.0.2.1\n{records}"),
            delegation: format!("shop NS ns1.shop\nns1.shop A {OWN}"),
            other_zone: format!("other.{TOP}"),
            witness: (format!("www.shop.{TOP}"), Type::A),
        }
    }

    fn start_servers(&self, is_faulty: bool) {
        let zone = |origin: &str, records: &str| Zone::parse(origin, records).unwrap();
        let top = format!(
            "@ NS ns1\nns1 A {REGISTRY}\n{}\nother NS ns1.other\nns1.other A {OTHER}\n\
             between NS ns1.between\nns1.between A {BETWEEN}",
            self.delegation
        );
        let root = format!("@ NS ns1\nns1 A {ROOT}\n{TOP} NS ns1.{TOP}\nns1.{TOP} A {REGISTRY}");
        let between = format!("@ NS ns1\nns1 A {BETWEEN}\nedge CNAME edge.other.{TOP}.");
        let other = format!("@ NS ns1\nns1 A {OTHER}\n@ A 192.0.2.20\nedge A 192.0.2.21\ndns A {OWN}");
        let zones = [
            (ROOT, ".".to_string(), &root),
            (REGISTRY, TOP.to_string(), &top),
            (OWN, format!("shop.{TOP}"), &self.records),
            (BETWEEN, format!("between.{TOP}"), &between),
            (OTHER, self.other_zone.clone(), &other),
        ];
        for (address, origin, records) in zones {
            let denies_capitals = is_faulty && address == OTHER;
            let behaviour = move |asked: &Asked<'_>| {
                Some(if denies_capitals && asked.is_mixed() { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() })
            };
            serve(address, Nameserver::new([zone(&origin, records)]).behaving(behaviour));
        }
    }

    /// Every lookup of the report must fail with 0x20 if the report says so, and resolve if it passes.
    fn compare_with_unbound(self, is_faulty: bool) {
        self.start_servers(is_faulty);
        let folder = Folder::new();
        let ran = run(&format!("check shop.{TOP} --hints {} --format json", write_hints(&folder)));
        let report = Report::from_json(&ran.out).unwrap();
        let expected = if is_faulty { Verdict::Fail } else { Verdict::Pass };
        assert_eq!((report.verdict, report.servers[0].verdict), (expected, Verdict::Pass), "{:#?}", report.findings);
        let blamed = report.dependencies.iter().filter(|dependency| dependency.verdict == Verdict::Fail);
        let blamed: Vec<_> = blamed.map(|dependency| &dependency.zone).collect();
        assert_eq!(blamed, Vec::from_iter(is_faulty.then_some(&self.other_zone)));

        let (name, rtype) = &self.witness;
        let witness = report.lookups.iter().find(|lookup| lookup.name == *name && lookup.rtype == rtype.to_string());
        assert_eq!(witness.unwrap().verdict, expected);

        let _plain = start_unbound(&folder, PLAIN, &[]);
        let _randomising = start_unbound(&folder, RANDOMISING, &["use-caps-for-id: yes"]);
        assert!(!resolve(PLAIN, name, *rtype).unwrap().answer.is_empty());
        for lookup in &report.lookups {
            let rtype = Type::parse(&lookup.rtype).unwrap();
            if !CLIENT_TYPES.contains(&rtype) {
                continue;
            }
            let (plain, randomised) = (outcome(PLAIN, &lookup.name, rtype), outcome(RANDOMISING, &lookup.name, rtype));
            let seen = if plain == randomised { Verdict::Pass } else { Verdict::Fail };
            assert_eq!(lookup.verdict, seen, "{lookup:?}: {plain:?}, and with 0x20 {randomised:?}");
        }
    }
}

/// The RCODE, and the data of the type that was asked.
fn outcome(resolver: &str, name: &str, rtype: Type) -> Option<(Rcode, Vec<String>)> {
    let reply = resolve(resolver, name, rtype)?;
    let records = reply.answer.iter().filter(|record| record.rtype == rtype);
    let mut data: Vec<_> = records.map(|record| record.data_text().to_lowercase()).collect();
    data.sort();
    Some((reply.rcode(), data))
}

fn two_aliases() -> Scenario {
    Scenario::new(&format!("www CNAME edge.between.{TOP}."))
}

fn delegated_host() -> Scenario {
    let other_zone = format!("www.shop.{TOP}");
    Scenario { other_zone, ..Scenario::new(&format!("www NS ns1.www\nns1.www A {OTHER}")) }
}

fn mail_host() -> Scenario {
    let witness = (format!("edge.other.{TOP}"), Type::A);
    Scenario { witness, ..Scenario::new(&format!("www A 192.0.2.10\n@ MX 10 edge.other.{TOP}.")) }
}

fn glueless_nameserver() -> Scenario {
    Scenario {
        records: format!("@ NS dns.other.{TOP}.\n@ A 192.0.2.1\nwww A 192.0.2.10"),
        delegation: "shop NS dns.other".into(),
        witness: (format!("dns.other.{TOP}"), Type::A),
        ..Scenario::new("")
    }
}

#[test]
fn two_aliases_to_a_faulty_zone_fail() {
    in_namespace(|| two_aliases().compare_with_unbound(true));
}

#[test]
fn two_aliases_to_a_sound_zone_resolve() {
    in_namespace(|| two_aliases().compare_with_unbound(false));
}

#[test]
fn a_host_delegated_to_a_faulty_server_fails() {
    in_namespace(|| delegated_host().compare_with_unbound(true));
}

#[test]
fn a_host_delegated_to_a_sound_server_resolves() {
    in_namespace(|| delegated_host().compare_with_unbound(false));
}

#[test]
fn a_mail_host_in_a_faulty_zone_fails() {
    in_namespace(|| mail_host().compare_with_unbound(true));
}

#[test]
fn a_glueless_nameserver_in_a_faulty_zone_fails() {
    in_namespace(|| glueless_nameserver().compare_with_unbound(true));
}

#[test]
fn a_glueless_nameserver_in_a_sound_zone_resolves() {
    in_namespace(|| glueless_nameserver().compare_with_unbound(false));
}
