//! The little of HTTP that a relay's client needs.

use futures_util::TryStreamExt;
use futures_util::future::LocalBoxFuture;
use futures_util::stream::LocalBoxStream;

/// Makes HTTP requests. An error is its cause, in words.
pub trait Http {
    /// Dropping the future, or the response's body, ends the request.
    fn fetch(&self, request: HttpRequest) -> LocalBoxFuture<'_, Result<HttpResponse, String>>;
}

#[non_exhaustive]
pub struct HttpRequest {
    pub method: &'static str,
    pub url: String,
    pub headers: Vec<(&'static str, String)>,
    pub body: Option<String>,
}

/// The chunks of a response, as they come.
pub type HttpBody = LocalBoxStream<'static, Result<Vec<u8>, String>>;

pub struct HttpResponse {
    pub status: u16,
    /// The `Retry-After` header.
    pub retry_after: Option<String>,
    pub body: HttpBody,
}

impl HttpRequest {
    pub fn new(method: &'static str, url: String) -> Self {
        Self { method, url, headers: Vec::new(), body: None }
    }
}

impl HttpResponse {
    pub fn is_success(&self) -> bool {
        (200..300).contains(&self.status)
    }

    /// The whole body.
    pub async fn text(self) -> Result<String, String> {
        Ok(String::from_utf8_lossy(&self.body.try_concat().await?).into_owned())
    }
}

#[cfg(feature = "reqwest")]
impl Http for reqwest::Client {
    fn fetch(&self, request: HttpRequest) -> LocalBoxFuture<'_, Result<HttpResponse, String>> {
        fn root_cause(error: reqwest::Error) -> String {
            let error: &dyn std::error::Error = &error;
            std::iter::successors(Some(error), |error| error.source()).last().unwrap_or(error).to_string()
        }
        Box::pin(async move {
            let method = request.method.parse().map_err(|_| format!("{} is no method", request.method))?;
            let mut builder = self.request(method, request.url);
            for (name, value) in request.headers {
                builder = builder.header(name, value);
            }
            if let Some(body) = request.body {
                builder = builder.body(body);
            }
            let response = builder.send().await.map_err(root_cause)?;
            let retry_after = response.headers().get(reqwest::header::RETRY_AFTER);
            Ok(HttpResponse {
                status: response.status().as_u16(),
                retry_after: retry_after.and_then(|value| Some(value.to_str().ok()?.into())),
                body: Box::pin(response.bytes_stream().map_ok(Vec::from).map_err(root_cause)),
            })
        })
    }
}
