//! The loop of one check. Addresses proceed on their own, so a dead one holds up no other.
//!
//! Discovery says which zones have more to ask. The session of each of their addresses starts a wave, and the dispatch
//! sends it. When a wave's last exchange ends, the wave joins the evidence, its session may start the next, and
//! discovery takes in what it has shown. For `www.example.com`, the first wave to `example.com` is in lower case and
//! shows an alias. The second has the capitals, and goes out beside the first query about the alias's target.

use std::collections::BTreeSet;
use std::net::SocketAddr;
use std::pin::Pin;

use futures_util::future::{Either, select};

use super::Checker;
use super::dispatch::{Dispatch, Ended, Slot};
use super::progress::{Progress, progress};
use super::session::Session;
use super::witness::Witnesses;
use crate::collections::Map;
use crate::discovery::{Discovery, Extent, Facts, Server, Source, Zone};
use crate::dnssec::Verifier;
use crate::evidence::{Exchange, PLAN, Stop};
use crate::packed::{Exchanges, PackedEvidence};
use crate::plan::Plan;
use crate::probe::Wave;
use crate::{Error, Report, Subject, judge};

/// A zone that is walked through and then checked on given servers has one session, as it has one name in the evidence.
#[derive(PartialEq, Eq, Hash)]
enum SessionKey {
    Named(Vec<u8>, SocketAddr),
    Unnamed(Source, SocketAddr),
}

impl SessionKey {
    fn of(zone: &Zone, server: &Server) -> Self {
        if zone.has_name() {
            Self::Named(zone.name.wire().to_vec(), server.address)
        } else {
            Self::Unnamed(zone.source, server.address)
        }
    }
}

/// A wave that is no part of any test. Its exchanges are marked as counting for nothing.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Aside {
    Witness,
    Naming,
}

pub(super) struct Check<'a> {
    checker: &'a Checker,
    dispatch: Dispatch<'a>,
    evidence: PackedEvidence,
    extent: Extent,
    facts: Facts,
    verifier: Verifier,
    discovery: Discovery,
    /// How many exchanges there were when discovery last began from the start.
    discovered_from: usize,
    home_is_known: bool,
    sessions: Vec<Session>,
    session_positions: Map<SessionKey, usize>,
    /// The positions of the sessions that may have a wave to start, and of those that have one under way.
    ready: BTreeSet<usize>,
    busy: BTreeSet<usize>,
    queries_started: usize,
    witnesses: Witnesses,
    /// By the session and the wave's number, with how many of its queries have not ended.
    asides: Map<(usize, u32), (Aside, usize)>,
}

impl<'a> Check<'a> {
    pub(super) fn new(checker: &'a Checker, subject: Subject, seed: u64, extent: Extent) -> Self {
        let facts = Facts::new(&subject.name, Plan::CURRENT);
        Self {
            checker,
            dispatch: Dispatch::new(checker),
            verifier: Verifier::for_check(&subject),
            discovery: Discovery::new(&subject, seed, Plan::CURRENT, extent, &facts),
            discovered_from: 0,
            home_is_known: false,
            evidence: PackedEvidence { subject, seed, plan: PLAN, stopped: None, exchanges: Exchanges::default() },
            extent,
            facts,
            sessions: Vec::new(),
            session_positions: Map::default(),
            ready: BTreeSet::new(),
            busy: BTreeSet::new(),
            queries_started: 0,
            witnesses: Witnesses::default(),
            asides: Map::default(),
        }
    }

    /// With the error of a relay that has failed in mid-check.
    pub(super) async fn run(
        mut self,
        cancel: Pin<&mut dyn Future<Output = ()>>,
        tell: &mut dyn FnMut(&dyn Fn() -> Progress),
    ) -> Result<(Report, Option<Error>), Error> {
        let error = match self.exchange_all(cancel, tell).await {
            Err(error) if self.evidence.stopped.is_none() => return Err(error),
            result => result.err(),
        };
        if self.evidence.stopped.is_some() {
            for session in 0..self.sessions.len() {
                self.sessions[session].abandon().into_iter().for_each(|wave| self.record(session, wave));
            }
            self.discover_again();
        }
        self.discovery.finish(&self.facts);
        drop(self.facts);
        let named =
            |session: Session| Some(((session.zone_name?.to_string(), session.transcript.server), session.transcript));
        let transcripts = self.sessions.into_iter().filter_map(named).collect();
        Ok((judge::report(self.evidence, self.discovery, transcripts, &[])?, error))
    }

