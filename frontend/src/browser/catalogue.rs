//! Fetches the words of a language. Only English is inside the WebAssembly.

use std::pin::pin;
use std::time::Duration;

use dnscase_shared::Language;
use dnscase_shared::transport::{Http, HttpRequest, HttpResponse};
use futures_util::future::{Either, select};
use gloo_timers::future::sleep;

/// The page does not start until the words have come, or this has passed.
const PATIENCE: Duration = Duration::from_secs(10);

/// Returns the language to show: `wanted`, or English if its words cannot be had.
pub(crate) async fn load(wanted: Language) -> Language {
    if !wanted.is_loaded()
        && let Either::Left((Some(source), _)) = select(pin!(fetch(wanted)), sleep(PATIENCE)).await
    {
        wanted.load(source);
    }
    if wanted.is_loaded() { wanted } else { Language::default() }
}

/// build/catalogues.rs puts a link to each catalogue into the HTML.
async fn fetch(language: Language) -> Option<String> {
    let link = super::document()?.get_element_by_id(&format!("catalogue-{}", language.code()))?;
    let url = super::origin() + &link.get_attribute("href")?;
    let response = super::Fetch.fetch(HttpRequest::new("GET", url)).await;
    response.ok().filter(HttpResponse::is_success)?.text().await.ok()
}
