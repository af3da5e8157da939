//! The relay's own queries for the faults of a report. They count as the sharer's, against the same policy and limits.

use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;
use std::time::{Duration, Instant};

use dnscase_shared::confirm::Confirmation;
use dnscase_shared::transport::{Request, Response, Timer, Transport};
use dnscase_shared::{Error, Report};
use futures_util::future::LocalBoxFuture;
use futures_util::stream::{FuturesUnordered, LocalBoxStream};
use futures_util::{FutureExt, StreamExt, TryFutureExt};
use tokio::runtime::Handle;
use tokio::time::{sleep, timeout};

use crate::Relay;
use crate::admission::{Admission, KnownFates};
use crate::pool::Held;
use crate::rates::Client;
use crate::refusal::Refusal;

/// A retest ends sooner by itself, unless the sharer's rates hold it up.
const DEADLINE: Duration = Duration::from_secs(25);
/// What a sharer is told to wait then. It earns back the queries of five retests.
const PAUSE_FOR_RATES: Duration = Duration::from_secs(10);
/// Between tries of a query that is put off, at least.
const SHORTEST_WAIT: Duration = Duration::from_millis(10);

/// It runs to its end even if the sharer hangs up, who could otherwise keep a server's noise from being remembered.
/// `held` is kept until then. The report comes back as it was.
pub(crate) async fn retest(
    relay: Arc<Relay>,
    client: Client,
    report: Report,
    held: impl Send + 'static,
) -> Result<(Report, Confirmation), Refusal> {
    let (turn, room) = (relay.limits.retests.take(client, 1)?, relay.limits.retest_replies.take(client, 0)?);
    let seed = getrandom::u64().map_err(|_| Refusal::Overloaded)?;
    let keeps_runtime = relay.has_stopped.subscribe();
    // The test logic is written for one thread, as a browser has.
    let on_its_thread = tokio::task::spawn_blocking(move || {
        let _held = (turn, held, keeps_runtime);
        let sender = Sender { relay: &relay, client, began: Instant::now(), room: RefCell::new(room) };
        let retest = async {
            match timeout(DEADLINE, relay.confirmer.retest(&report, &sender, &sender, seed)).await {
                Ok(outcome) => outcome.map_err(|_| Refusal::Overloaded),
                Err(_) => Err(Refusal::Limited(PAUSE_FOR_RATES)),
            }
        };
        let (confirmation, work) = Handle::current().block_on(timed(relay.unless_stopped(retest)));
        relay.limits.charge_work(client)(work);
        Ok((report, confirmation?))
    });
    on_its_thread.await.map_err(|_| Refusal::Overloaded)?
}

/// With the time in which it was not waiting.
async fn timed<T>(work: impl Future<Output = T>) -> (T, Duration) {
    let (mut work, mut busy) = (pin!(work), Duration::ZERO);
    let outcome = poll_fn(|context| {
        let began = Instant::now();
        let poll = work.as_mut().poll(context);
        busy += began.elapsed();
        poll
    });
    (outcome.await, busy)
}

struct Sender<'a> {
    relay: &'a Relay,
    client: Client,
    began: Instant,
    /// For the replies so far.
    room: RefCell<Held>,
}

impl Sender<'_> {
    /// Waits for the limits. A limit of the relay's says nothing about the server.
    async fn admit(&self, request: &Request) -> Result<Admission, Refusal> {
        let withheld = self.relay.withheld(request, KnownFates::ALL)?;
        loop {
            match self.relay.admit(self.client, request, withheld) {
                Ok(admission) => return Ok(admission),
                Err(Refusal::Limited(wait)) => sleep(wait.max(SHORTEST_WAIT)).await,
                Err(_) => sleep(SHORTEST_WAIT).await,
            }
        }
    }

    async fn exchange(&self, request: &Request, admission: Admission) -> Result<Response, Refusal> {
        let response = self.relay.carry_out(request, admission).await?;
        self.room.borrow_mut().grow(response.reply.as_ref().map_or(0, Vec::len))?;
        Ok(response)
    }
}

impl Transport for Sender<'_> {
    /// The whole wave is admitted first, so that its queries leave together.
    fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>> {
        let admitted = async move {
            let exchanges = FuturesUnordered::new();
            for (position, request) in requests.into_iter().enumerate() {
                let admission = self.admit(&request).await?;
                exchanges.push(async move { Ok((position, self.exchange(&request, admission).await?)) });
            }
            Ok(exchanges)
        };
        let as_error = |refusal: Refusal| Error::CannotSend { reason: refusal.to_string() };
        admitted.try_flatten_stream().map(move |result| result.map_err(as_error)).boxed_local()
    }
}

impl Timer for Sender<'_> {
    fn now(&self) -> Duration {
        self.began.elapsed()
    }

    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
        sleep(duration).boxed_local()
    }
}
