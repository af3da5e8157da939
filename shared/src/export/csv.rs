//! CSV (RFC 4180): a row for each finding, and one for a server that has none.

use super::printable;
use crate::Report;
use crate::report::{Finding, ServerResult, published_cases};

pub(super) fn header() -> String {
    let columns =
        ["zone", "zone_verdict", "checked_at", "nameservers", "address", "port", "server_verdict"].into_iter();
    row(columns.chain(published_cases()).chain(["check", "severity", "message", "fix"]).map(String::from))
}

pub(super) fn rows(report: &Report) -> String {
    let line = |server: Option<&ServerResult>, finding: Option<&Finding>| {
        let of_server = |cell: &dyn Fn(&ServerResult) -> String| server.map(cell).unwrap_or_default();
        let of_finding = |cell: fn(&Finding) -> &str| finding.map(cell).unwrap_or_default().to_string();
        let mut cells = vec![report.zone.clone(), report.verdict.id().into(), report.checked_at.clone()];
        cells.extend([
            of_server(&|s| s.names.join(" ")),
            of_server(&|s| s.address.to_string()),
            of_server(&|s| s.port.to_string()),
        ]);
        cells.push(of_server(&|s| s.verdict.id().into()));
        cells.extend(published_cases().map(|name| of_server(&|s| s.verdict_for(name).id().into())));
        cells.extend([of_finding(|f| &f.check), of_finding(|f| f.severity.id()), of_finding(|f| &f.message)]);
        cells.push(of_finding(|f| f.fix.as_deref().unwrap_or_default()));
        row(cells.into_iter())
    };
    let about = |server| report.findings.iter().filter(move |finding| finding.server() == server);
    let mut text: String = about(None).map(|finding| line(None, Some(finding))).collect();
    for server in &report.servers {
        let own: String = about(Some(server.server())).map(|finding| line(Some(server), Some(finding))).collect();
        text += &if own.is_empty() { line(Some(server), None) } else { own };
    }
    text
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
