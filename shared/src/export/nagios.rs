//! The output of a Nagios plugin: a status line with performance data, then details.

use super::{Options, printable};
use crate::report::{Severity, Summary};
use crate::{Report, Verdict};

pub(super) fn state(summary: &Summary, options: Options) -> (&'static str, u8) {
    match summary.worst() {
        Some(Verdict::Pass) => ("OK", 0),
        Some(Verdict::Warn) if !options.strict => ("WARNING", 1),
        Some(Verdict::Warn | Verdict::Fail) => ("CRITICAL", 2),
        _ => ("UNKNOWN", 3),
    }
}

pub(super) fn problems(report: &Report) -> impl Iterator<Item = String> {
    let serious = report.findings.iter().filter(|finding| finding.severity != Severity::Info);
    // A bar starts the performance data.
    serious.map(|finding| {
        printable(&format!("{} {}: {}", report.zone, finding.label(), finding.title)).replace('|', "\\124")
    })
}

pub(super) fn status(summary: &Summary, problems: &[String], options: Options) -> String {
    let data = [Verdict::Fail, Verdict::Warn, Verdict::Inconclusive, Verdict::Pass];
    let data = data.map(|verdict| format!("{}={};;;0", verdict.id(), summary.zones().count(verdict))).join(" ");
    let first = problems.first().map(|problem| format!(" {problem}")).unwrap_or_default();
    let line =
        format!("DNSCASE {} - {}{first} | {data}\n", state(summary, options).0, summary.sentence(options.language));
    problems.iter().fold(line, |text, problem| text + problem + "\n")
}
