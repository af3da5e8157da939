//! The settings that the relay wrote into the page's HTML. Under `trunk serve` there are none.

use web_sys::Element;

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
