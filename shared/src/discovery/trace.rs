//! Walks each lookup as a resolver does, through aliases and delegations, and adds those that its answers call for.

use super::START;
use super::agenda::Job;
use super::descent::{Descent, Stop};
use super::facts::ReplyKind;
use super::walk::Walk;
use crate::dns::{Name, Type};
use crate::path::{End, Link};
use crate::plan::{ADDRESS_TYPES, Need, PlannedLookup, Planner, Priority, TYPES_OF_ANY_NAME};

/// Aliases in a row. Unbound gives up after 11.
const MAX_ALIASES: usize = 12;
/// Targets of one alias that rotates, and ways that one name takes in all. A name picks among two or three CDNs.
const MAX_ALIAS_TARGETS: usize = 4;
const MAX_WAYS: usize = 16;
/// Hosts of one service. Large mail providers list up to seven.
pub(super) const MAX_HOSTS: usize = 16;

/// The lookups for one name, and the ways they take.
pub(crate) struct Trace {
    pub lookup: PlannedLookup,
    /// In lower case.
    pub name: Name,
    /// If it is the host of a service or a nameserver, which, and whose.
    pub needed_as: Option<(Link, Name)>,
    pub ways: Vec<Way>,
    /// It only tests the zone's own servers, and they send a client elsewhere for it.
    pub stops_short: bool,
    pub(super) is_stored: bool,
    /// How many alias-mode records led to it.
    depth: usize,
}

pub(crate) struct Way {
    pub hops: Vec<Hop>,
    pub end: End,
}

/// A name on the way, and the last zone that it was taken to.
#[derive(Clone)]
pub(crate) struct Hop {
    /// The alias that led here, and its target. The first hop has none.
    pub alias: Option<(Link, Name)>,
    pub zone: usize,
}

impl Trace {
    pub(super) fn new(lookup: PlannedLookup, needed_as: Option<(Link, Name)>) -> Self {
        let name = lookup.name.to_lowercase();
        Self { lookup, name, needed_as, ways: Vec::new(), stops_short: false, is_stored: false, depth: 0 }
    }

    /// The name that is asked at one of its hops, in lower case.
    pub(crate) fn name_at<'a>(&'a self, hop: &'a Hop) -> &'a Name {
        hop.alias.as_ref().map_or(&self.name, |(_, target)| target)
    }

    /// Whether it goes wherever a client would, and each address on the way gets it.
    fn can_serve(&self) -> bool {
        !self.is_stored && self.lookup.onward.is_none() && self.lookup.priority < Priority::Nameserver
    }

    fn end(&mut self, hops: Vec<Hop>, end: End) {
        self.ways.reserve_exact(1);
        self.ways.push(Way { hops, end });
    }
}

