//! A zone that discovery has reached: its servers, and what they must be asked.

use std::net::SocketAddr;

use super::needs::{Needs, ServerSet};
use crate::dns::Name;
use crate::dnssec::trust::Ds;
use crate::path::Link;
use crate::plan::{MOST_BETWEEN_AT_HOME, MOST_BETWEEN_ELSEWHERE, Priority, names_between};
use crate::subject::GivenServer;

/// The largest zones of the public DNS have 26 addresses.
pub(super) const MAX_SERVERS: usize = ServerSet::CAPACITY;

/// An address, and the NS names that lead to it.
#[derive(Debug, Clone)]
pub(crate) struct Server {
    /// Among the servers of its zone.
    pub position: usize,
    pub address: SocketAddr,
    pub names: Vec<Name>,
    pub recursion: Recursion,
}

/// Whether queries to an address ask for recursion.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Recursion {
    Off,
    On,
    /// They should, and the relay will not send them.
    Forbidden,
}

/// Where a zone's servers come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Source {
    /// The root's servers or the resolver. They only show the way.
    Start,
    /// The user's servers, before it is known which zone they serve.
    Unplaced,
    Given,
    NsRecords,
}

/// An NS name.
#[derive(Clone)]
pub(super) struct NsName {
    /// As it is spelled.
    pub name: Name,
    /// A parent gives its address, so a resolver need not look it up.
    pub has_glue: bool,
}

pub(crate) struct Zone {
    /// In lower case.
    pub name: Name,
    pub source: Source,
    /// The position of the zone that led here.
    pub parent: Option<usize>,
    /// Whether this is the zone that is checked.
    pub is_home: bool,
    /// Why it is a dependency, and the first name that made it one.
    pub reached_by: Option<(Link, Name)>,
    /// The best of the lookups that need its servers.
    pub priority: Priority,
    /// In the order found.
    pub servers: Vec<Server>,
    /// NS names that have no address.
    pub unresolved: Vec<Name>,
    /// For each of those that no server would answer for, the position of that server's zone.
    pub(super) unanswered_in: Vec<usize>,
    /// No query could be sent to some such zone.
    pub is_out_of_reach: bool,
    /// A limit was met, so there may be more servers.
    pub cut_short: bool,
    pub needs: Needs,
    /// Its DS records, if a service needs it and each zone above it has some too, as far as the top-level zone.
    pub ds: Vec<Ds>,

    /// The servers that the user named for it.
    pub(super) given: Vec<GivenServer>,
    pub(super) hosts: Vec<NsName>,
    /// Whether its own NS records count too, and not only its parent's.
    pub(super) lists_own_servers: bool,
    /// Whether the walk to the zone that is checked passes through it.
    pub(super) leads_to_home: bool,
    /// Whether it answers for a name that is looked up. This matters for a top-level zone.
    pub(super) holds_answer: bool,
    /// How many searches for servers, each within the last, led here.
    pub(super) nesting: usize,
    /// A question about its servers has no result yet; and the zones with no server so far that hold its NS names.
    pub(super) awaits_reply: bool,
    pub(super) awaits_zones: Vec<usize>,
    pub(super) is_finding_servers: bool,
}

impl Zone {
    pub(super) fn new(name: Name, source: Source, parent: Option<usize>) -> Self {
        Self {
            name,
            source,
            parent,
            is_home: false,
            reached_by: None,
            priority: Priority::Typed,
            servers: Vec::new(),
            unresolved: Vec::new(),
            unanswered_in: Vec::new(),
            is_out_of_reach: false,
            cut_short: false,
            needs: Needs::default(),
            ds: Vec::new(),
            given: Vec::new(),
            hosts: Vec::new(),
            lists_own_servers: false,
            leads_to_home: false,
            holds_answer: false,
            nesting: 0,
            awaits_reply: false,
            awaits_zones: Vec::new(),
            is_finding_servers: false,
        }
    }

    pub(super) fn given(name: Name, source: Source, servers: &[GivenServer]) -> Self {
        Self { given: servers.to_vec(), ..Self::new(name, source, None) }
    }

    /// Whether the report gives its servers a verdict.
    pub(crate) fn is_tested(&self) -> bool {
        self.is_home || self.reached_by.is_some()
    }

    /// False for the two that only stand for a set of servers.
    pub(crate) fn has_name(&self) -> bool {
        matches!(self.source, Source::Given | Source::NsRecords)
    }

    /// The root or a top-level zone, on the way to another.
    pub(super) fn is_top_level(&self) -> bool {
        self.name.depth() <= 1 && !self.is_home && matches!(self.source, Source::Start | Source::NsRecords)
    }

    /// Such a zone is asked little, and on a sample of its addresses.
    pub(crate) fn only_refers(&self) -> bool {
        self.is_top_level() && !self.holds_answer
    }

    /// Whether its servers are tested for nothing but the names of nameservers.
    pub(crate) fn is_screened(&self) -> bool {
        !self.is_home && self.needs.priority() == Some(Priority::Nameserver)
    }

    /// Its NS names, if a resolver has to look one of them up to reach any of its servers.
    pub(crate) fn glueless_hosts(&self) -> Vec<Name> {
        let has_glue = self.hosts.iter().any(|host| host.has_glue);
        if has_glue { Vec::new() } else { self.hosts.iter().map(|host| host.name.to_lowercase()).collect() }
    }

    /// The servers that get a verdict, by name and address.
    pub(crate) fn tested_servers(&self) -> Vec<&Server> {
        let is_tested = |server: &&Server| self.is_home || (self.is_tested() && self.needs.test(server.position));
        let mut servers: Vec<_> = self.servers.iter().filter(is_tested).collect();
        servers.sort_by_cached_key(|server| (server.names.first().map(Name::to_string), server.address));
        servers
    }

    pub(super) fn has_server(&self, address: SocketAddr) -> bool {
        self.servers.iter().any(|server| server.address == address)
    }

    pub(super) fn add_server(&mut self, name: Option<&Name>, address: SocketAddr, recursion: Recursion) {
        if !self.has_server(address) && self.servers.len() < MAX_SERVERS {
            self.servers.push(Server { position: self.servers.len(), address, names: Vec::new(), recursion });
        }
        let Some(server) = self.servers.iter_mut().find(|server| server.address == address) else {
            self.cut_short = true;
            return;
        };
        server.recursion = recursion;
        if let Some(name) = name.filter(|name| !server.names.iter().any(|known| known.same_name(name))) {
            server.names.push(name.to_lowercase());
            server.names.sort_by_cached_key(Name::to_string);
        }
    }

    /// The names between the apex and `name` that are asked.
    pub(crate) fn between(&self, name: &Name) -> Vec<Name> {
        names_between(&self.name, name, self.most_between())
    }

    pub(crate) fn most_between(&self) -> usize {
        if self.is_home { MOST_BETWEEN_AT_HOME } else { MOST_BETWEEN_ELSEWHERE }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::name;

    #[test]
    fn of_many_names_between_the_first_and_the_last_are_asked() {
        let between = Zone::new(name("example"), Source::NsRecords, None).between(&name("f.e.d.c.B.a.example"));
        assert_eq!(
            Vec::from_iter(between.iter().map(Name::to_string)),
            ["a.example", "b.a.example", "e.d.c.b.a.example"]
        );
    }
}
