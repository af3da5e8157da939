//! What a client gets from a reply, with all that may differ harmlessly taken out.

use super::{Datum, Records};
use crate::carriage::Sent;
use crate::collections::Set;
use crate::dns::{Edns, Name, Rcode, Record, Reply, Type, UDP_PAYLOAD};
use crate::dnssec::{Flaw, Security};
use crate::evidence::Exchange;
use crate::plan::Plan;

/// With less room than this left in a datagram, a server may have left glue out to make it fit.
const ROOM_FOR_GLUE: usize = 100;
/// RFC 1035, section 4.2.1.
const PAYLOAD_WITHOUT_EDNS: u16 = 512;

#[derive(Debug, Clone)]
pub(crate) enum Outcome {
    Silent,
    Unreadable,
    /// The reply has a question, and it is not the one that was asked.
    OtherQuestion,
    /// Or BADCOOKIE, which also sends a client on to TCP if the server's cookie does not help (RFC 7873, section 5.3).
    Truncated,
    Error(Rcode),
    /// The server said something about the name.
    Sound(Answer),
}

#[derive(Debug, Clone)]
pub(crate) struct Answer {
    pub content: Content,
    pub authoritative: bool,
    /// With no signatures. Of a referral: NS, needed glue and DS.
    pub records: Records,
    pub security: Security,
    /// It nearly fills its datagram.
    crowded: bool,
}

/// From least to most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Content {
    /// The name is an alias of itself.
    SelfAlias,
    /// A referral that leads no nearer to the name.
    StrayReferral,
    NoName,
    NoRecords,
    Referral,
    Records,
}

/// How an outcome falls short of another.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Symptom {
    Silence,
    /// It depends on size and load, so it counts only where TCP does not help.
    Truncation,
    Unreadable,
    OtherQuestion,
    Error(Rcode),
    NoName,
    NoRecords,
    NotAuthoritative,
    SelfAlias,
    OtherData,
    /// Always the same records, where the other spelling gets members of a pool.
    FixedData,
    WrongReferral,
    OtherGlue,
    OtherDs,
    Dnssec(Flaw),
}

impl Outcome {
    /// `reply` is the exchange's, if that has a whole header.
    pub(super) fn of(exchange: &Exchange, query: &Sent, reply: Option<&Reply>, zone: &Name, plan: &Plan) -> Outcome {
        let (Some(wire), sent) = (&exchange.reply, &query.question) else { return Self::Silent };
        let Some(reply) = reply.filter(|reply| reply.is_response()) else { return Self::Unreadable };
        if !reply.is_about(sent) {
            return if reply.readable { Self::OtherQuestion } else { Self::Unreadable };
        } else if reply.is_truncated() || reply.rcode() == Rcode::BADCOOKIE {
            return Self::Truncated;
        } else if reply.rcode().is_error() {
            return Self::Error(reply.rcode());
        } else if !reply.readable {
            return Self::Unreadable;
        }
        // Each query for a made-up type has another, so a record of one is nothing to compare.
        let counts =
            |record: &&Record| record.rtype != Type::RRSIG && !(query.has_made_up_type() && record.rtype.is_private());
        let answer: Vec<_> = reply.answer.iter().filter(counts).collect();
        let targets_itself = |alias: &Record| alias.target().is_some_and(|target| target.same_name(&sent.name));
        let (content, records) = match reply.referral(&sent.name) {
            Some(cut) if cut.depth() > zone.depth() => (Content::Referral, delegation(reply, cut)),
            Some(_) if !reply.is_authoritative() => (Content::StrayReferral, answer),
            _ if reply.answers(&sent.name, Type::CNAME).any(targets_itself) => (Content::SelfAlias, answer),
            _ if reply.rcode() == Rcode::NXDOMAIN => (Content::NoName, answer),
            _ if (plan.is_compact_denial)(reply, &sent.name) => (Content::NoName, answer),
            _ if answer.is_empty() => (Content::NoRecords, answer),
            _ => (Content::Records, answer),
        };
        let datagram = if query.carriage.edns == Edns::Off { PAYLOAD_WITHOUT_EDNS } else { UDP_PAYLOAD };
        Self::Sound(Answer {
            content,
            // A forwarder passes on the AA bit of a fresh reply and not of a cached one.
            authoritative: reply.is_authoritative() && !query.carriage.recursion && content != Content::Referral,
            records: Records::of(records, &sent.name),
            security: Security::NotApplicable,
            crowded: !query.carriage.is_stream() && wire.len() + ROOM_FOR_GLUE > usize::from(datagram),
        })
    }

    pub(crate) fn answer(&self) -> Option<&Answer> {
        if let Self::Sound(answer) = self { Some(answer) } else { None }
    }

    /// Whether a whole reply came, of whatever worth.
    pub(crate) fn is_whole_reply(&self) -> bool {
        !matches!(self, Self::Silent | Self::Truncated)
    }

