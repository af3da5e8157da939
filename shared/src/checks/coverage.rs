//! A pass covers only what was tested. Each question that was planned is settled, or is listed here.

use super::observation::lookups_in_words;
use super::{Check, Context, Kind, Observation, Zones};
use crate::discovery::{Need, Trace};
use crate::dns::Type;
use crate::evidence::{Protocol, first_plan};
use crate::path::End;
use crate::transcript::{Outcome, Series};

pub(crate) const CHECK: Check = Check { id: "coverage", graded: false, zones: Zones::Every, judge };

const UNSETTLED: Kind = Kind::warn("lookups-unsettled");
const UNCOMPARED: Kind = Kind::warn("lookup-uncompared");
const CUT_SHORT: Kind = Kind::warn("path-cut-short");
const UNTESTED_ZONE: Kind = Kind::warn("path-untested-zone");
const DANGLES: Kind = Kind::info("alias-dangles");
const LOOPS: Kind = Kind::info("alias-loops");

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    if context.evidence.plan == first_plan() {
        return Some(uncompared(context).into_iter().collect());
    }
    let unsettled = unsettled(context);
    let words = lookups_in_words(unsettled.iter().map(|need| (&need.name, need.rtype)));
    let samples = unsettled
        .iter()
        .flat_map(|need| context.transcript.series_for(&need.name, need.rtype))
        .flat_map(|series| &series.samples);
    let unanswered = samples.filter(|sample| !sample.outcome.is_heard()).map(|sample| sample.exchange).take(1);
    let seen = UNSETTLED.seen_in(unanswered).with("count", words.count).with("lookups", words.listed);
    // A proven fault spares the server further trials, and the report lists what that leaves open.
    Some((words.count > 0 && !context.has_fault()).then_some(seen).into_iter().collect())
}

/// The needs that are compared, and in some spelling have neither got a reply nor failed like the rest.
pub(crate) fn unsettled<'a>(context: &Context<'a>) -> Vec<&'a Need> {
    let target = context.target();
    context.zone.needs.iter().filter(|need| need.is_compared() && !target.has_settled(need)).collect()
}

/// The first plan's rule: most questions must have been answered in more than one spelling.
fn uncompared(context: &Context<'_>) -> Option<Observation> {
    let transcript = context.transcript;
    let is_compared =
        |series: &Series| series.spellings().iter().filter(|each| series.answer_to(each).is_some()).count() > 1;
    // A server that refuses a question in every spelling has treated them alike.
    let is_refused = |series: &Series| series.samples.iter().all(|sample| matches!(sample.outcome, Outcome::Error(_)));
    let counts =
        |series: &&Series| series.form.protocol == Protocol::Udp && series.spellings().len() > 1 && !is_refused(series);
    let asked: Vec<_> = transcript.zone_series().filter(counts).collect();
    let is_missed = |series: &&&Series| !transcript.series_for(&series.form.name, series.form.rtype).any(is_compared);
    let missed: Vec<_> = asked.iter().filter(is_missed).collect();
    let seen = UNCOMPARED.seen_in(missed.first()?.samples.first().map(|sample| sample.exchange));
    (2 * missed.len() > asked.len() && !context.has_fault())
        .then(|| seen.with("missed", missed.len()).with("total", asked.len()))
}

/// What is to be said of the ways that lookups took, which is about no one address.
pub(crate) fn of_paths(traces: &[Trace]) -> Vec<Observation> {
    let ending = |kind: Kind, end: End, only_aliases: bool| {
        let ends_so =
            |trace: &&Trace| trace.ways.iter().any(|way| way.end == end && (way.hops.len() > 1 || !only_aliases));
        let of_trace = |trace: &'_ Trace| trace.types.clone();
        let words = lookups_in_words(
            traces
                .iter()
                .filter(ends_so)
                .flat_map(|trace| of_trace(trace).into_iter().map(move |rtype: Type| (&trace.name, rtype))),
        );
        (words.count > 0)
            .then(|| kind.seen_in([]).with("end", end.id()).with("count", words.count).with("lookups", words.listed))
    };
    let cuts = [End::Unreached, End::AliasLimit, End::TargetLimit, End::ZoneLimit, End::QueryLimit];
    let cut_short = cuts.map(|end| ending(CUT_SHORT, end, false));
    cut_short
        .into_iter()
        .chain([ending(DANGLES, End::Absent, true), ending(LOOPS, End::Loop, false)])
        .flatten()
        .collect()
}

/// A dependency with no address that could be sent to.
pub(crate) fn untested_zone(zone: &str) -> Observation {
    UNTESTED_ZONE.seen_in([]).with("zone", zone)
}
