//! The layout of record data. One table serves decompression, canonical form and display.

use std::fmt::Write;

use data_encoding::{BASE32_DNSSEC, BASE64, HEXUPPER};
use hickory_proto::serialize::binary::BinDecoder;

use super::{Name, Type};

#[derive(Clone, Copy, PartialEq)]
enum Field {
    /// An integer of so many octets.
    Number(usize),
    Mnemonic,
    Host,
    /// The rest of these begin with a length octet.
    Text,
    Tag,
    Salt,
    Hash,
    /// The rest of these run to the end of the data.
    Texts,
    Value,
    Base64,
    Hex,
    Bitmap,
}

fn layout(rtype: Type) -> &'static [Field] {
    use Field::*;
    const U8: Field = Number(1);
    const U16: Field = Number(2);
    const U32: Field = Number(4);
    match rtype {
        Type::NS | Type::CNAME | Type::PTR | Type::DNAME | Type::MD | Type::MF | Type::MB | Type::MG | Type::MR => {
            &[Host]
        }
        Type::SOA => &[Host, Host, U32, U32, U32, U32, U32],
        Type::MINFO | Type::RP => &[Host, Host],
        Type::MX | Type::AFSDB | Type::RT | Type::KX | Type::LP => &[U16, Host],
        Type::PX => &[U16, Host, Host],
        Type::SRV => &[U16, U16, U16, Host],
        Type::NAPTR => &[U16, U16, Text, Text, Text, Host],
        Type::SVCB | Type::HTTPS => &[U16, Host, Hex],
        Type::TXT | Type::SPF | Type::HINFO => &[Texts],
        Type::CAA => &[U8, Tag, Value],
        Type::DS | Type::CDS => &[U16, U8, U8, Hex],
        Type::TLSA => &[U8, U8, U8, Hex],
        Type::DNSKEY | Type::CDNSKEY => &[U16, U8, U8, Base64],
        Type::RRSIG | Type::SIG => &[Mnemonic, U8, U8, U32, U32, U32, U16, Host, Base64],
        Type::NSEC => &[Host, Bitmap],
        Type::NSEC3 => &[U8, U8, U16, Salt, Hash, Bitmap],
        _ => &[],
    }
}

enum Part<'a> {
    Host(Name),
    Octets(Field, &'a [u8]),
}

/// Reads the fields of `len` octets of data. `None` if the type has no layout or the data does not fit it.
fn read<'a>(rtype: Type, decoder: &mut BinDecoder<'a>, len: usize) -> Option<Vec<Part<'a>>> {
    let end = decoder.index() + len;
    let mut parts = Vec::new();
    for &field in layout(rtype) {
        let size = match field {
            Field::Host => {
                parts.push(Part::Host(Name::read(decoder)?));
                continue;
            }
            Field::Number(size) => size,
            Field::Mnemonic => 2,
            Field::Text | Field::Tag | Field::Salt | Field::Hash => 1 + usize::from(decoder.peek()?.unverified()),
            _ => end.checked_sub(decoder.index())?,
        };
        parts.push(Part::Octets(field, decoder.read_slice(size).ok()?.unverified()));
    }
    (decoder.index() == end && !parts.is_empty()).then_some(parts)
}

fn split(rtype: Type, data: &[u8]) -> Option<Vec<Part<'_>>> {
    read(rtype, &mut BinDecoder::new(data), data.len())
}

