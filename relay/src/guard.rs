//! Who is asking, and whether they may.

use std::net::{IpAddr, SocketAddr};

use axum::http::header::{AUTHORIZATION, HOST, ORIGIN, REFERER};
use axum::http::uri::Authority;
use axum::http::{HeaderMap, Uri};
use ipnet::IpNet;
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;

use crate::Settings;
use crate::refusal::Refusal;

pub(crate) fn header(headers: &HeaderMap, name: impl axum::http::header::AsHeaderName) -> Option<&str> {
    headers.get(name)?.to_str().ok()
}

pub(crate) fn is_proxy(address: IpAddr, proxies: &[IpNet]) -> bool {
    proxies.iter().any(|network| network.contains(&address.to_canonical()))
}

/// The nearest hop that is no trusted proxy. What lies beyond it is the client's own word.
pub(crate) fn client_address(peer: IpAddr, headers: &HeaderMap, proxies: &[IpNet]) -> IpAddr {
    let lists = headers.get_all("x-forwarded-for").iter().rev();
    let mut hops = lists.flat_map(|list| list.as_bytes().rsplit(|octet| *octet == b','));
    let parse = |hop: &[u8]| {
        let hop = std::str::from_utf8(hop).ok()?.trim();
        hop.parse().ok().or_else(|| hop.parse::<SocketAddr>().ok().map(|hop| hop.ip()))
    };
    let mut client = peer;
    while is_proxy(client, proxies)
        && let Some(hop) = hops.next().and_then(parse)
    {
        client = hop;
    }
    client
}

/// The host that the request names, if it is ours. A name that an attacker points at us is not (DNS rebinding).
pub(crate) fn own_host(uri: &Uri, headers: &HeaderMap, settings: &Settings) -> Result<Authority, Refusal> {
    let authority = uri.authority().cloned().or_else(|| header(headers, HOST)?.parse().ok()).ok_or(Refusal::Host)?;
    let host = authority.host().trim_end_matches('.');
    let ours = host.trim_matches(['[', ']']).parse::<IpAddr>().is_ok()
        || settings.hosts.iter().map(String::as_str).chain(["localhost"]).any(|name| name.eq_ignore_ascii_case(host));
    if ours && !authority.as_str().contains('@') { Ok(authority) } else { Err(Refusal::Host) }
}

/// CORS only hides a reply from another site. This keeps its query from being sent.
pub(crate) fn require_own_site(headers: &HeaderMap, host: &Authority, settings: &Settings) -> Result<(), Refusal> {
    let origin = header(headers, ORIGIN);
    let is_ours = |page: &str| {
        let named = page.parse::<Uri>().is_ok_and(|page| page.authority() == Some(host));
        let after_origin = settings.public_url.as_ref().and_then(|url| page.strip_prefix(&url.origin));
        named || after_origin.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
    };
    let welcome = match header(headers, "sec-fetch-site") {
        _ if origin.is_some_and(|origin| settings.cors_origins.iter().any(|known| known == origin)) => true,
        Some(site) => matches!(site, "same-origin" | "none"),
        None => origin.or(header(headers, REFERER)).is_none_or(is_ours),
    };
    if welcome { Ok(()) } else { Err(Refusal::CrossSite) }
}

pub(crate) fn require_token(headers: &HeaderMap, settings: &Settings) -> Result<(), Refusal> {
    let Some(token) = &settings.token else { return Ok(()) };
    let credentials = header(headers, AUTHORIZATION).and_then(|value| value.split_once(' '));
    let (_, given) = credentials.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer")).ok_or(Refusal::Token)?;
    // Digests have one length, so the time taken does not tell the token's.
    if Sha256::digest(given.trim())[..].ct_eq(&Sha256::digest(token)).into() { Ok(()) } else { Err(Refusal::Token) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_trusted_proxy_is_believed() {
        let client = |peer: &str, forwarded: &str| {
            let headers = HeaderMap::from_iter([("x-forwarded-for".parse().unwrap(), forwarded.parse().unwrap())]);
            client_address(peer.parse().unwrap(), &headers, &["10.0.0.0/8".parse().unwrap()]).to_string()
        };
        assert_eq!(client("192.0.2.1", "192.0.2.9"), "192.0.2.1");
        assert_eq!(client("10.0.0.1", "192.0.2.8, 192.0.2.9:4000, 10.0.0.2"), "192.0.2.9");
        assert_eq!(client("::ffff:10.0.0.1", "[2001:db8::1]:4000"), "2001:db8::1");
        assert_eq!(client("10.0.0.1", "192.0.2.8, nonsense"), "10.0.0.1");
    }
}
