//! The size of a first visit, and the international names that the page leaves to the browser.

use dnscase_shared::Language;
use dnscase_shared::input::Typed;

use crate::harness::browser::{Browser, Engine};
use crate::harness::relay::{Relay, text};
use crate::harness::{correct, server};
use crate::page::downloaded;

const FIRST_VISIT_BYTES: usize = 750_000;

#[tokio::test]
#[ignore = "needs the page of a release, which `make page-size` builds"]
async fn all_that_the_html_asks_for_is_within_the_limit() {
    let relay = Relay::start("--demo");
    let shell = text(relay.get("/")).await;
    let assets: Vec<_> = shell.split('"').filter(|word| word.starts_with("/assets/dnscase-")).collect();
    assert_eq!(assets.len(), 5, "{shell}");
    let mut bytes = shell.len();
    for path in assets {
        bytes += relay.get(path).header("accept-encoding", "br").send().await.unwrap().bytes().await.unwrap().len();
    }
    assert!(bytes <= FIRST_VISIT_BYTES, "{bytes}");
}

#[tokio::test]
async fn a_report_is_downloaded_after_the_relay_has_gone() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.click(".samples a[href='/check/tahi.example']").await;
    browser.find("#verdict").await;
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
