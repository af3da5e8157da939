//! Many queries in one request. Each result is a line of JSON, stamped, and sent as soon as it is known.

use std::convert::Infallible;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Body;
use axum::extract::{Request, State};
use axum::http::Uri;
use axum::http::header::{CONTENT_TYPE, HeaderName};
use axum::response::{IntoResponse, Response};
use dnscase_shared::transport;
use dnscase_shared::transport::api::{BatchLine, MAX_BATCH};
use futures_util::StreamExt;
use futures_util::stream::{self, FuturesUnordered};
use tokio::sync::mpsc;

use super::{Caller, JSON, body};
use crate::Relay;
use crate::admission::{Admission, KnownFates};
use crate::pool::holding;
use crate::refusal::Refusal;

const MAX_BODY_BYTES: usize = 512 << 10;
/// A shorter wait would stamp a working server as silent, and a longer one would hold a socket.
const TIMEOUT_MS: std::ops::RangeInclusive<u32> = 500..=3000;
/// A client that reads too slowly loses the rest of its batch, and so cannot hold sockets.
const MAX_DURATION: Duration = Duration::from_secs(20);
const LINES_A_CHUNK: usize = 32;

/// Those that the client names in `?fates=`.
fn known_fates(uri: &Uri) -> KnownFates {
    let parameters = url::form_urlencoded::parse(uri.query().unwrap_or_default().as_bytes());
    let lists: Vec<_> = parameters.filter(|(name, _)| name == "fates").map(|(_, list)| list).collect();
    let names = |fate: &str| lists.iter().any(|list| list.split(',').any(|named| named == fate));
    KnownFates { opted_out: names("opted-out"), recursion_forbidden: names("recursion-forbidden") }
}

pub(super) async fn forward(
    State(relay): State<Arc<Relay>>,
    caller: Caller,
    request: Request,
) -> Result<Response, Refusal> {
    let known = known_fates(request.uri());
    let body::Buffered { bytes, memory } =
        body::read(request, JSON, MAX_BODY_BYTES, &relay.limits.forwarded, caller.client).await?;
    let requests: Vec<transport::Request> =
        serde_json::from_slice(&bytes).map_err(|error| Refusal::BadRequest(format!("This is no batch: {error}.")))?;
    if requests.len() > MAX_BATCH {
        return Err(Refusal::TooMany(MAX_BATCH));
    }
    let fates: Vec<_> = requests.iter().map(|request| relay.withheld(request, known)).collect::<Result<_, _>>()?;

    let mut admissions = Vec::new();
    for (request, fate) in requests.iter().zip(fates) {
        let admission = relay.admit(caller.client, request, fate);
        admissions.push(admission.inspect_err(|_| relay.metrics.put_off()));
    }
    if admissions.iter().all(Result::is_err)
        && let Some(Err(refusal)) = admissions.pop()
    {
        return Err(refusal);
    }

    let (sender, mut receiver) = mpsc::channel(1);
    tokio::spawn(tokio::time::timeout(MAX_DURATION, async move {
        let _of_requests = memory;
        let numbered = requests.into_iter().zip(admissions).enumerate();
        let lines: FuturesUnordered<_> =
            numbered.map(|(index, (request, admission))| line(&relay, index, request, admission)).collect();
        let mut chunks = lines.ready_chunks(LINES_A_CHUNK);
        while let Some(chunk) = chunks.next().await.map(|lines| lines.concat())
            && let Ok(unread) = relay.limits.forwarded.take(caller.client, chunk.len())
            && sender.send(holding(chunk, unread)).await.is_ok()
        {}
    }));
    let chunks = stream::poll_fn(move |context| receiver.poll_recv(context)).map(Ok::<_, Infallible>);
    // Without the second header, nginx would hold back the quick servers' lines until the slowest is done.
    let headers = [(CONTENT_TYPE, "application/x-ndjson"), (HeaderName::from_static("x-accel-buffering"), "no")];
    Ok((headers, Body::from_stream(chunks)).into_response())
}

async fn line(
    relay: &Relay,
    index: usize,
    mut request: transport::Request,
    admission: Result<Admission, Refusal>,
) -> Vec<u8> {
    request.timeout_ms = request.timeout_ms.clamp(*TIMEOUT_MS.start(), *TIMEOUT_MS.end());
    let result = async { relay.carry_out(&request, admission?).await }.await;
    let line = match result {
        Ok(mut response) => {
            response.stamp = relay.store.stamper().ok().map(|stamper| stamper.stamp(&request, &response));
            BatchLine { index, response: Some(response), retry_after_ms: None }
        }
        Err(refusal) => {
            BatchLine { index, response: None, retry_after_ms: refusal.retry_after().map(|seconds| 1000 * seconds) }
        }
    };
    let mut json = serde_json::to_vec(&line).unwrap_or_default();
    json.push(b'\n');
    json
}
