//! Shared reports. Of a posted report only the stamped evidence is believed: the verdict is derived again, and the
//! relay must see a fault for itself before it publishes one.

use std::sync::Arc;

use axum::extract::{Path, Request, State};
use axum::http::header::{CONTENT_ENCODING, CONTENT_TYPE, LOCATION, VARY};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use dnscase_shared::transport::api::{DELETE_KEY_HEADER, MAX_REPORT_BYTES, Shared};
use dnscase_shared::{Allowance, Report, Verdict, judge_within, read_posted};

use super::{Caller, JSON, accepts, body, json};
use crate::pool::{Held, holding};
use crate::rates::Client;
use crate::refusal::Refusal;
use crate::stamp::Stamper;
use crate::store::{Body, Heading, Row};
use crate::{Relay, confirming, guard, store};

/// A report's date is that of its last exchange, so old evidence must not pass for new.
const MAX_SPAN_MS: u64 = 3_600_000;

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
    let (id, delete_key) = (store::secret()?, store::secret()?);
    let url = format!("{}/r/{id}", relay.settings.base_url(&caller.host));
    let Judged { row, verdict, claimed, .. } =
        &relay.unless_stopped(judge_posted(relay, caller.client, request, &url)).await?;
    relay.limits.admit_storing(caller.client, row.heading.stored_bytes)?;
    relay.store.insert(&id, &delete_key, row).await?;
    if verdict != claimed {
        relay.metrics.unconfirmed();
    }
    let reply = Stored { shared: Shared { id, url: url.clone(), delete_key }, verdict: *verdict };
    Ok((StatusCode::CREATED, [(LOCATION, url)], json(&reply)).into_response())
}

struct Judged {
    row: Row,
    /// After the retest, and before it.
    verdict: Verdict,
    claimed: Verdict,
    _memory: Arc<Held>,
}

async fn judge_posted(relay: &Arc<Relay>, client: Client, request: Request, url: &str) -> Result<Judged, Refusal> {
    let limits = &relay.limits;
    let body::Buffered { bytes, memory } = body::read(request, JSON, MAX_REPORT_BYTES, &limits.posted, client).await?;
    let size = bytes.len();
    limits.admit_judging(client, size)?;
    limits.admit_work(client)?;
    // It stands for the report's memory, so each step on another thread holds it too.
    let memory = Arc::new(memory);

    let (starts_as, share_url) = (relay.clone(), url.to_string());
    let row_of = move |report: &mut Report| {
        report.starts_elsewhere = !starts_as.settings.config.starts_as(&report.subject);
        report.share_url = Some(share_url);
        Row::of(report).map_err(|_| Refusal::Overloaded)
    };
    let (for_judge, held, first_row_of) = (relay.clone(), memory.clone(), row_of.clone());
    let judging = limits.as_judge(client, size, move |allowance| {
        let _held = held;
        for_judge.limits.admit_work(client)?;
        let mut report = judge_again(bytes, for_judge.store.stamper()?, allowance)?;
        Ok((first_row_of(&mut report)?, report))
    });
    let (row, report) = judging.await?;
    let claimed = report.verdict;
    if claimed != Verdict::Fail {
        return Ok(Judged { row, verdict: claimed, claimed, _memory: memory });
    }

    relay.store.require_room(row).await?;
    let (report, confirmation) = confirming::retest(relay.clone(), client, report, memory.clone()).await?;
    let applying = limits.as_judge(client, size, move |allowance| {
        let mut report = confirmation.apply_within(report, allowance).map_err(bad_report)?;
        Ok(Judged { row: row_of(&mut report)?, verdict: report.verdict, claimed, _memory: memory })
    });
    applying.await
}

#[derive(serde::Serialize)]
struct Stored {
    #[serde(flatten)]
    shared: Shared,
    verdict: Verdict,
}

fn bad_report(error: dnscase_shared::Error) -> Refusal {
    Refusal::BadRequest(error.to_string())
}

fn judge_again(posted: Vec<u8>, stamper: &Stamper, allowance: &Allowance) -> Result<Report, Refusal> {
    let evidence = read_posted(&posted).map_err(bad_report)?;
    drop(posted);
    if !evidence.exchanges.iter().all(|exchange| stamper.vouches_for(exchange)) {
        return Err(Refusal::Unstamped);
    }
    let times = || evidence.exchanges.iter().map(|exchange| exchange.time_ms);
    match times().max().zip(times().min()) {
        Some((last, first)) if last - first <= MAX_SPAN_MS => judge_within(evidence, allowance).map_err(bad_report),
        _ => Err(Refusal::BadRequest("A report needs exchanges, all from within one hour.".into())),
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
    let memory = relay.limits.opened.take(caller.client, bytes)?;
    let (coding, outgoing) = match relay.store.body(&id).await? {
        Body::Gzip(gzip) if takes_gzip => (Some([(CONTENT_ENCODING, "gzip")]), holding(gzip, memory)),
        body => {
            let unpack = move || body.into_json(json_bytes).map(|json| holding(json, memory));
            (None, relay.limits.as_reader(caller.client, unpack).await?)
        }
    };
    Ok(([(CONTENT_TYPE, JSON), (VARY, "accept-encoding")], coding, outgoing).into_response())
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
