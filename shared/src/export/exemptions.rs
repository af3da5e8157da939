//! A file that a resolver reads as it is: the fewest zones to exempt from 0x20, each with its reasons.

use std::collections::BTreeMap;

use crate::dns::Name;
use crate::printable::printable;
use crate::report::{Exemption, Finding, Resolver, Unchecked};
use crate::{Language, Report};

pub(super) struct ExemptionFile {
    resolver: Resolver,
    language: Language,
    /// By zone.
    reasons: BTreeMap<String, Vec<String>>,
}

impl ExemptionFile {
    pub(super) fn new(resolver: Resolver, language: Language) -> Self {
        Self { resolver, language, reasons: BTreeMap::new() }
    }

    pub(super) fn head(&self) -> String {
        let usage = self.language.text(&format!("exemptions-file.{}", self.resolver.id()));
        self.comment(&self.language.text("exemptions-file")) + &self.comment(&usage) + "\n"
    }

    /// An entry that gets no exemption is accounted for at once. The others wait for the end.
    pub(super) fn add(&mut self, report: &Report) -> String {
        let (name, language) = (report.subject.name.to_lowercase(), self.language);
        let mut needed = report.exemptions.iter().filter(|each| each.resolver == self.resolver).peekable();
        if needed.peek().is_none() {
            let reason = match Unchecked::of(report) {
                Some(unchecked) => unchecked.message,
                None => format!("{name}: {}", report.headline(language)),
            };
            return self.comment(&language.format("exemptions-file.none", &[("reason", &reason)]));
        }
        for Exemption { zone, finding, .. } in needed {
            let reason = |finding: &Finding| format!("{name}: {} ({})", finding.title, Finding::place(&[finding]));
            self.reasons.entry(zone.clone()).or_default().extend(report.findings.get(*finding).map(reason));
        }
        String::new()
    }

    /// An exemption covers all that lies below its zone.
    pub(super) fn finish(&self) -> String {
        let mut by_highest = BTreeMap::<String, String>::new();
        for (zone, reasons) in &self.reasons {
            let Ok(name) = zone.parse::<Name>() else { continue };
            let mut above = (0..=name.depth()).map(|depth| name.suffix(depth).to_string());
            let highest = above.find(|zone| self.reasons.contains_key(zone)).unwrap_or_else(|| zone.clone());
            by_highest.entry(highest).or_default().extend(reasons.iter().map(|reason| self.comment(reason)));
        }
        let entry = |(zone, reasons): (String, String)| {
            Some(format!("\n{reasons}{}\n", Exemption::line_for(self.resolver, &zone)?))
        };
        by_highest.into_iter().filter_map(entry).collect()
    }

    fn comment(&self, text: &str) -> String {
        format!("{} {}\n", if self.resolver == Resolver::Unbound { "#" } else { "--" }, printable(text))
    }
}
