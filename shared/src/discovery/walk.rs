//! Follows delegations down from the root, as far as the replies at hand allow.

use std::net::SocketAddr;

use super::replies::{Asked, Inquiry, Lookup, Replies};
use crate::collections::Order;
use crate::dns::{Name, Rcode, Record, Reply, Type};
use crate::subject::{Start, Subject};

pub(crate) const DNS_PORT: u16 = 53;
/// NS names read from one reply.
pub(super) const MAX_HOSTS: usize = 32;
const MAX_ADDRESSES_PER_HOST: usize = 16;
/// NS names looked up to get past a delegation that has no working glue.
const GLUELESS_HOSTS: usize = 4;
/// Lookups within lookups, for NS names and CNAME targets.
const MAX_NESTING: usize = 6;
/// Questions considered in one pass, whatever the replies say.
const MAX_STEPS: usize = 2000;

/// A nameserver's name and the addresses known for it.
#[derive(Clone)]
pub(super) struct Host {
    pub name: Name,
    pub addresses: Vec<SocketAddr>,
}

/// A zone and its servers.
#[derive(Clone)]
pub(super) struct Cut {
    pub zone: Name,
    pub hosts: Vec<Host>,
}

impl Cut {
    /// Takes glue only for names within `bailiwick`, the zone of the server that sent it.
    pub(super) fn from_reply(zone: &Name, reply: &Reply, bailiwick: &Name) -> Cut {
        let records = reply.answer.iter().chain(&reply.authority);
        let mut names: Vec<_> =
            records.filter(|r| r.rtype == Type::NS && r.owner.same_name(zone)).filter_map(Record::target).collect();
        names.truncate(MAX_HOSTS);
        let host = |name: &Name| {
            let glue = reply.additional.iter().filter(|r| r.owner.same_name(name) && name.is_within(bailiwick));
            Host { name: name.to_lowercase(), addresses: addresses(glue) }
        };
        Cut { zone: zone.to_lowercase(), hosts: names.iter().map(host).collect() }
    }

    pub(super) fn of_addresses(zone: Name, addresses: Vec<SocketAddr>) -> Cut {
        Cut { zone, hosts: vec![Host { name: Name::root(), addresses }] }
    }
}

fn addresses<'a>(records: impl Iterator<Item = &'a Record>) -> Vec<SocketAddr> {
    let ips = records.filter_map(Record::address).take(MAX_ADDRESSES_PER_HOST);
    ips.map(|ip| SocketAddr::new(ip, DNS_PORT)).collect()
}

/// The zone that a reply from a server of `zone` hands `name` down to.
fn referral<'r>(reply: &'r Reply, zone: &Name, name: &Name) -> Option<&'r Name> {
    let denies = reply.rcode() != Rcode::NOERROR || reply.authority.iter().any(|record| record.rtype == Type::SOA);
    let below = |owner: &Name| name.is_within(owner) && owner.depth() > zone.depth();
    let ns = reply.authority.iter().find(|record| record.rtype == Type::NS && below(&record.owner))?;
    (reply.answer.is_empty() && !denies).then_some(&ns.owner)
}

/// One step down the tree.
pub(super) enum Step<'a> {
    Down(Cut),
    Answer(&'a Reply),
}

/// Addresses found for a name so far.
#[derive(Clone, Default)]
pub(super) struct Resolved {
    pub addresses: Vec<SocketAddr>,
    pub pending: bool,
}

/// One pass over the replies at hand.
pub(super) struct Walk<'a> {
    pub subject: &'a Subject,
    pub replies: &'a Replies,
    pub wanted: Vec<Lookup>,
    /// The root's servers, or the resolver.
    pub top: Cut,
    /// The zone under test, once it is known: its own names need no walk.
    pub home: Option<Cut>,
    /// Also holds the lookups under way, as empty results, which ends loops.
    resolved: Vec<(Name, Resolved)>,
    nesting: usize,
    steps: usize,
}

impl<'a> Walk<'a> {
    pub(super) fn new(subject: &'a Subject, replies: &'a Replies, top: Vec<SocketAddr>) -> Self {
        let top = Cut::of_addresses(Name::root(), top);
        Self { subject, replies, wanted: Vec::new(), top, home: None, resolved: Vec::new(), nesting: 0, steps: 0 }
    }

    /// Whether the servers of `cut` are the resolver.
    pub(super) fn is_recursive(&self, cut: &Cut) -> bool {
        let Start::Resolver(resolver) = self.subject.start else { return false };
        cut.zone.depth() == 0 && cut.hosts.iter().any(|host| host.addresses == [resolver])
    }

