//! Tells a fault of the user's own network from the servers', by asking the root: it is known to be sound.

use super::START;
use super::agenda::Topic;
use super::facts::{Family, ReplyKind};
use super::needs::ServerSet;
use super::sample::Audience;
use super::walk::Walk;
use crate::dns::Type;
use crate::plan::{Need, Spellings};

/// One of the root's addresses may be down, but hardly two.
const ROOT_ADDRESSES: usize = 2;

impl Walk<'_> {
    pub(super) fn examine_network(&mut self) {
        // The root is left alone unless the check has started from it.
        let roots: Vec<_> = self.zone(START).servers.iter().map(|server| server.address).collect();
        let answering: Vec<_> = roots.into_iter().filter(|root| self.server_facts(*root).gave_usable_reply).collect();
        if answering.is_empty() || self.has_resolver() {
            return;
        }
        let silent_family = self.silent_family();
        if std::mem::replace(&mut self.state.silent_family, silent_family) != silent_family {
            (0..self.state.zones.len()).for_each(|zone| self.note_change(zone));
        }
        self.state.path_respells = self.path_respells(&answering);
    }

    /// A family in which no address has replied, not even the root's. Lacking such a root, a top-level zone's will do.
    fn silent_family(&mut self) -> Option<Family> {
        self.read(Topic::families());
        let family = *self.facts.families_tried.difference(&self.facts.families_replied).next()?;
        let (position, servers) = self.state.zones.iter().enumerate().find_map(|(position, zone)| {
            let is_usable = |address| Family::of(address) == family && self.facts.server(address).blocked.is_none();
            let servers = zone.servers.iter().filter(|server| zone.is_top_level() && is_usable(server.address));
            Some((position, servers.take(ROOT_ADDRESSES).cloned().collect::<Vec<_>>()))
                .filter(|(_, all)| !all.is_empty())
        })?;
        let need = Need::lower(&self.zone(position).name, Type::SOA);
        self.claim(position, need.clone(), ServerSet::from_iter(servers.iter().map(|server| server.position)));
        let has_failed = |address| {
            self.server_facts(address).is_lost()
                || self.facts.reply_kind(address, &need.name, need.rtype) == ReplyKind::Failure
        };
        servers.iter().map(|server| server.address).all(has_failed).then_some(family)
    }

    /// If the zone's servers respell questions and no server anywhere does otherwise, the root is asked in capitals.
    fn path_respells(&mut self, answering_roots: &[std::net::SocketAddr]) -> bool {
        let Some(home) = self.state.home.filter(|_| !self.facts.capitals_were_echoed) else { return false };
        self.read(Topic::zone(home));
        let own: Vec<_> = self.zone(home).servers.iter().map(|server| server.address).collect();
        let roots: Vec<_> = answering_roots.iter().filter(|root| !own.contains(root)).collect();
        if roots.is_empty() || !own.iter().any(|address| self.server_facts(*address).respelled) {
            return false;
        }
        let respells = roots.iter().any(|root| self.facts.server(**root).respelled);
        if !respells {
            let top_level = self.subject.name.suffix(1).to_lowercase();
            self.ask(START, Need::new(&top_level, Type::NS, Spellings::Capitals), Audience::Sample);
        }
        respells
    }
}
