//! One address's exchanges about one zone, read and sorted by question. The probes and the checks both work from this.
//!
//! Queries that differ only in spelling form a [`Series`]. A spelling that does worse than another raises a
//! [`Suspicion`], and the suspicions that share a symptom are pooled into a [`Difference`], which trials decide.

mod cache;
mod difference;
mod machines;
mod outcome;
mod pace;
mod pool;
mod records;
mod series;
mod server_test;
mod state;
mod suspicion;
mod template;
mod traits;
mod trigger;

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::net::SocketAddr;
use std::ops::Range;

pub(crate) use cache::Clearance;
use cache::Lifetime;
pub(crate) use difference::{Difference, Status};
pub(crate) use machines::Sign;
pub(crate) use outcome::{Answer, Content, Outcome, Symptom};
pub(crate) use pace::{PACED_WAVE, Pace, TAIL_TO_LEARN};
pub(crate) use pool::{Variation, growing_spellings};
pub(crate) use records::Datum;
use records::Records;
pub(crate) use series::{Attempt, Echo, Series, Silence, TRIES_TO_STOP};
pub(crate) use server_test::{Completion, ServerTest};
pub(crate) use state::SpellingState;
pub(crate) use suspicion::Suspicion;
pub(crate) use template::{Template, TemplateKey};
use traits::Traits;
pub(crate) use trigger::{Narrowing, Trigger};

use crate::Allowance;
use crate::carriage::Sent;
use crate::discovery::{Server, Zone};
use crate::dns::{Class, Edns, Name, Rcode, Reply, Type};
use crate::dnssec::trust::Signer;
use crate::dnssec::{Key, Validator, Verifier};
use crate::evidence::{Exchange, Fate, Protocol};
use crate::packed::Exchanges;
use crate::plan::Plan;

/// A zone in a rollover with two signers has eight.
const MAX_KEYS: usize = 32;
/// More than a check ever asks in one series. They bound the work that a forged report can cause.
pub(crate) const MAX_ATTEMPTS: usize = 640;
const MAX_SPELLINGS: usize = 96;

pub(crate) struct Transcript {
    pub server: SocketAddr,
    pub zone: Name,
    pub plan: &'static Plan,
    series: Vec<Series>,
    index: BTreeMap<TemplateKey, usize>,
    /// The series that raise suspicions or have met truncation, by position. No other bears on the differences.
    unusual: BTreeMap<usize, Vec<Suspicion>>,
    pub keys: Vec<Key>,
    /// Those of the keys that came with signatures asked for.
    pub signers: Vec<Signer>,
    pub traits: Traits,
    udp: Pace,
    tcp: Pace,
    pub queries: usize,
    /// Why nothing could be sent, and the exchange that shows it.
    pub blocked: Option<(Fate, usize)>,
    pub recursion_forbidden: bool,
    /// Some exchange was left out, or is not one that a check would make.
    pub has_gap: bool,
    /// The name of a machine, and what was wrong with its reply.
    machines: Vec<(String, Sign)>,
    last_id: Option<u16>,
    differences: OnceCell<Vec<Difference>>,
    allowance: Allowance,
}

impl Transcript {
    pub(crate) fn new(server: SocketAddr, zone: Name, plan: &'static Plan) -> Self {
        Self {
            server,
            zone,
            plan,
            series: Vec::new(),
            index: BTreeMap::new(),
            unusual: BTreeMap::new(),
            keys: Vec::new(),
            signers: Vec::new(),
            traits: Traits::default(),
            udp: Pace::default(),
            tcp: Pace::default(),
            queries: 0,
            blocked: None,
            recursion_forbidden: false,
            has_gap: false,
            machines: Vec::new(),
            last_id: None,
            differences: OnceCell::new(),
            allowance: Allowance::default(),
        }
    }

    /// It takes in no more once the allowance is spent.
    pub(crate) fn within(self, allowance: &Allowance) -> Self {
        Self { allowance: allowance.clone(), ..self }
    }

    /// In units of the allowance. Each suspicion is sorted among the differences, of which there may be as many.
    pub(crate) fn cost_of_judging(&self) -> usize {
        let suspicions: usize = self.unusual.values().map(Vec::len).sum();
        let pools = self.unusual.values().filter(|raised| raised.iter().any(|each| each.is_in_pool)).count();
        let of_series: usize = self.series.iter().map(|series| 2 * series.cost_of_reading()).sum();
        of_series.saturating_add(suspicions.saturating_mul(1 + pools / 32))
    }

