//! A list as its names alone. They are all of it that may go into the page's address: the rest may be a key or a note.

use super::entries::{Note, Omission};
use super::typed::Form;
use super::{Entry, List, Typed, parse_list};
use crate::Error;

/// Keeps the place of an entry that is no domain, so that the list is still known to be incomplete.
const WITHHELD: &str = "?";

impl List {
    /// One entry a line, as [`read_private`](Self::read_private) reads them back.
    pub fn names(&self) -> String {
        let line = |entry: &Entry| entry.domain.as_ref().map_or_else(|_| WITHHELD.into(), Typed::bare);
        self.entries.iter().map(line).collect::<Vec<_>>().join("\n")
    }

    /// Like [`parse_list`], for a list whose names will be passed on. A word that does not look like a domain may be a
    /// password, so it is a top-level domain only with its final dot.
    pub fn read_private(text: &str, column: Option<&str>) -> Result<Self, Error> {
        if let Some(list) = Self::of_names(text).filter(|_| column.is_none()) {
            return Ok(list.with_repeats_marked());
        }
        let mut list = parse_list(text, column)?;
        for entry in &mut list.entries {
            if let Ok(Typed { name, form: Form::Word, .. }) = &entry.domain {
                entry.domain = Err(Error::LoneWord { text: name.to_string() });
            }
            entry.repeats = None;
        }
        Ok(list.with_repeats_marked())
    }

    /// Nothing is guessed here, so each name comes back as it went.
    fn of_names(text: &str) -> Option<Self> {
        let mut list = Self::default();
        for (line, text) in (1..).zip(text.split('\n')) {
            let domain = match text {
                WITHHELD => Err(Error::LoneWord { text: text.into() }),
                _ => Ok(Typed::parse(text).ok().filter(|typed| typed.bare() == text)?),
            };
            list.entries.push(Entry::new(line, domain));
        }
        if list.entries.iter().any(|entry| entry.domain.is_err()) {
            list.notes.push(Note { line: 0, sheet: None, omission: Omission::Withheld });
        }
        Some(list)
    }
}
