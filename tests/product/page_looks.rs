//! The page with large text, on paper, in an older browser, and as it runs.

use serde_json::json;

use crate::harness::browser::{Browser, ENTER};
use crate::harness::relay::{Relay, text};

/// What is wrong at this size: a page that scrolls sideways, a word of the header in pieces, or a narrow field.
const FLAWS: &str = "const lines = element => { const range = new Range(); range.selectNodeContents(element); return range.getClientRects().length };
    return [
        document.documentElement.scrollWidth > document.documentElement.clientWidth && 'scrolls',
        lines(document.querySelector('nav a')) > 1 && 'header',
        [...document.querySelectorAll('#domain, #filter')].some(field => field.offsetWidth < 250) && 'field',
    ].filter(Boolean)";

#[tokio::test]
async fn a_list_a_report_and_the_history_fit_a_phone_with_text_at_200_percent() {
    let (relay, browser) = (Relay::start("--demo --no-limits"), Browser::start("en").await);
    for (name, path, shown) in [
        ("list", "check/healthy.example%0Atahi.example%0A%3F?no-ipv6", "#verdict"),
        ("report", "check/faulty-cdn.example", "#verdict"),
        ("history", "history", "#runs"),
    ] {
        browser.open(&format!("{}/{path}", relay.url)).await;
        browser.find(shown).await;
        browser.script("document.documentElement.style.fontSize = '200%'").await;
        for scheme in ["light", "dark"] {
            browser.show_on(scheme, 360).await;
            if let Ok(folder) = std::env::var("SHOTS") {
                let height = browser.script("return document.documentElement.scrollHeight").await;
                browser
                    .devtools(
                        "Emulation.setDeviceMetricsOverride",
                        json!({"width": 360, "height": height, "deviceScaleFactor": 1, "mobile": false}),
                    )
                    .await;
                std::fs::write(format!("{folder}/{name}-{scheme}.png"), browser.client.screenshot().await.unwrap())
                    .unwrap();
                browser.show_on(scheme, 360).await;
                continue;
            }
            assert_eq!(browser.script(FLAWS).await, json!([]), "{name}");
        }
    }
}

#[tokio::test]
async fn on_paper_an_exemption_keeps_its_caption_and_the_colours_need_no_light_dark() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.open(&format!("{}/check/case-sensitive.example", relay.url)).await;
    browser.find(".exemptions").await;
    let background = "return getComputedStyle(document.body).backgroundColor";
    browser.show_on("dark", 1200).await;
    assert_eq!(browser.script(background).await, "rgb(18, 23, 26)");
    let paper = json!({"media": "print", "features": [{"name": "prefers-color-scheme", "value": "dark"}]});
    browser.devtools("Emulation.setEmulatedMedia", paper).await;
    assert_eq!(browser.script(background).await, "rgb(255, 255, 255)");
    assert!(browser.text(".exemptions summary").await.starts_with("If you run a resolver"));

    let shell = text(relay.get("/")).await;
    let sheets: Vec<_> = shell.split('"').filter(|word| word.ends_with(".css")).collect();
    assert!(!sheets.is_empty());
    for sheet in sheets {
        let rules = format!("return fetch('{sheet}').then(response => response.text())");
        assert!(!browser.script(&rules).await.to_string().contains("light-dark(#"), "{sheet}");
    }
}

#[tokio::test]
async fn the_progress_bar_never_runs_backwards() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.open(&relay.url).await;
    let watch = "window.seen = []; new MutationObserver(() => {
        const bar = document.querySelector('progress');
        if (bar) seen.push(bar.position);
    }).observe(document.body, {subtree: true, childList: true, attributes: true})";
    browser.script(watch).await;
    browser.type_in("#domain", &format!("faulty-cdn.example{ENTER}")).await;
    browser.find("#verdict").await;
    let seen: Vec<f64> = serde_json::from_value(browser.script("return seen").await).unwrap();
    assert!(seen.is_sorted() && seen.last() > seen.first(), "{seen:?}");
}
