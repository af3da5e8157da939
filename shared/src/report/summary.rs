//! Many reports, counted by nameserver: one faulty host explains many zones.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Report, Verdict};
use crate::Language;
use crate::collections::Order;

/// A number of zones, by verdict.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Tally([usize; 5]);

impl Tally {
    pub fn count(&self, verdict: Verdict) -> usize {
        self.0[verdict as usize]
    }

    pub fn total(&self) -> usize {
        self.0.iter().sum()
    }
}

#[derive(Debug, Clone, Default)]
pub struct Summary {
    zones: Tally,
    /// By address, since each zone may have its own name for one host. With the first name seen.
    nameservers: BTreeMap<String, (String, Tally)>,
}

impl Summary {
    pub fn add(&mut self, report: &Report) {
        self.zones.0[report.verdict as usize] += 1;
        for server in &report.servers {
            let first_seen = || (server.names.first().cloned().unwrap_or_default(), Tally::default());
            self.nameservers.entry(server.label()).or_insert_with(first_seen).1.0[server.verdict as usize] += 1;
        }
    }

    /// All the zones, by their own verdicts.
    pub fn zones(&self) -> &Tally {
        &self.zones
    }

    pub fn worst(&self) -> Option<Verdict> {
        [Verdict::Fail, Verdict::Inconclusive, Verdict::Warn, Verdict::Pass]
            .into_iter()
            .find(|v| self.zones.count(*v) > 0)
    }

    /// How many zones got each verdict.
    pub fn sentence(&self, language: Language) -> String {
        let [_, pass, warn, inconclusive, fail] = &self.zones.0;
        let count = &self.zones.total();
        language.format(
            "summary",
            &[("count", count), ("fail", fail), ("warn", warn), ("inconclusive", inconclusive), ("pass", pass)],
        )
    }

    /// Name, address and tally. The one that fails most zones is first.
    pub fn nameservers(&self) -> Vec<(&str, &str, &Tally)> {
        let mut rows: Vec<_> =
            self.nameservers.iter().map(|(address, (name, tally))| (name.as_str(), address.as_str(), tally)).collect();
        rows.order_by(|(.., Tally([_, pass, warn, inconclusive, fail]))| Reverse([*fail, *inconclusive, *warn, *pass]));
        rows
    }
}
