//! One file a check. To add one: write its file, list it here, and give it words in `locales/`.

mod answer_case;
pub(crate) mod availability;
mod block;
mod circumstances;
mod class_ch;
pub(crate) mod coverage;
pub(crate) mod delegation;
mod dnssec;
mod lookup;
mod nameserver08;
mod nameserver09;
pub(crate) mod network;
mod observation;
mod octet_folding;
mod question_echo;
mod rfc1034;
mod scope;
mod stopped;
mod stopped_name;
mod stored_spelling;
mod story;
mod unanswered;
pub(crate) mod unconfirmed;
mod zone_file;

pub(crate) use observation::{Kind, Observation};

use crate::Verdict;
use crate::diagnosis::Diagnosis;
use crate::discovery::{Discovery, Server, Zone};
use crate::dns::{Class, Query, Question, Reply};
use crate::packed::PackedEvidence;
use crate::transcript::{Attempt, Difference, ServerTest, Status, Template, Transcript};

/// The checks of a server that answers for its zone, in the order shown.
pub(crate) const ALL: &[Check] = &[
    question_echo::CHECK,
    lookup::CHECK,
    dnssec::CHECK,
    octet_folding::CHECK,
    class_ch::CHECK,
    coverage::CHECK,
    zone_file::CHECK,
    stored_spelling::CHECK,
    answer_case::CHECK,
];

type Rule = fn(&Context<'_>) -> Verdict;

/// The published test cases. Each is reported by its own rule, and none adds to the verdict.
pub(crate) const PUBLISHED: &[(&str, Rule)] =
    &[("NAMESERVER08", nameserver08::judge), ("NAMESERVER09", nameserver09::judge), ("RFC1034-3.1", rfc1034::judge)];

pub(crate) struct Check {
    /// Stable. Its words are `check-{id}`.
    pub id: &'static str,
    /// Whether each server gets a verdict for it.
    pub graded: bool,
    pub zones: Zones,
    /// `None` if there is nothing to test on this server.
    pub judge: fn(&Context<'_>) -> Option<Vec<Observation>>,
}

/// Whose servers a check is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Zones {
    /// Those of the zone that is checked.
    Own,
    /// Those of its dependencies too.
    Every,
}

/// What a check may look at.
pub(crate) struct Context<'a> {
    pub evidence: &'a PackedEvidence,
    pub discovery: &'a Discovery,
    pub zone: &'a Zone,
    pub server: &'a Server,
    pub transcript: &'a Transcript,
    /// Those of all the zone's tested addresses. Empty while the check runs.
    pub siblings: &'a [Transcript],
}

impl<'a> Context<'a> {
    pub(crate) fn test(&self) -> ServerTest<'a> {
        let Self { evidence, discovery, zone, server, transcript, .. } = *self;
        ServerTest { zone, server, transcript, budget: discovery.budget, queries_of_check: evidence.exchanges.len() }
    }

    /// As it was sent, with the letters of a made-up label and the number of a made-up type.
    fn question(&self, attempt: &Attempt) -> Option<Question> {
        Query::parse(&self.evidence.exchanges.get(attempt.exchange)?.query).map(|query| query.question)
    }

    fn reply(&self, attempt: &Attempt) -> Option<Reply> {
        Reply::parse(self.evidence.exchanges.get(attempt.exchange)?.reply.as_deref()?)
    }

    /// The best proven of the differences that are `wanted` and stand so.
    fn difference(&self, status: Status, wanted: impl Fn(&Difference) -> bool) -> Option<&Difference> {
        let differences = self.transcript.differences().iter();
        let matching = differences.filter(|difference| difference.status() == status && wanted(difference));
        matching.max_by_key(|difference| (difference.is_fault(), difference.best_score(), difference.suspicions.len()))
    }

    /// The strongest of the `wanted` differences that are neither proven nor ruled out, told as this kind.
    fn suspicion(&self, kind: Kind, wanted: impl Fn(&Difference) -> bool) -> Option<Observation> {
        let told =
            |difference: &Difference| kind.of(Diagnosis::Suspicion(difference.symptom)).shown_by(difference, self);
        self.difference(Status::Open, &wanted).map(told).or_else(|| {
            let uncleared = |difference: &Difference| wanted(difference) && difference.uncleared_replies().is_some();
            let difference = self.difference(Status::Dismissed, uncleared)?;
            Some(told(difference).with("uncleared", difference.uncleared_replies()?))
        })
    }

    /// The least odd question makes the best proof: a provider cannot answer that it is not supported.
    fn oddness(&self, template: &Template) -> impl Ord + use<> {
        let Template { name, rtype, carriage, .. } = template;
        let is_usual_type = *rtype == (self.transcript.plan.usual_type)(name);
        (
            !template.is_real(),
            carriage.is_stream(),
            carriage.has_features(),
            !name.same_name(&self.evidence.subject.name),
            !is_usual_type,
        )
    }

    fn has_fault(&self) -> bool {
        self.transcript.fault().is_some()
    }

    /// What a published test case gets for two replies that differ: its rule takes no account of chance.
    fn weigh_difference(&self) -> Verdict {
        if self.difference(Status::Proven, |difference| difference.class == Class::IN).is_some() {
            Verdict::Fail
        } else if self.difference(Status::Open, |difference| difference.class == Class::IN).is_some() {
            Verdict::Inconclusive
        } else {
            Verdict::Pass
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Language;

    #[test]
    fn every_check_has_a_name_and_a_rule() {
        for id in ALL.iter().map(|check| check.id).chain([availability::ID, delegation::ID]) {
            for words in [format!("check-{id}"), format!("check-{id}.rule")] {
                assert!(Language::default().lookup(&words, &[]).is_some(), "{words}");
            }
        }
    }
}
