//! One address's exchanges, read and sorted by question. The plan and the checks both work from this.

mod case;
mod outcome;
mod suspicion;
mod topic;

use std::collections::BTreeMap;
use std::net::SocketAddr;

pub(crate) use case::{Case, Status};
pub(crate) use outcome::{Answer, Content, Outcome, Symptom};
pub(crate) use suspicion::Suspicion;
use topic::TopicKey;
pub(crate) use topic::{FRESH_LABEL, FRESH_TYPE, Topic};

use crate::dns::{Class, Edns, Name, Query, Reply, Type};
use crate::dnssec::{Key, Validator, Verifier};
use crate::evidence::{Exchange, Fate, Protocol, Role};

const MAX_KEYS: usize = 32;
/// More than the plan ever asks on one line. They bound the work that a made-up report can cause.
const MAX_LOOKS: usize = 400;
const MAX_SPELLINGS: usize = 64;

/// One query to the address, and what it showed.
pub(crate) struct Look {
    /// Its position in the evidence.
    pub exchange: usize,
    pub role: Role,
    pub wave: u32,
    pub query: Query,
    /// Of its topic's name.
    pub spelling: Name,
    pub fate: Fate,
    pub reply: Option<Reply>,
    pub outcome: Outcome,
    pub rtt_ms: f64,
    time_ms: u64,
}

/// Every look at one topic, in the order sent.
pub(crate) struct Line {
    pub topic: Topic,
    pub looks: Vec<Look>,
}

impl Line {
    /// In the order first asked.
    pub(crate) fn spellings(&self) -> Vec<&Name> {
        let mut spellings: Vec<&Name> = Vec::new();
        for look in &self.looks {
            if !spellings.iter().any(|known| known.same_spelling(&look.spelling)) {
                spellings.push(&look.spelling);
            }
        }
        spellings
    }

    pub(crate) fn spelled<'a>(&'a self, spelling: &'a Name) -> impl Iterator<Item = &'a Look> {
        self.looks.iter().filter(|look| look.spelling.same_spelling(spelling))
    }

    pub(crate) fn answers(&self) -> impl Iterator<Item = (&Look, &Answer)> {
        self.looks.iter().filter_map(|look| Some((look, look.outcome.answer()?)))
    }

    /// The first sound answer to this spelling.
    pub(crate) fn answer_to(&self, spelling: &Name) -> Option<(&Look, &Answer)> {
        self.answers().find(|(look, _)| look.spelling.same_spelling(spelling))
    }

    /// The first answer of the spelling that does best; of lower case, if none does better.
    pub(crate) fn control(&self) -> Option<(&Look, &Answer)> {
        let firsts = self.spellings().into_iter().rev().filter_map(|spelling| self.answer_to(spelling));
        firsts.max_by_key(|(look, answer)| (answer.rank(), !look.spelling.has_capitals()))
    }

    pub(crate) fn was_truncated(&self) -> bool {
        self.looks.iter().any(|look| matches!(look.outcome, Outcome::Truncated))
    }

    pub(crate) fn is_silent(&self) -> bool {
        self.looks.iter().all(|look| look.fate != Fate::Replied)
    }
}

pub(crate) struct Dossier {
    pub server: SocketAddr,
    pub zone: Name,
    pub lines: Vec<Line>,
    index: BTreeMap<TopicKey, usize>,
    pub keys: Vec<Key>,
    /// The differences between spellings, and how each stands.
    pub cases: Vec<Case>,
    /// Queries that discovery sent here. They count against the budget.
    pub discovery_queries: usize,
    /// Why nothing could be sent, and the exchange that shows it.
    pub blocked: Option<(Fate, usize)>,
    /// An address's queries are numbered without a break, so a break means that one was left out.
    pub has_gap: bool,
    last_id: Option<u16>,
}

impl Dossier {
    pub(crate) fn new(server: SocketAddr, zone: Name) -> Self {
        Self {
            server,
            zone,
            lines: Vec::new(),
            index: BTreeMap::new(),
            keys: Vec::new(),
            cases: Vec::new(),
            discovery_queries: 0,
            blocked: None,
            has_gap: false,
            last_id: None,
        }
    }