    /// Adds the exchanges at these positions in the evidence, which went out together.
    pub(crate) fn add_wave(&mut self, evidence: &Exchanges, wave: Range<usize>, verifier: &Verifier) {
        let mut sent = Vec::new();
        for (position, exchange) in wave.filter_map(|position| Some((position, evidence.get(position)?))) {
            // Two queries are compared only if they differ in nothing but ID and spelling.
            match Sent::of(&exchange).filter(|query| query.question.rtype.is_data()) {
                _ if exchange.resent => _ = self.note_machine(&exchange, verifier),
                _ if exchange.fate == Fate::RecursionForbidden => self.recursion_forbidden = true,
                _ if !exchange.fate.was_sent() => self.blocked = self.blocked.or(Some((exchange.fate, position))),
                Some(query) => sent.push((position, exchange, query)),
                None => self.has_gap = true,
            }
        }
        // BIND drops most queries in class CH, whatever its load.
        let is_paced = |query: &Sent| query.question.class == Class::IN && self.plan.finds_rate_limits;
        let paced: Vec<_> = sent.iter().map(|(_, _, query)| is_paced(query)).collect();
        let timed: Vec<_> =
            sent.iter().filter(|(_, _, query)| is_paced(query)).map(|(_, exchange, _)| &**exchange).collect();
        let (known_keys, mut touched) = (self.keys.len(), Vec::new());
        let mut silences = match timed.first().map(|first| first.transport) {
            Some(Protocol::Udp) => {
                self.traits.is_strained = false;
                let limit_error = self.limit_error(&timed);
                if let Some(rcode) = limit_error.filter(|_| self.traits.limits_with.is_none()) {
                    touched = self.put_down_to_limit(rcode);
                }
                self.udp.add(&timed, limit_error).into_iter()
            }
            Some(Protocol::Tcp) => self.tcp.add(&timed, None).into_iter(),
            None => Vec::new().into_iter(),
        };
        for ((position, exchange, query), paced) in sent.into_iter().zip(paced) {
            if !self.allowance.spend(0) {
                return;
            }
            let silence = if paced { silences.next().flatten() } else { None };
            touched.push(self.file(position, &exchange, query, silence, verifier));
        }
        if self.keys.len() > known_keys && self.allowance.spend(10 * self.queries) {
            self.validate_again(evidence, verifier);
            touched = (0..self.series.len()).collect();
        }
        touched.sort();
        touched.dedup();
        for position in touched {
            let series = &self.series[position];
            if !self.allowance.spend(series.cost_of_reading()) {
                return;
            }
            let mut suspicions = suspicion::raise(position, series, self.plan);
            suspicions.shrink_to_fit();
            if suspicions.is_empty() && !series.was_truncated() {
                self.unusual.remove(&position);
            } else {
                self.unusual.insert(position, suspicions);
            }
        }
        self.differences.take();
    }

    /// The error that a wave ends in, if it also strikes a question in lower case that has been answered before.
    fn limit_error(&self, wave: &[&Exchange]) -> Option<Rcode> {
        let rcode = pace::limit_error_of(wave.last()?)?;
        let was_answered = |exchange: &Exchange| {
            let query = Sent::of(exchange).filter(|query| !query.question.name.has_capitals())?;
            let (template, spelling) = Template::of(&query, self.plan);
            self.series_of(&template)?.answer_to(&spelling)
        };
        let mut tail = wave.iter().rev().take_while(|exchange| pace::limit_error_of(exchange) == Some(rcode));
        let is_sign = tail.clone().count() >= TAIL_TO_LEARN || self.traits.limits_with == Some(rcode);
        (is_sign && tail.any(|exchange| was_answered(exchange).is_some())).then_some(rcode)
    }

    /// Any such error so far may have been the limit's. Returns the positions of the series that have one.
    fn put_down_to_limit(&mut self, rcode: Rcode) -> Vec<usize> {
        self.traits.limits_with = Some(rcode);
        let mut touched = Vec::new();
        for (position, series) in self.series.iter_mut().enumerate() {
            for attempt in series.attempts.iter_mut().filter(|_| series.template.carriage.protocol == Protocol::Udp) {
                if matches!(attempt.outcome, Outcome::Error(error) if error == rcode) {
                    attempt.silence = Some(Silence::Overload);
                    touched.push(position);
                }
            }
        }
        touched
    }

