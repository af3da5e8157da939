//! Connections and transactions. What differs between SQLite and PostgreSQL is chosen here.

use std::time::Duration;

use sqlx::any::{AnyConnectOptions, AnyPoolOptions};
use sqlx::{Any, AnyConnection, AnyPool, ConnectOptions, Connection, Executor, Transaction};
use tokio::time::timeout;
use url::Url;

use super::{StoreError, postgres, postgres_url, schema, sqlite};

const PATIENCE: Duration = Duration::from_secs(3);
/// For SQLite's one writing connection, whose holder may itself be waiting for another program's lock.
const PATIENCE_TO_WRITE: Duration = Duration::from_secs(10);
const SQLITE_READERS: u32 = 4;
const POSTGRES_CONNECTIONS: u32 = 8;

enum Kind {
    SqliteFile(sqlite::File),
    SqliteMemory,
    Postgres,
}

pub(super) struct Database {
    kind: Kind,
    pub readers: AnyPool,
    /// The same pool, except for a SQLite file: there a writer that waits for the lock must hold up no reader.
    writers: AnyPool,
}

impl Database {
    /// Connects to nothing yet.
    pub(super) fn new(url: &str) -> Result<Self, StoreError> {
        sqlx::any::install_default_drivers();
        let (kind, url) = match url.trim().split_once("://") {
            Some((scheme, rest)) if ["postgres", "postgresql"].contains(&&*scheme.to_ascii_lowercase()) => {
                (Kind::Postgres, postgres::verifying(postgres_url::parse(rest)?, postgres::default_root())?)
            }
            _ => {
                let url = Url::parse(url).ok().filter(|url| url.scheme() == "sqlite").ok_or(StoreError::Url)?;
                (sqlite::File::of(&url)?.map_or(Kind::SqliteMemory, Kind::SqliteFile), url)
            }
        };
        let target = AnyConnectOptions::from_url(&url).map_err(|_| StoreError::Url)?;
        let pool = |connections| AnyPoolOptions::new().max_connections(connections).acquire_timeout(PATIENCE);
        // A database in memory ends with its connection.
        let sqlite_pool = |connections| {
            let lasting = pool(connections).idle_timeout(None).max_lifetime(None);
            lasting
                .after_connect(|connection, _| Box::pin(async { connection.execute(sqlite::SETTINGS).await.map(drop) }))
        };
        let writers = match kind {
            Kind::Postgres => pool(POSTGRES_CONNECTIONS),
            Kind::SqliteFile(_) | Kind::SqliteMemory => sqlite_pool(1).acquire_timeout(PATIENCE_TO_WRITE),
        };
        let writers = writers.connect_lazy_with(target.clone());
        let readers = match kind {
            Kind::SqliteFile(_) => sqlite_pool(SQLITE_READERS).connect_lazy_with(target),
            Kind::SqliteMemory | Kind::Postgres => writers.clone(),
        };
        Ok(Self { kind, readers, writers })
    }

    /// Outside the pool, which retries in silence and so hides why a server cannot be reached.
    async fn connect_alone(&self) -> Result<AnyConnection, StoreError> {
        let target = self.writers.connect_options();
        let connected = timeout(PATIENCE, AnyConnection::connect_with(&target)).await.map_err(|_| StoreError::Slow)?;
        connected.map_err(|error| postgres::unreadable_file(&target.database_url).unwrap_or(error.into()))
    }

    /// Whether this user may read and write those of SQLite's files that exist.
    pub(super) fn require_access(&self) -> Result<(), StoreError> {
        if let Kind::SqliteFile(file) = &self.kind { file.require_access() } else { Ok(()) }
    }

    /// Creates the database or its tables, or brings them up to date.
    pub(super) async fn set_up(&self) -> Result<(), StoreError> {
        match &self.kind {
            Kind::SqliteFile(file) => {
                file.require_access()?;
                file.create_privately()?;
                let mut connection = self.writers.acquire().await?;
                schema::migrate(&mut connection).await?;
                sqlite::convert(&mut connection).await
            }
            Kind::SqliteMemory => schema::migrate(&mut *self.writers.acquire().await?).await,
            Kind::Postgres => {
                // A migrator that fails keeps its advisory lock, which blocks every other relay until this closes.
                let mut connection = self.connect_alone().await?;
                let migrated = schema::migrate(&mut connection).await;
                let _ = timeout(PATIENCE, connection.close()).await;
                migrated
            }
        }
    }

    /// Creates and changes nothing, so a mistyped URL is an error and not an empty store.
    pub(super) async fn require_set_up(&self) -> Result<(), StoreError> {
        self.log_bytes()?;
        let count_tables = match self.kind {
            Kind::Postgres => "SELECT COUNT(to_regclass('_sqlx_migrations'))",
            _ => "SELECT COUNT(*) FROM sqlite_schema WHERE name = '_sqlx_migrations'",
        };
        let mut connection = self.connect_alone().await?;
        let tables: i64 = sqlx::query_scalar(count_tables).fetch_one(&mut connection).await?;
        let known = if tables == 0 { Err(StoreError::NoStore) } else { schema::require_known(&mut connection).await };
        connection.close().await?;
        known
    }

    /// Whether the database is there, and has a schema that this release knows.
    pub(super) async fn require_readable(&self) -> Result<(), StoreError> {
        self.log_bytes()?;
        schema::require_known(&mut *self.readers.acquire().await?).await
    }

    /// No other writer runs until this transaction ends.
    pub(super) async fn begin_writing(&self) -> Result<Transaction<'static, Any>, StoreError> {
        // SQLite would go on writing to a file that has been deleted.
        self.log_bytes()?;
        let begin = if let Kind::Postgres = self.kind { postgres::BEGIN_WRITING } else { sqlite::BEGIN_WRITING };
        let mut transaction = self.writers.begin_with(begin).await?;
        schema::require_known(&mut transaction).await?;
        Ok(transaction)
    }

    /// The size of SQLite's write-ahead log. An error if the database's file is gone.
    pub(super) fn log_bytes(&self) -> Result<u64, StoreError> {
        if let Kind::SqliteFile(file) = &self.kind { file.log_bytes() } else { Ok(0) }
    }

    /// Until this is true, what was deleted is still in SQLite's files.
    pub(super) async fn empty_log(&self) -> Result<bool, StoreError> {
        Ok(self.log_bytes()? == 0 || sqlite::empty_log(&mut *self.writers.acquire().await?).await?)
    }

    pub(super) fn is_file(&self) -> bool {
        matches!(self.kind, Kind::SqliteFile(_))
    }

    pub(super) async fn close(&self) {
        let both = async {
            self.readers.close().await;
            self.writers.close().await;
        };
        let _ = timeout(PATIENCE, both).await;
    }
}
