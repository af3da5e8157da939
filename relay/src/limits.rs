//! What a relay admits: how much at a time, and within the [`Rates`]. docs/security.md lists the limits.

use std::sync::Arc;
use std::time::Duration;

use dnscase_shared::Allowance;
use dnscase_shared::evidence::Protocol;
use dnscase_shared::transport::Request;
use dnscase_shared::transport::api::MAX_REPORT_BYTES;
use governor::clock::DefaultClock;

use crate::Settings;
use crate::pool::{Held, Pool};
use crate::rates::{Client, Rates};
use crate::refusal::Refusal;
use crate::worker::Worker;

/// A client may hold one of so many shares of a pool, unless a smaller share is given.
const SHARES: usize = 4;

/// A browser opens six, so this is about 700 visitors at a time.
const CONNECTIONS: usize = 4096;
/// Forty browsers behind one NAT.
const CONNECTIONS_OF_CLIENT: usize = 256;
/// Each takes a socket and a port. This is over half of the ports that Linux hands out.
const QUERIES: usize = 16_384;
/// Those of them over TCP, whose replies of up to 64 KB are read as they come.
const TCP_QUERIES: usize = 4096;
/// Enough for every query to be a request of its own.
const REQUESTS: usize = 2 * QUERIES;
/// Eight HTTP/2 connections with all their streams.
const REQUESTS_OF_CLIENT: usize = 1024;
/// A share is sixteen batches of the largest size. A check's are a tenth of that.
const FORWARDED_BYTES: usize = 32 << 20;
/// A share is one report of the largest size.
const REPORT_BYTES: usize = SHARES * MAX_REPORT_BYTES;
/// Each takes a thread, which mostly waits. A list shares sixteen reports at a time.
const RETESTS: usize = SHARES * 16;
/// A retest takes about 10 KB for an address, but the sharer may run the server, and names can expand fortyfold.
const RETEST_BYTES: usize = 16 << 20;
/// Each takes a thread. A share is enough for a Prometheus, which spreads its scrapes over their interval.
const CHECKS: usize = SHARES * 8;
/// The largest popular names take 2 MB.
const CHECK_BYTES: usize = 64 << 20;

pub(crate) struct Limits {
    rates: Option<Arc<Rates>>,
    pub connections: Pool,
    /// From the head of each until the last byte of its response.
    pub requests: Pool,
    pub queries: Pool,
    tcp_queries: Pool,
    /// In bytes: the bodies of queries and batches, and the lines that their clients have not read.
    pub forwarded: Pool,
    /// In bytes: posted reports, from the first byte until they are stored; and stored ones that are being sent.
    pub posted: Pool,
    pub opened: Pool,
    pub retests: Pool,
    /// In bytes.
    pub retest_replies: Pool,
    /// Those that run in the relay, until their reports are sent.
    pub checks: Pool,
    /// In bytes.
    pub check_replies: Pool,
    judge: Worker,
    /// Unpacks stored reports and lays them out, which is too quick to be made to wait for the judge.
    reader: Worker,
}

/// A query counts as in flight until the last clone of this is dropped.
pub(crate) type InFlight = Arc<(Held, Option<Held>)>;

struct StopsWhenDropped(Allowance);

impl Drop for StopsWhenDropped {
    fn drop(&mut self) {
        self.0.stop();
    }
}

impl Limits {
    pub(crate) fn new(settings: &Settings) -> Self {
        let with_share = |capacity: usize, share: usize| {
            Pool::new(capacity, if settings.rate_limited { share.min(capacity / SHARES) } else { usize::MAX / SHARES })
        };
        let pool = |capacity: usize| with_share(capacity, capacity);
        Self {
            rates: settings.rate_limited.then(|| Arc::new(Rates::new(&DefaultClock::default()))),
            connections: with_share(CONNECTIONS.min(settings.open_files / 4), CONNECTIONS_OF_CLIENT),
            requests: with_share(REQUESTS, REQUESTS_OF_CLIENT),
            queries: pool(QUERIES.min(settings.open_files / 2)),
            tcp_queries: pool(TCP_QUERIES),
            forwarded: pool(FORWARDED_BYTES),
            posted: pool(REPORT_BYTES),
            opened: pool(REPORT_BYTES),
            retests: pool(RETESTS),
            retest_replies: pool(RETEST_BYTES),
            checks: pool(CHECKS),
            check_replies: pool(CHECK_BYTES),
            judge: Worker::default(),
            reader: Worker::default(),
        }
    }

    /// Charges one query.
    pub(crate) fn admit(&self, client: Client, request: &Request) -> Result<InFlight, Refusal> {
        let over_tcp = (request.transport == Protocol::Tcp).then(|| self.tcp_queries.take(client, 1)).transpose()?;
        let in_flight = self.queries.take(client, 1)?;
        self.rates.iter().try_for_each(|rates| rates.query(client, request.server))?;
        Ok(Arc::new((in_flight, over_tcp)))
    }

    /// Charges a query that policy keeps from being sent.
    pub(crate) fn admit_unsent(&self, client: Client) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.unsent_query(client))
    }

    pub(crate) fn admit_judging(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.judging(client, bytes))
    }

    pub(crate) fn admit_storing(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.storing(client, bytes))
    }

    pub(crate) fn admit_reading(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.reading(client, bytes))
    }

    /// Whether the client has processor time left.
    pub(crate) fn admit_work(&self, client: Client) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.may_work(client))
    }

    pub(crate) fn charge_work(&self, client: Client) -> impl FnOnce(Duration) + Send + 'static {
        let rates = self.rates.clone();
        move |took| {
            if let Some(rates) = rates {
                rates.worked(client, took);
            }
        }
    }

    /// In the client's turn, and at its cost, for a report of so many bytes. The work ends early if this is dropped.
    pub(crate) async fn as_judge<T: Send + 'static>(
        &self,
        client: Client,
        bytes: usize,
        work: impl FnOnce(&Allowance) -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Refusal> {
        let allowance = Allowance::for_report(bytes);
        let _awaited = StopsWhenDropped(allowance.clone());
        self.judge.run(client, move || work(&allowance), self.charge_work(client)).await
    }

    /// In the client's turn, and at its cost. A client with no time left is refused when its turn comes.
    pub(crate) async fn as_reader<T: Send + 'static>(
        &self,
        client: Client,
        work: impl FnOnce() -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Refusal> {
        let rates = self.rates.clone();
        let admitted = move || rates.iter().try_for_each(|rates| rates.may_work(client)).and_then(|()| work());
        self.reader.run(client, admitted, self.charge_work(client)).await
    }
}
