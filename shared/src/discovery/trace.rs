//! Walks each lookup as a resolver does: through aliases and delegations, and on to mail hosts and nameservers.

use std::collections::VecDeque;

use super::lookups::{self, Wanted};
use super::need::{Need, Spellings};
use super::replies::Said;
use super::walk::{START, Stop, Walk};
use crate::collections::Set;
use crate::dns::{Name, Type};
use crate::path::{End, Link};

/// Aliases in a row. Unbound gives up after 11.
const MAX_ALIASES: usize = 12;
/// Targets of one alias that rotates, and ways that one name takes in all.
const MAX_TARGETS: usize = 4;
const MAX_WAYS: usize = 16;
const MAX_MAIL_HOSTS: usize = 16;
const ADDRESS_TYPES: [Type; 2] = [Type::A, Type::AAAA];

/// The lookups for one name, and the ways they take.
pub(crate) struct Trace {
    /// In lower case.
    pub name: Name,
    pub types: Vec<Type>,
    /// The types that are asked beyond the first hop, if they are others.
    pub onward: Option<Vec<Type>>,
    /// If it is a mail host or a nameserver, which, and whose.
    pub needed_as: Option<(Link, Name)>,
    pub ways: Vec<Way>,
    /// It only tests the zone's own servers, and they send a client elsewhere for it.
    pub stops_short: bool,
}

pub(crate) struct Way {
    pub hops: Vec<Hop>,
    pub end: End,
}

/// A name on the way, and the last zone that it was taken to.
#[derive(Clone)]
pub(crate) struct Hop {
    /// The alias that led here, and its target. The first hop has none.
    pub alias: Option<(Link, Name)>,
    pub zone: usize,
}

/// The work that is left.
struct Queue {
    hosts: VecDeque<(Wanted, Link, Name)>,
    queued: Set<Vec<u8>>,
    /// Zones whose nameservers are queued.
    zones: Set<usize>,
}

