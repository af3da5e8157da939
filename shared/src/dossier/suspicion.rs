//! One spelling that did worse than another on one question, and the trials since.

use std::ops::Add;

use super::{Answer, Line, Look, Outcome, Symptom};
use crate::dns::Name;
use crate::evidence::Role;

/// What one pair in which only the control shows the symptom takes off the score.
pub(super) const REVERSAL_COST: i32 = 4;

/// Trials, by which of the pair showed the symptom. A coin decides which is sent first.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Tally {
    pub suspect_only: i32,
    pub control_only: i32,
    pub both: i32,
    pub neither: i32,
}

impl Tally {
    pub(crate) fn pairs(self) -> i32 {
        self.suspect_only + self.control_only + self.both + self.neither
    }

    /// If spelling is irrelevant, the first two counts rise by fair coin tosses, whatever else the server does.
    /// The chance that this ever reaches `n` is then below 1.92 to the power of `-n`.
    pub(crate) fn score(self) -> i32 {
        self.suspect_only - REVERSAL_COST * self.control_only - self.both
    }
}

impl Add for Tally {
    type Output = Tally;

    fn add(self, other: Tally) -> Tally {
        Tally {
            suspect_only: self.suspect_only + other.suspect_only,
            control_only: self.control_only + other.control_only,
            both: self.both + other.both,
            neither: self.neither + other.neither,
        }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Suspicion {
    /// Positions in the dossier's lines, and in that line's looks.
    pub line: usize,
    pub suspect_look: usize,
    pub control_look: usize,
    pub suspect: Name,
    pub control: Name,
    pub symptom: Symptom,
    pub tally: Tally,
    /// The suspect spelling has never done as well as the control.
    pub persistent: bool,
    /// The control spelling has shown the symptom too, at some time.
    pub control_showed: bool,
    /// Trials that were sent, whether or not they counted.
    pub tried: usize,
}

/// Every suspicion that one line raises.
pub(super) fn raise(position: usize, line: &Line) -> Vec<Suspicion> {
    let Some((control, reference)) = line.control() else { return Vec::new() };
    let place = |look: &Look| line.looks.iter().position(|other| other.exchange == look.exchange).unwrap_or(0);
    let mut raised: Vec<Suspicion> = Vec::new();
    for spelling in line.spellings().into_iter().filter(|spelling| !spelling.same_spelling(&control.spelling)) {
        let first_of_spelling = raised.len();
        // A failure may hide a wrong answer, so the search goes on to the first sound one.
        for look in line.spelled(spelling) {
            // Silence beside truncation is how rate limiting looks, and the question has moved to TCP.
            let symptom = look.outcome.symptom(reference).filter(|s| *s != Symptom::Silence || !line.was_truncated());
            if let Some(symptom) =
                symptom.filter(|s| raised[first_of_spelling..].iter().all(|known| known.symptom != *s))
            {
                let mut suspicion = Suspicion {
                    line: position,
                    suspect_look: place(look),
                    control_look: place(control),
                    suspect: spelling.clone(),
                    control: control.spelling.clone(),
                    symptom,
                    tally: Tally::default(),
                    persistent: true,
                    control_showed: false,
                    tried: 0,
                };
                suspicion.weigh(line, reference);
                raised.push(suspicion);
            }
            if look.outcome.answer().is_some() {
                break;
            }
        }
    }
    raised
}

impl Suspicion {
    fn weigh(&mut self, line: &Line, reference: &Answer) {
        // What the control has answered so far. Data is "other" only if it is none of these, which is how a pool,
        // a round robin or a changed zone clears itself.
        let mut usual = vec![reference];
        let raised_at = self.suspect_look.max(self.control_look);
        let mut position = 0;
        while let Some(first) = line.looks.get(position) {
            let pair =
                line.looks.get(position..position + 2).filter(|pair| pair.iter().all(|look| look.role == Role::Trial));
            let looks = pair.unwrap_or(std::slice::from_ref(first));
            let find = |spelling: &Name| looks.iter().find(|look| look.spelling.same_spelling(spelling));
            let (suspect, control) = (find(&self.suspect), find(&self.control));
            let shows = |look: Option<&Look>| self.shown_by(&look?.outcome, reference, &usual);
            let shown = (shows(suspect), shows(control));
            if suspect.is_some() && control.is_some() && position > raised_at {
                self.tried += 1;
                match shown {
                    (Some(true), Some(false)) => self.tally.suspect_only += 1,
                    (Some(false), Some(true)) => self.tally.control_only += 1,
                    (Some(true), Some(true)) => self.tally.both += 1,
                    (Some(false), Some(false)) => self.tally.neither += 1,
                    _ => {}
                }
            }
            self.control_showed |= shown.1 == Some(true);
            usual.extend(control.and_then(|look| look.outcome.answer()));
            position += looks.len();
        }
        let cleared = |look: &Look| self.shown_by(&look.outcome, reference, &usual) == Some(false);
        self.persistent = !line.spelled(&self.suspect).any(cleared);
    }

    /// `None` if truncation or another failure hides it.
    fn shown_by(&self, outcome: &Outcome, reference: &Answer, usual: &[&Answer]) -> Option<bool> {
        let shown = outcome.symptom(reference) == Some(self.symptom);
        match outcome {
            Outcome::Sound(answer) if self.symptom == Symptom::OtherData => {
                Some(shown && usual.iter().all(|known| known.records != answer.records))
            }
            Outcome::Sound(_) => Some(shown),
            Outcome::Truncated => None,
            _ if self.symptom == Symptom::Silence => Some(shown),
            _ => shown.then_some(true),
        }
    }

    /// The exchanges that raised it: the control's, then the suspect's.
    pub(crate) fn proof(&self, lines: &[Line]) -> [usize; 2] {
        [self.control_look, self.suspect_look].map(|look| lines[self.line].looks[look].exchange)
    }
}
