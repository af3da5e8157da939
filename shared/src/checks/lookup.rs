//! Every spelling of a name must get the same answer (RFC 1034, section 3.1; RFC 4343, section 3).

use super::{Check, Kind, Observation, Scene};
use crate::dns::{Class, Rcode};
use crate::dossier::{Case, Dossier, Line, Outcome, Status, Symptom, Topic};
use crate::evidence::Protocol;
use crate::report::Effect::{self, Fails, Slower, Works, WrongAnswer};

pub(super) const CHECK: Check = Check { id: "lookup", graded: true, judge };

const DIFFERS: Kind = Kind::fail("lookup-differs");
const BLOCKED: Kind = Kind::fail("lookup-blocked");
const AS_STORED: Kind = Kind::fail("lookup-as-stored");
const STICKY_POOL: Kind = Kind::warn("lookup-sticky-pool");
const UNSETTLED: Kind = Kind::warn("lookup-unsettled");
const UNCOMPARED: Kind = Kind::warn("lookup-uncompared");

fn judge(scene: &Scene<'_>) -> Option<Vec<Observation>> {
    let ours = |case: &Case| case.class == Class::IN && !matches!(case.symptom, Symptom::Dnssec(_));
    let seen = match scene.case(Status::Convicted, ours) {
        Some(case) => Some(conviction(case, scene.dossier)),
        None if scene.is_convicted() => None,
        None => scene
            .case(Status::Open, ours)
            .map(|case| UNSETTLED.shown_by(case, scene.dossier))
            .or_else(|| uncompared(scene.dossier)),
    };
    Some(seen.into_iter().collect())
}

fn conviction(case: &Case, dossier: &Dossier) -> Observation {
    let pooled = |topic: &Topic| dossier.lines_for(&topic.name, topic.rtype).any(is_sticky_pool);
    if case.symptom == Symptom::OtherData && case.witnesses().iter().all(|s| pooled(&dossier.lines[s.line].topic)) {
        return STICKY_POOL.shown_by(case, dossier);
    }
    let kind = match case.symptom {
        _ if !case.lower_works => AS_STORED,
        symptom if symptom.is_failure() => BLOCKED,
        _ => DIFFERS,
    };
    let mut effects = effects(case.symptom);
    if !case.lower_works {
        effects = [if case.symptom.is_failure() { Fails } else { WrongAnswer }; 4];
    }
    kind.shown_by(case, dossier).hurting(effects).tagged(match case.symptom {
        Symptom::Silence => "CASE_QUERY_NO_ANSWER",
        Symptom::Error(_) | Symptom::NoName => "CASE_QUERY_DIFFERENT_RC",
        _ => "CASE_QUERY_DIFFERENT_ANSWER",
    })
}

fn effects(symptom: Symptom) -> [Effect; 4] {
    match symptom {
        Symptom::Error(Rcode::REFUSED | Rcode::SERVFAIL) => [Fails, Slower, Slower, Works],
        Symptom::Silence | Symptom::Unreadable | Symptom::Error(_) => [Fails, Fails, Slower, Works],
        Symptom::NotAuthoritative => [Works, Works, Fails, Works],
        _ => [WrongAnswer, WrongAnswer, WrongAnswer, Works],
    }
}

/// A pool that picks by a hash of the query gives each spelling a member of its own, and each may be a good one.
/// A lookup that misses gives one default, or part of the RRset.
fn is_sticky_pool(line: &Line) -> bool {
    let Some((_, control)) = line.control() else { return false };
    let steady = line
        .answers()
        .all(|(look, answer)| line.answer_to(&look.spelling).is_some_and(|(_, first)| first.records == answer.records));
    let foreign =
        line.answers().filter(|(_, answer)| answer.records.iter().any(|record| !control.records.contains(record)));
    let mut others = foreign.map(|(_, answer)| &answer.records);
    steady && others.next().is_some_and(|first| others.any(|other| other != first))
}

/// A pass needs most questions to have been answered in more than one spelling.
fn uncompared(dossier: &Dossier) -> Option<Observation> {
    let compared =
        |line: &Line| line.spellings().iter().filter(|spelling| line.answer_to(spelling).is_some()).count() > 1;
    let lines = dossier.zone_lines().filter(|line| line.topic.protocol == Protocol::Udp && line.spellings().len() > 1);
    // A server that refuses a question in every spelling has treated them alike.
    let refused = |line: &Line| line.looks.iter().all(|look| matches!(look.outcome, Outcome::Error(_)));
    let lines: Vec<_> = lines.filter(|line| !refused(line)).collect();
    let missed = |line: &&&Line| !dossier.lines_for(&line.topic.name, line.topic.rtype).any(compared);
    let missed: Vec<_> = lines.iter().filter(missed).collect();
    let seen = UNCOMPARED.seen_in(missed.first()?.looks.first().map(|look| look.exchange));
    (2 * missed.len() > lines.len()).then(|| seen.with("missed", missed.len()).with("total", lines.len()))
}
