//! Queries through a relay's batch route.

use std::collections::VecDeque;
use std::time::Duration;

use futures_util::StreamExt;
use futures_util::stream::{self, LocalBoxStream};

use super::api::{BatchLine, MAX_BATCH};
use super::relay::{RelayClient, asks_to_wait};
use super::{HttpBody, Request, Response, Transport};
use crate::Error;

/// A browser opens six HTTP/1.1 connections to a host.
const LANES: usize = 6;
/// A relay says something of each query within 3 s. This leaves room for a bad line.
const SILENCE: Duration = Duration::from_secs(15);
/// A reply of 64 KB in base64, and the fields around it.
const MAX_LINE: usize = 100_000;
/// A relay gives these fates only to a client that names them. One that does not know them ignores the parameter.
const BATCH_ROUTE: &str = "/api/batch?fates=opted-out,recursion-forbidden";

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
    began: Duration,
}

impl<'a> Batch<'a> {
    fn new(client: &'a RelayClient, requests: Vec<(usize, Request)>) -> Self {
        let posted = requests.into_iter().map(Some).collect();
        Self {
            client,
            posted,
            body: None,
            partial_line: Vec::new(),
            ready: VecDeque::new(),
            wait: Some(Duration::ZERO),
            began: client.now(),
        }
    }

    async fn next(&mut self) -> Result<Option<(usize, Response)>, Error> {
        loop {
            if let Some(item) = self.ready.pop_front() {
                return Ok(Some(item));
            }
            match &mut self.body {
                Some(body) => match self.client.unless_silent(SILENCE, body.next()).await? {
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
        if !wait.is_zero() && !self.client.waits(wait, self.began).await {
            return Err(Error::RelayBusy);
        }
        self.posted.retain(Option::is_some);
        let requests: Vec<_> = self.posted.iter().flatten().map(|(_, request)| request).collect();
        let post = self.client.post(BATCH_ROUTE, serde_json::to_string(&requests).unwrap_or_default());
        let response = self.client.fetch(post, SILENCE).await?;
        self.wait = asks_to_wait(&response);
        if self.wait.is_none() {
            self.body = Some(self.client.accepted(response).await?.body);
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
                self.client.note_progress();
            }
            None => self.wait = self.wait.max(Some(Duration::from_millis(line.retry_after_ms?.max(1000).into()))),
        }
        Some(())
    }
}

/// Against relays that are busy or silent, on a virtual clock.
#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::rc::Rc;
    use std::time::Duration;

    use futures_util::future::{self, LocalBoxFuture, join_all};
    use futures_util::{FutureExt, StreamExt, TryStreamExt, stream};
    use tokio::time::{Instant, sleep};

    use crate::dns::Type;
    use crate::evidence::Protocol;
    use crate::fixtures::{name, query, server};
    use crate::report::Unchecked;
    use crate::transport::{Http, HttpBody, HttpRequest, HttpResponse, RelayClient, Request, Timer, Transport};
    use crate::{Error, Language};

    const LINE: &str = "{\"index\":0,\"response\":{\"fate\":\"silent\",\"reply\":null,\"rtt_ms\":1,\"time_ms\":1}}\n";

    struct Clock(Instant);

    impl Timer for Clock {
        fn now(&self) -> Duration {
            self.0.elapsed()
        }

        fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
            sleep(duration).boxed_local()
        }
    }

    /// From the whole seconds so far. `None` is no response at all.
    struct Relay<F>(F, Instant);

