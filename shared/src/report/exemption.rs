//! The zones for which a resolver's operator stops randomising case, and the lines that do it.

use serde::Serialize;

use super::{Effect, Finding, Lookup, Report, Resolver, Severity};
use crate::dns::Name;

#[derive(Debug, Clone, PartialEq, Serialize)]
pub(crate) struct Exemption {
    pub resolver: Resolver,
    pub zone: String,
    /// For the resolver's configuration.
    pub line: String,
    /// The position of the first finding that calls for it.
    pub finding: usize,
}

impl Exemption {
    /// `None` for a resolver that has no such setting.
    pub(crate) fn line_for(resolver: Resolver, zone: &str) -> Option<String> {
        let zone = escaped(zone)?;
        match resolver {
            Resolver::Unbound => Some(format!("server: caps-exempt: \"{zone}\"")),
            // Rules apply in order, and one that forwards is the last. So this one moves itself to the front.
            Resolver::KnotResolver => Some(format!(
                "policy.add(policy.suffix(policy.FLAGS('NO_0X20'), policy.todnames({{'{}'}}))); \
                 table.insert(policy.rules, 1, table.remove(policy.rules))",
                zone.replace('\\', "\\\\")
            )),
            Resolver::Google | Resolver::NonRandomising => None,
        }
    }
}

impl Report {
    /// Whether a resolver that stops randomising for some zone would cure one of the lookups.
    pub fn has_exemptions(&self) -> bool {
        !self.exemptions.is_empty()
    }

    /// Each once. If the check began from an error, only those that cure the lookups which it named.
    pub(super) fn needed_exemptions(&self) -> Vec<Exemption> {
        let mut needed: Vec<Exemption> = Vec::new();
        for (position, finding) in self.findings.iter().enumerate() {
            for (resolver, zone, line) in self.cures(finding) {
                let is_known = needed.iter().any(|known| known.resolver == resolver && known.zone == zone);
                if !is_known && self.breaks_what_was_asked(finding) {
                    needed.push(Exemption { resolver, zone: zone.into(), line, finding: position });
                }
            }
        }
        needed
    }

    /// For each resolver that the finding hurts, the name of its file and the line.
    pub(crate) fn exemption_lines(&self, finding: &Finding) -> Vec<(&'static str, String)> {
        let mut lines = Vec::new();
        for (resolver, _, line) in self.cures(finding) {
            if resolver == Resolver::Unbound {
                lines.push(("unbound.conf", line));
            } else {
                let in_yaml = format!("lua: {{script: \"{}\"}}", line.replace('\\', "\\\\"));
                lines.extend([("kresd.conf", line), ("config.yaml", in_yaml)]);
            }
        }
        lines
    }

    /// The resolver, the zone and the line. None if lower case fails too.
    fn cures<'a>(&'a self, finding: &'a Finding) -> Vec<(Resolver, &'a str, String)> {
        let is_hurt =
            |resolver| finding.impact.iter().any(|each| each.resolver == resolver && each.effect != Effect::Works);
        if finding.severity != Severity::Fail || is_hurt(Resolver::NonRandomising) || self.is_about_forwarder(finding) {
            return Vec::new();
        }
        // Unbound goes by each name that it asks for. Knot Resolver goes by the client's, and not by an alias's target.
        let zones =
            [(Resolver::Unbound, finding.zone.as_ref().unwrap_or(&self.zone)), (Resolver::KnotResolver, &self.zone)];
        let hurt = zones.into_iter().filter(|(resolver, _)| is_hurt(*resolver));
        hurt.filter_map(|(resolver, zone)| Some((resolver, zone.as_str(), Exemption::line_for(resolver, zone)?)))
            .collect()
    }

    /// No exemption cures a lookup that fails in every spelling.
    fn breaks_what_was_asked(&self, finding: &Finding) -> bool {
        let reported = self.subject.names.iter().filter(|extra| extra.reported);
        let reported: Vec<_> =
            reported.map(|extra| (extra.name.to_lowercase().to_string(), extra.rtype.to_string())).collect();
        let is_curable = |lookup: &Lookup| {
            let is_asked = reported.iter().any(|(name, rtype)| *name == lookup.name && *rtype == lookup.rtype);
            (is_asked || reported.is_empty()) && !lookup.outcome.is_failure()
        };
        let zone = finding.zone.as_ref().unwrap_or(&self.zone);
        let passes_there = |lookup: &Lookup| {
            lookup
                .paths
                .iter()
                .filter_map(|at| self.paths.get(*at))
                .flat_map(|path| &path.steps)
                .any(|step| step.zone == *zone)
        };
        if finding.diagnosis.is_sporadic() {
            // Which lookups showed it is chance.
            self.lookups.iter().any(|lookup| is_curable(lookup) && passes_there(lookup))
        } else {
            self.lookups_of(finding).any(is_curable) || (finding.lookups.is_empty() && reported.is_empty())
        }
    }
}

/// With its final dot, and with no character that could end a string in either file.
fn escaped(zone: &str) -> Option<String> {
    let mut text = String::new();
    for label in zone.parse::<Name>().ok()?.labels() {
        for &octet in label {
            if octet.is_ascii_alphanumeric() || b"-_/".contains(&octet) {
                text.push(octet.into())
            } else {
                text += &format!("\\{octet:03}")
            }
        }
        text.push('.');
    }
    Some(if text.is_empty() { ".".into() } else { text })
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_name_cannot_leave_its_quotes() {
        assert_eq!(super::escaped(r"a\039\034\010\092.example").unwrap(), r"a\039\034\010\092.example.");
    }
}
