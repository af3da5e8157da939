//! A log as a list, with an entry for each lookup that failed.

use crate::Error;
use crate::input::entries::{Note, Omission};
use crate::input::log::failures;
use crate::input::{Entry, List, MAX_LIST_ENTRIES, Typed};

pub(super) fn read(text: &str) -> Result<List, Error> {
    let failures = failures(text).into_iter();
    let entries = Vec::from_iter(failures.map(|(line, failure)| Entry::new(line, failure.map(Typed::of_failure))));
    let used = entries.chunk_by(|one, next| one.line == next.line).count();
    let skipped = text.lines().filter(|line| !line.trim().is_empty()).count() - used;
    let mut list = List { entries, ..List::default() };
    list.notes.extend((skipped > 0).then_some(Note { line: 0, sheet: None, omission: Omission::LogLines(skipped) }));
    match list.entries.len() {
        0 => Err(Error::NoFailedLookups),
        1..=MAX_LIST_ENTRIES => Ok(list),
        _ => Err(Error::TooManyEntries { limit: MAX_LIST_ENTRIES }),
    }
}
