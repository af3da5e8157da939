//! Reports as files and as terminal output. Whatever a nameserver or a user wrote stays text in each.

mod awaited;
mod csv;
mod exemptions;
mod html;
mod junit;
mod nagios;
mod prometheus;
mod text;

use std::collections::VecDeque;
use std::io;

use awaited::Awaited;
use exemptions::ExemptionFile;
pub use html::{
    Anchors, ReportHtml, article_html, escape, exemptions_html, icon_outline, paths_html, running_paths_html,
    running_servers_html, servers_html, services_html,
};
pub use text::{diff_text, summary_text};

use crate::collections::Map;
use crate::dns::Name;
pub use crate::printable::printable;
use crate::report::{Resolver, Service, State, Summary, Unchecked};
use crate::{Language, Report};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    Text,
    Json,
    Csv,
    Html,
    Junit,
    Nagios,
    Prometheus,
    /// The zones to exempt from 0x20, as a file that the resolver reads.
    Unbound,
    KnotResolver,
}

impl Format {
    /// Each with the name that `--format` takes.
    pub const NAMED: &[(&str, Format)] = &[
        ("text", Self::Text),
        ("json", Self::Json),
        ("csv", Self::Csv),
        ("html", Self::Html),
        ("junit", Self::Junit),
        ("nagios", Self::Nagios),
        ("prometheus", Self::Prometheus),
        ("unbound", Self::Unbound),
        ("knot-resolver", Self::KnotResolver),
    ];

    pub fn from_name(name: &str) -> Option<Format> {
        Self::NAMED.iter().find(|(known, _)| *known == name).map(|(_, format)| *format)
    }
}

/// How to write.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Options {
    /// The findings must already be in it; see [`Report::translate`].
    pub language: Language,
    /// ANSI styles in text.
    pub colour: bool,
    /// Text gives a zone that passes one line, and ends in a summary.
    pub list: bool,
    /// A warning counts as a failure in JUnit and Nagios.
    pub strict: bool,
    /// Text has every address, lookup and note.
    pub verbose: bool,
}

impl Options {
    pub fn new(language: Language) -> Self {
        Self { language, ..Self::default() }
    }
}

/// Writes any number of reports as one document, and keeps little of each.
pub struct Exporter {
    format: Format,
    options: Options,
    /// How many reports it has been given.
    added: usize,
    summary: Summary,
    /// What went wrong beside the reports.
    troubles: usize,
    awaited: Awaited,
    /// CSV and JUnit state a zone's verdict, so they wait for its last host.
    rows: VecDeque<csv::Rows>,
    suites: Map<String, junit::Suite>,
    /// Nagios and Prometheus can say nothing until the end.
    problems: Vec<nagios::Problem>,
    service_lines: String,
    metrics: prometheus::Metrics,
    exemptions: ExemptionFile,
}

impl Exporter {
    pub fn new(format: Format, options: Options) -> Self {
        let resolver = if format == Format::KnotResolver { Resolver::KnotResolver } else { Resolver::Unbound };
        Self {
            format,
            options,
            added: 0,
            summary: Summary::default(),
            troubles: 0,
            awaited: Awaited::default(),
            rows: VecDeque::new(),
            suites: Map::default(),
            problems: Vec::new(),
            service_lines: String::new(),
            metrics: prometheus::Metrics::default(),
            exemptions: ExemptionFile::new(resolver, options.language),
        }
    }

    /// The whole document for one report.
    pub fn one(format: Format, options: Options, report: &Report) -> String {
        let mut exporter = Self::new(format, options);
        exporter.add(report) + &exporter.finish()
    }

    /// Says that a report about `name` will come. CSV and JUnit then give its zone the worst verdict of all its hosts.
    pub fn expect(&mut self, name: &Name) {
        if matches!(self.format, Format::Csv | Format::Junit) {
            self.awaited.expect(name);
        }
    }

