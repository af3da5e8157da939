//! How often dnscase agrees with real resolvers on random worlds, and with their clients on random domains.

use std::fs::File;
use std::process::Command;

pub(crate) fn random_worlds() {
    consult("oracle", "worlds", "840");
}

pub(crate) fn random_domains() {
    consult("services", "domains", "312");
}

/// `SEED` picks others.
fn consult(oracle: &str, things: &str, count: &str) {
    let seed = std::env::var("SEED").unwrap_or_else(|_| "1".into());
    let lines = format!("{}/{oracle}-{seed}.jsonl", env!("CARGO_TARGET_TMPDIR"));
    println!("{count} {things} of seed {seed}, a line each in {lines}");
    let mut command = Command::new(format!("{}/tests/{oracle}/{oracle}", env!("CARGO_MANIFEST_DIR")));
    command.args([env!("CARGO_BIN_EXE_dnscase"), "--seed", &seed, &format!("--{things}"), count]);
    assert!(command.stdout(File::create(&lines).unwrap()).status().unwrap().success());
}
