//! Signatures and denials must hold in every spelling (RFC 4034, section 6.2; RFC 5155, section 5).

use super::{Check, Context, Kind, Observation, Zones};
use crate::dns::{Class, Edns};
use crate::dnssec::{Flaw, Security};
use crate::evidence::Protocol;
use crate::transcript::{Content, Difference, Series, Status, Symptom, Transcript};

pub(super) const CHECK: Check = Check { id: "dnssec", graded: true, zones: Zones::Every, judge };

const DIFFERS: Kind = Kind::fail("dnssec-differs");
const MISORDERED: Kind = Kind::fail("dnssec-misordered");
const UNSETTLED: Kind = Kind::warn("dnssec-unsettled");
const FIRST_SPELLING: Kind = Kind::warn("dnssec-first-spelling");
const BOGUS: Kind = Kind::info("dnssec-bogus-everywhere");
const UNSUPPORTED: Kind = Kind::info("dnssec-unsupported");
const UNVERIFIABLE: Kind = Kind::info("dnssec-unverifiable");

/// Fewer questions than this agree with their order by chance too often.
const FEWEST_IN_ORDER: usize = 4;

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    let transcript = context.transcript;
    let ours =
        |difference: &Difference| difference.class == Class::IN && matches!(difference.symptom, Symptom::Dnssec(_));
    if let Some(difference) = context.difference(Status::Proven, ours) {
        let kind = if difference.symptom == Symptom::Dnssec(Flaw::MisorderedDenial) { MISORDERED } else { DIFFERS };
        return Some(vec![kind.proven_by(difference, context)]);
    }
    if let Some(suspicion) = context.suspicion(UNSETTLED, ours) {
        return (!context.has_fault()).then(|| vec![suspicion]);
    }
    let key = transcript.keys.iter().max_by_key(|key| key.is_supported())?;
    let controls = || transcript.zone_series().filter_map(Series::control);
    let bogus =
        controls().filter(|(_, answer)| answer.security >= Security::Expired).filter_map(|(attempt, answer)| {
            let flaw = answer.flaw().map_or("expired", |flaw| Symptom::Dnssec(flaw).id());
            let question = context.question(attempt)?;
            Some(
                BOGUS
                    .seen_in([attempt.exchange])
                    .with("fails", question.name)
                    .with("type", question.rtype)
                    .in_form("symptom", flaw),
            )
        });
    let unverified = transcript
        .zone_series()
        .flat_map(Series::answers)
        .find(|(_, answer)| answer.security == Security::Unverifiable)
        .map(|(attempt, _)| {
            let kind = if key.is_supported() { UNVERIFIABLE } else { UNSUPPORTED };
            kind.seen_in([attempt.exchange]).with("algorithm", key.algorithm)
        });
    Some(follows_first_spelling(transcript).into_iter().chain(bogus).take(1).chain(unverified).collect())
}

/// Behind a cache, a name that exists gets one signature for all spellings: the one made for the first to be asked.
/// Only the first plan could show this, since it did not ask in lower case first.
fn follows_first_spelling(transcript: &Transcript) -> Option<Observation> {
    let signed = |series: &&Series| {
        series.template.carriage.edns == Edns::Dnssec && series.template.carriage.protocol == Protocol::Udp
    };
    let firsts = transcript
        .zone_series()
        .filter(signed)
        .filter(|series| series.spellings().len() > 1)
        .filter_map(|series| series.answers().next());
    let (flawed, valid): (Vec<_>, Vec<_>) = firsts
        .filter(|(_, answer)| answer.content == Content::Records)
        .partition(|(_, answer)| answer.flaw().is_some());
    let in_order = flawed.iter().all(|(attempt, _)| attempt.spelling.has_capitals())
        && valid.iter().all(|(attempt, _)| !attempt.spelling.has_capitals());
    let seen = FIRST_SPELLING.seen_in([valid.first()?.0.exchange, flawed.first()?.0.exchange]);
    (in_order && flawed.len() + valid.len() >= FEWEST_IN_ORDER)
        .then(|| seen.with("flawed", flawed.len()).with("valid", valid.len()))
}
