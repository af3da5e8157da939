//! How an address, a zone or a lookup has fared.

use serde::{Deserialize, Serialize};

/// From least to most serious.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// Nothing could be sent to the server, or a check found nothing to test.
    Skipped,
    Pass,
    Warn,
    Inconclusive,
    Fail,
}

impl Verdict {
    /// As in the JSON. Its words are `verdict-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Skipped => "skipped",
            Self::Pass => "pass",
            Self::Warn => "warn",
            Self::Inconclusive => "inconclusive",
            Self::Fail => "fail",
        }
    }

    /// Whether the replies showed how case is handled.
    pub(crate) fn is_judged(self) -> bool {
        !matches!(self, Self::Skipped | Self::Inconclusive)
    }

    /// From the verdicts of its addresses. One that is skipped changes nothing.
    pub(crate) fn of_zone(servers: impl Iterator<Item = Verdict> + Clone) -> Verdict {
        let any = |verdict| servers.clone().any(|server| server == verdict);
        if any(Self::Fail) {
            Self::Fail
        } else if !any(Self::Pass) && !any(Self::Warn) {
            Self::Inconclusive
        } else if any(Self::Warn) || any(Self::Inconclusive) {
            Self::Warn
        } else {
            Self::Pass
        }
    }
}
