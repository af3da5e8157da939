//! The servers of a zone: every address of every NS name that a server above it, or the zone itself, lists.

use std::net::{IpAddr, SocketAddr};

use super::START;
use super::agenda::{Job, Topic};
use super::descent::{Descent, Stop};
use super::facts::ReplyKind;
use super::walk::Walk;
use super::zone::{MAX_SERVERS, NsName, Recursion, Source, Zone};
use crate::dns::{DNS_PORT, Name, Type};
use crate::plan::ADDRESS_TYPES;
use crate::subject::GivenServer;

/// The largest zones of the public DNS have 13.
const MAX_HOSTS: usize = 32;
/// NS names looked up to get past a zone whose servers are not tested. One that works is enough.
const HOSTS_TO_GET_PAST: usize = 4;
/// Searches for servers, each within the last. Unbound gives up after five.
const MAX_NESTING: usize = 6;
/// An NS name must not be an alias (RFC 2181, section 10.3), but resolvers follow a few.
const MAX_NAMES_OF_HOST: usize = 8;

/// An NS name, as all who list it have it.
struct Listed {
    host: NsName,
    glue: Vec<IpAddr>,
}

/// What other jobs go by, of a zone's servers.
#[derive(PartialEq)]
struct Outline {
    recursion_of_servers: Vec<Recursion>,
    awaits_reply: bool,
    awaits_zones: Vec<usize>,
}

impl Outline {
    fn of(zone: &Zone) -> Self {
        Self {
            recursion_of_servers: zone.servers.iter().map(|server| server.recursion).collect(),
            awaits_reply: zone.awaits_reply,
            awaits_zones: zone.awaits_zones.clone(),
        }
    }
}

