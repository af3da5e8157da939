//! A relay's retest of a report's faults. A server that was faulty for the check may be another by the retest, which
//! is all that a sharer can arrange by picking replies.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::confirm::Confirmer;
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::evidence::Fate;
use dnscase_shared::report::State;
use dnscase_shared::{Language, Report, Verdict};

use crate::network::{NS2, Network, TLD, blamed, fact, finding, tld, zone};

const MOST_QUERIES: usize = 100;

type Fault = fn(&Asked<'_>) -> Option<Message>;

const REFUSES: Fault = |asked| Some(asked.error(Rcode::REFUSED));
const DROPS: Fault = |_| None;
const DENIES: Fault = |asked| Some(asked.denial(Rcode::NXDOMAIN));
const OTHER_DATA: Fault = |asked| Some(asked.answer(&[192, 0, 2, 99]));

fn is_www_address(asked: &Asked<'_>) -> bool {
    asked.rtype() == Type::A && asked.host().eq_ignore_ascii_case("www")
}

/// A check in which `ns2` does this to `www`'s address whenever it has capitals.
fn accusing(fault: Fault) -> Report {
    let behaviour = move |asked: &Asked<'_>| {
        if asked.is_mixed() && is_www_address(asked) { fault(asked) } else { Some(asked.reply()) }
    };
    let report = Network::where_ns2(zone(), behaviour).report();
    assert_eq!(report.verdict, Verdict::Fail);
    report
}

fn retested_on(network: Network, report: &Report, confirmer: &Confirmer, seed: u64) -> Report {
    let confirmation = network.run(async |_, network| confirmer.retest(report, &*network, &*network, seed).await);
    confirmation.unwrap().apply(report.clone()).unwrap()
}

/// The report as it is stored, if `ns2` now behaves so.
fn retested(
    report: &Report,
    confirmer: &Confirmer,
    seed: u64,
    mut behaviour: impl FnMut(&Asked<'_>) -> Option<Message> + Send + 'static,
) -> Report {
    let mut count = 0;
    let counting = move |asked: &Asked<'_>| {
        count += 1;
        assert!(count <= MOST_QUERIES, "seed {seed}");
        behaviour(asked)
    };
    retested_on(Network::where_ns2(zone(), counting), report, confirmer, seed)
}

#[test]
fn a_fault_that_is_seen_again_is_stored_as_it_was_with_the_time() {
    let report = Network::where_ns2(zone(), faults::case_sensitive).report();
    let stored = retested(&report, &Confirmer::default(), 1, faults::case_sensitive);
    assert_eq!((&stored.findings, &stored.servers), (&report.findings, &report.servers));
    assert_eq!(
        stored.confirmation(Language::default()).unwrap(),
        "The relay confirmed the fault with its own queries at 2027-01-15T08:00:00Z."
    );
}

#[test]
fn a_fault_that_is_not_seen_again_leaves_no_accusation_anywhere() {
    for fault in [faults::case_sensitive, faults::lowercases] {
        let report = Network::where_ns2(zone(), fault).report();
        let stored = retested(&report, &Confirmer::default(), 1, |asked| Some(asked.reply()));
        assert_eq!((stored.verdict, fact(&stored, "unconfirmed", "sign")), (Verdict::Warn, "not-seen"));
        assert_eq!(
            stored.headline(Language::default()),
            "example.test was reported to mishandle letter case, but the relay could not confirm it"
        );
        assert_eq!(stored.main_finding().unwrap().exchanges, report.findings[0].exchanges);
        assert_eq!((stored.services.unwrap().web, &stored.confirmed_at), (State::Untested, &None));
        assert!(!stored.to_json().contains(r#""fail""#) && stored.impact().is_empty());
        assert!(!stored.is_for_operator(finding(&stored, "unconfirmed")));
    }
}

#[test]
fn a_true_fault_at_one_address_does_not_vouch_for_another() {
    let faulty = || Nameserver::new([zone()]).behaving(faults::case_sensitive);
    let report = Network::serving(zone()).with(crate::network::NS1, faulty()).with(NS2, faulty()).report();
    let stored = retested(&report, &Confirmer::default(), 1, faults::case_sensitive);
    assert_eq!(blamed(&stored), [("example.test", NS2.to_string())]);
    assert_eq!(finding(&stored, "unconfirmed").label(), crate::network::NS1);
}

#[test]
fn an_address_that_may_not_be_sent_to_is_not_tried() {
    let mut network = Network::where_ns2(zone(), faults::case_sensitive);
    network.unsendable.push((NS2, Fate::OptedOut));
    let stored = retested_on(network, &accusing(DENIES), &Confirmer::default(), 1);
    assert_eq!((stored.verdict, fact(&stored, "unconfirmed", "sign")), (Verdict::Warn, "not-tried"));
}

#[test]
fn sixteen_addresses_of_a_zone_are_retested_and_no_more() {
    let addresses: Vec<_> = (101..=120).map(|number| format!("192.0.2.{number}")).collect();
    let records = |owner: &str| addresses.iter().map(|address| format!("{owner} A {address}\n")).collect::<String>();
    let zone = Zone::parse("example.test", &format!("@ NS ns\n{}", records("ns"))).unwrap();
    let asked = Arc::new(AtomicUsize::new(0));
    let network = || {
        let parent = Nameserver::new([tld(&format!("example NS ns.example\n{}", records("ns.example")))]);
        addresses.iter().fold(Network::serving(zone.clone()).with(TLD, parent), |network, address| {
            let (asked, mut is_first) = (asked.clone(), true);
            let counting = move |query: &Asked<'_>| {
                if std::mem::take(&mut is_first) {
                    asked.fetch_add(1, Ordering::Relaxed);
                }
                faults::lowercases(query)
            };
            network.with(address, Nameserver::new([zone.clone()]).behaving(counting))
        })
    };
    let report = network().report();
    assert_eq!((blamed(&report).len(), asked.swap(0, Ordering::Relaxed)), (20, 20));
    let stored = retested_on(network(), &report, &Confirmer::default(), 1);
    assert_eq!((blamed(&stored).len(), asked.load(Ordering::Relaxed)), (16, 16));
    assert_eq!((stored.verdict, fact(&stored, "unconfirmed", "sign")), (Verdict::Fail, "not-tried"));
}

#[test]
fn no_capitals_go_out_before_the_name_and_the_apex_are_in_the_cache() {
    let mut primed = Vec::new();
    let behaviour = move |asked: &Asked<'_>| {
        if asked.is_mixed() {
            assert!(
                ["", "www"].iter().all(|host| primed.iter().any(|(known, time)| known == host && *time < asked.time))
            );
        } else if asked.rtype().0 >= 65280 {
            primed.push((asked.host(), asked.time));
        }
        faults::case_sensitive(asked)
    };
    assert_eq!(retested(&accusing(DENIES), &Confirmer::default(), 1, behaviour).verdict, Verdict::Fail);
}

