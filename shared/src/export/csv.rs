//! CSV (RFC 4180): a row for each finding, and one for a server of the zone's own that has none.

use super::printable;
use crate::report::{Finding, ServerResult, Service, Summary, published_cases};
use crate::{Report, Verdict};

pub(super) fn header() -> String {
    let columns =
        ["zone", "zone_verdict", "checked_at", "nameservers", "address", "port", "server_verdict"].into_iter();
    let last = ["check", "severity", "message", "fix", "name", "dependency"];
    row(columns.chain(published_cases()).chain(last).chain(Service::ALL.map(Service::id)).map(String::from))
}

/// The rows of one report, but for the zone's verdict, which another host may yet change.
pub(super) struct Rows {
    pub zone: String,
    verdict: Verdict,
    /// Each row from its third cell on.
    tails: Vec<String>,
}

impl Rows {
    pub(super) fn of(report: &Report) -> Self {
        let name = if report.zone.is_empty() { String::new() } else { report.subject.name.to_string() };
        let tail = |server: Option<&ServerResult>, finding: Option<&Finding>| {
            let of_server = |cell: &dyn Fn(&ServerResult) -> String| server.map(cell).unwrap_or_default();
            let of_finding = |cell: fn(&Finding) -> &str| finding.map(cell).unwrap_or_default().to_string();
            let mut cells = vec![
                report.checked_at.clone(),
                of_server(&|s| s.names.join(" ")),
                of_server(&|s| s.address.to_string()),
                of_server(&|s| s.port.to_string()),
                of_server(&|s| s.verdict.id().into()),
            ];
            cells.extend(published_cases().map(|name| of_server(&|s| s.verdict_for(name).id().into())));
            cells.extend([of_finding(|f| &f.check), of_finding(|f| f.severity.id()), of_finding(|f| &f.message)]);
            cells.extend([of_finding(|f| f.fix.as_deref().unwrap_or_default()), name.clone()]);
            cells.push(of_finding(|f| f.zone.as_deref().unwrap_or_default()));
            cells.extend(Service::ALL.map(|each| report.services.map_or("", |all| all.of(each).id()).into()));
            row(cells.into_iter())
        };
        let (own, others): (Vec<_>, Vec<_>) = report.findings.iter().partition(|finding| finding.zone.is_none());
        let about = |server| own.iter().filter(move |finding| finding.server() == server);
        let mut tails: Vec<_> = about(None).map(|finding| tail(None, Some(finding))).collect();
        for server in &report.servers {
            let before = tails.len();
            tails.extend(about(Some(server.server())).map(|finding| tail(Some(server), Some(finding))));
            if tails.len() == before {
                tails.push(tail(Some(server), None));
            }
        }
        tails.extend(others.iter().map(|finding| tail(report.server_of(finding), Some(finding))));
        if tails.is_empty() {
            tails.push(tail(None, None));
        }
        Self { zone: report.zone.clone(), verdict: report.verdict, tails }
    }

    pub(super) fn text(&self, summary: &Summary) -> String {
        let verdict = self.verdict.max(summary.verdict_of(&self.zone).unwrap_or(self.verdict));
        self.tails.iter().map(|tail| format!("{},{},{tail}", field(&self.zone), verdict.id())).collect()
    }
}

fn row(cells: impl Iterator<Item = String>) -> String {
    cells.map(|cell| field(&cell)).collect::<Vec<_>>().join(",") + "\r\n"
}

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
fn field(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    let text = format!("{guard}{}", printable(text));
    if text.contains([',', '"', ';']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}
