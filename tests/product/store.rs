//! Shared reports, on SQLite and on PostgreSQL.

use data_encoding::BASE64;
use dnscase_lab::faults;
use serde_json::{Value, json};

use crate::harness::postgres::Postgres;
use crate::harness::process::{Folder, eventually};
use crate::harness::relay::{Relay, status, text};
use crate::harness::{correct, run, server};

fn faulty_report(relay: &Relay) -> Value {
    run(&format!(
        "check example.test --ns {} --ns {} --relay {} --format json",
        server(correct),
        server(faults::lowercases),
        relay.url
    ))
    .json()
}

fn post(relay: &Relay, report: &Value) -> reqwest::RequestBuilder {
    relay.post("/api/reports", "application/json", report.to_string())
}

/// Returns the report's route, and its delete key.
async fn share(relay: &Relay, report: &Value) -> (String, String) {
    let response = post(relay, report).send().await.unwrap();
    assert_eq!(response.status(), 201);
    let shared: Value = serde_json::from_str(&response.text().await.unwrap()).unwrap();
    let id = shared["id"].as_str().unwrap();
    assert_eq!((id.len(), &shared["url"]), (32, &json!(format!("{}/r/{id}", relay.url))));
    (format!("/api/reports/{id}"), shared["delete_key"].as_str().unwrap().into())
}

async fn open(relay: &Relay, route: &str) -> Value {
    serde_json::from_str(&text(relay.get(route)).await).unwrap()
}

async fn a_link_outlives_its_relay(database: &str) {
    let (first, second) = (Relay::start(database), Relay::start(database));
    let report = faulty_report(&first);
    let (route, _) = share(&second, &report).await;
    second.daemon.signal("KILL");
    assert_eq!(open(&first, &route).await["findings"], report["findings"]);
    first.daemon.signal("KILL");
    let restarted = Relay::start(database);
    assert_eq!(open(&restarted, &route).await["exchanges"], report["exchanges"]);
    assert_ne!(share(&restarted, &report).await.0, route);
}

async fn only_stamped_evidence_is_believed(database: &str) {
    let relay = Relay::start(database);
    let report = faulty_report(&relay);
    let mut reply = BASE64.decode(report["exchanges"][5]["reply"].as_str().unwrap().as_bytes()).unwrap();
    reply[13] ^= 0x20;
    let other_transport = if report["exchanges"][5]["transport"] == "udp" { "tcp" } else { "udp" };
    let changes = json!({"reply": BASE64.encode(&reply), "fate": "silent", "address": "127.0.0.2", "port": 53, "time_ms": 1, "rtt_ms": 9999.5,
        "transport": other_transport, "query": report["exchanges"][6]["query"], "stamp": null});
    for (field, value) in changes.as_object().unwrap() {
        let mut changed = report.clone();
        changed["exchanges"][5][field] = value.clone();
        assert_eq!(status(post(&relay, &changed)).await, 400, "{field}");
    }
    assert_eq!(status(post(&relay, &faulty_report(&Relay::start("")))).await, 400);

    let mut claimed = report.clone();
    (claimed["verdict"], claimed["findings"], claimed["zone"]) = (json!("pass"), json!([]), json!("other.test"));
    let stored = open(&relay, &share(&relay, &claimed).await.0).await;
    assert_eq!(
        (&stored["verdict"], &stored["findings"], &stored["zone"]),
        (&json!("fail"), &report["findings"], &report["zone"])
    );

    claimed["exchanges"]
        .as_array_mut()
        .unwrap()
        .retain(|exchange| exchange["role"] == "discovery" || exchange["port"] != report["findings"][0]["port"]);
    let stored = open(&relay, &share(&relay, &claimed).await.0).await;
    assert_eq!((&stored["verdict"], &stored["findings"][0]["kind"]), (&json!("warn"), &json!("unfinished")));
}

async fn a_full_store_refuses_and_keeps_and_only_the_sharer_deletes(database: &str) {
    let relay = Relay::start(&format!("{database} --store-limit 1"));
    let report = faulty_report(&relay);
    let (route, key) = share(&relay, &report).await;
    while status(post(&relay, &report)).await == 201 {}
    assert_eq!(status(post(&relay, &report)).await, 507);
    let delete = |key: &str| relay.http.delete(format!("{}{route}", relay.url)).header("x-delete-key", key);
    assert_eq!((status(delete("wrong")).await, status(relay.get(&route)).await), (404, 200));
    assert_eq!((status(delete(&key)).await, status(relay.get(&route)).await), (204, 404));
    assert_eq!(status(post(&relay, &report)).await, 201);
    assert_eq!(status(relay.get("/api/reports/%00'%20OR%201=1--")).await, 404);
}

async fn the_store_works(url: &str) {
    let database = format!("--database {url}");
    a_link_outlives_its_relay(&database).await;
    only_stamped_evidence_is_believed(&database).await;
    a_full_store_refuses_and_keeps_and_only_the_sharer_deletes(&database).await;
}

#[tokio::test]
async fn on_sqlite() {
    let folder = Folder::new();
    the_store_works(&format!("sqlite://{}/reports.db", folder.path())).await;
}

#[tokio::test]
async fn on_postgresql() {
    let mut postgres = Postgres::new();
    postgres.start();
    the_store_works(&postgres.url()).await;
}

#[test]
fn checks_work_while_the_database_is_down_and_sharing_says_why() {
    let mut postgres = Postgres::new();
    let relay = Relay::start(&format!("--database {}", postgres.url()));
    let words = format!("check example.test --ns {} --relay {} --share", server(correct), relay.url);
    let assert_down = || {
        let ran = run(&words);
        assert!(
            ran.code == 3 && ran.out.starts_with("PASS") && ran.err.contains("database is not available"),
            "{}",
            ran.err
        );
    };
    assert_down();
    postgres.start();
    assert!(eventually(|| relay.daemon.log().contains("the database is available").then_some(())).is_some());
    assert_eq!(run(&words).code, 0);
    postgres.stop();
    assert_down();
}

#[tokio::test]
async fn the_command_shares_shows_and_unshares_and_the_preview_is_text() {
    let relay = Relay::start("");
    let nameserver = server(|asked| Some(asked.error(dnscase_shared::dns::Rcode::REFUSED)));
    let ran = run(&format!(r"check \060b\062\034.test --ns {nameserver} --relay {} --share --format json", relay.url));
    let link = ran.json()["share_url"].as_str().unwrap().to_string();
    let preview = text(relay.http.get(&link)).await;
    assert!(
        preview.contains(r#"<meta property="og:title" content="&lt;b&gt;\&quot;.test could not be judged (on"#),
        "{preview}"
    );
    // The relay adds only its word that the servers were given.
    let mut expected = ran.json();
    expected["starts_elsewhere"] = true.into();
    assert_eq!(run(&format!("show {link} --format json")).json(), expected);
    assert_eq!(run(&format!("diff {link} {link}")).code, 0);
    assert_eq!(run(ran.err.split_once("dnscase ").unwrap().1).code, 0);
    assert_eq!(status(relay.http.get(&link)).await, 404);
}

#[test]
fn a_report_past_the_limit_is_413() {
    let relay = Relay::start("");
    let mut stream = std::net::TcpStream::connect(relay.address()).unwrap();
    let head = "POST /api/reports HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: 16777217\r\n\r\n";
    std::io::Write::write_all(&mut stream, head.as_bytes()).unwrap();
    assert!(std::io::read_to_string(stream).unwrap().starts_with("HTTP/1.1 413"));
}
