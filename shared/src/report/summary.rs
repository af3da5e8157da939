//! Many reports, counted by zone and by nameserver: one faulty host explains many zones.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::net::SocketAddr;

use super::{Report, Verdict};
use crate::Language;
use crate::collections::Map;
use crate::report::Unchecked;

/// A number of zones, by verdict.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Tally(BTreeMap<Verdict, usize>);

impl Tally {
    pub fn count(&self, verdict: Verdict) -> usize {
        self.0.get(&verdict).copied().unwrap_or(0)
    }

    pub fn total(&self) -> usize {
        self.0.values().sum()
    }

    /// Counts a zone once, under the worse of `verdict` and the one it was counted under before. Returns that one.
    fn raise(&mut self, before: Option<Verdict>, verdict: Verdict) -> Verdict {
        if let Some(before) = before {
            self.0.entry(before).and_modify(|count| *count -= 1);
            self.0.retain(|_, count| *count > 0);
        }
        let worst = verdict.max(before.unwrap_or(verdict));
        *self.0.entry(worst).or_default() += 1;
        worst
    }
}

/// A zone counts once, with the worst verdict of its hosts. So does each of its addresses.
#[derive(Debug, Clone, Default)]
pub struct Summary {
    zones: Tally,
    /// By address, since each zone may have its own name for one host. With the first name seen.
    nameservers: BTreeMap<String, (String, Tally)>,
    by_zone: Map<String, Counted>,
    /// By a zone that others depend on, how many of them it makes fail.
    faulty_dependencies: BTreeMap<String, usize>,
    unchecked: usize,
    is_cut_short: bool,
}

/// What a zone was counted under.
#[derive(Debug, Clone, Default)]
struct Counted {
    verdict: Option<Verdict>,
    hosts_differ: bool,
    servers: Vec<(SocketAddr, Verdict)>,
    faulty_dependencies: Vec<String>,
}

impl Summary {
    pub fn add(&mut self, report: &Report) {
        self.is_cut_short |= report.is_untested();
        if Unchecked::of(report).is_some() {
            return self.add_unchecked();
        }
        let counted = self.by_zone.entry(report.zone.clone()).or_default();
        counted.hosts_differ |= counted.verdict.is_some_and(|verdict| verdict != report.verdict);
        counted.verdict = Some(self.zones.raise(counted.verdict, report.verdict));
        for server in &report.servers {
            let first_seen = || (server.names.first().cloned().unwrap_or_default(), Tally::default());
            let (_, tally) = self.nameservers.entry(server.label()).or_insert_with(first_seen);
            match counted.servers.iter_mut().find(|(address, _)| *address == server.server()) {
                Some((_, verdict)) => *verdict = tally.raise(Some(*verdict), server.verdict),
                None => counted.servers.push((server.server(), tally.raise(None, server.verdict))),
            }
        }
        counted.servers.shrink_to_fit();
        for dependency in report.faulty_dependencies() {
            if !counted.faulty_dependencies.contains(&dependency.zone) {
                counted.faulty_dependencies.push(dependency.zone.clone());
                *self.faulty_dependencies.entry(dependency.zone.clone()).or_default() += 1;
            }
        }
    }

    /// Counts a domain that gave no report.
    pub fn add_unchecked(&mut self) {
        self.unchecked += 1;
    }

    /// How many domains gave no report. They are not among the zones.
    pub fn unchecked(&self) -> usize {
        self.unchecked
    }

    /// Whether some of those were not tested, because the run stopped.
    pub fn is_cut_short(&self) -> bool {
        self.is_cut_short
    }

    /// All the zones, by their own verdicts.
    pub fn zones(&self) -> &Tally {
        &self.zones
    }

    /// The worst verdict of a zone's hosts.
    pub fn verdict_of(&self, zone: &str) -> Option<Verdict> {
        self.by_zone.get(zone)?.verdict
    }

    /// What the counts do not show, each with its verdict: zones whose hosts differ, then faulty dependencies.
    pub(crate) fn remarks(&self, language: Language) -> Vec<(Verdict, String)> {
        let mixed = |(zone, verdict)| (verdict, language.format("summary-mixed", &[("zone", &zone)]));
        let faults = self.dependency_faults(language).into_iter().map(|words| (Verdict::Fail, words));
        self.mixed_zones().into_iter().map(mixed).chain(faults).collect()
    }

    /// A sentence for each other zone that breaks lookups. The one that fails most zones is first.
    pub fn dependency_faults(&self, language: Language) -> Vec<String> {
        let mut zones = Vec::from_iter(&self.faulty_dependencies);
        zones.sort_by_key(|(_, count)| Reverse(**count));
        zones
            .iter()
            .map(|(zone, count)| language.format("summary-dependency", &[("zone", zone), ("count", count)]))
            .collect()
    }

    /// The zones whose hosts got different verdicts, each with the worst.
    fn mixed_zones(&self) -> Vec<(&str, Verdict)> {
        let mixed = self.by_zone.iter().filter(|(_, counted)| counted.hosts_differ);
        let mut zones: Vec<_> = mixed.filter_map(|(zone, counted)| Some((zone.as_str(), counted.verdict?))).collect();
        zones.sort();
        zones.dedup();
        zones
    }

    pub fn worst(&self) -> Option<Verdict> {
        [Verdict::Fail, Verdict::Inconclusive, Verdict::Warn, Verdict::Pass]
            .into_iter()
            .find(|v| self.zones.count(*v) > 0)
    }

    /// How many zones got each verdict, and how many domains got none.
    pub fn sentence(&self, language: Language) -> String {
        let [pass, warn, inconclusive, fail] = &[Verdict::Pass, Verdict::Warn, Verdict::Inconclusive, Verdict::Fail]
            .map(|verdict| self.zones.count(verdict));
        let count = &self.zones.total();
        let zones = language.format(
            "summary",
            &[("count", count), ("fail", fail), ("warn", warn), ("inconclusive", inconclusive), ("pass", pass)],
        );
        match self.unchecked {
            0 => zones,
            count => format!("{zones} {}", language.format("summary-unchecked", &[("count", &count)])),
        }
    }

    /// Name, address and tally. The one that fails most zones is first.
    pub fn nameservers(&self) -> Vec<(&str, &str, &Tally)> {
        let mut rows: Vec<_> =
            self.nameservers.iter().map(|(address, (name, tally))| (name.as_str(), address.as_str(), tally)).collect();
        let worst_first = [Verdict::Fail, Verdict::Inconclusive, Verdict::Warn, Verdict::Pass];
        rows.sort_by_key(|(.., tally)| Reverse(worst_first.map(|verdict| tally.count(verdict))));
        rows
    }
}
