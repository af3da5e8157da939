//! Sees a report's faults again with queries of one's own, as a relay does before it publishes one.
//!
//! Whoever made a report chose its queries, and which replies to keep. So the report only says what to ask. Each
//! failing finding is an [`Accusation`], and gets a [`Retest`] with new spellings in a new order.

mod accusation;
mod retest;
mod spellings;
mod weighing;

use std::net::SocketAddr;
use std::sync::{Mutex, MutexGuard, PoisonError};

use accusation::Accusation;
use fastrand::Rng;
use futures_util::future::try_join_all;
use retest::{Given, Retest};
use sha2::{Digest, Sha256};
use weighing::Sighting;

use crate::checks::unconfirmed::{Reason, Unconfirmed};
use crate::collections::Map;
use crate::dnssec::Verifier;
use crate::report::{Severity, timestamp};
use crate::spelling::rng_from;
use crate::transport::{Timer, Transport};
use crate::{Allowance, Error, Report, Verdict, judge};

/// Addresses that are retested for one report. Few zones have more, and one fault that is seen makes the verdict.
const MOST_IN_ZONE: usize = 16;
const MOST_IN_ALL: usize = 128;

/// For so long, an address that has shown a symptom whatever the spelling is not blamed on weak evidence.
const NOISE_REMEMBERED_MS: u64 = 3_600_000;
const MOST_REMEMBERED: usize = 16_384;

/// Retests the faults of reports. Use one for all reports: it keeps a sharer from trying until chance obliges.
#[derive(Default)]
pub struct Confirmer {
    /// By the zone and the address, when it last showed noise. In milliseconds since 1970.
    noisy: Mutex<Map<(String, SocketAddr), u64>>,
}

/// Which faults of a report were seen again.
#[derive(Default)]
pub struct Confirmation {
    unconfirmed: Vec<Unconfirmed>,
    /// Of the last query that confirmed one.
    time_ms: u64,
}

impl Confirmer {
    /// Sends at most 100 queries to an address. `seed` must be one that the report's sharer cannot know.
    ///
    /// An error is the transport's own failure.
    pub async fn retest(
        &self,
        report: &Report,
        transport: &dyn Transport,
        timer: &dyn Timer,
        seed: u64,
    ) -> Result<Confirmation, Error> {
        let (by_address, left_out) = choose(report);
        let mut confirmation = Confirmation { unconfirmed: left_out, time_ms: 0 };
        let verifier = Verifier::default();
        let addresses =
            by_address.iter().map(|accusations| self.retest_address(accusations, transport, timer, &verifier, seed));
        for of_address in try_join_all(addresses).await? {
            confirmation.unconfirmed.extend(of_address.unconfirmed);
            confirmation.time_ms = confirmation.time_ms.max(of_address.time_ms);
        }
        Ok(confirmation)
    }

    /// The accusations of one address take turns, and share its queries.
    async fn retest_address(
        &self,
        accusations: &[Accusation],
        transport: &dyn Transport,
        timer: &dyn Timer,
        verifier: &Verifier,
        seed: u64,
    ) -> Result<Confirmation, Error> {
        let (mut confirmation, mut given) = (Confirmation::default(), Given::default());
        for accusation in accusations {
            let mut retest = Retest::new(accusation, transport, timer, verifier, rng_for(accusation, seed), &mut given);
            let sighting = retest.run().await?;
            let time_ms = retest.time_ms();
            if retest.met_noise() {
                self.remember_noise(accusation, time_ms);
            }
            match sighting {
                Sighting::Strong => confirmation.time_ms = time_ms,
                Sighting::Weak if !self.was_noisy(accusation, time_ms) => confirmation.time_ms = time_ms,
                Sighting::Weak | Sighting::None => {
                    confirmation.unconfirmed.push(accusation.unconfirmed(Reason::NotSeen))
                }
                Sighting::Untried => confirmation.unconfirmed.push(accusation.unconfirmed(Reason::NotTried)),
            }
        }
        Ok(confirmation)
    }

    fn remember_noise(&self, accusation: &Accusation, now_ms: u64) {
        let mut noisy = self.noisy();
        if noisy.len() >= MOST_REMEMBERED {
            let mut times: Vec<_> = noisy.values().copied().collect();
            let median = *times.select_nth_unstable(MOST_REMEMBERED / 2).1;
            noisy.retain(|_, time_ms| *time_ms > median);
        }
        noisy.insert((accusation.zone.to_string(), accusation.server), now_ms);
    }

