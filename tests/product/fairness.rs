//! Whatever one visitor does, another's check, share and link work.

use std::io::Write;
use std::net::TcpStream;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use dnscase_lab::faults;
use dnscase_shared::evidence::Protocol;
use dnscase_shared::transport::api::MAX_REPORT_BYTES;
use futures_util::StreamExt;
use futures_util::stream::FuturesUnordered;
use reqwest::RequestBuilder;
use serde_json::{Value, json};

use crate::harness::process::{PATIENCE, eventually};
use crate::harness::relay::{Relay, status, text};
use crate::harness::transports::request;
use crate::harness::{run, server};

/// The greedy visitor comes through a proxy. The command, which names no client, is another.
const BEHIND_PROXY: &str = "--trusted-proxy 127.0.0.1 --no-token";
const GREEDY: &str = "192.0.2.66";

fn post(relay: &Relay, route: &str, json: impl ToString) -> RequestBuilder {
    relay.post(route, "application/json", json.to_string()).header("x-forwarded-for", GREEDY)
}

/// Sends a request's head and this much of its body, and reads nothing.
fn begin(relay: &Relay, line: &str, declared: usize, sent: usize) -> TcpStream {
    let head = format!(
        "{line} HTTP/1.1\r\nhost: localhost\r\nx-forwarded-for: {GREEDY}\r\n\
         content-type: application/json\r\ncontent-length: {declared}\r\n\r\n"
    );
    let mut stream = TcpStream::connect(relay.address()).unwrap();
    stream.set_write_timeout(Some(PATIENCE)).unwrap();
    stream.write_all(&[head.into_bytes(), vec![b' '; sent]].concat()).unwrap();
    stream
}

async fn another_visitor_is_served(relay: &Relay) {
    let refusals = async || {
        let metrics = text(relay.get("/metrics")).await;
        Vec::from_iter(
            metrics.lines().filter(|line| line.contains("put_off_total") || line.contains("\"503\"")).map(String::from),
        )
    };
    let (before, faulty) = (refusals().await, server(faults::case_sensitive));
    let ran = run(&format!("check example.test --ns {faulty} --relay {} --share --format json", relay.url));
    let link = ran.json()["share_url"].as_str().unwrap_or_else(|| panic!("{}", ran.err)).to_string();
    assert!(text(relay.http.get(&link)).await.contains("The relay confirmed the fault"));
    assert_eq!(run(&format!("show {link}")).code, 1);
    assert_eq!(refusals().await, before);
}

#[derive(Default)]
struct Accused {
    queries: AtomicUsize,
    is_down: AtomicBool,
}

fn failing_report(relay: &Relay) -> (String, Arc<Accused>) {
    let accused = Arc::new(Accused::default());
    let own = accused.clone();
    let address = server(move |asked| {
        own.queries.fetch_add(1, Relaxed);
        faults::case_sensitive(asked).filter(|_| !own.is_down.load(Relaxed))
    });
    (run(&format!("check example.test --ns {address} --relay {} --format json", relay.url)).out, accused)
}

fn ends_cleanly(mut relay: Relay) {
    relay.daemon.signal("TERM");
    assert_eq!(relay.daemon.exit_code(), Some(0));
    assert!(!relay.daemon.log().contains("panic"), "{}", relay.daemon.log());
}

#[tokio::test]
async fn stalled_uploads_take_only_their_senders_share() {
    let relay = Relay::start(BEHIND_PROXY);
    let (report, _) = failing_report(&relay);
    let stall = || begin(&relay, "POST /api/reports", MAX_REPORT_BYTES, MAX_REPORT_BYTES - 1);
    let mut reports = Vec::from_iter((0..5).map(|_| stall()));
    let _batches = [(); 80].map(|()| begin(&relay, "POST /api/batch", 512 << 10, 500 << 10));
    // Uploads that the relay reads together can each push the other over the share, and so leave it empty.
    while status(post(&relay, "/api/reports", &report)).await != 429 {
        assert!(reports.len() < 12, "the share never filled");
        reports.push(stall());
        tokio::time::sleep(Duration::from_secs(1)).await;
    }
    another_visitor_is_served(&relay).await;
    ends_cleanly(relay);
}

