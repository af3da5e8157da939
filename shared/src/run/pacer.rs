//! Keeps to a rate for each address.

use std::cell::RefCell;
use std::net::SocketAddr;
use std::num::NonZeroU32;
use std::time::Duration;

use crate::collections::Map;

/// Addresses that are owed nothing are forgotten whenever the table reaches a multiple of this, so a list stays small.
const SWEEP_EVERY: usize = 1024;
/// However high the rate, a server's socket buffers no more than about this many queries.
const LARGEST_BURST: usize = 128;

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
        let half_a_second = self.rate.get() as usize / 2;
        (half_a_second - half_a_second % 2).clamp(2, LARGEST_BURST)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::server;

    #[test]
    fn each_address_gets_a_burst_and_then_its_rate() {
        let pacer = Pacer::new(NonZeroU32::new(200).unwrap());
        let waits = [1, 1, 2].map(|number| pacer.book(server(number), 100, Duration::ZERO).as_millis());
        assert_eq!(waits, [0, 500, 0]);
    }
}
