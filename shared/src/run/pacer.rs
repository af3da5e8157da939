//! Keeps to a rate for each address.

use std::cell::RefCell;
use std::net::SocketAddr;
use std::num::NonZeroU32;
use std::time::Duration;

use crate::collections::Map;

/// Addresses that are owed nothing are forgotten whenever the table reaches a multiple of this.
const SWEEP_EVERY: usize = 1024;

/// An address may be sent half a second's queries at once, and then its rate.
pub(super) struct Pacer {
    rate: NonZeroU32,
    paid_until: RefCell<Map<SocketAddr, Duration>>,
}

impl Pacer {
    pub(super) fn new(rate: NonZeroU32) -> Self {
        Self { rate, paid_until: RefCell::default() }
    }

    /// The most queries to send at once. It is even, so that no pair of trials is split.
    pub(super) fn burst(&self) -> usize {
        (self.rate.get() as usize / 4).clamp(1, 64) * 2
    }

    /// Books `queries` and says how long to wait before sending them.
    pub(super) fn book(&self, server: SocketAddr, queries: usize, now: Duration) -> Duration {
        let cost = |queries: usize| Duration::from_secs(queries as u64) / self.rate.get();
        let mut table = self.paid_until.borrow_mut();
        if table.len() % SWEEP_EVERY == SWEEP_EVERY - 1 && !table.contains_key(&server) {
            table.retain(|_, until| *until > now);
        }
        let until = table.entry(server).or_default();
        *until = now.max(*until) + cost(queries);
        until.saturating_sub(now + cost(self.burst()))
    }
}
