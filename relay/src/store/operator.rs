//! The store as `dnscase reports` uses it, beside any relays that are running.

use std::time::{Duration, Instant};

use super::database::Database;
use super::removal::days_ago;
use super::{StoreError, is_id};

const PATIENCE_WITH_READERS: Duration = Duration::from_secs(5);
const RETRY_EVERY: Duration = Duration::from_millis(200);

/// A store that a relay has set up.
pub struct Reports(Database);

/// A shared report, without its content.
pub struct Listed {
    pub id: String,
    /// Since 1970.
    pub shared_at_ms: i64,
    /// As it is stored.
    pub bytes: i64,
    pub title: String,
}

impl Reports {
    pub async fn open(url: &str) -> Result<Self, StoreError> {
        let database = Database::new(url)?;
        database.require_set_up().await.map_err(|error| database.require_access().err().unwrap_or(error))?;
        Ok(Self(database))
    }

    /// The oldest first.
    pub async fn list(&self) -> Result<Vec<Listed>, StoreError> {
        let select =
            sqlx::query_as("SELECT id, shared_at_ms, bytes, ltrim(title) FROM reports ORDER BY shared_at_ms, id");
        let rows = select.fetch_all(&self.0.readers).await?;
        Ok(rows.into_iter().map(|(id, shared_at_ms, bytes, title)| Listed { id, shared_at_ms, bytes, title }).collect())
    }

    /// False if there is no such report.
    pub async fn remove(&self, id: &str) -> Result<bool, StoreError> {
        Ok(is_id(id) && self.0.remove(id).await?)
    }

    /// Returns how many were removed.
    pub async fn prune(&self, older_than_days: u32) -> Result<u64, StoreError> {
        self.0.prune(days_ago(older_than_days)).await
    }

    /// Clears what was removed out of SQLite's files. False if another program's transaction still holds it there.
    pub async fn erase(&self) -> Result<bool, StoreError> {
        let began = Instant::now();
        while !self.0.empty_log().await? {
            if began.elapsed() > PATIENCE_WITH_READERS {
                return Ok(false);
            }
            tokio::time::sleep(RETRY_EVERY).await;
        }
        Ok(true)
    }

    pub async fn close(self) {
        self.0.close().await;
    }
}
