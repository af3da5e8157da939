//! From evidence to report. A pure function: the page, the command and the store all agree.

mod outcomes;
mod paths;
mod replies;
mod rescue;
mod server;
mod services;

use std::net::SocketAddr;
use std::ops::Range;
use std::sync::Arc;

pub(crate) use paths::Paths;
pub(crate) use server::{Judged, judge_server};

use crate::checks::unconfirmed::Unconfirmed;
use crate::checks::{Context, Observation, availability, coverage, delegation, network};
use crate::collections::Map;
use crate::discovery::{Discovery, Extent, Facts, Family, Located, Server};
use crate::dns::Name;
use crate::dnssec::Verifier;
use crate::evidence::{Evidence, last_time_ms};
use crate::packed::{Exchanges, PackedEvidence};
use crate::plan::Plan;
use crate::report::{Dependency, Finding, SCHEMA, ServerResult, Severity, timestamp};
use crate::transcript::Transcript;
use crate::{Error, Language, Report, Subject, Verdict};

/// By the zone's name as a report writes it, and the address.
pub(crate) type Transcripts = Map<(String, SocketAddr), Transcript>;

/// Finds the zones and their servers in the evidence again, and judges each. The report is in English.
pub fn judge(evidence: Evidence) -> Result<Report, Error> {
    judge_without(evidence, &[])
}

/// The same, with a warning in place of each of these faults.
pub(crate) fn judge_without(evidence: Evidence, unconfirmed: &[Unconfirmed]) -> Result<Report, Error> {
    let Some(plan) = Plan::numbered(evidence.plan) else {
        return Err(Error::BadReport { reason: format!("plan {} is not one that this dnscase knows", evidence.plan) });
    };
    let mut facts = Facts::new(&evidence.subject.name, plan);
    evidence.exchanges.iter().for_each(|exchange| facts.learn(exchange));
    let mut discovery = Discovery::new(&evidence.subject, evidence.seed, plan, Extent::Lookups, &facts);
    discovery.finish(&facts);
    let waves = waves(&evidence, plan);
    let evidence = PackedEvidence::from(evidence);
    let transcripts = transcripts(&evidence, waves, &discovery);
    report(evidence, discovery, transcripts, unconfirmed)
}

/// The positions of the exchanges that went out together.
fn waves(evidence: &Evidence, plan: &Plan) -> Vec<Range<usize>> {
    let (mut waves, mut first) = (Vec::new(), 0);
    for wave in evidence.exchanges.chunk_by(|one, next| plan.same_wave(one, next)) {
        waves.push(first..first + wave.len());
        first += wave.len();
    }
    waves
}

/// Of each tested address that was sent anything. An exchange that no chain of replies leads to is in none of them.
fn transcripts(evidence: &PackedEvidence, waves: Vec<Range<usize>>, discovery: &Discovery) -> Transcripts {
    let mut tested = Map::default();
    for zone in &discovery.zones {
        tested.extend(zone.tested_servers().iter().map(|server| ((zone.name.to_string(), server.address), &zone.name)));
    }
    let (home, verifier) = (discovery.home().map(|home| home.name.to_string()), Verifier::default());
    let mut transcripts = Transcripts::default();
    for wave in waves {
        let Some(first) = evidence.exchanges.get(wave.start) else { continue };
        let Some(zone) = discovery.plan.zone_of(&first, home.as_deref()) else { continue };
        let key = (zone.to_string(), first.server());
        if let Some(zone) = tested.get(&key).copied() {
            let new = || Transcript::new(first.server(), zone.clone(), discovery.plan);
            transcripts.entry(key).or_insert_with(new).add_wave(&evidence.exchanges, wave, &verifier);
        }
    }
    transcripts
}

