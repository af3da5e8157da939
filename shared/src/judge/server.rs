//! The verdict of one address in one zone.

use super::replies::Replies;
use crate::Verdict;
use crate::checks::unconfirmed::Unconfirmed;
use crate::checks::{self, Context, Observation, Zones, availability, coverage};
use crate::collections::Map;
use crate::diagnosis::Diagnosis;
use crate::dns::{Class, Name, Type};
use crate::harm::Effects;
use crate::report::{Outcome, ServerResult, Severity};
use crate::transcript::{Status, Template, Transcript};

pub(crate) struct Judged {
    pub result: ServerResult,
    /// Each with the id of its check.
    pub(super) observations: Vec<(&'static str, Observation)>,
    pub(super) replies: Replies,
    /// The verdict of a question that meets no observation, and is not in doubt.
    usual: Verdict,
    in_doubt: Map<(Vec<u8>, Type), Verdict>,
}

impl Judged {
    pub(super) fn unjudged(result: ServerResult) -> Self {
        let replies = Replies::all(Outcome::Unknown);
        Self { usual: result.verdict, result, observations: Vec::new(), replies, in_doubt: Map::default() }
    }

    /// Whether it is down or lame.
    pub(super) fn is_out_of_service(&self) -> bool {
        self.observations.iter().any(|(_, seen)| seen.kind.diagnosis.is_out_of_service())
    }

    /// How a question fares here. `meet` is given the position of each observation that it meets, and the effects.
    ///
    /// `name` is in lower case.
    pub(super) fn fare(&self, name: &Name, rtype: Type, mut meet: impl FnMut(usize, Effects)) -> Verdict {
        if self.result.verdict == Verdict::Pass && self.in_doubt.is_empty() {
            return self.usual;
        }
        let question = (name.wire().to_vec(), rtype);
        let mut verdict = self.in_doubt.get(&question).map_or(self.usual, |verdict| self.usual.max(*verdict));
        for (position, (check, seen)) in self.observations.iter().enumerate() {
            let meets_all = *check == availability::ID && self.usual == Verdict::Inconclusive;
            let Some(effects) = seen.questions.get(&question).or(meets_all.then_some(&Effects::NONE)) else { continue };
            meet(position, *effects);
            let is_unconfirmed = seen.kind.diagnosis == Diagnosis::Unconfirmed;
            verdict = verdict.max(if is_unconfirmed { Verdict::Inconclusive } else { seen.kind.severity.into() });
        }
        verdict
    }

    fn doubt(&mut self, name: &Name, rtype: Type, verdict: Verdict) {
        let known = self.in_doubt.entry((name.wire().to_vec(), rtype)).or_insert(verdict);
        *known = verdict.max(*known);
    }
}

/// `unconfirmed` may be of any address.
pub(crate) fn judge_server(context: &Context<'_>, unconfirmed: &[Unconfirmed]) -> Judged {
    let unjudged = |verdict| Judged::unjudged(ServerResult::unjudged(context.server, context.zone.is_home, verdict));
    if let Some((verdict, seen)) = availability::judge(context) {
        let replies = Replies::all(match seen.kind.diagnosis {
            Diagnosis::Down => Outcome::Silence,
            Diagnosis::Lame => Outcome::Error,
            _ => Outcome::Unknown,
        });
        let seen = [seen].into_iter().chain(availability::may_want_recursion(context));
        return Judged {
            replies,
            observations: seen.map(|seen| (availability::ID, seen)).collect(),
            ..unjudged(verdict)
        };
    }
    let unfinished = availability::unfinished(context);
    let is_cut_short = unfinished.is_some() || context.evidence.stopped.is_some();
    let at_best =
        |verdict| if unfinished.is_some() && verdict < Verdict::Fail { Verdict::Inconclusive } else { verdict };

    let mut judged = Judged { replies: Replies::of(context), ..unjudged(at_best(Verdict::Pass)) };
    let is_own =
        |fault: &&Unconfirmed| fault.server == context.server.address && fault.zone == context.zone.name.to_string();
    let own_unconfirmed: Vec<_> = unconfirmed.iter().filter(is_own).collect();
    for check in checks::ALL.iter().filter(|check| context.zone.is_home || check.zones == Zones::Every) {
        let observations = (check.judge)(context);
        let mut verdict = if observations.is_some() { Verdict::Pass } else { Verdict::Skipped };
        for mut seen in observations.into_iter().flatten() {
            if let Some(fault) = own_unconfirmed.iter().find(|fault| fault.diagnosis == seen.kind.diagnosis) {
                seen = fault.replacing(seen);
            }
            let is_note = seen.kind.severity == Severity::Info;
            if is_cut_short && !seen.kind.diagnosis.is_final() {
                verdict = verdict.max(if is_note { Verdict::Pass } else { Verdict::Inconclusive });
            } else if context.zone.is_home || !is_note {
                // What a dependency does that hurts no one is not the owner's business.
                verdict = verdict.max(seen.kind.severity.into());
                judged.observations.push((check.id, seen));
            }
        }
        if check.graded {
            judged.result.checks.insert(check.id.into(), at_best(verdict));
        }
        judged.result.verdict = judged.result.verdict.max(verdict);
    }
    for (name, judge) in checks::PUBLISHED.iter().filter(|_| context.zone.is_home) {
        let verdict = match at_best(judge(context)) {
            Verdict::Fail if !own_unconfirmed.is_empty() => Verdict::Inconclusive,
            verdict => verdict,
        };
        judged.result.conformance.insert((*name).into(), verdict);
    }
    note_other_questions(&mut judged, context);
    judged.observations.extend(unfinished.map(|seen| (availability::ID, seen)));
    judged
}

/// An observation shows one difference. The questions that meet any other, or lack replies, are no pass either.
fn note_other_questions(judged: &mut Judged, context: &Context<'_>) {
    let transcript = context.transcript;
    coverage::unsettled(context).iter().for_each(|need| judged.doubt(&need.name, need.rtype, Verdict::Inconclusive));
    for difference in transcript.differences().iter().filter(|each| each.class == Class::IN) {
        let (suspicions, verdict) = match difference.status() {
            Status::Proven if difference.is_fault() => (difference.supporting(), Verdict::Inconclusive),
            Status::Proven => (difference.supporting(), Verdict::Warn),
            Status::Open => (difference.open().collect(), Verdict::Inconclusive),
            Status::Dismissed => continue,
        };
        let mut met: Vec<_> = suspicions.iter().map(|each| &transcript.series_at(each.series).template).collect();
        let observations = judged.observations.iter_mut().map(|(_, seen)| seen);
        let faults = observations.filter(|seen| matches!(seen.kind.diagnosis, Diagnosis::Difference(_)));
        match faults.min_by_key(|seen| seen.kind.diagnosis.symptom() != Some(difference.symptom)) {
            Some(fault) if difference.is_fault() => {
                if met.iter().all(|template| template.carriage.has_features()) {
                    met.extend(asked_without_features(transcript));
                }
                fault.touch(met.into_iter().map(|template| (&template.name, template.rtype)));
            }
            _ => met.into_iter().for_each(|template| judged.doubt(&template.name, template.rtype, verdict)),
        }
    }
}

/// One question carries the features for all of these, so its fault is theirs, as its pass would be.
fn asked_without_features(transcript: &Transcript) -> impl Iterator<Item = &Template> {
    transcript.zone_series().map(|series| &series.template).filter(|template| {
        !transcript.series_for(&template.name, template.rtype).any(|series| series.template.carriage.has_features())
    })
}
