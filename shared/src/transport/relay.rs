//! The HTTP client of a relay, for the page and the command alike.

use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use futures_util::StreamExt;
use futures_util::stream::{self, LocalBoxStream};

use super::api::{BatchLine, Config, DELETE_KEY_HEADER, MAX_BATCH, MAX_REPORT_BYTES, Shared};
use super::{Http, HttpBody, HttpRequest, HttpResponse, Request, Response, Timer, Transport};
use crate::{Error, Report, Verdict};

/// A browser opens six HTTP/1.1 connections to a host.
const LANES: usize = 6;
/// How long to keep waiting for a relay that says to come back later and sends nothing.
const PATIENCE: Duration = Duration::from_secs(30);
/// A reply of 64 KB in base64, and the fields around it.
const MAX_LINE: usize = 100_000;
/// A relay gives these fates only to a client that names them. One that does not know them ignores the parameter.
const BATCH_ROUTE: &str = "/api/batch?fates=opted-out,recursion-forbidden";
const UNAUTHORIZED: u16 = 401;
const TOO_MANY_REQUESTS: u16 = 429;
const SERVICE_UNAVAILABLE: u16 = 503;

/// Sends queries and reports through a relay.
pub struct RelayClient {
    http: Box<dyn Http>,
    url: String,
    token: Option<String>,
    timer: Rc<dyn Timer>,
}

impl RelayClient {
    #[cfg(feature = "reqwest")]
    pub fn new(http: reqwest::Client, url: &str, token: Option<String>, timer: Rc<dyn Timer>) -> Self {
        Self::over(Box::new(http), url, token, timer)
    }

    /// With any HTTP client.
    pub fn over(http: Box<dyn Http>, url: &str, token: Option<String>, timer: Rc<dyn Timer>) -> Self {
        Self { http, url: url.trim_end_matches('/').into(), token, timer }
    }

    pub async fn config(&self) -> Result<Config, Error> {
        let body = self.text(self.request("GET", "/api/config")).await?;
        serde_json::from_str(&body).map_err(|_| self.garbled())
    }

    /// Stores a report that was made through this relay.
    pub async fn share(&self, report: &Report) -> Result<Shared, Error> {
        self.publish(report).await.map(|(shared, _)| shared)
    }

    /// The same, with the verdict that the link shows. That is `warn` for a fault that the relay could not confirm.
    pub async fn publish(&self, report: &Report) -> Result<(Shared, Verdict), Error> {
        /// An older relay does not say.
        #[derive(serde::Deserialize)]
        struct Stored {
            verdict: Verdict,
        }
        let json = report.to_json();
        // A relay would close the connection while the report is still being sent, and its reason would be lost.
        if json.len() > MAX_REPORT_BYTES {
            return Err(Error::ReportTooLarge { bytes: json.len(), limit: MAX_REPORT_BYTES });
        }
        let body = self.text(self.post("/api/reports", json)).await?;
        let shared = serde_json::from_str(&body).map_err(|_| self.garbled())?;
        Ok((shared, serde_json::from_str(&body).map_or(report.verdict, |Stored { verdict }| verdict)))
    }

    pub async fn shared_report(&self, id: &str) -> Result<Report, Error> {
        Report::from_json(&self.text(self.request("GET", &format!("/api/reports/{id}"))).await?)
    }

    pub async fn delete(&self, shared: &Shared) -> Result<(), Error> {
        let mut request = self.request("DELETE", &format!("/api/reports/{}", shared.id));
        request.headers.push((DELETE_KEY_HEADER, shared.delete_key.clone()));
        self.text(request).await.map(drop)
    }

    fn request(&self, method: &'static str, path: &str) -> HttpRequest {
        let mut request = HttpRequest::new(method, format!("{}{path}", self.url));
        request.headers.extend(self.token.iter().map(|token| ("authorization", format!("Bearer {token}"))));
        request
    }

    fn post(&self, path: &str, json: String) -> HttpRequest {
        let mut request = self.request("POST", path);
        request.headers.push(("content-type", "application/json".into()));
        request.body = Some(json);
        request
    }

    async fn fetch(&self, request: HttpRequest) -> Result<HttpResponse, Error> {
        self.http.fetch(request).await.map_err(|cause| self.unreachable(&cause))
    }

    async fn text(&self, request: HttpRequest) -> Result<String, Error> {
        accepted(self.fetch(request).await?).await?.text().await.map_err(|cause| self.unreachable(&cause))
    }

    fn unreachable(&self, cause: &str) -> Error {
        Error::RelayUnreachable { url: self.url.clone(), reason: cause.lines().next().unwrap_or_default().into() }
    }

