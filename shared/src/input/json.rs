//! JSON, taken apart one level at a time, so that each value still knows its place in the text.

use std::fmt;

use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::syntax::is_comment;

pub(super) enum Shape<'a> {
    Array(Vec<&'a RawValue>),
    /// In the text's order, with any key that is repeated.
    Object(Vec<(String, &'a RawValue)>),
    /// A string's content, a number or a truth value as it is written, or nothing for `null`.
    Scalar(String),
}

impl<'a> Shape<'a> {
    pub(super) fn of(value: &'a RawValue) -> serde_json::Result<Self> {
        let text = value.get();
        Ok(match text.bytes().next() {
            Some(b'[') => Self::Array(serde_json::from_str(text)?),
            Some(b'{') => Self::Object(serde_json::Deserializer::from_str(text).deserialize_map(Members)?),
            Some(b'"') => Self::Scalar(serde_json::from_str(text)?),
            Some(b'n') => Self::Scalar(String::new()),
            _ => Self::Scalar(text.into()),
        })
    }
}

struct Members;

impl<'a> Visitor<'a> for Members {
    type Value = Vec<(String, &'a RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}

/// Whether it sets out as JSON does. It may still be malformed.
pub(super) fn is_json(text: &str) -> bool {
    let text = without_frame(text);
    let mut start = text.chars().filter(|c| !c.is_whitespace());
    match (start.next(), start.next()) {
        (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | '"' | ']')) => true,
        // TOML has `[[zones]]`.
        (Some('['), Some('[')) => !start.next().is_some_and(char::is_alphabetic),
        (Some('{'), _) => text.contains(':'),
        _ => false,
    }
}

/// The one value of a file, or each of those that follow one another, as in JSON Lines.
pub(super) fn documents(text: &str) -> impl Iterator<Item = serde_json::Result<&RawValue>> {
    serde_json::Deserializer::from_str(without_frame(text)).into_iter()
}

/// Without the comments above it, and the code fence that it was copied in.
fn without_frame(text: &str) -> &str {
    let above = text.split_inclusive('\n').take_while(|line| line.trim().is_empty() || is_comment(line));
    text[above.map(str::len).sum()..].trim_end().trim_end_matches('`')
}

/// Gives the line of each of a text's values, asked in the text's order.
pub(super) struct Lines<'a> {
    text: &'a str,
    counted: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, counted: 0, line: 1 }
    }

    pub(super) fn of(&mut self, value: &RawValue) -> usize {
        let offset = value.get().as_ptr().addr() - self.text.as_ptr().addr();
        self.line += self.text.get(self.counted..offset).unwrap_or_default().matches('\n').count();
        self.counted = self.counted.max(offset);
        self.line
    }
}
