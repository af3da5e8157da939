//! Master files (RFC 1035, section 5), read for their owners and types, in the spelling stored.

use std::net::{IpAddr, SocketAddr};

use sha1::{Digest, Sha1};

use crate::Error;
use crate::collections::{Map, Set};
use crate::discovery::DNS_PORT;
use crate::dns::{Name, Type};
use crate::subject::ExtraName;

pub const MAX_ZONE_FILE_BYTES: usize = 128 << 20;

/// Every owner and type of a zone file, once for each spelling, in the file's order. `origin` holds until the file sets its own.
pub fn parse_zone_file(text: &str, origin: &Name) -> Result<Vec<ExtraName>, Error> {
    if text.len() > MAX_ZONE_FILE_BYTES {
        return Err(Error::FileTooLarge { limit: MAX_ZONE_FILE_BYTES });
    }
    // Each name with the number of its RRset, and each RRset's size.
    let (mut names, mut sizes) = (Vec::new(), Vec::new());
    let (mut rrsets, mut spellings, mut records) = (Map::default(), Set::default(), Set::default());
    // Digests keep the tables small and flat, whatever the file holds.
    let digest = |parts: &[&[u8]]| parts.iter().fold(Sha1::new(), Sha1::chain_update).finalize().0;
    read(text, origin.to_lowercase(), &mut |owner, rtype, data, origin| {
        // The signer makes these, and they are tested with the records they cover.
        if matches!(rtype, Type::RRSIG | Type::NSEC | Type::NSEC3) {
            return;
        }
        let key = digest(&[owner.to_lowercase().wire(), &rtype.0.to_be_bytes()]);
        let rrset = *rrsets.entry(key).or_insert(sizes.len());
        sizes.resize(rrsets.len(), 0);
        sizes[rrset] += usize::from(records.insert(digest(&[&key, identity(rtype, data, origin).as_bytes()])));
        if spellings.insert(digest(&[&key, owner.wire()])) {
            names.push((owner.clone(), rtype, rrset));
        }
    })?;
    let sized = |(name, rtype, rrset): (_, _, usize)| ExtraName {
        stored: Some(sizes[rrset]),
        ..ExtraName::new(name, Some(rtype))
    };
    if names.is_empty() { Err(Error::NoRecords) } else { Ok(names.into_iter().map(sized).collect()) }
}

/// The addresses in a root hints file.
pub fn parse_hints(text: &str) -> Result<Vec<SocketAddr>, Error> {
    let mut servers = Vec::new();
    read(text, Name::root(), &mut |_, rtype, data, _| {
        let address = data.first().and_then(|word| word.parse().ok()).filter(|_| matches!(rtype, Type::A | Type::AAAA));
        servers.extend(address.map(|address| SocketAddr::new(address, DNS_PORT)));
    })?;
    Some(servers).filter(|servers| !servers.is_empty()).ok_or(Error::NoRecords)
}

/// The same for two ways to write one record.
fn identity(rtype: Type, data: &[&str], origin: &Name) -> String {
    let last = data.last().copied().unwrap_or_default();
    let normal = match rtype {
        Type::A | Type::AAAA => last.parse::<IpAddr>().ok().map(|address| address.to_string()),
        Type::NS | Type::MX | Type::CNAME | Type::PTR | Type::SRV => {
            name(last, origin).ok().map(|name| name.to_lowercase().to_string())
        }
        _ => None,
    };
    let words = data[..data.len() - 1].iter().copied().chain([normal.as_deref().unwrap_or(last)]);
    words.map(|word| word.trim_matches('"')).collect::<Vec<_>>().join(" ")
}

fn name(word: &str, origin: &Name) -> Result<Name, Error> {
    match word {
        "@" => Ok(origin.clone()),
        _ => Name::parse_relative(word.trim_matches('"'), origin)
            .map_err(|cause| Error::BadName { text: word.into(), cause }),
    }
}

type Visit<'a> = dyn FnMut(&Name, Type, &[&str], &Name) + 'a;

