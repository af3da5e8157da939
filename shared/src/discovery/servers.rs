//! The servers of a zone: every address of every NS name that a server above it, or the zone itself, lists.

use std::net::{IpAddr, SocketAddr};

use super::need::Need;
use super::replies::Said;
use super::walk::{START, Stop, Walk};
use super::zone::{MAX_SERVERS, Recursion, Source};
use crate::dns::{DNS_PORT, Name, Type};
use crate::subject::GivenServer;

const MAX_HOSTS: usize = 32;
/// NS names looked up to get past a zone whose servers are not tested.
const HOSTS_TO_GET_PAST: usize = 4;
/// Searches for servers, each within the last.
const MAX_NESTING: usize = 6;
/// Names in the chain of aliases that an NS name may be.
const MAX_NAMES_OF_HOST: usize = 8;

/// An NS name, as all who list it have it.
struct Listed {
    name: Name,
    glue: Vec<IpAddr>,
    glued_by_parent: bool,
}

#[derive(Default)]
struct Resolved {
    addresses: Vec<IpAddr>,
    awaited: bool,
    cut_short: bool,
}

impl Walk<'_> {
    /// From now on the zone's own NS records count too, unless it is a top-level zone on the way.
    pub(super) fn list_own_servers(&mut self, zone: usize) {
        let known = &mut self.zones[zone];
        if known.source == Source::NsRecords && !known.is_top_level() && !known.lists_own_servers {
            known.lists_own_servers = true;
            self.find_servers(zone);
        }
    }

    pub(super) fn find_servers(&mut self, zone: usize) {
        if self.zones[zone].finding_servers {
            return;
        }
        let (outer_cycle, first_new) = (std::mem::take(&mut self.met_cycle), self.zones.len());
        self.add_servers(zone);
        // Two zones may hold each other's NS names. What one has found by now may be what the other lacked.
        if self.met_cycle && self.nesting == 0 {
            (first_new..self.zones.len()).rev().chain([zone]).for_each(|zone| self.add_servers(zone));
        }
        self.met_cycle |= outer_cycle;
    }

    /// Each address that is found may list more.
    fn add_servers(&mut self, zone: usize) {
        self.zones[zone].finding_servers = true;
        self.nesting += 1;
        let mut known = usize::MAX;
        while known != self.zones[zone].servers.len() {
            known = self.zones[zone].servers.len();
            self.add_listed_servers(zone);
        }
        self.nesting -= 1;
        self.zones[zone].finding_servers = false;
        self.zones[zone].sort_servers();
    }

    fn add_listed_servers(&mut self, position: usize) {
        let mut hosts = self.listed_hosts(position);
        let zone = &mut self.zones[position];
        zone.cut_short |= hosts.len() > MAX_HOSTS;
        hosts.truncate(MAX_HOSTS);
        zone.hosts = hosts.iter().map(|host| (host.name.clone(), host.glued_by_parent)).collect();
        (zone.unresolved, zone.unfinished) = (Vec::new(), false);
        let glue =
            || hosts.iter().flat_map(|host| host.glue.iter().map(move |ip| (host, SocketAddr::new(*ip, DNS_PORT))));
        glue().for_each(|(host, address)| zone.add_server(Some(&host.name), address, Recursion::Off));

        let (name, is_home, is_whole) = (zone.name.clone(), zone.is_home, zone.lists_own_servers);
        if is_whole {
            self.ask(position, Need::lower(&name, Type::NS));
        }
        let glue_is_dead = glue().all(|(_, address)| {
            let conduct = self.replies.conduct(address);
            let cannot_send = conduct.blocked.is_some() || !self.subject.may_use(address.ip());
            cannot_send || (conduct.tried && !conduct.gave_usable_reply)
        });
        hosts.sort_by_key(|host| !host.glue.is_empty());
        for (rank, host) in hosts.iter().enumerate() {
            let lower = host.name.to_lowercase();
            let must_resolve =
                is_home || (is_whole && host.glue.is_empty()) || (glue_is_dead && rank < HOSTS_TO_GET_PAST);
            let resolved = if must_resolve {
                self.resolve(&lower)
            } else {
                let addresses = if lower.is_within(&name) { self.addresses(position, &lower) } else { Vec::new() };
                Resolved { addresses, ..Resolved::default() }
            };
            let zone = &mut self.zones[position];
            for ip in &resolved.addresses {
                zone.add_server(Some(&lower), SocketAddr::new(*ip, DNS_PORT), Recursion::Off);
            }
            zone.unfinished |= resolved.awaited;
            zone.cut_short |= resolved.cut_short;
            if must_resolve && !resolved.awaited && resolved.addresses.is_empty() && host.glue.is_empty() {
                zone.unresolved.push(lower);
            }
        }
    }

    /// By name. Glue counts only from a server that has authority over it.
    fn listed_hosts(&self, position: usize) -> Vec<Listed> {
        let zone = &self.zones[position];
        let mut hosts: Vec<Listed> = Vec::new();
        for set in self.replies.ns_sets(&zone.name) {
            let parent = zone.parent.and_then(|parent| self.authority_of(set.server, parent));
            let is_own = zone.lists_own_servers && zone.has_server(set.server);
            let Some(sender) = parent.or(is_own.then_some(zone)) else { continue };
            for host in &set.hosts {
                let at = hosts.iter().position(|known| known.name.same_name(&host.name)).unwrap_or_else(|| {
                    hosts.push(Listed { name: host.name.clone(), glue: Vec::new(), glued_by_parent: false });
                    hosts.len() - 1
                });
                let listed = &mut hosts[at];
                // Capitals sort first, so a spelling that has any is kept, whoever gave it.
                if host.name.wire() < listed.name.wire() {
                    listed.name = host.name.clone();
                }
                if host.name.is_within(&sender.name) {
                    listed.glue.extend(&host.glue);
                    listed.glue.sort();
                    listed.glue.dedup();
                    listed.glued_by_parent |= parent.is_some() && !host.glue.is_empty();
                }
            }
        }
        hosts.sort_by_cached_key(|host| host.name.wire().to_ascii_lowercase());
        hosts
    }

    /// Every IPv4 and IPv6 address of a name in lower case.
    fn resolve(&mut self, host: &Name) -> Resolved {
        let mut resolved = Resolved { cut_short: self.nesting > MAX_NESTING, ..Resolved::default() };
        let mut names = vec![host.clone()];
        let mut next = 0;
        while let Some(name) = names.get(next).filter(|_| next < MAX_NAMES_OF_HOST && !resolved.cut_short).cloned() {
            next += 1;
            let (zone, stop) = match self.has_resolver() {
                true => (START, Stop::Arrived),
                false => {
                    let descent = self.descend(&name, false);
                    (descent.zone, descent.stop)
                }
            };
            resolved.cut_short |= matches!(stop, Stop::Limit(_));
            if stop == Stop::Arrived {
                for rtype in [Type::A, Type::AAAA] {
                    resolved.awaited |= self.ask(zone, Need::lower(&name, rtype)).is_awaited();
                }
            }
            let on_the_way = &self.zones[zone];
            resolved.awaited |= on_the_way.unfinished && on_the_way.servers.is_empty() && !on_the_way.finding_servers;
            resolved.awaited |= stop == Stop::Waiting && self.awaits_any(zone);
            resolved.addresses.extend(self.addresses(zone, &name));
            for alias in self.aliases(zone, &name) {
                if !names.iter().any(|known| known.same_name(&alias.target)) {
                    names.push(alias.target.to_lowercase());
                }
            }
        }
        resolved.addresses.sort();
        resolved.addresses.dedup();
        resolved
    }

    /// Whether some need of the zone has no usable reply, and may still get one.
    pub(super) fn awaits_any(&mut self, zone: usize) -> bool {
        let needs = self.zones[zone].needs.clone();
        needs.iter().any(|need| self.hear(zone, &need.name, need.rtype).is_awaited())
    }

    /// What the servers of the zone, or of one above it, have given for the name.
    fn addresses(&self, zone: usize, name: &Name) -> Vec<IpAddr> {
        let heard = self.replies.addresses(name, Type::A).chain(self.replies.addresses(name, Type::AAAA));
        heard
            .filter(|(server, _)| self.authority_of(*server, zone).is_some())
            .flat_map(|(_, ips)| ips.to_vec())
            .collect()
    }

    /// A family that the glue lacks may be in the zone itself. Someone else's zone is asked while its budget lasts.
    pub(super) fn ask_beyond_glue(&mut self, position: usize) {
        let zone = &self.zones[position];
        let mut needs = Vec::new();
        for (host, _) in zone.hosts.iter().filter(|(host, glued)| *glued && host.is_within(&zone.name)) {
            let lower = host.to_lowercase();
            for (rtype, is_ipv4) in [(Type::A, true), (Type::AAAA, false)] {
                let mut own = zone.servers.iter().filter(|server| server.names.iter().any(|name| name.same_name(host)));
                let asked =
                    zone.servers.iter().any(|server| self.replies.said(server.address, &lower, rtype) > Said::Failure);
                if asked || !own.any(|server| server.address.is_ipv4() == is_ipv4) {
                    needs.push(Need::lower(&lower, rtype));
                }
            }
        }
        for need in needs {
            if self.can_afford(position, std::slice::from_ref(&need)) {
                self.ask(position, need);
            }
        }
    }

    /// Gives the zone the servers that the user named, and no others.
    pub(super) fn add_given_servers(&mut self, zone: usize, given: &[GivenServer]) {
        self.zones[zone].cut_short |= given.len() > MAX_SERVERS;
        self.nesting += 1;
        for GivenServer { name, address } in given.iter().take(MAX_SERVERS) {
            let mut addresses = Vec::from_iter(*address);
            if let (Some(name), None) = (name, address) {
                let resolved = self.resolve(&name.to_lowercase());
                addresses.extend(resolved.addresses.iter().map(|ip| SocketAddr::new(*ip, DNS_PORT)));
                self.zones[zone].unfinished |= resolved.awaited;
                if addresses.is_empty() && !resolved.awaited {
                    self.zones[zone].unresolved.push(name.to_lowercase());
                }
            }
            for address in addresses {
                let recursion = self.recursion_for(address);
                self.zones[zone].add_server(name.as_ref(), address, recursion);
            }
        }
        self.nesting -= 1;
        self.zones[zone].sort_servers();
    }

    /// A forwarder or a resolver gives nothing, or only what it happens to hold, unless it is asked to recurse.
    fn recursion_for(&self, server: SocketAddr) -> Recursion {
        let conduct = self.replies.conduct(server);
        let wanted =
            !self.is_first_plan && conduct.tried && (!conduct.gave_authority || conduct.offered_recursion_instead);
        match wanted {
            false => Recursion::Off,
            true if conduct.recursion_forbidden => Recursion::Forbidden,
            true => Recursion::On,
        }
    }
}
