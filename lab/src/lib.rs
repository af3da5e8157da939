//! Sample nameservers, good and faulty, for `dnscase serve --demo` and for tests.
//!
//! This crate is part of dnscase's insides: its interface may change in any release.

pub mod faults;
mod listen;
mod message;
mod nameserver;
mod samples;
mod signer;
mod zone;

pub use listen::{listen, listen_on};
pub use message::Message;
pub use nameserver::{Asked, Nameserver};
pub use samples::start_samples;
pub use signer::Denial;
pub use zone::{BadRecord, Zone};
