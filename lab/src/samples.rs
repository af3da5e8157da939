//! The zones of `dnscase serve --demo`. They are under `.example`, so that they hide no real domain.

use std::io;

use dnscase_shared::dns::Type;
use dnscase_shared::subject::{ExtraName, GivenServer, Stub};
use dnscase_shared::transport::api::{Config, Sample};

use crate::{Asked, Denial, Message, Nameserver, Zone, faults, listen};

type Behaviour = fn(&Asked<'_>) -> Option<Message>;

const CORRECT: Behaviour = |asked| Some(asked.reply());

const HOSTS: &str = "@ NS ns1\n@ NS ns2\nns1 A 127.0.0.1\nns2 A 127.0.0.1";

/// The id of a sample that is one ordinary zone, and how `ns1` and `ns2` behave.
const ORDINARY: [(&str, [Behaviour; 2]); 5] = [
    ("healthy", [CORRECT, CORRECT]),
    ("lowercasing", [CORRECT, faults::lowercases]),
    ("case-sensitive", [faults::case_sensitive, faults::case_sensitive]),
    ("tahi", [faults::misses_capital_a, faults::misses_capital_a]),
    ("balancer", [faults::balances, faults::balances_in_lower_case]),
];

/// Starts every sample's servers on loopback, and lists them in `config`.
pub async fn start_samples(config: &mut Config) -> io::Result<()> {
    for (id, behaviours) in ORDINARY {
        let records = "ns1 A 127.0.0.1\nns2 A 127.0.0.1\na A 192.168.1.10";
        let zone =
            Zone::typical(&format!("{id}.example")).and_then(|zone| zone.with(records)).map_err(io::Error::other)?;
        let zone = if id == "healthy" { zone.signed(Denial::Nsec) } else { zone };
        let names = zone.origin.child(b"a").filter(|_| id == "tahi").map(|name| ExtraName::new(name, Some(Type::A)));
        let Stub { zone, servers, .. } = start(zone, behaviours).await?;
        config.samples.push(Sample { id: id.into(), zone, servers, names: names.into_iter().collect() });
    }

    let zone = |origin, records| Zone::parse(origin, &format!("{HOSTS}\n{records}")).map_err(io::Error::other);
    let home =
        zone("faulty-cdn.example", "@ A 192.0.2.1\n@ MX 10 mail\nmail A 192.0.2.25\nwww CNAME shop.host.example.")?;
    let host = start(zone("host.example", "shop CNAME edge7.cdn.example.")?, [CORRECT, CORRECT]).await?;
    let cdn = start(zone("cdn.example", "edge7 A 192.0.2.7")?, [CORRECT, faults::case_sensitive]).await?;
    let Stub { zone, servers, .. } = start(home, [CORRECT, CORRECT]).await?;
    config.samples.push(Sample { id: "faulty-cdn".into(), zone, servers, names: Vec::new() });
    config.stubs.insert("faulty-cdn".into(), vec![host, cdn]);
    Ok(())
}

async fn start(zone: Zone, behaviours: [Behaviour; 2]) -> io::Result<Stub> {
    let mut servers = Vec::new();
    for (host, behaviour) in [b"ns1", b"ns2"].into_iter().zip(behaviours) {
        let address = listen(Nameserver::new([zone.clone()]).behaving(behaviour)).await?;
        servers.push(GivenServer { name: zone.origin.child(host), address: Some(address) });
    }
    Ok(Stub::new(zone.origin, servers))
}
