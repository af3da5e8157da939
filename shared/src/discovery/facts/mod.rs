//! What each address has replied to questions in lower case, kept as the facts that discovery needs.
//!
//! Every fact has its sender. Discovery believes only the senders that it has reached, in whatever order they replied.

mod published;
mod records;
mod server;

use std::collections::BTreeSet;
use std::fmt;
use std::net::{IpAddr, SocketAddr};

pub(crate) use published::Published;
pub(super) use records::Alias;
use records::{Apex, DsSet, NsSet};
pub(super) use server::ServerFacts;

use super::agenda::Topic;
use crate::Allowance;
use crate::carriage::Sent;
use crate::collections::Map;
use crate::dns::{Class, Name, Question, Rcode, Reply, Type};
use crate::evidence::{Exchange, Fate};
use crate::plan::Plan;

/// One more of each than discovery follows, so that it can tell when there are too many.
const MAX_TARGETS: usize = 33;
const MAX_ADDRESSES: usize = 65;
/// That are looked through for one unit of an allowance.
const FACTS_PER_UNIT: usize = 32;
/// One silence may be a lost datagram.
const SILENCES_TO_FAIL: u8 = 2;

/// What a question has got from one address, from least to most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ReplyKind {
    Unasked,
    /// Silence or truncation, so far.
    Pending,
    Failure,
    NoName,
    Referral,
    /// With records or without.
    Answer,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Family {
    Ipv4,
    Ipv6,
}

impl Family {
    pub(crate) fn of(address: SocketAddr) -> Self {
        if address.is_ipv4() { Self::Ipv4 } else { Self::Ipv6 }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Ipv4 { "IPv4" } else { "IPv6" })
    }
}

/// One question at one address.
pub(super) struct QuestionFacts {
    pub server: SocketAddr,
    rtype: Type,
    pub kind: ReplyKind,
    silences: u8,
    pub has_records: bool,
    pub is_signed: bool,
    pub published: Option<Box<Published>>,
    pub was_asked_with_capitals: bool,
    pub addresses: Vec<IpAddr>,
    pub targets: Vec<Target>,
}

/// The host of an MX, SRV, HTTPS or SVCB record.
pub(super) struct Target {
    /// As it is spelled.
    pub host: Name,
    /// The client asks it for the record's own type too (RFC 9460, section 2.4.2).
    pub is_alias_mode: bool,
}

/// The keys are names in lower case, in wire form.
pub(crate) struct Facts {
    typed: Name,
    plan: &'static Plan,
    /// Once it is spent no fact can be read, so every job soon ends.
    pub(super) allowance: Allowance,
    questions: Map<Vec<u8>, Vec<QuestionFacts>>,
    ns_sets: Map<Vec<u8>, Vec<NsSet>>,
    ds_sets: Map<Vec<u8>, Vec<DsSet>>,
    aliases: Map<Vec<u8>, Vec<Alias>>,
    apexes: Map<Vec<u8>, Vec<Apex>>,
    servers: Map<SocketAddr, ServerFacts>,
    pub(super) families_tried: BTreeSet<Family>,
    pub(super) families_replied: BTreeSet<Family>,
    /// Some reply has repeated a question with capitals exactly.
    pub(super) capitals_were_echoed: bool,
    news: BTreeSet<Topic>,
    lost_addresses: Vec<SocketAddr>,
}

impl Facts {
    pub(crate) fn new(typed: &Name, plan: &'static Plan) -> Self {
        Self {
            typed: typed.clone(),
            plan,
            allowance: Allowance::default(),
            questions: Map::default(),
            ns_sets: Map::default(),
            ds_sets: Map::default(),
            aliases: Map::default(),
            apexes: Map::default(),
            servers: Map::default(),
            families_tried: BTreeSet::new(),
            families_replied: BTreeSet::new(),
            capitals_were_echoed: false,
            news: BTreeSet::new(),
            lost_addresses: Vec::new(),
        }
    }

