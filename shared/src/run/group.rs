//! Queries that leave for one address together. Those that it turns away wait until it is known why.

use std::net::SocketAddr;
use std::time::Duration;

use super::dispatch::Outgoing;
use super::limits::{Address, Tally, Tries};
use crate::dns::{Class, Query, Reply};
use crate::evidence::{Fate, Protocol};
use crate::transcript::Pace;
use crate::transport::Response;

/// They are spread over what was turned away, since a server may ignore a few questions at any rate.
const SAMPLE_SIZE: usize = 3;

pub(super) type Answered = (Outgoing, Response);

/// Queries to one address, over one transport, that have not left.
pub(super) struct Queued {
    pub queries: Vec<Outgoing>,
    pub sample_of: Option<HeldBack>,
}

/// What was turned away, and is not in its sample.
pub(super) struct HeldBack {
    others: Vec<Answered>,
    tries: Tries,
}

pub(super) struct Group {
    server: SocketAddr,
    protocol: Protocol,
    number: u64,
    left: Duration,
    open: usize,
    /// How many there are up to the last that was served.
    taken: usize,
    /// With their places in the group.
    turned_away: Vec<(usize, Answered)>,
    sample_of: Option<HeldBack>,
}

/// What becomes of those that were turned away. A try that is made again says nothing of a zone, and is no evidence.
pub(super) struct Sequel {
    pub ended: Vec<Answered>,
    /// After so long.
    pub again: Option<(Queued, Duration)>,
}

impl From<Vec<Outgoing>> for Queued {
    fn from(queries: Vec<Outgoing>) -> Self {
        Self { queries, sample_of: None }
    }
}

impl Group {
    /// `first` is the first of so many queries.
    pub(super) fn new(first: &Outgoing, size: usize, number: u64, sample_of: Option<HeldBack>, now: Duration) -> Self {
        let (server, protocol) = (first.request.server, first.request.transport);
        Self { server, protocol, number, left: now, open: size, taken: 0, turned_away: Vec::new(), sample_of }
    }

    pub(super) fn server(&self) -> SocketAddr {
        self.server
    }

    /// Gives the query back, unless it was turned away.
    pub(super) fn add(&mut self, answered: Answered, address: &mut Address, now: Duration) -> Option<Answered> {
        let (place, response) = (answered.0.place, &answered.1);
        let is_served = !is_turned_away(response);
        if response.fate == Fate::Replied {
            address.note_reply(self.protocol, is_served, now);
        }
        self.open -= 1;
        if is_served {
            self.taken = self.taken.max(place + 1);
            return Some(answered);
        }
        self.turned_away.push((place, answered));
        None
    }

    pub(super) fn is_over(&self) -> bool {
        self.open == 0
    }

    pub(super) fn finish(mut self, address: &mut Address, now: Duration) -> Sequel {
        self.turned_away.sort_by_key(|(place, _)| *place);
        let served_later = self.turned_away.partition_point(|(place, _)| *place < self.taken);
        let mut within: Vec<_> = self.turned_away.into_iter().map(|(_, answered)| answered).collect();
        let at_end = within.split_off(served_later);
        let count = |queries: &[Answered]| queries.iter().filter(|(outgoing, _)| is_class_in(outgoing)).count();
        let tally = Tally { at_end: count(&at_end), within: count(&within), taken: self.taken };
        let mut held = self
            .sample_of
            .unwrap_or(HeldBack { others: Vec::new(), tries: Tries { samples: 0, first_left: self.left } });
        held.others.extend(at_end);
        held.others.sort_by_key(|(outgoing, _)| outgoing.slot.position);

        if held.tries.samples > 0 && self.taken > 0 {
            address.end(self.number, self.protocol, Tally { at_end: 0, ..tally }, held.tries, now);
            address.bear_out(held.tries.first_left, now);
            let again: Vec<_> = held.others.into_iter().map(|(outgoing, _)| outgoing).collect();
            return Sequel { ended: within, again: Some((again.into(), Duration::ZERO)) };
        }
        match address.end(self.number, self.protocol, tally, held.tries, now) {
            Some(pause) => Sequel { ended: within, again: Some((held.sample(), pause)) },
            None => Sequel { ended: within.into_iter().chain(held.others).collect(), again: None },
        }
    }
}

impl HeldBack {
    fn sample(mut self) -> Queued {
        let step = self.others.iter().filter(|(outgoing, _)| is_class_in(outgoing)).count().div_ceil(SAMPLE_SIZE);
        let mut is_picked = (0..step).map(|place| place == 0).cycle();
        let picked =
            self.others.extract_if(.., |(outgoing, _)| is_class_in(outgoing) && is_picked.next() == Some(true));
        let queries = picked.map(|(outgoing, _)| outgoing).collect();
        self.tries.samples += 1;
        Queued { queries, sample_of: Some(self) }
    }
}

fn is_class_in(outgoing: &Outgoing) -> bool {
    Query::question_of(&outgoing.request.query).is_some_and(|question| question.class == Class::IN)
}

/// In any of the ways of a limiter.
fn is_turned_away(response: &Response) -> bool {
    let reply = response.reply.as_deref().and_then(Reply::parse);
    response.fate == Fate::Silent
        || reply.is_some_and(|reply| reply.is_truncated() || Pace::may_be_limit(reply.rcode()))
}
