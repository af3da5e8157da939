//! From evidence to report. A pure function: the page, the command and the store all agree.

use crate::checks::{self, Observation, Scene, availability, delegation};
use crate::collections::Order;
use crate::discovery::{Located, Replies, Server, discover};
use crate::dns::Name;
use crate::dnssec::Verifier;
use crate::dossier::Dossier;
use crate::evidence::{Evidence, last_time_ms};
use crate::report::{Finding, SCHEMA, ServerResult, Severity, timestamp};
use crate::{Error, Language, Report, Subject, Verdict};

/// Finds the servers in the evidence again, and judges each. The report is in English.
pub fn judge(evidence: Evidence) -> Result<Report, Error> {
    let mut replies = Replies::default();
    evidence.exchanges.iter().for_each(|exchange| replies.learn(exchange));
    judge_knowing(evidence, &replies, Vec::new(), &Verifier::default())
}

/// The same, without redoing what the running check has worked out.
pub(crate) fn judge_knowing(
    evidence: Evidence,
    replies: &Replies,
    mut finished: Vec<Dossier>,
    verifier: &Verifier,
) -> Result<Report, Error> {
    let subject = &evidence.subject;
    let discovery = discover(subject, replies);
    let (zone, found) = match &discovery.located {
        Located::Zone(zone) => (zone.clone(), discovery.servers.as_slice()),
        Located::Absent(zone) => return Err(Error::Absent { name: subject.name.clone(), zone: zone.clone() }),
        Located::Pending | Located::Stuck(_) => (subject.name.to_lowercase(), &[][..]),
    };
    let interception = delegation::interception(&evidence, &discovery);
    let mut observations = interception.clone().map_or_else(|| delegation::observe(&discovery), |seen| vec![seen]);
    let doubt = observations.iter().any(|observation| observation.kind.severity != Severity::Info);
    let mut findings: Vec<_> = observations.drain(..).map(|seen| seen.finding(delegation::ID, None)).collect();

    let mut servers = Vec::new();
    for server in found {
        let known = finished.iter().position(|known| known.server == server.address && known.zone.same_name(&zone));
        let dossier = known.map(|position| finished.swap_remove(position));
        let dossier = dossier.unwrap_or_else(|| {
            let mut dossier = Dossier::new(server.address, zone.clone());
            dossier.add(evidence.exchanges.iter().enumerate().filter(|(_, e)| e.server() == server.address), verifier);
            dossier
        });
        let (mut result, own) = match interception {
            Some(_) => (ServerResult::unjudged(server, Verdict::Skipped), Vec::new()),
            None => judge_server(subject, server, &dossier),
        };
        result.queries = evidence.exchanges.iter().filter(|exchange| exchange.server() == server.address).count();
        servers.push(result);
        findings.extend(own);
    }
    findings.order_by(|finding| std::cmp::Reverse(finding.severity));

    let checked_at = timestamp(last_time_ms(&evidence.exchanges));
    let Evidence { subject, seed, exchanges } = evidence;
    let verdict = zone_verdict(&servers, doubt);
    let zone = zone.to_string();
    let mut report = Report {
        schema: SCHEMA,
        zone,
        verdict,
        share_url: None,
        checked_at,
        servers,
        findings,
        subject,
        seed,
        exchanges,
    };
    for position in 0..report.findings.len() {
        report.findings[position].dig = report.dig_lines(&report.findings[position]);
    }
    report.translate(Language::default());
    Ok(report)
}

fn zone_verdict(servers: &[ServerResult], doubt: bool) -> Verdict {
    let any = |verdict| servers.iter().any(|server| server.verdict == verdict);
    if any(Verdict::Fail) {
        Verdict::Fail
    } else if !any(Verdict::Pass) && !any(Verdict::Warn) {
        Verdict::Inconclusive
    } else if doubt || any(Verdict::Warn) || any(Verdict::Inconclusive) {
        Verdict::Warn
    } else {
        Verdict::Pass
    }
}

/// The findings come without their words.
pub(crate) fn judge_server(subject: &Subject, server: &Server, dossier: &Dossier) -> (ServerResult, Vec<Finding>) {
    let scene = Scene { subject, dossier };
    let unavailable = |seen: Observation| seen.finding(availability::ID, Some(server.address));
    if let Some((verdict, seen)) = availability::judge(&scene) {
        return (ServerResult::unjudged(server, verdict), vec![unavailable(seen)]);
    }
    let unfinished = availability::unfinished(&scene);
    let at_best =
        |verdict| if unfinished.is_some() && verdict < Verdict::Fail { Verdict::Inconclusive } else { verdict };

    let mut result = ServerResult::unjudged(server, Verdict::Pass);
    let mut findings = Vec::new();
    for check in checks::ALL {
        let observations = (check.judge)(&scene);
        let worst =
            observations.iter().flatten().map(|seen| Verdict::from(seen.kind.severity)).fold(Verdict::Pass, Ord::max);
        if check.graded {
            result
                .checks
                .insert(check.id.into(), at_best(if observations.is_some() { worst } else { Verdict::Skipped }));
        }
        result.verdict = result.verdict.max(worst);
        findings.extend(observations.into_iter().flatten().map(|seen| seen.finding(check.id, Some(server.address))));
    }
    for (name, judge) in checks::PUBLISHED {
        result.conformance.insert((*name).into(), at_best(judge(&scene)));
    }
    result.verdict = at_best(result.verdict);
    findings.extend(unfinished.map(unavailable));
    (result, findings)
}

/// A zone file may hold stray records, as long as some are the zone's.
pub(crate) fn require_names_within(subject: &Subject, zone: &Name) -> Result<(), Error> {
    let file_fits = subject.names.iter().any(|extra| extra.stored.is_some() && extra.name.is_within(zone));
    let excused = |stored: Option<usize>| stored.is_some() && file_fits;
    match subject.names.iter().find(|extra| !extra.name.is_within(zone) && !excused(extra.stored)) {
        Some(extra) => Err(Error::OutsideZone { name: extra.name.clone(), zone: zone.clone() }),
        None => Ok(()),
    }
}
