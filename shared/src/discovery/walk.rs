//! One run of one job: how it reads facts and claims questions.

use std::net::SocketAddr;

use super::agenda::{Job, Topic};
use super::facts::{Alias, Facts, QuestionFacts, ReplyKind, ServerFacts, Target};
use super::needs::{Claim, ServerSet};
use super::reach::Reach;
use super::sample::{Audience, Sampler};
use super::zone::{Server, Zone};
use super::{Discovery, START};
use crate::dns::{Name, Type};
use crate::path::{End, Link};
use crate::plan::{Need, Priority, Spellings};
use crate::subject::{Start, Subject};

pub(super) struct Walk<'a> {
    pub state: &'a mut Discovery,
    pub subject: &'a Subject,
    /// A job must [`read`](Self::read) the topic of each fact that it looks at.
    pub facts: &'a Facts,
    pub job: Job,
    /// Some question that it has asked has no usable reply yet, and may still get one.
    pub awaits_reply: bool,
    claims: Vec<Claim>,
}

/// The best that any address of a zone has replied to a question, and the worst of those that get it.
#[derive(Clone, Copy)]
pub(super) struct ReplyRange {
    pub best: ReplyKind,
    pub worst: ReplyKind,
}

impl ReplyRange {
    pub(super) fn is_usable(self) -> bool {
        self.best > ReplyKind::Failure
    }

    /// Whether some address may still reply.
    pub(super) fn is_open(self) -> bool {
        self.worst < ReplyKind::Failure
    }

    /// Whether there is nothing to go on yet, and may be.
    pub(super) fn is_awaited(self) -> bool {
        self.is_open() && !self.is_usable()
    }
}

impl<'a> Walk<'a> {
    pub(super) fn new(state: &'a mut Discovery, job: Job, subject: &'a Subject, facts: &'a Facts) -> Self {
        Self { state, subject, facts, job, awaits_reply: false, claims: Vec::new() }
    }

    pub(super) fn into_claims(self) -> Vec<Claim> {
        self.claims
    }

    pub(super) fn zone(&self, position: usize) -> &Zone {
        &self.state.zones[position]
    }

    pub(super) fn has_resolver(&self) -> bool {
        matches!(self.subject.start, Start::Resolver(_))
    }

    /// Whether lookups are compared across spellings outside the zone that is checked.
    pub(super) fn follows(&self) -> bool {
        self.state.walks_lookups && self.subject.follows()
    }

    pub(super) fn priority(&self) -> Priority {
        match self.job {
            Job::Servers(zone) => self.zone(zone).priority,
            Job::Lookup { priority, .. } => priority,
            Job::Services => Priority::Target,
            Job::Locate | Job::Network => Priority::Typed,
        }
    }

    /// The job will run again when this changes.
    pub(super) fn read(&mut self, topic: Topic) {
        if self.state.allowance.spend(1) {
            self.state.agenda.wait(self.job, topic);
        }
    }

    /// Wakes whatever has read the zone.
    pub(super) fn note_change(&mut self, zone: usize) {
        self.state.agenda.wake(Topic::zone(zone));
        self.state.changed_zones.insert(zone);
    }

    /// Sets one of the zone's flags. True if it was clear.
    pub(super) fn mark(&mut self, zone: usize, flag: fn(&mut Zone) -> &mut bool) -> bool {
        let is_new = !std::mem::replace(flag(&mut self.state.zones[zone]), true);
        if is_new {
            self.note_change(zone);
        }
        is_new
    }

    pub(super) fn server_facts(&mut self, address: SocketAddr) -> ServerFacts {
        self.read(Topic::address(address));
        self.facts.server(address)
    }

    pub(super) fn claim(&mut self, zone: usize, need: Need, servers: ServerSet) -> Claim {
        self.read(Topic::name(&need.name));
        self.read(Topic::zone(zone));
        self.state.allowance.spend(4 + need.name.wire().len() / 8);
        let priority = self.priority();
        let needs = &mut self.state.zones[zone].needs;
        let changes = needs.changes();
        let claim = needs.claim(zone, need, priority, servers);
        if needs.changes() > changes {
            self.state.changed_zones.insert(zone);
        }
        self.claims.push(claim);
        claim
    }

    /// Claims a need, and says how it stands.
    pub(super) fn ask(&mut self, zone: usize, need: Need, audience: Audience) -> ReplyRange {
        let audience = audience.in_zone(self.zone(zone));
        let servers = if audience == Audience::Every { ServerSet::ALL } else { self.sample(zone, &need) };
        let asked = self.zone(zone).servers.iter().filter(|server| servers.has(server.position));
        let worst = asked.map(|server| self.reach().reply_kind(server, &need.name, need.rtype)).min();
        let range = ReplyRange {
            best: self.best_reply(zone, &need.name, need.rtype),
            worst: worst.unwrap_or(ReplyKind::Failure),
        };
        self.awaits_reply |= range.is_awaited();
        // One reply from the start is enough, so a dead root server is not waited for.
        if zone != START || !range.is_usable() || need.is_compared() {
            let claim = self.claim(zone, need, servers);
            if audience == Audience::Shared {
                self.state.zones[zone].needs.share(claim);
            }
        }
        range
    }

