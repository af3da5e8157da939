//! Puts the servers' verdicts on the ways that the lookups took.

use std::cell::OnceCell;
use std::net::SocketAddr;

use super::server::Judged;
use super::trust::Break;
use crate::Verdict;
use crate::collections::Map;
use crate::discovery::{Server, Trace, Way, Zone};
use crate::dns::{Name, Type};
use crate::harm::Effects;
use crate::path::{End, Link};
use crate::report::{Lookup, NeededAs, Outcome, Path, Step, StepServer};

/// The zones of a check, and how each of their addresses has fared.
pub(crate) struct Paths<'a> {
    pub(super) zones: &'a [Zone],
    /// The tested ones of each zone.
    pub(super) servers: Vec<Vec<&'a Server>>,
    /// By the zone's position. `None` while the address is being tested.
    pub(super) judged: &'a dyn Fn(usize, &Server) -> Option<&'a Judged>,
    /// For each zone, where the chain of trust breaks before its answers are reached.
    pub(super) breaks: Vec<OnceCell<Option<Break>>>,
}

/// The lookups as a report lists them.
#[derive(Default)]
pub(crate) struct Walked {
    pub lookups: Vec<Lookup>,
    pub paths: Vec<Path>,
    /// For each lookup, what it meets on its ways.
    pub(super) meetings: Vec<Vec<Meeting>>,
    /// By the position of each lookup that validators reject.
    pub(super) breaks: Map<usize, Break>,
}

/// A lookup meets an observation.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Meeting {
    /// The zone's position, the address, and the position among its observations.
    pub with: (usize, SocketAddr, usize),
    pub effects: Effects,
}

/// What one way shows that its path does not hold.
#[derive(Default)]
struct Passage {
    meetings: Vec<Meeting>,
    /// An address that is in service left the lookup open.
    is_left_open: bool,
}

impl<'a> Paths<'a> {
    pub(crate) fn new(zones: &'a [Zone], judged: &'a dyn Fn(usize, &Server) -> Option<&'a Judged>) -> Self {
        Self {
            zones,
            servers: zones.iter().map(Zone::tested_servers).collect(),
            judged,
            breaks: vec![OnceCell::new(); zones.len()],
        }
    }

    pub(crate) fn of(&self, traces: &[Trace]) -> Walked {
        let mut walked = Walked::default();
        let Walked { lookups, paths, meetings, breaks } = &mut walked;
        let (mut path_positions, mut lookup_positions) = (Map::default(), Map::default());
        for trace in traces.iter().filter(|trace| !trace.ways.is_empty() && !self.would_claim_too_much(trace)) {
            for &rtype in &trace.lookup.types {
                let position = *lookup_positions.entry((trace.name.wire(), rtype)).or_insert(lookups.len());
                if position == lookups.len() {
                    lookups.push(new_lookup(trace, rtype));
                    meetings.push(Vec::new());
                }
                for way in &trace.ways {
                    let mut passage =
                        Passage { meetings: std::mem::take(&mut meetings[position]), is_left_open: false };
                    let (mut path, outcome) =
                        (self.path(trace, way, rtype, &mut passage), self.outcome(trace, way, rtype));
                    // The way is that of the name, whose other types may be answered.
                    if path.end == End::Answered && matches!(outcome, Outcome::Silence | Outcome::Error) {
                        path.end = End::Unanswered;
                    }
                    if outcome == Outcome::BadSignature {
                        breaks.extend(self.break_on(trace, way, rtype).map(|found| (position, found)));
                    }
                    let lookup = &mut lookups[position];
                    lookup.outcome = if lookup.paths.is_empty() { outcome } else { lookup.outcome.min(outcome) };
                    lookup.verdict = lookup.verdict.max(verdict_of(&path));
                    lookup.settled &= is_settled(&path);
                    lookup.bypasses_server &= !passage.is_left_open && !path.end.is_cut_short();
                    meetings[position] = passage.meetings;
                    let at = path_positions.get(&path).copied().unwrap_or(paths.len());
                    if at == paths.len() {
                        path_positions.insert(path.clone(), at);
                        paths.push(path);
                    }
                    if !lookup.paths.contains(&at) {
                        lookup.paths.reserve_exact(1);
                        lookup.paths.push(at);
                    }
                }
            }
        }
        lookups.iter_mut().for_each(|lookup| lookup.bypasses_server &= !lookup.settled);
        // One zone that cannot be reached may hold the nameservers of another.
        let mut reachable = Vec::from_iter(self.zones);
        while let Some(at) = reachable.iter().position(|zone| walked.cut_off(zone, &lookup_positions)) {
            reachable.remove(at);
        }
        walked
    }

