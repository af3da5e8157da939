//! Traces a name to the zone that holds it.

use super::replies::Asked;
use super::walk::{Cut, Step, Walk};
use crate::dns::{Name, Rcode, Reply, Type};

/// Where the trace ended.
pub(super) enum Traced {
    Zone(Cut),
    /// The name exists neither in lower case nor as typed, in this zone.
    Absent(Name),
    /// No server of this zone, which is above the name, gave a usable reply.
    Stuck(Name),
    Pending,
}

impl<'a> Walk<'a> {
    /// Traces the subject's name from the servers of `cut`.
    pub(super) fn trace(&mut self, mut cut: Cut) -> Traced {
        let typed = &self.subject.name;
        let mut name = typed.to_lowercase();
        loop {
            if name.same_name(&cut.zone) && name.depth() > 0 {
                return Traced::Zone(cut);
            }
            let reply = match self.step(&cut, &name, Type::SOA) {
                Asked::Known(Step::Down(child)) => {
                    cut = child;
                    continue;
                }
                Asked::Known(Step::Answer(reply)) => reply,
                Asked::Pending => return Traced::Pending,
                Asked::Failed => return Traced::Stuck(cut.zone),
            };
            let zone = enclosing_zone(reply, &name, &cut.zone);
            if name.same_name(typed) {
                match self.exists(&cut, reply) {
                    Asked::Pending => return Traced::Pending,
                    Asked::Failed => return Traced::Absent(zone.unwrap_or(cut.zone)),
                    Asked::Known(()) => {}
                }
            }
            match (zone, name.parent()) {
                (Some(zone), _) if zone.same_name(&cut.zone) && zone.depth() > 0 => return Traced::Zone(cut),
                (Some(zone), _) => return self.hosted_alongside(&cut, zone),
                // An alias, or a denial with no SOA: not an apex, so it is in the zone of its parent.
                (None, Some(parent)) => name = parent,
                (None, None) => return self.hosted_alongside(&cut, name),
            }
        }
    }

    /// The servers of a zone that the servers of `cut` answer for with no referral.
    fn hosted_alongside(&mut self, cut: &Cut, zone: Name) -> Traced {
        match self.ask(cut, &zone, Type::NS) {
            Asked::Known(reply) => Traced::Zone(Cut::from_reply(&zone, reply, &cut.zone)),
            Asked::Pending => Traced::Pending,
            Asked::Failed => Traced::Stuck(zone),
        }
    }

    /// The zone of the subject's name on servers that the user gave. If they do not say, it is the name itself.
    pub(super) fn trace_given(&mut self, servers: &Cut) -> Traced {
        let typed = &self.subject.name;
        let lower = typed.to_lowercase();
        let zone = |zone: Name| Traced::Zone(Cut { zone, hosts: servers.hosts.clone() });
        for name in std::iter::successors(Some(lower.clone()), Name::parent) {
            let reply = match self.ask(servers, &name, Type::SOA) {
                Asked::Known(reply) if reply.is_authoritative() => reply,
                Asked::Pending => return Traced::Pending,
                _ => break,
            };
            let enclosing = enclosing_zone(reply, &name, &servers.zone);
            if name.same_name(typed) && enclosing.as_ref().is_some_and(|enclosing| !enclosing.same_name(typed)) {
                match self.exists(servers, reply) {
                    Asked::Pending => return Traced::Pending,
                    Asked::Failed => return Traced::Absent(enclosing.unwrap_or(lower)),
                    Asked::Known(()) => {}
                }
            }
            if let Some(enclosing) = enclosing {
                return zone(enclosing);
            }
        }
        zone(lower)
    }

    /// Whether the subject's name exists, given the reply for it in lower case.
    fn exists(&mut self, cut: &Cut, in_lower_case: &Reply) -> Asked<()> {
        let typed = &self.subject.name;
        if self.subject.may_be_absent || !is_denied(in_lower_case) {
            return Asked::Known(());
        }
        match typed.has_capitals().then(|| self.ask(cut, typed, Type::SOA)) {
            Some(Asked::Pending) => Asked::Pending,
            Some(Asked::Known(as_typed)) if !is_denied(as_typed) => Asked::Known(()),
            _ => Asked::Failed,
        }
    }
}

/// An alias to a name that does not exist also gets NXDOMAIN, yet the alias exists.
fn is_denied(reply: &Reply) -> bool {
    reply.rcode() == Rcode::NXDOMAIN && reply.answer.is_empty()
}

/// The zone of `name`, by the SOA record in a reply from a server of `bailiwick`.
fn enclosing_zone(reply: &Reply, name: &Name, bailiwick: &Name) -> Option<Name> {
    if reply.answers(name, Type::CNAME).next().is_some() {
        return None;
    }
    let mut soas = reply.answer.iter().chain(&reply.authority).filter(|record| record.rtype == Type::SOA);
    soas.find(|soa| name.is_within(&soa.owner) && soa.owner.is_within(bailiwick)).map(|soa| soa.owner.to_lowercase())
}
