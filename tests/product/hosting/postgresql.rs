//! PostgreSQL's migration lock, its settings, its URLs and its certificate.

use super::self_signed;
use super::store::{Store, report, try_to_share, until_ready};
use crate::harness::postgres::Postgres;
use crate::harness::process::{Folder, eventually, printed, program};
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

#[tokio::test]
async fn shares_at_once_succeed_whatever_the_servers_isolation_level() {
    let store = Store::postgres();
    for level in ["repeatable read", "serializable"] {
        store.sql(&format!("ALTER DATABASE postgres SET default_transaction_isolation = '{level}';"));
        let relay = store.relay("");
        let report = report(&relay, "www");
        let outcomes = futures_util::future::join_all((0..20).map(|_| try_to_share(&relay, &report))).await;
        let refusals: Vec<_> = outcomes.into_iter().filter_map(Result::err).collect();
        assert!(refusals.is_empty(), "{level}: {refusals:?} {}", relay.daemon.log());
    }
}

#[tokio::test]
async fn a_url_that_psql_takes_is_taken() {
    let mut postgres = Postgres::new();
    postgres.require_passwords();
    postgres.start();
    let create = "CREATE USER relay SUPERUSER PASSWORD 'se#c?r&e+t'";
    printed(program("psql").args([&postgres.url(), "-Xc", create]));
    let with_password = |password: &str| postgres.url().replace("postgres@", &format!("relay:{password}@"));
    for url in [postgres.socket_url(), with_password("se#c?r&e+t"), with_password("se%23c%3Fr%26e%2Bt")] {
        printed(program("psql").args([&url, "-Xwc", ""]));
        let relay = Relay::of(dnscase("serve").env("DNSCASE_DATABASE", &url));
        assert_eq!(status(relay.get("/readyz")).await, 200, "{url}: {}", relay.daemon.log());
    }
    let wrong = run(&format!("reports list --database {}", with_password("se#cret")));
    assert!(wrong.err.contains("password authentication failed") && !wrong.err.contains("cret"), "{}", wrong.err);
}

#[test]
fn a_url_that_is_refused_gets_its_cause_and_keeps_its_password() {
    let rows = [
        ("u:secret@127.0.0.1,127.0.0.2/name", "several hosts"),
        ("u:secret@127.0.0.1:1,127.0.0.2:2/name", "several hosts"),
        ("u:secret@[::1]:1,[::1]:2/name", "several hosts"),
        ("u:secret@/name?host=127.0.0.1,127.0.0.2", "several hosts"),
        ("u:1/secret@127.0.0.1/name", "%2F"),
        ("u:secret@127.0.0.1:70000/name", "value for port"),
        ("u:secret@127.0.0.1/name?sslmode=secret", "value for sslmode"),
    ];
    for (rest, cause) in rows {
        let ran = run(&format!("serve --listen 127.0.0.1:0 --database postgres://{rest}"));
        assert!(ran.code == 2 && ran.err.contains(cause) && !ran.err.contains("secret"), "{rest}: {}", ran.err);
    }
}
