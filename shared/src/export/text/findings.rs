//! The faults with what to do about them, and the notes.

use super::page::Page;
use crate::Report;
use crate::report::{Finding, Severity};

/// With more addresses than this, a note counts them.
const MOST_PLACES: usize = 2;

impl Page {
    pub(super) fn faults(&mut self, report: &Report) {
        let to_act_on = report.findings_to_act_on();
        for group in report.grouped_findings().iter().filter(|group| group[0].severity != Severity::Info) {
            self.finding(report, group);
            if to_act_on.iter().any(|finding| std::ptr::eq(*finding, group[0])) {
                self.advice(report, group[0]);
            }
        }
    }

    pub(super) fn notes(&mut self, report: &Report) {
        let mut groups = report.grouped_findings();
        groups.retain(|group| group[0].severity == Severity::Info);
        if self.options.verbose {
            return groups.iter().for_each(|group| self.finding(report, group));
        } else if groups.is_empty() {
            return;
        }
        self.heading("notes");
        let mut asides = Vec::new();
        for group in &groups {
            let (first, place) = (group[0], self.short_place(group));
            if !first.is_aside() {
                self.paragraph(
                    2,
                    &format!("{}{place}. {} {}", first.title, first.message, first.fix.as_deref().unwrap_or_default()),
                );
            } else {
                asides.push(first.brief(self.options.language));
            }
        }
        asides.dedup();
        if !asides.is_empty() {
            self.paragraph(2, &asides.join(" "));
        }
    }

    /// In brackets, after a space. Empty if the group is about no address.
    fn short_place(&self, group: &[&Finding]) -> String {
        match Finding::place(group) {
            place if place.is_empty() => place,
            place if group.len() <= MOST_PLACES => format!(" ({place})"),
            _ => format!(" ({})", self.options.language.format("paths.addresses", &[("count", &group.len())])),
        }
    }

    fn finding(&mut self, report: &Report, group: &[&Finding]) {
        let (first, is_serious) = (group[0], group[0].severity != Severity::Info);
        self.text.push('\n');
        self.title(self.verdict(first.severity.id()), &first.title);
        self.labelled("label-where", Some(Finding::place(group)).filter(|place| !place.is_empty()));
        self.paragraph(2, &first.message);
        for line in report.dig_lines(first).iter().filter(|_| is_serious) {
            self.text += &format!("    {line}\n");
        }
        self.labelled("label-hurt", first.hurt(self.options.language).filter(|_| !report.is_about_forwarder(first)));
        self.labelled("label-rule", is_serious.then(|| first.rule.clone()));
        self.labelled("label-cause", first.cause.clone());
        self.labelled("label-fix", first.fix.clone());
        self.labelled("label-zonemaster", first.zonemaster.clone());
    }

    fn advice(&mut self, report: &Report, finding: &Finding) {
        if let Some(words) = &report.whom_to_tell(finding, self.options.language) {
            self.paragraph(2, words);
        }
        let exemptions = report.exemptions(finding);
        if !exemptions.is_empty() {
            self.paragraph(2, &self.word("exemption"));
        }
        for (file, line) in exemptions {
            self.text += &format!("    {}{line}\n", self.paint(&format!("{file:14}"), "dim"));
        }
    }

    fn labelled(&mut self, label: &str, text: Option<String>) {
        if let Some(text) = &text {
            self.paragraph(2, &format!("{}: {text}", self.word(label)));
        }
    }
}
