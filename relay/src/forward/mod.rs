//! Sends one query and waits for its reply. It changes no byte, and never retries.
//!
//! Each query has a source port of its own, which is the kernel's random choice. So no reply can reach another
//! query, and a pool that spreads clients by port shows all its machines.

mod sockets;

use std::cell::RefCell;
use std::convert::Infallible;
use std::io::{self, ErrorKind, Read};
use std::time::{Duration, Instant};

use dnscase_shared::Error;
use dnscase_shared::evidence::{Fate, Protocol};
use dnscase_shared::transport::{Request, Response, Transport};
use futures_util::StreamExt;
use futures_util::stream::{FuturesUnordered, LocalBoxStream};
use socket2::SockRef;
use sockets::Sockets;
use tokio::io::{AsyncReadExt, AsyncWriteExt, Interest};
use tokio::net::TcpSocket;
use tokio::sync::Semaphore;

thread_local! {
    /// Any datagram fits, and a query that is only waiting holds no buffer.
    static DATAGRAM: RefCell<Vec<u8>> = RefCell::new(vec![0; 1 << 16]);
}

enum Failure {
    Network(Fate),
    /// This machine is out of sockets, ports or buffers.
    Local(io::Error),
}

#[derive(Default)]
pub(crate) struct Forwarder {
    sockets: Sockets,
}

impl Forwarder {
    /// An error is this machine's own, and says nothing about the server.
    pub(crate) async fn exchange(&self, request: &Request) -> io::Result<Response> {
        let (time_ms, began) = (crate::now_ms(), Instant::now());
        let timeout = Duration::from_millis(request.timeout_ms.into());
        let result = match request.transport {
            Protocol::Udp => tokio::time::timeout(timeout, over_udp(request, &self.sockets)).await,
            Protocol::Tcp => tokio::time::timeout(timeout, Box::pin(over_tcp(request, &self.sockets))).await,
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

async fn over_tcp(request: &Request, sockets: &Sockets) -> Result<Vec<u8>, Failure> {
    // Only to learn whether there is a route.
    drop(sockets.connected_to(request.server)?);
    let socket =
        if request.server.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }.map_err(Failure::Local)?;
    let converse = async {
        let mut stream = socket.connect(request.server).await?;
        stream.write_all(&[&(request.query.len() as u16).to_be_bytes(), &request.query[..]].concat()).await?;
        loop {
            let (len, mut message) = (stream.read_u16().await?, Vec::new());
            if (&mut stream).take(len.into()).read_to_end(&mut message).await? == usize::from(len)
                && is_reply(&message, request)
            {
                // A reset leaves no TIME_WAIT behind, so a long list cannot use up the ports.
                let _ = SockRef::from(&stream).set_linger(Some(Duration::ZERO));
                return Ok(message);
            }
        }
    };
    converse.await.map_err(|error: io::Error| match error.kind() {
        ErrorKind::AddrNotAvailable | ErrorKind::AddrInUse => Failure::Local(error),
        _ => Failure::Network(Fate::Unreachable),
    })
}

/// The transport that sends from this machine, with no relay and no policy.
pub struct Direct {
    forwarder: Forwarder,
    sockets: Semaphore,
}

impl Direct {
    /// `open_files` is how many the process may have.
    pub fn new(open_files: usize) -> Self {
        Self { forwarder: Forwarder::default(), sockets: Semaphore::new((open_files / 2).clamp(1, 4096)) }
    }
}

impl Transport for Direct {
    fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>> {
        let one = |(position, request)| async move {
            let _socket = self.sockets.acquire().await;
            let response = self
                .forwarder
                .exchange(&request)
                .await
                .map_err(|error| Error::CannotSend { reason: error.to_string() })?;
            Ok((position, response))
        };
        requests.into_iter().enumerate().map(one).collect::<FuturesUnordered<_>>().boxed_local()
    }
}
