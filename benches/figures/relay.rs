//! What one relay can carry, with NSD behind it.

use std::net::{TcpStream, UdpSocket};
use std::time::{Duration, Instant};

use data_encoding::{BASE64, BASE64URL_NOPAD};
use dnscase_shared::dns::{Reply, Type};
use futures_util::future::join_all;
use serde_json::json;

use crate::harness::nameservers::{RealServer, Software};
use crate::harness::process::{Daemon, Folder, free_port, printed, program};
use crate::harness::query;
use crate::harness::relay::{Relay, text};
use crate::lists::ZONE;
use crate::{block_on, median};

const SECONDS: u32 = 5;
const BATCH: usize = 16;
const LOAD: Duration = Duration::from_secs(60);

fn nsd(folder: &Folder) -> RealServer {
    Software::Nsd.start(&[("example.test".into(), folder.write("zone", ZONE))])
}

fn www() -> Vec<u8> {
    query("wWw.ExAmPlE.test", Type::A).to_wire()
}

fn doh_url(base: &str) -> String {
    format!("{base}?dns={}", BASE64URL_NOPAD.encode(&www()))
}

/// Requests a second. Every one must have succeeded.
fn wrk(words: &str) -> f64 {
    let said = printed(program("wrk").args(format!("-t1 -c64 -d{SECONDS} --timeout 5 {words}").split(' ')));
    assert!(!said.contains("Non-2xx"), "{said}");
    said.split_once("Requests/sec:").unwrap().1.split_whitespace().next().unwrap().parse().unwrap()
}

fn metric(relay: &Relay, name: &str) -> f64 {
    let metrics =
        block_on(text(crate::harness::relay::client().build().unwrap().get(format!("{}/metrics", relay.url))));
    metrics.lines().find_map(|line| line.strip_prefix(name)?.trim().parse().ok()).unwrap()
}

fn replied(relay: &Relay) -> f64 {
    metric(relay, "dnscase_queries_total{fate=\"replied\"}")
}

pub(crate) fn beside_dnsdist() {
    let (folder, relay, port) = (Folder::new(), Relay::start("--no-limits"), free_port());
    let nsd = nsd(&folder);
    let config = format!(
        "setSecurityPollSuffix('')\nsetLocal('127.0.0.1:{}')\naddDOHLocal('127.0.0.1:{port}', nil, nil, '/dns-query')\n\
         newServer({{address='{}'}}):setUp()\n",
        free_port(),
        nsd.address
    );
    let mut dnsdist = Daemon::start(program("dnsdist").args([
        "--supervised",
        "--disable-syslog",
        "-C",
        &folder.write("dnsdist", config),
    ]));
    dnsdist.wait_for(|_| TcpStream::connect(("127.0.0.1", port)).ok());
    let one = json!({"server": nsd.address, "transport": "udp", "query": BASE64.encode(&www()), "timeout_ms": 500});
    let post = format!(
        "wrk.method = 'POST'\nwrk.headers['content-type'] = 'application/json'\nwrk.body = '{}'\n",
        json!(vec![one; BATCH])
    );
    let script = folder.write("batch.lua", post);

    let round = |_| {
        let peer = wrk(&doh_url(&format!("http://127.0.0.1:{port}/dns-query")));
        let single = wrk(&doh_url(&format!("{}/dns-query/{}", relay.url, nsd.address)));
        // An escape in the address keeps the request off the relay's shortcut, and sends it through the router.
        let routed = wrk(&doh_url(&format!("{}/dns-query/{}", relay.url, nsd.address.replace(':', "%3A"))));
        let before = replied(&relay);
        wrk(&format!("-s {script} {}/api/batch", relay.url));
        [peer, single, routed, (replied(&relay) - before) / f64::from(SECONDS)]
    };
    let rounds: Vec<_> = (0..3).map(round).collect();
    let [peer, single, routed, batched] = [0, 1, 2, 3].map(|figure| median(rounds.iter().map(|round| round[figure])));
    println!("dnsdist {peer:.0} a second; relay {single:.0}: {:.2} times", single / peer);
    println!("through the router, {routed:.0} a second: {:.2} times", routed / peer);
    println!("in batches of {BATCH}, {batched:.0} replies a second: {:.2} times", batched / peer);
}

pub(crate) fn under_load() {
    let (folder, relay, silent) = (Folder::new(), Relay::start("--no-limits"), UdpSocket::bind("127.0.0.1:0").unwrap());
    let (nsd, process) = (nsd(&folder), format!("/proc/{}", relay.daemon.child.id()));
    let files = || std::fs::read_dir(format!("{process}/fd")).unwrap().count();
    let before = files();
    let flood = |server: String| {
        let url = doh_url(&format!("{}/dns-query/{server}", relay.url));
        Daemon::start(program("wrk").args(["-t1", "-c500", &format!("-d{}", LOAD.as_secs()), "--timeout", "5", &url]))
    };
    let mut floods = [nsd.address.clone(), silent.local_addr().unwrap().to_string()].map(flood);

    // wrk cannot match replies to requests, so these clients do. They all use wrk's ID.
    let (began, http) = (Instant::now(), crate::harness::relay::client().build().unwrap());
    let witness = async |client: usize| {
        let (mut checked, mut crossed) = (0, 0);
        while began.elapsed() < LOAD {
            let asked = query(&format!("c{client}q{checked}.example.test"), Type::A);
            let request = http.get(format!(
                "{}/dns-query/{}?dns={}",
                relay.url,
                nsd.address,
                BASE64URL_NOPAD.encode(&asked.to_wire())
            ));
            if let Ok(response) = request.send().await.unwrap().error_for_status() {
                let echoed = Reply::parse(&response.bytes().await.unwrap()).and_then(|reply| reply.question);
                crossed += usize::from(!echoed.is_some_and(|echoed| echoed.same_question(&asked.question)));
                checked += 1;
            }
        }
        (checked, crossed)
    };
    let (checked, crossed) =
        block_on(join_all((0..32).map(witness))).iter().fold((0, 0), |sum, each| (sum.0 + each.0, sum.1 + each.1));
    assert_eq!(floods.each_mut().map(Daemon::exit_code), [Some(0); 2]);
    std::thread::sleep(Duration::from_secs(5));
    let (after, status) = (files(), std::fs::read_to_string(format!("{process}/status")).unwrap());
    let peak: f64 = status.split_once("VmHWM:").unwrap().1.split_whitespace().next().unwrap().parse().unwrap();
    println!(
        "{} replied, {} silent; peak memory {:.0} MB",
        replied(&relay),
        metric(&relay, "dnscase_queries_total{fate=\"silent\"}"),
        peak / 1024.0
    );
    println!("{crossed} of {checked} checked replies crossed; open files {before} before, {after} after");
}
