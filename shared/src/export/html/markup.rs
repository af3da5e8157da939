//! The smallest pieces of HTML. maud escapes every text in a template, and [`written`] makes it printable.

use maud::{Markup, PreEscaped, html};

use crate::Language;
use crate::export::printable;

/// No text can become this, since its `&` would be escaped.
const LINE_END: &str = "&#10;";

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

/// With no control character but those of [`lines`]. All HTML leaves this module through here.
pub(super) fn written(markup: Markup) -> String {
    printable(&markup.0).replace(LINE_END, "\n")
}

/// Text whose line ends are meant.
pub(super) fn lines(text: &str) -> Markup {
    html! { @for (position, line) in text.split('\n').enumerate() { @if position > 0 { (PreEscaped(LINE_END)) } (line) } }
}

pub(super) fn icon(id: &str) -> Markup {
    html! { svg.icon.(id) viewBox="0 0 20 20" aria-hidden="true" { path d=(icon_outline(id)) {} } }
}

pub(super) fn verdict_words(id: &str, language: Language) -> String {
    language.text(&format!("verdict-{id}"))
}

/// `words` in the colour of the verdict `id`.
pub(super) fn toned(id: &str, words: &str) -> Markup {
    html! { span.badge.(id) { (icon(id)) (words) } }
}

pub(super) fn badge(id: &str, language: Language) -> Markup {
    toned(id, &verdict_words(id, language))
}

/// An icon, with its words for a reader that shows no pictures.
pub(super) fn sign(id: &str, language: Language) -> Markup {
    html! { (icon(id)) span.unseen { (verdict_words(id, language)) " " } }
}

/// `content`, shown on request.
pub(super) fn folded(class: &str, summary: &str, content: Markup) -> Markup {
    html! { details.(class) { summary { (summary) } (content) } }
}

/// It works only in the page, which listens for clicks on `data-copy`.
pub(super) fn copy_button(class: &str, label: &str, text: &str) -> Markup {
    html! { button.(class) type="button" data-copy=(lines(text)) { (label) } }
}
