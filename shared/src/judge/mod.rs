//! From evidence to report. A pure function: the page, the command and the store all agree.

mod paths;
mod server;

use std::net::SocketAddr;
use std::ops::Range;
use std::sync::Arc;

pub(crate) use paths::Paths;
pub(crate) use server::{Judged, judge_server};

use crate::checks::{Context, Observation, coverage, delegation};
use crate::collections::Map;
use crate::discovery::{Discovery, Extent, Located, Replies, Server, Zone, discover};
use crate::dns::Name;
use crate::dnssec::Verifier;
use crate::evidence::{Evidence, Exchange, PLAN, Role, first_plan, last_time_ms};
use crate::packed::{Exchanges, PackedEvidence};
use crate::report::{Dependency, Finding, SCHEMA, ServerResult, Severity, timestamp};
use crate::transcript::Transcript;
use crate::{Error, Language, Report, Subject, Verdict, plan};

/// By the zone's name as a report writes it, and the address.
pub(crate) type Transcripts = Map<(String, SocketAddr), Transcript>;

/// Finds the zones and their servers in the evidence again, and judges each. The report is in English.
pub fn judge(evidence: Evidence) -> Result<Report, Error> {
    let extent = match evidence.plan {
        PLAN => Extent::Lookups,
        plan if plan == first_plan() => Extent::FirstPlan,
        plan => return Err(Error::BadReport { reason: format!("plan {plan} is not one that this dnscase knows") }),
    };
    let mut replies = Replies::new(&evidence.subject.name);
    evidence.exchanges.iter().for_each(|exchange| replies.learn(exchange));
    let discovery = discover(&evidence.subject, &replies, extent);
    let waves = waves(&evidence);
    let evidence = PackedEvidence::from(evidence);
    let transcripts = transcripts(&evidence, waves, &discovery);
    report(evidence, discovery, transcripts)
}

/// The positions of the exchanges that went out together.
fn waves(evidence: &Evidence) -> Vec<Range<usize>> {
    let same_wave = |one: &Exchange, next: &Exchange| {
        (one.server(), one.wave, &one.zone, one.transport) == (next.server(), next.wave, &next.zone, next.transport)
            && (evidence.plan > first_plan() || one.role == next.role)
    };
    let (mut waves, mut first) = (Vec::new(), 0);
    for wave in evidence.exchanges.chunk_by(same_wave) {
        waves.push(first..first + wave.len());
        first += wave.len();
    }
    waves
}

/// An exchange with a server that no chain of replies leads to is in none of them.
fn transcripts(evidence: &PackedEvidence, waves: Vec<Range<usize>>, discovery: &Discovery) -> Transcripts {
    let mut transcripts = Transcripts::default();
    for zone in discovery.zones.iter().filter(|zone| zone.is_tested()) {
        let new = |server: &Server| Transcript::new(server.address, zone.name.clone(), evidence.plan);
        transcripts.extend(zone.asked().map(|server| ((zone.name.to_string(), server.address), new(server))));
    }
    let home = discovery.home().map(|home| home.name.to_string());
    let zone_of = |exchange: &Exchange| match evidence.plan == first_plan() {
        true => home.clone().filter(|_| exchange.role != Role::Discovery),
        false => exchange.zone.as_deref().map(String::from),
    };
    let verifier = Verifier::default();
    for wave in waves {
        let key = evidence.exchanges.get(wave.start).and_then(|first| Some((zone_of(&first)?, first.server())));
        if let Some(transcript) = key.and_then(|key| transcripts.get_mut(&key)) {
            transcript.add_wave(&evidence.exchanges, wave, &verifier);
        }
    }
    transcripts
}

