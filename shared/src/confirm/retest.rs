//! The queries for one accusation: first those that keep a cache from harm, then pairs until the fault shows.

use std::time::Duration;

use fastrand::Rng;
use futures_util::TryStreamExt;

use super::accusation::Accusation;
use super::spellings;
use super::weighing::{self, STRONG_LEAD, Sighting};
use crate::Error;
use crate::carriage::{Carriage, Feature};
use crate::dns::{Edns, Name, Type};
use crate::dnssec::Verifier;
use crate::evidence::{Protocol, Role};
use crate::packed::Exchanges;
use crate::plan::{MOST_BETWEEN_AT_HOME, Plan};
use crate::probe::{LONGEST_TIMEOUT, MOST_TCP_PAIRS, Order, Priming, Probe, pause_before_wave, timeout};
use crate::transcript::{Symptom, Template, Transcript, Variation, growing_spellings};
use crate::transport::{Request, Timer, Transport};

/// To one address, over all that it is accused of. A client waits 30 s for its link.
const MOST_QUERIES: usize = 100;
const MOST_TIME: Duration = Duration::from_secs(18);
/// With fewer queries left than this, even a steady fault cannot be shown.
const FEWEST_QUERIES: usize = 2 * STRONG_LEAD as usize;
/// Pairs in the first wave, which shows a steady fault, and at least in each later one unless the fault is steady.
const FIRST_PAIRS: usize = 3;
const LATER_PAIRS: usize = 8;

/// What one address has been given.
#[derive(Default)]
pub(super) struct Given {
    queries: usize,
    time: Duration,
}

impl Given {
    fn queries_left(&self) -> usize {
        if self.time < MOST_TIME { MOST_QUERIES - self.queries } else { 0 }
    }
}

pub(super) struct Retest<'a> {
    accusation: &'a Accusation,
    transport: &'a dyn Transport,
    timer: &'a dyn Timer,
    rng: Rng,
    given: &'a mut Given,
    exchanges: Exchanges,
    transcript: Transcript,
    verifier: &'a Verifier,
    pairs: usize,
}

impl<'a> Retest<'a> {
    pub(super) fn new(
        accusation: &'a Accusation,
        transport: &'a dyn Transport,
        timer: &'a dyn Timer,
        verifier: &'a Verifier,
        rng: Rng,
        given: &'a mut Given,
    ) -> Self {
        let transcript = Transcript::new(accusation.server, accusation.zone.clone(), Plan::CURRENT);
        let exchanges = Exchanges::default();
        Self { accusation, transport, timer, rng, given, exchanges, transcript, verifier, pairs: 0 }
    }

    pub(super) async fn run(&mut self) -> Result<Sighting, Error> {
        if self.given.queries_left() < FEWEST_QUERIES {
            return Ok(Sighting::Untried);
        }
        loop {
            let is_prepared = self.prepare().await?;
            if !is_prepared && self.pairs == 0 {
                return Ok(Sighting::Untried);
            }
            let wave = if is_prepared { self.next_wave() } else { Vec::new() };
            let is_last = wave.is_empty();
            self.send(wave, Duration::ZERO).await?;
            let sighting = weighing::sighting(self.accusation, &self.transcript, self.pairs);
            if is_last || sighting == Sighting::Strong || self.transcript.pace(self.protocol()).is_lost() {
                return Ok(sighting);
            }
        }
    }

    /// When the last query left, in milliseconds since 1970.
    pub(super) fn time_ms(&self) -> u64 {
        self.exchanges.iter().map(|exchange| exchange.time_ms).max().unwrap_or(0)
    }

    pub(super) fn met_noise(&self) -> bool {
        weighing::met_noise(self.accusation, &self.transcript)
    }

    fn protocol(&self) -> Protocol {
        self.accusation.template.carriage.protocol
    }

    /// The accused question. A server that has asked for its cookie gets the one that it gave us.
    fn template(&self) -> Template {
        let mut template = self.accusation.template.clone();
        let has_cookie = !self.transcript.traits.server_cookie.is_empty();
        template.carriage.returns_cookie = template.carriage.features.has(Feature::Cookie) && has_cookie;
        template
    }

    /// Sends what must be in before capitals go out, as a check does. False if they may not go.
    async fn prepare(&mut self) -> Result<bool, Error> {
        loop {
            let (mut order, is_prepared) = self.opening();
            let protocols = [Protocol::Udp, Protocol::Tcp];
            let is_usable = |protocol: &Protocol| !self.transcript.pace(*protocol).is_lost();
            let mut waves =
                protocols.into_iter().filter(is_usable).map(|protocol| order.take_wave(protocol, self.room(protocol)));
            let Some(wave) = waves.find(|wave| !wave.is_empty()) else { return Ok(is_prepared) };
            let pause = order.pause;
            self.send(wave, pause).await?;
            if self.transcript.blocked.is_some() || self.transcript.recursion_forbidden {
                return Ok(false);
            }
        }
    }

