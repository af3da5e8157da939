//! Whose case the names in answers follow. Any is right (RFC 4343, section 4), so this is information.

use super::{Check, Kind, Observation, Scene};
use crate::dns::Name;
use crate::dossier::Look;

pub(super) const CHECK: Check = Check { id: "answer-case", graded: false, judge };

const STYLE: Kind = Kind::info("answer-case");
const WILDCARD: Kind = Kind::info("wildcard-case");

fn judge(scene: &Scene<'_>) -> Option<Vec<Observation>> {
    let style = |kind: Kind, wildcard: bool| {
        let lines = scene.dossier.zone_lines().filter(|line| line.topic.has_fresh_name() == wildcard);
        let looks = lines.flat_map(|line| line.answers()).filter_map(|(look, _)| Some((look, owner(look)?)));
        let styles = looks.filter_map(|(look, owner)| match owner.same_spelling(&look.query.question.name) {
            true => owner.has_capitals().then_some((0, "query", look)),
            false if owner.has_capitals() => Some((2, "zone", look)),
            false => Some((1, "lower", look)),
        });
        // An owner that does not follow the query says more than one that does.
        let (_, style, look) = styles.min_by_key(|(weight, ..)| -weight)?;
        Some(kind.seen_in([look.exchange]).with("style", style))
    };
    Some([style(STYLE, false), style(WILDCARD, true)].into_iter().flatten().collect())
}

/// The name that was asked, as the answer section spells it.
pub(super) fn owner(look: &Look) -> Option<&Name> {
    look.reply
        .as_ref()?
        .answer
        .iter()
        .map(|record| &record.owner)
        .find(|owner| owner.same_name(&look.query.question.name))
}
