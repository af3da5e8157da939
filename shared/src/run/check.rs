//! The event loop of one check. Addresses proceed on their own, so a dead one holds up no other.

use std::net::SocketAddr;
use std::pin::Pin;
use std::time::Duration;

use fastrand::Rng;
use futures_util::future::{Either, select};
use futures_util::stream::{self, LocalBoxStream, SelectAll};
use futures_util::{FutureExt, StreamExt};

use super::examination::Examination;
use super::{Checker, Progress, ServerProgress};
use crate::collections::{Order, Set};
use crate::discovery::{Located, Lookup, Replies, discover};
use crate::dns::{Name, Query, Reply};
use crate::dnssec::Verifier;
use crate::evidence::{Evidence, Exchange, Protocol, Role};
use crate::plan::{FIRST_TIMEOUT, SECOND_TIMEOUT};
use crate::report::ServerResult;
use crate::transport::Request;
use crate::{Error, Report, Subject, Verdict, judge};

/// A request, and where its exchange belongs.
struct Outgoing {
    request: Request,
    role: Role,
    /// The examination and the slot in its wave. Discovery has neither.
    place: Option<(usize, usize)>,
    wave: u32,
}

enum Event {
    /// A pause is over.
    Due(Vec<Outgoing>),
    Ended(Option<(usize, usize)>, Exchange),
    LaneFreed,
    Failed(Error),
}

pub(super) struct Check<'a> {
    checker: &'a Checker,
    evidence: Evidence,
    replies: Replies,
    verifier: Verifier,
    rng: Rng,
    zone: Option<Name>,
    /// Whether discovery has learned something since its last pass.
    stale: bool,
    /// Whether discovery waits for a reply.
    discovering: bool,
    /// False if the servers are only to be found.
    pub probing: bool,
    looked_up: Set<(SocketAddr, Protocol, Vec<u8>, usize)>,
    examinations: Vec<Examination>,
    due: Vec<Outgoing>,
    events: SelectAll<LocalBoxStream<'a, Event>>,
    busy_lanes: usize,
}

impl<'a> Check<'a> {
    pub(super) fn new(checker: &'a Checker, subject: Subject, seed: u64) -> Self {
        Self {
            checker,
            evidence: Evidence { subject, seed, exchanges: Vec::new() },
            replies: Replies::default(),
            verifier: Verifier::default(),
            rng: Rng::with_seed(seed),
            zone: None,
            stale: true,
            discovering: true,
            probing: true,
            looked_up: Set::default(),
            examinations: Vec::new(),
            due: Vec::new(),
            events: SelectAll::new(),
            busy_lanes: 0,
        }
    }

    pub(super) async fn run(
        mut self,
        mut cancel: Pin<&mut dyn Future<Output = ()>>,
        progress: &mut dyn FnMut(&dyn Fn() -> Progress),
    ) -> Result<Report, Error> {
        loop {
            while std::mem::take(&mut self.stale) {
                self.discover()?;
            }
            if self.probing {
                self.examine();
            }
            // A query that discovery no longer needs, such as one to a dead parent server, is not waited for.
            if !self.discovering && (!self.probing || self.examinations.iter().all(|each| each.result.is_some())) {
                break;
            }
            self.send();
            progress(&|| self.progress());
            let Either::Left((Some(event), _)) = select(self.events.next(), cancel.as_mut()).await else {
                for examination in &mut self.examinations {
                    self.evidence.exchanges.extend(examination.end_wave());
                }
                break;
            };
            let mut next = Some(event);
            while let Some(event) = next {
                self.handle(event)?;
                if let Some(pause) = self.checker.timer.give_way() {
                    pause.await;
                }
                next = self.events.next().now_or_never().flatten();
            }
        }
        let dossiers = self.examinations.into_iter().filter(|e| e.result.is_some()).map(|e| e.dossier).collect();
        judge::judge_knowing(self.evidence, &self.replies, dossiers, &self.verifier)
    }

    fn discover(&mut self) -> Result<(), Error> {
        let discovery = discover(&self.evidence.subject, &self.replies);
        self.discovering = !discovery.wanted.is_empty();
        if let Located::Zone(zone) = &discovery.located {
            judge::require_names_within(&self.evidence.subject, zone)?;
            self.zone = Some(zone.clone());
            for server in discovery.servers {
                match self.examinations.iter_mut().find(|known| known.server.address == server.address) {
                    Some(known) => known.server = server,
                    None => {
                        let mut examination = Examination::new(server, zone.clone(), self.evidence.seed);
                        let here = |lookup: &&(SocketAddr, _, _, _)| lookup.0 == examination.server.address;
                        examination.dossier.discovery_queries = self.looked_up.iter().filter(here).count();
                        self.examinations.push(examination);
                    }
                }
            }
        }
        discovery.wanted.into_iter().for_each(|lookup| self.look_up(lookup));
        Ok(())
    }

