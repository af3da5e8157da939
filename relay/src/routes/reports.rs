//! Shared reports. Of a posted report only the stamped evidence is believed; the verdict is derived again.

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::{Path, Request, State};
use axum::http::header::{CONTENT_ENCODING, CONTENT_TYPE, LOCATION, VARY};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use dnscase_shared::transport::api::{DELETE_KEY_HEADER, MAX_REPORT_BYTES, Shared};
use dnscase_shared::{Report, judge};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::{Caller, JSON, accepts, body, json};
use crate::refusal::Refusal;
use crate::stamp::Stamper;
use crate::store::{Body, Heading, Row};
use crate::{Relay, guard, store};

/// A report's date is that of its last exchange, so old evidence must not pass for new.
const MAX_SPAN_MS: u64 = 3_600_000;

/// Judging takes a core, and forwarding needs the others.
static JUDGES: Semaphore = Semaphore::const_new(1);
/// So does unpacking, which is too quick to be made to wait for a judge.
static UNPACKERS: Semaphore = Semaphore::const_new(1);

pub(super) async fn share(
    State(relay): State<Arc<Relay>>,
    caller: Result<Caller, Refusal>,
    request: Request,
) -> Result<Response, Refusal> {
    let outcome = async { judge_and_store(&relay, caller?, request).await }.await;
    relay.metrics.shared(outcome.as_ref().err());
    outcome
}

async fn judge_and_store(relay: &Arc<Relay>, caller: Caller, request: Request) -> Result<Response, Refusal> {
    let body = body::read(request, JSON, MAX_REPORT_BYTES, &relay.limits).await?;
    relay.limits.admit_judging(caller.client, body.bytes.len())?;
    let (id, delete_key) = (store::secret()?, store::secret()?);
    let url = format!("{}/r/{id}", relay.settings.base_url(&caller.host));

    let (turn, for_judge, share_url) = (JUDGES.acquire().await, relay.clone(), Some(url.clone()));
    let judged = tokio::task::spawn_blocking(move || {
        let (_turn, body) = (turn, body);
        let mut report = judge_again(&body.bytes, for_judge.store.stamper()?)?;
        report.starts_elsewhere = !for_judge.settings.config.starts_as(&report.subject);
        report.share_url = share_url;
        Row::of(&report).map_err(|_| Refusal::Overloaded)
    });
    let row = judged.await.map_err(|_| Refusal::Overloaded)??;
    relay.limits.admit_storing(caller.client, row.heading.stored_bytes)?;
    relay.store.insert(&id, &delete_key, &row).await?;
    Ok((StatusCode::CREATED, [(LOCATION, url.clone())], json(&Shared { id, url, delete_key })).into_response())
}

fn judge_again(posted: &[u8], stamper: &Stamper) -> Result<Report, Refusal> {
    let bad = |error: dnscase_shared::Error| Refusal::BadRequest(error.to_string());
    let evidence = Report::from_json(&String::from_utf8_lossy(posted)).map_err(bad)?.into_evidence();
    if !evidence.exchanges.iter().all(|exchange| stamper.vouches_for(exchange)) {
        return Err(Refusal::Unstamped);
    }
    let times = || evidence.exchanges.iter().map(|exchange| exchange.time_ms);
    match times().max().zip(times().min()) {
        Some((last, first)) if last - first <= MAX_SPAN_MS => judge(evidence).map_err(bad),
        _ => Err(Refusal::BadRequest("A report needs exchanges, all from within one hour.".into())),
    }
}

/// Holds its memory until the last byte is sent.
struct Outgoing(Vec<u8>, #[expect(dead_code)] OwnedSemaphorePermit);

impl AsRef<[u8]> for Outgoing {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

pub(super) async fn open(
    State(relay): State<Arc<Relay>>,
    caller: Caller,
    Path(id): Path<String>,
    headers: HeaderMap,
) -> Result<Response, Refusal> {
    relay.limits.admit_reading(caller.client, 0)?;
    let Heading { stored_bytes, json_bytes, .. } = relay.store.heading(&id).await?;
    let takes_gzip = accepts(&headers, "gzip");
    let bytes = if takes_gzip { stored_bytes } else { json_bytes };
    relay.limits.admit_reading(caller.client, bytes)?;
    let memory = relay.limits.buffer(bytes)?;
    let (coding, outgoing) = match relay.store.body(&id).await? {
        Body::Gzip(gzip) if takes_gzip => (Some([(CONTENT_ENCODING, "gzip")]), Outgoing(gzip, memory)),
        body => {
            let turn = UNPACKERS.acquire().await;
            let unpacked = tokio::task::spawn_blocking(move || {
                let _turn = turn;
                body.into_json(json_bytes).map(|json| Outgoing(json.into_bytes(), memory))
            });
            (None, unpacked.await.map_err(|_| Refusal::Overloaded)??)
        }
    };
    Ok(([(CONTENT_TYPE, JSON), (VARY, "accept-encoding")], coding, Bytes::from_owner(outgoing)).into_response())
}

pub(super) async fn delete(
    State(relay): State<Arc<Relay>>,
    caller: Caller,
    Path(id): Path<String>,
    headers: HeaderMap,
) -> Result<StatusCode, Refusal> {
    relay.limits.admit_reading(caller.client, 0)?;
    relay.store.delete(&id, guard::header(&headers, DELETE_KEY_HEADER).unwrap_or_default()).await?;
    Ok(StatusCode::NO_CONTENT)
}
