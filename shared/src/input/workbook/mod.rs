//! Lists in .xlsx and .ods workbooks. The page has no reader for them, since it would be too heavy.

mod bounds;

use std::io::Cursor;
use std::sync::Arc;

use bounds::Allowance;
use calamine::{Data, DataRef, Ods, Reader, SheetType, SheetVisible, Xlsx};

use super::entries::{Note, Omission};
use super::list::{Reading, read_rows};
use super::rows::Row;
use super::{List, MAX_LIST_BYTES, MAX_LIST_ENTRIES};
use crate::Error;

/// What the parts of a workbook may unpack to.
const MAX_UNPACKED_BYTES: usize = 128 << 20;

struct Sheet {
    name: Arc<str>,
    is_hidden: bool,
    /// Each row's number from 1, and its cells.
    rows: Vec<(usize, Vec<String>)>,
}

/// Reads each sheet that is a list of domains, and names the others. `column` is as for [`parse_list`](super::parse_list).
pub fn parse_workbook(bytes: &[u8], column: Option<&str>) -> Result<List, Error> {
    if bytes.len() > MAX_LIST_BYTES {
        return Err(Error::FileTooLarge { limit: MAX_LIST_BYTES });
    }
    let mut sheets = if bounds::check(bytes)?.is_open_document { ods_sheets(bytes)? } else { xlsx_sheets(bytes)? };
    sheets.retain(|sheet| !sheet.rows.is_empty());
    let several = sheets.len() > 1;
    let read =
        |sheet: &Sheet| read_rows(&mut sheet.rows.iter().filter_map(|(line, cells)| Row::new(*line, cells)), column);
    let readings: Vec<_> = sheets.iter().map(read).collect();
    let merit = |sheet: &Sheet, reading: &Result<Reading, Error>| match reading {
        Ok(reading) => Some((!sheet.is_hidden, reading.is_plain)),
        Err(Error::NoDomains | Error::NoSuchColumn { .. } | Error::NotPlainList { .. }) => None,
        // It has domains, so it may not be passed over.
        Err(_) => Some((!sheet.is_hidden, true)),
    };
    let best = sheets.iter().zip(&readings).map(|(sheet, reading)| merit(sheet, reading)).max().flatten();

    let mut list = List::default();
    for (sheet, reading) in sheets.iter().zip(readings) {
        let name = several.then(|| sheet.name.clone());
        if merit(sheet, &reading) != best {
            list.notes.push(Note { line: 0, sheet: name, omission: Omission::Sheet });
            continue;
        }
        let mut own = reading.map_err(|error| if several { error.in_file(&sheet.name) } else { error })?.list;
        own.entries.iter_mut().for_each(|entry| entry.sheet = name.clone());
        own.notes.iter_mut().for_each(|note| note.sheet = name.clone());
        list.entries.append(&mut own.entries);
        list.headings.append(&mut own.headings);
        list.notes.append(&mut own.notes);
    }
    match list.entries.len() {
        0 => Err(Error::NoDomains),
        1..=MAX_LIST_ENTRIES => Ok(list.with_repeats_marked()),
        _ => Err(Error::TooManyEntries { limit: MAX_LIST_ENTRIES }),
    }
}

fn damaged(error: impl ToString) -> Error {
    Error::BadWorkbook { reason: error.to_string() }
}

/// Cell by cell, since a whole range takes room for every empty cell between two far ones.
fn xlsx_sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut allowance) = (Vec::new(), Allowance::default());
    for about in workbook.sheets_metadata().to_vec().iter().filter(|about| about.typ == SheetType::WorkSheet) {
        let mut sheet = Sheet::new(about);
        let mut cells = workbook.worksheet_cells_reader(&about.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            if *cell.get_value() != DataRef::Empty {
                sheet.put(row as usize, column as usize, &cell.get_value().clone().into(), &mut allowance)?;
            }
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

fn ods_sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut allowance) = (Vec::new(), Allowance::default());
    for about in workbook.sheets_metadata().to_vec() {
        let mut sheet = Sheet::new(&about);
        let range = workbook.worksheet_range(&about.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            sheet.put(top as usize + row, left as usize + column, value, &mut allowance)?;
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

impl Sheet {
    fn new(about: &calamine::Sheet) -> Self {
        Self { name: about.name.as_str().into(), is_hidden: about.visible != SheetVisible::Visible, rows: Vec::new() }
    }

    /// `row` and `column` are from 0.
    fn put(&mut self, row: usize, column: usize, value: &Data, allowance: &mut Allowance) -> Result<(), Error> {
        if self.rows.last().is_none_or(|(line, _)| *line != row + 1) {
            self.rows.push((row + 1, Vec::new()));
        }
        let Some((_, cells)) = self.rows.last_mut() else { return Ok(()) };
        let (text, added) = (value.to_string(), (column + 1).saturating_sub(cells.len()));
        allowance.spend(added, text.len())?;
        cells.reserve_exact(added);
        cells.resize(cells.len() + added, String::new());
        cells[column] = text;
        Ok(())
    }
}
