//! Which addresses of a zone get a question.

use sha2::{Digest, Sha256};

use super::facts::{Family, ReplyKind};
use super::needs::ServerSet;
use super::reach::Reach;
use super::zone::{Server, Source, Zone};
use crate::dns::Name;
use crate::plan::Need;

/// Addresses in a sample. With two, one that is down holds nothing up.
const SAMPLE_SIZE: usize = 2;

/// Who should get a question. The user's own zones hear it all, and one that only refers gets a sample, whatever this says.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Audience {
    Every,
    /// A sample. Each other address gets this question, or another that is shared.
    Shared,
    Sample,
}

impl Audience {
    pub(super) fn in_zone(self, zone: &Zone) -> Audience {
        if zone.only_refers() {
            Audience::Sample
        } else if zone.is_home || zone.leads_to_home || zone.source != Source::NsRecords {
            Audience::Every
        } else {
            self
        }
    }
}

/// Draws among the addresses of one zone.
pub(super) struct Sampler<'a> {
    pub zone: &'a Zone,
    pub reach: Reach<'a>,
    pub seed: u64,
}

impl Sampler<'_> {
    /// The addresses that have had the question, and more until there are two and one of them has not failed it.
    ///
    /// So the judge takes the sample that the evidence has, and need not draw the same one.
    pub(super) fn sample(&self, need: &Need) -> ServerSet {
        let zone = self.zone;
        let kind = |server: &Server| self.reach.facts.reply_kind(server.address, &need.name, need.rtype);
        let mut chosen = zone.needs.servers_of(&need.name, need.rtype);
        chosen |= zone
            .servers
            .iter()
            .filter(|server| kind(server) > ReplyKind::Unasked)
            .map(|server| server.position)
            .collect();

        let (mut sample, mut rest): (Vec<_>, Vec<_>) =
            self.in_drawn_order(&need.name).into_iter().partition(|server| chosen.has(server.position));
        let has_failed = |server: &&Server| {
            matches!(self.reach.reply_kind(server, &need.name, need.rtype), ReplyKind::Pending | ReplyKind::Failure)
        };
        while !rest.is_empty() && (sample.len() < SAMPLE_SIZE || sample.iter().all(has_failed)) {
            let more = if sample.len() < SAMPLE_SIZE { 1 } else { SAMPLE_SIZE };
            sample.extend(rest.drain(..more.min(rest.len())));
        }
        if sample.is_empty() {
            // With none to send to, the report shows why.
            sample.extend(zone.servers.iter().take(SAMPLE_SIZE));
        }
        chosen |= sample.iter().map(|server| server.position).collect();
        chosen
    }

    /// The addresses that can be sent to: two over IPv4, which more networks carry, and then the families by turns.
    fn in_drawn_order(&self, name: &Name) -> Vec<&Server> {
        let zone = self.zone;
        let key = match zone.source {
            // The checks of a list then share the root's replies.
            Source::Start => &zone.name,
            _ if zone.only_refers() => &self.reach.subject.name,
            _ => name,
        };
        let draw = Sha256::new().chain_update(self.seed.to_be_bytes()).chain_update(zone.name.wire());
        let draw = draw.chain_update(key.wire().to_ascii_lowercase());
        let mut servers: Vec<_> = zone.servers.iter().filter(|server| self.reach.can_send_to(server)).collect();
        if servers.len() > SAMPLE_SIZE && self.reach.facts.allowance.spend(servers.len()) {
            servers.sort_by_cached_key(|server| draw.clone().chain_update(server.address.to_string()).finalize());
        }

        let first_family = self.reach.facts.families_replied.first().copied().unwrap_or(Family::Ipv4);
        let (first, other): (Vec<_>, Vec<_>) =
            servers.into_iter().partition(|server| Family::of(server.address) == first_family);
        let (mut first, mut other) = (first.into_iter(), other.into_iter());
        let mut order: Vec<_> = first.by_ref().take(SAMPLE_SIZE).collect();
        while first.len() + other.len() > 0 {
            order.extend(other.next().into_iter().chain(first.next()));
        }
        order
    }
}
