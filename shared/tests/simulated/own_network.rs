//! The user's own network is the likeliest thing to be broken, and no server is blamed for it.

use dnscase_lab::{Asked, Nameserver, Zone};
use dnscase_shared::input::parse_address;
use dnscase_shared::subject::Start;
use dnscase_shared::transport::Timer;
use dnscase_shared::{Report, Subject, Verdict};

use crate::internet::{Internet, misses_capitals};
use crate::network::{Network, ROOT, blamed, fact, serious, subject, zone};

const ROOT_IPV6: &str = "2001:db8:ffff::1";

fn from_both_roots() -> Subject {
    let mut subject = subject("example.test");
    subject.start = Start::Hints([ROOT, ROOT_IPV6].map(|root| parse_address(root).unwrap()).into());
    subject
}

/// Both of the zone's IPv6 addresses are silent.
fn silent_ipv6() -> Network {
    Network::serving(zone().with("ns1 AAAA 2001:db8::53\nns2 AAAA 2001:db8::54").unwrap())
}

fn of_ipv6(report: &Report) -> Vec<Verdict> {
    report.servers.iter().filter(|server| server.address.is_ipv6()).map(|server| server.verdict).collect()
}

#[test]
fn a_family_that_is_silent_even_at_the_root_is_skipped_with_one_note() {
    let report = silent_ipv6().report_on(from_both_roots());
    assert_eq!((report.verdict, of_ipv6(&report)), (Verdict::Pass, vec![Verdict::Skipped; 2]));
    assert_eq!(fact(&report, "family-silent", "family"), "IPv6");
    assert_eq!(report.findings.iter().filter(|finding| finding.check == "availability").count(), 1);
}

#[test]
fn silent_addresses_are_down_if_the_root_answers_in_their_family_or_cannot_be_asked() {
    let root = Nameserver::new([Zone::parse(".", "").unwrap()]);
    for report in [silent_ipv6().with(ROOT_IPV6, root).report_on(from_both_roots()), silent_ipv6().report()] {
        assert_eq!((report.verdict, serious(&report)), (Verdict::Warn, vec!["server-down"; 2]));
    }
}

/// Each of 14 mail hosts is in a zone of its own, with its nameservers in another.
fn many_zones() -> Internet {
    let mut internet = Internet::new("www A 192.0.2.1");
    for host in 0..14 {
        let (mail, dns) = (format!("mail{host}.test"), format!("dns{host}.test"));
        internet =
            internet.with("example.test", &format!("@ MX 10 mx.{mail}.")).with(&mail, "mx A 192.0.2.25").with(&dns, "");
        internet.site(&mail).hosted_by = Some(dns);
    }
    internet
}

#[test]
fn an_uplink_that_limits_its_rate_slows_the_check_and_is_held_against_no_one() {
    const RATE: u32 = 200;
    for seed in 0..10 {
        let (report, took) =
            many_zones().network().policed(RATE).with_jitter(seed).run(async |checker, network| {
                (checker.check(subject("example.test"), seed).await.unwrap(), network.now())
            });
        assert_eq!((report.verdict, serious(&report)), (Verdict::Pass, vec![]), "{seed}");
        assert_ne!(fact(&report, "network-loss", "lost"), "0");
        assert!(took.as_secs_f64() < 2.0 * report.exchanges.len() as f64 / f64::from(RATE) + 5.0, "{seed}: {took:?}");
    }
}

#[test]
fn a_fault_shows_through_such_an_uplink() {
    let faults: [fn(&Asked<'_>) -> _; 2] = [misses_capitals, |asked| (!asked.is_mixed()).then(|| asked.reply())];
    for fault in faults {
        let report = many_zones().behaving("mail9.test", fault).network().policed(200).report();
        assert_eq!(blamed(&report), many_zones().second_of("mail9.test"));
    }
}
