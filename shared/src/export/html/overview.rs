//! The top card: the verdict, how each service stands, and what to do next.

use maud::{Markup, html};

use super::markup::{copy_button, folded, icon, lines, written};
use crate::report::ServiceWords;
use crate::view::{NextStep, Overview};
use crate::{Language, Report};

/// Further operators are only named.
const MOST_MESSAGES: usize = 3;

/// A report, and what is known of whoever reads it.
pub(super) struct Reader<'a> {
    pub report: &'a Report,
    pub language: Language,
    /// They have the page, so buttons work.
    pub has_controls: bool,
    /// They got its link, and may be whoever runs the servers.
    pub is_received: bool,
}

/// Empty for a report that has no services.
pub fn services_html(report: &Report, language: Language) -> String {
    written(services(&report.service_words(language), report.outage_section(language), language))
}

fn services(all: &[ServiceWords], outages: Option<(&str, Vec<String>)>, language: Language) -> Markup {
    html! {
        @if !all.is_empty() {
            ul.services {
                @for each in all {
                    li data-service=(each.service.id()) data-state=(each.state.id()) {
                        (icon(each.state.tone())) strong { (each.name) } " " span {
                            (each.words) @if !each.cover.is_empty() { " " small { (each.cover) } }
                        }
                    }
                }
            }
        }
        @if let Some((heading, paragraphs)) = outages {
            div.outages { h2 { (language.text(heading)) } @for words in paragraphs { p { (words) } } }
        }
    }
}

/// All that stands under the headline.
pub(super) fn overview(overview: Overview<'_>, reader: &Reader<'_>, remark: Option<&str>) -> Markup {
    let (language, steps) = (reader.language, overview.next_steps());
    let conclusion = steps.is_empty().then(|| overview.conclusion()).flatten();
    html! {
        (services(&overview.services, overview.outages, language))
        @if let Some(words) = conclusion { p { (words) } }
        @if !steps.is_empty() { h2 { (language.text("page-next")) } }
        @for (position, step) in steps.iter().enumerate() { (next_step(step, reader.has_controls && position < MOST_MESSAGES, reader)) }
        p.hint {
            (overview.basis) " " @if let Some(limits) = &overview.limits { (limits) " " } (overview.checked)
            @if let Some(remark) = remark { " " (remark) }
        }
        // The page has a field for it.
        @if let Some(link) = overview.link.filter(|_| !reader.has_controls) {
            p.hint { (language.text("label-link")) ": " (link) }
        }
    }
}

/// For an owner, whom to write to and the message. For whoever got the link, the fix.
fn next_step(step: &NextStep<'_>, has_message: bool, reader: &Reader<'_>) -> Markup {
    let (finding, language) = (step.finding, reader.language);
    let fix = finding.fix.as_deref().unwrap_or_default();
    let title = html! { strong { (language.format("page-next.fault", &[("title", &finding.title)])) } " " };
    html! {
        div.next {
            @if step.is_for_operator && reader.is_received {
                @let zone = finding.zone.as_ref().unwrap_or(&reader.report.zone);
                p { (title) (language.format("page-next.received", &[("zone", zone)])) " " (fix) }
            } @else {
                p { (title) (step.whom_to_tell.as_deref().unwrap_or(fix)) }
                @if step.is_for_operator && has_message { (message(step, reader)) }
            }
        }
    }
}

fn message(step: &NextStep<'_>, &Reader { report, language, .. }: &Reader<'_>) -> Markup {
    let in_language = |language| report.message_to(step.finding.zone.as_deref(), language);
    let text = in_language(language);
    let label = match report.addressee(step.finding) {
        Some(zone) => language.format("page-copy-message.operator", &[("zone", &zone)]),
        None => language.text("page-copy-message"),
    };
    html! {
        div.actions {
            (copy_button("primary", &label, &text))
            @if language != Language::default() {
                (copy_button("english", &language.text("page-copy-message.english"), &in_language(Language::default())))
            }
            @if report.share_url.is_none() { button.add-link type="button" { (language.text("page-copy-message.link")) } }
        }
        (folded("message", &language.text("page-show-message"), html! { pre { (lines(&text)) } }))
    }
}
