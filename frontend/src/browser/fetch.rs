//! HTTP through the browser's own `fetch`. reqwest would add a URL parser and its Unicode tables to the page.

use dnscase_shared::transport::{Http, HttpRequest, HttpResponse};
use futures_util::future::LocalBoxFuture;
use futures_util::stream;
use js_sys::Uint8Array;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{AbortController, Headers, ReadableStreamDefaultReader, ReadableStreamReadResult, RequestInit, Response};

pub(crate) struct Fetch;

impl Http for Fetch {
    fn fetch(&self, request: HttpRequest) -> LocalBoxFuture<'_, Result<HttpResponse, String>> {
        Box::pin(async { send(request).await.map_err(in_words) })
    }
}

/// A request under way. Dropping it ends the request, so a cancelled check sends no more.
struct Transfer {
    abort: AbortController,
    /// `None` until the response has come, and if it has no body.
    reader: Option<ReadableStreamDefaultReader>,
}

impl Drop for Transfer {
    fn drop(&mut self) {
        self.abort.abort();
    }
}

async fn send(request: HttpRequest) -> Result<HttpResponse, JsValue> {
    let mut transfer = Transfer { abort: AbortController::new()?, reader: None };
    let (init, headers) = (RequestInit::new(), Headers::new()?);
    for (name, value) in &request.headers {
        headers.set(name, value)?;
    }
    init.set_method(request.method);
    init.set_headers(&headers);
    init.set_body_opt_str(request.body.as_deref());
    init.set_signal(Some(&transfer.abort.signal()));
    let sent = web_sys::window().ok_or("there is no window")?.fetch_with_str_and_init(&request.url, &init);
    let response: Response = JsFuture::from(sent).await?.unchecked_into();
    transfer.reader = response.body().map(|body| body.get_reader().unchecked_into());
    Ok(HttpResponse {
        status: response.status(),
        retry_after: response.headers().get("retry-after")?,
        body: Box::pin(stream::try_unfold(transfer, next_chunk)),
    })
}

async fn next_chunk(transfer: Transfer) -> Result<Option<(Vec<u8>, Transfer)>, String> {
    let Some(reader) = &transfer.reader else { return Ok(None) };
    let read: ReadableStreamReadResult = JsFuture::from(reader.read()).await.map_err(in_words)?.unchecked_into();
    Ok(read.get_value().dyn_into::<Uint8Array>().ok().map(|chunk| (chunk.to_vec(), transfer)))
}

fn in_words(error: JsValue) -> String {
    match error.dyn_into::<js_sys::Error>() {
        Ok(error) => error.message().into(),
        Err(other) => other.as_string().unwrap_or_default(),
    }
}
