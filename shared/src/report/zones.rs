//! Which zone a server, a finding or a broken lookup belongs to.

use super::{Dependency, Finding, Lookup, Report, ServerResult, Severity, Verdict};
use crate::checks::unconfirmed;

impl Report {
    /// The other zones that fail a lookup, in the order reached.
    pub fn faulty_dependencies(&self) -> impl Iterator<Item = &Dependency> {
        self.dependencies.iter().filter(|dependency| dependency.verdict == Verdict::Fail)
    }

    /// The lookups that fail in `zone`.
    pub fn lookups_broken_by<'a>(&'a self, zone: &'a str) -> impl Iterator<Item = &'a Lookup> {
        self.lookups.iter().filter(move |lookup| {
            let mut steps = lookup.paths.iter().filter_map(|path| self.paths.get(*path)).flat_map(|path| &path.steps);
            steps.any(|step| step.verdict == Verdict::Fail && step.zone == zone)
        })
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

    /// Notes that say the very same are one, whichever zones their addresses serve.
    pub(super) fn is_same_note(&self, other: &Finding) -> bool {
        self.severity == Severity::Info
            && self.address.is_some()
            && (&self.kind, &self.facts) == (&other.kind, &other.facts)
    }

    /// Whether it stands for a fault that a relay did not see for itself.
    pub(super) fn is_unconfirmed(&self) -> bool {
        self.kind == unconfirmed::KIND.id
    }

    /// Whether it is a note that asks for nothing. Such notes are folded away.
    pub fn is_aside(&self) -> bool {
        self.severity == Severity::Info && self.fix.is_none()
    }
}
