//! Gets the queries of one check to the transport: each at its address's rate, and all at the rate of the uplink.

use std::collections::VecDeque;
use std::net::SocketAddr;
use std::time::Duration;

use futures_util::lock::OwnedMutexGuard;
use futures_util::stream::{self, LocalBoxStream, Next, SelectAll};
use futures_util::{FutureExt, StreamExt};

use super::Checker;
use super::group::{Answered, Group, Queued};
use super::limits::{Admission, Rank};
use super::uplink::Ticket;
use crate::Error;
use crate::collections::Map;
use crate::evidence::{Exchange, Role};
use crate::probe::Wave;
use crate::transport::{Request, Response};

/// Where an exchange belongs.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub session: usize,
    pub wave: u32,
    /// Within the wave.
    pub position: usize,
}

/// One that is `resent` will end again.
pub(super) struct Ended {
    pub slot: Slot,
    pub exchange: Exchange,
}

pub(super) struct Outgoing {
    pub request: Request,
    role: Role,
    pub slot: Slot,
    /// The group that it last left in, and its place there.
    group: u64,
    pub place: usize,
    times_resent: u8,
    is_lost_on_uplink: bool,
    /// Where other checks wait for the response.
    remembered: Option<OwnedMutexGuard<Option<Response>>>,
}

pub(super) enum Event {
    /// A pause is over.
    Due(Queued),
    /// So is a wait for an address that limits its rate.
    Held(Queued),
    /// Another check has got this response, or has given up waiting for it.
    Released(Outgoing),
    Ended(Outgoing, Ticket, Response),
    LaneFreed,
    UplinkFreed,
    Failed(Error),
}

pub(super) struct Dispatch<'a> {
    checker: &'a Checker,
    /// Among the checks of its checker.
    number: u64,
    due: VecDeque<Outgoing>,
    groups: Map<u64, Group>,
    groups_begun: u64,
    events: SelectAll<LocalBoxStream<'a, Event>>,
    busy_lanes: usize,
    waits_for_uplink: bool,
}

impl<'a> Dispatch<'a> {
    pub(super) fn new(checker: &'a Checker) -> Self {
        Self {
            checker,
            number: checker.checks_begun.replace(checker.checks_begun.get() + 1),
            groups: Map::default(),
            groups_begun: 0,
            due: VecDeque::new(),
            events: SelectAll::new(),
            busy_lanes: 0,
            waits_for_uplink: false,
        }
    }

    pub(super) fn most_in_wave(&self) -> usize {
        self.checker.pacer.burst()
    }

    pub(super) fn next_event(&mut self) -> Next<'_, SelectAll<LocalBoxStream<'a, Event>>> {
        self.events.next()
    }

    pub(super) fn ready_event(&mut self) -> Option<Event> {
        self.events.next().now_or_never().flatten()
    }

    /// With `is_common`, other checks of a list may have sent the same queries, or be about to.
    pub(super) fn start(&mut self, server: SocketAddr, wave: Wave, first: Slot, is_common: bool) {
        let mut to_send = Vec::new();
        for (position, (query, role)) in wave.queries.into_iter().enumerate() {
            let request =
                Request { server, transport: wave.protocol, query, timeout_ms: wave.timeout.as_millis() as u32 };
            let outgoing = Outgoing {
                request,
                role,
                slot: Slot { position, ..first },
                group: 0,
                place: 0,
                times_resent: 0,
                is_lost_on_uplink: false,
                remembered: None,
            };
            if !is_common {
                to_send.push(outgoing);
                continue;
            }
            let mut lock = self.checker.memory.lock(&outgoing.request, self.checker.timer.now());
            match (&mut lock).now_or_never() {
                Some(empty) if empty.is_none() => to_send.push(Outgoing { remembered: Some(empty), ..outgoing }),
                Some(known) => {
                    self.expect(std::future::ready(Event::Released(Outgoing { remembered: Some(known), ..outgoing })))
                }
                None => self
                    .expect(lock.map(move |known| Event::Released(Outgoing { remembered: Some(known), ..outgoing }))),
            }
        }
        self.schedule(to_send.into(), wave.pause);
    }

    fn expect(&mut self, event: impl Future<Output = Event> + 'a) {
        self.events.push(event.into_stream().boxed_local());
    }

    /// Queues requests to one address for when its rate allows them, and no sooner than `pause`.
    fn schedule(&mut self, wave: Queued, pause: Duration) {
        let Some(first) = wave.queries.first() else { return };
        let Checker { pacer, timer, .. } = self.checker;
        match pacer.book(first.request.server, wave.queries.len(), timer.now()).max(pause) {
            Duration::ZERO => self.admit(wave, false),
            wait => self.expect(timer.sleep(wait).map(|()| Event::Due(wave))),
        }
    }

