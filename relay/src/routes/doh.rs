//! One query a request (RFC 8484).

use std::sync::Arc;

use axum::extract::{Path, Request, State};
use axum::http::Method;
use axum::http::header::CONTENT_TYPE;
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

pub(super) async fn forward(
    State(relay): State<Arc<Relay>>,
    caller: Caller,
    Path(server): Path<String>,
    request: Request,
) -> Result<Response, Refusal> {
    let server =
        server.parse().or_else(|_| parse_address(&server)).map_err(|error| Refusal::BadRequest(error.to_string()))?;
    let transport = if request.uri().path().ends_with("/tcp") { Protocol::Tcp } else { Protocol::Udp };
    let query = match *request.method() {
        Method::POST => body::read(request, DNS_MESSAGE, MAX_QUERY_BYTES, &relay.limits).await?.bytes,
        _ => in_url(request.uri().query().unwrap_or_default())?,
    };
    let trust = relay.policy.trust(server);
    if trust == Trust::Forbidden {
        relay.metrics.ended(Fate::Forbidden);
        return Err(Refusal::PrivateAddress);
    }
    check_query(&query, trust)?;
    let _in_flight = relay.limits.admit(caller.client, server).inspect_err(|_| relay.metrics.put_off())?;
    let request = transport::Request { server, transport, query, timeout_ms: TIMEOUT_MS };
    let response = relay.forwarder.exchange(&request).await.map_err(|_| Refusal::Overloaded)?;
    relay.metrics.ended(response.fate);
    match (response.reply, response.fate) {
        (Some(reply), _) => Ok(([(CONTENT_TYPE, DNS_MESSAGE)], reply).into_response()),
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
