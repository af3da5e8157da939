//! Follows delegations down from the start, as far as the replies at hand allow.

use std::net::SocketAddr;

use super::need::{Need, Spellings};
use super::replies::{Alias, Replies, Said};
use super::zone::{Recursion, Source, Zone};
use crate::dns::{Name, Type};
use crate::path::{End, Link};
use crate::subject::{Start, Subject};

/// The position of the root's servers, or of the resolver.
pub(super) const START: usize = 0;
/// Zones that one check enters, and how many more the user's names may add, at one each.
const MAX_ZONES: usize = 48;
const MAX_ZONES_FOR_NAMES: usize = 464;
/// Queries to a quiet address of someone else's zone, and how many more each of the user's names allows.
pub(crate) const DEPENDENCY_BUDGET: usize = 30;
const DEPENDENCY_BUDGET_PER_NAME: usize = 14;
/// Addresses of the root or of a top-level zone that are asked. As many again are added while all of them fail.
const TOP_LEVEL_ADDRESSES: usize = 2;

/// One pass over the replies at hand.
pub(super) struct Walk<'a> {
    pub subject: &'a Subject,
    pub replies: &'a Replies,
    /// Whether lookups are compared across spellings outside the zone that is checked.
    pub follows: bool,
    /// The first plan asked two servers of a parent, for the SOA alone, and never asked a given server to recurse.
    pub is_first_plan: bool,
    pub zones: Vec<Zone>,
    pub home: Option<usize>,
    /// Searches for servers that are under way, each within the last.
    pub nesting: usize,
    /// One of them met a zone whose own servers were still being found.
    pub met_cycle: bool,
}

/// How the addresses of a zone have met a question.
#[derive(Clone, Copy)]
pub(super) struct Hearing {
    pub best: Said,
    pub worst: Said,
}

impl Hearing {
    pub(super) fn is_usable(self) -> bool {
        self.best > Said::Failure
    }

    /// Whether some address may still reply.
    pub(super) fn is_open(self) -> bool {
        self.worst < Said::Failure
    }

    /// Whether there is nothing to go on yet, and may be.
    pub(super) fn is_awaited(self) -> bool {
        self.is_open() && !self.is_usable()
    }
}

/// Where a name has led.
#[derive(Clone, Copy)]
pub(super) struct Descent {
    /// The last zone reached.
    pub zone: usize,
    pub stop: Stop,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stop {
    /// As far as is known the name is in that zone, so it is the one to ask.
    Arrived,
    /// The root or a top-level zone has not said where to go.
    Waiting,
    /// The root has no such top-level domain.
    NoSuchDomain,
    /// The name is delegated, and the check stays in its own zone.
    NotFollowed,
    Limit(End),
}

impl Walk<'_> {
    pub(super) fn has_resolver(&self) -> bool {
        matches!(self.subject.start, Start::Resolver(_))
    }

    /// Adds a need, and says how it stands.
    pub(super) fn ask(&mut self, zone: usize, need: Need) -> Hearing {
        let hearing = self.hear(zone, &need.name, need.rtype);
        // One reply from the start is enough, so a dead root server is not waited for.
        if zone != START || !hearing.is_usable() || need.is_compared() {
            self.zones[zone].add_need(need);
        }
        hearing
    }

    /// Adds needs that are compared, unless they would take someone else's zone past its budget.
    pub(super) fn compare(&mut self, zone: usize, needs: Vec<Need>, why: Link, name: &Name) -> Result<(), End> {
        if !self.zones[zone].is_home {
            self.zones[zone].reached_by.get_or_insert_with(|| (why, name.to_lowercase()));
            self.list_own_servers(zone);
            if !self.can_afford(zone, &needs) {
                return Err(End::QueryLimit);
            }
        }
        needs.into_iter().for_each(|need| _ = self.ask(zone, need));
        Ok(())
    }

    pub(super) fn can_afford(&self, zone: usize, needs: &[Need]) -> bool {
        let typed_a_host = self.home.is_some_and(|home| !self.zones[home].name.same_name(&self.subject.name));
        let names = self.subject.names.len() + usize::from(typed_a_host);
        let zone = &self.zones[zone];
        let is_signed = zone.servers.iter().any(|server| self.replies.conduct(server.address).signs);
        let for_keys = if is_signed { Need::new(&zone.name, Type::DNSKEY, Spellings::Two).queries() } else { 0 };
        zone.queries_with(needs) + for_keys <= DEPENDENCY_BUDGET + DEPENDENCY_BUDGET_PER_NAME * names
    }

    /// `name` is in lower case.
    pub(super) fn hear(&mut self, zone: usize, name: &Name, rtype: Type) -> Hearing {
        if self.zones[zone].is_top_level() {
            self.choose_addresses(zone, name, rtype);
        }
        let zone = &self.zones[zone];
        let said = |server: &super::Server| self.said(server, name, rtype);
        let best = zone.servers.iter().map(said).max().unwrap_or(Said::Failure);
        Hearing { best, worst: zone.asked().map(said).min().unwrap_or(Said::Failure) }
    }

