//! A zone that a walk has reached: its servers, and what they must be asked.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::net::SocketAddr;

use super::need::{Need, between};
use crate::collections::{Map, Set};
use crate::dns::{Name, Type};
use crate::path::Link;

/// A zone is tested on this many addresses at most.
pub(super) const MAX_SERVERS: usize = 64;
/// Names between the apex and a host that are asked: in the zone that is checked, and in someone else's.
const MOST_BETWEEN_AT_HOME: usize = 10;
const MOST_BETWEEN_ELSEWHERE: usize = 3;

/// An address, and the NS names that lead to it.
#[derive(Debug, Clone)]
pub(crate) struct Server {
    pub address: SocketAddr,
    pub names: Vec<Name>,
    pub recursion: Recursion,
}

/// Whether queries to an address ask for recursion.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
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

pub(crate) struct Zone {
    /// In lower case.
    pub name: Name,
    pub source: Source,
    /// The zone that led here, as its position in the walk.
    pub parent: Option<usize>,
    /// Whether this is the zone that is checked.
    pub is_home: bool,
    /// Why it is a dependency, and the first name that made it one.
    pub reached_by: Option<(Link, Name)>,
    pub servers: Vec<Server>,
    /// If only some servers are asked, their positions.
    pub(super) chosen: Option<Vec<usize>>,
    /// NS names that have no address.
    pub unresolved: Vec<Name>,
    /// A limit was met, so there may be more servers.
    pub cut_short: bool,
    /// Some question about its servers has no result yet.
    pub unfinished: bool,
    /// Whether its own NS records count too, and not only its parent's.
    pub(super) lists_own_servers: bool,
    pub(super) finding_servers: bool,
    /// Its NS names as they are spelled, each with whether a parent gave glue.
    pub(super) hosts: Vec<(Name, bool)>,
    /// The most important first.
    pub needs: Vec<Need>,
    positions: Map<(Vec<u8>, Type), usize>,
    /// What the needs cost a quiet address, with one more query for each name that is compared and for the apex.
    queries: usize,
    compared_names: Set<Vec<u8>>,
}

impl Zone {
    pub(super) fn new(name: Name, source: Source, parent: Option<usize>) -> Self {
        Self {
            name,
            source,
            parent,
            is_home: false,
            reached_by: None,
            servers: Vec::new(),
            chosen: None,
            unresolved: Vec::new(),
            cut_short: false,
            unfinished: false,
            lists_own_servers: false,
            finding_servers: false,
            hosts: Vec::new(),
            needs: Vec::new(),
            positions: Map::default(),
            queries: 0,
            compared_names: Set::default(),
        }
    }

    /// Whether the report gives its servers a verdict.
    pub(crate) fn is_tested(&self) -> bool {
        self.is_home || self.reached_by.is_some()
    }

    /// False for the two that only stand for a set of servers.
    pub(crate) fn has_name(&self) -> bool {
        matches!(self.source, Source::Given | Source::NsRecords)
    }

    /// The root and the top-level zones are asked little, and on few of their addresses.
    pub(super) fn is_top_level(&self) -> bool {
        self.name.depth() <= 1 && !self.is_home && matches!(self.source, Source::Start | Source::NsRecords)
    }

    /// Its NS names, if a resolver has to look one of them up to reach any of its servers.
    pub(crate) fn glueless_hosts(&self) -> Vec<Name> {
        let has_glue = self.hosts.iter().any(|(_, glued)| *glued);
        if has_glue { Vec::new() } else { self.hosts.iter().map(|(host, _)| host.to_lowercase()).collect() }
    }

    /// Whether `name` is asked for a made-up type before any capitals are, which spares a backend behind a cache.
    ///
    /// Such backends are small zones' own. A top-level zone gets the plain question in lower case first, and no more.
    pub(crate) fn primes(&self, name: &Name) -> bool {
        !self.is_top_level() || name.same_name(&self.name)
    }

