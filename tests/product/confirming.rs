//! The relay's own queries before it publishes a fault: its policy, its limits, and what the sharer is shown.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use dnscase_lab::faults;
use dnscase_shared::evidence::Protocol;
use serde_json::Value;

use crate::harness::browser::Browser;
use crate::harness::process::Folder;
use crate::harness::relay::{Relay, text};
use crate::harness::transports::{request, send, through};
use crate::harness::{dnscase, run, server};

/// A server that misses capitals until it is mended or goes down.
#[derive(Default)]
struct State {
    queries: AtomicUsize,
    is_mended: AtomicBool,
    is_down: AtomicBool,
}

fn faulty_server() -> (String, Arc<State>) {
    let state = Arc::new(State::default());
    let own = state.clone();
    let address = server(move |asked| {
        own.queries.fetch_add(1, Relaxed);
        let reply = if own.is_mended.load(Relaxed) { Some(asked.reply()) } else { faults::case_sensitive(asked) };
        reply.filter(|_| !own.is_down.load(Relaxed))
    });
    (address, state)
}

fn check(relay: &Relay, address: &str) -> String {
    run(&format!("check example.test --ns {address} --relay {} --format json", relay.url)).out
}

/// The report as it is stored.
async fn share(relay: &Relay, report: &str) -> Value {
    let reply: Value = text(relay.post("/api/reports", "application/json", report.to_string())).await.parse().unwrap();
    let stored: Value =
        text(relay.get(&format!("/api/reports/{}", reply["id"].as_str().unwrap()))).await.parse().unwrap();
    assert_eq!(reply["verdict"], stored["verdict"]);
    stored
}

#[tokio::test]
async fn a_link_says_when_its_fault_was_confirmed_and_a_mended_server_is_not_blamed() {
    let (relay, (address, state)) = (Relay::start(""), faulty_server());
    let report = check(&relay, &address);
    state.queries.store(0, Relaxed);
    let stored = share(&relay, &report).await;
    assert!((1..=100).contains(&state.queries.load(Relaxed)));
    assert!(stored["verdict"] == "fail" && stored["confirmed_at"].as_str() >= stored["checked_at"].as_str());
    let link = stored["share_url"].as_str().unwrap();
    let confirmed = "The relay confirmed the fault with its own queries";
    assert!(text(relay.http.get(link)).await.contains(confirmed));
    assert!(run(&format!("show {link}")).out.replace('\n', " ").contains(confirmed));

    state.is_mended.store(true, Relaxed);
    let again = share(&relay, &stored.to_string()).await;
    assert!(again["verdict"] == "warn" && again["confirmed_at"].is_null(), "{}", again["findings"]);
    assert!(text(relay.get("/metrics")).await.contains("dnscase_shares_unconfirmed_total 1\n"));
}

#[tokio::test]
async fn an_address_that_the_policy_forbids_gets_no_query() {
    let (folder, (address, state)) = (Folder::new(), faulty_server());
    let database = format!("--database sqlite://{}/reports.db", folder.path());
    let report = check(&Relay::start(&database), &address);
    state.queries.store(0, Relaxed);
    for relay in
        [Relay::start(&format!("{database} --deny 127.0.0.1")), Relay::of(&mut dnscase(&format!("serve {database}")))]
    {
        let stored = share(&relay, &report).await;
        assert!(stored["verdict"] == "warn" && stored["findings"][0]["facts"]["sign"] == "not-tried");
    }
    assert_eq!(state.queries.load(Relaxed), 0);
}

#[tokio::test]
async fn the_sharers_rate_holds_a_retest_up_and_is_no_doubt_about_the_fault() {
    let (relay, (address, _)) = (Relay::start(""), faulty_server());
    let report = check(&relay, &address);
    let flood = vec![request(address.parse().unwrap(), Protocol::Udp, "example.test", 500); 100];
    while text(relay.get("/metrics")).await.contains("dnscase_queries_put_off_total 0\n") {
        send(&through(&relay), &flood).await;
    }
    assert_eq!(share(&relay, &report).await["verdict"], "fail");
}

#[tokio::test]
async fn the_page_shows_that_a_retest_is_under_way_and_how_it_ended() {
    let (relay, browser, (address, state)) = (Relay::start(""), Browser::start("en").await, faulty_server());
    browser.open(&format!("{}/check/example.test?ns={address}", relay.url)).await;
    browser.find("#verdict[data-verdict=fail]").await;
    // A server that is silent keeps the relay waiting.
    state.is_down.store(true, Relaxed);
    browser.click("#share").await;
    assert!(browser.text("#confirming").await.contains("testing the fault itself"));
    assert!(browser.text("#unconfirmed").await.contains("the link shows a warning"));
    browser.open(&browser.find("#share-link").await.prop("value").await.unwrap().unwrap()).await;
    assert!(browser.text("#verdict[data-verdict=warn] h1").await.contains("could not confirm"));
    browser.assert_accessible().await;
}
