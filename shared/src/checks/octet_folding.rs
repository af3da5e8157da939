//! Only A-Z and a-z are equal; no other octets are (RFC 4343, section 3).
//!
//! A twin of a name differs from it in one bit of one octet. If a name that no one has asked for does not get the
//! name's records, its twin must not either.

use super::{Check, Context, Kind, Observation, Zones};
use crate::diagnosis::Diagnosis;
use crate::dns::Type;
use crate::plan::made_up;
use crate::spelling::{high_bit_twin, non_letter_twin};
use crate::transcript::{Content, Series, Transcript};

pub(super) const CHECK: Check = Check { id: "octet-folding", graded: true, zones: Zones::Own, judge };

const FOLDS: Kind = Kind::warn("folds-other-octets").of(Diagnosis::Folding);

fn judge(Context { transcript, .. }: &Context<'_>) -> Option<Vec<Observation>> {
    let zone = &transcript.zone;
    let mut tested = false;
    for series in transcript.zone_series().filter(|series| series.template.name.depth() == zone.depth() + 1) {
        let Some((attempt, answer)) = series.control().filter(|(_, answer)| answer.content == Content::Records) else {
            continue;
        };
        let twins = [non_letter_twin(&series.template.name, zone), high_bit_twin(&series.template.name, zone)];
        for (twin, twin_answer) in
            twins.iter().flatten().filter_map(|twin| transcript.answer_for(twin, series.template.rtype))
        {
            if !stands_out(series, transcript) {
                continue;
            }
            tested = true;
            if twin_answer.records == answer.records {
                let seen = FOLDS.seen_in([attempt.exchange, twin.exchange]).with("name", &attempt.spelling);
                return Some(vec![seen.with("twin", &twin.spelling)]);
            }
        }
    }
    tested.then(Vec::new)
}

/// Whether no wildcard could have given this line its answer.
fn stands_out(series: &Series, transcript: &Transcript) -> bool {
    let Some(fresh) = transcript.zone.child(made_up::LABEL) else { return false };
    let unknown: Vec<_> =
        transcript.series_for(&fresh, Type::A).flat_map(Series::answers).map(|(_, answer)| answer).collect();
    let Some(((_, own), other)) = series.control().zip(unknown.first()) else { return false };
    let steady = unknown.iter().all(|answer| answer.records == other.records)
        && series.answers().all(|(_, answer)| answer.records == own.records);
    unknown.iter().all(|answer| answer.content == Content::NoName)
        || (series.template.rtype == Type::A && steady && own.records != other.records)
}
