//! Decides what to send to an address next, from what its zone needs and what that address has said.

mod questions;
mod survey;
mod trials;

use std::time::Duration;

use sha2::{Digest, Sha256};

use crate::collections::Map;
use crate::discovery::{Need, Recursion, Server, Zone};
use crate::dns::{Class, Edns, Name, Query, Type};
use crate::evidence::{Protocol, Role};
use crate::spelling::Coins;
use crate::transcript::{Form, PACED_WAVE, Transcript, with_placeholder};

/// Queries to any address, for a zone with no more than the usual needs. Each further need allows more.
const FULL_BUDGET: usize = 300;
const USUAL_NEEDS: usize = 32;
const BUDGET_PER_NEED: usize = 12;
/// The first wave, to an address that may be dead or limit its rate.
const MOST_IN_FIRST_WAVE: usize = 48;

/// How long to wait for an address that has never replied: at first, and the second time.
const FIRST_TIMEOUT: Duration = Duration::from_millis(1200);
const SECOND_TIMEOUT: Duration = Duration::from_millis(1500);
/// Otherwise four times its slowest reply, within these bounds. Silence is proven only with the longest.
const SHORTEST_TIMEOUT: Duration = Duration::from_millis(500);
const LONGEST_TIMEOUT: Duration = Duration::from_millis(2000);
/// Before trials with a server that has just dropped or truncated what it otherwise answers.
const BACK_OFF: Duration = Duration::from_millis(400);
/// No wave starts after this long in timeouts, or that long in timeouts and pacing. Each further need allows more.
const MOST_TIMED_OUT: Duration = Duration::from_secs(11);
const MOST_HELD_UP: Duration = Duration::from_secs(24);
const WAITING_PER_NEED: Duration = Duration::from_millis(600);
/// An address is given up after this many waves in a row with no reply, if they had three queries each on average.
const SILENT_WAVES_IF_NEVER_UP: u32 = 2;
const SILENT_WAVES: u32 = 5;

/// One address of one zone, and all that is known of it.
#[derive(Clone, Copy)]
pub(crate) struct Target<'a> {
    pub seed: u64,
    pub zone: &'a Zone,
    pub server: &'a Server,
    pub transcript: &'a Transcript,
}

/// A query to make.
struct Probe {
    form: Form,
    spelling: Name,
    role: Role,
}

/// Queries that go out together, over one transport.
pub(crate) struct Wave {
    pub protocol: Protocol,
    pub queries: Vec<(Query, Role)>,
    pub pause: Duration,
    pub timeout: Duration,
}

