//! Other programs, which end with the test that started them.

use std::fs::File;
use std::io::Write;
use std::net::{TcpListener, UdpSocket};
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicU16, Ordering};
use std::time::{Duration, Instant};

use tempfile::{NamedTempFile, TempDir};

use super::Ran;

/// How long anything may take before a test gives up on it.
pub(crate) const PATIENCE: Duration = Duration::from_secs(60);

/// A program on PATH, or where Debian keeps daemons.
pub(crate) fn program(name: &str) -> Command {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let versions = std::fs::read_dir("/usr/lib/postgresql").into_iter().flatten().flatten();
    let folders = versions.map(|version| version.path().join("bin")).chain(std::env::split_paths(&path));
    let found = folders.chain([PathBuf::from("/usr/sbin")]).map(|folder| folder.join(name)).find(|file| file.is_file());
    Command::new(found.unwrap_or_else(|| panic!("{name} is not installed; `make test` installs it")))
}

/// What it printed. It must succeed.
pub(crate) fn printed(command: &mut Command) -> String {
    let Ran { code, out, err } = command.output().unwrap().into();
    assert_eq!(code, 0, "{command:?}: {out}{err}");
    out
}

pub(crate) fn fed(command: &mut Command, input: &[u8]) -> Ran {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap().into()
}

pub(crate) fn is_root() -> bool {
    NamedTempFile::new().unwrap().as_file().metadata().unwrap().uid() == 0
}

/// Below the range that the kernel hands out, so no client socket takes it before its server starts.
pub(crate) fn free_port() -> u16 {
    static TURN: AtomicU16 = AtomicU16::new(0);
    let next = || 12_000 + (std::process::id() % 100 * 200) as u16 + TURN.fetch_add(1, Ordering::Relaxed) % 200;
    let is_free =
        |port: &u16| TcpListener::bind(("127.0.0.1", *port)).is_ok() && UdpSocket::bind(("127.0.0.1", *port)).is_ok();
    std::iter::repeat_with(next).find(is_free).unwrap()
}

pub(crate) fn eventually<T>(mut attempt: impl FnMut() -> Option<T>) -> Option<T> {
    let began = Instant::now();
    while began.elapsed() < PATIENCE {
        match attempt() {
            None => std::thread::sleep(Duration::from_millis(20)),
            some => return some,
        }
    }
    None
}

/// A temporary folder.
pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn path(&self) -> &str {
        self.0.path().to_str().unwrap()
    }

    /// Returns the file's path.
    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        let path = format!("{}/{name}", self.path());
        std::fs::write(&path, content).unwrap();
        path
    }
}

pub(crate) struct Daemon {
    pub child: Child,
    log: NamedTempFile,
}

impl Daemon {
    pub(crate) fn start(command: &mut Command) -> Self {
        let log = NamedTempFile::new().unwrap();
        let output = || File::options().append(true).open(log.path()).unwrap();
        Self {
            child: command.stdin(Stdio::null()).stdout(output()).stderr(output()).process_group(0).spawn().unwrap(),
            log,
        }
    }

    pub(crate) fn log(&self) -> String {
        String::from_utf8_lossy(&std::fs::read(self.log.path()).unwrap()).into()
    }

    /// Until `ready` gives something. Shows the log if it never does.
    pub(crate) fn wait_for<T>(&mut self, mut ready: impl FnMut(&Self) -> Option<T>) -> T {
        let result = eventually(|| ready(self).map(Some).or_else(|| self.child.try_wait().unwrap().map(|_| None)));
        result.flatten().unwrap_or_else(|| panic!("not ready:\n{}", self.log()))
    }

    pub(crate) fn signal(&self, name: &str) {
        let _ = Command::new("sh").arg("-c").arg(format!("kill -{name} -{} 2>/dev/null", self.child.id())).status();
    }

    pub(crate) fn exit_code(&mut self) -> Option<i32> {
        eventually(|| self.child.try_wait().unwrap())?.code()
    }
}

impl Drop for Daemon {
    fn drop(&mut self) {
        self.signal("KILL");
        let _ = self.child.wait();
    }
}
