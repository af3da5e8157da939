//! The fields of one record, as the standard and the hosts write them.

use std::borrow::Cow;
use std::net::IpAddr;

use crate::Error;
use crate::dns::{Name, Type};
use crate::input::syntax::{data_type, is_comment};

/// What follows the owner.
pub(super) struct Record<'a> {
    pub rtype: Type,
    /// Empty where the host makes the answer up, as for an alias.
    pub data: &'a [&'a str],
}

impl<'a> Record<'a> {
    /// Passes over the TTL and the class, which come in either order, and the age that Windows DNS adds.
    pub(super) fn parse(fields: &'a [&'a str]) -> Result<Self, Error> {
        let is = |word: &str, options: &[&str]| options.iter().any(|option| option.eq_ignore_ascii_case(word));
        let is_ttl = |word: &str| {
            word.starts_with(|c: char| c.is_ascii_digit())
                && word.bytes().all(|octet| b"0123456789smhdw".contains(&(octet | 0x20)))
        };
        let is_age = |word: &str| word.starts_with('[') && word.ends_with(']');
        let is_skipped = |word: &&&str| is_ttl(word) || is_age(word) || is(word, &["IN", "CLASS1"]);
        let (word, data) = match &fields[fields.iter().take(3).take_while(is_skipped).count()..] {
            [host, alias, rtype, _, ..] if is(host, &["AWS", "AZURE"]) && is(alias, &["ALIAS"]) => (*rtype, &[][..]),
            // A host's own alias types are served as addresses.
            [alias, _, ..] if is(alias, &["ALIAS", "ANAME"]) => ("A", &[][..]),
            [class, tsig, ..] if is(class, &["ANY"]) && is(tsig, &["TSIG"]) => (*tsig, &[][..]),
            [word] if Type::parse(word).is_some() => return Err(Error::IncompleteRecord),
            [word, data @ ..] => (*word, data),
            [] => return Err(Error::IncompleteRecord),
        };
        Ok(Self { rtype: data_type(word)?, data })
    }

    /// The word at which another record begins inside this one, as when lines were joined or a parenthesis is open.
    pub(super) fn swallowed(&self) -> Option<&'a str> {
        let fields = match self.rtype {
            Type::A | Type::AAAA | Type::CNAME | Type::DNAME | Type::NS | Type::PTR => 1,
            Type::MX => 2,
            Type::SRV => 4,
            Type::SOA => 7,
            _ => return None,
        };
        let (first, rest) = self.data.get(fields..)?.split_first()?;
        (!is_comment(first) && Record::parse(rest).is_ok()).then_some(*first)
    }

    /// The same for two ways to write one record.
    pub(super) fn identity(&self, origin: &Name) -> Vec<u8> {
        let Some((last, others)) = self.data.split_last() else { return Vec::new() };
        let normal = match self.rtype {
            Type::A | Type::AAAA => last.parse::<IpAddr>().ok().map(|address| address.to_string()),
            Type::NS | Type::MX | Type::CNAME | Type::PTR | Type::SRV => {
                name(last, origin).ok().map(|name| name.to_lowercase().to_string())
            }
            _ => None,
        };
        let words = others.iter().copied().chain([normal.as_deref().unwrap_or(last)]);
        words.map(string).collect::<Vec<_>>().join(&b' ')
    }

    /// The strings of a TXT record, joined, if they have a capital.
    pub(super) fn capitals(&self) -> Option<String> {
        let octets: Vec<u8> = match self.data {
            _ if self.rtype != Type::TXT => return None,
            ["\\#", _, hex @ ..] => generic_strings(&hex.concat())?,
            strings => strings.iter().flat_map(|word| string(word)).collect(),
        };
        octets.iter().any(u8::is_ascii_uppercase).then(|| String::from_utf8_lossy(&octets).into())
    }
}

pub(super) fn name(word: &str, origin: &Name) -> Result<Name, Error> {
    if let Some(character) = word.chars().find(|c| c.is_ascii_control() && *c != '\t') {
        return Err(Error::BadCharacter { text: word.into(), character });
    }
    // GoDaddy writes the origin out, as in `_sip._tls.@`.
    let relative = word.strip_suffix(".@").filter(|rest| !rest.is_empty() && !rest.ends_with(['\\', '.']));
    match relative.unwrap_or(word).trim_matches('"') {
        "@" => Ok(origin.clone()),
        text => Name::parse_relative(text, origin).map_err(|cause| Error::BadName { text: word.into(), cause }),
    }
}

/// Route 53 and Windows DNS write `\DDD` in octal, where the standard has decimal.
pub(super) fn octal_to_decimal(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let (mut converted, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        let digits = after.get(..3).filter(|digits| !digits.starts_with('+'));
        let (escape, len) = match digits.and_then(|digits| u8::from_str_radix(digits, 8).ok()) {
            Some(octet) => (format!("{octet:03}"), 3),
            None => after.chars().next().map_or((String::new(), 0), |c| (c.into(), c.len_utf8())),
        };
        converted.extend([before, "\\", &escape]);
        rest = &after[len..];
    }
    (converted + rest).into()
}

/// A character string without its quotation marks and escapes (RFC 1035, section 5.1).
fn string(word: &str) -> Vec<u8> {
    let (mut octets, mut rest) = (Vec::new(), word.as_bytes());
    while let [first, tail @ ..] = rest {
        let digits = tail.get(..3).filter(|digits| *first == b'\\' && digits.iter().all(u8::is_ascii_digit));
        let decimal = digits.and_then(|digits| str::from_utf8(digits).ok()?.parse::<u8>().ok());
        let (octet, len) = match (first, tail) {
            _ if decimal.is_some() => (decimal, 4),
            (b'\\', [escaped, ..]) => (Some(*escaped), 2),
            (b'"', _) => (None, 1),
            _ => (Some(*first), 1),
        };
        octets.extend(octet);
        rest = &rest[len..];
    }
    octets
}

/// The same from data in hexadecimal (RFC 3597, section 5), where each string follows its length.
fn generic_strings(hex: &str) -> Option<Vec<u8>> {
    let octet = |at| u8::from_str_radix(hex.get(at..at + 2)?, 16).ok();
    let data: Vec<u8> = (0..hex.len()).step_by(2).map(octet).collect::<Option<_>>()?;
    let (mut joined, mut rest) = (Vec::new(), &data[..]);
    while let [len, tail @ ..] = rest {
        let (string, tail) = tail.split_at_checked(usize::from(*len))?;
        joined.extend(string);
        rest = tail;
    }
    Some(joined)
}
