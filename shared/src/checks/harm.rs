//! What each kind of resolver makes of a fault, when it asks the faulty address.
//!
//! docs/checks.md has the table. What the zone's other addresses change is added by the judge.

use super::Context;
use super::scope::Scope;
use crate::carriage::{Feature, Features};
use crate::dns::{Rcode, Type};
use crate::dnssec::Flaw;
use crate::finding::Effect::{Fails, Slower, Works, WrongAnswer};
use crate::finding::Effects;
use crate::transcript::{Attempt, Difference, Series, Suspicion, Symptom, Template, Transcript};

pub(super) fn of_difference(difference: &Difference, scope: Option<Scope>, context: &Context<'_>) -> Effects {
    let attempts = |suspicion: &Suspicion| {
        let series = context.transcript.series_at(suspicion.series);
        (&series.attempts[suspicion.control], &series.attempts[suspicion.suspect])
    };
    let pairs: Vec<_> = difference.supporting().into_iter().map(attempts).collect();
    let is_flawed = |attempt: &Attempt| attempt.outcome.answer().is_some_and(|answer| answer.flaw().is_some());
    // A validator rejects a false answer, which leaves it with none.
    let is_bogus = pairs.iter().any(|(control, suspect)| is_flawed(suspect) && !is_flawed(control));
    let harm = if is_bogus || difference.symptom.is_failure() { Fails } else { WrongAnswer };
    // A chain that is out of order breaks whichever spellings sort into the wrong place.
    let capitals_fail_too = pairs.iter().any(|(_, suspect)| suspect.spelling.has_capitals())
        || difference.symptom == Symptom::Dnssec(Flaw::MisorderedDenial);
    let effects = match difference.symptom {
        _ if !difference.lower_works && capitals_fail_too => Effects::on_all(harm),
        _ if !difference.lower_works => Effects { non_randomising: harm, ..Effects::on_all(Works) },
        Symptom::Error(Rcode::REFUSED | Rcode::SERVFAIL) => {
            Effects { unbound: Fails, ..Effects::when_randomising(Slower) }
        }
        Symptom::Silence | Symptom::Truncation | Symptom::Unreadable | Symptom::OtherQuestion | Symptom::Error(_) => {
            Effects { google: Slower, ..Effects::when_randomising(Fails) }
        }
        Symptom::NotAuthoritative => Effects { google: Fails, ..Effects::on_all(Works) },
        Symptom::WrongReferral | Symptom::OtherGlue | Symptom::OtherDs => Effects::when_randomising(Fails),
        _ => Effects::when_randomising(harm),
    };
    within(effects, scope, context.transcript)
}

/// `faulty` are the questions whose echo is lost.
pub(super) fn of_lost_echo(faulty: &[&Template], scope: Option<Scope>, context: &Context<'_>) -> Effects {
    let unbound = match scope {
        // Unbound does not check the case of PTR replies.
        Some(Scope::Type) if faulty.iter().all(|template| template.rtype == Type::PTR) => Works,
        _ if defeats_fallback(faulty, context) => Fails,
        _ => Slower,
    };
    within(Effects { unbound, ..Effects::when_randomising(Slower) }, scope, context.transcript)
}

/// After a lost echo Unbound asks every server of the zone again, and fails unless their answers are the same.
fn defeats_fallback(faulty: &[&Template], context: &Context<'_>) -> bool {
    faulty.iter().filter(|template| template.is_real() && template.rtype != Type::SOA).any(
        |Template { name, rtype, .. }| {
            let transcripts = [context.transcript].into_iter().chain(context.siblings);
            let series = transcripts.flat_map(|transcript| transcript.series_for(name, *rtype));
            let plain = series.filter(|series| !series.template.carriage.has_features());
            let mut answers = plain.flat_map(Series::answers).map(|(_, answer)| answer);
            let Some(first) = answers.next() else { return false };
            // The alias that a DNAME yields is spelled as the query was, and Unbound compares that too.
            first.of_type(Type::DNAME).next().is_some()
                || answers.any(|other| other.content == first.content && other.records != first.records)
        },
    )
}

/// Spares the resolvers that send no query within the scope.
fn within(effects: Effects, scope: Option<Scope>, transcript: &Transcript) -> Effects {
    match scope {
        Some(Scope::Tcp) if !transcript.zone_series().any(Series::was_truncated) => Effects::on_all(Works),
        Some(Scope::NoEdns) if !transcript.lacks_edns() => Effects::on_all(Works),
        // Either can be set to send the other features.
        Some(Scope::Features(features)) if features == Features::only(Feature::Cookie) => {
            Effects { unbound: Works, knot_resolver: Works, ..effects }
        }
        _ => effects,
    }
}
