//! The event loop of one check. Addresses proceed on their own, so a dead one holds up no other.

use std::pin::Pin;
use std::time::Duration;

use futures_util::future::{Either, select};
use futures_util::lock::OwnedMutexGuard;
use futures_util::stream::{self, LocalBoxStream, SelectAll};
use futures_util::{FutureExt, StreamExt};

use super::Checker;
use super::progress::{Progress, progress};
use super::session::{Session, SessionKey};
use crate::collections::Map;
use crate::discovery::{Discovery, Extent, Replies, Server, Zone, discover};
use crate::dnssec::Verifier;
use crate::evidence::{Exchange, PLAN, Role};
use crate::packed::{Exchanges, PackedEvidence};
use crate::plan::Wave;
use crate::transport::{Request, Response};
use crate::{Error, Report, Subject, judge};

/// Queries to other people's servers in one check, and how many more each of the user's names allows.
const MAX_QUERIES_ELSEWHERE: usize = 8000;
const QUERIES_ELSEWHERE_PER_NAME: usize = 200;
/// Up to this many names, discovery runs after every wave. Beyond, only as often as the evidence doubles.
const NAMES_TRACED_EAGERLY: usize = 500;

/// A request, and where its exchange belongs.
struct Outgoing {
    request: Request,
    role: Role,
    session: usize,
    wave: u32,
    slot: usize,
    /// Where other checks wait for the response.
    remembered: Option<OwnedMutexGuard<Option<Response>>>,
}

enum Event {
    /// A pause is over.
    Due(Vec<Outgoing>),
    /// Another check has got this response, or has given up waiting for it.
    Released(Outgoing),
    Ended(Outgoing, Response),
    LaneFreed,
    Failed(Error),
}

/// A session that discovery wants, with the positions of its zone and its server.
#[derive(Clone, Copy)]
struct Assignment {
    session: usize,
    zone: usize,
    server: usize,
}

pub(super) struct Check<'a> {
    checker: &'a Checker,
    evidence: PackedEvidence,
    extent: Extent,
    replies: Replies,
    verifier: Verifier,
    discovery: Discovery,
    /// How many exchanges there were when discovery last ran.
    discovered_from: usize,
    sessions: Vec<Session>,
    session_positions: Map<SessionKey, usize>,
    assignments: Vec<Assignment>,
    queries_elsewhere: usize,
    due: Vec<Outgoing>,
    events: SelectAll<LocalBoxStream<'a, Event>>,
    busy_lanes: usize,
}

impl<'a> Check<'a> {
    pub(super) fn new(checker: &'a Checker, subject: Subject, seed: u64, extent: Extent) -> Self {
        let replies = Replies::new(&subject.name);
        Self {
            checker,
            discovery: discover(&subject, &replies, extent),
            discovered_from: 0,
            evidence: PackedEvidence { subject, seed, plan: PLAN, exchanges: Exchanges::default() },
            extent,
            replies,
            verifier: Verifier::default(),
            sessions: Vec::new(),
            session_positions: Map::default(),
            assignments: Vec::new(),
            queries_elsewhere: 0,
            due: Vec::new(),
            events: SelectAll::new(),
            busy_lanes: 0,
        }
    }

