//! Eight addresses at 50 ms, beside Zonemaster and DNSViz.

use std::process::Command;

/// Runs the proving ground, or says that it is missing.
pub(crate) fn ground(words: &[&str]) {
    let command = std::env::var("GROUND").unwrap_or_else(|_| "../shared/ground/ground".into());
    match Command::new(&command).args(words).status() {
        Ok(status) => assert!(status.success()),
        Err(error) => println!("NOT RUN: {command}: {error}. Set GROUND to the proving ground's command."),
    }
}

pub(crate) fn beside_the_peers() {
    println!("direct:");
    ground(&["race", env!("CARGO_BIN_EXE_dnscase")]);
    println!("through the relay:");
    ground(&["race", env!("CARGO_BIN_EXE_dnscase"), "--relay"]);
}