/// The same as [`judge`], from what a running check has already worked out.
pub(crate) fn report(
    evidence: PackedEvidence,
    discovery: Discovery,
    mut transcripts: Transcripts,
) -> Result<Report, Error> {
    let interception = delegation::interception(&evidence, &discovery);
    if let (Located::Absent(zone), None) = (&discovery.located, &interception) {
        return Err(Error::Absent { name: evidence.subject.name.clone(), zone: zone.clone() });
    }
    let queries = count_queries(&evidence.exchanges);
    let mut judged = Map::default();
    for (position, zone) in discovery.zones.iter().enumerate().filter(|(_, zone)| zone.is_tested()) {
        for server in zone.asked() {
            let known = transcripts.remove(&(zone.name.to_string(), server.address));
            let mut transcript =
                known.unwrap_or_else(|| Transcript::new(server.address, zone.name.clone(), evidence.plan));
            transcript.focus(|form| plan::concerns(zone, server, form));
            let mut one = match interception {
                Some(_) => Judged::unjudged(ServerResult::unjudged(server, zone.is_home, Verdict::Skipped)),
                None => judge_server(&Context { evidence: &evidence, zone, server, transcript: &transcript }),
            };
            let sent = |name: Option<&str>| queries.get(&(name.map(Arc::from), server.address)).copied().unwrap_or(0);
            one.result.queries = sent(Some(&zone.name.to_string())) + if zone.is_home { sent(None) } else { 0 };
            judged.insert((position, server.address), one);
        }
    }
    let of_server = |zone: usize, server: &Server| judged.get(&(zone, server.address));
    let traces = if interception.is_none() { discovery.traces.as_slice() } else { &[] };
    let (lookups, paths) = Paths { zones: &discovery.zones, judged: &of_server }.of(traces);

    let about_check = |seen: Observation| seen.finding(delegation::ID, None);
    let mut findings =
        Vec::from_iter(interception.clone().or_else(|| delegation::not_located(&discovery)).map(about_check));
    findings.extend(coverage::of_paths(traces).into_iter().map(|seen| seen.finding(coverage::CHECK.id, None)));
    let (mut servers, mut dependencies) = (Vec::new(), Vec::new());
    for (position, zone) in discovery.zones.iter().enumerate() {
        let own: Vec<_> = zone.asked().filter_map(|server| of_server(position, server)).collect();
        let results = own.iter().map(|judged| judged.result.clone()).collect();
        let mut own_findings = zone_findings(zone, &own, interception.is_none());
        if zone.is_home {
            servers = results;
            findings.splice(0..0, own_findings);
        } else if let Some((link, name)) = zone.reached_by.as_ref().filter(|_| interception.is_none()) {
            let verdict = verdict_of(&results, &own_findings);
            let zone = zone.name.to_string();
            own_findings.iter_mut().for_each(|finding| finding.zone = Some(zone.clone()));
            findings.extend(own_findings);
            dependencies.push(Dependency {
                zone,
                verdict,
                reached_by: *link,
                reached_for: name.to_string(),
                servers: results,
            });
        }
    }
    findings.sort_by_key(|finding| std::cmp::Reverse(finding.severity));

    let fails_beyond = dependencies.iter().any(|dependency| dependency.verdict == Verdict::Fail);
    let verdict = if fails_beyond { Verdict::Fail } else { verdict_of(&servers, &findings) };
    let zone =
        discovery.home().map_or_else(|| evidence.subject.name.to_lowercase(), |home| home.name.clone()).to_string();
    // This makes room for the exchanges of a large zone.
    drop(discovery);
    let PackedEvidence { subject, seed, plan, exchanges } = evidence;
    let exchanges = exchanges.into_vec();
    let checked_at = timestamp(last_time_ms(&exchanges));
    let mut report = Report {
        schema: SCHEMA,
        zone,
        verdict,
        share_url: None,
        starts_elsewhere: false,
        checked_at,
        servers,
        dependencies,
        findings,
        lookups,
        paths,
        subject,
        seed,
        plan,
        exchanges,
    };
    for position in 0..report.findings.len() {
        report.findings[position].dig = report.dig_lines(&report.findings[position]);
    }
    report.translate(Language::default());
    Ok(report)
}

fn count_queries(exchanges: &Exchanges) -> Map<(Option<Arc<str>>, SocketAddr), usize> {
    let mut counts = Map::default();
    for exchange in exchanges.iter() {
        *counts.entry((exchange.zone.clone(), exchange.server())).or_insert(0) += 1;
    }
    counts
}

/// Those about the zone as a whole, and then those about its servers.
fn zone_findings(zone: &Zone, servers: &[&Judged], is_reached: bool) -> Vec<Finding> {
    let mut findings = Vec::new();
    if zone.is_tested() && is_reached {
        findings.extend(delegation::observe(zone).into_iter().map(|seen| seen.finding(delegation::ID, None)));
        let all_skipped = !servers.is_empty() && servers.iter().all(|server| server.result.verdict == Verdict::Skipped);
        let untested = (all_skipped && !zone.is_home).then(|| coverage::untested_zone(&zone.name.to_string()));
        findings.extend(untested.map(|seen| seen.finding(coverage::CHECK.id, None)));
    }
    findings.extend(servers.iter().flat_map(|server| server.findings.clone()));
    findings
}

/// The servers' verdict, and no pass while any finding is a doubt.
fn verdict_of(servers: &[ServerResult], findings: &[Finding]) -> Verdict {
    let has_doubt = findings.iter().any(|finding| finding.severity != Severity::Info);
    let verdict = Verdict::of_zone(servers.iter().map(|server| server.verdict));
    if has_doubt { verdict.max(Verdict::Warn) } else { verdict }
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
