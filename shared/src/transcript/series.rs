//! Every query of one template to one address, and what came of each.

use super::{Answer, Content, Lifetime, Outcome, Template};
use crate::dns::{Class, Name, Question, Reply};
use crate::evidence::{Fate, Role};

/// Queries in a row that show a name to have stopped working. A server that fails every other one does so once in 500 times.
pub(crate) const TRIES_TO_STOP: usize = 9;

/// One query, and what came of it.
pub(crate) struct Attempt {
    /// Its position in the evidence.
    pub exchange: usize,
    pub role: Role,
    pub id: u16,
    /// Of its template's name.
    pub spelling: Name,
    pub fate: Fate,
    pub outcome: Outcome,
    /// `None` if there is no reply to this question. Errors and truncated replies often come with no question.
    pub echo: Option<Echo>,
    /// If no reply came, or only the error of a rate limit, what the rest of its wave says of that.
    pub silence: Option<Silence>,
    pub(super) lifetime: Lifetime,
    pub rtt_ms: f32,
    pub time_ms: u64,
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
    Ignored,
    Unexplained,
    /// The server had stopped taking queries, as one does at its rate limit.
    Overload,
}

impl Attempt {
    pub(crate) fn has_records(&self) -> bool {
        self.outcome.answer().is_some_and(|answer| answer.content == Content::Records)
    }
}

impl Echo {
    pub(super) fn of(sent: &Question, reply: &Reply, outcome: &Outcome) -> Option<Echo> {
        match &reply.question {
            _ if !reply.is_about(sent) => None,
            Some(echoed) if echoed.name.same_spelling(&sent.name) => Some(Self::Exact),
            Some(_) => Some(Self::Respelled),
            None => outcome
                .answer()
                .filter(|answer| answer.authoritative || !answer.records.is_empty())
                .map(|_| Self::Missing),
        }
    }
}

pub(crate) struct Series {
    pub template: Template,
    /// In the order sent.
    pub attempts: Vec<Attempt>,
    /// Whether what it shows is held against the server.
    pub(super) counts: bool,
}

impl Series {
    /// In the order first asked.
    pub(crate) fn spellings(&self) -> Vec<&Name> {
        let mut spellings: Vec<&Name> = Vec::new();
        for attempt in &self.attempts {
            if !spellings.iter().any(|known| known.same_spelling(&attempt.spelling)) {
                spellings.push(&attempt.spelling);
            }
        }
        spellings
    }

    pub(crate) fn spelled<'a>(&'a self, spelling: &'a Name) -> impl Iterator<Item = &'a Attempt> + Clone {
        self.attempts.iter().filter(|attempt| attempt.spelling.same_spelling(spelling))
    }

    pub(crate) fn answers(&self) -> impl Iterator<Item = (&Attempt, &Answer)> {
        self.attempts.iter().filter_map(|attempt| Some((attempt, attempt.outcome.answer()?)))
    }

    /// The first sound answer to this spelling.
    pub(crate) fn answer_to(&self, spelling: &Name) -> Option<(&Attempt, &Answer)> {
        self.answers().find(|(attempt, _)| attempt.spelling.same_spelling(spelling))
    }

    /// The first answer of the spelling that does best; of lower case, if none does better.
    pub(crate) fn control(&self) -> Option<(&Attempt, &Answer)> {
        let firsts = self.spellings().into_iter().rev().filter_map(|spelling| self.answer_to(spelling));
        // No spelling of a made-up name is the stored one, so an empty answer is no better than a denial.
        let least = if self.template.has_made_up_name { Content::NoRecords } else { Content::SelfAlias };
        firsts.max_by_key(|(attempt, answer)| (answer.rank(least), !attempt.spelling.has_capitals()))
    }

    /// Whether a client could ask it of the zone, and lower case got records at first.
    pub(crate) fn has_worked(&self) -> bool {
        let first = self.answer_to(&self.template.name);
        self.counts
            && self.template.class == Class::IN
            && self.template.is_real()
            && first.is_some_and(|(attempt, _)| attempt.has_records())
    }

    pub(crate) fn was_truncated(&self) -> bool {
        self.attempts.iter().any(|attempt| matches!(attempt.outcome, Outcome::Truncated))
    }

    /// Whether this spelling has been given different records at different times.
    pub(crate) fn varies(&self, spelling: &Name) -> bool {
        let mut answers = self.spelled(spelling).filter_map(|attempt| attempt.outcome.answer());
        let Some(first) = answers.next() else { return false };
        answers.any(|answer| answer.content == first.content && answer.records != first.records)
    }

    /// In units of an allowance. Each spelling's answers are compared with all those before, and their records read.
    pub(super) fn cost_of_reading(&self) -> usize {
        let records = self.answers().map(|(_, answer)| answer.records.len()).max().unwrap_or(0);
        let (attempts, spellings) = (self.attempts.len(), self.spellings().len());
        2 + spellings * (attempts / 8 + attempts.pow(2) / 512 + records / 8)
    }

    pub(super) fn position_of(&self, attempt: &Attempt) -> usize {
        self.attempts.iter().position(|other| other.exchange == attempt.exchange).unwrap_or(0)
    }
}
