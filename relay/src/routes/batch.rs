//! Many queries in one request. Each result is a line of JSON, stamped, and sent as soon as it is known.

use std::convert::Infallible;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Body;
use axum::extract::{Request, State};
use axum::http::Uri;
use axum::http::header::{CONTENT_TYPE, HeaderName};
use axum::response::{IntoResponse, Response};
use dnscase_shared::evidence::Fate;
use dnscase_shared::transport;
use dnscase_shared::transport::api::{BatchLine, MAX_BATCH};
use futures_util::StreamExt;
use futures_util::stream::{self, FuturesUnordered};
use tokio::sync::{OwnedSemaphorePermit, mpsc};

use super::{Caller, JSON, body};
use crate::Relay;
use crate::policy::{Policy, Trust, check_query};
use crate::refusal::Refusal;

const MAX_BODY_BYTES: usize = 512 << 10;
/// A shorter wait would let a client have a working server stamped as silent.
const TIMEOUT_MS: std::ops::RangeInclusive<u32> = 500..=3000;
/// A client that reads too slowly loses the rest of its batch, and so cannot hold sockets.
const MAX_DURATION: Duration = Duration::from_secs(20);
const LINES_A_CHUNK: usize = 32;

/// What is to be done with one query.
enum Admission {
    Send(OwnedSemaphorePermit),
    /// It is stamped with this fate, unsent.
    Withhold(Fate),
}

/// The optional fates that a client names in `?fates=`. It may be unable to read the others.
struct KnownFates {
    opted_out: bool,
    recursion_forbidden: bool,
}

impl KnownFates {
    fn of(uri: &Uri) -> Self {
        let parameters = url::form_urlencoded::parse(uri.query().unwrap_or_default().as_bytes());
        let lists: Vec<_> = parameters.filter(|(name, _)| name == "fates").map(|(_, list)| list).collect();
        let names = |fate: &str| lists.iter().any(|list| list.split(',').any(|named| named == fate));
        Self { opted_out: names("opted-out"), recursion_forbidden: names("recursion-forbidden") }
    }
}

/// The fate of a query that policy keeps from being sent. An error refuses its whole batch.
fn withheld(policy: &Policy, request: &transport::Request, known: &KnownFates) -> Result<Option<Fate>, Refusal> {
    let trust = policy.trust(request.server);
    match check_query(&request.query, trust) {
        Err(Refusal::Recursion) if known.recursion_forbidden => Ok(Some(Fate::RecursionForbidden)),
        Err(refusal) => Err(refusal),
        Ok(()) => Ok(match trust {
            Trust::OptedOut if known.opted_out => Some(Fate::OptedOut),
            Trust::OptedOut | Trust::Forbidden => Some(Fate::Forbidden),
            Trust::Public | Trust::Internal => None,
        }),
    }
}

pub(super) async fn forward(
    State(relay): State<Arc<Relay>>,
    caller: Caller,
    request: Request,
) -> Result<Response, Refusal> {
    let known = KnownFates::of(request.uri());
    let body = body::read(request, JSON, MAX_BODY_BYTES, &relay.limits).await?;
    let requests: Vec<transport::Request> = serde_json::from_slice(&body.bytes)
        .map_err(|error| Refusal::BadRequest(format!("This is no batch: {error}.")))?;
    if requests.len() > MAX_BATCH {
        return Err(Refusal::TooMany(MAX_BATCH));
    }
    let fates: Vec<_> =
        requests.iter().map(|request| withheld(&relay.policy, request, &known)).collect::<Result<_, _>>()?;

    let mut admissions = Vec::new();
    for (request, fate) in requests.iter().zip(fates) {
        let admission = match fate {
            Some(fate) => relay.limits.admit_unsent(caller.client).map(|()| Admission::Withhold(fate)),
            None => relay.limits.admit(caller.client, request.server).map(Admission::Send),
        };
        admissions.push(admission.inspect_err(|_| relay.metrics.put_off()));
    }
    if admissions.iter().all(Result::is_err)
        && let Some(Err(refusal)) = admissions.pop()
    {
        return Err(refusal);
    }

    let (sender, mut receiver) = mpsc::channel(1);
    tokio::spawn(tokio::time::timeout(MAX_DURATION, async move {
        let numbered = requests.into_iter().zip(admissions).enumerate();
        let lines: FuturesUnordered<_> =
            numbered.map(|(index, (request, admission))| line(&relay, index, request, admission)).collect();
        let mut chunks = lines.ready_chunks(LINES_A_CHUNK);
        while let Some(lines) = chunks.next().await
            && sender.send(lines.concat()).await.is_ok()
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
    let result = match admission {
        Ok(Admission::Send(in_flight)) => {
            relay.forwarder.exchange(&request, in_flight).await.map_err(|_| Refusal::Overloaded)
        }
        Ok(Admission::Withhold(fate)) => {
            Ok(transport::Response { fate, reply: None, rtt_ms: 0.0, time_ms: crate::now_ms(), stamp: None })
        }
        Err(refusal) => Err(refusal),
    };
    let line = match result {
        Ok(mut response) => {
            relay.metrics.ended(response.fate);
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