    pub(super) async fn run(
        mut self,
        mut cancel: Pin<&mut dyn Future<Output = ()>>,
        tell: &mut dyn FnMut(&dyn Fn() -> Progress),
    ) -> Result<Report, Error> {
        self.assign()?;
        while self.advance()? {
            self.send();
            tell(&|| progress(&self.evidence, &self.discovery, &|zone, server| self.session(zone, server)));
            let Either::Left((Some(event), _)) = select(self.events.next(), cancel.as_mut()).await else {
                for session in 0..self.sessions.len() {
                    self.sessions[session].abandon().into_iter().for_each(|wave| self.record(session, wave));
                }
                self.discover()?;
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
        drop(self.replies);
        let named =
            |session: Session| Some(((session.zone?.to_string(), session.transcript.server), session.transcript));
        judge::report(self.evidence, self.discovery, self.sessions.into_iter().filter_map(named).collect())
    }

    /// Starts every wave that can start. False once there is nothing to wait for.
    ///
    /// A query that discovery no longer needs, such as one to a dead root server, is not waited for.
    fn advance(&mut self) -> Result<bool, Error> {
        let exchanges = self.evidence.exchanges.len();
        if self.discovery.traces.len() <= NAMES_TRACED_EAGERLY || exchanges >= 2 * self.discovered_from {
            self.discover()?;
        }
        self.start_waves();
        if self.is_idle() {
            self.discover()?;
            self.start_waves();
        }
        Ok(!self.is_idle())
    }

    fn is_idle(&self) -> bool {
        self.assignments.iter().all(|assignment| self.sessions[assignment.session].is_idle())
    }

    fn discover(&mut self) -> Result<(), Error> {
        if std::mem::replace(&mut self.discovered_from, self.evidence.exchanges.len()) == self.discovered_from {
            return Ok(());
        }
        // Two of these at once would take a large zone much memory.
        (self.discovery.zones, self.discovery.traces) = (Vec::new(), Vec::new());
        self.discovery = discover(&self.evidence.subject, &self.replies, self.extent);
        self.assign()
    }

    fn assign(&mut self) -> Result<(), Error> {
        if let Some(home) = self.discovery.home() {
            judge::require_names_within(&self.evidence.subject, &home.name)?;
        }
        self.assignments.clear();
        for (position, zone) in self.discovery.zones.iter().enumerate().filter(|(_, zone)| !zone.needs.is_empty()) {
            let fingerprint = zone.fingerprint();
            for (server_position, server) in zone.numbered_asked() {
                let session =
                    *self.session_positions.entry(SessionKey::of(zone, server)).or_insert(self.sessions.len());
                if session == self.sessions.len() {
                    self.sessions.push(Session::new(zone, server));
                }
                self.sessions[session].assign(zone, server, fingerprint);
                self.assignments.push(Assignment { session, zone: position, server: server_position });
            }
        }
        Ok(())
    }

    fn session(&self, zone: &Zone, server: &Server) -> Option<&Session> {
        self.session_positions.get(&SessionKey::of(zone, server)).map(|position| &self.sessions[*position])
    }

    fn start_waves(&mut self) {
        for Assignment { session, zone, server } in self.assignments.clone() {
            let (subject, zone) = (&self.evidence.subject, &self.discovery.zones[zone]);
            let (server, is_home) = (&zone.servers[server], zone.is_home);
            let allowed = MAX_QUERIES_ELSEWHERE + QUERIES_ELSEWHERE_PER_NAME * subject.names.len();
            let may_send = subject.may_use(server.address.ip()) && (is_home || self.queries_elsewhere < allowed);
            let most = if may_send { self.checker.pacer.burst() } else { 0 };
            for (number, wave) in self.sessions[session].start_waves(self.evidence.seed, zone, server, most) {
                self.queries_elsewhere += if is_home { 0 } else { wave.queries.len() };
                self.start(session, number, wave, !is_home);
            }
        }
    }

    /// With `in_common`, other checks of a list may have sent the same queries, or be about to.
    fn start(&mut self, session: usize, number: u32, wave: Wave, in_common: bool) {
        let (server, timeout_ms) = (self.sessions[session].transcript.server, wave.timeout.as_millis() as u32);
        let mut to_send = Vec::new();
        for (slot, (query, role)) in wave.queries.into_iter().enumerate() {
            let request = Request { server, transport: wave.protocol, query: query.to_wire(), timeout_ms };
            let mut outgoing = Outgoing { request, role, session, wave: number, slot, remembered: None };
            if !in_common {
                to_send.push(outgoing);
                continue;
            }
            let mut slot = self.checker.memory.slot(&outgoing.request, self.checker.timer.now());
            match (&mut slot).now_or_never() {
                Some(empty) if empty.is_none() => to_send.push(Outgoing { remembered: Some(empty), ..outgoing }),
                Some(known) => {
                    outgoing.remembered = Some(known);
                    self.events.push(stream::iter([Event::Released(outgoing)]).boxed_local());
                }
                None => {
                    let released =
                        slot.map(move |known| Event::Released(Outgoing { remembered: Some(known), ..outgoing }));
                    self.events.push(released.into_stream().boxed_local());
                }
            }
        }
        self.schedule(to_send, wave.pause);
    }

    /// Queues requests to one address for when its rate allows them, and no sooner than `pause`.
    fn schedule(&mut self, wave: Vec<Outgoing>, pause: Duration) {
        let Some(first) = wave.first() else { return };
        let Checker { pacer, timer, .. } = self.checker;
        match pacer.book(first.request.server, wave.len(), timer.now()).max(pause) {
            Duration::ZERO => self.due.extend(wave),
            wait => self.events.push(timer.sleep(wait).map(|()| Event::Due(wave)).into_stream().boxed_local()),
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
                Ok((position, response)) => {
                    sent.get_mut(position).and_then(Option::take).map(|outgoing| Event::Ended(outgoing, response))
                }
                Err(error) => Some(Event::Failed(error)),
            })
        });
        self.events.push(ended.chain(stream::iter([Event::LaneFreed])).boxed_local());
    }

    fn handle(&mut self, event: Event) -> Result<(), Error> {
        match event {
            Event::Due(wave) => self.due.extend(wave),
            Event::LaneFreed => self.busy_lanes -= 1,
            Event::Failed(error) => return Err(error),
            Event::Released(outgoing) => match outgoing.remembered.as_deref().cloned().flatten() {
                Some(response) => self.end(outgoing, response),
                None => self.schedule(vec![outgoing], Duration::ZERO),
            },
            Event::Ended(outgoing, response) => self.end(outgoing, response),
        }
        Ok(())
    }

    fn end(&mut self, Outgoing { request, role, session, wave, slot, remembered }: Outgoing, response: Response) {
        if let Some(mut remembered) = remembered {
            remembered.get_or_insert_with(|| response.clone());
        }
        let mut exchange = request.answered(response, role, wave);
        exchange.zone = self.sessions[session].zone.clone();
        exchange.query.shrink_to_fit();
        exchange.reply.iter_mut().for_each(Vec::shrink_to_fit);
        self.sessions[session].transcript.verify_ahead(&exchange, &self.verifier);
        if let Some(wave) = self.sessions[session].fill(slot, exchange) {
            self.record(session, wave);
        }
    }

    fn record(&mut self, session: usize, wave: Vec<Exchange>) {
        wave.iter().for_each(|exchange| self.replies.learn(exchange));
        let exchanges = &mut self.evidence.exchanges;
        let first = exchanges.len();
        exchanges.extend(wave);
        self.sessions[session].transcript.add_wave(exchanges, first..exchanges.len(), &self.verifier);
    }
}
