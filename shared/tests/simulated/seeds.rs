//! How many seeds a test of chance runs. The published odds are of all of them, which `make odds` runs.

use std::ops::Range;

/// `all`, or its first tenth. So no more of these go wrong than of all.
pub(crate) fn seeds(all: Range<u64>) -> Range<u64> {
    let is_whole = std::env::var_os("DNSCASE_ALL_SEEDS").is_some();
    if is_whole { all } else { all.start..all.start + (all.end - all.start) / 10 }
}