    /// Until nothing is left to ask, or the evidence has the reason why the check stopped.
    async fn exchange_all(
        &mut self,
        mut cancel: Pin<&mut dyn Future<Output = ()>>,
        tell: &mut dyn FnMut(&dyn Fn() -> Progress),
    ) -> Result<(), Error> {
        while self.evidence.stopped.is_none() && self.advance()? {
            self.dispatch.send();
            tell(&|| progress(&self.evidence, &self.discovery, &|zone, server| self.session(zone, server)));
            let Either::Left((Some(event), _)) = select(self.dispatch.next_event(), cancel.as_mut()).await else {
                self.evidence.stopped = self.is_waiting().then_some(Stop::Cancelled);
                break;
            };
            let mut next = Some(event);
            while let Some(event) = next {
                let ended = self.dispatch.handle(event).inspect_err(|error| {
                    let is_in_mid_check = self.evidence.exchanges.len() > 0;
                    let is_relays = !matches!(error, Error::CannotSend { .. });
                    self.evidence.stopped = (is_in_mid_check && is_relays).then_some(Stop::Relay);
                })?;
                ended.into_iter().for_each(|ended| self.take_in(ended));
                if let Some(pause) = self.checker.timer.give_way() {
                    pause.await;
                }
                next = self.dispatch.ready_event();
            }
        }
        Ok(())
    }

    /// Starts every wave that can start. False once there is nothing to wait for.
    fn advance(&mut self) -> Result<bool, Error> {
        self.discovery.advance(&self.evidence.subject, &mut self.facts);
        self.start_waves()?;
        if !self.is_waiting() && self.discovered_from < self.evidence.exchanges.len() {
            self.discover_again();
            self.start_waves()?;
        }
        if let Some((session, wave)) = self.witnesses.next_query() {
            self.start_aside(Aside::Witness, session, wave);
        }
        Ok(self.is_waiting() || self.asides.values().any(|(aside, _)| *aside == Aside::Naming))
    }

    /// A query that discovery no longer needs, such as one to a dead root server, is not waited for.
    fn is_waiting(&self) -> bool {
        let mut assignments = self.busy.iter().filter_map(|session| self.sessions[*session].assignment);
        assignments.any(|assignment| self.discovery.zones[assignment.zone].needs.are_claimed())
    }

    /// Ends as the judge begins, from the start and with all the facts. So the report is what its evidence gives.
    fn discover_again(&mut self) {
        // Two of these at once would take a large zone much memory.
        self.discovery.clear();
        self.discovery =
            Discovery::new(&self.evidence.subject, self.evidence.seed, Plan::CURRENT, self.extent, &self.facts);
        self.discovered_from = self.evidence.exchanges.len();
        self.sessions.iter_mut().for_each(|session| session.assignment = None);
    }

