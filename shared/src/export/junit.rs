//! JUnit XML: a suite for each zone, and a test case for each address.

use super::{Options, escape};
use crate::report::{Finding, Severity};
use crate::{Report, Verdict};

pub(super) const HEAD: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"dnscase\">\n";
pub(super) const FOOT: &str = "</testsuites>\n";

pub(super) fn suite(report: &Report, options: Options) -> String {
    let about = |server| report.findings.iter().filter(move |finding| finding.server() == server);
    let mut cases = Vec::new();
    for server in &report.servers {
        let name = [server.names.join(" "), server.label()].join(" ");
        cases.push((name.trim().to_string(), server.verdict, about(Some(server.server())).collect::<Vec<_>>()));
    }
    if report.servers.is_empty() || about(None).any(|finding| finding.severity != Severity::Info) {
        cases.push(("delegation".into(), Verdict::Inconclusive, about(None).collect()));
    }
    // A build breaks exactly when the exit code says so.
    let element = |verdict| match verdict {
        Verdict::Fail => "failure",
        Verdict::Inconclusive if report.verdict == Verdict::Inconclusive => "error",
        Verdict::Warn | Verdict::Inconclusive if options.strict => "failure",
        Verdict::Skipped if report.verdict == Verdict::Inconclusive => "error",
        Verdict::Skipped | Verdict::Inconclusive => "skipped",
        Verdict::Pass | Verdict::Warn => "system-out",
    };
    let count = |name| cases.iter().filter(|(_, verdict, _)| element(*verdict) == name).count();
    let zone = escape(&report.zone);
    let mut xml = format!(
        "  <testsuite name=\"{zone}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\" timestamp=\"{}\">\n",
        cases.len(),
        count("failure"),
        count("error"),
        count("skipped"),
        escape(report.checked_at.trim_end_matches('Z')),
    );
    for (name, verdict, findings) in &cases {
        let details = |finding: &&Finding| {
            [finding.message.clone()].into_iter().chain(finding.fix.clone()).chain(report.dig_lines(finding))
        };
        let body: Vec<_> = findings.iter().flat_map(details).map(|line| escape(&line)).collect();
        let (tag, title) =
            (element(*verdict), findings.first().map(|finding| escape(&finding.title)).unwrap_or_default());
        let message = if tag == "system-out" { String::new() } else { format!(" message=\"{title}\"") };
        xml += &format!("    <testcase classname=\"{zone}\" name=\"{}\">\n", escape(name));
        xml += &format!("      <{tag}{message}>{}</{tag}>\n    </testcase>\n", body.join("\n"));
    }
    xml + "  </testsuite>\n"
}
