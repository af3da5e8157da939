//! Text for a terminal: the verdict and the services, the findings, then the paths. With `verbose`, all the rest too.

mod findings;
mod page;
mod paths;
mod servers;

use page::Page;

use super::{Options, headline, host};
use crate::input::unicode_form;
use crate::report::{Diff, Finding, Severity, Summary, Unchecked};
use crate::{Report, Verdict};

/// Of the lines under a zone of a list.
const LIST_INDENT: usize = 6;

pub(super) fn report(report: &Report, options: Options) -> String {
    let mut page = Page { text: String::new(), options };
    if let Some(unchecked) = Unchecked::of(report) {
        page.title(page.verdict("unchecked"), &unchecked.message);
        return page.text;
    }
    let unicode = unicode_form(&report.zone).map(|unicode| format!(" ({unicode})")).unwrap_or_default();
    page.title(page.verdict(report.verdict.id()), &(headline(report, options) + &unicode));
    let is_entry = options.list && !options.verbose;
    if is_entry {
        page.entry(report);
    } else {
        page.body(report);
    }
    if let Some(url) = &report.share_url {
        page.paragraph(if is_entry { LIST_INDENT } else { 0 }, &format!("{}: {url}", page.word("label-link")));
    }
    page.text + if options.list && options.verbose { "\n" } else { "" }
}

impl Page {
    fn entry(&mut self, report: &Report) {
        for group in report.grouped_findings().iter().filter(|group| group[0].severity != Severity::Info) {
            self.paragraph(
                LIST_INDENT,
                format!("{}: {}", group[0].title, Finding::place(group)).trim_end_matches(": "),
            );
        }
        report.hurt_services(self.options.language).iter().for_each(|words| self.paragraph(LIST_INDENT, words));
    }

    fn body(&mut self, report: &Report) {
        let Options { language, verbose, .. } = self.options;
        self.services(report);
        self.text.push('\n');
        let sentences = [Some(report.tally(language)), report.confirmation(language), report.scope(language)];
        self.paragraph(0, &sentences.into_iter().flatten().collect::<Vec<_>>().join(" "));
        self.faults(report);
        self.paths(report);
        if verbose {
            self.servers(report);
        }
        self.notes(report);
        self.text.push('\n');
        let when = language.format("checked-at", &[("time", &report.checked_at), ("seed", &report.seed)]);
        self.paragraph(0, &if verbose { when } else { format!("{when} {}", self.word("text-more")) });
    }

    fn services(&mut self, report: &Report) {
        let language = self.options.language;
        let services = report.service_words(language);
        self.table(&Vec::from_iter(
            services.into_iter().map(|each| vec![(each.name, "bold"), (each.words, each.state.tone())]),
        ));
        if let Some((heading, paragraphs)) = report.outage_section(language) {
            self.heading(heading);
            paragraphs.iter().for_each(|words| self.paragraph(2, words));
        }
    }
}

/// The count of zones, and a table by nameserver.
pub fn summary_text(summary: &Summary, options: Options) -> String {
    const VERDICTS: [Verdict; 5] =
        [Verdict::Fail, Verdict::Warn, Verdict::Inconclusive, Verdict::Pass, Verdict::Skipped];
    let mut page = Page { text: String::new(), options };
    for (verdict, words) in summary.remarks(options.language) {
        page.title(page.verdict(verdict.id()), &words);
    }
    page.paragraph(0, &summary.sentence(options.language));
    let mut header = ["column-server", "column-address", "column-zones"].map(|id| (page.word(id), "dim")).to_vec();
    header.extend(VERDICTS.map(|verdict| (page.verdict(verdict.id()).0, "dim")));
    let mut rows = vec![header];
    for (name, address, tally) in summary.nameservers() {
        let mut row = vec![(name.into(), ""), (address.into(), ""), (tally.total().to_string(), "")];
        row.extend(VERDICTS.map(|v| (tally.count(v).to_string(), if tally.count(v) == 0 { "dim" } else { v.id() })));
        rows.push(row);
    }
    if rows.len() > 1 {
        page.table(&rows);
    }
    page.text
}

pub fn diff_text(diff: &Diff<'_>, options: Options) -> String {
    let mut page = Page { text: String::new(), options };
    let run = |report: &Report| {
        let name = host(report).unwrap_or_else(|| report.zone.clone());
        vec![(report.checked_at.clone(), ""), (name, ""), page.verdict(report.verdict.id())]
    };
    page.table(&[run(diff.old), run(diff.new)]);
    page.text.push('\n');
    let row = |(change, finding): &(crate::report::Change, &Finding)| {
        vec![
            (page.word(&format!("change-{}", change.id())), change.id()),
            (Finding::place(&[finding]), ""),
            (finding.title.clone(), ""),
        ]
    };
    match diff.changes.iter().map(row).collect::<Vec<_>>().as_slice() {
        [] => page.paragraph(2, &page.word("change-none")),
        rows => page.table(rows),
    }
    page.text
}
