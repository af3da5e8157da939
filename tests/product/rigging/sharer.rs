//! A sharer who wants a sound server to fail, and can get a true stamp on any query.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use std::time::Instant;

use dnscase_shared::dns::{Edns, Query};
use dnscase_shared::transport::{RelayClient, Request, Response, Transport};
use dnscase_shared::{Checker, Error, Report, Subject, Verdict, judge};
use futures_util::StreamExt;
use futures_util::stream::LocalBoxStream;

use crate::harness::relay::Relay;
use crate::harness::transports::Clock;

/// Changes a query that has capitals and EDNS. Such a query ends in its OPT record.
pub(super) type Rig = fn(&mut Request);

pub(super) const HONEST: Rig = |_| {};
pub(super) const EDNS_VERSION_1: Rig = |request| {
    let version = request.query.len() - 5;
    request.query[version] = 1;
};
pub(super) const MALFORMED_COOKIE: Rig = |request| {
    request.query.pop();
    request.query.extend([5, 0, 10, 0, 1, 0]);
};
pub(super) const SHORT_TIMEOUT: Rig = |request| request.timeout_ms = 1;

pub(super) struct Sharer {
    client: Rc<RelayClient>,
    clock: Rc<Clock>,
}

/// Sends other queries than the check thinks, and notes which went with each stamp.
struct Rigged {
    client: Rc<RelayClient>,
    rig: Rig,
    sent: RefCell<HashMap<Option<String>, Vec<u8>>>,
}

impl Transport for Rigged {
    fn send(&self, mut requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>> {
        let is_rigged = |query: Query| query.question.name.has_capitals() && query.edns != Edns::Off;
        requests.iter_mut().filter(|request| Query::parse(&request.query).is_some_and(is_rigged)).for_each(self.rig);
        let responses = self.client.send(requests.clone());
        let note = move |result: &Result<(usize, Response), Error>| {
            let (position, response) = result.as_ref().unwrap();
            self.sent.borrow_mut().insert(response.stamp.clone(), requests[*position].query.clone());
        };
        responses.inspect(note).boxed_local()
    }
}

impl Sharer {
    pub(super) fn at(relay: &Relay) -> Self {
        let clock = Rc::new(Clock(Instant::now()));
        Self { client: Rc::new(RelayClient::new(relay.http.clone(), &relay.url, None, clock.clone())), clock }
    }

    /// A check as the relay's own page would make it.
    pub(super) async fn subject(&self, name: &str) -> Subject {
        self.client.config().await.unwrap().subject(name.parse().unwrap())
    }

    /// The report has the verdict that the sharer wants, and the queries that were really sent.
    pub(super) async fn check(&self, subject: Subject, seed: u64, rig: Rig) -> Report {
        let rigged = Rc::new(Rigged { client: self.client.clone(), rig, sent: RefCell::default() });
        let mut report = Checker::new(rigged.clone(), self.clock.clone()).check(subject, seed).await.unwrap();
        for exchange in &mut report.exchanges {
            exchange.query = rigged.sent.borrow()[&exchange.stamp].clone();
        }
        report
    }

    pub(super) fn transport(&self) -> Rc<dyn Transport> {
        self.client.clone()
    }

    /// A check whose replies `transport` chooses.
    pub(super) async fn check_through(
        &self,
        transport: impl Transport + 'static,
        subject: Subject,
        seed: u64,
    ) -> Report {
        Checker::new(Rc::new(transport), self.clock.clone()).check(subject, seed).await.unwrap()
    }

    /// The report as its link gives it, where the judge must see through the rigging before any retest could.
    pub(super) async fn share_unmasked(&self, report: &Report) -> Report {
        let judged = judge(report.clone().into_evidence()).unwrap();
        assert_ne!(judged.verdict, Verdict::Fail, "the judge was fooled: {:#?}", judged.findings);
        let stored = self.share(report).await.unwrap();
        assert_eq!(stored.findings, judged.findings);
        stored
    }

    /// The report as its link gives it. An error if the store refuses it.
    pub(super) async fn share(&self, report: &Report) -> Result<Report, Error> {
        self.client.shared_report(&self.client.share(report).await?.id).await
    }
}
