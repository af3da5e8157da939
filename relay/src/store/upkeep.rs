//! What the store does unasked: it opens, expires reports, empties its log, and knows whether it works.

use std::sync::PoisonError;
use std::time::{Duration, Instant};

use tokio::sync::oneshot;
use tokio::time::{sleep, timeout};

use super::{Store, StoreError, in_time, logged, secret};
use crate::refusal::Refusal;
use crate::stamp::Stamper;

const ROUND_EVERY: Duration = Duration::from_secs(2);
/// An expired report is refused at once. This is only how soon it is deleted.
const EXPIRE_EVERY: Duration = Duration::from_secs(60);
const PROBE_PATIENCE: Duration = Duration::from_secs(3);

/// The last test of whether the store takes writes.
pub(super) struct Probe {
    began: Instant,
    outcome: Result<(), Refusal>,
}

impl Store {
    /// Never ends. `first_round` is told when the database has been tried once.
    pub(crate) async fn keep_up(&self, first_round: oneshot::Sender<()>) {
        let (mut first_round, mut last_trouble, mut expire_at) = (Some(first_round), None, Instant::now());
        loop {
            let trouble = self.round(&mut expire_at).await.err();
            let words = trouble.as_ref().map(ToString::to_string);
            match &words {
                _ if words == last_trouble => {}
                Some(error) => {
                    tracing::warn!(%error, "the database is not available: checks work, and sharing does not")
                }
                None => tracing::info!("the database is available"),
            }
            last_trouble = words;
            if let Some(trouble) = trouble {
                *self.why_closed.lock().unwrap_or_else(PoisonError::into_inner) = trouble.refusal();
            }
            first_round.take().map(|waiting| waiting.send(()));
            sleep(ROUND_EVERY).await;
        }
    }

    async fn round(&self, expire_at: &mut Instant) -> Result<(), StoreError> {
        if self.stamper.get().is_none() {
            self.open().await?;
        }
        in_time(self.database.require_readable()).await?;
        if self.expiry_days.is_some() && Instant::now() >= *expire_at {
            let removed = self.database.prune(self.expired_until_ms()).await?;
            if removed > 0 {
                tracing::info!(removed, "deleted the expired reports");
            }
            *expire_at = Instant::now() + EXPIRE_EVERY;
        }
        self.database.empty_log().await.map(drop)
    }

    async fn open(&self) -> Result<(), StoreError> {
        self.database.set_up().await?;
        let new_key = [secret(), secret()].into_iter().collect::<Result<String, _>>();
        let mut transaction = self.database.begin_writing().await?;
        // Of relays that start together, the first to write sets the key for all.
        let offer =
            sqlx::query("INSERT INTO relay (id, stamp_key, stored_bytes) VALUES (1, $1, 0) ON CONFLICT DO NOTHING");
        offer.bind(new_key.map_err(|_| StoreError::StampKey)?).execute(&mut *transaction).await?;
        // Rows that were deleted by hand give their room back here.
        let recount = sqlx::query("UPDATE relay SET stored_bytes = (SELECT COALESCE(SUM(bytes), 0) FROM reports)");
        recount.execute(&mut *transaction).await?;
        let key: String = sqlx::query_scalar("SELECT stamp_key FROM relay").fetch_one(&mut *transaction).await?;
        transaction.commit().await?;
        let _ = self.stamper.set(Stamper::new(&key).ok_or(StoreError::StampKey)?);
        Ok(())
    }

    /// Whether a report could be stored now, if there were room. Callers that wait together share one probe.
    pub(crate) async fn require_working(&self) -> Result<(), Refusal> {
        let (database, asked) = (self.database()?, Instant::now());
        let mut last = self.probe.lock().await;
        if let Some(probe) = last.as_ref().filter(|probe| probe.began > asked) {
            return probe.outcome.clone();
        }
        let began = Instant::now();
        let write_nothing = async {
            let mut transaction = database.begin_writing().await?;
            sqlx::query("DELETE FROM reports WHERE id = ''").execute(&mut *transaction).await?;
            Ok(transaction.rollback().await?)
        };
        let outcome = timeout(PROBE_PATIENCE, write_nothing).await.unwrap_or(Err(StoreError::Slow)).map_err(logged);
        *last = Some(Probe { began, outcome: outcome.clone() });
        outcome
    }
}
