//! The waves of queries to one address about one zone. UDP and TCP each go at their own pace.

use std::cell::OnceCell;
use std::net::SocketAddr;
use std::sync::Arc;

use crate::discovery::{Server, Source, Zone};
use crate::evidence::{Exchange, PLAN, Protocol};
use crate::judge::Judged;
use crate::plan::{self, Target, Wave};
use crate::transcript::Transcript;

#[derive(PartialEq, Eq, Hash)]
pub(super) struct SessionKey(Source, Vec<u8>, SocketAddr);

impl SessionKey {
    pub(super) fn of(zone: &Zone, server: &Server) -> Self {
        Self(zone.source, zone.name.wire().to_vec(), server.address)
    }
}

pub(super) struct Session {
    pub transcript: Transcript,
    /// What its exchanges are marked with.
    pub zone: Option<Arc<str>>,
    /// Worked out when someone looks at a session that is idle.
    pub judged: OnceCell<Judged>,
    fingerprint: Option<u64>,
    first_open_need: usize,
    /// Whether anything has changed since the plan was last asked.
    must_plan: bool,
    waves: u32,
    in_flight: Vec<InFlight>,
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
            transcript: Transcript::new(server.address, zone.name.clone(), PLAN),
            zone: zone.has_name().then(|| zone.name.to_string().into()),
            judged: OnceCell::new(),
            fingerprint: None,
            first_open_need: 0,
            must_plan: true,
            waves: 0,
            in_flight: Vec::new(),
        }
    }

    /// Takes in what discovery now wants of this address. `fingerprint` is the zone's.
    pub(super) fn assign(&mut self, zone: &Zone, server: &Server, fingerprint: u64) {
        if self.fingerprint.replace(fingerprint) != Some(fingerprint) {
            self.transcript.focus(|form| plan::concerns(zone, server, form));
            (self.first_open_need, self.must_plan, self.judged) = (0, true, OnceCell::new());
        }
    }

    pub(super) fn is_idle(&self) -> bool {
        !self.must_plan && self.in_flight.is_empty()
    }

    /// The waves that can start now, each with its number. None has more than `most` queries.
    pub(super) fn start_waves(&mut self, seed: u64, zone: &Zone, server: &Server, most: usize) -> Vec<(u32, Wave)> {
        let is_free = |protocol: &Protocol| self.in_flight.iter().all(|wave| wave.protocol != *protocol);
        let free: Vec<_> = [Protocol::Udp, Protocol::Tcp].into_iter().filter(is_free).collect();
        if !std::mem::take(&mut self.must_plan) || most == 0 {
            return Vec::new();
        }
        let target = Target { seed, zone, server, transcript: &self.transcript };
        let in_flight = self.in_flight.iter().map(|wave| wave.slots.len()).sum();
        let skips_needs = self.first_open_need > 0;
        let mut waves = target.next_waves(&free, most, in_flight, &mut self.first_open_need);
        if waves.is_empty() && in_flight == 0 && skips_needs {
            // A later reply may have opened a need again, as a truncated trial does.
            self.first_open_need = 0;
            waves = target.next_waves(&free, most, in_flight, &mut self.first_open_need);
        }
        let mut started = Vec::new();
        for wave in waves {
            self.in_flight.push(InFlight { protocol: wave.protocol, slots: vec![None; wave.queries.len()] });
            started.push((self.waves, wave));
            self.waves += 1;
        }
        started
    }

    /// Returns the whole wave when this was its last exchange.
    pub(super) fn fill(&mut self, slot: usize, exchange: Exchange) -> Option<Vec<Exchange>> {
        let position = self.in_flight.iter().position(|wave| wave.protocol == exchange.transport)?;
        let slots = &mut self.in_flight[position].slots;
        *slots.get_mut(slot)? = Some(exchange);
        if slots.iter().any(Option::is_none) {
            return None;
        }
        (self.must_plan, self.judged) = (true, OnceCell::new());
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
