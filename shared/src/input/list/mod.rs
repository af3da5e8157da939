//! Lists of domains: one a line, run together, among notes, in a column of a table, or in a field of JSON.

mod cell;
mod fields;
mod heading;
mod layout;
mod reader;
mod rows;

use std::sync::Arc;

pub(super) use heading::Heading;
use layout::Sample;
use reader::Reader;
use rows::rows;
pub(super) use rows::{DELIMITERS, Row, is_rule, split};

use super::encoding::require_text;
use super::structure::Structure;
use super::zone_file::Table;
use super::{OpenAll, Typed, configuration};
use crate::printable::printable;
use crate::report::Unchecked;
use crate::{Error, Language};

pub const MAX_LIST_BYTES: usize = 32 << 20;
pub const MAX_LIST_ENTRIES: usize = 1_000_000;
/// The delimiter and the column are chosen from this many rows.
const SAMPLE_ROWS: usize = 200;
const SAMPLE_BYTES: usize = 256 << 10;

/// Every line that holds anything gives an entry or a note, but for comments with no domain in them.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct List {
    pub entries: Vec<Entry>,
    /// The lines that were taken for a title or a header.
    pub headings: Vec<usize>,
    pub(super) notes: Vec<Note>,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Entry {
    /// From 1.
    pub line: usize,
    /// In a workbook of several sheets, or the path of a file that a configuration includes.
    pub sheet: Option<Arc<str>>,
    pub domain: Result<Typed, Error>,
}

/// Something that was left out, and is no error.
#[derive(Debug, Clone)]
pub(super) struct Note {
    pub line: usize,
    pub sheet: Option<Arc<str>>,
    pub omission: Omission,
}

#[derive(Debug, Clone)]
pub(super) enum Omission {
    Heading,
    /// A comment that holds a domain.
    Comment,
    /// A line of a hosts file whose names are not in the DNS.
    LocalHost,
    /// Names that stand beside the domain.
    Beside(String),
    /// JSON's fields other than this one.
    OtherFields(String),
    /// A zone of a configuration, and the word that shows it not to be published from there.
    Unpublished {
        zone: String,
        word: String,
    },
    /// An included file of keys, and why it was not read.
    Keys(Error),
    /// The text of the entries that are no domain, in a list of which only the names were kept.
    Withheld,
    #[cfg(not(target_arch = "wasm32"))]
    Sheet,
}

impl Entry {
    /// What stands in for its report, when it has met this error.
    pub fn unchecked(&self, error: &Error, language: Language) -> Unchecked {
        let name = self.domain.as_ref().ok().map(|typed| typed.name.clone());
        let mut unchecked = Unchecked::new(Some(self.line), name, error, language);
        if let Some(sheet) = &self.sheet {
            unchecked.message = error.clone().at_line(self.line).in_file(sheet).message(language);
        }
        unchecked
    }
}

impl List {
    /// Like [`parse_list`]. With `open`, it also reads the files that a nameserver's configuration includes.
    pub fn read(text: &str, column: Option<&str>, open: Option<&mut OpenAll<'_>>) -> Result<Self, Error> {
        if text.len() > MAX_LIST_BYTES {
            return Err(Error::FileTooLarge { limit: MAX_LIST_BYTES });
        }
        require_text(text.as_bytes())?;
        match (Structure::of(text), column) {
            (Some(Structure::Json), _) => fields::read(text, column),
            (Some(Structure::Configuration(dialect)), None) => configuration::read(text, dialect, open),
            (Some(Structure::Configuration(_)), Some(column)) => Err(Error::NoSuchColumn { text: column.into() }),
            (Some(Structure::Source(source)), _) => Err(Error::NotAList { source }),
            (Some(Structure::Unknown(syntax)), _) => Err(Error::UnknownStructure { syntax }),
            (Some(Structure::MasterFile), None) => Err(Error::RecordsAsList),
            (None, None) if Table::find(text).is_some_and(|table| table.is_only_records()) => Err(Error::RecordsAsList),
            (None | Some(Structure::MasterFile), _) => read_lines(text, column),
        }
    }

    /// What was left out, and why.
    pub fn notes(&self, language: Language) -> impl Iterator<Item = String> {
        self.notes.iter().map(move |Note { line, sheet, omission }| {
            let about_line = |id| language.format(id, &[("line", line)]);
            let note = match omission {
                Omission::Heading => about_line("command-heading-skipped"),
                Omission::Comment => about_line("read-comment"),
                Omission::LocalHost => about_line("read-local-host"),
                Omission::Beside(names) => language.format("read-beside", &[("line", line), ("names", names)]),
                Omission::OtherFields(field) => language.format("read-field", &[("field", &printable(field))]),
                Omission::Unpublished { zone, word } => language.format(
                    "read-unpublished",
                    &[("line", line), ("zone", &printable(zone)), ("word", &printable(word))],
                ),
                Omission::Keys(error) => {
                    language.format("read-left-out", &[("cause", &error.clone().at_line(*line).message(language))])
                }
                Omission::Withheld => language.text("read-withheld"),
                #[cfg(not(target_arch = "wasm32"))]
                Omission::Sheet => about_line("read-sheet-skipped"),
            };
            match sheet {
                Some(sheet) => language.format("error-in-file", &[("name", sheet), ("cause", &note)]),
                None => note,
            }
        })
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
    if reader.list.entries.is_empty() { Err(Error::NoDomains) } else { Ok(Reading { list: reader.list, is_plain }) }
}