    /// A question that stops short of its answer can show a fault, but not that its lookup works.
    fn would_claim_too_much(&self, trace: &Trace) -> bool {
        let passes = |path: Path| verdict_of(&path) == Verdict::Pass && is_settled(&path);
        let passes_for =
            |rtype: &Type| trace.ways.iter().all(|way| passes(self.path(trace, way, *rtype, &mut Passage::default())));
        trace.stops_short && trace.lookup.types.iter().all(passes_for)
    }

    fn path(&self, trace: &Trace, way: &Way, rtype: Type, passage: &mut Passage) -> Path {
        let mut path = Path { steps: Vec::new(), end: self.end_of(trace, way), end_name: None };
        for hop in &way.hops {
            let name = trace.name_at(hop);
            let mut types = vec![rtype];
            types.extend(trace.lookup.onward.iter().flatten());
            let mut lineage: Vec<_> = std::iter::successors(Some(hop.zone), |zone| self.zones[*zone].parent).collect();
            lineage.reverse();
            let mut link = hop.alias.as_ref().map(|(link, _)| *link);
            path.end_name = link.map(|_| name.to_string());
            for (rank, &position) in lineage.iter().enumerate().filter(|(_, zone)| self.zones[**zone].is_tested()) {
                let child = lineage.get(rank + 1).map(|child| &self.zones[*child].name);
                let mut step = self.step(position, name, &types, child, passage);
                let has_passed = path.steps.iter().any(|known| known.zone == step.zone);
                if !(step.refers && has_passed && step.verdict == Verdict::Pass) {
                    (step.link, step.name) = (link.replace(Link::Delegation), path.end_name.take());
                    path.steps.push(step);
                }
            }
        }
        path
    }

    /// `child` is the zone that this one refers `name` to.
    fn step(&self, position: usize, name: &Name, types: &[Type], child: Option<&Name>, passage: &mut Passage) -> Step {
        let zone = &self.zones[position];
        let mut own = Vec::new();
        own.extend(
            child.into_iter().flat_map(|child| [Type::A, Type::NS, Type::DS].map(|rtype| (child.clone(), rtype))),
        );
        if child.is_none() || zone.is_home {
            own.extend(types.iter().map(|rtype| (name.clone(), *rtype)));
        }
        let gets_any = |server: &Server, questions: &[(Name, Type)]| {
            zone.is_home || questions.iter().any(|(name, rtype)| zone.needs.compares(server.position, name, *rtype))
        };
        if child.is_none() && !self.servers[position].iter().any(|server| gets_any(server, &own)) {
            // The way ends here, before the name: at the next label, which this zone did not refer.
            own.push((name.suffix(zone.name.depth() + 1), Type::A));
        }
        // Where the addresses share the work, the step has those that got this lookup.
        let mut servers: Vec<_> =
            self.servers[position].iter().copied().filter(|server| gets_any(server, &own)).collect();
        if servers.is_empty() {
            servers.clone_from(&self.servers[position]);
        }
        let mut questions = own;
        questions.push((zone.name.clone(), Type::DNSKEY));
        for between in zone.between(child.unwrap_or(name)) {
            questions.extend([Type::A, Type::NS].map(|rtype| (between.clone(), rtype)));
        }
        let fare = |server: &Server| {
            let judged = (self.judged)(position, server);
            let mut meet = |observation, effects| {
                let with = (position, server.address, observation);
                match passage.meetings.iter_mut().find(|known| known.with == with) {
                    Some(known) => known.effects = known.effects.or_worse(effects),
                    None => passage.meetings.push(Meeting { with, effects }),
                }
            };
            let worst =
                |judged: &Judged| questions.iter().map(|(name, rtype)| judged.fare(name, *rtype, &mut meet)).max();
            let verdict = judged.and_then(worst).unwrap_or(Verdict::Inconclusive);
            passage.is_left_open |= verdict == Verdict::Inconclusive && !judged.is_some_and(Judged::is_out_of_service);
            StepServer { address: server.address.ip(), port: server.address.port(), verdict, running: judged.is_none() }
        };
        let servers: Vec<_> = servers.into_iter().map(fare).collect();
        let verdict = Verdict::of_zone(servers.iter().map(|server| server.verdict));
        passage.is_left_open |= verdict == Verdict::Inconclusive;
        Step { zone: zone.name.to_string(), link: None, name: None, refers: child.is_some(), verdict, servers }
    }
}

