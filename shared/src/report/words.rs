//! A report in plain words.

use super::{Effect, Finding, Impact, Report, Severity, Verdict};
use crate::Language;
use crate::subject::Start;

impl Report {
    /// Puts the findings into `language`.
    pub fn translate(&mut self, language: Language) {
        self.findings.iter_mut().for_each(|finding| finding.translate(language));
    }

    /// The verdict as a sentence.
    pub fn headline(&self, language: Language) -> String {
        language.format(&format!("headline-{}", self.verdict.id()), &[("zone", &self.zone)])
    }

    /// How many addresses the verdict rests on.
    pub fn tally(&self, language: Language) -> String {
        let count =
            |verdicts: &[Verdict]| self.servers.iter().filter(|server| verdicts.contains(&server.verdict)).count();
        let (skipped, tested) = (count(&[Verdict::Skipped]), self.servers.len() - count(&[Verdict::Skipped]));
        let concerned = if self.verdict == Verdict::Warn {
            count(&[Verdict::Warn, Verdict::Inconclusive])
        } else {
            count(&[self.verdict])
        };
        let tally = language
            .format(&format!("headline-{}.tally", self.verdict.id()), &[("count", &concerned), ("total", &tested)]);
        if skipped == 0 {
            tally
        } else {
            format!("{tally} {}", language.format("tally-skipped", &[("count", &skipped)]))
        }
    }

    /// What narrows the verdict: servers or a starting point that the user chose.
    pub fn scope(&self, language: Language) -> Option<String> {
        let list = |servers: &[std::net::SocketAddr]| {
            servers.iter().take(3).map(|server| super::label(*server)).collect::<Vec<_>>().join(", ")
        };
        match &self.subject.start {
            _ if !self.subject.servers.is_empty() => Some(language.text("scope-given")),
            Start::Root => None,
            Start::Hints(servers) => Some(language.format("scope-hints", &[("servers", &list(servers))])),
            Start::Resolver(server) => Some(language.format("scope-resolver", &[("servers", &list(&[*server]))])),
        }
    }

    /// The worst effect of any finding on each resolver. Empty if no one is hurt.
    pub fn impact(&self) -> Vec<Impact> {
        let mut worst: Vec<Impact> = Vec::new();
        for impact in self.findings.iter().flat_map(|finding| &finding.impact) {
            match worst.iter_mut().find(|known| known.resolver == impact.resolver) {
                Some(known) => known.effect = known.effect.max(impact.effect),
                None => worst.push(*impact),
            }
        }
        if worst.iter().all(|impact| impact.effect == Effect::Works) { Vec::new() } else { worst }
    }

    /// The finding to act on first.
    pub fn main_finding(&self) -> Option<&Finding> {
        let relevant = |finding: &&Finding| finding.severity != Severity::Info || self.verdict == Verdict::Inconclusive;
        self.findings.iter().filter(relevant).find(|finding| finding.fix.is_some())
    }

    /// A message to whoever runs the nameservers. The findings must be in the same language.
    pub fn provider_message(&self, language: Language) -> String {
        const MOST_CAUSES: usize = 3;
        let opening = if self.verdict == Verdict::Fail { "provider-fail" } else { "provider-doubt" };
        let mut paragraphs = vec![language.text("provider-hello"), language.format(opening, &[("zone", &self.zone)])];
        for group in
            self.grouped_findings().iter().filter(|group| group[0].severity != Severity::Info).take(MOST_CAUSES)
        {
            let mut lines = vec![format!("{} ({})", group[0].title, Finding::labels(group)), group[0].message.clone()];
            lines.extend(self.dig_lines(group[0]).iter().map(|line| format!("    {line}")));
            lines.extend(group[0].fix.clone());
            paragraphs.push(lines.join("\n"));
        }
        paragraphs.extend(self.share_url.iter().map(|url| language.format("provider-link", &[("url", url)])));
        paragraphs.push(language.text("provider-thanks"));
        paragraphs.join("\n\n")
    }
}
