//! The HTTP client of a relay, for the page and the command alike.

use std::cell::Cell;
use std::pin::pin;
use std::rc::Rc;
use std::time::Duration;

use futures_util::StreamExt;
use futures_util::future::{Either, select};

use super::api::{Config, DELETE_KEY_HEADER, MAX_REPORT_BYTES, Shared};
use super::{Http, HttpRequest, HttpResponse, Timer};
use crate::{Error, Report, Verdict};

/// How long to keep waiting for a relay that says to come back later, and gets none of this client's work done.
const PATIENCE: Duration = Duration::from_secs(30);
/// For a response that needs no nameserver. A relay gives its database 20 s.
const SILENCE: Duration = Duration::from_secs(25);
/// A report is also judged, and retested for up to 25 s. Before that it is sent, no slower than a relay accepts.
const SILENCE_OF_SHARING: Duration = Duration::from_secs(45);
const BYTES_A_SECOND: usize = 256 << 10;
/// While the relay answers others, a request may be waiting for a connection or its turn. It gets so many times as long.
const LONGER_IN_QUEUE: u32 = 4;
/// Silence is counted in these, and not by the clock, which also runs while a laptop sleeps.
const TICK: Duration = Duration::from_secs(1);
const UNAUTHORIZED: u16 = 401;
const TOO_MANY_REQUESTS: u16 = 429;
const SERVICE_UNAVAILABLE: u16 = 503;

/// Sends queries and reports through a relay.
pub struct RelayClient {
    http: Box<dyn Http>,
    url: String,
    token: Option<String>,
    timer: Rc<dyn Timer>,
    /// When it last got a query sent or a report stored.
    last_progress: Cell<Duration>,
    /// How often anything has come from the relay.
    times_heard: Cell<u64>,
}

impl RelayClient {
    #[cfg(feature = "reqwest")]
    pub fn new(http: reqwest::Client, url: &str, token: Option<String>, timer: Rc<dyn Timer>) -> Self {
        Self::over(Box::new(http), url, token, timer)
    }

    /// With any HTTP client.
    pub fn over(http: Box<dyn Http>, url: &str, token: Option<String>, timer: Rc<dyn Timer>) -> Self {
        Self {
            http,
            url: url.trim_end_matches('/').into(),
            token,
            timer,
            last_progress: Cell::default(),
            times_heard: Cell::default(),
        }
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
        let (began, silence) =
            (self.now(), SILENCE_OF_SHARING + Duration::from_secs((json.len() / BYTES_A_SECOND) as u64));
        let body = loop {
            let response = self.fetch(self.post("/api/reports", json.clone()), silence).await?;
            let wait = asks_to_wait(&response);
            match (self.read(response).await, wait) {
                (Err(_), Some(wait)) if self.waits(wait, began).await => {}
                (body, _) => break body?,
            }
        };
        self.note_progress();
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

    pub(super) fn post(&self, path: &str, json: String) -> HttpRequest {
        let mut request = self.request("POST", path);
        request.headers.push(("content-type", "application/json".into()));
        request.body = Some(json);
        request
    }

    pub(super) async fn fetch(&self, request: HttpRequest, silence: Duration) -> Result<HttpResponse, Error> {
        self.unless_silent(silence, self.http.fetch(request)).await?.map_err(|cause| self.unreachable(&cause))
    }

    async fn text(&self, request: HttpRequest) -> Result<String, Error> {
        self.read(self.fetch(request, SILENCE).await?).await
    }

    async fn read(&self, response: HttpResponse) -> Result<String, Error> {
        self.body_of(self.accepted(response).await?).await
    }

    async fn body_of(&self, mut response: HttpResponse) -> Result<String, Error> {
        let mut body = Vec::new();
        while let Some(chunk) = self.unless_silent(SILENCE, response.body.next()).await? {
            body.extend(chunk.map_err(|cause| self.unreachable(&cause))?);
        }
        Ok(String::from_utf8_lossy(&body).into_owned())
    }

    pub(super) async fn accepted(&self, response: HttpResponse) -> Result<HttpResponse, Error> {
        match response.status {
            _ if response.is_success() => Ok(response),
            UNAUTHORIZED => Err(Error::TokenNeeded),
            status => {
                let body = self.body_of(response).await.unwrap_or_default();
                let line = body.lines().next().filter(|line| !line.starts_with('<')).unwrap_or_default();
                Err(Error::RelayRefused { status, reason: line.chars().take(300).collect() })
            }
        }
    }

    /// Waits for something from the relay, until nothing at all has come from it for `silence`.
    pub(super) async fn unless_silent<T>(&self, silence: Duration, next: impl Future<Output = T>) -> Result<T, Error> {
        let give_up = async {
            let (mut waited, mut in_silence) = (Duration::ZERO, Duration::ZERO);
            while in_silence < silence && waited < silence * LONGER_IN_QUEUE {
                let times_heard = self.times_heard.get();
                self.timer.sleep(TICK).await;
                waited += TICK;
                in_silence = if self.times_heard.get() == times_heard { in_silence + TICK } else { Duration::ZERO };
            }
        };
        match select(pin!(next), pin!(give_up)).await {
            Either::Left((heard, _)) => {
                self.times_heard.set(self.times_heard.get() + 1);
                Ok(heard)
            }
            Either::Right(_) => Err(Error::RelaySilent { url: self.url.clone() }),
        }
    }

    /// Waits as the relay has asked of work that `began` then. False, at once, if there is no patience left for that.
    pub(super) async fn waits(&self, wait: Duration, began: Duration) -> bool {
        let is_worth_it = self.now().saturating_add(wait) <= began.max(self.last_progress.get()) + PATIENCE;
        if is_worth_it {
            self.timer.sleep(wait).await;
        }
        is_worth_it
    }

    pub(super) fn note_progress(&self) {
        self.last_progress.set(self.now());
    }

    pub(super) fn now(&self) -> Duration {
        self.timer.now()
    }

    pub(super) fn unreachable(&self, cause: &str) -> Error {
        Error::RelayUnreachable { url: self.url.clone(), reason: cause.lines().next().unwrap_or_default().into() }
    }

    pub(super) fn garbled(&self) -> Error {
        Error::NotARelay { url: self.url.clone() }
    }
}

/// How long, if the response says to come back later.
pub(super) fn asks_to_wait(response: &HttpResponse) -> Option<Duration> {
    match (response.status, response.retry_after.as_ref().and_then(|value| value.parse::<u64>().ok())) {
        (TOO_MANY_REQUESTS, seconds) | (SERVICE_UNAVAILABLE, seconds @ Some(_)) => {
            Some(Duration::from_secs(seconds.unwrap_or(1).max(1)))
        }
        _ => None,
    }
}