impl Walked {
    /// No lookup gets through a zone with no glue if the lookup of each of its nameservers fails. Such a lookup is
    /// given the paths that break, and meets what the least hurt of those do. True if the zone is one.
    fn cut_off(&mut self, zone: &Zone, positions: &Map<(&[u8], Type), usize>) -> bool {
        let Self { lookups, paths, meetings, .. } = self;
        let hosts = zone.glueless_hosts();
        let of_hosts = hosts.iter().filter_map(|host| positions.get(&(host.wire(), Type::A)).copied());
        let mut failed: Vec<_> = of_hosts.filter(|host| lookups[*host].verdict == Verdict::Fail).collect();
        if failed.is_empty() || failed.len() < hosts.len() {
            return false;
        }
        let harm = |host: &usize| meetings[*host].iter().map(|meeting| meeting.effects.harm()).max();
        let least = failed.iter().map(harm).min();
        failed.retain(|host| Some(harm(host)) == least);
        let met: Vec<_> = failed.iter().flat_map(|host| meetings[*host].clone()).collect();
        let mut broken = lookups[failed[0]].paths.clone();
        broken.retain(|at| verdict_of(&paths[*at]) == Verdict::Fail);

        let name = zone.name.to_string();
        for (lookup, meetings) in lookups.iter_mut().zip(meetings) {
            if lookup.paths.iter().flat_map(|at| &paths[*at].steps).any(|step| step.zone == name) {
                lookup.verdict = Verdict::Fail;
                lookup.paths.extend(Vec::from_iter(broken.iter().filter(|at| !lookup.paths.contains(at))));
                for meeting in &met {
                    if !meetings.iter().any(|known| known.with == meeting.with) {
                        meetings.push(*meeting);
                    }
                }
            }
        }
        true
    }
}

fn new_lookup(trace: &Trace, rtype: Type) -> Lookup {
    let needed_as = trace.needed_as.as_ref().map(|(link, of)| Box::new(NeededAs { link: *link, of: of.to_string() }));
    let (name, rtype) = (trace.name.to_string(), rtype.to_string());
    Lookup {
        name,
        rtype,
        verdict: Verdict::Skipped,
        settled: true,
        bypasses_server: true,
        harm: None,
        outcome: Outcome::Unknown,
        needed_as,
        services: Vec::new(),
        paths: Vec::new(),
    }
}

fn verdict_of(path: &Path) -> Verdict {
    let of_end = match path.end {
        End::NotFollowed => Verdict::Skipped,
        end if end.is_cut_short() => Verdict::Inconclusive,
        _ => Verdict::Pass,
    };
    path.steps.iter().map(|step| step.verdict).fold(of_end, Ord::max)
}

fn is_settled(path: &Path) -> bool {
    let is_open = |step: &Step| {
        step.verdict == Verdict::Inconclusive
            || step.servers.iter().any(|server| server.verdict == Verdict::Inconclusive)
    };
    !path.end.is_cut_short() && !path.steps.iter().any(is_open)
}
