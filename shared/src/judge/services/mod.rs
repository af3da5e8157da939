//! How the website, the mail and certificates stand, from the lookups that the [table](crate::plan::services) gives each.

mod covers;
mod outages;

use super::drafts::Draft;
use super::trust::Break;
use crate::Verdict;
use crate::collections::{Map, Set};
use crate::diagnosis::{Diagnosis, Failing, Shortfall};
use crate::discovery::{Answers, Discovery, Use};
use crate::dns::{Name, Type};
use crate::packed::PackedEvidence;
use crate::plan::services::{Origin, Reading, Row};
use crate::report::{Cover, Lookup, Outage, Outcome, Service, Services, Severity, State};
use crate::subject::Subject;

#[derive(Default)]
pub(super) struct Standing {
    /// `None` for a plan that walks no lookups.
    pub services: Option<Services>,
    pub outages: Vec<Outage>,
    pub covers: Vec<Cover>,
}

/// Also marks each lookup with the services that make it, and their harm.
pub(super) fn judge(
    evidence: &PackedEvidence,
    discovery: &Discovery,
    breaks: &Map<usize, Break>,
    drafts: &[Draft<'_>],
    lookups: &mut [Lookup],
) -> Standing {
    if !discovery.plan.walks_lookups {
        return Standing::default();
    }
    let mut standing = Standing { services: Some(Services::all(State::Untested)), ..Standing::default() };
    let Some(home) = discovery.home() else { return standing };
    let domain = Domain::new(&evidence.subject, &home.name, discovery, lookups, breaks);
    let is_doubt = |draft: &&Draft<'_>| matches!(draft.diagnosis(), Diagnosis::Suspicion(_) | Diagnosis::Unconfirmed);
    let doubted: Set<_> = drafts.iter().filter(is_doubt).flat_map(|draft| &draft.lookups).map(|(at, _)| *at).collect();
    let is_finished = evidence.stopped.is_none();
    let stored = names_that_need_their_spelling(drafts, lookups);
    // Its other types, and the names below it, were not asked in that spelling.
    let is_misspelled = |name: &str| {
        let parents = name.match_indices('.').map(|(at, _)| &name[at + 1..]);
        [name].into_iter().chain(parents).any(|name| stored.contains(name))
    };

    let mut made = Vec::new();
    let [web, mail, certificates] = Service::ALL.map(|service| {
        let all: Vec<_> = domain.of(service).flat_map(|reliance| &reliance.lookups).copied().collect();
        made.extend(all.iter().map(|at| (service, *at)));
        let mut outages = if is_finished { domain.outages(service) } else { Vec::new() };
        outages.retain(|outage| !is_misspelled(&outage.name));
        // A resolver needs one address of each zone.
        let is_open = |at: &usize| {
            let Lookup { name, verdict, outcome, .. } = &lookups[*at];
            !verdict.is_judged() || *outcome == Outcome::Unknown || doubted.contains(at) || is_misspelled(name)
        };
        let state = if !outages.is_empty() {
            State::Outage
        } else if all.iter().any(|at| lookups[*at].verdict == Verdict::Fail) {
            State::Case
        } else if !is_finished || all.is_empty() || all.iter().any(is_open) {
            State::Untested
        } else if domain.has(service) {
            State::Ok
        } else {
            State::None
        };
        standing.outages.extend(outages);
        standing.covers.extend(domain.cover(service).filter(|_| is_finished));
        state
    });
    standing.services = Some(Services { web, mail, certificates });
    for (service, at) in made {
        if !lookups[at].services.contains(&service) {
            lookups[at].services.push(service);
        }
    }
    for draft in drafts.iter().filter(|draft| draft.severity() == Severity::Fail) {
        draft.lookups.iter().for_each(|(at, effects)| lookups[*at].suffer(*effects));
    }
    standing
}

/// Those that are proven to fail both in lower case and in capitals, and to work as they were stored.
fn names_that_need_their_spelling(drafts: &[Draft<'_>], lookups: &[Lookup]) -> Set<String> {
    let is_as_stored = |draft: &&Draft<'_>| {
        matches!(draft.diagnosis(), Diagnosis::Difference(Shortfall { failing: Failing::Both, .. }))
            && draft.zone.is_some_and(|zone| zone.is_home)
    };
    let positions = drafts.iter().filter(is_as_stored).flat_map(|draft| &draft.lookups);
    positions.map(|(at, _)| lookups[*at].name.clone()).collect()
}

/// A row of the table for one name, with its lookups in the report.
struct Reliance<'a> {
    row: &'static Row,
    name: &'a Name,
    /// `None` if the user named it.
    found: Option<&'a Use>,
    /// It is only in the zone file, where it may be left over from a former provider.
    is_stored: bool,
    /// Their positions, in the order of the row's types.
    lookups: Vec<usize>,
}