    /// The part of the document that can be written now. The report may stand in for an [`Unchecked`] domain.
    pub fn add(&mut self, report: &Report) -> String {
        let head = self.head(Some(report));
        self.count(report);
        head + &match self.format {
            Format::Text => text::report(report, self.options),
            Format::Json => report.to_json() + "\n",
            Format::Csv => self.add_rows(report),
            Format::Html => html::section(report, self.added, self.options),
            Format::Junit => self.add_suite(report),
            Format::Nagios => {
                self.problems.extend(nagios::problems(report));
                self.service_lines.extend(nagios::service_line(report));
                String::new()
            }
            Format::Prometheus => {
                self.metrics.add(report);
                String::new()
            }
            Format::Unbound | Format::KnotResolver => self.exemptions.add(report),
        }
    }

    /// Like [`add`](Self::add), but never holds a report's JSON, which has every packet. Give it a buffered writer.
    pub fn write(&mut self, report: &Report, mut writer: impl io::Write) -> io::Result<()> {
        if self.format != Format::Json {
            return writer.write_all(self.add(report).as_bytes());
        }
        self.count(report);
        serde_json::to_writer(&mut writer, report)?;
        writer.write_all(b"\n")
    }

    /// Tells the monitoring formats that the run went wrong in a way that no report shows, as when it was cut short.
    pub fn add_trouble(&mut self, message: &str) {
        self.troubles += 1;
        self.problems.push(nagios::Problem::unknown(message));
    }

    /// The rest of the document.
    pub fn finish(&self) -> String {
        let Self { summary, options, .. } = self;
        self.head(None)
            + &match self.format {
                Format::Text if options.list => format!("\n{}", summary_text(summary, *options)),
                Format::Text | Format::Json => String::new(),
                Format::Csv => self.rows.iter().map(|rows| rows.text(summary)).collect(),
                Format::Html => html::foot(summary, *options),
                Format::Junit => {
                    let mut suites = Vec::from_iter(self.suites.values());
                    suites.sort_by(|one, other| one.zone.cmp(&other.zone));
                    suites.iter().map(|suite| suite.xml(*options)).collect::<String>() + junit::FOOT
                }
                Format::Nagios => {
                    nagios::status(summary, self.errors(), &self.problems, *options) + &self.service_lines
                }
                Format::Prometheus => self.metrics.text(self.errors()),
                Format::Unbound | Format::KnotResolver => self.exemptions.finish(),
            }
    }

    pub fn summary(&self) -> &Summary {
        &self.summary
    }

    /// The exit code that Nagios expects for the reports so far.
    pub fn nagios_code(&self) -> u8 {
        nagios::state(&self.summary, self.errors(), self.options).1
    }

    fn errors(&self) -> usize {
        self.summary.unchecked() + self.troubles
    }

    fn count(&mut self, report: &Report) {
        self.added += 1;
        self.summary.add(report);
        if Unchecked::of(report).is_none_or(|unchecked| unchecked.name.is_some()) {
            self.awaited.arrived(&report.subject.name);
        }
    }

    /// Rows keep the order of the list, so a zone that waits holds back those after it.
    fn add_rows(&mut self, report: &Report) -> String {
        self.rows.push_back(csv::Rows::of(report));
        let ready = self.rows.iter().take_while(|rows| !self.awaited.has_more(&rows.zone)).count();
        self.rows.drain(..ready).map(|rows| rows.text(&self.summary)).collect()
    }

    fn add_suite(&mut self, report: &Report) -> String {
        let mut suite = junit::Suite::of(report);
        if let Some(mut earlier) = self.suites.remove(&suite.zone) {
            earlier.merge(suite);
            suite = earlier;
        }
        if !self.awaited.has_more(&report.zone) {
            return suite.xml(self.options);
        }
        self.suites.insert(suite.zone.clone(), suite);
        String::new()
    }

    fn head(&self, first: Option<&Report>) -> String {
        match self.format {
            _ if self.added > 0 => String::new(),
            Format::Csv => csv::header(),
            Format::Html => html::head(first.filter(|_| !self.options.list), self.options.language),
            Format::Junit => junit::HEAD.into(),
            Format::Unbound | Format::KnotResolver => self.exemptions.head(),
            _ => String::new(),
        }
    }
}

/// Over the hosts of one zone, each service keeps its most serious state.
fn keep_worst(known: &mut Vec<(Service, State)>, more: Vec<(Service, State)>) {
    if known.is_empty() {
        *known = more;
        return;
    }
    known.iter_mut().zip(more).for_each(|((_, known), (_, state))| *known = state.max(*known));
}
