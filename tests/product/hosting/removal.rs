//! `dnscase reports`, and expiry.

use serde_json::Value;

use super::store::{Store, gzipped, metric, on_both_databases, opening, report, share, try_to_share};
use crate::harness::process::{Folder, eventually};
use crate::harness::relay::{Relay, text};
use crate::harness::{Ran, dnscase, run};

on_both_databases!(reports_are_listed_removed_and_pruned_while_the_relay_runs);
async fn reports_are_listed_removed_and_pruned_while_the_relay_runs(store: Store) {
    let relay = store.relay("");
    let report = report(&relay, "www");
    let mut shared = Vec::new();
    for hours_old in [0, 0, 30 * 24 - 1, 30 * 24 + 1] {
        shared.push(share(&relay, &report).await);
        store.backdate(shared.last().unwrap(), hours_old);
    }
    let list = store.reports("list").out;
    let rows: Vec<Vec<_>> = list.lines().map(|line| line.split('\t').collect()).collect();
    assert_eq!(rows.iter().map(|row| row[0]).collect::<Vec<_>>(), [3, 2, 0, 1].map(|at| &shared[at].id));
    let stored = gzipped(&relay, rows[0][0]).await;
    assert!(humantime::parse_rfc3339(rows[0][1]).is_ok() && rows[0][3].starts_with("example.test "), "{list}");
    assert_eq!(rows[0][2], stored.len().to_string());

    assert_eq!(store.reports(&format!("remove {}", shared[0].id)).out, "Reports removed: 1.\n");
    for gone in [&shared[0].id, "%", "'OR'1'='1", "/"] {
        let ran = store.reports(&format!("remove {gone}"));
        assert!(ran.code == 2 && ran.err.contains("no report with the id"), "{}", ran.err);
    }
    assert_eq!(store.reports("prune --older-than 4294967295").out, "Reports removed: 0.\n");
    assert_eq!(store.reports("prune --older-than 30 --lang es").out, "Informes eliminados: 1.\n");
    for (shared, expected) in shared.iter().zip([404, 200, 200, 404]) {
        assert_eq!(opening(&relay, shared).await, expected);
    }
    assert_eq!(store.reports(&format!("remove {}?from=mail#top", shared[1].url)).code, 0);
    assert_eq!((opening(&relay, &shared[1]).await, metric(&relay, "store_reports").await), (404, Some(1)));
    assert_eq!([store.reports("prune").code, store.reports("prune --older-than=-1").code], [2, 2]);
}

on_both_databases!(what_is_removed_gives_its_room_back);
async fn what_is_removed_gives_its_room_back(store: Store) {
    let relay = store.relay("--store-limit 1");
    let report = report(&relay, "www");
    let first = share(&relay, &report).await;
    while try_to_share(&relay, &report).await.is_ok() {}
    assert_eq!(metric(&relay, "share_failures_total{reason=\"full\"}").await, Some(1));
    assert_eq!(store.reports(&format!("remove {}", first.id)).code, 0);
    share(&relay, &report).await;
    assert_eq!(try_to_share(&relay, &report).await.err(), Some(507));

    // More than one step of pruning.
    store.sql(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 250)
         INSERT INTO reports SELECT 'f' || i, 1, 0, '', '', '', 0, '', NULL, NULL FROM n;",
    );
    assert_eq!(store.reports("prune --older-than 0").code, 0);
    assert_eq!((metric(&relay, "store_bytes").await, store.reports("list").out.as_str()), (Some(0), ""));
}

on_both_databases!(reports_expire_only_if_the_operator_says_so);
async fn reports_expire_only_if_the_operator_says_so(store: Store) {
    let (keeping, expiring) = (store.relay(""), store.relay("--expire-after 7"));
    let report = report(&keeping, "www");
    let (young, old) = (share(&keeping, &report).await, share(&keeping, &report).await);
    store.backdate(&young, 7 * 24 - 1);
    store.backdate(&old, 7 * 24 + 1);
    assert_eq!((opening(&expiring, &young).await, opening(&expiring, &old).await), (200, 404));
    for (relay, days) in [(&keeping, None), (&expiring, Some(7))] {
        assert_eq!(text(relay.get("/api/config")).await.parse::<Value>().unwrap()["expiry_days"].as_u64(), days);
    }

    let restarted = store.relay("--expire-after 7");
    assert!(eventually(|| (store.sql("SELECT id FROM reports;") == young.id).then_some(())).is_some());
    drop((expiring, restarted));
    let later = share(&keeping, &report).await;
    store.backdate(&later, 24 * 3650);
    assert_eq!(opening(&store.relay(""), &later).await, 200);
    assert_eq!(run("serve --listen 127.0.0.1:0 --expire-after 0").code, 2);
}

on_both_databases!(a_database_that_no_relay_has_used_is_left_alone);
async fn a_database_that_no_relay_has_used_is_left_alone(store: Store) {
    let ran = store.reports("list");
    assert!(ran.code == 2 && ran.err.contains("cannot be opened"), "{}", ran.err);
    match &store {
        Store::Sqlite(folder) => assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0),
        Store::Postgres(_) => assert_eq!(store.sql("SELECT COUNT(*) FROM pg_tables WHERE schemaname = 'public';"), "0"),
    }
}

#[tokio::test]
async fn the_command_finds_the_relays_default_database() {
    let data = Folder::new();
    let relay = Relay::of(dnscase("serve --allow 127.0.0.0/8").env("XDG_DATA_HOME", data.path()));
    let shared = share(&relay, &report(&relay, "www")).await;
    let ran = Ran::from(dnscase("reports list").env("XDG_DATA_HOME", data.path()).output().unwrap());
    assert!(ran.out.starts_with(&shared.id), "{}", ran.err);
}
