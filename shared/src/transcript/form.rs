//! What makes several queries the same but for their spelling.

use std::ops::RangeInclusive;

use crate::dns::{Class, Edns, Name, Query, Question, Type};
use crate::evidence::Protocol;

/// Stands for a label that no one has asked for. Each query gets new letters in place of the x's.
pub(crate) const FRESH_LABEL: &[u8] = b"dnscase-xxxxxxxx";
/// The same, for labels that sort before and after nearly every real one.
pub(crate) const FIRST_AND_LAST_FRESH_LABELS: [&[u8]; 2] = [b"aadnscase-xxxxxxxx", b"zzdnscase-xxxxxxxx"];
const FRESH_LETTERS: usize = 8;
/// Stands for a type that no one has asked for. Each query gets one from the private range (RFC 6895).
pub(crate) const FRESH_TYPE: Type = Type(65280);
/// BIND keeps its signing state in the last of the range.
const FRESH_TYPES: u16 = 254;

/// A question and the way it is carried, with the spelling left out.
///
/// A cache can hide a fault, or spread it, among queries for one name. So a form may have a fresh label or type.
#[derive(Debug, Clone)]
pub(crate) struct Form {
    /// In lower case.
    pub name: Name,
    pub rtype: Type,
    pub class: Class,
    pub edns: Edns,
    pub protocol: Protocol,
    pub recursion: bool,
}

/// Sorts the forms of one question together.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FormKey {
    name: Vec<u8>,
    rtype: Type,
    class: Class,
    edns: Edns,
    protocol: Protocol,
    recursion: bool,
}

impl FormKey {
    /// Every way to carry this question in class IN.
    pub(super) fn all_for(name: &Name, rtype: Type) -> RangeInclusive<Self> {
        let name = name.wire().to_ascii_lowercase();
        let first = Self { name, rtype, class: Class::IN, edns: Edns::Off, protocol: Protocol::Udp, recursion: false };
        first.clone()..=Self { edns: Edns::Dnssec, protocol: Protocol::Tcp, recursion: true, ..first }
    }
}

impl Form {
    /// The form of a query, and the query's spelling of the form's name.
    pub(crate) fn of(query: &Query, protocol: Protocol) -> (Form, Name) {
        let Question { name, class, .. } = &query.question;
        let spelling = with_placeholder(name);
        let rtype = if query.has_made_up_type() { FRESH_TYPE } else { query.question.rtype };
        let (edns, recursion) = (query.edns, query.recursion_desired);
        (Form { name: spelling.to_lowercase(), rtype, class: *class, edns, protocol, recursion }, spelling)
    }

    /// `letters` make a fresh label, and the ID picks a fresh type.
    pub(crate) fn query(&self, spelling: &Name, id: u16, letters: &[u8]) -> Query {
        let mut letters = letters.iter().map(|octet| b'a' + octet % 26);
        let name = with_fresh_letters(spelling, || letters.next().unwrap_or(b'x'));
        let rtype = if self.has_fresh_type() { Type(FRESH_TYPE.0 + id % FRESH_TYPES) } else { self.rtype };
        let question = Question { name, rtype, class: self.class };
        Query { id, recursion_desired: self.recursion, question, edns: self.edns }
    }

    pub(crate) fn has_fresh_name(&self) -> bool {
        self.name.labels().next().is_some_and(is_fresh)
    }

    pub(crate) fn has_fresh_type(&self) -> bool {
        self.rtype == FRESH_TYPE && self.edns != Edns::On
    }

    pub(crate) fn over(&self, protocol: Protocol) -> Form {
        Form { protocol, ..self.clone() }
    }

    pub(crate) fn key(&self) -> FormKey {
        let Self { rtype, class, edns, protocol, recursion, .. } = *self;
        FormKey { name: self.name.wire().to_vec(), rtype, class, edns, protocol, recursion }
    }
}

/// The name as a form has it.
pub(crate) fn with_placeholder(name: &Name) -> Name {
    with_fresh_letters(name, || b'x')
}

fn is_fresh(label: &[u8]) -> bool {
    let Some((stem, letters)) = label.split_last_chunk::<FRESH_LETTERS>() else { return false };
    let has_stem = |fresh: &[u8]| fresh[..fresh.len() - FRESH_LETTERS].eq_ignore_ascii_case(stem);
    (has_stem(FRESH_LABEL) || FIRST_AND_LAST_FRESH_LABELS.into_iter().any(has_stem))
        && letters.iter().all(u8::is_ascii_alphabetic)
}

/// Replaces the variable letters of a fresh first label, and keeps the case of each.
fn with_fresh_letters(name: &Name, mut letter: impl FnMut() -> u8) -> Name {
    name.edited(|position, label| {
        if position == 0 && is_fresh(label) {
            for octet in label.iter_mut().rev().take(FRESH_LETTERS) {
                *octet = if octet.is_ascii_uppercase() { letter().to_ascii_uppercase() } else { letter() };
            }
        }
    })
}
