//! The message that an owner sends to whoever can mend a fault.

use super::{Finding, LookupList, Report, Severity, Verdict};
use crate::Language;

const MOST_CAUSES: usize = 3;
const MOST_NAMES: usize = 5;

impl Report {
    /// The finding to act on first.
    pub fn main_finding(&self) -> Option<&Finding> {
        let relevant = |finding: &&Finding| finding.severity != Severity::Info || self.verdict == Verdict::Inconclusive;
        let mut candidates = self.findings.iter().filter(relevant).filter(|finding| finding.fix.is_some());
        // The headline speaks of a fault that was not confirmed, so that comes before any other warning.
        let unconfirmed = candidates.clone().find(|finding| finding.is_unconfirmed() && self.verdict == Verdict::Warn);
        unconfirmed.or_else(|| candidates.next())
    }

    /// The main finding, then the first failure in each other zone: every one has its own operator.
    pub fn findings_to_act_on(&self) -> Vec<&Finding> {
        let mut chosen = Vec::from_iter(self.main_finding());
        for finding in self.findings.iter().filter(|finding| finding.severity == Severity::Fail) {
            if chosen.iter().all(|known| known.zone != finding.zone) {
                chosen.push(finding);
            }
        }
        chosen
    }

    /// A message to whoever runs the nameservers of the main finding.
    pub fn provider_message(&self, language: Language) -> String {
        self.message_to(self.main_finding().and_then(|finding| finding.zone.as_deref()), language)
    }

    /// A message to the operator of a dependency, or with `None` to the zone's own. It tells of their servers only.
    pub fn message_to(&self, dependency: Option<&str>, language: Language) -> String {
        let mut groups = self.grouped_findings();
        groups.retain(|group| group[0].severity != Severity::Info && group[0].zone.as_deref() == dependency);
        let fails = groups.iter().any(|group| group[0].severity == Severity::Fail);
        let opening = match dependency {
            Some(other) if fails => {
                let lookups = LookupList::of(self.lookups_broken_by(other), MOST_NAMES).words(language);
                language
                    .format("provider-dependency", &[("zone", &self.zone), ("other", &other), ("lookups", &lookups)])
            }
            None if fails => language.format("provider-fail", &[("zone", &self.zone)]),
            _ => language.format("provider-doubt", &[("zone", &dependency.unwrap_or(&self.zone))]),
        };
        let context = language.format("provider-context", &[("time", &self.checked_at)]);
        let mut paragraphs = vec![language.text("provider-hello"), opening, context];
        for group in groups.iter().take(MOST_CAUSES) {
            let mut first = group[0].clone();
            first.translate(language);
            let servers = group.iter().filter_map(|finding| self.server_of(finding));
            let servers: Vec<_> = servers.map(|each| format!("{} {}", each.names.join(" "), each.label())).collect();
            let servers = servers.iter().map(|server| server.trim()).collect::<Vec<_>>().join(", ");
            let title = if servers.is_empty() { first.title } else { format!("{} ({servers})", first.title) };
            let mut lines = vec![title, first.message];
            lines.extend(self.dig_lines(group[0]).iter().map(|line| format!("    {line}")));
            lines.push(first.rule);
            lines.extend(first.fix);
            paragraphs.push(lines.join("\n"));
        }
        paragraphs.extend(self.share_url.iter().map(|url| language.format("provider-link", &[("url", url)])));
        paragraphs.push(language.text("provider-thanks"));
        paragraphs.join("\n\n")
    }
}
