//! What makes several queries the same question, spelled in different ways.

use fastrand::Rng;

use crate::dns::{Class, Edns, Name, Query, Question, Type};
use crate::evidence::Protocol;

/// Stands for a label that no one has asked for. Each query gets new letters in place of the x's.
pub(crate) const FRESH_LABEL: &[u8] = b"dnscase-xxxxxxxx";
const FRESH_FROM: usize = 8;
/// Stands for a type that no one has asked for. Each query gets one from the private range (RFC 6895).
pub(crate) const FRESH_TYPE: Type = Type(65280);
const LAST_FRESH_TYPE: Type = Type(65534);

/// A question and the way it is carried, with the spelling left out.
///
/// A cache can hide a fault, or spread it, among queries for one name. So a topic may have a fresh label or type.
#[derive(Debug, Clone)]
pub(crate) struct Topic {
    /// In lower case.
    pub name: Name,
    pub rtype: Type,
    pub class: Class,
    pub edns: Edns,
    pub protocol: Protocol,
}

pub(super) type TopicKey = (Vec<u8>, Type, Class, Edns, Protocol);

impl Topic {
    /// The topic of a query, and the query's spelling of the topic's name.
    pub(super) fn of(query: &Query, protocol: Protocol) -> (Topic, Name) {
        let Question { name, rtype, class } = &query.question;
        let spelling = with_fresh_letters(name, || b'x');
        let rtype = if (FRESH_TYPE..=LAST_FRESH_TYPE).contains(rtype) { FRESH_TYPE } else { *rtype };
        (Topic { name: spelling.to_lowercase(), rtype, class: *class, edns: query.edns, protocol }, spelling)
    }

    pub(crate) fn query(&self, spelling: &Name, id: u16, rng: &mut Rng) -> Query {
        let name = with_fresh_letters(spelling, || rng.u8(b'a'..=b'z'));
        let rtype = if self.rtype == FRESH_TYPE { Type(rng.u16(FRESH_TYPE.0..=LAST_FRESH_TYPE.0)) } else { self.rtype };
        Query { id, recursion_desired: false, question: Question { name, rtype, class: self.class }, edns: self.edns }
    }

    pub(crate) fn has_fresh_name(&self) -> bool {
        self.name.labels().next() == Some(FRESH_LABEL)
    }

    pub(crate) fn key(&self) -> TopicKey {
        (self.name.wire().to_vec(), self.rtype, self.class, self.edns, self.protocol)
    }
}

/// Replaces the variable letters of a fresh first label, and keeps the case of each.
fn with_fresh_letters(name: &Name, mut letter: impl FnMut() -> u8) -> Name {
    name.edited(|position, label| {
        let fresh = position == 0
            && label.len() == FRESH_LABEL.len()
            && label[..FRESH_FROM].eq_ignore_ascii_case(&FRESH_LABEL[..FRESH_FROM])
            && label[FRESH_FROM..].iter().all(u8::is_ascii_alphabetic);
        for octet in label.iter_mut().skip(FRESH_FROM).filter(|_| fresh) {
            *octet = if octet.is_ascii_uppercase() { letter().to_ascii_uppercase() } else { letter() };
        }
    })
}