/// Gives `visit` each record's owner, type, words of data and origin.
fn read(text: &str, mut origin: Name, visit: &mut Visit<'_>) -> Result<(), Error> {
    let mut owner = origin.clone();
    let mut lexer = Lexer { rest: text, line: 1 };
    let mut words = Vec::new();
    while !lexer.rest.is_empty() {
        let (line, inherits) = (lexer.line, lexer.rest.starts_with(is_blank));
        let mut entry = || {
            lexer.entry(&mut words)?;
            let fields = match words.as_slice() {
                [] => return Ok(()),
                [directive, value, ..] if directive.eq_ignore_ascii_case("$ORIGIN") => {
                    // Some hosts export an absolute origin without its dot.
                    let as_absolute = name(value, &Name::root())?;
                    let restated = origin.depth() > 0 && as_absolute.is_within(&origin);
                    origin = if restated { as_absolute } else { name(value, &origin)? };
                    return Ok(());
                }
                [directive, _, ..] if directive.eq_ignore_ascii_case("$TTL") => return Ok(()),
                [directive, ..] if directive.starts_with('$') => {
                    return Err(Error::Directive { text: (*directive).into() });
                }
                fields if inherits => fields,
                [first, fields @ ..] => {
                    owner = name(first, &origin)?;
                    fields
                }
            };
            let (rtype, data) = type_and_data(fields)?;
            // And some export the SOA's owner so.
            if rtype == Type::SOA && owner.to_string().eq_ignore_ascii_case(&format!("{origin}.{origin}")) {
                owner = origin.clone();
            }
            visit(&owner, rtype, data, &origin);
            Ok(())
        };
        entry().map_err(|error| error.at_line(line))?;
    }
    Ok(())
}

/// Passes over the TTL and the class, which come in either order.
fn type_and_data<'a, 'w>(fields: &'a [&'w str]) -> Result<(Type, &'a [&'w str]), Error> {
    let is_ttl = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_digit())
            && word.bytes().all(|octet| b"0123456789smhdw".contains(&(octet | 0x20)))
    };
    let is_class = |word: &str| ["IN", "CLASS1"].iter().any(|class| class.eq_ignore_ascii_case(word));
    let skipped = fields.iter().take(2).take_while(|word| is_ttl(word) || is_class(word)).count();
    let [word, data @ ..] = &fields[skipped..] else { return Err(Error::IncompleteRecord) };
    // A host's own alias types are served as addresses.
    let alias = ["ALIAS", "ANAME"].iter().any(|alias| alias.eq_ignore_ascii_case(word)).then_some(Type::A);
    let rtype = Type::parse(word)
        .or(alias)
        .filter(|rtype| rtype.is_data())
        .ok_or_else(|| Error::BadType { text: (*word).into() })?;
    if data.is_empty() { Err(Error::IncompleteRecord) } else { Ok((rtype, data)) }
}

fn is_blank(c: char) -> bool {
    c != '\n' && (c.is_whitespace() || c == '\u{200b}')
}

struct Lexer<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> Lexer<'a> {
    /// Reads the words of one line, or of several that parentheses join.
    fn entry(&mut self, words: &mut Vec<&'a str>) -> Result<(), Error> {
        words.clear();
        let mut depth = 0usize;
        while let Some(first) = self.rest.chars().next() {
            let len = match first {
                ';' => self.rest.find('\n').unwrap_or(self.rest.len()),
                '\n' | '(' | ')' => 1,
                _ if is_blank(first) => first.len_utf8(),
                _ => self.word_len().inspect(|len| words.push(&self.rest[..*len]))?,
            };
            self.line += self.rest[..len].matches('\n').count();
            self.rest = &self.rest[len..];
            match first {
                '(' => depth += 1,
                ')' => depth = depth.checked_sub(1).ok_or(Error::Unbalanced)?,
                '\n' if depth == 0 => break,
                _ => {}
            }
        }
        if depth == 0 { Ok(()) } else { Err(Error::Unbalanced) }
    }

    fn word_len(&self) -> Result<usize, Error> {
        let (mut quoted, mut escaped) = (false, false);
        for (at, c) in self.rest.char_indices() {
            match c {
                _ if std::mem::take(&mut escaped) => {}
                '\\' => escaped = true,
                '"' => quoted = !quoted,
                '\n' if quoted => break,
                _ if !quoted && (is_blank(c) || "\n;()".contains(c)) => return Ok(at),
                _ => {}
            }
        }
        if quoted { Err(Error::Unbalanced) } else { Ok(self.rest.len()) }
    }
}
