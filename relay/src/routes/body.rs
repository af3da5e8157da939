//! Reads a request's body within bounds of size, time and memory, and keeps a response's in the count until it is sent.

use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll};
use std::time::Duration;

use axum::body::{Body, Bytes, HttpBody};
use axum::extract::Request;
use axum::http::header::CONTENT_TYPE;
use futures_util::StreamExt;
use hyper::body::{Frame, SizeHint};
use tokio::time::{Instant, timeout_at};

use crate::guard::header;
use crate::pool::{Held, Pool, holding};
use crate::rates::Client;
use crate::refusal::Refusal;

/// A body has this long, and another second for each `BYTES_A_SECOND` that have come. It may never pause for longer.
const PATIENCE: Duration = Duration::from_secs(10);
const BYTES_A_SECOND: usize = 256 << 10;

pub(super) struct Buffered {
    pub bytes: Vec<u8>,
    pub memory: Held,
}

/// The memory is charged as the bytes come.
pub(super) async fn read(
    request: Request,
    media_type: &'static str,
    most: usize,
    pool: &Pool,
    client: Client,
) -> Result<Buffered, Refusal> {
    let given = header(request.headers(), CONTENT_TYPE).and_then(|value| value.split(';').next());
    if !given.is_some_and(|given| given.trim().eq_ignore_ascii_case(media_type)) {
        return Err(Refusal::MediaType(media_type));
    }
    if request.body().size_hint().lower() > most as u64 {
        return Err(Refusal::TooLarge(most));
    }
    let (began, mut chunks, mut received) = (Instant::now(), request.into_body().into_data_stream(), 0);
    // With no room the rest is still read, and dropped. A client that is cut off in mid-body never sees why.
    let mut kept = pool.take(client, 0).map(|memory| Buffered { bytes: Vec::new(), memory });
    loop {
        let deadline = Instant::now().min(began + Duration::from_secs((received / BYTES_A_SECOND) as u64)) + PATIENCE;
        match timeout_at(deadline, chunks.next()).await.map_err(|_| Refusal::SlowBody)? {
            None => return kept,
            Some(Err(_)) => return Err(Refusal::BadRequest("The body is incomplete.".into())),
            Some(Ok(chunk)) if received + chunk.len() > most => return Err(Refusal::TooLarge(most)),
            Some(Ok(chunk)) => {
                received += chunk.len();
                kept = kept.and_then(|mut body| {
                    body.memory.grow(chunk.len())?;
                    body.bytes.extend_from_slice(&chunk);
                    Ok(body)
                });
            }
        }
    }
}

/// A response's body, which keeps something until its last byte is sent. HTTP/2 buffers bytes past the body's own end.
pub(crate) struct Outgoing {
    pub body: Body,
    pub held: Option<Arc<Held>>,
}

impl HttpBody for Outgoing {
    type Data = Bytes;
    type Error = axum::Error;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Self::Error>>> {
        let frame = Pin::new(&mut self.body).poll_frame(context);
        frame.map_ok(|frame| frame.map_data(|bytes| holding(bytes, self.held.clone())))
    }

    fn is_end_stream(&self) -> bool {
        self.body.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        self.body.size_hint()
    }
}
