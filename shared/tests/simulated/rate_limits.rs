//! Limits of several kinds, for one check and for a list. A sound server passes, and a fault behind the limit is found.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use dnscase_lab::{Asked, Message, Nameserver, Zone};
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::transport::Timer;
use dnscase_shared::{Report, Verdict};
use futures_util::{StreamExt, stream};

use crate::internet::{Internet, misses_capitals};
use crate::network::{Behaviour, Network, TLD, serious, subject, tld};

const RATE: f64 = 10.0;

#[derive(Debug, Clone, Copy)]
enum Limit {
    /// Tokens come back steadily, up to a second's worth.
    Bucket,
    /// Counts the queries of the last second, those that it turned away too.
    Window,
    /// The same, and it then ignores the client for two seconds.
    Ban,
}

fn limiting(limit: Limit, rate: f64) -> impl FnMut(Duration) -> bool {
    let (mut tokens, mut times, mut banned_until) = (rate, Vec::<Duration>::new(), Duration::ZERO);
    move |now| {
        tokens = rate.min(tokens + rate * (now - times.last().copied().unwrap_or_default()).as_secs_f64());
        times.retain(|time| now - *time < Duration::from_secs(1));
        times.push(now);
        let is_within = times.len() as f64 <= rate;
        match limit {
            Limit::Bucket if tokens >= 1.0 => {
                tokens -= 1.0;
                true
            }
            Limit::Bucket => false,
            Limit::Window => is_within,
            Limit::Ban => {
                if !is_within {
                    banned_until = now + Duration::from_secs(2);
                }
                now >= banned_until
            }
        }
    }
}

