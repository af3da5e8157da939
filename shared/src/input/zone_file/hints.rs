//! Root hints: a master file, or addresses alone.

use std::net::SocketAddr;

use super::lexer::Lexer;
use super::record::Record;
use crate::Error;
use crate::dns::Type;
use crate::input::parse_address;

/// The addresses in a root hints file. Each may have a port.
pub fn parse_hints(text: &str) -> Result<Vec<SocketAddr>, Error> {
    let mut servers = Vec::new();
    for entry in Lexer::new(text) {
        let found = entry.words.and_then(|words| addresses(&words, entry.is_indented));
        servers.extend(found.map_err(|error| error.at_line(entry.line))?);
    }
    if servers.is_empty() { Err(Error::NoRecords) } else { Ok(servers) }
}

fn addresses(words: &[&str], is_indented: bool) -> Result<Vec<SocketAddr>, Error> {
    let address = |word: &&str| parse_address(word.trim_start_matches('@'));
    let fields = match words {
        [directive, ..] if ["$TTL", "$ORIGIN"].iter().any(|known| known.eq_ignore_ascii_case(directive)) => {
            return Ok(Vec::new());
        }
        [directive, ..] if directive.starts_with('$') => return Err(Error::Directive { text: (*directive).into() }),
        [first, ..] if words.len() == 1 || address(first).is_ok() => return words.iter().map(address).collect(),
        [] => return Ok(Vec::new()),
        fields if is_indented => fields,
        [_owner, fields @ ..] => fields,
    };
    match Record::parse(fields)? {
        Record { rtype: Type::A | Type::AAAA, data } => data.iter().take(1).map(address).collect(),
        _ => Ok(Vec::new()),
    }
}
