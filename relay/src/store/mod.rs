//! Shared reports and the stamp key, in SQLite or PostgreSQL.

mod database;
mod error;
mod operator;
mod postgres;
mod postgres_url;
mod removal;
mod room;
mod row;
mod schema;
mod sqlite;
mod upkeep;

use std::sync::{Mutex, OnceLock, PoisonError};
use std::time::Duration;

use data_encoding::HEXLOWER;
use database::Database;
pub use error::StoreError;
pub use operator::{Listed, Reports};
use room::Usage;
pub(crate) use row::{Body, Heading, Row};
use sha2::{Digest, Sha256};
use tokio::time::timeout;

use crate::Settings;
use crate::refusal::Refusal;
use crate::stamp::Stamper;

/// For a database that has stopped answering and keeps its connections open.
const DEADLINE: Duration = Duration::from_secs(20);
/// A scrape must not wait long for the database, since its other metrics matter most when that is down.
const DEADLINE_OF_USAGE: Duration = Duration::from_secs(2);

pub(crate) struct Store {
    database: Database,
    most_bytes: u64,
    expiry_days: Option<u32>,
    /// Set once the database has been reached and migrated.
    stamper: OnceLock<Stamper>,
    /// What visitors are told until then.
    why_closed: Mutex<Refusal>,
    probe: tokio::sync::Mutex<Option<upkeep::Probe>>,
    /// Measuring reads every row and anyone may ask for it, so it gets one connection.
    measuring: tokio::sync::Mutex<()>,
}

/// 128 bits that cannot be guessed, in characters that survive any chat program.
pub(crate) fn secret() -> Result<String, Refusal> {
    let mut octets = [0; 16];
    getrandom::fill(&mut octets).map_err(|_| Refusal::Overloaded)?;
    Ok(HEXLOWER.encode(&octets))
}

fn hashed(key: &str) -> String {
    HEXLOWER.encode(&Sha256::digest(key))
}

fn logged(error: StoreError) -> Refusal {
    tracing::warn!(%error, "the database failed");
    error.refusal()
}

async fn in_time<T, E: Into<StoreError>>(work: impl Future<Output = Result<T, E>>) -> Result<T, StoreError> {
    timeout(DEADLINE, work).await.map_err(|_| StoreError::Slow)?.map_err(E::into)
}

impl Store {
    /// Connects to nothing: `keep_up` does. A server that is down may come back, but a file that is closed to this
    /// user needs the operator, so that is an error here.
    pub(crate) fn new(settings: &Settings) -> Result<Self, StoreError> {
        let database = Database::new(&settings.database)?;
        database.require_access()?;
        Ok(Self {
            database,
            most_bytes: settings.store_bytes,
            expiry_days: settings.config.expiry_days,
            stamper: OnceLock::new(),
            why_closed: Mutex::new(Refusal::DatabaseDown),
            probe: Default::default(),
            measuring: Default::default(),
        })
    }

    pub(crate) async fn close(&self) {
        self.database.close().await;
    }

    pub(crate) fn stamper(&self) -> Result<&Stamper, Refusal> {
        self.stamper.get().ok_or_else(|| self.why_closed.lock().unwrap_or_else(PoisonError::into_inner).clone())
    }

    fn database(&self) -> Result<&Database, Refusal> {
        self.stamper().map(|_| &self.database)
    }

    /// A report that was shared at or before this moment has expired.
    fn expired_until_ms(&self) -> i64 {
        self.expiry_days.map_or(i64::MIN, removal::days_ago)
    }

    /// `None` while the database is down.
    pub(crate) async fn usage(&self) -> Option<Usage> {
        let database = self.database().ok()?;
        let measure = async {
            let _turn = self.measuring.lock().await;
            database.usage(&mut *database.readers.acquire().await.ok()?).await.ok()
        };
        timeout(DEADLINE_OF_USAGE, measure).await.ok()?
    }

    /// Whether such a row would fit now, with the log emptied. If that cannot be learned, storing it will tell.
    pub(crate) async fn require_room(&self, row: Row) -> Result<(), Refusal> {
        let needed = self.database.room_for(row.heading.stored_bytes as u64);
        let is_full = |usage: Usage| usage.bytes - usage.log_bytes + needed > self.most_bytes;
        if self.usage().await.is_some_and(is_full) { Err(Refusal::StoreFull) } else { Ok(()) }
    }

