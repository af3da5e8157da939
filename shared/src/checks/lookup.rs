//! Every spelling of a name must get the same answer (RFC 1034, section 3.1; RFC 4343, section 3).

use super::{Check, Context, Kind, Observation, Zones};
use crate::dns::{Class, Rcode};
use crate::finding::Effect::{Fails, Slower, Works, WrongAnswer};
use crate::finding::Effects;
use crate::transcript::{Content, Difference, Outcome, Status, Suspicion, Symptom, Variation};

pub(super) const CHECK: Check = Check { id: "lookup", graded: true, zones: Zones::Every, judge };

const DIFFERS: Kind = Kind::fail("lookup-differs");
const BLOCKED: Kind = Kind::fail("lookup-blocked");
const AS_STORED: Kind = Kind::fail("lookup-as-stored");
const LOWER_FAILS: Kind = Kind::fail("lookup-lower-fails");
const SELF_ALIAS: Kind = Kind::fail("lookup-self-alias");
const POOL_DEFAULT: Kind = Kind::fail("lookup-pool-default");
const REFERRAL: Kind = Kind::fail("referral-differs");
const STICKY_POOL: Kind = Kind::warn("lookup-sticky-pool");
const UNSETTLED: Kind = Kind::warn("lookup-unsettled");
const OTHER_QUESTION: Kind = Kind::info("other-question");

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    let ours =
        |difference: &Difference| difference.class == Class::IN && !matches!(difference.symptom, Symptom::Dnssec(_));
    let proven = context.difference(Status::Proven, ours).map(|difference| proven(difference, context));
    let open = context.difference(Status::Open, ours).filter(|_| !context.has_fault());
    let unsettled = open.map(|difference| UNSETTLED.shown_by(difference, context));
    Some([proven, unsettled, always_another_question(context)].into_iter().flatten().collect())
}

fn proven(difference: &Difference, context: &Context<'_>) -> Observation {
    if difference.variation == Variation::Hashed {
        return STICKY_POOL.shown_by(difference, context);
    }
    let supporting = difference.supporting();
    let attempt =
        |suspicion: &Suspicion, position: usize| &context.transcript.series_at(suspicion.series).attempts[position];
    let control_refers = |suspicion: &&Suspicion| {
        attempt(suspicion, suspicion.control).outcome.answer().is_some_and(|answer| answer.content == Content::Referral)
    };
    let capitals_fail_too =
        supporting.iter().any(|suspicion| attempt(suspicion, suspicion.suspect).spelling.has_capitals());
    let kind = match difference.symptom {
        Symptom::SelfAlias => SELF_ALIAS,
        Symptom::FixedData => POOL_DEFAULT,
        _ if !difference.lower_works && capitals_fail_too => AS_STORED,
        _ if !difference.lower_works => LOWER_FAILS,
        symptom if symptom.is_failure() => BLOCKED,
        _ if supporting.first().is_some_and(control_refers) => REFERRAL,
        _ => DIFFERS,
    };
    let harm = if difference.symptom.is_failure() { Fails } else { WrongAnswer };
    let effects = match difference.lower_works {
        true => effects(difference.symptom),
        false if capitals_fail_too => Effects::on_all(harm),
        false => Effects { non_randomising: harm, ..Effects::on_all(Works) },
    };
    kind.shown_by(difference, context).hurting(effects).tagged(match difference.symptom {
        Symptom::Silence => "CASE_QUERY_NO_ANSWER",
        Symptom::Error(_) | Symptom::NoName => "CASE_QUERY_DIFFERENT_RC",
        _ => "CASE_QUERY_DIFFERENT_ANSWER",
    })
}

fn effects(symptom: Symptom) -> Effects {
    match symptom {
        Symptom::Error(Rcode::REFUSED | Rcode::SERVFAIL) => {
            Effects { unbound: Fails, ..Effects::when_randomising(Slower) }
        }
        Symptom::Silence | Symptom::Unreadable | Symptom::OtherQuestion | Symptom::Error(_) => {
            Effects { google: Slower, ..Effects::when_randomising(Fails) }
        }
        Symptom::NotAuthoritative => Effects { google: Fails, ..Effects::on_all(Works) },
        Symptom::WrongReferral | Symptom::OtherGlue | Symptom::OtherDs => Effects::when_randomising(Fails),
        _ => Effects::when_randomising(WrongAnswer),
    }
}

/// Broken alike in every spelling, so no case fault, but no client takes such a reply.
fn always_another_question(context: &Context<'_>) -> Option<Observation> {
    let mut compared = context.transcript.zone_series().filter(|series| series.attempts.len() > 1);
    let series = compared
        .find(|series| series.attempts.iter().all(|attempt| matches!(attempt.outcome, Outcome::OtherQuestion)))?;
    Some(OTHER_QUESTION.about_other_question(&series.attempts[0], context))
}
