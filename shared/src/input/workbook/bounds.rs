//! Measures a workbook before it is read, since a small file can stand for any number of cells.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{MAX_UNPACKED_BYTES, damaged};
use crate::Error;

/// From A1 to the last cell that is used, over all the sheets.
const MAX_CELLS: usize = 4_000_000;
const TOO_LARGE: Error = Error::WorkbookTooLarge { limit: MAX_UNPACKED_BYTES, cells: MAX_CELLS };

pub(super) struct Measured {
    pub is_open_document: bool,
}

/// Counts cells and their text against the limits.
#[derive(Default)]
pub(super) struct Allowance {
    cells: usize,
    bytes: usize,
}

impl Allowance {
    pub(super) fn spend(&mut self, cells: usize, bytes: usize) -> Result<(), Error> {
        (self.cells, self.bytes) = (self.cells.saturating_add(cells), self.bytes.saturating_add(bytes));
        if self.cells > MAX_CELLS || self.bytes > MAX_UNPACKED_BYTES { Err(TOO_LARGE) } else { Ok(()) }
    }
}

pub(super) fn check(bytes: &[u8]) -> Result<Measured, Error> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.decompressed_size().is_some_and(|size| size > MAX_UNPACKED_BYTES as u128) {
        return Err(TOO_LARGE);
    }
    // The sizes that an archive states may be false.
    let mut unpacked = Allowance::default();
    for position in 0..archive.len() {
        let mut part = archive.by_index(position).map_err(damaged)?.take(MAX_UNPACKED_BYTES as u64 + 1);
        unpacked.spend(0, io::copy(&mut part, &mut io::sink()).map_err(damaged)? as usize)?;
    }
    let Ok(content) = archive.by_name("content.xml") else { return Ok(Measured { is_open_document: false }) };
    check_repeats(BufReader::new(content))?;
    Ok(Measured { is_open_document: true })
}

/// A row of an OpenDocument table, as far as it has been read.
#[derive(Default)]
struct Row {
    repeats: usize,
    columns: usize,
    /// Up to the last cell that has a value.
    width: usize,
    /// Of the cell being read.
    cell_repeats: usize,
}

/// OpenDocument writes a row, a cell or a space once, with a count, and calamine expands them all as it opens the file.
fn check_repeats(content: impl BufRead) -> Result<(), Error> {
    let (mut xml, mut buffer) = (quick_xml::Reader::from_reader(content), Vec::new());
    xml.config_mut().expand_empty_elements = true;
    let (mut allowance, mut row) = (Allowance::default(), Row::default());
    // Of the table so far: all its rows, and the area that its values span.
    let (mut rows, mut width, mut area) = (0usize, 0, 0);
    loop {
        buffer.clear();
        let text_len = match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => match tag.name().as_ref() {
                "table:table" => {
                    (rows, width, area) = (0, 0, 0);
                    0
                }
                "table:table-row" => {
                    row = Row { repeats: count(&tag, "table:number-rows-repeated"), ..Row::default() };
                    rows = rows.saturating_add(row.repeats);
                    0
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    let repeats = count(&tag, "table:number-columns-repeated");
                    let values = values_len(&tag);
                    row.columns = row.columns.saturating_add(repeats);
                    row.cell_repeats = values.map_or(0, |_| repeats);
                    row.width = values.map_or(row.width, |_| row.columns);
                    values.unwrap_or(0)
                }
                "text:s" => count(&tag, "text:c"),
                _ => 1,
            },
            Event::End(tag) if tag.name().as_ref() == "table:table-row" && row.width > 0 => {
                width = row.width.max(width);
                let spanned = rows.saturating_mul(width);
                allowance.spend(spanned - std::mem::replace(&mut area, spanned), 0)?;
                row = Row::default();
                0
            }
            Event::Text(text) => text.len(),
            Event::GeneralRef(_) => 1,
            Event::Eof => return Ok(()),
            _ => 0,
        };
        allowance.spend(0, text_len.saturating_mul(row.cell_repeats).saturating_mul(row.repeats))?;
    }
}

/// One, unless the attribute says more.
fn count(tag: &BytesStart<'_>, attribute: &str) -> usize {
    let value = tag.try_get_attribute(attribute).ok().flatten();
    // What is no plain number may still be a large one.
    value.map_or(1, |attribute| attribute.value.parse().unwrap_or(usize::MAX).max(1))
}

/// The length of a cell's value and formula. `None` if it is empty.
fn values_len(tag: &BytesStart<'_>) -> Option<usize> {
    let mut attributes = tag.attributes();
    let values = attributes.with_checks(false).flatten().filter(|attribute| {
        let name = attribute.key.as_ref();
        name.contains("value") || name == "table:formula"
    });
    values.map(|attribute| attribute.value.len()).reduce(|all, one| all + one)
}
