//! Names match in any case in every class (RFC 4343, section 3.4). No zone depends on class CH, so it only warns.

use super::{Check, Context, Kind, Observation, Zones};
use crate::diagnosis::Diagnosis;
use crate::dns::Class;
use crate::transcript::Status;

pub(super) const CHECK: Check = Check { id: "class-ch", graded: true, zones: Zones::Own, judge };

const DIFFERS: Kind = Kind::warn("class-ch-differs");

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    if let Some(difference) = context.difference(Status::Proven, |difference| difference.class == Class::CH) {
        return Some(vec![DIFFERS.of(Diagnosis::ChaosDifference(difference.symptom)).shown_by(difference, context)]);
    }
    let answered =
        context.transcript.series().any(|series| series.template.class == Class::CH && series.control().is_some());
    (answered && context.difference(Status::Open, |difference| difference.class == Class::CH).is_none()).then(Vec::new)
}
