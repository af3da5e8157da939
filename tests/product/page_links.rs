//! The page shows a link only while it lives, says what it shows and who can read it, and loses no way to delete it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use dnscase_lab::faults;

use crate::harness::browser::{Browser, ENTER};
use crate::harness::process::free_port;
use crate::harness::relay::Relay;
use crate::harness::{correct, server};
use crate::page::downloaded;
use crate::page_sharing::{delete, delete_by_its_key, keys, lives, open_in_new_tab, run, share, turn_to};

/// A faulty server, and the switch that mends it.
fn mendable() -> (String, Arc<AtomicBool>) {
    let mended = Arc::new(AtomicBool::new(false));
    let is_mended = mended.clone();
    (
        server(move |asked| if is_mended.load(Ordering::Relaxed) { correct(asked) } else { faults::lowercases(asked) }),
        mended,
    )
}

#[tokio::test]
async fn a_link_that_shows_a_warning_says_so_after_a_reload_and_never_replaces_the_run() {
    let (relay, browser, (nameserver, mended)) = (Relay::start(""), Browser::start("en").await, mendable());
    run(&browser, &relay.url, &nameserver).await;
    let saved = run(&browser, &relay.url, &nameserver).await;
    mended.store(true, Ordering::Relaxed);
    let link = share(&browser).await;
    browser.client.refresh().await.unwrap();
    browser.find("#unconfirmed").await;

    browser.open(&link).await;
    browser.find("#verdict[data-verdict=warn]").await;
    browser.click("#compare").await;
    browser.find("#changes").await;
    browser.open(&saved).await;
    browser.find("#verdict[data-verdict=fail]").await;
}

#[tokio::test]
async fn a_link_that_is_gone_leaves_every_tab_and_the_message_and_can_be_made_again() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    let first = open_in_new_tab(&browser, &run(&browser, &relay.url, &server(faults::lowercases)).await).await;
    let link = share(&browser).await;
    let second = turn_to(&browser, first).await;
    assert_eq!(browser.value("#share-link").await, link);
    browser.click("#download-json").await;
    delete(&browser).await;
    turn_to(&browser, second).await;
    browser.find("#gone").await;
    assert!(!browser.script("return document.querySelector('main').innerHTML").await.to_string().contains(&link));

    // As when it expires.
    share(&browser).await;
    delete_by_its_key(&relay, &keys(&browser).await[0]).await;
    browser.client.refresh().await.unwrap();
    browser.find("#gone").await;

    // The file still has the first link.
    browser.open(&format!("{}/history", relay.url)).await;
    browser.type_in("#report-file", &downloaded(&browser, "json")).await;
    browser.find("#gone").await;
    assert!(lives(&share(&browser).await).await);
}

#[tokio::test]
async fn remove_asks_what_becomes_of_a_link() {
    let (relay, browser, nameserver) = (Relay::start(""), Browser::start("en").await, server(correct));
    for (choice, stays) in [(".primary", false), (".leave", true)] {
        run(&browser, &relay.url, &nameserver).await;
        let link = share(&browser).await;
        browser.open(&format!("{}/history", relay.url)).await;
        browser.click(".remove").await;
        assert!(browser.text(".removal").await.contains(&link));
        browser.assert_sound().await;
        browser.click(&format!(".removal {choice}")).await;
        browser.until("!document.querySelector('#runs')").await;
        assert_eq!((lives(&link).await, keys(&browser).await.len()), (stays, usize::from(stays)));
        browser.console().await;
    }
}

#[tokio::test]
async fn a_private_relay_says_who_can_read_a_link_and_asks_for_its_new_token() {
    let (port, browser) = (free_port(), Browser::start("en").await);
    let start = |token: &str| Relay::start(&format!("--listen 127.0.0.1:{port} --token {token}"));
    let relay = start("first");
    browser.open(&format!("{}/check/example.test?ns={}", relay.url, server(correct))).await;
    browser.type_in("#token", &format!("first{ENTER}")).await;
    share(&browser).await;
    assert!(browser.text(".link .hint").await.contains("the relay's token"));

    drop(relay);
    let _relay = start("second");
    browser.click("#unshare").await;
    browser.type_in("#token", &format!("second{ENTER}")).await;
    // The new relay has an empty store, and only the new token finds that out.
    browser.find("#gone").await;
}

#[tokio::test]
async fn a_provider_who_opens_a_link_and_checks_again_compares_the_two() {
    let (relay, owner, (nameserver, mended)) = (Relay::start(""), Browser::start("en").await, mendable());
    run(&owner, &relay.url, &nameserver).await;
    let link = share(&owner).await;
    drop(owner);
    mended.store(true, Ordering::Relaxed);
    let provider = Browser::start("en").await;
    provider.open(&link).await;
    provider.click("#again").await;
    provider.find("#verdict[data-verdict=pass]").await;
    provider.click("#compare").await;
    provider.find("#changes [data-change=fixed]").await;
    provider.open(&link).await;
    assert_eq!(provider.text("#compare").await, "Compare with the latest run");
}
