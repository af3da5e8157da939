//! Follows delegations down from the start, as far as the facts at hand allow.

use super::START;
use super::agenda::{Job, Topic};
use super::facts::ReplyKind;
use super::sample::Audience;
use super::walk::Walk;
use super::zone::{Source, Zone};
use crate::dns::{Name, Type};
use crate::path::{End, Link};
use crate::plan::{Need, Priority, Spellings};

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

/// What a zone's SOA records have shown of the zone that a name is in.
pub(super) enum ApexSearch {
    Found(Name),
    NotGiven,
    Awaited,
}

impl Walk<'_> {
    /// Walks to the zone of `name`, which is in lower case. With `compared`, each referral on the way is compared.
    pub(super) fn descend(&mut self, name: &Name, compared: bool) -> Descent {
        let mut zone = self.nearest_known(name);
        loop {
            self.read(Topic::zone(zone));
            match self.step_down(zone, name, compared) {
                Ok(child) => zone = child,
                Err(stop) => return Descent { zone, stop },
            }
        }
    }

    fn step_down(&mut self, zone: usize, name: &Name, compared: bool) -> Result<usize, Stop> {
        let child = self.next_zone(zone, name, compared)?;
        if zone != START {
            self.ask_for_referral(zone, &child, compared).map_err(Stop::Limit)?;
        }
        if compared && !self.follows() {
            return Err(Stop::NotFollowed);
        }
        self.enter(zone, child).map_err(Stop::Limit)
    }

    /// The zone that is checked needs no walk from the start, and neither does one whose servers were given.
    fn nearest_known(&self, name: &Name) -> usize {
        // That zone is found from the start, and so are the addresses of servers that the user named.
        let may_start_at_home = match self.job {
            Job::Servers(zone) => self.zone(zone).source == Source::NsRecords,
            job => job != Job::Locate,
        };
        let home = self.state.home.filter(|_| may_start_at_home);
        let stubs = (1..=self.subject.stubs.len()).filter(|stub| self.job != Job::Servers(*stub));
        let known = stubs.chain(home).filter(|zone| name.is_within(&self.zone(*zone).name));
        known.max_by_key(|zone| self.zone(*zone).name.depth()).unwrap_or(START)
    }

    /// The zone below `zone` that leads to `name`. A referral by one server outranks whatever the others say.
    fn next_zone(&mut self, zone: usize, name: &Name, compared: bool) -> Result<Name, Stop> {
        if zone == START && self.has_resolver() {
            return self.zone_by_resolver(name);
        }
        let (depth, is_given) = (self.zone(zone).name.depth(), self.zone(zone).source == Source::Given);
        let mut awaited = false;
        for below in (depth + 1..=name.depth()).map(|depth| name.suffix(depth)) {
            self.read(Topic::name(&below));
            let mut sets = self.facts.ns_sets(&below).iter().filter(|set| set.referred || !is_given);
            if sets.any(|set| self.authority_of(set.server, zone).is_some()) {
                return Ok(below);
            }
            // A server that has the zone below too gives no referral. Only its SOA record shows the cut.
            let mut apexes = self.facts.apexes(&below).iter().filter(|apex| apex.authoritative && !is_given);
            if apexes.any(|apex| self.zone(zone).has_server(apex.server)) {
                awaited |= self.ask(zone, Need::lower(&below, Type::NS), Audience::Every).is_awaited();
            }
        }
        if awaited && !self.zone(zone).is_home {
            return Err(Stop::Waiting);
        }
        if !self.zone(zone).is_top_level() || name.depth() <= depth {
            return Err(Stop::Arrived);
        }
        // These nearly always refer, so they get only the next label. A list then shares the root's reply.
        let next = name.suffix(depth + 1);
        let best = if zone == START {
            self.require_room().map_err(Stop::Limit)?;
            self.look_up(zone, &next, Type::NS).best
        } else {
            self.ask_for_referral(zone, &next, compared).map_err(Stop::Limit)?;
            self.best_reply(zone, &next, Type::A)
        };
        Err(match best {
            ReplyKind::NoName if zone == START => Stop::NoSuchDomain,
            _ if best > ReplyKind::Failure => Stop::Arrived,
            _ => Stop::Waiting,
        })
    }

    fn zone_by_resolver(&mut self, name: &Name) -> Result<Name, Stop> {
        match self.apex_by_soa(START, name) {
            ApexSearch::Found(apex) if apex.depth() == 0 => Err(Stop::NoSuchDomain),
            ApexSearch::Found(apex) if self.look_up(START, &apex, Type::NS).is_usable() => Ok(apex),
            _ => Err(Stop::Waiting),
        }
    }

    /// The zone of `name`, by the SOA records that the servers of `zone` give.
    pub(super) fn apex_by_soa(&mut self, zone: usize, name: &Name) -> ApexSearch {
        let ancestors = |name: &Name| std::iter::successors(Some(name.clone()), Name::parent);
        ancestors(name).for_each(|above| self.read(Topic::name(&above)));
        for asked in ancestors(name) {
            let replies = self.look_up(zone, &asked, Type::SOA);
            if replies.is_awaited() {
                return ApexSearch::Awaited;
            } else if !replies.is_usable() {
                break;
            }
            // An alias is no apex, and the SOA record that comes with it is its target's.
            if self.aliases(zone, &asked).is_empty() {
                let is_apex = |above: &Name| {
                    // A forwarder passes on the root's or a top-level zone's denial of its own private names.
                    let is_credible = above.depth() > 1 || zone == START || above.same_name(name);
                    let mut apexes = self.facts.apexes(above).iter().filter(|apex| apex.authoritative || is_credible);
                    apexes.any(|apex| self.zone(zone).has_server(apex.server))
                };
                match ancestors(&asked).find(is_apex) {
                    Some(apex) => return ApexSearch::Found(apex),
                    None if zone != START => break,
                    None => {}
                }
            }
        }
        ApexSearch::NotGiven
    }

    /// Asks the servers of `zone` about the zone below it. They may disagree.
    fn ask_for_referral(&mut self, zone: usize, child: &Name, compared: bool) -> Result<(), End> {
        let leads_to_home = self.job == Job::Locate;
        if leads_to_home {
            self.list_own_servers(zone);
        }
        if compared {
            // A referral shows the DS records too, so the many zones that share a top-level zone are not asked for theirs.
            let is_thorough =
                leads_to_home || (!self.zone(zone).is_top_level() && self.priority() != Priority::Nameserver);
            let spellings = if is_thorough { Spellings::Mixed } else { Spellings::Capitals };
            let mut needs = vec![Need::new(child, Type::A, spellings)];
            if is_thorough {
                let mut referrals =
                    self.facts.ns_sets(child).iter().filter(|set| self.zone(zone).has_server(set.server));
                let other_types = self.state.plan.minimising_types.iter().filter(|rtype| **rtype != Type::A);
                let types = other_types.copied().chain(referrals.any(|set| set.has_ds).then_some(Type::DS));
                needs.extend(types.map(|rtype| Need::new(child, rtype, Spellings::Capitals)));
            }
            self.compare(zone, child, needs, Link::Parent)?;
        }
        // One that answers, where another refers, may have a copy of the zone that lists more servers.
        if self.look_up(zone, child, Type::A).best == ReplyKind::Answer && !self.facts.ns_sets(child).is_empty() {
            self.ask(zone, Need::lower(child, Type::NS), Audience::Every);
        }
        Ok(())
    }

    fn require_room(&self) -> Result<(), End> {
        if self.state.zones.len() < self.state.budget.zones(self.priority()) { Ok(()) } else { Err(End::ZoneLimit) }
    }

    pub(super) fn enter(&mut self, parent: usize, name: Name) -> Result<usize, End> {
        let (priority, leads_to_home) = (self.priority(), self.job == Job::Locate);
        if let Some(known) = self.state.zone_positions.get(name.wire()).copied() {
            if priority < self.zone(known).priority {
                self.state.zones[known].priority = priority;
                self.note_change(known);
            }
            if leads_to_home {
                self.mark(known, |zone| &mut zone.leads_to_home);
            }
            return Ok(known);
        }
        self.require_room()?;
        let nesting = if let Job::Servers(zone) = self.job { self.zone(zone).nesting + 1 } else { 0 };
        let position = self.state.zones.len();
        self.state.zone_positions.insert(name.wire().to_vec(), position);
        self.state.zones.push(Zone {
            priority,
            leads_to_home,
            nesting,
            ..Zone::new(name, Source::NsRecords, Some(parent))
        });
        self.find_servers_now(position);
        Ok(position)
    }
}
