//! The test logic of dnscase. It opens no socket, reads no clock and draws no entropy.
//!
//! ```text
//! input -> Subject -> discovery -> probe -> Evidence -> judge (checks) -> Report -> export
//!                     \_ run, over a Transport _/
//! ```
//!
//! A [`Checker`] runs the whole of it. [`judge()`] is the pure half, from evidence to report.

mod binary;
mod carriage;
mod catalogue;
mod checks;
mod collections;
pub mod confirm;
mod discovery;
pub mod dns;
mod dnssec;
mod error;
pub mod evidence;
pub mod export;
mod finding;
#[cfg(test)]
mod fixtures;
pub mod input;
mod judge;
mod packed;
mod path;
mod plan;
mod printable;
mod probe;
pub mod report;
mod run;
mod spelling;
pub mod subject;
mod transcript;
pub mod transport;
mod verdict;

pub use catalogue::Language;
pub use error::Error;
pub use judge::judge;
pub use report::{Report, Verdict};
pub use run::{Checker, DEFAULT_RATE, Progress, ServerProgress};
pub use subject::Subject;
