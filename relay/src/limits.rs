//! Rates and capacities. docs/security.md lists them with their reasons.

use std::collections::HashMap;
use std::hash::Hash;
use std::net::{IpAddr, SocketAddr};
use std::num::{NonZeroU32, NonZeroUsize};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use governor::clock::{Clock, DefaultClock};
use governor::{DefaultDirectRateLimiter, Quota, RateLimiter};
use ipnet::IpNet;
use lru::LruCache;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use crate::Settings;
use crate::refusal::Refusal;

/// Queries at once, and then a second.
const CLIENT_TO_SERVER: Quota = quota(700, 30);
const CLIENT: Quota = quota(16_000, 100);
const TARGET_NETWORK: Quota = quota(20_000, 500);
const OVERALL: Quota = quota(50_000, 5000);
/// The store's work for one client, in units of `STORE_UNIT` bytes: at once, and then a second.
const SHARING: Quota = quota(4096, 1);
const READING: Quota = quota(8192, 64);
const STORE_UNIT: usize = 8192;
/// Each table forgets its least recently used entry beyond this.
const TABLE_SIZE: NonZeroUsize = NonZeroUsize::new(32_768).unwrap();

const MAX_CONNECTIONS: usize = 4096;
const MAX_CONNECTIONS_OF_CLIENT: usize = 256;
const MAX_QUERIES_IN_FLIGHT: usize = 16_384;
/// Bodies of batches and reports that are being read or judged, and reports that are being sent, in all.
const MAX_BUFFERED_BYTES: usize = 64 << 20;

const fn quota(burst: u32, per_second: u32) -> Quota {
    Quota::per_second(NonZeroU32::new(per_second).unwrap()).allow_burst(NonZeroU32::new(burst).unwrap())
}

/// Whom a request is charged to: an IPv4 address, or an IPv6 /64.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Client(IpAddr);

impl From<IpAddr> for Client {
    fn from(address: IpAddr) -> Self {
        Self(network(address, 32, 64))
    }
}

fn network(address: IpAddr, ipv4_bits: u8, ipv6_bits: u8) -> IpAddr {
    let address = address.to_canonical();
    IpNet::new(address, if address.is_ipv4() { ipv4_bits } else { ipv6_bits }).map_or(address, |net| net.network())
}

struct Table<K> {
    quota: Quota,
    clock: DefaultClock,
    limiters: Mutex<LruCache<K, DefaultDirectRateLimiter>>,
}

impl<K: Hash + Eq> Table<K> {
    fn new(quota: Quota) -> Self {
        let mut limiters = LruCache::unbounded();
        limiters.resize(TABLE_SIZE);
        Self { quota, clock: DefaultClock::default(), limiters: Mutex::new(limiters) }
    }

    fn charge(&self, key: K, units: usize) -> Result<(), Refusal> {
        let mut limiters = self.limiters.lock().unwrap_or_else(PoisonError::into_inner);
        let limiter = limiters.get_or_insert(key, || RateLimiter::direct_with_clock(self.quota, self.clock.clone()));
        let units = NonZeroU32::new(units as u32).unwrap_or(NonZeroU32::MIN).min(self.quota.burst_size());
        match limiter.check_n(units) {
            Ok(Err(not_until)) => Err(Refusal::Limited(not_until.wait_time_from(self.clock.now()))),
            Err(_) => Err(Refusal::Limited(Duration::ZERO)),
            Ok(Ok(())) => Ok(()),
        }
    }
}

struct Rates {
    client_to_server: Table<(Client, SocketAddr)>,
    client: Table<Client>,
    target_network: Table<IpAddr>,
    overall: Table<()>,
    sharing: Table<Client>,
    reading: Table<Client>,
}

pub(crate) struct Limits {
    rates: Option<Rates>,
    in_flight: Arc<Semaphore>,
    most_in_flight: usize,
    buffered: Arc<Semaphore>,
    connections: Arc<Mutex<Connections>>,
    most_connections: usize,
}

#[derive(Default)]
struct Connections {
    total: usize,
    by_client: HashMap<Client, usize>,
}

/// Counts as an open connection until it is dropped.
pub(crate) struct Seat(Client, Arc<Mutex<Connections>>);