type Place = fn(&Asked<'_>) -> bool;

fn verdicts_hold(past_the_limit: fn(&Asked<'_>) -> Option<Message>) {
    let rows: [(&str, Place, Verdict); 4] = [
        ("example.test", |_| false, Verdict::Pass),
        ("example.test", |asked| asked.host().eq_ignore_ascii_case("_dmarc"), Verdict::Fail),
        ("cdn.test", |_| false, Verdict::Pass),
        ("cdn.test", |asked| asked.rtype() == Type::CAA, Verdict::Fail),
    ];
    let mut wrong = Vec::new();
    for limit in [Limit::Bucket, Limit::Window, Limit::Ban] {
        for (zone, is_faulty, verdict) in rows {
            for seed in 0..10 {
                let mut admits = limiting(limit, RATE);
                let behaviour = move |asked: &Asked<'_>| match admits(asked.time) {
                    true if is_faulty(asked) => misses_capitals(asked),
                    true => Some(asked.reply()),
                    false => past_the_limit(asked),
                };
                let internet =
                    Internet::new("www CNAME edge.cdn.test.\n_dmarc TXT x").with("cdn.test", "edge A 192.0.2.7");
                let report =
                    internet.behaving(zone, behaviour).network().check_with(subject("example.test"), seed).unwrap();
                // A ban leaves too little time for a proof.
                let may_doubt = matches!((limit, verdict), (Limit::Ban, Verdict::Fail));
                if report.verdict != verdict && !(may_doubt && report.verdict == Verdict::Warn) {
                    wrong.push(format!(
                        "{limit:?} {zone} {seed}: {:?} for {verdict:?}, {:?}",
                        report.verdict,
                        serious(&report)
                    ));
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_limit_that_drops() {
    verdicts_hold(|_| None);
}

#[test]
fn a_limit_that_refuses() {
    verdicts_hold(|asked| Some(asked.error(Rcode::REFUSED)));
}

#[test]
fn a_limit_that_gives_servfail() {
    verdicts_hold(|asked| Some(asked.error(Rcode::SERVFAIL)));
}

const ZONES: usize = 48;
/// Checks side by side.
const AS_COMMAND: usize = 16;
const AS_PAGE: usize = 3;
const DROPS: Behaviour = |_| None;
const REFUSES: Behaviour = |asked| Some(asked.error(Rcode::REFUSED));
const TRUNCATES: Behaviour =
    |asked| Some(if asked.tcp { asked.reply() } else { Message { truncated: true, ..asked.error(Rcode::NOERROR) } });

/// Serves `zone0.test` and so on.
#[derive(Clone, Copy)]
struct Host {
    addresses: &'static [&'static str],
    limit: Limit,
    rate: f64,
    past_the_limit: Behaviour,
    within_the_limit: Behaviour,
}

const UNLIMITED: Host = Host {
    addresses: &["198.18.0.1", "198.18.0.2"],
    limit: Limit::Bucket,
    rate: 1e9,
    past_the_limit: DROPS,
    within_the_limit: |asked| Some(asked.reply()),
};

struct ListRun {
    reports: Vec<Report>,
    /// On the virtual clock.
    seconds: f64,
    queries_to_address: f64,
}

impl Host {
    fn check_list(self, side_by_side: usize) -> ListRun {
        let (mut zones, mut delegations) = (Vec::new(), String::new());
        for origin in (0..ZONES).map(|number| format!("zone{number}.test")) {
            let server =
                |(number, address)| format!("{origin}. NS ns{number}.{origin}.\nns{number}.{origin}. A {address}\n");
            let servers: String = (1..).zip(self.addresses).map(server).collect();
            zones.push(Zone::parse(&origin, &format!("{servers}www A 192.0.2.1\n_dmarc TXT x")).unwrap());
            delegations += &servers;
        }
        let mut network = Network::serving(crate::network::zone()).with(TLD, Nameserver::new([tld(&delegations)]));
        let queries = Arc::new(AtomicUsize::new(0));
        for address in self.addresses {
            let (mut admits, queries) = (limiting(self.limit, self.rate), queries.clone());
            let behaviour = move |asked: &Asked<'_>| {
                queries.fetch_add(1, Relaxed);
                if admits(asked.time) { (self.within_the_limit)(asked) } else { (self.past_the_limit)(asked) }
            };
            network = network.with(address, Nameserver::new(zones.clone()).behaving(behaviour));
        }
        network.with_jitter(self.rate as u64).run(async |checker, network| {
            let checks = stream::iter(0..ZONES).map(|number| checker.check(subject(&format!("zone{number}.test")), 1));
            let reports = checks.buffered(side_by_side).map(Result::unwrap).collect().await;
            let queries_to_address = queries.load(Relaxed) as f64 / self.addresses.len() as f64;
            ListRun { reports, seconds: network.now().as_secs_f64(), queries_to_address }
        })
    }
}

impl ListRun {
    fn not_passed(&self) -> Vec<(&str, Verdict, Vec<&str>)> {
        let reports = self.reports.iter().filter(|report| report.verdict != Verdict::Pass);
        reports.map(|report| (report.zone.as_str(), report.verdict, serious(report))).collect()
    }
}

/// With no limit.
static USUAL: LazyLock<(f64, f64)> = LazyLock::new(|| {
    let ListRun { seconds, queries_to_address, .. } = UNLIMITED.check_list(AS_COMMAND);
    (seconds, queries_to_address)
});

fn a_list_passes(past_the_limit: Behaviour, rows: &[(Limit, f64, usize)]) {
    let ((_, needed), mut wrong) = (*USUAL, Vec::new());
    for &(limit, rate, side_by_side) in rows {
        let run = Host { limit, rate, past_the_limit, ..UNLIMITED }.check_list(side_by_side);
        let (slower, more) = (run.seconds / (needed / rate), run.queries_to_address / needed);
        let row =
            format!("{limit:?} at {rate}, {side_by_side} checks: {slower:.2} x the time, {more:.2} x the queries");
        println!("{row}");
        if !run.not_passed().is_empty() || slower > 1.5 || more > 1.25 {
            wrong.push(format!("{row}, {:?}", run.not_passed()));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_list_keeps_to_a_limit_that_drops() {
    for limit in [Limit::Bucket, Limit::Window] {
        a_list_passes(DROPS, &[20.0, 40.0, 100.0].map(|rate| (limit, rate, AS_COMMAND)));
    }
    a_list_passes(DROPS, &[(Limit::Window, 20.0, AS_PAGE), (Limit::Ban, 40.0, AS_COMMAND)]);
}

#[test]
fn a_list_keeps_to_a_limit_that_refuses() {
    a_list_passes(REFUSES, &[(Limit::Window, 40.0, AS_COMMAND), (Limit::Ban, 20.0, AS_COMMAND)]);
}

#[test]
fn a_list_keeps_to_a_limit_that_truncates() {
    a_list_passes(TRUNCATES, &[(Limit::Bucket, 40.0, AS_PAGE), (Limit::Window, 100.0, AS_COMMAND)]);
}

#[test]
fn a_list_keeps_to_the_limits_of_a_host_in_several_networks() {
    let addresses = &["198.18.0.1", "198.18.1.1", "198.18.2.1", "198.18.3.1"];
    assert_eq!(
        Host { addresses, limit: Limit::Window, rate: 20.0, ..UNLIMITED }.check_list(AS_COMMAND).not_passed(),
        []
    );
}

/// Three zones have a fault, two of them one that looks like a limit, and one zone is lame.
fn some_are_faulty(asked: &Asked<'_>) -> Option<Message> {
    let is_in = |zone: &str| asked.name().is_within(&zone.parse().unwrap());
    match asked.is_mixed() {
        true if is_in("zone1.test") => DROPS(asked),
        true if is_in("zone20.test") => REFUSES(asked),
        _ if is_in("zone30.test") => misses_capitals(asked),
        _ if is_in("zone40.test") => REFUSES(asked),
        _ => Some(asked.reply()),
    }
}

#[test]
fn faulty_zones_in_such_a_list_are_found_and_no_others() {
    use Verdict::{Fail, Inconclusive};
    for (rate, past_the_limit, side_by_side) in
        [(20.0, DROPS, AS_COMMAND), (40.0, REFUSES, AS_PAGE), (UNLIMITED.rate, DROPS, AS_COMMAND)]
    {
        let host = Host { limit: Limit::Window, rate, past_the_limit, within_the_limit: some_are_faulty, ..UNLIMITED };
        let run = host.check_list(side_by_side);
        assert_eq!(
            Vec::from_iter(run.not_passed().into_iter().map(|(zone, verdict, _)| (zone, verdict))),
            [("zone1.test", Fail), ("zone20.test", Fail), ("zone30.test", Fail), ("zone40.test", Inconclusive)],
            "at {rate}"
        );
    }
}

#[test]
fn lame_zones_and_loss_are_not_taken_for_a_limit() {
    let every_fifth_is_lame: Behaviour = |asked| {
        let name = asked.name().to_lowercase().to_string();
        if name.contains("0.test") || name.contains("5.test") { REFUSES(asked) } else { Some(asked.reply()) }
    };
    static ASKED: AtomicUsize = AtomicUsize::new(0);
    let loses_some: Behaviour =
        |asked| (fastrand::Rng::with_seed(ASKED.fetch_add(1, Relaxed) as u64).u8(..20) > 0).then(|| asked.reply());
    let (usual, _) = *USUAL;
    for (within_the_limit, not_passed) in [(every_fifth_is_lame, 10), (loses_some, 0)] {
        let run = Host { within_the_limit, ..UNLIMITED }.check_list(AS_COMMAND);
        println!("{:.1} s, and {usual:.1} s when all is well", run.seconds);
        assert_eq!(run.not_passed().len(), not_passed);
        // Timeouts, and a second for each sample.
        assert!(run.seconds < 3.0 * usual);
    }
}