    /// Returns once the report is on disk.
    pub(crate) async fn insert(&self, id: &str, delete_key: &str, row: &Row) -> Result<(), Refusal> {
        let database = self.database()?;
        let insert = async {
            if self.insert_if_room(id, delete_key, row).await? {
                return Ok(true);
            }
            // The room that the log takes can be had back, unless a reader needs it.
            let made_room = database.log_bytes()? > 0 && database.empty_log().await?;
            Ok::<_, StoreError>(made_room && self.insert_if_room(id, delete_key, row).await?)
        };
        if in_time(insert).await.map_err(logged)? { Ok(()) } else { Err(Refusal::StoreFull) }
    }

    async fn insert_if_room(&self, id: &str, delete_key: &str, row: &Row) -> Result<bool, StoreError> {
        let bytes = row.heading.stored_bytes as i64;
        let mut transaction = self.database.begin_writing().await?;
        let used = self.database.usage(&mut transaction).await?.bytes;
        if used + self.database.room_for(bytes as u64) > self.most_bytes {
            return Ok(false);
        }
        sqlx::query("UPDATE relay SET stored_bytes = stored_bytes + $1").bind(bytes).execute(&mut *transaction).await?;
        let padding = if self.database.is_file() { sqlite::padding() } else { String::new() };
        sqlx::query(
            "INSERT INTO reports \
             (id, schema_number, shared_at_ms, delete_key_hash, title, description, bytes, plain, json_bytes, gzip) \
             VALUES ($1, $2, $3, $4, $5, $6, $7, '', $8, $9)",
        )
        .bind(id)
        .bind(row.schema)
        .bind(crate::now_ms() as i64)
        .bind(hashed(delete_key))
        .bind(padding + &row.heading.title)
        .bind(row.heading.description.as_str())
        .bind(bytes)
        .bind(row.heading.json_bytes as i64)
        .bind(row.gzip.as_slice())
        .execute(&mut *transaction)
        .await?;
        transaction.commit().await?;
        Ok(true)
    }

    pub(crate) async fn heading(&self, id: &str) -> Result<Heading, Refusal> {
        let select = sqlx::query_as(
            "SELECT ltrim(title), description, bytes, COALESCE(json_bytes, bytes) FROM reports \
             WHERE id = $1 AND shared_at_ms > $2",
        );
        let select = select.bind(well_formed(id)?).bind(self.expired_until_ms());
        let row = in_time(select.fetch_optional(&self.database()?.readers)).await.map_err(logged)?;
        let (title, description, stored, json): (_, _, i64, i64) = row.ok_or(Refusal::NoReport)?;
        Ok(Heading { title, description, stored_bytes: stored as usize, json_bytes: json as usize })
    }

    pub(crate) async fn body(&self, id: &str) -> Result<Body, Refusal> {
        let select = sqlx::query_as("SELECT plain, gzip FROM reports WHERE id = $1 AND shared_at_ms > $2");
        let select = select.bind(well_formed(id)?).bind(self.expired_until_ms());
        let row = in_time(select.fetch_optional(&self.database()?.readers)).await.map_err(logged)?;
        let (plain, gzip): (String, Option<Vec<u8>>) = row.ok_or(Refusal::NoReport)?;
        Ok(gzip.map_or(Body::Plain(plain), Body::Gzip))
    }

    pub(crate) async fn delete(&self, id: &str, delete_key: &str) -> Result<(), Refusal> {
        let database = self.database()?;
        // A wrong key is found out by reading, so guesses never take the write lock.
        let select = sqlx::query("SELECT id FROM reports WHERE id = $1 AND delete_key_hash = $2");
        let select = select.bind(well_formed(id)?).bind(hashed(delete_key));
        let is_own = in_time(select.fetch_optional(&database.readers)).await.map_err(logged)?.is_some();
        if is_own && in_time(database.remove(id)).await.map_err(logged)? { Ok(()) } else { Err(Refusal::NoReport) }
    }
}

/// PostgreSQL would answer a NUL with an error.
fn is_id(text: &str) -> bool {
    text.bytes().all(|octet| octet.is_ascii_hexdigit())
}

fn well_formed(id: &str) -> Result<&str, Refusal> {
    if is_id(id) { Ok(id) } else { Err(Refusal::NoReport) }
}
