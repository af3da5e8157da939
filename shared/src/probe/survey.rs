//! Goes through the needs of a zone, and the further questions of an address, until each is settled.

use std::collections::BTreeSet;

use super::Prober;
use super::order::Order;
use crate::dns::Edns;
use crate::evidence::Protocol;
use crate::plan::{Limit, Need};
use crate::transcript::ServerTest;

/// Needs that are put to an address which has answered none yet, so that a lame one is spared a whole zone file.
const NEEDS_UNTIL_IT_ANSWERS: usize = 96;
/// Questions that are also asked without EDNS, if the first wave got no answer. A balancer may know only one of them.
const ASKED_PLAIN: usize = 4;

/// How far the survey of an address has come through the needs of its zone.
#[derive(Default)]
pub(crate) struct Backlog {
    /// How many of their changes have been taken in.
    changes_read: usize,
    /// The positions of those that may have more to ask.
    open: BTreeSet<usize>,
    taken: usize,
}

/// The probes that can go now, the most important first. It stops at about `enough`.
pub(super) fn outstanding<'a>(prober: &Prober<'a>, backlog: &mut Backlog, enough: usize) -> Order<'a> {
    let ServerTest { zone, server, transcript, .. } = prober.test;
    let mut order = prober.order();
    let may_compare = prober.test.limit(Protocol::Udp) != Some(Limit::CheckQueries);
    // Until then it is not known how the address takes its queries, so no need is done.
    let has_spoken = transcript.traits.speaks_edns || transcript.traits.speaks_plain;
    if !has_spoken && transcript.pace(Protocol::Udp).waves > 0 {
        for need in zone.needs.of(server.position).take(ASKED_PLAIN) {
            order.ask(&prober.test.template(&need.name, need.rtype, Edns::Off));
        }
    }
    let advance = |need: &Need, order: &mut Order<'_>| {
        let mut comparison = prober.of_need(need);
        if !may_compare {
            comparison.spellings.truncate(1);
        }
        order.advance(&comparison)
    };
    let stays_open = |position: usize, order: &mut Order<'_>| match zone.needs.at(server.position, position) {
        Some(need) => order.probes.len() >= enough || !advance(need, order) || !has_spoken,
        None => false,
    };
    backlog.open.retain(|position| stays_open(*position, &mut order));
    while order.probes.len() < enough
        && (transcript.serves_zone() || backlog.taken < NEEDS_UNTIL_IT_ANSWERS)
        && let Some(position) = zone.needs.change(backlog.changes_read)
    {
        backlog.changes_read += 1;
        if !backlog.open.contains(&position) && stays_open(position, &mut order) {
            backlog.open.insert(position);
            backlog.taken += 1;
        }
    }
    if order.probes.len() < enough && may_compare {
        for comparison in prober.further() {
            order.advance(&comparison);
        }
    }
    order
}