    fn said(&self, server: &super::Server, name: &Name, rtype: Type) -> Said {
        let said = self.replies.said(server.address, name, rtype);
        let cannot_ask = !self.subject.may_use(server.address.ip())
            || (server.recursion == Recursion::On && self.replies.conduct(server.address).recursion_forbidden);
        if cannot_ask { said.max(Said::Failure) } else { said }
    }

    /// Two addresses that can be sent to, under different names if there are any, and more while those fail.
    fn choose_addresses(&mut self, position: usize, name: &Name, rtype: Type) {
        let zone = &self.zones[position];
        let can_send = |at: &usize| {
            let address = zone.servers[*at].address;
            self.subject.may_use(address.ip()) && self.replies.conduct(address).blocked.is_none()
        };
        let (mut order, ipv6): (Vec<_>, Vec<_>) =
            (0..zone.servers.len()).filter(can_send).partition(|at| zone.servers[*at].address.is_ipv4());
        // Each top-level domain starts at another root server, which spreads the load.
        let turn = name.suffix(1).wire().iter().map(|octet| usize::from(*octet)).sum::<usize>() % order.len().max(1);
        order.rotate_left(turn);
        order.extend(ipv6);

        let has_failed =
            |at: &usize| matches!(self.said(&zone.servers[*at], name, rtype), Said::Nothing | Said::Failure);
        let mut count = TOP_LEVEL_ADDRESSES;
        while count < order.len() && order[..count].iter().all(has_failed) {
            count += TOP_LEVEL_ADDRESSES;
        }
        order.truncate(count);
        // With none to send to, the report shows why.
        let chosen = if order.is_empty() { (0..zone.servers.len().min(TOP_LEVEL_ADDRESSES)).collect() } else { order };
        let known = &mut self.zones[position].chosen;
        if known.as_ref().is_none_or(|known| known.len() < chosen.len()) {
            *known = Some(chosen);
        }
    }

    /// The highest zone, of `zone` and those above it, that has this server.
    pub(super) fn authority_of(&self, server: SocketAddr, zone: usize) -> Option<&Zone> {
        let lineage = std::iter::successors(Some(&self.zones[zone]), |zone| Some(&self.zones[zone.parent?]));
        lineage.filter(|zone| zone.has_server(server)).last()
    }

    /// The different targets that the zone's servers give `name`, in the order first heard.
    pub(super) fn aliases(&self, zone: usize, name: &Name) -> Vec<&Alias> {
        let mut aliases: Vec<&Alias> = Vec::new();
        for alias in self.replies.aliases(name).iter().filter(|alias| self.zones[zone].has_server(alias.server)) {
            if !aliases.iter().any(|known| known.target.same_name(&alias.target)) {
                aliases.push(alias);
            }
        }
        aliases
    }

    /// Walks to the zone of `name`, which is in lower case. With `compared`, each referral on the way is compared.
    pub(super) fn descend(&mut self, name: &Name, compared: bool) -> Descent {
        let mut zone = self.nearest_known(name);
        loop {
            self.met_cycle |= self.zones[zone].finding_servers && self.nesting > 1;
            let child = match self.next_zone(zone, name, compared) {
                Ok(child) => child,
                Err(stop) => return Descent { zone, stop },
            };
            let referred = if zone == START { Ok(()) } else { self.ask_for_referral(zone, &child, compared) };
            let entered = match referred {
                Ok(()) if compared && !self.follows => Err(Stop::NotFollowed),
                _ => referred.and_then(|()| self.enter(zone, child)).map_err(Stop::Limit),
            };
            match entered {
                Ok(child) => zone = child,
                Err(stop) => return Descent { zone, stop },
            }
        }
    }

    /// The zone that is checked needs no walk from the start, and neither does one whose servers were given.
    fn nearest_known(&self, name: &Name) -> usize {
        let is_known = |zone: &Zone| (zone.is_home || zone.source == Source::Given) && name.is_within(&zone.name);
        let known = self.zones.iter().enumerate().filter(|(_, zone)| is_known(zone));
        known.max_by_key(|(_, zone)| zone.name.depth()).map_or(START, |(position, _)| position)
    }