    /// Makes a group of as many as the address's own limit allows now. The rest wait.
    fn admit(&mut self, mut wave: Queued, was_held: bool) {
        let Checker { limits, timer, .. } = self.checker;
        let (now, rank) = (timer.now(), Rank { is_first_try: wave.sample_of.is_none(), check: self.number });
        while let Some(first) = wave.queries.first() {
            let server = first.request.server;
            let admission = limits.borrow_mut().of(server, now).admit(rank, wave.queries.len(), now);
            let count = match admission {
                // All that were held would otherwise leave at once.
                Admission::Unlimited if was_held => return self.schedule(wave, Duration::ZERO),
                Admission::Unlimited => wave.queries.len(),
                Admission::Some(count) => count,
                Admission::Wait(wait) => return self.expect(timer.sleep(wait).map(|()| Event::Held(wave))),
            };
            let (group, number) =
                (self.groups_begun, limits.borrow_mut().of(server, now).depart(self.number, count, now));
            self.groups_begun += 1;
            self.groups.insert(group, Group::new(first, count, number, wave.sample_of.take(), now));
            let leaving = wave.queries.drain(..count).enumerate();
            self.due.extend(leaving.map(|(place, outgoing)| Outgoing { group, place, ..outgoing }));
        }
    }

    /// All that is due, and that the uplink bears, goes as one batch as soon as a lane is free.
    pub(super) fn send(&mut self) {
        let Checker { transport, timer, uplink, .. } = self.checker;
        if self.due.is_empty() || self.waits_for_uplink || self.busy_lanes >= transport.lanes() {
            return;
        }
        let (now, mut uplink) = (timer.now(), uplink.borrow_mut());
        let (count, wait) = uplink.admit(self.due.len(), now);
        if count < self.due.len() {
            self.waits_for_uplink = true;
            self.expect(timer.sleep(wait).map(|()| Event::UplinkFreed));
        }
        if count == 0 {
            return;
        }
        self.busy_lanes += 1;
        let requests = self.due.range(..count).map(|outgoing| outgoing.request.clone()).collect();
        let with_ticket =
            |outgoing: Outgoing| Some((uplink.depart(&outgoing.request, outgoing.times_resent, now), outgoing));
        let mut sent: Vec<_> = self.due.drain(..count).map(with_ticket).collect();
        let ended = transport.send(requests).filter_map(move |result| {
            std::future::ready(match result {
                Ok((position, response)) => sent
                    .get_mut(position)
                    .and_then(Option::take)
                    .map(|(ticket, outgoing)| Event::Ended(outgoing, ticket, response)),
                Err(error) => Some(Event::Failed(error)),
            })
        });
        self.events.push(ended.chain(stream::iter([Event::LaneFreed])).boxed_local());
    }

    pub(super) fn handle(&mut self, event: Event) -> Result<Vec<Ended>, Error> {
        match event {
            Event::Due(wave) => self.admit(wave, false),
            Event::Held(wave) => self.admit(wave, true),
            Event::LaneFreed => self.busy_lanes -= 1,
            Event::UplinkFreed => self.waits_for_uplink = false,
            Event::Failed(error) => return Err(error),
            Event::Released(outgoing) => match outgoing.remembered.as_deref().cloned().flatten() {
                Some(response) => return Ok(vec![outgoing.end(response)]),
                None => self.schedule(vec![outgoing].into(), Duration::ZERO),
            },
            Event::Ended(outgoing, ticket, response) => return Ok(self.take_in(outgoing, ticket, response)),
        }
        Ok(Vec::new())
    }

    fn take_in(&mut self, mut outgoing: Outgoing, ticket: Ticket, response: Response) -> Vec<Ended> {
        let Checker { limits, uplink, timer, .. } = self.checker;
        let (now, key) = (timer.now(), outgoing.group);
        outgoing.is_lost_on_uplink = uplink.borrow_mut().has_lost(ticket, response.fate, now);
        let Some(mut group) = self.groups.remove(&key) else { return vec![self.settle((outgoing, response))] };
        let server = group.server();
        let mut ended = Vec::from_iter(group.add((outgoing, response), limits.borrow_mut().of(server, now), now));
        if group.is_over() {
            let sequel = group.finish(limits.borrow_mut().of(server, now), now);
            ended.extend(sequel.ended);
            sequel.again.into_iter().for_each(|(again, pause)| self.schedule(again, pause));
        } else {
            self.groups.insert(key, group);
        }
        ended.into_iter().map(|answered| self.settle(answered)).collect()
    }

    fn settle(&mut self, (outgoing, response): Answered) -> Ended {
        if !outgoing.is_lost_on_uplink {
            return outgoing.end(response);
        }
        let (slot, lost) =
            (outgoing.slot, outgoing.request.clone().answered(response, outgoing.role, outgoing.slot.wave));
        self.schedule(vec![Outgoing { times_resent: outgoing.times_resent + 1, ..outgoing }].into(), Duration::ZERO);
        Ended { slot, exchange: Exchange { resent: true, ..lost } }
    }
}

impl Outgoing {
    fn end(self, response: Response) -> Ended {
        if let Some(mut remembered) = self.remembered {
            remembered.get_or_insert_with(|| response.clone());
        }
        let mut exchange = self.request.answered(response, self.role, self.slot.wave);
        exchange.query.shrink_to_fit();
        exchange.reply.iter_mut().for_each(Vec::shrink_to_fit);
        Ended { slot: self.slot, exchange }
    }
}
