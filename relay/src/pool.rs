//! Something that all clients draw on, and of which each may hold only a share.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use axum::body::Bytes;

use crate::rates::Client;
use crate::refusal::Refusal;

/// One subscriber often has a whole IPv6 /48, whose clients together get so many shares.
const SHARES_OF_SITE: usize = 2;

pub(crate) struct Pool(Arc<Mutex<Ledger>>);

struct Ledger {
    capacity: usize,
    share: usize,
    total: usize,
    /// Only those that hold something.
    by_client: HashMap<Client, usize>,
    by_site: HashMap<Client, usize>,
}

/// It goes back to its pool when it is dropped.
pub(crate) struct Held {
    pool: Pool,
    /// `None` if it counts against no share.
    client: Option<Client>,
    amount: usize,
}

impl Pool {
    pub(crate) fn new(capacity: usize, share: usize) -> Self {
        let (by_client, by_site) = Default::default();
        Self(Arc::new(Mutex::new(Ledger { capacity, share, total: 0, by_client, by_site })))
    }

    pub(crate) fn take(&self, client: impl Into<Option<Client>>, amount: usize) -> Result<Held, Refusal> {
        let mut held = Held { pool: Self(self.0.clone()), client: client.into(), amount: 0 };
        held.grow(amount).map(|()| held)
    }

    pub(crate) fn in_use(&self) -> usize {
        self.ledger().total
    }

    fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Held {
    /// One thing that is larger than a share can be taken whole by a client that holds nothing else.
    pub(crate) fn grow(&mut self, more: usize) -> Result<(), Refusal> {
        let ledger = &mut *self.pool.ledger();
        let fits = |holders: &HashMap<Client, usize>, holder: Client, most: usize| {
            holders.get(&holder).is_none_or(|held| held.saturating_add(more) <= most)
        };
        let is_within_share = |client: Client| {
            fits(&ledger.by_client, client, ledger.share)
                && client.site().is_none_or(|site| fits(&ledger.by_site, site, SHARES_OF_SITE * ledger.share))
        };
        if !self.client.is_none_or(is_within_share) {
            return Err(Refusal::Limited(Duration::ZERO));
        }
        if ledger.total.saturating_add(more) > ledger.capacity {
            return Err(Refusal::Overloaded);
        }
        ledger.change(self.client, |held| held + more);
        self.amount += more;
        Ok(())
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        self.pool.ledger().change(self.client, |held| held - self.amount);
    }
}

impl Ledger {
    fn change(&mut self, client: Option<Client>, change: impl Fn(usize) -> usize) {
        self.total = change(self.total);
        for (holders, holder) in [(&mut self.by_client, client), (&mut self.by_site, client.and_then(Client::site))] {
            let Some(holder) = holder else { continue };
            match change(holders.get(&holder).copied().unwrap_or(0)) {
                0 => holders.remove(&holder),
                held => holders.insert(holder, held),
            };
        }
    }
}

/// The same bytes, which keep `held` until the last of them is sent.
pub(crate) fn holding(bytes: impl Into<Bytes>, held: impl Send + 'static) -> Bytes {
    struct Holding<T>(Bytes, T);
    impl<T> AsRef<[u8]> for Holding<T> {
        fn as_ref(&self) -> &[u8] {
            &self.0
        }
    }
    Bytes::from_owner(Holding(bytes.into(), held))
}

#[cfg(test)]
mod tests {
    use std::net::IpAddr;

    use super::*;

    fn client(address: &str) -> Client {
        address.parse::<IpAddr>().unwrap().into()
    }

    #[test]
    fn a_client_gets_its_share_and_all_get_the_capacity() {
        let (pool, [one, other, third]) = (Pool::new(10, 4), ["192.0.2.1", "192.0.2.2", "192.0.2.3"].map(client));
        let mut held = pool.take(one, 3).unwrap();
        assert!(held.grow(1).is_ok() && matches!(held.grow(1), Err(Refusal::Limited(_))));
        let large = pool.take(other, 6).unwrap();
        assert!(matches!(pool.take(other, 1), Err(Refusal::Limited(_))));
        assert!(matches!(pool.take(third, 1), Err(Refusal::Overloaded)));
        drop((held, large));
        assert!(pool.in_use() == 0 && pool.ledger().by_client.is_empty());
    }

    #[test]
    fn the_networks_of_one_ipv6_site_get_two_shares() {
        let pool = Pool::new(16, 4);
        let held = ["2001:db8:0:1::", "2001:db8:0:2::", "2001:db8:0:3::", "2001:db8:1:1::"]
            .map(|address| pool.take(client(address), 4));
        assert_eq!(held.each_ref().map(Result::is_ok), [true, true, false, true]);
    }
}
