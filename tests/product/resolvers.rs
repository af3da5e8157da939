//! A check of a real resolver, before a zone whose server denies capitals, leaves every name of the zone as it was.

use dnscase_lab::{Nameserver, Zone, faults};
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::report::{Finding, Severity};
use dnscase_shared::{Report, Verdict};

use crate::harness::namespace::{
    ROOT, in_namespace, once_resolving, resolve, serve, start_bind_resolver, start_powerdns_recursor,
};
use crate::harness::process::{Daemon, Folder, program};
use crate::harness::relay::Relay;
use crate::harness::run;

const FAULTY: &str = "198.51.100.10";
const RESOLVER: &str = "127.0.0.2";
const FORWARDER: &str = "127.0.0.3";
const LOOKUPS: [(&str, Type); 7] = [
    ("", Type::A),
    ("", Type::MX),
    ("www.", Type::A),
    ("www.", Type::AAAA),
    ("mail.", Type::A),
    ("ns1.", Type::A),
    ("_acme-challenge.", Type::TXT),
];

/// The resolver has not seen `zone` before, so its cache is cold for the first check.
fn assert_unharmed(zone: &str, server: &str, flags: &str) {
    for typed in [format!("www.{zone}"), zone.into()] {
        let ran = run(&format!("check {typed} @{server} --format json {flags}"));
        let report = Report::from_json(&ran.out).unwrap_or_else(|error| panic!("{error}: {}", ran.err));
        // Some releases of dnsmasq merge queries that are in flight together, which is a fault of their own.
        let is_deserved = |finding: &Finding| {
            finding.severity == Severity::Info || (server == FORWARDER && finding.check == "question-echo")
        };
        assert!(report.findings.iter().all(is_deserved), "{typed} @{server}: {:#?}", report.findings);
        assert_eq!(report.servers[0].verdict_for("lookup"), Verdict::Pass);
        assert_eq!(report.share_url.is_some(), flags.contains("--share"));
        for (host, rtype) in LOOKUPS {
            let reply = resolve(RESOLVER, &format!("{host}{zone}"), rtype).unwrap();
            assert!(!reply.answer.is_empty(), "{host}{zone} {rtype} after {typed} @{server}: {}", reply.rcode());
            // No cache holds this one, so it would meet a denial of the whole name.
            assert_eq!(resolve(RESOLVER, &format!("{host}{zone}"), Type(99)).unwrap().rcode(), Rcode::NOERROR);
        }
    }
}

fn leaves_every_name_working(start: fn(&Folder, &str) -> Daemon) {
    in_namespace(|| {
        let zones = ["direct.lab", "forwarded.lab", "shared.lab", "poisoned.lab"];
        let delegations: String = zones.map(|zone| format!("{zone} NS ns1.{zone}\nns1.{zone} A {FAULTY}\n")).concat();
        serve(ROOT, Nameserver::new([Zone::parse(".", &format!("@ NS ns1\nns1 A {ROOT}\n{delegations}")).unwrap()]));
        let zone = |origin| Zone::typical(origin).unwrap().with(&format!("ns1 A {FAULTY}\nns2 A {FAULTY}")).unwrap();
        serve(FAULTY, Nameserver::new(zones.map(zone)).behaving(faults::case_sensitive));
        let folder = Folder::new();
        let _resolver = start(&folder, RESOLVER);
        let flags = format!(
            "--no-daemon --conf-file=/dev/null --no-resolv --no-hosts --bind-interfaces --listen-address={FORWARDER} \
             --server={RESOLVER}"
        );
        let _dnsmasq = once_resolving(Daemon::start(program("dnsmasq").args(flags.split(' '))), FORWARDER);
        let relay = Relay::start("--no-limits");

        assert_unharmed("direct.lab", RESOLVER, "");
        assert_unharmed("forwarded.lab", FORWARDER, "");
        assert_unharmed("shared.lab", RESOLVER, &format!("--relay {} --share", relay.url));

        // The harm is real with this resolver: one query in capitals that misses its cache does it.
        resolve(RESOLVER, "WWW.poisoned.lab", Type(65280)).unwrap();
        assert_eq!(resolve(RESOLVER, "www.poisoned.lab", Type::A).unwrap().rcode(), Rcode::NXDOMAIN);
    });
}

#[test]
fn a_check_of_bind_leaves_every_name_working() {
    leaves_every_name_working(start_bind_resolver);
}

#[test]
fn a_check_of_powerdns_recursor_leaves_every_name_working() {
    leaves_every_name_working(start_powerdns_recursor);
}
