//! Few source ports, and each reply to its own query.

use std::collections::{HashMap, HashSet, VecDeque};
use std::net::{SocketAddr, UdpSocket};
use std::sync::mpsc;
use std::thread;

use dnscase_lab::{Nameserver, Zone};
use dnscase_shared::evidence::{Fate, Protocol};
use dnscase_shared::transport::{Request, Response, Transport};
use futures_util::{StreamExt, TryStreamExt, stream};

use crate::harness::listen;
use crate::harness::namespace::{in_namespace, set_ipv4};
use crate::harness::process::{PATIENCE, free_port};
use crate::harness::relay::Relay;
use crate::harness::transports::{block_on, direct, request, send, through};

const PATIENT_MS: u32 = PATIENCE.as_millis() as u32;
/// The least that a relay waits.
const HASTY_MS: u32 = 500;

fn mock(address: &str) -> (UdpSocket, SocketAddr) {
    let socket = UdpSocket::bind(address).unwrap();
    socket.set_read_timeout(Some(PATIENCE)).unwrap();
    let address = socket.local_addr().unwrap();
    (socket, address)
}

fn receive(socket: &UdpSocket) -> Option<(Vec<u8>, SocketAddr)> {
    let mut buffer = [0; 512];
    socket.recv_from(&mut buffer).ok().map(|(len, from)| (buffer[..len].to_vec(), from))
}

/// Each has a name of its own, and all have one ID.
fn with_one_id(server: SocketAddr, label: &str, count: usize, timeout_ms: u32) -> Vec<Request> {
    (0..count).map(|number| request(server, Protocol::Udp, &format!("{label}{number}.test"), timeout_ms)).collect()
}

fn with_own_ids(server: SocketAddr, count: usize) -> Vec<Request> {
    let mut requests = with_one_id(server, "host", count, PATIENT_MS);
    for (id, request) in (0_u16..).zip(&mut requests) {
        request.query[..2].copy_from_slice(&id.to_be_bytes());
    }
    requests
}

fn assert_echoed(requests: &[Request], responses: &[Response]) {
    assert_eq!(requests.len(), responses.len());
    for (request, response) in requests.iter().zip(responses) {
        assert!(response.reply.as_ref().is_some_and(|reply| reply.starts_with(&request.query)), "{response:?}");
    }
}

/// Waits for so many queries, and then echoes them all at once, the last first. Gives their source ports.
fn echo_in_a_burst(socket: UdpSocket, count: usize, reply_bytes: usize) -> thread::JoinHandle<Vec<u16>> {
    thread::spawn(move || {
        let waiting: Vec<_> = (0..count).map(|_| receive(&socket).unwrap()).collect();
        for (mut reply, from) in waiting.iter().cloned().rev() {
            reply.resize(reply_bytes, 0);
            socket.send_to(&reply, from).unwrap();
        }
        waiting.iter().map(|(_, from)| from.port()).collect()
    })
}

#[test]
fn bursts_of_large_replies_from_many_servers_all_come_through_32_ports() {
    in_namespace(|| {
        let (mut requests, mut serving) = (Vec::new(), Vec::new());
        for (socket, address) in ["127.0.0.1:0", "[::1]:0"].repeat(5).into_iter().map(mock) {
            requests.extend(with_own_ids(address, 100));
            serving.push(echo_in_a_burst(socket, 100, 4096));
        }
        assert_echoed(&requests, &block_on(async { send(&direct(), &requests).await }));
        let ports: HashSet<_> = serving.into_iter().flat_map(|server| server.join().unwrap()).collect();
        assert_eq!(ports.len(), 32);
    });
}

#[tokio::test]
async fn successive_queries_to_one_server_leave_from_different_ports() {
    let (direct, (socket, address), mut ports) = (direct(), mock("127.0.0.1:0"), HashSet::new());
    for request in with_own_ids(address, 20).chunks(1) {
        let serving = echo_in_a_burst(socket.try_clone().unwrap(), 1, 100);
        assert_echoed(request, &send(&direct, request).await);
        ports.extend(serving.join().unwrap());
    }
    assert_eq!(ports.len(), 20);
}

#[tokio::test]
async fn queries_in_flight_may_have_one_id() {
    let (socket, address) = mock("127.0.0.1:0");
    let (requests, _serving) = (with_one_id(address, "host", 100, PATIENT_MS), echo_in_a_burst(socket, 100, 100));
    assert_echoed(&requests, &send(&direct(), &requests).await);
}

#[tokio::test]
async fn a_reply_is_known_by_its_source_and_id_alone() {
    const NONSENSE: &[u8] = b"\x10\xf7 Not DNS";
    let (socket, address) = mock("127.0.0.1:0");
    thread::spawn(move || {
        let (query, from) = receive(&socket).unwrap();
        mock("127.0.0.1:0").0.send_to(&query, from).unwrap();
        socket.send_to(&[&[0, 1], &query[2..]].concat(), from).unwrap();
        socket.send_to(NONSENSE, from).unwrap();
    });
    assert_eq!(send(&direct(), &with_one_id(address, "host", 1, PATIENT_MS)).await[0].reply.as_deref(), Some(NONSENSE));
}

