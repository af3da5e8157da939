//! A link must not be usable to frame a sound server. Every stamp here is true.

mod picking;
mod sharer;
mod splicing;

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use dnscase_lab::{Nameserver, Zone, faults};
use dnscase_shared::input::parse_server;
use dnscase_shared::subject::{Start, Stub};
use dnscase_shared::{Language, Subject, Verdict};
use sharer::{EDNS_VERSION_1, HONEST, MALFORMED_COOKIE, SHORT_TIMEOUT, Sharer};
use tokio::net::UdpSocket;

use crate::harness::nameservers::Software;
use crate::harness::process::Folder;
use crate::harness::relay::{Relay, text};
use crate::harness::server;

async fn on_server(sharer: &Sharer, address: &str) -> Subject {
    let mut subject = sharer.subject("example.test").await;
    subject.servers.push(parse_server(address).unwrap());
    subject
}

#[tokio::test]
async fn queries_that_differ_in_more_than_spelling_are_not_compared() {
    let (folder, relay) = (Folder::new(), Relay::start("--no-limits"));
    let file = folder.write("zone", "$TTL 300\n@ SOA ns1 h 1 1 1 1 1\n@ NS ns1\nns1 A 127.0.0.1\nwww A 192.0.2.10\n");
    let (bind, sharer) = (Software::Bind.start(&[("example.test".into(), file)]), Sharer::at(&relay));
    for (rig, claimed, stored) in [
        (HONEST, Verdict::Pass, Verdict::Pass),
        (EDNS_VERSION_1, Verdict::Fail, Verdict::Inconclusive),
        (MALFORMED_COOKIE, Verdict::Fail, Verdict::Inconclusive),
    ] {
        let mut report = sharer.check(on_server(&sharer, &bind.address).await, 1, rig).await;
        assert_eq!((report.verdict, sharer.share_unmasked(&report).await.verdict), (claimed, stored));
        report.plan = 1;
        assert_ne!(sharer.share_unmasked(&report).await.verdict, Verdict::Fail);
    }
}

/// Takes longer over each reply than the shortest wait that a relay allows.
async fn slow_server() -> SocketAddr {
    let socket = Arc::new(UdpSocket::bind("127.0.0.1:0").await.unwrap());
    let (address, mut server) =
        (socket.local_addr().unwrap(), Nameserver::new([Zone::typical("example.test").unwrap()]));
    tokio::spawn(async move {
        let mut buffer = [0; 1024];
        while let Ok((len, client)) = socket.recv_from(&mut buffer).await {
            let (socket, reply) = (socket.clone(), server.respond(&buffer[..len], false, Duration::ZERO).unwrap());
            tokio::spawn(async move {
                tokio::time::sleep(Duration::from_millis(700)).await;
                socket.send_to(&reply, client).await
            });
        }
    });
    address
}

#[tokio::test]
async fn a_short_wait_for_one_spelling_proves_no_silence() {
    let relay = Relay::start("--no-limits");
    let sharer = Sharer::at(&relay);
    let report = sharer.check(on_server(&sharer, &slow_server().await.to_string()).await, 1, SHORT_TIMEOUT).await;
    assert!(report.exchanges.iter().filter(|exchange| exchange.reply.is_none()).count() > 50);
    assert_eq!(sharer.share_unmasked(&report).await.verdict, Verdict::Warn);
}

#[tokio::test]
async fn a_link_says_when_its_servers_were_not_found_from_the_relays_start() {
    let relay = Relay::start("--no-limits --demo");
    let (sharer, faulty) = (Sharer::at(&relay), server(faults::lowercases));
    let sample = sharer.subject("faulty-cdn.example").await;
    let (mut other_start, mut other_stub) = (sample.clone(), sample.clone());
    other_start.start = Start::Hints(vec![faulty.parse().unwrap()]);
    other_stub.stubs.push(Stub::new("example.test".parse().unwrap(), vec![parse_server(&faulty).unwrap()]));

    let rows = [(sample, false), (on_server(&sharer, &faulty).await, true), (other_start, true), (other_stub, true)];
    for (subject, starts_elsewhere) in rows {
        let mut report = sharer.check(subject, 1, HONEST).await;
        let unshared = report.headline(Language::default());
        report.starts_elsewhere = !starts_elsewhere;
        let stored = sharer.share(&report).await.unwrap();
        let headline = stored.headline(Language::default());
        assert_eq!((stored.starts_elsewhere, headline != unshared), (starts_elsewhere, starts_elsewhere), "{headline}");
        let page = text(relay.http.get(stored.share_url.unwrap())).await;
        assert!(page.contains(&format!(r#"property="og:title" content="{headline}"#)), "{headline}: {page}");
    }
}
