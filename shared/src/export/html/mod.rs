//! A report as HTML: for a file that needs no other and runs no script, for a shared link, and for the page.

mod anchors;
mod card;
mod markup;
mod overview;
mod parts;
mod paths;
mod servers;

pub use anchors::Anchors;
pub use card::exemptions_html;
use markup::{badge, written};
pub use markup::{escape, icon_outline};
use maud::{PreEscaped, html};
pub use overview::services_html;
pub use parts::ReportHtml;
pub use paths::{paths_html, running_paths_html};
pub use servers::{running_servers_html, servers_html};

use super::Options;
use crate::report::Summary;
use crate::{Language, Report};

const STYLES: &str = concat!(include_str!("report.css"), include_str!("paths.css"));

/// A list is written a report at a time, so the elements around them open here and close in [`foot`].
pub(super) fn head(only: Option<&Report>, language: Language) -> String {
    let head = html! {
        head {
            meta charset="utf-8";
            meta name="viewport" content="width=device-width, initial-scale=1";
            meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'";
            title { "dnscase" @if let Some(report) = only { ": " (report.zone) } }
            style { (PreEscaped(STYLES.replace('\n', " "))) }
        }
    };
    format!("<!doctype html>\n<html lang=\"{}\">{}<body><main>\n", language.code(), written(head))
}

/// A list ends in its summary.
pub(super) fn foot(summary: &Summary, Options { language, list, .. }: Options) -> String {
    let summary = html! {
        @if list {
            h1 { (summary.sentence(language)) }
            @for (verdict, words) in summary.remarks(language) { p { (badge(verdict.id(), language)) " " (words) } }
        }
    };
    written(summary) + "</main></body></html>\n"
}

/// One report as an `<article>`, for a document that has the page's styles. The findings must be in `language`.
pub fn article_html(report: &Report, language: Language) -> String {
    ReportHtml::new(report, language, None).article()
}

/// `number` counts the reports of a list.
pub(super) fn section(report: &Report, number: usize, options: Options) -> String {
    ReportHtml::new(report, options.language, options.list.then_some(number)).article()
}
