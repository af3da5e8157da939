//! A check that is stopped reports only what was proven by then, and says why it stopped.

use std::rc::Rc;
use std::time::Duration;

use dnscase_lab::{Asked, Denial, faults};
use dnscase_shared::evidence::{Fate, Stop};
use dnscase_shared::input::parse_server;
use dnscase_shared::report::{Change, Diff, Severity, State};
use dnscase_shared::transport::{Request, Response, Timer, Transport};
use dnscase_shared::{Checker, Error, Language, Report, Verdict, judge};
use fastrand::Rng;
use futures_util::stream::{self, LocalBoxStream};
use futures_util::{FutureExt, StreamExt, future};

use crate::internet::{Internet, misses_capitals};
use crate::network::{Behaviour, NS1, Network, ROUND_TRIP, serious, subject, zone};
use crate::told::{assert_says, text};

const STOPS: [Stop; 4] = [Stop::Cancelled, Stop::Relay, Stop::RelayNetwork, Stop::Network];

/// Carries queries until `at`, and then fails in the way that `stop` names.
struct Failing {
    network: Rc<Network>,
    stop: Stop,
    at: Duration,
    /// Of a query that the network no longer carries.
    fate: Fate,
}

impl Transport for Failing {
    fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>> {
        let stamp = (self.stop == Stop::RelayNetwork).then(|| "stamp".to_string());
        let timeouts: Vec<_> =
            requests.iter().map(|request| Duration::from_millis(request.timeout_ms.into())).collect();
        let ended = move |result: Result<(usize, Response), Error>| {
            let (position, response) = result.unwrap();
            let response = Response { stamp: stamp.clone(), ..response };
            let lost = Response { fate: self.fate, reply: None, ..response.clone() };
            match self.stop {
                _ if self.network.now() < self.at => future::ok((position, response)).boxed_local(),
                Stop::Cancelled => future::ok((position, response)).boxed_local(),
                Stop::Relay => future::err(Error::RelayBusy).boxed_local(),
                _ => self.network.sleep(timeouts[position]).map(move |()| Ok((position, lost))).boxed_local(),
            }
        };
        self.network.send(requests).flat_map_unordered(None, move |result| stream::once(ended(result))).boxed_local()
    }
}

fn stopped(network: Network, seed: u64, stop: Stop, at: Duration, fate: Fate) -> Result<Report, Error> {
    network.run(async |_, network| {
        let checker = Checker::new(Rc::new(Failing { network: network.clone(), stop, at, fate }), network.clone());
        network.now();
        let cancel = if stop == Stop::Cancelled { network.sleep(at) } else { future::pending().boxed_local() };
        let (report, error) = checker.watch_until_stopped(subject("example.test"), seed, cancel, |_| {}).await?;
        assert_eq!(error.is_some(), report.stopped == Some(Stop::Relay));
        Ok(report)
    })
}

/// A site behind an alias, with mail elsewhere. Every server is sound but perhaps one, whose address is returned.
fn random_world(seed: u64) -> (Network, Option<String>) {
    let mut rng = Rng::with_seed(seed);
    let mut internet = Internet::new("@ A 192.0.2.1\nwww CNAME edge.cdn.test.\n@ MX 10 mx.post.test.")
        .with("cdn.test", "edge A 192.0.2.9")
        .with("post.test", "mx A 192.0.2.25")
        .with("dns.test", "");
    let zones = ["example.test", "cdn.test", "post.test"];
    for zone in zones {
        let site = internet.site(zone);
        site.hosted_by = rng.bool().then(|| "dns.test".into());
        site.denial = (rng.u8(..8) == 0).then_some(Denial::Nsec);
        for behaviour in &mut site.behaviours {
            let (is_pool, loses_one_in, mut rng) = (rng.bool() && site.denial.is_none(), rng.u8(8..), rng.fork());
            *behaviour = Box::new(move |asked: &Asked<'_>| {
                let mut reply = asked.reply();
                let members = reply.answer.iter_mut().filter(|record| is_pool && record.data.starts_with(&[192, 0, 2]));
                members.for_each(|record| record.data[3] = rng.u8(..4));
                (asked.tcp || rng.u8(..loses_one_in) > 0).then_some(reply)
            });
        }
    }
    let faults: [Behaviour; 3] =
        [faults::lowercases, misses_capitals, |asked| (!asked.is_mixed()).then(|| asked.reply())];
    let faulty = rng.choice(zones).filter(|_| rng.bool()).map(|zone| {
        internet.site(zone).behaviours[1] = Box::new(faults[rng.usize(..faults.len())]);
        internet.site(zone).addresses[1].clone()
    });
    (internet.network().with_jitter(seed), faulty)
}

