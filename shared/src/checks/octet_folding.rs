//! Only A-Z and a-z are equal; no other octets are (RFC 4343, section 3).
//!
//! A twin of a name differs from it in one bit of one octet. If a name that no one has asked for does not get the
//! name's records, its twin must not either.

use super::{Check, Kind, Observation, Scene};
use crate::dns::Type;
use crate::dossier::{Content, Dossier, FRESH_LABEL, Line};
use crate::plan::spelling::{high_bit_twin, non_letter_twin};
use crate::report::Effect::Works;

pub(super) const CHECK: Check = Check { id: "octet-folding", graded: true, judge };

const FOLDS: Kind = Kind::warn("folds-other-octets");

fn judge(Scene { dossier, .. }: &Scene<'_>) -> Option<Vec<Observation>> {
    let zone = &dossier.zone;
    let mut tested = false;
    for line in dossier.zone_lines().filter(|line| line.topic.name.depth() == zone.depth() + 1) {
        let Some((look, answer)) = line.control().filter(|(_, answer)| answer.content == Content::Records) else {
            continue;
        };
        let twins = [non_letter_twin(&line.topic.name, zone), high_bit_twin(&line.topic.name, zone)];
        for (twin, twin_answer) in twins.iter().flatten().filter_map(|twin| dossier.answer_for(twin, line.topic.rtype))
        {
            if !stands_out(line, dossier) {
                continue;
            }
            tested = true;
            if twin_answer.records == answer.records {
                let seen = FOLDS.seen_in([look.exchange, twin.exchange]).with("name", &look.spelling);
                return Some(vec![seen.with("twin", &twin.spelling).hurting([Works; 4])]);
            }
        }
    }
    tested.then(Vec::new)
}

/// Whether no wildcard could have given this line its answer.
fn stands_out(line: &Line, dossier: &Dossier) -> bool {
    let Some(fresh) = dossier.zone.child(FRESH_LABEL) else { return false };
    let unknown: Vec<_> =
        dossier.lines_for(&fresh, Type::A).flat_map(Line::answers).map(|(_, answer)| answer).collect();
    let Some(((_, own), other)) = line.control().zip(unknown.first()) else { return false };
    let steady = unknown.iter().all(|answer| answer.records == other.records)
        && line.answers().all(|(_, answer)| answer.records == own.records);
    unknown.iter().all(|answer| answer.content == Content::NoName)
        || (line.topic.rtype == Type::A && steady && own.records != other.records)
}
