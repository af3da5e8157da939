//! Shared reports. Of a posted report only the stamped evidence is believed: the verdict is derived again, and the
//! relay must see a fault for itself before it publishes one.

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::{Path, Request, State};
use axum::http::header::{CONTENT_ENCODING, CONTENT_TYPE, LOCATION, VARY};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use dnscase_shared::confirm::Confirmation;
use dnscase_shared::transport::api::{DELETE_KEY_HEADER, MAX_REPORT_BYTES, Shared};
use dnscase_shared::{Report, Verdict, judge};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::{Caller, JSON, accepts, body, json};
use crate::refusal::Refusal;
use crate::stamp::Stamper;
use crate::store::{Body, Heading, Row};
use crate::{Relay, confirming, guard, store};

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
    let body = Arc::new(body::read(request, JSON, MAX_REPORT_BYTES, &relay.limits).await?);
    relay.limits.admit_judging(caller.client, body.bytes.len())?;
    let (id, delete_key) = (store::secret()?, store::secret()?);
    let url = format!("{}/r/{id}", relay.settings.base_url(&caller.host));

    // Each step holds the body, which stands for the report's memory.
    let (for_judge, posted) = (relay.clone(), body.clone());
    let mut report = as_judge(move || judge_again(&posted.bytes, for_judge.store.stamper()?)).await?;
    let (claimed, mut confirmation) = (report.verdict, Confirmation::default());
    if claimed == Verdict::Fail {
        (report, confirmation) = confirming::retest(relay.clone(), caller.client, report, body.clone()).await?;
    }
    let (starts_elsewhere, share_url) = (!relay.settings.config.starts_as(&report.subject), Some(url.clone()));
    let (verdict, row) = as_judge(move || {
        let _posted = body;
        let mut report = confirmation.apply(report).map_err(bad_report)?;
        (report.starts_elsewhere, report.share_url) = (starts_elsewhere, share_url);
        Ok((report.verdict, Row::of(&report).map_err(|_| Refusal::Overloaded)?))
    })
    .await?;

    relay.limits.admit_storing(caller.client, row.heading.stored_bytes)?;
    relay.store.insert(&id, &delete_key, &row).await?;
    if verdict != claimed {
        relay.metrics.unconfirmed();
    }
    let reply = Stored { shared: Shared { id, url: url.clone(), delete_key }, verdict };
    Ok((StatusCode::CREATED, [(LOCATION, url)], json(&reply)).into_response())
}

#[derive(serde::Serialize)]
struct Stored {
    #[serde(flatten)]
    shared: Shared,
    verdict: Verdict,
}

async fn as_judge<T: Send + 'static>(work: impl FnOnce() -> Result<T, Refusal> + Send + 'static) -> Result<T, Refusal> {
    let turn = JUDGES.acquire().await;
    let done = tokio::task::spawn_blocking(move || {
        let _turn = turn;
        work()
    });
    done.await.map_err(|_| Refusal::Overloaded)?
}

fn bad_report(error: dnscase_shared::Error) -> Refusal {
    Refusal::BadRequest(error.to_string())
}

fn judge_again(posted: &[u8], stamper: &Stamper) -> Result<Report, Refusal> {
    let evidence = Report::from_json(&String::from_utf8_lossy(posted)).map_err(bad_report)?.into_evidence();
    if !evidence.exchanges.iter().all(|exchange| stamper.vouches_for(exchange)) {
        return Err(Refusal::Unstamped);
    }
    let times = || evidence.exchanges.iter().map(|exchange| exchange.time_ms);
    match times().max().zip(times().min()) {
        Some((last, first)) if last - first <= MAX_SPAN_MS => judge(evidence).map_err(bad_report),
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