impl Limits {
    pub(crate) fn new(settings: &Settings) -> Self {
        let rates = settings.rate_limited.then(|| Rates {
            client_to_server: Table::new(CLIENT_TO_SERVER),
            client: Table::new(CLIENT),
            target_network: Table::new(TARGET_NETWORK),
            overall: Table::new(OVERALL),
            sharing: Table::new(SHARING),
            reading: Table::new(READING),
        });
        let most_in_flight = MAX_QUERIES_IN_FLIGHT.min(settings.open_files / 2);
        Self {
            rates,
            in_flight: Arc::new(Semaphore::new(most_in_flight)),
            most_in_flight,
            buffered: Arc::new(Semaphore::new(MAX_BUFFERED_BYTES)),
            connections: Arc::default(),
            most_connections: MAX_CONNECTIONS.min(settings.open_files / 4),
        }
    }

    /// Charges one query. It counts as in flight until the permit is dropped.
    pub(crate) fn admit(&self, client: Client, server: SocketAddr) -> Result<OwnedSemaphorePermit, Refusal> {
        let permit = self.in_flight.clone().try_acquire_owned().map_err(|_| Refusal::Overloaded)?;
        // The client's own limits come first, so that its flood uses up nothing that others share.
        if let Some(rates) = &self.rates {
            rates.client_to_server.charge((client, server), 1)?;
            rates.client.charge(client, 1)?;
            rates.target_network.charge(network(server.ip(), 24, 48), 1)?;
            rates.overall.charge((), 1)?;
        }
        Ok(permit)
    }

    /// Charges a query that policy keeps from being sent.
    pub(crate) fn admit_unsent(&self, client: Client) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.client.charge(client, 1))
    }

    pub(crate) fn admit_sharing(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.sharing.charge(client, bytes.div_ceil(STORE_UNIT)))
    }

    pub(crate) fn admit_reading(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.reading.charge(client, bytes.div_ceil(STORE_UNIT)))
    }

    pub(crate) fn buffer(&self, bytes: usize) -> Result<OwnedSemaphorePermit, Refusal> {
        self.buffered.clone().try_acquire_many_owned(bytes as u32).map_err(|_| Refusal::Overloaded)
    }

    /// A proxy carries many clients, so only the total holds for it.
    pub(crate) fn seat(&self, client: Client, is_proxy: bool) -> Option<Seat> {
        let mut connections = self.connections.lock().unwrap_or_else(PoisonError::into_inner);
        let own = connections.by_client.get(&client).copied().unwrap_or(0);
        let has_share = own < MAX_CONNECTIONS_OF_CLIENT || is_proxy || self.rates.is_none();
        (has_share && connections.total < self.most_connections).then(|| {
            connections.total += 1;
            connections.by_client.insert(client, own + 1);
            Seat(client, self.connections.clone())
        })
    }

    pub(crate) fn open_connections(&self) -> usize {
        self.connections.lock().unwrap_or_else(PoisonError::into_inner).total
    }

    pub(crate) fn queries_in_flight(&self) -> usize {
        self.most_in_flight - self.in_flight.available_permits()
    }
}

impl Drop for Seat {
    fn drop(&mut self) {
        let mut connections = self.1.lock().unwrap_or_else(PoisonError::into_inner);
        connections.total -= 1;
        if let Some(others @ 2..) = connections.by_client.remove(&self.0) {
            connections.by_client.insert(self.0, others - 1);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_ipv6_client_is_its_64() {
        let client = |address: &str| Client::from(address.parse::<IpAddr>().unwrap());
        assert_eq!(client("2001:db8:0:1::1"), client("2001:db8:0:1:ffff::2"));
        assert_ne!(client("2001:db8:0:1::1"), client("2001:db8:0:2::1"));
        assert_eq!(client("::ffff:192.0.2.1"), client("192.0.2.1"));
        assert_ne!(client("::ffff:192.0.2.1"), client("::ffff:192.0.2.2"));
    }

    #[test]
    fn a_table_is_bounded() {
        let table = Table::new(CLIENT);
        (0..2 * TABLE_SIZE.get()).for_each(|key| table.charge(key, 1).unwrap());
        assert_eq!(table.limiters.lock().unwrap().len(), TABLE_SIZE.get());
    }
}
