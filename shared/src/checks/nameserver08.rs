//! Zonemaster's NAMESERVER08: ask for `www`'s SOA in mixed case. The reply's question must be the same, octet for octet.

use super::Scene;
use super::question_echo::{Echo, echo};
use crate::Verdict;
use crate::dns::Type;
use crate::plan::www;

pub(super) fn judge(Scene { dossier, .. }: &Scene<'_>) -> Verdict {
    let name = www(&dossier.zone);
    let mixed =
        dossier.lines_for(&name, Type::SOA).flat_map(|line| &line.looks).filter(|look| look.spelling.has_capitals());
    let verdicts =
        mixed.filter_map(echo).map(|echo| if matches!(echo, Echo::Exact) { Verdict::Pass } else { Verdict::Fail });
    verdicts.max().unwrap_or(Verdict::Inconclusive)
}
