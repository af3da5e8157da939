//! A real Prometheus probes zones through a relay, with the files of packaging/prometheus.

use dnscase_lab::{Nameserver, Zone, faults};
use serde_json::Value;

use crate::harness::namespace::{ROOT, in_namespace, serve, write_hints};
use crate::harness::process::{Daemon, Folder, eventually, program};
use crate::harness::relay::Relay;
use crate::harness::{correct, dnscase};

const CONFIGURATION: &str = include_str!("../../packaging/prometheus/prometheus.yml");
const RULES: &str = include_str!("../../packaging/prometheus/dnscase.rules.yml");

fn serve_zones() {
    let mut root = format!("@ NS ns1\nns1 A {ROOT}\n");
    for (name, address, is_sound) in [("sound.lab", "198.51.100.11", true), ("faulty.lab", "198.51.100.12", false)] {
        let delegation = format!("{name}. NS ns1.{name}.\nns1.{name}. A {address}\n");
        let nameserver = Nameserver::new([Zone::parse(name, &delegation).unwrap()]);
        serve(address, nameserver.behaving(if is_sound { correct } else { faults::lowercases }));
        root += &delegation;
    }
    serve(ROOT, Nameserver::new([Zone::parse(".", &root).unwrap()]));
}

/// Of each series that the expression gives, the name of its alert and its zone.
fn series(expression: &str) -> Option<Vec<String>> {
    let mut curl = program("curl");
    curl.args(["--silent", "--noproxy", "*", "http://127.0.0.1:9090/api/v1/query", "--data-urlencode"]);
    let reply: Value = serde_json::from_slice(&curl.arg(format!("query={expression}")).output().ok()?.stdout).ok()?;
    let words = |each: &Value| {
        ["alertname", "instance"].map(|label| each["metric"][label].as_str().unwrap_or_default()).join(" ")
    };
    let mut all: Vec<_> = reply["data"]["result"].as_array()?.iter().map(words).collect();
    all.sort();
    Some(all)
}

fn assert_comes(expression: &str, expected: &[&str]) {
    let came = eventually(|| series(expression).filter(|all| all == expected));
    assert!(came.is_some(), "{expression}: {:?}", series(expression));
}

#[test]
fn the_rules_fire_for_a_faulty_and_a_lapsed_zone_and_when_the_relay_is_down() {
    in_namespace(|| {
        serve_zones();
        let folder = Folder::new();
        let flags = format!("--listen 127.0.0.1:8053 --allow {ROOT}/24 --no-limits --hints {}", write_hints(&folder));
        let relay = Relay::of(&mut dnscase(&format!("serve {flags}")));
        // Only the zones and the times differ from the files.
        let zones = CONFIGURATION.replace("example.com", "sound.lab\n          - faulty.lab");
        let quick = zones.replace("www.example.net", "lapsed.lab").replace("4m", "4s").replace("90s", "4s");
        let file = folder.write("prometheus.yml", quick + "global: {evaluation_interval: 1s}\n");
        folder.write("dnscase.rules.yml", RULES.replace("10m", "1s"));
        let mut prometheus = program("prometheus");
        prometheus.args(["--config.file", &file, "--web.listen-address", "127.0.0.1:9090"]);
        let _prometheus = Daemon::start(prometheus.args(["--storage.tsdb.path", &format!("{}/data", folder.path())]));

        let firing = "ALERTS{alertstate='firing'}";
        assert_comes("dnscase_zone_verdict{verdict='pass'} == 1", &[" sound.lab"]);
        assert_comes(firing, &["DnscaseFault faulty.lab", "DnscaseNotJudged lapsed.lab"]);
        drop(relay);
        assert_comes(
            firing,
            &["DnscaseRelayDown faulty.lab", "DnscaseRelayDown lapsed.lab", "DnscaseRelayDown sound.lab"],
        );
    });
}
