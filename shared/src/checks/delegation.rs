//! What went wrong on the way to the servers. These findings are about no one address.

use super::{Kind, Observation, availability};
use crate::collections::Set;
use crate::discovery::{Discovery, Located};
use crate::dns::Reply;
use crate::evidence::Evidence;
use crate::subject::Start;

pub(crate) const ID: &str = "delegation";

const INTERCEPTED: Kind = Kind::warn("intercepted");
const STUCK: Kind = Kind::warn("discovery-stuck");
const UNFINISHED: Kind = Kind::warn("discovery-unfinished");
const CUT_SHORT: Kind = Kind::warn("discovery-cut-short");
const NO_SERVERS: Kind = Kind::warn("no-servers");
const UNRESOLVED: Kind = Kind::info("ns-unresolved");

pub(crate) fn observe(discovery: &Discovery) -> Vec<Observation> {
    let trouble = match (&discovery.located, discovery.blocked) {
        (Located::Stuck(_), Some(fate)) => Some(availability::blocked(fate).seen_in([0]).with("family", "IP")),
        (Located::Stuck(zone), None) => Some(STUCK.seen_in([]).with("zone", zone)),
        _ if discovery.cut_short => Some(CUT_SHORT.seen_in([])),
        _ if !discovery.wanted.is_empty() => Some(UNFINISHED.seen_in([])),
        _ if discovery.servers.is_empty() => Some(NO_SERVERS.seen_in([])),
        _ => None,
    };
    trouble
        .into_iter()
        .chain(discovery.unresolved.iter().map(|name| UNRESOLVED.seen_in([]).with("name", name)))
        .collect()
}

/// Whether something near us answers in the servers' place, or rewrites what they say.
///
/// A resolver in their place offers recursion and is never authoritative, whichever address is asked.
pub(crate) fn interception(evidence: &Evidence, discovery: &Discovery) -> Option<Observation> {
    if discovery.path_respells {
        return Some(INTERCEPTED.seen_in([]).with("sign", "respelled"));
    }
    let (mut addresses, mut first) = (Set::default(), None);
    for (position, exchange) in evidence.exchanges.iter().enumerate() {
        let asked_to_recurse = evidence.subject.start == Start::Resolver(exchange.server());
        let Some(reply) = exchange.reply.as_deref().and_then(Reply::parse).filter(|_| !asked_to_recurse) else {
            continue;
        };
        if reply.is_authoritative() || !reply.offers_recursion() {
            return None;
        }
        addresses.insert(exchange.address);
        first.get_or_insert(position);
    }
    let at_the_root = matches!(&discovery.located, Located::Stuck(zone) if zone.depth() == 0);
    let seen = INTERCEPTED.seen_in([first?]).with("sign", "recursive");
    (at_the_root || addresses.len() > 1).then_some(seen)
}
