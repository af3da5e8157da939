//! The page fetches the words of the language that it shows, and no others.

use dnscase_shared::Language;
use serde_json::{Value, json};

use crate::harness::browser::Browser;
use crate::harness::relay::{Relay, text};

async fn fetched_catalogues(browser: &Browser) -> Value {
    let script = "return performance.getEntriesByType('resource').flatMap(r => r.name.match(/catalogue-\\w+/) ?? [])";
    browser.script(script).await
}

async fn switch_to(browser: &Browser, code: &str) {
    browser.choose("#language", code).await;
    browser.find(&format!("html[lang={code}]")).await;
}

#[tokio::test]
async fn a_failing_report_fits_a_phone_in_every_language_and_each_is_fetched_once_when_shown() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("ko,pt-BR,de").await);
    let phone = json!({"width": 360, "height": 900, "deviceScaleFactor": 1, "mobile": false});
    browser.devtools("Emulation.setDeviceMetricsOverride", phone).await;
    browser.open(&relay.url).await;
    assert_eq!(browser.text("html[lang=pt] button[type=submit]").await, "Verificar");
    assert_eq!(fetched_catalogues(&browser).await, json!(["catalogue-pt"]));

    browser.click(".samples a[href='/check/faulty-cdn.example']").await;
    browser.find("#verdict[data-verdict=fail]").await;
    for language in Language::all() {
        switch_to(&browser, language.code()).await;
        assert!(browser.text("main").await.contains(&language.text("label-fix")), "{}", language.code());
        let overflow = "return document.documentElement.scrollWidth - document.documentElement.clientWidth";
        assert_eq!(browser.script(overflow).await, 0, "{}", language.code());
    }
    let once_each = ["pt", "de", "es", "fr", "ja", "ru", "zh"].map(|code| format!("catalogue-{code}"));
    assert_eq!(fetched_catalogues(&browser).await, json!(once_each));
    browser.assert_sound().await;
}

#[tokio::test]
async fn the_page_is_in_english_while_a_catalogue_cannot_be_fetched() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("ja").await);
    browser.devtools("Network.enable", json!({})).await;
    browser.devtools("Network.setBlockedURLs", json!({"urls": ["*.ftl"]})).await;
    browser.open(&relay.url).await;
    assert_eq!(browser.text("html[lang=en] button[type=submit]").await, "Check");
    browser.choose("#language", "ru").await;
    browser.find("#language option[value=en]:checked").await;

    browser.devtools("Network.setBlockedURLs", json!({"urls": []})).await;
    switch_to(&browser, "ru").await;
    assert_eq!(browser.text("button[type=submit]").await, "Проверить");
}

#[tokio::test]
async fn the_webassembly_holds_only_english_and_a_catalogue_is_a_compressed_asset() {
    let relay = Relay::start("");
    let html = text(relay.get("/")).await;
    let asset = |part: &str| html.split('"').find(|path| path.starts_with("/assets/") && path.contains(part)).unwrap();
    let module = relay.get(asset(".wasm")).send().await.unwrap().bytes().await.unwrap();
    let module = String::from_utf8_lossy(&module);
    let inside: Vec<_> = Language::all().filter(|language| module.contains(&language.text("page-why"))).collect();
    assert_eq!(inside, [Language::default()]);

    let response = relay.get(asset("catalogue-ja")).header("accept-encoding", "br").send().await.unwrap();
    assert_eq!(response.headers()["content-encoding"], "br");
    assert_eq!(response.headers()["cache-control"], "public, max-age=31536000, immutable");
}
