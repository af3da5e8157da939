//! What other people's servers have replied, for the other checks of a list that would send the very same bytes.

use std::cell::RefCell;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use futures_util::lock::{Mutex, OwnedMutexLockFuture};

use crate::collections::Map;
use crate::evidence::Protocol;
use crate::transport::{Request, Response};

/// A response that is not used again within one or two generations of this many is forgotten. A few zones fill one.
const GENERATION_SIZE: usize = 4096;
/// A common TTL. After that a long list asks again.
const MAX_AGE: Duration = Duration::from_secs(300);

/// Whoever finds it empty sends the query, and holds the lock until the response is in.
type Entry = Arc<Mutex<Option<Response>>>;
type Key = (SocketAddr, Protocol, Vec<u8>);

#[derive(Default)]
pub(super) struct Memory(RefCell<Generations>);

#[derive(Default)]
struct Generations {
    young: Map<Key, (Entry, Duration)>,
    old: Map<Key, (Entry, Duration)>,
}

impl Memory {
    /// Ready at once, unless another check is waiting for the same response.
    pub(super) fn lock(&self, request: &Request, now: Duration) -> OwnedMutexLockFuture<Option<Response>> {
        let Generations { young, old } = &mut *self.0.borrow_mut();
        if young.len() >= GENERATION_SIZE {
            *old = std::mem::take(young);
        }
        let key = (request.server, request.transport, request.query.clone());
        let known = young.remove(&key).or_else(|| old.remove(&key)).filter(|(_, since)| now < *since + MAX_AGE);
        let (entry, since) = known.unwrap_or_else(|| (Entry::default(), now));
        young.insert(key, (entry.clone(), since));
        entry.lock_owned()
    }
}
