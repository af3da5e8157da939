//! The questions that the servers of one zone must be asked, and which of them get each.

use std::ops::BitOrAssign;

use crate::collections::Map;
use crate::dns::{Name, Type};
use crate::plan::{Need, Priority, Spellings};

/// Some servers of a zone, by their positions in it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct ServerSet(u64);

impl ServerSet {
    pub(super) const CAPACITY: usize = u64::BITS as usize;
    /// Those that are found later too.
    pub(super) const ALL: ServerSet = ServerSet(u64::MAX);

    pub(super) fn has(self, position: usize) -> bool {
        self.0 >> position & 1 == 1
    }
}

impl FromIterator<usize> for ServerSet {
    fn from_iter<T: IntoIterator<Item = usize>>(positions: T) -> Self {
        Self(positions.into_iter().fold(0, |set, position| set | 1 << position))
    }
}

impl BitOrAssign for ServerSet {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

/// A job's hold on a need. A need that no job holds is not asked.
#[derive(Clone, Copy)]
pub(super) struct Claim {
    pub zone: usize,
    need: u32,
    compares: bool,
}

struct Entry {
    need: Need,
    servers: ServerSet,
    claims: u32,
    comparing_claims: u32,
}

#[derive(Default)]
pub(crate) struct Needs {
    /// In the order first claimed.
    entries: Vec<Entry>,
    positions: Map<(Vec<u8>, Type), usize>,
    /// The position of a need, each time that there is more to ask for it.
    changes: Vec<u32>,
    claims: usize,
    comparing_claims: usize,
    /// The best of the lookups that any need is compared for.
    priority: Option<Priority>,
    /// The servers that get any need that is compared.
    tested: ServerSet,
    /// The positions of the needs of which each server must get one.
    shared: Vec<usize>,
}

impl Needs {
    /// `zone` is the position of their zone.
    pub(super) fn claim(&mut self, zone: usize, need: Need, priority: Priority, servers: ServerSet) -> Claim {
        let compares = need.is_compared();
        let position = *self.positions.entry((need.name.wire().to_vec(), need.rtype)).or_insert(self.entries.len());
        let asks_more = match self.entries.get_mut(position) {
            Some(entry) => entry.need.join(need),
            None => {
                self.entries.push(Entry { need, servers: ServerSet::default(), claims: 0, comparing_claims: 0 });
                true
            }
        };
        let entry = &mut self.entries[position];
        entry.claims += 1;
        self.claims += 1;
        if compares {
            entry.comparing_claims += 1;
            self.comparing_claims += 1;
            self.priority = Some(self.priority.map_or(priority, |best| best.min(priority)));
        }
        if !self.add_servers(position, servers) && asks_more {
            self.changes.push(position as u32);
        }
        Claim { zone, need: position as u32, compares }
    }

    /// True if any is new to the need.
    fn add_servers(&mut self, position: usize, servers: ServerSet) -> bool {
        let entry = &mut self.entries[position];
        let before = entry.servers;
        entry.servers |= servers;
        if entry.need.is_compared() {
            self.tested |= entry.servers;
        }
        if entry.servers != before {
            self.changes.push(position as u32);
        }
        entry.servers != before
    }

    pub(super) fn release(&mut self, claim: Claim) {
        let entry = &mut self.entries[claim.need as usize];
        entry.claims -= 1;
        self.claims -= 1;
        if claim.compares {
            entry.comparing_claims -= 1;
            self.comparing_claims -= 1;
        }
        if entry.comparing_claims == 0 {
            (entry.need.spellings, entry.need.also) = (Spellings::Lower, Vec::new());
        }
        if entry.claims == 0 {
            entry.servers = ServerSet::default();
        }
    }

    /// Makes the need one of those that [`deal_shared`](Self::deal_shared) deals.
    pub(super) fn share(&mut self, claim: Claim) {
        if !self.shared.contains(&(claim.need as usize)) {
            self.shared.push(claim.need as usize);
        }
    }

