//! Finds the zone that is checked: the one that holds the name that was typed.

use super::agenda::Job;
use super::descent::{ApexSearch, Descent, Stop};
use super::facts::ReplyKind;
use super::sample::Audience;
use super::walk::Walk;
use super::zone::{Source, Zone};
use super::{Located, START};
use crate::dns::{Name, Type};
use crate::plan::{Need, Spellings, TYPES_OF_ANY_NAME};

enum Existence {
    Exists,
    Absent,
    /// No server says.
    Unknown,
    Awaited,
}

impl Walk<'_> {
    pub(super) fn locate(&mut self) {
        let typed = self.subject.name.to_lowercase();
        self.state.located = if self.subject.servers.is_empty() {
            self.locate_from_start(&typed)
        } else {
            self.locate_on_given_servers(&typed)
        };
    }

    fn locate_from_start(&mut self, typed: &Name) -> Located {
        let Descent { zone, stop } = self.descend(typed, self.follows());
        let name = self.zone(zone).name.clone();
        let existence = match stop {
            // A resolver knows private names that the zone's own servers may not be there to deny.
            _ if self.has_resolver() && !name.same_name(typed) => self.existence(START, typed),
            Stop::Arrived if name.same_name(typed) => Existence::Exists,
            Stop::Arrived => {
                self.list_own_servers(zone);
                self.existence(zone, typed)
            }
            Stop::NoSuchDomain if self.subject.may_be_absent => Existence::Exists,
            Stop::NoSuchDomain => Existence::Absent,
            Stop::Waiting | Stop::NotFollowed | Stop::Limit(_) => Existence::Unknown,
        };
        match existence {
            Existence::Absent => Located::Absent(name),
            Existence::Exists if stop != Stop::Waiting && zone == START => self.settle_in_root(),
            Existence::Exists if stop != Stop::Waiting => self.settle_in(zone),
            Existence::Awaited => Located::Pending,
            _ if self.awaits_reply || self.is_unfinished(zone) => Located::Pending,
            // Its servers say nothing of the name, which is then what there is to report of them.
            Existence::Unknown if stop == Stop::Arrived && name.depth() > 1 => self.settle_in(zone),
            Existence::Exists | Existence::Unknown => Located::Stuck(name),
        }
    }

    fn settle_in_root(&mut self) -> Located {
        let replies = self.look_up(START, &Name::root(), Type::NS);
        match self.enter(START, Name::root()) {
            Ok(root) if replies.is_usable() => self.settle_in(root),
            _ if replies.is_open() => Located::Pending,
            _ => Located::Stuck(Name::root()),
        }
    }

    /// A late referral may show that it is another zone than it seemed. The lookups then start again.
    fn settle_in(&mut self, zone: usize) -> Located {
        if self.state.home == Some(zone) {
            return Located::Zone;
        }
        if let Some(former) = self.state.home.replace(zone) {
            self.state.zones[former].is_home = false;
            self.note_change(former);
            self.drop_lookups();
        }
        self.state.zones[zone].reached_by = None;
        self.mark(zone, |zone| &mut zone.is_home);
        self.add_first_lookups(zone);
        self.list_own_servers(zone);
        // These wait for it: the lookups of nameservers' names, and the test of the network.
        (1..self.state.zones.len()).for_each(|zone| self.state.agenda.add(Job::Servers(zone)));
        self.state.agenda.add(Job::Network);
        Located::Zone
    }

    /// If the servers do not say which zone the name is in, it is taken for a zone itself.
    fn locate_on_given_servers(&mut self, typed: &Name) -> Located {
        let given = self.on_given_servers(&Name::root(), Source::Unplaced);
        // A balancer has no SOA record, and shows its authority only here.
        self.look_up(given, typed, (self.state.plan.usual_type)(typed));
        let apex = match (self.apex_by_soa(given, typed), self.is_unfinished(given)) {
            (ApexSearch::Awaited, _) | (_, true) => return Located::Pending,
            (ApexSearch::Found(apex), _) => apex,
            (ApexSearch::NotGiven, _) => typed.clone(),
        };
        if !apex.same_name(typed) {
            match self.existence(given, typed) {
                Existence::Awaited => return Located::Pending,
                Existence::Absent => return Located::Absent(apex),
                Existence::Exists | Existence::Unknown => {}
            }
        }
        let home = self.on_given_servers(&apex, Source::Given);
        self.settle_in(home)
    }

    /// The position of a zone whose servers are those that the user named. It is no stub.
    fn on_given_servers(&mut self, name: &Name, source: Source) -> usize {
        let mut zones = self.state.zones.iter().enumerate().skip(1 + self.subject.stubs.len());
        if let Some((known, _)) = zones.find(|(_, zone)| zone.source == source && zone.name.same_name(name)) {
            return known;
        }
        let position = self.state.zones.len();
        self.state.zones.push(Zone::given(name.clone(), source, &self.subject.servers));
        self.find_servers_now(position);
        position
    }

    /// A name exists if any server answers for any type of it, in any spelling.
    fn existence(&mut self, zone: usize, typed: &Name) -> Existence {
        let usual = (self.state.plan.usual_type)(typed);
        let mut replies = [Type::SOA, usual].map(|rtype| self.look_up(zone, typed, rtype)).to_vec();
        if let Some(parent) = typed.parent().filter(|_| !self.aliases(zone, typed).is_empty()) {
            // An alias hides the SOA record that would show a zone between this one and the name.
            if parent.depth() > self.zone(zone).name.depth()
                && self.zone(zone).source == Source::NsRecords
                && self.look_up(zone, &parent, Type::SOA).is_awaited()
            {
                return Existence::Awaited;
            }
        }
        // A lookup can fail on the proof that its name is absent. A domain that has lapsed has no servers to test.
        let is_reported = self.subject.names.iter().any(|extra| extra.reported) && self.zone(zone).name.depth() > 1;
        let enough = if self.subject.may_be_absent || is_reported { ReplyKind::NoName } else { ReplyKind::Answer };
        let shows_it = |kind: ReplyKind| kind >= enough && kind != ReplyKind::Referral;
        // One that has not had its turn may still refer.
        let all_tried = replies.iter().all(|each| each.worst > ReplyKind::Unasked);
        if !all_tried && zone != START && self.state.plan.hears_every_server {
            return Existence::Awaited;
        } else if replies.iter().any(|each| shows_it(each.best)) {
            return Existence::Exists;
        }

        if !self.zone(zone).is_top_level() {
            replies.extend(TYPES_OF_ANY_NAME.map(|rtype| self.look_up(zone, typed, rtype)));
        }
        let is_root = zone == START && !self.has_resolver();
        if !is_root {
            self.ask(zone, Need::new(&self.subject.name, usual, Spellings::Complement), Audience::Every);
        }
        let servers: Vec<_> = self.zone(zone).servers.iter().map(|server| server.address).collect();
        let in_capitals: Vec<_> =
            servers.into_iter().filter_map(|server| self.server_facts(server).typed_in_capitals).collect();
        let kinds = || replies.iter().map(|each| each.best).chain(in_capitals.iter().copied());
        if kinds().any(shows_it) {
            Existence::Exists
        } else if replies.iter().any(|each| each.is_open() && (zone != START || !each.is_usable())) {
            Existence::Awaited
        } else if !kinds().any(|kind| kind == ReplyKind::NoName) {
            Existence::Unknown
        } else if in_capitals.is_empty() && typed.letters() > 0 && !is_root {
            Existence::Awaited
        } else {
            Existence::Absent
        }
    }
}
