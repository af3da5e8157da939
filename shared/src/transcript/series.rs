//! Every query of one form to one address, and what came of each.

use super::{Answer, Form, Outcome};
use crate::dns::{Name, Query, Reply};
use crate::evidence::{Fate, Role};

pub(crate) struct Sample {
    /// Its position in the evidence.
    pub exchange: usize,
    pub role: Role,
    pub id: u16,
    /// Of its form's name.
    pub spelling: Name,
    pub fate: Fate,
    pub outcome: Outcome,
    /// `None` if there is no reply to this question. Errors and truncated replies often come with no question.
    pub echo: Option<Echo>,
    /// If no reply came, or only the error of a rate limit, what the rest of its wave says of that.
    pub silence: Option<Silence>,
    pub(super) rtt_ms: f32,
    pub(super) time_ms: u64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Echo {
    Exact,
    Respelled,
    Missing,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Silence {
    /// A later query of the wave got a reply, so the server was listening.
    Chosen,
    Unexplained,
    /// The server had stopped taking queries, as one does at its rate limit.
    Overload,
}

impl Echo {
    pub(super) fn of(query: &Query, reply: &Reply, outcome: &Outcome) -> Option<Echo> {
        match &reply.question {
            _ if !reply.is_about(&query.question) => None,
            Some(echoed) if echoed.name.same_spelling(&query.question.name) => Some(Self::Exact),
            Some(_) => Some(Self::Respelled),
            None => outcome
                .answer()
                .filter(|answer| answer.authoritative || !answer.records.is_empty())
                .map(|_| Self::Missing),
        }
    }
}

pub(crate) struct Series {
    pub form: Form,
    /// In the order sent.
    pub samples: Vec<Sample>,
    /// Whether what it shows is held against the server.
    pub(super) counts: bool,
}

impl Series {
    /// In the order first asked.
    pub(crate) fn spellings(&self) -> Vec<&Name> {
        let mut spellings: Vec<&Name> = Vec::new();
        for sample in &self.samples {
            if !spellings.iter().any(|known| known.same_spelling(&sample.spelling)) {
                spellings.push(&sample.spelling);
            }
        }
        spellings
    }

    pub(crate) fn spelled<'a>(&'a self, spelling: &'a Name) -> impl Iterator<Item = &'a Sample> + Clone {
        self.samples.iter().filter(|sample| sample.spelling.same_spelling(spelling))
    }

    pub(crate) fn answers(&self) -> impl Iterator<Item = (&Sample, &Answer)> {
        self.samples.iter().filter_map(|sample| Some((sample, sample.outcome.answer()?)))
    }

    /// The first sound answer to this spelling.
    pub(crate) fn answer_to(&self, spelling: &Name) -> Option<(&Sample, &Answer)> {
        self.answers().find(|(sample, _)| sample.spelling.same_spelling(spelling))
    }

    /// The first answer of the spelling that does best; of lower case, if none does better.
    pub(crate) fn control(&self) -> Option<(&Sample, &Answer)> {
        let firsts = self.spellings().into_iter().rev().filter_map(|spelling| self.answer_to(spelling));
        firsts.max_by_key(|(sample, answer)| (answer.rank(), !sample.spelling.has_capitals()))
    }

    pub(crate) fn was_truncated(&self) -> bool {
        self.samples.iter().any(|sample| matches!(sample.outcome, Outcome::Truncated))
    }

    pub(super) fn position_of(&self, sample: &Sample) -> usize {
        self.samples.iter().position(|other| other.exchange == sample.exchange).unwrap_or(0)
    }
}
