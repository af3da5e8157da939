//! Pools the suspicions that share a symptom, and decides them. docs/checks.md states the rule and its odds.

use super::suspicion::{Suspicion, Tally};
use super::{Symptom, Transcript, Variation};
use crate::dns::Class;

/// Proof against a server whose controls have never shown the symptom: this many pairs against it, of at least this many.
const CLEAN_AGAINST: i32 = 17;
const CLEAN_PAIRS: i32 = 24;
/// Proof against any server, on one question or over all.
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
    Proven,
    /// More trials could decide it.
    Open,
    Dismissed,
}

/// The suspicions of one server that have the same symptom.
#[derive(Debug)]
pub(crate) struct Difference {
    pub symptom: Symptom,
    pub class: Class,
    /// Whether the spelling that works is lower case.
    pub lower_works: bool,
    pub variation: Variation,
    pub suspicions: Vec<Suspicion>,
    /// Signs that the symptom strikes without regard to spelling.
    noise: i32,
}

pub(super) fn gather(transcript: &Transcript) -> Vec<Difference> {
    let mut differences: Vec<Difference> = Vec::new();
    for (series, raised) in transcript.unusual_series() {
        for &suspicion in raised {
            let (Suspicion { symptom, lower_works, variation, .. }, class) = (suspicion, series.form.class);
            let is_same = |known: &&mut Difference| {
                (known.symptom, known.class, known.lower_works, known.variation)
                    == (symptom, class, lower_works, variation)
            };
            match differences.iter_mut().find(is_same) {
                Some(known) => known.suspicions.push(suspicion),
                None => {
                    let suspicions = vec![suspicion];
                    differences.push(Difference { symptom, class, lower_works, variation, suspicions, noise: 0 });
                }
            }
        }
    }
    let limits_rate =
        transcript.unusual_series().any(|(series, _)| series.was_truncated() && series.answers().next().is_some());
    let noise = |difference: &Difference| {
        let is_opposite = |other: &&Difference| {
            (other.symptom, other.class) == (difference.symptom, difference.class)
                && other.lower_works != difference.lower_works
        };
        let in_controls = difference.suspicions.iter().filter(|suspicion| suspicion.control_showed);
        let opposite = differences.iter().filter(is_opposite).flat_map(|other| &other.suspicions);
        let mut shown: Vec<_> = in_controls.chain(opposite).map(|suspicion| suspicion.series).collect();
        shown.dedup();
        shown.len() as i32 + i32::from(limits_rate && difference.symptom == Symptom::Silence)
    };
    let noises: Vec<_> = differences.iter().map(noise).collect();
    differences.into_iter().zip(noises).map(|(difference, noise)| Difference { noise, ..difference }).collect()
}

impl Difference {
    pub(crate) fn tally(&self) -> Tally {
        self.suspicions.iter().fold(Tally::default(), |sum, suspicion| sum + suspicion.tally)
    }

    pub(crate) fn is_clean(&self) -> bool {
        self.noise == 0
    }

    pub(crate) fn status(&self) -> Status {
        if self.pairs_to_prove() == 0 && self.variation != Variation::Unexplored {
            Status::Proven
        } else if self.open().next().is_some() {
            Status::Open
        } else {
            Status::Dismissed
        }
    }

    /// Whether it is proven, and changes what the zone's clients get.
    pub(crate) fn is_fault(&self) -> bool {
        self.class == Class::IN && self.variation != Variation::Hashed && self.status() == Status::Proven
    }

    /// The highest score, over all questions or on one.
    pub(crate) fn best_score(&self) -> i32 {
        self.suspicions.iter().map(|suspicion| suspicion.tally.score()).fold(self.tally().score(), i32::max)
    }

    /// How many more pairs must go against the server.
    pub(crate) fn pairs_to_prove(&self) -> i32 {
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
            Symptom::FixedData => false,
            symptom if symptom.is_about_data() => self.is_clean(),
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
        witnesses.sort_by_key(|suspicion| (!suspicion.persistent, -suspicion.tally.score()));
        witnesses
    }
}
