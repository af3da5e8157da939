//! From evidence to report. A pure function: the page, the command and the store all agree.

mod cost;
mod drafts;
mod outcomes;
mod paths;
mod posted;
mod replies;
mod server;
mod services;
mod trust;

use std::net::SocketAddr;
use std::ops::Range;
use std::sync::Arc;

use drafts::Draft;
pub(crate) use paths::{Paths, Walked};
pub use posted::read_posted;
pub(crate) use server::{Judged, judge_server};
use services::Standing;

use crate::checks::unconfirmed::Unconfirmed;
use crate::checks::{Context, Observation, availability, coverage, delegation, network};
use crate::collections::Map;
use crate::diagnosis::Diagnosis;
use crate::discovery::{Discovery, Extent, Facts, Family, Located, Server, Zone};
use crate::dns::{Name, Reply};
use crate::dnssec::Verifier;
use crate::evidence::{Evidence, last_time_ms};
use crate::packed::{Exchanges, PackedEvidence};
use crate::plan::Plan;
use crate::report::{Dependency, SCHEMA, ServerResult, Severity, forwarders, timestamp};
use crate::transcript::Transcript;
use crate::{Allowance, Error, Language, Report, Subject, Verdict};

/// By the zone's name as a report writes it, and the address.
pub(crate) type Transcripts = Map<(String, SocketAddr), Transcript>;

/// Finds the zones and their servers in the evidence again, and judges each. The report is in English.
pub fn judge(evidence: Evidence) -> Result<Report, Error> {
    judge_without(evidence, &[], &Allowance::default())
}

/// The same for evidence that anyone may have made. An error once the allowance is spent or stopped.
pub fn judge_within(evidence: Evidence, allowance: &Allowance) -> Result<Report, Error> {
    judge_without(evidence, &[], allowance)
}

