//! What is wrong with the network that the queries left from. None of it counts against a server.

use super::{Kind, Observation};
use crate::collections::Set;
use crate::diagnosis::Diagnosis;
use crate::discovery::Discovery;
use crate::dns::{Query, Reply};
use crate::packed::PackedEvidence;
use crate::subject::Start;

const INTERCEPTED: Kind = Kind::warn("intercepted").of(Diagnosis::Network);
const SILENT_FAMILY: Kind = Kind::info("family-silent").of(Diagnosis::Network);
const LOSES_QUERIES: Kind = Kind::info("network-loss").of(Diagnosis::Network);

pub(crate) fn observe(evidence: &PackedEvidence, discovery: &Discovery) -> Vec<Observation> {
    let silent = discovery.silent_family.map(|family| SILENT_FAMILY.seen_in([]).with("family", family));
    silent.into_iter().chain(loss(evidence)).collect()
}

/// Only a query that was answered when it was sent again is known to have been lost.
fn loss(evidence: &PackedEvidence) -> Option<Observation> {
    let (mut resent, mut count) = (Set::default(), 0);
    for exchange in evidence.exchanges.iter() {
        if exchange.resent {
            resent.insert((exchange.server(), exchange.query.clone()));
        } else if exchange.reply.is_some() && !resent.is_empty() {
            count += usize::from(resent.remove(&(exchange.server(), exchange.query.clone())));
        }
    }
    (count > 0).then(|| LOSES_QUERIES.seen_in([]).with("lost", count))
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
