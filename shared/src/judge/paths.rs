//! Puts the servers' verdicts on the ways that the lookups took.

use super::server::Judged;
use crate::Verdict;
use crate::collections::Map;
use crate::discovery::{Server, Trace, Way, Zone};
use crate::dns::{Name, Type};
use crate::path::{End, Link};
use crate::report::{Lookup, NeededAs, Outcome, Path, Step, StepServer};

/// The zones of a check, and how each of their addresses has fared.
pub(crate) struct Paths<'a> {
    pub(super) zones: &'a [Zone],
    /// The tested ones of each zone.
    pub(super) servers: Vec<Vec<&'a Server>>,
    /// By the zone's position. `None` while the address is being tested.
    pub(super) judged: &'a dyn Fn(usize, &Server) -> Option<&'a Judged>,
}

impl<'a> Paths<'a> {
    pub(crate) fn new(zones: &'a [Zone], judged: &'a dyn Fn(usize, &Server) -> Option<&'a Judged>) -> Self {
        Self { zones, servers: zones.iter().map(Zone::tested_servers).collect(), judged }
    }

    pub(crate) fn of(&self, traces: &[Trace]) -> (Vec<Lookup>, Vec<Path>) {
        let (mut lookups, mut paths): (Vec<Lookup>, Vec<Path>) = (Vec::new(), Vec::new());
        let (mut path_positions, mut lookup_positions) = (Map::default(), Map::default());
        for trace in traces.iter().filter(|trace| !trace.ways.is_empty() && !self.would_claim_too_much(trace)) {
            for &rtype in &trace.lookup.types {
                let position = *lookup_positions.entry((trace.name.wire(), rtype)).or_insert(lookups.len());
                if position == lookups.len() {
                    lookups.push(new_lookup(trace, rtype));
                }
                for way in &trace.ways {
                    let (mut path, outcome) = (self.path(trace, way, rtype), self.outcome(trace, way, rtype));
                    // The way is that of the name, whose other types may be answered.
                    if path.end == End::Answered && matches!(outcome, Outcome::Silence | Outcome::Error) {
                        path.end = End::Unanswered;
                    }
                    let lookup = &mut lookups[position];
                    lookup.outcome = if lookup.paths.is_empty() { outcome } else { lookup.outcome.min(outcome) };
                    lookup.verdict = lookup.verdict.max(verdict_of(&path));
                    lookup.settled &= is_settled(&path);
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
        // One zone that cannot be reached may hold the nameservers of another.
        while self.fail_unreachable(&mut lookups, &paths, &lookup_positions) {}
        (lookups, paths)
    }

    /// A question that stops short of its answer can show a fault, but not that its lookup works.
    fn would_claim_too_much(&self, trace: &Trace) -> bool {
        let passes = |path: Path| verdict_of(&path) == Verdict::Pass && is_settled(&path);
        let passes_for = |rtype: &Type| trace.ways.iter().all(|way| passes(self.path(trace, way, *rtype)));
        trace.stops_short && trace.lookup.types.iter().all(passes_for)
    }

    /// No lookup gets through a zone with no glue if the lookup of each of its nameservers fails. Such a lookup is
    /// given the paths that break. True if one more has failed.
    fn fail_unreachable(&self, lookups: &mut [Lookup], paths: &[Path], positions: &Map<(&[u8], Type), usize>) -> bool {
        let mut any_more = false;
        for zone in self.zones {
            let hosts = zone.glueless_hosts();
            let of_host = |host: &Name| positions.get(&(host.wire(), Type::A)).map(|position| &lookups[*position]);
            let failed: Vec<_> =
                hosts.iter().filter_map(of_host).filter(|host| host.verdict == Verdict::Fail).collect();
            let Some(first) = failed.first().filter(|_| failed.len() == hosts.len()) else { continue };
            let broken: Vec<_> =
                first.paths.iter().copied().filter(|at| verdict_of(&paths[*at]) == Verdict::Fail).collect();
            let name = zone.name.to_string();
            for lookup in lookups.iter_mut().filter(|lookup| lookup.verdict != Verdict::Fail) {
                if lookup.paths.iter().flat_map(|at| &paths[*at].steps).any(|step| step.zone == name) {
                    lookup.verdict = Verdict::Fail;
                    lookup.paths.extend(&broken);
                    any_more = true;
                }
            }
        }
        any_more
    }

    fn path(&self, trace: &Trace, way: &Way, rtype: Type) -> Path {
        let mut path = Path { steps: Vec::new(), end: way.end, end_name: None };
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
                let mut step = self.step(position, name, &types, child);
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
    fn step(&self, position: usize, name: &Name, types: &[Type], child: Option<&Name>) -> Step {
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
            let verdicts =
                judged.iter().flat_map(|judged| questions.iter().map(|(name, rtype)| judged.verdict_for(name, *rtype)));
            let verdict = verdicts.max().unwrap_or(Verdict::Inconclusive);
            StepServer { address: server.address.ip(), port: server.address.port(), verdict, running: judged.is_none() }
        };
        let servers: Vec<_> = servers.into_iter().map(fare).collect();
        let verdict = Verdict::of_zone(servers.iter().map(|server| server.verdict));
        Step { zone: zone.name.to_string(), link: None, name: None, refers: child.is_some(), verdict, servers }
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
