//! A list in the page keeps every entry, and stays as the visitor left it.

use dnscase_lab::{Nameserver, Zone, faults};

use crate::harness::browser::{Browser, ENTER};
use crate::harness::relay::Relay;
use crate::harness::{correct, listen};
use crate::page::downloaded;

/// The queries of a domain with `slow` in its name wait until `go()`.
const HOLD: &str = "const send = window.fetch, held = new Promise(go => window.go = go);
    const isSlow = body => JSON.parse(body ?? '[]').some(({query}) => /slow/i.test(atob(query)));
    window.fetch = (url, init) => isSlow(init.body) ? held.then(() => send(url, init)) : send(url, init)";

/// Starts a check of the list, on a server of these zones that is faulty for those that begin with `slow`.
async fn start(relay: &Relay, zones: &[&str], list: &str) -> Browser {
    let nameserver = Nameserver::new(zones.iter().map(|zone| Zone::typical(zone).unwrap())).behaving(|asked| {
        let is_faulty = asked.name().to_lowercase().to_string().contains("slow");
        if is_faulty { faults::lowercases(asked) } else { correct(asked) }
    });
    let browser = Browser::start("en").await;
    browser.open(&relay.url).await;
    browser.script(HOLD).await;
    browser.click(".options summary").await;
    browser.type_in("#servers", &format!("ns1.host.test/{}", listen(nameserver))).await;
    browser.type_in("#domain", &format!("{list}{ENTER}")).await;
    browser
}

#[tokio::test]
async fn a_cancelled_list_has_every_entry_in_its_filter_its_downloads_and_its_reopened_json() {
    let relay = Relay::start("--no-limits");
    let names = ["a.test", "slow1.test", "b.test", "slow2.test", "slow3.test", "c.test"];
    let browser = start(&relay, &names, &format!("{}, dtest, a.test", names.join(", "))).await;
    browser.until("document.querySelectorAll('#domains li:has(.pass)').length == 3").await;
    browser.click("#progress button").await;
    let verdict = "2 zones: 0 fail, 0 warn, 0 inconclusive, 2 pass. 5 entries were not checked.";
    assert!(browser.text("#verdict[data-verdict=inconclusive]").await.starts_with(verdict));
    browser.choose("#verdicts", "unchecked").await;
    browser.until("document.querySelectorAll('#domains li').length == 5").await;
    for extension in ["json", "csv", "txt", "html"] {
        browser.click(&format!("#download-{extension}")).await;
        let file = std::fs::read_to_string(downloaded(&browser, extension)).unwrap();
        assert!(names.iter().chain(&["dtest", "c.test was not tested"]).all(|part| file.contains(part)), "{file}");
    }

    browser
        .script("return new Promise(done => indexedDB.deleteDatabase('dnscase').onsuccess = done).then(() => {})")
        .await;
    browser.open(&format!("{}/history", relay.url)).await;
    browser.type_in("#report-file", &downloaded(&browser, "json")).await;
    assert!(browser.text("#verdict[data-verdict=inconclusive]").await.starts_with(verdict));
    assert_eq!(browser.count("#domains li").await, 8);
    browser.assert_sound().await;
    browser.click("#domains a").await;
    assert!(browser.text("#verdict[data-verdict=pass]").await.contains("opened from a file"));
}

#[tokio::test]
async fn an_international_name_is_found_by_its_letters_and_back_returns_to_the_filter_and_the_focus() {
    let relay = Relay::start("");
    let browser = start(&relay, &["a.test", "xn--bcher-kva.test"], "a.test bücher.test").await;
    browser.find("#verdict").await;
    browser.type_in("#filter", "BÜ").await;
    browser.choose("#verdicts", "pass").await;
    assert_eq!(browser.text("#domains li:only-child a").await, "bücher.test (xn--bcher-kva.test)");
    browser.click("#domains a").await;
    browser.find("#share").await;
    browser.client.back().await.unwrap();
    browser.find("#domains li:only-child a:focus").await;
    assert_eq!((browser.value("#filter").await, browser.value("#verdicts").await), ("BÜ".into(), "pass".into()));
}

#[tokio::test]
async fn an_open_provider_stays_in_its_place_while_a_worse_one_is_found() {
    let (relay, browser) = (Relay::start("--demo --no-limits"), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.script(&HOLD.replace("/slow/", "/tahi/")).await;
    browser.type_in("#domain", &format!("tahi.example healthy.example{ENTER}")).await;
    browser.click(".provider summary").await;
    let name = browser.text(".provider[open] .name").await;
    browser.script("return new Promise(done => setTimeout(() => done(go())))").await;
    browser.find("#verdict[data-verdict=fail]").await;
    assert_eq!(browser.text("#providers li:first-child .provider[open] .name").await, name);
    assert_eq!((browser.count(".provider").await, browser.count(".provider[open]").await), (2, 1));
}

#[tokio::test]
async fn a_list_offers_the_exemptions_that_cure_it() {
    let (relay, browser) = (Relay::start("--demo --no-limits"), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.type_in("#domain", &format!("case-sensitive.example healthy.example{ENTER}")).await;
    browser.find("#verdict[data-verdict=fail]").await;
    for (extension, line) in
        [("conf", "caps-exempt: \"case-sensitive.example.\""), ("lua", "{'case-sensitive.example.'}")]
    {
        browser.click(&format!("#download-{extension}")).await;
        let file = std::fs::read_to_string(downloaded(&browser, extension)).unwrap();
        assert!(file.contains(line) && file.contains("Not exempted. healthy.example"), "{file}");
    }
}
