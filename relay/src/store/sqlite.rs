//! SQLite's files: who may read them, what survives a power cut, and what a deletion leaves behind.

use std::fs;
use std::path::{Path, PathBuf};

use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{AnyConnection, ConnectOptions, Executor, Row};
use url::Url;

use super::StoreError;

/// For each connection. With EXTRA, as with FULL, the log is synced at every commit; EXTRA is also durable where a
/// file system has no WAL mode. macOS needs `fullfsync` to reach the disk. `secure_delete` zeroes what is deleted.
pub(super) const SETTINGS: &str = "PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON";
/// The timeout is set each time, because `empty_log` shortens it.
pub(super) const BEGIN_WRITING: &str = "PRAGMA busy_timeout = 5000; BEGIN IMMEDIATE";

const PAGE_BYTES: usize = 4096;
/// What a row takes beside its report, at most: its padding, and a page that it only partly fills.
pub(super) const ROW_OVERHEAD: u64 = 2 * PAGE_BYTES as u64;
const AUTO_VACUUM_FULL: i64 = 1;

/// Spaces to put before a title, which is a row's first private column.
///
/// SQLite keeps the start of a row in a page that rows share. When it moves rows between such pages it may leave a
/// copy behind, which `secure_delete` never clears. What lies a whole page into a row is in pages of the row's own.
pub(super) fn padding() -> String {
    " ".repeat(PAGE_BYTES)
}

/// A database that is not in memory.
pub(super) struct File {
    path: PathBuf,
    may_create: bool,
}

impl File {
    pub(super) fn of(url: &Url) -> Result<Option<Self>, StoreError> {
        let options = SqliteConnectOptions::from_url(url).map_err(|_| StoreError::Url)?;
        let mode = url.query_pairs().filter(|(name, _)| name == "mode").last().map(|(_, mode)| mode);
        let name = options.get_filename().to_string_lossy();
        let name = name.strip_prefix("file:").unwrap_or(&name);
        let in_memory = url.as_str().contains(":memory:") || mode.as_deref() == Some("memory") || name.is_empty();
        Ok((!in_memory).then(|| Self { path: name.into(), may_create: matches!(mode.as_deref(), None | Some("rwc")) }))
    }

    fn error(&self, reason: std::io::Error) -> StoreError {
        StoreError::File { path: self.path.clone(), reason }
    }

    /// SQLite names these after the file that a symbolic link leads to. An error if the database itself is gone.
    fn with_suffix(&self, suffix: &str) -> Result<PathBuf, StoreError> {
        let mut path = fs::canonicalize(&self.path).map_err(|reason| self.error(reason))?.into_os_string();
        path.push(suffix);
        Ok(path.into())
    }

    /// SQLite itself would say only that it is "unable to open database file".
    pub(super) fn require_access(&self) -> Result<(), StoreError> {
        let Ok(database) = self.with_suffix("") else { return Ok(()) };
        for suffix in ["", "-wal", "-shm"] {
            require_access(&self.with_suffix(suffix)?)?;
        }
        // The log is made beside the database.
        database.parent().map_or(Ok(()), require_access)
    }

    /// The file holds the stamp key. SQLite gives its log and its index the same mode.
    pub(super) fn create_privately(&self) -> Result<(), StoreError> {
        // Closing a file that SQLite has open would release SQLite's locks, so only a new one is opened.
        if self.may_create && !self.path.exists() {
            let mut options = fs::OpenOptions::new();
            #[cfg(unix)]
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
            options.append(true).create(true).open(&self.path).map_err(|reason| self.error(reason))?;
        }
        for suffix in ["", "-wal", "-shm"] {
            let path = self.with_suffix(suffix)?;
            if let Err(error) = close_to_others(&path) {
                tracing::warn!(%error, "{} holds the stamp key, and every user can read it", path.display());
            }
        }
        Ok(())
    }

    pub(super) fn log_bytes(&self) -> Result<u64, StoreError> {
        Ok(fs::metadata(self.with_suffix("-wal")?).map_or(0, |log| log.len()))
    }
}

/// Asks without opening the file, since closing one that SQLite has open would release SQLite's locks.
#[cfg(target_os = "linux")]
fn require_access(path: &Path) -> Result<(), StoreError> {
    use std::os::unix::fs::MetadataExt;

    use rustix::fs::{Access, access};
    match (access(path, Access::READ_OK | Access::WRITE_OK), fs::metadata(path)) {
        (Err(rustix::io::Errno::ACCESS), Ok(file)) => {
            Err(StoreError::Closed { path: path.into(), owner: file.uid(), mode: file.mode() & 0o777 })
        }
        _ => Ok(()),
    }
}

#[cfg(not(target_os = "linux"))]
fn require_access(_: &Path) -> Result<(), StoreError> {
    Ok(())
}

/// A file that only its group can also read was made so on purpose, and stays.
#[cfg(unix)]
fn close_to_others(path: &Path) -> std::io::Result<()> {
    use std::os::unix::fs::PermissionsExt;
    if fs::metadata(path).is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o007 != 0) {
        fs::set_permissions(path, fs::Permissions::from_mode(0o600))?;
        tracing::info!("{} holds the stamp key, so its mode is now 0600", path.display());
    }
    Ok(())
}

#[cfg(not(unix))]
fn close_to_others(_: &Path) -> std::io::Result<()> {
    Ok(())
}

/// Sets what is kept in the file itself: that it shrinks at each deletion, and that readers block no writer.
pub(super) async fn convert(connection: &mut AnyConnection) -> Result<(), StoreError> {
    let auto_vacuum: i64 = sqlx::query_scalar("PRAGMA auto_vacuum").fetch_one(&mut *connection).await?;
    // A rewrite needs spare disk. Without it the store still works, and the next start tries again.
    if auto_vacuum != AUTO_VACUUM_FULL
        && let Err(error) = rewrite(connection).await
    {
        tracing::warn!(%error, "the database could not be rewritten: it will not shrink, and may hold deleted reports");
    }
    connection.execute("PRAGMA journal_mode = WAL").await?;
    Ok(())
}

/// This also drops whatever was deleted without `secure_delete`.
async fn rewrite(connection: &mut AnyConnection) -> sqlx::Result<()> {
    let pad = sqlx::query("UPDATE reports SET title = $1 || title WHERE length(title) < length($1)");
    pad.bind(padding()).execute(&mut *connection).await?;
    connection.execute("PRAGMA auto_vacuum = FULL; VACUUM").await.map(drop)
}

/// Moves the log into the database and cuts it to nothing. False if a reader still needs it.
pub(super) async fn empty_log(connection: &mut AnyConnection) -> Result<bool, StoreError> {
    // Writers are locked out for as long as this waits.
    connection.execute("PRAGMA busy_timeout = 100").await?;
    let outcome = connection.fetch_one("PRAGMA wal_checkpoint(TRUNCATE)").await?;
    Ok(outcome.try_get::<i64, _>("busy")? == 0)
}
