//! What users have stored must open in every later release. Never regenerate a fixture: add a folder for a new format.

use serde_json::{Value, json};

use crate::harness::browser::Browser;
use crate::harness::process::Folder;
use crate::harness::relay::{Relay, status, text};
use crate::harness::run;

const REPORT: &str = include_str!("../fixtures/schema-1/report.json");
const DATABASE: &[u8] = include_bytes!("../fixtures/schema-1/reports.db");

/// Later releases may add fields.
fn holds(whole: &Value, part: &Value) -> bool {
    match part {
        Value::Object(fields) => fields.iter().all(|(name, value)| holds(&whole[name], value)),
        Value::Array(items) => items.iter().enumerate().all(|(at, item)| holds(&whole[at], item)),
        _ => whole == part,
    }
}

#[test]
fn an_exported_report_opens_whole() {
    let (mut shown, mut saved) =
        (run("show tests/fixtures/schema-1/report.json --format json").json(), REPORT.parse::<Value>().unwrap());
    // The words follow today's catalogue.
    for report in [&mut shown, &mut saved] {
        let findings = report["findings"].as_array_mut().unwrap().iter_mut().filter_map(Value::as_object_mut);
        findings.for_each(|finding| {
            finding.retain(|name, _| !["title", "message", "rule", "cause", "fix"].contains(&name.as_str()))
        });
    }
    assert!(holds(&shown, &saved));
}

#[tokio::test]
async fn a_database_opens_with_its_report_and_its_stamp_key() {
    let (folder, saved) = (Folder::new(), REPORT.parse::<Value>().unwrap());
    let relay = Relay::start(&format!("--database sqlite://{}", folder.write("reports.db", DATABASE)));
    let id = saved["share_url"].as_str().unwrap().rsplit('/').next().unwrap();
    assert!(holds(&text(relay.get(&format!("/api/reports/{id}"))).await.parse().unwrap(), &saved));
    assert_eq!(status(relay.post("/api/reports", "application/json", REPORT)).await, 201);
}

#[tokio::test]
async fn a_browsers_history_opens() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    browser.open_unstarted(&format!("{}/healthz", relay.url)).await;
    let run = json!({"id": "01797866400000-1", "zone": "lowercasing.example", "verdict": "fail", "checked_at": "2026-12-21T15:20:00Z"});
    let store = "const [id, runs, reports] = arguments, opening = indexedDB.open('dnscase', 1);
        opening.onupgradeneeded = () => Object.entries({runs, reports}).forEach(([table, row]) => opening.result.createObjectStore(table).put(row, id));
        return new Promise(done => opening.onsuccess = () => done(opening.result.close()));";
    browser.client.execute(store, vec![run["id"].clone(), run.to_string().into(), REPORT.into()]).await.unwrap();
    browser.open(&format!("{}/history", relay.url)).await;
    browser.click("#runs .name a").await;
    assert!(browser.text("#verdict[data-verdict=fail]").await.contains("lowercasing.example"));
}
