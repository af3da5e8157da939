//! All that bounds the size of a check.
//!
//! The rate protects a server. These counts only make sure that a check ends, whatever it is told, so each is several
//! times what the largest names of the public DNS take.

use std::time::Duration;

use super::{Plan, Priority};
use crate::subject::Subject;

/// The largest popular names take 47 zones and 4,000 queries.
const ZONES: usize = 128;
const QUERIES: usize = 20_000;
/// Each of the user's names may be an alias into a zone whose four nameservers are in four more.
const ZONES_PER_NAME: usize = 5;
const QUERIES_PER_NAME: usize = 800;
/// Every zone is held in memory, and listed in the report.
const MOST_ZONES: usize = 2048;

/// A zone with more needs than this allows an address more queries and more time for each.
const USUAL_NEEDS: usize = 40;
/// Three to five ask it once. The rest are for retries.
const QUERIES_PER_NEED: usize = 12;
/// At 10 queries a second, the strictest limit that is common.
const WAITING_PER_NEED: Duration = Duration::from_millis(600);
/// A person is waiting. These are in timeouts, and in timeouts and the pauses of a rate limit together.
const MOST_TIMED_OUT: Duration = Duration::from_secs(11);
const MOST_HELD_UP: Duration = Duration::from_secs(28);

/// Why no more queries went to an address.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Limit {
    CheckQueries,
    AddressQueries,
    Time,
}

impl Limit {
    /// Its variant in the catalogue.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::CheckQueries => "check-queries",
            Self::AddressQueries => "address-queries",
            Self::Time => "time",
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Budget {
    /// The user's own.
    names: usize,
    queries_to_address: usize,
}

impl Budget {
    pub(crate) fn new(subject: &Subject, plan: &Plan) -> Self {
        Self { names: subject.names.len(), queries_to_address: plan.queries_to_address }
    }

    /// No zone is entered for a lookup of this priority once the check has so many.
    pub(crate) fn zones(self, priority: Priority) -> usize {
        share(MOST_ZONES.min(ZONES + ZONES_PER_NAME * self.names), priority)
    }

    /// No query goes out for a lookup of this priority once the check has sent so many.
    pub(crate) fn queries(self, priority: Priority) -> usize {
        share(QUERIES_PER_NAME.saturating_mul(self.names).saturating_add(QUERIES), priority)
    }

    /// To one address of a zone with so many needs.
    pub(crate) fn queries_to_address(self, needs: usize) -> usize {
        self.queries_to_address + QUERIES_PER_NEED * needs.saturating_sub(USUAL_NEEDS)
    }

    /// Whether that address has been waited for long enough.
    pub(crate) fn is_out_of_time(self, needs: usize, timed_out: Duration, held_up: Duration) -> bool {
        let more =
            WAITING_PER_NEED.saturating_mul(u32::try_from(needs.saturating_sub(USUAL_NEEDS)).unwrap_or(u32::MAX));
        timed_out >= MOST_TIMED_OUT + more || held_up >= MOST_HELD_UP + more
    }
}

/// Each priority stops short of the whole, which leaves the rest to those before it however late they are found.
fn share(whole: usize, priority: Priority) -> usize {
    let eighths = match priority {
        Priority::Typed => 8,
        Priority::Own => 7,
        Priority::Target => 6,
        Priority::Nameserver => 5,
    };
    whole / 8 * eighths
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::name;

    #[test]
    fn each_priority_leaves_some_to_those_before_it() {
        let budget = Budget::new(&Subject::new(name("example")), Plan::CURRENT);
        let order = [Priority::Nameserver, Priority::Target, Priority::Own, Priority::Typed];
        assert_eq!(order.map(|priority| budget.queries(priority)), [12_500, 15_000, 17_500, 20_000]);
        assert_eq!(order.map(|priority| budget.zones(priority)), [80, 96, 112, 128]);
    }
}
