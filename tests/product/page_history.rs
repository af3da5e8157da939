//! The history keeps each name's runs apart, and opens what earlier releases stored.

use std::fs;

use serde_json::{Value, json};

use crate::harness::browser::Browser;
use crate::harness::process::Folder;
use crate::harness::relay::Relay;
use crate::harness::{correct, dnscase, server};

#[tokio::test]
async fn hosts_of_one_zone_are_listed_and_compared_apart_and_a_double_click_removes_one() {
    let (relay, browser, nameserver) = (Relay::start(""), Browser::start("en").await, server(correct));
    for host in ["www", "mail", "www"] {
        browser.open(&format!("{}/check/{host}.example.test?ns={nameserver}", relay.url)).await;
        browser.find("#verdict").await;
    }
    browser.open(&format!("{}/history", relay.url)).await;
    assert_eq!(browser.text("#runs li:nth-child(2) .name a").await, "mail.example.test");
    assert_eq!((browser.count(".compare").await, browser.count("li:first-child .compare").await), (1, 1));

    let click = |count| {
        format!(
            "document.querySelector('.remove').dispatchEvent(new MouseEvent('click', {{bubbles: true, detail: {count}}}))"
        )
    };
    browser.script(&click(1)).await;
    browser.until("document.querySelectorAll('#runs li').length == 2").await;
    browser.script(&click(2)).await;
    browser.client.refresh().await.unwrap();
    browser.find("#runs").await;
    assert_eq!(browser.count("#runs li").await, 2);
}

/// The rows follow each release's rules for its ids, and each is for the report of that release's fixture.
#[tokio::test]
async fn the_history_and_the_delete_keys_of_each_release_still_work() {
    let rows: Value = include_str!("../fixtures/history/rows.json").parse().unwrap();
    let browser = Browser::start("en").await;
    for (fixture, row) in rows.as_object().unwrap() {
        let (folder, id) = (Folder::new(), row["id"].as_str().unwrap());
        let report = fs::read_to_string(format!("tests/fixtures/{fixture}/report.json")).unwrap();
        let database = folder.write("reports.db", fs::read(format!("tests/fixtures/{fixture}/reports.db")).unwrap());
        // With no --allow, it sends nothing to the addresses that those servers had.
        let relay = Relay::of(&mut dnscase(&format!("serve --database sqlite://{database}")));
        let shared = relay.post("/api/reports", "application/json", report.clone()).send().await.unwrap();
        let shared: Value = shared.text().await.unwrap().parse().unwrap();
        let key = json!({"id": shared["id"], "url": shared["url"], "delete_key": shared["delete_key"]});

        browser.open_unstarted(&format!("{}/healthz", relay.url)).await;
        let store = "const [id, runs, reports, key] = arguments, opening = indexedDB.open('dnscase', 1);
            localStorage['dnscase.shared.' + id] = key;
            opening.onupgradeneeded = () => Object.entries({runs, reports}).forEach(([table, row]) => opening.result.createObjectStore(table).put(row, id));
            return new Promise(done => opening.onsuccess = () => done(opening.result.close()));";
        let arguments = [id.into(), row.to_string(), report.clone(), key.to_string()].map(Value::from);
        browser.client.execute(store, arguments.into()).await.unwrap();
        browser.open(&format!("{}/history", relay.url)).await;
        let name = report.parse::<Value>().unwrap()["subject"]["name"].as_str().unwrap().to_lowercase();
        assert_eq!(browser.text("#runs .name a").await, name, "{fixture}");
        browser.click("#runs .name a").await;
        browser.find(&format!("#verdict[data-verdict={}]", row["verdict"])).await;
        browser.click("#unshare").await;
        browser.find("#deleted").await;
        assert!(!crate::page_sharing::lives(shared["url"].as_str().unwrap()).await, "{fixture}");

        let read = "return new Promise(done => indexedDB.open('dnscase', 1).onsuccess = ({target}) =>
            target.result.transaction('reports').objectStore('reports').getAll().onsuccess = ({target}) => done(target.result))";
        assert_eq!(browser.script(read).await, json!([report]), "{fixture}");
    }
}
