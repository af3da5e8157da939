//! How an address keeps up over one transport, and the rate that it bears.

use std::collections::VecDeque;
use std::time::Duration;

use super::Silence;
use crate::dns::{Rcode, Reply};
use crate::evidence::{Exchange, Fate};

/// Between the starts of two waves to a server that limits its rate: a little over the second that it counts in.
pub(crate) const PACED_WAVE: Duration = Duration::from_millis(1050);
/// A wave is never smaller: two pairs of trials.
const FEWEST_IN_WAVE: usize = 4;
/// Queries lost at the end of a wave that show a limit: at first, and once one is known. Loss takes fewer.
pub(crate) const TAIL_TO_LEARN: usize = 3;
const TAIL_TO_LOWER: usize = 2;
/// After this many waves in a row within a limit, twice as much is tried, in case loss only looked like a limit.
const WAVES_TO_RAISE: u32 = 12;
/// An address is given up after this many waves in a row with no reply. One that was never up gets a second try only.
const SILENT_WAVES_IF_NEVER_UP: u32 = 2;
const SILENT_WAVES: u32 = 5;
/// The time for an address may run out before that. A check that ends after this many says that it stopped.
const SILENT_WAVES_IF_STOPPED: u32 = 3;
/// Smaller waves than this, on average, may all have been lost by chance.
const QUERIES_OF_SILENT_WAVE: usize = 3;

/// What some servers give past their limit, in place of dropping queries.
pub(super) const LIMIT_ERRORS: [Rcode; 2] = [Rcode::REFUSED, Rcode::SERVFAIL];

pub(super) fn limit_error_of(exchange: &Exchange) -> Option<Rcode> {
    Some(Reply::parse(exchange.reply.as_deref()?)?.rcode()).filter(|rcode| Pace::may_be_limit(*rcode))
}

#[derive(Default)]
pub(crate) struct Pace {
    pub waves: u32,
    /// Queries a second, once the server has dropped the end of a wave.
    pub limit: Option<usize>,
    pub slowest_reply: Option<Duration>,
    pub last_wave: Duration,
    /// Spent on waves in which some reply never came, and on those and the waves under a limit together.
    pub timed_out: Duration,
    pub held_up: Duration,
    /// The latest waves that got no reply at all, and their queries.
    silent_waves: u32,
    silent_queries: usize,
    waves_within_limit: u32,
    /// When each of the latest replies was asked for.
    replied_at_ms: VecDeque<u64>,
}

impl Pace {
    pub(crate) fn may_be_limit(rcode: Rcode) -> bool {
        LIMIT_ERRORS.contains(&rcode)
    }

    /// Whether so much has gone unanswered that nothing more is sent.
    pub(crate) fn is_lost(&self) -> bool {
        self.has_been_silent_for(if self.slowest_reply.is_some() { SILENT_WAVES } else { SILENT_WAVES_IF_NEVER_UP })
    }

    /// Whether it has replied, and then to nothing for longer than a rate limit would explain.
    pub(crate) fn has_stopped(&self) -> bool {
        self.slowest_reply.is_some() && self.has_been_silent_for(SILENT_WAVES_IF_STOPPED)
    }

    fn has_been_silent_for(&self, waves: u32) -> bool {
        self.silent_waves >= waves && self.silent_queries >= QUERIES_OF_SILENT_WAVE * waves as usize
    }

