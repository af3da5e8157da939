//! The address at which visitors reach the relay.

use std::fmt;
use std::str::FromStr;

use axum::http::Uri;
use url::Url;

#[derive(Debug, Clone)]
pub struct PublicUrl {
    pub(crate) origin: String,
    pub host: String,
    /// Empty, or `/like/this`. It needs no escaping in a URL or in HTML.
    pub path: String,
}

impl FromStr for PublicUrl {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let url = Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
        let url = url.ok_or("write it as https://host or https://host:port/path")?;
        let path = url.path().strip_suffix('/').unwrap_or(url.path());
        let is_plain = |segment: &str| {
            !segment.is_empty()
                && segment.bytes().all(|octet| octet.is_ascii_alphanumeric() || b"-._~".contains(&octet))
        };
        if !path.split('/').skip(1).all(is_plain) {
            return Err("between single slashes, a path may have only letters, digits and - . _ ~");
        }
        if !path.is_empty() && url.query().or(url.fragment()).is_some() {
            return Err("nothing may follow the path");
        }
        let (origin, host) = (url.origin().ascii_serialization(), url.host_str().unwrap_or_default().into());
        Ok(Self { origin, host, path: path.into() })
    }
}

impl fmt::Display for PublicUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.origin, self.path)
    }
}

/// `uri` as it would be if the relay stood at the root. `None` if it is not under `path`.
pub(crate) fn without_path(uri: &Uri, path: &str) -> Option<Uri> {
    let rest = uri.path_and_query()?.as_str().strip_prefix(path)?;
    let rest = match rest.chars().next() {
        Some('/') => rest.into(),
        None | Some('?') => format!("/{rest}"),
        Some(_) => return None,
    };
    let mut parts = uri.clone().into_parts();
    parts.path_and_query = Some(rest.parse().ok()?);
    Uri::from_parts(parts).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_kept_without_its_final_slash() {
        let read = |text: &str| text.parse::<PublicUrl>().map(|url| url.to_string()).ok();
        assert_eq!(read("HTTPS://Example.test:443/").as_deref(), Some("https://example.test"));
        assert_eq!(read("http://[::1]:81/Tools/dns-1.0/").as_deref(), Some("http://[::1]:81/Tools/dns-1.0"));
        for bad in ["a.test/x", "ftp://a.test", "http://a.test//x", "http://a.test/a'b", "http://a.test/x?y"] {
            assert_eq!(read(bad), None, "{bad}");
        }
    }

    #[test]
    fn only_whole_segments_are_taken_off() {
        let within = |uri: &str| without_path(&uri.parse().unwrap(), "/dns").map(|uri| uri.to_string());
        assert_eq!(within("https://a.test/dns/dns/r?x=/dns").as_deref(), Some("https://a.test/dns/r?x=/dns"));
        assert_eq!((within("/dns").as_deref(), within("/dns?x").as_deref()), (Some("/"), Some("/?x")));
        assert_eq!((within("/dns-query/1.2.3.4"), within("/DNS/"), within("*")), (None, None, None));
    }
}
