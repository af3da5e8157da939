//! TAHI's `SV_RFC1034_3_1_CaseInsensitiveManner`: ask for a name's A record in lower case, then with its first label in
//! capitals. Both must give the same addresses.

use super::Scene;
use crate::Verdict;
use crate::dns::Type;
use crate::dossier::Line;
use crate::plan::spelling::first_label_in_capitals;

pub(super) fn judge(scene: &Scene<'_>) -> Verdict {
    let lines = scene.dossier.zone_lines().filter(|line| line.topic.rtype == Type::A && !line.topic.has_fresh_name());
    lines.filter_map(|line| compare(scene, line)).max().unwrap_or(Verdict::Inconclusive)
}

fn compare(scene: &Scene<'_>, line: &Line) -> Option<Verdict> {
    let (lower, capitals) = (&line.topic.name, first_label_in_capitals(&line.topic.name));
    line.spelled(&capitals).next().filter(|_| !capitals.same_spelling(lower))?;
    let addresses = |spelling| {
        let (_, answer) = line.answer_to(spelling)?;
        Some(answer.records.iter().filter(|(_, rtype, _)| *rtype == Type::A).map(|(.., data)| data).collect::<Vec<_>>())
    };
    match (addresses(lower), addresses(&capitals)) {
        (None, None) => None,
        (one, other) if one == other => Some(Verdict::Pass),
        _ => (!line.was_truncated()).then(|| scene.weigh_difference()),
    }
}