    /// Takes a wave in the order sent, and says what each silence in it means.
    ///
    /// With `limit_error`, the run of that error at its end counts as silence too.
    pub(super) fn add(&mut self, wave: &[&Exchange], limit_error: Option<Rcode>) -> Vec<Option<Silence>> {
        let is_turned_away = |exchange: &&&Exchange| limit_error.is_some() && limit_error_of(exchange) == limit_error;
        let (wave, turned_away) = wave.split_at(wave.len() - wave.iter().rev().take_while(is_turned_away).count());
        let is_silent = |exchange: &&&Exchange| exchange.fate == Fate::Silent;
        let lost = wave.iter().filter(is_silent).count();
        let last_reply = wave.iter().rposition(|exchange| exchange.fate == Fate::Replied);
        let ends_in_silence = wave.last().is_some_and(|last| is_silent(&last));
        self.note_times(wave, lost, wave.first().or(turned_away.first()).map_or(0, |first| first.time_ms));
        (self.silent_waves, self.silent_queries) = if last_reply.is_some() || !turned_away.is_empty() {
            (0, 0)
        } else {
            (self.silent_waves + 1, self.silent_queries + wave.len())
        };

        // Loss strikes anywhere in a wave. A limit lets its start through, and drops the rest.
        let lost_at_end = wave.iter().rev().take(lost).filter(is_silent).count();
        let enough = if self.limit.is_some() { TAIL_TO_LOWER } else { TAIL_TO_LEARN };
        // Four in five, since a limit may let a late query through as its second ends.
        let is_mostly_at_end = 5 * lost_at_end >= 4 * lost;
        let drops_the_end = self.slowest_reply.is_some() && ends_in_silence && lost >= enough && is_mostly_at_end;
        let overloaded = drops_the_end || !turned_away.is_empty();
        self.waves_within_limit = if overloaded { 0 } else { self.waves_within_limit + 1 };
        if overloaded {
            let borne = self.replied_at_ms.len().max(FEWEST_IN_WAVE);
            self.limit = Some(self.limit.map_or(borne, |limit| limit.min(borne)));
        } else if !ends_in_silence && 2 * lost >= wave.len() {
            // It answered the last query, so it ignores these questions at any rate.
            self.limit = None;
        } else if self.waves_within_limit.is_multiple_of(WAVES_TO_RAISE) {
            self.limit = self.limit.map(|limit| limit.saturating_mul(2));
        }

        let meaning = |position: usize| match last_reply {
            _ if overloaded && position + lost + lost / 4 >= wave.len() => Silence::Overload,
            Some(last_reply) if position < last_reply => Silence::Ignored,
            _ => Silence::Unexplained,
        };
        let silences =
            wave.iter().enumerate().map(|(position, exchange)| is_silent(&exchange).then(|| meaning(position)));
        silences.chain(turned_away.iter().map(|_| Some(Silence::Overload))).collect()
    }

    fn note_times(&mut self, wave: &[&Exchange], lost: usize, began_ms: u64) {
        let took = |exchange: &&Exchange| Duration::try_from_secs_f64(exchange.rtt_ms / 1000.0).unwrap_or_default();
        self.waves += 1;
        self.last_wave = wave.iter().map(took).max().unwrap_or_default();
        if self.limit.is_some() {
            self.held_up = self.held_up.saturating_add(self.last_wave.max(PACED_WAVE));
        } else if lost > 0 {
            self.held_up = self.held_up.saturating_add(self.last_wave);
        }
        if lost > 0 {
            self.timed_out = self.timed_out.saturating_add(self.last_wave);
        }
        let replies = || wave.iter().filter(|exchange| exchange.fate == Fate::Replied);
        self.slowest_reply = self.slowest_reply.max(replies().map(took).max());
        self.replied_at_ms.extend(replies().map(|exchange| exchange.time_ms));
        while self.replied_at_ms.front().is_some_and(|time_ms| time_ms.saturating_add(1000) <= began_ms) {
            self.replied_at_ms.pop_front();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dns::Type;
    use crate::fixtures::{answered, exchange, query};

    /// `.` is a reply, and `x` a silence.
    fn pace_after(waves: &[&str]) -> Pace {
        let (reply, silence) = (answered(1, "example", Type::A, &[0; 4]), exchange(query(1, "example", Type::A), None));
        let mut pace = Pace::default();
        for wave in waves {
            pace.add(&Vec::from_iter(wave.chars().map(|mark| if mark == '.' { &reply } else { &silence })), None);
        }
        pace
    }

    #[test]
    fn a_limit_drops_the_end_of_a_wave_and_loss_does_not() {
        assert_eq!(pace_after(&["......xxxx"]).limit, Some(6));
        assert_eq!(pace_after(&["x..x..x..x"]).limit, None);
    }

    #[test]
    fn an_address_that_was_up_is_waited_for_longer() {
        assert!(pace_after(&["xxx", "xxx"]).is_lost());
        assert!(!pace_after(&[".", "xxx", "xxx"]).is_lost());
    }
}