    fn start_waves(&mut self) -> Result<(), Error> {
        if let Some(home) = self.discovery.home().filter(|_| !self.home_is_known) {
            judge::require_names_within(&self.evidence.subject, &home.name)?;
            self.home_is_known = true;
        }
        for position in self.discovery.take_changed_zones() {
            let zone = &self.discovery.zones[position];
            for server in zone.servers.iter().filter(|server| zone.needs.of(server.position).next().is_some()) {
                let at = *self.session_positions.entry(SessionKey::of(zone, server)).or_insert(self.sessions.len());
                if at == self.sessions.len() {
                    self.sessions.push(Session::new(zone, server));
                }
                let serves_home =
                    self.sessions[at].assignment.is_some_and(|known| known.is_home && known.zone != position);
                if !serves_home {
                    self.sessions[at].assign(position, zone, server);
                    self.ready.insert(at);
                }
            }
        }
        for at in std::mem::take(&mut self.ready) {
            let (session, most) = (&mut self.sessions[at], self.dispatch.most_in_wave());
            let address = session.transcript.server;
            if !self.discovery.may_send_to(&self.evidence.subject, address) {
                continue;
            }
            for (number, wave) in session.start_waves(&self.discovery, self.evidence.seed, self.queries_started, most) {
                self.queries_started += wave.queries.len();
                self.busy.insert(at);
                let is_common = session.assignment.is_some_and(|assignment| !assignment.is_home);
                self.dispatch.start(address, wave, Slot { session: at, wave: number, position: 0 }, is_common);
            }
            let is_tested = session.assignment.is_some_and(|known| self.discovery.zones[known.zone].is_tested());
            if is_tested && session.is_idle() {
                let waves = session.naming_waves(&self.discovery, &self.evidence.exchanges);
                waves.into_iter().for_each(|wave| self.start_aside(Aside::Naming, at, wave));
            }
        }
        Ok(())
    }

    fn start_aside(&mut self, aside: Aside, at: usize, wave: Wave) {
        let session = &mut self.sessions[at];
        let slot = Slot { session: at, wave: session.take_wave_number(), position: 0 };
        // What another check was told earlier says nothing of the network now.
        let is_common = aside == Aside::Naming && session.assignment.is_some_and(|assignment| !assignment.is_home);
        self.asides.insert((at, slot.wave), (aside, wave.queries.len()));
        self.dispatch.start(session.transcript.server, wave, slot, is_common);
    }

    fn session(&self, zone: &Zone, server: &Server) -> Option<&Session> {
        self.session_positions.get(&SessionKey::of(zone, server)).map(|position| &self.sessions[*position])
    }

    fn take_in(&mut self, mut ended: Ended) {
        let Ended { slot, exchange } = &mut ended;
        let session = &self.sessions[slot.session];
        exchange.zone = session.zone_name.clone();
        let is_witness = session.assignment.is_some_and(|known| self.discovery.zones[known.zone].only_refers());
        self.witnesses.hear(slot.session, exchange, is_witness);
        if exchange.resent {
            self.evidence.exchanges.extend(vec![ended.exchange]);
        } else if let Some((aside, open)) = self.asides.remove(&(slot.session, slot.wave)) {
            self.asides.extend((open > 1).then_some(((slot.session, slot.wave), (aside, open - 1))));
            self.end_aside(aside, ended);
        } else {
            let ends_silent_wave = session.ends_in_silence(exchange);
            self.witnesses.hold(ended, ends_silent_wave).into_iter().for_each(|ended| self.end(ended));
        }
    }

    fn end_aside(&mut self, aside: Aside, Ended { slot, exchange }: Ended) {
        let testimony = if aside == Aside::Witness { self.witnesses.testify(&exchange) } else { Ok(Vec::new()) };
        self.record(slot.session, vec![Exchange { resent: true, ..exchange }]);
        match testimony {
            Ok(released) => released.into_iter().for_each(|ended| self.end(ended)),
            Err(stop) => self.evidence.stopped = Some(stop),
        }
    }

    fn end(&mut self, Ended { slot, exchange }: Ended) {
        let session = &mut self.sessions[slot.session];
        session.transcript.verify_ahead(&exchange, &self.verifier);
        if let Some(wave) = session.fill(slot.position, exchange) {
            if session.is_idle() {
                self.busy.remove(&slot.session);
            }
            self.ready.insert(slot.session);
            self.record(slot.session, wave);
        }
    }

    fn record(&mut self, session: usize, wave: Vec<Exchange>) {
        wave.iter().for_each(|exchange| self.facts.learn(exchange));
        let exchanges = &mut self.evidence.exchanges;
        let first = exchanges.len();
        exchanges.extend(wave);
        self.sessions[session].transcript.add_wave(exchanges, first..exchanges.len(), &self.verifier);
    }
}
