//! The output of a Nagios plugin: a status line with performance data, then details.

use std::cmp::Reverse;

use super::{Options, printable};
use crate::report::Unchecked;
use crate::report::{Finding, Severity, Summary};
use crate::{Report, Verdict};

pub(super) struct Problem {
    verdict: Verdict,
    text: String,
}

impl Problem {
    /// Something that left the result unknown.
    pub(super) fn unknown(text: &str) -> Self {
        Self { verdict: Verdict::Inconclusive, text: text.into() }
    }
}

/// The word of the status line, and the exit code. `errors` counts whatever gave no report.
pub(super) fn state(summary: &Summary, errors: usize, options: Options) -> (&'static str, u8) {
    let any = |verdict| summary.zones().count(verdict) > 0;
    if any(Verdict::Fail) || (options.strict && any(Verdict::Warn)) {
        ("CRITICAL", 2)
    } else if any(Verdict::Inconclusive) || errors > 0 || summary.zones().total() == 0 {
        ("UNKNOWN", 3)
    } else if any(Verdict::Warn) {
        ("WARNING", 1)
    } else {
        ("OK", 0)
    }
}

pub(super) fn problems(report: &Report) -> Vec<Problem> {
    if let Some(unchecked) = Unchecked::of(report) {
        return vec![Problem::unknown(&unchecked.message)];
    }
    let serious = report.findings.iter().filter(|finding| finding.severity != Severity::Info);
    let problem = |finding: &Finding| {
        let arrow = if finding.zone.is_some() { "-> " } else { "" };
        let text = format!("{} {arrow}{}: {}", report.zone, Finding::place(&[finding]), finding.title);
        Problem { verdict: report.verdict, text }
    };
    serious.map(problem).collect()
}

/// A line of detail, which has no bearing on the state.
pub(super) fn service_line(report: &Report) -> Option<String> {
    let states: Vec<_> =
        report.states().iter().map(|(service, state)| format!("{} {}", service.id(), state.id())).collect();
    let name = printable(&report.subject.name.to_lowercase().to_string()).replace('|', "\\124");
    (!states.is_empty()).then(|| format!("{name}: {}\n", states.join(", ")))
}

pub(super) fn status(summary: &Summary, errors: usize, problems: &[Problem], options: Options) -> String {
    let counts = [Verdict::Fail, Verdict::Warn, Verdict::Inconclusive, Verdict::Pass];
    let counts = counts.map(|verdict| format!("{}={};;;0", verdict.id(), summary.zones().count(verdict))).join(" ");
    let mut problems = Vec::from_iter(problems);
    problems.sort_by_key(|problem| Reverse(problem.verdict));
    // A bar starts the performance data.
    let lines: Vec<_> = problems.iter().map(|problem| printable(&problem.text).replace('|', "\\124")).collect();
    let first = lines.first().map(|line| format!(" {line}")).unwrap_or_default();
    let (word, sentence) = (state(summary, errors, options).0, summary.sentence(options.language));
    let status = format!("DNSCASE {word} - {sentence}{first} | {counts} errors={errors};;;0\n");
    lines.iter().fold(status, |text, line| text + line + "\n")
}
