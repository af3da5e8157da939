//! What changed between two runs.

use super::{Finding, Report, Severity, Verdict};
use crate::collections::Order;
use crate::subject::ExtraName;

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
    /// Findings match by check and address: which form of a fault shows first varies from run to run.
    pub fn between(old: &'a Report, new: &'a Report) -> Self {
        let serious = |report: &'a Report| report.findings.iter().filter(|finding| finding.severity != Severity::Info);
        let is_in = |report, finding: &Finding| {
            serious(report).any(|other| (&other.check, other.server()) == (&finding.check, finding.server()))
        };
        let retested = |finding: &Finding| match new
            .servers
            .iter()
            .find(|server| Some(server.server()) == finding.server())
        {
            Some(server) => {
                let unasked =
                    |extra: &ExtraName| !new.subject.names.iter().any(|again| again.name.same_name(&extra.name));
                let about = |extra: &&ExtraName| {
                    finding.facts.get("fails").is_some_and(|name| name.eq_ignore_ascii_case(&extra.name.to_string()))
                };
                !matches!(server.verdict, Verdict::Skipped | Verdict::Inconclusive)
                    && !old.subject.names.iter().filter(about).any(unasked)
            }
            // An address that has left the delegation hurts no one any more.
            None => new.verdict != Verdict::Inconclusive && new.subject.servers.is_empty(),
        };
        let now =
            serious(new).map(|finding| (if is_in(old, finding) { Change::Unchanged } else { Change::New }, finding));
        let gone = serious(old).filter(|finding| !is_in(new, finding));
        let gone = gone.map(|finding| (if retested(finding) { Change::Fixed } else { Change::NotRetested }, finding));
        let mut changes: Vec<_> = now.chain(gone).collect();
        changes.order_by(|(change, _)| *change);
        Self { old, new, changes }
    }
}
