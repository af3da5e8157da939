//! Text for a terminal: the verdict and the services, the findings, then the paths. With `verbose`, all the rest too.

mod cards;
mod page;
mod paths;
mod servers;

use page::Page;

use super::Options;
use crate::report::{Diff, Finding, Summary, Unchecked};
use crate::view::{Card, Overview, Prominence, as_written, host};
use crate::{Report, Verdict};

/// Of the lines under a zone of a list.
const LIST_INDENT: usize = 6;

pub(super) fn report(report: &Report, options: Options) -> String {
    let mut page = Page { text: String::new(), options };
    if let Some(unchecked) = Unchecked::of(report) {
        page.title(page.verdict("unchecked"), &unchecked.message);
        return page.text;
    }
    let overview = Overview::of(report, options.language, options.list, as_written);
    let (faults, notes): (Vec<_>, Vec<_>) =
        Card::all(report, options.language).into_iter().partition(|card| card.prominence == Prominence::Fault);
    page.title(page.verdict(overview.verdict), &overview.headline);
    let is_entry = options.list && !options.verbose;
    if is_entry {
        for Card { title, place, .. } in faults {
            page.paragraph(LIST_INDENT, &place.map_or(title.into(), |place| format!("{title}: {place}")));
        }
        report.hurt_services(options.language).iter().for_each(|words| page.paragraph(LIST_INDENT, words));
    } else {
        page.overview(&overview);
        page.faults(&faults, &overview.next_steps());
        page.paths(report);
        if options.verbose {
            page.servers(report);
        }
        page.notes(&notes);
        page.text.push('\n');
        let more = if options.verbose { String::new() } else { format!(" {}", page.word("text-more")) };
        page.paragraph(0, &format!("{}{more}", overview.checked));
    }
    if let Some(url) = overview.link {
        page.paragraph(if is_entry { LIST_INDENT } else { 0 }, &format!("{}: {url}", page.word("label-link")));
    }
    page.text + if options.list && options.verbose { "\n" } else { "" }
}

impl Page {
    fn overview(&mut self, Overview { services, limits, outages, basis, .. }: &Overview<'_>) {
        let rows =
            services.iter().map(|each| vec![(each.name.clone(), "bold"), (each.words.clone(), each.state.tone())]);
        self.table_with_remarks(&Vec::from_iter(rows), |row| &services[row].cover);
        if let Some((heading, paragraphs)) = outages {
            self.heading(heading);
            paragraphs.iter().for_each(|words| self.paragraph(2, words));
        }
        self.text.push('\n');
        self.paragraph(0, &limits.as_ref().map_or(basis.clone(), |limits| format!("{basis} {limits}")));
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
