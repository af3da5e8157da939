//! Of what the visitor gives the page, only the names leave it.

use serde_json::json;

use crate::harness::browser::{Browser, ENTER};
use crate::harness::relay::Relay;
use crate::page::queries_sent;

const SECRET: &str = "hunter2";
/// Notes each request that the page makes.
const WATCH: &str = "const send = window.fetch; window.sent = [];
    window.fetch = (url, init) => { sent.push([url, init.body]); return send(url, init); }";
const ALL_THAT_LEFT: &str = "return JSON.stringify([location.href, document.title, history.state,
    navigation.entries().map(entry => entry.url), {...sessionStorage}, {...localStorage}, window.sent])";

async fn address(browser: &Browser, relay: &Relay) -> String {
    browser.client.current_url().await.unwrap().as_str().strip_prefix(&relay.url).unwrap().into()
}

async fn assert_no_secret_left(browser: &Browser) {
    let all = browser.script(ALL_THAT_LEFT).await.to_string();
    assert!(!all.contains(SECRET), "{all}");
}

async fn upload(browser: &Browser, relay: &Relay, text: &str) {
    browser.open(&relay.url).await;
    browser.script(WATCH).await;
    browser.click(".options summary").await;
    browser.type_in("#list-file", &browser.downloads.write("list", text)).await;
    browser.find("textarea#domain").await;
    browser.click("button[type=submit]").await;
    browser.find("#verdict").await;
}

#[tokio::test]
async fn after_an_upload_the_address_and_the_title_hold_only_the_names() {
    let (relay, browser) = (Relay::start("--demo --no-limits"), Browser::start("en").await);
    let zone = |name: &str| format!("zone \"{name}\" {{ type primary; file \"{SECRET}\"; }};\n");
    let key = format!("key \"transfer\" {{\n algorithm hmac-sha256;\n secret \"{SECRET}==\";\n}};\n");
    let both = "healthy.example%0Atahi.example";
    for (text, names) in [
        (key.clone() + &zone("healthy.example"), "healthy.example"),
        (key.repeat(20) + &zone("healthy.example") + &zone("tahi.example"), both),
        (format!("Domain,Auth code\nhealthy.example,{SECRET}\ntahi.example,{SECRET}\n"), both),
        (format!("# {SECRET}\nhealthy.example # {SECRET}\nhttps://me:{SECRET}@tahi.example/\n"), both),
    ] {
        upload(&browser, &relay, &text).await;
        assert_eq!(address(&browser, &relay).await, format!("/check/{names}"));
        assert_eq!(browser.client.title().await.unwrap(), format!("{} · dnscase", names.replace("%0A", ", ")));
        assert_no_secret_left(&browser).await;
    }
}

#[tokio::test]
async fn an_entry_that_is_no_domain_is_shown_until_a_reload_and_still_counts_after_it() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    upload(&browser, &relay, &format!("\nhealthy.example\n{SECRET}\n{SECRET}..example\n")).await;
    assert_eq!(address(&browser, &relay).await, "/check/healthy.example%0A%3F%0A%3F");
    let (verdict, sent) = (browser.text("#verdict[data-verdict=inconclusive]").await, queries_sent(&relay).await);
    browser.click("#domains a").await;
    browser.find(".services").await;
    browser.client.back().await.unwrap();
    assert!(browser.text(".lines .error").await.starts_with(&format!("Line 3: “{SECRET}”")));
    assert_no_secret_left(&browser).await;

    browser.client.refresh().await.unwrap();
    assert_eq!((browser.text("#verdict").await, queries_sent(&relay).await), (verdict, sent));
    assert!(browser.text(".reading").await.starts_with("A “?” stands for an entry"));
    assert_eq!(browser.find("#domain").await.prop("value").await.unwrap().unwrap(), "healthy.example\n?\n?");
}

#[tokio::test]
async fn a_pasted_or_dropped_line_leaves_only_its_name() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    for line in [
        format!("https://me:{SECRET}@healthy.example/?key={SECRET}"),
        format!(r#"[{{"name":"healthy.example","key":"{SECRET}"}}]"#),
    ] {
        browser.open(&relay.url).await;
        browser.script(WATCH).await;
        browser.click("#domain").await;
        browser.devtools("Input.insertText", json!({"text": line})).await;
        browser.type_in("#domain", ENTER).await;
        browser.find("#verdict[data-verdict=pass]").await;
        assert_eq!(address(&browser, &relay).await, "/check/healthy.example");
        assert_no_secret_left(&browser).await;
    }
}

#[tokio::test]
async fn the_form_without_scripts_sends_the_relay_no_row_of_a_file() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.allow_scripts(false).await;
    browser.open_unstarted(&relay.url).await;
    browser.type_in("#domain", &format!("healthy.example,{SECRET}{ENTER}")).await;
    browser.find("#domain:user-invalid").await;
    assert_eq!(address(&browser, &relay).await, "/");
}

#[tokio::test]
async fn an_address_with_a_whole_file_opens_and_is_replaced_by_its_names() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    let file = format!("Domain%2CCode%0Ahealthy.example%2C{SECRET}%0Atahi.example%2C{SECRET}");
    for old in [format!("/check/{file}?no-ipv6"), format!("/check/?no-ipv6#{file}")] {
        browser.open(&format!("{}{old}", relay.url)).await;
        assert!(browser.text("#verdict").await.starts_with("2 zones: 1 fail"));
        assert_eq!(address(&browser, &relay).await, "/check/healthy.example%0Atahi.example?no-ipv6");
        assert_no_secret_left(&browser).await;
    }
}
