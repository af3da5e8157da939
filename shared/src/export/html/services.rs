//! The lines of the top card: how each service stands, and what is broken whatever the case.

use super::markup::{icon, tag};
use crate::{Language, Report};

/// Empty for a report that has no services.
pub fn services_html(report: &Report, language: Language) -> String {
    let mut html = String::new();
    for each in report.service_words(language) {
        let (service, state, tone) = (each.service.id(), each.state.id(), each.state.tone());
        let words = format!("{}{} {}", icon(tone), tag("strong", &each.name), tag("span", &each.words));
        html += &format!("<li data-service=\"{service}\" data-state=\"{state}\">{words}</li>");
    }
    if !html.is_empty() {
        html = format!("<ul class=\"services\">{html}</ul>");
    }
    if let Some((heading, paragraphs)) = report.outage_section(language) {
        let paragraphs: String = paragraphs.iter().map(|words| tag("p", words)).collect();
        html += &format!("<div class=\"outages\">{}{paragraphs}</div>", tag("h2", &language.text(heading)));
    }
    html
}
