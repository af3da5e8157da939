//! Decides what to send to an address next, from what its zone needs and what that address has replied.
//!
//! The survey asks each question in each of its spellings once. Trials then ask again where two spellings fared
//! differently. A fault that they prove is narrowed down. Lower case goes first, and closes.

mod closing;
mod comparisons;
mod naming;
mod narrowing;
mod order;
mod survey;
mod trials;

use std::time::Duration;

use fastrand::Rng;
pub(crate) use naming::naming;
pub(crate) use order::{Order, Priming};
use sha2::{Digest, Sha256};
pub(crate) use survey::Backlog;
pub(crate) use trials::MOST_TCP_PAIRS;

use crate::collections::Map;
use crate::dns::{Edns, Name};
use crate::evidence::{Protocol, Role};
use crate::plan::{Limit, made_up};
use crate::spelling::{RandomBits, rng_from};
use crate::transcript::{PACED_WAVE, Pace, Series, ServerTest, Template, Transcript};

/// The first wave, to an address that may be dead or limit its rate. An ordinary zone's lower case fits in it.
const MOST_IN_FIRST_WAVE: usize = 48;

/// How long to wait for an address that has never replied, at first and the second time: a few trips round the world.
const FIRST_TIMEOUT: Duration = Duration::from_millis(1200);
const SECOND_TIMEOUT: Duration = Duration::from_millis(1500);
/// Otherwise four times its slowest reply, from the least that a relay waits to what a stub resolver does.
const SHORTEST_TIMEOUT: Duration = Duration::from_millis(500);
pub(crate) const LONGEST_TIMEOUT: Duration = Duration::from_millis(2000);
/// Before trials with a server that has just dropped or truncated what it otherwise answers, so that it can recover.
const BACK_OFF: Duration = Duration::from_millis(400);

/// Makes the waves for one address of one zone.
#[derive(Clone, Copy)]
pub(crate) struct Prober<'a> {
    pub test: ServerTest<'a>,
    pub seed: u64,
}

/// A query to make.
pub(crate) struct Probe {
    pub template: Template,
    pub spelling: Name,
    pub role: Role,
}

impl Probe {
    /// The same as the attempt at this position.
    fn of(series: &Series, attempt: usize, role: Role) -> Self {
        Self { template: series.template.clone(), spelling: series.attempts[attempt].spelling.clone(), role }
    }
}

/// Queries that go out together, over one transport.
pub(crate) struct Wave {
    pub protocol: Protocol,
    pub queries: Vec<(Vec<u8>, Role)>,
    pub pause: Duration,
    pub timeout: Duration,
}

impl<'a> Prober<'a> {
    /// The next wave, of at most `most` queries, for each of these transports that has something to send.
    pub(crate) fn next_waves(
        &self,
        protocols: &[Protocol],
        most: usize,
        in_flight: usize,
        backlog: &mut Backlog,
    ) -> Vec<Wave> {
        let mut survey = survey::outstanding(self, backlog, 2 * most);
        let (mut waves, mut left) = (Vec::new(), self.test.queries_left().saturating_sub(in_flight));
        for &protocol in protocols {
            let room = self.room(protocol).min(most).min(left);
            let has_survey = survey.probes.iter().any(|probe| probe.template.carriage.protocol == protocol);
            // A connection costs a server more, and the same fault often shows over UDP. So trials over TCP come last.
            let wave = if has_survey {
                self.wave(protocol, survey.take_wave(protocol, room), survey.pause)
            } else if protocol == Protocol::Udp || (in_flight == 0 && waves.is_empty()) {
                self.wave_of_trials(protocol, room)
            } else {
                None
            };
            left -= wave.as_ref().map_or(0, |wave| wave.queries.len());
            waves.extend(wave);
        }
        if in_flight == 0 && waves.is_empty() {
            let mut probes = closing::closing(self);
            probes.truncate(self.room(Protocol::Udp).min(most).min(left));
            waves.extend(self.wave(Protocol::Udp, probes, Duration::ZERO));
        }
        waves
    }

