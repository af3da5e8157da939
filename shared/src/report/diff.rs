//! What changed between two runs. Nothing is fixed unless the later run asked what showed it.

use std::net::SocketAddr;

use super::{Finding, Lookup, Report, Severity, Verdict};
use crate::carriage::Sent;
use crate::checks::delegation;
use crate::collections::Map;
use crate::evidence::Exchange;
use crate::plan::Plan;
use crate::transcript::Template;

/// The checks that compare replies with a zone file.
const ABOUT_ZONE_FILE: [&str; 2] = ["zone-file", "stored-spelling"];

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Change {
    New,
    Fixed,
    Unchanged,
    /// Gone from the report, but the later run did not ask what showed it, or could not settle that.
    NotRetested,
    /// A warning has become a failure.
    Worse,
}

impl Change {
    /// Its words are `change-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::New => "new",
            Self::Fixed => "fixed",
            Self::Unchanged => "unchanged",
            Self::NotRetested => "not-retested",
            Self::Worse => "worse",
        }
    }

    fn is_news(self) -> bool {
        matches!(self, Self::New | Self::Worse)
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
        let mut changes = Vec::new();
        for finding in serious(new) {
            let change = match severity_in(old, finding) {
                None => Change::New,
                Some(before) if before < finding.severity => Change::Worse,
                Some(_) => Change::Unchanged,
            };
            changes.push((change, finding));
        }
        for finding in serious(old) {
            match severity_in(new, finding) {
                Some(now) if now >= finding.severity => {}
                None if is_retested(finding, old, new) => changes.push((Change::Fixed, finding)),
                _ => changes.push((Change::NotRetested, finding)),
            }
        }
        changes.sort_by_key(|(change, _)| (!change.is_news(), *change));
        Self { old, new, changes }
    }

    /// Whether a finding is new or more serious, or the verdict is.
    pub fn is_worse(&self) -> bool {
        self.new.verdict > self.old.verdict || self.changes.iter().any(|(change, _)| change.is_news())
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

fn serious(report: &Report) -> impl Iterator<Item = &Finding> {
    report.findings.iter().filter(|finding| finding.severity != Severity::Info)
}

/// Of the most serious finding of `report` that matches.
fn severity_in(report: &Report, finding: &Finding) -> Option<Severity> {
    let matches = |other: &&Finding| {
        (&other.check, &other.zone, other.server()) == (&finding.check, &finding.zone, finding.server())
    };
    serious(report).filter(matches).map(|other| other.severity).max()
}

fn is_retested(finding: &Finding, old: &Report, new: &Report) -> bool {
    let reaches_as_far = new.follows() || !old.follows() || (finding.zone.is_none() && finding.address.is_some());
    if new.verdict == Verdict::Inconclusive || new.plan < old.plan || !reaches_as_far {
        return false;
    }
    let is_asked_again = match new.server_of(finding) {
        Some(server) => {
            let mut shown = finding.exchanges.iter().filter_map(|at| old.exchanges.get(*at));
            server.verdict.is_judged() && shown.all(|exchange| is_answered_again(exchange, finding, old, new))
        }
        None => has_left(finding, old, new),
    };
    is_asked_again && settles_lookups(finding, old, new)
}

/// Whether the address has replied to the same question, with capitals if it had them, and over the same protocol.
fn is_answered_again(shown: &Exchange, finding: &Finding, old: &Report, new: &Report) -> bool {
    let question = |exchange: &Exchange, report: &Report| {
        // A template is the same for all made-up names and types, which differ from run to run.
        let (template, spelling) = Template::of(&Sent::of(exchange)?, Plan::numbered(report.plan)?);
        Some((template, spelling.has_capitals()))
    };
    let Some((wanted, needs_capitals)) = question(shown, old) else { return false };
    let is_in_file = new.subject.names.iter().any(|extra| extra.stored.is_some() && extra.name.same_name(&wanted.name));
    let replied = || new.exchanges.iter().filter(|each| each.server() == shown.server() && each.reply.is_some());
    (is_in_file || !ABOUT_ZONE_FILE.contains(&finding.check.as_str()))
        && replied().any(|each| each.transport == shown.transport)
        && replied().filter_map(|each| question(each, new)).any(|(asked, has_capitals)| {
            asked.name.same_name(&wanted.name)
                && (asked.rtype, asked.class) == (wanted.rtype, wanted.class)
                && (has_capitals || !needs_capitals)
        })
}

/// Whether what the finding is about is on no lookup's way any more, and so hurts no one.
fn has_left(finding: &Finding, old: &Report, new: &Report) -> bool {
    let looks_in_same_place = old.subject.servers == new.subject.servers && old.subject.start == new.subject.start;
    let is_in_zone = |other: &&Finding| other.zone.is_none() || other.zone == finding.zone;
    let may_have_missed_it = new.findings.iter().filter(is_in_zone).any(|other| other.check == delegation::ID);
    // Only some of a top-level zone's addresses are asked.
    let is_sampled = finding.address.is_some() && finding.zone.as_ref().is_some_and(|zone| !zone.contains('.'));
    looks_in_same_place && !may_have_missed_it && !is_sampled
}

/// Whether `new` has a result for each lookup that met the trouble, wherever that lookup now leads.
fn settles_lookups(finding: &Finding, old: &Report, new: &Report) -> bool {
    let later: Map<_, _> = new.lookups.iter().map(|lookup| ((&lookup.name, &lookup.rtype), lookup)).collect();
    let met_it = |lookup: &&Lookup| match finding.server() {
        Some(address) => verdict_at(address, finding, lookup, old) > Some(Verdict::Pass),
        None => !lookup.settled,
    };
    old.lookups.iter().filter(met_it).all(|lookup| match later.get(&(&lookup.name, &lookup.rtype)) {
        Some(later) => match finding.server().and_then(|address| verdict_at(address, finding, later, new)) {
            Some(verdict) => verdict.is_judged(),
            None => later.settled,
        },
        // A mail host or a nameserver that is no longer named is needed no more.
        None => lookup.needed_as.is_some(),
    })
}

/// How the lookup fares at that address of the finding's zone. `None` if it does not pass there.
fn verdict_at(address: SocketAddr, finding: &Finding, lookup: &Lookup, report: &Report) -> Option<Verdict> {
    let zone = finding.zone.as_ref().unwrap_or(&report.zone);
    let steps = lookup.paths.iter().filter_map(|at| report.paths.get(*at)).flat_map(|path| &path.steps);
    let servers = steps.filter(|step| step.zone == *zone).flat_map(|step| &step.servers);
    servers.filter(|server| server.server() == address).map(|server| server.verdict).max()
}
