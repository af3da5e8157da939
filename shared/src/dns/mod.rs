//! DNS names and messages, exact in every octet.

mod name;
mod query;
pub(crate) mod rdata;
mod reply;
mod rtype;

pub use name::{Name, NameError};
pub use query::{Edns, Query, Question};
pub use reply::{Record, Reply};
pub use rtype::{Class, Rcode, Type};

pub(crate) const HEADER_LEN: usize = 12;
