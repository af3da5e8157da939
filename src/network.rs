//! The real clock and the real network, which the test logic has to be given.

use std::rc::Rc;
use std::time::{Duration, Instant, SystemTime};

use anyhow::Result;
use dnscase_shared::transport::{RelayClient, Timer};
use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;

pub(crate) struct Clock(Instant);

impl Clock {
    pub(crate) fn start() -> Rc<Self> {
        Rc::new(Self(Instant::now()))
    }
}

impl Timer for Clock {
    fn now(&self) -> Duration {
        self.0.elapsed()
    }

    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
        tokio::time::sleep(duration).boxed_local()
    }
}

/// Milliseconds since 1970.
pub(crate) fn time_ms() -> u64 {
    SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_millis() as u64)
}

/// Raises the limit on open files as far as is allowed, and returns it. Each query takes one.
pub(crate) fn open_files() -> usize {
    const WANTED: u64 = 65_536;
    rlimit::increase_nofile_limit(WANTED).map_or(256, |limit| limit.min(WANTED) as usize)
}

pub(crate) fn relay_client(url: &str) -> Result<RelayClient> {
    let mut builder = reqwest::Client::builder().connect_timeout(Duration::from_secs(10));
    // The relay closes a connection that idles for 30 s.
    builder = builder.pool_idle_timeout(Duration::from_secs(15));
    if url.starts_with("http:") {
        // Loading the system's certificates takes longer than a round trip.
        builder = builder.tls_certs_only([]);
    }
    let token =
        std::env::var("DNSCASE_TOKEN").ok().map(|token| token.trim().to_string()).filter(|token| !token.is_empty());
    Ok(RelayClient::new(builder.build()?, url, token, Clock::start()))
}

/// Ends at Ctrl-C, or when a service manager says to stop.
pub(crate) fn interruption() -> Result<impl Future<Output = ()>> {
    #[cfg(unix)]
    {
        use tokio::signal::unix::{SignalKind, signal};
        let (mut interrupt, mut terminate) = (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
        Ok(async move {
            tokio::select! {
                _ = interrupt.recv() => {}
                _ = terminate.recv() => {}
            }
        })
    }
    #[cfg(not(unix))]
    Ok(tokio::signal::ctrl_c().map(drop))
}
