//! Starts the built binary, real servers and a real browser, all on loopback. The benchmarks use it too.
#![allow(dead_code, reason = "the tests and the benchmarks each use a part")]

pub(crate) mod browser;
pub(crate) mod nameservers;
pub(crate) mod namespace;
pub(crate) mod postgres;
pub(crate) mod process;
pub(crate) mod relay;
pub(crate) mod transports;

use std::net::SocketAddr;
use std::process::{Command, Output};
use std::sync::LazyLock;

use dnscase_lab::{Asked, Message, Nameserver, Zone};
use dnscase_shared::dns::{Class, Edns, Query, Question, Type};
use serde_json::Value;
use tokio::runtime::Runtime;

/// Lab servers have a runtime of their own, so a test may block.
static LAB: LazyLock<Runtime> = LazyLock::new(|| Runtime::new().unwrap());

pub(crate) fn in_background<T: Send + 'static>(work: impl Future<Output = T> + Send + 'static) -> T {
    let (sender, receiver) = std::sync::mpsc::channel();
    LAB.spawn(async move { sender.send(work.await) });
    receiver.recv().unwrap()
}

pub(crate) fn listen(nameserver: Nameserver) -> SocketAddr {
    in_background(dnscase_lab::listen(nameserver)).unwrap()
}

/// A server for `example.test`.
pub(crate) fn server(behaviour: impl FnMut(&Asked<'_>) -> Option<Message> + Send + 'static) -> String {
    listen(Nameserver::new([Zone::typical("example.test").unwrap()]).behaving(behaviour)).to_string()
}

pub(crate) fn correct(asked: &Asked<'_>) -> Option<Message> {
    Some(asked.reply())
}

pub(crate) fn query(name: &str, rtype: Type) -> Query {
    let question = Question { name: name.parse().unwrap(), rtype, class: Class::IN };
    Query { id: 4343, recursion_desired: false, question, edns: Edns::On }
}

/// The binary, with none of the user's settings. `words` are split at spaces.
pub(crate) fn dnscase(words: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dnscase"));
    command.env_clear().args(words.split_whitespace());
    command
}

pub(crate) struct Ran {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl From<Output> for Ran {
    fn from(Output { status, stdout, stderr }: Output) -> Self {
        Self {
            code: status.code().unwrap(),
            out: String::from_utf8(stdout).unwrap(),
            err: String::from_utf8(stderr).unwrap(),
        }
    }
}

impl Ran {
    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {}", self.err))
    }
}

pub(crate) fn run(words: &str) -> Ran {
    dnscase(words).output().unwrap().into()
}