    pub(crate) fn symptom(&self, control: &Answer) -> Option<Symptom> {
        match self {
            Self::Silent => Some(Symptom::Silence),
            Self::Unreadable => Some(Symptom::Unreadable),
            Self::OtherQuestion => Some(Symptom::OtherQuestion),
            Self::Error(rcode) => Some(Symptom::Error(*rcode)),
            Self::Truncated => Some(Symptom::Truncation),
            Self::Sound(answer) => answer.other_content(control).or_else(|| {
                let lost_authority = control.authoritative && !answer.authoritative;
                let flaw = answer.flaw().filter(|_| control.flaw().is_none());
                lost_authority.then_some(Symptom::NotAuthoritative).or(flaw.map(Symptom::Dnssec))
            }),
        }
    }
}

/// The NS records, the DS records, and the glue without which the servers cannot be found (RFC 9471, section 3.1).
fn delegation<'r>(reply: &'r Reply, cut: &Name) -> Vec<&'r Record> {
    let at_the_cut = |record: &&Record| matches!(record.rtype, Type::NS | Type::DS) && record.owner.same_name(cut);
    let mut records: Vec<_> = reply.authority.iter().filter(at_the_cut).collect();
    let hosts = records.iter().filter_map(|record| record.target()).filter(|host| host.is_within(cut));
    let hosts: Set<_> = hosts.map(|host| host.wire().to_ascii_lowercase()).collect();
    let is_glue =
        |record: &&Record| record.address().is_some() && hosts.contains(&record.owner.wire().to_ascii_lowercase());
    records.extend(reply.additional.iter().filter(is_glue));
    records
}

impl Answer {
    pub(crate) fn flaw(&self) -> Option<Flaw> {
        if let Security::Flawed(flaw) = self.security { Some(flaw) } else { None }
    }

    pub(crate) fn of_type(&self, rtype: Type) -> impl Iterator<Item = &Datum> {
        self.records.iter().filter(move |record| record.rtype == rtype)
    }

    /// Blockers answer with 0.0.0.0 or 127.0.0.1, or their like in IPv6.
    pub(crate) fn leads_nowhere(&self) -> bool {
        let is_nowhere = |record: &Datum| match record.rtype {
            Type::A => matches!(*record.data, [0, 0, 0, 0] | [127, 0, 0, 1]),
            Type::AAAA => <[u8; 16]>::try_from(&*record.data).is_ok_and(|address| u128::from_be_bytes(address) <= 1),
            _ => false,
        };
        self.records.iter().any(is_nowhere)
    }

    /// The spelling whose answer ranks highest is taken as the one that works. A referral is as good as records.
    pub(super) fn rank(&self, least: Content) -> impl Ord + use<> {
        (
            self.content.clamp(least, Content::Referral),
            self.authoritative || self.content == Content::Referral,
            self.flaw().is_none(),
        )
    }

    fn other_content(&self, control: &Answer) -> Option<Symptom> {
        let differs_in = |rtype| !self.of_type(rtype).eq(control.of_type(rtype));
        if self.content != control.content {
            Some(match self.content {
                Content::SelfAlias => Symptom::SelfAlias,
                Content::StrayReferral | Content::Referral => Symptom::WrongReferral,
                Content::NoName => Symptom::NoName,
                Content::NoRecords => Symptom::NoRecords,
                Content::Records => Symptom::OtherData,
            })
        } else if self.records == control.records {
            None
        } else if self.content != Content::Referral {
            Some(Symptom::OtherData)
        } else if differs_in(Type::NS) {
            Some(Symptom::WrongReferral)
        } else if differs_in(Type::DS) {
            Some(Symptom::OtherDs)
        } else {
            (!self.crowded && !control.crowded).then_some(Symptom::OtherGlue)
        }
    }
}

impl Symptom {
    /// Its variant in the catalogue's `symptom` message.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Silence => "silence",
            Self::Truncation => "truncation",
            Self::Unreadable => "unreadable",
            Self::OtherQuestion => "other-question",
            Self::Error(_) => "error",
            Self::NoName => "no-name",
            Self::NoRecords => "no-records",
            Self::NotAuthoritative => "not-authoritative",
            Self::SelfAlias => "self-alias",
            Self::OtherData => "other-data",
            Self::FixedData => "fixed-data",
            Self::WrongReferral => "wrong-referral",
            Self::OtherGlue => "other-glue",
            Self::OtherDs => "other-ds",
            Self::Dnssec(Flaw::MisorderedDenial) => "misordered-denial",
            Self::Dnssec(Flaw::WrongDenial) => "wrong-denial",
            Self::Dnssec(Flaw::MissingDenial) => "missing-denial",
            Self::Dnssec(Flaw::BadSignature) => "bad-signature",
            Self::Dnssec(Flaw::MissingSignature) => "missing-signature",
        }
    }

    /// Whether it hides what the server would have said about the name.
    pub(crate) fn is_failure(self) -> bool {
        matches!(self, Self::Silence | Self::Truncation | Self::Unreadable | Self::OtherQuestion | Self::Error(_))
    }

    /// Whether it is a matter of which records came, and so may be a pool or a change.
    pub(crate) fn is_about_data(self) -> bool {
        matches!(self, Self::OtherData | Self::WrongReferral | Self::OtherGlue | Self::OtherDs)
    }
}
