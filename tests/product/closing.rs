//! No TCP connection ends in a reset, which kills some servers.

use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use dnscase_lab::{Nameserver, Zone};
use dnscase_shared::dns::Type;
use dnscase_shared::evidence::{Fate, Protocol};
use dnscase_shared::transport::Transport;

use crate::harness::nameservers::ask;
use crate::harness::namespace::{in_namespace, set_ipv4};
use crate::harness::process::{Daemon, PATIENCE, program};
use crate::harness::relay::Relay;
use crate::harness::transports::{block_on, direct, request, send, through};
use crate::harness::{listen, query, run};

/// How many resets the namespace has sent.
fn resets() -> u64 {
    let counters = std::fs::read_to_string("/proc/self/net/snmp").unwrap();
    let mut rows = counters.lines().filter(|line| line.starts_with("Tcp:")).map(str::split_whitespace);
    let (names, values) = (rows.next().unwrap(), rows.next().unwrap());
    names.zip(values).find(|(name, _)| *name == "OutRsts").unwrap().1.parse().unwrap()
}

/// With its length before it.
fn read_query(stream: &mut TcpStream) -> Vec<u8> {
    let mut framed = vec![0; 2];
    stream.read_exact(&mut framed).unwrap();
    framed.resize(2 + usize::from(u16::from_be_bytes([framed[0], framed[1]])), 0);
    stream.read_exact(&mut framed[2..]).unwrap();
    framed
}

fn assert_closed_in_order(mut stream: TcpStream) {
    stream.set_read_timeout(Some(PATIENCE)).unwrap();
    assert_eq!(stream.read(&mut [0]).unwrap(), 0);
    assert!(stream.take_error().unwrap().is_none());
}

#[test]
fn native_dns_survives_its_checks() {
    in_namespace(|| {
        let mut node = Daemon::start(program("node").arg("tests/servers/native-dns.mjs"));
        let answers = || ask("127.0.0.1:53", &query("www.example.test", Type::A), Duration::from_secs(1));
        node.wait_for(|_| answers());
        let relay = Relay::start("");
        for route in [String::new(), format!("--relay {}", relay.url)].iter().cycle().take(6) {
            let report = run(&format!("check example.test --ns 127.0.0.1 --format json {route}")).json();
            let mut exchanges = report["exchanges"].as_array().unwrap().iter();
            assert!(exchanges.any(|exchange| exchange["transport"] == "tcp" && exchange["fate"] == "replied"));
            assert!(answers().is_some(), "{}", node.log());
            assert_eq!(report["verdict"], "pass", "{}", report["findings"]);
        }
    });
}

async fn meet_a_talkative_and_a_slow_server(transport: &dyn Transport) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    let (tell_server, exchange_ended) = mpsc::channel();
    let serving = thread::spawn(move || {
        for answers_in_time in [true, false] {
            let mut stream = listener.accept().unwrap().0;
            let echo = read_query(&mut stream);
            if answers_in_time {
                stream.write_all(&echo.repeat(3)).unwrap();
            }
            exchange_ended.recv().unwrap();
            stream.write_all(&echo).unwrap();
            assert_closed_in_order(stream);
        }
    });
    for (timeout_ms, fate) in [(3000, Fate::Replied), (500, Fate::Silent)] {
        assert_eq!(send(transport, &[request(address, Protocol::Tcp, "a.test", timeout_ms)]).await[0].fate, fate);
        tell_server.send(()).unwrap();
    }
    tokio::task::spawn_blocking(|| serving.join().unwrap()).await.unwrap();
}

#[test]
fn neither_unread_data_nor_a_late_reply_meets_a_reset() {
    in_namespace(|| {
        let relay = Relay::start("");
        block_on(async {
            meet_a_talkative_and_a_slow_server(&direct()).await;
            meet_a_talkative_and_a_slow_server(&through(&relay)).await;
        });
        assert_eq!(resets(), 0);
    });
}

#[test]
fn the_command_waits_for_a_late_reply_before_it_ends() {
    in_namespace(|| {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = listener.local_addr().unwrap();
        let serving = thread::spawn(move || {
            let mut stream = listener.accept().unwrap().0;
            let echo = read_query(&mut stream);
            thread::sleep(Duration::from_millis(600));
            stream.write_all(&echo).unwrap();
            assert_closed_in_order(stream);
        });
        block_on(async {
            let direct = direct();
            assert_eq!(send(&direct, &[request(address, Protocol::Tcp, "a.test", 100)]).await[0].fate, Fate::Silent);
            direct.finish().await;
        });
        serving.join().unwrap();
        assert_eq!(resets(), 0);
    });
}

#[test]
fn more_connections_than_there_are_ports_wait_their_turn() {
    in_namespace(|| {
        let server = listen(Nameserver::new([Zone::typical("example.test").unwrap()]));
        set_ipv4("ip_local_port_range", "20000 20099");
        let requests = vec![request(server, Protocol::Tcp, "www.example.test", 10_000); 400];
        let responses = block_on(send(&direct(), &requests));
        assert_eq!(responses.iter().filter(|response| response.fate == Fate::Replied).count(), 400);
        assert_eq!(resets(), 0);
    });
}
