//! Text from a nameserver or a user stays text in every format.

use dnscase_lab::faults;
use dnscase_shared::export::{Exporter, Format, Options, ReportHtml, article_html};
use dnscase_shared::input::Typed;
use dnscase_shared::report::Unchecked;
use dnscase_shared::{Language, Report, Verdict};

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
fn html_has_nothing_that_would_reorder_what_is_shown() {
    assert!(!export(Format::Html, "a\u{202e}\x1b").contains(['\x1b', '\u{202e}']));
}

#[test]
fn the_page_has_the_html_of_the_file_and_only_adds_buttons() {
    let (report, language) = (with_text("\"><b>"), Language::default());
    let page = ReportHtml::for_page(&report, language, false, |time, _| time.into());
    let file = article_html(&report, language);
    let parts = [page.overview(None), page.faults(&|_, _| true), page.details()].concat();
    assert!(parts.contains("data-copy=") && !parts.contains("<b>") && !file.contains("<button"));
    for part in [page.faults(&|_, _| true), page.details()] {
        let pieces = part.split("<button").map(|piece| piece.split_once("</button>").map_or(piece, |(_, rest)| rest));
        assert!(!part.is_empty() && file.contains(&String::from_iter(pieces)), "{part}");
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

#[test]
fn a_line_that_was_not_checked_stays_text_too() {
    let error = Typed::parse("=<b>\"|\x1b").unwrap_err();
    let report = Unchecked::new(Some(7), None, &error, Language::default()).to_report(0, Language::default());
    for format in [Format::Text, Format::Csv, Format::Html, Format::Junit, Format::Nagios, Format::Prometheus] {
        let document = Exporter::one(format, Options::default(), &report);
        let markup = matches!(format, Format::Html | Format::Junit);
        assert!(document.contains(if markup { "=&lt;b&gt;" } else { "=<b>" }), "{document}");
        assert!(!document.contains('\x1b') && !document.contains(",="), "{document}");
    }
}

#[test]
fn json_is_written_in_pieces_and_is_the_same() {
    struct Pieces(Vec<Vec<u8>>);
    impl std::io::Write for Pieces {
        fn write(&mut self, piece: &[u8]) -> std::io::Result<usize> {
            self.0.push(piece.into());
            Ok(piece.len())
        }
        fn flush(&mut self) -> std::io::Result<()> {
            Ok(())
        }
    }
    let (report, mut pieces) = (Network::serving(zone()).report(), Pieces(Vec::new()));
    Exporter::new(Format::Json, Options::default()).write(&report, &mut pieces).unwrap();
    let whole = report.to_json() + "\n";
    assert_eq!(pieces.0.concat(), whole.as_bytes());
    assert!(pieces.0.iter().all(|piece| piece.len() < whole.len() / 10));
}

#[test]
fn a_strict_warning_beside_an_inconclusive_zone_is_critical_in_word_and_code() {
    let mut options = Options::default();
    options.strict = true;
    let (mut exporter, mut report) = (Exporter::new(Format::Nagios, options), Network::serving(zone()).report());
    for verdict in [Verdict::Warn, Verdict::Inconclusive] {
        (report.zone, report.verdict) = (verdict.id().into(), verdict);
        exporter.add(&report);
    }
    assert!(exporter.finish().starts_with("DNSCASE CRITICAL") && exporter.nagios_code() == 2);
}