    /// Asks the servers of `cut`, and looks up their names if their glue does not answer.
    pub(super) fn ask(&mut self, cut: &Cut, name: &Name, rtype: Type) -> Asked<&'a Reply> {
        let mut servers: Vec<_> = cut.hosts.iter().flat_map(|host| host.addresses.clone()).collect();
        let by_glue = self.ask_addresses(cut, &servers, name, rtype);
        if !matches!(by_glue, Asked::Failed) {
            return by_glue;
        }
        let glue = std::mem::take(&mut servers);
        let mut hosts: Vec<_> = cut.hosts.iter().filter(|host| host.name.depth() > 0).collect();
        hosts.order_by(|host| (!host.addresses.is_empty(), host.name.wire().to_vec()));
        let mut pending = false;
        for host in hosts.into_iter().take(GLUELESS_HOSTS) {
            let resolved = self.resolve(&host.name);
            pending |= resolved.pending;
            servers.extend(resolved.addresses.into_iter().filter(|address| !glue.contains(address)));
        }
        match self.ask_addresses(cut, &servers, name, rtype) {
            Asked::Failed if pending => Asked::Pending,
            asked => asked,
        }
    }

    fn ask_addresses(&mut self, cut: &Cut, servers: &[SocketAddr], name: &Name, rtype: Type) -> Asked<&'a Reply> {
        self.steps += 1;
        if self.steps > MAX_STEPS {
            return Asked::Failed;
        }
        let mut servers: Vec<_> = servers.iter().filter(|server| self.subject.may_use(server.ip())).copied().collect();
        servers.order_unique();
        // Each question starts at another server, which spreads the load and is the same on every pass.
        let turn = name.wire().iter().fold(usize::from(rtype.0), |sum, octet| sum + usize::from(*octet));
        let turn = turn % servers.len().max(1);
        servers.rotate_left(turn);

        let recursive = self.is_recursive(cut);
        let at_home = self.home.as_ref().is_some_and(|home| home.zone.same_name(&cut.zone));
        let inquiry = Inquiry { servers: &servers, name, rtype, recursive, at_once: if at_home { 1 } else { 2 } };
        let usable = |reply: &Reply| {
            reply.is_authoritative()
                || if recursive { reply.offers_recursion() } else { referral(reply, &cut.zone, name).is_some() }
        };
        self.replies.ask(&inquiry, usable, &mut self.wanted)
    }

    /// Asks about `name` at `cut`. The root is asked only for the top-level domain, so that zones share its reply.
    pub(super) fn step(&mut self, cut: &Cut, name: &Name, rtype: Type) -> Asked<Step<'a>> {
        let recursive = self.is_recursive(cut);
        let down = |reply: &Reply| {
            let child = referral(reply, &cut.zone, name).filter(|_| !recursive)?;
            Some(Step::Down(Cut::from_reply(child, reply, &cut.zone)))
        };
        if cut.zone.depth() == 0 && name.depth() > 0 && !recursive {
            match self.ask(cut, &name.suffix(1), Type::NS) {
                Asked::Known(reply) => {
                    if let Some(step) = down(reply) {
                        return Asked::Known(step);
                    }
                }
                Asked::Pending => return Asked::Pending,
                Asked::Failed => return Asked::Failed,
            }
        }
        match self.ask(cut, name, rtype) {
            Asked::Known(reply) => Asked::Known(down(reply).unwrap_or(Step::Answer(reply))),
            Asked::Pending => Asked::Pending,
            Asked::Failed => Asked::Failed,
        }
    }

    /// Every IPv4 and IPv6 address of a name in lower case.
    pub(super) fn resolve(&mut self, name: &Name) -> Resolved {
        if let Some((_, known)) = self.resolved.iter().find(|(known, _)| known.same_name(name)) {
            return known.clone();
        }
        if self.nesting == MAX_NESTING || self.steps > MAX_STEPS {
            return Resolved::default();
        }
        let slot = self.resolved.len();
        self.resolved.push((name.clone(), Resolved::default()));
        self.nesting += 1;
        let resolved = self.descend(name);
        self.nesting -= 1;
        self.resolved[slot].1 = resolved.clone();
        resolved
    }

    /// A name that met a loop while the zone was being found may resolve from the zone's own servers.
    pub(super) fn settle_in(&mut self, home: Cut) {
        self.home = Some(home);
        self.resolved.clear();
    }

    fn descend(&mut self, name: &Name) -> Resolved {
        let mut cut = self.home.as_ref().filter(|home| name.is_within(&home.zone)).unwrap_or(&self.top).clone();
        let mut resolved = Resolved::default();
        let ipv4 = loop {
            match self.step(&cut, name, Type::A) {
                Asked::Known(Step::Down(child)) => cut = child,
                Asked::Known(Step::Answer(reply)) => break Asked::Known(reply),
                Asked::Failed => return resolved,
                // Below the top-level domains an answer is likelier than a referral, so AAAA need not wait.
                Asked::Pending if cut.zone.depth() > 1 || self.is_recursive(&cut) => break Asked::Pending,
                Asked::Pending => return Resolved { pending: true, ..resolved },
            }
        };
        for (asked, rtype) in [(ipv4, Type::A), (self.ask(&cut, name, Type::AAAA), Type::AAAA)] {
            match asked {
                Asked::Known(reply) => match reply.answers(name, Type::CNAME).find_map(Record::target) {
                    Some(target) => {
                        let aliased = self.resolve(&target.to_lowercase());
                        resolved.pending |= aliased.pending;
                        resolved.addresses.extend(aliased.addresses);
                    }
                    None => resolved.addresses.extend(addresses(reply.answers(name, rtype))),
                },
                Asked::Pending => resolved.pending = true,
                Asked::Failed => {}
            }
        }
        resolved.addresses.order_unique();
        resolved
    }
}
