//! What a check saw, as typed data. The catalogue gives it words.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::net::SocketAddr;

use super::Context;
use crate::collections::Set;
use crate::dns::{Name, Question, Type};
use crate::evidence::{Protocol, first_plan};
use crate::finding::{Effects, Finding, Severity};
use crate::transcript::{Difference, Form, Sample, Suspicion, Symptom};

/// The most lookups that one finding names.
const MOST_LISTED: usize = 5;

/// A kind of finding.
#[derive(Clone, Copy)]
pub(crate) struct Kind {
    /// Stable. Its words are `finding-{id}`, with `.title`, and `.cause` and `.fix` if there is something to do.
    pub id: &'static str,
    pub severity: Severity,
}

impl Kind {
    pub(super) const fn fail(id: &'static str) -> Kind {
        Kind { id, severity: Severity::Fail }
    }

    pub(super) const fn warn(id: &'static str) -> Kind {
        Kind { id, severity: Severity::Warn }
    }

    pub(super) const fn info(id: &'static str) -> Kind {
        Kind { id, severity: Severity::Info }
    }

    /// Where two exchanges are compared, the one that went well comes first.
    pub(super) fn seen_in(self, exchanges: impl IntoIterator<Item = usize>) -> Observation {
        let exchanges = exchanges.into_iter().collect();
        Observation {
            kind: self,
            exchanges,
            facts: BTreeMap::new(),
            lookups: Vec::new(),
            impact: None,
            zonemaster: None,
        }
    }

    /// With the facts `asked` and `answered`, for a reply whose question is another.
    pub(super) fn about_other_question(self, sample: &Sample, context: &Context<'_>) -> Observation {
        let in_words = |question: Option<Question>| question.map(|question| question.to_string()).unwrap_or_default();
        let seen = self.seen_in([sample.exchange]).with("asked", in_words(context.question(sample)));
        seen.with("answered", in_words(context.reply(sample).and_then(|reply| reply.question)))
    }

    /// With the facts of a difference: `works`, `fails`, `type`, `symptom`, `against`, `pairs`, `count` and `others`.
    pub(super) fn shown_by(self, difference: &Difference, context: &Context<'_>) -> Observation {
        let transcript = context.transcript;
        let witnesses = difference.witnesses();
        // The plainest proof is a real question, over UDP, that fails every time.
        let is_plain = |witness: &&&Suspicion| {
            let form = &transcript.series_at(witness.series).form;
            let is_real = form.protocol == Protocol::Udp && !form.has_fresh_name() && !form.has_fresh_type();
            is_real
                && witness.persistent
                && witness.tally.score() > 0
                && difference.is_clean()
                && context.evidence.plan > first_plan()
        };
        let first = witnesses.iter().find(is_plain).or(witnesses.first()).copied().unwrap_or(&difference.suspicions[0]);
        let series = transcript.series_at(first.series);
        let (works, fails) = (&series.samples[first.control], &series.samples[first.suspect]);
        let mut affected: Vec<_> = witnesses.iter().map(|witness| witness.series).collect();
        affected.sort();
        affected.dedup();
        let forms = || affected.iter().map(|position| &transcript.series_at(*position).form);
        // No one looks up a made-up name or type.
        let is_other = |form: &&Form| {
            !(form.has_fresh_type() || form.has_fresh_name())
                && (form.rtype != series.form.rtype || !form.name.same_name(&series.form.name))
        };
        let others = lookups_in_words(forms().filter(is_other).map(|form| (&form.name, form.rtype)));
        let pooled = difference.tally();
        let tally = if difference.is_clean() || pooled.score() >= first.tally.score() { pooled } else { first.tally };

        let mut seen = self.seen_in([works.exchange, fails.exchange]).touching(forms());
        if let Some((works, fails)) = context.question(works).zip(context.question(fails)) {
            seen = seen.with("works", works.name).with("fails", fails.name).with("type", fails.rtype);
        }
        seen = seen.with("symptom", difference.symptom.id()).with("count", others.count).with("others", others.listed);
        seen = seen.with("against", tally.suspect_only).with("pairs", tally.pairs());
        if let Symptom::Error(rcode) = difference.symptom { seen.with("rcode", rcode) } else { seen }
    }
}

/// How many different lookups there are, and the first few.
pub(crate) struct LookupsInWords {
    pub count: usize,
    pub listed: String,
}

pub(crate) fn lookups_in_words<'a>(lookups: impl Iterator<Item = (&'a Name, Type)>) -> LookupsInWords {
    let (mut seen, mut listed) = (Set::default(), Vec::new());
    for (name, rtype) in lookups {
        if seen.insert((name.wire(), rtype)) && listed.len() <= MOST_LISTED {
            listed.push(if listed.len() < MOST_LISTED { format!("{name} {rtype}") } else { "…".into() });
        }
    }
    LookupsInWords { count: seen.len(), listed: listed.join(", ") }
}

#[derive(Clone)]
pub(crate) struct Observation {
    pub kind: Kind,
    /// The lookups that meet it, with names in lower case.
    pub lookups: Vec<(Name, Type)>,
    exchanges: Vec<usize>,
    facts: BTreeMap<String, String>,
    impact: Option<Effects>,
    zonemaster: Option<&'static str>,
}

impl Observation {
    pub(super) fn with(mut self, name: &str, value: impl Display) -> Self {
        self.facts.insert(name.into(), value.to_string());
        self
    }

    pub(super) fn touching<'a>(mut self, forms: impl IntoIterator<Item = &'a Form>) -> Self {
        self.lookups.extend(forms.into_iter().map(|form| (form.name.clone(), form.rtype)));
        self
    }

    pub(super) fn hurting(self, effects: Effects) -> Self {
        Self { impact: Some(effects), ..self }
    }

    /// Zonemaster's message tag for the same thing.
    pub(super) fn tagged(self, tag: &'static str) -> Self {
        Self { zonemaster: Some(tag), ..self }
    }

    pub(crate) fn finding(self, check: &str, server: Option<SocketAddr>) -> Finding {
        Finding {
            check: check.into(),
            kind: self.kind.id.into(),
            severity: self.kind.severity,
            address: server.map(|server| server.ip()),
            port: server.map(|server| server.port()),
            zone: None,
            title: String::new(),
            message: String::new(),
            rule: String::new(),
            cause: None,
            fix: None,
            facts: self.facts,
            exchanges: self.exchanges,
            dig: Vec::new(),
            impact: self.impact.map(Effects::impact).unwrap_or_default(),
            zonemaster: self.zonemaster.map(String::from),
        }
    }
}
