//! One spelling that did worse than another on one question, and the trials since.

use std::ops::Add;

use super::pool::{self, Variation};
use super::{Answer, Attempt, Outcome, Series, Silence, Symptom};
use crate::dns::Name;
use crate::evidence::{Fate, Role};
use crate::plan::Plan;

/// What one pair in which only the control shows the symptom takes off the score. See [`TrialCounts::score`].
const REVERSAL_COST: i32 = 4;
/// A silence counts against a spelling after twice the slowest reply to that question, within these bounds. Each is a
/// little under a timeout that a check uses.
const SHORTEST_WAIT_MS: f32 = 450.0;
const LONGEST_WAIT_MS: f32 = 1900.0;

/// Trials, by which of the pair showed the symptom. A coin decides which is sent first.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct TrialCounts {
    pub suspect_only: i32,
    pub control_only: i32,
    pub both: i32,
    pub neither: i32,
}

impl TrialCounts {
    pub(crate) fn pairs(self) -> i32 {
        self.suspect_only + self.control_only + self.both + self.neither
    }

    /// If spelling is irrelevant, the first two counts rise by fair coin tosses, whatever else the server does.
    /// The chance that this ever reaches `n` is then below 1.92 to the power of `-n`.
    pub(crate) fn score(self) -> i32 {
        self.suspect_only - REVERSAL_COST * self.control_only - self.both
    }
}

impl Add for TrialCounts {
    type Output = TrialCounts;

