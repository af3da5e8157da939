//! The files that people give the command.

mod files;
mod page;
mod servers;
mod structures;
mod summaries;
mod zone_files;

use dnscase_lab::{Asked, Nameserver, Zone};
use dnscase_shared::dns::{Rcode, Type};

use crate::harness::process::program;
use crate::harness::{Ran, listen};

const INPUTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/inputs");

/// Runs the command with 256 MB of address space.
fn capped(words: &str) -> Ran {
    let line = format!("ulimit -v 262144 && exec \"$0\" {words}");
    program("sh").env_clear().args(["-c", &line, env!("CARGO_BIN_EXE_dnscase")]).output().unwrap().into()
}

/// Serves `example.test`, and finds `Shop` and `_sip._tls` in it only as they are stored. Also serves `test`, where
/// `gone.test` does not exist, and some sound zones.
fn host() -> String {
    let faulty = Zone::typical("example.test").unwrap().with("Shop A 192.0.2.4\n_sip._tls TXT sip").unwrap();
    let sound = ["test", "good.test", "a.test", "b.test", "c.test", "d.test", "e.test"];
    let reverse = ["2.0.192.in-addr.arpa", "100.51.198.in-addr.arpa"];
    let zones = sound.into_iter().chain(reverse).map(|zone| Zone::typical(zone).unwrap()).chain([faulty]);
    let behaviour = |asked: &Asked<'_>| {
        let host = asked.host();
        Some(match ["Shop", "_sip._tls"].into_iter().find(|stored| stored.eq_ignore_ascii_case(&host)) {
            Some(stored) if stored != host => asked.denial(Rcode::NXDOMAIN),
            Some("_sip._tls") if asked.rtype() == Type::SRV => asked.answer(b"\0\x01\0\x01\x01\xBB\0"),
            _ => asked.reply(),
        })
    };
    listen(Nameserver::new(zones).behaving(behaviour)).to_string()
}