/// The same, with a warning in place of each of these faults.
pub(crate) fn judge_without(
    evidence: Evidence,
    unconfirmed: &[Unconfirmed],
    allowance: &Allowance,
) -> Result<Report, Error> {
    let Some(plan) = Plan::numbered(evidence.plan) else {
        return Err(Error::BadReport { reason: format!("plan {} is not one that this dnscase knows", evidence.plan) });
    };
    let mut facts = Facts::new(&evidence.subject.name, plan).within(allowance);
    for exchange in &evidence.exchanges {
        allowance.require(cost::of_exchange(exchange))?;
        facts.learn(exchange);
    }
    let mut discovery = Discovery::new(&evidence.subject, evidence.seed, plan, Extent::Lookups, &facts);
    discovery.finish(&facts);
    allowance.require(0)?;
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
    let home = discovery.home().map(|home| home.name.to_string());
    let verifier = Verifier::for_check(&evidence.subject).within(&discovery.allowance);
    let mut transcripts = Transcripts::default();
    for wave in waves {
        let Some(first) = evidence.exchanges.get(wave.start) else { continue };
        let Some(zone) = discovery.plan.zone_of(&first, home.as_deref()) else { continue };
        let key = (zone.to_string(), first.server());
        if let Some(zone) = tested.get(&key).copied() {
            let new = || Transcript::new(first.server(), zone.clone(), discovery.plan).within(&discovery.allowance);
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
    let allowance = discovery.allowance.clone();
    allowance.require(cost::of_verdicts(&discovery))?;
    allowance.require(transcripts.values().map(Transcript::cost_of_judging).fold(0, usize::saturating_add))?;
    let interception = network::interception(&evidence, &discovery);
    if let (Located::Absent(zone), None) = (&discovery.located, &interception) {
        return Err(absence(&evidence, zone));
    }
    let judged = judge_servers(&evidence, &discovery, transcripts, unconfirmed, interception.is_some());
    let of_server = |zone: usize, server: &Server| judged.get(&(zone, server.address));
    let traces = if interception.is_none() { discovery.traces.as_slice() } else { &[] };
    let fares = Paths::new(&discovery.zones, &of_server);
    let Walked { mut lookups, paths, meetings, breaks } = fares.of(traces);
    let mut met = Map::<_, Vec<_>>::default();
    for (lookup, meetings) in meetings.into_iter().enumerate() {
        meetings.iter().for_each(|meeting| met.entry(meeting.with).or_default().push((lookup, meeting.effects)));
    }

    let mut drafts = check_drafts(&evidence, &discovery, &fares, interception.clone());
    let (mut servers, mut dependencies) = (Vec::new(), Vec::new());
    for (position, zone) in discovery.zones.iter().enumerate() {
        let own: Vec<_> = zone.tested_servers().into_iter().filter_map(|server| of_server(position, server)).collect();
        let results: Vec<_> = own.iter().map(|judged| judged.result.clone()).collect();
        let mut own_drafts =
            if interception.is_none() { zone_drafts(&discovery, position, &results) } else { Vec::new() };
        for Judged { result, observations, .. } in own {
            for (rank, (check, seen)) in observations.iter().enumerate() {
                let lookups = met.remove(&(position, result.server(), rank)).unwrap_or_default();
                own_drafts.push(Draft {
                    server: Some(result.server()),
                    lookups,
                    ..Draft::new(check, seen.clone(), Some(zone))
                });
            }
        }
        // The clients of a forwarder do not turn to its upstream.
        if !zone.is_home || forwarders(&evidence.subject, &zone.name, &results, evidence.exchanges.iter()).is_empty() {
            drafts::rescue(&mut own_drafts, &results, &lookups);
        }
        own_drafts.sort_by_key(Draft::rank);
        if zone.is_home {
            servers = results;
            drafts.splice(0..0, own_drafts);
        } else if let Some((link, name)) = zone.reached_by.as_ref().filter(|_| interception.is_none()) {
            let (zone, verdict) = (zone.name.to_string(), verdict_of(&results, &own_drafts));
            drafts.extend(own_drafts);
            dependencies.push(Dependency {
                zone,
                verdict,
                reached_by: *link,
                reached_for: name.to_string(),
                servers: results,
            });
        }
    }
    allowance.require(cost::of_findings(drafts.len(), lookups.len()))?;
    if let Some(stop) = evidence.stopped {
        drafts.retain(|draft| draft.diagnosis().is_final());
        drafts.insert(0, Draft::new(availability::ID, availability::of_stop(stop), None));
    }
    drafts.sort_by_key(|draft| std::cmp::Reverse(draft.severity()));
    let Standing { services, outages, covers } = services::judge(&evidence, &discovery, &breaks, &drafts, &mut lookups);

    let fails_beyond = dependencies.iter().any(|dependency| dependency.verdict == Verdict::Fail);
    let verdict = if fails_beyond { Verdict::Fail } else { verdict_of(&servers, &drafts) };
    let is_cut_off = drafts.iter().any(|draft| draft.diagnosis() == Diagnosis::NotFound);
    let cut_off_by = zone_in_the_way(&evidence, &discovery).filter(|_| is_cut_off).map(|zone| zone.name.to_string());
    let findings = drafts::write(drafts);
    let zone =
        discovery.home().map_or_else(|| evidence.subject.name.to_lowercase(), |home| home.name.clone()).to_string();
    // This makes room for the exchanges of a large zone.
    drop(discovery);
    let PackedEvidence { subject, seed, plan, stopped, exchanges } = evidence;
    let exchanges = exchanges.into_vec();
    let checked_at = timestamp(last_time_ms(&exchanges));
    let mut report = Report {
        schema: SCHEMA,
        zone,
        verdict,
        services,
        outages,
        covers,
        cut_off_by,
        share_url: None,
        starts_elsewhere: false,
        confirmed_at: None,
        checked_at,
        servers,
        dependencies,
        findings,
        exemptions: Vec::new(),
        lookups,
        paths,
        subject,
        seed,
        plan,
        stopped,
        exchanges,
    };
    for position in 0..report.findings.len() {
        report.findings[position].dig = report.dig_lines(&report.findings[position]);
    }
    report.derive();
    report.leave_out_services_of_forwarder();
    report.translate(Language::default());
    Ok(report)
}

/// A named resolver may have met a case fault on its own way to the name.
fn absence(evidence: &PackedEvidence, zone: &Name) -> Error {
    let name = evidence.subject.name.clone();
    let mut replies = evidence.exchanges.iter().filter_map(|exchange| Reply::parse(exchange.reply.as_deref()?));
    let is_resolver = !evidence.subject.servers.is_empty() && replies.any(|reply| reply.offers_recursion());
    if is_resolver { Error::Denied { name } } else { Error::Absent { name, zone: zone.clone() } }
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

/// Those about no one zone.
fn check_drafts<'a>(
    evidence: &PackedEvidence,
    discovery: &Discovery,
    paths: &Paths<'_>,
    interception: Option<Observation>,
) -> Vec<Draft<'a>> {
    let mut of_coverage = Vec::new();
    if interception.is_none() {
        of_coverage
            .extend(coverage::of_paths(&evidence.subject, &discovery.traces, |trace, way| paths.end_of(trace, way)));
        of_coverage.extend(coverage::of_zones(&discovery.zones));
    }
    let by_check = [
        (delegation::ID, Vec::from_iter(interception.or_else(|| delegation::not_located(discovery)))),
        (availability::ID, network::observe(evidence, discovery)),
        (coverage::CHECK.id, of_coverage),
    ];
    by_check
        .into_iter()
        .flat_map(|(check, all)| all.into_iter().map(move |seen| Draft::new(check, seen, None)))
        .collect()
}

/// Those about the zone as a whole.
fn zone_drafts<'a>(discovery: &'a Discovery, position: usize, servers: &[ServerResult]) -> Vec<Draft<'a>> {
    let (zone, mut drafts) = (&discovery.zones[position], Vec::new());
    if zone.is_tested() {
        let of_delegation = delegation::observe(discovery, position).into_iter();
        drafts.extend(of_delegation.map(|seen| Draft::new(delegation::ID, seen, Some(zone))));
        let all_skipped = !servers.is_empty() && servers.iter().all(|server| server.verdict == Verdict::Skipped);
        let untested = (all_skipped && !zone.is_home).then(|| coverage::untested_zone(&zone.name.to_string()));
        drafts.extend(untested.map(|seen| Draft::new(coverage::CHECK.id, seen, Some(zone))));
    }
    drafts
}

/// Another zone, without which the servers of the one that is checked cannot be found. It was asked, and gave nothing.
fn zone_in_the_way<'a>(evidence: &PackedEvidence, discovery: &'a Discovery) -> Option<&'a Zone> {
    let is_last = |zone: &Zone| match &discovery.located {
        Located::Stuck(stuck) => zone.has_name() && zone.name.same_name(stuck),
        _ => zone.is_home,
    };
    let (position, last) = discovery.zones.iter().enumerate().find(|(_, zone)| is_last(zone))?;
    let zone = discovery.zone_that_hides(position).or((!last.is_home).then_some(last))?;
    let mut sent = evidence.exchanges.iter().filter(|exchange| exchange.fate.was_sent());
    sent.any(|exchange| zone.servers.iter().any(|server| server.address == exchange.server())).then_some(zone)
}

/// The servers' verdict, and no pass while any finding is a doubt.
fn verdict_of(servers: &[ServerResult], drafts: &[Draft<'_>]) -> Verdict {
    let has_doubt = drafts.iter().any(|draft| draft.severity() != Severity::Info);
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
