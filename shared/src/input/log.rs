//! Unbound's log. With `log-servfail`, it has a line with `SERVFAIL <NAME. TYPE IN>` for each lookup that failed.

use std::collections::BTreeSet;

use super::entries::{Note, Omission};
use super::syntax::data_type;
use super::typed::{Form, parse_name};
use super::{Entry, List, MAX_LIST_ENTRIES, Typed};
use crate::Error;
use crate::dns::{Name, Type};

const OPENING: &str = "SERVFAIL <";
const CLOSING: &str = " IN>";

/// Whether it is a line of the log, whatever it says.
pub(super) fn is_line(line: &str) -> bool {
    let levels = ["] info: ", "] notice: ", "] error: ", "] warning: ", "] debug: "];
    line.contains(OPENING) || (line.contains("unbound") && levels.iter().any(|level| line.contains(level)))
}

/// `None` if the text names no lookup.
pub(super) fn lookup(text: &str) -> Option<Result<Typed, Error>> {
    let (name, rtype) = text.split_once(OPENING)?.1.split_once(CLOSING)?.0.rsplit_once(' ')?;
    // A failure of a question that is for no data, such as ANY, is tested with the name's usual types.
    Some(parse_name(name, &Name::root()).map(|name| Typed { name, form: Form::Name, rtype: data_type(rtype).ok() }))
}

/// The shortest text that [`lookup`] reads as this one.
pub(super) fn line(name: &str, rtype: Type) -> String {
    format!("{OPENING}{name} {rtype}{CLOSING}")
}

/// Each lookup once, at its first line. Clients that randomise give it many spellings, so it is taken in lower case.
pub(super) fn read(text: &str) -> Result<List, Error> {
    let (mut list, mut seen, mut skipped) = (List::default(), BTreeSet::new(), 0);
    for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()) {
        match lookup(line).map(|domain| domain.map(|typed| Typed { name: typed.name.to_lowercase(), ..typed })) {
            Some(Ok(typed)) if !seen.insert(typed.bare()) => skipped += 1,
            Some(domain) => list.entries.push(Entry::new(number, domain)),
            None => skipped += 1,
        }
    }
    list.notes.extend((skipped > 0).then_some(Note { line: 0, sheet: None, omission: Omission::LogLines(skipped) }));
    match list.entries.len() {
        0 => Err(Error::NoFailedLookups),
        1..=MAX_LIST_ENTRIES => Ok(list),
        _ => Err(Error::TooManyEntries { limit: MAX_LIST_ENTRIES }),
    }
}
