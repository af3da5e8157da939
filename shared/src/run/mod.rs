//! Runs a check: sends what discovery and the plan ask for, and hands the evidence to the judge.

mod check;
mod examination;
mod pacer;

use std::cell::RefCell;
use std::net::SocketAddr;
use std::num::NonZeroU32;
use std::rc::Rc;

use futures_util::future;
use pacer::Pacer;

use crate::collections::Map;
use crate::dns::Name;
use crate::evidence::Exchange;
use crate::report::ServerResult;
use crate::transport::{Timer, Transport};
use crate::{Error, Report, Subject};

/// Queries a second to one address, unless [`Checker::with_rate`] says otherwise.
pub const DEFAULT_RATE: NonZeroU32 = NonZeroU32::new(200).unwrap();
/// Discovery replies kept for later checks. When there are more, all are forgotten.
const MAX_REMEMBERED: usize = 4096;

/// Checks zones. Checks that run through one checker share what discovery learned, and one rate for each address.
pub struct Checker {
    transport: Rc<dyn Transport>,
    timer: Rc<dyn Timer>,
    pacer: Pacer,
    remembered: RefCell<Map<(SocketAddr, Vec<u8>), Exchange>>,
}

/// How a running check stands.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Progress {
    /// Known once discovery has found it.
    pub zone: Option<String>,
    pub servers: Vec<ServerProgress>,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct ServerProgress {
    /// Until it is `done`, only the names, the address and the count of queries hold.
    pub result: ServerResult,
    pub done: bool,
}

impl Checker {
    pub fn new(transport: Rc<dyn Transport>, timer: Rc<dyn Timer>) -> Self {
        Self { transport, timer, pacer: Pacer::new(DEFAULT_RATE), remembered: RefCell::default() }
    }

    /// Sets the queries a second to one address.
    pub fn with_rate(self, rate: NonZeroU32) -> Self {
        Self { pacer: Pacer::new(rate), ..self }
    }

    /// The same seed gives the same plan. The report is in English; see [`Report::translate`].
    pub async fn check(&self, subject: Subject, seed: u64) -> Result<Report, Error> {
        self.watch(subject, seed, future::pending(), |_| {}).await
    }

    /// Like [`check`](Self::check), and tells `progress` of each change. When `cancel` ends, judges what it has.
    pub async fn watch(
        &self,
        subject: Subject,
        seed: u64,
        cancel: impl Future<Output = ()>,
        mut progress: impl FnMut(&dyn Fn() -> Progress),
    ) -> Result<Report, Error> {
        check::Check::new(self, subject, seed).run(std::pin::pin!(cancel), &mut progress).await
    }

    /// The servers that the parent zone lists, with their addresses. None of them is probed.
    pub async fn find_servers(&self, subject: Subject, seed: u64) -> Result<Vec<ServerResult>, Error> {
        Ok(self.discover(subject, seed).await?.servers)
    }

    /// The zone that holds the subject's name, or that name itself if no server says. No server is probed.
    pub async fn find_zone(&self, subject: Subject, seed: u64) -> Result<Name, Error> {
        let name = subject.name.clone();
        Ok(self.discover(subject, seed).await?.zone.parse().unwrap_or(name))
    }

    async fn discover(&self, subject: Subject, seed: u64) -> Result<Report, Error> {
        let mut check = check::Check::new(self, subject, seed);
        check.probing = false;
        check.run(std::pin::pin!(future::pending()), &mut |_| {}).await
    }

    fn recall(&self, server: SocketAddr, query: &[u8]) -> Option<Exchange> {
        self.remembered.borrow().get(&(server, query.get(2..)?.to_vec())).cloned()
    }

    fn remember(&self, exchange: &Exchange) {
        let mut remembered = self.remembered.borrow_mut();
        if remembered.len() >= MAX_REMEMBERED {
            remembered.clear();
        }
        remembered.insert((exchange.server(), exchange.query.get(2..).unwrap_or_default().to_vec()), exchange.clone());
    }
}
