//! `/api/check`: a whole check that runs in the relay.

use std::io::Write;
use std::net::TcpStream;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use dnscase_lab::faults;
use futures_util::future::join_all;
use serde_json::Value;

use crate::harness::process::{eventually, printed, program};
use crate::harness::relay::{Relay, status, text};
use crate::harness::{correct, run, server};

fn curl(relay: &Relay, path: &str) -> String {
    printed(program("curl").args(["--silent", "--fail", "--noproxy", "*", &format!("{}{path}", relay.url)]))
}

#[test]
fn curl_gets_every_format() {
    let relay = Relay::start("--demo --no-limits");
    let rows = [
        ("", "\"verdict\":\"fail\""),
        ("format=text", "FAIL  case-sensitive.example mishandles letter case"),
        ("format=text&lang=de", "Groß"),
        ("format=csv", "\ncase-sensitive.example,"),
        ("format=html", "</html>"),
        ("format=junit", "<failure"),
        ("format=nagios", "CRITICAL"),
        ("format=prometheus", "dnscase_zone_verdict{zone=\"case-sensitive.example\",verdict=\"fail\"} 1"),
        ("format=unbound", "caps-exempt: \"case-sensitive.example.\""),
        ("format=knot-resolver", "NO_0X20"),
    ];
    for (parameters, words) in rows {
        let body = curl(&relay, &format!("/api/check/case-sensitive.example?{parameters}"));
        assert!(body.contains(words), "{parameters}: {body}");
    }
    assert!(curl(&relay, "/api/check/https://healthy.example/shop?format=text").starts_with("PASS"));
}

#[tokio::test]
async fn it_is_off_on_a_public_relay_until_its_operator_turns_it_on() {
    let path = format!("/api/check/example.test?ns={}", server(correct));
    let public = "--no-token --host relay.test";
    for (flags, expected) in [("", 200), (public, 403), (&format!("{public} --api-checks"), 200), ("--token a", 401)] {
        assert_eq!(status(Relay::start(flags).get(&path)).await, expected, "{flags}");
    }
    assert_eq!(status(Relay::start("--host relay.test --token a").get(&path).bearer_auth("a")).await, 200);
    assert_eq!(status(Relay::start("").get(&path).header("sec-fetch-site", "cross-site")).await, 403);
}

#[tokio::test]
async fn it_obeys_the_policy() {
    let queries = Arc::new(AtomicUsize::new(0));
    let counted = queries.clone();
    let address = server(move |asked| correct(asked).inspect(|_| _ = counted.fetch_add(1, Relaxed)));
    let relay = Relay::start("--deny 127.0.0.1");
    let report: Value = text(relay.get(&format!("/api/check/example.test?ns={address}"))).await.parse().unwrap();
    assert_eq!((report["servers"][0]["verdict"].as_str(), queries.load(Relaxed)), (Some("skipped"), 0));
}

#[tokio::test]
async fn what_is_not_understood_is_refused_with_the_reason() {
    let relay = Relay::start("");
    let rows = [
        ("", "Give one domain"),
        ("/a.test?target=b.test", "Give one domain"),
        ("/a..test", "a..test"),
        ("/a.test?nss=127.0.0.1", "\"nss\""),
        ("/a.test?format=pdf", "\"pdf\""),
        ("/a.test?lang=tlh", "\"tlh\""),
        ("/a.test?follow=perhaps", "\"perhaps\""),
        ("/a.test?no-ipv4&no-ipv6", "nothing to test"),
        (&format!("/a.test?{}", "name=a&".repeat(65)), "64 times"),
    ];
    for (rest, words) in rows {
        let response = relay.get(&format!("/api/check{rest}")).send().await.unwrap();
        assert_eq!(response.status(), 400, "{rest}");
        let reason = response.text().await.unwrap();
        assert!(reason.contains(words), "{rest}: {reason}");
    }
}

#[test]
fn a_check_ends_when_its_caller_hangs_up() {
    let (relay, queries) = (Relay::start(""), Arc::new(AtomicUsize::new(0)));
    let counted = queries.clone();
    // It loses every other query, so a whole check would send it hundreds.
    let address = server(move |asked| correct(asked).filter(|_| counted.fetch_add(1, Relaxed).is_multiple_of(2)));
    let mut caller = TcpStream::connect(relay.address()).unwrap();
    write!(caller, "GET /api/check/example.test?ns={address} HTTP/1.1\r\nhost: localhost\r\n\r\n").unwrap();
    eventually(|| (queries.load(Relaxed) > 0).then_some(())).unwrap();
    assert!(curl(&relay, "/metrics").contains("dnscase_checks_running 1"));
    drop(caller);
    eventually(|| curl(&relay, "/metrics").contains("dnscase_checks_running 0").then_some(())).unwrap();
    assert!(queries.load(Relaxed) < 60, "{queries:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn each_of_a_crowd_gets_a_report_or_is_told_to_wait_and_a_visitor_is_still_served() {
    let mut relay = Relay::start("--trusted-proxy 127.0.0.1 --no-token --api-checks");
    let address = server(|_| None);
    let call = |caller: usize| {
        let request = relay.get(&format!("/api/check/example.test?ns={address}")).timeout(Duration::from_secs(100));
        tokio::spawn(request.header("x-forwarded-for", format!("192.0.2.{}", caller % 10)).send())
    };
    let crowd: Vec<_> = (0..200).map(call).collect();
    let visit = format!("check example.test --ns {} --relay {} --share", server(faults::lowercases), relay.url);
    assert_eq!(tokio::task::block_in_place(|| run(&visit)).code, 1);

    let mut reports = 0;
    for response in join_all(crowd).await {
        let response = response.unwrap().unwrap();
        if response.status() == 200 {
            assert!(response.text().await.unwrap().contains("\"verdict\":\"inconclusive\""));
            reports += 1;
        } else {
            assert!(matches!(response.status().as_u16(), 429 | 503) && response.headers().contains_key("retry-after"));
        }
    }
    assert!((32..200).contains(&reports), "{reports}");
    let _under_way = call(0);
    relay.daemon.signal("TERM");
    assert_eq!(relay.daemon.exit_code(), Some(0));
    assert!(!relay.daemon.log().contains("panic"), "{}", relay.daemon.log());
}
