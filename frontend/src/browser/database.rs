//! IndexedDB, as two tables of JSON text under one key. Local storage would be full after twenty reports.
//!
//! The names here are a stored format.

use futures_channel::oneshot;
use idb::{DatabaseEvent, Factory, ObjectStoreParams, Transaction, TransactionMode};
use wasm_bindgen::JsValue;

const NAME: &str = "dnscase";
const VERSION: u32 = 1;
const RUNS: &str = "runs";
const REPORTS: &str = "reports";

/// Over both tables.
async fn begin(mode: TransactionMode) -> Option<Transaction> {
    let mut opening = Factory::new().ok()?.open(NAME, Some(VERSION)).ok()?;
    opening.on_upgrade_needed(|event| {
        if let Ok(database) = event.database() {
            let _ = [RUNS, REPORTS].map(|table| database.create_object_store(table, ObjectStoreParams::new()));
        }
    });
    let database = opening.await.ok()?;
    let transaction = database.transaction(&[RUNS, REPORTS], mode);
    // It closes when the transaction ends, and so never blocks a later version.
    database.close();
    transaction.ok()
}

/// Goes on if the view that asked has gone. A request of `idb` that is dropped early throws when it ends.
async fn to_the_end<T: 'static>(work: impl Future<Output = Option<T>> + 'static) -> Option<T> {
    let (sender, receiver) = oneshot::channel();
    wasm_bindgen_futures::spawn_local(async move { drop(sender.send(work.await)) });
    receiver.await.ok()?
}

/// Sets a key's row in each table.
pub(crate) async fn put(key: &str, run: &str, report: &str) -> Option<()> {
    let (key, run, report) = (JsValue::from(key), JsValue::from(run), JsValue::from(report));
    to_the_end(async move {
        let transaction = begin(TransactionMode::ReadWrite).await?;
        transaction.object_store(RUNS).ok()?.put(&run, Some(&key)).ok()?;
        transaction.object_store(REPORTS).ok()?.put(&report, Some(&key)).ok()?;
        transaction.await.ok()?.is_committed().then_some(())
    })
    .await
}

pub(crate) async fn delete(key: &str) -> Option<()> {
    let key = JsValue::from(key);
    to_the_end(async move {
        let transaction = begin(TransactionMode::ReadWrite).await?;
        for table in [RUNS, REPORTS] {
            transaction.object_store(table).ok()?.delete(key.clone()).ok()?;
        }
        transaction.await.ok()?.is_committed().then_some(())
    })
    .await
}

/// In the order of their keys.
pub(crate) async fn runs() -> Option<Vec<String>> {
    to_the_end(async {
        let table = begin(TransactionMode::ReadOnly).await?.object_store(RUNS).ok()?;
        Some(table.get_all(None, None).ok()?.await.ok()?.iter().filter_map(JsValue::as_string).collect())
    })
    .await
}

pub(crate) async fn report(key: &str) -> Option<String> {
    let key = JsValue::from(key);
    to_the_end(async move {
        let table = begin(TransactionMode::ReadOnly).await?.object_store(REPORTS).ok()?;
        table.get(key).ok()?.await.ok()??.as_string()
    })
    .await
}
