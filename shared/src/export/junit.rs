//! JUnit XML: a suite for each zone, and a test case for each address, its dependencies' included.

use super::{Options, escape, keep_worst};
use crate::report::Unchecked;
use crate::report::{Finding, Service, Severity, State};
use crate::{Report, Verdict};

pub(super) const HEAD: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"dnscase\">\n";
pub(super) const FOOT: &str = "</testsuites>\n";

pub(super) struct Suite {
    pub zone: String,
    verdict: Verdict,
    checked_at: String,
    services: Vec<(Service, State)>,
    tests: Vec<Test>,
}

struct Test {
    name: String,
    verdict: Verdict,
    /// Of its most serious finding.
    title: String,
    details: Vec<String>,
}

impl Suite {
    pub(super) fn of(report: &Report) -> Self {
        let test = |name: &str, verdict, findings: &[&Finding]| {
            let mut details = Vec::new();
            for finding in findings {
                details.push(finding.message.clone());
                details.extend(finding.fix.clone());
                details.extend(report.dig_lines(finding));
            }
            let title = findings.first().map(|finding| finding.title.clone()).unwrap_or_default();
            Test { name: name.trim().into(), verdict, title, details }
        };
        let (mut zone, mut tests) = (report.zone.clone(), Vec::new());
        for (dependency, server) in report.all_servers() {
            let prefix = dependency.map(|zone| format!("{zone}: ")).unwrap_or_default();
            let name = prefix + [server.names.join(" "), server.label()].join(" ").trim();
            let findings: Vec<_> = report.findings.iter().filter(|each| each.is_about(dependency, server)).collect();
            tests.push(test(&name, server.verdict, &findings));
        }
        let general: Vec<_> = report.findings.iter().filter(|finding| finding.server().is_none()).collect();
        if let Some(unchecked) = Unchecked::of(report) {
            let name = unchecked.line.map_or_else(|| "input".into(), |line| format!("line {line}"));
            tests.push(test(&name, Verdict::Inconclusive, &general));
            zone = if unchecked.text.is_empty() { name } else { unchecked.text };
        } else if report.servers.is_empty() || general.iter().any(|finding| finding.severity != Severity::Info) {
            tests.push(test("delegation", Verdict::Inconclusive, &general));
        }
        Self { zone, verdict: report.verdict, checked_at: report.checked_at.clone(), services: report.states(), tests }
    }

    /// Takes in the suite of another host of the zone. Each address keeps its worst verdict.
    pub(super) fn merge(&mut self, other: Suite) {
        self.verdict = self.verdict.max(other.verdict);
        keep_worst(&mut self.services, other.services);
        for test in other.tests {
            match self.tests.iter_mut().find(|known| known.name == test.name) {
                Some(known) if test.verdict > known.verdict => *known = test,
                Some(known) if test.verdict == known.verdict && test.verdict > Verdict::Pass => {
                    known.details.extend(test.details);
                }
                Some(_) => {}
                None => self.tests.push(test),
            }
        }
    }

    pub(super) fn xml(&self, options: Options) -> String {
        // A build breaks exactly when the exit code says so.
        let element = |verdict| match verdict {
            Verdict::Fail => "failure",
            Verdict::Inconclusive if self.verdict == Verdict::Inconclusive => "error",
            Verdict::Warn | Verdict::Inconclusive if options.strict => "failure",
            Verdict::Skipped if self.verdict == Verdict::Inconclusive => "error",
            Verdict::Skipped | Verdict::Inconclusive => "skipped",
            Verdict::Pass | Verdict::Warn => "system-out",
        };
        let count = |name| self.tests.iter().filter(|test| element(test.verdict) == name).count();
        let zone = escape(&self.zone);
        let mut xml = format!(
            "  <testsuite name=\"{zone}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\" timestamp=\"{}\">\n",
            self.tests.len(),
            count("failure"),
            count("error"),
            count("skipped"),
            escape(self.checked_at.trim_end_matches('Z')),
        );
        if !self.services.is_empty() {
            xml += "    <properties>\n";
            for (service, state) in &self.services {
                xml += &format!("      <property name=\"{}\" value=\"{}\"/>\n", service.id(), state.id());
            }
            xml += "    </properties>\n";
        }
        for test in &self.tests {
            let body: Vec<_> = test.details.iter().map(|line| escape(line)).collect();
            let tag = element(test.verdict);
            let message =
                if tag == "system-out" { String::new() } else { format!(" message=\"{}\"", escape(&test.title)) };
            xml += &format!("    <testcase classname=\"{zone}\" name=\"{}\">\n", escape(&test.name));
            xml += &format!("      <{tag}{message}>{}</{tag}>\n    </testcase>\n", body.join("\n"));
        }
        xml + "  </testsuite>\n"
    }
}
