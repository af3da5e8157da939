//! The page, from bytes that were compressed when the binary was built.

use std::sync::Arc;

use axum::Extension;
use axum::extract::{Path, State};
use axum::http::header::{
    ACCEPT_ENCODING, CACHE_CONTROL, CONTENT_ENCODING, CONTENT_SECURITY_POLICY, CONTENT_TYPE, REFERRER_POLICY, VARY,
};
use axum::http::{HeaderMap, StatusCode, Uri};
use axum::response::{Html, IntoResponse, Response};
use dnscase_shared::export::escape;

use crate::limits::Client;
use crate::refusal::Refusal;
use crate::{Relay, Settings, guard};

const POLICY: &str = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self'; \
                      connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
/// The shell's title and description stand between these.
const PREVIEW: [&str; 2] = ["<!-- preview -->", "<!-- /preview -->"];
/// The element that the page fills, and reads the relay's settings from.
const ROOT: &str = r#"<div id="app""#;

#[derive(Clone, Copy)]
pub struct Page {
    pub shell: &'static str,
    pub assets: &'static [Asset],
}

/// A file under `/assets/`. Its name changes with its content.
pub struct Asset {
    pub name: &'static str,
    pub media_type: &'static str,
    pub plain: &'static [u8],
    pub gzip: &'static [u8],
    pub brotli: &'static [u8],
}

/// The settings are in the shell because a visitor with no token, who cannot read `/api/config`, needs them too.
pub(crate) fn shell_for(settings: &Settings) -> String {
    let path = settings.path();
    let attributes = [
        ("path", Some(path.into())),
        ("contact", settings.config.contact.clone()),
        ("expiry-days", settings.config.expiry_days.map(|days| days.to_string())),
    ];
    let mut root = ROOT.to_string();
    for (name, value) in attributes {
        root.extend(value.map(|value| format!(r#" data-{name}="{}""#, escape(&value))));
    }
    settings.page.shell.replace(r#"="/assets/"#, &format!(r#"="{path}/assets/"#)).replacen(ROOT, &root, 1)
}

fn html(status: StatusCode, text: String) -> Response {
    let headers = [(CONTENT_SECURITY_POLICY, POLICY), (REFERRER_POLICY, "same-origin"), (CACHE_CONTROL, "no-cache")];
    (status, headers, Html(text)).into_response()
}

/// The page finds its own way from the address.
pub(super) async fn shell(State(relay): State<Arc<Relay>>, uri: Uri, headers: HeaderMap) -> Result<Response, Refusal> {
    guard::own_host(&uri, &headers, &relay.settings)?;
    let status = match uri.path().split('/').nth(1) {
        Some("" | "check" | "history") => StatusCode::OK,
        Some("api" | "dns-query") => return Ok((StatusCode::NOT_FOUND, "There is no such route.\n").into_response()),
        _ => StatusCode::NOT_FOUND,
    };
    Ok(html(status, relay.shell.clone()))
}

/// The shell, with the report's verdict for chat programs to show.
pub(super) async fn shared_report(
    State(relay): State<Arc<Relay>>,
    Extension(client): Extension<Client>,
    Path(id): Path<String>,
    uri: Uri,
    headers: HeaderMap,
) -> Result<Response, Refusal> {
    guard::own_host(&uri, &headers, &relay.settings)?;
    let shell = relay.shell.as_str();
    let around = shell.split_once(PREVIEW[0]).zip(shell.split_once(PREVIEW[1]));
    // A link carries no token, so a private relay says nothing of its reports here.
    let open_to_all = relay.settings.token.is_none() && relay.limits.admit_reading(client, 0).is_ok();
    let Some(((before, _), (_, after))) = around.filter(|_| open_to_all) else {
        return Ok(html(StatusCode::OK, shell.into()));
    };
    Ok(match relay.store.cover(&id).await {
        Ok(cover) => {
            let (title, description) = (escape(&cover.title), escape(&cover.description));
            let preview = format!(
                "<title>{title}</title><meta name=\"description\" content=\"{description}\">\
                 <meta property=\"og:title\" content=\"{title}\"><meta property=\"og:description\" content=\"{description}\">\
                 <meta property=\"og:site_name\" content=\"dnscase\"><meta name=\"robots\" content=\"noindex\">"
            );
            html(StatusCode::OK, [before, &preview, after].concat())
        }
        Err(Refusal::NoReport) => html(StatusCode::NOT_FOUND, shell.into()),
        Err(_) => html(StatusCode::SERVICE_UNAVAILABLE, shell.into()),
    })
}

pub(super) async fn asset(State(relay): State<Arc<Relay>>, Path(file): Path<String>, headers: HeaderMap) -> Response {
    let Some(asset) = relay.settings.page.assets.iter().find(|asset| asset.name == file) else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let accepts = |coding: &str| {
        guard::header(&headers, ACCEPT_ENCODING).unwrap_or_default().split(',').any(|offer| {
            let (name, weight) = offer.split_once(';').unwrap_or((offer, "q=1"));
            name.trim() == coding && weight.trim().trim_start_matches("q=").parse() != Ok(0.0)
        })
    };
    let headers = [
        (CONTENT_TYPE, asset.media_type),
        (CACHE_CONTROL, "public, max-age=31536000, immutable"),
        (VARY, "accept-encoding"),
    ];
    match [("br", asset.brotli), ("gzip", asset.gzip)].into_iter().find(|(coding, _)| accepts(coding)) {
        Some((coding, bytes)) => (headers, [(CONTENT_ENCODING, coding)], bytes).into_response(),
        None => (headers, asset.plain).into_response(),
    }
}
