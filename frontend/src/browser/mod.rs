//! The browser's services. Where one is missing or refuses, the page goes on without it.

pub(crate) mod catalogue;
pub(crate) mod database;
mod fetch;
pub(crate) mod shell;
mod timer;

use dnscase_shared::Language;
use dnscase_shared::input::decode;
pub(crate) use fetch::Fetch;
use js_sys::{Array, Date, Uint8Array};
pub(crate) use timer::PageTimer;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, Document, File, HtmlAnchorElement, HtmlDocument, HtmlElement, HtmlInputElement, HtmlTextAreaElement, Url,
    window,
};
use yew::{Event, TargetCast};

pub(crate) fn document() -> Option<Document> {
    window()?.document()
}

pub(crate) fn origin() -> String {
    window().and_then(|window| window.location().origin().ok()).unwrap_or_default()
}

/// A value in local storage. The keys are a stored format.
pub(crate) fn remembered(key: &str) -> Option<String> {
    window()?.local_storage().ok()??.get_item(&format!("dnscase.{key}")).ok()?
}

/// `None` forgets it.
pub(crate) fn remember(key: &str, value: Option<&str>) {
    if let Some(storage) = window().and_then(|window| window.local_storage().ok()?) {
        let key = format!("dnscase.{key}");
        let _ = value.map_or_else(|| storage.remove_item(&key), |value| storage.set_item(&key, value));
    }
}

/// A value that lasts as long as the tab, through reloads.
pub(crate) fn remembered_in_tab(key: &str) -> Option<String> {
    window()?.session_storage().ok()??.get_item(&format!("dnscase.{key}")).ok()?
}

pub(crate) fn remember_in_tab(key: &str, value: &str) -> Option<()> {
    window()?.session_storage().ok()??.set_item(&format!("dnscase.{key}"), value).ok()
}

pub(crate) fn set_title(title: &str) {
    document().inspect(|document| document.set_title(title));
}

pub(crate) fn preferred_language() -> Language {
    let tags = window().map(|window| window.navigator().languages()).unwrap_or_default();
    let tags = remembered("language").into_iter().chain(tags.iter().filter_map(|tag| tag.as_string()));
    tags.filter_map(|tag| Language::from_tag(&tag)).next().unwrap_or_default()
}

/// 53 bits, which every JSON reader keeps exactly.
pub(crate) fn random() -> u64 {
    (js_sys::Math::random() * (1u64 << 53) as f64) as u64
}

/// An RFC 3339 time, as this visitor's clock shows it.
pub(crate) fn local_time(time: &str, language: Language) -> String {
    Date::new(&time.into()).to_locale_string(language.code(), &JsValue::UNDEFINED).into()
}

pub(crate) fn focus(id: &str) {
    if let Some(element) = document().and_then(|document| document.get_element_by_id(id)) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

/// Gives a field the focus, with this part of its text selected.
pub(crate) fn select(id: &str, start: u32, end: u32) -> Option<()> {
    let field: HtmlInputElement = document()?.get_element_by_id(id)?.unchecked_into();
    field.focus().ok()?;
    field.set_selection_range(start, end).ok()
}

/// Brings an element into view with its proof open, and moves the keyboard there.
pub(crate) fn reveal(id: &str) -> Option<()> {
    let element: HtmlElement = document()?.get_element_by_id(id)?.unchecked_into();
    for fold in [element.closest("details"), element.query_selector(".proof, .sound")].into_iter().flatten().flatten() {
        fold.set_attribute("open", "").ok()?;
    }
    element.set_tab_index(-1);
    element.focus().ok()?;
    element.scroll_into_view();
    Some(())
}

/// Of the input, text area or select that an event came from.
pub(crate) fn value(event: &Event) -> String {
    let target = event.target().map(JsValue::from).unwrap_or_default();
    js_sys::Reflect::get(&target, &"value".into()).ok().and_then(|value| value.as_string()).unwrap_or_default()
}

pub(crate) fn set_value(event: &Event, value: &str) {
    let target = event.target().map(JsValue::from).unwrap_or_default();
    let _ = js_sys::Reflect::set(&target, &"value".into(), &value.into());
}

/// The clipboard interface exists only over HTTPS and on localhost, and internal relays are often neither.
pub(crate) async fn copy(text: &str) -> Option<()> {
    let window = window()?;
    if window.is_secure_context() && JsFuture::from(window.navigator().clipboard().write_text(text)).await.is_ok() {
        return Some(());
    }
    let document: HtmlDocument = window.document()?.unchecked_into();
    let (area, focused) =
        (document.create_element("textarea").ok()?.unchecked_into::<HtmlTextAreaElement>(), document.active_element());
    area.set_class_name("unseen");
    area.set_value(text);
    document.body()?.append_child(&area).ok()?;
    area.select();
    let copied = document.exec_command("copy");
    area.remove();
    focused.map(|element| element.unchecked_into::<HtmlElement>().focus());
    copied.ok()?.then_some(())
}

pub(crate) fn download(name: &str, text: &str) -> Option<()> {
    let url = Url::create_object_url_with_blob(&Blob::new_with_str_sequence(&Array::of1(&text.into())).ok()?).ok()?;
    let link: HtmlAnchorElement = document()?.create_element("a").ok()?.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    gloo_timers::callback::Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
    Some(())
}

/// Takes the file from a picker, so that choosing the same one again is a change too.
pub(crate) fn picked_file(event: &Event) -> Option<File> {
    let input: HtmlInputElement = event.target_unchecked_into();
    let file = input.files()?.get(0);
    input.set_value("");
    file
}

/// The file's text, or why there is none.
pub(crate) async fn read_file(file: &File, limit: usize, language: Language) -> Result<String, String> {
    if file.size() > limit as f64 {
        return Err(dnscase_shared::Error::FileTooLarge { limit }.message(language));
    }
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| language.text("page-unreadable-file"))?;
    Ok(decode(&Uint8Array::new(&buffer).to_vec()))
}