#[tokio::test]
async fn a_share_holds_a_report_of_the_largest_size() {
    let relay = Relay::start(BEHIND_PROXY);
    let (report, _) = failing_report(&relay);
    let padded = report.clone() + &" ".repeat(MAX_REPORT_BYTES - report.len());
    assert_eq!(status(post(&relay, "/api/reports", padded)).await, 201);
}

#[tokio::test]
async fn a_report_that_is_made_to_keep_the_judge_busy_is_refused() {
    let relay = Relay::start(BEHIND_PROXY);
    let honest: Value = failing_report(&relay).0.parse().unwrap();
    let stub =
        |number: usize| json!({"zone": format!("z{number}"), "servers": [{"name": format!("ns.z{}", number + 1)}]});
    let name = |number: usize| json!({"name": format!("{}h{number}.example.test", "a.".repeat(110)), "type": 1});
    let rows = [
        ("stubs", Value::from_iter((0..2000).map(stub)), "2000 stubs"),
        ("names", Value::from_iter((0..55_000).map(name)), "bytes of subject"),
        ("names", Value::from_iter((0..4096).map(name)), "more work"),
    ];
    for (field, value, words) in rows {
        let mut report = honest.clone();
        report["subject"][field] = value;
        let response = post(&relay, "/api/reports", report).send().await.unwrap();
        assert_eq!(response.status(), 400, "{words}");
        let reason = response.text().await.unwrap();
        assert!(reason.contains(words), "{reason}");
    }
    another_visitor_is_served(&relay).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_flood_of_failing_reports_takes_only_its_share_of_the_retests_and_shutdown_ends_them() {
    let relay = Relay::start(BEHIND_PROXY);
    let (report, accused) = failing_report(&relay);
    // A silent server keeps each retest waiting.
    accused.is_down.store(true, Relaxed);
    let flood = || (0..80).map(|_| tokio::spawn(post(&relay, "/api/reports", &report).send()));
    let mut responses: FuturesUnordered<_> = flood().collect();
    let refused = responses.next().await.unwrap().unwrap().unwrap();
    assert!(refused.status() == 429 && refused.headers().contains_key("retry-after"));
    another_visitor_is_served(&relay).await;

    responses.count().await;
    let before = accused.queries.load(Relaxed);
    let _responses: Vec<_> = flood().collect();
    eventually(|| (accused.queries.load(Relaxed) > before).then_some(())).unwrap();
    ends_cleanly(relay);
}

#[tokio::test]
async fn a_client_has_a_share_of_the_queries_in_flight() {
    let relay = Relay::start(BEHIND_PROXY);
    let silent: Vec<_> = (0..3).map(|_| server(|_| None).parse().unwrap()).collect();
    let batch =
        |server| serde_json::to_string(&vec![request(server, Protocol::Tcp, "example.test", 3000); 512]).unwrap();
    let batches = silent.into_iter().map(|server| post(&relay, "/api/batch", batch(server)).send());
    let responses = futures_util::future::try_join_all(batches).await.unwrap();
    let mut statuses: Vec<_> = responses.iter().map(|response| response.status().as_u16()).collect();
    statuses.sort();
    assert_eq!(statuses, [200, 200, 429]);
    another_visitor_is_served(&relay).await;
}

#[tokio::test]
async fn a_full_store_says_so_before_it_retests() {
    let relay = Relay::start("--store-limit 1 --no-limits");
    let (report, accused) = failing_report(&relay);
    for _ in 0..200 {
        accused.queries.store(0, Relaxed);
        let response = post(&relay, "/api/reports", &report).send().await.unwrap();
        if response.status() == 507 && accused.queries.load(Relaxed) == 0 {
            return;
        }
        let reply = response.text().await.unwrap();
        assert!(reply.contains("store is full") || reply.parse::<Value>().unwrap()["verdict"] == "fail");
    }
    panic!("every report was retested");
}
