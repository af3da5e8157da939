//! The relay forwards DNS queries byte for byte, serves the page, and stores shared reports.
//!
//! Its routes, in docs/http-api.md, are the public interface. The Rust items here serve the `dnscase` command, and may
//! change in any release.

mod admission;
mod confirming;
mod forward;
mod guard;
mod limits;
mod listener;
mod metrics;
mod policy;
mod pool;
mod public_url;
mod rates;
mod refusal;
mod routes;
mod sender;
mod settings;
mod stamp;
mod store;
mod tls;
mod worker;

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use dnscase_shared::confirm::Confirmer;
pub use forward::Direct;
pub use public_url::PublicUrl;
use refusal::Refusal;
pub use routes::{Asset, Page};
pub use settings::{Settings, SetupError};
pub use store::{Listed, Reports, StoreError};
pub use tls::Tls;
use tokio::net::TcpListener;
use tokio::sync::{oneshot, watch};
use tokio::task::JoinHandle;

/// How long the start waits for the database. After that it goes on opening while the relay serves.
const PATIENCE_AT_START: Duration = Duration::from_secs(5);

/// A relay that is ready to serve.
pub struct Relay {
    settings: Settings,
    policy: policy::Policy,
    limits: limits::Limits,
    forwarder: forward::Forwarder,
    confirmer: Confirmer,
    store: Arc<store::Store>,
    upkeep: JoinHandle<()>,
    /// The page's HTML, with this relay's settings in it.
    shell: String,
    metrics: metrics::Metrics,
    /// True once reports are given up. Each retest and check has a receiver, and must end before the runtime does.
    has_stopped: watch::Sender<bool>,
}

impl Relay {
    /// A database that is down is no error: checks work without it.
    pub async fn new(settings: Settings) -> Result<Self, SetupError> {
        let policy = policy::Policy {
            networks: settings.allow.clone(),
            denied: settings.deny.clone(),
            samples: settings.config.sample_servers().filter_map(|server| server.address).collect(),
        };
        settings.check(&policy)?;
        let store = Arc::new(store::Store::new(&settings)?);
        let (for_upkeep, (tried, first_try)) = (store.clone(), oneshot::channel());
        let upkeep = tokio::spawn(async move { for_upkeep.keep_up(tried).await });
        if tokio::time::timeout(PATIENCE_AT_START, first_try).await.is_err() {
            tracing::warn!("the database is still being opened: checks work, and sharing may not yet");
        }
        Ok(Self {
            limits: limits::Limits::new(&settings),
            policy,
            store,
            upkeep,
            shell: routes::shell_for(&settings),
            settings,
            forwarder: Default::default(),
            confirmer: Confirmer::default(),
            metrics: metrics::Metrics::new()?,
            has_stopped: Default::default(),
        })
    }

    /// Serves until `stop` ends, then gives the requests under way a few seconds to finish.
    pub async fn serve(self, listener: TcpListener, stop: impl Future<Output = ()>) {
        let relay = Arc::new(self);
        tokio::select! {
            () = listener::serve(relay.clone(), listener, stop) => {}
            never = relay.forwarder.keep_tidy() => match never {},
        }
        relay.has_stopped.send_replace(true);
        relay.has_stopped.closed().await;
        relay.forwarder.finish().await;
        relay.upkeep.abort();
        relay.store.close().await;
    }

    /// Drops the work if the relay stops first.
    async fn unless_stopped<T>(&self, work: impl Future<Output = Result<T, Refusal>>) -> Result<T, Refusal> {
        let mut has_stopped = self.has_stopped.subscribe();
        tokio::select! {
            biased;
            _ = has_stopped.wait_for(|has_stopped| *has_stopped) => Err(Refusal::Stopping),
            outcome = work => outcome,
        }
    }
}

/// Since 1970.
fn now_ms() -> u64 {
    SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_millis() as u64
}
