//! What people type, paste and save.

mod configurations;
mod failures;
mod json_lists;
mod lists;
mod names;
mod private_networks;
mod properties;
mod record_tables;
mod refusals;
mod typed;
mod words;
mod workbooks;
mod zone_files;

/// One text, as editors and spreadsheets would save it.
fn saved_forms(text: &str) -> Vec<Vec<u8>> {
    let crlf = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{crlf}");
    let windows_1252 = crlf.chars().map(|letter| if letter == '€' { 0x80 } else { u8::try_from(letter).unwrap() });
    vec![
        text.into(),
        text.trim_end().into(),
        text.replace('\n', "\r").into(),
        crlf.clone().into(),
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        crlf.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows_1252.collect(),
    ]
}
