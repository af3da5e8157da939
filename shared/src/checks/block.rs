//! A rule that blocks a name in lower case only. Its harm is that capitals get past it.

use super::Context;
use crate::diagnosis::Failing;
use crate::transcript::{Answer, Content, Difference, Suspicion, Symptom};

/// Whether lower case is denied or sent nowhere, while a forwarder fetches the real records for capitals.
pub(super) fn is_bypassed(difference: &Difference, failing: Failing, context: &Context<'_>) -> bool {
    let shows_it = |suspicion: &&Suspicion| {
        let attempts = &context.transcript.series_at(suspicion.series).attempts;
        let [control, suspect] = [suspicion.control, suspicion.suspect].map(|at| attempts[at].outcome.answer());
        match (failing, difference.symptom) {
            (Failing::LowerCase, _) => control.is_some_and(is_fetched),
            (Failing::Capitals, Symptom::OtherData) => {
                control.is_some_and(Answer::leads_nowhere) && suspect.is_some_and(is_fetched)
            }
            (Failing::Capitals | Failing::Both, _) => false,
        }
    };
    !context.evidence.subject.servers.is_empty() && difference.supporting().iter().any(shows_it)
}

fn is_fetched(answer: &Answer) -> bool {
    !answer.authoritative && answer.content == Content::Records && !answer.leads_nowhere()
}
