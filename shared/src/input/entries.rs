//! What a list gave, whichever reader read it: its entries, and notes of what was left out.

use std::sync::Arc;

use super::Typed;
use crate::printable::printable;
use crate::report::Unchecked;
use crate::{Error, Language};

pub const MAX_LIST_BYTES: usize = 32 << 20;
pub const MAX_LIST_ENTRIES: usize = 1_000_000;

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
