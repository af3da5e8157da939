//! What a check saw, as typed data. The catalogue gives it words.

use std::collections::BTreeMap;
use std::fmt::Display;

use super::Context;
use crate::collections::{Map, Set};
use crate::diagnosis::{Diagnosis, Scope};
use crate::dns::{Name, Question, Type};
use crate::finding::Severity;
use crate::harm::{Circumstances, Effects};
use crate::printable::listed;
use crate::transcript::{Attempt, Sign, Template};

/// The most lookups that one finding names.
const MOST_LISTED: usize = 5;

/// A kind of finding.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Kind {
    /// Stable. Its words are `finding-{id}`, with `.title`, and `.cause` and `.fix` if there is something to do.
    pub id: &'static str,
    pub severity: Severity,
    pub diagnosis: Diagnosis,
}

impl Kind {
    pub(super) const fn fail(id: &'static str) -> Kind {
        Kind { id, severity: Severity::Fail, diagnosis: Diagnosis::Other }
    }

    pub(super) const fn warn(id: &'static str) -> Kind {
        Kind { id, severity: Severity::Warn, diagnosis: Diagnosis::Other }
    }

    pub(super) const fn info(id: &'static str) -> Kind {
        Kind { id, severity: Severity::Info, diagnosis: Diagnosis::Other }
    }

    pub(super) const fn of(self, diagnosis: Diagnosis) -> Kind {
        Kind { diagnosis, ..self }
    }

    /// Where two exchanges are compared, the one that went well comes first.
    pub(super) fn seen_in(self, exchanges: impl IntoIterator<Item = usize>) -> Observation {
        let exchanges = exchanges.into_iter().collect();
        Observation {
            kind: self,
            exchanges,
            facts: BTreeMap::new(),
            form: Vec::new(),
            machines: Vec::new(),
            questions: Map::default(),
            effects: Effects::of(self.diagnosis, Circumstances::default()),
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
    /// The questions that meet it, each with what it does to them. The names are in lower case, in wire form.
    pub questions: Map<(Vec<u8>, Type), Effects>,
    /// The worst that it does. `None` unless it is a proven fault.
    pub effects: Option<Effects>,
    pub exchanges: Vec<usize>,
    pub facts: BTreeMap<String, String>,
    /// What else sets it apart from others of its kind and diagnosis.
    pub form: Vec<String>,
    /// The names of the machines that showed it.
    pub machines: Vec<String>,
    pub zonemaster: Option<&'static str>,
}

impl Observation {
    pub(super) fn with(mut self, name: &str, value: impl Display) -> Self {
        self.facts.insert(name.into(), value.to_string());
        self
    }

    /// With a fact that is part of the cause, so that addresses which differ in it are not told as one.
    pub(super) fn in_form(mut self, name: &str, value: impl Display) -> Self {
        self.form.push(value.to_string());
        self.with(name, value)
    }

    /// With its scope as the fact `name`, and `feature` if the scope is that of some.
    pub(super) fn with_scope_as(self, name: &str) -> Self {
        match self.kind.diagnosis.scope() {
            Some(scope @ Scope::Features(features)) => self.with(name, scope.id()).with("feature", features),
            Some(scope) => self.with(name, scope.id()),
            None => self,
        }
    }

    /// Adds questions that meet it with its worst effects. The names are in lower case.
    pub(crate) fn touch<'a>(&mut self, questions: impl IntoIterator<Item = (&'a Name, Type)>) {
        for (name, rtype) in questions {
            self.questions.entry((name.wire().to_vec(), rtype)).or_insert(self.effects.unwrap_or(Effects::NONE));
        }
    }

    pub(super) fn touching<'a>(mut self, templates: impl IntoIterator<Item = &'a Template>) -> Self {
        self.touch(templates.into_iter().map(|template| (&template.name, template.rtype)));
        self
    }

    /// Works out the harm to each of these questions from its own circumstances. `usual` are those of them all.
    pub(super) fn hurting<'a>(
        mut self,
        templates: impl IntoIterator<Item = &'a Template>,
        usual: Circumstances,
        context: &Context<'_>,
    ) -> Self {
        let (diagnosis, mut worst) = (self.kind.diagnosis, context.circumstances_of_zone(usual));
        for template in templates {
            let circumstances = context.circumstances_of(template, diagnosis, usual);
            worst.answers_vary |= circumstances.answers_vary;
            let effects = Effects::of(diagnosis, circumstances).unwrap_or(Effects::NONE);
            self.questions.insert((template.name.wire().to_vec(), template.rtype), effects);
        }
        Self { effects: Effects::of(diagnosis, worst), ..self }
    }

    pub(super) fn on_machines_with(self, sign: Sign, context: &Context<'_>) -> Self {
        Self { machines: context.transcript.machines_with(sign), ..self }
    }

    /// Zonemaster's message tag for the same thing.
    pub(super) fn tagged(self, tag: &'static str) -> Self {
        Self { zonemaster: Some(tag), ..self }
    }
}
