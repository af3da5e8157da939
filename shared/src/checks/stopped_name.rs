//! A name that worked in lower case, and no longer does. A cache may have kept the reply to a query of ours.

use super::observation::lookups_in_words;
use super::{Context, Kind, Observation};
use crate::diagnosis::Diagnosis;
use crate::transcript::{Attempt, Series, TRIES_TO_STOP};

const STOPPED: Kind = Kind::warn("name-stopped").of(Diagnosis::Unsettled);

/// With the first reply that had records, and the last reply.
pub(super) fn observe(context: &Context<'_>) -> Option<Observation> {
    let stopped: Vec<_> =
        context.transcript.zone_series().filter_map(|series| Some((series, last_failure(series)?))).collect();
    let (first, failure) = stopped.first()?;
    let (worked, _) = first.answer_to(&first.template.name)?;
    let templates = || stopped.iter().map(|(series, _)| &series.template);
    let words = lookups_in_words(templates().map(|template| (&template.name, template.rtype)));
    let seen = STOPPED.seen_in([worked.exchange, failure.exchange]).touching(templates());
    Some(seen.with("lookups", words.listed).with("reply", context.reply(failure)?.rcode()))
}

/// Silence says nothing of one name, so most of the tries must have been replied to.
fn last_failure(series: &Series) -> Option<&Attempt> {
    let latest_first = series.spelled(&series.template.name).collect::<Vec<_>>().into_iter().rev();
    let tries: Vec<_> = latest_first.take_while(|attempt| !attempt.has_records()).collect();
    let replies: Vec<_> = tries.iter().filter(|attempt| attempt.outcome.is_whole_reply()).collect();
    let has_stopped = tries.len() >= TRIES_TO_STOP && 2 * replies.len() > TRIES_TO_STOP && series.has_worked();
    replies.first().map(|latest| **latest).filter(|_| has_stopped)
}
