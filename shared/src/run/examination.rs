//! The waves of queries to one address.

use std::collections::VecDeque;
use std::time::Duration;

use fastrand::Rng;

use crate::discovery::Server;
use crate::dns::Name;
use crate::dossier::Dossier;
use crate::evidence::{Exchange, Role};
use crate::plan;
use crate::report::ServerResult;
use crate::subject::Subject;
use crate::transport::Request;

pub(super) struct Examination {
    pub server: Server,
    pub dossier: Dossier,
    /// Set when there is nothing more to ask.
    pub result: Option<ServerResult>,
    /// The number of the wave under way.
    pub wave: u32,
    rng: Rng,
    next_id: u16,
    pause: Duration,
    unsent: VecDeque<(Request, Role)>,
    /// The wave so far, in the order sent.
    slots: Vec<Option<Exchange>>,
    in_flight: usize,
}

impl Examination {
    pub(super) fn new(server: Server, zone: Name, seed: u64) -> Self {
        // Each address has its own stream, so the order in which replies arrive changes no plan.
        let identity = format!("{} {zone}", server.address);
        let mut rng =
            Rng::with_seed(identity.bytes().fold(seed, |mix, octet| Rng::with_seed(mix ^ u64::from(octet)).u64(..)));
        Self {
            dossier: Dossier::new(server.address, zone),
            server,
            result: None,
            wave: 0,
            next_id: rng.u16(..),
            rng,
            pause: Duration::ZERO,
            unsent: VecDeque::new(),
            slots: Vec::new(),
            in_flight: 0,
        }
    }

    /// Whether it is between waves.
    pub(super) fn needs_plan(&self) -> bool {
        self.result.is_none() && self.slots.is_empty() && self.unsent.is_empty()
    }

    /// False if there is nothing more to ask.
    pub(super) fn plan(&mut self, subject: &Subject) -> bool {
        let wave = plan::next_wave(subject, &self.dossier, &mut self.rng);
        let Some(wave) = wave.filter(|_| subject.may_use(self.server.address.ip())) else { return false };
        self.pause = wave.pause;
        // Trials go first, so that a burst never ends between the two of a pair.
        let (trials, survey): (Vec<_>, Vec<_>) = wave.probes.into_iter().partition(|probe| probe.role == Role::Trial);
        for probe in trials.into_iter().chain(survey) {
            let query = probe.topic.query(&probe.spelling, self.next_id, &mut self.rng).to_wire();
            self.next_id = self.next_id.wrapping_add(1);
            let timeout_ms = wave.timeout.as_millis() as u32;
            let request = Request { server: self.server.address, transport: probe.topic.protocol, query, timeout_ms };
            self.unsent.push_back((request, probe.role));
        }
        true
    }

    /// Once the last burst is over: the next, each request with its slot, and the pause before it.
    pub(super) fn next_burst(&mut self, most: usize) -> (Vec<(usize, Request, Role)>, Duration) {
        let count = if self.in_flight == 0 { most.min(self.unsent.len()) } else { 0 };
        let first = self.slots.len();
        self.slots.resize(first + count, None);
        self.in_flight += count;
        let burst =
            self.unsent.drain(..count).zip(first..).map(|((request, role), slot)| (slot, request, role)).collect();
        (burst, std::mem::take(&mut self.pause))
    }

    /// Returns the whole wave when this was its last exchange.
    pub(super) fn fill(&mut self, slot: usize, exchange: Exchange) -> Option<Vec<Exchange>> {
        self.slots[slot] = Some(exchange);
        self.in_flight -= 1;
        (self.in_flight == 0 && self.unsent.is_empty()).then(|| self.end_wave())
    }

    /// Ends the wave with the exchanges that have come, up to the first that has not.
    pub(super) fn end_wave(&mut self) -> Vec<Exchange> {
        self.wave += 1;
        self.slots.drain(..).map_while(|slot| slot).collect()
    }

    pub(super) fn queries(&self) -> usize {
        self.dossier.queries() + self.slots.iter().flatten().count()
    }
}
