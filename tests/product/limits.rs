//! A real check never meets a limit, and abuse does.

use std::io::{Read, Write};
use std::net::TcpStream;

use dnscase_lab::faults;
use dnscase_shared::dns::Type;

use crate::harness::process::PATIENCE;
use crate::harness::relay::{Relay, status, text};
use crate::harness::{correct, query, run, server};

#[tokio::test]
async fn a_zone_of_26_addresses_is_checked_twice_running() {
    let relay = Relay::start("");
    let servers: String = (0..26).map(|_| format!(" --ns {}", server(faults::case_sensitive))).collect();
    for _ in 0..2 {
        assert!(
            run(&format!("check example.test --relay {} {servers}", relay.url))
                .out
                .contains("26 nameserver addresses of 26")
        );
    }
    assert!(text(relay.get("/metrics")).await.contains("dnscase_queries_put_off_total 0\n"));
}

/// Floods until refused, and returns the value of Retry-After.
async fn flood(relay: &Relay, nameserver: &str, client: impl Fn(u32) -> String) -> u32 {
    for turn in 0..20_000 {
        let request =
            relay.doh(nameserver, query("example.test", Type::A).to_wire()).header("x-forwarded-for", client(turn));
        let response = request.send().await.unwrap();
        if response.status() == 429 {
            return response.headers()["retry-after"].to_str().unwrap().parse().unwrap();
        }
    }
    panic!("never refused");
}

#[tokio::test]
async fn a_flood_is_cut_off_while_anothers_check_passes() {
    let (relay, nameserver) = (Relay::start("--trusted-proxy 127.0.0.1 --no-token"), server(correct));
    assert_eq!(flood(&relay, &nameserver, |turn| format!("2001:db8::{turn:x}")).await, 1);
    let refusals = async || {
        text(relay.get("/metrics"))
            .await
            .lines()
            .find(|line| line.starts_with("dnscase_queries_put_off_total"))
            .map(String::from)
    };
    let before = refusals().await;
    assert_eq!(run(&format!("check example.test --ns {nameserver} --relay {}", relay.url)).code, 0);
    assert_eq!(refusals().await, before);
}

#[tokio::test]
async fn an_untrusted_header_is_no_way_out_and_the_command_waits_its_turn() {
    let (relay, nameserver) = (Relay::start(""), server(correct));
    assert_eq!(flood(&relay, &nameserver, |turn| format!("2001:db8:{turn:x}::1")).await, 1);
    let ran = run(&format!("check example.test --ns {nameserver} --relay {} --format json", relay.url));
    assert_eq!(ran.json()["verdict"], "pass");
}

#[tokio::test]
async fn connections_are_bounded_and_slow_clients_are_dropped() {
    let relay = Relay::start("");
    let connect = |sent: &str| {
        let mut stream = TcpStream::connect(relay.address()).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).and_then(|()| stream.write_all(sent.as_bytes())).unwrap();
        stream
    };
    let answer = |mut stream: TcpStream| {
        let mut start = [0; 12];
        stream.read(&mut start).map(|len| String::from_utf8_lossy(&start[..len]).into_owned()).unwrap()
    };
    let slow_body = connect(
        "POST /api/batch HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: 9\r\n\r\n[",
    );
    let slow_heads: Vec<_> = (1..256).map(|_| connect("GET / HT")).collect();
    assert_eq!(answer(connect("")), "HTTP/1.1 503");
    assert_eq!(answer(slow_body), "HTTP/1.1 408");
    assert!(slow_heads.into_iter().all(|stream| answer(stream).is_empty()));
    assert_eq!(status(relay.get("/healthz")).await, 200);
}

#[tokio::test]
async fn a_relay_with_no_socket_to_spare_says_503() {
    let mut command = crate::harness::process::program("sh");
    command.args([
        "-c",
        "ulimit -n 64 && exec \"$0\" serve --no-limits --allow 127.0.0.0/8 --database sqlite::memory:",
        env!("CARGO_BIN_EXE_dnscase"),
    ]);
    let (relay, silent) = (Relay::of(&mut command), server(|_| None));
    let http2 = crate::harness::relay::client().http2_prior_knowledge().build().unwrap();
    let url = format!(
        "{}/dns-query/{silent}?dns={}",
        relay.url,
        data_encoding::BASE64URL_NOPAD.encode(&query("a.test", Type::A).to_wire())
    );
    assert_eq!(status(http2.get(format!("{}/healthz", relay.url))).await, 200);
    let statuses = futures_util::future::join_all((0..40).map(|_| status(http2.get(&url)))).await;
    assert_eq!([504, 503].map(|code| statuses.iter().filter(|status| **status == code).count()), [32, 8]);
}
