//! How much of its cap the store has used.

use sqlx::AnyConnection;

use super::database::Database;
use super::{StoreError, sqlite};

pub(crate) struct Usage {
    pub reports: u64,
    /// All that counts against the cap, the log included.
    pub bytes: u64,
    pub log_bytes: u64,
}

impl Database {
    pub(super) async fn usage(&self, connection: &mut AnyConnection) -> Result<Usage, StoreError> {
        let select = sqlx::query_as("SELECT stored_bytes, (SELECT COUNT(*) FROM reports) FROM relay");
        let (stored, reports): (i64, i64) = select.fetch_one(connection).await?;
        let (stored, reports, log_bytes) = (stored.max(0) as u64, reports as u64, self.log_bytes()?);
        let overhead = if self.is_file() { reports * sqlite::ROW_OVERHEAD } else { 0 };
        Ok(Usage { reports, bytes: stored + overhead + log_bytes, log_bytes })
    }

    /// The room that a new report of this size needs. In SQLite it is for a while both in the log and in the database.
    pub(super) fn room_for(&self, bytes: u64) -> u64 {
        if self.is_file() { 2 * (bytes + sqlite::ROW_OVERHEAD) } else { bytes }
    }
}
