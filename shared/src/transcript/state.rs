//! How far one spelling of one question has come at an address.

use super::{Series, Silence, Template, Transcript};
use crate::dns::Name;
use crate::evidence::{Fate, Protocol};

/// Over UDP, whatever becomes of them. At 30% loss, all eight are lost once in 15,000 times.
const MOST_TRIES: usize = 8;
/// TCP loses nothing, so the second is only for a server that was busy. One that limits its rate gets a third.
const TCP_TRIES: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SpellingState {
    Unasked,
    ToRetry,
    Replied,
    /// The server listens, and ignores this question.
    Ignored,
    /// Silent where another spelling is answered. Trials take it from here.
    Suspected,
    /// It, or another spelling, has been sent on to TCP.
    Truncated,
    GivenUp,
}

impl SpellingState {
    pub(crate) fn is_open(self) -> bool {
        matches!(self, Self::Unasked | Self::ToRetry)
    }

    pub(crate) fn is_settled(self) -> bool {
        matches!(self, Self::Replied | Self::Ignored)
    }
}

impl Transcript {
    pub(crate) fn state(&self, template: &Template, spelling: &Name) -> SpellingState {
        self.series_of(template).map_or(SpellingState::Unasked, |series| self.state_in(series, spelling))
    }

    pub(super) fn state_in(&self, series: &Series, spelling: &Name) -> SpellingState {
        let attempts = || series.spelled(spelling);
        let tries = attempts().count();
        let ignored = attempts().filter(|attempt| attempt.silence == Some(Silence::Ignored)).count();
        let is_answered_otherwise = series.answers().next().is_some();
        if tries == 0 {
            SpellingState::Unasked
        } else if attempts().any(|attempt| attempt.outcome.is_whole_reply() && attempt.silence.is_none()) {
            SpellingState::Replied
        } else if series.was_truncated() {
            SpellingState::Truncated
        } else if is_answered_otherwise && attempts().any(|attempt| attempt.silence != Some(Silence::Overload)) {
            SpellingState::Suspected
        } else if ignored >= self.silences_to_be_sure(&series.template, spelling) {
            SpellingState::Ignored
        } else if !series.template.carriage.is_stream() {
            if tries < MOST_TRIES { SpellingState::ToRetry } else { SpellingState::GivenUp }
        } else {
            let most_tries = if self.pace(Protocol::Udp).limit.is_some() { TCP_TRIES + 1 } else { TCP_TRIES };
            let is_refused = attempts().any(|attempt| attempt.fate == Fate::Unreachable);
            let answers_others = self.pace(Protocol::Tcp).slowest_reply.is_some();
            if tries < most_tries && !is_refused {
                SpellingState::ToRetry
            } else if answers_others && !is_answered_otherwise {
                SpellingState::Ignored
            } else {
                SpellingState::GivenUp
            }
        }
    }

    /// That a spelling is ignored and not lost. Lower case goes first, so one more silence with capitals bears it out.
    fn silences_to_be_sure(&self, template: &Template, spelling: &Name) -> usize {
        if template.carriage.has_features() {
            // No lookup rests on it, and a server that drops one feature is sent each of them apart.
            return 1;
        }
        let silences = if spelling.has_capitals() { 1 } else { 2 };
        if self.traits.loses_queries { 2 * silences } else { silences }
    }
}
