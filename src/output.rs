//! Standard output, standard error and the exit code.

use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

use anyhow::{Context, Result};
use dnscase_shared::export::{Exporter, Format, Options, printable};
use dnscase_shared::{Error, Language, Report, Verdict};

use crate::arguments::Output;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Exit(u8);

impl Exit {
    pub(crate) const SUCCESS: Exit = Exit(0);
    pub(crate) const FAIL: Exit = Exit(1);
    pub(crate) const BAD_INPUT: Exit = Exit(2);
    /// Also Nagios's UNKNOWN.
    pub(crate) const INCONCLUSIVE: Exit = Exit(3);

    pub(crate) fn of_error(error: &Error) -> Exit {
        if error.is_transport_fault() { Self::INCONCLUSIVE } else { Self::BAD_INPUT }
    }

    /// For the reports written. `trouble` is the code for what else went wrong; a proven fault outranks it.
    pub(crate) fn of_reports(exporter: &Exporter, output: &Output, trouble: Option<Exit>) -> Exit {
        let any = |verdict| exporter.summary().zones().count(verdict) > 0;
        if output.format == Format::Nagios {
            Exit(exporter.nagios_code())
        } else if any(Verdict::Fail) || (output.strict && any(Verdict::Warn)) {
            Self::FAIL
        } else if any(Verdict::Inconclusive) {
            Self::INCONCLUSIVE
        } else {
            trouble.unwrap_or(match exporter.summary().unchecked() {
                0 => Self::SUCCESS,
                _ if exporter.summary().is_cut_short() => Self::INCONCLUSIVE,
                _ => Self::BAD_INPUT,
            })
        }
    }
}

impl From<Exit> for ExitCode {
    fn from(Exit(code): Exit) -> Self {
        code.into()
    }
}

/// Something that went wrong beside the reports.
pub(crate) struct Trouble {
    pub exit: Exit,
    pub message: String,
}

impl Trouble {
    /// Says it on standard error, and in the formats that monitors read. Returns its exit code.
    pub(crate) fn tell(self, exporter: &mut Exporter) -> Exit {
        note(&self.message);
        exporter.add_trouble(&self.message);
        self.exit
    }
}

pub(crate) fn options(language: Language) -> Options {
    let mut options = Options::new(language);
    options.colour = anstream::AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never;
    options
}

impl Output {
    pub(crate) fn exporter(&self, language: Language, list: bool) -> Exporter {
        let mut options = options(language);
        (options.strict, options.verbose, options.list) = (self.strict, self.verbose, list);
        Exporter::new(self.format, options)
    }
}

/// False once the reader has gone, as `head` does.
pub(crate) fn print(text: &str) -> Result<bool> {
    print_with(|stdout| stdout.write_all(text.as_bytes()))
}

/// Adds a report to the document, and prints what that gives. False once the reader has gone.
pub(crate) fn print_report(exporter: &mut Exporter, report: &Report) -> Result<bool> {
    print_with(|stdout| exporter.write(report, stdout))
}

type Stdout = BufWriter<anstream::AutoStream<io::StdoutLock<'static>>>;

fn print_with(write: impl FnOnce(&mut Stdout) -> io::Result<()>) -> Result<bool> {
    let mut stdout = BufWriter::with_capacity(1 << 16, anstream::AutoStream::always(io::stdout().lock()));
    match write(&mut stdout).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
        result => result.map(|()| true).context("cannot write the output"),
    }
}

/// To standard error.
pub(crate) fn note(text: &str) {
    let lines: String = text.lines().map(|line| printable(line) + "\n").collect();
    let _ = io::stderr().write_all(lines.as_bytes());
}

/// A monitor is told too, since it would take no output for good news.
pub(crate) fn report_error(error: &anyhow::Error, language: Language, format: Option<Format>) -> Exit {
    let words = |cause: &(dyn std::error::Error + 'static)| {
        cause.downcast_ref::<Error>().map_or_else(|| cause.to_string(), |cause| cause.message(language))
    };
    let line = printable(&error.chain().map(words).collect::<Vec<_>>().join(": "));
    if format == Some(Format::Nagios) {
        let _ = print(&format!("DNSCASE UNKNOWN - {}\n", line.replace('|', "/")));
        return Exit::INCONCLUSIVE;
    }
    note(&format!("dnscase: {line}"));
    if format == Some(Format::Prometheus) {
        let mut exporter = Exporter::new(Format::Prometheus, Options::new(language));
        exporter.add_trouble(&line);
        let _ = print(&exporter.finish());
    }
    error.downcast_ref().map_or(Exit::BAD_INPUT, Exit::of_error)
}