    fn add(self, other: TrialCounts) -> TrialCounts {
        TrialCounts {
            suspect_only: self.suspect_only + other.suspect_only,
            control_only: self.control_only + other.control_only,
            both: self.both + other.both,
            neither: self.neither + other.neither,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Suspicion {
    /// Positions in the transcript's series, and in that one's attempts.
    pub series: usize,
    pub suspect: usize,
    pub control: usize,
    pub symptom: Symptom,
    pub variation: Variation,
    /// Whether the spelling that works is lower case.
    pub lower_works: bool,
    pub trials: TrialCounts,
    /// It is about records, and the control spelling itself gets now these and now those.
    pub is_in_pool: bool,
    /// The suspect spelling has never done as well as the control.
    pub persistent: bool,
    /// The control spelling has shown the symptom too, at some time.
    pub control_showed: bool,
    /// Trials that were sent, whether or not they counted.
    pub tried: usize,
}

/// Every suspicion that one series raises.
pub(super) fn raise(position: usize, series: &Series, plan: &Plan) -> Vec<Suspicion> {
    let Some((control, reference)) = series.control() else { return Vec::new() };
    let mut variation = None;
    let mut raised = Vec::new();
    for spelling in series.spellings().into_iter().filter(|spelling| !spelling.same_spelling(&control.spelling)) {
        for (suspect, symptom) in symptoms(series, spelling, reference, &control.spelling, plan) {
            let mut suspicion = Suspicion {
                series: position,
                suspect: series.position_of(suspect),
                control: series.position_of(control),
                symptom,
                variation: match symptom {
                    Symptom::OtherData => {
                        *variation.get_or_insert_with(|| pool::variation(series, reference, plan.hash_test))
                    }
                    _ => Variation::Other,
                },
                lower_works: !control.spelling.has_capitals(),
                trials: TrialCounts::default(),
                is_in_pool: plan.sets_pools_apart && symptom.is_about_data() && series.varies(&control.spelling),
                persistent: true,
                control_showed: false,
                tried: 0,
            };
            suspicion.weigh(series, reference);
            raised.push(suspicion);
        }
    }
    raised
}

/// Each symptom of one spelling, with the attempt that first showed it.
fn symptoms<'a>(
    series: &'a Series,
    spelling: &'a Name,
    reference: &Answer,
    control: &Name,
    plan: &Plan,
) -> Vec<(&'a Attempt, Symptom)> {
    let mut symptoms: Vec<(&Attempt, Symptom)> = Vec::new();
    for attempt in series.spelled(spelling) {
        let is_suspect = |symptom: &Symptom| match symptom {
            _ if attempt.silence == Some(Silence::Overload) => false,
            // Silence beside truncation is how rate limiting looks too, and the question has moved to TCP.
            Symptom::Silence => !series.was_truncated(),
            Symptom::Truncation => plan.tries_truncation && !control.has_capitals(),
            // These are different names, to which a wildcard may rightly give different records.
            Symptom::OtherData => !series.template.has_made_up_name,
            _ => true,
        };
        let symptom = attempt.outcome.symptom(reference).filter(is_suspect);
        let symptom = symptom.filter(|symptom| symptoms.iter().all(|(_, known)| known != symptom));
        symptoms.extend(symptom.map(|symptom| (attempt, symptom)));
        if symptom == Some(Symptom::OtherData) && pool::falls_to_default(series, spelling, control) {
            symptoms.push((attempt, Symptom::FixedData));
        }
        // A failure may hide a wrong answer, so the search goes on to the first sound one.
        if attempt.outcome.answer().is_some() {
            break;
        }
    }
    symptoms
}

/// The attempts as they were sent: the two of a trial together, and any other by itself.
fn in_turns(attempts: &[Attempt]) -> impl Iterator<Item = &[Attempt]> {
    let are_trials = |one: &Attempt, next: &Attempt| one.role == Role::Trial && next.role == Role::Trial;
    attempts.chunk_by(are_trials).flat_map(|run| run.chunks(2))
}

/// A server may only be slow for a spelling that misses its cache.
fn was_waited_for(attempt: &Attempt, slowest_reply_ms: f32) -> bool {
    let fair_wait_ms = (2.0 * slowest_reply_ms).clamp(SHORTEST_WAIT_MS, LONGEST_WAIT_MS);
    attempt.fate != Fate::Silent || (attempt.rtt_ms > slowest_reply_ms && attempt.rtt_ms >= fair_wait_ms)
}

impl Suspicion {
    fn weigh(&mut self, series: &Series, reference: &Answer) {
        let (first_suspect, first_control) = (&series.attempts[self.suspect], &series.attempts[self.control]);
        let raised_at = first_suspect.exchange.max(first_control.exchange);
        let replies = series.attempts.iter().filter(|attempt| attempt.fate == Fate::Replied);
        let slowest_reply_ms = replies.map(|attempt| attempt.rtt_ms).fold(0.0, f32::max);
        // What the control has answered so far. Data is "other" only if it is none of these, which is how a pool,
        // a round robin or a changed zone clears itself.
        let mut usual = vec![reference];
        for pair in in_turns(&series.attempts) {
            let find = |like: &Attempt| pair.iter().find(|attempt| attempt.spelling.same_spelling(&like.spelling));
            let (suspect, control) = (find(first_suspect), find(first_control));
            let shows = |attempt: Option<&Attempt>| self.shown_by(&attempt?.outcome, first_suspect, reference, &usual);
            let shown = (shows(suspect), shows(control));
            if let Some(suspect) = suspect
                && control.is_some()
                && pair[0].exchange > raised_at
            {
                self.tried += 1;
                match shown {
                    (Some(true), Some(false)) if was_waited_for(suspect, slowest_reply_ms) => {
                        self.trials.suspect_only += 1
                    }
                    (Some(false), Some(true)) => self.trials.control_only += 1,
                    (Some(true), Some(true)) => self.trials.both += 1,
                    (Some(false), Some(false)) => self.trials.neither += 1,
                    _ => {}
                }
            }
            self.control_showed |= shown.1 == Some(true);
            let controls = pair.iter().filter(|attempt| attempt.spelling.same_spelling(&first_control.spelling));
            usual.extend(controls.filter_map(|attempt| attempt.outcome.answer()));
        }
        let cleared =
            |attempt: &Attempt| self.shown_by(&attempt.outcome, first_suspect, reference, &usual) == Some(false);
        self.persistent = !series.spelled(&first_suspect.spelling).any(cleared);
    }

    /// `None` if truncation or another failure hides it.
    fn shown_by(&self, outcome: &Outcome, first: &Attempt, reference: &Answer, usual: &[&Answer]) -> Option<bool> {
        let shown = outcome.symptom(reference) == Some(self.symptom);
        match outcome {
            Outcome::Sound(answer) if self.symptom == Symptom::FixedData => {
                Some(first.outcome.answer().is_some_and(|first| first.records == answer.records))
            }
            Outcome::Sound(answer) if self.symptom.is_about_data() => {
                Some(shown && usual.iter().all(|known| known.records != answer.records))
            }
            Outcome::Sound(_) => Some(shown),
            Outcome::Truncated => shown.then_some(true),
            _ if self.symptom == Symptom::Silence => Some(shown),
            _ => shown.then_some(true),
        }
    }
}
