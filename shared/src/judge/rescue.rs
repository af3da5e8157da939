//! What the other servers on a lookup's way change about a fault of one.

use crate::Verdict;
use crate::path::Link;
use crate::report::{Effect, Finding, Lookup, Report, ServerResult, Severity};

/// Adds the fact `rescue` to each failure that a sound server can make up for, and corrects its effects.
pub(super) fn weigh(report: &mut Report) {
    let mut findings = std::mem::take(&mut report.findings);
    for finding in findings.iter_mut().filter(|finding| finding.severity == Severity::Fail) {
        let dependency = report.dependencies.iter().find(|each| Some(&each.zone) == finding.zone.as_ref());
        by_sound_addresses(finding, dependency.map_or(&report.servers, |dependency| &dependency.servers));
        if let Some(dependency) = dependency.filter(|dependency| dependency.reached_by == Link::Nameserver) {
            by_other_nameservers(finding, &dependency.zone, report);
        }
    }
    report.findings = findings;
}

fn by_sound_addresses(finding: &mut Finding, servers: &[ServerResult]) {
    let sound = servers.iter().filter(|server| server.verdict == Verdict::Pass).count();
    if sound == 0 {
        return;
    }
    // An error comes at once, and the resolver goes on to another address. It waits out a silence, and believes an answer.
    let is_rescued = finding.facts.contains_key("rcode");
    if is_rescued {
        soften(finding);
    }
    finding.facts.insert("rescue".into(), if is_rescued { "retry" } else { "luck" }.into());
    finding.facts.insert("sound".into(), sound.to_string());
}

/// A resolver needs one nameserver of a zone. Without any it has no answer to give, right or wrong.
fn by_other_nameservers(finding: &mut Finding, zone: &str, report: &Report) {
    // A zone that cannot be reached makes its own lookups fail here too.
    let is_of_nameserver =
        |lookup: &Lookup| lookup.needed_as.as_ref().is_some_and(|needed| needed.link == Link::Nameserver);
    if report.lookups_broken_by(zone).all(is_of_nameserver) {
        soften(finding);
        finding.facts.insert("rescue".into(), "nameservers".into());
    } else {
        let believed = finding.impact.iter_mut().filter(|impact| impact.effect == Effect::WrongAnswer);
        believed.for_each(|impact| impact.effect = Effect::Fails);
    }
}

fn soften(finding: &mut Finding) {
    finding.impact.iter_mut().for_each(|impact| impact.effect = impact.effect.min(Effect::Slower));
}
