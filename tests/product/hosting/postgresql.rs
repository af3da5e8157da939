//! PostgreSQL's migration lock, its read-only mode, and its certificate.

use super::self_signed;
use super::store::{Store, until_ready};
use crate::harness::postgres::Postgres;
use crate::harness::process::{Folder, eventually, program};
use crate::harness::relay::{Relay, status};
use crate::harness::{Ran, dnscase, run};

#[tokio::test]
async fn a_failed_migration_blocks_no_other_relay() {
    let store = Store::postgres();
    store.sql("CREATE TABLE relay (in_the_way INT);");
    let relays = [store.relay(""), store.relay("")];
    for relay in &relays {
        // Only a relay that got the lock can have met the table.
        assert!(eventually(|| relay.daemon.log().contains("already exists").then_some(())).is_some());
        assert_eq!(status(relay.get("/readyz")).await, 503);
    }
    let locks = || store.sql("SELECT COUNT(*) FROM pg_locks WHERE locktype = 'advisory';");
    assert!(eventually(|| (locks() == "0").then_some(())).is_some());
    store.sql("DROP TABLE relay;");
    for relay in &relays {
        until_ready(relay).await;
    }
}

#[tokio::test]
async fn a_relay_serves_while_its_migration_waits() {
    let store = Store::postgres();
    drop(store.relay(""));
    let other_migration = store.hold("BEGIN; LOCK TABLE _sqlx_migrations");
    let relay = store.relay("");
    assert_eq!((status(relay.get("/healthz")).await, status(relay.get("/readyz")).await), (200, 503));
    drop(other_migration);
    until_ready(&relay).await;
}

#[tokio::test]
async fn a_database_that_turns_read_only_is_not_ready() {
    let store = Store::postgres();
    let relay = store.relay("");
    store.sql("ALTER SYSTEM SET default_transaction_read_only = on; SELECT pg_reload_conf();");
    assert!(eventually(|| (store.sql("SHOW default_transaction_read_only;") == "on").then_some(())).is_some());
    assert_eq!(status(relay.get("/readyz")).await, 503);
}

#[tokio::test]
async fn the_servers_certificate_is_verified_as_libpq_verifies_it() {
    let (folder, mut postgres) = (Folder::new(), Postgres::new());
    // It is for another address, which only verify-full minds.
    let ((right, key), (wrong, _)) =
        (self_signed(&folder, "right", "127.0.0.2"), self_signed(&folder, "wrong", "127.0.0.1"));
    postgres.use_certificate(&right, &key);
    postgres.start();
    let rows = [
        ("sslmode=require".into(), None, true),
        (format!("sslmode=require&sslrootcert={right}"), None, true),
        (format!("sslmode=require&sslrootcert={wrong}"), None, false),
        (format!("sslmode=verify-full&sslrootcert={right}"), None, false),
        ("sslmode=require".into(), Some(("PGSSLROOTCERT", wrong.as_str())), false),
        (format!("sslrootcert={wrong}"), Some(("PGSSLMODE", "require")), false),
    ];
    for (parameters, variable, accepted) in rows {
        let url = format!("{}?{parameters}", postgres.url());
        let psql =
            program("psql").env_clear().envs(variable).env("HOME", folder.path()).args([&url, "-Xc", ""]).output();
        assert_eq!(psql.unwrap().status.success(), accepted, "libpq: {parameters}");

        let relay = Relay::of(dnscase(&format!("serve --database {url}")).envs(variable));
        let mut list = dnscase(&format!("reports list --database {url}"));
        let listed = Ran::from(list.envs(variable).env("HOME", folder.path()).output().unwrap());
        let outcome = (status(relay.get("/readyz")).await, listed.code, relay.daemon.log().contains("certificate"));
        assert_eq!(outcome, if accepted { (200, 0, false) } else { (503, 2, true) }, "{parameters} {variable:?}");
    }
    let missing = run(&format!("reports list --database {}?sslmode=require&sslrootcert=absent.pem", postgres.url()));
    assert!(missing.code == 2 && missing.err.contains("cannot use absent.pem"), "{}", missing.err);
}
