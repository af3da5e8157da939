//! Pools the suspicions that share a symptom, and decides them. docs/checks.md states the rule and its odds.

use super::suspicion::{self, Suspicion, Tally};
use super::{Line, Symptom};
use crate::collections::Order;
use crate::dns::Class;

/// Convicts a server whose controls have never shown the symptom: this many pairs against it, of at least this many.
const CLEAN_AGAINST: i32 = 17;
const CLEAN_PAIRS: i32 = 24;
/// Convicts any server, on one question or over all.
const NOISY_SCORE: i32 = 27;
/// Class CH can only warn, and BIND answers three such queries a second.
const CHAOS_SCORE: i32 = 6;
/// A fault on one query in four shows within this many pairs, and again within the next, all but surely.
const FIRST_RETURN: i32 = 28;
const NEXT_RETURN: i32 = 12;
/// The survey asks two spellings with capitals for each in lower case, so chance alone gives them twice the symptoms.
const NOISE_WEIGHT: i32 = 6;
/// A question on which both spellings now get the same thing is dropped at this score.
const ALIKE_SCORE: i32 = -3;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Convicted,
    /// More trials could decide it.
    Open,
    Dismissed,
}

/// The suspicions of one server that have the same symptom.
#[derive(Debug)]
pub(crate) struct Case {
    pub symptom: Symptom,
    pub class: Class,
    /// Whether the spelling that works is lower case.
    pub lower_works: bool,
    pub suspicions: Vec<Suspicion>,
    /// Signs that the symptom strikes without regard to spelling.
    noise: i32,
}

pub(super) fn gather(lines: &[Line]) -> Vec<Case> {
    let mut cases: Vec<Case> = Vec::new();
    for (position, line) in lines.iter().enumerate() {
        for suspicion in suspicion::raise(position, line) {
            let key = (suspicion.symptom, line.topic.class, !suspicion.control.has_capitals());
            match cases.iter_mut().find(|case| (case.symptom, case.class, case.lower_works) == key) {
                Some(case) => case.suspicions.push(suspicion),
                None => {
                    let (symptom, class, lower_works) = key;
                    cases.push(Case { symptom, class, lower_works, suspicions: vec![suspicion], noise: 0 });
                }
            }
        }
    }
    let limits_rate = lines.iter().any(|line| line.was_truncated() && line.answers().next().is_some());
    let noise = |case: &Case| {
        let opposite = cases.iter().filter(|other| {
            (other.symptom, other.class) == (case.symptom, case.class) && other.lower_works != case.lower_works
        });
        let mut shown: Vec<_> = case.suspicions.iter().filter(|s| s.control_showed).map(|s| s.line).collect();
        shown.extend(opposite.flat_map(|other| &other.suspicions).map(|s| s.line));
        shown.dedup();
        shown.len() as i32 + i32::from(limits_rate && case.symptom == Symptom::Silence)
    };
    let noises: Vec<_> = cases.iter().map(noise).collect();
    cases.into_iter().zip(noises).map(|(case, noise)| Case { noise, ..case }).collect()
}

impl Case {
    pub(crate) fn tally(&self) -> Tally {
        self.suspicions.iter().fold(Tally::default(), |sum, suspicion| sum + suspicion.tally)
    }

    pub(crate) fn is_clean(&self) -> bool {
        self.noise == 0
    }

    pub(crate) fn status(&self) -> Status {
        if self.pairs_to_convict() == 0 {
            Status::Convicted
        } else if self.open().next().is_some() {
            Status::Open
        } else {
            Status::Dismissed
        }
    }

    /// The highest score, over all questions or on one.
    pub(crate) fn best_score(&self) -> i32 {
        self.suspicions.iter().map(|suspicion| suspicion.tally.score()).fold(self.tally().score(), i32::max)
    }

    /// How many more pairs must go against the server.
    pub(crate) fn pairs_to_convict(&self) -> i32 {
        let tally = self.tally();
        let needed = match self.class {
            Class::IN if self.is_clean() => (CLEAN_AGAINST - tally.suspect_only).max(CLEAN_PAIRS - tally.pairs()),
            Class::IN => NOISY_SCORE - self.best_score(),
            _ => CHAOS_SCORE - self.best_score(),
        };
        needed.max(0)
    }

    /// The suspicions that are worth another trial.
    pub(crate) fn open(&self) -> impl Iterator<Item = &Suspicion> {
        let sporadic_too = self.may_come_and_go();
        self.suspicions.iter().filter(move |suspicion| match self.symptom {
            Symptom::Silence if self.class != Class::IN => suspicion.persistent && self.is_clean(),
            // Two silences say nothing of the spelling, so only a reply ends this one.
            Symptom::Silence if suspicion.persistent => true,
            _ => (suspicion.persistent || sporadic_too) && suspicion.tally.score() > ALIKE_SCORE,
        })
    }

    /// Whether a spelling that has done well once may still meet a fault some of the time.
    fn may_come_and_go(&self) -> bool {
        let tally = self.tally();
        let plausible = match self.symptom {
            _ if self.class != Class::IN => false,
            Symptom::OtherData => self.is_clean(),
            symptom => self.lower_works || (self.is_clean() && !symptom.is_failure()),
        };
        let lead = self.suspicions.len() as i32 + tally.score() - NOISE_WEIGHT * self.noise;
        plausible && lead > 0 && tally.pairs() < FIRST_RETURN + NEXT_RETURN * tally.suspect_only
    }

    /// The suspicions that a finding rests on, the best proven first.
    pub(crate) fn witnesses(&self) -> Vec<&Suspicion> {
        let counts = |s: &&Suspicion| self.is_clean() || s.tally.score() > 0 || (s.persistent && s.tally.score() == 0);
        let mut witnesses: Vec<_> = self.suspicions.iter().filter(counts).collect();
        if witnesses.is_empty() {
            witnesses.extend(self.open());
        }
        witnesses.order_by(|suspicion| (!suspicion.persistent, -suspicion.tally.score()));
        witnesses
    }
}
