//! The command's own transport.

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use dnscase_shared::Error;
use dnscase_shared::transport::{Request, Response, Transport};
use futures_util::StreamExt;
use futures_util::stream::{self, FuturesUnordered, LocalBoxStream};
use tokio::sync::{Semaphore, mpsc};

use super::{Forwarder, Unsent};

/// A NAT may have 1,024 ports and keep each for 30 s, which lets a command start every second. With 32, a cluster of
/// eight machines shows a given one 99 times in 100.
const SOURCE_PORTS: usize = 32;
/// Enough for 2,000 queries a second that each wait 2 s in vain.
const MOST_IN_FLIGHT: usize = 4096;
/// A closed connection keeps its port for a minute, or two on Windows. A fast list can use them all, and then waits.
const TRIES_FOR_A_PORT: u32 = 150;
const BETWEEN_TRIES: Duration = Duration::from_secs(1);

/// The transport that sends from this machine, with no relay and no policy.
pub struct Direct(Arc<Sender>);

struct Sender {
    forwarder: Forwarder,
    sockets: Arc<Semaphore>,
}

impl Direct {
    /// `open_files` is how many the process may have.
    pub fn new(open_files: usize) -> Self {
        let sockets = Arc::new(Semaphore::new((open_files / 2).clamp(1, MOST_IN_FLIGHT)));
        Self(Arc::new(Sender { forwarder: Forwarder::with_few_ports(SOURCE_PORTS.min(open_files / 8)), sockets }))
    }

    /// Call this before the process ends, so that no server's late reply meets a reset. It takes 4 s at most.
    pub async fn finish(&self) {
        self.0.forwarder.finish().await;
    }
}

impl Sender {
    async fn exchange(&self, request: &Request) -> Result<Response, Unsent> {
        for _ in 0..TRIES_FOR_A_PORT {
            let permit = self.sockets.clone().acquire_owned().await.map_err(std::io::Error::other)?;
            match self.forwarder.exchange(request, permit).await {
                Err(Unsent::NoPort) => tokio::time::sleep(BETWEEN_TRIES).await,
                outcome => return outcome,
            }
        }
        Err(Unsent::NoPort)
    }
}

impl Transport for Direct {
    /// The sockets are a task's work, which a runtime with another thread does while the check reads earlier replies.
    fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>> {
        let (sender, (results, mut receiver)) = (self.0.clone(), mpsc::unbounded_channel());
        tokio::spawn(async move {
            let one = async |position: usize, request: Request| match sender.exchange(&request).await {
                Ok(response) => Ok((position, response)),
                Err(unsent) => Err(Error::CannotSend { reason: unsent.to_string() }),
            };
            let exchanges: FuturesUnordered<_> =
                (0..).zip(requests).map(|(position, request)| one(position, request)).collect();
            // If the stream is dropped, the queries are given up.
            let mut wanted = pin!(exchanges.take_until(results.closed()));
            while let Some(result) = wanted.next().await
                && results.send(result).is_ok()
            {}
        });
        stream::poll_fn(move |context| receiver.poll_recv(context)).boxed_local()
    }
}
