//! The lines with which a resolver's operator stops randomising case for a faulty zone.

use super::{Effect, Finding, Report, Resolver};
use crate::dns::Name;

impl Report {
    /// For each resolver that is hurt, the name of its file and the line. None if lower case fails too.
    pub(crate) fn exemptions(&self, finding: &Finding) -> Vec<(&'static str, String)> {
        let is_hurt =
            |resolver| finding.impact.iter().any(|each| each.resolver == resolver && each.effect != Effect::Works);
        let zones = escaped(&self.zone).zip(escaped(finding.zone.as_ref().unwrap_or(&self.zone)));
        let is_cure = !is_hurt(Resolver::NonRandomising) && !self.is_about_forwarder(finding);
        let Some((checked, faulty)) = zones.filter(|_| is_cure) else { return Vec::new() };
        let mut lines = Vec::new();
        if is_hurt(Resolver::Unbound) {
            lines.push(("unbound.conf", format!("server: caps-exempt: \"{faulty}\"")));
        }
        if is_hurt(Resolver::KnotResolver) {
            // Its policy sees only the name that the client asked for, and not the target of an alias.
            let names = if checked == faulty { faulty } else { format!("{checked}', '{faulty}") }.replace('\\', "\\\\");
            let line = format!("policy.add(policy.suffix(policy.FLAGS('NO_0X20'), policy.todnames({{'{names}'}})))");
            lines.push(("kresd.conf", line));
        }
        lines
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
