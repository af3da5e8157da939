//! What a check saw, as typed data. The catalogue gives it words.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::net::SocketAddr;

use super::Context;
use super::scope::Scope;
use crate::collections::Set;
use crate::dns::{Name, Question, Type};
use crate::finding::{Effects, Finding, Severity};
use crate::printable::listed;
use crate::transcript::{Attempt, Template};

/// The most lookups that one finding names.
const MOST_LISTED: usize = 5;

/// A kind of finding.
#[derive(Clone, Copy, PartialEq, Eq)]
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
    pub(super) fn about_other_question(self, attempt: &Attempt, context: &Context<'_>) -> Observation {
        let in_words = |question: Option<Question>| question.map(|question| question.to_string()).unwrap_or_default();
        let seen = self.seen_in([attempt.exchange]).with("asked", in_words(context.question(attempt)));
        seen.with("answered", in_words(context.reply(attempt).and_then(|reply| reply.question)))
    }
}

/// How many different lookups there are, and the first few.
pub(crate) struct LookupsInWords {
    pub count: usize,
    pub listed: String,
}

pub(crate) fn lookups_in_words<'a>(lookups: impl Iterator<Item = (&'a Name, Type)>) -> LookupsInWords {
    let mut seen = Set::default();
    let different: Vec<_> = lookups.filter(|(name, rtype)| seen.insert((name.wire(), *rtype))).collect();
    LookupsInWords {
        count: different.len(),
        listed: in_words(different.iter().map(|(name, rtype)| format!("{name} {rtype}"))),
    }
}

/// The first few, and an ellipsis for any others.
pub(super) fn in_words(items: impl IntoIterator<Item = String>) -> String {
    listed(items, MOST_LISTED)
}

#[derive(Clone)]
pub(crate) struct Observation {
    pub kind: Kind,
    /// The lookups that meet it, with names in lower case.
    pub lookups: Vec<(Name, Type)>,
    pub(super) exchanges: Vec<usize>,
    facts: BTreeMap<String, String>,
    impact: Option<Effects>,
    zonemaster: Option<&'static str>,
}

impl Observation {
    pub(super) fn with(mut self, name: &str, value: impl Display) -> Self {
        self.facts.insert(name.into(), value.to_string());
        self
    }

    /// With the fact `feature`, if the scope is that of some.
    pub(super) fn with_features_of(self, scope: Scope) -> Self {
        if let Scope::Features(features) = scope { self.with("feature", features) } else { self }
    }

    pub(super) fn touching<'a>(mut self, templates: impl IntoIterator<Item = &'a Template>) -> Self {
        self.lookups.extend(templates.into_iter().map(|template| (template.name.clone(), template.rtype)));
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