    impl<F: Fn(u64) -> Option<HttpResponse>> Http for Relay<F> {
        fn fetch(&self, _: HttpRequest) -> LocalBoxFuture<'_, Result<HttpResponse, String>> {
            match self.0(self.1.elapsed().as_secs()) {
                Some(response) => future::ok(response).boxed_local(),
                None => future::pending().boxed_local(),
            }
        }
    }

    /// With the whole seconds that it took.
    fn against<T>(
        relay: impl Fn(u64) -> Option<HttpResponse> + 'static,
        work: impl AsyncFnOnce(&RelayClient) -> T,
    ) -> (T, u64) {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_time().start_paused(true).build().unwrap();
        runtime.block_on(async {
            let began = Instant::now();
            let client =
                RelayClient::over(Box::new(Relay(relay, began)), "http://relay.test", None, Rc::new(Clock(began)));
            (work(&client).await, began.elapsed().as_secs())
        })
    }

    fn body(text: &str) -> HttpBody {
        stream::iter([Ok(text.into())]).boxed_local()
    }

    fn ok(body: HttpBody) -> HttpResponse {
        HttpResponse { status: 200, retry_after: None, body }
    }

    fn busy(seconds: u64) -> HttpResponse {
        HttpResponse { status: 429, retry_after: Some(seconds.to_string()), body: body("Too many requests.") }
    }

    async fn send(client: &RelayClient, count: usize) -> Result<usize, Error> {
        let query = query(1, "example", Type::A);
        let request = Request { server: server(1), transport: Protocol::Udp, query, timeout_ms: 500 };
        client.send(vec![request; count]).try_collect::<Vec<_>>().await.map(|responses| responses.len())
    }

    #[test]
    fn no_batch_gives_up_while_any_gets_through() {
        let next_turn = Cell::new(0);
        let one_in_ten_seconds = move |now| {
            if now < next_turn.get() {
                return Some(busy(1));
            }
            next_turn.set(now + 10);
            Some(ok(body(LINE)))
        };
        let (sent, seconds) =
            against(one_in_ten_seconds, async |client| join_all((0..16).map(|_| send(client, 1))).await);
        assert!(sent.iter().all(|sent| matches!(sent, Ok(1))) && seconds == 150, "{sent:?}");
    }

    #[test]
    fn a_relay_that_is_only_ever_busy_is_given_up() {
        for (wait, seconds) in [(1, 30), (3600, 0), (u64::MAX, 0)] {
            let (sent, took) = against(move |_| Some(busy(wait)), async |client| send(client, 1).await);
            assert!(matches!(sent, Err(Error::RelayBusy)) && took == seconds, "{sent:?} {took}");
        }
    }

    #[test]
    fn silence_before_a_response_or_within_it_is_the_relays_own() {
        let stalls: fn(u64) -> _ = |_| Some(ok(body(LINE).chain(stream::pending()).boxed_local()));
        for relay in [|_| None, stalls] {
            let (sent, seconds) = against(relay, async |client| send(client, 2).await);
            assert!(matches!(sent, Err(Error::RelaySilent { .. })) && seconds == 15, "{sent:?}");
            assert!(matches!(against(relay, async |client| client.config().await).0, Err(Error::RelaySilent { .. })));
        }
    }

    #[test]
    fn a_request_waits_longer_while_others_are_answered_but_not_for_ever() {
        let loses_the_first = |now| (now > 0).then(|| ok(body(LINE)));
        let (sent, seconds) = against(loses_the_first, async |client| {
            let others = stream::repeat(()).then(|()| sleep(Duration::from_secs(2)).then(|()| send(client, 1))).count();
            tokio::select! {
                sent = send(client, 1) => sent,
                _ = others => unreachable!(),
            }
        });
        assert!(matches!(sent, Err(Error::RelaySilent { .. })) && seconds == 60, "{sent:?}");
    }

    #[test]
    fn a_report_waits_for_a_busy_relay_and_then_gives_its_words() {
        let report = Unchecked::new(None, Some(name("example")), &Error::NoInput, Language::default());
        let report = report.to_report(0, Language::default());
        let share = |busy_for| {
            let stored = || ok(body(r#"{"id": "1", "url": "", "delete_key": ""}"#));
            against(
                move |now| Some(if now < busy_for { busy(1) } else { stored() }),
                async |client| client.share(&report).await,
            )
            .0
        };
        assert_eq!(share(20).unwrap().id, "1");
        assert!(
            matches!(share(40), Err(Error::RelayRefused { status: 429, reason }) if reason == "Too many requests.")
        );
    }
}
