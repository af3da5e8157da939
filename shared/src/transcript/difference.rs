//! Pools the suspicions that share a symptom, and decides them. docs/checks.md states the rule and its odds.

use super::suspicion::{Suspicion, TrialCounts};
use super::{Series, Symptom, Transcript, Variation};
use crate::dns::Class;
use crate::evidence::Protocol;

/// Proof against a server whose controls have never shown the symptom: this many pairs against it, of at least this many.
/// Chance gives 17 in a row once in 131,000 times.
const CLEAN_AGAINST: i32 = 17;
const CLEAN_PAIRS: i32 = 24;
/// Proof against any server, on one question or over all. Chance reaches it once in 44 million times.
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
/// So many false replies, to capitals alone, are more than a passing error.
const FEWEST_CONTRADICTIONS: usize = 3;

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
    /// The series that they are all of, if it draws from a pool. Its noise then hides nothing in the others.
    pool: Option<usize>,
    pub suspicions: Vec<Suspicion>,
    /// Signs that the symptom strikes without regard to spelling.
    noise: i32,
}

pub(super) fn gather(transcript: &Transcript) -> Vec<Difference> {
    let mut differences: Vec<Difference> = Vec::new();
    let misses =
        transcript.unusual_series().flat_map(|(_, raised)| raised).any(|each| each.variation == Variation::Miss);
    for (series, raised) in transcript.unusual_series() {
        let counts =
            |suspicion: &&Suspicion| suspicion.symptom != Symptom::Truncation || !tcp_may_help(transcript, series);
        for &suspicion in raised.iter().filter(counts) {
            let (Suspicion { symptom, lower_works, variation, .. }, class) = (suspicion, series.template.class);
            let variation = match variation {
                // A server that misses on one question need not be asked all the spellings of the others.
                Variation::Miss | Variation::Unexplored if misses => Variation::Other,
                _ => variation,
            };
            let pool = suspicion.is_in_pool.then_some(suspicion.series);
            let is_same = |known: &&mut Difference| {
                (known.symptom, known.class, known.lower_works, known.variation, known.pool)
                    == (symptom, class, lower_works, variation, pool)
            };
            match differences.iter_mut().find(is_same) {
                Some(known) => known.suspicions.push(suspicion),
                None => {
                    let suspicions = vec![suspicion];
                    differences.push(Difference { symptom, class, lower_works, variation, pool, suspicions, noise: 0 });
                }
            }
        }
    }
    let limits_rate =
        transcript.unusual_series().any(|(series, _)| series.was_truncated() && series.answers().next().is_some());
    let noise = |difference: &Difference| {
        let is_opposite = |other: &&Difference| {
            (other.symptom, other.class, other.pool) == (difference.symptom, difference.class, difference.pool)
                && other.lower_works != difference.lower_works
        };
        let in_controls = difference.suspicions.iter().filter(|suspicion| suspicion.control_showed);
        let opposite = differences.iter().filter(is_opposite).flat_map(|other| &other.suspicions);
        let mut shown: Vec<_> = in_controls.chain(opposite).map(|suspicion| suspicion.series).collect();
        shown.dedup();
        let is_expected = difference.pool.is_some() || (limits_rate && difference.symptom == Symptom::Silence);
        shown.len() as i32 + i32::from(is_expected)
    };
    let noises: Vec<_> = differences.iter().map(noise).collect();
    differences.into_iter().zip(noises).map(|(difference, noise)| Difference { noise, ..difference }).collect()
}

/// Whether a client that is sent on to TCP for this question gets an answer there, or that is not known yet.
fn tcp_may_help(transcript: &Transcript, series: &Series) -> bool {
    match transcript.series_of(&series.template.over(Protocol::Tcp)) {
        _ if series.template.carriage.is_stream() => false,
        Some(over_tcp) => over_tcp.answers().next().is_some(),
        None => !transcript.pace(Protocol::Tcp).is_lost(),
    }
}

impl Difference {
    pub(crate) fn trials(&self) -> TrialCounts {
        self.suspicions.iter().fold(TrialCounts::default(), |sum, suspicion| sum + suspicion.trials)
    }

