//! A pass covers only what was tested. Each question that was planned is settled, or is listed here.

use super::observation::{in_words, lookups_in_words};
use super::{Check, Context, Kind, Observation, Zones, stopped, stopped_name, unanswered};
use crate::diagnosis::Diagnosis;
use crate::discovery::{Trace, Way, Zone};
use crate::evidence::Protocol;
use crate::path::End;
use crate::plan::services::{Reading, Row};
use crate::plan::{CoverageRule, Need, is_challenge};
use crate::subject::{ExtraName, Subject};
use crate::transcript::{Completion, Outcome, Series};

pub(crate) const CHECK: Check = Check { id: "coverage", graded: false, zones: Zones::Every, judge };

const UNSETTLED: Kind = Kind::warn("lookups-unsettled").of(Diagnosis::Unsettled);
const WITHHELD: Kind = Kind::warn("lookups-uncached").of(Diagnosis::Unsettled);
const CUT_OFF: Kind = Kind::warn("limit-reached").of(Diagnosis::Unsettled);
const UNCOMPARED: Kind = Kind::warn("lookup-uncompared").of(Diagnosis::Unsettled);
const CUT_SHORT: Kind = Kind::warn("path-cut-short").of(Diagnosis::Unsettled);
const UNTESTED_ZONE: Kind = Kind::warn("path-untested-zone").of(Diagnosis::NotSent);
const DANGLES: Kind = Kind::info("alias-dangles");
const IDLE_CHALLENGE: Kind = Kind::info("challenge-idle");
const NAME_ABSENT: Kind = Kind::info("name-absent");
const SAMPLED: Kind = Kind::info("zones-sampled");
const SCREENED: Kind = Kind::info("zones-screened");
const LOOPS: Kind = Kind::info("alias-loops");

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    let (withheld, lost): (Vec<_>, Vec<_>) =
        unsettled(context).into_iter().partition(|need| context.test().withholds_capitals(need));
    let unsettled = || match context.transcript.plan.coverage {
        CoverageRule::MostQuestions => uncompared(context),
        CoverageRule::SomeCapitals | CoverageRule::EveryLetter => {
            cut_off(context).or_else(|| about_needs(UNSETTLED, &lost, context))
        }
    };
    // A proven fault spares the server further trials, and the report lists what that leaves open.
    let open = stopped::observe(context).or_else(|| unsettled().filter(|_| !context.has_fault()));
    Some(
        [stopped_name::observe(context), open, about_needs(WITHHELD, &withheld, context), unanswered::observe(context)]
            .into_iter()
            .flatten()
            .collect(),
    )
}

/// The lookups that a limit of the budget has left unsettled, with its name.
pub(super) fn cut_off(context: &Context<'_>) -> Option<Observation> {
    let limit = context.test().limit(Protocol::Udp)?;
    Some(about_needs(CUT_OFF, &unsettled(context), context)?.in_form("limit", limit.id()))
}

fn about_needs(kind: Kind, unsettled: &[&Need], context: &Context<'_>) -> Option<Observation> {
    let words = lookups_in_words(unsettled.iter().map(|need| (&need.name, need.rtype)));
    let series = unsettled.iter().flat_map(|need| context.transcript.series_for(&need.name, need.rtype));
    let unanswered = series.flat_map(|series| &series.attempts).find(|attempt| !attempt.outcome.is_whole_reply());
    let mut seen = kind.seen_in(unanswered.map(|attempt| attempt.exchange));
    seen.touch(unsettled.iter().map(|need| (&need.name, need.rtype)));
    (words.count > 0).then(|| seen.with("count", words.count).with("lookups", words.listed))
}

/// The needs that are compared, and in some spelling have neither got a reply nor failed like the rest.
pub(crate) fn unsettled<'a>(context: &Context<'a>) -> Vec<&'a Need> {
    let test = context.test();
    test.compared_needs().filter(|need| test.completion(need) != Completion::Settled).collect()
}

