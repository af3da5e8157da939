//! Reports are stored and served in gzip.

use flate2::read::GzDecoder;

use super::store::{Store, gzipped, on_both_databases, report, share};
use crate::harness::relay::{Relay, status, text};
use crate::harness::{correct, run, server};

on_both_databases!(a_report_is_served_in_gzip_only_to_a_client_that_takes_it);
async fn a_report_is_served_in_gzip_only_to_a_client_that_takes_it(store: Store) {
    let relay = store.relay("");
    let shared = share(&relay, &report(&relay, "www")).await;
    let (route, gzip) = (format!("/api/reports/{}", shared.id), gzipped(&relay, &shared.id).await);
    let json = std::io::read_to_string(GzDecoder::new(&gzip[..])).unwrap();
    assert!(json.contains(&shared.url) && gzip.len() < json.len() / 3, "{} of {}", gzip.len(), json.len());
    assert_eq!(store.sql("SELECT length(gzip) + length(plain) FROM reports;"), gzip.len().to_string());
    assert_eq!(text(relay.get(&route)).await, json);
    for offer in ["identity", "br", "gzip;q=0"] {
        let response = relay.get(&route).header("accept-encoding", offer).send().await.unwrap();
        assert_eq!(response.headers()["vary"], "accept-encoding");
        assert_eq!(response.text().await.unwrap(), json, "{offer}");
    }
}

on_both_databases!(no_more_is_unpacked_than_was_stored);
async fn no_more_is_unpacked_than_was_stored(store: Store) {
    let relay = store.relay("");
    let report = report(&relay, "www");
    let damages = [
        ("json_bytes = 1000", 500),
        ("json_bytes = json_bytes + 1", 500),
        ("gzip = substr(gzip, 1, 1000)", 500),
        ("json_bytes = 4294967297", 503),
        ("json_bytes = -1", 503),
    ];
    for (damage, expected) in damages {
        let id = share(&relay, &report).await.id;
        store.sql(&format!("UPDATE reports SET {damage} WHERE id = '{id}';"));
        assert_eq!(status(relay.get(&format!("/api/reports/{id}"))).await, expected, "{damage}");
        assert!(!text(relay.get(&format!("/r/{id}"))).await.contains("data-verdict"), "{damage}");
    }
}

#[tokio::test]
async fn twenty_reports_of_4_000_exchanges_are_shared_in_a_row() {
    let relay = Relay::start("");
    let names: String = (0..20).map(|number| format!(" --name host{number}")).collect();
    let servers: String = (0..40).map(|_| format!(" --ns {}", server(correct))).collect();
    let report = run(&format!("check example.test {names} {servers} --relay {} --format json", relay.url)).json();
    let exchanges = report["exchanges"].as_array().unwrap().len();
    assert!(exchanges >= 4000, "{exchanges}");
    let json = report.to_string();
    for _ in 0..20 {
        share(&relay, &json).await;
    }
}
