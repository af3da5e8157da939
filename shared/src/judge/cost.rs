//! What the steps of judging cost, in the units of an [`Allowance`](crate::Allowance), before they are taken.

use crate::discovery::Discovery;
use crate::dns::{Record, Reply};
use crate::evidence::Exchange;

/// It is read several times, and its records may be kept.
pub(super) fn of_exchange(exchange: &Exchange) -> usize {
    let reply = exchange.reply.as_deref().and_then(Reply::parse);
    let records = reply.iter().flat_map(|reply| reply.answer.iter().chain(&reply.authority).chain(&reply.additional));
    let of_record = |record: &Record| 4 + (record.owner.wire().len() + record.data.len()) / 16;
    20 + records.map(of_record).sum::<usize>()
}

/// The checks ask of each need, at each address, whether it is settled. Each lookup then lists every address on its ways.
pub(super) fn of_verdicts(discovery: &Discovery) -> usize {
    let zones = &discovery.zones;
    let tested: Vec<_> = zones.iter().map(|zone| zone.tested_servers().len()).collect();
    let mut cost: usize =
        zones.iter().zip(&tested).map(|(zone, servers)| servers * (100 + 4 * (zone.needs.len() + zone.ds.len()))).sum();
    // The uses of a service are held against each other.
    cost = cost.saturating_add(discovery.uses.len().pow(2) / 16);
    for trace in &discovery.traces {
        for hop in trace.ways.iter().flat_map(|way| &way.hops) {
            let lineage = std::iter::successors(Some(hop.zone), |zone| zones[*zone].parent);
            let of_steps: usize = lineage.map(|zone| 10 + trace.name_at(hop).wire().len() / 4 + 4 * tested[zone]).sum();
            cost = cost.saturating_add(trace.lookup.types.len() * of_steps);
        }
    }
    cost
}

/// A finding may be looked for on the path of every lookup.
pub(super) fn of_findings(findings: usize, lookups: usize) -> usize {
    findings.saturating_mul(50 + (findings + lookups) / 8)
}
