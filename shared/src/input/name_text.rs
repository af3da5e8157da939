//! The text of one name, as every reader meets it.

use super::international::to_ascii;
use crate::Error;
use crate::dns::Name;

/// Drops what a clipboard adds around a name, and turns full-width ASCII and Unicode dots into their plain forms.
pub(super) fn clean(input: &str) -> String {
    let invisible = |c: char| matches!(c, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}');
    let plain = |c: char| match c {
        '。' | '｡' => '.',
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        _ => c,
    };
    let text: String = input.chars().filter(|c| !invisible(*c)).map(plain).collect();
    // The joiners have a meaning inside some scripts' labels, so they go only from the edges.
    let padding = |c: char| c.is_whitespace() || "\u{200c}\u{200d}\"'<>“”‘’«»`,;".contains(c);
    let text = text.trim_start_matches(padding);
    let kept = text.trim_end_matches(padding);
    let escapes = kept.bytes().rev().take_while(|octet| *octet == b'\\').count();
    kept.chars().chain(text[kept.len()..].chars().take(escapes % 2)).collect()
}

/// A name with RFC 4343 escapes or international labels. With no final dot it continues with `origin`.
pub(super) fn parse_name(text: &str, origin: &Name) -> Result<Name, Error> {
    if text.is_empty() {
        return Err(Error::NoInput);
    }
    let refuse_characters = |name: &str| {
        bad_character(name).map_or(Ok(()), |character| Err(Error::BadCharacter { text: text.into(), character }))
    };
    refuse_characters(text)?;
    let labels = text.split('.').map(|label| if label.is_ascii() { Some(label.into()) } else { to_ascii(label) });
    let labels: Option<Vec<_>> = labels.collect();
    let ascii = labels.ok_or_else(|| Error::BadInternationalName { text: text.into() })?.join(".");
    // Some characters convert to ASCII that no name has, as a no-break space does.
    refuse_characters(&ascii)?;
    Name::parse_relative(&ascii, origin).map_err(|cause| Error::BadName { text: text.into(), cause })
}

/// The first ASCII character that needs an escape and has none.
fn bad_character(name: &str) -> Option<char> {
    let mut escaped = false;
    name.chars().find(|&character| {
        let is_plain = !character.is_ascii() || character.is_ascii_alphanumeric() || "-_./*+=\\".contains(character);
        let is_bad = !(escaped || is_plain);
        escaped = !escaped && character == '\\';
        is_bad
    })
}

/// Whether it looks like a domain, and not like a word, a price, a date or this machine's own name.
pub(super) fn has_top_level(name: &Name) -> bool {
    let last = name.labels().last().unwrap_or_default();
    let is_local =
        name.labels().next().is_some_and(|first| first.starts_with(b"localhost")) && last.starts_with(b"localdomain");
    name.depth() > 1 && last.len() > 1 && last[0].is_ascii_alphabetic() && !is_local
}
