//! International names (UTS 46): the ASCII form of a label, and the Unicode form of a name.

use idna::punycode;

const ACE_PREFIX: &str = "xn--";

/// The A-label of a label that is not ASCII. It may have no ASCII that ends or escapes a URL's host.
pub(super) fn to_ascii(label: &str) -> Option<String> {
    let is_allowed = |c: char| !c.is_ascii() || c.is_ascii_alphanumeric() || "-_*+=".contains(c);
    label.chars().all(is_allowed).then(|| convert(label))?
}

/// The Unicode form of a name that has A-labels.
pub fn unicode_form(name: &str) -> Option<String> {
    let to_unicode = |label: &str| match label.strip_prefix(ACE_PREFIX) {
        // Only the label that this one stands for converts back to it.
        Some(encoded) => punycode::decode_to_string(encoded).filter(|text| to_ascii(text).as_deref() == Some(label)),
        None => Some(label.into()),
    };
    let labels: Vec<_> = name.to_ascii_lowercase().split('.').map(to_unicode).collect::<Option<_>>()?;
    Some(labels.join(".")).filter(|unicode| !unicode.is_ascii())
}

#[cfg(not(all(feature = "browser-idna", target_arch = "wasm32")))]
fn convert(label: &str) -> Option<String> {
    idna::domain_to_ascii_cow(label.as_bytes(), idna::AsciiDenyList::EMPTY).ok().map(String::from)
}

/// The URL Standard converts a host by the same rules. The last label keeps it from being read as an address.
#[cfg(all(feature = "browser-idna", target_arch = "wasm32"))]
fn convert(label: &str) -> Option<String> {
    let url = web_sys::Url::new(&format!("http://{label}.invalid")).ok()?;
    url.hostname().strip_suffix(".invalid").map(String::from)
}
