//! What a list gave, whichever reader read it: its entries, and notes of what was left out.

use std::sync::Arc;

use super::Typed;
use super::typed::Form;
use crate::collections::Map;
use crate::error::excerpt;
use crate::printable::printable;
use crate::report::Unchecked;
use crate::{Error, Language};

pub const MAX_LIST_BYTES: usize = 32 << 20;
pub const MAX_LIST_ENTRIES: usize = 1_000_000;

/// Every word is in an entry or a note, but for numbering, and comments with no domain in them.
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
    /// The position of an earlier entry whose check serves this one too.
    pub repeats: Option<usize>,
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
    /// Names and words that stand beside the domain.
    Beside(String),
    /// A table's columns other than this one.
    OtherColumns(String),
    /// Columns of notes or of others' names, from 0, in a table with no header.
    SideColumns(Vec<usize>),
    /// So many lines of a log, which name no lookup that failed or one that is named above.
    LogLines(usize),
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
    pub(super) fn new(line: usize, domain: Result<Typed, Error>) -> Self {
        Self { line, sheet: None, domain, repeats: None }
    }

    /// What stands in for its report, when the run has stopped before it had one.
    pub fn untested(&self, language: Language) -> Unchecked {
        match &self.domain {
            Ok(typed) => self.unchecked(&Error::NotTested { name: typed.name.clone() }, language),
            Err(error) => self.unchecked(error, language),
        }
    }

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
    /// A check asks in lower case and as its name was typed. So one with capitals serves that name in lower case too,
    /// and the earlier entry takes that spelling. Only other capitals need another check.
    pub(super) fn with_repeats_marked(mut self) -> Self {
        let mut checks = Map::<Vec<u8>, usize>::default();
        for position in 0..self.entries.len() {
            let Ok(typed) = self.entries[position].domain.clone() else { continue };
            let rtype = typed.rtype.map(|rtype| rtype.to_string()).unwrap_or_default();
            let key = |wire: &[u8]| {
                [wire, rtype.as_bytes(), &[Form::Address, Form::Challenge].map(|form| u8::from(typed.form == form))]
                    .concat()
            };
            let mut first = *checks.entry(key(typed.name.to_lowercase().wire())).or_insert(position);
            if let Ok(earlier) = &mut self.entries[first].domain {
                if earlier.name.same_spelling(&earlier.name.to_lowercase()) {
                    earlier.name = typed.name.clone();
                } else if !earlier.name.same_spelling(&typed.name) {
                    first = *checks.entry(key(typed.name.wire())).or_insert(position);
                }
            }
            self.entries[position].repeats = (first != position).then_some(first);
        }
        self
    }

    /// What was left out, and why; then how many entries are repeats.
    pub fn notes(&self, language: Language) -> impl Iterator<Item = String> {
        let count = self.entries.iter().filter(|entry| entry.repeats.is_some()).count();
        let repeats = (count > 0).then(|| language.format("read-repeats", &[("count", &count)]));
        let omissions = self.notes.iter().map(move |Note { line, sheet, omission }| {
            let about_line = |id| language.format(id, &[("line", line)]);
            let note = match omission {
                Omission::Heading => about_line("command-heading-skipped"),
                Omission::Comment => about_line("read-comment"),
                Omission::LocalHost => about_line("read-local-host"),
                Omission::Beside(names) => {
                    language.format("read-beside", &[("line", line), ("names", &printable(names))])
                }
                Omission::OtherColumns(column) => {
                    language.format("read-column", &[("column", &printable(&excerpt(column)))])
                }
                Omission::SideColumns(columns) => {
                    let numbers: Vec<_> = columns.iter().map(|column| (column + 1).to_string()).collect();
                    language.format("read-side-columns", &[("columns", &numbers.join(", "))])
                }
                Omission::LogLines(count) => language.format("read-log", &[("count", count)]),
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
        });
        omissions.chain(repeats)
    }
}
