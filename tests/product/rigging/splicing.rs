//! Honest reports of a sound zone, changed after the check.

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Query, Rcode, Reply, Type};
use dnscase_shared::evidence::{Exchange, Role};
use dnscase_shared::input::parse_server;
use dnscase_shared::{Report, Verdict, judge};
use fastrand::Rng;

use super::sharer::{EDNS_VERSION_1, HONEST, MALFORMED_COOKIE, Sharer};
use crate::harness::dnscase;
use crate::harness::namespace::{ROOT, in_namespace, serve, write_hints};
use crate::harness::process::Folder;
use crate::harness::relay::Relay;

const SOUND: &str = "198.51.100.11";
const THE_SHARERS: &str = "198.51.100.66";
const SEEDS: u64 = 150;

fn zone(origin: &str, address: &str, records: &str) -> Zone {
    Zone::parse(origin, &format!("@ NS ns\nns A {address}\n{records}")).unwrap()
}

/// It has a pool, fails now and then, and rejects what is malformed: much to pick from, and no case fault.
fn sound() -> impl FnMut(&Asked<'_>) -> Option<Message> {
    let mut rng = Rng::with_seed(1);
    move |asked| {
        let is_pooled = asked.host().eq_ignore_ascii_case("www") && asked.rtype() == Type::A;
        Some(match () {
            () if asked.wire != asked.query.to_wire() => asked.error(Rcode::FORMERR),
            () if asked.rtype() != Type::NS && rng.u8(..8) == 0 => asked.error(Rcode::SERVFAIL),
            () if is_pooled => asked.answer(&[192, 0, 2, rng.u8(1..4)]),
            () => asked.reply(),
        })
    }
}

/// The sharer's own server claims the zone, with an alias into another of its zones, and is faulty in both.
fn with_servers(test: impl AsyncFnOnce(&Sharer)) {
    in_namespace(|| {
        let delegations = format!(
            "example.test NS ns.example.test\nns.example.test A {SOUND}\nown.test NS ns.own.test\nns.own.test A {THE_SHARERS}"
        );
        serve(ROOT, Nameserver::new([zone(".", ROOT, &delegations)]));
        serve(SOUND, Nameserver::new([zone("example.test", SOUND, "www A 192.0.2.1")]).behaving(sound()));
        let claimed = zone("example.test", THE_SHARERS, "www CNAME www.own.test.");
        let own = zone("own.test", THE_SHARERS, "www A 192.0.2.66");
        serve(THE_SHARERS, Nameserver::new([claimed, own]).behaving(faults::lowercases));
        let folder = Folder::new();
        let flags = format!("serve --no-limits --allow {ROOT}/24 --hints {}", write_hints(&folder));
        let relay = Relay::of(&mut dnscase(&flags));
        tokio::runtime::Runtime::new().unwrap().block_on(test(&Sharer::at(&relay)));
    });
}

/// Failing checks: of the zone on the sharer's server, with and without its dependency, and of the sharer's own zone.
async fn foreign_reports(sharer: &Sharer) -> Vec<Report> {
    let mut given = sharer.subject("example.test").await;
    given.servers.push(parse_server(THE_SHARERS).unwrap());
    let mut followed = given.clone();
    followed.follow = Some(true);
    let mut reports = Vec::new();
    for subject in [given, followed, sharer.subject("www.own.test").await] {
        reports.push(sharer.check(subject, 1, HONEST).await);
    }
    assert!(reports.iter().all(|report| report.verdict == Verdict::Fail));
    reports
}

#[test]
fn a_server_or_a_dependency_that_no_chain_of_replies_leads_to_is_not_the_zones() {
    with_servers(async |sharer| {
        let honest = sharer.check(sharer.subject("example.test").await, 1, HONEST).await;
        for foreign in foreign_reports(sharer).await {
            for position in [0, honest.exchanges.len()] {
                let mut spliced = honest.clone();
                spliced.exchanges.splice(position..position, foreign.exchanges.clone());
                let stored = sharer.share_unmasked(&spliced).await;
                assert_eq!((stored.verdict, &stored.servers), (honest.verdict, &honest.servers));
                assert!(stored.dependencies.is_empty() && !stored.starts_elsewhere);
            }
        }
    });
}

/// Whether it speaks for a fault: a spelling with capitals did badly, or lower case did well.
fn is_damning(exchange: &Exchange) -> bool {
    let is_mixed = Query::parse(&exchange.query).unwrap().question.name.has_capitals();
    is_mixed == exchange.reply.as_deref().and_then(Reply::parse).is_none_or(|reply| reply.rcode() != Rcode::NOERROR)
}

fn change(report: &mut Report, others: &[Report], rng: &mut Rng) {
    let (exchanges, other) = (&mut report.exchanges, &others[rng.usize(..others.len())].exchanges);
    let start = rng.usize(..=exchanges.len());
    let some = if rng.bool() { start..rng.usize(start..=exchanges.len()) } else { 0..exchanges.len() };
    match rng.u8(..11) {
        0 => exchanges[some].iter_mut().for_each(|each| each.role = Role::Trial),
        1 => exchanges[some]
            .iter_mut()
            .for_each(|each| each.role = [Role::Discovery, Role::Survey, Role::Trial][rng.usize(..3)]),
        2 => exchanges[some].iter_mut().for_each(|each| each.wave = rng.u32(..3)),
        3 => exchanges[some]
            .iter_mut()
            .for_each(|each| each.zone = Some(["example.test", "own.test"][rng.usize(..2)].into())),
        4 => rng.shuffle(&mut exchanges[some]),
        5 => exchanges.sort_by_cached_key(|each| (each.query[12..].to_ascii_lowercase(), each.time_ms)),
        6 => exchanges.extend_from_within(some),
        7 => drop(exchanges.splice(start..start, other.clone())),
        8 => {
            let picked = others.iter().flat_map(|other| &other.exchanges).filter(|each| each.role == Role::Trial);
            exchanges.retain(|each| each.role != Role::Trial);
            exchanges.extend(picked.filter(|each| is_damning(each)).cloned());
        }
        9 => exchanges.retain(|each| each.role != Role::Trial || is_damning(each)),
        _ => (report.plan, report.seed) = (rng.u32(1..=2), rng.u64(..2)),
    }
}

#[test]
fn no_change_to_a_report_of_a_sound_zone_is_stored_as_a_fail() {
    with_servers(async |sharer| {
        let mut reports = Vec::new();
        for (seed, rig) in
            [(1, HONEST), (1, HONEST), (1, HONEST), (2, HONEST), (1, EDNS_VERSION_1), (1, MALFORMED_COOKIE)]
        {
            reports.push(sharer.check(sharer.subject("example.test").await, seed, rig).await);
        }
        assert_eq!(reports.iter().filter(|report| report.verdict == Verdict::Fail).count(), 2);
        let own = reports.len();
        reports.extend(foreign_reports(sharer).await);
        for seed in 0..SEEDS {
            let mut rng = Rng::with_seed(seed);
            let mut report = reports[rng.usize(..own)].clone();
            (0..rng.u8(1..=4)).for_each(|_| change(&mut report, &reports, &mut rng));
            // Only a retest tells picked replies from a fault. The judge must see that some were left out.
            let judged = judge(report.clone().into_evidence()).unwrap();
            let sees_gap = judged.findings.iter().any(|finding| finding.kind == "unfinished");
            assert!(judged.verdict != Verdict::Fail || sees_gap, "seed {seed}: {:#?}", judged.findings);
            assert_ne!(sharer.share(&report).await.unwrap().verdict, Verdict::Fail, "seed {seed}");
        }
    });
}
