//! Why the database cannot be used.

use std::path::PathBuf;

use sqlx::migrate::MigrateError;

use crate::refusal::Refusal;

/// Its text is for the operator, and never holds the database's password.
#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    #[error("the database must be a URL such as sqlite:///path/reports.db or postgres://user@host/name")]
    Url,
    #[error("the database's URL has several hosts or ports, and dnscase connects to one: name the primary, or a proxy")]
    SeveralHosts,
    #[error("the database's URL seems to have a / in its password: write that as %2F")]
    SlashInPassword,
    #[error("the database's URL has a value for {name} that cannot be used")]
    Parameter { name: String },
    #[error(
        "this user may not read and write {}, which belongs to user {owner} and has mode {mode:o}: \
         the database and its folder must belong to the user that runs the relay (see chown)",
        path.display()
    )]
    Closed { path: PathBuf, owner: u32, mode: u32 },
    #[error("the database has a newer schema than this dnscase knows ({found}, not {known}): upgrade dnscase")]
    NewerSchema { found: i64, known: i64 },
    #[error("no relay has used this database; give the --database that dnscase serve has")]
    NoStore,
    #[error("cannot use {}: {reason}", path.display())]
    File { path: PathBuf, reason: std::io::Error },
    #[error("the database did not answer in time")]
    Slow,
    #[error("the stamp key cannot be made or is damaged")]
    StampKey,
    #[error("{0}")]
    Migration(MigrateError),
    #[error("{0}")]
    Sql(sqlx::Error),
}

impl From<sqlx::Error> for StoreError {
    fn from(error: sqlx::Error) -> Self {
        if let sqlx::Error::PoolTimedOut = error { Self::Slow } else { Self::Sql(error) }
    }
}

impl StoreError {
    /// As much as a visitor is told.
    pub(super) fn refusal(&self) -> Refusal {
        if let Self::NewerSchema { .. } = self { Refusal::NewerSchema } else { Refusal::DatabaseDown }
    }
}
