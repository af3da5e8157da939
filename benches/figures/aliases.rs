//! How processor time grows with the aliases of a zone file, in the replica.

use crate::harness::Ran;
use crate::harness::process::{Folder, program};
use crate::median;

const REPLICA: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/replica");
const RUNS: usize = 5;

pub(crate) fn ten_times_as_many() {
    let to_one_zone = |count| records(count, "cdn# CNAME edge#.many-cdn.net.");
    let to_many_zones = |count| records(count, "own# CNAME app#.many-cdn.net.");
    for (targets, [few, many]) in
        [("one zone", [30, 300].map(to_one_zone)), ("a zone each", [30, 300].map(to_many_zones))]
    {
        let (few, many) = (processor_seconds(&few, RUNS), processor_seconds(&many, RUNS));
        println!("into {targets}: 30 aliases {few:.2} s, 300 aliases {many:.2} s, {:.1} times", many / few);
    }
    let mixed = to_one_zone(100) + &records(450, "host# A 127.250.0.1");
    println!("100 aliases and 450 other names pass: {:.2} s", processor_seconds(&mixed, 1));
}

/// `#` stands for each number.
fn records(count: usize, line: &str) -> String {
    (0..count).map(|number| line.replace('#', &number.to_string()) + "\n").collect()
}

/// The median. Each check must pass.
fn processor_seconds(zone_file: &str, runs: usize) -> f64 {
    let folder = Folder::new();
    let file = folder.write("zone", format!("$TTL 300\n{zone_file}"));
    let check = format!("\"$0\" check many-site.com --hints \"$HINTS\" --zone-file {file} --strict --rate 1000");
    let script = format!("for run in $(seq {runs}); do /usr/bin/time -f '%U %S' {check} >/dev/null || exit; done");
    let mut replica = program(&format!("{REPLICA}/replica"));
    replica.args([
        "run",
        "--shapes",
        &format!("{REPLICA}/aliases.py"),
        "--",
        "sh",
        "-c",
        &script,
        env!("CARGO_BIN_EXE_dnscase"),
    ]);
    let ran = Ran::from(replica.output().unwrap());
    assert_eq!(ran.code, 0, "{}", ran.err);
    let seconds = |line: &str| line.split(' ').map(|word| word.parse::<f64>().unwrap()).sum();
    median(ran.err.lines().rev().take(runs).map(seconds))
}
