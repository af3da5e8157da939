//! Queries that policy withholds: `--deny`, and RD outside `--allow`.

use std::net::UdpSocket;

use data_encoding::BASE64;
use dnscase_shared::dns::{Query, Type};
use serde_json::{Value, json};

use crate::harness::relay::{Relay, status, text};
use crate::harness::{correct, dnscase, query, run, server};

const BOTH_FATES: &str = "?fates=later-fate,opted-out%2Crecursion-forbidden";

fn batch(relay: &Relay, parameters: &str, server: &str, queries: &[Query]) -> reqwest::RequestBuilder {
    let request = |query: &Query| json!({"server": server, "transport": "udp", "query": BASE64.encode(&query.to_wire()), "timeout_ms": 3000});
    let body = Value::from_iter(queries.iter().map(request)).to_string();
    relay.post(&format!("/api/batch{parameters}"), "application/json", body)
}

/// In the order of the queries. Each must be stamped.
async fn fates(batch: reqwest::RequestBuilder) -> Vec<String> {
    let mut lines: Vec<Value> = text(batch).await.lines().map(|line| line.parse().unwrap()).collect();
    lines.sort_by_key(|line| line["index"].as_u64());
    assert!(lines.iter().all(|line| line["response"]["stamp"].is_string()));
    lines.iter().map(|line| line["response"]["fate"].as_str().unwrap().into()).collect()
}

#[tokio::test]
async fn a_denied_address_gets_nothing_and_is_skipped_with_the_reason() {
    let (relay, target) = (Relay::start("--deny 127.0.5.0/24"), UdpSocket::bind("127.0.5.1:0").unwrap());
    let (denied, plain) = (target.local_addr().unwrap().to_string(), [query("example.test", Type::SOA)]);
    for route in [denied.clone(), format!("{denied}/tcp")] {
        let response = relay.doh(&route, plain[0].to_wire()).send().await.unwrap();
        assert!(response.status() == 403 && response.text().await.unwrap().contains("opted out"));
    }
    assert_eq!(fates(batch(&relay, BOTH_FATES, &denied, &plain)).await, ["opted-out"]);
    assert_eq!(fates(batch(&relay, "", &denied, &plain)).await, ["forbidden"]);

    let servers = format!("--ns {denied} --ns {}", server(correct));
    let ran = run(&format!("check example.test {servers} --relay {} --share --format json", relay.url));
    let mut stored = run(&format!("show {} --format json", ran.json()["share_url"].as_str().unwrap())).json();
    let skipped = stored["servers"].as_array().unwrap().iter().find(|server| server["address"] == "127.0.5.1");
    assert_eq!((&stored["verdict"], &skipped.unwrap()["verdict"]), (&json!("pass"), &json!("skipped")));
    assert!(stored["findings"].as_array().unwrap().iter().any(|finding| finding["kind"] == "opted-out"));
    target.set_nonblocking(true).unwrap();
    assert!(target.recv(&mut [0; 512]).is_err());

    let withheld = stored["exchanges"].as_array_mut().unwrap().iter_mut().find(|each| each["fate"] == "opted-out");
    withheld.unwrap()["fate"] = json!("recursion-forbidden");
    assert_eq!(status(relay.post("/api/reports", "application/json", stored.to_string())).await, 400);
}

#[tokio::test]
async fn recursion_is_withheld_by_the_line_for_a_client_that_can_read_that() {
    // A sample's server counts as public.
    let relay = Relay::of(&mut dnscase("serve --demo"));
    let config: Value = text(relay.get("/api/config")).await.parse().unwrap();
    let sample = config["samples"][0]["servers"][0]["address"].as_str().unwrap();
    let queries = [true, false].map(|recursion_desired| Query { recursion_desired, ..query("a.test", Type::A) });
    assert_eq!(fates(batch(&relay, BOTH_FATES, sample, &queries)).await, ["recursion-forbidden", "replied"]);
    assert_eq!(status(batch(&relay, "", sample, &queries)).await, 403);
    assert_eq!(status(batch(&relay, "?fates=opted-out", sample, &queries)).await, 403);
}

#[test]
fn a_denial_that_cannot_work_is_refused() {
    let causes = [
        ("--allow 127.0.0.0/8 --resolver 127.0.0.9 --deny 127.0.0.9", "--deny covers"),
        ("--deny ::ffff:127.0.0.9", "as IPv4"),
        ("--deny example.test", "write a network"),
    ];
    for (flags, cause) in causes {
        let ran = run(&format!("serve --listen 127.0.0.1:0 --database sqlite::memory: {flags}"));
        assert!(ran.code == 2 && ran.err.contains(cause), "{flags}: {}", ran.err);
    }
}
