//! The smallest pieces of HTML. Every text goes through [`escape`].

use crate::Language;
use crate::export::printable;

/// One line of text, safe in HTML or XML, between tags or in a quoted attribute.
pub fn escape(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.iter().fold(printable(text), |text, (character, entity)| text.replace(*character, entity))
}

/// The SVG path, 20 units square, for the id of a verdict or a change. With it, colour is never the only sign.
pub fn icon_outline(id: &str) -> &'static str {
    match id {
        "pass" | "fixed" => "M5.5 10.5l3 3 6-6.5",
        "fail" | "new" | "worse" => "M6.5 6.5l7 7m0-7l-7 7",
        "warn" | "unchanged" => "M10 5.5v5.5m0 3.4v.1",
        "inconclusive" | "not-retested" | "unchecked" => "M7.4 7.8a2.6 2.6 0 1 1 2.6 2.7v.9m0 3.1v.1",
        "info" => "M10 9.3v5.2m0-8.6v.1",
        "running" => "M10 3.5a6.5 6.5 0 1 1-6.5 6.5",
        _ => "M6.5 10h7",
    }
}

pub(super) fn tag(name: &str, text: &str) -> String {
    format!("<{name}>{}</{name}>", escape(text))
}

pub(super) fn classed(name: &str, class: &str, text: &str) -> String {
    format!("<{name} class=\"{class}\">{}</{name}>", escape(text))
}

pub(super) fn icon(id: &str) -> String {
    format!(
        "<svg class=\"icon {id}\" viewBox=\"0 0 20 20\" aria-hidden=\"true\"><path d=\"{}\"/></svg>",
        icon_outline(id)
    )
}

fn verdict_words(id: &str, language: Language) -> String {
    language.text(&format!("verdict-{id}"))
}

pub(super) fn badge(id: &str, language: Language) -> String {
    format!("<span class=\"badge {id}\">{}{}</span>", icon(id), escape(&verdict_words(id, language)))
}

/// An icon, with its words for a reader that shows no pictures.
pub(super) fn sign(id: &str, language: Language) -> String {
    icon(id) + &classed("span", "unseen", &format!("{} ", verdict_words(id, language)))
}

/// `html`, shown on request.
pub(super) fn folded(class: &str, summary: &str, html: &str) -> String {
    format!("<details class=\"{class}\">{}{html}</details>\n", tag("summary", summary))
}
