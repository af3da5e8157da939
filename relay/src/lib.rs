//! The relay forwards DNS queries byte for byte, serves the page, and stores shared reports.
//!
//! Its routes, in docs/http-api.md, are the public interface. The Rust items here serve the `dnscase` command, and may
//! change in any release.

mod forward;
mod guard;
mod limits;
mod listener;
mod metrics;
mod policy;
mod refusal;
mod routes;
mod settings;
mod stamp;
mod store;

use std::sync::Arc;
use std::time::SystemTime;

pub use forward::Direct;
pub use routes::{Asset, Page};
pub use settings::{Settings, SetupError, Tls};
use tokio::net::TcpListener;

/// A relay that is ready to serve.
pub struct Relay {
    settings: Settings,
    policy: policy::Policy,
    limits: limits::Limits,
    forwarder: forward::Forwarder,
    store: store::Store,
    metrics: metrics::Metrics,
}

impl Relay {
    /// A database that is down is no error: checks work without it.
    pub async fn new(settings: Settings) -> Result<Self, SetupError> {
        let samples = settings.config.samples.iter().flat_map(|sample| &sample.servers);
        let policy = policy::Policy {
            networks: settings.allow.clone(),
            denied: settings.deny.clone(),
            samples: samples.filter_map(|server| server.address).collect(),
        };
        settings.check(&policy)?;
        let store = store::Store::new(&settings.database, settings.store_bytes)?;
        store.try_to_open().await;
        Ok(Self {
            limits: limits::Limits::new(&settings),
            policy,
            store,
            settings,
            forwarder: Default::default(),
            metrics: Default::default(),
        })
    }

    /// Serves until `stop` ends, then lets the requests under way finish.
    pub async fn serve(self, listener: TcpListener, stop: impl Future<Output = ()>) {
        let relay = Arc::new(self);
        tokio::select! {
            () = listener::serve(relay.clone(), listener, stop) => {}
            never = relay.forwarder.keep_tidy() => match never {},
            never = relay.store.keep_trying() => match never {},
        }
        relay.store.close().await;
    }
}

/// Since 1970.
fn now_ms() -> u64 {
    SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_millis() as u64
}
