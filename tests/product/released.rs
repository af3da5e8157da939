//! What users have stored must open in every later release. Never regenerate a fixture: add a folder for a new format.

use std::fs;

use dnscase_shared::{Report, judge};
use serde_json::{Value, json};

use crate::harness::browser::Browser;
use crate::harness::process::Folder;
use crate::harness::relay::{Relay, text};
use crate::harness::{dnscase, run};

const REPORT: &str = include_str!("../fixtures/schema-1/report.json");
/// Each folder has a report, and the database of the relay that stamped and stored it.
const FIXTURES: [&str; 5] = [
    "tests/fixtures/schema-1",
    "tests/fixtures/plan-2",
    "tests/fixtures/plan-3",
    "tests/fixtures/plan-3-database-2",
    "tests/fixtures/plan-4",
];

fn saved_report(fixture: &str) -> Value {
    fs::read_to_string(format!("{fixture}/report.json")).unwrap().parse().unwrap()
}

/// Later releases may add fields.
fn holds(whole: &Value, part: &Value) -> bool {
    match part {
        Value::Object(fields) => {
            whole.is_object() && fields.iter().all(|(name, value)| whole.get(name).is_some_and(|own| holds(own, value)))
        }
        Value::Array(items) => whole
            .as_array()
            .is_some_and(|own| own.len() == items.len() && own.iter().zip(items).all(|(own, item)| holds(own, item))),
        _ => whole == part,
    }
}

#[test]
fn only_an_added_field_is_no_change() {
    assert!(holds(&json!({"a": [{"b": 1, "c": 2}]}), &json!({"a": [{"b": 1}]})));
    for (whole, part) in
        [(json!([1]), json!([])), (json!([]), json!([1])), (json!(null), json!([])), (json!({}), json!({"a": null}))]
    {
        assert!(!holds(&whole, &part), "{whole} {part}");
    }
}

/// The words follow today's catalogue.
fn without_words(mut report: Value) -> Value {
    for finding in report["findings"].as_array_mut().unwrap().iter_mut().filter_map(Value::as_object_mut) {
        finding.retain(|name, _| !["title", "message", "rule", "cause", "fix"].contains(&name.as_str()));
    }
    report
}

#[test]
fn an_exported_report_opens_whole() {
    for fixture in FIXTURES {
        let shown = run(&format!("show {fixture}/report.json --format json")).json();
        assert!(holds(&without_words(shown), &without_words(saved_report(fixture))), "{fixture}");
    }
}

#[tokio::test]
async fn a_database_opens_with_its_report_and_its_stamp_key() {
    for fixture in FIXTURES {
        let (folder, saved) = (Folder::new(), saved_report(fixture));
        let database = folder.write("reports.db", fs::read(format!("{fixture}/reports.db")).unwrap());
        // With no --allow, it sends nothing to the addresses that those servers had.
        let relay = Relay::of(&mut dnscase(&format!("serve --database sqlite://{database}")));
        let open = async |url: &Value| {
            let id = url.as_str().unwrap().rsplit('/').next().unwrap();
            text(relay.get(&format!("/api/reports/{id}"))).await.parse::<Value>().unwrap()
        };
        assert!(holds(&open(&saved["share_url"]).await, &saved), "{fixture}");

        let shared: Value =
            text(relay.post("/api/reports", "application/json", saved.to_string())).await.parse().unwrap();
        let shared_again = open(&shared["url"]).await;
        assert!(holds(&shared_again["exchanges"], &saved["exchanges"]), "{fixture}");
        // Its servers are gone, so the relay cannot see a fault again.
        assert_ne!(shared_again["verdict"], "fail", "{fixture}");
    }
}

#[test]
fn the_evidence_of_an_exported_report_gives_its_verdicts_again() {
    for fixture in FIXTURES {
        let saved = saved_report(fixture);
        let evidence = Report::from_json(&saved.to_string()).unwrap().into_evidence();
        let judged_again: Value = judge(evidence).unwrap().to_json().parse().unwrap();
        for field in ["verdict", "servers", "dependencies"] {
            assert!(saved[field].is_null() || holds(&judged_again[field], &saved[field]), "{fixture}: {field}");
        }
    }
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
