//! How often dnscase agrees with real resolvers on random worlds.

use std::fs::File;
use std::process::Command;

const ORACLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/oracle/oracle");
const WORLDS: &str = "840";

/// `SEED` picks other worlds.
pub(crate) fn random_worlds() {
    let seed = std::env::var("SEED").unwrap_or_else(|_| "1".into());
    let lines = format!("{}/oracle-{seed}.jsonl", env!("CARGO_TARGET_TMPDIR"));
    println!("{WORLDS} worlds of seed {seed}, a line each in {lines}");
    let mut oracle = Command::new(ORACLE);
    oracle.args([env!("CARGO_BIN_EXE_dnscase"), "--seed", &seed, "--worlds", WORLDS]);
    assert!(oracle.stdout(File::create(&lines).unwrap()).status().unwrap().success());
}
