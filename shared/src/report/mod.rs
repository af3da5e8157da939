//! The result of a check. Its JSON is a stored format: fields are added, with defaults, and never changed.

mod columns;
mod contact;
mod cover;
mod diagram;
mod diff;
mod dig;
mod earlier;
mod exemption;
mod forwarders;
mod lookups;
mod outage;
mod path;
mod proof;
mod provider;
mod services;
mod summary;
mod unchecked;
mod words;
mod zones;

use std::collections::BTreeMap;
use std::net::{IpAddr, SocketAddr};
use std::time::{Duration, UNIX_EPOCH};

pub use columns::Column;
pub(crate) use cover::{Cover, Remark, Topic};
pub use diagram::{Diagram, Row};
pub use diff::{Change, Diff};
pub(crate) use exemption::Exemption;
pub(crate) use forwarders::forwarders;
pub use lookups::{Coverage, LookupList, NameLookups};
pub(crate) use outage::Cause;
pub use outage::Outage;
pub use path::{Dependency, Lookup, NeededAs, Path, Step, StepServer};
pub use proof::{Marked, Packet, Proof};
use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
pub(crate) use services::ServiceWords;
pub use services::{Services, State};
pub use summary::{Summary, Tally};
pub use unchecked::Unchecked;

use crate::diagnosis::Diagnosis;
use crate::discovery::Server;
use crate::dns::address_label;
use crate::evidence::{Evidence, Exchange, Stop, first_plan, if_known};
pub use crate::finding::{Effect, Finding, Impact, Resolver, Severity};
pub use crate::path::{End, Link, Outcome};
pub use crate::service::Service;
pub use crate::verdict::Verdict;
use crate::{Error, Subject, checks};

/// The number of the JSON format.
pub const SCHEMA: u32 = 1;

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(remote = "Self")]
#[non_exhaustive]
pub struct Report {
    pub schema: u32,
    /// In lower case and A-labels, with no final dot. The root is `.`.
    pub zone: String,
    pub verdict: Verdict,
    /// `None` in a report of a release that did not say, and in one that stands in for a domain that was not checked.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub services: Option<Services>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub outages: Vec<Outage>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) covers: Vec<Cover>,
    /// Another zone that gives no answer, and without which the servers of this one cannot be found.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cut_off_by: Option<String>,
    pub share_url: Option<String>,
    /// A relay's word, as it stores the report, that the check did not start where that relay starts its own.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub starts_elsewhere: bool,
    /// When a relay saw the fault with its own queries, before it stored the report. RFC 3339, in UTC.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub confirmed_at: Option<String>,
    /// RFC 3339, in UTC.
    pub checked_at: String,
    /// One for each address of the zone itself.
    pub servers: Vec<ServerResult>,
    /// In the order reached.
    #[serde(default)]
    pub dependencies: Vec<Dependency>,
    /// The most serious first.
    pub findings: Vec<Finding>,
    /// The zones for which a resolver must stop randomising, so that the lookups work.
    #[serde(skip_deserializing, skip_serializing_if = "Vec::is_empty")]
    pub(crate) exemptions: Vec<Exemption>,
    /// All that the verdict covers. Empty in plan 1.
    #[serde(default)]
    pub lookups: Vec<Lookup>,
    #[serde(default)]
    pub paths: Vec<Path>,
    pub subject: Subject,
    pub seed: u64,
    /// See [`Evidence::plan`].
    #[serde(default = "first_plan")]
    pub plan: u32,
    /// See [`Evidence::stopped`]. The report then has only what was proven by that time.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "if_known")]
    pub stopped: Option<Stop>,
    pub exchanges: Vec<Exchange>,
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Report::serialize(self, serializer)
    }
}

impl<'de> Deserialize<'de> for Report {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut report = Report::deserialize(deserializer)?;
        earlier::complete(&mut report);
        report.derive();
        Ok(report)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ServerResult {
    pub names: Vec<String>,
    pub address: IpAddr,
    pub port: u16,
    pub verdict: Verdict,
    /// The user named it, and it resolves names for its clients. What it does says nothing of the domain.
    #[serde(skip_deserializing, skip_serializing_if = "std::ops::Not::not")]
    pub forwards: bool,
    /// By the names in [`published_cases`].
    pub conformance: BTreeMap<String, Verdict>,
    /// By the ids in [`graded_checks`].
    pub checks: BTreeMap<String, Verdict>,
    pub queries: usize,
}

/// The ids of the checks that give each server a verdict, in the order to show them.
pub fn graded_checks() -> impl Iterator<Item = &'static str> {
    checks::ALL.iter().filter(|check| check.graded).map(|check| check.id)
}

/// The names of the published test cases.
pub fn published_cases() -> impl Iterator<Item = &'static str> {
    checks::PUBLISHED.iter().map(|(name, _)| *name)
}

impl ServerResult {
    /// With one verdict throughout. A dependency's server has fewer checks than one of the zone's own.
    pub(crate) fn unjudged(server: &Server, is_own: bool, verdict: Verdict) -> Self {
        let graded = checks::ALL.iter().filter(|check| check.graded && (is_own || check.zones == checks::Zones::Every));
        Self {
            names: server.names.iter().map(ToString::to_string).collect(),
            address: server.address.ip(),
            port: server.address.port(),
            verdict,
            forwards: false,
            conformance: published_cases().filter(|_| is_own).map(|name| (name.into(), verdict)).collect(),
            checks: graded.map(|check| (check.id.into(), verdict)).collect(),
            queries: 0,
        }
    }

