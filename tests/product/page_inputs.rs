//! A check runs with all that the visitor gave it, or asks; and what it runs with is in sight.

use dnscase_lab::{Message, Nameserver, Zone, faults};

use crate::harness::browser::{Browser, ENTER};
use crate::harness::process::free_port;
use crate::harness::relay::Relay;
use crate::harness::{correct, dnscase, listen, server};
use crate::page::queries_sent;

/// No query leaves the page, and the check waits.
const HOLD: &str = "const send = window.fetch; window.fetch = (url, init) => url.includes('/batch') ? new Promise(() => {}) : send(url, init)";
const INPUTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/inputs");

#[tokio::test]
async fn after_a_reload_a_zone_file_is_asked_for_and_its_notes_stay() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    let nameserver = Nameserver::new([Zone::typical("example.test").unwrap().with("shop A 192.0.2.7").unwrap()]);
    let nameserver = nameserver.behaving(|asked| {
        if asked.host().eq_ignore_ascii_case("shop") { faults::case_sensitive(asked) } else { correct(asked) }
    });
    let file = browser.downloads.write("zone", "shop A 192.0.2.7\npay WALLET x\n");
    browser.open(&relay.url).await;
    browser.script(HOLD).await;
    browser.click(".options summary").await;
    browser.type_in("#servers", &listen(nameserver).to_string()).await;
    browser.type_in("#zone-file", &file).await;
    browser.find(".options code").await;
    browser.type_in("#domain", &format!("example.test{ENTER}")).await;
    browser.find("#progress").await;

    let sent = queries_sent(&relay).await;
    browser.client.refresh().await.unwrap();
    assert!(browser.text(".notice").await.contains("Choose it again"));
    browser.click("button[type=submit]").await;
    browser.find("#zone-file-note.error").await;
    assert_eq!(queries_sent(&relay).await, sent);
    browser.assert_sound().await;
    browser.type_in("#zone-file", &file).await;
    browser.find(".options code").await;
    browser.click("button[type=submit]").await;
    browser.find("#verdict[data-verdict=fail]").await;

    browser.client.refresh().await.unwrap();
    browser.find("#verdict[data-verdict=fail]").await;
    assert!(browser.text(".reading").await.starts_with("Line 2: “WALLET”"));
    browser.click("button[type=submit]").await;
    browser.find("#zone-file-note.error").await;
    browser.click("#again").await;
    browser.find("main:has(#verdict[data-verdict=fail]) #compare").await;
    assert!(browser.text(".reading").await.starts_with("Line 2: “WALLET”"));
}

#[tokio::test]
async fn options_that_are_left_over_are_in_sight_and_go_with_one_click() {
    let (relay, browser, nameserver) = (Relay::start(""), Browser::start("en").await, server(correct));
    browser.open(&format!("{}/check/example.test?ns={nameserver}&name=www&no-ipv6", relay.url)).await;
    browser.find("#verdict").await;
    let shown = browser.text("#options-set ul").await;
    assert_eq!(
        shown,
        format!("Your own nameservers: {nameserver}\nExtra names and types: www\nAddress families: IPv4")
    );
    browser.assert_sound().await;
    browser.click("#options-set button").await;
    browser.until("!document.querySelector('#options-set')").await;
    assert_eq!((browser.value("#servers").await, browser.value("#domain").await), ("".into(), "example.test".into()));
}

#[tokio::test]
async fn a_slip_is_not_checked_and_advice_names_a_field() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    for (typed, said) in
        [("only cdn.test", "is not one domain"), ("a,test", "Did you mean a.test?"), ("https//a.test", "mean https://")]
    {
        browser.open(&relay.url).await;
        browser.type_in("#domain", &format!("{typed}{ENTER}")).await;
        assert!(browser.text("#domain-note.error").await.contains(said), "{typed}");
    }
    for (field, file, note, said) in [
        ("#zone-file", "unbound.log", "#zone-file-note", "More options › List of domains"),
        ("#list-file", "unbound.conf", "#domain-note", "More options › Zone file"),
    ] {
        browser.open(&relay.url).await;
        browser.type_in("#domain", "example.test").await;
        browser.click(".options summary").await;
        browser.type_in(field, &format!("{INPUTS}/{file}")).await;
        browser.find(".options code, textarea#domain").await;
        browser.click("button[type=submit]").await;
        let advice = browser.text(&format!("{note}.error")).await;
        assert!(advice.contains(said) && !advice.contains("--"), "{advice}");
    }
}

#[tokio::test]
async fn a_table_in_shift_jis_is_legible_and_its_column_can_be_chosen() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.click(".options summary").await;
    browser.type_in("#servers", &server(correct)).await;
    browser.type_in("#list-file", &format!("{INPUTS}/shift-jis.csv")).await;
    assert!(browser.value("textarea#domain").await.starts_with("ドメイン名,レジストラ"));
    browser.click("button[type=submit]").await;
    let note = "Only the column “ドメイン名” was read. Choose another with More options › Column.";
    browser.until(&format!("document.querySelector('main').innerText.includes('{note}')")).await;
    browser.click(".options summary").await;
    browser.type_in("#column", &format!("2{ENTER}")).await;
    browser.until("location.pathname.endsWith('/check/registrar.test%0Aregistrar.test')").await;
}

#[tokio::test]
async fn a_check_that_is_cancelled_at_once_is_dated_today() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.script(HOLD).await;
    browser.type_in("#domain", &format!("example.test{ENTER}")).await;
    browser.click("#progress button").await;
    assert!(!browser.text("#verdict").await.contains("/1970"));
    browser.open(&format!("{}/history", relay.url)).await;
    assert!(!browser.text("#runs time").await.contains("1970"));
}

#[tokio::test]
async fn a_sample_works_after_its_relay_has_started_again() {
    let (port, browser) = (free_port(), Browser::start("en").await);
    let start = || Relay::of(&mut dnscase(&format!("serve --demo --listen 127.0.0.1:{port}")));
    let relay = start();
    browser.open(&relay.url).await;
    browser.find(".samples a").await;
    drop(relay);
    let _relay = start();
    browser.click(".samples a[href='/check/healthy.example']").await;
    browser.find("#verdict[data-verdict=pass]").await;
}

#[tokio::test]
async fn a_server_is_tested_with_no_domain() {
    let root = Zone::parse(".", "@ NS a.root-servers.net.\na.root-servers.net A 198.51.100.1").unwrap();
    let server = listen(Nameserver::new([root]).behaving(|asked| {
        Some(Message { authoritative: false, offers_recursion: true, ..faults::lowercases(asked)? })
    }));
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.type_in("#domain", &format!("@{server}{ENTER}")).await;
    let headline = format!("The server at {server} mishandles letter case");
    assert!(browser.text("#verdict[data-verdict=fail]").await.contains(&headline));
    browser.client.refresh().await.unwrap();
    assert!(browser.text("#verdict[data-verdict=fail]").await.contains(&headline));
}
