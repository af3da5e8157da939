//! The tables, and which version of them a database has.

use sqlx::migrate::{MigrateError, Migration, MigrationType, Migrator};
use sqlx::{AnyConnection, SqlSafeStr};

use super::StoreError;

/// In order. A released one is never changed.
const MIGRATIONS: &[(&str, &str)] = &[
    ("reports", include_str!("../../migrations/1_reports.sql")),
    ("gzip", include_str!("../../migrations/2_gzip.sql")),
];
const KNOWN: i64 = MIGRATIONS.len() as i64;

pub(super) async fn migrate(connection: &mut AnyConnection) -> Result<(), StoreError> {
    let migration = |(version, (name, sql)): (i64, &(&'static str, &'static str))| {
        Migration::new(version, (*name).into(), MigrationType::Simple, sql.into_sql_str(), false)
    };
    let migrator = Migrator::with_migrations((1..).zip(MIGRATIONS).map(migration).collect());
    // `run` takes any `Acquire`, which keeps a future that calls it from being `Send`.
    migrator.run_direct(None, connection, false).await.map_err(|error| match error {
        MigrateError::VersionMissing(found) | MigrateError::Dirty(found) if found > KNOWN => {
            StoreError::NewerSchema { found, known: KNOWN }
        }
        error => StoreError::Migration(error),
    })
}

/// A later release may migrate a database that this one already has open.
pub(super) async fn require_known(connection: &mut AnyConnection) -> Result<(), StoreError> {
    let newest = sqlx::query_scalar("SELECT COALESCE(MAX(version), 0) FROM _sqlx_migrations");
    let found = newest.fetch_one(connection).await?;
    if found > KNOWN { Err(StoreError::NewerSchema { found, known: KNOWN }) } else { Ok(()) }
}
