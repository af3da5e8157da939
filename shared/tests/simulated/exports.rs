//! Text from a nameserver or a user stays text in every format.

use dnscase_lab::faults;
use dnscase_shared::Report;
use dnscase_shared::export::{Exporter, Format, Options};

use crate::network::{Network, zone};

/// As a doctored file could have it.
fn with_text(text: &str) -> Report {
    let mut report = Network::where_ns2(zone(), faults::lowercases).report();
    (report.zone, report.servers[1].names, report.share_url) = (text.into(), vec![text.into()], Some(text.into()));
    (report.findings[0].title, report.findings[0].message, report.findings[0].dig) =
        (text.into(), text.into(), vec![text.into()]);
    report.findings[0].facts.insert("returned".into(), text.into());
    report
}

fn export(format: Format, text: &str) -> String {
    Exporter::one(format, Options::default(), &with_text(text))
}

#[test]
fn markup_is_escaped() {
    for format in [Format::Html, Format::Junit] {
        let document = export(format, "\"><script>x</script>");
        assert!(document.contains("&quot;&gt;&lt;script&gt;") && !document.contains("<script"));
    }
}

#[test]
fn a_csv_cell_is_no_formula() {
    for formula in ["=1+1", "+1", "-1", "@SUM(A1)", " =1"] {
        let csv = export(Format::Csv, formula);
        assert!(csv.contains(&format!("'{formula}")));
        assert!(
            csv.split([',', '\n']).all(|cell| !cell.trim_start_matches(['"', ' ']).starts_with(['=', '+', '-', '@'])),
            "{csv}"
        );
    }
}

#[test]
fn nothing_reaches_a_terminal_as_a_control_or_a_new_line() {
    for format in [Format::Text, Format::Csv, Format::Nagios, Format::Prometheus] {
        let text = export(format, "a\x1b[2J\nforged\u{202e}");
        assert!(!text.contains(['\x1b', '\u{202e}']) && !text.contains("\nforged"), "{format:?}");
    }
    assert_eq!(export(Format::Nagios, "a|b").matches('|').count(), 1);
}

#[test]
fn dig_lines_come_from_the_evidence_and_not_from_the_file() {
    let text = export(Format::Text, "$(x)");
    assert!(text.lines().any(|line| line.starts_with("    dig @192.0.2.54 -q ")) && !text.contains("\n    $(x)"));
}
