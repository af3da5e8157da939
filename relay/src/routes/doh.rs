//! One query a request (RFC 8484).

use std::net::SocketAddr;
use std::sync::Arc;

use axum::body::Body;
use axum::extract::{Path, Request, State};
use axum::http::header::CONTENT_TYPE;
use axum::http::{HeaderValue, Method};
use axum::response::{IntoResponse, Response};
use data_encoding::BASE64URL_NOPAD;
use dnscase_shared::evidence::{Fate, Protocol};
use dnscase_shared::input::parse_address;
use dnscase_shared::transport;

use super::{Caller, body};
use crate::Relay;
use crate::policy::{MAX_QUERY_BYTES, Trust, check_query};
use crate::refusal::Refusal;

const DNS_MESSAGE: &str = "application/dns-message";
const TIMEOUT_MS: u32 = 3000;

pub(super) async fn route(
    State(relay): State<Arc<Relay>>,
    caller: Caller,
    Path(server): Path<String>,
    request: Request,
) -> Result<Response, Refusal> {
    let server = parse_address(&server).map_err(|error| Refusal::BadRequest(error.to_string()))?;
    forward(&relay, caller, server, request).await
}

/// The server of a request in the commonest form, which can be forwarded without the cost of routing.
pub(super) fn plain_target(request: &Request) -> Option<SocketAddr> {
    let server = request.uri().path().strip_prefix("/dns-query/")?;
    let address = server.parse().or_else(|_| server.parse().map(|ip| SocketAddr::new(ip, 53))).ok();
    address.filter(|address| address.port() != 0 && matches!(*request.method(), Method::GET | Method::POST))
}

pub(super) async fn forward(
    relay: &Relay,
    caller: Caller,
    server: SocketAddr,
    request: Request,
) -> Result<Response, Refusal> {
    let transport = if request.uri().path().ends_with("/tcp") { Protocol::Tcp } else { Protocol::Udp };
    let query = match *request.method() {
        Method::POST => {
            Box::pin(body::read(request, DNS_MESSAGE, MAX_QUERY_BYTES, &relay.limits.forwarded, caller.client))
                .await?
                .bytes
        }
        _ => in_url(request.uri().query().unwrap_or_default())?,
    };
    let trust = relay.policy.trust(server);
    let refused = match trust {
        Trust::OptedOut => Some((Fate::OptedOut, Refusal::OptedOut)),
        Trust::Forbidden => Some((Fate::Forbidden, Refusal::PrivateAddress)),
        Trust::Public | Trust::Internal => None,
    };
    if let Some((fate, refusal)) = refused {
        relay.metrics.ended(fate);
        return Err(refusal);
    }
    check_query(&query, trust)?;
    let request = transport::Request { server, transport, query, timeout_ms: TIMEOUT_MS };
    let in_flight = relay.limits.admit(caller.client, &request).inspect_err(|_| relay.metrics.put_off())?;
    let response = relay.forwarder.exchange(&request, in_flight).await.map_err(|_| Refusal::Overloaded)?;
    relay.metrics.ended(response.fate);
    match (response.reply, response.fate) {
        (Some(reply), _) => {
            Ok(([(CONTENT_TYPE, HeaderValue::from_static(DNS_MESSAGE))], Body::from(reply)).into_response())
        }
        (None, Fate::Silent) => Err(Refusal::NoReply),
        (None, _) => Err(Refusal::Unreachable),
    }
}

fn in_url(parameters: &str) -> Result<Vec<u8>, Refusal> {
    let encoded = parameters.split('&').find_map(|parameter| parameter.strip_prefix("dns="));
    let unpadded = encoded.map(|text| text.trim_end_matches("%3D").trim_end_matches('='));
    let query = unpadded.and_then(|text| BASE64URL_NOPAD.decode(text.as_bytes()).ok());
    query.ok_or_else(|| Refusal::BadRequest("Give the query as ?dns=, in base64url.".into()))
}