    /// Returns the position of its series.
    fn file(
        &mut self,
        position: usize,
        exchange: &Exchange,
        query: Sent,
        silence: Option<Silence>,
        verifier: &Verifier,
    ) -> usize {
        let reply = exchange.reply.as_deref().and_then(Reply::parse);
        let mut outcome = Outcome::of(exchange, &query, reply.as_ref(), &self.zone, self.plan);
        let (template, spelling) = Template::of(&query, self.plan);
        if let (Outcome::Sound(answer), Some(reply)) = (&mut outcome, &reply) {
            self.note_keys(exchange, &query, reply, verifier);
            validate(&self.validator(verifier), exchange, &query, reply, answer);
        }
        self.queries += 1;

        let at = *self.index.entry(template.key()).or_insert(self.series.len());
        if at == self.series.len() {
            self.series.push(Series { template, attempts: Vec::with_capacity(1), counts: true });
        }
        let series = &mut self.series[at];
        series.counts = true;
        self.allowance.spend(series.attempts.len() / 4);
        // IDs run without a break, so a report cannot pass by leaving out the replies that went badly.
        let last_id = if self.plan.marks_exchanges { series.attempts.last().map(|last| last.id) } else { self.last_id };
        self.has_gap |= last_id.is_some_and(|last| last.wrapping_add(1) != query.id);
        self.last_id = Some(query.id);
        if series.attempts.len() >= MAX_ATTEMPTS || series.spellings().len() > MAX_SPELLINGS {
            self.has_gap = true;
            return at;
        }
        // Most answers are the same as an earlier one, and a large zone has very many.
        if let Outcome::Sound(answer) = &mut outcome
            && let Some((_, earlier)) = series.answers().find(|(_, earlier)| earlier.records == answer.records)
        {
            answer.records = earlier.records.clone();
        }
        let echo = reply.as_ref().and_then(|reply| Echo::of(&query.question, reply, &outcome));
        let (&Exchange { role, fate, time_ms, .. }, rtt_ms) = (exchange, exchange.rtt_ms as f32);
        // Most series end with three or four.
        if series.attempts.len() < 4 {
            series.attempts.reserve_exact(1);
        }
        series.attempts.push(Attempt {
            exchange: position,
            role,
            id: query.id,
            spelling,
            fate,
            outcome,
            echo,
            silence,
            lifetime: reply.as_ref().map_or(Lifetime::Seconds(0), Lifetime::of),
            rtt_ms,
            time_ms,
        });
        if query.question.class == Class::IN {
            self.traits.note(at, &self.series[at], reply.as_ref(), &self.zone);
        }
        at
    }

    fn note_keys(&mut self, exchange: &Exchange, query: &Sent, reply: &Reply, verifier: &Verifier) {
        let records = reply.answers(&self.zone, Type::DNSKEY).filter(|_| query.question.rtype == Type::DNSKEY);
        for key in records.filter_map(|record| Key::parse(&record.data)).take(MAX_KEYS) {
            if self.keys.len() < MAX_KEYS && !self.keys.contains(&key) {
                self.keys.push(key.clone());
            }
            if query.carriage.edns != Edns::Dnssec || !self.allowance.spend(reply.answer.len()) {
                continue;
            }
            let alone = Validator { zone: &self.zone, keys: std::slice::from_ref(&key), verifier };
            let security = alone.validate(&query.question, reply, (exchange.time_ms / 1000) as u32);
            match self.signers.iter().position(|(known, _)| *known == key) {
                Some(known) => self.signers[known].1 = security.min(self.signers[known].1),
                None => self.signers.extend((self.signers.len() < MAX_KEYS).then_some((key, security))),
            }
        }
    }

    fn validator<'a>(&'a self, verifier: &'a Verifier) -> Validator<'a> {
        Validator { zone: &self.zone, keys: &self.keys, verifier }
    }

    /// Does one reply's cryptography as it arrives, so that adding its whole wave is quick.
    pub(crate) fn verify_ahead(&self, exchange: &Exchange, verifier: &Verifier) {
        let reply = exchange.reply.as_deref().filter(|_| !self.keys.is_empty()).and_then(Reply::parse);
        if let Some((reply, question)) = reply.as_ref().and_then(|reply| Some((reply, reply.question.as_ref()?))) {
            self.validator(verifier).validate(question, reply, (exchange.time_ms / 1000) as u32);
        }
    }

