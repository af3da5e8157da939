//! A link that was returned opens: after a kill, and after a restore.

use std::time::Duration;

use dnscase_shared::transport::api::Shared;
use serde_json::Value;

use super::documented;
use super::store::{Store, on_both_databases, opening, report, share};
use crate::harness::process::{Folder, printed, program};
use crate::harness::relay::{Relay, text};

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
    run_documented(back_up);
    let before = share(&relay, &report).await;
    run_documented(back_up);
    let after = share(&relay, &report).await;
    drop(relay);
    run_documented(restore);
    let relay = store.relay("");
    assert_eq!((opening(&relay, &before).await, opening(&relay, &after).await), (200, 404));
    share(&relay, &report).await;
}