impl Walk<'_> {
    /// From now on the zone's own NS records count too, unless it only refers.
    pub(super) fn list_own_servers(&mut self, zone: usize) {
        let is_listed = self.zone(zone).source == Source::NsRecords && !self.zone(zone).only_refers();
        if is_listed && self.mark(zone, |zone| &mut zone.lists_own_servers) {
            self.find_servers_now(zone);
        }
    }

    /// Runs the zone's job within this one, unless that is where this one was started from.
    pub(super) fn find_servers_now(&mut self, zone: usize) {
        if !self.zone(zone).is_finding_servers {
            self.state.run(Job::Servers(zone), self.subject, self.facts);
        }
    }

    /// Whether the zone's list of servers may still grow.
    pub(super) fn is_unfinished(&mut self, zone: usize) -> bool {
        self.state.zones_waited_for(zone).into_iter().for_each(|zone| self.read(Topic::zone(zone)));
        self.state.is_unfinished(zone)
    }

    pub(super) fn find_servers(&mut self, position: usize) {
        let zone = &mut self.state.zones[position];
        let before = Outline::of(zone);
        zone.is_finding_servers = true;
        self.read(Topic::zone(position));
        // Each address that is found may list more.
        loop {
            let zone = &mut self.state.zones[position];
            let known = zone.servers.len();
            (zone.unresolved, zone.unanswered_in, zone.awaits_zones) = Default::default();
            (zone.awaits_reply, zone.cut_short, zone.is_out_of_reach) = Default::default();
            match zone.source {
                Source::NsRecords => self.add_listed_servers(position),
                _ => self.add_given_servers(position),
            }
            if self.zone(position).servers.len() == known {
                break;
            }
        }
        self.state.zones[position].is_finding_servers = false;
        if Outline::of(self.zone(position)) != before {
            self.note_change(position);
        }
        self.add_nameserver_lookups(position);
    }

    fn add_listed_servers(&mut self, position: usize) {
        let mut listed = self.listed_hosts(position);
        let zone = &mut self.state.zones[position];
        zone.cut_short |= listed.len() > MAX_HOSTS;
        listed.truncate(MAX_HOSTS);
        zone.hosts = listed.iter().map(|each| each.host.clone()).collect();
        let mut glue = Vec::new();
        for Listed { host, glue: addresses } in &listed {
            for address in addresses.iter().map(|ip| SocketAddr::new(*ip, DNS_PORT)) {
                zone.add_server(Some(&host.name), address, Recursion::Off);
                glue.push(address);
            }
        }

        let (apex, is_home, is_whole) = (zone.name.clone(), zone.is_home, zone.lists_own_servers);
        if is_whole {
            self.look_up(position, &apex, Type::NS);
        }
        let glue_is_dead = glue.into_iter().all(|address| {
            let server = self.server_facts(address);
            let cannot_send = server.blocked.is_some() || !self.state.may_send_to(self.subject, address);
            cannot_send || (server.tried && !server.gave_usable_reply)
        });
        listed.sort_by_key(|each| !each.glue.is_empty());
        for (rank, Listed { host, glue }) in listed.iter().enumerate() {
            let name = host.name.to_lowercase();
            let must_resolve = is_home || (is_whole && glue.is_empty()) || (glue_is_dead && rank < HOSTS_TO_GET_PAST);
            let addresses = if must_resolve {
                self.resolve(position, &name, glue)
            } else if name.is_within(&apex) {
                self.beyond_glue(position, &name, glue)
            } else {
                Vec::new()
            };
            for ip in addresses {
                self.state.zones[position].add_server(Some(&name), SocketAddr::new(ip, DNS_PORT), Recursion::Off);
            }
        }
    }

    /// By name. Glue counts only from a server that has authority over it.
    fn listed_hosts(&mut self, position: usize) -> Vec<Listed> {
        self.read(Topic::name(&self.zone(position).name));
        let mut above = self.zone(position).parent;
        while let Some(zone) = above {
            self.read(Topic::zone(zone));
            above = self.zone(zone).parent;
        }
        let zone = self.zone(position);
        let mut all: Vec<Listed> = Vec::new();
        for set in self.facts.ns_sets(&zone.name) {
            let parent = zone.parent.and_then(|parent| self.authority_of(set.server, parent));
            let is_own = zone.lists_own_servers && zone.has_server(set.server);
            let Some(sender) = parent.or(is_own.then_some(zone)) else { continue };
            for host in &set.hosts {
                if !self.state.allowance.spend((all.len() + host.glue.len().pow(2)) / 64) {
                    break;
                }
                let at = all.iter().position(|known| known.host.name.same_name(&host.name)).unwrap_or_else(|| {
                    all.push(Listed { host: NsName { name: host.name.clone(), has_glue: false }, glue: Vec::new() });
                    all.len() - 1
                });
                let listed = &mut all[at];
                // Capitals sort first, so a spelling that has any is kept, whoever gave it.
                if host.name.wire() < listed.host.name.wire() {
                    listed.host.name = host.name.clone();
                }
                if host.name.is_within(&sender.name) {
                    listed.glue.extend(&host.glue);
                    listed.glue.sort();
                    listed.glue.dedup();
                    listed.host.has_glue |= parent.is_some() && !host.glue.is_empty();
                }
            }
        }
        all.sort_by_cached_key(|listed| listed.host.name.wire().to_ascii_lowercase());
        all
    }

    /// Every IPv4 and IPv6 address of an NS name of the zone at `served`, which is told what became of the search.
    fn resolve(&mut self, served: usize, host: &Name, glue: &[IpAddr]) -> Vec<IpAddr> {
        if self.zone(served).nesting >= MAX_NESTING {
            self.state.zones[served].cut_short = true;
            return Vec::new();
        }
        let (mut addresses, mut names, mut next) = (Vec::new(), vec![host.clone()], 0);
        let (mut awaits_reply, mut awaits_zones, mut unanswered_in) = (false, Vec::new(), None);
        while let Some(name) = names.get(next).filter(|_| next < MAX_NAMES_OF_HOST).cloned() {
            next += 1;
            self.awaits_reply = false;
            let Descent { zone, stop } = if self.has_resolver() {
                Descent { zone: START, stop: Stop::Arrived }
            } else {
                self.descend(&name, false)
            };
            match stop {
                Stop::Arrived => ADDRESS_TYPES
                    .into_iter()
                    .for_each(|rtype| awaits_reply |= self.look_up(zone, &name, rtype).is_awaited()),
                Stop::Waiting => awaits_reply |= self.awaits_reply,
                Stop::Limit(_) => self.state.zones[served].cut_short = true,
                Stop::NoSuchDomain | Stop::NotFollowed => {}
            }
            awaits_zones.extend(self.zone(zone).servers.is_empty().then_some(zone));
            let has_failed = match stop {
                Stop::Arrived => self.best_reply(zone, &name, Type::A) == ReplyKind::Failure,
                stop => stop == Stop::Waiting,
            };
            unanswered_in = (has_failed && zone != START).then_some(zone);
            addresses.extend(self.addresses(zone, &name));
            for alias in self.aliases(zone, &name) {
                if !names.iter().any(|known| known.same_name(&alias.target)) {
                    names.push(alias.target.to_lowercase());
                }
            }
        }
        addresses.sort();
        addresses.dedup();

        awaits_reply &= self.state.plan.hears_every_server || (glue.is_empty() && !self.facts.was_asked(host));
        let is_awaited = awaits_reply || awaits_zones.iter().any(|zone| *zone != served && self.is_unfinished(*zone));
        let is_out_of_reach = unanswered_in.map(|zone| self.zone(zone)).is_some_and(|zone| {
            let is_unsendable = !zone.servers.iter().any(|server| self.reach().can_send_to(server));
            is_unsendable && (zone.is_out_of_reach || !zone.servers.is_empty())
        });
        let served = &mut self.state.zones[served];
        served.awaits_reply |= awaits_reply;
        served.awaits_zones.extend(awaits_zones);
        if !is_awaited && addresses.is_empty() && glue.is_empty() {
            served.unresolved.push(host.clone());
            served.unanswered_in.extend(unanswered_in);
            served.is_out_of_reach |= is_out_of_reach;
        }
        addresses
    }

    /// A family that the glue lacks may be in the zone itself.
    fn beyond_glue(&mut self, position: usize, host: &Name, glue: &[IpAddr]) -> Vec<IpAddr> {
        for rtype in ADDRESS_TYPES {
            let has_glue = glue.iter().any(|address| address.is_ipv4() == (rtype == Type::A));
            if !has_glue && self.zone(position).lists_own_servers {
                self.look_up(position, host, rtype);
            }
        }
        self.addresses(position, host)
    }

    /// What the servers of the zone, or of one above it, have given for the name.
    fn addresses(&mut self, zone: usize, name: &Name) -> Vec<IpAddr> {
        self.read(Topic::name(name));
        let given = ADDRESS_TYPES.into_iter().flat_map(|rtype| self.facts.question(name, rtype));
        let believed = given.filter(|known| self.authority_of(known.server, zone).is_some());
        believed.flat_map(|known| known.addresses.iter().copied()).collect()
    }

    /// The servers that the user named, and no others.
    fn add_given_servers(&mut self, zone: usize) {
        let given = self.zone(zone).given.clone();
        self.state.zones[zone].cut_short |= given.len() > MAX_SERVERS;
        for GivenServer { name, address } in given.iter().take(MAX_SERVERS) {
            let mut addresses = Vec::from_iter(*address);
            if let (Some(name), None) = (name, address) {
                let resolved = self.resolve(zone, &name.to_lowercase(), &[]);
                addresses.extend(resolved.into_iter().map(|ip| SocketAddr::new(ip, DNS_PORT)));
            }
            for address in addresses {
                let recursion = self.recursion_for(address);
                self.state.zones[zone].add_server(name.as_ref(), address, recursion);
            }
        }
    }

    /// A forwarder or a resolver gives nothing, or only what it happens to hold, unless it is asked to recurse.
    fn recursion_for(&mut self, address: SocketAddr) -> Recursion {
        let server = self.server_facts(address);
        let lacks_authority = server.tried && (!server.gave_authority || server.offered_recursion_instead);
        if !lacks_authority || !self.state.plan.asks_for_recursion {
            Recursion::Off
        } else if server.recursion_forbidden {
            Recursion::Forbidden
        } else {
            Recursion::On
        }
    }
}
