//! The zones of `dnscase serve --demo`. They are under `.example`, so that they hide no real domain.

use std::io;

use dnscase_shared::dns::Type;
use dnscase_shared::subject::{ExtraName, GivenServer};
use dnscase_shared::transport::api::Sample;

use crate::{Asked, Denial, Message, Nameserver, Zone, faults, listen};

type Behaviour = fn(&Asked<'_>) -> Option<Message>;

const CORRECT: Behaviour = |asked| Some(asked.reply());

/// The id, and how `ns1` and `ns2` behave.
const SAMPLES: [(&str, [Behaviour; 2]); 4] = [
    ("healthy", [CORRECT, CORRECT]),
    ("lowercasing", [CORRECT, faults::lowercases]),
    ("case-sensitive", [faults::case_sensitive, faults::case_sensitive]),
    ("tahi", [faults::misses_capital_a, faults::misses_capital_a]),
];

/// Starts every sample's servers on loopback.
pub async fn start_samples() -> io::Result<Vec<Sample>> {
    let mut samples = Vec::new();
    for (id, behaviours) in SAMPLES {
        let records = "ns1 A 127.0.0.1\nns2 A 127.0.0.1\na A 192.168.1.10";
        let zone =
            Zone::typical(&format!("{id}.example")).and_then(|zone| zone.with(records)).map_err(io::Error::other)?;
        let zone = if id == "healthy" { zone.signed(Denial::Nsec) } else { zone };
        let mut servers = Vec::new();
        for (host, behaviour) in [b"ns1", b"ns2"].into_iter().zip(behaviours) {
            let address = listen(Nameserver::new([zone.clone()]).behaving(behaviour)).await?;
            servers.push(GivenServer { name: zone.origin.child(host), address: Some(address) });
        }
        let names = zone.origin.child(b"a").filter(|_| id == "tahi").map(|name| ExtraName::new(name, Some(Type::A)));
        samples.push(Sample { id: id.into(), zone: zone.origin, servers, names: names.into_iter().collect() });
    }
    Ok(samples)
}
