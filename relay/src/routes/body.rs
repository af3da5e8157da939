//! Reads a request's body within bounds of size, time and memory.

use std::time::Duration;

use axum::body::HttpBody;
use axum::extract::Request;
use axum::http::header::CONTENT_TYPE;
use futures_util::StreamExt;
use tokio::sync::OwnedSemaphorePermit;

use crate::guard::header;
use crate::limits::Limits;
use crate::refusal::Refusal;

/// A body has this long, and another second for each `BYTES_A_SECOND` that have come.
const PATIENCE: Duration = Duration::from_secs(10);
const BYTES_A_SECOND: usize = 256 << 10;

/// Its memory counts against the relay's until this is dropped.
pub(super) struct Buffered {
    pub bytes: Vec<u8>,
    _memory: OwnedSemaphorePermit,
}

pub(super) async fn read(
    request: Request,
    media_type: &'static str,
    most: usize,
    limits: &Limits,
) -> Result<Buffered, Refusal> {
    let given = header(request.headers(), CONTENT_TYPE).and_then(|value| value.split(';').next());
    if !given.is_some_and(|given| given.trim().eq_ignore_ascii_case(media_type)) {
        return Err(Refusal::MediaType(media_type));
    }
    if request.body().size_hint().lower() > most as u64 {
        return Err(Refusal::TooLarge(most));
    }
    let began = tokio::time::Instant::now();
    let (mut chunks, mut bytes, mut memory) = (request.into_body().into_data_stream(), Vec::new(), limits.buffer(0)?);
    loop {
        let deadline = began + PATIENCE + Duration::from_secs((bytes.len() / BYTES_A_SECOND) as u64);
        match tokio::time::timeout_at(deadline, chunks.next()).await.map_err(|_| Refusal::SlowBody)? {
            None => return Ok(Buffered { bytes, _memory: memory }),
            Some(Err(_)) => return Err(Refusal::BadRequest("The body is incomplete.".into())),
            Some(Ok(chunk)) if bytes.len() + chunk.len() > most => return Err(Refusal::TooLarge(most)),
            Some(Ok(chunk)) => {
                memory.merge(limits.buffer(chunk.len())?);
                bytes.extend_from_slice(&chunk);
            }
        }
    }
}
