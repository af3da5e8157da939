//! The relay as a measuring instrument.

use std::io::{Read, Write};
use std::net::{TcpListener, UdpSocket};
use std::thread;

use data_encoding::BASE64URL_NOPAD;
use dnscase_lab::faults;
use dnscase_shared::dns::Type;
use futures_util::future::join_all;

use crate::harness::process::{Folder, PATIENCE, fed, free_port, printed, program};
use crate::harness::relay::{Relay, client, status, text};
use crate::harness::{query, run, server};

/// Our ID, with TC set, and then no DNS at all.
const NONSENSE: &[u8] = b"\x10\xf7\x82\x00 Not DNS \xff\x00";

fn mock() -> (UdpSocket, String) {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.set_read_timeout(Some(PATIENCE)).unwrap();
    let address = socket.local_addr().unwrap().to_string();
    (socket, address)
}

fn receive(socket: &UdpSocket) -> (Vec<u8>, std::net::SocketAddr) {
    let mut buffer = [0; 2048];
    socket.recv_from(&mut buffer).map(|(len, from)| (buffer[..len].to_vec(), from)).unwrap()
}

fn odd_query() -> Vec<u8> {
    query(r"wWw.\221\000.ExAmPlE.test", Type::TXT).to_wire()
}

async fn body(request: reqwest::RequestBuilder) -> Vec<u8> {
    let response = request.send().await.unwrap();
    assert_eq!(response.headers()["content-type"], "application/dns-message");
    assert_eq!(response.headers()["cache-control"], "no-store");
    response.bytes().await.unwrap().into()
}

#[tokio::test]
async fn udp_is_byte_exact_and_matched_by_source_and_id() {
    let (relay, (socket, address)) = (Relay::start(""), mock());
    let serving = thread::spawn(move || {
        [(); 3].map(|()| {
            let (received, from) = receive(&socket);
            mock().0.send_to(b"\x10\xf7 from another port", from).unwrap();
            socket.send_to(b"\x00\x01 with another ID", from).unwrap();
            socket.send_to(NONSENSE, from).unwrap();
            received
        })
    });
    let path = format!("/dns-query/{address}?dns={}", BASE64URL_NOPAD.encode(&odd_query()));
    let over_h2c = client().http2_prior_knowledge().build().unwrap().get(format!("{}{path}", relay.url));
    for request in [relay.doh(&address, odd_query()), relay.get(&path), over_h2c] {
        assert_eq!(body(request).await, NONSENSE);
    }
    assert_eq!(serving.join().unwrap(), [(); 3].map(|()| odd_query()));
}

#[tokio::test]
async fn tcp_is_byte_exact_up_to_64_kb() {
    let (relay, listener) = (Relay::start(""), TcpListener::bind("127.0.0.1:0").unwrap());
    let (address, reply): (_, Vec<_>) =
        (listener.local_addr().unwrap(), NONSENSE.iter().copied().cycle().take(0xFFFF).collect());
    let framed = [&[0xFF, 0xFF], &reply[..]].concat();
    let serving = thread::spawn(move || {
        let (mut stream, mut received) = (listener.accept().unwrap().0, vec![0; 2 + odd_query().len()]);
        stream.read_exact(&mut received).unwrap();
        stream.write_all(&framed).unwrap();
        received
    });
    assert_eq!(body(relay.doh(&format!("{address}/tcp"), odd_query())).await, reply);
    assert_eq!(serving.join().unwrap()[2..], odd_query());
}

#[tokio::test]
async fn silence_is_504_after_one_try_and_a_closed_port_is_502() {
    let (relay, (socket, address)) = (Relay::start(""), mock());
    assert_eq!(status(relay.doh(&address, odd_query())).await, 504);
    socket.set_nonblocking(true).unwrap();
    assert_eq!(std::iter::from_fn(|| socket.recv(&mut [0; 512]).ok()).count(), 1);
    for suffix in ["", "/tcp"] {
        assert_eq!(status(relay.doh(&format!("127.0.0.1:{}{suffix}", free_port()), odd_query())).await, 502);
    }
}

