//! What a relay admits: how much at a time, and within the [`Rates`]. docs/security.md lists the limits.

use std::collections::HashMap;
use std::net::SocketAddr;
use std::sync::{Arc, Mutex, PoisonError};

use governor::clock::DefaultClock;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use crate::Settings;
use crate::rates::{Client, Rates};
use crate::refusal::Refusal;

/// A browser opens six, so this is about 700 visitors at a time.
const MAX_CONNECTIONS: usize = 4096;
/// Forty browsers behind one NAT.
const MAX_CONNECTIONS_OF_CLIENT: usize = 256;
/// Each takes a socket and a port. This is over half of the ports that Linux hands out.
const MAX_QUERIES_IN_FLIGHT: usize = 16_384;
/// Bodies of batches and reports that are being read or judged, and reports that are being sent, in all. Four reports
/// of the largest size fit.
const MAX_BUFFERED_BYTES: usize = 64 << 20;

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
        let rates = settings.rate_limited.then(|| Rates::new(&DefaultClock::default()));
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
        self.rates.iter().try_for_each(|rates| rates.query(client, server))?;
        Ok(permit)
    }

    /// Charges a query that policy keeps from being sent.
    pub(crate) fn admit_unsent(&self, client: Client) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.unsent_query(client))
    }

    pub(crate) fn admit_judging(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.judging(client, bytes))
    }

    pub(crate) fn admit_storing(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.storing(client, bytes))
    }

    pub(crate) fn admit_reading(&self, client: Client, bytes: usize) -> Result<(), Refusal> {
        self.rates.iter().try_for_each(|rates| rates.reading(client, bytes))
    }

    pub(crate) fn buffer(&self, bytes: usize) -> Result<OwnedSemaphorePermit, Refusal> {
        let bytes = u32::try_from(bytes).map_err(|_| Refusal::Overloaded)?;
        self.buffered.clone().try_acquire_many_owned(bytes).map_err(|_| Refusal::Overloaded)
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
