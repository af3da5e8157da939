//! A server may keep any spelling of a name in its zone file, but owners that differ only in case are one name, and
//! their records one RRset (RFC 4343, section 4.2).

use super::answer_case::owner;
use super::{Check, Kind, Observation, Scene};
use crate::collections::{Map, Order, Set};
use crate::dossier::{Content, Dossier};
use crate::report::Effect::WrongAnswer;
use crate::subject::ExtraName;

pub(super) const CHECK: Check = Check { id: "stored-spelling", graded: false, judge };

const SPLIT: Kind = Kind::warn("stored-rrset-incomplete");
const KEPT: Kind = Kind::info("stored-spellings");
const MOST_LISTED: usize = 8;

fn judge(Scene { subject, dossier }: &Scene<'_>) -> Option<Vec<Observation>> {
    let stored: Vec<_> = subject.names.iter().filter(|extra| extra.stored.is_some()).collect();
    let mut rrsets = Set::default();
    let mut respelled =
        stored.iter().filter(|extra| !rrsets.insert((extra.name.wire().to_ascii_lowercase(), extra.rtype)));
    let split = respelled.find_map(|extra| incomplete(extra, dossier));
    (!stored.is_empty()).then(|| split.into_iter().chain(kept(&stored, dossier)).collect())
}

/// The zone may have changed since the file was saved, so a short RRset is a doubt and no proof.
fn incomplete(extra: &ExtraName, dossier: &Dossier) -> Option<Observation> {
    let answers = dossier.lines_for(&extra.name, extra.rtype).flat_map(|line| line.answers());
    let with_records = answers.filter(|(_, answer)| answer.authoritative && answer.content == Content::Records);
    let sizes = with_records
        .map(|(look, answer)| (look, answer.records.iter().filter(|(_, rtype, _)| *rtype == extra.rtype).count()));
    let (look, served) = sizes.max_by_key(|(_, size)| *size)?;
    let stored = extra.stored.filter(|stored| served < *stored)?;
    let seen = SPLIT.seen_in([look.exchange]).with("name", extra.name.to_lowercase()).with("type", extra.rtype);
    Some(seen.with("served", served).with("stored", stored).hurting([WrongAnswer; 4]))
}

/// A spelling is kept if it comes back to a query that was spelled otherwise, as an owner or in a record's data.
fn kept(stored: &[&ExtraName], dossier: &Dossier) -> Option<Observation> {
    let mut shown = Map::default();
    for look in dossier.looks() {
        let targets = look.reply.iter().flat_map(|reply| &reply.answer).filter_map(|record| record.target());
        let names = targets.chain(owner(look).cloned()).filter(|name| !name.same_spelling(&look.query.question.name));
        shown.extend(names.filter(|name| name.has_capitals()).map(|name| (name.wire().to_vec(), look.exchange)));
    }
    let mut spellings: Vec<_> = stored.iter().map(|extra| &extra.name).filter(|name| name.has_capitals()).collect();
    spellings.order_by(|name| name.wire());
    spellings.dedup_by(|a, b| a.same_spelling(b));
    let (kept, unseen): (Vec<&_>, Vec<&_>) =
        spellings.iter().copied().partition(|name| shown.contains_key(name.wire()));
    let list = |names: &[&crate::dns::Name]| {
        let listed: Vec<_> = names.iter().take(MOST_LISTED).map(ToString::to_string).collect();
        if names.is_empty() {
            "-".into()
        } else {
            listed.join(", ") + if names.len() > MOST_LISTED { ", …" } else { "" }
        }
    };
    let seen = KEPT.seen_in(kept.first().and_then(|name| shown.get(name.wire())).copied());
    let seen = seen.with("count", kept.len()).with("total", spellings.len());
    (!spellings.is_empty()).then(|| seen.with("kept", list(&kept)).with("unseen", list(&unseen)))
}
