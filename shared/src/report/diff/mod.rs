//! What changed between two runs, by cause and lookup. Nothing is fixed or new unless both asked what shows it.

mod run;
mod words;

use run::{Run, has_steady_lookups};

use super::{Finding, Report};
use crate::collections::Map;
use crate::diagnosis::Diagnosis;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Change {
    New,
    Fixed,
    Unchanged,
    /// Gone from the report, but the later run did not ask what showed it, or could not settle that.
    NotRetested,
    /// A warning has become a failure, or a fault has reached lookups that passed.
    Worse,
    /// The earlier run did not ask what shows it, or could not settle that.
    NotTestedBefore,
    /// Some of the lookups that met it now pass.
    PartlyFixed,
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
            Self::NotTestedBefore => "not-tested-before",
            Self::PartlyFixed => "partly-fixed",
        }
    }

    fn is_news(self) -> bool {
        matches!(self, Self::New | Self::Worse | Self::NotTestedBefore)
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
    /// Findings match by zone, address and cause, and by their lookups where those are the same in every run.
    pub fn between(old: &'a Report, new: &'a Report) -> Self {
        let (earlier, later, mut changes) = (Run::new(old, new), Run::new(new, old), Vec::new());
        for finding in later.serious() {
            let before = earlier.counterparts(finding);
            let is_steady = has_steady_lookups(finding) && before.iter().all(|each| has_steady_lookups(each));
            let change = match before.iter().map(|each| each.severity).max() {
                None if earlier.has_tested_some(finding) => Change::New,
                None => Change::NotTestedBefore,
                Some(was) if was < finding.severity && old.is_unfinished() => Change::NotTestedBefore,
                Some(was) if was < finding.severity => Change::Worse,
                Some(_) if is_steady && !earlier.passes(finding).is_empty() => Change::Worse,
                Some(_) if is_steady && before.iter().any(|each| !later.passes(each).is_empty()) => Change::PartlyFixed,
                Some(_) => Change::Unchanged,
            };
            changes.push((change, finding));
        }
        // That a run was cut short is nothing to fix.
        for finding in earlier.serious().filter(|finding| finding.diagnosis != Diagnosis::Unfinished) {
            match later.counterparts(finding).iter().map(|each| each.severity).max() {
                Some(now) if now >= finding.severity => {}
                None if later.has_tested_all(finding) => changes.push((Change::Fixed, finding)),
                _ => changes.push((Change::NotRetested, finding)),
            }
        }
        changes.sort_by_key(|(change, _)| (!change.is_news(), *change));
        Self { old, new, changes }
    }

    /// Whether the later run has a finding that the earlier lacks, or a more serious finding or verdict.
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
