//! Keeps a late or repeated reply from reaching a later query.
//!
//! A reply is known only by its server, its ID and the port that it comes to, and we may not change the ID. So a
//! query claims those three, and no other query gets them until a while after it has ended.

use std::collections::{HashSet, VecDeque};
use std::net::{IpAddr, SocketAddr};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use super::{Id, locked};

/// Twice the 10 s after which BIND, as a resolver, gives up on a query and answers SERVFAIL.
const KEPT_FOR: Duration = Duration::from_secs(20);
/// DoH clients all use ID 0, and Linux has 28,000 ports. If every answered query's claim were kept, a server could be
/// sent only 1,400 of theirs a second. This leaves two thirds of the ports free.
const MOST_ANSWERED: usize = 8192;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    server: (IpAddr, u16),
    own_port: u16,
    id: Id,
}

#[derive(Default)]
pub(super) struct Claims(Mutex<Table>);

#[derive(Default)]
struct Table {
    taken: HashSet<Key>,
    /// Each with the time at which its query ended, the oldest first.
    given_up: VecDeque<(Instant, Key)>,
    answered: VecDeque<(Instant, Key)>,
}

/// Dropping it gives the query up.
pub(super) struct Claim<'a> {
    claims: &'a Claims,
    key: Key,
    is_answered: bool,
}

impl Claims {
    /// `None` if a reply to another query may yet come this way.
    pub(super) fn claim(&self, server: SocketAddr, own_port: u16, id: Id) -> Option<Claim<'_>> {
        let key = Key { server: (server.ip().to_canonical(), server.port()), own_port, id };
        let mut table = locked(&self.0);
        table.release(Instant::now());
        table.taken.insert(key).then(|| Claim { claims: self, key, is_answered: false })
    }
}

impl Table {
    fn release(&mut self, now: Instant) {
        for (queue, most) in [(&mut self.given_up, usize::MAX), (&mut self.answered, MOST_ANSWERED)] {
            while let Some(&(ended, key)) = queue.front()
                && (now.duration_since(ended) >= KEPT_FOR || queue.len() > most)
            {
                self.taken.remove(&key);
                queue.pop_front();
            }
        }
    }
}

impl Claim<'_> {
    pub(super) fn answered(mut self) {
        self.is_answered = true;
    }
}

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        let mut table = locked(&self.claims.0);
        let queue = if self.is_answered { &mut table.answered } else { &mut table.given_up };
        queue.push_back((Instant::now(), self.key));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SERVER: SocketAddr = SocketAddr::new(IpAddr::V4(std::net::Ipv4Addr::LOCALHOST), 53);
    const ID: Id = Some([0, 0]);

    #[test]
    fn a_claim_outlasts_its_query_and_then_ends() {
        let claims = Claims::default();
        let _in_flight = claims.claim(SERVER, 1, ID).unwrap();
        drop(claims.claim(SERVER, 2, ID).unwrap());
        claims.claim(SERVER, 3, ID).unwrap().answered();
        let are_free = |id| [1, 2, 3].map(|port| claims.claim(SERVER, port, id).is_some());
        assert_eq!((are_free(ID), are_free(Some([0, 1]))), ([false; 3], [true; 3]));
        locked(&claims.0).release(Instant::now() + KEPT_FOR);
        assert_eq!(are_free(ID), [false, true, true]);
    }

    #[test]
    fn many_answers_end_no_claim_of_a_query_that_was_given_up() {
        let claims = Claims::default();
        drop(claims.claim(SERVER, 0, ID).unwrap());
        (1..=MOST_ANSWERED as u16 + 1).for_each(|port| claims.claim(SERVER, port, ID).unwrap().answered());
        assert_eq!([0, 1, 2].map(|port| claims.claim(SERVER, port, ID).is_some()), [false, true, false]);
    }
}
