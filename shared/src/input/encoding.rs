//! Text files as editors and spreadsheets save them.

/// Windows-1252's 0x80 to 0x9F. Its other octets are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. Every line ends in `\n`.
pub fn decode(bytes: &[u8]) -> String {
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] => wide(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] => wide(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        // Files get joined, so each line has its own say.
        _ => bytes.split_inclusive(|octet| *octet == b'\n').map(narrow).collect(),
    };
    text.trim_end_matches('\x1a')
        .replace('\u{feff}', "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}

fn narrow(line: &[u8]) -> std::borrow::Cow<'_, str> {
    let letter = |octet: &u8| {
        usize::from(*octet).checked_sub(0x80).and_then(|at| WINDOWS_1252.chars().nth(at)).unwrap_or(char::from(*octet))
    };
    std::str::from_utf8(line).map_or_else(|_| line.iter().map(letter).collect(), Into::into)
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