    /// Asks a question only for its answer.
    pub(super) fn look_up(&mut self, zone: usize, name: &Name, rtype: Type) -> ReplyRange {
        self.ask(zone, Need::lower(name, rtype), Audience::Sample)
    }

    /// Has the zone's servers tested on these needs for `name`, and on the names between it and the apex.
    pub(super) fn compare(&mut self, position: usize, name: &Name, needs: Vec<Need>, why: Link) -> Result<(), End> {
        let is_screen = self.priority() == Priority::Nameserver;
        // Of a top-level zone, and for a nameserver's name, one type is enough.
        let is_light = is_screen || self.zone(position).only_refers();
        let types = if is_light { &[Type::A] } else { self.state.plan.minimising_types };
        let between = self.zone(position).between(name);
        let between: Vec<_> = between
            .iter()
            .flat_map(|name| types.iter().map(|rtype| Need::new(name, *rtype, Spellings::Capitals)))
            .collect();

        if !self.zone(position).is_home {
            if self.zone(position).reached_by.is_none() {
                self.state.zones[position].reached_by = Some((why, name.to_lowercase()));
                self.state.agenda.add(Job::Servers(position));
            }
            self.list_own_servers(position);
            if self.state.plan.caps_dependencies
                && needs.iter().chain(&between).any(|need| self.was_left_out(position, need))
            {
                return Err(End::QueryLimit);
            }
        }
        // A screen gives each address one question, and the rest to a sample.
        for (rank, need) in needs.into_iter().chain(between).enumerate() {
            let screened = if rank == 0 { Audience::Shared } else { Audience::Sample };
            self.ask(position, need, if is_screen { screened } else { Audience::Every });
        }
        Ok(())
    }

    /// Whether the zone was tested on other needs, and none of its servers got this one with capitals.
    fn was_left_out(&self, zone: usize, need: &Need) -> bool {
        let zone = self.zone(zone);
        let mut asked = self.facts.question(&need.name, need.rtype).filter(|known| zone.has_server(known.server));
        let was_tested = |server: &Server| {
            let facts = self.facts.server(server.address);
            facts.gave_usable_reply && facts.was_sent_capitals
        };
        zone.servers.iter().any(was_tested)
            && need.name.letters() > 0
            && !asked.any(|known| known.was_asked_with_capitals)
    }

    /// `name` is in lower case.
    pub(super) fn best_reply(&mut self, zone: usize, name: &Name, rtype: Type) -> ReplyKind {
        self.read(Topic::name(name));
        let kinds = self.zone(zone).servers.iter().map(|server| self.reach().reply_kind(server, name, rtype));
        kinds.max().unwrap_or(ReplyKind::Failure)
    }

    pub(super) fn reach(&self) -> Reach<'a> {
        Reach { subject: self.subject, facts: self.facts, silent_family: self.state.silent_family }
    }

    pub(super) fn sample(&self, zone: usize, need: &Need) -> ServerSet {
        Sampler { zone: self.zone(zone), reach: self.reach(), seed: self.state.seed }.sample(need)
    }

    /// The highest zone, of `zone` and those above it, that has this server.
    pub(super) fn authority_of(&self, server: SocketAddr, zone: usize) -> Option<&Zone> {
        let lineage = std::iter::successors(Some(self.zone(zone)), |zone| Some(self.zone(zone.parent?)));
        let searched = lineage.take_while(|zone| self.state.allowance.spend(zone.servers.len() / 32));
        searched.filter(|zone| zone.has_server(server)).last()
    }

    /// What each of the zone's servers has replied to the question.
    pub(super) fn replies(&mut self, zone: usize, name: &Name, rtype: Type) -> Vec<&'a QuestionFacts> {
        self.read(Topic::name(name));
        self.facts.question(name, rtype).filter(|known| self.zone(zone).has_server(known.server)).collect()
    }

    /// The different hosts that their records name.
    pub(super) fn targets(&mut self, zone: usize, name: &Name, rtype: Type) -> Vec<&'a Target> {
        let mut targets: Vec<_> =
            self.replies(zone, name, rtype).into_iter().flat_map(|known| &known.targets).collect();
        targets.sort_by_key(|target| target.host.wire());
        targets.dedup_by(|one, other| one.host.same_spelling(&other.host));
        targets
    }

    /// The different targets that the zone's servers give `name`, in the order first given.
    pub(super) fn aliases(&mut self, zone: usize, name: &Name) -> Vec<&'a Alias> {
        self.read(Topic::name(name));
        let mut aliases: Vec<&Alias> = Vec::new();
        for alias in self.facts.aliases(name).iter().filter(|alias| self.zone(zone).has_server(alias.server)) {
            if !aliases.iter().any(|known| known.target.same_name(&alias.target)) {
                aliases.push(alias);
            }
        }
        aliases
    }
}