#[test]
fn a_reply_that_came_while_the_command_was_busy_is_no_silence() {
    in_namespace(|| {
        let server = listen(Nameserver::new([Zone::typical("example.test").unwrap()]));
        let mut requests = with_own_ids(server, 150);
        requests.iter_mut().for_each(|request| request.timeout_ms = HASTY_MS);
        requests.iter_mut().step_by(10).for_each(|request| request.transport = Protocol::Tcp);
        let busy = async { thread::sleep(std::time::Duration::from_millis(3 * u64::from(HASTY_MS))) };
        let (responses, ()) = block_on(async { futures_util::future::join(send(&direct(), &requests), busy).await });
        assert!(responses.iter().all(|response| response.fate == Fate::Replied), "{responses:?}");
    });
}

#[test]
fn a_closed_port_and_a_missing_route_are_told_without_a_wait() {
    in_namespace(|| {
        let port = free_port();
        let rows = [("127.0.0.1", Fate::Unreachable), ("::1", Fate::Unreachable)];
        for (address, fate) in rows.into_iter().chain([("192.0.2.1", Fate::NoRoute), ("2001:db8::1", Fate::NoRoute)]) {
            let requests = with_own_ids(SocketAddr::new(address.parse().unwrap(), port), 100);
            let responses = block_on(async { send(&direct(), &requests).await });
            assert!(responses.iter().all(|response| response.fate == fate), "{address}: {responses:?}");
        }
    });
}

/// The second round's queries are all waiting when the first round's replies come, each of them twice.
async fn late_replies_reach_no_one(transport: &dyn Transport, hang_up: bool) {
    const COUNT: usize = 100;
    let (socket, address) = mock("127.0.0.1:0");
    let (tell_client, first_round_came) = tokio::sync::oneshot::channel();
    thread::spawn(move || {
        let first: Vec<_> = (0..COUNT).map(|_| receive(&socket).unwrap()).collect();
        let _ = tell_client.send(());
        let second: Vec<_> = (0..COUNT).map(|_| receive(&socket).unwrap()).collect();
        for (query, from) in [&first, &first, &second].into_iter().flatten() {
            socket.send_to(query, from).unwrap();
        }
    });
    let first = with_one_id(address, "first", COUNT, HASTY_MS);
    tokio::select! {
        responses = send(transport, &first) => assert!(responses.iter().all(|response| response.fate == Fate::Silent)),
        _ = first_round_came, if hang_up => {}
    }
    let second = with_one_id(address, "second", COUNT, PATIENT_MS);
    assert_echoed(&second, &send(transport, &second).await);
}

#[test]
fn a_query_that_timed_out_or_was_dropped_leaves_its_port_to_no_other() {
    in_namespace(|| {
        let relay = Relay::start("");
        // Among so few, new sockets would be sure to draw old ports.
        set_ipv4("ip_local_port_range", "20000 20599");
        for hang_up in [false, true] {
            block_on(async {
                late_replies_reach_no_one(&direct(), hang_up).await;
                late_replies_reach_no_one(&through(&relay), hang_up).await;
            });
        }
    });
}

/// Echoes a name that begins with `late` once it is told that the query was given up, and any other twice.
fn echo_late_and_twice(socket: &UdpSocket, given_up: &mpsc::Receiver<Vec<u8>>) {
    /// So many answers lie between a reply and its repetition.
    const REPEAT_AFTER: usize = 100;
    let (mut held, mut answered) = (HashMap::new(), VecDeque::new());
    while let Some((query, from)) = receive(socket) {
        if query[13..].starts_with(b"late") {
            held.insert(query, from);
        } else {
            socket.send_to(&query, from).unwrap();
            answered.push_back((query, from));
        }
        let repeated = if answered.len() > REPEAT_AFTER { answered.pop_front() } else { None };
        for (query, from) in given_up.try_iter().filter_map(|query| held.remove_entry(&query)).chain(repeated) {
            socket.send_to(&query, from).unwrap();
        }
    }
}

/// More are given up than there are ports, so this waits once for their claims to end.
async fn no_reply_is_crossed_in_100_000(transport: &dyn Transport) {
    const EACH: usize = 50_000;
    const WAVE: usize = 50;
    const WAVES_AT_ONCE: usize = 80;
    let ((socket, address), (give_up, given_up)) = (mock("127.0.0.1:0"), mpsc::channel());
    thread::spawn(move || echo_late_and_twice(&socket, &given_up));
    let [late, prompt] = ["late", "prompt"].map(|label| with_one_id(address, label, EACH, HASTY_MS));
    let requests: Vec<_> = late.into_iter().zip(prompt).flat_map(<[_; 2]>::from).collect();
    let waves = stream::iter(requests.chunks(WAVE)).map(async |wave| {
        let (mut ended, mut replied) = (transport.send(wave.to_vec()), 0);
        while let Some((position, response)) = ended.try_next().await.unwrap() {
            match response.reply {
                Some(reply) => assert_eq!(reply, wave[position].query),
                None => give_up.send(wave[position].query.clone()).unwrap(),
            }
            replied += usize::from(response.fate == Fate::Replied);
        }
        replied
    });
    let replied: usize = waves.buffer_unordered(WAVES_AT_ONCE).collect::<Vec<_>>().await.iter().sum();
    // The server's own socket overflows now and then.
    assert!((EACH / 10..=EACH).contains(&replied), "{replied}");
}

#[test]
fn one_id_crosses_no_reply_of_the_commands() {
    in_namespace(|| block_on(async { no_reply_is_crossed_in_100_000(&direct()).await }));
}

#[test]
fn one_id_crosses_no_reply_of_the_relays() {
    in_namespace(|| {
        let relay = Relay::start("--no-limits");
        block_on(async { no_reply_is_crossed_in_100_000(&through(&relay)).await });
    });
}