    /// Adds this address's exchanges, each with its position in the evidence.
    pub(crate) fn add<'e>(&mut self, exchanges: impl Iterator<Item = (usize, &'e Exchange)>, verifier: &Verifier) {
        let (known_keys, mut first_new) = (self.keys.len(), usize::MAX);
        for (position, exchange) in exchanges {
            if exchange.role == Role::Discovery {
                self.discovery_queries += 1;
            } else if let Some(query) = Query::parse(&exchange.query) {
                first_new = first_new.min(position);
                self.file(position, exchange, query);
            }
        }
        self.validate(if self.keys.len() == known_keys { first_new } else { 0 }, verifier);
        self.cases = case::gather(&self.lines);
    }

    fn file(&mut self, position: usize, exchange: &Exchange, query: Query) {
        self.has_gap |= self.last_id.is_some_and(|last| last.wrapping_add(1) != query.id);
        self.last_id = Some(query.id);
        if !exchange.fate.was_sent() {
            self.blocked.get_or_insert((exchange.fate, position));
            return;
        }
        let reply = exchange.reply.as_deref().and_then(Reply::parse);
        let outcome =
            if exchange.reply.is_some() { Outcome::of(&query.question, reply.as_ref()) } else { Outcome::Silent };
        if let (Type::DNSKEY, Outcome::Sound(_), Some(reply)) = (query.question.rtype, &outcome, &reply) {
            for key in reply.answers(&self.zone, Type::DNSKEY).filter_map(|record| Key::parse(&record.data)) {
                if self.keys.len() < MAX_KEYS && !self.keys.contains(&key) {
                    self.keys.push(key);
                }
            }
        }
        let (topic, spelling) = Topic::of(&query, exchange.transport);
        let line = *self.index.entry(topic.key()).or_insert(self.lines.len());
        if line == self.lines.len() {
            self.lines.push(Line { topic, looks: Vec::new() });
        }
        let known = self.lines[line].spellings();
        if self.lines[line].looks.len() >= MAX_LOOKS || known.len() > MAX_SPELLINGS {
            self.has_gap = true;
            return;
        }
        let &Exchange { role, wave, fate, rtt_ms, time_ms, .. } = exchange;
        let look = Look { exchange: position, role, wave, query, spelling, fate, reply, outcome, rtt_ms, time_ms };
        self.lines[line].looks.push(look);
    }

    /// Does one reply's cryptography as it arrives, so that adding its whole wave is quick.
    pub(crate) fn verify_ahead(&self, exchange: &Exchange, verifier: &Verifier) {
        let reply = exchange.reply.as_deref().filter(|_| !self.keys.is_empty()).and_then(Reply::parse);
        if let Some((reply, question)) = reply.as_ref().and_then(|reply| Some((reply, reply.question.as_ref()?))) {
            let validator = Validator { zone: &self.zone, keys: &self.keys, verifier };
            validator.validate(question, reply, (exchange.time_ms / 1000) as u32);
        }
    }

    /// Validates the answers from this position in the evidence on.
    fn validate(&mut self, from: usize, verifier: &Verifier) {
        let validator = Validator { zone: &self.zone, keys: &self.keys, verifier };
        let lines =
            self.lines.iter_mut().filter(|line| line.topic.edns == Edns::Dnssec && line.topic.class == Class::IN);
        for look in lines.flat_map(|line| &mut line.looks).filter(|look| look.exchange >= from) {
            if let (Outcome::Sound(answer), Some(reply)) = (&mut look.outcome, &look.reply)
                && answer.authoritative
            {
                answer.security = validator.validate(&look.query.question, reply, (look.time_ms / 1000) as u32);
            }
        }
    }

    pub(crate) fn line(&self, topic: &Topic) -> Option<&Line> {
        self.index.get(&topic.key()).map(|line| &self.lines[*line])
    }

    /// The lines that ask this question in class IN, however they carry it.
    pub(crate) fn lines_for(&self, name: &Name, rtype: Type) -> impl Iterator<Item = &Line> {
        let name = name.wire().to_ascii_lowercase();
        let first = (name.clone(), rtype, Class::IN, Edns::Off, Protocol::Udp);
        let last = (name, rtype, Class::IN, Edns::Dnssec, Protocol::Tcp);
        self.index.range(first..=last).map(|(_, line)| &self.lines[*line])
    }

    /// The best answer to this question, from the first line that has one.
    pub(crate) fn answer_for(&self, name: &Name, rtype: Type) -> Option<(&Look, &Answer)> {
        self.lines_for(name, rtype).find_map(Line::control)
    }

    /// The lines about the zone, which leaves out class CH.
    pub(crate) fn zone_lines(&self) -> impl Iterator<Item = &Line> {
        self.lines.iter().filter(|line| line.topic.class == Class::IN)
    }

    pub(crate) fn looks(&self) -> impl Iterator<Item = &Look> {
        self.lines.iter().flat_map(|line| &line.looks)
    }

    pub(crate) fn queries(&self) -> usize {
        self.discovery_queries + self.looks().count()
    }

    /// Whether anything came back over UDP, which every resolver tries first.
    pub(crate) fn is_up(&self) -> bool {
        self.zone_lines().any(|line| line.topic.protocol == Protocol::Udp && !line.is_silent())
    }

    /// Whether it is up, and answers for the zone in at least one spelling.
    pub(crate) fn serves_zone(&self) -> bool {
        self.is_up() && self.zone_lines().flat_map(Line::answers).any(|(_, answer)| answer.authoritative)
    }

    /// Whether it answers plain queries, and none with EDNS.
    pub(crate) fn lacks_edns(&self) -> bool {
        let speaks = |look: &Look| matches!(look.outcome, Outcome::Sound(_) | Outcome::Truncated);
        let over_udp = self.zone_lines().filter(|line| line.topic.protocol == Protocol::Udp);
        !over_udp.filter(|line| line.topic.edns != Edns::Off).flat_map(|line| &line.looks).any(speaks)
            && self.serves_zone()
    }
}
