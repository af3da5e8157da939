//! What went wrong on the way to the servers. These findings are about no one address.

use super::{Kind, Observation, availability};
use crate::discovery::{Discovery, Located, Zone};
use crate::dns::{Query, Reply};
use crate::packed::PackedEvidence;
use crate::subject::Start;

pub(crate) const ID: &str = "delegation";

const INTERCEPTED: Kind = Kind::warn("intercepted");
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
pub(crate) fn observe(zone: &Zone) -> Vec<Observation> {
    let trouble = match () {
        () if zone.cut_short => Some(CUT_SHORT),
        () if zone.unfinished => Some(UNFINISHED),
        () if zone.servers.is_empty() => Some(NO_SERVERS),
        () => None,
    };
    let unresolved = zone.unresolved.iter().map(|name| UNRESOLVED.seen_in([]).with("name", name));
    trouble.map(|kind| kind.seen_in([])).into_iter().chain(unresolved).collect()
}

/// Whether something near us answers in the servers' place, or rewrites what they say.
///
/// A resolver in the root's place offers recursion and is never authoritative. So is a forwarder that the user named.
pub(crate) fn interception(evidence: &PackedEvidence, discovery: &Discovery) -> Option<Observation> {
    if discovery.path_respells {
        return Some(INTERCEPTED.seen_in([]).with("sign", "respelled"));
    }
    let subject = &evidence.subject;
    let mut first = None;
    for (position, exchange) in evidence.exchanges.iter().enumerate().take_while(|_| subject.servers.is_empty()) {
        let asked_to_recurse = subject.start == Start::Resolver(exchange.server())
            && Query::parse(&exchange.query).is_some_and(|query| query.recursion_desired);
        let Some(reply) = exchange.reply.as_deref().and_then(Reply::parse).filter(|_| !asked_to_recurse) else {
            continue;
        };
        if reply.is_authoritative() || !reply.offers_recursion() {
            return None;
        }
        first.get_or_insert(position);
    }
    Some(INTERCEPTED.seen_in([first?]).with("sign", "recursive"))
}
