//! What the HTML itself shows: the form before the WebAssembly has come, and a shared report with no scripts.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::{Arc, OnceLock};
use std::thread::{sleep, spawn};
use std::time::Duration;

use serde_json::{Value, json};

use crate::harness::browser::{Browser, ENTER};
use crate::harness::relay::{Relay, text};
use crate::harness::{correct, dnscase, server};
use crate::page_paths::{HEADLINE, assert_shows_the_faulty_cdn};

const LAYOUT_SHIFTS: &str = "const observer = new PerformanceObserver(() => {});
    observer.observe({type: 'layout-shift', buffered: true});
    return observer.takeRecords().length";
const FIELD: &str = "return document.querySelector('#domain').getBoundingClientRect()";

/// A proxy before a relay, which holds back the request for the WebAssembly until it is told to let go.
struct SlowLink {
    url: String,
    released: Arc<OnceLock<()>>,
}

impl SlowLink {
    fn to(relay: &Relay) -> Self {
        let (listener, relay) = (TcpListener::bind("127.0.0.1:0").unwrap(), relay.address().to_string());
        let link = Self { url: format!("http://{}", listener.local_addr().unwrap()), released: Arc::default() };
        let released = link.released.clone();
        spawn(move || {
            for mut near in listener.incoming().flatten() {
                let Ok(mut far) = TcpStream::connect(&relay) else { return };
                let (mut from, mut to, released) =
                    (far.try_clone().unwrap(), near.try_clone().unwrap(), released.clone());
                spawn(move || std::io::copy(&mut from, &mut to).and_then(|_| to.shutdown(Shutdown::Write)));
                spawn(move || {
                    let mut buffer = vec![0; 1 << 16];
                    while let len @ 1.. = near.read(&mut buffer)? {
                        if String::from_utf8_lossy(&buffer[..len]).contains(".wasm HTTP/") {
                            released.wait();
                        }
                        far.write_all(&buffer[..len])?;
                    }
                    far.shutdown(Shutdown::Write)
                });
            }
        });
        link
    }

    fn release(&self) {
        self.released.set(()).unwrap();
    }
}

/// The report as JSON, with its link.
fn shared(relay: &Relay, words: &str) -> Value {
    let mut command = dnscase(&format!("check {words} --relay {} --share --format json", relay.url));
    serde_json::from_slice(&command.env("DNSCASE_TOKEN", "sesame").output().unwrap().stdout).unwrap()
}

fn property<'a>(html: &'a str, name: &str) -> &'a str {
    let (_, rest) = html.split_once(&format!(r#"property="{name}" content=""#)).unwrap_or_else(|| panic!("{html}"));
    rest.split('"').next().unwrap()
}

#[tokio::test]
async fn a_domain_submitted_before_the_webassembly_has_come_gets_its_verdict() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    let link = SlowLink::to(&relay);
    browser.open_unstarted(&link.url).await;
    browser.type_in("#domain", &format!("tahi.example{ENTER}")).await;
    assert_eq!(browser.text("[data-submitted] .starting").await, "The check starts as soon as the page has loaded.");
    browser.assert_accessible().await;
    sleep(Duration::from_secs(3));
    link.release();
    assert!(browser.text("#verdict[data-verdict=fail]").await.starts_with("tahi.example"));
    browser.assert_sound().await;
}

#[tokio::test]
async fn the_page_takes_over_a_half_typed_domain_and_nothing_moves() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("es").await);
    let link = SlowLink::to(&relay);
    browser.open_unstarted(&link.url).await;
    assert!(browser.text("html[lang=es] .hero h1").await.starts_with("¿Funciona"));
    browser.type_in("#domain", "healthy.ex").await;
    let before = browser.script(FIELD).await;
    link.release();
    browser.find(".samples a").await;
    assert_eq!((browser.script(FIELD).await, browser.script(LAYOUT_SHIFTS).await), (before, json!(0)));
    browser.client.active_element().await.unwrap().send_keys(&format!("ample{ENTER}")).await.unwrap();
    assert!(browser.text("#verdict[data-verdict=pass]").await.starts_with("healthy.example"));
}

#[tokio::test]
async fn a_domain_submitted_before_any_script_has_run_is_kept_in_the_address() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.allow_scripts(false).await;
    browser.open_unstarted(&relay.url).await;
    browser.type_in("#domain", &format!("https://tahi.example/?a=b{ENTER}")).await;
    browser.find("h1.reading").await;
    browser.allow_scripts(true).await;
    browser.client.refresh().await.unwrap();
    assert!(browser.text("#verdict[data-verdict=fail]").await.starts_with("tahi.example"));
}

#[tokio::test]
async fn with_scripts_off_a_shared_link_shows_the_verdict_the_path_and_every_server() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    let report = shared(&relay, "faulty-cdn.example");
    browser.allow_scripts(false).await;
    browser.open_unstarted(report["share_url"].as_str().unwrap()).await;
    assert_shows_the_faulty_cdn(&browser).await;
    let zones = report["dependencies"].as_array().unwrap().iter().chain([&report]);
    let servers: Vec<_> = zones.flat_map(|zone| zone["servers"].as_array().unwrap()).collect();
    assert_eq!((servers.len(), browser.count("th[scope=row]").await), (6, 6));
    for fold in ["#servers-0 .sound > summary", ".dependencies .sound > summary"] {
        browser.click(fold).await;
    }
    let page = browser.text("main").await;
    assert!(servers.iter().all(|server| page.contains(&format!("127.0.0.1:{}", server["port"]))), "{page}");
    browser.click("a.hop.fail").await;
    assert!(browser.text(".finding.fail:target").await.contains("dig @127.0.0.1"));

    // axe-core is a script. Those of the page were passed over as it loaded, and do not run now.
    browser.allow_scripts(true).await;
    browser.assert_accessible().await;
    assert_eq!(browser.count("#language").await, 0);
}

#[tokio::test]
async fn a_link_has_a_preview_that_names_the_zone_at_fault_and_any_given_servers() {
    let relay = Relay::start("--demo");
    let link = shared(&relay, "faulty-cdn.example")["share_url"].as_str().unwrap().to_string();
    let html = text(relay.http.get(&link)).await;
    assert_eq!(property(&html, "og:title"), format!("{HEADLINE} for www.faulty-cdn.example"));
    assert!(property(&html, "og:description").starts_with("In cdn.example, 1 address of 2"));
    assert_eq!(property(&html, "og:url"), link);
    assert!(property(&html, "og:image").contains("preview-fail"));
    let image = relay.http.get(property(&html, "og:image")).send().await.unwrap();
    assert_eq!(image.headers()["content-type"], "image/png");
    assert!(image.bytes().await.unwrap().starts_with(b"\x89PNG"));

    let given = shared(&relay, &format!("example.test --ns {}", server(correct)));
    let html = text(relay.http.get(given["share_url"].as_str().unwrap())).await;
    let headline = "example.test handles letter case correctly (on servers that the sharer chose)";
    assert!(property(&html, "og:title") == headline && html.contains(&format!("<h1>{headline}</h1>")), "{html}");
}

#[tokio::test]
async fn a_private_relay_serves_nothing_of_a_report_without_its_token() {
    let relay = Relay::start("--demo --token sesame");
    let report = shared(&relay, "faulty-cdn.example");
    let html = text(relay.http.get(report["share_url"].as_str().unwrap())).await;
    assert_eq!(html, text(relay.get("/r/00")).await);
    assert!(!html.contains("cdn.example"));
}
