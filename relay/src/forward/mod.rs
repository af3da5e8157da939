//! Sends one query and waits for its reply. It changes no byte, and never retries.
//!
//! Each query has a source port of its own, which is the kernel's random choice. So no reply can reach another
//! query, and a pool that spreads clients by port shows all its machines.

mod direct;
mod sockets;
mod tcp;

use std::cell::RefCell;
use std::convert::Infallible;
use std::io::{self, Read};
use std::time::{Duration, Instant};

pub use direct::Direct;
use dnscase_shared::evidence::{Fate, Protocol};
use dnscase_shared::transport::{Request, Response};
use socket2::SockRef;
use sockets::Sockets;
use tokio::io::Interest;
use tokio::sync::OwnedSemaphorePermit;

thread_local! {
    /// Any datagram fits, and a query that is only waiting holds no buffer.
    static DATAGRAM: RefCell<Vec<u8>> = RefCell::new(vec![0; 1 << 16]);
}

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

#[derive(Default)]
pub(crate) struct Forwarder {
    sockets: Sockets,
    connections: tcp::Connections,
}

impl Forwarder {
    /// `permit` is held for as long as the query takes up a socket, which over TCP is a little past its end.
    pub(crate) async fn exchange(&self, request: &Request, permit: OwnedSemaphorePermit) -> Result<Response, Unsent> {
        let (time_ms, began) = (crate::now_ms(), Instant::now());
        let timeout = Duration::from_millis(request.timeout_ms.into());
        let result = match request.transport {
            Protocol::Udp => tokio::time::timeout(timeout, over_udp(request, &self.sockets)).await,
            Protocol::Tcp => tokio::time::timeout(timeout, Box::pin(self.over_tcp(request, permit))).await,
        };
        let (fate, reply) = match result {
            Ok(Ok(reply)) => (Fate::Replied, Some(reply)),
            Ok(Err(Failure::Network(fate))) => (fate, None),
            Ok(Err(Failure::Local(error))) => return Err(error),
            Err(_) => (Fate::Silent, None),
        };
        let rtt_ms = began.elapsed().as_micros() as f64 / 1000.0;
        Ok(Response { fate, reply, rtt_ms, time_ms, stamp: None })
    }

    async fn over_tcp(&self, request: &Request, permit: OwnedSemaphorePermit) -> Result<Vec<u8>, Failure> {
        // Only to learn whether there is a route.
        drop(self.sockets.connected_to(request.server)?);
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
            self.sockets.close_idle();
        }
    }
}

/// The socket is connected, so the source is right. The question is not compared: a changed one is what we look for.
fn is_reply(message: &[u8], request: &Request) -> bool {
    message.get(..2) == request.query.get(..2)
}

async fn over_udp(request: &Request, sockets: &Sockets) -> Result<Vec<u8>, Failure> {
    let socket = sockets.connected_to(request.server)?;
    SockRef::from(&socket).send(&request.query).map_err(sockets::unsent)?;
    let receive =
        || DATAGRAM.with_borrow_mut(|buffer| (&*SockRef::from(&socket)).read(buffer).map(|len| buffer[..len].to_vec()));
    loop {
        match socket.async_io(Interest::READABLE | Interest::ERROR, receive).await {
            Ok(datagram) if is_reply(&datagram, request) => {
                sockets.give_back(socket, request.server);
                return Ok(datagram);
            }
            Ok(_) => {}
            Err(_) => return Err(Failure::Network(Fate::Unreachable)),
        }
    }
}