#[test]
fn a_check_that_is_stopped_anywhere_blames_no_sound_server_and_calls_nothing_broken_or_fixed() {
    let (mut stops, mut proven) = (Vec::new(), 0);
    for seed in 0..60 {
        let (network, faulty) = random_world(seed);
        let (whole, took) = network
            .run(async |checker, network| (checker.check(subject("example.test"), seed).await.unwrap(), network.now()));
        let mut rng = Rng::with_seed(seed);
        for stop in STOPS {
            let fate = [Fate::Silent, Fate::Unreachable, Fate::NoRoute][rng.usize(..3)];
            let at = took.mul_f64(rng.f64().powi(2)).max(ROUND_TRIP * 6);
            let report = stopped(random_world(seed).0, seed, stop, at, fate).unwrap();
            let about = format!("seed {seed}, {stop:?} as {fate:?} at {at:?} of {took:?}: {}", text(&report));
            for finding in report.findings.iter().filter(|finding| report.is_for_operator(finding)) {
                assert_eq!(Some(finding.label()), faulty, "{about}");
            }
            let services = report.services.unwrap();
            assert!(![services.web, services.mail, services.certificates].contains(&State::Outage), "{about}");
            assert_says(&about, &[], &["Broken", "is down", "0 of 0", "stopped replying", "does not reply"]);
            assert!(
                Diff::between(&whole, &report).changes.iter().all(|(change, _)| *change != Change::Fixed),
                "{about}"
            );
            assert_eq!(judge(report.clone().into_evidence()).unwrap().to_json(), report.to_json(), "{about}");
            assert!(report.stopped.is_none_or(|own| own == stop && report.verdict != Verdict::Pass), "{about}");
            stops.extend(report.stopped);
            proven += usize::from(report.stopped.is_some() && report.verdict == Verdict::Fail);
        }
    }
    assert!(STOPS.iter().all(|stop| stops.iter().filter(|each| *each == stop).count() > 40) && proven > 10, "{proven}");
}

#[test]
fn the_report_says_why_it_stopped() {
    let reasons = ["was cancelled", "The relay stopped", "The relay lost its network", "This machine lost its network"];
    for (stop, reason) in STOPS.into_iter().zip(reasons) {
        let report = stopped(Network::serving(zone()), 1, stop, ROUND_TRIP * 7 / 2, Fate::Silent).unwrap();
        assert_eq!((report.stopped, serious(&report)), (Some(stop), vec!["unfinished"]));
        assert_says(
            &text(&report),
            &["was stopped before it finished", reason, "only what was proven"],
            &["whoever runs"],
        );
    }
}

#[test]
fn a_cancelled_check_of_a_pool_complains_to_no_one() {
    for turns in 2..12 {
        let mut turn = 0;
        let pool = move |asked: &Asked<'_>| {
            turn += 1;
            let mut reply = asked.reply();
            reply
                .answer
                .iter_mut()
                .filter(|record| record.data == [192, 0, 2, 10])
                .for_each(|record| record.data[2] = turn);
            turn %= 200;
            Some(reply)
        };
        let at = ROUND_TRIP * turns + Duration::from_millis(1);
        let report = stopped(Network::where_ns2(zone(), pool), 1, Stop::Cancelled, at, Fate::Silent).unwrap();
        assert!(report.findings.iter().all(|finding| report.whom_to_tell(finding, Language::default()).is_none()));
        assert_says(&text(&report), &[], &["repeat trials"]);
    }
}

#[test]
fn what_was_proven_before_the_stop_stands() {
    let network = || Network::where_ns2(zone(), faults::lowercases);
    let report = stopped(network(), 1, Stop::Relay, ROUND_TRIP * 9 / 2, Fate::Silent).unwrap();
    assert_eq!(serious(&report), ["echo-rewritten", "unfinished"]);
    assert_eq!(report.main_finding().unwrap().severity, Severity::Fail);
}

#[test]
fn a_relay_that_fails_is_still_an_error_to_those_who_ask_for_a_whole_check() {
    let result = Network::serving(zone()).run(async |_, network| {
        let failing = Failing { network: network.clone(), stop: Stop::Relay, at: ROUND_TRIP * 3, fate: Fate::Silent };
        Checker::new(Rc::new(failing), network).check(subject("example.test"), 1).await
    });
    assert!(matches!(result, Err(Error::RelayBusy)));
    assert!(matches!(
        stopped(Network::serving(zone()), 1, Stop::Relay, Duration::ZERO, Fate::Silent),
        Err(Error::RelayBusy)
    ));
}

#[test]
fn servers_that_stop_together_while_the_network_works_are_said_to_have() {
    let fragile = || {
        let mut has_crashed = false;
        move |asked: &Asked<'_>| {
            has_crashed |= asked.is_mixed();
            (!has_crashed).then(|| asked.reply())
        }
    };
    let report = Network::where_ns2(zone(), fragile())
        .with(NS1, dnscase_lab::Nameserver::new([zone()]).behaving(fragile()))
        .report();
    assert_eq!((report.stopped, serious(&report)), (None, vec!["server-stopped"; 2]));
    assert_says(&text(&report), &["whoever runs"], &["it may be the network"]);
}

#[test]
fn with_no_witness_a_named_server_that_stops_may_be_the_network() {
    let mut named = subject("example.test");
    named.servers.push(parse_server(NS1).unwrap());
    let report = Network::serving(zone()).run(async |_, network| {
        let at = ROUND_TRIP * 5 / 2;
        let failing = Failing { network: network.clone(), stop: Stop::Network, at, fate: Fate::Silent };
        Checker::new(Rc::new(failing), network).check(named, 1).await.unwrap()
    });
    assert_says(&text(&report), &["it may be the network that the queries left from"], &["whoever runs", "Broken"]);
}
