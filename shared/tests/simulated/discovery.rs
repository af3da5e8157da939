//! Finding the zone and every address of its servers.

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Class, Rcode, Record, Type};
use dnscase_shared::input::{Typed, parse_address, parse_server};
use dnscase_shared::subject::Start;
use dnscase_shared::{Error, Report, Verdict};

use crate::network::{NS1, NS2, Network, ROOT, TLD, example_tld, fact, serious, subject, tld, zone};

const OTHER: &str = "203.0.113.9";

fn addresses(report: &Report) -> Vec<String> {
    let mut addresses: Vec<_> = report.servers.iter().map(|server| server.label()).collect();
    addresses.sort();
    addresses
}

#[test]
fn finds_what_only_the_zone_lists_in_both_families() {
    let zone = zone().with(&format!("@ NS ns3\nns3 A {OTHER}\nns1 AAAA 2001:db8::53")).unwrap();
    let network = Network::serving(zone.clone())
        .with(OTHER, Nameserver::new([zone.clone()]))
        .with("2001:db8::53", Nameserver::new([zone]));
    let report = network.report();
    assert_eq!(
        (addresses(&report), report.verdict),
        ([NS1, NS2, "2001:db8::53", OTHER].map(String::from).into(), Verdict::Pass)
    );
}

#[test]
fn finds_names_in_other_zones_and_through_an_alias() {
    let parent =
        tld(&format!("example NS a.hosting\nexample NS b.hosting\nhosting NS ns.hosting\nns.hosting A {OTHER}"));
    let hosting =
        Zone::parse("hosting.test", &format!("@ NS ns\nns A {OTHER}\na A {NS1}\nb CNAME c\nc A {NS2}")).unwrap();
    let child =
        Zone::parse("example.test", "@ NS a.hosting.test.\n@ NS b.hosting.test.\n@ NS gone.hosting.test.").unwrap();
    let report =
        Network::serving(child).with(TLD, Nameserver::new([parent])).with(OTHER, Nameserver::new([hosting])).report();
    assert_eq!(
        (addresses(&report), fact(&report, "ns-unresolved", "name")),
        (vec![NS1.into(), NS2.into()], "gone.hosting.test")
    );
}

#[test]
fn finds_a_zone_on_its_parents_server() {
    let report = Network::serving(zone()).with(TLD, Nameserver::new([example_tld(), zone()])).report();
    assert_eq!((report.zone.as_str(), addresses(&report)), ("example.test", vec![NS1.into(), NS2.into()]));
}

#[test]
fn passes_through_an_empty_non_terminal() {
    let child = Zone::parse("example.co.test", &format!("@ NS ns1\nns1 A {NS1}")).unwrap();
    let parent = tld(&format!("example.co NS ns1.example.co\nns1.example.co A {NS1}"));
    let report = Network::serving(child).with(TLD, Nameserver::new([parent])).report_on(subject("example.co.test"));
    assert_eq!((report.zone.as_str(), report.verdict), ("example.co.test", Verdict::Pass));
}

#[test]
fn gets_past_dead_and_lame_roots() {
    let mut subject = subject("example.test");
    subject.start = Start::Hints(
        ["203.0.113.1", "203.0.113.2", "203.0.113.3", OTHER, ROOT].map(|root| parse_address(root).unwrap()).into(),
    );
    assert_eq!(Network::serving(zone()).with(OTHER, Nameserver::new([])).report_on(subject).verdict, Verdict::Pass);
}

#[test]
fn a_dead_parent_is_said() {
    let report = Network::serving(zone()).with(TLD, Nameserver::new([]).behaving(|_| None)).report();
    assert_eq!((report.verdict, fact(&report, "discovery-stuck", "zone")), (Verdict::Inconclusive, "test"));
}

#[test]
fn moves_to_tcp_when_a_referral_is_truncated() {
    let truncating = |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        if !asked.tcp {
            reply.truncate();
        }
        Some(reply)
    };
    assert_eq!(
        Network::serving(zone()).with(TLD, Nameserver::new([example_tld()]).behaving(truncating)).report().verdict,
        Verdict::Pass
    );
}

#[test]
fn a_loop_of_ns_names_ends() {
    let parent = tld("example NS ns.other\nother NS ns.example");
    let report = Network::serving(zone()).with(TLD, Nameserver::new([parent])).report();
    assert_eq!((report.verdict, serious(&report)), (Verdict::Inconclusive, vec!["no-servers"; 2]));
    assert_eq!(report.findings[1].zone.as_deref(), Some("other.test"));
}

#[test]
fn ignores_glue_from_outside_the_senders_zone() {
    let poisoning = |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        let owner = "ns.elsewhere.invalid".parse().unwrap();
        reply.additional.push(Record { owner, rtype: Type::A, class: Class::IN, ttl: 1, data: vec![203, 0, 113, 9] });
        Some(reply)
    };
    let parent = example_tld().with("example NS ns.elsewhere.invalid.").unwrap();
    let report = Network::serving(zone()).with(TLD, Nameserver::new([parent]).behaving(poisoning)).report();
    assert_eq!(addresses(&report), [NS1, NS2]);
    assert!(report.exchanges.iter().all(|exchange| exchange.address.to_string() != OTHER));
}

