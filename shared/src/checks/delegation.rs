//! What went wrong on the way to the servers. These findings are about no one address.

use super::{Kind, Observation, availability};
use crate::discovery::{Discovery, Located};

pub(crate) const ID: &str = "delegation";

const STUCK: Kind = Kind::warn("discovery-stuck");
const UNFINISHED: Kind = Kind::warn("discovery-unfinished");
const CUT_SHORT: Kind = Kind::warn("discovery-cut-short");
const NO_SERVERS: Kind = Kind::warn("no-servers");
const UNRESOLVED: Kind = Kind::info("ns-unresolved");

/// Why the zone that is checked was not found.
pub(crate) fn not_located(discovery: &Discovery) -> Option<Observation> {
    match (&discovery.located, discovery.blocked) {
        (Located::Stuck(_), Some(fate)) => Some(availability::blocked(fate).seen_in([0]).with("family", "IP")),
        (Located::Stuck(zone), None) => Some(STUCK.seen_in([]).with("zone", zone)),
        (Located::Pending, _) => Some(UNFINISHED.seen_in([])),
        (Located::Zone | Located::Absent(_), _) => None,
    }
}

/// Why a zone may have servers that were not found.
pub(crate) fn observe(discovery: &Discovery, position: usize) -> Vec<Observation> {
    let zone = &discovery.zones[position];
    let trouble = if zone.cut_short {
        Some(CUT_SHORT)
    } else if discovery.is_unfinished(position) {
        Some(UNFINISHED)
    } else {
        zone.servers.is_empty().then_some(NO_SERVERS)
    };
    let unresolved = zone.unresolved.iter().map(|name| UNRESOLVED.seen_in([]).with("name", name));
    trouble.map(|kind| kind.seen_in([])).into_iter().chain(unresolved).collect()
}
