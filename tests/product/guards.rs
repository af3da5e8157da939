//! Each refusal, with its status. Which addresses are special is tested on the pure policy, in the relay's crate.

use std::net::UdpSocket;

use dnscase_shared::dns::{Query, Type};
use serde_json::{Value, json};

use crate::harness::relay::{Relay, status, text};
use crate::harness::{Ran, correct, dnscase, query, run, server};

fn plain() -> Vec<u8> {
    query("example.test", Type::SOA).to_wire()
}

fn batch(relay: &Relay, server: &str, query: &[u8], count: usize) -> reqwest::RequestBuilder {
    let request =
        json!({"server": server, "transport": "udp", "query": data_encoding::BASE64.encode(query), "timeout_ms": 1000});
    relay.post("/api/batch", "application/json", json!(vec![request; count]).to_string())
}

#[tokio::test]
async fn a_private_address_is_refused_unsent_with_the_way_to_host_a_relay() {
    let (relay, target) = (Relay::of(&mut dnscase("serve --demo")), UdpSocket::bind("127.0.0.1:0").unwrap());
    let address = target.local_addr().unwrap();
    for server in [address.to_string(), format!("{address}/tcp"), format!("[::ffff:127.0.0.1]:{}", address.port())] {
        let response = relay.doh(&server, plain()).send().await.unwrap();
        assert_eq!(response.status(), 403);
        assert!(response.text().await.unwrap().contains("private or reserved, or is not on port 53"));
    }
    let ran = run(&format!("check example.test --ns {address} --relay {} --format json", relay.url));
    assert_eq!((ran.code, &ran.json()["servers"][0]["verdict"]), (3, &json!("skipped")));
    assert!(ran.out.contains("dnscase serve --allow"));
    target.set_nonblocking(true).unwrap();
    assert!(target.recv(&mut [0; 512]).is_err());
}

#[tokio::test]
async fn only_a_standard_query_is_forwarded() {
    // A sample's server counts as public.
    let relay = Relay::of(&mut dnscase("serve --demo"));
    let config: Value = serde_json::from_str(&text(relay.get("/api/config")).await).unwrap();
    let sample = config["samples"][0]["servers"][0]["address"].as_str().unwrap();
    let with = |at: usize, octet: u8| [&plain()[..at], &[octet], &plain()[at + 1..]].concat();
    let recursive = Query { recursion_desired: true, ..query("example.test", Type::A) }.to_wire();
    let mut rows = vec![(plain(), 200), (Vec::new(), 400), (plain()[..20].to_vec(), 400), (recursive.clone(), 403)];
    let (response, update, no_question, two_questions) = (with(2, 0x80), with(2, 5 << 3), with(5, 0), with(5, 2));
    rows.extend([response, update, no_question, two_questions].map(|wire| (wire, 400)));
    rows.extend([Type::AXFR, Type::IXFR, Type::ANY].map(|rtype| (query("example.test", rtype).to_wire(), 403)));
    rows.push(([plain(), vec![0; 1024]].concat(), 413));
    for (wire, expected) in rows {
        assert_eq!(status(batch(&relay, sample, &wire, 1)).await, expected, "{wire:?}");
        assert_eq!(status(relay.doh(sample, wire)).await, expected);
    }
    assert_eq!(status(Relay::start("").doh(&server(correct), recursive)).await, 200);

    assert_eq!(status(relay.post(&format!("/dns-query/{sample}"), "text/plain", plain())).await, 415);
    assert_eq!(status(relay.get(&format!("/dns-query/{sample}?dns=!"))).await, 400);
    assert_eq!(status(relay.doh("ns.example.test", plain())).await, 400);
    assert_eq!(status(batch(&relay, sample, &plain(), 513)).await, 413);
    assert_eq!(status(relay.post("/api/batch", "application/json", "{")).await, 400);
    assert_eq!(status(relay.post("/api/batch", "text/plain", "[]")).await, 415);
}

