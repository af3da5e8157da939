//! A connection for each query, closed in the ordinary way. A reset kills some servers, such as Node's `native-dns`.
//!
//! The kernel sends one if a socket is closed with data unread, or if data comes afterwards. So a connection outlives
//! its exchange, in a task that reads until the server has closed too.

use std::io::{self, ErrorKind};
use std::time::Duration;

use dnscase_shared::evidence::Fate;
use dnscase_shared::transport::Request;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpSocket, TcpStream};
use tokio::sync::{oneshot, watch};
use tokio::time::{sleep, timeout};

use super::{Failure, Unsent, id_of};

/// How long a query that was given up may still be answered. Node also dies of writing to a client that has closed.
const WAIT_FOR_LATE_REPLY: Duration = Duration::from_secs(2);
/// A server closes within a round trip of our doing so.
const WAIT_FOR_CLOSE: Duration = Duration::from_secs(2);
/// Four messages of the largest size. A server that sends more unasked is flooding us.
const MOST_DISCARDED_BYTES: u64 = 4 << 16;

#[derive(Default)]
pub(super) struct Connections {
    /// Has a receiver for each connection on which the server may still write its reply.
    unanswered: watch::Sender<()>,
}

impl Connections {
    /// `permit` is held until the socket is closed.
    pub(super) async fn exchange(&self, request: &Request, permit: impl Send + 'static) -> Result<Vec<u8>, Failure> {
        let socket = if request.server.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() };
        let stream = socket.map_err(Unsent::Other)?.connect(request.server).await.map_err(unconnected)?;
        let (sender, receiver) = oneshot::channel();
        let conversation = converse(stream, request.query.clone(), sender, self.unanswered.subscribe());
        tokio::spawn(async move {
            conversation.await;
            drop(permit);
        });
        receiver.await.map_err(|_| Failure::Network(Fate::Unreachable))
    }

    /// Ends once no server owes a reply, which would meet a reset if the process had ended.
    pub(super) async fn finish(&self) {
        self.unanswered.closed().await;
    }
}

fn unconnected(error: io::Error) -> Failure {
    match error.kind() {
        ErrorKind::AddrNotAvailable | ErrorKind::AddrInUse => Unsent::NoPort.into(),
        _ => Failure::Network(Fate::Unreachable),
    }
}

async fn converse(
    mut stream: TcpStream,
    query: Vec<u8>,
    mut asker: oneshot::Sender<Vec<u8>>,
    unanswered: watch::Receiver<()>,
) {
    let too_late = async {
        asker.closed().await;
        sleep(WAIT_FOR_LATE_REPLY).await;
    };
    let reply = tokio::select! {
        reply = ask(&mut stream, &query) => reply.ok(),
        () = too_late => None,
    };
    if let Some(reply) = reply {
        let _ = asker.send(reply);
        drop(unanswered);
    } else {
        drop(asker);
    }
    // A failure here means that the connection is gone already.
    let _ = timeout(WAIT_FOR_CLOSE, close(stream)).await;
}

async fn ask(stream: &mut TcpStream, query: &[u8]) -> io::Result<Vec<u8>> {
    stream.write_all(&[&(query.len() as u16).to_be_bytes(), query].concat()).await?;
    loop {
        let (len, mut message) = (stream.read_u16().await?, Vec::new());
        let is_whole = (&mut *stream).take(len.into()).read_to_end(&mut message).await? == usize::from(len);
        if is_whole && id_of(&message) == id_of(query) {
            return Ok(message);
        }
    }
}

async fn close(mut stream: TcpStream) -> io::Result<u64> {
    stream.shutdown().await?;
    tokio::io::copy(&mut stream.take(MOST_DISCARDED_BYTES), &mut tokio::io::sink()).await
}
