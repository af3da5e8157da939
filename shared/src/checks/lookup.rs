//! Every spelling of a name must get the same answer (RFC 1034, section 3.1; RFC 4343, section 3).

use super::{Check, Context, Kind, Observation, Zones, block, story};
use crate::diagnosis::{Diagnosis, Failing};
use crate::dns::{Class, Name};
use crate::evidence::Protocol;
use crate::transcript::{Content, Datum, Difference, Outcome, Status, Suspicion, Symptom, Variation};

pub(super) const CHECK: Check = Check { id: "lookup", graded: true, zones: Zones::Every, judge };

const DIFFERS: Kind = Kind::fail("lookup-differs");
const BLOCKED: Kind = Kind::fail("lookup-blocked");
const AS_STORED: Kind = Kind::fail("lookup-as-stored");
const LOWER_FAILS: Kind = Kind::fail("lookup-lower-fails");
const PAST_BLOCK: Kind = Kind::fail("lookup-past-block");
const SELF_ALIAS: Kind = Kind::fail("lookup-self-alias");
const POOL_DEFAULT: Kind = Kind::fail("lookup-pool-default");
const REFERRAL: Kind = Kind::fail("referral-differs");
const STICKY_POOL: Kind = Kind::warn("lookup-sticky-pool").of(Diagnosis::HashedPool);
const REPEATS_NAME: Kind = Kind::warn("lookup-repeats-name").of(Diagnosis::HashedPool);
const UNSETTLED: Kind = Kind::warn("lookup-unsettled");
const OTHER_QUESTION: Kind = Kind::info("other-question");

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    let ours =
        |difference: &Difference| difference.class == Class::IN && !matches!(difference.symptom, Symptom::Dnssec(_));
    let proven = context.difference(Status::Proven, ours).map(|difference| proven(difference, context));
    let is_explained = context.has_fault() || context.transcript.pace(Protocol::Udp).has_stopped();
    let unsettled = context.suspicion(UNSETTLED, ours).filter(|_| !is_explained);
    Some([proven, unsettled, always_another_question(context)].into_iter().flatten().collect())
}

fn proven(difference: &Difference, context: &Context<'_>) -> Observation {
    if difference.variation == Variation::Hashed {
        let kind = if repeats_the_name(difference, context) { REPEATS_NAME } else { STICKY_POOL };
        return kind.shown_by(difference, context);
    }
    let supporting = difference.supporting();
    let attempt =
        |suspicion: &Suspicion, position: usize| &context.transcript.series_at(suspicion.series).attempts[position];
    let control_refers = |suspicion: &&Suspicion| {
        attempt(suspicion, suspicion.control).outcome.answer().is_some_and(|answer| answer.content == Content::Referral)
    };
    let kind = match (difference.symptom, story::failing(difference, context)) {
        (_, failing) if block::is_bypassed(difference, failing, context) => PAST_BLOCK,
        (Symptom::SelfAlias, _) => SELF_ALIAS,
        (Symptom::FixedData, _) => POOL_DEFAULT,
        (_, Failing::Both) => AS_STORED,
        (_, Failing::LowerCase) => LOWER_FAILS,
        (symptom, _) if symptom.is_failure() => BLOCKED,
        _ if supporting.first().is_some_and(control_refers) => REFERRAL,
        _ => DIFFERS,
    };
    kind.proven_by(difference, context).tagged(match difference.symptom {
        Symptom::Silence => "CASE_QUERY_NO_ANSWER",
        Symptom::Error(_) | Symptom::NoName => "CASE_QUERY_DIFFERENT_RC",
        _ => "CASE_QUERY_DIFFERENT_ANSWER",
    })
}

/// Whether each spelling's records differ only in that they hold that spelling, as those of a debugging service do.
fn repeats_the_name(difference: &Difference, context: &Context<'_>) -> bool {
    difference.supporting().iter().all(|suspicion| {
        let attempts = &context.transcript.series_at(suspicion.series).attempts;
        let (control, suspect) = (&attempts[suspicion.control], &attempts[suspicion.suspect]);
        let Some((usual, other)) = control.outcome.answer().zip(suspect.outcome.answer()) else { return false };
        let same_but_for_case = |(usual, other): (&Datum, &Datum)| usual.data.eq_ignore_ascii_case(&other.data);
        usual.records.len() == other.records.len()
            && usual.records.iter().zip(other.records.iter()).all(same_but_for_case)
            && other.records.iter().any(|record| holds_a_label(record, &suspect.spelling))
    })
}

fn holds_a_label(record: &Datum, spelling: &Name) -> bool {
    spelling.labels().any(|label| record.data.windows(label.len()).any(|octets| octets == label))
}

/// Broken alike in every spelling, so no case fault, but no client takes such a reply.
fn always_another_question(context: &Context<'_>) -> Option<Observation> {
    let mut compared = context.transcript.zone_series().filter(|series| series.attempts.len() > 1);
    let series = compared
        .find(|series| series.attempts.iter().all(|attempt| matches!(attempt.outcome, Outcome::OtherQuestion)))?;
    Some(OTHER_QUESTION.about_other_question(&series.attempts[0], context))
}
