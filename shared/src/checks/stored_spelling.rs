//! A server may keep any spelling of a name in its zone file, but owners that differ only in case are one name, and
//! their records one RRset (RFC 4343, section 4.2).

use super::{Check, Context, Kind, Observation, Zones};
use crate::collections::{Map, Set};
use crate::diagnosis::Diagnosis;
use crate::dns::Name;
use crate::printable::listed;
use crate::subject::ExtraName;
use crate::transcript::{Content, Transcript};

pub(super) const CHECK: Check = Check { id: "stored-spelling", graded: false, zones: Zones::Own, judge };

const SPLIT: Kind = Kind::warn("stored-rrset-incomplete").of(Diagnosis::StoredData);
const KEPT: Kind = Kind::info("stored-spellings");
const MOST_LISTED: usize = 8;

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    let stored: Vec<_> = context.evidence.subject.names.iter().filter(|extra| extra.stored.is_some()).collect();
    let mut rrsets = Set::default();
    let mut respelled =
        stored.iter().filter(|extra| !rrsets.insert((extra.name.wire().to_ascii_lowercase(), extra.rtype)));
    let split = respelled.find_map(|extra| incomplete(extra, context.transcript));
    (!stored.is_empty()).then(|| split.into_iter().chain(kept(&stored, context)).collect())
}

/// The zone may have changed since the file was saved, so a short RRset is a doubt and no proof.
fn incomplete(extra: &ExtraName, transcript: &Transcript) -> Option<Observation> {
    let answers = transcript.series_for(&extra.name, extra.rtype).flat_map(|series| series.answers());
    let with_records = answers.filter(|(_, answer)| answer.authoritative && answer.content == Content::Records);
    let sizes = with_records.map(|(attempt, answer)| (attempt, answer.of_type(extra.rtype).count()));
    let (attempt, served) = sizes.max_by_key(|(_, size)| *size)?;
    let stored = extra.stored.filter(|stored| served < *stored)?;
    let seen = SPLIT.seen_in([attempt.exchange]).with("name", extra.name.to_lowercase()).with("type", extra.rtype);
    Some(seen.with("served", served).with("stored", stored))
}

/// A spelling is kept if it comes back to a query that was spelled otherwise, as an owner or in a record's data.
fn kept(stored: &[&ExtraName], context: &Context<'_>) -> Option<Observation> {
    let mut spellings: Vec<_> = stored.iter().map(|extra| &extra.name).filter(|name| name.has_capitals()).collect();
    spellings.sort_by_key(|name| name.wire());
    spellings.dedup_by(|a, b| a.same_spelling(b));
    let mut shown = Map::default();
    for attempt in context.transcript.series().flat_map(|series| &series.attempts).filter(|_| !spellings.is_empty()) {
        for record in context.reply(attempt).map(|reply| reply.answer).unwrap_or_default() {
            let owner = Some(record.owner.clone()).filter(|owner| owner.same_name(&attempt.spelling));
            let names = record.target().into_iter().chain(owner).filter(|name| !name.same_spelling(&attempt.spelling));
            shown.extend(names.filter(Name::has_capitals).map(|name| (name.wire().to_vec(), attempt.exchange)));
        }
    }
    let (kept, unseen): (Vec<&_>, Vec<&_>) =
        spellings.iter().copied().partition(|name| shown.contains_key(name.wire()));
    let list = |names: &[&Name]| if names.is_empty() { "-".into() } else { listed(names, MOST_LISTED) };
    let seen = KEPT.seen_in(kept.first().and_then(|name| shown.get(name.wire())).copied());
    let seen = seen.with("count", kept.len()).with("total", spellings.len());
    (!spellings.is_empty()).then(|| seen.with("kept", list(&kept)).with("unseen", list(&unseen)))
}
