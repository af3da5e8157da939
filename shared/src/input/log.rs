//! The lookups that an error names: a certificate authority's message, or the lines of Unbound's log.

use std::collections::BTreeSet;

use super::entries::{Note, Omission};
use super::syntax::data_type;
use super::typed::{Form, parse_name};
use super::{Entry, List, MAX_LIST_ENTRIES, Typed};
use crate::Error;
use crate::dns::{Name, Type};
use crate::plan::is_challenge;

/// What stands around a word in a sentence, a log or JSON.
const PUNCTUATION: &str = "\"'`<>()[]{}:;,“”‘’";
/// A line with one of these is an authority's error.
const SIGNS: [&str; 4] = ["DNS problem:", "found at _acme-challenge", "no valid A", "prevents issuance"];

/// Whether these lines are of a log, or an error. A list or a table may have errors beside its domains.
pub(super) fn recognises(lines: &[&str]) -> bool {
    let levels = ["] info: ", "] notice: ", "] error: ", "] warning: ", "] debug: "];
    let is_logged = |line: &&str| {
        ["SERVFAIL <", "validation failure <"].iter().any(|sign| line.contains(sign))
            || (line.contains("unbound") && levels.iter().any(|level| line.contains(level)))
    };
    let is_error = |line: &&str| SIGNS.iter().any(|sign| line.contains(sign));
    let is_entry = |line: &&str| {
        let first = line.split([' ', '\t', ',', ';']).next().unwrap_or_default();
        !is_error(line) && parse_name(first, &Name::root()).is_ok_and(|name| name.depth() > 1)
    };
    let is_table = lines.len() > 1 && ['\t', ',', ';'].iter().any(|mark| lines.iter().all(|line| line.contains(*mark)));
    lines.iter().any(is_logged) || (lines.iter().any(is_error) && !lines.iter().any(is_entry) && !is_table)
}

/// The first that the text names, with the others as a note. `None` if it names none.
pub(super) fn lookup(text: &str) -> Option<Result<Typed, Error>> {
    let mut all = lookups(text).into_iter().map(|(_, lookup)| lookup);
    let first = all.next()?;
    Some(first.map(|first| {
        let others = all.flatten().filter(|other| !other.name.same_name(&first.name));
        Typed { others: others.map(|other| other.name).collect(), ..first }
    }))
}

/// Each once, with the number of its first line. A message may be wrapped anywhere.
fn lookups(text: &str) -> Vec<(usize, Result<Typed, Error>)> {
    let (mut numbers, mut words) = (Vec::new(), Vec::new());
    for (number, line) in (1..).zip(text.lines()) {
        words.extend(line.split_whitespace().map(|word| word.trim_matches(|c| PUNCTUATION.contains(c))));
        numbers.resize(words.len(), number);
    }
    let (mut all, mut seen) = (Vec::new(), BTreeSet::new());
    for (start, number) in numbers.into_iter().enumerate() {
        let (name, rtype) = match words[start..] {
            ["SERVFAIL" | "failure", name, rtype, "IN", ..] => (name, rtype),
            // An authority names AAAA beside A, and one check has both.
            ["looking", "up", "AAAA", "for", name, ..] | ["AAAA", "records", "found", "for", name, ..]
                if typed(name, "A").is_ok_and(|typed| seen.contains(&typed.bare())) =>
            {
                continue;
            }
            ["looking", "up", rtype, "for", name, ..]
            | ["processing", rtype, "for", name, ..]
            | [rtype, "record", "for", name, ..]
            | [rtype, "records", "found", "for", name, ..]
                if is_type(rtype) && name.contains('.') =>
            {
                (name.strip_prefix("*.").unwrap_or(name), rtype)
            }
            ["found", "at", name, ..] if name.starts_with("_acme-challenge.") => (name, "TXT"),
            _ => continue,
        };
        let typed = typed(name, rtype);
        if seen.insert(typed.as_ref().map_or_else(|_| name.into(), Typed::bare)) {
            all.push((number, typed));
        }
    }
    all
}

/// In "a record for example.com", none is meant.
fn is_type(word: &str) -> bool {
    Type::parse(word).is_some() && !word.contains(char::is_lowercase)
}

/// Clients that randomise give a name many spellings, so it is taken in lower case.
fn typed(name: &str, rtype: &str) -> Result<Typed, Error> {
    let name = parse_name(name, &Name::root())?.to_lowercase();
    // A failure of a question that is for no data, such as ANY, is tested with the name's usual types.
    let rtype = data_type(rtype).ok();
    // A challenge is gone soon after its error, so it is checked with its host.
    Ok(match name.parent().filter(|_| is_challenge(&name) && rtype.is_some()) {
        Some(host) => Typed { rtype, ..Typed::new(host, Form::Challenge) },
        None => Typed { rtype, ..Typed::new(name, Form::Name) },
    })
}

/// The shortest text that [`lookup`] reads as this one.
pub(super) fn line(name: &str, rtype: Type) -> String {
    format!("SERVFAIL <{name} {rtype} IN>")
}

pub(super) fn read(text: &str) -> Result<List, Error> {
    let entries: Vec<_> = lookups(text).into_iter().map(|(line, domain)| Entry::new(line, domain)).collect();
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
