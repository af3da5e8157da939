//! The verdict of one address in one zone.

use super::replies::Replies;
use crate::Verdict;
use crate::checks::unconfirmed::{self, Unconfirmed};
use crate::checks::{self, Context, Observation, Zones, availability, coverage, question_echo};
use crate::collections::Map;
use crate::dns::{Class, Name, Type};
use crate::report::{Finding, Outcome, ServerResult, Severity};
use crate::transcript::{Status, Template, Transcript};

pub(crate) struct Judged {
    pub result: ServerResult,
    /// They come without their words.
    pub findings: Vec<Finding>,
    pub(super) replies: Replies,
    /// The verdict of any question that is not among the exceptions.
    usual: Verdict,
    exceptions: Map<(Vec<u8>, Type), Verdict>,
}

impl Judged {
    pub(super) fn unjudged(result: ServerResult) -> Self {
        let replies = Replies::all(Outcome::Unknown);
        Self { usual: result.verdict, result, findings: Vec::new(), replies, exceptions: Map::default() }
    }

    /// `name` is in lower case.
    pub(super) fn verdict_for(&self, name: &Name, rtype: Type) -> Verdict {
        let exception = (!self.exceptions.is_empty()).then(|| self.exceptions.get(&(name.wire().to_vec(), rtype)));
        exception.flatten().map_or(self.usual, |verdict| self.usual.max(*verdict))
    }

    fn note(&mut self, name: &Name, rtype: Type, verdict: Verdict) {
        let known = self.exceptions.entry((name.wire().to_vec(), rtype)).or_insert(verdict);
        *known = verdict.max(*known);
    }

    fn add(&mut self, context: &Context<'_>, check: &str, seen: Observation) {
        // What a dependency does that hurts no one is not the owner's business.
        if context.zone.is_home || seen.kind.severity != Severity::Info || check == availability::ID {
            let verdict =
                if seen.kind == unconfirmed::KIND { Verdict::Inconclusive } else { seen.kind.severity.into() };
            seen.lookups.iter().for_each(|(name, rtype)| self.note(name, *rtype, verdict));
            self.findings.push(seen.finding(check, Some(context.server.address)));
        }
    }
}

/// `unconfirmed` may be of any address.
pub(crate) fn judge_server(context: &Context<'_>, unconfirmed: &[Unconfirmed]) -> Judged {
    let unjudged = |verdict| Judged::unjudged(ServerResult::unjudged(context.server, context.zone.is_home, verdict));
    if let Some((verdict, seen)) = availability::judge(context) {
        let mut judged = Judged { replies: Replies::all(availability::outcome_of(seen.kind)), ..unjudged(verdict) };
        for seen in [seen].into_iter().chain(availability::may_want_recursion(context)) {
            judged.add(context, availability::ID, seen);
        }
        return judged;
    }
    let unfinished = availability::unfinished(context);
    let at_best =
        |verdict| if unfinished.is_some() && verdict < Verdict::Fail { Verdict::Inconclusive } else { verdict };

    let mut judged = Judged { replies: Replies::of(context), ..unjudged(at_best(Verdict::Pass)) };
    let applies = |check: &&checks::Check| {
        (context.zone.is_home || check.zones == Zones::Every)
            && (unfinished.is_none() || check.id != coverage::CHECK.id)
    };
    let is_own =
        |fault: &&Unconfirmed| fault.server == context.server.address && fault.zone == context.zone.name.to_string();
    let own_unconfirmed: Vec<_> = unconfirmed.iter().filter(is_own).collect();
    for check in checks::ALL.iter().filter(applies) {
        let mut observations = (check.judge)(context);
        for seen in observations.iter_mut().flatten() {
            if let Some(fault) = own_unconfirmed.iter().find(|fault| fault.kind == seen.kind.id) {
                *seen = fault.replacing(seen.clone());
            }
        }
        let worst = observations.iter().flatten().map(|seen| seen.kind.severity.into()).fold(Verdict::Pass, Ord::max);
        if check.graded {
            let verdict = if observations.is_some() { worst } else { Verdict::Skipped };
            judged.result.checks.insert(check.id.into(), at_best(verdict));
        }
        judged.result.verdict = judged.result.verdict.max(worst);
        observations.into_iter().flatten().for_each(|seen| judged.add(context, check.id, seen));
    }
    for (name, judge) in checks::PUBLISHED.iter().filter(|_| context.zone.is_home) {
        let verdict = match at_best(judge(context)) {
            Verdict::Fail if !own_unconfirmed.is_empty() => Verdict::Inconclusive,
            verdict => verdict,
        };
        judged.result.conformance.insert((*name).into(), verdict);
    }
    note_open_questions(&mut judged, context);
    unfinished.into_iter().for_each(|seen| judged.add(context, availability::ID, seen));
    judged
}

/// A finding shows one difference. The questions that meet any other, or lack replies, are no pass either.
fn note_open_questions(judged: &mut Judged, context: &Context<'_>) {
    let transcript = context.transcript;
    coverage::unsettled(context).iter().for_each(|need| judged.note(&need.name, need.rtype, Verdict::Inconclusive));
    let is_difference = |finding: &Finding| question_echo::echo_of(finding).is_none();
    let fault_stands =
        judged.findings.iter().any(|finding| finding.severity == Severity::Fail && is_difference(finding));
    for difference in transcript.differences().iter().filter(|each| each.class == Class::IN) {
        let (suspicions, verdict) = match difference.status() {
            Status::Proven if difference.is_fault() && fault_stands => (difference.supporting(), Verdict::Fail),
            Status::Proven if difference.is_fault() => (difference.supporting(), Verdict::Inconclusive),
            Status::Proven => (difference.supporting(), Verdict::Warn),
            Status::Open => (difference.open().collect(), Verdict::Inconclusive),
            Status::Dismissed => continue,
        };
        let mut met: Vec<_> = suspicions.iter().map(|each| &transcript.series_at(each.series).template).collect();
        if verdict == Verdict::Fail && met.iter().all(|template| template.carriage.has_features()) {
            met.extend(asked_without_features(transcript));
        }
        met.into_iter().for_each(|template| judged.note(&template.name, template.rtype, verdict));
    }
}

/// One question carries the features for all of these, so its fault is theirs, as its pass would be.
fn asked_without_features(transcript: &Transcript) -> impl Iterator<Item = &Template> {
    transcript.zone_series().map(|series| &series.template).filter(|template| {
        !transcript.series_for(&template.name, template.rtype).any(|series| series.template.carriage.has_features())
    })
}
