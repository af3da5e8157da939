//! Finds the rate that the user's own network bears.
//!
//! A home router or a carrier drops what exceeds its rate, whichever server it is for. So when queries to unrelated
//! addresses go missing together, all queries are slowed to a little less than what got through, and the lost ones are
//! sent again. Only lost lower case shows this, since a fault that drops capitals may be on many addresses at once.

use std::collections::{BTreeSet, VecDeque};
use std::net::{IpAddr, SocketAddr};
use std::ops::Range;
use std::time::Duration;

use crate::collections::Map;
use crate::discovery::Family;
use crate::dns::{Class, Query};
use crate::evidence::{Fate, Protocol};
use crate::transport::Request;

/// A silence is weighed with the queries that left so long before and after it. All have had time to be answered.
const BEFORE: Duration = Duration::from_millis(400);
const AFTER: Duration = Duration::from_millis(100);
/// Departures are kept for longer than any timeout.
const KEPT: Duration = Duration::from_secs(4);

/// Of fewer queries than this, no network drops any for their rate.
const FEWEST_QUERIES: usize = 40;
/// Less than one in so many is the loss of an ordinary line, which slowing down does not cure.
const LOST_ONE_IN: usize = 10;
/// The networks that must have lost queries, and of those, lower case. Two may be one provider's.
const NETWORKS: usize = 3;
const NETWORKS_WITH_LOWER_CASE: usize = 2;
/// An address that has been part of the sign this often loses queries by itself. One that never replied counts once.
const MOST_SIGNS: u8 = 2;
/// A query that is lost three times at falling rates is not lost for the rate.
const MOST_RESENDS: u8 = 2;
/// A long list forgets the addresses that it has seen at this many.
const MOST_ADDRESSES: usize = 16_384;

/// Of the queries a second that got through. The count includes a burst that the network will not take again.
const SHARE_KEPT: f64 = 0.75;
/// A second. A mistake then costs the largest check 20 s.
const LOWEST_RATE: f64 = 100.0;
/// What the rate rises by in a second of waiting, so that a passing trouble is forgotten.
const GROWTH: f64 = 0.15;
/// Queries go out in batches of so long: far less than a router buffers.
const BATCH: Duration = Duration::from_millis(40);

/// The number of a departure.
#[derive(Clone, Copy)]
pub(super) struct Ticket(usize);

struct Departure {
    at: Duration,
    server: SocketAddr,
    /// Its loss would say something: it goes over UDP, and BIND drops class CH by itself.
    is_telling: bool,
    is_lower_case: bool,
    times_resent: u8,
    fate: Option<Fate>,
}

#[derive(Default, Clone, Copy)]
struct AddressHistory {
    has_replied: bool,
    signs: u8,
}

#[derive(Default)]
pub(super) struct Uplink {
    /// Queries a second, once some have been lost.
    rate: Option<f64>,
    paid_until: Duration,
    /// When the queries left whose loss was last put down to it.
    congested: Range<Duration>,
    departures: VecDeque<Departure>,
    first_ticket: usize,
    addresses: Map<SocketAddr, AddressHistory>,
    families_replied: BTreeSet<Family>,
}

impl Uplink {
    /// How many of `waiting` queries may leave now, and how long the rest must wait.
    pub(super) fn admit(&mut self, waiting: usize, now: Duration) -> (usize, Duration) {
        let Some(rate) = &mut self.rate else { return (waiting, Duration::ZERO) };
        if self.paid_until > now + BATCH {
            return (0, self.paid_until - now);
        }
        // An even number, so that a pair of trials is seldom split.
        let count = waiting.min(((*rate * BATCH.as_secs_f64()) as usize).next_multiple_of(2));
        let cost = count as f64 / *rate;
        self.paid_until = self.paid_until.max(now) + Duration::from_secs_f64(cost);
        if count < waiting {
            *rate *= 1.0 + GROWTH * cost;
        }
        (count, self.paid_until - now)
    }

    pub(super) fn depart(&mut self, request: &Request, times_resent: u8, now: Duration) -> Ticket {
        while self.departures.pop_front_if(|departure| departure.at + KEPT < now).is_some() {
            self.first_ticket += 1;
        }
        let question = Query::question_of(&request.query).filter(|question| question.class == Class::IN);
        self.departures.push_back(Departure {
            at: now,
            server: request.server,
            is_telling: request.transport == Protocol::Udp && question.is_some(),
            is_lower_case: question.is_some_and(|question| !question.name.has_capitals()),
            times_resent,
            fate: None,
        });
        Ticket(self.first_ticket + self.departures.len() - 1)
    }

