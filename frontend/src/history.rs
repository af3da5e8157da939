//! The past reports that this browser keeps.

use dnscase_shared::evidence::last_time_ms;
use dnscase_shared::{Report, Verdict};
use serde::{Deserialize, Serialize};

use crate::browser::database;

/// A line of the history. Its JSON is a stored format.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Run {
    pub id: String,
    pub zone: String,
    pub verdict: Verdict,
    pub checked_at: String,
    /// The other zones that make it fail.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub faulty_dependencies: Vec<String>,
}

/// Sorts by time, and is the same wherever the report is opened from.
pub(crate) fn id(report: &Report) -> String {
    let id = format!("{:014}-{:x}", last_time_ms(&report.exchanges), report.seed);
    // The checks of a list have one seed, and may end in one millisecond. In plan 1 each had its own seed.
    if report.plan == 1 { id } else { format!("{id}-{:x}", fingerprint(report.subject.name.wire())) }
}

/// FNV-1a. It is in stored keys, and the standard library's hash may change between releases.
fn fingerprint(octets: &[u8]) -> u32 {
    octets.iter().fold(0x811c_9dc5, |hash, octet| (hash ^ u32::from(*octet)).wrapping_mul(0x0100_0193))
}

pub(crate) fn faulty_dependencies(report: &Report) -> Vec<String> {
    report.faulty_dependencies().map(|dependency| dependency.zone.clone()).collect()
}

/// `None` if the browser would not keep it.
pub(crate) async fn save(report: &Report) -> Option<()> {
    let run = Run {
        id: id(report),
        zone: report.zone.clone(),
        verdict: report.verdict,
        checked_at: report.checked_at.clone(),
        faulty_dependencies: faulty_dependencies(report),
    };
    database::put(&run.id, &serde_json::to_string(&run).ok()?, &report.to_json()).await
}

pub(crate) async fn remove(id: &str) {
    database::delete(id).await;
}

/// The newest first.
pub(crate) async fn runs() -> Vec<Run> {
    database::runs().await.unwrap_or_default().iter().rev().filter_map(|row| serde_json::from_str(row).ok()).collect()
}

pub(crate) async fn report(id: &str) -> Option<Report> {
    Report::from_json(&database::report(id).await?).ok()
}

/// The last run of `zone` before the one with this id.
pub(crate) fn before<'a>(runs: &'a [Run], zone: &str, id: &str) -> Option<&'a Run> {
    runs.iter().find(|run| run.zone == zone && run.id.as_str() < id)
}
