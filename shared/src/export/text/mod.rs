//! Text for a terminal: the verdict, the paths, tables of servers, then the findings.

mod page;
mod paths;

use page::{Cell, Page};

use super::{Options, headline, host};
use crate::input::unicode_form;
use crate::report::Unchecked;
use crate::report::{Column, Diff, Finding, ServerResult, Severity, Summary};
use crate::{Report, Verdict};

impl Page {
    fn servers(&mut self, report: &Report) {
        if !report.servers.is_empty() {
            let columns = Column::of_zone(self.options.language);
            let mut rows = vec![self.header(&columns)];
            rows.extend(report.servers.iter().map(|server| self.row(server, &columns)));
            self.heading("page-grid");
            self.table(&rows);
        }
        if !report.dependencies.is_empty() {
            let columns = Column::of_dependencies(&report.dependencies, self.options.language);
            let mut rows = vec![[vec![(self.word("column-zone"), "dim")], self.header(&columns)].concat()];
            for (zone, server) in report.all_servers() {
                rows.extend(zone.map(|zone| [vec![(zone.into(), "")], self.row(server, &columns)].concat()));
            }
            self.heading("dependencies");
            self.table(&rows);
        }
    }

    fn header(&self, columns: &[Column]) -> Vec<Cell> {
        let first = ["column-server", "column-address", "column-verdict"].map(|id| self.word(id));
        first.into_iter().chain(columns.iter().map(|column| column.heading.clone())).map(|text| (text, "dim")).collect()
    }

    fn row(&self, server: &ServerResult, columns: &[Column]) -> Vec<Cell> {
        let mut row = vec![(server.names.join(" "), ""), (server.label(), ""), self.verdict(server.verdict.id())];
        row.extend(columns.iter().map(|column| match server.verdict_for(column.id) {
            Verdict::Skipped => ("-".into(), "dim"),
            Verdict::Inconclusive => ("?".into(), "inconclusive"),
            verdict => self.verdict(verdict.id()),
        }));
        row
    }

    fn finding(&mut self, report: &Report, group: &[&Finding]) {
        let first = group[0];
        self.title(self.verdict(first.severity.id()), &first.title);
        let place = Finding::place(group);
        if !place.is_empty() {
            self.paragraph(2, &format!("{}: {place}", self.word("label-where")));
        }
        self.paragraph(2, &first.message);
        let serious = first.severity != Severity::Info;
        let rule = serious.then(|| first.rule.clone());
        let parts = [
            ("label-hurt", first.hurt(self.options.language)),
            ("label-rule", rule),
            ("label-cause", first.cause.clone()),
            ("label-fix", first.fix.clone()),
        ];
        for (label, text) in parts.into_iter().chain([("label-zonemaster", first.zonemaster.clone())]) {
            text.inspect(|text| self.paragraph(2, &format!("{}: {text}", self.word(label))));
        }
        for line in report.dig_lines(first).iter().filter(|_| serious) {
            self.text += &format!("    {line}\n");
        }
    }
}

pub(super) fn report(report: &Report, options: Options) -> String {
    let mut page = Page { text: String::new(), options };
    if let Some(unchecked) = Unchecked::of(report) {
        page.title(page.verdict("unchecked"), &unchecked.message);
        return page.text;
    }
    let unicode = unicode_form(&report.zone).map(|unicode| format!(" ({unicode})")).unwrap_or_default();
    page.title(page.verdict(report.verdict.id()), &(headline(report, options) + &unicode));
    if options.list {
        for group in report.grouped_findings().iter().filter(|group| group[0].severity != Severity::Info) {
            page.paragraph(6, format!("{}: {}", group[0].title, Finding::place(group)).trim_end_matches(": "));
        }
    } else {
        page.paragraph(
            0,
            &[report.tally(options.language)]
                .into_iter()
                .chain(report.scope(options.language))
                .collect::<Vec<_>>()
                .join(" "),
        );
        page.paths(report);
        page.servers(report);
        for group in report.grouped_findings() {
            page.text.push('\n');
            page.finding(report, &group);
        }
        page.text.push('\n');
        page.paragraph(
            0,
            &options.language.format("checked-at", &[("time", &report.checked_at), ("seed", &report.seed)]),
        );
    }
    if let Some(url) = &report.share_url {
        page.paragraph(if options.list { 6 } else { 0 }, &format!("{}: {url}", page.word("label-link")));
    }
    page.text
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