    /// Takes in how a query ended. True if it is to be sent again, and counted against no one.
    pub(super) fn has_lost(&mut self, Ticket(number): Ticket, fate: Fate, now: Duration) -> bool {
        let Some(departure) = number.checked_sub(self.first_ticket).and_then(|at| self.departures.get_mut(at)) else {
            return false;
        };
        departure.fate = Some(fate);
        let Departure { at, server, is_telling, times_resent, .. } = *departure;
        if fate == Fate::Replied {
            if self.addresses.len() >= MOST_ADDRESSES {
                self.addresses.clear();
            }
            self.addresses.entry(server).or_default().has_replied = true;
            self.families_replied.insert(Family::of(server));
        }
        if fate != Fate::Silent || !is_telling || !self.families_replied.contains(&Family::of(server)) {
            return false;
        }
        // What left before the rate was last cut says nothing about the rate since.
        if at >= self.congested.end {
            self.slow_down_if_congested(at.saturating_sub(BEFORE).max(self.congested.end)..at + AFTER, now);
        }
        self.congested.contains(&at) && times_resent < MOST_RESENDS
    }

    fn slow_down_if_congested(&mut self, period: Range<Duration>, now: Duration) {
        let is_fair = |departure: &&Departure| {
            let history = self.addresses.get(&departure.server).copied().unwrap_or_default();
            departure.is_telling
                && self.families_replied.contains(&Family::of(departure.server))
                && history.signs < if history.has_replied { MOST_SIGNS } else { 1 }
        };
        let fair: Vec<_> = self.departed(&period).filter(is_fair).collect();
        let lost: Vec<_> = fair.iter().filter(|each| matches!(each.fate, None | Some(Fate::Silent))).collect();
        let networks = |only_lower_case: bool| {
            let counted = lost.iter().filter(|each| each.is_lower_case || !only_lower_case);
            counted.map(|each| network_of(each.server)).collect::<BTreeSet<_>>().len()
        };
        if fair.len() < FEWEST_QUERIES
            || lost.len() * LOST_ONE_IN < fair.len()
            || networks(false) < NETWORKS
            || networks(true) < NETWORKS_WITH_LOWER_CASE
        {
            return;
        }
        for server in lost.iter().map(|each| each.server).collect::<BTreeSet<_>>() {
            self.addresses.entry(server).or_default().signs += 1;
        }
        let second = period.start..period.start + Duration::from_secs(1);
        let got_through = self.departed(&second).filter(|each| each.fate == Some(Fate::Replied)).count() as f64;
        self.rate = Some(LOWEST_RATE.max(SHARE_KEPT * self.rate.map_or(got_through, |rate| rate.min(got_through))));
        // The queries of the last congestion may not all have timed out yet.
        let start = if period.start <= self.congested.end { self.congested.start } else { period.start };
        self.congested = start..now;
    }

    fn departed(&self, period: &Range<Duration>) -> impl Iterator<Item = &Departure> {
        let position = |time: Duration| self.departures.partition_point(|departure| departure.at < time);
        self.departures.range(position(period.start)..position(period.end))
    }
}

/// Its /24 or its /48: the least that is routed by itself.
fn network_of(server: SocketAddr) -> Vec<u8> {
    match server.ip() {
        IpAddr::V4(address) => address.octets()[..3].into(),
        IpAddr::V6(address) => address.octets()[..6].into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dns::Type;
    use crate::fixtures::{query, server};

    /// Sends 100 queries to each of eight servers at once, every other one with capitals. Says how many are resent.
    fn burst(uplink: &mut Uplink, is_lost: impl Fn(u8, &str) -> bool) -> usize {
        let mut lost = Vec::new();
        for number in 0..8 {
            for spelling in ["example", "EXAMPLE"].repeat(50) {
                let request = Request {
                    server: server(number),
                    transport: Protocol::Udp,
                    query: query(1, spelling, Type::A),
                    timeout_ms: 500,
                };
                let ticket = uplink.depart(&request, 0, Duration::ZERO);
                if is_lost(number, spelling) {
                    lost.push(ticket)
                } else {
                    assert!(!uplink.has_lost(ticket, Fate::Replied, Duration::ZERO))
                }
            }
        }
        lost.into_iter().filter(|ticket| uplink.has_lost(*ticket, Fate::Silent, Duration::from_millis(500))).count()
    }

    #[test]
    fn loss_at_unrelated_servers_slows_all_and_is_sent_again() {
        let mut uplink = Uplink::default();
        assert_eq!(burst(&mut uplink, |number, _| number >= 4), 400);
        assert_eq!(uplink.admit(1000, Duration::from_secs(1)), (12, BATCH));
    }

    #[test]
    fn one_providers_loss_and_dropped_capitals_are_the_servers_own() {
        let causes: [fn(u8, &str) -> bool; 2] = [|number, _| number >= 6, |_, spelling| spelling == "EXAMPLE"];
        for is_lost in causes {
            let mut uplink = Uplink::default();
            assert_eq!((burst(&mut uplink, is_lost), uplink.admit(1000, Duration::from_secs(1)).0), (0, 1000));
        }
    }
}
