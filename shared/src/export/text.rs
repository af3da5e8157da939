//! Text for a terminal: the verdict, a table of servers, then the findings.

use super::{Options, headline, host, printable};
use crate::input::{Unchecked, unicode_form};
use crate::report::{Diff, Finding, Severity, Summary, graded_checks, published_cases};
use crate::{Report, Verdict};

const WIDTH: usize = 100;

/// Text, and the id of the verdict or style that colours it.
type Cell = (String, &'static str);

struct Page {
    text: String,
    options: Options,
}

impl Page {
    fn paint(&self, text: &str, style: &str) -> String {
        let code = match style {
            "fail" | "new" => "1;31",
            "warn" | "inconclusive" | "unchecked" => "1;33",
            "pass" | "fixed" => "32",
            "skipped" | "info" | "dim" => "2",
            "bold" => "1",
            _ => "",
        };
        if self.options.colour && !code.is_empty() {
            format!("\x1b[{code}m{}\x1b[0m", printable(text))
        } else {
            printable(text)
        }
    }

    fn word(&self, id: &str) -> String {
        self.options.language.text(id)
    }

    fn verdict(&self, id: &'static str) -> Cell {
        (self.word(&format!("verdict-{id}")), id)
    }

    fn title(&mut self, (badge, style): Cell, title: &str) {
        self.text += &format!("{}  {}\n", self.paint(&badge.to_ascii_uppercase(), style), self.paint(title, "bold"));
    }

    fn paragraph(&mut self, indent: usize, text: &str) {
        let mut column = 0;
        for word in printable(text).split(' ') {
            let len = word.chars().count();
            let lead = if column == 0 {
                " ".repeat(indent)
            } else if column + 1 + len > WIDTH {
                format!("\n{:indent$}", "")
            } else {
                " ".into()
            };
            column = if lead == " " { column + 1 } else { indent } + len;
            self.text += &(lead + word);
        }
        self.text.push('\n');
    }

    fn table(&mut self, rows: &[Vec<Cell>]) {
        let width = |column: usize| {
            rows.iter().filter_map(|row| row.get(column)).map(|(text, _)| text.chars().count()).max().unwrap_or(0)
        };
        let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
        for row in rows {
            let cell = |((text, style), width): (&Cell, &usize)| {
                format!("  {}{}", self.paint(text, style), " ".repeat(width - text.chars().count()))
            };
            let line: String = row.iter().zip(&widths).map(cell).collect();
            self.text += &format!("{}\n", line.trim_end());
        }
    }

    fn servers(&mut self, report: &Report) {
        let mut header =
            ["column-server", "column-address", "column-verdict"].map(|id| (self.word(id), "dim")).to_vec();
        header.extend(graded_checks().map(|id| (self.word(&format!("check-{id}.short")), "dim")));
        header.extend(published_cases().map(|name| (name.replace("NAMESERVER", "NS"), "dim")));
        let mut rows = vec![header];
        for server in &report.servers {
            let mut row = vec![(server.names.join(" "), ""), (server.label(), ""), self.verdict(server.verdict.id())];
            row.extend(graded_checks().chain(published_cases()).map(|id| match server.verdict_for(id) {
                Verdict::Skipped => ("-".into(), "dim"),
                Verdict::Inconclusive => ("?".into(), "inconclusive"),
                verdict => self.verdict(verdict.id()),
            }));
            rows.push(row);
        }
        self.table(&rows);
    }

    fn finding(&mut self, report: &Report, group: &[&Finding]) {
        let first = group[0];
        self.title(self.verdict(first.severity.id()), &first.title);
        if first.address.is_some() {
            self.paragraph(2, &format!("{}: {}", self.word("label-where"), Finding::labels(group)));
        }
        self.paragraph(2, &first.message);
        let serious = first.severity != Severity::Info;
        let words = first.impact.iter().map(|impact| impact.words(self.options.language));
        let hurt =
            words.map(|(resolver, effect)| format!("{resolver}: {effect}")).reduce(|all, one| format!("{all}; {one}"));
        let rule = serious.then(|| first.rule.clone());
        let parts = [
            ("label-hurt", hurt),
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
            page.paragraph(6, format!("{}: {}", group[0].title, Finding::labels(group)).trim_end_matches(": "));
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
        if !report.servers.is_empty() {
            page.text.push('\n');
            page.servers(report);
        }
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
    for (zone, verdict) in summary.mixed_zones() {
        page.title(page.verdict(verdict.id()), &options.language.format("summary-mixed", &[("zone", &zone)]));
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
            (finding.label(), ""),
            (finding.title.clone(), ""),
        ]
    };
    match diff.changes.iter().map(row).collect::<Vec<_>>().as_slice() {
        [] => page.paragraph(2, &page.word("change-none")),
        rows => page.table(rows),
    }
    page.text
}
