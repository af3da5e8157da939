//! Gives the same bytes to every parser that is ours.
#![cfg_attr(feature = "libfuzzer", no_main)]

use std::io::{Cursor, Write};

use dnscase_shared::Language;
use dnscase_shared::dns::{Name, Query, Reply};
use dnscase_shared::input::{
    Included, Typed, ZoneFile, ZoneLimits, decode, decode_file, parse_extra_name, parse_hints, parse_list,
    parse_server, parse_workbook,
};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

#[cfg(feature = "libfuzzer")]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| parse(bytes));

#[cfg(not(feature = "libfuzzer"))]
fn main() -> std::io::Result<()> {
    std::env::args_os().skip(1).try_for_each(|file| std::fs::read(file).map(|bytes| parse(&bytes)))
}

fn parse(bytes: &[u8]) {
    if let Some(reply) = Reply::parse(bytes) {
        for record in reply.answer.iter().chain(&reply.authority).chain(&reply.additional) {
            assert!(record.to_string().bytes().all(|octet| (b' '..=b'~').contains(&octet)));
        }
    }
    if let Some(query) = Query::parse(bytes) {
        assert!(
            Query::parse(&query.to_wire()).is_some_and(|again| again.question.name.same_spelling(&query.question.name))
        );
    }
    let text = decode(bytes);
    if let Ok(Typed { name, .. }) = Typed::parse(&text) {
        assert!(name.to_string().parse::<Name>().is_ok_and(|again| again.same_spelling(&name)));
    }
    let (root, language) = (Name::root(), Language::default());
    let mut notes = Vec::new();
    // Small limits keep each run short. An included file is the text that follows its name.
    let mut limits = ZoneLimits::PAGE;
    (limits.bytes, limits.records) = (1 << 16, 500);
    let mut open = |path: &str, _: Option<&str>| {
        Ok(Included { path: path.into(), text: text.split_once(path).unwrap_or_default().1.into() })
    };
    let zone_file = ZoneFile::read(&text, &"example".parse().unwrap(), limits, Some(&mut open));
    let errors = [
        zone_file.map(|file| notes.extend(file.notes(language))).err(),
        parse_list(&text, None).map(|list| notes.extend(list.notes(language))).err(),
        parse_list(&text, Some("2")).err(),
        parse_workbook(bytes, None).err(),
        parse_workbook(&open_document(bytes), None).err(),
        parse_workbook(&excel_workbook(bytes), None).err(),
        decode_file(bytes.into()).err(),
        parse_hints(&text).err(),
        parse_server(&text).err(),
        parse_extra_name(&text, &root).err(),
    ];
    notes.extend(errors.iter().flatten().map(ToString::to_string));
    assert!(notes.iter().all(|note| !note.contains('\n')));
}

fn open_document(content: &[u8]) -> Vec<u8> {
    archive(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", b""),
        ("content.xml", content),
    ])
}

fn excel_workbook(sheet: &[u8]) -> Vec<u8> {
    let relationship = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(r#"<Relationships><Relationship Id="1" Type="{kind}" Target="{target}"/></Relationships>"#)
    };
    archive(&[
        ("_rels/.rels", relationship("officeDocument", "xl/workbook.xml").as_bytes()),
        ("xl/_rels/workbook.xml.rels", relationship("worksheet", "worksheets/sheet1.xml").as_bytes()),
        ("xl/workbook.xml", br#"<workbook><sheets><sheet name="One" r:id="1"/></sheets></workbook>"#),
        ("xl/worksheets/sheet1.xml", sheet),
    ])
}

/// A sound archive around the parts, since no mutation would get past an archive's checksums.
fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive.start_file(*name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}
