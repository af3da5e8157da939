//! What a check is asked to test.

use std::net::{IpAddr, SocketAddr};

use serde::{Deserialize, Serialize};

use crate::dns::{Name, Type};

/// The name to check, and how to find its servers.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Subject {
    /// A zone or a host in one, spelled as it was typed.
    pub name: Name,
    pub start: Start,
    /// If there are any, only these are tested.
    pub servers: Vec<GivenServer>,
    pub names: Vec<ExtraName>,
    pub ipv4: bool,
    pub ipv6: bool,
    /// The name only points to its zone, as an IP address does, and need not exist.
    pub may_be_absent: bool,
    /// Whether to test the other zones that the lookups need. With `None`, they are tested unless servers are given.
    #[serde(default)]
    pub follow: Option<bool>,
    /// Other zones whose servers are known without a walk from the start.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub stubs: Vec<Stub>,
}

impl Subject {
    /// Starts from the real root servers, over both address families.
    pub fn new(name: Name) -> Self {
        Self {
            name,
            start: Start::Root,
            servers: Vec::new(),
            names: Vec::new(),
            ipv4: true,
            ipv6: true,
            may_be_absent: false,
            follow: None,
            stubs: Vec::new(),
        }
    }

    /// Whether the other zones that the lookups need are tested.
    pub fn follows(&self) -> bool {
        self.follow.unwrap_or(self.servers.is_empty())
    }

    pub(crate) fn may_use(&self, address: IpAddr) -> bool {
        if address.is_ipv4() { self.ipv4 } else { self.ipv6 }
    }
}

/// Where discovery starts.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Start {
    /// The root servers of the internet.
    #[default]
    Root,
    /// These root servers.
    Hints(Vec<SocketAddr>),
    /// A recursive resolver.
    Resolver(SocketAddr),
}

/// A server that the user named. With no address, its name is looked up.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct GivenServer {
    pub name: Option<Name>,
    pub address: Option<SocketAddr>,
}

impl PartialEq for GivenServer {
    fn eq(&self, other: &Self) -> bool {
        let name = |server: &Self| server.name.as_ref().map(|name| name.wire().to_ascii_lowercase());
        self.address == other.address && name(self) == name(other)
    }
}

/// A zone, and the only servers to ask about it.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stub {
    pub zone: Name,
    pub servers: Vec<GivenServer>,
}

impl PartialEq for Stub {
    fn eq(&self, other: &Self) -> bool {
        self.zone.same_name(&other.zone) && self.servers == other.servers
    }
}

impl Stub {
    pub fn new(zone: Name, servers: Vec<GivenServer>) -> Self {
        Self { zone, servers }
    }
}

/// A name that the user wants tested, in the spelling they gave.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ExtraName {
    pub name: Name,
    #[serde(rename = "type")]
    pub rtype: Type,
    /// For a name from a zone file: how many records its RRset has, over all its spellings.
    pub stored: Option<usize>,
    /// For TXT from a zone file: the text of each record that has capitals, its strings joined.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub capitals: Vec<String>,
    /// An error message or a log says that this lookup failed.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub reported: bool,
}

impl ExtraName {
    /// With no type given, takes the one that such a name usually holds.
    pub fn new(name: Name, rtype: Option<Type>) -> Self {
        Self {
            rtype: rtype.unwrap_or_else(|| usual_type(&name)),
            name,
            stored: None,
            capitals: Vec::new(),
            reported: false,
        }
    }
}

/// The type that such a name usually holds.
pub(crate) fn usual_type(name: &Name) -> Type {
    let is_underscored = |label: &[u8]| label.starts_with(b"_");
    let is_key = name.labels().any(|label| label.eq_ignore_ascii_case(b"_domainkey"));
    match name.labels().next() {
        _ if is_reverse(name) => Type::PTR,
        _ if has_port(name) => Type::TLSA,
        first if is_key || first.is_some_and(is_underscored) => Type::TXT,
        _ => Type::A,
    }
}

/// Whether it begins as `_25._tcp` does (RFC 6698, section 3).
pub(crate) fn has_port(name: &Name) -> bool {
    let mut labels = name.labels();
    matches!(labels.next(), Some([b'_', port @ ..]) if !port.is_empty() && port.iter().all(u8::is_ascii_digit))
        && labels.next().is_some_and(|protocol| protocol.starts_with(b"_"))
}

pub(crate) fn is_reverse(name: &Name) -> bool {
    let tree = name.suffix(2).to_lowercase();
    [&b"\x07in-addr\x04arpa\0"[..], b"\x03ip6\x04arpa\0"].contains(&tree.wire())
}
