//! What a check saw, as types. Harm, cards, proofs, comparisons and retests are decided from this, never from words.
//!
//! It is part of a report's JSON, so a released name stays.

use serde::{Deserialize, Serialize};

use crate::carriage::Features;
use crate::dns::Type;
use crate::transcript::Symptom;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Diagnosis {
    Echo(LostEcho),
    /// Trials have proven that one spelling gets less than another.
    Difference(Shortfall),
    /// A difference that was neither proven nor ruled out.
    Suspicion(Symptom),
    /// A fault that a shared report shows, and that the relay did not see for itself.
    Unconfirmed,
    ChaosEcho,
    ChaosDifference(Symptom),
    /// Octets that are not letters match each other.
    Folding,
    /// Each spelling gets records of its own, which may all be right.
    HashedPool,
    /// Records of the zone file are served changed or in part.
    StoredData,
    /// Names of the zone file are not served.
    NotServed,
    Down,
    /// It replies, with nothing that a resolver takes.
    Lame,
    /// A server that the user named gave a name nothing, in any spelling. It may add capitals itself.
    Unanswered,
    /// It replied, and then no more.
    Stopped,
    /// Loss or a limit left lookups without a result.
    Unsettled,
    /// The check did not run to its end.
    Unfinished,
    /// Some servers of a zone, or all, were not found.
    NotFound,
    /// No query could go to the address.
    NotSent,
    /// The network that the queries left from is at fault.
    Network,
    /// The report stands in for an entry of a list.
    Unchecked {
        absent: bool,
        line: Option<usize>,
        /// The run stopped before it had a result.
        #[serde(default, skip_serializing_if = "std::ops::Not::not")]
        untested: bool,
    },
    /// Nothing is decided by it.
    #[default]
    Other,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct LostEcho {
    pub form: EchoForm,
    pub scope: Option<Scope>,
    pub is_sporadic: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum EchoForm {
    Respelled,
    /// With the spelling of an earlier query.
    Replayed,
    /// With the spelling of a query that was in flight beside it.
    Merged,
    /// Replies to capitals have no question.
    Missing,
    /// Nor do those to lower case.
    AlwaysMissing,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Shortfall {
    pub symptom: Symptom,
    pub failing: Failing,
    pub scope: Option<Scope>,
    pub is_sporadic: bool,
    /// Lower case is blocked, and capitals get the name's real records from upstream.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_block: bool,
}

/// The spellings that meet a difference.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Failing {
    Capitals,
    LowerCase,
    Both,
}

/// The only queries that meet a fault.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Scope {
    Features(Features),
    Tcp,
    Udp,
    NoEdns,
    Edns,
    DnssecOk,
    /// From here on, by the reply that they get. These get an error, or are truncated.
    Unanswered,
    Answered,
    Referral,
    NoName,
    Negative,
    Positive,
    NoRecords,
    Type(Type),
    KnownNames,
}

impl Diagnosis {
    pub(crate) fn symptom(self) -> Option<Symptom> {
        match self {
            Self::Difference(Shortfall { symptom, .. }) | Self::Suspicion(symptom) | Self::ChaosDifference(symptom) => {
                Some(symptom)
            }
            _ => None,
        }
    }

    pub(crate) fn scope(self) -> Option<Scope> {
        match self {
            Self::Echo(LostEcho { scope, .. }) | Self::Difference(Shortfall { scope, .. }) => scope,
            _ => None,
        }
    }

    /// Whether one query meets it at some times and not at others.
    pub(crate) fn is_sporadic(self) -> bool {
        match self {
            Self::Echo(LostEcho { is_sporadic, .. }) | Self::Difference(Shortfall { is_sporadic, .. }) => is_sporadic,
            _ => false,
        }
    }

    pub(crate) fn needs_two_in_flight(self) -> bool {
        matches!(self, Self::Echo(LostEcho { form: EchoForm::Merged, .. }))
    }

    /// Whether a resolver gets nothing from the address, and goes on to another.
    pub(crate) fn is_out_of_service(self) -> bool {
        matches!(self, Self::Down | Self::Lame)
    }

    /// Whether more replies could not have undone it. A check that did not finish reports nothing else.
    pub(crate) fn is_final(self) -> bool {
        match self {
            Self::Echo(_)
            | Self::Difference(_)
            | Self::Unconfirmed
            | Self::ChaosEcho
            | Self::ChaosDifference(_)
            | Self::Folding
            | Self::HashedPool
            | Self::NotSent
            | Self::Network
            | Self::Unchecked { .. } => true,
            Self::Suspicion(_)
            | Self::StoredData
            | Self::NotServed
            | Self::Down
            | Self::Lame
            | Self::Unanswered
            | Self::Stopped
            | Self::Unsettled
            | Self::Unfinished
            | Self::NotFound
            | Self::Other => false,
        }
    }
}

impl Scope {
    /// Its variant in the catalogue.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Features(_) => "feature",
            Self::Tcp => "tcp",
            Self::Udp => "udp",
            Self::NoEdns => "no-edns",
            Self::Edns => "edns",
            Self::DnssecOk => "dnssec-ok",
            Self::Unanswered => "unanswered",
            Self::Answered => "answered",
            Self::Referral => "referral",
            Self::NoName => "nxdomain",
            Self::Negative => "negative",
            Self::Positive => "positive",
            Self::NoRecords => "nodata",
            Self::Type(_) => "type",
            Self::KnownNames => "known-names",
        }
    }
}
