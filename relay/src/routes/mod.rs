//! The HTTP interface. docs/http-api.md and docs/openapi.json describe it.

mod batch;
mod body;
mod check;
mod doh;
mod page;
mod reports;
mod shell;

use std::convert::Infallible;
use std::net::IpAddr;
use std::sync::Arc;

use axum::Router;
use axum::extract::{FromRequestParts, Request, State};
use axum::http::header::{
    ACCEPT_ENCODING, AUTHORIZATION, CACHE_CONTROL, CONTENT_TYPE, RETRY_AFTER, X_CONTENT_TYPE_OPTIONS,
};
use axum::http::request::Parts;
use axum::http::uri::Authority;
use axum::http::{HeaderMap, HeaderName, HeaderValue, Method, Uri};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use dnscase_shared::transport::api::DELETE_KEY_HEADER;
pub use page::{Asset, Page};
pub(crate) use shell::shell_for;
use tower::ServiceExt;
use tower_http::cors::CorsLayer;

use crate::rates::Client;
use crate::refusal::Refusal;
use crate::{Relay, guard, metrics, public_url};

const JSON: &str = "application/json";
/// A supervisor that asks the relay itself need not know its public path.
const ALSO_AT_ROOT: [&str; 3] = ["/healthz", "/readyz", "/metrics"];

pub(crate) fn router(relay: Arc<Relay>) -> Router {
    let origins: Vec<HeaderValue> =
        relay.settings.cors_origins.iter().filter_map(|origin| origin.parse().ok()).collect();
    let router = Router::new()
        .route("/dns-query/{server}", get(doh::route).post(doh::route))
        .route("/dns-query/{server}/tcp", get(doh::route).post(doh::route))
        .route("/api/batch", post(batch::forward))
        .route("/api/check", get(check::check))
        .route("/api/check/{*domain}", get(check::check))
        .route("/api/config", get(config))
        .route("/api/reports", post(reports::share))
        .route("/api/reports/{id}", get(reports::open).delete(reports::delete))
        .route("/healthz", get(async || "ok\n"))
        .route("/readyz", get(ready))
        .route("/metrics", get(scrape))
        .route("/r/{id}", get(page::shared_report))
        .route("/assets/{file}", get(page::asset))
        .fallback(get(page::shell))
        .with_state(relay);
    if origins.is_empty() {
        return router;
    }
    let cors = CorsLayer::new().allow_origin(origins).allow_methods([Method::GET, Method::POST, Method::DELETE]);
    let headers = [AUTHORIZATION, CONTENT_TYPE, HeaderName::from_static(DELETE_KEY_HEADER)];
    router.layer(cors.allow_headers(headers).expose_headers([RETRY_AFTER]))
}

/// What every request goes through.
pub(crate) async fn respond(
    relay: Arc<Relay>,
    router: Router,
    peer: IpAddr,
    mut request: Request,
) -> Result<Response<body::Outgoing>, Infallible> {
    let client = Client::from(guard::client_address(peer, request.headers(), &relay.settings.trusted_proxies));
    let method = request.method().clone();
    let under_way = relay.limits.requests.take(client, 1);
    let is_within = take_off_path(&mut request, relay.settings.path());
    // CORS is a layer of the router.
    let mut response = match doh::plain_target(&request).filter(|_| relay.settings.cors_origins.is_empty()) {
        _ if under_way.is_err() => under_way.as_ref().map(drop).map_err(Refusal::clone).into_response(),
        _ if !is_within => Refusal::OutsidePath(relay.settings.path().into()).into_response(),
        Some(server) => match Caller::admit(client, request.uri(), request.headers(), &relay) {
            Ok(caller) => doh::forward(&relay, caller, server, request).await.into_response(),
            Err(refusal) => refusal.into_response(),
        },
        None => {
            request.extensions_mut().insert(client);
            Box::pin(router.oneshot(request)).await?
        }
    };
    let headers = response.headers_mut();
    headers.insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    headers.entry(CACHE_CONTROL).or_insert(HeaderValue::from_static("no-store"));
    relay.metrics.responded(response.status());
    // The path is left out: it may hold a name or a report's id.
    tracing::debug!(%method, status = response.status().as_u16(), ?client);
    Ok(response.map(|body| body::Outgoing { body, held: under_way.ok().map(Arc::new) }))
}

/// Leaves the request as the routes know it. False if it is for something else on this host.
fn take_off_path(request: &mut Request, path: &str) -> bool {
    if path.is_empty() {
        return true;
    }
    match public_url::without_path(request.uri(), path) {
        Some(within) => {
            *request.uri_mut() = within;
            true
        }
        None => ALSO_AT_ROOT.contains(&request.uri().path()),
    }
}

/// Someone who may forward and use reports: the host is ours, the page is ours, and the token is right.
struct Caller {
    client: Client,
    host: Authority,
}

impl Caller {
    fn admit(client: Client, uri: &Uri, headers: &HeaderMap, relay: &Relay) -> Result<Self, Refusal> {
        let host = guard::own_host(uri, headers, &relay.settings)?;
        guard::require_own_site(headers, &host, &relay.settings)?;
        guard::require_token(headers, &relay.settings)?;
        Ok(Self { client, host })
    }
}

impl FromRequestParts<Arc<Relay>> for Caller {
    type Rejection = Refusal;

    async fn from_request_parts(parts: &mut Parts, relay: &Arc<Relay>) -> Result<Self, Refusal> {
        Self::admit(parts.extensions.get().copied().ok_or(Refusal::Overloaded)?, &parts.uri, &parts.headers, relay)
    }
}

/// Whether the client takes this content coding.
fn accepts(headers: &HeaderMap, coding: &str) -> bool {
    guard::header(headers, ACCEPT_ENCODING).unwrap_or_default().split(',').any(|offer| {
        let (name, weight) = offer.split_once(';').unwrap_or((offer, "q=1"));
        name.trim().eq_ignore_ascii_case(coding) && weight.trim().trim_start_matches("q=").parse() != Ok(0.0)
    })
}

fn json(value: &impl serde::Serialize) -> Response {
    ([(CONTENT_TYPE, JSON)], serde_json::to_vec(value).unwrap_or_default()).into_response()
}

async fn scrape(State(relay): State<Arc<Relay>>) -> Result<String, Refusal> {
    metrics::text(&relay).await.map_err(|_| Refusal::Overloaded)
}

async fn ready(State(relay): State<Arc<Relay>>) -> Result<&'static str, Refusal> {
    relay.store.require_working().await.map(|()| "ok\n")
}

async fn config(State(relay): State<Arc<Relay>>, _: Caller) -> Response {
    json(&relay.settings.config)
}