    /// The servers that get its needs.
    pub(crate) fn asked(&self) -> impl Iterator<Item = &Server> {
        self.numbered_asked().map(|(_, server)| server)
    }

    /// The same, each with its position among all the servers.
    pub(crate) fn numbered_asked(&self) -> impl Iterator<Item = (usize, &Server)> {
        let is_chosen = |position: &usize| self.chosen.as_ref().is_none_or(|chosen| chosen.contains(position));
        self.servers.iter().enumerate().filter(move |(position, _)| is_chosen(position))
    }

    pub(super) fn has_server(&self, address: SocketAddr) -> bool {
        self.servers.iter().any(|server| server.address == address)
    }

    pub(super) fn add_server(&mut self, name: Option<&Name>, address: SocketAddr, recursion: Recursion) {
        if !self.has_server(address) && self.servers.len() < MAX_SERVERS {
            self.servers.push(Server { address, names: Vec::new(), recursion });
        }
        let Some(server) = self.servers.iter_mut().find(|server| server.address == address) else {
            return self.cut_short = true;
        };
        if let Some(name) = name.filter(|name| !server.names.iter().any(|known| known.same_name(name))) {
            server.names.push(name.to_lowercase());
            server.names.sort_by_cached_key(Name::to_string);
        }
    }

    pub(super) fn sort_servers(&mut self) {
        self.servers.sort_by_cached_key(|server| (server.names.first().map(Name::to_string), server.address));
        self.chosen = None;
    }

    /// The names between the apex and `name` that are asked here.
    pub(crate) fn between(&self, name: &Name) -> Vec<Name> {
        between(&self.name, name, if self.is_home { MOST_BETWEEN_AT_HOME } else { MOST_BETWEEN_ELSEWHERE })
    }

    pub(crate) fn need_for(&self, name: &Name, rtype: Type) -> Option<&Need> {
        self.positions.get(&(name.wire().to_vec(), rtype)).map(|position| &self.needs[*position])
    }

    /// What a quiet address would get with `more` added.
    pub(super) fn queries_with(&self, more: &[Need]) -> usize {
        let mut queries = self.queries;
        let mut new_names: Vec<&Name> = Vec::new();
        for need in more {
            queries += match self.need_for(&need.name, need.rtype) {
                Some(known) => known.joined(need).queries() - known.queries(),
                None => need.queries(),
            };
            for name in [&self.name, &need.name].into_iter().filter(|name| need.is_compared() && self.primes(name)) {
                if !self.compared_names.contains(name.wire()) && !new_names.iter().any(|new| new.same_name(name)) {
                    new_names.push(name);
                }
            }
        }
        queries + new_names.len()
    }

    pub(super) fn add_need(&mut self, need: Need) {
        // The zone that is checked has no such budget, and may have many names.
        if !self.is_home {
            self.queries = self.queries_with(std::slice::from_ref(&need));
            if need.is_compared() {
                self.compared_names.extend([self.name.wire().to_vec(), need.name.wire().to_vec()]);
            }
        }
        let (key, last) = ((need.name.wire().to_vec(), need.rtype), self.needs.len());
        match self.positions.get(&key).copied() {
            Some(known) if self.needs[known].is_compared() || !need.is_compared() => {
                self.needs[known] = self.needs[known].joined(&need);
            }
            // What was only asked to find the way takes its place among the lookups.
            Some(known) => {
                self.needs.remove(known);
                self.positions.values_mut().filter(|position| **position > known).for_each(|position| *position -= 1);
                self.positions.insert(key, last - 1);
                self.needs.push(need);
            }
            None => {
                self.positions.insert(key, last);
                self.needs.push(need);
            }
        }
    }

    /// Changes when what is wanted of the servers does.
    pub(crate) fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        (self.is_home, self.is_tested()).hash(&mut hasher);
        self.servers.iter().for_each(|server| server.recursion.hash(&mut hasher));
        for need in &self.needs {
            (need.name.wire(), need.rtype, need.spellings, need.also.len()).hash(&mut hasher);
        }
        hasher.finish()
    }
}
