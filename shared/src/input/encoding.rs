//! Text files as editors and spreadsheets save them.

use super::Binary;
use super::heading::Heading;
use crate::Error;

const CONTROL_SEQUENCE: &str = "\x1b[";
/// What spreadsheets save in, by the names of the Encoding Standard. The first is taken unless the text shows another.
const CODE_PAGES: [&str; 7] = ["windows-1252", "shift_jis", "gbk", "big5", "euc-kr", "windows-1251", "windows-1250"];
/// A header is in this many of the first lines that are not UTF-8, or is plain ASCII.
const SAMPLE_LINES: usize = 5;

/// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else a code page. Every line ends in `\n`.
pub fn decode(bytes: &[u8]) -> String {
    tidy(match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => wide(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=255, ..] => wide(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => narrow(bytes),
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

/// Files get joined, so each line that is UTF-8 is read as that.
fn narrow(bytes: &[u8]) -> String {
    let lines = || bytes.split_inclusive(|octet| *octet == b'\n');
    let others = lines().filter(|line| str::from_utf8(line).is_err()).take(SAMPLE_LINES);
    let sample: Vec<u8> = others.flat_map(|line| line.iter().take(1000)).copied().collect();
    let merit = |code_page: &&str| legibility(&from_code_page(code_page, &sample), code_page);
    let code_page = CODE_PAGES.into_iter().rev().max_by_key(merit).unwrap_or(CODE_PAGES[0]);
    lines().map(|line| str::from_utf8(line).map_or_else(|_| from_code_page(code_page, line), String::from)).collect()
}

/// How many headings it has that are known. Kana show Japanese, whatever they say.
fn legibility(text: &str, code_page: &str) -> (usize, bool) {
    let cells = text.split([',', ';', '\t', '|', '\r', '\n']).filter(|cell| !cell.contains(['.', '\u{fffd}']));
    let is_known = |cell: &&str| {
        let ascii: String = cell.chars().map(|c| if c.is_ascii() { c } else { 'x' }).collect();
        Heading::of(cell) != Heading::Unknown && Heading::of(&ascii) == Heading::Unknown
    };
    let has_kana =
        code_page == "shift_jis" && text.contains(|c| ('ぁ'..='ヶ').contains(&c)) && !text.contains('\u{fffd}');
    (cells.filter(is_known).count(), has_kana)
}

#[cfg(not(all(feature = "browser-idna", target_arch = "wasm32")))]
fn from_code_page(name: &str, bytes: &[u8]) -> String {
    let encoding = encoding_rs::Encoding::for_label(name.as_bytes()).unwrap_or(encoding_rs::WINDOWS_1252);
    encoding.decode_without_bom_handling(bytes).0.into()
}

/// The browser has the tables.
#[cfg(all(feature = "browser-idna", target_arch = "wasm32"))]
fn from_code_page(name: &str, bytes: &[u8]) -> String {
    let text = web_sys::TextDecoder::new_with_label(name).and_then(|decoder| decoder.decode_with_u8_array(bytes));
    text.unwrap_or_else(|_| String::from_utf8_lossy(bytes).into())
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