/// The same as [`judge`], from what a running check has already worked out.
pub(crate) fn report(
    evidence: PackedEvidence,
    discovery: Discovery,
    transcripts: Transcripts,
    unconfirmed: &[Unconfirmed],
) -> Result<Report, Error> {
    let interception = network::interception(&evidence, &discovery);
    if let (Located::Absent(zone), None) = (&discovery.located, &interception) {
        return Err(Error::Absent { name: evidence.subject.name.clone(), zone: zone.clone() });
    }
    let judged = judge_servers(&evidence, &discovery, transcripts, unconfirmed, interception.is_some());
    let of_server = |zone: usize, server: &Server| judged.get(&(zone, server.address));
    let traces = if interception.is_none() { discovery.traces.as_slice() } else { &[] };
    let fares = Paths::new(&discovery.zones, &of_server);
    let (mut lookups, paths) = fares.of(traces);
    let (services, outages) = services::judge(&evidence, &discovery, &fares, &mut lookups);

    let about_check = |seen: Observation| seen.finding(delegation::ID, None);
    let mut findings =
        Vec::from_iter(interception.clone().or_else(|| delegation::not_located(&discovery)).map(about_check));
    findings
        .extend(network::observe(&evidence, &discovery).into_iter().map(|seen| seen.finding(availability::ID, None)));
    let tested_zones = if interception.is_none() { discovery.zones.as_slice() } else { &[] };
    let about_coverage = coverage::of_paths(traces).into_iter().chain(coverage::of_zones(tested_zones));
    findings.extend(about_coverage.map(|seen| seen.finding(coverage::CHECK.id, None)));
    let (mut servers, mut dependencies) = (Vec::new(), Vec::new());
    for (position, zone) in discovery.zones.iter().enumerate() {
        let own: Vec<_> = zone.tested_servers().into_iter().filter_map(|server| of_server(position, server)).collect();
        let results = own.iter().map(|judged| judged.result.clone()).collect();
        let mut own_findings = zone_findings(&discovery, position, &own, interception.is_none());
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
        services,
        outages,
        share_url: None,
        starts_elsewhere: false,
        confirmed_at: None,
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
    rescue::weigh(&mut report);
    for position in 0..report.findings.len() {
        report.findings[position].dig = report.dig_lines(&report.findings[position]);
    }
    report.translate(Language::default());
    Ok(report)
}

/// By the zone's position, and the address. Where the user's own network is at fault, an address is skipped.
fn judge_servers(
    evidence: &PackedEvidence,
    discovery: &Discovery,
    mut transcripts: Transcripts,
    unconfirmed: &[Unconfirmed],
    is_intercepted: bool,
) -> Map<(usize, SocketAddr), Judged> {
    let (queries, mut all) = (count_queries(&evidence.exchanges), Map::default());
    for (position, zone) in discovery.zones.iter().enumerate() {
        let servers = zone.tested_servers();
        let mut siblings = Vec::new();
        for server in &servers {
            let known = transcripts.remove(&(zone.name.to_string(), server.address));
            let mut transcript =
                known.unwrap_or_else(|| Transcript::new(server.address, zone.name.clone(), discovery.plan));
            transcript.focus(zone, server);
            siblings.push(transcript);
        }
        for (server, transcript) in servers.into_iter().zip(&siblings) {
            let mut judged = if is_intercepted || discovery.silent_family == Some(Family::of(server.address)) {
                Judged::unjudged(ServerResult::unjudged(server, zone.is_home, Verdict::Skipped))
            } else {
                judge_server(
                    &Context { evidence, discovery, zone, server, transcript, siblings: &siblings },
                    unconfirmed,
                )
            };
            let sent = |name: Option<&str>| queries.get(&(name.map(Arc::from), server.address)).copied().unwrap_or(0);
            judged.result.queries = sent(Some(&zone.name.to_string())) + if zone.is_home { sent(None) } else { 0 };
            all.insert((position, server.address), judged);
        }
    }
    all
}

fn count_queries(exchanges: &Exchanges) -> Map<(Option<Arc<str>>, SocketAddr), usize> {
    let mut counts = Map::default();
    for exchange in exchanges.iter() {
        *counts.entry((exchange.zone.clone(), exchange.server())).or_insert(0) += 1;
    }
    counts
}

/// Those about the zone as a whole, and then those about its servers.
fn zone_findings(discovery: &Discovery, position: usize, servers: &[&Judged], is_reached: bool) -> Vec<Finding> {
    let (zone, mut findings) = (&discovery.zones[position], Vec::new());
    if zone.is_tested() && is_reached {
        findings.extend(
            delegation::observe(discovery, position).into_iter().map(|seen| seen.finding(delegation::ID, None)),
        );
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
