//! Each heading of a report can be looked up in docs/report.md.

use dnscase_shared::Language;
use dnscase_shared::report::{Column, published_cases};

const PAGE: &str = include_str!("../../docs/report.md");
const FINDINGS: &str = concat!(include_str!("../locales/en/findings.ftl"), include_str!("../locales/en/resolvers.ftl"));
const REPORT: &str = include_str!("../locales/en/report.ftl");

/// The ids of the messages that start so.
fn ids<'a>(catalogue: &'a str, prefix: &'a str) -> impl Iterator<Item = &'a str> {
    catalogue.lines().filter_map(|line| Some(line.split_once(" =")?.0)).filter(move |id| id.starts_with(prefix))
}

fn words(id: &str) -> String {
    Language::default().format(id, &[("family", &"IPv6"), ("count", &0)]).replace(" (0)", "")
}

#[test]
fn every_finding_has_a_row_with_its_title_and_its_kind() {
    let kinds: Vec<_> = ids(FINDINGS, "finding-").map(|id| &id["finding-".len()..]).collect();
    assert!(kinds.len() > 50);
    for kind in kinds {
        let (title, cell) = (words(&format!("finding-{kind}.title")), format!("| `{kind}` |"));
        let has_row = PAGE.lines().any(|row| row.starts_with(&format!("| {title}")) && row.contains(&cell));
        assert!(has_row, "docs/report.md lacks the row | {title} {cell}");
    }
}

#[test]
fn every_other_heading_is_explained() {
    let mut headings: Vec<_> =
        ["label-", "service-"].iter().flat_map(|prefix| ids(REPORT, prefix)).map(words).collect();
    let others = "outages paths paths.breaks paths.others lookups-tested lookups-unsettled lookups-not-followed notes \
                  dependencies dependencies.sound exemption proof-bytes page-next page-findings page-proof \
                  page-proof.dig page-grid page-grid.legend page-list page-list.by-provider verdict-unchecked";
    headings.extend(others.split_whitespace().map(words));
    headings.extend(Column::of_zone(Language::default()).into_iter().map(|column| column.heading));
    headings.extend(published_cases().map(String::from));
    for heading in headings {
        assert!(PAGE.contains(&heading), "docs/report.md does not explain “{heading}”");
    }
}
