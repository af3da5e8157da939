//! Nameservers and extra names, as the command's flags and the page's fields take them.

use std::net::{IpAddr, SocketAddr};

use super::name_text::{clean, parse_name};
use crate::Error;
use crate::dns::{DNS_PORT, Name, Type};
use crate::subject::{ExtraName, GivenServer, has_port};

/// `IP`, `IP:PORT` or, as dig prints it, `IP#PORT`. An IPv6 address needs brackets before `:PORT`.
pub fn parse_address(text: &str) -> Result<SocketAddr, Error> {
    let text = clean(text);
    let bare = || {
        let (address, port) = match text.split_once('#') {
            // dig goes on with the server as it was given: `192.0.2.1#53(ns.example)`.
            Some((address, port)) => (address, port.split('(').next()?.parse().ok()?),
            None => (text.as_str(), DNS_PORT),
        };
        Some(SocketAddr::new(address.trim_matches(['[', ']']).parse::<IpAddr>().ok()?, port))
    };
    let address = text.parse::<SocketAddr>().ok().or_else(bare).filter(|address| address.port() != 0);
    address.map(|address| SocketAddr::new(address.ip(), address.port())).ok_or(Error::BadServer { text })
}

/// `NAME`, `NAME/IP[:PORT]` or `IP[:PORT]`, with or without dig's `@` before it.
pub fn parse_server(text: &str) -> Result<GivenServer, Error> {
    let text = clean(text);
    let text = text.strip_prefix('@').filter(|rest| !rest.is_empty()).unwrap_or(&text);
    let (name, address) = match text.rsplit_once('/') {
        _ if text.contains("://") => return Err(Error::EncryptedServer { text: text.into() }),
        Some((name, address)) => (Some(name), Some(parse_address(address)?)),
        // No host name is all digits, so this is an address, or a mistyped one.
        None if text.contains([':', '#']) || text.bytes().all(|octet| octet.is_ascii_digit() || octet == b'.') => {
            (None, Some(parse_address(text)?))
        }
        None => (Some(text), None),
    };
    Ok(GivenServer { name: name.map(|name| parse_name(name, &Name::root())).transpose()?, address })
}

/// `NAME[/TYPE]`, in the spelling given. `www`, `_sip._tcp` and `_25._tcp.mail`, which are no whole names, are below `domain`.
pub fn parse_extra_name(text: &str, domain: &Name) -> Result<ExtraName, Error> {
    let text = clean(text);
    let (name, rtype) = match text.rsplit_once('/').filter(|(_, rtype)| !rtype.contains('.')) {
        Some((name, rtype)) => {
            let known = Type::parse(rtype).filter(|rtype| rtype.is_data());
            (name, Some(known.ok_or_else(|| Error::BadType { text: rtype.into() })?))
        }
        None => (text.as_str(), None),
    };
    let absolute = if name == "@" { domain.clone() } else { parse_name(name, &Name::root())? };
    let is_service = absolute.labels().last().is_some_and(|label| label.starts_with(b"_"))
        || (has_port(&absolute) && absolute.depth() == 3);
    let relative = !absolute.is_within(domain) && (absolute.depth() == 1 || is_service);
    Ok(ExtraName::new(if relative { parse_name(name, &domain.to_lowercase())? } else { absolute }, rtype))
}
