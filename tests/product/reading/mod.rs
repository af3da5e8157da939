//! The files that people give the command.

mod summaries;

use dnscase_lab::{Asked, Nameserver, Zone};
use dnscase_shared::dns::{Rcode, Type};

use crate::harness::listen;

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
