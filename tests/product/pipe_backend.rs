//! PowerDNS before a backend that minds letter case. Its caches do not, so a careless query can spoil them for all.

use std::net::TcpStream;

use dnscase_lab::{Nameserver, Zone};
use dnscase_shared::dns::Type;
use dnscase_shared::{Report, Verdict};

use crate::harness::nameservers::ask;
use crate::harness::namespace::{CLIENT_PATIENCE, ROOT, in_namespace, serve, write_hints};
use crate::harness::process::{Daemon, Folder, free_port, program};
use crate::harness::{query, run};

const BACKEND: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/pipe-backend");
const DEFAULT_CACHES: &str = "";
const NO_CACHES: &str = "cache-ttl=0\nquery-cache-ttl=0\nnegquery-cache-ttl=0\n";
const COLD_STARTS: u64 = 8;
/// Where it listens in a namespace.
const POWERDNS: &str = "198.51.100.20";

const RECORDS: &str = "\
pipe.lab SOA ns1.pipe.lab admin.pipe.lab 1 7200 900 1209600 300
pipe.lab NS ns1.pipe.lab
pipe.lab A 192.0.2.1
pipe.lab MX 10\tmail.pipe.lab
pipe.lab TXT \"v=spf1\"
ns1.pipe.lab A 198.51.100.20
www.pipe.lab A 192.0.2.10
www.pipe.lab AAAA 2001:db8::10
mail.pipe.lab A 192.0.2.25
_dmarc.pipe.lab TXT \"v=DMARC1\"
_acme-challenge.pipe.lab TXT \"token\"
eu.pipe.lab A 192.0.2.30
edge.eu.pipe.lab A 192.0.2.31
";

/// It is sent no query, so its caches are empty.
fn start_powerdns(folder: &Folder, address: &str, caches: &str) -> Daemon {
    let (home, records) = (folder.path(), folder.write("records", RECORDS));
    let config = format!(
        "launch=pipe\npipe-command={BACKEND} {records}\nzone-cache-refresh-interval=0\nlocal-address={address}\n\
         socket-dir={home}\nsecurity-poll-suffix=\n{caches}"
    );
    folder.write("pdns.conf", config);
    let mut daemon = Daemon::start(program("pdns_server").arg(format!("--config-dir={home}")));
    daemon.wait_for(|daemon| TcpStream::connect(address).ok().filter(|_| daemon.log().contains("ready to distribute")));
    daemon
}

fn check(words: &str) -> Report {
    let ran = run(&format!("check {words} --format json"));
    Report::from_json(&ran.out).unwrap_or_else(|error| panic!("{error}: {}", ran.err))
}

/// The names and types of the zone that a client no longer gets.
fn denied(address: &str) -> Vec<String> {
    let mut denied = Vec::new();
    for line in RECORDS.lines() {
        let [name, rtype, ..] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let reply = ask(address, &query(name, Type::parse(rtype).unwrap()), CLIENT_PATIENCE).unwrap();
        if reply.answer.is_empty() {
            denied.push(format!("{name} {rtype}"));
        }
    }
    denied
}

#[test]
fn it_fails_with_its_caches_off() {
    let (folder, address) = (Folder::new(), format!("127.0.0.1:{}", free_port()));
    let _powerdns = start_powerdns(&folder, &address, NO_CACHES);
    let report = check(&format!("pipe.lab --ns {address}"));
    assert_eq!((report.verdict, report.servers[0].verdict_for("lookup")), (Verdict::Fail, Verdict::Fail));
}

/// Without this, the tests below would hold of any order of queries.
#[test]
fn one_query_in_capitals_spoils_a_cold_cache() {
    let (folder, address) = (Folder::new(), format!("127.0.0.1:{}", free_port()));
    let _powerdns = start_powerdns(&folder, &address, DEFAULT_CACHES);
    ask(&address, &query("WWW.pipe.lab", Type::A), CLIENT_PATIENCE).unwrap();
    assert!(denied(&address).contains(&"www.pipe.lab A".to_string()));
}

#[test]
fn a_check_leaves_every_name_answered() {
    for (seed, typed) in (0..COLD_STARTS).zip(["pipe.lab", "edge.eu.pipe.lab", "WWW.Pipe.lab"].iter().cycle()) {
        let (folder, address) = (Folder::new(), format!("127.0.0.1:{}", free_port()));
        let _powerdns = start_powerdns(&folder, &address, DEFAULT_CACHES);
        let report = check(&format!("{typed} --ns {address} --seed {seed}"));
        assert!(report.lookups.iter().all(|lookup| lookup.settled), "{:#?}", report.findings);
        assert_eq!(denied(&address), [""; 0], "{typed}, seed {seed}");
    }
}

#[test]
fn as_a_dependency_it_is_blamed_without_caches_and_unharmed_with_them() {
    in_namespace(|| {
        let own = "198.51.100.10";
        let root = format!(
            "@ NS ns1\nns1 A {ROOT}\nshop.lab NS ns1.shop.lab\nns1.shop.lab A {own}\n\
             pipe.lab NS ns1.pipe.lab\nns1.pipe.lab A {POWERDNS}"
        );
        let shop = format!("@ NS ns1\nns1 A {own}\n@ MX 10 mail.pipe.lab.\nwww CNAME edge.eu.pipe.lab.");
        serve(ROOT, Nameserver::new([Zone::parse(".", &root).unwrap()]));
        serve(own, Nameserver::new([Zone::parse("shop.lab", &shop).unwrap()]));
        let address = format!("{POWERDNS}:53");
        let verdict_and_denied = |caches, seed| {
            let folder = Folder::new();
            let _powerdns = start_powerdns(&folder, &address, caches);
            let report = check(&format!("shop.lab --hints {} --seed {seed}", write_hints(&folder)));
            let dependency = report.dependencies.iter().find(|dependency| dependency.zone == "pipe.lab");
            (dependency.unwrap().verdict, denied(&address))
        };
        assert_eq!(verdict_and_denied(NO_CACHES, 0).0, Verdict::Fail);
        for seed in 0..COLD_STARTS {
            assert_eq!(verdict_and_denied(DEFAULT_CACHES, seed).1, [""; 0], "seed {seed}");
        }
    });
}