impl Walk<'_> {
    pub(super) fn trace_all(&mut self, home: usize) -> Vec<Trace> {
        let (subject, apex) = (self.subject, self.zones[home].name.clone());
        let mut queue = Queue { hosts: VecDeque::new(), queued: Set::default(), zones: Set::default() };
        let mut traces = Vec::new();
        let mut stored = lookups::stored(subject, &apex);
        for wanted in lookups::first(subject, &apex, &self.rare_types(home)) {
            traces.push(self.trace(wanted, None, &mut queue));
        }
        // The zone's own hosts come before a zone file's many names, which may add more.
        for _ in 0..2 {
            while let Some((wanted, link, owner)) = self.next_host(&mut queue) {
                traces.push(self.trace(wanted, Some((link, owner)), &mut queue));
            }
            traces.extend(stored.by_ref().map(|wanted| self.trace(wanted, None, &mut queue)));
        }
        traces
    }

    fn next_host(&self, queue: &mut Queue) -> Option<(Wanted, Link, Name)> {
        for (position, zone) in self.zones.iter().enumerate() {
            if zone.is_tested() && !zone.is_top_level() && queue.zones.insert(position) {
                for (host, glued) in &zone.hosts {
                    let wanted = match host.is_within(&zone.name) {
                        true if zone.is_home => Wanted::twice(host, Type::A),
                        false if !glued && self.follows => Wanted::of(host, &ADDRESS_TYPES),
                        _ => continue,
                    };
                    if queue.queued.insert([host.wire(), b"NS"].concat()) {
                        queue.hosts.push_back((wanted, Link::Nameserver, zone.name.clone()));
                    }
                }
            }
        }
        queue.hosts.pop_front()
    }

    fn trace(&mut self, wanted: Wanted, needed_as: Option<(Link, Name)>, queue: &mut Queue) -> Trace {
        let types: Vec<_> = wanted.needs.iter().map(|need| need.rtype).collect();
        let onward = Some(wanted.onward.clone()).filter(|onward| *onward != types);
        let (name, ways) = (wanted.name().clone(), Vec::with_capacity(1));
        let mut trace = Trace { name, types, onward, needed_as, ways, stops_short: false };
        self.follow(&mut trace, Vec::new(), None, wanted, queue);
        trace
    }

    /// Takes one name to its zone, asks there, and goes on to each target.
    fn follow(&mut self, trace: &mut Trace, mut hops: Vec<Hop>, by: Option<Link>, wanted: Wanted, queue: &mut Queue) {
        let name = wanted.name().clone();
        let onward = wanted.onward.clone();
        let why = by.or(trace.needed_as.as_ref().map(|(link, _)| *link)).unwrap_or(Link::Delegation);
        let (zone, asked) = self.ask_where_it_leads(wanted, why);
        hops.reserve_exact(1);
        hops.push(Hop { alias: by.map(|link| (link, name.clone())), zone });
        let mut end_with = |end| trace.ways.push(Way { hops: hops.clone(), end });
        let said = match asked {
            Ok(said) => said,
            Err(end) => return end_with(end),
        };
        let targets: Vec<_> =
            self.aliases(zone, &name).iter().map(|alias| (alias.target.clone(), alias.by_dname)).collect();
        if onward.is_empty() {
            let is_alias = !targets.is_empty() && trace.types != [Type::CNAME];
            trace.stops_short = is_alias || (said == Said::Referral && trace.types != [Type::DS]);
        }
        if targets.is_empty() || onward.is_empty() {
            let too_many = onward.contains(&Type::MX) && !self.queue_mail_hosts(zone, &name, queue);
            return end_with(match said {
                _ if too_many => End::TargetLimit,
                Said::Answer | Said::Referral => End::Answered,
                Said::NoName => End::Absent,
                _ if zone == START => End::Unreached,
                _ => End::Unanswered,
            });
        }
        for (rank, (target, by_dname)) in targets.into_iter().enumerate().take(MAX_TARGETS + 1) {
            let is_target = |hop: &Hop| hop.alias.as_ref().map_or(&trace.name, |(_, name)| name).same_name(&target);
            let end = if hops.iter().any(is_target) {
                End::Loop
            } else if rank == MAX_TARGETS || trace.ways.len() >= MAX_WAYS {
                trace.ways.push(Way { hops, end: End::TargetLimit });
                return;
            } else if hops.len() > MAX_ALIASES {
                End::AliasLimit
            } else {
                let link = if by_dname { Link::Dname } else { Link::Alias };
                self.follow(trace, hops.clone(), Some(link), Wanted::of(&target, &onward), queue);
                continue;
            };
            trace.ways.push(Way { hops: hops.clone(), end });
        }
    }

    /// The last zone reached, and the best that it has said or why it is not asked.
    fn ask_where_it_leads(&mut self, wanted: Wanted, why: Link) -> (usize, Result<Said, End>) {
        let name = wanted.name().clone();
        let Wanted { mut needs, onward } = wanted;
        // The zone that is checked is asked its own names even where it refers them on.
        let home = self.home.filter(|home| name.is_within(&self.zones[*home].name));
        let mut types: Vec<_> = needs.iter().map(|need| need.rtype).collect();
        let (zone, stop) = match home {
            Some(home) if onward.is_empty() => (home, Stop::Arrived),
            None if !self.follows => return (START, Err(End::NotFollowed)),
            _ => {
                let descent = self.descend(&name, true);
                (descent.zone, descent.stop)
            }
        };
        if let Some(home) = home {
            let for_elsewhere = (zone != home).then(|| Wanted::of(&name, &onward).needs);
            let own = std::mem::replace(&mut needs, for_elsewhere.unwrap_or_default());
            let between =
                self.zones[home].between(&name).into_iter().map(|name| Need::new(&name, Type::A, Spellings::Two));
            own.into_iter().chain(between).for_each(|need| self.zones[home].add_need(need));
        }
        match stop {
            Stop::Arrived if zone == START => {
                needs.iter().for_each(|need| _ = self.ask(START, Need::lower(&name, need.rtype)))
            }
            Stop::Arrived if Some(zone) == home => {}
            Stop::Arrived => {
                types = needs.iter().map(|need| need.rtype).collect();
                needs.extend(
                    self.zones[zone].between(&name).iter().map(|name| Need::new(name, Type::A, Spellings::Two)),
                );
                if let Err(limit) = self.compare(zone, needs, why, &name) {
                    return (zone, Err(limit));
                }
            }
            Stop::Waiting => return (zone, Err(End::Unreached)),
            Stop::NoSuchDomain => return (zone, Err(End::Absent)),
            Stop::NotFollowed => return (zone, Err(End::NotFollowed)),
            Stop::Limit(limit) => return (zone, Err(limit)),
        }
        (zone, Ok(types.into_iter().map(|rtype| self.hear(zone, &name, rtype).best).max().unwrap_or(Said::Untried)))
    }

    /// False if there are more than are followed.
    fn queue_mail_hosts(&self, zone: usize, name: &Name, queue: &mut Queue) -> bool {
        let heard = self.replies.mail_hosts(name).filter(|(server, _)| self.zones[zone].has_server(*server));
        // The root stands for "no mail" (RFC 7505).
        let mut hosts: Vec<_> = heard.flat_map(|(_, hosts)| hosts).filter(|host| host.depth() > 0).collect();
        hosts.sort_by_key(|host| host.wire());
        hosts.dedup_by(|one, other| one.same_spelling(other));
        for host in hosts.iter().take(MAX_MAIL_HOSTS) {
            if queue.queued.insert([host.wire(), b"MX"].concat()) {
                queue.hosts.push_back((Wanted::of(host, &ADDRESS_TYPES), Link::Mail, name.clone()));
            }
        }
        hosts.len() <= MAX_MAIL_HOSTS
    }
}
