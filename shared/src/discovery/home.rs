//! Finds the zone that is checked: the one that holds the name that was typed.

use super::Located;
use super::need::{Need, Spellings};
use super::replies::Said;
use super::walk::{START, Stop, Walk};
use super::zone::{Source, Zone};
use crate::dns::{Name, Type};
use crate::subject::ExtraName;

/// A server may know one type of a name, and deny the name for every other.
const TYPES_OF_ANY_NAME: [Type; 9] =
    [Type::A, Type::AAAA, Type::TXT, Type::MX, Type::SRV, Type::PTR, Type::CNAME, Type::HTTPS, Type::CAA];

enum Existence {
    Exists,
    Absent,
    /// No server says.
    Unknown,
    Awaited,
}

impl Walk<'_> {
    pub(super) fn locate(&mut self) -> Located {
        let typed = self.subject.name.to_lowercase();
        if !self.subject.servers.is_empty() {
            return self.locate_on_given_servers(&typed);
        }
        let descent = self.descend(&typed, self.follows);
        let zone = descent.zone;
        let name = self.zones[zone].name.clone();
        let existence = match descent.stop {
            // A resolver knows private names that the zone's own servers may not be there to deny.
            _ if self.has_resolver() && !name.same_name(&typed) => self.existence(START, &typed),
            Stop::Arrived if name.same_name(&typed) => Existence::Exists,
            Stop::Arrived => {
                self.list_own_servers(zone);
                self.existence(zone, &typed)
            }
            Stop::NoSuchDomain if self.subject.may_be_absent => Existence::Exists,
            Stop::NoSuchDomain => Existence::Absent,
            Stop::Waiting | Stop::NotFollowed | Stop::Limit(_) => Existence::Unknown,
        };
        match existence {
            Existence::Absent => Located::Absent(name),
            Existence::Exists if descent.stop != Stop::Waiting => self.settle_in(zone),
            _ if self.awaits_any(zone) || self.zones[zone].unfinished => Located::Pending,
            Existence::Awaited => Located::Pending,
            Existence::Exists | Existence::Unknown => Located::Stuck(name),
        }
    }

    fn settle_in(&mut self, mut zone: usize) -> Located {
        if zone == START {
            let hearing = self.ask(START, Need::lower(&Name::root(), Type::NS));
            match self.enter(START, Name::root()) {
                Ok(root) if hearing.is_usable() => zone = root,
                _ if hearing.is_open() => return Located::Pending,
                _ => return Located::Stuck(Name::root()),
            }
        }
        self.home = Some(zone);
        let home = &mut self.zones[zone];
        (home.is_home, home.reached_by, home.chosen) = (true, None, None);
        if home.source == Source::NsRecords {
            home.lists_own_servers = true;
            self.find_servers(zone);
        }
        Located::Zone
    }

    /// If the servers do not say which zone the name is in, it is taken for a zone itself.
    fn locate_on_given_servers(&mut self, typed: &Name) -> Located {
        let given = self.zones.len();
        self.zones.push(Zone::new(Name::root(), Source::Unplaced, None));
        self.add_given_servers(given, &self.subject.servers);
        // A balancer has no SOA record, and shows its authority only here.
        self.ask(given, Need::lower(typed, usual_type(typed)));
        let apex = match self.apex_by_soa(given, typed) {
            Ok(apex) if !self.zones[given].unfinished => apex.unwrap_or_else(|| typed.clone()),
            _ => return Located::Pending,
        };
        if !apex.same_name(typed) {
            match self.existence(given, typed) {
                Existence::Awaited => return Located::Pending,
                Existence::Absent => return Located::Absent(apex),
                Existence::Exists | Existence::Unknown => {}
            }
        }
        let mut home = Zone::new(apex, Source::Given, None);
        let Zone { servers, unresolved, cut_short, .. } = &self.zones[given];
        (home.servers, home.unresolved, home.cut_short) = (servers.clone(), unresolved.clone(), *cut_short);
        self.zones.push(home);
        self.settle_in(self.zones.len() - 1)
    }

    /// If the name that was typed lacks its usual type, those that showed that it exists.
    pub(super) fn rare_types(&mut self, home: usize) -> Vec<Type> {
        let typed = self.subject.name.to_lowercase();
        let mut is_answered = |rtype: &Type| self.hear(home, &typed, *rtype).best == Said::Answer;
        if is_answered(&usual_type(&typed)) {
            Vec::new()
        } else {
            TYPES_OF_ANY_NAME.into_iter().filter(is_answered).collect()
        }
    }

    /// A name exists if any server answers for any type of it, in any spelling.
    fn existence(&mut self, zone: usize, typed: &Name) -> Existence {
        let usual = usual_type(typed);
        let mut hearings = [Type::SOA, usual].map(|rtype| self.ask(zone, Need::lower(typed, rtype))).to_vec();
        if let Some(parent) = typed.parent().filter(|_| !self.aliases(zone, typed).is_empty()) {
            // An alias hides the SOA record that would show a zone between this one and the name.
            if parent.depth() > self.zones[zone].name.depth()
                && self.zones[zone].source == Source::NsRecords
                && self.ask(zone, Need::lower(&parent, Type::SOA)).is_awaited()
            {
                return Existence::Awaited;
            }
        }
        let enough = if self.subject.may_be_absent { Said::NoName } else { Said::Answer };
        let shows_it = |said: Said| said >= enough && said != Said::Referral;
        // One that has not had its turn may still refer.
        let all_tried = self.is_first_plan || zone == START || hearings.iter().all(|heard| heard.worst > Said::Untried);
        if !all_tried {
            return Existence::Awaited;
        } else if hearings.iter().any(|hearing| shows_it(hearing.best)) {
            return Existence::Exists;
        }

        if !self.zones[zone].is_top_level() {
            hearings.extend(TYPES_OF_ANY_NAME.map(|rtype| self.ask(zone, Need::lower(typed, rtype))));
        }
        let is_root = zone == START && !self.has_resolver();
        if !is_root {
            self.ask(zone, Need::new(&self.subject.name, usual, Spellings::Three));
        }
        let in_capitals: Vec<_> = self.zones[zone]
            .servers
            .iter()
            .filter_map(|server| self.replies.conduct(server.address).typed_in_capitals)
            .collect();
        let has_letters = typed.wire().iter().any(u8::is_ascii_alphabetic);
        let said = || hearings.iter().map(|hearing| hearing.best).chain(in_capitals.iter().copied());
        if said().any(shows_it) {
            Existence::Exists
        } else if hearings.iter().any(|hearing| hearing.is_open() && (zone != START || !hearing.is_usable())) {
            Existence::Awaited
        } else if !said().any(|said| said == Said::NoName) {
            Existence::Unknown
        } else if in_capitals.is_empty() && has_letters && !is_root {
            Existence::Awaited
        } else {
            Existence::Absent
        }
    }
}

pub(super) fn usual_type(name: &Name) -> Type {
    ExtraName::new(name.clone(), None).rtype
}
