//! Finds the zone of a name, the zones that its lookups pass through, and what each of their servers must be asked.
//!
//! The work is cut into [jobs](agenda::Job). A job reads the [`Facts`] that replies have given, and claims the
//! questions that it needs asked. It runs again when a fact that it read changes, and its new claims replace its old
//! ones. For `www.example.com`, an alias of `edge.cdn.net`:
//!
//! 1. The job `Locate` claims `com NS` from the root. The reply wakes it, and it claims `example.com A` from `com`.
//! 2. That referral wakes it again. It enters `example.com`, whose job `Servers` lists the addresses.
//! 3. The lookup of `www` gets a job, which claims its types from each of those addresses.
//! 4. Their alias wakes that job alone. It walks to `cdn.net` in the same way, and claims the same types there.
//!
//! Run from the start on all the facts, the jobs give a result that does not depend on the order of the replies. So a
//! saved report yields its servers again, and cannot bring one in that no chain of replies leads to.

mod agenda;
mod answers;
mod descent;
mod facts;
mod home;
mod needs;
mod network;
mod reach;
mod sample;
mod servers;
mod services;
mod trace;
mod walk;
mod zone;

use std::collections::BTreeSet;
use std::net::SocketAddr;
use std::sync::LazyLock;

use agenda::{Agenda, Job, Topic};
pub(crate) use answers::Answers;
pub(crate) use facts::{Facts, Family};
use needs::Claim;
pub(crate) use services::Use;
pub(crate) use trace::{Trace, Way};
use walk::Walk;
pub(crate) use zone::{Recursion, Server, Source, Zone};

use crate::Allowance;
use crate::collections::{Map, Set};
use crate::dns::{DNS_PORT, Name, Type};
use crate::evidence::Fate;
use crate::plan::{Budget, Plan, Priority};
use crate::subject::{Start, Subject};

/// The position of the root's servers, or of the resolver, among the zones.
const START: usize = 0;

/// In units of the allowance, before what it reads and claims.
const JOB_COST: usize = 10;

static ROOT_SERVERS: LazyLock<Vec<SocketAddr>> = LazyLock::new(|| {
    let addresses = include_str!("root.hints").split_whitespace().filter_map(|word| word.parse().ok());
    addresses.map(|address| SocketAddr::new(address, DNS_PORT)).collect()
});

/// How much discovery sets out to do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    /// The zone and its servers, with no spelling compared.
    Servers,
    Lookups,
}

/// How far the search for the zone that is checked has come.
#[derive(Debug, Clone)]
pub(crate) enum Located {
    Pending,
    Zone,
    /// The name does not exist in this zone.
    Absent(Name),
    /// The servers of this zone, on the way down, gave no usable reply.
    Stuck(Name),
}

pub(crate) struct Discovery {
    pub located: Located,
    /// In the order reached.
    pub zones: Vec<Zone>,
    pub traces: Vec<Trace>,
    /// The lookups of the services, but for those that the user named. Each comes after the one that led to it.
    pub uses: Vec<Use>,
    /// Even a root server changed the spelling of a question, so the network on the way is the suspect.
    pub path_respells: bool,
    /// Nothing comes back from any address of this family, so the network on the way is at fault.
    pub silent_family: Option<Family>,
    /// No query could be sent, for this reason.
    pub blocked: Option<Fate>,
    pub budget: Budget,
    pub plan: &'static Plan,
    pub allowance: Allowance,

    seed: u64,
    walks_lookups: bool,
    home: Option<usize>,
    /// By name in wire form: the stubs, and the zones that a referral has led to.
    zone_positions: Map<Vec<u8>, usize>,
    /// The lookups that replies have given rise to, each by its name in wire form, its types and its priority.
    derived_lookups: Set<(Vec<u8>, Vec<Type>, Priority)>,
    /// By name in lower case and type, for the lookups that a service can rest on.
    trace_positions: Map<(Vec<u8>, Type), usize>,
    agenda: Agenda,
    claims: Map<Job, Vec<Claim>>,
    /// Zones whose servers have more to be asked since [`take_changed_zones`](Self::take_changed_zones).
    changed_zones: BTreeSet<usize>,
}

impl Discovery {
    /// As far as the facts at hand lead.
    pub(crate) fn new(subject: &Subject, seed: u64, plan: &'static Plan, extent: Extent, facts: &Facts) -> Self {
        let mut discovery = Self {
            located: Located::Pending,
            zones: vec![start(subject)],
            traces: Vec::new(),
            uses: Vec::new(),
            path_respells: false,
            silent_family: None,
            blocked: None,
            budget: Budget::new(subject, plan),
            plan,
            allowance: facts.allowance.clone(),
            seed,
            walks_lookups: extent == Extent::Lookups && plan.walks_lookups,
            home: None,
            zone_positions: Map::default(),
            derived_lookups: Set::default(),
            trace_positions: Map::default(),
            agenda: Agenda::default(),
            claims: Map::default(),
            changed_zones: BTreeSet::new(),
        };
        for stub in &subject.stubs {
            let position = discovery.zones.len();
            discovery.zones.push(Zone::given(stub.zone.to_lowercase(), Source::Given, &stub.servers));
            discovery.zone_positions.insert(stub.zone.wire().to_ascii_lowercase(), position);
            discovery.agenda.add(Job::Servers(position));
        }
        discovery.agenda.add(Job::Locate);
        discovery.agenda.add(Job::Network);
        discovery.work(subject, facts);
        discovery
    }

