//! Accepts connections, bounds how many there are and how long they may idle, and ends them gently.

use std::io::Write;
use std::net::IpAddr;
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use axum::Router;
use hyper::body::Incoming;
use hyper::service::service_fn;
use hyper_util::rt::{TokioExecutor, TokioIo};
use hyper_util::server::conn::auto::Builder;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpListener;
use tokio::sync::watch;
use tokio::time::{sleep, timeout};

use crate::rates::Client;
use crate::{Relay, guard, routes};

/// For a TLS handshake, and then for the first request's head.
const FIRST_REQUEST: Duration = Duration::from_secs(10);
/// A connection on which no request begins for this long is asked to close, and has `GRACE` to finish.
const IDLE: Duration = Duration::from_secs(30);
const GRACE: Duration = Duration::from_secs(30);
/// At shutdown, reports have the first of these, and are then refused. Both together outlast any query.
const GRACE_FOR_REPORTS: Duration = Duration::from_secs(2);
const GRACE_FOR_QUERIES: Duration = Duration::from_millis(1500);
const MAX_HEAD_BYTES: usize = 32 << 10;
const MAX_STREAMS: u32 = 128;
const FULL: &[u8] =
    b"HTTP/1.1 503 Service Unavailable\r\nretry-after: 1\r\nconnection: close\r\ncontent-length: 0\r\n\r\n";

pub(crate) async fn serve(relay: Arc<Relay>, listener: TcpListener, stop: impl Future<Output = ()>) {
    let router = routes::router(relay.clone());
    let (stopping, _) = watch::channel(false);
    let mut stop = pin!(stop);
    loop {
        let accepted = tokio::select! {
            accepted = listener.accept() => accepted,
            () = &mut stop => break,
        };
        let Ok((stream, peer)) = accepted else {
            sleep(Duration::from_millis(20)).await;
            continue;
        };
        // A proxy carries many clients, so only the total holds for it.
        let client = (!guard::is_proxy(peer.ip(), &relay.settings.trusted_proxies)).then(|| Client::from(peer.ip()));
        let Ok(seat) = relay.limits.connections.take(client, 1) else {
            if relay.settings.tls.is_none() {
                let _ = stream.into_std().and_then(|mut stream| stream.write(FULL));
            }
            continue;
        };
        let _ = stream.set_nodelay(true);
        let connection = Connection {
            relay: relay.clone(),
            router: router.clone(),
            peer: peer.ip(),
            stopping: stopping.subscribe(),
        };
        tokio::spawn(async move {
            match &connection.relay.settings.tls {
                None => connection.serve(stream).await,
                Some(tls) => {
                    if let Ok(Ok(stream)) = timeout(FIRST_REQUEST, tls.acceptor().accept(stream)).await {
                        Box::pin(connection.serve(stream)).await;
                    }
                }
            }
            drop(seat);
        });
    }
    drop(listener);
    tracing::info!("finishing the requests under way");
    stopping.send_replace(true);
    let _ = timeout(GRACE_FOR_REPORTS, stopping.closed()).await;
    relay.has_stopped.send_replace(true);
    let _ = timeout(GRACE_FOR_QUERIES, stopping.closed()).await;
}

struct Connection {
    relay: Arc<Relay>,
    router: Router,
    peer: IpAddr,
    stopping: watch::Receiver<bool>,
}

impl Connection {
    async fn serve(mut self, stream: impl AsyncRead + AsyncWrite + Unpin + Send + 'static) {
        let active = AtomicBool::new(false);
        let service = service_fn(|request: hyper::Request<Incoming>| {
            active.store(true, Relaxed);
            routes::respond(self.relay.clone(), self.router.clone(), self.peer, request.map(axum::body::Body::new))
        });
        let mut builder = Builder::new(TokioExecutor::new());
        builder.http1().max_buf_size(MAX_HEAD_BYTES);
        builder.http2().max_concurrent_streams(MAX_STREAMS).max_header_list_size(MAX_HEAD_BYTES as u32);
        let mut connection = pin!(builder.serve_connection(TokioIo::new(stream), service));
        let mut patience = FIRST_REQUEST;
        loop {
            tokio::select! {
                biased;
                _ = &mut connection => return,
                _ = self.stopping.changed() => break,
                () = sleep(patience) => match active.swap(false, Relaxed) {
                    true => patience = IDLE,
                    false if patience == FIRST_REQUEST => return,
                    false => break,
                },
            }
        }
        connection.as_mut().graceful_shutdown();
        let _ = timeout(GRACE, connection).await;
    }
}
