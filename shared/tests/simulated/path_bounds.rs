//! Paths end quickly, and other people's servers are asked little.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use dnscase_lab::{Asked, Denial, Nameserver, Zone};
use dnscase_shared::dns::{Name, Query, Type};
use dnscase_shared::report::End;
use dnscase_shared::transport::Timer;
use dnscase_shared::{Verdict, judge};

use crate::internet::{Internet, misses_capitals};
use crate::network::{Network, ROOT, ROUND_TRIP, blamed, example_tld, fact, serious, subject, zone};
use crate::paths::{ends_of_www, two_aliases};

/// To one address of a zone that several lookups need.
const MOST_QUERIES: usize = 45;

#[test]
fn other_peoples_servers_are_asked_little() {
    let mut internet = two_aliases().with("example.test", "@ MX 10 mx.host.test.").with("host.test", "mx A 192.0.2.25");
    internet.sites.iter_mut().for_each(|site| site.denial = Some(Denial::Nsec3));
    let report = internet.network().report();
    assert_eq!(report.verdict, Verdict::Pass);
    let sent_to = |address: String| report.exchanges.iter().filter(move |each| each.address.to_string() == address);
    for server in report.dependencies.iter().flat_map(|dependency| &dependency.servers) {
        assert!(sent_to(server.label()).count() <= MOST_QUERIES, "{}", server.label());
    }
    assert!(sent_to(ROOT.into()).all(|each| !Query::parse(&each.query).unwrap().question.name.has_capitals()));
}

#[test]
fn eleven_aliases_within_one_top_level_zone_are_followed() {
    let chain = || {
        let hops = (1..=10).map(|hop| (format!("hop{hop}.test"), format!("edge CNAME edge.hop{}.test.", hop + 1)));
        let start = Internet::new("www CNAME edge.hop1.test.");
        hops.fold(start, |all, (zone, alias)| all.with(&zone, &alias)).with("hop11.test", "edge A 192.0.2.80")
    };
    let sound = chain().network().report();
    assert_eq!(sound.verdict, Verdict::Pass, "{:?}", serious(&sound));
    assert!(sound.dependencies[0].servers[0].queries <= MOST_QUERIES);
    let faulty = chain().behaving("hop11.test", misses_capitals).network().report();
    assert_eq!(blamed(&faulty), chain().second_of("hop11.test"));
}

#[test]
fn the_mail_hosts_and_nameservers_of_a_large_provider_pass() {
    let hosts = ["mx.l", "alt1.mx.l", "alt2.mx.l", "alt3.mx.l", "alt4.mx.l"];
    let mut internet = Internet::new(&hosts.map(|host| format!("@ MX 10 {host}.mail.test.")).join("\n"))
        .with("mail.test", &hosts.map(|host| format!("{host} A 192.0.2.25")).join("\n"))
        .with("dns.test", "");
    internet.site("example.test").hosted_by = Some("dns.test".into());
    let report = internet.network().report();
    assert_eq!((report.verdict, serious(&report)), (Verdict::Pass, vec![]));
    assert!(report.dependencies.iter().flat_map(|each| &each.servers).all(|server| server.queries <= 45));
}

#[test]
fn a_top_level_zone_is_asked_on_two_addresses() {
    let hosts: String =
        (1..=6).map(|host| format!("test NS ns{host}.test\nns{host}.test A 198.18.9.{host}\n")).collect();
    let mut network = Network::serving(zone()).with(ROOT, Nameserver::new([Zone::parse(".", &hosts).unwrap()]));
    for host in 1..=6 {
        network = network.with(&format!("198.18.9.{host}"), Nameserver::new([example_tld()]));
    }
    let addresses: BTreeSet<_> = network.report().exchanges.iter().map(|each| each.address.to_string()).collect();
    assert_eq!(addresses.iter().filter(|address| address.starts_with("198.18.9.")).count(), 2);
}

#[test]
fn a_list_asks_a_common_dependency_once_and_each_report_keeps_the_evidence() {
    let asked = Arc::new(AtomicUsize::new(0));
    let counter = asked.clone();
    let counting = move |asked: &Asked<'_>| {
        counter.fetch_add(1, Ordering::Relaxed);
        misses_capitals(asked)
    };
    let internet = two_aliases().with("second.test", "www CNAME shop.host.test.").behaving("cdn.test", counting);
    let reports = internet.network().run(async |checker, _| {
        let check = |name| checker.check(subject(name), 1);
        futures_util::future::join_all(["example.test", "second.test"].map(check)).await
    });
    for report in reports.into_iter().map(Result::unwrap) {
        let own = report.dependencies.iter().find(|each| each.zone == "cdn.test").unwrap().servers[1].queries;
        assert_eq!(own, asked.load(Ordering::Relaxed));
        assert_eq!(judge(report.into_evidence()).unwrap().verdict, Verdict::Fail);
    }
}

#[test]
fn loops_and_dangling_aliases_end_and_are_no_case_fault() {
    let rows = [
        ("edge CNAME www.example.test.", End::Loop, "alias-loops"),
        ("edge CNAME edge.gone.test.", End::Absent, "alias-dangles"),
        ("edge CNAME nowhere.invalid.", End::Absent, "alias-dangles"),
    ];
    for (records, end, kind) in rows {
        let report = Internet::new("www CNAME edge.cdn.test.").with("cdn.test", records).network().report();
        assert_eq!((report.verdict, ends_of_www(&report)), (Verdict::Pass, vec![end]), "{records}");
        assert!(fact(&report, kind, "lookups").contains("www.example.test"));
    }
}

#[test]
fn whatever_a_limit_cuts_off_is_listed_and_is_no_pass() {
    let mut chain = Internet::new("www CNAME edge.hop0.test.");
    for hop in 0..20 {
        chain = chain.with(&format!("hop{hop}.test"), &format!("edge CNAME edge.hop{}.test.", hop + 1));
    }
    let mut turn = 0;
    let rotating = move |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        turn += 1;
        for alias in reply.answer.iter_mut().filter(|record| record.rtype == Type::CNAME) {
            alias.data = format!("edge{turn}.cdn.test").parse::<Name>().unwrap().wire().to_vec();
        }
        Some(reply)
    };
    let endless = two_aliases().with("cdn.test", "* A 192.0.2.80").behaving("host.test", rotating);
    let mail: String = (0..40).map(|host| format!("@ MX 10 mx.mail{host}.test.\n")).collect();
    let fanning =
        (0..40).fold(Internet::new(&mail), |all, host| all.with(&format!("mail{host}.test"), "mx A 192.0.2.25"));
    for (row, internet) in [chain, endless, fanning].into_iter().enumerate() {
        let report = internet.network().report();
        assert_eq!((report.verdict, blamed(&report)), (Verdict::Warn, vec![]), "{row}");
        assert!(serious(&report).contains(&"path-cut-short"), "{row}");
        assert!(report.lookups.iter().any(|lookup| !lookup.settled && lookup.verdict == Verdict::Inconclusive));
        assert!(report.exchanges.len() < 2000, "{row}: {}", report.exchanges.len());
    }
}

#[test]
fn two_aliases_take_few_round_trips() {
    let virtual_time = two_aliases().network().run(async |checker, network| {
        checker.check(subject("example.test"), 1).await.unwrap();
        network.now()
    });
    assert!(virtual_time.as_millis() / ROUND_TRIP.as_millis() <= 9, "{virtual_time:?}");
}
