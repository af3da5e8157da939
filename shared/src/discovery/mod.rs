//! Finds the zone of a name, and every address of its nameservers.
//!
//! Discovery is a pure function of the replies so far. Each pass walks them from the top, and says what it still
//! wants to ask. So a saved report yields its servers again, and cannot leave one out unnoticed.

mod replies;
mod walk;
mod zone;

use std::net::SocketAddr;

use replies::{Asked, is_respelled};
pub(crate) use replies::{Lookup, Replies};
pub(crate) use walk::DNS_PORT;
use walk::{Cut, Host, MAX_HOSTS, Walk};
use zone::Traced;

use crate::collections::Order;
use crate::dns::{Name, Type};
use crate::evidence::Fate;
use crate::input::parse_hints;
use crate::subject::{Start, Subject};

/// Discovery stops asking after this many queries.
const MAX_QUERIES: usize = 400;
/// A zone is tested on this many addresses at most.
const MAX_SERVERS: usize = 64;

/// An address to test, and the NS names that lead to it.
#[derive(Debug, Clone)]
pub(crate) struct Server {
    pub address: SocketAddr,
    pub names: Vec<Name>,
}

/// How far discovery has come.
#[derive(Debug, Clone)]
pub(crate) enum Located {
    Pending,
    Zone(Name),
    /// The name does not exist in this zone.
    Absent(Name),
    /// The servers of this zone, on the way down, gave no usable reply.
    Stuck(Name),
}

pub(crate) struct Discovery {
    pub located: Located,
    pub servers: Vec<Server>,
    /// NS names that have no address.
    pub unresolved: Vec<Name>,
    pub wanted: Vec<Lookup>,
    /// A bound on the work was met, so there may be more servers.
    pub cut_short: bool,
    /// A server outside the zone changed the spelling of a question too, so the path to them is the suspect.
    pub path_respells: bool,
    /// No query could be sent, for this reason.
    pub blocked: Option<Fate>,
}

pub(crate) fn discover(subject: &Subject, replies: &Replies) -> Discovery {
    let top = match &subject.start {
        Start::Root => parse_hints(include_str!("root.hints")).unwrap_or_default(),
        Start::Hints(servers) => servers.clone(),
        Start::Resolver(resolver) => vec![*resolver],
    };
    let mut walk = Walk::new(subject, replies, top);
    let mut found = Hosts::default();
    let traced = if subject.servers.is_empty() {
        from_delegation(&mut walk, &mut found)
    } else {
        as_given(&mut walk, &mut found)
    };
    let path_respells = path_respells(&mut walk, &found.servers);

    let room = MAX_QUERIES.saturating_sub(replies.spent);
    let cut_short = found.overflowed || (room == 0 && !walk.wanted.is_empty());
    walk.wanted.truncate(room);
    let located = match traced {
        Traced::Zone(cut) => Located::Zone(cut.zone),
        Traced::Absent(zone) => Located::Absent(zone),
        Traced::Stuck(zone) => Located::Stuck(zone),
        Traced::Pending if cut_short => Located::Stuck(Name::root()),
        Traced::Pending => Located::Pending,
    };
    found.servers.order_by(|server| (server.names.first().map(Name::to_string), server.address));
    let fates: Vec<_> = replies.all_attempts().map(|attempt| attempt.fate).collect();
    let reason = [Fate::OptedOut, Fate::RecursionForbidden, Fate::Forbidden, Fate::NoRoute]
        .into_iter()
        .find(|fate| fates.contains(fate));
    let blocked = reason.filter(|_| !fates.iter().any(|fate| fate.was_sent()));
    let Hosts { servers, unresolved, .. } = found;
    Discovery { located, servers, unresolved, wanted: walk.wanted, cut_short, path_respells, blocked }
}

/// The servers that the parent or the zone lists.
fn from_delegation(walk: &mut Walk<'_>, found: &mut Hosts) -> Traced {
    let traced = walk.trace(walk.top.clone());
    let Traced::Zone(cut) = &traced else { return traced };
    if !walk.is_recursive(&walk.top) {
        walk.settle_in(cut.clone());
    }
    let listed = walk.replies.surveyed_ns.iter().flat_map(|reply| Cut::from_reply(&cut.zone, reply, &cut.zone).hosts);
    let mut hosts: Vec<Host> = Vec::new();
    for host in cut.hosts.iter().cloned().chain(listed).filter(|host| host.name.depth() > 0) {
        match hosts.iter_mut().find(|known| known.name.same_name(&host.name)) {
            Some(known) => known.addresses.extend(host.addresses),
            None => hosts.push(host),
        }
    }
    found.overflowed = hosts.len() > MAX_HOSTS;
    for mut host in hosts.into_iter().take(MAX_HOSTS) {
        let resolved = walk.resolve(&host.name);
        host.addresses.extend(resolved.addresses);
        found.add(Some(&host.name), &host.addresses, resolved.pending);
    }
    traced
}

/// The servers that the user gave, and no others.
fn as_given(walk: &mut Walk<'_>, found: &mut Hosts) -> Traced {
    let mut pending = false;
    for given in walk.subject.servers.iter().take(MAX_SERVERS) {
        let name = given.name.as_ref().map(Name::to_lowercase);
        match (&name, given.address) {
            (_, Some(address)) => found.add(name.as_ref(), &[address], false),
            (Some(name), None) => {
                let resolved = walk.resolve(name);
                pending |= resolved.pending;
                found.add(Some(name), &resolved.addresses, resolved.pending);
            }
            (None, None) => {}
        }
    }
    found.overflowed |= walk.subject.servers.len() > MAX_SERVERS;
    if pending {
        return Traced::Pending;
    }
    walk.trace_given(&Cut::of_addresses(Name::root(), found.servers.iter().map(|server| server.address).collect()))
}

/// Once servers respell questions, asks a root server in capitals. If that is respelled too, the path does it.
fn path_respells(walk: &mut Walk<'_>, servers: &[Server]) -> bool {
    let (replies, top_level) = (walk.replies, walk.subject.name.suffix(1).to_lowercase());
    let outside = |address| !servers.iter().any(|server| server.address.ip() == address);
    let mut attempts = replies.attempts(&top_level, Type::NS).iter();
    let witness = attempts.find(|attempt| attempt.reply.is_some() && outside(attempt.server.ip()));
    let Some(witness) = witness.filter(|_| !replies.respelling.is_empty()) else { return false };
    let spelled = top_level.edited(|_, label| label.iter_mut().step_by(2).for_each(u8::make_ascii_uppercase));
    let asked = walk.ask(&Cut::of_addresses(Name::root(), vec![witness.server]), &spelled, Type::NS);
    matches!(asked, Asked::Known(reply) if is_respelled(reply, &spelled))
}

#[derive(Default)]
struct Hosts {
    servers: Vec<Server>,
    unresolved: Vec<Name>,
    overflowed: bool,
}

impl Hosts {
    fn add(&mut self, name: Option<&Name>, addresses: &[SocketAddr], pending: bool) {
        if addresses.is_empty() && !pending {
            self.unresolved.extend(name.cloned());
        }
        for &address in addresses {
            let room = self.servers.len() < MAX_SERVERS;
            match self.servers.iter_mut().find(|server| server.address == address) {
                Some(server) => {
                    let new = name.filter(|name| !server.names.iter().any(|known| known.same_name(name)));
                    server.names.extend(new.cloned());
                    server.names.order_by(Name::to_string);
                }
                None if room => self.servers.push(Server { address, names: name.into_iter().cloned().collect() }),
                None => self.overflowed = true,
            }
        }
    }
}
