//! SQLite's files: their mode, their size, and what they still hold.

use std::collections::HashSet;
use std::fs;
use std::os::unix::fs::PermissionsExt;

use super::store::{Store, gzipped, metric, opening, report, share, try_to_share, unshare};
use crate::harness::process::{eventually, program};
use crate::harness::relay::Relay;

const READ: &str = "BEGIN; SELECT id FROM reports WHERE id = ''";
const RELEASED: &[u8] = include_bytes!("../../fixtures/schema-1/reports.db");

fn files(store: &Store) -> [String; 3] {
    ["", "-wal", "-shm"].map(|suffix| store.file() + suffix)
}

fn modes(store: &Store) -> [u32; 3] {
    files(store).map(|file| fs::metadata(file).unwrap().permissions().mode() & 0o777)
}

/// The database and its log.
fn content(store: &Store) -> Vec<u8> {
    files(store)[..2].iter().flat_map(|file| fs::read(file).unwrap_or_default()).collect()
}

fn holds(store: &Store, text: &str) -> bool {
    String::from_utf8_lossy(&content(store)).contains(text)
}

/// A report is split among pages, so any piece of it counts.
fn holds_part_of(store: &Store, gzip: &[u8]) -> bool {
    const PIECE: usize = 64;
    // Like reports may begin alike.
    let pieces: HashSet<_> = gzip.chunks_exact(PIECE).skip(16).collect();
    content(store).windows(PIECE).any(|window| pieces.contains(window))
}

#[tokio::test]
async fn the_files_are_private_whatever_the_umask() {
    let store = Store::sqlite();
    let mut command = program("sh");
    let line = format!("umask 0 && exec \"$0\" serve --allow 127.0.0.0/8 --database {}", store.url());
    let relay = Relay::of(command.args(["-c", &line, env!("CARGO_BIN_EXE_dnscase")]));
    share(&relay, &report(&relay, "www")).await;
    assert_eq!((modes(&store), store.sql("PRAGMA journal_mode;").as_str()), ([0o600; 3], "wal"));
    assert!(!relay.daemon.log().contains("its mode is now"));
    drop(relay);
    for (found, kept) in [(0o640, 0o640), (0o644, 0o600)] {
        files(&store).iter().for_each(|file| fs::set_permissions(file, fs::Permissions::from_mode(found)).unwrap());
        let _relay = store.relay("");
        assert_eq!(modes(&store), [kept; 3]);
    }
}

#[tokio::test]
async fn what_is_removed_unshared_or_pruned_leaves_the_files() {
    let store = Store::sqlite();
    let relay = store.relay("");
    let kept = share(&relay, &report(&relay, "kept-name")).await;
    assert!(eventually(|| fs::read(&files(&store)[1]).unwrap().is_empty().then_some(())).is_some());
    let size = content(&store).len();
    let (mut shared, mut stored) = (Vec::new(), Vec::new());
    for label in ["removed-name", "unshared-name", "pruned-name"] {
        shared.push(share(&relay, &report(&relay, label)).await);
        stored.push(gzipped(&relay, &shared.last().unwrap().id).await);
        assert!(holds_part_of(&store, stored.last().unwrap()));
    }
    assert_eq!(store.reports(&format!("remove {}", shared[0].id)).err, "");
    assert!(!holds_part_of(&store, &stored[0]));
    assert_eq!(unshare(&relay, &shared[1]).await, 204);
    // The relay's own short reads may put this off until its next round.
    assert!(eventually(|| (!holds_part_of(&store, &stored[1])).then_some(())).is_some());
    store.backdate(&shared[2], 48);
    assert_eq!(store.reports("prune --older-than 1").err, "");
    assert!(!holds_part_of(&store, &stored[2]) && content(&store).len() <= size + 4096);
    assert_eq!(opening(&relay, &kept).await, 200);
}

/// SQLite may leave copies of what is in a table's leaf pages, whose first byte is 13.
#[tokio::test]
async fn no_page_that_rows_share_holds_a_reports_words() {
    let store = Store::sqlite();
    fs::write(store.file(), RELEASED).unwrap();
    let relay = store.relay("");
    let report = report(&relay, "www");
    for extra in 0..16 {
        // The part of a row that stays in the leaf depends on the row's length.
        let mut cut: serde_json::Value = report.parse().unwrap();
        cut["exchanges"].as_array_mut().unwrap().truncate(10 + extra);
        share(&relay, &cut.to_string()).await;
    }
    store.sql("PRAGMA wal_checkpoint(TRUNCATE);");
    let database = fs::read(store.file()).unwrap();
    let leaves: Vec<_> = database.chunks(4096).filter(|page| page[0] == 13).map(String::from_utf8_lossy).collect();
    assert!(leaves.len() > 3 && leaves.iter().all(|leaf| !leaf.contains("example")));
}

#[tokio::test]
async fn what_the_first_release_unshared_is_erased_by_the_upgrade() {
    let store = Store::sqlite();
    fs::write(store.file(), RELEASED).unwrap();
    store.sql("PRAGMA secure_delete = OFF; DELETE FROM reports;");
    assert!(holds(&store, "lowercasing.example"));
    let relay = store.relay("");
    assert!(!holds(&store, "lowercasing.example") && content(&store).len() < RELEASED.len() / 2);
    assert_eq!(metric(&relay, "store_bytes").await, Some(0));
}

#[tokio::test]
async fn a_reader_blocks_nothing_and_delays_only_erasure() {
    let store = Store::sqlite();
    let relay = store.relay("");
    let doomed = share(&relay, &report(&relay, "doomed-name")).await;
    let stored = gzipped(&relay, &doomed.id).await;
    let report = report(&relay, "www");
    let reader = store.hold(READ);
    assert_eq!(opening(&relay, &share(&relay, &report).await).await, 200);
    let ran = store.reports(&format!("remove {}", doomed.id));
    assert!(ran.code == 0 && ran.err.contains("still in the database's files"), "{}", ran.err);
    assert_eq!((opening(&relay, &doomed).await, holds_part_of(&store, &stored)), (404, true));
    drop(reader);
    assert!(eventually(|| (!holds_part_of(&store, &stored)).then_some(())).is_some());
}

#[tokio::test]
async fn the_cap_counts_the_log() {
    const CAP: usize = 2 << 20;
    let store = Store::sqlite();
    let relay = store.relay("--store-limit 2");
    let report = report(&relay, "www");
    let reader = store.hold(READ);
    // The store stays empty, and only its log grows.
    while let Ok(shared) = try_to_share(&relay, &report).await {
        assert!(content(&store).len() <= CAP);
        assert_eq!(unshare(&relay, &shared).await, 204);
    }
    assert_eq!(try_to_share(&relay, &report).await.err(), Some(507));
    assert!(metric(&relay, "store_log_bytes").await.unwrap() > CAP as u64 / 2);
    drop(reader);
    while try_to_share(&relay, &report).await.is_ok() {
        assert!(content(&store).len() <= CAP);
    }
    assert!(content(&store).len() > CAP / 2);
}
