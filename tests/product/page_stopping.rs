//! A check that cannot finish ends, says why, and keeps what it has.

use dnscase_lab::{Nameserver, Zone};

use crate::harness::browser::{Browser, ENTER};
use crate::harness::listen;
use crate::harness::relay::Relay;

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