    /// The zone below `zone` that leads to `name`. A referral by one server outranks whatever the others say.
    fn next_zone(&mut self, zone: usize, name: &Name, compared: bool) -> Result<Name, Stop> {
        if zone == START && self.has_resolver() {
            return self.zone_by_resolver(name);
        }
        let (depth, is_given) = (self.zones[zone].name.depth(), self.zones[zone].source == Source::Given);
        let mut awaited = false;
        for below in (depth + 1..=name.depth()).map(|depth| name.suffix(depth)) {
            let mut sets = self.replies.ns_sets(&below).iter().filter(|set| set.referred || !is_given);
            if sets.any(|set| self.authority_of(set.server, zone).is_some()) {
                return Ok(below);
            }
            // A server that has the zone below too gives no referral. Only its SOA record shows the cut.
            let mut apexes = self.replies.apexes(&below).iter().filter(|apex| apex.authoritative && !is_given);
            if apexes.any(|apex| self.zones[zone].has_server(apex.server)) {
                awaited |= self.ask(zone, Need::lower(&below, Type::NS)).is_awaited();
            }
        }
        if awaited && !self.zones[zone].is_home {
            return Err(Stop::Waiting);
        }
        if !self.zones[zone].is_top_level() || name.depth() <= depth {
            return Err(Stop::Arrived);
        }
        // These nearly always refer, so they get only the next label. A list then shares the root's reply.
        let next = name.suffix(depth + 1);
        let hearing = if zone == START {
            if self.zones.len() >= self.max_zones() {
                return Err(Stop::Limit(End::ZoneLimit));
            }
            self.ask(zone, Need::lower(&next, Type::NS))
        } else {
            self.ask_for_referral(zone, &next, compared).map_err(Stop::Limit)?;
            self.hear(zone, &next, Type::A)
        };
        Err(match hearing.best {
            Said::NoName if zone == START => Stop::NoSuchDomain,
            _ if hearing.is_usable() => Stop::Arrived,
            _ => Stop::Waiting,
        })
    }

    fn zone_by_resolver(&mut self, name: &Name) -> Result<Name, Stop> {
        let apex = self.apex_by_soa(START, name).map_err(|_| Stop::Waiting)?.ok_or(Stop::Waiting)?;
        if apex.depth() == 0 {
            return Err(Stop::NoSuchDomain);
        }
        if self.ask(START, Need::lower(&apex, Type::NS)).is_usable() { Ok(apex) } else { Err(Stop::Waiting) }
    }

    /// The zone of `name` by the SOA records that these servers give, if they give any. An error while they are awaited.
    pub(super) fn apex_by_soa(&mut self, zone: usize, name: &Name) -> Result<Option<Name>, Hearing> {
        for asked in std::iter::successors(Some(name.clone()), Name::parent) {
            let hearing = self.ask(zone, Need::lower(&asked, Type::SOA));
            if hearing.is_awaited() {
                return Err(hearing);
            } else if !hearing.is_usable() {
                break;
            }
            // An alias is no apex, and the SOA record that comes with it is its target's.
            if self.aliases(zone, &asked).is_empty() {
                let is_apex = |above: &Name| {
                    // A forwarder passes on the root's or a top-level zone's denial of its own private names.
                    let is_credible = above.depth() > 1 || zone == START || above.same_name(name);
                    let mut apexes = self.replies.apexes(above).iter().filter(|apex| apex.authoritative || is_credible);
                    apexes.any(|apex| self.zones[zone].has_server(apex.server))
                };
                let apex = std::iter::successors(Some(asked), Name::parent).find(is_apex);
                if apex.is_some() || zone != START {
                    return Ok(apex);
                }
            }
        }
        Ok(None)
    }

    /// Asks every server of `zone` about the zone below it, since they may disagree.
    fn ask_for_referral(&mut self, zone: usize, child: &Name, compared: bool) -> Result<(), End> {
        let leads_to_home = self.home.is_none() && self.nesting == 0;
        if leads_to_home {
            self.list_own_servers(zone);
        }
        if compared {
            let between = self.zones[zone].between(child);
            let mut needs: Vec<_> = between.iter().map(|name| Need::new(name, Type::A, Spellings::Two)).collect();
            // Many zones of one check share a top-level zone, and its budget. A referral shows the DS records too.
            let is_thorough = leads_to_home || !self.zones[zone].is_top_level();
            needs.push(Need::new(child, Type::A, if is_thorough { Spellings::Three } else { Spellings::Two }));
            let mut referrals =
                self.replies.ns_sets(child).iter().filter(|set| self.zones[zone].has_server(set.server));
            if is_thorough && referrals.any(|set| set.has_ds) {
                needs.push(Need::new(child, Type::DS, Spellings::Two));
            }
            self.compare(zone, needs, Link::Parent, child)?;
        }
        let hearing = self.ask(zone, Need::lower(child, Type::A));
        // One that answers, where another refers, may have a copy of the zone that lists more servers.
        if hearing.best == Said::Answer && !self.replies.ns_sets(child).is_empty() {
            self.ask(zone, Need::lower(child, Type::NS));
        }
        Ok(())
    }

    fn max_zones(&self) -> usize {
        MAX_ZONES + self.subject.names.len().min(MAX_ZONES_FOR_NAMES)
    }

    pub(super) fn enter(&mut self, parent: usize, name: Name) -> Result<usize, End> {
        if let Some(known) = self.zones.iter().position(|zone| zone.has_name() && zone.name.same_name(&name)) {
            return Ok(known);
        } else if self.zones.len() >= self.max_zones() {
            return Err(End::ZoneLimit);
        }
        self.zones.push(Zone::new(name, Source::NsRecords, Some(parent)));
        let entered = self.zones.len() - 1;
        self.find_servers(entered);
        Ok(entered)
    }
}
