//! A database of either kind, and the steps that its tests share.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use dnscase_shared::transport::api::Shared;

use crate::harness::postgres::Postgres;
use crate::harness::process::{Folder, PATIENCE, printed, program};
use crate::harness::relay::{Relay, status, text};
use crate::harness::{Ran, correct, run, server};

pub(super) enum Store {
    Sqlite(Folder),
    Postgres(Postgres),
}

/// Runs an `async fn(Store)` as two tests.
macro_rules! on_both_databases {
    ($test:ident) => {
        mod $test {
            #[tokio::test]
            async fn on_sqlite() {
                super::$test(super::Store::sqlite()).await;
            }

            #[tokio::test]
            async fn on_postgresql() {
                super::$test(super::Store::postgres()).await;
            }
        }
    };
}
pub(super) use on_both_databases;

impl Store {
    pub(super) fn sqlite() -> Self {
        Self::Sqlite(Folder::new())
    }

    pub(super) fn postgres() -> Self {
        let mut postgres = Postgres::new();
        postgres.start();
        Self::Postgres(postgres)
    }

    pub(super) fn url(&self) -> String {
        match self {
            Self::Sqlite(_) => format!("sqlite://{}", self.file()),
            Self::Postgres(postgres) => postgres.url(),
        }
    }

    pub(super) fn file(&self) -> String {
        let Self::Sqlite(folder) = self else { panic!("only SQLite has a file") };
        format!("{}/reports.db", folder.path())
    }

    pub(super) fn relay(&self, flags: &str) -> Relay {
        Relay::start(&format!("--database {} --no-limits {flags}", self.url()))
    }

    /// `dnscase reports`.
    pub(super) fn reports(&self, words: &str) -> Ran {
        run(&format!("reports {words} --database {}", self.url()))
    }

    fn shell(&self) -> Command {
        let (name, flags, target) = match self {
            Self::Sqlite(_) => ("sqlite3", &["-bail", "-cmd", ".timeout 60000"][..], self.file()),
            Self::Postgres(postgres) => ("psql", &["-XqAt", "-v", "ON_ERROR_STOP=1"][..], postgres.url()),
        };
        let mut shell = program(name);
        shell.args(flags).arg(target);
        shell
    }

    /// What the database's own shell prints for this.
    pub(super) fn sql(&self, sql: &str) -> String {
        let script = Folder::new();
        let input = std::fs::File::open(script.write("sql", sql)).unwrap();
        printed(self.shell().stdin(input)).trim_end().into()
    }

    /// Runs statements that print nothing in the database's own shell, which then stays open.
    pub(super) fn hold(&self, sql: &str) -> Session {
        let mut shell = self.shell().stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        writeln!(shell.stdin.as_mut().unwrap(), "{sql}; SELECT 'held';").unwrap();
        let first_line = BufReader::new(shell.stdout.as_mut().unwrap()).lines().next();
        assert_eq!(first_line.unwrap().unwrap(), "held");
        Session(shell)
    }

    pub(super) fn backdate(&self, shared: &Shared, hours: u64) {
        let ms = hours * 3_600_000;
        self.sql(&format!("UPDATE reports SET shared_at_ms = shared_at_ms - {ms} WHERE id = '{}';", shared.id));
    }
}

/// Its transaction ends when it is dropped.
pub(super) struct Session(Child);

impl Drop for Session {
    fn drop(&mut self) {
        drop(self.0.stdin.take());
        let _ = self.0.wait();
    }
}

/// The JSON of a check of `LABEL.example.test` through this relay.
pub(super) fn report(relay: &Relay, label: &str) -> String {
    let words =
        format!("check example.test --name {label} --ns {} --relay {} --format json", server(correct), relay.url);
    run(&words).json().to_string()
}

/// The link, or the status that refused it.
pub(super) async fn try_to_share(relay: &Relay, report: &str) -> Result<Shared, u16> {
    let response = relay.post("/api/reports", "application/json", report.to_string()).send().await.unwrap();
    match response.status().as_u16() {
        201 => Ok(serde_json::from_str(&response.text().await.unwrap()).unwrap()),
        status => Err(status),
    }
}

pub(super) async fn share(relay: &Relay, report: &str) -> Shared {
    try_to_share(relay, report).await.unwrap_or_else(|status| panic!("{status}: {}", relay.daemon.log()))
}

pub(super) async fn unshare(relay: &Relay, shared: &Shared) -> u16 {
    let request = relay.http.delete(format!("{}/api/reports/{}", relay.url, shared.id));
    status(request.header("x-delete-key", &shared.delete_key)).await
}

/// The report as it is stored.
pub(super) async fn gzipped(relay: &Relay, id: &str) -> Vec<u8> {
    let response = relay.get(&format!("/api/reports/{id}")).header("accept-encoding", "br, gzip").send().await.unwrap();
    assert_eq!(response.headers()["content-encoding"], "gzip");
    response.bytes().await.unwrap().into()
}

/// The status of the report's JSON. Its page must have the same.
pub(super) async fn opening(relay: &Relay, shared: &Shared) -> u16 {
    let of_json = status(relay.get(&format!("/api/reports/{}", shared.id))).await;
    assert_eq!(status(relay.get(&format!("/r/{}", shared.id))).await, of_json);
    of_json
}

/// `name` is without `dnscase_`, and with its labels.
pub(super) async fn metric(relay: &Relay, name: &str) -> Option<u64> {
    let (metrics, start) = (text(relay.get("/metrics")).await, format!("dnscase_{name} "));
    metrics.lines().find_map(|line| line.strip_prefix(&start)?.parse().ok())
}

pub(super) async fn until_ready(relay: &Relay) {
    let poll = async {
        while status(relay.get("/readyz")).await != 200 {
            tokio::time::sleep(std::time::Duration::from_millis(100)).await;
        }
    };
    tokio::time::timeout(PATIENCE, poll).await.unwrap_or_else(|_| panic!("not ready: {}", relay.daemon.log()));
}
