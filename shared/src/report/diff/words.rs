//! What the reader of a comparison is told.

use super::run::{Run, has_steady_lookups};
use super::{Change, Diff};
use crate::Language;
use crate::evidence::last_time_ms;
use crate::report::{Finding, Lookup};

const MOST_NAMED: usize = 3;

impl<'a> Diff<'a> {
    /// What to know before the changes are read. Each is a sentence or two.
    pub fn notes(&self, language: Language) -> Vec<String> {
        let notes = [
            (self.is_reversed(), "diff-reversed"),
            (self.old.is_unfinished(), "diff-earlier-unfinished"),
            (self.new.is_unfinished(), "diff-later-unfinished"),
        ];
        notes.into_iter().filter(|(applies, _)| *applies).map(|(_, id)| language.text(id)).collect()
    }

    /// Whether the run that was given as the earlier one is the later.
    pub fn is_reversed(&self) -> bool {
        let times = [self.old, self.new].map(|report| last_time_ms(&report.exchanges));
        if times.contains(&0) { self.new.checked_at < self.old.checked_at } else { times[1] < times[0] }
    }

    /// The finding's title. With it are the lookups that have changed, or those that tell it from another.
    pub fn describe(&self, change: Change, finding: &'a Finding) -> String {
        let (earlier, later) = (Run::new(self.old, self.new), Run::new(self.new, self.old));
        let is_twin = |(_, other): &&(Change, &Finding)| {
            (&other.title, &other.zone, other.server()) == (&finding.title, &finding.zone, finding.server())
        };
        let lookups: Vec<&Lookup> = match change {
            Change::Worse if has_steady_lookups(finding) => earlier.passes(finding),
            Change::PartlyFixed => {
                earlier.counterparts(finding).into_iter().flat_map(|old| later.passes(old)).collect()
            }
            _ if self.changes.iter().filter(is_twin).count() < 2 => Vec::new(),
            Change::Fixed | Change::NotRetested => self.old.lookups_of(finding).collect(),
            _ => self.new.lookups_of(finding).collect(),
        };
        let mut named: Vec<_> =
            lookups.iter().take(MOST_NAMED).map(|each| format!("{} {}", each.name, each.rtype)).collect();
        named.extend((lookups.len() > MOST_NAMED).then(|| format!("+{}", lookups.len() - MOST_NAMED)));
        if named.is_empty() { finding.title.clone() } else { format!("{} ({})", finding.title, named.join(", ")) }
    }

    /// The last line of the comparison of two lists. Each pair of reports counts once.
    pub fn total(diffs: &[Self], language: Language) -> String {
        let group = |diff: &Self| {
            let has = |wanted: &[Change]| diff.changes.iter().any(|(change, _)| wanted.contains(change));
            if has(&[Change::New, Change::Worse]) {
                Change::Worse
            } else if diff.is_worse() || has(&[Change::NotTestedBefore, Change::NotRetested]) {
                Change::NotRetested
            } else if has(&[Change::Fixed, Change::PartlyFixed]) {
                Change::Fixed
            } else {
                Change::Unchanged
            }
        };
        let count = |wanted: Change| diffs.iter().filter(|diff| group(diff) == wanted).count();
        language.format(
            "diff-total",
            &[
                ("all", &diffs.len()),
                ("worse", &count(Change::Worse)),
                ("better", &count(Change::Fixed)),
                ("same", &count(Change::Unchanged)),
                ("open", &count(Change::NotRetested)),
            ],
        )
    }
}