impl<'a> Reliance<'a> {
    fn answers(&self) -> Option<&'a Answers> {
        self.found.map(|found| &found.answers)
    }

    fn serves(&self, root: &Name) -> bool {
        self.found.is_some_and(|found| found.root.same_name(root))
    }
}

struct Domain<'a> {
    subject: &'a Subject,
    apex: &'a Name,
    discovery: &'a Discovery,
    lookups: &'a [Lookup],
    breaks: &'a Map<usize, Break>,
    /// Of the lookups, by name and type.
    positions: Map<(&'a str, &'a str), usize>,
    /// Those of discovery's uses, at the same positions, and then those that the user named.
    reliances: Vec<Reliance<'a>>,
}

impl<'a> Domain<'a> {
    fn new(
        subject: &'a Subject,
        apex: &'a Name,
        discovery: &'a Discovery,
        lookups: &'a [Lookup],
        breaks: &'a Map<usize, Break>,
    ) -> Self {
        let positions = lookups.iter().enumerate().map(|(at, each)| ((each.name.as_str(), each.rtype.as_str()), at));
        let mut domain =
            Self { subject, apex, discovery, lookups, breaks, positions: positions.collect(), reliances: Vec::new() };
        for found in &discovery.uses {
            let Use { row, name, .. } = found;
            let lookups = row.types.iter().filter_map(|rtype| domain.position(name, *rtype)).collect();
            domain.reliances.push(Reliance { row, name, found: Some(found), is_stored: false, lookups });
        }
        let given = subject.names.iter().map(|extra| (&extra.name, extra.stored.is_some()));
        for (name, is_stored) in [(&subject.name, false)].into_iter().chain(given) {
            let Some(row) = Row::of_given(name) else { continue };
            // A zone file has the alias, which is followed for the type that such a name usually has.
            let types = row.types.iter().chain(is_stored.then_some(&Type::CNAME));
            let lookups = types.filter_map(|rtype| domain.position(name, *rtype)).collect();
            domain.reliances.push(Reliance { row, name, found: None, is_stored, lookups });
        }
        domain
    }

    fn position(&self, name: &Name, rtype: Type) -> Option<usize> {
        let (name, rtype) = (name.to_lowercase().to_string(), rtype.to_string());
        let positions: &Map<(&str, &str), usize> = &self.positions;
        positions.get(&(name.as_str(), rtype.as_str())).copied()
    }

    fn of(&self, service: Service) -> impl Iterator<Item = &Reliance<'a>> {
        self.reliances.iter().filter(move |each| each.row.services.contains(&service) && !each.lookups.is_empty())
    }

    /// Those that discovery found.
    fn found(&self) -> &[Reliance<'a>] {
        &self.reliances[..self.discovery.uses.len()]
    }

    /// Whether any of its lookups ends so.
    fn gets(&self, reliance: &Reliance<'_>, outcome: Outcome) -> bool {
        reliance.lookups.iter().any(|at| self.lookups[*at].outcome == outcome)
    }

    /// The web hosts that have an address.
    fn sites(&self) -> impl Iterator<Item = &'a Name> {
        let hosts = self.found().iter().filter(|each| each.row.reading == Reading::SiteAddresses);
        hosts.filter(|each| self.gets(each, Outcome::Records)).map(|each| each.name)
    }

    fn has(&self, service: Service) -> bool {
        let is_named_key = |each: &Reliance<'_>| each.row.origin == Origin::User && self.gets(each, Outcome::Records);
        match service {
            Service::Web | Service::Certificates => self.sites().next().is_some(),
            Service::Mail => self.discovery.uses.iter().any(Use::shows_mail) || self.of(service).any(is_named_key),
        }
    }
}
