//! Databases of every version open whole.

use std::fs;

use serde_json::Value;

use super::store::{Store, metric, on_both_databases, share, unshare};
use crate::harness::relay::text;

/// Each folder has a report, and the SQLite database of the relay that stamped and stored it.
const FIXTURES: [&str; 5] = [
    "tests/fixtures/schema-1",
    "tests/fixtures/plan-2",
    "tests/fixtures/database-2",
    "tests/fixtures/plan-3-database-2",
    "tests/fixtures/plan-4",
];

/// Gives the store the fixture's tables and rows, in place of what it had.
fn restore(store: &Store, fixture: &str) {
    let copy = if let Store::Sqlite(_) = store { store } else { &Store::sqlite() };
    for suffix in ["-wal", "-shm"] {
        let _ = fs::remove_file(copy.file() + suffix);
    }
    fs::write(copy.file(), fs::read(format!("{fixture}/reports.db")).unwrap()).unwrap();
    if let Store::Postgres(_) = store {
        let tables = copy.sql("SELECT sql || ';' FROM sqlite_schema WHERE name IN ('reports', 'relay');");
        let rows = copy.sql(
            ".mode insert reports\nSELECT * FROM reports;\n.mode insert relay\nSELECT * FROM relay;\n\
             .mode insert _sqlx_migrations\nSELECT version, description, installed_on, 'true', checksum, execution_time \
             FROM _sqlx_migrations;",
        );
        // The two write a blob differently.
        let rows = rows.replace(",X'", ",'\\x");
        store.sql(&format!(
            "DROP TABLE IF EXISTS reports, relay, _sqlx_migrations;
             CREATE TABLE _sqlx_migrations (version BIGINT PRIMARY KEY, description TEXT NOT NULL,
                 installed_on TIMESTAMPTZ NOT NULL DEFAULT now(), success BOOLEAN NOT NULL, checksum BYTEA NOT NULL,
                 execution_time BIGINT NOT NULL);
             {tables} {rows}"
        ));
    }
}

on_both_databases!(a_released_database_opens_with_its_link_and_its_stamp_key);
async fn a_released_database_opens_with_its_link_and_its_stamp_key(store: Store) {
    for fixture in FIXTURES {
        restore(&store, fixture);
        let json = fs::read_to_string(format!("{fixture}/report.json")).unwrap();
        let (id, title) = (store.sql("SELECT id FROM reports;"), store.sql("SELECT ltrim(title) FROM reports;"));
        assert!(store.reports("list").out.ends_with(&format!("\t{title}\n")), "{fixture}");

        let relay = store.relay("");
        let opened: Value = text(relay.get(&format!("/api/reports/{id}"))).await.parse().unwrap();
        for (field, saved) in json.parse::<Value>().unwrap().as_object().unwrap() {
            assert_eq!(&opened[field], saved, "{fixture}: {field}");
        }
        let page = text(relay.get(&format!("/r/{id}"))).await;
        assert!(page.contains(&format!("<title>{title}</title>")) && page.contains("data-verdict"), "{page}");
        assert_eq!(unshare(&relay, &share(&relay, &json).await).await, 204);
        assert_eq!(store.reports(&format!("remove {id}")).code, 0);
        assert_eq!(metric(&relay, "store_bytes").await, Some(0));
    }
}