impl Target<'_> {
    /// The next wave, of `most` queries, for each transport that has something to send.
    ///
    /// The zone's needs before `first_open` are known to be done, and it moves on past those that are found so.
    pub(crate) fn next_waves(
        &self,
        protocols: &[Protocol],
        most: usize,
        mut in_flight: usize,
        first_open: &mut usize,
    ) -> Vec<Wave> {
        let mut survey = survey::outstanding(self, first_open, 2 * most);
        let mut waves = Vec::new();
        for &protocol in protocols {
            let probes = survey.extract_if(.., |probe| probe.form.protocol == protocol).collect();
            let room = self.room(protocol).min(most).min(self.budget_left().saturating_sub(in_flight));
            if let Some(wave) = self.wave(protocol, probes, room) {
                in_flight += wave.queries.len();
                waves.push(wave);
            }
        }
        waves
    }

    fn wave(&self, protocol: Protocol, mut probes: Vec<Probe>, room: usize) -> Option<Wave> {
        let (transcript, pace) = (self.transcript, self.transcript.pace(protocol));
        let mut pause = if pace.limit.is_some() { PACED_WAVE.saturating_sub(pace.last_wave) } else { Duration::ZERO };
        let mut timeout = self.timeout(protocol);
        if !probes.is_empty() {
            let witness = survey::witness(transcript, &probes).filter(|_| room > 1 && protocol == Protocol::Udp);
            probes.truncate(room - usize::from(witness.is_some()));
            probes.extend(witness);
        } else if self.zone.is_tested() && transcript.serves_zone() && pace.waves > 0 {
            probes = trials::trials(self, protocol, room);
            if trials::presses_silence(transcript) {
                timeout = LONGEST_TIMEOUT;
            }
            if transcript.traits.is_strained {
                pause = pause.max(BACK_OFF);
            }
        }
        (!probes.is_empty()).then(|| Wave { protocol, queries: self.queries(probes), pause, timeout })
    }

    /// How many queries the next wave may have. None once the budget or the time is spent, or the address is lost.
    fn room(&self, protocol: Protocol) -> usize {
        let (transcript, pace) = (self.transcript, self.transcript.pace(protocol));
        let more_time = WAITING_PER_NEED.saturating_mul(u32::try_from(self.more_needs()).unwrap_or(u32::MAX));
        let patience = if pace.slowest_reply.is_some() { SILENT_WAVES } else { SILENT_WAVES_IF_NEVER_UP };
        let is_lost = pace.silent_waves >= patience && pace.silent_queries >= 3 * patience as usize;
        let is_late = pace.timed_out >= MOST_TIMED_OUT + more_time || pace.held_up >= MOST_HELD_UP + more_time;
        let is_withheld = self.server.recursion == Recursion::On && transcript.recursion_forbidden;
        if is_lost || is_late || is_withheld || transcript.blocked.is_some() || transcript.has_gap {
            return 0;
        }
        let at_once = if pace.slowest_reply.is_some() { pace.limit.unwrap_or(usize::MAX) } else { MOST_IN_FIRST_WAVE };
        self.budget_left().min(at_once)
    }

    fn more_needs(&self) -> usize {
        self.zone.needs.len().saturating_sub(USUAL_NEEDS)
    }

    fn budget_left(&self) -> usize {
        (FULL_BUDGET + BUDGET_PER_NEED * self.more_needs()).saturating_sub(self.transcript.queries)
    }

    fn timeout(&self, protocol: Protocol) -> Duration {
        let over_udp = self.transcript.pace(Protocol::Udp);
        // A connection takes one more round trip.
        let expected =
            self.transcript.pace(protocol).slowest_reply.or(over_udp.slowest_reply.map(|rtt| rtt.saturating_mul(2)));
        match expected {
            Some(rtt) => rtt.saturating_mul(4).clamp(SHORTEST_TIMEOUT, LONGEST_TIMEOUT),
            None if over_udp.waves == 0 => FIRST_TIMEOUT,
            None => SECOND_TIMEOUT,
        }
    }

    /// The queries of a series have consecutive IDs. The same seed gives the same bytes, so a list can share them.
    fn queries(&self, probes: Vec<Probe>) -> Vec<(Query, Role)> {
        let mut sent = Map::default();
        let query = |Probe { form, spelling, role }: Probe| {
            let asked = self.transcript.series_of(&form).map_or(0, |series| series.samples.len());
            let number = sent.entry(form.key()).and_modify(|number| *number += 1).or_insert(asked as u16);
            let way = [form.edns as u8, form.protocol as u8, u8::from(form.recursion)];
            let series = self.coins(&[form.name.wire(), &form.rtype.0.to_be_bytes(), &way]);
            let id = u16::from_be_bytes([series[0], series[1]]).wrapping_add(*number);
            let letters = if form.has_fresh_name() { self.coins(&[&series, &id.to_be_bytes()]) } else { series };
            (form.query(&spelling, id, &letters), role)
        };
        probes.into_iter().map(query).collect()
    }

    /// Random bits that depend on the seed, the address and `about` alone. The judge tosses them again.
    fn coins(&self, about: &[&[u8]]) -> Coins {
        let address = match self.server.address.ip() {
            std::net::IpAddr::V4(address) => address.to_ipv6_mapped().octets(),
            std::net::IpAddr::V6(address) => address.octets(),
        };
        let hash = Sha256::new().chain_update(self.seed.to_be_bytes()).chain_update(address);
        about.iter().fold(hash.chain_update(self.zone.name.wire()), Sha256::chain_update).finalize().into()
    }

    /// A question over UDP, carried as this address can take it.
    fn form(&self, name: &Name, rtype: Type, edns: Edns) -> Form {
        let (name, recursion) = (with_placeholder(name).to_lowercase(), self.server.recursion == Recursion::On);
        let edns = if self.transcript.lacks_edns() { Edns::Off } else { edns };
        let form = Form { name, rtype, class: Class::IN, edns, protocol: Protocol::Udp, recursion };
        Form::of(&form.query(&form.name, 0, &[]), Protocol::Udp).0
    }

    /// False if the check ended while this address had questions still to come.
    pub(crate) fn is_surveyed(&self) -> bool {
        let can_send = |probe: &Probe| self.room(probe.form.protocol) > 0;
        !survey::outstanding(self, &mut 0, MOST_IN_FIRST_WAVE).iter().any(can_send)
    }

    /// Whether every spelling of the need has got a reply, or all have failed alike.
    pub(crate) fn has_settled(&self, need: &Need) -> bool {
        survey::is_settled(self, &questions::of_need(self, need))
    }
}

/// Whether what a series of this form shows is held against the zone's server.
///
/// Someone else's server answers only for the questions that the lookups put to it.
pub(crate) fn concerns(zone: &Zone, server: &Server, form: &Form) -> bool {
    let is_needed = || zone.need_for(&form.name, form.rtype).is_some_and(Need::is_compared);
    match form.class {
        Class::IN if form.recursion != (server.recursion == Recursion::On) => false,
        Class::IN if zone.is_home => form.name.is_within(&zone.name),
        Class::IN => is_needed() || (form.rtype == Type::DNSKEY && form.name.same_name(&zone.name)),
        class => class == Class::CH && zone.is_home,
    }
}
