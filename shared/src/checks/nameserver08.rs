//! Zonemaster's NAMESERVER08: ask for `www`'s SOA in mixed case. The reply's question must be the same, octet for octet.

use super::Context;
use crate::Verdict;
use crate::dns::Type;
use crate::plan::www;
use crate::transcript::Echo;

pub(super) fn judge(Context { transcript, .. }: &Context<'_>) -> Verdict {
    let name = www(&transcript.zone);
    let mixed = transcript
        .series_for(&name, Type::SOA)
        .flat_map(|series| &series.attempts)
        .filter(|attempt| attempt.spelling.has_capitals());
    let verdicts = mixed
        .filter_map(|attempt| attempt.echo)
        .map(|echo| if echo == Echo::Exact { Verdict::Pass } else { Verdict::Fail });
    verdicts.max().unwrap_or(Verdict::Inconclusive)
}
