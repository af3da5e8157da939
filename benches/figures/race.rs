//! The proving ground, beside Zonemaster and DNSViz: the faults that each catches, and the time that each takes.

use std::process::Command;

const DNSCASE: &str = env!("CARGO_BIN_EXE_dnscase");
const GROUND: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/ground/ground");

pub(crate) fn ground(words: &[&str]) {
    assert!(Command::new(GROUND).args(words).status().unwrap().success());
}

pub(crate) fn score_beside_the_peers() {
    ground(&["compare", DNSCASE, "--set", "all"]);
    ground(&["compare", DNSCASE, "--set", "clients"]);
}

pub(crate) fn beside_the_peers() {
    println!("eight addresses:");
    ground(&["race", DNSCASE]);
    println!("the same through the relay:");
    ground(&["race", DNSCASE, "--relay"]);
    println!("two aliases:");
    ground(&["race", DNSCASE, "--only", "two-aliases"]);
}