    fn garbled(&self) -> Error {
        Error::NotARelay { url: self.url.clone() }
    }
}

async fn accepted(response: HttpResponse) -> Result<HttpResponse, Error> {
    match response.status {
        _ if response.is_success() => Ok(response),
        UNAUTHORIZED => Err(Error::TokenNeeded),
        status => {
            let body = response.text().await.unwrap_or_default();
            let line = body.lines().next().filter(|line| !line.starts_with('<')).unwrap_or_default();
            Err(Error::RelayRefused { status, reason: line.chars().take(300).collect() })
        }
    }
}

impl Transport for RelayClient {
    fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>> {
        let mut numbered = requests.into_iter().enumerate().peekable();
        let mut batches = Vec::new();
        while numbered.peek().is_some() {
            let batch = Batch::new(self, numbered.by_ref().take(MAX_BATCH).collect());
            let lines = stream::try_unfold(batch, async |mut batch| Ok(batch.next().await?.map(|item| (item, batch))));
            batches.push(lines.boxed_local());
        }
        stream::select_all(batches).boxed_local()
    }

    fn lanes(&self) -> usize {
        LANES
    }
}

/// A batch under way. What the relay puts off is posted again after the time it names.
struct Batch<'a> {
    client: &'a RelayClient,
    /// In the order of the last post; `None` once answered.
    posted: Vec<Option<(usize, Request)>>,
    body: Option<HttpBody>,
    partial_line: Vec<u8>,
    ready: VecDeque<(usize, Response)>,
    wait: Option<Duration>,
    waited: Duration,
}

impl<'a> Batch<'a> {
    fn new(client: &'a RelayClient, requests: Vec<(usize, Request)>) -> Self {
        let posted = requests.into_iter().map(Some).collect();
        let zero = Duration::ZERO;
        Self {
            client,
            posted,
            body: None,
            partial_line: Vec::new(),
            ready: VecDeque::new(),
            wait: Some(zero),
            waited: zero,
        }
    }

    async fn next(&mut self) -> Result<Option<(usize, Response)>, Error> {
        loop {
            if let Some(item) = self.ready.pop_front() {
                return Ok(Some(item));
            }
            match &mut self.body {
                Some(body) => match body.next().await {
                    Some(chunk) => self.read(&chunk.map_err(|cause| self.client.unreachable(&cause))?)?,
                    None => self.body = None,
                },
                None if self.posted.iter().all(Option::is_none) => return Ok(None),
                None => self.post().await?,
            }
        }
    }

    async fn post(&mut self) -> Result<(), Error> {
        let wait = self.wait.take().ok_or_else(|| self.client.garbled())?;
        self.waited = self.waited.saturating_add(wait);
        if self.waited > PATIENCE {
            return Err(Error::RelayBusy);
        }
        if !wait.is_zero() {
            self.client.timer.sleep(wait).await;
        }
        self.posted.retain(Option::is_some);
        let requests: Vec<_> = self.posted.iter().flatten().map(|(_, request)| request).collect();
        let post = self.client.post(BATCH_ROUTE, serde_json::to_string(&requests).unwrap_or_default());
        let response = self.client.fetch(post).await?;
        let seconds = response.retry_after.as_ref().and_then(|value| value.parse::<u64>().ok());
        match (response.status, seconds) {
            (TOO_MANY_REQUESTS, _) | (SERVICE_UNAVAILABLE, Some(_)) => {
                self.wait = Some(Duration::from_secs(seconds.unwrap_or(1).max(1)));
            }
            _ => self.body = Some(accepted(response).await?.body),
        }
        Ok(())
    }

    fn read(&mut self, chunk: &[u8]) -> Result<(), Error> {
        for piece in chunk.split_inclusive(|octet| *octet == b'\n') {
            self.partial_line.extend(piece);
            if self.partial_line.len() > MAX_LINE {
                return Err(self.client.garbled());
            }
            if piece.ends_with(b"\n") {
                let line =
                    std::str::from_utf8(&self.partial_line).ok().and_then(|line| serde_json::from_str(line).ok());
                self.partial_line.clear();
                line.and_then(|line| self.take(line)).ok_or_else(|| self.client.garbled())?;
            }
        }
        Ok(())
    }

    fn take(&mut self, line: BatchLine) -> Option<()> {
        match line.response {
            Some(response) => {
                self.ready.push_back((self.posted.get_mut(line.index)?.take()?.0, response));
                self.waited = Duration::ZERO;
            }
            None => self.wait = self.wait.max(Some(Duration::from_millis(line.retry_after_ms?.max(1000).into()))),
        }
        Some(())
    }
}
