//! The page in Chromium: from submit to verdict, and the bytes of a first visit.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::mpsc;
use std::thread::{sleep, spawn};
use std::time::{Duration, Instant};

use crate::harness::browser::Browser;
use crate::harness::relay::Relay;
use crate::harness::{dnscase, run};
use crate::{block_on, median, race, seconds};

pub(crate) const INSIDE: &str = "inside-the-ground";
const ROUND_TRIP: Duration = Duration::from_millis(50);
const RUNS: usize = 7;

/// Gives the seconds until an address has passed, the seconds until the verdict, and the longest freeze.
const STOPWATCH: &str = "return new Promise(done => {
    const began = performance.now(), since = () => (performance.now() - began) / 1000;
    let first, freeze = 0, tick = 0;
    const ticking = setInterval(() => { freeze = Math.max(freeze, since() - tick); tick = since(); }, 10);
    new MutationObserver(() => {
        if (document.querySelector('tr[data-state=pass]')) first ??= since();
        if (document.querySelector('#verdict')) { clearInterval(ticking); done([first, since(), Math.max(freeze, since() - tick)]); }
    }).observe(document.body, {subtree: true, childList: true, attributes: true});
    document.querySelector('button[type=submit]').click();
})";

pub(crate) fn in_the_ground() {
    let this = std::env::current_exe().unwrap();
    race::ground(&["run", "--rtt", "50", "--only", "eight,one-down,knot-online", "--", this.to_str().unwrap(), INSIDE]);
}

pub(crate) async fn inside_the_ground() {
    let hints = std::env::var("HINTS").unwrap();
    let relay = Relay::of(&mut dnscase(&format!(
        "serve --hints {hints} --no-limits --allow 127.53.0.0/16 --allow fd00:53::/32"
    )));
    let command = |zone: &str, runs| {
        let words = format!("check {zone} --hints {hints} --relay {}", relay.url);
        median((0..runs).map(|_| seconds(|| assert_eq!(run(&words).code, 0))))
    };
    let browser = Browser::start("en").await;
    let by_command = command("eight.test", RUNS);
    let [_, near, _] = in_the_page(&browser, &relay.url, "eight.test", RUNS).await;
    println!("eight addresses: command {by_command:.3} s, page {near:.3} s: {:.2} times", near / by_command);
    let [_, far, _] = in_the_page(&browser, &far_away(relay.address()), "eight.test", RUNS).await;
    println!("with 50 ms to the relay: {far:.3} s, {:.1} round trips", far / ROUND_TRIP.as_secs_f64());
    let [others, verdict, _] = in_the_page(&browser, &relay.url, "one-down.test", 3).await;
    println!(
        "one dead address: the other shown at {others:.2} s, the verdict at {verdict:.2} s; command {:.2} s",
        command("one-down.test", 3)
    );
    let [_, signed, freeze] = in_the_page(&browser, &relay.url, "knot-online.test", 3).await;
    println!("an online signer: the verdict at {signed:.2} s, the longest freeze {freeze:.3} s");
}

/// Each run loads the page anew, so none finds its code warm.
async fn in_the_page(browser: &Browser, url: &str, zone: &str, runs: usize) -> [f64; 3] {
    let mut samples = Vec::new();
    for _ in 0..runs {
        browser.open(url).await;
        browser.type_in("#domain", zone).await;
        sleep(Duration::from_secs(1));
        samples.push(browser.script(STOPWATCH).await);
    }
    [0, 1, 2].map(|figure| median(samples.iter().map(|sample| sample[figure].as_f64().unwrap())))
}

/// A proxy that adds half a round trip each way, and a whole one for the handshake.
fn far_away(relay: &str) -> String {
    let (listener, relay) = (TcpListener::bind("127.0.0.1:0").unwrap(), relay.to_string());
    let url = format!("http://{}", listener.local_addr().unwrap());
    spawn(move || {
        for near in listener.incoming().flatten() {
            let far = TcpStream::connect(&relay).unwrap();
            delay(near.try_clone().unwrap(), far.try_clone().unwrap(), Instant::now() + ROUND_TRIP);
            delay(far, near, Instant::now());
        }
    });
    url
}

fn delay(mut from: TcpStream, mut to: TcpStream, opens: Instant) {
    let (sender, receiver) = mpsc::channel();
    spawn(move || {
        let mut buffer = vec![0; 1 << 16];
        while let Ok(len @ 1..) = from.read(&mut buffer) {
            let _ = sender.send((Instant::now().max(opens) + ROUND_TRIP / 2, buffer[..len].to_vec()));
        }
    });
    spawn(move || {
        to.set_nodelay(true)?;
        for (due, bytes) in receiver {
            sleep(due.saturating_duration_since(Instant::now()));
            to.write_all(&bytes)?;
        }
        to.shutdown(Shutdown::Write)
    });
}

pub(crate) fn first_visit() {
    block_on(async {
        let relay = Relay::start("--demo");
        let shell = crate::harness::relay::text(relay.get("/")).await;
        for coding in ["br", "gzip"] {
            let mut sizes = Vec::new();
            // A visit in English fetches no catalogue.
            let is_fetched = |word: &&str| word.starts_with("/assets/") && !word.contains("catalogue");
            for path in shell.split('"').filter(is_fetched).chain(["/", "/api/config"]) {
                sizes.push(
                    relay
                        .get(path)
                        .header("accept-encoding", coding)
                        .send()
                        .await
                        .unwrap()
                        .bytes()
                        .await
                        .unwrap()
                        .len(),
                );
            }
            println!(
                "{coding}: {} bytes, of which {} are WebAssembly",
                sizes.iter().sum::<usize>(),
                sizes.iter().max().unwrap()
            );
        }
    });
}
