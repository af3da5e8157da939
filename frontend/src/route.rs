//! The page's addresses, and the browser's history of them.

use js_sys::{decode_uri_component, encode_uri_component};
use web_sys::{UrlSearchParams, window};

use crate::browser;
use crate::request::{CheckRequest, ZoneInput};

/// A longer input, such as a list, goes in the fragment, which is not sent to the relay.
const LONGEST_IN_PATH: usize = 300;

#[derive(Clone, PartialEq)]
pub(crate) enum Route {
    Home,
    Check(CheckRequest),
    Shared(String),
    History,
    Saved(String),
    Compare(String, String),
    /// The reports of a file. They live in this visit's record.
    Opened,
    Unknown,
}

/// One entry in the browser's history.
#[derive(Clone, PartialEq)]
pub(crate) struct Visit {
    pub route: Route,
    /// Finds what was shown there, when the visitor comes back.
    pub key: u64,
}

impl Route {
    pub(crate) fn href(&self) -> String {
        browser::shell::path() + &self.within_relay()
    }

    fn within_relay(&self) -> String {
        match self {
            Self::Home | Self::Unknown => "/".into(),
            Self::Check(request) => check_href(request),
            Self::Shared(id) => format!("/r/{id}"),
            Self::History => "/history".into(),
            Self::Saved(id) => format!("/history/{id}"),
            Self::Compare(old, new) => format!("/history/{old}/{new}"),
            Self::Opened => "/history/file".into(),
        }
    }

    fn of_location() -> Option<Route> {
        let location = window()?.location();
        let path = location.pathname().ok()?;
        let path = path.strip_prefix(&browser::shell::path())?;
        if let Some(input) = path.strip_prefix("/check/") {
            let query = UrlSearchParams::new_with_str(&location.search().ok()?).ok()?;
            return Some(Self::Check(check_request(input, &query, &location.hash().ok()?)));
        }
        let is_id = |id: &str| id.bytes().all(|octet| octet.is_ascii_alphanumeric() || octet == b'-');
        Some(match path.split('/').filter(|part| !part.is_empty()).collect::<Vec<_>>()[..] {
            [] | ["check"] => Self::Home,
            ["r", id] if is_id(id) => Self::Shared(id.into()),
            ["history"] => Self::History,
            ["history", "file"] => Self::Opened,
            ["history", id] => Self::Saved(id.into()),
            ["history", old, new] => Self::Compare(old.into(), new.into()),
            _ => Self::Unknown,
        })
    }
}

fn check_request(in_path: &str, query: &UrlSearchParams, fragment: &str) -> CheckRequest {
    let encoded = if in_path.is_empty() { fragment.trim_start_matches('#') } else { in_path };
    let input = decode_uri_component(encoded).map_or_else(|_| encoded.into(), String::from);
    // The form of index.html sends `domain` if it is submitted before any script has run.
    let mut request = CheckRequest::of(query.get("domain").unwrap_or(input));
    let all = |name| query.get_all(name).iter().filter_map(|value| value.as_string()).collect();
    let options = &mut request.options;
    (options.servers, options.names) = (all("ns"), all("name"));
    (options.no_ipv4, options.no_ipv6) = (query.has("no-ipv4"), query.has("no-ipv6"));
    options.follow = (query.has("follow") || query.has("no-follow")).then(|| !query.has("no-follow"));
    request.zone_file = query.has("zone-file").then_some(ZoneInput::Lost);
    request
}

fn check_href(request: &CheckRequest) -> String {
    let (options, encoded) = (&request.options, |text: &str| String::from(encode_uri_component(text)));
    let mut query: Vec<_> = options.servers.iter().map(|server| format!("ns={}", encoded(server))).collect();
    query.extend(options.names.iter().map(|name| format!("name={}", encoded(name))));
    query.extend(options.no_ipv4.then(|| "no-ipv4".into()));
    query.extend(options.no_ipv6.then(|| "no-ipv6".into()));
    query.extend(options.follow.map(|follow| if follow { "follow" } else { "no-follow" }.into()));
    query.extend(request.zone_file.as_ref().map(|_| "zone-file".into()));
    let query = if query.is_empty() { String::new() } else { format!("?{}", query.join("&")) };
    let input = encoded(&request.names().unwrap_or_default());
    // A browser takes dots alone for steps in the path.
    let fits = input.len() <= LONGEST_IN_PATH && input.contains(|letter| letter != '.');
    if fits { format!("/check/{input}{query}") } else { format!("/check/{query}#{input}") }
}

impl Visit {
    /// Where the browser is now.
    pub(crate) fn current() -> Visit {
        let history = window().and_then(|window| window.history().ok());
        let known = history.as_ref().and_then(|history| history.state().ok()?.as_f64());
        let key = known.map_or_else(browser::random, |key| key as u64);
        let route = Route::of_location().unwrap_or(Route::Unknown);
        // An address of an earlier release, or of the form without scripts, may hold more than names.
        let bare = matches!(&route, Route::Check(request) if request.names().is_some()).then(|| route.href());
        history.map(|history| history.replace_state_with_url(&(key as f64).into(), "", bare.as_deref()));
        Visit { route, key }
    }

    pub(crate) fn push(&self) -> Option<()> {
        window()?.history().ok()?.push_state_with_url(&(self.key as f64).into(), "", Some(&self.route.href())).ok()
    }
}
