//! A link that was returned opens: after a kill, an upgrade, and a restore.

use std::time::Duration;

use dnscase_shared::transport::api::Shared;
use serde_json::Value;

use super::documented;
use super::store::{Store, metric, on_both_databases, opening, report, share, unshare};
use crate::harness::process::{Folder, printed, program};
use crate::harness::relay::{Relay, text};

const RELEASED_REPORT: &str = include_str!("../../fixtures/schema-1/report.json");
const RELEASED_DATABASE: &[u8] = include_bytes!("../../fixtures/schema-1/reports.db");
const KILLS: u64 = 100;

/// Tells each link as it is returned, until the relay is gone.
async fn share_without_end(relay: &Relay, report: &str, links: tokio::sync::mpsc::UnboundedSender<Shared>) {
    while let Ok(response) = relay.post("/api/reports", "application/json", report.to_string()).send().await {
        assert_eq!(response.status(), 201, "{}", relay.daemon.log());
        let Ok(body) = response.text().await else { return };
        links.send(serde_json::from_str(&body).unwrap()).unwrap();
    }
}

on_both_databases!(every_link_opens_after_a_hundred_kills_while_sharing);
async fn every_link_opens_after_a_hundred_kills_while_sharing(store: Store) {
    let (report, mut returned) = (report(&store.relay(""), "www"), Vec::new());
    for round in 0..KILLS {
        let (relay, (sender, mut links)) = (store.relay(""), tokio::sync::mpsc::unbounded_channel());
        let kill = async {
            returned.push(links.recv().await.unwrap());
            // Each round's kill meets another moment of the next share.
            tokio::time::sleep(Duration::from_millis(round % 25)).await;
            relay.daemon.signal("KILL");
        };
        tokio::join!(
            share_without_end(&relay, &report, sender.clone()),
            share_without_end(&relay, &report, sender),
            kill
        );
        returned.extend(std::iter::from_fn(|| links.try_recv().ok()));
    }
    let sizes = store.sql("SELECT stored_bytes - (SELECT SUM(bytes) FROM reports) FROM relay;");
    let (relay, report) = (store.relay(""), report.parse::<Value>().unwrap());
    for shared in &returned {
        let stored: Value = text(relay.get(&format!("/api/reports/{}", shared.id))).await.parse().unwrap();
        assert_eq!((&stored["exchanges"], stored["share_url"].as_str()), (&report["exchanges"], Some(&*shared.url)));
    }
    assert_eq!(sizes, "0");
    println!("{} links were returned, and all opened", returned.len());
}

/// Gives the store the tables and rows that the first release left in the fixture.
fn as_released(store: &Store) {
    let fixture = if let Store::Sqlite(_) = store { store } else { &Store::sqlite() };
    std::fs::write(fixture.file(), RELEASED_DATABASE).unwrap();
    if let Store::Postgres(_) = store {
        let tables = fixture.sql("SELECT sql || ';' FROM sqlite_schema WHERE name IN ('reports', 'relay');");
        let rows =
            fixture.sql(".mode insert reports\nSELECT * FROM reports;\n.mode insert relay\nSELECT * FROM relay;");
        let checksum = fixture.sql("SELECT hex(checksum) FROM _sqlx_migrations;");
        store.sql(&format!(
            "{tables} {rows}
             CREATE TABLE _sqlx_migrations (version BIGINT PRIMARY KEY, description TEXT NOT NULL,
                 installed_on TIMESTAMPTZ NOT NULL DEFAULT now(), success BOOLEAN NOT NULL, checksum BYTEA NOT NULL,
                 execution_time BIGINT NOT NULL);
             INSERT INTO _sqlx_migrations VALUES (1, 'reports', now(), true, decode('{checksum}', 'hex'), 1);"
        ));
    }
}

on_both_databases!(a_released_database_opens_with_its_link_and_its_stamp_key);
async fn a_released_database_opens_with_its_link_and_its_stamp_key(store: Store) {
    as_released(&store);
    let (id, body) = (store.sql("SELECT id FROM reports;"), store.sql("SELECT body FROM reports;"));
    assert!(store.reports("list").out.ends_with("\tlowercasing.example mishandles letter case\n"));
    let relay = store.relay("");
    assert_eq!(text(relay.get(&format!("/api/reports/{id}"))).await, body);
    let preview = text(relay.get(&format!("/r/{id}"))).await;
    assert!(preview.contains("<title>lowercasing.example mishandles letter case</title>"), "{preview}");
    assert_eq!(unshare(&relay, &share(&relay, RELEASED_REPORT).await).await, 204);
    assert_eq!(store.reports(&format!("remove {id}")).code, 0);
    assert_eq!(metric(&relay, "store_bytes").await, Some(0));
}

on_both_databases!(the_documented_backup_restores);
async fn the_documented_backup_restores(store: Store) {
    let backups = Folder::new();
    let run_documented = |words: &str| {
        let mut script = documented(words).to_string();
        if let Store::Sqlite(folder) = &store {
            script = script.replace("/var/lib/dnscase", folder.path());
        }
        printed(program("sh").args(["-ec", &script]).env("DNSCASE_DATABASE", store.url()).current_dir(backups.path()));
    };
    let (back_up, restore) = match store {
        Store::Sqlite(_) => ("VACUUM INTO", "cp backup.db"),
        Store::Postgres(_) => ("pg_dump", "pg_restore"),
    };
    let relay = store.relay("");
    let report = report(&relay, "www");
    let before = share(&relay, &report).await;
    run_documented(back_up);
    let after = share(&relay, &report).await;
    drop(relay);
    run_documented(restore);
    let relay = store.relay("");
    assert_eq!((opening(&relay, &before).await, opening(&relay, &after).await), (200, 404));
    share(&relay, &report).await;
}
