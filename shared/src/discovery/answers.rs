//! Reads what a service's lookup has got so far, in lower case.

use super::START;
use super::agenda::Topic;
use super::facts::{Published, ReplyKind};
use super::trace::MAX_HOSTS;
use super::walk::Walk;
use crate::dns::{Name, Type};
use crate::path::End;
use crate::plan::{Need, WILDCARD_LABEL};

/// At the ends of the lookup's ways, from all the servers there.
#[derive(Clone, Default)]
pub(crate) struct Answers {
    pub has_records: bool,
    /// Each of its types is answered, with no records or with a denial.
    pub is_empty: bool,
    pub is_aliased: bool,
    pub published: Published,
    /// Two servers of one zone give different texts, or only one gives any.
    pub differ: bool,
    /// They came with signatures, from a zone that is not known to lack DS records.
    pub(super) are_signed: bool,
    /// The hosts that the records name, as they are spelled.
    pub hosts: Vec<Name>,
    /// The position of the zone in which an alias has no target.
    pub(super) dangles_in: Option<usize>,
}

/// All that tells one name from another before either is followed.
#[derive(PartialEq)]
struct FirstReply {
    kind: ReplyKind,
    digest: Option<u64>,
    alias: Option<Vec<u8>>,
}

impl Walk<'_> {
    /// `name` is in lower case. With `asks_for_ds`, the parents on the way are asked for what their referrals left out.
    pub(super) fn answers(&mut self, name: &Name, types: &[Type], asks_for_ds: bool) -> Answers {
        let (mut answers, mut empty_types) = (Answers::default(), 0);
        for &rtype in types {
            let mut is_empty = false;
            for (zones, last, end) in self.ways(name, rtype) {
                let Some(&zone) = zones.last() else { continue };
                let secured: Vec<_> = zones.iter().map(|zone| self.secure(*zone, asks_for_ds)).collect();
                let mut replies = self.replies(zone, &last, rtype);
                replies.retain(|known| matches!(known.kind, ReplyKind::NoName | ReplyKind::Answer));
                replies.sort_by_key(|known| known.server);
                is_empty |= end == End::Absent || (end == End::Answered && !replies.is_empty());
                answers.is_aliased |= zones.len() > 1;
                if end == End::Absent && zones.len() > 1 {
                    answers.dangles_in = Some(zone);
                } else if end != End::Answered {
                    continue;
                }
                let digests = Vec::from_iter(replies.iter().map(|known| known.published.as_ref().map(|it| it.digest)));
                answers.differ |= digests.windows(2).any(|pair| pair[0] != pair[1]);
                if let Some(published) = replies.iter().find_map(|known| known.published.as_deref()) {
                    answers.published = published.clone();
                }
                answers.has_records |= replies.iter().any(|known| known.has_records);
                answers.are_signed |=
                    replies.iter().any(|known| known.has_records && known.is_signed) && !secured.contains(&Some(false));
                let hosts = self.targets(zone, &last, rtype).into_iter().map(|target| target.host.clone());
                answers.hosts.extend(hosts.take(MAX_HOSTS - answers.hosts.len()));
            }
            empty_types += usize::from(is_empty);
        }
        answers.is_empty = empty_types == types.len() && !answers.has_records;
        answers
    }

    pub(super) fn is_planned(&self, name: &Name, rtype: Type) -> bool {
        self.state.trace_positions.contains_key(&(name.wire().to_vec(), rtype))
    }

    /// For each way of the lookup: the zone of each hop, the last name, and its end.
    fn ways(&self, name: &Name, rtype: Type) -> Vec<(Vec<usize>, Name, End)> {
        let position = self.state.trace_positions.get(&(name.wire().to_vec(), rtype));
        let Some(trace) = position.and_then(|position| self.state.traces.get(*position)) else { return Vec::new() };
        let mut ways = Vec::new();
        for way in trace.ways.iter().filter(|way| self.state.allowance.spend(way.hops.len())) {
            let zones = way.hops.iter().map(|hop| hop.zone).collect();
            ways.extend(way.hops.last().map(|last| (zones, trace.name_at(last).clone(), way.end)));
        }
        ways
    }

    /// Notes the DS records of the zone and of those above it, and says whether all have some. `None` if it is not known.
    ///
    /// A top-level zone is taken on trust.
    fn secure(&mut self, zone: usize, may_ask: bool) -> Option<bool> {
        let parent = self.zone(zone).parent.filter(|parent| *parent != START)?;
        if self.zone(parent).name.depth() > 1 && !self.secure(parent, may_ask)? {
            return Some(false);
        }
        let name = self.zone(zone).name.clone();
        self.read(Topic::name(&name));
        let mut sets: Vec<_> = self.facts.ds_sets(&name).iter().collect();
        sets.retain(|set| self.zone(parent).has_server(set.server));
        // A server that has both zones gives no referral, and one that does not sign leaves them out.
        if may_ask && sets.is_empty() {
            self.look_up(parent, &name, Type::DS);
        }
        // While the parent's servers disagree, one that has no records lets the zone be found.
        let mut records = Vec::new();
        if sets.iter().all(|set| !set.records.is_empty()) {
            for ds in sets.iter().flat_map(|set| &set.records) {
                if self.state.allowance.spend(records.len() / 16) && !records.contains(ds) {
                    records.push(ds.clone());
                }
            }
        }
        self.state.zones[zone].ds = records;
        (!sets.is_empty()).then(|| !self.zone(zone).ds.is_empty())
    }

    /// Asks a sample of the zone's own servers. False until they have replied.
    ///
    /// A wildcard answers for any name, and a balancer fails any, so a name counts only if it differs from its neighbour.
    pub(super) fn is_present(&mut self, home: usize, name: &Name, rtype: Type) -> bool {
        let own = self.first_reply(home, name, rtype);
        let Some(neighbour) = name.parent().and_then(|parent| parent.child(WILDCARD_LABEL)) else { return false };
        let usual = self.first_reply(home, &neighbour, rtype);
        let stands_out = usual.kind > ReplyKind::Pending && own != usual;
        match own.kind {
            ReplyKind::Unasked | ReplyKind::Pending | ReplyKind::NoName => false,
            ReplyKind::Referral => true,
            ReplyKind::Failure => stands_out,
            ReplyKind::Answer => stands_out && (own.digest.is_some() || own.alias.is_some()),
        }
    }

    fn first_reply(&mut self, home: usize, name: &Name, rtype: Type) -> FirstReply {
        let need = Need::lower(name, rtype);
        let sample = self.sample(home, &need);
        self.claim(home, need, sample);
        let published = self.replies(home, name, rtype).into_iter().filter_map(|known| known.published.as_ref());
        FirstReply {
            digest: published.map(|published| published.digest).max(),
            alias: self.aliases(home, name).iter().map(|alias| alias.target.wire().to_ascii_lowercase()).max(),
            kind: self.best_reply(home, name, rtype),
        }
    }
}
