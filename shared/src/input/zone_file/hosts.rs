//! Hosts files: an address, and then the names that have it.

use std::net::IpAddr;

use super::Reading;
use super::record::Record;
use crate::Error;
use crate::dns::{Name, Type};
use crate::input::name_text::parse_name;

const SAMPLE_LINES: usize = 200;

pub(super) fn recognises(text: &str) -> bool {
    let lines: Vec<_> = lines(text).take(SAMPLE_LINES).collect();
    // The owners of a reverse zone or a block list may look like addresses, and a record follows each.
    let is_entry =
        |words: &[&str]| address(words[0]).is_some() && words.len() > 1 && Record::parse(&words[1..]).is_err();
    2 * lines.iter().filter(|(_, words)| is_entry(words)).count() > lines.len()
}

/// A name of one label is in the zone, as a forwarder with a local domain serves it.
pub(super) fn read(text: &str, zone: &Name, reading: &mut Reading<'_>) -> Result<(), Error> {
    let root = Name::root();
    for (line, words) in lines(text) {
        let Some(address) = address(words[0]).filter(|_| words.len() > 1) else {
            reading.leave_out(line, Error::IncompleteRecord)?;
            continue;
        };
        let (rtype, data) = (if address.is_ipv4() { Type::A } else { Type::AAAA }, address.to_string());
        for host in &words[1..] {
            let is_own = ["localhost", "broadcasthost"].contains(host) || host.starts_with("ip6-");
            match parse_name(host, if is_own || host.contains('.') { &root } else { zone }) {
                Ok(owner) => reading.add(line, &owner, &Record { rtype, data: &[&data] }, zone)?,
                Err(error) => reading.leave_out(line, error)?,
            }
        }
    }
    Ok(())
}

/// Those that have words, each with its number.
fn lines(text: &str) -> impl Iterator<Item = (usize, Vec<&str>)> {
    let words = text.lines().map(|line| line.split('#').next().unwrap_or(line).split_whitespace().collect::<Vec<_>>());
    (1..).zip(words).filter(|(_, words)| !words.is_empty())
}

/// A link-local one may name its interface.
fn address(word: &str) -> Option<IpAddr> {
    word.split('%').next()?.parse().ok()
}
