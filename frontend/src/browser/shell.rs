//! What the page's HTML holds when the WebAssembly starts. Under `trunk serve` it has none of the relay's settings.

use std::cell::Cell;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};

/// What the visitor sees before the page replaces it. Each part is taken once, by the view that carries it on.
pub(crate) struct Served {
    pub form: Cell<Option<ServedForm>>,
    /// A shared report, which stays in view while its JSON is fetched.
    pub report: Cell<Option<Element>>,
}

pub(crate) struct ServedForm {
    pub input: String,
    /// The start and end of the selection, if the field has the focus.
    pub selection: Option<(u32, u32)>,
    pub unfolded: bool,
    pub submitted: bool,
}

impl Served {
    pub(crate) fn read() -> Self {
        Self { form: Cell::new(ServedForm::read()), report: Cell::new(find("main > article")) }
    }
}

impl ServedForm {
    fn read() -> Option<Self> {
        let field: HtmlInputElement = find("#domain")?.unchecked_into();
        let selection = field.selection_start().ok()?.zip(field.selection_end().ok()?);
        Some(Self {
            input: field.value(),
            selection: selection.filter(|_| find("#domain:focus").is_some()),
            unfolded: find(".options[open]").is_some(),
            // hold-submission.js marks it.
            submitted: find("form[data-submitted]").is_some(),
        })
    }
}

fn find(selector: &str) -> Option<Element> {
    root()?.query_selector(selector).ok()?
}

/// The element that the page fills.
pub(crate) fn root() -> Option<Element> {
    super::document()?.get_element_by_id("app")
}

/// What the relay's routes stand under: nothing, or `/like/this`.
pub(crate) fn path() -> String {
    root().and_then(|root| root.get_attribute("data-path")).unwrap_or_default()
}

pub(crate) fn contact() -> Option<String> {
    root()?.get_attribute("data-contact")
}

pub(crate) fn expiry_days() -> Option<String> {
    root()?.get_attribute("data-expiry-days")
}

/// Whether the relay needs its token to give out a shared report.
pub(crate) fn is_private() -> bool {
    root().is_some_and(|root| root.has_attribute("data-private"))
}