    fn order(&self) -> Order<'a> {
        let ServerTest { zone, transcript, .. } = self.test;
        let priming = if !zone.has_name() {
            Priming::None
        } else if zone.only_refers() {
            Priming::Apex
        } else {
            Priming::Path { most_between: zone.most_between() }
        };
        let carriage = self.test.template(&zone.name, made_up::TYPE, Edns::Dnssec).carriage;
        Order::new(transcript, priming, carriage, if zone.is_tested() { Role::Survey } else { Role::Discovery })
    }

    fn wave(&self, protocol: Protocol, probes: Vec<Probe>, pause: Duration) -> Option<Wave> {
        let transcript = self.test.transcript;
        let (pause, timeout) = (pause.max(pause_before_wave(transcript.pace(protocol))), timeout(transcript, protocol));
        (!probes.is_empty()).then(|| Wave { protocol, queries: self.queries(probes), pause, timeout })
    }

    fn wave_of_trials(&self, protocol: Protocol, room: usize) -> Option<Wave> {
        let ServerTest { zone, transcript, .. } = self.test;
        let has_begun = transcript.serves_zone() && transcript.pace(protocol).waves > 0;
        if !zone.is_tested() || !has_begun || !self.test.may_compare(protocol) {
            return None;
        }
        let mut order = self.order();
        order.admit(trials::trials(self, protocol, room));
        let pause = if transcript.traits.is_strained { order.pause.max(BACK_OFF) } else { order.pause };
        let wave = self.wave(protocol, order.probes, pause)?;
        Some(if trials::presses_silence(transcript) { Wave { timeout: LONGEST_TIMEOUT, ..wave } } else { wave })
    }

    /// How many queries the address bears in its next wave. None once it is lost, or the budget is spent.
    fn room(&self, protocol: Protocol) -> usize {
        let ServerTest { zone, transcript, budget, queries_of_check, .. } = self.test;
        let is_spent = match self.test.limit(protocol) {
            // A zone that is only screened may still show the way for a lookup that matters more.
            Some(Limit::CheckQueries) => queries_of_check >= budget.queries(zone.priority),
            limit => limit.is_some(),
        };
        let pace = transcript.pace(protocol);
        match pace.slowest_reply {
            _ if is_spent || !self.test.is_reachable(protocol) || transcript.has_gap => 0,
            Some(_) => pace.limit.unwrap_or(usize::MAX),
            None => MOST_IN_FIRST_WAVE,
        }
    }

    /// The queries of a series have consecutive IDs. The same seed gives the same bytes, so a list can share them.
    fn queries(&self, probes: Vec<Probe>) -> Vec<(Vec<u8>, Role)> {
        let (transcript, mut numbers) = (self.test.transcript, Map::default());
        let query = |Probe { template, spelling, role }: Probe| {
            let asked = transcript.series_of(&template).map_or(0, |series| series.attempts.len());
            let number = numbers.entry(template.key()).and_modify(|number| *number += 1).or_insert(asked as u16);
            let write = |spelling: &Name, id: u16, random: [u8; 4]| {
                template.carriage.write(id, &template.question(spelling, id, random), &transcript.traits.server_cookie)
            };
            let of_series = self.random_bits(&[&write(&template.name, 0, [0; 4]), &[template.carriage.protocol as u8]]);
            let [high, low, a, b, c, d, ..] = of_series;
            (write(&spelling, u16::from_be_bytes([high, low]).wrapping_add(*number), [a, b, c, d]), role)
        };
        probes.into_iter().map(query).collect()
    }

    /// They depend on the seed, the zone, the address and `about` alone.
    fn random_bits(&self, about: &[&[u8]]) -> RandomBits {
        let address = match self.test.server.address.ip() {
            std::net::IpAddr::V4(address) => address.to_ipv6_mapped().octets(),
            std::net::IpAddr::V6(address) => address.octets(),
        };
        let hash = Sha256::new().chain_update(self.seed.to_be_bytes()).chain_update(address);
        about.iter().fold(hash.chain_update(self.test.zone.name.wire()), Sha256::chain_update).finalize().into()
    }

    /// Another for each wave.
    fn rng(&self, protocol: Protocol) -> Rng {
        let bits = self.random_bits(&[&(self.test.transcript.queries as u64).to_be_bytes(), &[protocol as u8]]);
        rng_from(&bits)
    }
}

/// What keeps to a server's rate limit, once it has shown one.
pub(crate) fn pause_before_wave(pace: &Pace) -> Duration {
    if pace.limit.is_some() { PACED_WAVE.saturating_sub(pace.last_wave) } else { Duration::ZERO }
}

pub(crate) fn timeout(transcript: &Transcript, protocol: Protocol) -> Duration {
    let (pace, over_udp) = (transcript.pace(protocol), transcript.pace(Protocol::Udp));
    // A connection takes one more round trip.
    match pace.slowest_reply.or(over_udp.slowest_reply.map(|rtt| rtt.saturating_mul(2))) {
        Some(rtt) => rtt.saturating_mul(4).clamp(SHORTEST_TIMEOUT, LONGEST_TIMEOUT),
        None if over_udp.waves == 0 => FIRST_TIMEOUT,
        None => SECOND_TIMEOUT,
    }
}
