//! Other people's servers and signers pass; the lab's faulty zones fail.

use serde_json::{Value, json};

use crate::harness::nameservers::Software;
use crate::harness::process::{Folder, printed, program};
use crate::harness::relay::Relay;
use crate::harness::run;

const RECORDS: &str = r#"$TTL 300
@ SOA ns1 admin 1 7200 900 1209600 300
@ NS ns1
@ MX 10 Mail
@ MX 20 Relay.Example.NET.
@ CAA 0 issue "ca.example"
ns1 A 127.0.0.1
Mail A 192.0.2.25
www A 192.0.2.10
Shop A 192.0.2.7
SHOP A 192.0.2.8
alias CNAME WWW
_sip._tcp SRV 0 0 5060 Mail
*.Wild TXT "CaSe"
a\.b\221 TXT "escaped"
child NS ns1
"#;

fn zone_file(folder: &Folder, zone: &str) -> (String, String) {
    (zone.into(), folder.write(zone, format!("$ORIGIN {zone}.\n{RECORDS}")))
}

fn kinds(report: &Value) -> Vec<&str> {
    report["findings"].as_array().unwrap().iter().map(|finding| finding["kind"].as_str().unwrap()).collect()
}

#[test]
fn real_servers_pass_and_serve_owners_that_differ_in_case_as_one_rrset() {
    let (folder, relay) = (Folder::new(), Relay::start(""));
    let zones = [zone_file(&folder, "example.test")];
    for software in [Software::Bind, Software::Nsd, Software::Knot, Software::KnotOnline, Software::PowerDns] {
        let server = software.start(&zones);
        for route in [String::new(), format!("--relay {}", relay.url)] {
            let ran = run(&format!(
                "check example.test --ns {} --zone-file {} --format json {route}",
                server.address, zones[0].1
            ));
            let report = ran.json();
            assert_eq!((ran.code, &report["verdict"]), (0, &json!("pass")), "{software:?}: {:#}", report["findings"]);
            assert_eq!(
                report["servers"][0]["conformance"],
                json!({"NAMESERVER08": "pass", "NAMESERVER09": "pass", "RFC1034-3.1": "pass"})
            );
            assert!(
                kinds(&report).contains(&"stored-spellings")
                    && !kinds(&report).iter().any(|kind| kind.starts_with("dnssec")),
                "{software:?}: {:#}",
                report["findings"]
            );
        }
        // A record that the server lacks shows that the RRset is really counted.
        let longer = folder.write("longer", format!("{RECORDS}sHOP A 192.0.2.9\n"));
        let report =
            run(&format!("check example.test --ns {} --zone-file {longer} --format json", server.address)).json();
        assert_eq!(report["findings"][0]["facts"]["served"], "2", "{software:?}");
    }
}

#[test]
fn every_algorithm_and_kind_of_denial_is_verified() {
    let signers = [
        ("RSASHA1", ""),
        ("RSASHA256", ""),
        ("RSASHA512", "-n -t 5 -s ABCD"),
        ("ECDSAP256SHA256", "-n -t 0 -p"),
        ("ECDSAP384SHA384", ""),
        ("ED25519", "-n -t 0"),
        ("ED448", ""),
    ];
    let (folder, mut zones) = (Folder::new(), Vec::new());
    for (algorithm, flags) in signers {
        for state in ["sound", "altered"] {
            let (zone, file) = zone_file(&folder, &format!("{algorithm}.{state}"));
            let key = printed(
                program("ldns-keygen").args(["-k", "-b", "2048", "-a", algorithm, &zone]).current_dir(folder.path()),
            );
            printed(
                program("ldns-signzone")
                    .args(flags.split_whitespace())
                    .args([&file, key.trim()])
                    .current_dir(folder.path()),
            );
            let signed = std::fs::read_to_string(format!("{file}.signed")).unwrap();
            let signed = if state == "altered" { signed.replace("192.0.2.10", "192.0.2.11") } else { signed };
            zones.push((zone.clone(), folder.write(&format!("{zone}.signed"), signed)));
        }
    }
    let server = Software::Nsd.start(&zones);
    for (zone, _) in &zones {
        let report =
            run(&format!("check {zone} --ns {} --zone-file {}/{zone} --format json", server.address, folder.path()))
                .json();
        let expected: &[&str] = match zone.split_once('.').unwrap() {
            ("ED448", _) => &["dnssec-unsupported"],
            (_, "altered") => &["dnssec-bogus-everywhere"],
            _ => &[],
        };
        let said: Vec<_> = kinds(&report).into_iter().filter(|kind| kind.starts_with("dnssec")).collect();
        assert_eq!(
            (&report["verdict"], &report["servers"][0]["checks"]["dnssec"], &said[..]),
            (&json!("pass"), &json!("pass"), expected),
            "{zone}"
        );
    }
}

#[test]
fn the_demos_samples_get_their_verdicts() {
    let relay = Relay::start("--demo");
    for sample in ["healthy", "lowercasing", "case-sensitive", "tahi", "balancer", "faulty-cdn"] {
        let code = i32::from(sample != "healthy");
        assert_eq!(run(&format!("check {sample}.example --relay {}", relay.url)).code, code, "{sample}");
    }
}
