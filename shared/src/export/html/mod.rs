//! One HTML file that needs no other and runs no script. The page and a shared link use its parts and its styles.

mod anchors;
mod findings;
mod markup;
mod paths;
mod servers;
mod services;

pub use anchors::Anchors;
pub use findings::exemptions_html;
use markup::{badge, classed, sign, tag};
pub use markup::{escape, icon_outline};
pub use paths::{paths_html, running_paths_html};
pub use servers::{running_servers_html, servers_html};
pub use services::services_html;

use super::{Options, headline};
use crate::report::Summary;
use crate::report::Unchecked;
use crate::{Language, Report};

const STYLES: &str = concat!(include_str!("report.css"), include_str!("paths.css"));

pub(super) fn head(only: Option<&Report>, language: Language) -> String {
    format!(
        "<!doctype html>\n<html lang=\"{}\"><head><meta charset=\"utf-8\">\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\
         {}<style>{STYLES}</style></head><body><main>\n",
        language.code(),
        tag("title", &only.map_or_else(|| "dnscase".into(), |report| format!("dnscase: {}", report.zone))),
    )
}

/// A list ends in its summary.
pub(super) fn foot(summary: &Summary, Options { language, list, .. }: Options) -> String {
    let mut html = String::new();
    if list {
        html += &tag("h1", &summary.sentence(language));
        for (verdict, words) in summary.remarks(language) {
            html += &format!("<p>{} {}</p>\n", badge(verdict.id(), language), escape(&words));
        }
    }
    html + "</main></body></html>\n"
}

/// One report as an `<article>`, for a document that has the page's styles. The findings must be in `language`.
pub fn article_html(report: &Report, language: Language) -> String {
    article(report, &Anchors::of(report), Options::new(language))
}

/// `number` counts the reports of a list.
pub(super) fn section(report: &Report, number: usize, options: Options) -> String {
    let prefix = if options.list { format!("report-{number}-") } else { String::new() };
    article(report, &Anchors::new(report, prefix), options)
}

fn article(report: &Report, anchors: &Anchors<'_>, options: Options) -> String {
    let language = options.language;
    let verdict = |id: &str, title: &str, rest: &str| {
        let headline = format!("<div class=\"headline\">{}{}</div>", sign(id, language), tag("h1", title));
        format!("<section class=\"card verdict {id}\" data-verdict=\"{id}\">{headline}{rest}</section>\n")
    };
    if let Some(unchecked) = Unchecked::of(report) {
        return format!(
            "<article>{}</article>\n",
            verdict("unchecked", &unchecked.text, &tag("p", &unchecked.message))
        );
    }
    let when = language.format("checked-at", &[("time", &report.checked_at), ("seed", &report.seed)]);
    let small_print: Vec<_> =
        [Some(when), report.confirmation(language), report.scope(language), report.share_url.clone()]
            .into_iter()
            .flatten()
            .collect();
    let mut words = services_html(report, language) + &tag("p", &report.tally(language));
    let advice = report.findings_to_act_on().into_iter().filter_map(|finding| report.whom_to_tell(finding, language));
    words.extend(advice.map(|advice| tag("p", &advice)));
    words += &classed("p", "hint", &small_print.join(" "));
    let parts = [
        verdict(report.verdict.id(), &headline(report, options), &words),
        findings::faults(report, anchors, language),
        paths_html(report, anchors, language),
        servers_html(report, anchors, language),
        findings::notes(report, anchors, language),
    ];
    format!("<article>{}</article>\n", parts.concat())
}
