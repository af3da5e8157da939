//! A server that was answering, and then answered nothing. A query of ours may have been its end.

use super::{Context, Kind, Observation};
use crate::carriage::Sent;
use crate::diagnosis::Diagnosis;
use crate::evidence::{Fate, Protocol};
use crate::transcript::Attempt;

const STOPPED: Kind = Kind::warn("server-stopped").of(Diagnosis::Stopped);

/// With the last query that it answered, and the first after that.
pub(super) fn observe(context: &Context<'_>) -> Option<Observation> {
    let transcript = context.transcript;
    if !transcript.pace(Protocol::Udp).has_stopped() {
        return None;
    }
    let order = |attempt: &&Attempt| (attempt.time_ms, attempt.exchange);
    let attempts = || transcript.series().flat_map(|series| &series.attempts);
    let last = attempts().filter(|attempt| attempt.fate == Fate::Replied).max_by_key(order)?;
    let next = attempts().filter(|attempt| order(attempt) > order(&last)).min_by_key(order)?;
    let in_words = |attempt: &Attempt| {
        let sent = Sent::of(&*context.evidence.exchanges.get(attempt.exchange)?)?;
        Some(format!("{} ({})", sent.question, sent.carriage))
    };
    let mut exchanges = context.evidence.exchanges.iter();
    let network_works = exchanges.any(|exchange| exchange.fate == Fate::Replied && exchange.time_ms > next.time_ms);
    let shown = [last.exchange, next.exchange];
    let seen = if network_works {
        STOPPED.seen_in(shown)
    } else {
        STOPPED.of(Diagnosis::Unsettled).seen_in(shown).with("alone", "yes")
    };
    Some(seen.with("answered", in_words(last)?).with("asked", in_words(next)?))
}