#[test]
fn a_host_is_traced_to_its_zone_and_tested_too() {
    let zone = zone().with("shop.eu A 192.0.2.7\nalias CNAME elsewhere.invalid.").unwrap();
    let misses = |asked: &Asked<'_>| {
        if asked.host().eq_ignore_ascii_case("shop.eu") { faults::case_sensitive(asked) } else { Some(asked.reply()) }
    };
    let report = Network::where_ns2(zone.clone(), misses).report_on(subject("Shop.EU.example.test"));
    assert_eq!((report.zone.as_str(), report.verdict), ("example.test", Verdict::Fail));
    assert_eq!(Network::serving(zone).report_on(subject("alias.example.test")).zone, "example.test");
}

#[test]
fn an_absent_name_offers_its_zone_and_no_verdict() {
    for (name, enclosing) in [("nothing.example.test", "example.test"), ("nothing.test", "test"), ("nothing", ".")] {
        let result = Network::serving(zone()).check_with(subject(name), 1);
        assert!(matches!(&result, Err(Error::Absent { zone, .. }) if zone.to_string() == enclosing), "{name}");
    }
}

#[test]
fn a_name_that_exists_only_as_typed_is_tested() {
    let exact = || {
        let misses = |asked: &Asked<'_>| asked.host().eq_ignore_ascii_case("shop") && asked.host() != "Shop";
        let behaviour =
            move |asked: &Asked<'_>| Some(if misses(asked) { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() });
        Nameserver::new([zone().with("Shop A 192.0.2.7").unwrap()]).behaving(behaviour)
    };
    let report = Network::serving(zone()).with(NS1, exact()).with(NS2, exact()).report_on(subject("Shop.example.test"));
    assert_eq!(serious(&report), ["lookup-as-stored"; 2]);
}

#[test]
fn checks_a_top_level_domain_the_root_and_a_reverse_zone() {
    assert_eq!(addresses(&Network::serving(zone()).report_on(subject("test"))), [TLD]);
    let root = Zone::parse(".", &format!("@ NS a.root\na.root A {ROOT}")).unwrap();
    let report = Network::default().with(ROOT, Nameserver::new([root])).report_on(subject("."));
    assert_eq!((report.zone.as_str(), report.verdict), (".", Verdict::Pass));

    let mut by_address = Typed::parse("192.0.2.77").unwrap().applied_to(subject("."));
    by_address.servers.push(parse_server(NS1).unwrap());
    let reverse = Zone::parse("2.0.192.in-addr.arpa", "@ NS ns.example.test.\n1 PTR www.example.test.").unwrap();
    let report = Network::serving(reverse).report_on(by_address);
    assert_eq!((report.zone.as_str(), report.verdict), ("2.0.192.in-addr.arpa", Verdict::Pass));
}

#[test]
fn given_servers_are_the_only_ones_tested() {
    let mut subject = subject("example.test");
    subject.servers.push(parse_server("ns2.example.test").unwrap());
    assert_eq!(addresses(&Network::serving(zone()).report_on(subject)), [NS2]);
}

#[test]
fn a_resolver_finds_an_internal_zone() {
    let recursing = |asked: &Asked<'_>| {
        asked.query.recursion_desired.then(|| Message {
            authoritative: false,
            offers_recursion: true,
            additional: Vec::new(),
            ..asked.reply()
        })
    };
    let mut subject = subject("www.example.test");
    subject.start = Start::Resolver(parse_address(OTHER).unwrap());
    let report = Network::serving(zone()).with(OTHER, Nameserver::new([zone()]).behaving(recursing)).report_on(subject);
    assert_eq!((addresses(&report), report.verdict), (vec![NS1.into(), NS2.into()], Verdict::Pass));
}

#[test]
fn a_network_that_intercepts_dns_is_blamed_and_no_server_is() {
    let resolver = |asked: &Asked<'_>| Some(Message { offers_recursion: true, ..asked.error(Rcode::REFUSED) });
    let report = Network::serving(zone()).with(ROOT, Nameserver::new([]).behaving(resolver)).report();
    assert_eq!((report.verdict, fact(&report, "intercepted", "sign")), (Verdict::Inconclusive, "recursive"));

    let root = Zone::parse(".", &format!("test NS ns.nic.test.\nns.nic.test A {TLD}")).unwrap();
    let all = [(ROOT, root), (TLD, example_tld()), (NS1, zone()), (NS2, zone())].into_iter();
    let report = all
        .fold(Network::default(), |network, (at, zone)| {
            network.with(at, Nameserver::new([zone]).behaving(faults::lowercases))
        })
        .report();
    assert_eq!((report.verdict, serious(&report)), (Verdict::Inconclusive, vec!["intercepted"]));
}

#[test]
fn finding_the_servers_probes_none() {
    let unprobed = || {
        Nameserver::new([zone()]).behaving(|asked| {
            assert!(!asked.is_mixed());
            Some(asked.reply())
        })
    };
    let network = Network::serving(zone()).with(NS1, unprobed()).with(NS2, unprobed());
    let servers = network.run(async |checker, _| checker.find_servers(subject("example.test"), 1).await.unwrap());
    assert_eq!(servers.iter().map(|server| server.label()).collect::<Vec<_>>(), [NS1, NS2]);
}