    /// What has no reply yet, all in lower case, and whether capitals need none of it.
    fn opening(&self) -> (Order<'_>, bool) {
        let accused = self.template();
        let edns = if accused.carriage.edns == Edns::Off { Edns::Off } else { Edns::Dnssec };
        let carriage = Carriage { edns, recursion: accused.carriage.recursion, ..Carriage::PLAINEST };
        let priming = Priming::Path { most_between: MOST_BETWEEN_AT_HOME };
        let mut order = Order::new(&self.transcript, priming, carriage, Role::Survey);
        if accused.carriage.edns == Edns::Dnssec {
            let name = self.accusation.zone.clone();
            order.ask(&Template { name, rtype: Type::DNSKEY, carriage, has_made_up_name: false, ..accused });
        }
        if self.accusation.names(Symptom::Truncation) {
            // Truncation is a fault only where TCP does not help.
            order.ask(&accused.over(Protocol::Tcp));
        }
        let is_prepared = order.prepare(&accused);
        (order, is_prepared)
    }

    fn room(&self, protocol: Protocol) -> usize {
        self.given.queries_left().min(self.transcript.pace(protocol).limit.unwrap_or(usize::MAX))
    }

    /// Empty when there is nothing more to learn, or no room to learn it in.
    fn next_wave(&mut self) -> Vec<Probe> {
        let (template, protocol) = (self.template(), self.protocol());
        let mut room = self.room(protocol);
        if protocol == Protocol::Tcp {
            room = room.min(2 * MOST_TCP_PAIRS);
        }
        let probe = |spelling: Name, role| Probe { template: template.clone(), spelling, role };
        let series = self.transcript.series_of(&template);
        let suspects = match weighing::leading(self.accusation, &self.transcript).zip(series) {
            Some((difference, _)) if difference.variation == Variation::Hashed => return Vec::new(),
            Some((difference, series)) if weighing::lead(difference) >= STRONG_LEAD => {
                if difference.variation != Variation::Unexplored {
                    return Vec::new();
                }
                let spellings = growing_spellings(series, Plan::CURRENT.hash_test, &mut self.rng);
                return spellings.into_iter().take(room).map(|spelling| probe(spelling, Role::Survey)).collect();
            }
            Some((difference, _)) => {
                let best = difference.suspicions.iter().max_by_key(|each| (each.persistent, each.trials.score()));
                let Some(best) = best else { return Vec::new() };
                let needed = (STRONG_LEAD - weighing::lead(difference)) as usize;
                let pairs = if best.persistent { needed } else { needed.max(LATER_PAIRS) };
                let spelling = &self.transcript.series_at(best.series).attempts[best.suspect].spelling;
                vec![spelling.clone(); pairs.min(STRONG_LEAD as usize).min(room / 2)]
            }
            None => {
                let pairs = if self.pairs == 0 { FIRST_PAIRS } else { LATER_PAIRS };
                let asked = series.map(|series| series.spellings()).unwrap_or_default();
                spellings::to_try(self.accusation, &asked, pairs.min(room / 2), &mut self.rng)
            }
        };
        self.pairs += suspects.len();
        let mut wave = Vec::new();
        for suspect in suspects {
            let mut pair = [suspect, self.accusation.works.clone()];
            self.rng.shuffle(&mut pair);
            wave.extend(pair.map(|spelling| probe(spelling, Role::Trial)));
        }
        wave
    }

    /// All of a wave goes over one transport.
    async fn send(&mut self, mut wave: Vec<Probe>, pause: Duration) -> Result<(), Error> {
        wave.truncate(self.given.queries_left());
        let Some(first) = wave.first() else { return Ok(()) };
        let protocol = first.template.carriage.protocol;
        let tests_silence = first.role == Role::Trial && self.accusation.names(Symptom::Silence);
        let wait = if tests_silence { LONGEST_TIMEOUT } else { timeout(&self.transcript, protocol) };
        let pause = pause.max(pause_before_wave(self.transcript.pace(protocol)));
        self.timer.sleep(pause).await;

        let mut requests = Vec::new();
        for Probe { template, spelling, .. } in &wave {
            let (id, letters) = (self.rng.u16(..), self.rng.u32(..).to_be_bytes());
            let question = template.question(spelling, id, letters);
            let query = template.carriage.write(id, &question, &self.transcript.traits.server_cookie);
            requests.push(Request {
                server: self.accusation.server,
                transport: protocol,
                query,
                timeout_ms: wait.as_millis() as u32,
            });
        }
        let mut responses: Vec<_> = self.transport.send(requests.clone()).try_collect().await?;
        responses.sort_by_key(|(position, _)| *position);

        let first = self.exchanges.len();
        let sent = requests.into_iter().zip(&wave).zip(responses);
        self.exchanges
            .extend(sent.map(|((request, probe), (_, response))| request.answered(response, probe.role, 0)).collect());
        self.transcript.add_wave(&self.exchanges, first..self.exchanges.len(), self.verifier);
        self.given.queries += wave.len();
        self.given.time += pause + self.transcript.pace(protocol).last_wave;
        Ok(())
    }
}
