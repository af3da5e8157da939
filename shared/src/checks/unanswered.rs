//! A named server that gives a name nothing in any spelling. It may add capitals itself, or hold the name with some.

use super::observation::lookups_in_words;
use super::{Context, Kind, Observation};
use crate::diagnosis::Diagnosis;
use crate::dns::{Name, Type};
use crate::plan::www;
use crate::subject::usual_type;
use crate::transcript::{Attempt, Content};

const UNANSWERED: Kind = Kind::info("name-unanswered").of(Diagnosis::Unanswered);

pub(super) fn observe(context: &Context<'_>) -> Option<Observation> {
    let (subject, transcript) = (&context.evidence.subject, context.transcript);
    if subject.servers.is_empty() || !context.zone.is_home || context.has_fault() {
        return None;
    }
    // What fails on a server with authority is an outage.
    let has_authority =
        transcript.zone_series().flat_map(|series| series.answers()).any(|(_, answer)| answer.authoritative);
    let typed = subject.name.to_lowercase();
    let is_apex = typed.same_name(&context.zone.name)
        && transcript.answer_for(&typed, Type::SOA).is_some_and(|(attempt, _)| attempt.has_records());
    let given = subject.names.iter().filter(|extra| extra.stored.is_none());
    let mut asked = vec![(typed.clone(), usual_type(&typed))];
    asked.extend(is_apex.then(|| (www(&typed), Type::A)));
    asked.extend(given.map(|extra| (extra.name.to_lowercase(), extra.rtype)));

    let attempts =
        |name: &Name, rtype| Vec::from_iter(transcript.series_for(name, rtype).flat_map(|series| &series.attempts));
    let is_unanswered = |(name, rtype): &(Name, Type)| {
        let attempts = attempts(name, *rtype);
        let has_records =
            || transcript.series_about(name).flat_map(|series| &series.attempts).any(Attempt::has_records);
        match attempts.iter().filter_map(|attempt| attempt.outcome.answer()).map(|answer| answer.content).max() {
            None => !attempts.is_empty() && !has_authority,
            Some(_) if !name.same_name(&typed) || subject.may_be_absent || has_records() => false,
            Some(content) => content == Content::NoName || !has_authority,
        }
    };
    asked.retain(is_unanswered);
    let (name, rtype) = asked.first()?;
    let seen = UNANSWERED.seen_in(attempts(name, *rtype).first().map(|attempt| attempt.exchange));
    Some(seen.with("lookups", lookups_in_words(asked.iter().map(|(name, rtype)| (name, *rtype))).listed))
}
