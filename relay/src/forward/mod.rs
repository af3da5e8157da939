//! Sends one query and waits for its reply. It changes no byte, and never retries.
//!
//! A reply is matched by its source and ID. Its question is not compared: a changed one is what we look for.

mod claims;
mod direct;
mod few_ports;
mod own_port;
mod socket;
mod tcp;

use std::convert::Infallible;
use std::io;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

pub use direct::Direct;
use dnscase_shared::evidence::{Fate, Protocol};
use dnscase_shared::transport::{Request, Response};
use few_ports::FewPorts;

/// `None` for a message that is too short to have one.
type Id = Option<[u8; 2]>;

/// Why a query was not sent. It is this machine's own trouble, and says nothing about the server.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Unsent {
    /// Waiting cures this.
    #[error("no source port is free")]
    NoPort,
    /// Sockets or buffers have run out.
    #[error(transparent)]
    Other(#[from] io::Error),
}

enum Failure {
    Network(Fate),
    Local(Unsent),
}

impl From<Unsent> for Failure {
    fn from(unsent: Unsent) -> Self {
        Self::Local(unsent)
    }
}

/// By default each query has a random source port of its own, so a stranger who chooses the ID cannot forge the reply.
#[derive(Default)]
pub(crate) struct Forwarder {
    claims: claims::Claims,
    few_ports: Option<FewPorts>,
    own_ports: own_port::OwnPorts,
    connections: tcp::Connections,
}

impl Forwarder {
    /// Sends UDP from so many ports. Only a query that none of them can take gets one of its own.
    fn with_few_ports(count: usize) -> Self {
        Self { few_ports: Some(FewPorts::new(count)), ..Self::default() }
    }

    /// `permit` is held for as long as the query takes up a socket, which over TCP is a little past its end.
    pub(crate) async fn exchange(&self, request: &Request, permit: impl Send + 'static) -> Result<Response, Unsent> {
        let (time_ms, began) = (crate::now_ms(), Instant::now());
        let timeout = Duration::from_millis(request.timeout_ms.into());
        let exchange = async {
            match request.transport {
                Protocol::Udp => self.over_udp(request).await,
                Protocol::Tcp => Box::pin(self.over_tcp(request, permit)).await,
            }
        };
        let (fate, reply) = tokio::select! {
            biased;
            result = exchange => match result {
                Ok(reply) => (Fate::Replied, Some(reply)),
                Err(Failure::Network(fate)) => (fate, None),
                Err(Failure::Local(error)) => return Err(error),
            },
            () = give_up(began, timeout) => (Fate::Silent, None),
        };
        let rtt_ms = began.elapsed().as_micros() as f64 / 1000.0;
        Ok(Response { fate, reply, rtt_ms, time_ms, stamp: None })
    }

    async fn over_udp(&self, request: &Request) -> Result<Vec<u8>, Failure> {
        if let Some(few_ports) = &self.few_ports
            && let Some((place, claim)) = few_ports.place(request.server, id_of(&request.query), &self.claims)?
        {
            return place.exchange(&request.query, claim).await;
        }
        self.own_ports.exchange(request, &self.claims).await
    }

    async fn over_tcp(&self, request: &Request, permit: impl Send + 'static) -> Result<Vec<u8>, Failure> {
        // Only to learn whether there is a route.
        socket::connect(&socket::new_socket(request.server)?, request.server)?;
        self.connections.exchange(request, permit).await
    }

    /// Ends once the process can end with no harm to a server.
    pub(crate) async fn finish(&self) {
        self.connections.finish().await;
    }

    /// Closes the sockets that a burst has left behind.
    pub(crate) async fn keep_tidy(&self) -> Infallible {
        loop {
            tokio::time::sleep(Duration::from_secs(1)).await;
            self.own_ports.close_idle();
        }
    }
}

/// If this thread was too busy to notice the deadline, a reply may be waiting unread, and that is no silence of the
/// server's. So the exchange gets as long again as we were late.
async fn give_up(began: Instant, timeout: Duration) {
    /// A timer's smallest step, in which the runtime reads its sockets.
    const ONE_TURN: Duration = Duration::from_millis(1);
    tokio::time::sleep_until((began + timeout).into()).await;
    tokio::time::sleep(began.elapsed().saturating_sub(timeout).min(timeout) + ONE_TURN).await;
}

fn id_of(message: &[u8]) -> Id {
    message.first_chunk().copied()
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
