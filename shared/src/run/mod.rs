//! Runs a check: sends what discovery and the probes ask for, and hands the evidence to the judge.

mod check;
mod dispatch;
mod group;
mod limits;
mod memory;
mod pacer;
mod progress;
mod session;
mod uplink;
mod witness;

use std::cell::{Cell, RefCell};
use std::num::NonZeroU32;
use std::rc::Rc;

use futures_util::future;
use limits::Limits;
use memory::Memory;
use pacer::Pacer;
pub use progress::{Progress, ServerProgress};
use uplink::Uplink;

use crate::discovery::Extent;
use crate::dns::Name;
use crate::report::ServerResult;
use crate::transport::{Timer, Transport};
use crate::{Error, Report, Subject};

/// Queries a second to one address, unless [`Checker::with_rate`] says otherwise.
pub const DEFAULT_RATE: NonZeroU32 = NonZeroU32::new(200).unwrap();

/// Checks zones. Checks that run through one checker share one rate for each address, and slow down together if
/// that address has a limit or the network loses queries. Those with the same seed also share the replies of the zones
/// that they have in common.
pub struct Checker {
    transport: Rc<dyn Transport>,
    timer: Rc<dyn Timer>,
    pacer: Pacer,
    limits: RefCell<Limits>,
    checks_begun: Cell<u64>,
    uplink: RefCell<Uplink>,
    memory: Memory,
}

impl Checker {
    pub fn new(transport: Rc<dyn Transport>, timer: Rc<dyn Timer>) -> Self {
        Self {
            transport,
            timer,
            pacer: Pacer::new(DEFAULT_RATE),
            limits: RefCell::default(),
            checks_begun: Cell::default(),
            uplink: RefCell::default(),
            memory: Memory::default(),
        }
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
        progress: impl FnMut(&dyn Fn() -> Progress),
    ) -> Result<Report, Error> {
        whole(self.watch_until_stopped(subject, seed, cancel, progress).await?)
    }

    /// Like [`watch`](Self::watch), but if a relay fails in mid-check, gives the report so far beside its error.
    pub async fn watch_until_stopped(
        &self,
        subject: Subject,
        seed: u64,
        cancel: impl Future<Output = ()>,
        mut progress: impl FnMut(&dyn Fn() -> Progress),
    ) -> Result<(Report, Option<Error>), Error> {
        check::Check::new(self, subject, seed, Extent::Lookups).run(std::pin::pin!(cancel), &mut progress).await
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
        let check = check::Check::new(self, subject, seed, Extent::Servers);
        whole(check.run(std::pin::pin!(future::pending()), &mut |_| {}).await?)
    }
}

fn whole((report, error): (Report, Option<Error>)) -> Result<Report, Error> {
    error.map_or(Ok(report), Err)
}
