//! The picture of the paths, in Chromium.

use crate::harness::browser::{Browser, ENTER};
use crate::harness::relay::Relay;
use crate::harness::{correct, server};

pub(crate) const HEADLINE: &str = "faulty-cdn.example has correct nameservers, but cdn.example mishandles letter case";

/// The zones of the first path, each with its verdict.
pub(crate) async fn assert_shows_the_faulty_cdn(browser: &Browser) {
    assert!(browser.text("[data-verdict=fail] h1").await.starts_with(HEADLINE));
    for (position, zone, verdict) in
        [(1, "faulty-cdn.example", "pass"), (2, "host.example", "pass"), (3, "cdn.example", "fail")]
    {
        assert_eq!(browser.text(&format!(".path.fail li:nth-child({position}) .hop.{verdict} strong")).await, zone);
    }
    assert_eq!((browser.count(".path.fail .hop").await, browser.count(".hop.fail li .fail").await), (3, 1));
    assert!(browser.text(".path.fail .names").await.starts_with("www.faulty-cdn.example"));
}

#[tokio::test]
async fn a_zone_two_aliases_from_a_faulty_one_shows_the_path_and_so_does_its_link() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.find(".samples a").await;
    browser
        .script("new MutationObserver(() => window.wasLive ||= !!document.querySelector('.hop.running')).observe(document.body, {subtree: true, childList: true})")
        .await;
    browser.click(".samples a[href='/check/faulty-cdn.example']").await;
    browser.find("#verdict[data-verdict=fail]").await;
    assert_eq!(browser.script("return window.wasLive").await, true);
    assert_shows_the_faulty_cdn(&browser).await;
    assert!(browser.text("#verdict .primary").await.ends_with("operator of host.example"));

    assert!(browser.text("#verdict .next").await.contains("Your own alias points at host.example"));

    // The keyboard opens the proof.
    browser.type_in("a.hop.fail", ENTER).await;
    assert!(browser.text(".finding.fail:focus .proof[open]").await.contains(";; QUESTION"));
    assert!(browser.text(".finding.fail:focus .facts").await.contains("cdn.example (127.0.0.1:"));
    browser.click(".path.fail li:nth-child(2) a").await;
    assert!(browser.text(".dependencies tbody:focus").await.starts_with("host.example"));
    browser.click(".lookups.tested summary").await;
    assert!(browser.text(".lookups.tested").await.contains("_dmarc.faulty-cdn.example"));
    browser.assert_sound().await;

    browser.click("#share").await;
    let link = browser.find("#share-link").await.prop("value").await.unwrap().unwrap();
    browser.open(&format!("{}/history", relay.url)).await;
    assert_eq!(browser.text("#runs .at-fault").await, "At fault: cdn.example");

    let stranger = Browser::start("en").await;
    stranger.open(&link).await;
    stranger.find("#verdict[data-verdict=fail]").await;
    assert_shows_the_faulty_cdn(&stranger).await;
    stranger.assert_sound().await;
}

#[tokio::test]
async fn following_is_on_until_servers_are_given_and_the_choice_is_in_the_address() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.click(".options summary").await;
    browser.click("#follow:checked").await;
    browser.type_in("#domain", &format!("faulty-cdn.example{ENTER}")).await;
    assert!(browser.text("#verdict[data-verdict=pass]").await.contains("No alias or delegation was followed"));
    assert_eq!(browser.client.current_url().await.unwrap().query(), Some("no-follow"));
    assert!(browser.text(".paths").await.contains("shop.host.example: leads to another zone, not followed"));

    browser.open(&relay.url).await;
    browser.click(".options summary").await;
    browser.type_in("#servers", &server(correct)).await;
    browser.find("#follow:not(:checked)").await;
}

#[tokio::test]
async fn a_list_names_the_zone_at_fault() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.open(&format!("{}/check/healthy.example,faulty-cdn.example", relay.url)).await;
    assert!(
        browser.text("#verdict").await.contains("cdn.example mishandles letter case, and breaks lookups of 1 zone")
    );
    assert_eq!(browser.text(".lines .at-fault").await, "At fault: cdn.example");
}
