//! Which zone a server, a finding or a broken lookup belongs to.

use super::{Dependency, Finding, Lookup, Report, ServerResult, Severity, Verdict};
use crate::collections::Set;
use crate::diagnosis::Diagnosis;

impl Report {
    /// The other zones that fail a lookup, in the order reached.
    pub fn faulty_dependencies(&self) -> impl Iterator<Item = &Dependency> {
        self.dependencies.iter().filter(|dependency| dependency.verdict == Verdict::Fail)
    }

    /// The lookups that meet a finding.
    pub fn lookups_of<'a>(&'a self, finding: &'a Finding) -> impl Iterator<Item = &'a Lookup> {
        finding.lookups.iter().filter_map(|position| self.lookups.get(*position))
    }

    /// The lookups that fail in `zone`.
    pub fn lookups_broken_by<'a>(&'a self, zone: &'a str) -> impl Iterator<Item = &'a Lookup> {
        self.lookups_of_any(self.failures_in(zone))
    }

    pub(super) fn failures_in<'a>(&'a self, zone: &'a str) -> impl Iterator<Item = &'a Finding> {
        let is_there = move |finding: &&Finding| finding.zone.as_ref().unwrap_or(&self.zone) == zone;
        self.findings.iter().filter(|finding| finding.severity == Severity::Fail).filter(is_there)
    }

    /// Each once, in the report's order.
    pub(super) fn lookups_of_any<'a>(
        &'a self,
        findings: impl Iterator<Item = &'a Finding>,
    ) -> impl Iterator<Item = &'a Lookup> {
        let met: Set<_> = findings.flat_map(|finding| &finding.lookups).collect();
        self.lookups.iter().enumerate().filter(move |(position, _)| met.contains(position)).map(|(_, lookup)| lookup)
    }

    /// Every address, each with the dependency that it serves. The zone's own come first, and have none.
    pub fn all_servers(&self) -> impl Iterator<Item = (Option<&str>, &ServerResult)> {
        let own = self.servers.iter().map(|server| (None, server));
        own.chain(
            self.dependencies.iter().flat_map(|dependency| {
                dependency.servers.iter().map(|server| (Some(dependency.zone.as_str()), server))
            }),
        )
    }

    /// The address that a finding is about.
    pub(crate) fn server_of(&self, finding: &Finding) -> Option<&ServerResult> {
        self.all_servers().find(|(zone, server)| finding.is_about(*zone, server)).map(|(_, server)| server)
    }
}

impl Finding {
    /// One address may serve several zones, and is judged in each by itself.
    pub fn is_about(&self, dependency: Option<&str>, server: &ServerResult) -> bool {
        self.zone.as_deref() == dependency && self.server() == Some(server.server())
    }

    /// Where a group's findings were seen: the zone if it is a dependency, then the addresses. May be empty.
    pub fn place(group: &[&Finding]) -> String {
        let in_one_zone = |findings: &[&Finding]| match (&findings[0].zone, Finding::labels(findings)) {
            (Some(zone), addresses) if addresses.is_empty() => zone.clone(),
            (Some(zone), addresses) => format!("{zone} ({addresses})"),
            (None, addresses) => addresses,
        };
        group.chunk_by(|one, next| one.zone == next.zone).map(in_one_zone).collect::<Vec<_>>().join("; ")
    }

    /// Whether it stands for a fault that a relay did not see for itself.
    pub(super) fn is_unconfirmed(&self) -> bool {
        self.diagnosis == Diagnosis::Unconfirmed
    }

    /// Whether it is a note that asks for nothing. Such notes are folded away.
    pub fn is_aside(&self) -> bool {
        self.severity == Severity::Info && self.fix.is_none()
    }
}
