//! What each address has said to questions in lower case, kept as the facts that a walk needs.
//!
//! Every fact has its sender. A walk believes only the senders that it has reached, in whatever order they replied.

use std::net::{IpAddr, SocketAddr};

use crate::collections::Map;
use crate::dns::{Class, Name, Query, Question, Rcode, Record, Reply, Type};
use crate::evidence::{Exchange, Fate};

/// One more of each than a walk follows, so that it can tell when there are too many.
const MAX_TARGETS: usize = 33;
const MAX_ADDRESSES: usize = 65;
/// An address has failed a question after this many silences, and is dead after that many with no reply at all.
const SILENCES_TO_FAIL: u8 = 2;
const SILENCES_TO_DIE: u8 = 6;

/// The best that a question got, from least to most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Said {
    Untried,
    /// Silence or truncation, so far.
    Nothing,
    Failure,
    NoName,
    Referral,
    /// With records or without.
    Answer,
}

struct Heard {
    server: SocketAddr,
    rtype: Type,
    said: Said,
    silences: u8,
    addresses: Vec<IpAddr>,
    /// Of MX records, as they are spelled.
    exchanges: Vec<Name>,
}

/// A nameserver's name as it is spelled, and the addresses that came with it.
#[derive(Clone)]
pub(super) struct Host {
    pub name: Name,
    pub glue: Vec<IpAddr>,
}

/// The NS records that one address gives for a zone.
pub(super) struct NsSet {
    pub server: SocketAddr,
    pub hosts: Vec<Host>,
    /// In a referral, and not as an answer.
    pub referred: bool,
    pub has_ds: bool,
}

pub(super) struct Alias {
    pub server: SocketAddr,
    /// As it is spelled.
    pub target: Name,
    pub by_dname: bool,
}

/// An SOA record's owner, by the word of one address.
pub(super) struct Apex {
    pub server: SocketAddr,
    pub authoritative: bool,
}

/// What an address does whatever it is asked.
#[derive(Default, Clone, Copy)]
pub(super) struct Conduct {
    /// Why nothing can be sent to it.
    pub blocked: Option<Fate>,
    pub recursion_forbidden: bool,
    pub tried: bool,
    replied: bool,
    silences: u8,
    pub gave_usable_reply: bool,
    /// These two are about queries that do not ask for recursion.
    pub gave_authority: bool,
    pub offered_recursion_instead: bool,
    pub signs: bool,
    pub echoed_capitals: bool,
    pub respelled: bool,
    /// What the name that was typed got in a spelling with capitals.
    pub typed_in_capitals: Option<Said>,
}

/// The keys are names in lower case, in wire form.
pub(crate) struct Replies {
    typed: Name,
    heard: Map<Vec<u8>, Vec<Heard>>,
    ns_sets: Map<Vec<u8>, Vec<NsSet>>,
    aliases: Map<Vec<u8>, Vec<Alias>>,
    apexes: Map<Vec<u8>, Vec<Apex>>,
    conduct: Map<SocketAddr, Conduct>,
}

impl Replies {
    pub(crate) fn new(typed: &Name) -> Self {
        Self {
            typed: typed.clone(),
            heard: Map::default(),
            ns_sets: Map::default(),
            aliases: Map::default(),
            apexes: Map::default(),
            conduct: Map::default(),
        }
    }

    pub(crate) fn learn(&mut self, exchange: &Exchange) {
        let Some(query) = Query::parse_plain(&exchange.query).filter(|query| query.question.class == Class::IN) else {
            return;
        };
        let (server, question) = (exchange.server(), &query.question);
        let reply = exchange.reply.as_deref().and_then(Reply::parse).filter(|reply| reply.is_about(question));
        let said = match &reply {
            Some(reply) => read(question, reply),
            None if exchange.fate == Fate::Silent => Said::Nothing,
            None => Said::Failure,
        };
        self.note_conduct(exchange, &query, reply.as_ref(), said);
        if question.name.has_capitals() || !exchange.fate.was_sent() {
            return;
        }
        let usable = reply.as_ref().filter(|_| said > Said::Failure);
        if let Some(reply) = usable {
            self.note_ns_set(server, question, reply);
            self.note_alias(server, &question.name, reply);
            self.note_apex(server, reply);
        }
        if !query.has_made_up_type() {
            self.note_question(exchange, question, usable, said);
        }
    }

