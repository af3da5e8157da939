//! TAHI's `SV_RFC1034_3_1_CaseInsensitiveManner`: ask for a name's A record in lower case, then with its first label in
//! capitals. Both must give the same addresses.

use super::Context;
use crate::Verdict;
use crate::dns::Type;
use crate::spelling::first_label_in_capitals;
use crate::transcript::Series;

pub(super) fn judge(context: &Context<'_>) -> Verdict {
    let all = context
        .transcript
        .zone_series()
        .filter(|series| series.template.rtype == Type::A && !series.template.has_made_up_name);
    all.filter_map(|series| compare(context, series)).max().unwrap_or(Verdict::Inconclusive)
}

fn compare(context: &Context<'_>, series: &Series) -> Option<Verdict> {
    let (lower, capitals) = (&series.template.name, first_label_in_capitals(&series.template.name));
    series.spelled(&capitals).next().filter(|_| !capitals.same_spelling(lower))?;
    let addresses = |spelling| {
        let (_, answer) = series.answer_to(spelling)?;
        Some(answer.of_type(Type::A).map(|record| &record.data).collect::<Vec<_>>())
    };
    match (addresses(lower), addresses(&capitals)) {
        (None, None) => None,
        (one, other) if one == other => Some(Verdict::Pass),
        _ => (!series.was_truncated()).then(|| context.weigh_difference()),
    }
}
