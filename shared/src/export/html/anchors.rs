//! The ids that a step of a path links to.

use crate::report::{Finding, Severity, Step};
use crate::{Report, Verdict};

/// The ids within one report.
pub struct Anchors<'a> {
    report: &'a Report,
    pub(super) groups: Vec<Vec<&'a Finding>>,
    /// Tells apart the reports of one document.
    prefix: String,
}

impl<'a> Anchors<'a> {
    pub(super) fn new(report: &'a Report, prefix: String) -> Self {
        Self { report, groups: report.grouped_findings(), prefix }
    }

    /// For a report that stands alone.
    pub fn of(report: &'a Report) -> Self {
        Self::new(report, String::new())
    }

    /// Of the card for the group at this position in [`Report::grouped_findings`].
    pub fn finding(&self, position: usize) -> String {
        format!("{}finding-{position}", self.prefix)
    }

    /// Of the addresses of the dependency at this position, or with `None` of the zone's own.
    pub fn servers(&self, dependency: Option<usize>) -> String {
        format!("{}servers-{}", self.prefix, dependency.map_or(0, |position| position + 1))
    }

    /// What proves a step's verdict: the finding about its worst address, or else the table of its zone.
    pub(super) fn proof_of(&self, step: &Step) -> Option<String> {
        let dependency = Some(step.zone.as_str()).filter(|zone| *zone != self.report.zone);
        let worst = step.servers.iter().map(|server| server.verdict).max().filter(|worst| *worst > Verdict::Pass);
        let explains = |finding: &&Finding| {
            finding.severity != Severity::Info
                && finding.zone.as_deref() == dependency
                && step
                    .servers
                    .iter()
                    .any(|each| Some(each.verdict) == worst && Some(each.server()) == finding.server())
        };
        if let Some(position) = self.groups.iter().position(|group| group.iter().any(explains)) {
            return Some(self.finding(position));
        }
        match dependency {
            Some(zone) => {
                let position = self.report.dependencies.iter().position(|each| each.zone == zone)?;
                Some(self.servers(Some(position)))
            }
            None => (!self.report.servers.is_empty()).then(|| self.servers(None)),
        }
    }
}