    /// Gives each of the zone's `servers` that has none of the shared needs those for one name. The names take turns.
    pub(super) fn deal_shared(&mut self, servers: usize) {
        let (mut dealt, mut by_name) = (ServerSet::default(), Vec::<Vec<usize>>::new());
        for &position in self.shared.iter().filter(|position| self.entries[**position].need.is_compared()) {
            let name = &self.entries[position].need.name;
            dealt |= self.entries[position].servers;
            match by_name.iter_mut().find(|group| self.entries[group[0]].need.name.same_name(name)) {
                Some(group) => group.push(position),
                None => by_name.push(vec![position]),
            }
        }
        for (server, group) in (0..servers).filter(|server| !dealt.has(*server)).zip(by_name.iter().cycle()) {
            for position in group {
                self.add_servers(*position, ServerSet::from_iter([server]));
            }
        }
    }

    fn entry(&self, name: &Name, rtype: Type) -> Option<&Entry> {
        self.positions.get(&(name.wire().to_vec(), rtype)).map(|position| &self.entries[*position])
    }

    /// In these and the following, `name` is in lower case.
    pub(super) fn servers_of(&self, name: &Name, rtype: Type) -> ServerSet {
        self.entry(name, rtype).map(|entry| entry.servers).unwrap_or_default()
    }

    /// Whether the server at this position is asked the question in several spellings.
    pub(crate) fn compares(&self, server: usize, name: &Name, rtype: Type) -> bool {
        self.get(server, name, rtype).is_some_and(Need::is_compared)
    }

    pub(crate) fn get(&self, server: usize, name: &Name, rtype: Type) -> Option<&Need> {
        self.entry(name, rtype).filter(|entry| entry.servers.has(server)).map(|entry| &entry.need)
    }

    /// The need at `position`, if the server gets it.
    pub(crate) fn at(&self, server: usize, position: usize) -> Option<&Need> {
        self.entries.get(position).filter(|entry| entry.servers.has(server)).map(|entry| &entry.need)
    }

    /// Those that the server gets.
    pub(crate) fn of(&self, server: usize) -> impl Iterator<Item = &Need> {
        self.entries.iter().filter(move |entry| entry.servers.has(server)).map(|entry| &entry.need)
    }

    /// The position of the need that changed at this turn, counted from the first change.
    pub(crate) fn change(&self, turn: usize) -> Option<usize> {
        self.changes.get(turn).map(|position| *position as usize)
    }

    pub(super) fn changes(&self) -> usize {
        self.changes.len()
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn are_claimed(&self) -> bool {
        self.claims > 0
    }

    /// `None` if none is compared.
    pub(crate) fn priority(&self) -> Option<Priority> {
        self.priority.filter(|_| self.comparing_claims > 0)
    }

    pub(crate) fn test(&self, server: usize) -> bool {
        self.comparing_claims > 0 && self.tested.has(server)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::name;

    fn claim(needs: &mut Needs, host: &str, spellings: Spellings, servers: ServerSet) -> Claim {
        needs.claim(0, Need::new(&name(host), Type::A, spellings), Priority::Nameserver, servers)
    }

    #[test]
    fn a_need_asks_only_what_its_claims_want() {
        let mut needs = Needs::default();
        let lower = claim(&mut needs, "www.example", Spellings::Lower, ServerSet::ALL);
        let compared = claim(&mut needs, "www.example", Spellings::Mixed, ServerSet::ALL);
        assert_eq!((needs.len(), needs.changes(), needs.test(0)), (1, 2, true));
        needs.release(compared);
        assert_eq!((needs.of(0).count(), needs.test(0)), (1, false));
        needs.release(lower);
        assert_eq!((needs.of(0).count(), needs.are_claimed()), (0, false));
    }

    #[test]
    fn each_server_is_dealt_one_shared_name() {
        let mut needs = Needs::default();
        for (host, servers) in [("ns1.example", [0, 1]), ("ns2.example", [2, 3])] {
            let claim = claim(&mut needs, host, Spellings::Mixed, ServerSet::from_iter(servers));
            needs.share(claim);
        }
        needs.deal_shared(7);
        let hosts = |server| needs.of(server).map(|need| need.name.to_string().replace(".example", "")).collect();
        assert_eq!(Vec::<String>::from_iter((0..7).map(hosts)), ["ns1", "ns1", "ns2", "ns2", "ns1", "ns2", "ns1"]);
    }
}
