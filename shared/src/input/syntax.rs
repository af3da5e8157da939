//! What a line or a word is, where several kinds of file have the same: comments, directives, types and pairs.

use crate::Error;
use crate::dns::Type;

/// Only `;` is standard, but the others are written by hand and by some hosts.
pub(super) fn is_comment(line: &str) -> bool {
    [";", "#", "//", "```"].iter().any(|mark| line.trim_start_matches(is_blank).starts_with(mark))
}

pub(super) fn is_blank(c: char) -> bool {
    c != '\n' && (c.is_whitespace() || c == '\u{200b}')
}

/// Whether the line is one that only a master file has.
pub(super) fn is_directive(line: &str) -> bool {
    ["$ORIGIN", "$TTL", "$INCLUDE", "$GENERATE"].iter().any(|directive| line.starts_with(directive))
}

/// Whether the word is a type of record, in the capitals that tell it from a host's name.
pub(super) fn is_type(word: &str) -> bool {
    !word.contains(|c: char| c.is_ascii_lowercase())
        && word.starts_with(|c: char| c.is_ascii_uppercase())
        && data_type(word).is_ok()
}

pub(super) fn data_type(word: &str) -> Result<Type, Error> {
    Type::parse(word).filter(|rtype| rtype.is_data()).ok_or_else(|| Error::UnknownType { text: word.into() })
}

/// The key and the value of `key: value`, `key:` or `- key: value`.
pub(super) fn pair(line: &str) -> Option<(&str, &str)> {
    let line = line.trim().trim_start_matches("- ").trim_start();
    let (key, value) = line.split_once(':')?;
    let is_pair = (value.is_empty() || value.starts_with([' ', '\t'])) && !key.contains([',', ';', '\t']);
    is_pair.then(|| (key, value.trim()))
}