    fn note_conduct(&mut self, exchange: &Exchange, query: &Query, reply: Option<&Reply>, said: Said) {
        let conduct = self.conduct.entry(exchange.server()).or_default();
        let name = &query.question.name;
        match exchange.fate {
            Fate::RecursionForbidden => return conduct.recursion_forbidden = true,
            fate if !fate.was_sent() => return conduct.blocked = Some(fate),
            Fate::Replied => conduct.replied = true,
            _ => conduct.silences = conduct.silences.saturating_add(1),
        }
        conduct.tried = true;
        conduct.gave_usable_reply |= said > Said::Failure;
        if name.has_capitals() && name.same_name(&self.typed) {
            conduct.typed_in_capitals = conduct.typed_in_capitals.max(Some(said));
        }
        let Some(reply) = reply else { return };
        if !query.recursion_desired && said != Said::Referral && said != Said::Nothing {
            let with_authority = reply.is_authoritative() && said > Said::Failure;
            conduct.gave_authority |= with_authority;
            conduct.offered_recursion_instead |= !with_authority && reply.offers_recursion();
        }
        conduct.signs |= reply.answer.iter().chain(&reply.authority).any(|record| record.rtype == Type::RRSIG);
        if let Some(echoed) = &reply.question {
            conduct.respelled |= !echoed.name.same_spelling(name);
            conduct.echoed_capitals |= name.has_capitals() && echoed.name.same_spelling(name);
        }
    }

    fn note_question(&mut self, exchange: &Exchange, question: &Question, reply: Option<&Reply>, said: Said) {
        let (server, rtype) = (exchange.server(), question.rtype);
        let heard = find_or_add(
            &mut self.heard,
            &question.name,
            |heard| heard.server == server && heard.rtype == rtype,
            || Heard { server, rtype, said, silences: 0, addresses: Vec::new(), exchanges: Vec::new() },
        );
        heard.silences = heard.silences.saturating_add(u8::from(exchange.fate == Fate::Silent));
        heard.said = heard.said.max(if heard.silences >= SILENCES_TO_FAIL { said.max(Said::Failure) } else { said });
        for record in reply.into_iter().flat_map(|reply| reply.answers(&question.name, rtype)) {
            add_addresses(&mut heard.addresses, record.address().into_iter());
            let host = record.target().filter(|_| rtype == Type::MX && heard.exchanges.len() < MAX_TARGETS);
            let is_new = |host: &Name| !heard.exchanges.iter().any(|known| known.same_spelling(host));
            heard.exchanges.extend(host.filter(is_new));
        }
    }

    fn note_ns_set(&mut self, server: SocketAddr, question: &Question, reply: &Reply) {
        let referral = reply.referral(&question.name);
        let as_answer = question.rtype == Type::NS && reply.answers(&question.name, Type::NS).next().is_some();
        let Some(zone) = referral.or(as_answer.then_some(&question.name)) else { return };
        let set = find_or_add(
            &mut self.ns_sets,
            zone,
            |set| set.server == server,
            || NsSet { server, hosts: Vec::new(), referred: false, has_ds: false },
        );
        let at_the_cut = |record: &&Record| record.owner.same_name(zone);
        set.referred |= referral.is_some();
        set.has_ds |= reply.authority.iter().filter(at_the_cut).any(|record| record.rtype == Type::DS);
        let records = reply.answer.iter().chain(&reply.authority).filter(at_the_cut);
        for name in records.filter(|record| record.rtype == Type::NS).filter_map(Record::target) {
            let known = set.hosts.iter().position(|host| host.name.same_name(&name));
            let position = known.unwrap_or(set.hosts.len());
            if known.is_none() && position < MAX_TARGETS && name.depth() > 0 {
                set.hosts.push(Host { name, glue: Vec::new() });
            }
            if let Some(Host { name, glue }) = set.hosts.get_mut(position) {
                let records = reply.additional.iter().filter(|record| record.owner.same_name(name));
                add_addresses(glue, records.filter_map(Record::address));
            }
        }
    }

    /// Only the first link of a chain: the next name may be in a zone that this server has no say over.
    fn note_alias(&mut self, server: SocketAddr, name: &Name, reply: &Reply) {
        let is_above = |owner: &Name| name.is_within(owner) && !name.same_name(owner);
        let dname = reply.answer.iter().find(|record| record.rtype == Type::DNAME && is_above(&record.owner));
        let renamed = |dname: &Record| {
            let target = dname.target()?;
            let kept = name.labels().take(name.depth() - dname.owner.depth());
            Name::from_labels(kept.chain(target.labels())).ok()
        };
        let target = reply.answers(name, Type::CNAME).find_map(Record::target).or_else(|| renamed(dname?));
        let Some(target) = target else { return };
        let known = self.aliases.entry(name.wire().to_vec()).or_default();
        let own = || known.iter().filter(|alias| alias.server == server);
        if own().count() < MAX_TARGETS && !own().any(|alias| alias.target.same_name(&target)) {
            known.push(Alias { server, target, by_dname: dname.is_some() });
        }
    }

