//! Tells a server that has fallen silent from a network that has.
//!
//! A wave that gets no reply at all counts at once if a query that left after it has been answered. Otherwise it is held
//! back, as is a query that finds no route, and a witness is asked again what it answered before: a server of the root or
//! of a top-level zone, which no check of ours can have brought down. If the witnesses are silent too, the check stops.

use std::collections::BTreeMap;
use std::time::Duration;

use super::dispatch::Ended;
use crate::discovery::Family;
use crate::dns::Query;
use crate::evidence::{Exchange, Fate, Protocol, Role, Stop};
use crate::probe::Wave;

/// The root's and two top-level zones', in each family.
const MOST_WITNESSES: usize = 3;
/// At 30% loss, all are lost once in 1,400 times.
const TRIES: usize = 6;
const TIMEOUT: Duration = Duration::from_millis(1200);

#[derive(Default)]
pub(super) struct Witnesses {
    by_family: BTreeMap<Family, OfFamily>,
    /// Their waves cannot end without them.
    held: Vec<Ended>,
    is_asking: bool,
    silences: usize,
}

#[derive(Default)]
struct OfFamily {
    /// The session of each witness, and an exchange that it has answered, in the order reached.
    answered: Vec<(usize, Exchange)>,
    /// When the latest query left that has been answered, by anyone.
    carried_until_ms: u64,
}

impl Witnesses {
    /// Takes in an exchange of the check. With `is_witness`, its server could be one.
    pub(super) fn hear(&mut self, session: usize, exchange: &Exchange, is_witness: bool) {
        if exchange.fate != Fate::Replied {
            return;
        }
        let OfFamily { answered, carried_until_ms } = self.by_family.entry(Family::of(exchange.server())).or_default();
        *carried_until_ms = exchange.time_ms.max(*carried_until_ms);
        let is_new = answered.len() < MOST_WITNESSES && answered.iter().all(|(_, known)| known.zone != exchange.zone);
        let is_lower_case = || Query::question_of(&exchange.query).is_some_and(|asked| !asked.name.has_capitals());
        if is_witness && is_new && exchange.transport == Protocol::Udp && is_lower_case() {
            answered.push((session, exchange.clone()));
        }
    }

    /// Gives the exchange back unless the network may be at fault. With `ends_silent_wave`, none of its wave got a reply.
    pub(super) fn hold(&mut self, ended: Ended, ends_silent_wave: bool) -> Option<Ended> {
        let Exchange { fate, transport, time_ms, .. } = ended.exchange;
        let family = self.by_family.get(&Family::of(ended.exchange.server()));
        let is_in_doubt = family.filter(|family| !family.answered.is_empty()).is_some_and(|family| match fate {
            Fate::NoRoute => true,
            Fate::Silent | Fate::Unreachable => {
                ends_silent_wave && transport == Protocol::Udp && family.carried_until_ms <= time_ms
            }
            _ => false,
        });
        if is_in_doubt {
            self.held.push(ended);
            return None;
        }
        Some(ended)
    }

    /// The query to send now, if any, with its session. The witnesses take turns, and the root's is the last.
    pub(super) fn next_query(&mut self) -> Option<(usize, Wave)> {
        let held = self.held.first().filter(|_| !self.is_asking)?;
        let answered = &self.by_family.get(&Family::of(held.exchange.server()))?.answered;
        let (session, asked) = answered.iter().rev().cycle().nth(self.silences)?;
        self.is_asking = true;
        let queries = vec![(asked.query.clone(), Role::Discovery)];
        Some((*session, Wave { protocol: Protocol::Udp, queries, pause: Duration::ZERO, timeout: TIMEOUT }))
    }

    /// Takes in what came of that query. Gives back the exchanges that now count, or why the check must stop.
    pub(super) fn testify(&mut self, exchange: &Exchange) -> Result<Vec<Ended>, Stop> {
        self.is_asking = false;
        self.silences = if exchange.fate == Fate::Replied { 0 } else { self.silences + 1 };
        let family = Family::of(exchange.server());
        match self.silences {
            0 => Ok(self.held.extract_if(.., |held| Family::of(held.exchange.server()) == family).collect()),
            1..TRIES => Ok(Vec::new()),
            // Only a relay stamps an exchange.
            _ => Err(if exchange.stamp.is_some() { Stop::RelayNetwork } else { Stop::Network }),
        }
    }
}