    pub fn server(&self) -> SocketAddr {
        SocketAddr::new(self.address, self.port)
    }

    /// The address, with its port unless that is 53.
    pub fn label(&self) -> String {
        address_label(self.server())
    }

    /// The verdict for a graded check or a published case.
    pub fn verdict_for(&self, id: &str) -> Verdict {
        self.checks.get(id).or(self.conformance.get(id)).copied().unwrap_or(Verdict::Skipped)
    }
}

impl Report {
    /// Fills in the fields that follow from the others. They are written, and never read back.
    pub(crate) fn derive(&mut self) {
        self.mark_forwarders();
        self.exemptions = self.needed_exemptions();
    }

    /// One line.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Reads a report of this release or an earlier one, as it was written. To check it, [`judge`](crate::judge()) it.
    pub fn from_json(json: &str) -> Result<Report, Error> {
        #[derive(Deserialize)]
        struct Head {
            schema: u32,
        }
        let bad = |error: serde_json::Error| Error::BadReport { reason: error.to_string() };
        match serde_json::from_str(json).map_err(bad)? {
            Head { schema: ..=SCHEMA } => serde_json::from_str(json).map_err(bad),
            Head { schema } => Err(Error::NewerReport { schema }),
        }
    }

    /// Reads a file of one report, or of one a line as a list writes them.
    pub fn all_from_json(json: &str) -> Result<Vec<Report>, Error> {
        let mut lines = (1..).zip(json.lines()).filter(|(_, line)| !line.trim().is_empty()).peekable();
        match lines.peek() {
            Some((_, first)) if first.trim_end().ends_with('}') && json.trim().contains('\n') => {
                lines.map(|(number, line)| Self::from_json(line).map_err(|error| error.at_line(number))).collect()
            }
            _ => Ok(vec![Self::from_json(json)?]),
        }
    }

    /// Like [`all_from_json`](Self::all_from_json), for a file whose writer may have been killed. If it ends in the
    /// middle of a report, gives the reports before that, and the number of that last line.
    pub fn all_before_cut(json: &str) -> Result<(Vec<Report>, Option<usize>), Error> {
        let is_cut = |line: &str| serde_json::from_str::<IgnoredAny>(line).is_err_and(|error| error.is_eof());
        let whole = json.trim_end().rsplit_once('\n').filter(|(_, last)| last.starts_with('{') && is_cut(last));
        match whole {
            Some((before, _)) => Ok((Self::all_from_json(before)?, Some(before.split('\n').count() + 1))),
            None => Ok((Self::all_from_json(json)?, None)),
        }
    }

    /// A check that was stopped before any reply has no time of its own. `time_ms` is since 1970.
    pub fn date_if_undated(&mut self, time_ms: u64) {
        if self.checked_at == timestamp(0) {
            self.checked_at = timestamp(time_ms);
        }
    }

    pub fn into_evidence(self) -> Evidence {
        let Self { subject, seed, plan, stopped, exchanges, .. } = self;
        Evidence { subject, seed, plan, stopped, exchanges }
    }

    /// Whether the check ended before it had asked all that it planned, or some of its evidence is missing.
    pub fn is_unfinished(&self) -> bool {
        self.findings.iter().any(|finding| finding.diagnosis == Diagnosis::Unfinished)
    }

    /// The findings, with those of one cause on several addresses together.
    pub fn grouped_findings(&self) -> Vec<Vec<&Finding>> {
        let mut groups: Vec<Vec<&Finding>> = Vec::new();
        for finding in &self.findings {
            match groups.iter_mut().find(|group| group[0].card == finding.card) {
                Some(group) => group.push(finding),
                None => groups.push(vec![finding]),
            }
        }
        groups
    }

    /// The titles of the notes that ask for nothing, as one line. `None` if there are none.
    pub fn asides(&self) -> Option<String> {
        let mut titles = Vec::new();
        for finding in self.findings.iter().filter(|finding| finding.is_aside()) {
            if !titles.contains(&finding.title.as_str()) {
                titles.push(finding.title.as_str());
            }
        }
        (!titles.is_empty()).then(|| titles.join(" · "))
    }
}

/// RFC 3339, from milliseconds since 1970.
pub(crate) fn timestamp(ms: u64) -> String {
    /// RFC 3339 has no year after 9999.
    const LAST_SECOND: u64 = 253_402_300_799;
    humantime::format_rfc3339_seconds(UNIX_EPOCH + Duration::from_secs(LAST_SECOND.min(ms / 1000))).to_string()
}

#[cfg(test)]
mod tests {
    #[test]
    fn timestamps_know_leap_days_and_the_last_year() {
        assert_eq!(super::timestamp(0), "1970-01-01T00:00:00Z");
        assert_eq!(super::timestamp(1_709_251_199_999), "2024-02-29T23:59:59Z");
        assert_eq!(super::timestamp(4_107_542_400_000), "2100-03-01T00:00:00Z");
        assert_eq!(super::timestamp(u64::MAX), "9999-12-31T23:59:59Z");
    }
}
