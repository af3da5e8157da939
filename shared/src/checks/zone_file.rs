//! What only a zone file shows: names that are not served, and TXT data that loses its capitals in every spelling.
//!
//! The zone may have changed since the file was saved, so each is a doubt and no proof.

use super::observation::lookups_in_words;
use super::{Check, Context, Kind, Observation, Zones};
use crate::diagnosis::Diagnosis;
use crate::dns::{Name, Type, rdata};
use crate::subject::ExtraName;
use crate::transcript::{Content, Outcome};

pub(super) const CHECK: Check = Check { id: "zone-file", graded: false, zones: Zones::Own, judge };

const NOT_SERVED: Kind = Kind::warn("stored-not-served").of(Diagnosis::NotServed);
const TEXT_RECASED: Kind = Kind::warn("stored-text-recased").of(Diagnosis::StoredData);

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    let is_stored = |extra: &&ExtraName| extra.stored.is_some() && extra.name.is_within(&context.zone.name);
    let stored: Vec<_> = context.evidence.subject.names.iter().filter(is_stored).collect();
    let recased = stored.iter().find_map(|extra| recased_text(extra, context));
    (!stored.is_empty()).then(|| not_served(&stored, context).into_iter().chain(recased).collect())
}

fn not_served(stored: &[&ExtraName], context: &Context<'_>) -> Option<Observation> {
    let zone = &context.zone.name;
    let denial = |extra: &ExtraName| {
        let series = context.transcript.series_for(&extra.name, extra.rtype).next()?;
        let mut heard = series.attempts.iter().filter(|attempt| attempt.outcome.is_whole_reply()).peekable();
        let first = heard.peek()?.exchange;
        let denies = |outcome: &Outcome| match outcome {
            Outcome::Sound(answer) => answer.content == Content::NoName && answer.records.is_empty(),
            _ => true,
        };
        // A wildcard may answer for a name that lacks its final dot, and hide the mistake.
        (heard.all(|attempt| denies(&attempt.outcome)) || repeats_origin(&extra.name, zone)).then_some(first)
    };
    let missing: Vec<_> = stored.iter().filter_map(|extra| Some((*extra, denial(extra)?))).collect();
    let doubled = missing.iter().find(|(extra, _)| repeats_origin(&extra.name, zone));
    let (example, exchange) = doubled.or(missing.first())?;
    let words = lookups_in_words(missing.iter().map(|(extra, _)| (&extra.name, extra.rtype)));
    let seen = NOT_SERVED.seen_in([*exchange]).with("count", words.count).with("lookups", words.listed);
    // A server that lowers queries and not what it loads misses these in every spelling.
    let only_capitals = missing.len() < stored.len() && missing.iter().all(|(extra, _)| extra.name.has_capitals());
    let sign = if doubled.is_some() {
        "no-final-dot"
    } else if only_capitals {
        "capitals"
    } else {
        "none"
    };
    Some(seen.with("example", &example.name).in_form("sign", sign))
}

/// As `www.example.com.example.com` does, which a file's `www.example.com` with no final dot means.
fn repeats_origin(name: &Name, zone: &Name) -> bool {
    let relative = Name::from_labels(name.labels().take(name.depth().saturating_sub(zone.depth())));
    zone.depth() > 0 && relative.is_ok_and(|relative| relative.is_within(zone))
}

fn recased_text(extra: &ExtraName, context: &Context<'_>) -> Option<Observation> {
    let series = context.transcript.series_for(&extra.name, Type::TXT).find(|series| series.control().is_some());
    let (attempt, answer) = series.filter(|_| !extra.capitals.is_empty())?.control()?;
    let served: Vec<_> = answer.of_type(Type::TXT).map(|record| joined_strings(&record.data)).collect();
    let recased =
        |stored: &&String| !served.contains(stored) && served.iter().any(|text| text.eq_ignore_ascii_case(stored));
    extra.capitals.iter().find(recased)?;
    let seen = TEXT_RECASED.seen_in([attempt.exchange]).with("name", extra.name.to_lowercase());
    Some(seen.touching(series.map(|series| &series.template)))
}

fn joined_strings(data: &[u8]) -> String {
    String::from_utf8_lossy(&rdata::character_strings(data).concat()).into()
}