    pub(crate) fn is_clean(&self) -> bool {
        self.noise == 0
    }

    /// Whether each spelling that has shown it always has.
    pub(crate) fn is_steady(&self) -> bool {
        self.supporting().iter().all(|suspicion| suspicion.persistent)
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

    /// The replies that showed it, if trials dismissed it while they were being lost.
    ///
    /// The machine that gave them may be the one that fell silent, so the replies of the others clear nothing.
    pub(crate) fn uncleared_replies(&self) -> Option<usize> {
        let (trials, tried) = (self.trials(), self.suspicions.iter().map(|each| each.tried).sum::<usize>());
        let replies = self.suspicions.len() + trials.suspect_only as usize;
        let has_other_reasons =
            matches!(self.symptom, Symptom::Silence | Symptom::Truncation) || self.symptom.is_about_data();
        let is_telling = self.class == Class::IN && self.is_clean() && !has_other_reasons;
        let were_lost = self.status() == Status::Dismissed && tried > trials.pairs() as usize;
        (is_telling && were_lost && replies >= FEWEST_CONTRADICTIONS).then_some(replies)
    }

    /// Whether it is proven, and changes what the zone's clients get.
    pub(crate) fn is_fault(&self) -> bool {
        self.class == Class::IN && self.variation != Variation::Hashed && self.status() == Status::Proven
    }

    /// The highest score, over all questions or on one.
    pub(crate) fn best_score(&self) -> i32 {
        self.suspicions.iter().map(|suspicion| suspicion.trials.score()).fold(self.trials().score(), i32::max)
    }

    /// How many more pairs must go against the server.
    pub(crate) fn pairs_to_prove(&self) -> i32 {
        let trials = self.trials();
        let needed = match self.class {
            Class::IN if self.is_clean() => (CLEAN_AGAINST - trials.suspect_only).max(CLEAN_PAIRS - trials.pairs()),
            Class::IN => NOISY_SCORE - self.best_score(),
            _ => CHAOS_SCORE - self.best_score(),
        };
        needed.max(0)
    }

    /// The suspicions that are worth another trial.
    pub(crate) fn open(&self) -> impl Iterator<Item = &Suspicion> {
        let sporadic_too = self.may_come_and_go();
        let is_one_pool = self.pool.is_some() && self.trials().score() <= ALIKE_SCORE;
        self.suspicions.iter().filter(move |suspicion| match self.symptom {
            _ if is_one_pool => false,
            Symptom::Silence if self.class != Class::IN => suspicion.persistent && self.is_clean(),
            // Two silences say nothing of the spelling, so only a reply ends this one.
            Symptom::Silence if suspicion.persistent => true,
            _ => (suspicion.persistent || sporadic_too) && suspicion.trials.score() > ALIKE_SCORE,
        })
    }

    /// Whether a spelling that has done well once may still meet a fault some of the time.
    fn may_come_and_go(&self) -> bool {
        let trials = self.trials();
        let plausible = match self.symptom {
            _ if self.class != Class::IN => false,
            Symptom::FixedData => false,
            symptom if symptom.is_about_data() => self.is_clean(),
            symptom => self.lower_works || (self.is_clean() && !symptom.is_failure()),
        };
        let lead = self.suspicions.len() as i32 + trials.score() - NOISE_WEIGHT * self.noise;
        plausible && lead > 0 && trials.pairs() < FIRST_RETURN + NEXT_RETURN * trials.suspect_only
    }

    /// The suspicions that a finding rests on, the best proven first.
    pub(crate) fn supporting(&self) -> Vec<&Suspicion> {
        let counts =
            |s: &&Suspicion| self.is_clean() || s.trials.score() > 0 || (s.persistent && s.trials.score() == 0);
        let mut supporting: Vec<_> = self.suspicions.iter().filter(counts).collect();
        if supporting.is_empty() {
            supporting.extend(self.open());
        }
        supporting.sort_by_key(|suspicion| (!suspicion.persistent, -suspicion.trials.score()));
        supporting
    }
}
