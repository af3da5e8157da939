//! One file a check. To add one: write its file, list it here, and give it words in `locales/`.

mod answer_case;
pub(crate) mod availability;
mod class_ch;
pub(crate) mod delegation;
mod dnssec;
mod lookup;
mod nameserver08;
mod nameserver09;
mod observation;
mod octet_folding;
mod question_echo;
mod rfc1034;
mod stored_spelling;

pub(crate) use observation::{Kind, Observation};

use crate::dns::Class;
use crate::dossier::{Case, Dossier, Status};
use crate::{Subject, Verdict};

/// The checks of a server that answers for its zone, in the order shown.
pub(crate) const ALL: &[Check] = &[
    question_echo::CHECK,
    lookup::CHECK,
    dnssec::CHECK,
    octet_folding::CHECK,
    class_ch::CHECK,
    stored_spelling::CHECK,
    answer_case::CHECK,
];

type Rule = fn(&Scene<'_>) -> Verdict;

/// The published test cases. Each is reported by its own rule, and none adds to the verdict.
pub(crate) const PUBLISHED: &[(&str, Rule)] =
    &[("NAMESERVER08", nameserver08::judge), ("NAMESERVER09", nameserver09::judge), ("RFC1034-3.1", rfc1034::judge)];

pub(crate) struct Check {
    /// Stable. Its words are `check-{id}`.
    pub id: &'static str,
    /// Whether each server gets a verdict for it.
    pub graded: bool,
    /// `None` if there is nothing to test on this server.
    pub judge: fn(&Scene<'_>) -> Option<Vec<Observation>>,
}

/// What a check may look at.
pub(crate) struct Scene<'a> {
    pub subject: &'a Subject,
    pub dossier: &'a Dossier,
}

impl Scene<'_> {
    /// The best proven of the cases that are `wanted` and stand so. Odds mean nothing once trials were left out.
    fn case(&self, status: Status, wanted: impl Fn(&Case) -> bool) -> Option<&Case> {
        let cases = self.dossier.cases.iter().filter(|case| !self.dossier.has_gap && case.status() == status);
        cases.filter(|case| wanted(case)).max_by_key(|case| (case.best_score(), case.suspicions.len()))
    }

    fn is_convicted(&self) -> bool {
        self.case(Status::Convicted, |case| case.class == Class::IN).is_some()
    }

    /// What a published test case gets for two replies that differ: its rule takes no account of chance.
    fn weigh_difference(&self) -> Verdict {
        if self.is_convicted() {
            Verdict::Fail
        } else if self.case(Status::Open, |case| case.class == Class::IN).is_some() {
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
