//! The page, from bytes that were compressed when the binary was built.

use std::sync::Arc;

use axum::Extension;
use axum::body::Bytes;
use axum::extract::{Path, State};
use axum::http::header::{
    ACCEPT_LANGUAGE, CACHE_CONTROL, CONTENT_ENCODING, CONTENT_SECURITY_POLICY, CONTENT_TYPE, REFERRER_POLICY, VARY,
};
use axum::http::{HeaderMap, StatusCode, Uri};
use axum::response::{Html, IntoResponse, Response};
use dnscase_shared::export::article_html;
use dnscase_shared::{Language, Report, Verdict};

use super::accepts;
use super::shell::{Preview, Shell};
use crate::pool::{Held, holding};
use crate::rates::Client;
use crate::refusal::Refusal;
use crate::{Relay, guard};

const POLICY: &str = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self'; \
                      connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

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

fn html(status: StatusCode, page: impl Into<Bytes>) -> Response {
    let headers = [
        (CONTENT_SECURITY_POLICY, POLICY),
        (REFERRER_POLICY, "same-origin"),
        (CACHE_CONTROL, "no-cache"),
        (VARY, "accept-language"),
    ];
    (status, headers, Html(page.into())).into_response()
}

/// The first language of the browser's list that has a catalogue, which is how the page chooses too.
fn language(headers: &HeaderMap) -> Language {
    let offers = guard::header(headers, ACCEPT_LANGUAGE).unwrap_or_default().split(',');
    offers.filter_map(|offer| Language::from_tag(offer.split(';').next()?.trim())).next().unwrap_or_default()
}

/// The page finds its own way from the address. Until it starts, the shell shows what it will show first.
pub(super) async fn shell(State(relay): State<Arc<Relay>>, uri: Uri, headers: HeaderMap) -> Result<Response, Refusal> {
    guard::own_host(&uri, &headers, &relay.settings)?;
    let shell = Shell::new(&relay.shell, language(&headers));
    Ok(match uri.path().split('/').nth(1) {
        Some("") => html(StatusCode::OK, shell),
        Some("check") => html(StatusCode::OK, shell.starting()),
        Some("history") => html(StatusCode::OK, shell.saying("page-loading")),
        Some("api" | "dns-query") => (StatusCode::NOT_FOUND, "There is no such route.\n").into_response(),
        _ => html(StatusCode::NOT_FOUND, shell.saying("page-not-found")),
    })
}

/// The shell with the whole report in it, for a reader with no scripts, and its preview for chat programs.
pub(super) async fn shared_report(
    State(relay): State<Arc<Relay>>,
    Extension(client): Extension<Client>,
    Path(id): Path<String>,
    uri: Uri,
    headers: HeaderMap,
) -> Result<Response, Refusal> {
    let host = guard::own_host(&uri, &headers, &relay.settings)?;
    let language = language(&headers);
    let shell = Shell::new(&relay.shell, language);
    // A link carries no token, so a private relay says nothing of its reports here.
    if relay.settings.token.is_some() || relay.limits.admit_reading(client, 0).is_err() {
        return Ok(html(StatusCode::OK, shell.saying("page-loading-report")));
    }
    let heading = match relay.store.heading(&id).await {
        Ok(heading) => heading,
        Err(Refusal::NoReport) => return Ok(html(StatusCode::NOT_FOUND, shell.saying("page-no-report"))),
        Err(_) => return Ok(html(StatusCode::SERVICE_UNAVAILABLE, shell.saying("page-loading-report"))),
    };
    let base = relay.settings.base_url(&host);
    let mut preview =
        Preview { title: heading.title, description: heading.description, url: format!("{base}/r/{id}"), image: None };
    let Some((verdict, article, memory)) = article(&relay, client, &id, heading.json_bytes, language).await else {
        return Ok(html(StatusCode::OK, shell.with_preview(&preview).saying("page-loading-report")));
    };
    let stem = format!("preview-{}-", verdict.id());
    let image = relay.settings.page.assets.iter().find(|asset| asset.name.starts_with(&stem));
    preview.image = image.map(|image| format!("{base}/assets/{}", image.name));
    Ok(html(StatusCode::OK, holding(shell.with_preview(&preview).with_content(&article), memory)))
}

/// `None` if the reader is over its limit or the relay is busy. The page then fetches the report, and says why not.
async fn article(
    relay: &Relay,
    client: Client,
    id: &str,
    bytes: usize,
    language: Language,
) -> Option<(Verdict, String, Held)> {
    relay.limits.admit_reading(client, bytes).ok()?;
    let memory = relay.limits.opened.take(client, bytes).ok()?;
    let body = relay.store.body(id).await.ok()?;
    let render = move || {
        let _of_report = memory;
        let mut report = Report::from_json(&body.into_json(bytes)?).map_err(|_| Refusal::Damaged)?;
        report.translate(language);
        Ok((report.verdict, article_html(&report, language)))
    };
    let (verdict, article) = relay.limits.as_reader(client, render).await.ok()?;
    let memory = relay.limits.opened.take(client, article.len()).ok()?;
    Some((verdict, article, memory))
}

pub(super) async fn asset(State(relay): State<Arc<Relay>>, Path(file): Path<String>, headers: HeaderMap) -> Response {
    let Some(asset) = relay.settings.page.assets.iter().find(|asset| asset.name == file) else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let coded = [("br", asset.brotli), ("gzip", asset.gzip)].into_iter().find(|(coding, _)| accepts(&headers, coding));
    let headers = [
        (CONTENT_TYPE, asset.media_type),
        (CACHE_CONTROL, "public, max-age=31536000, immutable"),
        (VARY, "accept-encoding"),
    ];
    match coded {
        Some((coding, bytes)) => (headers, [(CONTENT_ENCODING, coding)], bytes).into_response(),
        None => (headers, asset.plain).into_response(),
    }
}
