//! Reads a report of an earlier release, which kept only words and facts of what is now typed.
//!
//! This is the one place where anything is decided by a finding's kind or by a fact's text.

use super::{Effect, Finding, Lookup, Report, Severity, Verdict};
use crate::diagnosis::{Diagnosis, EchoForm, Failing, LostEcho, Scope, Shortfall};
use crate::dns::{Rcode, Type};
use crate::harm::Effects;
use crate::transcript::Symptom;

/// Fills in what today's judge would have written. It changes nothing that the report had.
pub(super) fn complete(report: &mut Report) {
    if report.findings.iter().any(|finding| finding.card.is_some()) {
        return;
    }
    let mut findings = std::mem::take(&mut report.findings);
    let mut firsts: Vec<usize> = Vec::new();
    for position in 0..findings.len() {
        let finding = &findings[position];
        let card = firsts.iter().position(|first| is_alike(&findings[*first], finding)).unwrap_or(firsts.len());
        if card == firsts.len() {
            firsts.push(position);
        }
        let (diagnosis, lookups) = (diagnosis(finding), lookups(finding, report));
        let finding = &mut findings[position];
        (finding.card, finding.diagnosis, finding.lookups) = (Some(card), diagnosis, lookups);
        let effects = Effects::from_impact(&finding.impact);
        for lookup in finding.lookups.iter().filter(|_| finding.severity == Severity::Fail) {
            report.lookups[*lookup].suffer(effects);
        }
    }
    report.findings = findings;
}

fn is_alike(one: &Finding, other: &Finding) -> bool {
    let is_same = |fact: &&str| one.facts.get(*fact) == other.facts.get(*fact);
    let is_same_cause = one.zone == other.zone
        && one.impact == other.impact
        && ["symptom", "scope", "only", "style", "family", "sign"].iter().all(is_same);
    let is_same_note = one.severity == Severity::Info && one.facts == other.facts;
    one.address.is_some() && other.address.is_some() && one.kind == other.kind && (is_same_cause || is_same_note)
}

/// Such a report does not say which of an address's findings a lookup meets, so each gets all that do not pass there.
fn lookups(finding: &Finding, report: &Report) -> Vec<usize> {
    let least = match finding.severity {
        Severity::Info => return Vec::new(),
        Severity::Warn => Verdict::Warn,
        Severity::Fail => Verdict::Fail,
    };
    let zone = finding.zone.as_ref().unwrap_or(&report.zone);
    let meets = |lookup: &Lookup| {
        let steps = lookup.paths.iter().filter_map(|at| report.paths.get(*at)).flat_map(|path| &path.steps);
        let mut servers = steps.filter(|step| step.zone == *zone).flat_map(|step| &step.servers);
        servers.any(|server| Some(server.server()) == finding.server() && server.verdict >= least)
    };
    (0..report.lookups.len()).filter(|at| meets(&report.lookups[*at])).collect()
}

fn diagnosis(finding: &Finding) -> Diagnosis {
    let fact = |name: &str| finding.facts.get(name).map_or("", String::as_str);
    let echo = |form, scope, is_sporadic| Diagnosis::Echo(LostEcho { form, scope, is_sporadic });
    let difference = |failing| {
        let (scope, is_sporadic) = (scope(fact("only"), finding), fact("trigger") == "sometimes");
        Diagnosis::Difference(Shortfall { symptom: symptom(finding), failing, scope, is_sporadic, is_block: false })
    };
    let all_fail = || finding.impact.iter().all(|impact| impact.effect == Effect::Fails);
    match finding.kind.as_str() {
        "echo-rewritten" => echo(EchoForm::Respelled, None, false),
        "echo-rewritten-in-scope" => echo(EchoForm::Respelled, scope(fact("scope"), finding), false),
        "echo-rewritten-sometimes" => echo(EchoForm::Respelled, None, true),
        "echo-replayed" if fact("sign") == "in-flight" => echo(EchoForm::Merged, None, false),
        "echo-replayed" => echo(EchoForm::Replayed, None, false),
        "echo-missing" if all_fail() => echo(EchoForm::AlwaysMissing, None, false),
        "echo-missing" => echo(EchoForm::Missing, None, false),
        "echo-rewritten-in-ch" => Diagnosis::ChaosEcho,
        "lookup-as-stored" | "dnssec-misordered" => difference(Failing::Both),
        "lookup-lower-fails" => difference(Failing::LowerCase),
        "lookup-differs"
        | "lookup-blocked"
        | "lookup-self-alias"
        | "lookup-pool-default"
        | "referral-differs"
        | "dnssec-differs" => difference(Failing::Capitals),
        "lookup-unsettled" | "dnssec-unsettled" => Diagnosis::Suspicion(symptom(finding)),
        "class-ch-differs" => Diagnosis::ChaosDifference(symptom(finding)),
        "unconfirmed" => Diagnosis::Unconfirmed,
        "folds-other-octets" => Diagnosis::Folding,
        "lookup-sticky-pool" | "lookup-repeats-name" => Diagnosis::HashedPool,
        "stored-rrset-incomplete" | "stored-text-recased" => Diagnosis::StoredData,
        "stored-not-served" => Diagnosis::NotServed,
        "server-down" => Diagnosis::Down,
        "server-lame" | "server-unreadable" | "server-other-question" => Diagnosis::Lame,
        "server-stopped" => Diagnosis::Stopped,
        "lookups-unsettled" | "limit-reached" | "lookup-uncompared" | "path-cut-short" => Diagnosis::Unsettled,
        "unfinished" | "discovery-unfinished" => Diagnosis::Unfinished,
        "discovery-stuck" | "discovery-cut-short" | "no-servers" | "ns-unresolved" => Diagnosis::NotFound,
        "family-off" | "no-route" | "forbidden" | "opted-out" | "recursion-forbidden" | "path-untested-zone" => {
            Diagnosis::NotSent
        }
        "intercepted" | "family-silent" | "network-loss" => Diagnosis::Network,
        kind @ ("absent" | "bad-input") => {
            Diagnosis::Unchecked { absent: kind == "absent", line: fact("line").parse().ok(), untested: false }
        }
        _ => Diagnosis::Other,
    }
}

fn symptom(finding: &Finding) -> Symptom {
    let mut errors = (0..16).map(Rcode);
    let error = errors.find(|rcode| finding.facts.get("rcode") == Some(&rcode.to_string())).map(Symptom::Error);
    let id = finding.facts.get("symptom").map(String::as_str);
    // The catalogue's variants are the names in the JSON.
    let named =
        || serde_json::from_value(id.into()).or_else(|_| serde_json::from_value(id.into()).map(Symptom::Dnssec));
    error.or_else(|| named().ok()).unwrap_or(Symptom::OtherData)
}

fn scope(id: &str, finding: &Finding) -> Option<Scope> {
    let rtype = finding.facts.get("type").and_then(|text| Type::parse(text)).map(Scope::Type);
    let mut all = Scope::OF_CARRIAGE.into_iter().chain(rtype).chain(Scope::OF_QUESTION);
    all.find(|scope| scope.id() == id)
}
