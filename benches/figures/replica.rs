//! The time and the queries that popular names take, on a good network and on poor ones.

use std::process::Command;

const REPLICA: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/replica/replica");
const RUNS: [(&str, &str); 8] = [
    ("score", ""),
    ("score", "--relay --share"),
    ("list", "--relay"),
    ("score", "--ipv6 none"),
    ("score", "--ipv6 silent"),
    ("score", "--loss 0.02"),
    ("score", "--police 400"),
    ("score", "--ports 1024"),
];

pub(crate) fn popular_names() {
    let mut wrong = Vec::new();
    for (action, flags) in RUNS {
        println!("{action} {flags}:");
        let mut replica = Command::new(REPLICA);
        replica.args([action, env!("CARGO_BIN_EXE_dnscase")]).args(flags.split_whitespace());
        wrong.extend((!replica.status().unwrap().success()).then_some((action, flags)));
    }
    assert!(wrong.is_empty(), "not all names were right in {wrong:?}");
}
