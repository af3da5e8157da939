//! A check that cannot finish ends, says why, and keeps what it has.

use dnscase_lab::{Nameserver, Zone};

use crate::harness::browser::{Browser, ENTER};
use crate::harness::relay::Relay;
use crate::harness::{correct, listen, server};

const UNTIL_A_RUN_IS_SAVED: &str = "return new Promise(done => setInterval(async () => {
    if (!(await indexedDB.databases()).length) return;
    indexedDB.open('dnscase').onsuccess = ({target}) =>
        target.result.transaction('runs').objectStore('runs').count().onsuccess = ({target}) => target.result && done();
}, 50))";

#[tokio::test]
async fn a_list_that_loses_its_relay_keeps_a_later_domain_that_had_finished() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    let address = listen(Nameserver::new(["slow.test", "quick.test"].map(|name| Zone::typical(name).unwrap())));
    browser.open(&relay.url).await;
    browser.click(".options summary").await;
    browser.type_in("#servers", &address.to_string()).await;
    let hold = "const send = window.fetch, held = new Promise((_, fail) => window.cut = () => fail(new Error('gone')));
        const isSlow = body => JSON.parse(body ?? '[]').some(({query}) => /slow/i.test(atob(query)));
        window.fetch = (url, init) => isSlow(init.body) ? held : send(url, init)";
    browser.script(hold).await;
    browser.type_in("#domain", &format!("slow.test quick.test{ENTER}")).await;
    browser.script(UNTIL_A_RUN_IS_SAVED).await;
    browser.script("cut()").await;
    assert!(browser.text(".notice").await.contains("cannot be reached"));
    assert_eq!(browser.text("#domains li:has(.pass) a").await, "quick.test");
    assert!(browser.text("#verdict[data-verdict=inconclusive]").await.contains("1 entry was not checked"));
}

/// One address has passed, and the check waits for another, which is silent.
async fn in_mid_check(relay: &Relay) -> Browser {
    let browser = Browser::start("en").await;
    browser.open(&format!("{}/check/example.test?ns={}&ns={}", relay.url, server(correct), server(|_| None))).await;
    browser.find("tbody:has(tr[data-state=pass]):has(tr[data-state=running])").await;
    browser
}

/// The report says why it ended, and names no one to write to.
async fn assert_stopped(browser: &Browser, why: &str) {
    let shown = browser.text("#verdict[data-verdict=warn]").await;
    assert!(shown.contains("was stopped before it finished") && shown.contains(why), "{shown}");
    assert_eq!((browser.count("#progress").await, browser.count("#verdict .primary").await), (0, 0));
    assert!(!browser.text("main").await.contains("The server stopped replying"));
}

#[tokio::test]
async fn a_cancelled_check_says_so_and_blames_no_one() {
    let relay = Relay::start("");
    let browser = in_mid_check(&relay).await;
    browser.click("#progress button").await;
    assert_stopped(&browser, "The check was cancelled").await;
    browser.client.refresh().await.unwrap();
    assert_stopped(&browser, "The check was cancelled").await;
    browser.assert_sound().await;
}

#[tokio::test]
async fn a_check_whose_relay_dies_keeps_what_it_has_and_blames_the_relay() {
    let relay = Relay::start("");
    let browser = in_mid_check(&relay).await;
    drop(relay);
    assert_stopped(&browser, "The relay stopped").await;
    assert!(browser.text("main .error").await.contains("cannot be reached"));
}

#[tokio::test]
async fn a_cancelled_list_says_so() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    browser.open(&format!("{}/check/a.test,b.test?ns={}", relay.url, server(|_| None))).await;
    browser.click("#progress button").await;
    assert!(browser.text("#verdict[data-verdict=inconclusive]").await.contains("You cancelled the check"));
}
