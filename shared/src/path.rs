//! The words for the way that a lookup takes.

use serde::{Deserialize, Serialize};

/// Why a lookup needs another name or another zone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Link {
    /// A CNAME record.
    Alias,
    Dname,
    /// A referral to a zone below.
    Delegation,
    /// The zone refers to one that the lookup needs.
    Parent,
    /// An NS record with no glue.
    Nameserver,
    /// An MX record, or what else mail needs: TLSA, or a term of SPF.
    Mail,
    /// An SRV, HTTPS or SVCB record.
    Service,
}

/// How a path ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum End {
    /// The name exists, with records of that type or without.
    Answered,
    /// The name does not exist.
    Absent,
    /// The last zone gives no answer in lower case.
    Unanswered,
    /// An alias leads back to a name that the path has passed.
    Loop,
    /// It leaves the zone, and the check was told to stay there.
    NotFollowed,
    /// No server said where it goes on.
    Unreached,
    /// Too many aliases in a row.
    AliasLimit,
    /// Too many targets of one alias, or too many hosts of one service.
    TargetLimit,
    /// Too many zones in one check.
    ZoneLimit,
    /// Too many queries to someone else's server. Only plan 2 had such a limit.
    QueryLimit,
}

impl Link {
    /// As in the JSON. Its words are `link-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Alias => "alias",
            Self::Dname => "dname",
            Self::Delegation => "delegation",
            Self::Parent => "parent",
            Self::Nameserver => "nameserver",
            Self::Mail => "mail",
            Self::Service => "service",
        }
    }
}

impl End {
    /// As in the JSON. Its words are `end-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Answered => "answered",
            Self::Absent => "absent",
            Self::Unanswered => "unanswered",
            Self::Loop => "loop",
            Self::NotFollowed => "not-followed",
            Self::Unreached => "unreached",
            Self::AliasLimit => "alias-limit",
            Self::TargetLimit => "target-limit",
            Self::ZoneLimit => "zone-limit",
            Self::QueryLimit => "query-limit",
        }
    }

    /// Whether the path goes on, and the rest of it should have been tested.
    pub fn is_cut_short(self) -> bool {
        matches!(self, Self::Unreached | Self::AliasLimit | Self::TargetLimit | Self::ZoneLimit | Self::QueryLimit)
    }
}

/// How a lookup ends, letter case aside. From best to worst.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    Records,
    /// The name has no records of that type.
    Empty,
    /// The name does not exist.
    Absent,
    /// It was not settled or not followed, or the report is from a release that did not say.
    #[default]
    Unknown,
    /// Resolvers that validate reject the answer.
    BadSignature,
    /// An alias leads to a name that does not exist.
    Dangling,
    Loop,
    /// An error code, or a reply that no resolver takes.
    Error,
    Silence,
}

impl Outcome {
    /// As in the JSON.
    pub fn id(self) -> &'static str {
        match self {
            Self::Records => "records",
            Self::Empty => "empty",
            Self::Absent => "absent",
            Self::Unknown => "unknown",
            Self::BadSignature => "bad-signature",
            Self::Dangling => "dangling",
            Self::Loop => "loop",
            Self::Error => "error",
            Self::Silence => "silence",
        }
    }

    pub fn is_failure(self) -> bool {
        self > Self::Unknown
    }
}
