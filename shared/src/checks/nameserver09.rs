//! Zonemaster's NAMESERVER09: ask for `www`'s SOA in two mixed spellings. The answer sections must be equal, or the
//! RCODEs where there is no answer. Lower case plays no part, so two NXDOMAINs pass.

use super::Scene;
use crate::Verdict;
use crate::dns::{Name, Type};
use crate::dossier::{Line, Outcome};
use crate::plan::www;

pub(super) fn judge(scene: &Scene<'_>) -> Verdict {
    let name = www(&scene.dossier.zone);
    scene.dossier.lines_for(&name, Type::SOA).find_map(|line| compare(scene, line)).unwrap_or(Verdict::Inconclusive)
}

fn compare(scene: &Scene<'_>, line: &Line) -> Option<Verdict> {
    let result = |spelling: &Name| {
        let look = line.spelled(spelling).find(|look| matches!(look.outcome, Outcome::Sound(_) | Outcome::Error(_)))?;
        let records = look.outcome.answer().map(|answer| answer.records.clone()).unwrap_or_default();
        Some((look.reply.as_ref().filter(|_| records.is_empty()).map(|reply| reply.rcode()), records))
    };
    let mut mixed = line.spellings().into_iter().filter(|spelling| spelling.has_capitals());
    match (result(mixed.next()?), result(mixed.next()?)) {
        (None, None) => None,
        (one, other) if one == other => Some(Verdict::Pass),
        (Some(_), Some(_)) => Some(scene.weigh_difference()),
        _ => (!line.was_truncated()).then(|| scene.weigh_difference()),
    }
}
