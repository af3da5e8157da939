//! IndexedDB, as two tables of JSON text under one key. Local storage would be full after twenty reports.
//!
//! The names here are a stored format.

use js_sys::{Array, Promise};
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode};

const NAME: &str = "dnscase";
const VERSION: u32 = 1;
const TABLES: [&str; 2] = ["runs", "reports"];

async fn result(request: &IdbRequest) -> Option<JsValue> {
    let ended = Promise::new(&mut |succeed, fail| {
        request.set_onsuccess(Some(&succeed));
        request.set_onerror(Some(&fail));
    });
    JsFuture::from(ended).await.ok()?;
    request.result().ok()
}

/// Both tables, in one transaction.
async fn tables(mode: IdbTransactionMode) -> Option<[IdbObjectStore; 2]> {
    let opening = web_sys::window()?.indexed_db().ok()??.open_with_u32(NAME, VERSION).ok()?;
    let request = opening.clone();
    let create = Closure::<dyn FnMut()>::new(move || {
        let database = request.result().map(JsCast::unchecked_into::<IdbDatabase>);
        let _ = database.map(|database| TABLES.map(|table| database.create_object_store(table)));
    });
    opening.set_onupgradeneeded(Some(create.as_ref().unchecked_ref()));
    let database: IdbDatabase = result(&opening).await?.unchecked_into();
    let transaction =
        database.transaction_with_str_sequence_and_mode(&Array::from_iter(TABLES.map(JsValue::from)), mode);
    // It closes when the transaction ends, and so never blocks a later version.
    database.close();
    let transaction = transaction.ok()?;
    Some([transaction.object_store(TABLES[0]).ok()?, transaction.object_store(TABLES[1]).ok()?])
}

/// Sets a key's row in each table, or with `None` deletes both.
pub(crate) async fn write(key: &str, rows: Option<[&str; 2]>) -> Option<()> {
    let tables = tables(IdbTransactionMode::Readwrite).await?;
    for (position, table) in tables.iter().enumerate() {
        let key = key.into();
        rows.map_or_else(|| table.delete(&key), |rows| table.put_with_key(&rows[position].into(), &key)).ok()?;
    }
    let transaction = tables[0].transaction();
    let ended = Promise::new(&mut |succeed, fail| {
        transaction.set_oncomplete(Some(&succeed));
        transaction.set_onabort(Some(&fail));
    });
    JsFuture::from(ended).await.ok().map(drop)
}

/// In the order of their keys.
pub(crate) async fn runs() -> Option<Vec<String>> {
    let [runs, _] = tables(IdbTransactionMode::Readonly).await?;
    Some(Array::from(&result(&runs.get_all().ok()?).await?).iter().filter_map(|row| row.as_string()).collect())
}

pub(crate) async fn report(key: &str) -> Option<String> {
    let [_, reports] = tables(IdbTransactionMode::Readonly).await?;
    result(&reports.get(&key.into()).ok()?).await?.as_string()
}
