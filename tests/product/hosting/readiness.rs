//! `/readyz` and the store's metrics, while the database works and while it does not.

use super::store::{Store, gzipped, metric, on_both_databases, opening, report, share, try_to_share, until_ready};
use crate::harness::process::{fed, program};
use crate::harness::relay::{status, text};

const LATER_MIGRATION: &str = "INSERT INTO _sqlx_migrations (version, description, success, checksum, execution_time)
    SELECT 99, 'later', success, checksum, 0 FROM _sqlx_migrations WHERE version = 1;";

on_both_databases!(metrics_follow_the_store);
async fn metrics_follow_the_store(store: Store) {
    let relay = store.relay("--store-limit 3");
    assert_eq!(text(relay.get("/readyz")).await, "ok\n");
    let report = report(&relay, "www");
    let shared = share(&relay, &report).await;
    assert_eq!(try_to_share(&relay, "{}").await.err(), Some(400));
    let expected = [
        ("shares_total", 1),
        ("share_failures_total{reason=\"refused\"}", 1),
        ("share_failures_total{reason=\"database\"}", 0),
        ("store_reports", 1),
        ("store_limit_bytes", 3 << 20),
    ];
    for (name, value) in expected {
        assert_eq!(metric(&relay, name).await, Some(value), "{name}");
    }
    assert!(metric(&relay, "store_bytes").await.unwrap() >= gzipped(&relay, &shared.id).await.len() as u64);
    let metrics = text(relay.get("/metrics")).await;
    assert_eq!(fed(program("promtool").args(["check", "metrics"]), metrics.as_bytes()).code, 0);
}

on_both_databases!(a_relay_that_meets_a_newer_schema_says_so_and_changes_nothing);
async fn a_relay_that_meets_a_newer_schema_says_so_and_changes_nothing(store: Store) {
    let running = store.relay("");
    let report = report(&running, "www");
    let shared = share(&running, &report).await;
    store.sql(LATER_MIGRATION);
    store.backdate(&shared, 48);
    let (mut relays, ran) = ([running, store.relay("--expire-after 1")], store.reports("prune --older-than 0"));
    assert!(ran.code == 2 && ran.err.contains("newer schema"), "{}", ran.err);
    for relay in &mut relays {
        relay.daemon.wait_for(|daemon| daemon.log().contains("newer schema than this dnscase knows").then_some(()));
        let response = relay.get("/readyz").send().await.unwrap();
        assert!(response.status() == 503 && response.text().await.unwrap().contains("newer schema"));
        assert_eq!((try_to_share(relay, &report).await.err(), status(relay.get("/healthz")).await), (Some(503), 200));
    }
    let [running, started_since] = relays;
    drop(started_since);
    store.sql("DELETE FROM _sqlx_migrations WHERE version = 99;");
    until_ready(&running).await;
    assert_eq!(opening(&running, &shared).await, 200);
}

on_both_databases!(sharing_works_again_after_a_writer_has_held_the_lock);
async fn sharing_works_again_after_a_writer_has_held_the_lock(store: Store) {
    let relay = store.relay("");
    let report = report(&relay, "www");
    let earlier = share(&relay, &report).await;
    let writer = store.hold("BEGIN; UPDATE relay SET stored_bytes = stored_bytes + 1");
    let held = tokio::time::sleep(std::time::Duration::from_secs(10));
    let (refused, opened, ready, ()) =
        tokio::join!(try_to_share(&relay, &report), opening(&relay, &earlier), status(relay.get("/readyz")), held);
    assert_eq!((refused.err(), opened, ready), (Some(503), 200, 503));
    assert_eq!(metric(&relay, "share_failures_total{reason=\"database\"}").await, Some(1));
    drop(writer);
    assert_eq!(opening(&relay, &share(&relay, &report).await).await, 200);
    assert_eq!((status(relay.get("/readyz")).await, metric(&relay, "store_reports").await), (200, Some(2)));
}

on_both_databases!(a_relay_whose_database_is_gone_is_alive_and_not_ready);
async fn a_relay_whose_database_is_gone_is_alive_and_not_ready(mut store: Store) {
    let relay = store.relay("");
    let report = report(&relay, "www");
    match &mut store {
        Store::Sqlite(folder) => std::fs::remove_dir_all(folder.path()).unwrap(),
        Store::Postgres(postgres) => postgres.stop(),
    }
    assert_eq!((status(relay.get("/readyz")).await, status(relay.get("/healthz")).await), (503, 200));
    assert_eq!((try_to_share(&relay, &report).await.err(), metric(&relay, "store_bytes").await), (Some(503), None));
    if let Store::Postgres(postgres) = &mut store {
        postgres.start();
        until_ready(&relay).await;
    }
}
