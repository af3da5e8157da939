//! The lookups that a report covers, the paths they take, and the other zones on those paths.

use std::net::{IpAddr, SocketAddr};

use serde::{Deserialize, Serialize};

use super::{Outcome, ServerResult, Service, Verdict};
use crate::harm::Effects;
use crate::path::{End, Link};
use crate::plan::is_challenge;

/// A zone that some lookup needs, other than the one that is checked.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Dependency {
    pub zone: String,
    /// For the questions that the lookups put to it, and no others.
    pub verdict: Verdict,
    /// How it was first reached, and for which name.
    pub reached_by: Link,
    pub reached_for: String,
    pub servers: Vec<ServerResult>,
}

/// A name and a type that the check planned to test.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Lookup {
    /// In lower case.
    pub name: String,
    /// The mnemonic.
    #[serde(rename = "type")]
    pub rtype: String,
    /// The worst on its paths. `Skipped` if it lies outside the zone and the check stayed there.
    pub verdict: Verdict,
    /// False if some server on its paths left it open, or a limit cut one short.
    pub settled: bool,
    /// It is not settled only because an address is down or lame, and resolvers go on to the others.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub bypasses_server: bool,
    /// What it gets in the spelling that does best, from the server that does best.
    #[serde(default)]
    pub outcome: Outcome,
    /// For a name that another lookup's answer gave, such as a mail host or a nameserver.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub needed_as: Option<Box<NeededAs>>,
    /// Those whose state rests on it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub services: Vec<Service>,
    /// If a service rests on it, what the faults that it meets do to it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) harm: Option<Effects>,
    /// Positions in the report's paths. An alias that rotates gives several.
    pub paths: Vec<usize>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NeededAs {
    pub link: Link,
    /// The name whose lookup led to it, such as the owner of the MX or NS record.
    pub of: String,
}

/// The zones that a lookup passes through, in order. Lookups that fare alike share one.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Path {
    pub steps: Vec<Step>,
    pub end: End,
    /// The last alias's target, if the path ends before it reaches a zone for that.
    pub end_name: Option<String>,
}

/// One zone on a path. The root is never one, and a zone that only refers is left out if it has already passed.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Step {
    pub zone: String,
    /// What led here from the step before: an alias, a DNAME or a delegation.
    pub link: Option<Link>,
    /// The target, if the link is an alias or a DNAME.
    pub name: Option<String>,
    /// Whether this zone only refers the lookup to the next.
    pub refers: bool,
    /// For this lookup. The zone as a whole may have a worse one.
    pub verdict: Verdict,
    pub servers: Vec<StepServer>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StepServer {
    pub address: IpAddr,
    pub port: u16,
    /// For this lookup. `Inconclusive` if it was not settled there.
    pub verdict: Verdict,
    /// Only while a check runs: the address is not done, so its verdict says nothing yet.
    #[serde(skip)]
    pub running: bool,
}

impl Lookup {
    pub(crate) fn is_of_nameserver(&self) -> bool {
        self.needed_as.as_ref().is_some_and(|needed| needed.link == Link::Nameserver)
    }

    /// Whether it is an `_acme-challenge` alias with no target, which is normal between renewals.
    pub(crate) fn is_idle_challenge(&self) -> bool {
        self.outcome == Outcome::Dangling && self.name.parse().is_ok_and(|name| is_challenge(&name))
    }

    pub(crate) fn suffer(&mut self, effects: Effects) {
        if !self.services.is_empty() {
            self.harm = Some(self.harm.map_or(effects, |known| known.or_worse(effects)));
        }
    }
}

impl Step {
    pub fn is_running(&self) -> bool {
        self.servers.iter().any(|server| server.running)
    }
}

impl StepServer {
    pub fn server(&self) -> SocketAddr {
        SocketAddr::new(self.address, self.port)
    }

    /// The address, with its port unless that is 53.
    pub fn label(&self) -> String {
        crate::dns::address_label(self.server())
    }
}