#[tokio::test]
async fn a_token_guards_forwarding_and_reports() {
    let (relay, nameserver) = (Relay::start("--token sesame"), server(correct));
    for token in ["", "sesam", "sesame2"] {
        let report = relay.post("/api/reports", "application/json", "{}");
        for request in [
            relay.doh(&nameserver, plain()),
            batch(&relay, &nameserver, &plain(), 1),
            relay.get("/api/config"),
            report,
            relay.get("/api/reports/0"),
        ] {
            assert_eq!(status(if token.is_empty() { request } else { request.bearer_auth(token) }).await, 401);
        }
    }
    let words = format!("check example.test --ns {nameserver} --relay {} --share --format json", relay.url);
    assert!(run(&words).code == 2 && run(&words).err.contains("DNSCASE_TOKEN"));
    let report = Ran::from(dnscase(&words).env("DNSCASE_TOKEN", "sesame").output().unwrap()).json();
    assert!(!text(relay.http.get(report["share_url"].as_str().unwrap())).await.contains("example.test"));
}

#[tokio::test]
async fn another_site_cannot_use_a_visitors_browser() {
    let (closed, nameserver) = (Relay::start(""), server(correct));
    let open = Relay::start(
        "--cors-origin https://friend.example --public-url https://relay.example --host other.example --no-token",
    );
    let from = |relay: &Relay, name: &str, value: &str| relay.doh(&nameserver, plain()).header(name, value);
    for (name, value) in [
        ("origin", "https://friend.example"),
        ("origin", "null"),
        ("sec-fetch-site", "cross-site"),
        ("referer", "http://x.example/"),
        ("host", "relay.example"),
    ] {
        let response = from(&closed, name, value).send().await.unwrap();
        assert!(response.status() == 403 && !response.headers().contains_key("access-control-allow-origin"), "{name}");
    }
    assert_eq!(status(closed.get("/").header("host", "rebound.example")).await, 403);
    for (name, value, expected) in [
        ("host", "relay.example", 200),
        ("host", "OTHER.example:1", 200),
        ("host", "localhost", 200),
        ("origin", "https://foe.example", 403),
    ] {
        assert_eq!(status(from(&open, name, value)).await, expected, "{value}");
    }
    let response =
        from(&open, "origin", "https://friend.example").header("sec-fetch-site", "cross-site").send().await.unwrap();
    assert!(response.status() == 200 && response.headers()["access-control-allow-origin"] == "https://friend.example");
}

#[test]
fn an_unsafe_or_useless_set_up_is_refused_before_it_starts() {
    let causes = [
        ("--listen 0.0.0.0:0 --allow 127.0.0.0/8", "--no-token"),
        ("--listen 127.0.0.1:0 --allow 127.0.0.0/8 --public-url https://relay.example", "--no-token"),
        ("--listen 127.0.0.1:0 --token=", "must be printable"),
        ("--listen 127.0.0.1:0 --resolver 127.0.0.9 --database sqlite::memory:", "--allow"),
        ("--listen 127.0.0.1:0 --database mysql://x", "sqlite:///"),
        ("--listen 127.0.0.1:0 --database sqlite::memory: --tls-cert Cargo.toml --tls-key Cargo.toml", "Cargo.toml"),
    ];
    for (flags, cause) in causes {
        let ran = run(&format!("serve {flags}"));
        assert!(ran.code == 2 && ran.err.contains(cause), "{flags}: {}", ran.err);
    }
}

#[tokio::test]
async fn every_flag_is_a_variable_too() {
    let help = run("serve --help").out;
    let flags = help
        .lines()
        .filter_map(|line| line.trim().strip_prefix("--")?.split(' ').next())
        .filter(|flag| *flag != "lang");
    assert!(
        flags.map(|flag| format!("DNSCASE_{}", flag.to_uppercase().replace('-', "_"))).all(|name| help.contains(&name)),
        "{help}"
    );
    let variables =
        [("DNSCASE_DEMO", "1"), ("DNSCASE_ALLOW", "127.0.0.1, 127.0.1.0/24"), ("DNSCASE_RESOLVER", "127.0.1.1")];
    let config = text(Relay::of(dnscase("serve").envs(variables)).get("/api/config")).await;
    assert!(config.contains(r#"{"resolver":"127.0.1.1:53"}"#) && config.contains("healthy.example"), "{config}");
}
