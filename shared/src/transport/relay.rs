//! The HTTP client of a relay, for the page and the command alike.

use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use futures_util::StreamExt;
use futures_util::stream::{self, LocalBoxStream};
use reqwest::header::{AUTHORIZATION, CONTENT_TYPE, RETRY_AFTER};
use reqwest::{Method, RequestBuilder, StatusCode};

use super::api::{BatchLine, Config, DELETE_KEY_HEADER, MAX_BATCH, MAX_REPORT_BYTES, Shared};
use super::{Request, Response, Timer, Transport};
use crate::{Error, Report};

/// A browser opens six HTTP/1.1 connections to a host.
const LANES: usize = 6;
/// How long to keep waiting for a relay that says to come back later and sends nothing.
const PATIENCE: Duration = Duration::from_secs(30);
/// A reply of 64 KB in base64, and the fields around it.
const MAX_LINE: usize = 100_000;
/// A relay gives these fates only to a client that names them. One that does not know them ignores the parameter.
const BATCH_ROUTE: &str = "/api/batch?fates=opted-out,recursion-forbidden";

/// Sends queries and reports through a relay.
pub struct RelayClient {
    http: reqwest::Client,
    url: String,
    token: Option<String>,
    timer: Rc<dyn Timer>,
}

impl RelayClient {
    pub fn new(http: reqwest::Client, url: &str, token: Option<String>, timer: Rc<dyn Timer>) -> Self {
        Self { http, url: url.trim_end_matches('/').into(), token, timer }
    }

    pub async fn config(&self) -> Result<Config, Error> {
        let body = self.text(self.request(Method::GET, "/api/config")).await?;
        serde_json::from_str(&body).map_err(|_| self.garbled())
    }

    /// Stores a report that was made through this relay.
    pub async fn share(&self, report: &Report) -> Result<Shared, Error> {
        let json = report.to_json();
        // A relay would close the connection while the report is still being sent, and its reason would be lost.
        if json.len() > MAX_REPORT_BYTES {
            return Err(Error::ReportTooLarge { bytes: json.len(), limit: MAX_REPORT_BYTES });
        }
        let body = self.text(self.post("/api/reports", json)).await?;
        serde_json::from_str(&body).map_err(|_| self.garbled())
    }

    pub async fn shared_report(&self, id: &str) -> Result<Report, Error> {
        Report::from_json(&self.text(self.request(Method::GET, &format!("/api/reports/{id}"))).await?)
    }

    pub async fn delete(&self, shared: &Shared) -> Result<(), Error> {
        let request = self.request(Method::DELETE, &format!("/api/reports/{}", shared.id));
        self.text(request.header(DELETE_KEY_HEADER, &shared.delete_key)).await.map(drop)
    }

    fn request(&self, method: Method, path: &str) -> RequestBuilder {
        let request = self.http.request(method, format!("{}{path}", self.url));
        match &self.token {
            Some(token) => request.header(AUTHORIZATION, format!("Bearer {token}")),
            None => request,
        }
    }

    fn post(&self, path: &str, json: String) -> RequestBuilder {
        self.request(Method::POST, path).header(CONTENT_TYPE, "application/json").body(json)
    }

    async fn text(&self, request: RequestBuilder) -> Result<String, Error> {
        let response = request.send().await.map_err(|error| self.unreachable(&error))?;
        self.accepted(response).await?.text().await.map_err(|error| self.unreachable(&error))
    }

    async fn accepted(&self, response: reqwest::Response) -> Result<reqwest::Response, Error> {
        match response.status() {
            status if status.is_success() => Ok(response),
            StatusCode::UNAUTHORIZED => Err(Error::TokenNeeded),
            status => {
                let body = response.text().await.unwrap_or_default();
                let line = body.lines().next().filter(|line| !line.starts_with('<')).unwrap_or_default();
                Err(Error::RelayRefused { status: status.as_u16(), reason: line.chars().take(300).collect() })
            }
        }
    }

    fn unreachable(&self, error: &(dyn std::error::Error + 'static)) -> Error {
        let cause = std::iter::successors(Some(error), |error| error.source()).last().unwrap_or(error);
        let reason = cause.to_string().lines().next().unwrap_or_default().into();
        Error::RelayUnreachable { url: self.url.clone(), reason }
    }

    fn garbled(&self) -> Error {
        Error::NotARelay { url: self.url.clone() }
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
    body: Option<LocalBoxStream<'static, reqwest::Result<Vec<u8>>>>,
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
                    Some(chunk) => self.read(&chunk.map_err(|error| self.client.unreachable(&error))?)?,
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
        let response = post.send().await.map_err(|error| self.client.unreachable(&error))?;
        let seconds = response.headers().get(RETRY_AFTER).and_then(|value| value.to_str().ok()?.parse::<u64>().ok());
        match (response.status(), seconds) {
            (StatusCode::TOO_MANY_REQUESTS, _) | (StatusCode::SERVICE_UNAVAILABLE, Some(_)) => {
                self.wait = Some(Duration::from_secs(seconds.unwrap_or(1).max(1)));
            }
            _ => {
                let body = self.client.accepted(response).await?.bytes_stream();
                self.body = Some(body.map(|chunk| chunk.map(Vec::from)).boxed_local());
            }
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
