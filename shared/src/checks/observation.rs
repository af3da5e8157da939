//! What a check saw, as typed data. The catalogue gives it words.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::net::SocketAddr;

use crate::collections::Order;
use crate::dns::Question;
use crate::dossier::{Case, Dossier, FRESH_TYPE, Symptom};
use crate::report::{Effect, Finding, Impact, Severity};

/// The most questions that one finding names beside its first.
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
        Observation { kind: self, exchanges, facts: BTreeMap::new(), impact: None, zonemaster: None }
    }

    /// With the facts of a case: `works`, `fails`, `type`, `symptom`, `against`, `pairs`, `count` and `others`.
    pub(super) fn shown_by(self, case: &Case, dossier: &Dossier) -> Observation {
        let witnesses = case.witnesses();
        let first = witnesses.first().copied().unwrap_or(&case.suspicions[0]);
        let asked = |line: usize, look: usize| &dossier.lines[line].looks[look].query.question;
        let (works, fails) = (asked(first.line, first.control_look), asked(first.line, first.suspect_look));
        let mut lines: Vec<_> = witnesses.iter().map(|witness| witness.line).collect();
        lines.order_unique();
        let mut others: Vec<&Question> = lines.iter().map(|line| asked(*line, 0)).collect();
        others.dedup_by(|a, b| a.same_question(b));
        // No one looks up the made-up type.
        others.retain(|other| !other.same_question(asked(first.line, 0)) && other.rtype < FRESH_TYPE);
        let listed =
            others.iter().take(MOST_LISTED).map(|other| format!("{} {}", other.name.to_lowercase(), other.rtype));
        let tally =
            if case.is_clean() || case.tally().score() >= first.tally.score() { case.tally() } else { first.tally };

        let seen = self.seen_in(first.proof(&dossier.lines)).with("works", &works.name).with("fails", &fails.name);
        let seen = seen.with("type", fails.rtype).with("symptom", case.symptom.id());
        let seen = seen.with("against", tally.suspect_only).with("pairs", tally.pairs());
        let seen = seen.with("count", others.len()).with("others", listed.collect::<Vec<_>>().join(", "));
        if let Symptom::Error(rcode) = case.symptom { seen.with("rcode", rcode) } else { seen }
    }
}

#[derive(Clone)]
pub(crate) struct Observation {
    pub kind: Kind,
    exchanges: Vec<usize>,
    facts: BTreeMap<String, String>,
    impact: Option<[Effect; 4]>,
    zonemaster: Option<&'static str>,
}

impl Observation {
    pub(super) fn with(mut self, name: &str, value: impl Display) -> Self {
        self.facts.insert(name.into(), value.to_string());
        self
    }

    /// For Unbound with 0x20, Knot Resolver, Google Public DNS, and resolvers that do not randomise.
    pub(super) fn hurting(self, effects: [Effect; 4]) -> Self {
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
            title: String::new(),
            message: String::new(),
            rule: String::new(),
            cause: None,
            fix: None,
            facts: self.facts,
            exchanges: self.exchanges,
            dig: Vec::new(),
            impact: self.impact.map(Impact::of_each).unwrap_or_default(),
            zonemaster: self.zonemaster.map(String::from),
        }
    }
}
