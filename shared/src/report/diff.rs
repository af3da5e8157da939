//! What changed between two runs.

use super::{Finding, Report, Severity, Verdict};
use crate::collections::Map;
use crate::dns::{Name, Query};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Change {
    New,
    Fixed,
    Unchanged,
    /// Gone from the report, but the later run could not judge that address.
    NotRetested,
}

impl Change {
    /// Its words are `change-{id}`.
    pub fn id(self) -> &'static str {
        ["new", "fixed", "unchanged", "not-retested"][self as usize]
    }
}

/// The warnings and failures of two runs.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Diff<'a> {
    pub old: &'a Report,
    pub new: &'a Report,
    pub changes: Vec<(Change, &'a Finding)>,
}

impl<'a> Diff<'a> {
    /// Findings match by check, zone and address: which form of a fault shows first varies from run to run.
    pub fn between(old: &'a Report, new: &'a Report) -> Self {
        let serious = |report: &'a Report| report.findings.iter().filter(|finding| finding.severity != Severity::Info);
        let is_in = |report, finding: &Finding| {
            serious(report).any(|other| {
                (&other.check, &other.zone, other.server()) == (&finding.check, &finding.zone, finding.server())
            })
        };
        let retested = |finding: &Finding| {
            match (new.server_of(finding), &finding.zone) {
                (Some(server), _) if matches!(server.verdict, Verdict::Skipped | Verdict::Inconclusive) => false,
                // Only some of a top-level zone's addresses are asked.
                (None, Some(zone)) if finding.address.is_some() && !zone.contains('.') => false,
                (_, Some(zone)) => new.follows() && settles_lookups_through(zone, old, new),
                (Some(_), None) => given_name(old, finding).is_none_or(|name| asks_for(new, name)),
                // An address that has left the delegation hurts no one any more.
                (None, None) => new.verdict != Verdict::Inconclusive && new.subject.servers.is_empty(),
            }
        };
        let now =
            serious(new).map(|finding| (if is_in(old, finding) { Change::Unchanged } else { Change::New }, finding));
        let gone = serious(old).filter(|finding| !is_in(new, finding));
        let gone = gone.map(|finding| (if retested(finding) { Change::Fixed } else { Change::NotRetested }, finding));
        let mut changes: Vec<_> = now.chain(gone).collect();
        changes.sort_by_key(|(change, _)| *change);
        Self { old, new, changes }
    }

    /// Compares each later report with the earlier one of its name, or else with the worst earlier one of its zone.
    pub fn between_lists(old: &'a [Report], new: &'a [Report]) -> Vec<Self> {
        let name = |report: &Report| report.subject.name.to_lowercase().wire().to_vec();
        let has_name = |report: &&Report| !report.zone.is_empty();
        let (mut by_name, mut by_zone) = (Map::<_, Vec<&Report>>::default(), Map::<_, &Report>::default());
        for report in old.iter().rev().filter(has_name) {
            by_name.entry(name(report)).or_default().push(report);
            let worst = by_zone.entry(&report.zone).or_insert(report);
            if report.verdict >= worst.verdict {
                *worst = report;
            }
        }
        let mut diffs = Vec::new();
        for report in new.iter().filter(has_name) {
            // A name that is listed twice is paired in order.
            let same_name = by_name.get_mut(&name(report)).and_then(Vec::pop);
            let earlier = same_name.or_else(|| by_zone.get(&report.zone).copied());
            diffs.extend(earlier.map(|earlier| Self::between(earlier, report)));
        }
        diffs
    }
}

/// Whether `new` has a result for each lookup that met trouble in `zone`, wherever that lookup now leads.
fn settles_lookups_through(zone: &str, old: &Report, new: &Report) -> bool {
    let settled: Map<_, _> = new.lookups.iter().map(|lookup| ((&lookup.name, &lookup.rtype), lookup.settled)).collect();
    new.verdict != Verdict::Inconclusive
        && old.lookups_meeting(zone, Verdict::Warn).all(|lookup| {
            // A mail host or a nameserver that is no longer named is needed no more.
            settled.get(&(&lookup.name, &lookup.rtype)).copied().unwrap_or(lookup.needed_as.is_some())
        })
}

/// The name that a finding is about, if it was tested only because the user gave it.
fn given_name<'a>(report: &'a Report, finding: &Finding) -> Option<&'a Name> {
    let failing: Name = finding.facts.get("fails")?.parse().ok()?;
    let mut given = report.subject.names.iter().map(|extra| &extra.name).chain([&report.subject.name]);
    given.find(|name| name.same_name(&failing))
}

fn asks_for(report: &Report, name: &Name) -> bool {
    let mut queries = report.exchanges.iter().filter_map(|exchange| Query::parse(&exchange.query));
    queries.any(|query| query.question.name.same_name(name))
}
