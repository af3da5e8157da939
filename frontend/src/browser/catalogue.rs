//! Fetches the words of a language. Only English is inside the WebAssembly.

use std::time::Duration;

use dnscase_shared::Language;

/// The page does not start until the words have come, or this has passed.
const PATIENCE: Duration = Duration::from_secs(10);

/// Returns the language to show: `wanted`, or English if its words cannot be had.
pub(crate) async fn load(wanted: Language) -> Language {
    if !wanted.is_loaded()
        && let Some(source) = fetch(wanted).await
    {
        wanted.load(source);
    }
    if wanted.is_loaded() { wanted } else { Language::default() }
}

/// build/catalogues.rs puts a link to each catalogue into the HTML.
async fn fetch(language: Language) -> Option<String> {
    let link = super::document()?.get_element_by_id(&format!("catalogue-{}", language.code()))?;
    let url = super::origin() + &link.get_attribute("href")?;
    let response = reqwest::Client::new().get(url).timeout(PATIENCE).send().await.ok()?;
    response.error_for_status().ok()?.text().await.ok()
}