fn join(parts: &[Part<'_>], lowercase: bool) -> Vec<u8> {
    let mut data = Vec::new();
    for part in parts {
        match part {
            Part::Host(name) if lowercase => data.extend(name.wire().iter().map(u8::to_ascii_lowercase)),
            Part::Host(name) => data.extend(name.wire()),
            Part::Octets(_, octets) => data.extend(*octets),
        }
    }
    data
}

/// Takes `len` octets of data from a message, and expands the names in them.
pub(super) fn decompress(rtype: Type, decoder: &mut BinDecoder<'_>, len: usize) -> Option<Vec<u8>> {
    if layout(rtype).contains(&Field::Host) {
        read(rtype, decoder, len).map(|parts| join(&parts, false))
    } else {
        Some(decoder.read_slice(len).ok()?.unverified().to_vec())
    }
}

pub(super) fn first_name(rtype: Type, data: &[u8]) -> Option<Name> {
    split(rtype, data)?.into_iter().find_map(|part| match part {
        Part::Host(name) => Some(name),
        Part::Octets(..) => None,
    })
}

/// The data with its names in lower case.
pub(crate) fn folded(rtype: Type, data: &[u8]) -> Vec<u8> {
    split(rtype, data).map_or_else(|| data.to_vec(), |parts| join(&parts, true))
}

/// The form that DNSSEC signs: NSEC (RFC 6840, section 5.1) and types newer than RFC 3597 keep their case.
pub(crate) fn canonical(rtype: Type, data: &[u8]) -> Vec<u8> {
    if matches!(rtype, Type::NSEC | Type::SVCB | Type::HTTPS | Type::LP) { data.to_vec() } else { folded(rtype, data) }
}

/// The types that an NSEC or NSEC3 record lists.
pub(super) fn listed_types(rtype: Type, data: &[u8]) -> impl Iterator<Item = Type> {
    let bitmap = match split(rtype, data).as_deref() {
        Some([.., Part::Octets(Field::Bitmap, bitmap)]) => *bitmap,
        _ => &[],
    };
    bitmap_types(bitmap)
}

/// The types in an NSEC or NSEC3 bitmap (RFC 4034, section 4.1.2).
pub(crate) fn bitmap_types(mut bitmap: &[u8]) -> impl Iterator<Item = Type> {
    std::iter::from_fn(move || {
        let [window, len, rest @ ..] = bitmap else { return None };
        let (bits, rest) = rest.split_at_checked(usize::from(*len))?;
        let first = u16::from(*window) << 8;
        bitmap = rest;
        let set = move |bit: &u16| bits.get(usize::from(bit / 8)).is_some_and(|octet| octet & (0x80 >> (bit % 8)) != 0);
        Some((0..256).filter(set).map(move |bit| Type(first | bit)))
    })
    .flatten()
}

/// Printable ASCII only. Data with no known layout takes the generic form of RFC 3597.
pub(super) fn text(rtype: Type, data: &[u8]) -> String {
    let Some(parts) = split(rtype, data) else {
        return format!("\\# {} {}", data.len(), HEXUPPER.encode(data));
    };
    let words: Vec<_> = parts.iter().map(part_text).filter(|word| !word.is_empty()).collect();
    words.join(" ")
}

fn part_text(part: &Part<'_>) -> String {
    let (field, octets) = match part {
        Part::Host(name) => return name.absolute(),
        Part::Octets(field, octets) => (*field, *octets),
    };
    let number = || octets.iter().fold(0u32, |value, octet| value << 8 | u32::from(*octet));
    let counted = octets.get(1..).unwrap_or_default();
    match field {
        Field::Number(_) => number().to_string(),
        Field::Mnemonic => Type(number() as u16).to_string(),
        Field::Text => quoted(counted),
        Field::Tag => counted.escape_ascii().to_string(),
        Field::Salt if counted.is_empty() => "-".into(),
        Field::Salt => HEXUPPER.encode(counted),
        Field::Hash => BASE32_DNSSEC.encode(counted),
        Field::Value => quoted(octets),
        Field::Base64 => BASE64.encode(octets),
        Field::Bitmap => bitmap_types(octets).map(|rtype| rtype.to_string()).collect::<Vec<_>>().join(" "),
        Field::Hex | Field::Host => HEXUPPER.encode(octets),
        Field::Texts => character_strings(octets).into_iter().map(quoted).collect::<Vec<_>>().join(" "),
    }
}

/// The strings of TXT data, each of which begins with its length.
pub(crate) fn character_strings(mut data: &[u8]) -> Vec<&[u8]> {
    let mut strings = Vec::new();
    while let [len, rest @ ..] = data {
        let (string, rest) = rest.split_at(rest.len().min(usize::from(*len)));
        strings.push(string);
        data = rest;
    }
    strings
}

fn quoted(octets: &[u8]) -> String {
    let mut text = String::from('"');
    for &octet in octets {
        let _ = match octet {
            b'"' | b'\\' => write!(text, "\\{}", char::from(octet)),
            b' '..=b'~' => text.write_char(char::from(octet)),
            _ => write!(text, "\\{octet:03}"),
        };
    }
    text + "\""
}
