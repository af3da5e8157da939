//! Text files as editors and spreadsheets save them.

use yore::code_pages::CP1252;

use super::Binary;
use crate::Error;

const CONTROL_SEQUENCE: &str = "\x1b[";

/// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. Every line ends in `\n`.
pub fn decode(bytes: &[u8]) -> String {
    tidy(match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => wide(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=255, ..] => wide(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        // Files get joined, so each line has its own say.
        _ => bytes.split_inclusive(|octet| *octet == b'\n').map(narrow).collect(),
    })
}

/// Like [`decode`], but says what a file is that is not text, and does not copy one that is plain UTF-8.
pub fn decode_file(bytes: Vec<u8>) -> Result<String, Error> {
    if let Some(kind) = Binary::of(&bytes) {
        return Err(Error::NotText { kind });
    }
    let text = if bytes.iter().take(2).any(|octet| *octet == 0) {
        // Domains are mostly ASCII, which has a zero for each letter in UTF-16 and UTF-32.
        if 8 * bytes.iter().filter(|octet| **octet == 0).count() < bytes.len() {
            return Err(Error::NotText { kind: Binary::Unknown });
        }
        decode(&bytes)
    } else {
        String::from_utf8(bytes).map_or_else(|error| decode(error.as_bytes()), tidy)
    };
    require_text(text.as_bytes()).map(|()| text)
}

fn tidy(mut text: String) -> String {
    text.truncate(text.trim_end_matches(['\x1a', '\0']).len());
    for (odd, plain) in [("\u{feff}", ""), ("\r\r\n", "\n"), ("\r\n", "\n"), ("\r", "\n")] {
        if text.contains(odd) {
            text = text.replace(odd, plain);
        }
    }
    if text.contains(CONTROL_SEQUENCE) { without_colours(&text) } else { text }
}

/// As `grep --color` and `bat` leave them in a file. Any other control sequence stays, to be complained of.
fn without_colours(text: &str) -> String {
    let mut pieces = text.split(CONTROL_SEQUENCE);
    let mut plain = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        match piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix(['m', 'K']) {
            Some(rest) => plain += rest,
            None => plain.extend([CONTROL_SEQUENCE, piece]),
        }
    }
    plain
}

fn narrow(line: &[u8]) -> std::borrow::Cow<'_, str> {
    std::str::from_utf8(line).map_or_else(|_| CP1252.decode(line), Into::into)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().copied().map(unit);
    char::decode_utf16(units).map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn wide(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    bytes
        .as_chunks()
        .0
        .iter()
        .map(|octets| char::from_u32(unit(*octets)).unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

pub(super) fn require_text(text: &[u8]) -> Result<(), Error> {
    Binary::of_decoded(text).map_or(Ok(()), |kind| Err(Error::NotText { kind }))
}