/// Most questions must have been answered in more than one spelling.
fn uncompared(context: &Context<'_>) -> Option<Observation> {
    let transcript = context.transcript;
    let is_compared =
        |series: &Series| series.spellings().iter().filter(|each| series.answer_to(each).is_some()).count() > 1;
    // A server that refuses a question in every spelling has treated them alike.
    let is_refused =
        |series: &Series| series.attempts.iter().all(|attempt| matches!(attempt.outcome, Outcome::Error(_)));
    let counts = |series: &&Series| {
        series.template.carriage.protocol == Protocol::Udp && series.spellings().len() > 1 && !is_refused(series)
    };
    let asked: Vec<_> = transcript.zone_series().filter(counts).collect();
    let is_missed =
        |series: &&&Series| !transcript.series_for(&series.template.name, series.template.rtype).any(is_compared);
    let missed: Vec<_> = asked.iter().filter(is_missed).collect();
    let seen = UNCOMPARED.seen_in(missed.first()?.attempts.first().map(|attempt| attempt.exchange));
    (2 * missed.len() > asked.len()).then(|| seen.with("missed", missed.len()).with("total", asked.len()))
}

/// What is to be said of the ways that lookups took, which is about no one address.
pub(crate) fn of_paths(subject: &Subject, traces: &[Trace], end_of: impl Fn(&Trace, &Way) -> End) -> Vec<Observation> {
    let ending = |kind: Kind, end: End, wanted: &dyn Fn(&Trace, &Way) -> bool| {
        let ends_so = |trace: &&Trace| {
            trace.ways.iter().any(|way| way.end == end && wanted(trace, way) && end_of(trace, way) == end)
        };
        let lookups = traces.iter().filter(ends_so);
        let words =
            lookups_in_words(lookups.flat_map(|each| each.lookup.types.iter().map(|rtype| (&each.name, *rtype))));
        (words.count > 0)
            .then(|| kind.seen_in([]).with("end", end.id()).with("count", words.count).with("lookups", words.listed))
    };
    // A challenge is gone soon after the error that names it.
    let is_expected = |extra: &&ExtraName| extra.stored.is_none() && !(extra.reported && is_challenge(&extra.name));
    let given: Vec<_> = subject.names.iter().filter(is_expected).collect();
    let is_given = |trace: &Trace| given.iter().any(|extra| extra.name.same_name(&trace.name));
    // A provider that rotates between two keys leaves one alias with no target, and it must stay.
    let is_spare_key =
        |trace: &Trace| Row::of_given(&trace.name).is_some_and(|row| row.reading == Reading::Key) && !is_given(trace);
    let dangles = |trace: &Trace, way: &Way| way.hops.len() > 1 && !is_challenge(&trace.name) && !is_spare_key(trace);
    let cuts = [End::Unreached, End::AliasLimit, End::TargetLimit, End::ZoneLimit, End::QueryLimit];
    let ends = [
        ending(DANGLES, End::Absent, &dangles),
        ending(IDLE_CHALLENGE, End::Absent, &|trace, way| way.hops.len() > 1 && is_challenge(&trace.name)),
        ending(NAME_ABSENT, End::Absent, &|trace, way| way.hops.len() == 1 && is_given(trace)),
        ending(LOOPS, End::Loop, &|_, _| true),
    ];
    cuts.map(|end| ending(CUT_SHORT, end, &|_, _| true)).into_iter().chain(ends).flatten().collect()
}

/// The zones that were tested less than in full. Neither is a doubt.
pub(crate) fn of_zones(zones: &[Zone]) -> Vec<Observation> {
    let tested = || zones.iter().filter(|zone| zone.is_tested());
    let sampled = tested().filter_map(|zone| {
        let (asked, all) = (zone.tested_servers().len(), zone.servers.len());
        (asked < all).then(|| format!("{} ({asked}/{all})", zone.name))
    });
    let screened = tested().filter(|zone| zone.is_screened() && !zone.only_refers()).map(|zone| zone.name.to_string());
    let about = |kind: Kind, zones: Vec<String>| {
        (!zones.is_empty()).then(|| kind.seen_in([]).with("count", zones.len()).with("zones", in_words(zones)))
    };
    about(SAMPLED, sampled.collect()).into_iter().chain(about(SCREENED, screened.collect())).collect()
}

/// A dependency with no address that could be sent to.
pub(crate) fn untested_zone(zone: &str) -> Observation {
    UNTESTED_ZONE.seen_in([]).with("zone", zone)
}