    pub(crate) fn within(self, allowance: &Allowance) -> Self {
        Self { allowance: allowance.clone(), ..self }
    }

    pub(crate) fn learn(&mut self, exchange: &Exchange) {
        let Some(sent) = Sent::of(exchange).filter(|sent| sent.question.class == Class::IN && !exchange.resent) else {
            return;
        };
        let (server, question) = (exchange.server(), &sent.question);
        let reply = exchange.reply.as_deref().and_then(Reply::parse).filter(|reply| reply.is_about(question));
        let kind = match &reply {
            Some(reply) => self.kind_of(question, reply),
            None if exchange.fate == Fate::Silent => ReplyKind::Pending,
            None => ReplyKind::Failure,
        };
        self.note_server(exchange, &sent, reply.as_ref(), kind);
        let usable = reply.as_ref().filter(|_| kind > ReplyKind::Failure);
        // A server that only rejects a feature has not failed the question.
        if !exchange.fate.was_sent() || (sent.carriage.has_features() && usable.is_none()) {
            return;
        }
        if !sent.has_made_up_type() {
            self.note_question(exchange, question, usable, kind);
        }
        if let Some(reply) = usable.filter(|_| !question.name.has_capitals()) {
            self.note_ns_set(server, question, reply);
            self.note_ds_set(server, question, reply);
            self.note_alias(server, &question.name, reply);
            self.note_apex(server, reply);
        }
    }

    fn kind_of(&self, question: &Question, reply: &Reply) -> ReplyKind {
        let has_soa = reply.authority.iter().any(|record| record.rtype == Type::SOA);
        if reply.is_truncated() {
            ReplyKind::Pending
        } else if reply.rcode().is_error() || !reply.readable {
            ReplyKind::Failure
        } else if !reply.answer.is_empty() {
            // An alias to a name that does not exist gets NXDOMAIN, yet the alias exists.
            ReplyKind::Answer
        } else if reply.rcode() == Rcode::NXDOMAIN || (self.plan.is_compact_denial)(reply, &question.name) {
            ReplyKind::NoName
        } else if reply.is_authoritative() || has_soa {
            ReplyKind::Answer
        } else if reply.referral(&question.name).is_some_and(|zone| zone.depth() > 0) {
            ReplyKind::Referral
        } else {
            ReplyKind::Failure
        }
    }

    fn note_question(&mut self, exchange: &Exchange, question: &Question, reply: Option<&Reply>, kind: ReplyKind) {
        let (server, rtype) = (exchange.server(), question.rtype);
        let new = || QuestionFacts {
            server,
            rtype,
            kind: ReplyKind::Unasked,
            silences: 0,
            has_records: false,
            is_signed: false,
            published: None,
            was_asked_with_capitals: false,
            addresses: Vec::new(),
            targets: Vec::new(),
        };
        let known = entries(&mut self.questions, &question.name, &self.allowance);
        let known = find_or_add(known, |each| (each.server, each.rtype) == (server, rtype), new);
        if question.name.has_capitals() {
            known.was_asked_with_capitals = true;
            return;
        }
        let summary = |known: &QuestionFacts| {
            (known.kind, known.has_records, known.is_signed, known.addresses.len(), known.targets.len())
        };
        let before = summary(known);
        if exchange.fate == Fate::Silent {
            known.silences = known.silences.saturating_add(1);
        }
        known.kind =
            known.kind.max(if known.silences >= SILENCES_TO_FAIL { kind.max(ReplyKind::Failure) } else { kind });
        let of_type = |rtype| reply.into_iter().flat_map(move |reply| reply.answers(&question.name, rtype));
        let records: Vec<_> = of_type(rtype).collect();
        known.is_signed |= of_type(Type::RRSIG).next().is_some();
        known.published = known.published.take().or_else(|| Published::of(rtype, &records));
        for record in records {
            known.has_records = true;
            add_addresses(&mut known.addresses, record.address().into_iter());
            // The root stands for "no such service" (RFC 7505, RFC 2782), or for the owner itself (RFC 9460).
            let host = record.target().filter(|host| host.depth() > 0 && self.plan.target_types.contains(&rtype));
            let is_new = |host: &Name| !known.targets.iter().any(|target| target.host.same_spelling(host));
            if let Some(host) = host.filter(is_new).filter(|_| known.targets.len() < MAX_TARGETS) {
                let is_alias_mode = matches!(rtype, Type::HTTPS | Type::SVCB) && record.data.starts_with(&[0, 0]);
                known.targets.push(Target { host, is_alias_mode });
            }
        }
        if summary(known) != before {
            self.news.insert(Topic::name(&question.name));
        }
    }