#[tokio::test]
async fn clients_with_one_id_each_get_their_own_reply_through_scattered_ports() {
    let (relay, (socket, address)) = (Relay::start(""), mock());
    let serving = thread::spawn(move || {
        let waiting = [(); 40].map(|()| receive(&socket));
        waiting.iter().rev().for_each(|(query, from)| assert!(socket.send_to(query, from).is_ok()));
        waiting.map(|(_, from)| from.port())
    });
    let queries: Vec<_> = (0..40).map(|client| query(&format!("client{client}.test"), Type::A).to_wire()).collect();
    assert_eq!(join_all(queries.iter().map(|query| body(relay.doh(&address, query.clone())))).await, queries);
    let ports = serving.join().unwrap();
    assert!(ports.windows(2).filter(|pair| pair[0].abs_diff(pair[1]) < 10).count() < 5, "{ports:?}");
}

#[test]
fn dig_gets_answers_over_http_and_https() {
    let (folder, nameserver) = (Folder::new(), server(faults::lowercases));
    let request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=relay \
                   -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE";
    printed(program("openssl").args(request.split_whitespace()).current_dir(folder.path()));
    let (plain, tls) =
        (Relay::start(""), Relay::start(&format!("--tls-cert {0}/cert --tls-key {0}/key", folder.path())));
    for (relay, option) in [(&plain, "+http-plain"), (&plain, "+http-plain-get"), (&tls, "+https")] {
        let (host, port) = relay.address().split_once(':').unwrap();
        let words = format!("@{host} -p {port} {option}=/dns-query/{nameserver} +short www.example.test");
        assert_eq!(printed(program("dig").args(words.split(' '))), "192.0.2.10\n192.0.2.11\n", "{option}");
    }
    let words = format!("check example.test --ns {nameserver} --relay {} --share", tls.url);
    let trusting =
        crate::harness::dnscase(&words).env("SSL_CERT_FILE", format!("{}/cert", folder.path())).output().unwrap();
    assert!(String::from_utf8_lossy(&trusting.stdout).contains(&format!("Link: {}/r/", tls.url)), "{trusting:?}");
    assert_eq!(run(&words).code, 3);
}

#[tokio::test]
async fn shutdown_lets_a_query_finish() {
    let (mut relay, (socket, address)) = (Relay::start(""), mock());
    let reply = tokio::spawn(body(relay.doh(&address, odd_query())));
    let (socket, (_, from)) =
        tokio::task::spawn_blocking(|| (socket.try_clone().unwrap(), receive(&{ socket }))).await.unwrap();
    relay.daemon.signal("TERM");
    relay.daemon.wait_for(|daemon| daemon.log().contains("finishing").then_some(()));
    socket.send_to(NONSENSE, from).unwrap();
    assert_eq!(reply.await.unwrap(), NONSENSE);
    assert_eq!(relay.daemon.exit_code(), Some(0));
}

#[tokio::test]
async fn logs_and_metrics_hold_no_name_and_no_token() {
    let relay = Relay::start("--token sesame --log debug");
    assert_eq!(status(relay.doh(&server(faults::lowercases), odd_query()).bearer_auth("sesame")).await, 200);
    assert_eq!(status(relay.get("/check/example.test")).await, 200);
    assert_eq!(text(relay.get("/healthz")).await, "ok\n");
    let (metrics, log) = (text(relay.get("/metrics")).await, relay.daemon.log());
    assert!(
        metrics.contains("dnscase_queries_total{fate=\"replied\"} 1\n") && log.contains("status=200"),
        "{metrics}{log}"
    );
    assert!(!["example", "sesame"].iter().any(|secret| (metrics.clone() + &log).to_lowercase().contains(secret)));
    assert_eq!(fed(program("promtool").args(["check", "metrics"]), metrics.as_bytes()).code, 0);
}
