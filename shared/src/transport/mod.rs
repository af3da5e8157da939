//! What this crate is given in place of sockets and a clock.

pub mod api;
mod batch;
mod http;
mod relay;

use std::net::SocketAddr;
use std::time::Duration;

use futures_util::future::LocalBoxFuture;
use futures_util::stream::LocalBoxStream;
pub use http::{Http, HttpBody, HttpRequest, HttpResponse};
pub use relay::RelayClient;
use serde::{Deserialize, Serialize};

use crate::Error;
use crate::evidence::{Exchange, Fate, Protocol, Role, base64};

/// Carries queries to nameservers.
pub trait Transport {
    /// Sends the requests in order without waiting for replies. Yields each one's position and result as it ends.
    ///
    /// An error is the transport's own failure. It ends the check, and says nothing about any nameserver.
    fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>>;

    /// How many calls of `send` can make progress at once.
    fn lanes(&self) -> usize {
        usize::MAX
    }
}

/// Time, real or virtual.
pub trait Timer {
    /// Since any fixed moment.
    fn now(&self) -> Duration;
    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()>;

    /// Asked between pieces of work. A page returns a pause now and then, in which it draws and takes input.
    fn give_way(&self) -> Option<LocalBoxFuture<'static, ()>> {
        None
    }
}

/// A query to send.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Request {
    pub server: SocketAddr,
    pub transport: Protocol,
    #[serde(with = "base64")]
    pub query: Vec<u8>,
    pub timeout_ms: u32,
}

/// What came of a [`Request`]. The fields are those of an [`Exchange`].
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Response {
    pub fate: Fate,
    #[serde(with = "base64::optional")]
    pub reply: Option<Vec<u8>>,
    pub rtt_ms: f64,
    pub time_ms: u64,
    pub stamp: Option<String>,
}

impl Request {
    /// Joins a request and its response into evidence.
    pub fn answered(self, response: Response, role: Role, wave: u32) -> Exchange {
        let Response { fate, reply, rtt_ms, time_ms, stamp } = response;
        let (address, port) = (self.server.ip(), self.server.port());
        Exchange {
            address,
            port,
            transport: self.transport,
            query: self.query,
            reply,
            fate,
            rtt_ms,
            time_ms,
            stamp,
            role,
            wave,
            zone: None,
            resent: false,
        }
    }
}
