//! When the replies of a retest confirm a fault. docs/security.md states the rule and its odds.
//!
//! A check may take 600 queries over its proof. A retest has 100, and one comparison that was named beforehand.

use super::accusation::Accusation;
use crate::transcript::{Difference, Transcript, Variation};

/// A lead that chance reaches less than once in 9,000 times, whatever the server does.
pub(super) const STRONG_LEAD: i32 = 14;
/// Enough once all the queries are spent, if the spelling that works never showed the symptom. A fault on one query
/// in four reaches it 99 times in 100. A server that fails at random, at the worst rate, does so once in 200 times.
const WEAK_LEAD: i32 = 6;
const PAIRS_FOR_WEAK_LEAD: usize = 40;

/// What a retest has seen of the fault.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Sighting {
    Strong,
    /// Chance could give this to a sharer who tried a few hundred times.
    Weak,
    None,
    /// The queries could not be sent.
    Untried,
}

pub(super) fn sighting(accusation: &Accusation, transcript: &Transcript, pairs: usize) -> Sighting {
    if let Some(wrong) = accusation.echo() {
        let mut attempts = transcript.zone_series().flat_map(|series| &series.attempts);
        return if attempts.any(|attempt| attempt.echo == Some(wrong)) { Sighting::Strong } else { Sighting::None };
    }
    let Some(difference) = leading(accusation, transcript) else { return Sighting::None };
    let rests_on_hash_test = difference.suspicions.iter().any(|suspicion| suspicion.variation == Variation::Miss);
    match lead(difference) {
        _ if matches!(difference.variation, Variation::Hashed | Variation::Unexplored) => Sighting::None,
        STRONG_LEAD.. if rests_on_hash_test => Sighting::Weak,
        STRONG_LEAD.. => Sighting::Strong,
        WEAK_LEAD.. if difference.is_clean() && pairs >= PAIRS_FOR_WEAK_LEAD => Sighting::Weak,
        _ => Sighting::None,
    }
}

/// Of the differences that bear the accusation out, the one that has gone furthest against the server.
pub(super) fn leading<'a>(accusation: &Accusation, transcript: &'a Transcript) -> Option<&'a Difference> {
    let lower_works = !accusation.works.has_capitals();
    let named = transcript.differences().iter().filter(|difference| accusation.names(difference.symptom));
    named.filter(|difference| difference.lower_works == lower_works).max_by_key(|difference| lead(difference))
}

/// Every query of a retest is in a pair, so the one that first raised a suspicion counts too.
pub(super) fn lead(difference: &Difference) -> i32 {
    if difference.is_clean() {
        difference.suspicions.len() as i32 + difference.trials().suspect_only
    } else {
        difference.best_score()
    }
}

/// Whether the symptom has struck without regard to capitals.
pub(super) fn met_noise(accusation: &Accusation, transcript: &Transcript) -> bool {
    let mut named = transcript.differences().iter().filter(|difference| accusation.names(difference.symptom));
    named.any(|difference| !difference.is_clean() || difference.variation == Variation::Hashed)
}
