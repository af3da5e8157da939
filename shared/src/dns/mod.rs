//! DNS names and messages, exact in every octet.

pub(crate) mod caa;
pub(crate) mod flags;
mod name;
mod query;
pub(crate) mod rdata;
mod reply;
mod rtype;
pub(crate) mod spf;

use std::net::SocketAddr;

pub use name::{Name, NameError};
pub use query::{Edns, Query, Question};
pub(crate) use query::{Opt, UDP_PAYLOAD, write_query};
pub use reply::{Record, Reply};
pub use rtype::{Class, Rcode, Type};

pub(crate) const HEADER_LEN: usize = 12;
pub(crate) const DNS_PORT: u16 = 53;

/// The address, with its port unless that is 53.
pub(crate) fn address_label(server: SocketAddr) -> String {
    if server.port() == DNS_PORT { server.ip().to_string() } else { server.to_string() }
}