    fn look_up(&mut self, Lookup { server, protocol, query, attempt }: Lookup) {
        if !self.looked_up.insert((server, protocol, query.to_wire(), attempt)) {
            return;
        }
        if let Some(examination) = self.examinations.iter_mut().find(|known| known.server.address == server) {
            examination.dossier.discovery_queries += 1;
        }
        let query = Query { id: self.rng.u16(..), ..query }.to_wire();
        if let Some(known) = self.checker.recall(server, &query).filter(|_| protocol == Protocol::Udp && attempt == 0) {
            return self.record(vec![known]);
        }
        let timeout_ms = if attempt == 0 { FIRST_TIMEOUT } else { SECOND_TIMEOUT }.as_millis() as u32;
        let request = Request { server, transport: protocol, query, timeout_ms };
        self.schedule(vec![Outgoing { request, role: Role::Discovery, place: None, wave: 0 }], Duration::ZERO);
    }

    fn examine(&mut self) {
        let subject = &self.evidence.subject;
        let mut bursts = Vec::new();
        for (position, examination) in self.examinations.iter_mut().enumerate() {
            if examination.needs_plan() && !examination.plan(subject) {
                examination.result = Some(judge::judge_server(subject, &examination.server, &examination.dossier).0);
            }
            let (burst, pause) = examination.next_burst(self.checker.pacer.burst());
            let wave = examination.wave;
            let outgoing = |(slot, request, role)| Outgoing { request, role, place: Some((position, slot)), wave };
            bursts.push((burst.into_iter().map(outgoing).collect(), pause));
        }
        for (burst, pause) in bursts {
            self.schedule(burst, pause);
        }
    }

    /// Queues requests to one address for when its rate allows them, and no sooner than `pause`.
    fn schedule(&mut self, burst: Vec<Outgoing>, pause: Duration) {
        let Some(first) = burst.first() else { return };
        let Checker { pacer, timer, .. } = self.checker;
        match pacer.book(first.request.server, burst.len(), timer.now()).max(pause) {
            Duration::ZERO => self.due.extend(burst),
            wait => self.events.push(timer.sleep(wait).map(|()| Event::Due(burst)).into_stream().boxed_local()),
        }
    }

    /// All that is due goes as one batch, as soon as a lane is free.
    fn send(&mut self) {
        let transport = &self.checker.transport;
        if self.due.is_empty() || self.busy_lanes >= transport.lanes() {
            return;
        }
        self.busy_lanes += 1;
        let requests = self.due.iter().map(|outgoing| outgoing.request.clone()).collect();
        let mut sent: Vec<_> = self.due.drain(..).map(Some).collect();
        let ended = transport.send(requests).filter_map(move |result| {
            std::future::ready(match result {
                Ok((position, response)) => sent.get_mut(position).and_then(Option::take).map(|outgoing| {
                    Event::Ended(outgoing.place, outgoing.request.answered(response, outgoing.role, outgoing.wave))
                }),
                Err(error) => Some(Event::Failed(error)),
            })
        });
        self.events.push(ended.chain(stream::iter([Event::LaneFreed])).boxed_local());
    }

    fn handle(&mut self, event: Event) -> Result<(), Error> {
        match event {
            Event::Due(burst) => self.due.extend(burst),
            Event::LaneFreed => self.busy_lanes -= 1,
            Event::Failed(error) => return Err(error),
            Event::Ended(None, exchange) => {
                let reply = exchange.reply.as_deref().and_then(Reply::parse);
                if exchange.transport == Protocol::Udp && reply.is_some_and(|reply| !reply.rcode().is_error()) {
                    self.checker.remember(&exchange);
                }
                self.record(vec![exchange]);
            }
            Event::Ended(Some((position, slot)), exchange) => {
                self.examinations[position].dossier.verify_ahead(&exchange, &self.verifier);
                if let Some(wave) = self.examinations[position].fill(slot, exchange) {
                    let first = self.evidence.exchanges.len();
                    self.examinations[position].dossier.add((first..).zip(&wave), &self.verifier);
                    self.record(wave);
                }
            }
        }
        Ok(())
    }

    fn record(&mut self, exchanges: Vec<Exchange>) {
        exchanges.iter().for_each(|exchange| self.replies.learn(exchange));
        self.evidence.exchanges.extend(exchanges);
        self.stale = true;
    }

    fn progress(&self) -> Progress {
        let server = |examination: &Examination| {
            let result = examination
                .result
                .clone()
                .unwrap_or_else(|| ServerResult::unjudged(&examination.server, Verdict::Inconclusive));
            let names = examination.server.names.iter().map(Name::to_string).collect();
            let result = ServerResult { names, queries: examination.queries(), ..result };
            ServerProgress { result, done: examination.result.is_some() }
        };
        let mut servers: Vec<_> = self.examinations.iter().map(server).collect();
        servers.order_by(|server| (server.result.names.first().cloned(), server.result.server()));
        Progress { zone: self.zone.as_ref().map(Name::to_string), servers }
    }
}
