//! Small workbooks that stand for very many cells, and damaged ones.

use std::io::{Cursor, Write};

use dnscase_shared::Error;
use dnscase_shared::input::{List, parse_workbook};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

const XLSX: &[u8] = include_bytes!("../../../tests/fixtures/inputs/portfolio.xlsx");
const ODS: &[u8] = include_bytes!("../../../tests/fixtures/inputs/portfolio.ods");

/// Reads the workbook with one text replaced wherever it stands.
fn edited(workbook: &[u8], old: &str, new: &str) -> Result<List, Error> {
    let (mut archive, mut copy) =
        (ZipArchive::new(Cursor::new(workbook)).unwrap(), ZipWriter::new(Cursor::new(Vec::new())));
    let mut found = false;
    for position in 0..archive.len() {
        let part = archive.by_index(position).unwrap();
        copy.start_file(part.name().unwrap(), SimpleFileOptions::default()).unwrap();
        let text = std::io::read_to_string(part).unwrap();
        found |= text.contains(old);
        copy.write_all(text.replace(old, new).as_bytes()).unwrap();
    }
    assert!(found, "{old}");
    parse_workbook(&copy.finish().unwrap().into_inner(), None)
}

#[test]
fn a_far_cell_costs_only_its_own_row() {
    let far = r#"<row r="1048576"><c r="XFD1048576" t="n"><v>1</v></c></row></sheetData>"#;
    let list = edited(XLSX, "</sheetData>", far).unwrap();
    assert!(list.entries.iter().any(|entry| entry.line == 1_048_576));
}

#[test]
fn repeats_that_would_fill_the_memory_are_refused() {
    let cell = r#"<table:table-cell office:value-type="string""#;
    let wide = format!(r#"{cell} table:number-columns-repeated="16000""#);
    let edits = [
        ("<table:table-row>", r#"<table:table-row table:number-rows-repeated="1000000">"#.to_string()),
        (cell, format!("{wide}><text:p>{}</text:p></table:table-cell>{cell}", "a".repeat(9000))),
        ("<text:p>", r#"<text:p><text:s text:c="30000"/>"#.to_string() + &r#"<text:s text:c="2000000000"/>"#.repeat(2)),
    ];
    for (old, new) in edits {
        assert!(matches!(edited(ODS, old, &new), Err(Error::WorkbookTooLarge { .. })), "{old}");
    }
}

#[test]
fn a_workbook_that_is_cut_short_or_damaged_is_an_error() {
    for workbook in [XLSX, ODS] {
        assert!(matches!(parse_workbook(&workbook[..workbook.len() / 2], None), Err(Error::BadWorkbook { .. })));
        let mut damaged = workbook.to_vec();
        damaged[workbook.len() / 4..workbook.len() / 2].fill(0);
        assert!(matches!(parse_workbook(&damaged, None), Err(Error::BadWorkbook { .. })));
    }
}

#[test]
fn a_column_is_chosen_in_the_sheets_that_have_it() {
    let list = parse_workbook(XLSX, Some("name server")).unwrap();
    let names: Vec<_> = list.entries.into_iter().map(|entry| entry.domain.unwrap().name.to_string()).collect();
    assert_eq!(names, ["ns1.host.test"; 2]);
}
