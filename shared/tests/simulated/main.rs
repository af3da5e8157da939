//! Whole checks in memory, on a virtual clock.

mod chance;
mod checks;
mod discovery;
mod dnssec;
mod exports;
mod hostile;
mod network;
mod reports;