    fn was_noisy(&self, accusation: &Accusation, now_ms: u64) -> bool {
        let last = self.noisy().get(&(accusation.zone.to_string(), accusation.server)).copied();
        last.is_some_and(|time_ms| now_ms < time_ms.saturating_add(NOISE_REMEMBERED_MS))
    }

    fn noisy(&self) -> MutexGuard<'_, Map<(String, SocketAddr), u64>> {
        self.noisy.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Confirmation {
    /// The report that was retested, with a warning in place of each fault that was not seen again.
    pub fn apply(self, report: Report) -> Result<Report, Error> {
        self.apply_within(report, &Allowance::default())
    }

    /// The same for a stranger's report. It may be [judged](crate::judge_within) again, so give it a whole allowance.
    pub fn apply_within(self, mut report: Report, allowance: &Allowance) -> Result<Report, Error> {
        if !self.unconfirmed.is_empty() {
            report = judge::judge_without(report.into_evidence(), &self.unconfirmed, allowance)?;
        }
        report.confirmed_at = (report.verdict == Verdict::Fail).then(|| timestamp(self.time_ms));
        Ok(report)
    }
}

/// The accusations that are retested, by address, and the faults that are left out.
fn choose(report: &Report) -> (Vec<Vec<Accusation>>, Vec<Unconfirmed>) {
    let mut faults = Vec::new();
    for finding in report.findings.iter().filter(|finding| finding.severity == Severity::Fail) {
        let zone = finding.zone.as_deref().unwrap_or(&report.zone);
        faults.extend(finding.server().map(|server| (zone, server, finding)));
    }
    let chosen = within_bounds(faults.iter().map(|(zone, server, _)| (*zone, *server)));

    let (mut by_address, mut left_out): (Vec<Vec<Accusation>>, _) = (Vec::new(), Vec::new());
    for (zone, server, finding) in faults {
        let Some(accusation) = Accusation::of(finding, report).filter(|_| chosen.contains(&(zone, server))) else {
            left_out.push(Unconfirmed {
                zone: zone.into(),
                server,
                diagnosis: finding.diagnosis,
                reason: Reason::NotTried,
            });
            continue;
        };
        match by_address.iter_mut().find(|known| known[0].server == server) {
            Some(known) => known.push(accusation),
            None => by_address.push(vec![accusation]),
        }
    }
    (by_address, left_out)
}

/// Of these addresses, each with its zone: the first of every zone, then the second of every zone, and so on.
fn within_bounds<'a>(accused: impl Iterator<Item = (&'a str, SocketAddr)>) -> Vec<(&'a str, SocketAddr)> {
    let (mut by_zone, mut ranked) = (Map::<&str, Vec<SocketAddr>>::default(), Vec::new());
    for (zone, server) in accused {
        let known = by_zone.entry(zone).or_default();
        if known.len() < MOST_IN_ZONE && !known.contains(&server) {
            ranked.push((known.len(), zone, server));
            known.push(server);
        }
    }
    ranked.sort_by_key(|(rank, ..)| *rank);
    ranked.into_iter().take(MOST_IN_ALL).map(|(_, zone, server)| (zone, server)).collect()
}

/// The sharer may run one of the servers. What that one is sent says nothing of the order at another.
fn rng_for(accusation: &Accusation, seed: u64) -> Rng {
    let about = format!("{} {} {:?}", accusation.server, accusation.zone, accusation.diagnosis);
    let hash = Sha256::new().chain_update(seed.to_be_bytes()).chain_update(about).finalize();
    rng_from(&hash.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::server;

    #[test]
    fn zones_with_many_addresses_crowd_no_other_out() {
        let zones: Vec<_> = (0..40).map(|number| format!("zone{number}")).collect();
        let chosen =
            within_bounds(zones.iter().flat_map(|zone| (0..26).map(move |host| (zone.as_str(), server(host)))));
        assert_eq!(chosen.len(), MOST_IN_ALL);
        assert!(zones.iter().all(|zone| chosen.contains(&(zone, server(0)))));
    }
}
