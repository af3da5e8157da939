//! A PostgreSQL cluster of its own.

use std::os::unix::process::CommandExt;
use std::process::Command;

use super::process::{Daemon, Folder, free_port, is_root, printed, program};

/// PostgreSQL refuses to run as root.
const NOBODY: u32 = 65534;

pub(crate) struct Postgres {
    daemon: Option<Daemon>,
    port: u16,
    home: Folder,
}

impl Postgres {
    /// Not started yet.
    pub(crate) fn new() -> Self {
        let postgres = Self { daemon: None, port: free_port(), home: Folder::new() };
        if is_root() {
            std::os::unix::fs::chown(postgres.home.path(), Some(NOBODY), None).unwrap();
        }
        printed(postgres.command("initdb").args(["-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-sync"]));
        postgres
    }

    fn command(&self, name: &str) -> Command {
        let mut command = program(name);
        command.current_dir(self.home.path()).args(["-D", "data"]).env("LC_ALL", "C");
        if is_root() {
            command.uid(NOBODY).gid(NOBODY);
        }
        command
    }

    pub(crate) fn start(&mut self) {
        let flags = ["-h", "127.0.0.1", "-k", self.home.path(), "-p", &self.port.to_string()];
        let mut daemon = Daemon::start(self.command("postgres").args(flags));
        daemon.wait_for(|daemon| daemon.log().contains("ready to accept connections").then_some(()));
        self.daemon = Some(daemon);
    }

    /// From the next start. Both files are PEM.
    pub(crate) fn use_certificate(&self, certificate: &str, key: &str) {
        for (source, name) in [(certificate, "server.crt"), (key, "server.key")] {
            let copy = format!("{}/data/{name}", self.home.path());
            std::fs::copy(source, &copy).unwrap();
            std::os::unix::fs::chown(&copy, is_root().then_some(NOBODY), None).unwrap();
        }
        self.home.write("data/postgresql.auto.conf", "ssl = on\n");
    }

    pub(crate) fn stop(&mut self) {
        if let Some(mut daemon) = self.daemon.take() {
            daemon.signal("INT");
            daemon.exit_code();
        }
    }

    /// From the next start, every user but `postgres` must give a password over TCP.
    pub(crate) fn require_passwords(&self) {
        let rules =
            "local all all trust\nhost all postgres 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n";
        self.home.write("data/pg_hba.conf", rules);
    }

    pub(crate) fn socket_url(&self) -> String {
        format!("postgres://postgres@/postgres?host={}&port={}", self.home.path(), self.port)
    }

    pub(crate) fn url(&self) -> String {
        format!("postgres://postgres@127.0.0.1:{}/postgres", self.port)
    }
}

impl Drop for Postgres {
    fn drop(&mut self) {
        self.stop();
    }
}
