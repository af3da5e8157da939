//! Names match in any case in every class (RFC 4343, section 3.4). No zone depends on class CH, so it only warns.

use super::{Check, Kind, Observation, Scene};
use crate::dns::Class;
use crate::dossier::Status;
use crate::report::Effect::Works;

pub(super) const CHECK: Check = Check { id: "class-ch", graded: true, judge };

const DIFFERS: Kind = Kind::warn("class-ch-differs");

fn judge(scene: &Scene<'_>) -> Option<Vec<Observation>> {
    if let Some(case) = scene.case(Status::Convicted, |case| case.class == Class::CH) {
        return Some(vec![DIFFERS.shown_by(case, scene.dossier).hurting([Works; 4])]);
    }
    let answered = scene.dossier.lines.iter().any(|line| line.topic.class == Class::CH && line.control().is_some());
    (answered && scene.case(Status::Open, |case| case.class == Class::CH).is_none()).then(Vec::new)
}
