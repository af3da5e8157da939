//! What the page leaves out of a first visit: the code that it fetches later, and the browser's international names.

use dnscase_shared::Language;
use dnscase_shared::input::Typed;
use serde_json::json;

use crate::harness::browser::{Browser, ENTER, Engine};
use crate::harness::relay::{Relay, text};
use crate::harness::{correct, server};
use crate::page::downloaded;

const FIRST_VISIT_BYTES: usize = 520_000;

async fn block_the_later_code(browser: &Browser, blocked: bool) {
    let urls = if blocked { json!(["*/later-*.wasm"]) } else { json!([]) };
    browser.devtools("Network.enable", json!({})).await;
    browser.devtools("Network.setBlockedURLs", json!({ "urls": urls })).await;
}

#[tokio::test]
async fn all_that_the_html_asks_for_is_within_the_limit() {
    let relay = Relay::start("--demo");
    let shell = text(relay.get("/")).await;
    let assets: Vec<_> = shell.split('"').filter(|word| word.starts_with("/assets/dnscase-")).collect();
    assert_eq!(assets.len(), 4, "{shell}");
    let mut bytes = shell.len();
    for path in assets {
        bytes += relay.get(path).header("accept-encoding", "br").send().await.unwrap().bytes().await.unwrap().len();
    }
    assert!(bytes <= FIRST_VISIT_BYTES, "{bytes}");
}

#[tokio::test]
async fn a_check_and_its_link_need_no_later_code_and_what_does_says_so_and_tries_again() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    block_the_later_code(&browser, true).await;
    browser.open(&relay.url).await;
    browser.type_in("#domain", &format!("tahi.example,healthy.example{ENTER}")).await;
    assert!(browser.text("#domain-note.error").await.contains(&relay.url));

    browser.click(".samples a[href='/check/faulty-cdn.example']").await;
    browser.find("#verdict[data-verdict=fail]").await;
    browser.click("#download-csv").await;
    assert!(browser.text(".toolbar .error").await.contains(&relay.url));
    browser.click("#share").await;
    let link = browser.find("#share-link").await.prop("value").await.unwrap().unwrap();
    browser.open(&link).await;
    assert!(browser.text("main > article h1").await.contains("faulty-cdn.example"));

    browser.click("nav a").await;
    assert!(browser.text(".notice").await.contains(&relay.url));
    block_the_later_code(&browser, false).await;
    browser.click(".notice button").await;
    assert!(browser.text("#runs").await.contains("faulty-cdn.example"));
}

#[tokio::test]
async fn the_later_code_comes_after_a_verdict_and_so_outlasts_the_relay() {
    const FETCHED: &str = "return performance.getEntriesByType('resource').some(it => it.name.includes('/later-'))";
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.find(".samples a").await;
    assert_eq!(browser.script(FETCHED).await, false);
    browser.click(".samples a[href='/check/tahi.example']").await;
    browser.find("#verdict").await;
    let wait = format!(
        "const fetched = () => {{ {FETCHED} }};
        return new Promise(done => setInterval(() => fetched() && done(true), 20))"
    );
    assert_eq!(browser.script(&wait).await, true);
    drop(relay);
    browser.click("#download-csv").await;
    assert!(std::fs::read_to_string(downloaded(&browser, "csv")).unwrap().contains("tahi.example"));
}

#[tokio::test]
async fn chromium_reads_international_names_as_the_command_does() {
    read_international_names(Engine::Chromium).await;
}

#[tokio::test]
async fn firefox_reads_international_names_as_the_command_does() {
    read_international_names(Engine::Firefox).await;
}

async fn read_international_names(engine: Engine) {
    const LABELS: [&str; 19] = [
        "BÜCHER",
        "bu\u{308}cher",
        "faß",
        "βόλος",
        "İstanbul",
        "例え",
        "ПРИМЕР",
        "مثال",
        "نامه\u{200c}ای",
        "💩",
        "_ü-",
        "①ü",
        "ⅻ-ü",
        "XN--BCHER-KVA",
        // These are refused.
        "a\u{fffd}",
        "a\u{200d}ü",
        "aמ",
        "\u{308}a",
        "xn--ü",
    ];
    let (relay, browser, nameserver) = (Relay::start(""), Browser::of(engine, "en").await, server(correct));
    for label in LABELS {
        let name = format!("{label}.example.test");
        browser.open(&format!("{}/check/{name}?ns={nameserver}", relay.url)).await;
        let (selector, expected) = match Typed::parse(&name) {
            Ok(typed) => ("p.reading", typed.notes(Language::default()).join(" ")),
            Err(error) => (".notice p", error.message(Language::default())),
        };
        browser.find(selector).await;
        let shown = browser.script(&format!("return document.querySelector('{selector}').textContent")).await;
        assert_eq!(shown, expected, "{name}");
    }
}