    /// What has changed since the last call.
    pub(super) fn take_news(&mut self) -> BTreeSet<Topic> {
        std::mem::take(&mut self.news)
    }

    /// In these and the following, `name` is in lower case.
    pub(super) fn reply_kind(&self, server: SocketAddr, name: &Name, rtype: Type) -> ReplyKind {
        let known = self.question(name, rtype).find(|known| known.server == server);
        known.map_or(ReplyKind::Unasked, |known| known.kind)
    }

    /// At each address that has been asked it.
    pub(super) fn question(&self, name: &Name, rtype: Type) -> impl Iterator<Item = &QuestionFacts> + use<'_> {
        self.about(&self.questions, name).iter().filter(move |known| known.rtype == rtype)
    }

    pub(super) fn was_asked(&self, name: &Name) -> bool {
        self.questions.contains_key(name.wire())
    }

    fn about<'a, T>(&self, facts: &'a Map<Vec<u8>, Vec<T>>, name: &Name) -> &'a [T] {
        let known = facts.get(name.wire()).map_or(&[][..], Vec::as_slice);
        if self.allowance.spend(known.len() / FACTS_PER_UNIT) { known } else { &[] }
    }
}

fn entries<'a, T>(facts: &'a mut Map<Vec<u8>, Vec<T>>, name: &Name, allowance: &Allowance) -> &'a mut Vec<T> {
    // Most names of a large zone file have one entry.
    let known = facts.entry(name.wire().to_ascii_lowercase()).or_insert_with(|| Vec::with_capacity(1));
    allowance.spend(known.len() / FACTS_PER_UNIT);
    known
}

fn find_or_add<T>(known: &mut Vec<T>, is_wanted: impl Fn(&T) -> bool, new: impl FnOnce() -> T) -> &mut T {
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::{answered, exchange, name, query, server};

    #[test]
    fn only_what_is_new_is_news() {
        let (mut facts, www) = (Facts::new(&name("example"), Plan::CURRENT), Topic::name(&name("www.example")));
        for (spelling, last_octet, is_news) in
            [("www.example", 1, true), ("www.example", 1, false), ("WWW.example", 2, false), ("www.example", 2, true)]
        {
            facts.learn(&answered(1, spelling, Type::A, &[192, 0, 2, last_octet]));
            assert_eq!(facts.take_news().contains(&www), is_news, "{spelling} {last_octet}");
        }
    }

    #[test]
    fn a_question_fails_at_its_second_silence_and_one_that_was_sent_again_is_none() {
        let (mut facts, silent) =
            (Facts::new(&name("example"), Plan::CURRENT), exchange(query(1, "example", Type::A), None));
        let resent = Exchange { resent: true, ..silent.clone() };
        for (exchange, kind) in
            [(&resent, ReplyKind::Unasked), (&silent, ReplyKind::Pending), (&silent, ReplyKind::Failure)]
        {
            facts.learn(exchange);
            assert_eq!(facts.reply_kind(server(1), &name("example"), Type::A), kind);
        }
    }
}
