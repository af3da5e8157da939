//! Reports as files and as terminal output. Whatever a nameserver or a user wrote stays text in each.

mod csv;
mod html;
mod junit;
mod nagios;
mod prometheus;
mod text;

pub use html::escape;
pub use text::{diff_text, summary_text};

use crate::report::Summary;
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
    summary: Summary,
    /// For the formats that can say nothing until the end.
    problems: Vec<String>,
    metrics: prometheus::Metrics,
}

impl Exporter {
    pub fn new(format: Format, options: Options) -> Self {
        Self { format, options, summary: Summary::default(), problems: Vec::new(), metrics: Default::default() }
    }

    /// The whole document for one report.
    pub fn one(format: Format, options: Options, report: &Report) -> String {
        let mut exporter = Self::new(format, options);
        exporter.add(report) + &exporter.finish()
    }

    /// The part of the document that can be written now.
    pub fn add(&mut self, report: &Report) -> String {
        let head = self.head(Some(report));
        self.summary.add(report);
        head + &match self.format {
            Format::Text => text::report(report, self.options),
            Format::Json => report.to_json() + "\n",
            Format::Csv => csv::rows(report),
            Format::Html => html::section(report, self.options),
            Format::Junit => junit::suite(report, self.options),
            Format::Nagios => {
                self.problems.extend(nagios::problems(report));
                String::new()
            }
            Format::Prometheus => {
                self.metrics.add(report);
                String::new()
            }
        }
    }

    /// The rest of the document.
    pub fn finish(&self) -> String {
        self.head(None)
            + &match self.format {
                Format::Text if self.options.list => format!("\n{}", summary_text(&self.summary, self.options)),
                Format::Text | Format::Json | Format::Csv => String::new(),
                Format::Html => html::FOOT.into(),
                Format::Junit => junit::FOOT.into(),
                Format::Nagios => nagios::status(&self.summary, &self.problems, self.options),
                Format::Prometheus => self.metrics.text(),
            }
    }

    pub fn summary(&self) -> &Summary {
        &self.summary
    }

    /// The exit code that Nagios expects for the reports so far.
    pub fn nagios_code(&self) -> u8 {
        nagios::state(&self.summary, self.options).1
    }

    fn head(&self, first: Option<&Report>) -> String {
        match self.format {
            _ if self.summary.zones().total() > 0 => String::new(),
            Format::Csv => csv::header(),
            Format::Html => html::head(first.filter(|_| !self.options.list), self.options.language),
            Format::Junit => junit::HEAD.into(),
            _ => String::new(),
        }
    }
}

/// One line with nothing that a terminal would obey, or that would reorder what is shown.
pub fn printable(text: &str) -> String {
    let unsafe_to_show = |c: char| {
        c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    text.chars().map(|c| if unsafe_to_show(c) { '\u{fffd}' } else { c }).collect()
}
