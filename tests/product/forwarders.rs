//! Real servers that have no zone of their own: dnsmasq, and a recursive Unbound.

use std::time::Duration;

use dnscase_lab::{Nameserver, Zone, faults};
use dnscase_shared::dns::{Query, Reply, Type};
use dnscase_shared::evidence::Exchange;
use dnscase_shared::{Report, Verdict};

use crate::harness::nameservers::ask;
use crate::harness::namespace::{ROOT, in_namespace, serve, start_unbound};
use crate::harness::process::{Daemon, Folder, free_port, program};
use crate::harness::{correct, query, run, server};

/// It knows only what `flags` tell it. Returns once it answers for `host`, with its address.
fn start_dnsmasq(flags: &str, host: &str) -> (Daemon, String) {
    let port = free_port();
    let words = format!(
        "--no-daemon --conf-file=/dev/null --no-resolv --no-hosts --bind-interfaces --listen-address=127.0.0.1 \
         --port={port} {flags}"
    );
    let (mut dnsmasq, address) =
        (Daemon::start(program("dnsmasq").args(words.split(' '))), format!("127.0.0.1:{port}"));
    let query = Query { recursion_desired: true, ..query(host, Type::A) };
    dnsmasq.wait_for(|_| ask(&address, &query, Duration::from_millis(100)).filter(|reply| !reply.answer.is_empty()));
    (dnsmasq, address)
}

fn start_forwarder(flags: &str, upstream: &str) -> (Daemon, String) {
    start_dnsmasq(&format!("{flags}--server={}", upstream.replace(':', "#")), "example.test")
}

fn check(name: &str, server: &str) -> Report {
    let ran = run(&format!("check {name} --ns {server} --format json"));
    Report::from_json(&ran.out).unwrap_or_else(|error| panic!("{error}: {}", ran.err))
}

fn is_respelled(exchange: &Exchange) -> bool {
    let sent = Query::parse(&exchange.query).unwrap().question.name;
    let echoed = exchange.reply.as_deref().and_then(Reply::parse).and_then(|reply| reply.question);
    echoed.is_some_and(|echoed| !echoed.name.same_spelling(&sent))
}

fn has_settled(report: &Report, name: &str) -> bool {
    report.lookups.iter().any(|lookup| lookup.name == name && lookup.rtype == "A" && lookup.settled)
}

#[test]
fn dnsmasq_with_one_host_passes() {
    let (_dnsmasq, address) = start_dnsmasq("--host-record=printer.home.test,192.0.2.7", "printer.home.test");
    let report = check("printer.home.test", &address);
    assert_eq!(report.verdict, Verdict::Pass, "{:#?}", report.findings);
    assert!(has_settled(&report, "printer.home.test"));
}

/// Some releases merge queries that are in flight together, and give them all one spelling.
#[test]
fn dnsmasq_as_a_forwarder_fails_exactly_if_it_respells_a_question() {
    let (_dnsmasq, address) = start_forwarder("", &server(correct));
    let report = check("example.test", &address);
    let deserved = if report.exchanges.iter().any(is_respelled) { Verdict::Fail } else { Verdict::Pass };
    let server = &report.servers[0];
    assert_eq!(
        (report.verdict, server.verdict_for("question-echo"), server.verdict_for("lookup")),
        (deserved, deserved, Verdict::Pass),
        "{:#?}",
        report.findings
    );
    assert!(has_settled(&report, "www.example.test"));
}

#[test]
fn dnsmasq_without_a_cache_shows_the_fault_of_the_server_behind_it() {
    let (_dnsmasq, address) = start_forwarder("--cache-size=0 ", &server(faults::case_sensitive));
    let report = check("example.test", &address);
    assert_eq!(report.verdict, Verdict::Fail, "{:#?}", report.findings);
}

#[test]
fn a_recursive_unbound_passes() {
    in_namespace(|| {
        let (own, resolver) = ("198.51.100.10", "127.0.0.2");
        let root = format!("@ NS ns1\nns1 A {ROOT}\nshop.lab NS ns1.shop.lab\nns1.shop.lab A {own}");
        serve(ROOT, Nameserver::new([Zone::parse(".", &root).unwrap()]));
        serve(own, Nameserver::new([Zone::typical("shop.lab").unwrap().with(&format!("ns1 A {own}")).unwrap()]));
        let folder = Folder::new();
        let _unbound = start_unbound(&folder, resolver, &[]);
        // The first check meets a cold cache, and the others a warm one.
        for typed in ["shop.lab", "shop.lab", "www.shop.lab"] {
            let report = check(typed, resolver);
            assert_eq!((report.zone.as_str(), report.verdict), ("shop.lab", Verdict::Pass), "{:#?}", report.findings);
            assert!(has_settled(&report, "www.shop.lab") && !report.exchanges.iter().any(is_respelled));
        }
    });
}
