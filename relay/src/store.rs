//! Shared reports and the stamp key, in SQLite or PostgreSQL.

use std::convert::Infallible;
use std::sync::OnceLock;
use std::time::Duration;

use data_encoding::HEXLOWER;
use dnscase_shared::{Language, Report};
use sha2::{Digest, Sha256};
use sqlx::any::AnyPoolOptions;
use sqlx::migrate::{Migration, MigrationType, Migrator};
use sqlx::{AnyPool, SqlSafeStr};

use crate::SetupError;
use crate::refusal::Refusal;
use crate::stamp::Stamper;

/// In order. A released one is never changed.
const MIGRATIONS: &[(&str, &str)] = &[("reports", include_str!("../migrations/1_reports.sql"))];
const PATIENCE: Duration = Duration::from_secs(3);
const RETRY_EVERY: Duration = Duration::from_secs(2);

pub(crate) struct Store {
    pool: AnyPool,
    most_bytes: i64,
    /// Set once the database has been reached and migrated.
    stamper: OnceLock<Stamper>,
}

/// What a link's preview shows, and how large its report is.
pub(crate) struct Cover {
    pub title: String,
    pub description: String,
    pub bytes: usize,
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

fn down(error: sqlx::Error) -> Refusal {
    tracing::warn!(%error, "the database failed");
    Refusal::DatabaseDown
}

impl Store {
    pub(crate) fn new(url: &str, most_bytes: u64) -> Result<Self, SetupError> {
        sqlx::any::install_default_drivers();
        let (url, connections) = match url.split_once(':') {
            Some(("sqlite", _)) if url.contains("mode=") || url.contains(":memory:") => (url.into(), 1),
            Some(("sqlite", _)) => (format!("{url}{}mode=rwc", if url.contains('?') { '&' } else { '?' }), 1),
            Some(("postgres" | "postgresql", _)) => (url.into(), 8),
            _ => return Err(SetupError::Database),
        };
        let options = AnyPoolOptions::new().max_connections(connections).acquire_timeout(PATIENCE);
        // A database in memory ends with its connection.
        let options = if connections == 1 { options.idle_timeout(None).max_lifetime(None) } else { options };
        let pool = options.connect_lazy(&url).map_err(|_| SetupError::Database)?;
        Ok(Self { pool, most_bytes: most_bytes.try_into().unwrap_or(i64::MAX), stamper: OnceLock::new() })
    }

    pub(crate) async fn try_to_open(&self) {
        if let Err(error) = self.open().await {
            tracing::warn!(%error, "the database is not available: checks work, and sharing does not");
        }
    }

    pub(crate) async fn keep_trying(&self) -> Infallible {
        while self.stamper.get().is_none() {
            tokio::time::sleep(RETRY_EVERY).await;
            if self.open().await.is_ok() {
                tracing::info!("the database is available");
            }
        }
        std::future::pending().await
    }

    async fn open(&self) -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
        let migration = |(version, (name, sql)): (i64, &(&'static str, &'static str))| {
            Migration::new(version, (*name).into(), MigrationType::Simple, sql.into_sql_str(), false)
        };
        Migrator::with_migrations((1..).zip(MIGRATIONS).map(migration).collect()).run(&self.pool).await?;
        // Of relays that start together, the first to write sets the key for all.
        let offer =
            sqlx::query("INSERT INTO relay (id, stamp_key, stored_bytes) VALUES (1, $1, 0) ON CONFLICT DO NOTHING");
        offer.bind(secret()? + &secret()?).execute(&self.pool).await?;
        let key: String = sqlx::query_scalar("SELECT stamp_key FROM relay").fetch_one(&self.pool).await?;
        let _ = self.stamper.set(Stamper::new(&key).ok_or("the stamp key is damaged")?);
        Ok(())
    }

    pub(crate) async fn close(&self) {
        let _ = tokio::time::timeout(PATIENCE, self.pool.close()).await;
    }

    pub(crate) fn stamper(&self) -> Result<&Stamper, Refusal> {
        self.stamper.get().ok_or(Refusal::DatabaseDown)
    }

    fn pool(&self) -> Result<&AnyPool, Refusal> {
        self.stamper().map(|_| &self.pool)
    }

    /// Returns once the report is on disk.
    pub(crate) async fn insert(&self, id: &str, delete_key: &str, report: &Report) -> Result<(), Refusal> {
        let (body, english) = (report.to_json(), Language::default());
        let bytes = body.len() as i64;
        let mut transaction = self.pool()?.begin().await.map_err(down)?;
        let book = sqlx::query("UPDATE relay SET stored_bytes = stored_bytes + $1 WHERE stored_bytes <= $2");
        let booked = book.bind(bytes).bind(self.most_bytes - bytes).execute(&mut *transaction).await.map_err(down)?;
        if booked.rows_affected() == 0 {
            return Err(Refusal::StoreFull);
        }
        sqlx::query(
            "INSERT INTO reports (id, schema_number, shared_at_ms, delete_key_hash, title, description, bytes, body) \
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8)",
        )
        .bind(id)
        .bind(i64::from(report.schema))
        .bind(crate::now_ms() as i64)
        .bind(hashed(delete_key))
        .bind(report.headline(english))
        .bind([Some(report.tally(english)), report.scope(english)].into_iter().flatten().collect::<Vec<_>>().join(" "))
        .bind(bytes)
        .bind(body)
        .execute(&mut *transaction)
        .await
        .map_err(down)?;
        transaction.commit().await.map_err(down)
    }

    pub(crate) async fn cover(&self, id: &str) -> Result<Cover, Refusal> {
        let select =
            sqlx::query_as("SELECT title, description, bytes FROM reports WHERE id = $1").bind(well_formed(id)?);
        let row: Option<(_, _, i64)> = select.fetch_optional(self.pool()?).await.map_err(down)?;
        row.map(|(title, description, bytes)| Cover { title, description, bytes: bytes as usize })
            .ok_or(Refusal::NoReport)
    }

    /// The JSON as it was stored.
    pub(crate) async fn body(&self, id: &str) -> Result<String, Refusal> {
        let select = sqlx::query_scalar("SELECT body FROM reports WHERE id = $1").bind(well_formed(id)?);
        select.fetch_optional(self.pool()?).await.map_err(down)?.ok_or(Refusal::NoReport)
    }

    pub(crate) async fn delete(&self, id: &str, delete_key: &str) -> Result<(), Refusal> {
        let mut transaction = self.pool()?.begin().await.map_err(down)?;
        let delete = sqlx::query_scalar("DELETE FROM reports WHERE id = $1 AND delete_key_hash = $2 RETURNING bytes");
        let deleted =
            delete.bind(well_formed(id)?).bind(hashed(delete_key)).fetch_all(&mut *transaction).await.map_err(down)?;
        let bytes: i64 = deleted.into_iter().next().ok_or(Refusal::NoReport)?;
        let release = sqlx::query("UPDATE relay SET stored_bytes = stored_bytes - $1");
        release.bind(bytes).execute(&mut *transaction).await.map_err(down)?;
        transaction.commit().await.map_err(down)
    }
}

/// PostgreSQL would answer a NUL with an error.
fn well_formed(id: &str) -> Result<&str, Refusal> {
    if id.bytes().all(|octet| octet.is_ascii_hexdigit()) { Ok(id) } else { Err(Refusal::NoReport) }
}
