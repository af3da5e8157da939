//! The waves of queries to one address about one zone. UDP and TCP each go at their own pace.

use std::cell::OnceCell;
use std::sync::Arc;

use crate::discovery::{Discovery, Recursion, Server, Zone};
use crate::evidence::{Exchange, Protocol};
use crate::judge::Judged;
use crate::packed::Exchanges;
use crate::plan::Plan;
use crate::probe::{Backlog, Prober, Wave, naming};
use crate::transcript::{ServerTest, Sign, Transcript};

pub(super) struct Session {
    pub transcript: Transcript,
    /// What its exchanges are marked with.
    pub zone_name: Option<Arc<str>>,
    /// `None` while discovery has no use for it.
    pub assignment: Option<Assignment>,
    /// Worked out when someone looks at a session that is idle.
    pub judged: OnceCell<Judged>,
    /// The faults whose machines it has been asked for.
    named: Vec<Sign>,
    backlog: Backlog,
    waves: u32,
    in_flight: Vec<InFlight>,
}

/// The positions of a session's zone and server in discovery, and what decides how it asks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Assignment {
    pub zone: usize,
    pub server: usize,
    pub is_home: bool,
    recursion: Recursion,
}

/// A wave that is under way.
struct InFlight {
    protocol: Protocol,
    /// In the order sent.
    slots: Vec<Option<Exchange>>,
}

impl Session {
    pub(super) fn new(zone: &Zone, server: &Server) -> Self {
        Self {
            transcript: Transcript::new(server.address, zone.name.clone(), Plan::CURRENT),
            zone_name: zone.has_name().then(|| zone.name.to_string().into()),
            assignment: None,
            judged: OnceCell::new(),
            named: Vec::new(),
            backlog: Backlog::default(),
            waves: 0,
            in_flight: Vec::new(),
        }
    }

    /// Takes in that the zone at this position may have more to ask.
    pub(super) fn assign(&mut self, position: usize, zone: &Zone, server: &Server) {
        let new =
            Assignment { zone: position, server: server.position, is_home: zone.is_home, recursion: server.recursion };
        if self.assignment.replace(new) != Some(new) {
            self.transcript.focus(zone, server);
            self.backlog = Backlog::default();
        }
        self.judged.take();
    }

    pub(super) fn is_idle(&self) -> bool {
        self.in_flight.is_empty()
    }

    /// The waves that can start now, each with its number. None has more than `most` queries.
    pub(super) fn start_waves(
        &mut self,
        discovery: &Discovery,
        seed: u64,
        queries_of_check: usize,
        most: usize,
    ) -> Vec<(u32, Wave)> {
        let is_free = |protocol: &Protocol| self.in_flight.iter().all(|wave| wave.protocol != *protocol);
        let free: Vec<_> = [Protocol::Udp, Protocol::Tcp].into_iter().filter(is_free).collect();
        let Some(assignment) = self.assignment.filter(|_| !free.is_empty()) else { return Vec::new() };
        let zone = &discovery.zones[assignment.zone];
        let server = &zone.servers[assignment.server];
        let test =
            ServerTest { zone, server, transcript: &self.transcript, budget: discovery.budget, queries_of_check };
        let in_flight = self.in_flight.iter().map(|wave| wave.slots.len()).sum();
        let mut started = Vec::new();
        for wave in (Prober { test, seed }).next_waves(&free, most, in_flight, &mut self.backlog) {
            self.in_flight.push(InFlight { protocol: wave.protocol, slots: vec![None; wave.queries.len()] });
            started.push((self.waves, wave));
            self.waves += 1;
        }
        started
    }

    /// The waves that ask which machines show a fault, once there is nothing else to ask.
    pub(super) fn naming_waves(&mut self, discovery: &Discovery, exchanges: &Exchanges) -> Vec<Wave> {
        let needs = self.assignment.map_or(0, |assignment| discovery.zones[assignment.zone].needs.len());
        let mut left = discovery.budget.queries_to_address(needs).saturating_sub(self.transcript.queries);
        let is_affordable = |wave: &Wave| left.checked_sub(wave.queries.len()).map(|rest| left = rest).is_some();
        let new: Vec<_> = self.transcript.signs().filter(|sign| !self.named.contains(sign)).collect();
        self.named.extend(&new);
        let shown = new.into_iter().filter_map(|sign| self.transcript.showing(sign));
        shown
            .filter_map(|(attempt, is_steady)| naming(&self.transcript, &*exchanges.get(attempt.exchange)?, is_steady))
            .filter(is_affordable)
            .collect()
    }

    /// For a wave that is no part of its test.
    pub(super) fn take_wave_number(&mut self) -> u32 {
        self.waves += 1;
        self.waves - 1
    }

    /// Whether this is the last exchange of a wave that has got no reply at all.
    pub(super) fn ends_in_silence(&self, exchange: &Exchange) -> bool {
        let Some(wave) = self.in_flight.iter().find(|wave| wave.protocol == exchange.transport) else { return false };
        let ended = || [exchange].into_iter().chain(wave.slots.iter().flatten());
        ended().all(|each| each.reply.is_none()) && ended().count() == wave.slots.len()
    }

    /// Returns the whole wave when this was its last exchange.
    pub(super) fn fill(&mut self, slot: usize, exchange: Exchange) -> Option<Vec<Exchange>> {
        let position = self.in_flight.iter().position(|wave| wave.protocol == exchange.transport)?;
        let slots = &mut self.in_flight[position].slots;
        *slots.get_mut(slot)? = Some(exchange);
        if slots.iter().any(Option::is_none) {
            return None;
        }
        self.judged.take();
        Some(self.in_flight.swap_remove(position).slots.into_iter().flatten().collect())
    }

    /// Ends each wave with the exchanges that have come, up to the first that has not.
    pub(super) fn abandon(&mut self) -> Vec<Vec<Exchange>> {
        self.in_flight.drain(..).map(|wave| wave.slots.into_iter().map_while(|slot| slot).collect()).collect()
    }

    pub(super) fn queries(&self) -> usize {
        self.transcript.queries + self.in_flight.iter().flat_map(|wave| &wave.slots).flatten().count()
    }
}
