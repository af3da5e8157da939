//! Deletes reports, and gives their room back.

use std::time::Duration;

use sqlx::any::AnyArguments;
use sqlx::query::QueryScalar;
use sqlx::{Any, query_scalar};

use super::StoreError;
use super::database::Database;

const DAY_MS: i64 = 86_400_000;
/// Pruning goes in steps, so that the log stays small and sharing gets its turns.
const PRUNED_AT_ONCE: i64 = 100;
const PAUSE: Duration = Duration::from_millis(100);

/// The moment that many days ago, in milliseconds since 1970.
pub(super) fn days_ago(days: u32) -> i64 {
    crate::now_ms() as i64 - i64::from(days) * DAY_MS
}

impl Database {
    /// False if there is no such report.
    pub(super) async fn remove(&self, id: &str) -> Result<bool, StoreError> {
        Ok(self.delete(query_scalar("DELETE FROM reports WHERE id = $1 RETURNING bytes").bind(id)).await? > 0)
    }

    /// Removes the reports that were shared at or before this moment, and returns their number.
    pub(super) async fn prune(&self, until_ms: i64) -> Result<u64, StoreError> {
        let mut removed = 0;
        loop {
            let some = query_scalar(
                "DELETE FROM reports WHERE id IN (SELECT id FROM reports WHERE shared_at_ms <= $1 LIMIT $2) \
                 RETURNING bytes",
            );
            let count = self.delete(some.bind(until_ms).bind(PRUNED_AT_ONCE)).await?;
            removed += count;
            if count < PRUNED_AT_ONCE as u64 {
                return Ok(removed);
            }
            tokio::time::sleep(PAUSE).await;
        }
    }

    /// `delete` returns the size of each report that it deletes.
    async fn delete(&self, delete: QueryScalar<'_, Any, i64, AnyArguments>) -> Result<u64, StoreError> {
        let mut transaction = self.begin_writing().await?;
        let sizes = delete.fetch_all(&mut *transaction).await?;
        if !sizes.is_empty() {
            let release = sqlx::query("UPDATE relay SET stored_bytes = stored_bytes - $1");
            release.bind(sizes.iter().sum::<i64>()).execute(&mut *transaction).await?;
            transaction.commit().await?;
            // The deletion stands either way. The relay's upkeep and `Reports::erase` try again, and say what fails.
            let _ = self.empty_log().await;
        }
        Ok(sizes.len() as u64)
    }
}
