//! The message that an owner sends to whoever can mend a fault.

use super::{Finding, LookupList, Report, Severity, Verdict};
use crate::Language;
use crate::harm::{Effects, Harm};

const MOST_CAUSES: usize = 3;
const MOST_NAMES: usize = 5;

impl Report {
    /// The finding to act on first.
    pub fn main_finding(&self) -> Option<&Finding> {
        let relevant = |finding: &&Finding| finding.severity != Severity::Info || self.verdict == Verdict::Inconclusive;
        let mut candidates = self.findings.iter().filter(relevant).filter(|finding| finding.fix.is_some());
        // The headline speaks of a fault that was not confirmed, so that comes before any other warning.
        let unconfirmed = candidates.clone().find(|finding| finding.is_unconfirmed() && self.verdict == Verdict::Warn);
        // No one else can do anything while the zone in the way is down.
        let in_the_way =
            candidates.clone().find(|finding| self.cut_off_by.is_some() && finding.zone == self.cut_off_by);
        unconfirmed.or(in_the_way).or_else(|| candidates.next())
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
        if groups.iter().any(|group| self.is_for_operator(group[0])) {
            groups.retain(|group| self.is_for_operator(group[0]));
        }
        let mut paragraphs = vec![language.text("provider-hello")];
        paragraphs.extend(self.opening(dependency, &groups.concat(), language));
        for group in groups.iter().take(MOST_CAUSES) {
            let mut first = group[0].clone();
            first.translate(language);
            let servers = group.iter().filter_map(|finding| self.server_of(finding));
            let servers: Vec<_> = servers.map(|each| format!("{} {}", each.names.join(" "), each.label())).collect();
            let servers = servers.iter().map(|server| server.trim()).collect::<Vec<_>>().join(", ");
            let title = if servers.is_empty() { first.title } else { format!("{} ({servers})", first.title) };
            let mut lines = vec![title, first.message];
            lines.extend(self.dig_lines(group[0]).iter().map(|line| format!("    {line}")));
            lines.extend(group[0].hurt(language).map(|hurt| format!("{}: {hurt}", language.text("label-hurt"))));
            lines.extend((!first.diagnosis.is_out_of_service()).then_some(first.rule));
            lines.extend(first.fix);
            paragraphs.push(lines.join("\n"));
        }
        paragraphs.extend(self.share_url.iter().map(|url| language.format("provider-link", &[("url", url)])));
        paragraphs.push(language.text("provider-thanks"));
        paragraphs.join("\n\n")
    }

    /// The paragraphs that say what is wrong, and whom it hurts.
    fn opening(&self, dependency: Option<&str>, findings: &[&Finding], language: Language) -> Vec<String> {
        let zone = dependency.unwrap_or(&self.zone);
        let provider = dependency.and_then(|zone| self.provider_before(zone));
        let (own, time) = (&self.zone, &self.checked_at);
        let words = |id: &str| {
            language
                .format(id, &[("zone", own), ("other", &zone), ("provider", &provider.unwrap_or(zone)), ("time", time)])
        };
        if let Some(harm) = self.harm_in(zone, language) {
            let id = match (dependency, provider) {
                (None, _) => "provider-fail",
                (Some(_), None) => "provider-dependency",
                (Some(_), Some(_)) => "provider-dependency.indirect",
            };
            vec![
                [words(id), words("provider-mixing"), harm, words("provider-ask")].join(" "),
                words("provider-context"),
            ]
        } else if !findings.is_empty() && findings.iter().all(|finding| finding.diagnosis.is_out_of_service()) {
            let mut servers = self.all_servers().filter(|(of, _)| *of == dependency);
            let is_up = servers.any(|(_, server)| server.verdict.is_judged());
            vec![words(if is_up { "provider-down.some" } else { "provider-down" })]
        } else {
            vec![language.format("provider-doubt", &[("zone", &zone)]), words("provider-context")]
        }
    }

    /// The worst that the zone's failures do, and the lookups that they do it to. `None` if it has none.
    fn harm_in(&self, zone: &str, language: Language) -> Option<String> {
        let harm = |finding: &Finding| Effects::from_impact(&finding.impact).harm();
        let worst = self.failures_in(zone).map(harm).max()?;
        let lookups = self.lookups_of_any(self.failures_in(zone).filter(|finding| harm(finding) == worst));
        let lookups = lookups.filter(|lookup| lookup.harm.is_none_or(|effects| effects.harm() >= worst));
        let lookups = LookupList::of(lookups, MOST_NAMES);
        let id = match worst {
            Harm::NoOne => "provider-harm.no-one",
            Harm::Slower => "provider-harm.slower",
            Harm::FailsForSome => "provider-harm",
            Harm::FailsForAnyone => "provider-harm.anyone",
        };
        let lookups = if lookups.count > 0 { lookups.words(language) } else { zone.into() };
        Some(language.format(id, &[("lookups", &lookups)]))
    }
}
