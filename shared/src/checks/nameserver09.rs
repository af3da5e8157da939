//! Zonemaster's NAMESERVER09: ask for `www`'s SOA in two mixed spellings. The answer sections must be equal, or the
//! RCODEs where there is no answer. Lower case plays no part, so two NXDOMAINs pass.

use super::Context;
use crate::Verdict;
use crate::dns::{Name, Type};
use crate::plan::www;
use crate::transcript::{Content, Outcome, Series};

pub(super) fn judge(context: &Context<'_>) -> Verdict {
    let name = www(&context.transcript.zone);
    context
        .transcript
        .series_for(&name, Type::SOA)
        .find_map(|series| compare(context, series))
        .unwrap_or(Verdict::Inconclusive)
}

fn compare(context: &Context<'_>, series: &Series) -> Option<Verdict> {
    let result = |spelling: &Name| {
        let attempt = series
            .spelled(spelling)
            .find(|attempt| matches!(attempt.outcome, Outcome::Sound(_) | Outcome::Error(_)))?;
        let in_answer_section = attempt.outcome.answer().filter(|answer| answer.content != Content::Referral);
        let records = in_answer_section.map(|answer| answer.records.clone()).unwrap_or_default();
        Some((context.reply(attempt).filter(|_| records.is_empty()).map(|reply| reply.rcode()), records))
    };
    let mut mixed = series.spellings().into_iter().filter(|spelling| spelling.has_capitals());
    match (result(mixed.next()?), result(mixed.next()?)) {
        (None, None) => None,
        (one, other) if one == other => Some(Verdict::Pass),
        (Some(_), Some(_)) => Some(context.weigh_difference()),
        _ => (!series.was_truncated()).then(|| context.weigh_difference()),
    }
}