    fn validate_again(&mut self, evidence: &Exchanges, verifier: &Verifier) {
        let validator = Validator { zone: &self.zone, keys: &self.keys, verifier };
        for attempt in self.series.iter_mut().flat_map(|series| &mut series.attempts) {
            let Some(exchange) = evidence.get(attempt.exchange) else { continue };
            let messages = Sent::of(&exchange).zip(exchange.reply.as_deref().and_then(Reply::parse));
            if let (Outcome::Sound(answer), Some((query, reply))) = (&mut attempt.outcome, messages) {
                validate(&validator, &exchange, &query, &reply, answer);
            }
        }
    }

    /// From now on, only the series that concern the zone's server are seen, and any that gets another query.
    pub(crate) fn focus(&mut self, zone: &Zone, server: &Server) {
        self.series.iter_mut().for_each(|series| series.counts = server_test::concerns(zone, server, &series.template));
        self.differences.take();
    }

    /// The differences between spellings, and how each stands.
    pub(crate) fn differences(&self) -> &[Difference] {
        self.differences.get_or_init(|| difference::gather(self))
    }

    /// The best proven of the differences that change what the zone's clients get.
    pub(crate) fn fault(&self) -> Option<&Difference> {
        let faults = self.differences().iter().filter(|difference| difference.is_fault());
        faults.max_by_key(|difference| (difference.best_score(), difference.suspicions.len()))
    }

    pub(crate) fn pace(&self, protocol: Protocol) -> &Pace {
        if protocol == Protocol::Udp { &self.udp } else { &self.tcp }
    }

    fn unusual_series(&self) -> impl Iterator<Item = (&Series, &[Suspicion])> {
        let unusual = self.unusual.iter().map(|(position, raised)| (&self.series[*position], raised.as_slice()));
        unusual.filter(|(series, _)| series.counts)
    }

    pub(crate) fn series(&self) -> impl Iterator<Item = &Series> {
        self.series.iter().filter(|series| series.counts)
    }

    /// The series about the zone, which leaves out class CH.
    pub(crate) fn zone_series(&self) -> impl Iterator<Item = &Series> {
        self.series().filter(|series| series.template.class == Class::IN)
    }

    pub(crate) fn series_at(&self, position: usize) -> &Series {
        &self.series[position]
    }

    pub(crate) fn series_of(&self, template: &Template) -> Option<&Series> {
        self.index.get(&template.key()).map(|position| &self.series[*position])
    }

    /// The series that ask this question in class IN, however they carry it.
    pub(crate) fn series_for(&self, name: &Name, rtype: Type) -> impl Iterator<Item = &Series> + use<'_> {
        let first = TemplateKey::first_for(name, rtype);
        let positions = self.index.range(first.clone()..).take_while(move |(key, _)| key.same_question(&first));
        positions.map(|(_, position)| &self.series[*position]).filter(|series| series.counts)
    }

    /// The series about this name, of any type.
    pub(crate) fn series_about(&self, name: &Name) -> impl Iterator<Item = &Series> + use<'_> {
        let first = TemplateKey::first_for(name, Type(0));
        let positions = self.index.range(first.clone()..).take_while(move |(key, _)| key.same_name(&first));
        positions.map(|(_, position)| &self.series[*position])
    }

    /// The best answer to this question, from the first series that has one.
    pub(crate) fn answer_for(&self, name: &Name, rtype: Type) -> Option<(&Attempt, &Answer)> {
        self.series_for(name, rtype).find_map(Series::control)
    }

    /// Whether it is up, and answers something in some spelling.
    pub(crate) fn serves_zone(&self) -> bool {
        self.traits.is_up && self.traits.answers
    }

    /// Whether it answers plain queries, and none with EDNS.
    pub(crate) fn lacks_edns(&self) -> bool {
        self.traits.speaks_plain && !self.traits.speaks_edns
    }
}

fn validate(validator: &Validator<'_>, exchange: &Exchange, query: &Sent, reply: &Reply, answer: &mut Answer) {
    // With or without AA: an answer that was not validated would seem sounder than the same one that was.
    if query.carriage.edns == Edns::Dnssec && query.question.class == Class::IN {
        answer.security = validator.validate(&query.question, reply, (exchange.time_ms / 1000) as u32);
    }
}
