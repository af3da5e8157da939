//! Zonemaster's NAMESERVER08: ask for `www`'s SOA in mixed case. The reply's question must be the same, octet for octet.

use super::Context;
use crate::Verdict;
use crate::discovery::www;
use crate::dns::Type;
use crate::transcript::Echo;

pub(super) fn judge(Context { transcript, .. }: &Context<'_>) -> Verdict {
    let name = www(&transcript.zone);
    let mixed = transcript
        .series_for(&name, Type::SOA)
        .flat_map(|series| &series.samples)
        .filter(|sample| sample.spelling.has_capitals());
    let verdicts = mixed
        .filter_map(|sample| sample.echo)
        .map(|echo| if echo == Echo::Exact { Verdict::Pass } else { Verdict::Fail });
    verdicts.max().unwrap_or(Verdict::Inconclusive)
}
