//! The exact bytes that were sent and received. Everything in a report follows from these.

use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};

use crate::subject::Subject;

/// The number of the plan that this release follows: what a check asks, and so what its evidence must hold.
pub const PLAN: u32 = 4;

/// Of a report that does not give its plan.
pub(crate) const fn first_plan() -> u32 {
    1
}

/// All that the judge needs. A report's JSON can be read as this.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Evidence {
    pub subject: Subject,
    /// Decides the spellings.
    pub seed: u64,
    /// The number of the plan that chose the queries, and so what the evidence must hold. See [`PLAN`].
    #[serde(default = "first_plan")]
    pub plan: u32,
    /// Why the check ended before it had asked all that it planned.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "if_known")]
    pub stopped: Option<Stop>,
    pub exchanges: Vec<Exchange>,
}

/// Why a check did not finish. None of these says anything of a nameserver.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Stop {
    Cancelled,
    /// The relay fell silent, or refused to go on.
    Relay,
    /// The relay still replied, but no nameserver did to it.
    RelayNetwork,
    /// This machine could send nothing, or got nothing back from anywhere.
    Network,
}

impl Stop {
    /// As in the JSON.
    pub fn id(self) -> &'static str {
        match self {
            Self::Cancelled => "cancelled",
            Self::Relay => "relay",
            Self::RelayNetwork => "relay-network",
            Self::Network => "network",
        }
    }
}

/// Reads a value that only a later release knows as if the field were absent.
pub(crate) fn if_known<'de, D: Deserializer<'de>, T: DeserializeOwned + Default>(field: D) -> Result<T, D::Error> {
    Ok(serde_json::from_value(serde_json::Value::deserialize(field)?).unwrap_or_default())
}

/// One query, and what came of it.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Exchange {
    pub address: IpAddr,
    pub port: u16,
    pub transport: Protocol,
    #[serde(with = "base64")]
    pub query: Vec<u8>,
    #[serde(with = "base64::optional")]
    pub reply: Option<Vec<u8>>,
    pub fate: Fate,
    /// Until the reply came, or until waiting ended.
    pub rtt_ms: f64,
    /// When the query left, in milliseconds since 1970.
    pub time_ms: u64,
    /// The relay's word that all of the above is true.
    pub stamp: Option<String>,
    pub role: Role,
    /// Queries that went to an address together share this number.
    pub wave: u32,
    /// The zone whose server was asked. `None` for the start, for given servers until their zone is known, and in plan 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub zone: Option<Arc<str>>,
    /// It counts for nothing: the sender's own network lost it, or it was asked again only to test that network or to learn
    /// a machine's name.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub resent: bool,
}

/// When the last of these was sent, which is the time of their check. Zero if there is none.
pub fn last_time_ms(exchanges: &[Exchange]) -> u64 {
    exchanges.iter().map(|exchange| exchange.time_ms).max().unwrap_or(0)
}

impl Exchange {
    pub fn server(&self) -> SocketAddr {
        SocketAddr::new(self.address, self.port)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Protocol {
    Udp,
    Tcp,
}

/// How an exchange ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Fate {
    Replied,
    /// Nothing came back in time.
    Silent,
    /// The network or the host refused it, or the connection closed with no reply.
    Unreachable,
    /// Not sent: the sender has no route to that address.
    NoRoute,
    /// Not sent: the relay's policy forbids it.
    Forbidden,
    /// Not sent: the owner of that network has asked the relay not to query it.
    OptedOut,
    /// Not sent: the query asks for recursion, which the relay allows only inside its own networks.
    RecursionForbidden,
}

impl Fate {
    pub(crate) fn was_sent(self) -> bool {
        matches!(self, Self::Replied | Self::Silent | Self::Unreachable)
    }
}

/// Why a query was sent.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Role {
    /// To find the servers.
    Discovery,
    /// To look for a difference between spellings.
    Survey,
    /// As one of a pair, to settle a difference.
    Trial,
}

pub(crate) mod base64 {
    use data_encoding::BASE64;
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    pub(crate) fn serialize<S: Serializer>(octets: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&BASE64.encode(octets))
    }

    pub(crate) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u8>, D::Error> {
        BASE64.decode(String::deserialize(deserializer)?.as_bytes()).map_err(Error::custom)
    }

    pub(crate) mod optional {
        use super::*;

        pub(crate) fn serialize<S: Serializer>(octets: &Option<Vec<u8>>, serializer: S) -> Result<S::Ok, S::Error> {
            octets.as_ref().map(|octets| BASE64.encode(octets)).serialize(serializer)
        }

        pub(crate) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Vec<u8>>, D::Error> {
            let text = Option::<String>::deserialize(deserializer)?;
            text.map(|text| BASE64.decode(text.as_bytes())).transpose().map_err(Error::custom)
        }
    }
}
