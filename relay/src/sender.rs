//! The relay's own queries, for a retest or a check. They count as a client's, against the same policy and limits.

use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

use dnscase_shared::Error;
use dnscase_shared::transport::{Request, Response, Timer, Transport};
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

/// What a client is told to wait if its rates held the work up until its deadline. It earns back five retests.
const PAUSE_FOR_RATES: Duration = Duration::from_secs(10);
/// Between tries of a query that is put off, at least.
const SHORTEST_WAIT: Duration = Duration::from_millis(10);

pub(crate) struct Sender {
    relay: Arc<Relay>,
    client: Client,
    began: Instant,
    /// For the exchanges so far.
    room: RefCell<Held>,
}

impl Sender {
    /// Runs `work` on a thread of its own, at the client's cost, until it ends, its time is up or the relay stops.
    /// The test logic is written for one thread, as a browser has.
    pub(crate) async fn run<T: Send + 'static>(
        relay: Arc<Relay>,
        client: Client,
        room: Held,
        deadline: Duration,
        work: impl AsyncFnOnce(Rc<Sender>) -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Refusal> {
        let keeps_runtime = relay.has_stopped.subscribe();
        let on_its_thread = tokio::task::spawn_blocking(move || {
            let _held = keeps_runtime;
            let sender = Sender { relay: relay.clone(), client, began: Instant::now(), room: RefCell::new(room) };
            let in_time = async {
                timeout(deadline, work(Rc::new(sender))).await.unwrap_or(Err(Refusal::Limited(PAUSE_FOR_RATES)))
            };
            Handle::current().block_on(charged(&relay, client, relay.unless_stopped(in_time)))
        });
        on_its_thread.await.map_err(|_| Refusal::Overloaded)?
    }

    pub(crate) fn relay(&self) -> &Relay {
        &self.relay
    }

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
        let mut response = self.relay.carry_out(request, admission).await?;
        self.room.borrow_mut().grow(response.reply.as_ref().map_or(0, Vec::len))?;
        response.stamp = self.relay.store.stamper().ok().map(|stamper| stamper.stamp(request, &response));
        Ok(response)
    }
}

/// Charges the client for the time in which the work was not waiting.
async fn charged<T>(relay: &Relay, client: Client, work: impl Future<Output = T>) -> T {
    let (mut work, mut busy) = (pin!(work), Duration::ZERO);
    let outcome = poll_fn(|context| {
        let began = Instant::now();
        let poll = work.as_mut().poll(context);
        busy += began.elapsed();
        poll
    });
    let outcome = outcome.await;
    relay.limits.charge_work(client)(busy);
    outcome
}

impl Transport for Sender {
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

impl Timer for Sender {
    fn now(&self) -> Duration {
        self.began.elapsed()
    }

    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
        sleep(duration).boxed_local()
    }
}
