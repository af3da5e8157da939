//! The command's two transports, for a test that chooses its own queries.

use std::net::SocketAddr;
use std::rc::Rc;
use std::time::{Duration, Instant};

use dnscase_relay::Direct;
use dnscase_shared::dns::Type;
use dnscase_shared::evidence::Protocol;
use dnscase_shared::transport::{RelayClient, Request, Response, Timer, Transport};
use futures_util::future::LocalBoxFuture;
use futures_util::{FutureExt, TryStreamExt};

use super::query;
use super::relay::{Relay, client};

pub(crate) struct Clock(pub Instant);

impl Timer for Clock {
    fn now(&self) -> Duration {
        self.0.elapsed()
    }

    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
        tokio::time::sleep(duration).boxed_local()
    }
}

pub(crate) fn direct() -> Direct {
    Direct::new(rlimit::increase_nofile_limit(16_384).unwrap() as usize)
}

pub(crate) fn through(relay: &Relay) -> RelayClient {
    RelayClient::new(client().build().unwrap(), &relay.url, None, Rc::new(Clock(Instant::now())))
}

/// All have the same ID.
pub(crate) fn request(server: SocketAddr, transport: Protocol, name: &str, timeout_ms: u32) -> Request {
    Request { server, transport, query: query(name, Type::A).to_wire(), timeout_ms }
}

/// In the order of the requests.
pub(crate) async fn send(transport: &dyn Transport, requests: &[Request]) -> Vec<Response> {
    let mut numbered: Vec<_> = transport.send(requests.to_vec()).try_collect().await.unwrap();
    numbered.sort_by_key(|(position, _)| *position);
    numbered.into_iter().map(|(_, response)| response).collect()
}

pub(crate) fn block_on<T>(work: impl Future<Output = T>) -> T {
    tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(work)
}
