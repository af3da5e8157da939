//! One view for each kind of address.

mod check;
mod compare;
mod domains;
mod history;
mod list;
mod past;
mod samples;
mod stored;

pub(crate) use check::Check;
pub(crate) use past::Past;
pub(crate) use samples::Samples;
