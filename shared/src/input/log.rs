//! The lookups that an error names: a certificate authority's message, or the lines of Unbound's log.

use std::collections::BTreeSet;

use super::name_text::parse_name;
use super::syntax::data_type;
use crate::Error;
use crate::dns::{Name, Type};

/// What stands around a word in a sentence, a log or JSON.
const PUNCTUATION: &str = "\"'`<>()[]{}:;,“”‘’";
/// A line with one of these is an authority's error.
const SIGNS: [&str; 4] = ["DNS problem:", "found at _acme-challenge", "no valid A", "prevents issuance"];

/// A lookup that failed.
pub(super) struct Failure {
    /// In lower case, as clients that randomise give a name many spellings.
    pub name: Name,
    /// `None` for a question that is for no data, such as ANY. The name is then tested with its usual types.
    pub rtype: Option<Type>,
}

impl Failure {
    fn parse(name: &str, rtype: &str) -> Result<Self, Error> {
        Ok(Self { name: parse_name(name, &Name::root())?.to_lowercase(), rtype: data_type(rtype).ok() })
    }

    fn key(&self) -> String {
        self.rtype.map_or_else(|| self.name.to_string(), |rtype| line(&self.name.to_string(), rtype))
    }
}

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

/// Each once, with the number of its first line. A message may be wrapped anywhere.
pub(super) fn failures(text: &str) -> Vec<(usize, Result<Failure, Error>)> {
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
                if Failure::parse(name, "A").is_ok_and(|failure| seen.contains(&failure.key())) =>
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
        let failure = Failure::parse(name, rtype);
        if seen.insert(failure.as_ref().map_or_else(|_| name.into(), Failure::key)) {
            all.push((number, failure));
        }
    }
    all
}

/// In "a record for example.com", none is meant.
fn is_type(word: &str) -> bool {
    Type::parse(word).is_some() && !word.contains(char::is_lowercase)
}

/// The shortest text that [`failures`] reads as this one.
pub(super) fn line(name: &str, rtype: Type) -> String {
    format!("SERVFAIL <{name} {rtype} IN>")
}
