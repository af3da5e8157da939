//! The past reports that this browser keeps.

use dnscase_shared::evidence::last_time_ms;
use dnscase_shared::report::Unchecked;
use dnscase_shared::{Report, Verdict};
use serde::{Deserialize, Serialize};

use crate::browser::database;

/// A line of the history. Its JSON is a stored format.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Run {
    pub id: String,
    pub zone: String,
    /// See [`name`]. The rows of earlier releases get it when they are first read.
    #[serde(default)]
    pub name: String,
    pub verdict: Verdict,
    pub checked_at: String,
    /// The other zones that make it fail.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub faulty_dependencies: Vec<String>,
}

/// Sorts by time, and is the same wherever the report is opened from.
pub(crate) fn id(report: &Report) -> String {
    // A check that was cancelled at once has no exchange.
    let time = Some(last_time_ms(&report.exchanges)).filter(|time| *time > 0);
    let id =
        format!("{:014}-{:x}", time.unwrap_or_else(|| js_sys::Date::parse(&report.checked_at) as u64), report.seed);
    // The checks of a list have one seed, and may end in one millisecond. In plan 1 each had its own seed.
    if report.plan == 1 { id } else { format!("{id}-{:x}", fingerprint(report.subject.name.wire())) }
}

/// FNV-1a. It is in stored keys, and the standard library's hash may change between releases.
fn fingerprint(octets: &[u8]) -> u32 {
    octets.iter().fold(0x811c_9dc5, |hash, octet| (hash ^ u32::from(*octet)).wrapping_mul(0x0100_0193))
}

/// What was checked. Runs are compared only with those of the same name.
pub(crate) fn name(report: &Report) -> String {
    if report.subject.may_be_absent { report.zone.clone() } else { report.subject.name.to_lowercase().to_string() }
}

pub(crate) fn faulty_dependencies(report: &Report) -> Vec<String> {
    report.faulty_dependencies().map(|dependency| dependency.zone.clone()).collect()
}

/// `None` if the browser would not keep it.
pub(crate) async fn save(report: &Report) -> Option<()> {
    let run = Run {
        id: id(report),
        zone: report.zone.clone(),
        name: name(report),
        verdict: report.verdict,
        checked_at: report.checked_at.clone(),
        faulty_dependencies: faulty_dependencies(report),
    };
    database::put(&run.id, &serde_json::to_string(&run).ok()?, &report.to_json()).await
}

/// For a report from a link or a file. A link's copy of a run may have lost a fault that the relay could not confirm.
pub(crate) async fn save_if_new(report: &Report) {
    if Unchecked::of(report).is_none() && database::report(&id(report)).await.is_none() {
        save(report).await;
    }
}

pub(crate) async fn remove(id: &str) {
    database::delete(id).await;
}

/// The newest first.
pub(crate) async fn runs() -> Vec<Run> {
    let rows = database::runs().await.unwrap_or_default();
    let mut runs: Vec<Run> = rows.iter().rev().filter_map(|row| serde_json::from_str(row).ok()).collect();
    for run in runs.iter_mut().filter(|run| run.name.is_empty()) {
        run.name = run.zone.clone();
        add_name(run).await;
    }
    runs
}

/// The report's own text stays as it was stored.
async fn add_name(run: &mut Run) -> Option<()> {
    let json = database::report(&run.id).await?;
    run.name = name(&Report::from_json(&json).ok()?);
    database::put(&run.id, &serde_json::to_string(run).ok()?, &json).await
}

pub(crate) async fn report(id: &str) -> Option<Report> {
    Report::from_json(&database::report(id).await?).ok()
}

/// The last run of `name` before the one with this id.
pub(crate) fn before<'a>(runs: &'a [Run], name: &str, id: &str) -> Option<&'a Run> {
    runs.iter().find(|run| run.name == name && run.id.as_str() < id)
}
