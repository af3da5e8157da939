//! How fast clients may query, share and read. docs/security.md lists the rates.
//!
//! They are set for a large check: 4,000 queries in two seconds, to 350 addresses, 100 of them to the busiest.

use std::hash::Hash;
use std::net::{IpAddr, SocketAddr};
use std::num::{NonZeroU32, NonZeroUsize};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use governor::clock::{Clock, DefaultClock, Reference};
use governor::middleware::NoOpMiddleware;
use governor::state::{InMemoryState, NotKeyed};
use governor::{Quota, RateLimiter};
use ipnet::IpNet;
use lru::LruCache;

use crate::refusal::Refusal;

/// Protects a nameserver. Two checks of a faulty one fit at once, and large checks can follow one another for ever.
const CLIENT_TO_SERVER: Quota = quota(700, 50);
/// Protects a provider's network, and keeps one client from using up its `NETWORK` rate. Twenty checks of eight busy
/// addresses fit at once.
const CLIENT_TO_NETWORK: Quota = quota(16_000, 100);
/// A list of two dozen popular names, 45,000 queries, fits at once. So do twenty large checks, with what they earn back.
const CLIENT: Quota = quota(50_000, 1000);
/// Protects a provider's network from all clients together. Five of them can go at their full rate.
const NETWORK: Quota = quota(20_000, 500);
/// Four clients' lists at once, and then ten clients at their full rate. Two cores forward six times that.
const OVERALL: Quota = quota(200_000, 10_000);

/// The next three count in units of this many bytes, which is what a row costs in SQLite however small it is.
const STORE_UNIT: usize = 8192;
/// 256 MB of posted JSON, and then 64 KB a second. A report shrinks about eightfold, so this goes with `STORING`.
const JUDGING: Quota = quota(32_768, 8);
/// 32 MB compressed, and then 8 KB a second: one client needs more than a day to fill the default store.
const STORING: Quota = quota(4096, 1);
/// 64 MB, and then 512 KB a second: twenty large reports unpacked, and then one every six seconds.
const READING: Quota = quota(8192, 64);

/// Processor time for a client's reports: a minute at once, and then a fifth of a core. A large report takes a second.
const WORK_AT_ONCE: Duration = Duration::from_secs(60);
const WORK_ONE_IN: u32 = 5;

/// Each table forgets its least recently used entry beyond this. It holds the addresses of ninety large checks.
const TABLE_SIZE: NonZeroUsize = NonZeroUsize::new(32_768).unwrap();

/// So many at once, and then so many a second.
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

impl Client {
    /// The /48 of an IPv6 client.
    pub(crate) fn site(self) -> Option<Self> {
        self.0.is_ipv6().then(|| Self(network(self.0, 32, 48)))
    }
}

fn network(address: IpAddr, ipv4_bits: u8, ipv6_bits: u8) -> IpAddr {
    let address = address.to_canonical();
    IpNet::new(address, if address.is_ipv4() { ipv4_bits } else { ipv6_bits }).map_or(address, |net| net.network())
}

type Limiter<C> = RateLimiter<NotKeyed, InMemoryState, C, NoOpMiddleware<<C as Clock>::Instant>>;

/// It takes its memory as it fills.
fn bounded_table<K: Hash + Eq, V>() -> Mutex<LruCache<K, V>> {
    let mut table = LruCache::unbounded();
    table.resize(TABLE_SIZE);
    Mutex::new(table)
}

struct Table<K, C: Clock> {
    quota: Quota,
    clock: C,
    limiters: Mutex<LruCache<K, Limiter<C>>>,
}

