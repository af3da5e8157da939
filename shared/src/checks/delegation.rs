//! What went wrong on the way to the servers. These findings are about no one address.

use super::{Kind, Observation, availability};
use crate::diagnosis::Diagnosis;
use crate::discovery::{Discovery, Located, Source};

pub(crate) const ID: &str = "delegation";

const STUCK: Kind = Kind::warn("discovery-stuck").of(Diagnosis::NotFound);
const UNFINISHED: Kind = Kind::warn("discovery-unfinished").of(Diagnosis::Unfinished);
const CUT_SHORT: Kind = Kind::warn("discovery-cut-short").of(Diagnosis::NotFound);
const NO_SERVERS: Kind = Kind::warn("no-servers").of(Diagnosis::NotFound);
const NAMES_DOWN: Kind = Kind::warn("ns-zone-down").of(Diagnosis::NotFound);
const UNRESOLVED: Kind = Kind::info("ns-unresolved").of(Diagnosis::NotFound);
const NAMED_UNRESOLVED: Kind = Kind::warn("named-unresolved").of(Diagnosis::NotFound);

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
    let is_named = zone.source == Source::Given && !zone.unresolved.is_empty();
    let trouble = if zone.cut_short {
        Some(CUT_SHORT.seen_in([]))
    } else if discovery.is_unfinished(position) {
        Some(UNFINISHED.seen_in([]))
    } else if let Some(other) = discovery.zone_that_hides(position) {
        let kind = if zone.is_out_of_reach { STUCK } else { NAMES_DOWN };
        return vec![kind.seen_in([]).with("zone", &other.name)];
    } else {
        (zone.servers.is_empty() && !is_named).then(|| NO_SERVERS.seen_in([]))
    };
    let unresolved = if is_named { NAMED_UNRESOLVED } else { UNRESOLVED };
    trouble.into_iter().chain(zone.unresolved.iter().map(|name| unresolved.seen_in([]).with("name", name))).collect()
}
