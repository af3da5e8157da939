//! A result stays through a reload, and a long list can be read.

use dnscase_lab::{Nameserver, Zone, faults};

use crate::harness::browser::{Browser, ENTER};
use crate::harness::relay::Relay;
use crate::harness::{correct, listen, server};
use crate::page::{downloaded, queries_sent};

/// Returns the text of the verdict, which is as it was.
async fn reload_in_silence(browser: &Browser, relay: &Relay) -> String {
    let (shown, sent) = (browser.text("#verdict").await, queries_sent(relay).await);
    browser.client.refresh().await.unwrap();
    assert_eq!((&browser.text("#verdict").await, queries_sent(relay).await), (&shown, sent));
    shown
}

#[tokio::test]
async fn a_reload_and_back_show_the_same_result_with_its_link() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("de").await);
    browser.open(&format!("{}/check/faulty-cdn.example", relay.url)).await;
    browser.click(".add-link").await;
    let link = browser.find("#share-link").await.prop("value").await.unwrap().unwrap();
    reload_in_silence(&browser, &relay).await;
    browser.allow_clipboard().await;
    browser.click("#verdict .english").await;
    let message = browser.script("return navigator.clipboard.readText()").await.to_string();
    assert!(
        ["Hello", "0x20", "RFC 4343", ".cdn.example", &link].iter().all(|part| message.contains(part)),
        "{message}"
    );

    let (stranger, sent) = (Browser::start("en").await, queries_sent(&relay).await);
    stranger.open(&link).await;
    assert!(stranger.text("#verdict .next").await.contains("If you run the nameservers of cdn.example"));
    assert_eq!(stranger.client.title().await.unwrap(), "faulty-cdn.example · dnscase");

    browser.open(&format!("{}/history", relay.url)).await;
    browser.client.back().await.unwrap();
    browser.find("#verdict [data-service=web][data-state=case]").await;
    assert_eq!(queries_sent(&relay).await, sent);
}

#[tokio::test]
async fn a_zone_files_result_stays_and_is_checked_again_with_its_names() {
    const FILE: &str = "shop A 192.0.2.7";
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    let nameserver = Nameserver::new([Zone::typical("example.test").unwrap().with(FILE).unwrap()]).behaving(|asked| {
        if asked.host().eq_ignore_ascii_case("shop") { faults::case_sensitive(asked) } else { correct(asked) }
    });
    browser.open(&relay.url).await;
    browser.click(".options summary").await;
    browser.type_in("#servers", &listen(nameserver).to_string()).await;
    browser.type_in("#zone-file", &browser.downloads.write("zone", FILE)).await;
    browser.find(".options code").await;
    browser.type_in("#domain", &format!("example.test{ENTER}")).await;
    assert!(reload_in_silence(&browser, &relay).await.contains("mishandles letter case"));
    browser.click("#again").await;
    browser.click("#compare").await;
    browser.find("#changes [data-change=unchanged]:only-child").await;
}

#[tokio::test]
async fn a_list_of_fifty_has_the_worst_first_and_is_filtered_downloaded_and_reloaded() {
    let (relay, browser) = (Relay::start("--no-limits"), Browser::start("en").await);
    let names: Vec<_> = (0..50).map(|number| format!("site{number}.test")).collect();
    let nameserver = Nameserver::new(names.iter().map(|name| Zone::typical(name).unwrap())).behaving(|asked| {
        let is_faulty = asked.name().to_lowercase().to_string().ends_with("7.test");
        if is_faulty { faults::case_sensitive(asked) } else { correct(asked) }
    });
    let address = listen(nameserver);
    browser.open(&format!("{}/check/?ns=ns1.host.test/{address}#{}", relay.url, names.join("%0A"))).await;
    assert!(reload_in_silence(&browser, &relay).await.starts_with("50 zones: 5 fail"));
    let first = browser.text("#domains li").await;
    assert!(
        first.contains("site7.test") && first.contains("depends on the capitals") && first.contains("Website"),
        "{first}"
    );
    assert_eq!((browser.count("#domains > ul li").await, browser.count("#domains .sound li").await), (5, 45));
    browser.click(".provider summary").await;
    assert!(browser.text(".provider summary").await.starts_with("host.test"));
    assert_eq!(browser.text(".provider a").await, "site7.test");
    browser.assert_sound().await;

    browser.type_in("#filter", "SITE1").await;
    assert_eq!(browser.count("#domains li").await, 11);
    browser.choose("#verdicts", "fail").await;
    assert_eq!(browser.text("#domains li:only-child a").await, "site17.test");
    browser.click("#download-csv").await;
    let csv = std::fs::read_to_string(downloaded(&browser, "csv")).unwrap();
    assert!(names.iter().all(|name| csv.contains(&format!("\n{name},"))), "{csv}");
}

#[tokio::test]
async fn a_failures_dig_lines_are_open_and_near_the_top() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    browser.client.set_window_size(1280, 900).await.unwrap();
    browser.open(&format!("{}/check/example.test?ns={}", relay.url, server(faults::case_sensitive))).await;
    let dig = browser.find(".finding.fail > pre").await;
    assert!(dig.text().await.unwrap().starts_with("dig @127.0.0.1"));
    let (_, top, ..) = dig.rectangle().await.unwrap();
    assert!(top < 1200.0, "{top}");
}
