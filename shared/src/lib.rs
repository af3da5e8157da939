//! The test logic of dnscase. It opens no socket, reads no clock and draws no entropy.
//!
//! ```text
//! input -> Subject -> discovery -> probe -> Evidence -> judge (checks) -> Report -> export
//!                     \_ run, over a Transport _/
//! ```
//!
//! A [`Checker`] runs the whole of it. [`judge()`] is the pure half, from evidence to report.
//!
//! # Example
//!
//! The caller gives a [`Transport`](transport::Transport) and a [`Timer`](transport::Timer). Here the transport hands
//! each query to a sample server in memory, which replies in lower case. To reach real servers, give it a
//! [`RelayClient`](transport::RelayClient) instead, which sends through `dnscase serve`.
//!
//! ```
//! use std::cell::RefCell;
//! use std::rc::Rc;
//! use std::time::{Duration, Instant};
//!
//! use dnscase_lab::{Nameserver, Zone, faults};
//! use dnscase_shared::evidence::{Fate, Protocol};
//! use dnscase_shared::input::parse_server;
//! use dnscase_shared::transport::{Request, Response, Timer, Transport};
//! use dnscase_shared::{Checker, Error, Language, Report, Subject, Verdict, judge};
//! use futures_util::future::LocalBoxFuture;
//! use futures_util::stream::{self, LocalBoxStream};
//!
//! struct InMemory(RefCell<Nameserver>);
//!
//! impl Transport for InMemory {
//!     fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>> {
//!         let mut results = Vec::new();
//!         for (position, request) in requests.iter().enumerate() {
//!             let over_tcp = request.transport == Protocol::Tcp;
//!             let reply = self.0.borrow_mut().respond(&request.query, over_tcp, Duration::ZERO);
//!             let fate = if reply.is_some() { Fate::Replied } else { Fate::Silent };
//!             results.push(Ok((position, Response { fate, reply, rtt_ms: 1.0, time_ms: 0, stamp: None })));
//!         }
//!         Box::pin(stream::iter(results))
//!     }
//! }
//!
//! struct Clock(Instant);
//!
//! impl Timer for Clock {
//!     fn now(&self) -> Duration {
//!         self.0.elapsed()
//!     }
//!
//!     fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
//!         Box::pin(tokio::time::sleep(duration))
//!     }
//! }
//!
//! # #[tokio::main(flavor = "current_thread")]
//! # async fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let server = Nameserver::new([Zone::typical("example.test").unwrap()]).behaving(faults::lowercases);
//! let checker = Checker::new(Rc::new(InMemory(RefCell::new(server))), Rc::new(Clock(Instant::now())));
//!
//! let mut subject = Subject::new("example.test".parse()?);
//! subject.servers.push(parse_server("192.0.2.53")?);
//! let seed = 1;
//! let report = checker.check(subject, seed).await?;
//!
//! assert_eq!(report.headline(Language::default()), "example.test mishandles letter case");
//! assert_eq!(report.findings[0].check, "question-echo");
//!
//! // A saved report holds its packets, so it can be judged again.
//! let saved = report.to_json();
//! assert_eq!(judge(Report::from_json(&saved)?.into_evidence())?.verdict, Verdict::Fail);
//! # Ok(())
//! # }
//! ```

mod allowance;
mod binary;
mod carriage;
mod catalogue;
mod checks;
mod collections;
pub mod confirm;
mod diagnosis;
mod discovery;
pub mod dns;
mod dnssec;
mod error;
pub mod evidence;
pub mod export;
mod finding;
#[cfg(test)]
mod fixtures;
mod harm;
pub mod input;
mod judge;
mod packed;
mod path;
mod plan;
mod printable;
mod probe;
pub mod report;
mod run;
mod service;
mod spelling;
pub mod subject;
mod transcript;
pub mod transport;
mod verdict;
mod view;

pub use allowance::Allowance;
pub use catalogue::Language;
pub use error::Error;
pub use judge::{judge, judge_within, read_posted};
pub use report::{Report, Verdict};
pub use run::{Checker, DEFAULT_RATE, Progress, ServerProgress};
pub use subject::Subject;