impl Walk<'_> {
    pub(super) fn add_first_lookups(&mut self, home: usize) {
        if self.state.walks_lookups {
            let (plan, apex) = (self.state.plan, self.zone(home).name.clone());
            let planner = Planner { plan, subject: self.subject, zone: &apex };
            (plan.lookups)(planner).into_iter().for_each(|lookup| self.add(Trace::new(lookup, None)));
            planner.stored_lookups().for_each(|lookup| self.add(Trace { is_stored: true, ..Trace::new(lookup, None) }));
        }
    }

    /// The zone's own NS names if it is the one that is checked, and those of any tested zone that have no glue.
    pub(super) fn add_nameserver_lookups(&mut self, position: usize) {
        let zone = self.zone(position);
        if !self.state.walks_lookups || self.state.home.is_none() || !zone.is_tested() || zone.is_top_level() {
            return;
        }
        let mut traces = Vec::new();
        for host in &zone.hosts {
            let lookup = match host.name.is_within(&zone.name) {
                true if zone.is_home => PlannedLookup::new(&host.name, &[Type::A], Priority::Nameserver),
                false if !host.has_glue && self.follows() => {
                    PlannedLookup::new(&host.name, &ADDRESS_TYPES, Priority::Nameserver)
                }
                _ => continue,
            };
            traces.push(Trace::new(lookup, Some((Link::Nameserver, zone.name.clone()))));
        }
        traces.into_iter().for_each(|trace| self.add_derived(trace));
    }

    /// Once, however often a job comes to it.
    fn add_derived(&mut self, trace: Trace) {
        let PlannedLookup { name, types, priority, .. } = &trace.lookup;
        // An NS name that serves several zones is looked up for the first of them.
        let types = if *priority == Priority::Nameserver { Vec::new() } else { types.clone() };
        if self.state.derived_lookups.insert((name.wire().to_vec(), types, *priority)) {
            self.add(trace);
        }
    }

    pub(super) fn add(&mut self, trace: Trace) {
        for rtype in trace.lookup.types.iter().filter(|_| trace.can_serve()) {
            self.state.trace_positions.entry((trace.name.wire().to_vec(), *rtype)).or_insert(self.state.traces.len());
        }
        self.state.agenda.add(Job::Lookup { priority: trace.lookup.priority, position: self.state.traces.len() });
        self.state.traces.push(trace);
    }

    pub(super) fn drop_lookups(&mut self) {
        for (position, trace) in std::mem::take(&mut self.state.traces).into_iter().enumerate() {
            self.state.replace_claims(Job::Lookup { priority: trace.lookup.priority, position }, Vec::new());
        }
        self.state.derived_lookups.clear();
        self.state.trace_positions.clear();
    }

    pub(super) fn trace(&mut self, position: usize) {
        // The job may be that of a lookup that was dropped.
        let Some(known) = self.state.traces.get(position).filter(|known| known.lookup.priority == self.priority())
        else {
            return;
        };
        let lookup = known.lookup.clone();
        let mut trace = Trace {
            is_stored: known.is_stored,
            depth: known.depth,
            ..Trace::new(lookup.clone(), known.needed_as.clone())
        };
        if !lookup.only_if_present || self.may_be_present(&trace.name, lookup.types[0]) {
            self.follow(&mut trace, Vec::new(), None, &lookup);
        }
        if trace.can_serve() {
            self.state.agenda.add(Job::Services);
        }
        self.state.traces[position] = trace;
    }

    /// Asks a sample of the zone's own servers. False until they have replied, and if they deny the name.
    fn may_be_present(&mut self, name: &Name, rtype: Type) -> bool {
        let Some(home) = self.state.home else { return false };
        let need = Need::lower(name, rtype);
        let sample = self.sample(home, &need);
        self.claim(home, need, sample);
        matches!(self.best_reply(home, name, rtype), ReplyKind::Failure | ReplyKind::Referral | ReplyKind::Answer)
    }

    /// Takes one name to its zone, asks there, and goes on to each target.
    fn follow(&mut self, trace: &mut Trace, mut hops: Vec<Hop>, by: Option<Link>, lookup: &PlannedLookup) {
        let name = lookup.name.to_lowercase();
        let why = by.or(trace.needed_as.as_ref().map(|(link, _)| *link));
        let (zone, asked) = self.ask_where_it_leads(lookup, why);
        hops.reserve_exact(1);
        hops.push(Hop { alias: by.map(|link| (link, name.clone())), zone });
        let best = match asked {
            Ok(best) => best,
            Err(end) => return trace.end(hops, end),
        };
        let aliases = self.aliases(zone, &name);
        let stays_home = lookup.onward_types().is_empty();
        if stays_home {
            let is_alias = !aliases.is_empty() && lookup.types != [Type::CNAME];
            trace.stops_short = is_alias || (best == ReplyKind::Referral && lookup.types != [Type::DS]);
        }
        if aliases.is_empty() || stays_home {
            if lookup.finds_other_types && best > ReplyKind::Pending && zone != START {
                self.add_other_types(trace, zone, &name);
            }
            let cut = lookup
                .onward_types()
                .iter()
                .filter_map(|rtype| self.add_hosts(trace, zone, &name, *rtype).err())
                .last();
            let end = match best {
                ReplyKind::Answer | ReplyKind::Referral => End::Answered,
                ReplyKind::NoName => End::Absent,
                _ if zone == START => End::Unreached,
                _ => End::Unanswered,
            };
            return trace.end(hops, cut.unwrap_or(end));
        }
        for (rank, alias) in aliases.into_iter().enumerate() {
            let is_target = |hop: &Hop| trace.name_at(hop).same_name(&alias.target);
            if rank == MAX_ALIAS_TARGETS || trace.ways.len() >= MAX_WAYS {
                return trace.end(hops, End::TargetLimit);
            } else if hops.iter().any(is_target) {
                trace.end(hops.clone(), End::Loop);
            } else if hops.len() > MAX_ALIASES {
                trace.end(hops.clone(), End::AliasLimit);
            } else {
                let link = if alias.by_dname { Link::Dname } else { Link::Alias };
                self.follow(trace, hops.clone(), Some(link), &lookup.onward_to(&alias.target));
            }
        }
    }

    /// The last zone reached, and the best that it has replied or why it is not asked.
    fn ask_where_it_leads(&mut self, lookup: &PlannedLookup, why: Option<Link>) -> (usize, Result<ReplyKind, End>) {
        let name = lookup.name.to_lowercase();
        let home = self.state.home.filter(|home| name.is_within(&self.zone(*home).name));
        // The zone that is checked is asked the owner's names even where it refers them on.
        let asked_at_home = home.filter(|_| why.is_none());
        let why = why.unwrap_or(Link::Delegation);
        if let Some(home) = asked_at_home
            && let Err(limit) = self.compare(home, &name, lookup.needs(), why)
        {
            return (home, Err(limit));
        }
        let Descent { zone, stop } = match home {
            Some(home) if lookup.onward_types().is_empty() => Descent { zone: home, stop: Stop::Arrived },
            None if !self.follows() => return (START, Err(End::NotFollowed)),
            _ => self.descend(&name, true),
        };
        let below_home = asked_at_home.filter(|home| *home != zone).map(|_| lookup.onward_to(&name));
        let lookup = below_home.as_ref().unwrap_or(lookup);
        let asked = match stop {
            Stop::Arrived if Some(zone) == asked_at_home => Ok(()),
            Stop::Arrived if zone == START => {
                for rtype in &lookup.types {
                    self.look_up(START, &name, *rtype);
                }
                Ok(())
            }
            Stop::Arrived if self.may_refer(zone, &name, lookup.types[0]) => Err(End::Unreached),
            Stop::Arrived => self.compare(zone, &name, lookup.needs(), why),
            Stop::Waiting => Err(End::Unreached),
            Stop::NoSuchDomain => Err(End::Absent),
            Stop::NotFollowed => Err(End::NotFollowed),
            Stop::Limit(limit) => Err(limit),
        };
        if let Err(end) = asked {
            return (zone, Err(end));
        }
        let best =
            lookup.types.iter().map(|rtype| self.best_reply(zone, &name, *rtype)).max().unwrap_or(ReplyKind::Unasked);
        // Every domain's CAA climbs to its top-level zone, which is no reason to test all of that.
        if best == ReplyKind::Answer
            && why != Link::Parent
            && zone != START
            && self.zone(zone).only_refers()
            && self.state.plan.tests_top_level_answers
        {
            self.mark(zone, |zone| &mut zone.holds_answer);
        }
        (zone, Ok(best))
    }

    /// A name that lies deep in a zone is often in another below it. One query finds out before every address gets many.
    fn may_refer(&mut self, zone: usize, name: &Name, rtype: Type) -> bool {
        let is_deep = name.depth() > self.zone(zone).name.depth() + 1;
        let was_asked = self.facts.question(name, rtype).any(|known| self.zone(zone).has_server(known.server));
        is_deep && !was_asked && self.look_up(zone, name, rtype).is_open()
    }

    /// Asks a sample of the servers for each other type that a name may have. One that has records gets a lookup.
    fn add_other_types(&mut self, trace: &Trace, zone: usize, name: &Name) {
        for rtype in TYPES_OF_ANY_NAME.into_iter().filter(|rtype| !trace.lookup.types.contains(rtype)) {
            let need = Need::lower(name, rtype);
            let sample = self.sample(zone, &need);
            self.claim(zone, need, sample);
            if self
                .facts
                .question(name, rtype)
                .any(|known| known.has_records && self.zone(zone).has_server(known.server))
            {
                self.add_derived(Trace::new(
                    PlannedLookup::new(&trace.lookup.name, &[rtype], trace.lookup.priority),
                    None,
                ));
            }
        }
    }

    /// Adds the lookups that a client goes on to from the records of one type. An error if there are too many.
    fn add_hosts(&mut self, trace: &Trace, zone: usize, name: &Name, rtype: Type) -> Result<(), End> {
        let targets = self.targets(zone, name, rtype);
        if !targets.is_empty() && trace.depth >= MAX_ALIASES {
            return Err(End::AliasLimit);
        }
        for target in targets.iter().take(MAX_HOSTS) {
            let types: Vec<_> = ADDRESS_TYPES.into_iter().chain(target.is_alias_mode.then_some(rtype)).collect();
            let link = if rtype == Type::MX { Link::Mail } else { Link::Service };
            let lookup = PlannedLookup::new(&target.host, &types, Priority::Target);
            self.add_derived(Trace { depth: trace.depth + 1, ..Trace::new(lookup, Some((link, name.clone()))) });
        }
        if targets.len() <= MAX_HOSTS { Ok(()) } else { Err(End::TargetLimit) }
    }
}
