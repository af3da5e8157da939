//! Lists of domains: one a line, run together, among notes, in a column of a table, or in a field of JSON.

mod fields;
mod layout;
mod log;
mod plain;
mod reader;
mod words;

use layout::Sample;
use reader::Reader;

use super::encoding::require_text;
use super::rows::{DELIMITERS, Row, rows};
use super::structure::Structure;
use super::zone_file::Table;
use super::{List, MAX_LIST_BYTES, OpenAll, configuration};
use crate::Error;
use crate::error::ZoneSource;

/// The delimiter and the column are chosen from this many rows.
const SAMPLE_ROWS: usize = 200;
const SAMPLE_BYTES: usize = 256 << 10;

impl List {
    /// Like [`parse_list`]. With `open`, it also reads the files that a nameserver's configuration includes.
    pub fn read(text: &str, column: Option<&str>, open: Option<&mut OpenAll<'_>>) -> Result<Self, Error> {
        if text.len() > MAX_LIST_BYTES {
            return Err(Error::FileTooLarge { limit: MAX_LIST_BYTES });
        }
        require_text(text.as_bytes())?;
        let list = match (Structure::of(text), column) {
            (Some(Structure::Json), _) => fields::read(text, column).or_else(|error| match error {
                // An authority's error comes as JSON too.
                Error::NoDomains => log::read(text).or(Err(error)),
                _ => Err(error),
            }),
            (Some(Structure::Configuration(dialect)), None) => configuration::read(text, dialect, open),
            (Some(Structure::Log), None) => log::read(text),
            (Some(Structure::Configuration(_) | Structure::Log), Some(column)) => {
                Err(Error::NoSuchColumn { text: column.into() })
            }
            (Some(Structure::Unbound), _) if text.contains("local-data:") => Err(Error::RecordsAsList),
            (Some(Structure::Unbound), _) => Err(Error::NotAList { source: ZoneSource::Unbound }),
            (Some(Structure::Source(source)), _) => Err(Error::NotAList { source }),
            (Some(Structure::Unknown(syntax)), _) => Err(Error::UnknownStructure { syntax }),
            (Some(Structure::MasterFile), None) => Err(Error::RecordsAsList),
            (None, None) if Table::find(text).is_some_and(|table| table.is_only_records()) => Err(Error::RecordsAsList),
            (None | Some(Structure::MasterFile), _) => read_lines(text, column),
        };
        list.map(List::with_repeats_marked)
    }
}

/// `column` is a number from 1, a heading, or a field of JSON. Without it, the headings choose, or else what the columns hold.
pub fn parse_list(text: &str, column: Option<&str>) -> Result<List, Error> {
    List::read(text, column, None)
}

fn read_lines(text: &str, column: Option<&str>) -> Result<List, Error> {
    let start = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let merit = |delimiter: &u8| {
        let first: Vec<_> = rows(start, *delimiter).take(SAMPLE_ROWS).collect();
        Sample::new(&first, column).merit(*delimiter)
    };
    let delimiter = DELIMITERS.into_iter().max_by_key(merit).unwrap_or(b',');
    Ok(read_rows(&mut rows(text, delimiter), column)?.list)
}

/// What one table or text holds.
pub(super) struct Reading {
    pub list: List,
    /// Whether it is plainly a list of domains, and not one of contacts or a page of notes.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "only a workbook has several to choose from"))]
    pub is_plain: bool,
}

pub(super) fn read_rows(rows: &mut dyn Iterator<Item = Row>, column: Option<&str>) -> Result<Reading, Error> {
    let first: Vec<_> = rows.take(SAMPLE_ROWS).collect();
    let sample = Sample::new(&first, column);
    let layout = sample.layout()?;
    let is_plain = sample.is_plain(&layout);
    let mut reader = Reader::new(&sample, layout);
    for row in &first {
        reader.read(row)?;
    }
    for row in rows {
        reader.read(&row)?;
    }
    let list = reader.finish();
    if list.entries.is_empty() { Err(Error::NoDomains) } else { Ok(Reading { list, is_plain }) }
}
