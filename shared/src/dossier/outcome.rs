//! What a client gets from a reply, with all that may differ harmlessly taken out.

use crate::collections::Order;
use crate::dns::{Question, Rcode, Reply, Type, rdata};
use crate::dnssec::{Flaw, Security};

#[derive(Debug, Clone)]
pub(crate) enum Outcome {
    Silent,
    /// Cannot be read, or is about another question.
    Unreadable,
    Truncated,
    Error(Rcode),
    /// The server said something about the name.
    Sound(Answer),
}

#[derive(Debug, Clone)]
pub(crate) struct Answer {
    pub content: Content,
    pub authoritative: bool,
    /// Sorted, with no TTLs, signatures or serial, and with names in lower case.
    pub records: Vec<Datum>,
    pub security: Security,
}

/// Owner (empty for the name that was asked), type and data.
pub(crate) type Datum = (Vec<u8>, Type, Vec<u8>);

/// From least to most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Content {
    NoName,
    NoRecords,
    Records,
}

/// How an outcome falls short of another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Symptom {
    Silence,
    Unreadable,
    Error(Rcode),
    NoName,
    NoRecords,
    NotAuthoritative,
    OtherData,
    Dnssec(Flaw),
}

impl Outcome {
    /// `reply` is `None` if what came is shorter than a header.
    pub(super) fn of(sent: &Question, reply: Option<&Reply>) -> Outcome {
        let about_ours = |reply: &&Reply| reply.question.as_ref().is_none_or(|echoed| echoed.same_question(sent));
        let Some(reply) = reply.filter(|reply| reply.is_response()).filter(about_ours) else { return Self::Unreadable };
        if reply.is_truncated() {
            return Self::Truncated;
        } else if reply.rcode().is_error() {
            return Self::Error(reply.rcode());
        } else if !reply.readable {
            return Self::Unreadable;
        }
        let mut records = Vec::new();
        for record in reply.answer.iter().filter(|record| record.rtype != Type::RRSIG) {
            let mut data = rdata::folded(record.rtype, &record.data);
            if let (Type::SOA, Some(timers)) = (record.rtype, data.last_chunk_mut::<20>()) {
                timers[..4].fill(0);
            }
            let asked = record.owner.same_name(&sent.name);
            records.push((
                if asked { Vec::new() } else { record.owner.wire().to_ascii_lowercase() },
                record.rtype,
                data,
            ));
        }
        records.order_unique();
        let content = match (reply.rcode(), records.is_empty()) {
            (Rcode::NXDOMAIN, _) => Content::NoName,
            (_, true) => Content::NoRecords,
            (_, false) => Content::Records,
        };
        Self::Sound(Answer {
            content,
            authoritative: reply.is_authoritative(),
            records,
            security: Security::NotApplicable,
        })
    }

    pub(crate) fn answer(&self) -> Option<&Answer> {
        if let Self::Sound(answer) = self { Some(answer) } else { None }
    }

    /// Truncation is never a symptom: it depends on size and load, and a client moves to TCP.
    pub(super) fn symptom(&self, control: &Answer) -> Option<Symptom> {
        let answer = match self {
            Self::Silent => return Some(Symptom::Silence),
            Self::Unreadable => return Some(Symptom::Unreadable),
            Self::Error(rcode) => return Some(Symptom::Error(*rcode)),
            Self::Truncated => return None,
            Self::Sound(answer) => answer,
        };
        if control.authoritative && !answer.authoritative {
            return Some(Symptom::NotAuthoritative);
        }
        match answer.content {
            Content::NoName if control.content != Content::NoName => Some(Symptom::NoName),
            Content::NoRecords if control.content != Content::NoRecords => Some(Symptom::NoRecords),
            _ if answer.content != control.content || answer.records != control.records => Some(Symptom::OtherData),
            _ => answer.flaw().filter(|_| control.flaw().is_none()).map(Symptom::Dnssec),
        }
    }
}

impl Answer {
    pub(crate) fn flaw(&self) -> Option<Flaw> {
        if let Security::Flawed(flaw) = self.security { Some(flaw) } else { None }
    }

    /// The spelling whose answer ranks highest is taken as the one that works.
    pub(super) fn rank(&self) -> impl Ord + use<> {
        (self.authoritative, self.content, self.flaw().is_none())
    }
}

impl Symptom {
    /// Its variant in the catalogue's `symptom` message.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Silence => "silence",
            Self::Unreadable => "unreadable",
            Self::Error(_) => "error",
            Self::NoName => "no-name",
            Self::NoRecords => "no-records",
            Self::NotAuthoritative => "not-authoritative",
            Self::OtherData => "other-data",
            Self::Dnssec(Flaw::WrongDenial) => "wrong-denial",
            Self::Dnssec(Flaw::MissingDenial) => "missing-denial",
            Self::Dnssec(Flaw::BadSignature) => "bad-signature",
            Self::Dnssec(Flaw::MissingSignature) => "missing-signature",
        }
    }

    /// Whether it hides what the server would have said about the name.
    pub(crate) fn is_failure(self) -> bool {
        matches!(self, Self::Silence | Self::Unreadable | Self::Error(_))
    }
}