impl<K: Hash + Eq, C: Clock + Clone> Table<K, C> {
    fn new(quota: Quota, clock: &C) -> Self {
        Self { quota, clock: clock.clone(), limiters: bounded_table() }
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

pub(crate) struct Rates<C: Clock = DefaultClock> {
    client_to_server: Table<(Client, SocketAddr), C>,
    client_to_network: Table<(Client, IpAddr), C>,
    client: Table<Client, C>,
    network: Table<IpAddr, C>,
    overall: Table<(), C>,
    judging: Table<Client, C>,
    storing: Table<Client, C>,
    reading: Table<Client, C>,
    /// Work is charged when it is done, so a client can be in debt. This is when it no longer is, since `began`.
    work_paid_at: Mutex<LruCache<Client, Duration>>,
    clock: C,
    began: C::Instant,
}

impl<C: Clock + Clone> Rates<C> {
    pub(crate) fn new(clock: &C) -> Self {
        Self {
            client_to_server: Table::new(CLIENT_TO_SERVER, clock),
            client_to_network: Table::new(CLIENT_TO_NETWORK, clock),
            client: Table::new(CLIENT, clock),
            network: Table::new(NETWORK, clock),
            overall: Table::new(OVERALL, clock),
            judging: Table::new(JUDGING, clock),
            storing: Table::new(STORING, clock),
            reading: Table::new(READING, clock),
            work_paid_at: bounded_table(),
            clock: clock.clone(),
            began: clock.now(),
        }
    }

    /// The client's own rates come first, so that its flood uses up nothing that others share.
    pub(crate) fn query(&self, client: Client, server: SocketAddr) -> Result<(), Refusal> {
        let network = network(server.ip(), 24, 48);
        self.client_to_server.charge((client, server), 1)?;
        self.client_to_network.charge((client, network), 1)?;
        self.client.charge(client, 1)?;
        self.network.charge(network, 1)?;
        self.overall.charge((), 1)
    }

    pub(crate) fn unsent_query(&self, client: Client) -> Result<(), Refusal> {
        self.client.charge(client, 1)
    }

    pub(crate) fn judging(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.judging.charge(client, bytes.div_ceil(STORE_UNIT))
    }

    pub(crate) fn storing(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.storing.charge(client, bytes.div_ceil(STORE_UNIT))
    }

    pub(crate) fn reading(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.reading.charge(client, bytes.div_ceil(STORE_UNIT))
    }

    pub(crate) fn may_work(&self, client: Client) -> Result<(), Refusal> {
        match self.worked(client, Duration::ZERO).checked_sub(WORK_AT_ONCE * WORK_ONE_IN) {
            Some(wait) => Err(Refusal::Limited(wait)),
            None => Ok(()),
        }
    }

    /// Returns how long the client needs to earn back all that it has used.
    pub(crate) fn worked(&self, client: Client, took: Duration) -> Duration {
        let now = Duration::from(self.clock.now().duration_since(self.began));
        let mut table = self.work_paid_at.lock().unwrap_or_else(PoisonError::into_inner);
        let paid_at = table.get_or_insert_mut(client.site().unwrap_or(client), || now);
        *paid_at = now.max(*paid_at) + took * WORK_ONE_IN;
        *paid_at - now
    }
}

#[cfg(test)]
mod tests {
    use governor::clock::FakeRelativeClock;

    use super::*;

    fn stopped() -> (Rates<FakeRelativeClock>, FakeRelativeClock) {
        let clock = FakeRelativeClock::default();
        (Rates::new(&clock), clock)
    }

    fn client(number: u8) -> Client {
        Client::from(IpAddr::from([192, 0, 2, number]))
    }

    fn server(network: u16, host: u8) -> SocketAddr {
        let [high, low] = network.to_be_bytes();
        SocketAddr::from(([10, high, low, host], 53))
    }

    /// Eight busy addresses in one network, and 342 others in 57.
    fn large_check() -> impl Iterator<Item = SocketAddr> {
        let busy = (0..8).map(|host| server(0, host)).cycle().take(800);
        let others = (1..=57).flat_map(|network| (0..6).map(move |host| server(network, host)));
        busy.chain(others.cycle().take(3200))
    }

    #[test]
    fn twenty_large_checks_in_a_row_meet_no_limit() {
        let (rates, clock) = stopped();
        for _ in 0..20 {
            large_check().for_each(|server| rates.query(client(1), server).unwrap());
            clock.advance(Duration::from_secs(2));
        }
    }

    #[test]
    fn a_list_of_45_000_queries_fits_at_once_and_leaves_room_for_another_clients() {
        let (rates, _) = stopped();
        for client in [client(1), client(2)] {
            (0..45_000).for_each(|query| rates.query(client, server(query % 500, 1)).unwrap());
        }
    }

    /// How many of a flood get through at once, and how many in the next second.
    fn let_through(query: impl Fn(u32) -> (Client, SocketAddr)) -> [usize; 2] {
        let (rates, clock) = stopped();
        let mut flood = (0..).map(query);
        [(); 2].map(|()| {
            let count = flood.by_ref().take_while(|(client, server)| rates.query(*client, *server).is_ok()).count();
            clock.advance(Duration::from_secs(1));
            count
        })
    }

    #[test]
    fn every_flood_is_cut_off() {
        let anyone = |turn: u32| client((turn % 251) as u8);
        assert_eq!(let_through(|_| (client(1), server(0, 1))), [700, 50]);
        assert_eq!(let_through(|turn| (client(1), server(0, turn as u8))), [16_000, 100]);
        assert_eq!(let_through(|turn| (client(1), server(turn as u16, 1))), [50_000, 1000]);
        assert_eq!(let_through(|turn| (anyone(turn), server(0, 1))), [20_000, 500]);
        assert_eq!(let_through(|turn| (anyone(turn), server(turn as u16, 1))), [200_000, 10_000]);
    }

    #[test]
    fn one_clients_flood_of_a_network_leaves_room_for_anothers_check() {
        let (rates, _) = stopped();
        assert!((0..50_000).filter(|turn| rates.query(client(1), server(0, *turn as u8)).is_err()).count() > 0);
        large_check().for_each(|server| rates.query(client(2), server).unwrap());
    }

    #[test]
    fn sixty_large_reports_are_shared_at_once_and_no_more_than_seventy() {
        let (rates, _) = stopped();
        let share =
            |_: &u32| rates.judging(client(1), 4 << 20).and_then(|()| rates.storing(client(1), 500 << 10)).is_ok();
        assert!((60..70).contains(&(0..100).take_while(share).count()));
    }

    #[test]
    fn work_is_paid_for_afterwards_and_only_by_its_client() {
        let (rates, clock) = stopped();
        rates.worked(client(1), Duration::from_secs(59));
        rates.may_work(client(1)).unwrap();
        rates.worked(client(1), Duration::from_secs(3));
        assert_eq!(rates.may_work(client(1)).unwrap_err().retry_after(), Some(11));
        rates.may_work(client(2)).unwrap();
        clock.advance(Duration::from_secs(11));
        rates.may_work(client(1)).unwrap();
    }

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
        let table = Table::new(CLIENT, &FakeRelativeClock::default());
        (0..2 * TABLE_SIZE.get()).for_each(|key| table.charge(key, 1).unwrap());
        assert_eq!(table.limiters.lock().unwrap().len(), TABLE_SIZE.get());
    }
}
