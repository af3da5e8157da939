//! A fault that a report shows, and that the relay did not see for itself. It is published as a warning.

use std::net::SocketAddr;

use super::{Kind, Observation};
use crate::diagnosis::Diagnosis;

const KIND: Kind = Kind::warn("unconfirmed").of(Diagnosis::Unconfirmed);

pub(crate) struct Unconfirmed {
    pub zone: String,
    pub server: SocketAddr,
    pub diagnosis: Diagnosis,
    pub reason: Reason,
}

#[derive(Clone, Copy)]
pub(crate) enum Reason {
    NotSeen,
    /// It is beyond the bounds of a retest, or the relay may not send there.
    NotTried,
}

impl Unconfirmed {
    /// What stands in place of the fault. It keeps the sharer's packets, and claims no harm.
    pub(crate) fn replacing(&self, fault: Observation) -> Observation {
        let sign = match self.reason {
            Reason::NotSeen => "not-seen",
            Reason::NotTried => "not-tried",
        };
        let seen = KIND.seen_in(fault.exchanges).in_form("sign", sign).with("reported", fault.kind.id);
        Observation { questions: fault.questions, ..seen }
    }
}
