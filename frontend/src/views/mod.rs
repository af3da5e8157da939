//! One view for each kind of address.

mod check;
mod compare;
mod domains;
mod history;
mod list;
mod providers;
mod removal;
mod results;
mod samples;
mod stored;

pub(crate) use check::Check;
pub(crate) use compare::Compare;
pub(crate) use history::History;
pub(crate) use samples::Samples;
pub(crate) use stored::Stored;