/// The figures of docs/security.md. `--nocapture` prints the counts.
mod odds {
    use fastrand::Rng;

    use super::*;
    use crate::seeds::seeds;

    const SEEDS: u64 = 1000;

    /// For how many seeds the fault is confirmed, if each query meets it with the chance that `rate` gives.
    fn confirmed(fault: Fault, rate: fn(&Asked<'_>) -> f64, confirmer: Option<&Confirmer>) -> usize {
        let report = accusing(fault);
        let is_confirmed = |seed: &u64| {
            let mut rng = Rng::with_seed(!seed);
            let behaviour =
                move |asked: &Asked<'_>| if rng.f64() < rate(asked) { fault(asked) } else { Some(asked.reply()) };
            retested(&report, confirmer.unwrap_or(&Confirmer::default()), *seed, behaviour).verdict == Verdict::Fail
        };
        let count = seeds(0..SEEDS).filter(is_confirmed).count();
        println!("{}: {count} of {}", std::thread::current().name().unwrap_or_default(), seeds(0..SEEDS).end);
        count
    }

    fn missed(fault: Fault, rate: fn(&Asked<'_>) -> f64) -> usize {
        seeds(0..SEEDS).count() - confirmed(fault, rate, None)
    }

    #[test]
    fn a_steady_fault_is_always_confirmed() {
        for fault in [REFUSES, DROPS, DENIES, OTHER_DATA, faults::lowercases] {
            assert_eq!(missed(fault, |asked| f64::from(asked.is_mixed())), 0);
        }
    }

    #[test]
    fn a_fault_in_one_letter_is_always_confirmed() {
        assert_eq!(missed(DENIES, |asked| f64::from(asked.name().wire().contains(&b'X'))), 0);
    }

    #[test]
    fn a_fault_on_one_query_in_four_is_nearly_always_confirmed() {
        let one_in_four = |asked: &Asked<'_>| if asked.is_mixed() { 0.25 } else { 0.0 };
        assert_eq!(missed(faults::lowercases, one_in_four), 0);
        for fault in [REFUSES, DROPS, DENIES, OTHER_DATA] {
            assert!(missed(fault, one_in_four) <= 20);
        }
    }

    #[test]
    fn a_server_that_often_fails_at_random_is_never_confirmed() {
        for fault in [REFUSES, DROPS, DENIES, OTHER_DATA] {
            assert_eq!(confirmed(fault, |_| 0.25, None), 0);
        }
    }

    #[test]
    fn at_the_worst_rate_one_try_seldom_succeeds_and_more_tries_do_not_help() {
        for fault in [REFUSES, DROPS, OTHER_DATA] {
            assert!(confirmed(fault, |_| 0.07, None) <= 5);
            assert_eq!(confirmed(fault, |_| 0.07, Some(&Confirmer::default())), 0);
        }
    }

    #[test]
    fn a_pool_that_hashes_the_spelling_is_never_confirmed() {
        let report = accusing(OTHER_DATA);
        for seed in seeds(0..SEEDS) {
            let behaviour = move |asked: &Asked<'_>| {
                let hash = asked
                    .name()
                    .wire()
                    .iter()
                    .fold(seed, |hash, octet| Rng::with_seed(hash ^ u64::from(*octet)).u64(..));
                if hash % 2 == 0 && is_www_address(asked) { OTHER_DATA(asked) } else { Some(asked.reply()) }
            };
            assert_eq!(retested(&report, &Confirmer::default(), seed, behaviour).verdict, Verdict::Warn, "seed {seed}");
        }
    }

    #[test]
    fn a_rate_limit_is_no_silence_and_hides_no_fault() {
        let limited = |fault: Fault, seed: u64| {
            let (mut second, mut count) = (0, 0);
            move |asked: &Asked<'_>| {
                let now = (asked.time.as_millis() as u64 + seed) / 1000;
                count = if std::mem::replace(&mut second, now) == now { count + 1 } else { 1 };
                fault(asked).filter(|_| count <= 10)
            }
        };
        let (silence, denial) = (accusing(DROPS), accusing(DENIES));
        for seed in seeds(0..SEEDS) {
            let sound = retested(&silence, &Confirmer::default(), seed, limited(|asked| Some(asked.reply()), seed));
            let faulty = retested(&denial, &Confirmer::default(), seed, limited(faults::case_sensitive, seed));
            assert_eq!((sound.verdict, faulty.verdict), (Verdict::Warn, Verdict::Fail), "seed {seed}");
        }
    }
}