    fn note_apex(&mut self, server: SocketAddr, reply: &Reply) {
        if let Some(soa) = reply.answer.iter().chain(&reply.authority).find(|record| record.rtype == Type::SOA) {
            let new = || Apex { server, authoritative: false };
            find_or_add(&mut self.apexes, &soa.owner, |apex| apex.server == server, new).authoritative |=
                reply.is_authoritative();
        }
    }

    pub(super) fn conduct(&self, server: SocketAddr) -> Conduct {
        self.conduct.get(&server).copied().unwrap_or_default()
    }

    /// Why no query at all could be sent.
    pub(super) fn blocked(&self) -> Option<Fate> {
        let reason =
            |conduct: &Conduct| conduct.blocked.or(conduct.recursion_forbidden.then_some(Fate::RecursionForbidden));
        let by_weight = [Fate::OptedOut, Fate::RecursionForbidden, Fate::Forbidden, Fate::NoRoute];
        let worst =
            by_weight.into_iter().find(|fate| self.conduct.values().any(|conduct| reason(conduct) == Some(*fate)));
        worst.filter(|_| !self.conduct.values().any(|conduct| conduct.tried))
    }

    /// In these and the following, `name` is in lower case.
    pub(super) fn said(&self, server: SocketAddr, name: &Name, rtype: Type) -> Said {
        let heard = self.heard(name, rtype).find(|heard| heard.server == server);
        let said = heard.map_or(Said::Untried, |heard| heard.said);
        let conduct = self.conduct(server);
        let is_dead = !conduct.replied && conduct.silences >= SILENCES_TO_DIE;
        if is_dead || conduct.blocked.is_some() { said.max(Said::Failure) } else { said }
    }

    pub(super) fn was_asked(&self, name: &Name) -> bool {
        self.heard.contains_key(name.wire())
    }

    pub(super) fn addresses(&self, name: &Name, rtype: Type) -> impl Iterator<Item = (SocketAddr, &[IpAddr])> {
        self.heard(name, rtype).map(|heard| (heard.server, heard.addresses.as_slice()))
    }

    pub(super) fn mail_hosts(&self, name: &Name) -> impl Iterator<Item = (SocketAddr, &[Name])> {
        self.heard(name, Type::MX).map(|heard| (heard.server, heard.exchanges.as_slice()))
    }

    pub(super) fn ns_sets(&self, zone: &Name) -> &[NsSet] {
        about(&self.ns_sets, zone)
    }

    /// In the order first heard.
    pub(super) fn aliases(&self, name: &Name) -> &[Alias] {
        about(&self.aliases, name)
    }

    pub(super) fn apexes(&self, name: &Name) -> &[Apex] {
        about(&self.apexes, name)
    }

    fn heard(&self, name: &Name, rtype: Type) -> impl Iterator<Item = &Heard> {
        about(&self.heard, name).iter().filter(move |heard| heard.rtype == rtype)
    }
}

fn read(question: &Question, reply: &Reply) -> Said {
    let has_soa = reply.authority.iter().any(|record| record.rtype == Type::SOA);
    if reply.is_truncated() {
        Said::Nothing
    } else if reply.rcode().is_error() || !reply.readable {
        Said::Failure
    } else if !reply.answer.is_empty() {
        // An alias to a name that does not exist gets NXDOMAIN, yet the alias exists.
        Said::Answer
    } else if reply.rcode() == Rcode::NXDOMAIN {
        Said::NoName
    } else if reply.is_authoritative() || has_soa {
        Said::Answer
    } else if reply.referral(&question.name).is_some_and(|zone| zone.depth() > 0) {
        Said::Referral
    } else {
        Said::Failure
    }
}

fn about<'a, T>(facts: &'a Map<Vec<u8>, Vec<T>>, name: &Name) -> &'a [T] {
    facts.get(name.wire()).map_or(&[], Vec::as_slice)
}

fn find_or_add<'a, T>(
    facts: &'a mut Map<Vec<u8>, Vec<T>>,
    name: &Name,
    is_wanted: impl Fn(&T) -> bool,
    new: impl FnOnce() -> T,
) -> &'a mut T {
    // Most names of a large zone file have one entry.
    let known = facts.entry(name.wire().to_ascii_lowercase()).or_insert_with(|| Vec::with_capacity(1));
    let position = known.iter().position(is_wanted).unwrap_or_else(|| {
        known.push(new());
        known.len() - 1
    });
    &mut known[position]
}

fn add_addresses(known: &mut Vec<IpAddr>, more: impl Iterator<Item = IpAddr>) {
    for address in more {
        if known.len() < MAX_ADDRESSES && !known.contains(&address) {
            known.reserve_exact(1);
            known.push(address);
        }
    }
}