    /// Runs the jobs that waited on what the facts have learned since the last call.
    pub(crate) fn advance(&mut self, subject: &Subject, facts: &mut Facts) {
        for topic in facts.take_news() {
            self.agenda.wake(topic);
        }
        for address in facts.take_lost_addresses() {
            for (position, _) in self.zones.iter().enumerate().filter(|(_, zone)| zone.has_server(address)) {
                self.agenda.wake(Topic::zone(position));
            }
        }
        self.work(subject, facts);
    }

    fn work(&mut self, subject: &Subject, facts: &Facts) {
        while let Some(job) = self.agenda.next() {
            self.run(job, subject, facts);
        }
        for position in &self.changed_zones {
            let zone = &mut self.zones[*position];
            zone.needs.deal_shared(zone.servers.len());
        }
    }

    fn run(&mut self, job: Job, subject: &Subject, facts: &Facts) {
        if !self.allowance.spend(JOB_COST) {
            return;
        }
        let mut walk = Walk::new(self, job, subject, facts);
        match job {
            Job::Servers(zone) => walk.find_servers(zone),
            Job::Locate => walk.locate(),
            Job::Lookup { position, .. } => walk.trace(position),
            Job::Services => walk.list_uses(),
            Job::Network => walk.examine_network(),
        }
        let claims = walk.into_claims();
        self.replace_claims(job, claims);
    }

    /// The new ones have been made, so a need that the job keeps is never without a claim.
    fn replace_claims(&mut self, job: Job, mut claims: Vec<Claim>) {
        claims.shrink_to_fit();
        for claim in self.claims.insert(job, claims).unwrap_or_default() {
            self.zones[claim.zone].needs.release(claim);
        }
    }

    /// Whether a server that is needed to find the zone's own has yet to reply.
    pub(crate) fn is_unfinished(&self, zone: usize) -> bool {
        self.zones_waited_for(zone).into_iter().any(|zone| self.zones[zone].awaits_reply)
    }

    /// The zone, those that have no server yet and hold its NS names, and so on. They may form a loop.
    fn zones_waited_for(&self, zone: usize) -> Vec<usize> {
        let mut zones = vec![zone];
        let mut next = 0;
        while let Some(zone) = zones.get(next).map(|zone| &self.zones[*zone]) {
            let more: Vec<_> = zone.awaits_zones.iter().filter(|other| !zones.contains(other)).collect();
            zones.extend(more);
            next += 1;
        }
        zones
    }

    /// If the zone has no server because the names of them all get no answer: the zone that should give it.
    pub(crate) fn zone_that_hides(&self, zone: usize) -> Option<&Zone> {
        let hidden_by = |zone: &usize| {
            let Zone { source, servers, unresolved, unanswered_in, .. } = &self.zones[*zone];
            let is_hidden =
                *source == Source::NsRecords && servers.is_empty() && unanswered_in.len() == unresolved.len();
            unanswered_in.first().copied().filter(|_| is_hidden)
        };
        let chain = std::iter::successors(hidden_by(&zone), hidden_by).take(self.zones.len());
        chain.map(|zone| &self.zones[zone]).find(|zone| !zone.servers.is_empty())
    }

    /// Ends the work, and frees what only the jobs needed. The traces are put in the order that a report lists them.
    pub(crate) fn finish(&mut self, facts: &Facts) {
        (self.agenda, self.claims, self.derived_lookups, self.trace_positions) = Default::default();
        self.blocked = facts.blocked();
        self.traces.sort_by_key(|trace| (trace.is_stored, trace.lookup.priority.max(Priority::Own)));
    }

    /// Frees its memory.
    pub(crate) fn clear(&mut self) {
        (self.zones, self.traces, self.agenda, self.claims) = Default::default();
    }

    /// The zone that is checked.
    pub(crate) fn home(&self) -> Option<&Zone> {
        self.home.map(|position| &self.zones[position])
    }

    pub(crate) fn take_changed_zones(&mut self) -> BTreeSet<usize> {
        std::mem::take(&mut self.changed_zones)
    }

    /// False for a family that is switched off, or that this network does not carry.
    pub(crate) fn may_send_to(&self, subject: &Subject, address: SocketAddr) -> bool {
        reach::carries(subject, self.silent_family, address)
    }
}

fn start(subject: &Subject) -> Zone {
    let (addresses, recursion) = match &subject.start {
        Start::Root => (ROOT_SERVERS.as_slice(), Recursion::Off),
        Start::Hints(servers) => (servers.as_slice(), Recursion::Off),
        Start::Resolver(resolver) => (std::slice::from_ref(resolver), Recursion::On),
    };
    let mut zone = Zone::new(Name::root(), Source::Start, None);
    addresses.iter().for_each(|address| zone.add_server(None, *address, recursion));
    zone
}
