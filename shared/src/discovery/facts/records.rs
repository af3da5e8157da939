//! The records that say where a lookup goes on: NS sets with their glue, DS sets, aliases, and the apexes of zones.

use std::collections::BTreeSet;
use std::net::{IpAddr, SocketAddr};

use super::{Facts, MAX_TARGETS, add_addresses, entries, find_or_add};
use crate::discovery::agenda::Topic;
use crate::dns::{Name, Question, Record, Reply, Type};
use crate::dnssec::trust::Ds;

/// A zone in a rollover with two signers and two digests has eight.
const MAX_DS: usize = 16;

/// A nameserver's name as it is spelled, and the addresses that came with it.
pub(in crate::discovery) struct Host {
    pub name: Name,
    pub glue: Vec<IpAddr>,
}

/// The NS records that one address gives for a zone.
pub(in crate::discovery) struct NsSet {
    pub server: SocketAddr,
    pub hosts: Vec<Host>,
    /// In a referral, and not as an answer.
    pub referred: bool,
    pub has_ds: bool,
}

/// What one address has shown of the DS records of a zone below its own. They may be none.
pub(in crate::discovery) struct DsSet {
    pub server: SocketAddr,
    pub records: Vec<Ds>,
}

pub(in crate::discovery) struct Alias {
    pub server: SocketAddr,
    /// As it is spelled.
    pub target: Name,
    pub by_dname: bool,
}

/// An SOA record's owner, by the word of one address.
pub(in crate::discovery) struct Apex {
    pub server: SocketAddr,
    pub authoritative: bool,
}

impl Facts {
    pub(super) fn note_ns_set(&mut self, server: SocketAddr, question: &Question, reply: &Reply) {
        let referral = reply.referral(&question.name);
        let as_answer = question.rtype == Type::NS && reply.answers(&question.name, Type::NS).next().is_some();
        let Some(zone) = referral.or(as_answer.then_some(&question.name)) else { return };
        let new = || NsSet { server, hosts: Vec::new(), referred: false, has_ds: false };
        let set = find_or_add(entries(&mut self.ns_sets, zone, &self.allowance), |set| set.server == server, new);
        let summary = |set: &NsSet| {
            (set.referred, set.has_ds, set.hosts.len(), set.hosts.iter().map(|host| host.glue.len()).sum::<usize>())
        };
        let before = summary(set);
        let at_the_cut = |record: &&Record| record.owner.same_name(zone);
        set.referred |= referral.is_some();
        set.has_ds |= reply.authority.iter().filter(at_the_cut).any(|record| record.rtype == Type::DS);
        let records = reply.answer.iter().chain(&reply.authority).filter(at_the_cut);
        let mut listed = BTreeSet::new();
        for name in records.filter(|record| record.rtype == Type::NS).filter_map(Record::target) {
            let known = set.hosts.iter().position(|host| host.name.same_name(&name));
            let position = known.unwrap_or(set.hosts.len());
            if known.is_none() && position < MAX_TARGETS && name.depth() > 0 {
                set.hosts.push(Host { name, glue: Vec::new() });
            }
            if let Some(Host { name, glue }) = set.hosts.get_mut(position).filter(|_| listed.insert(position)) {
                let records = reply.additional.iter().filter(|record| record.owner.same_name(name));
                add_addresses(glue, records.filter_map(Record::address));
            }
        }
        if summary(set) != before {
            self.news.insert(Topic::name(zone));
        }
    }

    /// A referral shows them only if it is signed.
    pub(super) fn note_ds_set(&mut self, server: SocketAddr, question: &Question, reply: &Reply) {
        let is_telling = reply.authority.iter().any(|record| matches!(record.rtype, Type::DS | Type::RRSIG));
        let zone = match reply.referral(&question.name) {
            Some(zone) if is_telling => zone,
            None if question.rtype == Type::DS => &question.name,
            _ => return,
        };
        let known = entries(&mut self.ds_sets, zone, &self.allowance);
        if !known.iter().any(|set| set.server == server) {
            let records = reply.answer.iter().chain(&reply.authority);
            let own = records.filter(|record| record.rtype == Type::DS && record.owner.same_name(zone));
            known.push(DsSet { server, records: own.filter_map(|it| Ds::parse(&it.data)).take(MAX_DS).collect() });
            self.news.insert(Topic::name(zone));
        }
    }

    /// Only the first link of a chain: the next name may be in a zone that this server has no say over.
    pub(super) fn note_alias(&mut self, server: SocketAddr, name: &Name, reply: &Reply) {
        let is_above = |owner: &Name| name.is_within(owner) && !name.same_name(owner);
        let dname = reply.answer.iter().find(|record| record.rtype == Type::DNAME && is_above(&record.owner));
        let renamed = |dname: &Record| {
            let target = dname.target()?;
            let kept = name.labels().take(name.depth() - dname.owner.depth());
            Name::from_labels(kept.chain(target.labels())).ok()
        };
        let target = reply.answers(name, Type::CNAME).find_map(Record::target).or_else(|| renamed(dname?));
        let Some(target) = target else { return };
        let known = entries(&mut self.aliases, name, &self.allowance);
        let own = || known.iter().filter(|alias| alias.server == server);
        if own().count() < MAX_TARGETS && !own().any(|alias| alias.target.same_name(&target)) {
            known.push(Alias { server, target, by_dname: dname.is_some() });
            self.news.insert(Topic::name(name));
        }
    }

    pub(super) fn note_apex(&mut self, server: SocketAddr, reply: &Reply) {
        let Some(soa) = reply.answer.iter().chain(&reply.authority).find(|record| record.rtype == Type::SOA) else {
            return;
        };
        let (authoritative, known) = (reply.is_authoritative(), entries(&mut self.apexes, &soa.owner, &self.allowance));
        if !known.iter().any(|apex| (apex.server, apex.authoritative) == (server, authoritative)) {
            known.push(Apex { server, authoritative });
            self.news.insert(Topic::name(&soa.owner));
        }
    }

    pub(in crate::discovery) fn ns_sets(&self, zone: &Name) -> &[NsSet] {
        self.about(&self.ns_sets, zone)
    }

    pub(in crate::discovery) fn ds_sets(&self, zone: &Name) -> &[DsSet] {
        self.about(&self.ds_sets, zone)
    }

    /// In the order first given.
    pub(in crate::discovery) fn aliases(&self, name: &Name) -> &[Alias] {
        self.about(&self.aliases, name)
    }

    pub(in crate::discovery) fn apexes(&self, name: &Name) -> &[Apex] {
        self.about(&self.apexes, name)
    }
}
