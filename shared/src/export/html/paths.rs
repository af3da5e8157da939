//! The picture of the paths, and the lists of lookups under it. paths.css lays it out.

use maud::{Markup, html};

use super::Anchors;
use super::markup::{badge, folded, icon, sign, toned, verdict_words, written};
use crate::report::{Coverage, Diagram, LookupList, Row, Step};
use crate::{Language, Progress, Report, Verdict};

const MOST_NAMES_LISTED: usize = 200;

/// A section with a report's paths, each step a link to its proof. Empty if the report lists no lookups.
pub fn paths_html(report: &Report, anchors: &Anchors<'_>, language: Language) -> String {
    written(paths(report, anchors, language))
}

pub(super) fn paths(report: &Report, anchors: &Anchors<'_>, language: Language) -> Markup {
    let diagram = report.diagram();
    let others = diagram.rows.iter().filter(|row| !row.is_main).count() + diagram.left_out;
    let other_paths = html! {
        (rows(&diagram, false, Some(anchors), language))
        @if let Some(rest) = diagram.rest(language) { p.hint { (rest) } }
    };
    let beneath = html! {
        @if others > 0 { (folded("other-paths", &language.format("paths.others", &[("count", &others)]), other_paths)) }
        @for coverage in Coverage::ALL {
            @let list = report.lookups_with(coverage, MOST_NAMES_LISTED);
            @if list.count > 0 {
                details.lookups.(coverage.id()) open[coverage == Coverage::Unsettled] {
                    summary { (language.format(&format!("lookups-{}", coverage.id()), &[("count", &list.count)])) }
                    (names(&list, language))
                }
            }
        }
    };
    section(&diagram, Some(anchors), beneath, language)
}

/// The same picture, as far as a running check has got.
pub fn running_paths_html(progress: &Progress, language: Language) -> String {
    let zone = progress.zone.as_deref().unwrap_or_default();
    // The plan starts with the name that was typed.
    let typed = progress.lookups.first().map_or(zone, |lookup| &lookup.name);
    // It has no folds: it is drawn anew all the time, which would close them again.
    written(section(&Diagram::new(zone, typed, &progress.lookups, &progress.paths, true), None, html! {}, language))
}

fn section(diagram: &Diagram<'_>, anchors: Option<&Anchors<'_>>, beneath: Markup, language: Language) -> Markup {
    html! {
        @if !diagram.rows.is_empty() {
            section.paths {
                h2 { (language.text("paths")) }
                p.hint { (language.text("paths.hint")) }
                (rows(diagram, true, anchors, language))
                (beneath)
            }
        }
    }
}

fn state(verdict: Option<Verdict>) -> &'static str {
    verdict.map_or("running", Verdict::id)
}

fn rows(diagram: &Diagram<'_>, are_main: bool, anchors: Option<&Anchors<'_>>, language: Language) -> Markup {
    html! { @for each in &diagram.rows { @if each.is_main == are_main { (row(each, diagram.zone, anchors, language)) } } }
}

fn row(row: &Row<'_>, zone: &str, anchors: Option<&Anchors<'_>>, language: Language) -> Markup {
    let (state, badge) = if row.fails_in_every_spelling() {
        ("dead-end", icon("warn"))
    } else {
        (state(row.verdict), badge(state(row.verdict), language))
    };
    html! {
        div.card.path.(state) {
            div.asked { (badge) " " (names(&row.lookups, language)) }
            ol {
                @for each in row.steps {
                    li {
                        @if let Some(link) = each.link { span.arrow { (language.text(&format!("link-{}", link.id()))) } " " }
                        (step(each, each.zone == zone, anchors.and_then(|anchors| anchors.proof_of(each)), language))
                    }
                }
                @if let Some(ending) = row.ending(language) {
                    li.end { @if !row.steps.is_empty() { span.arrow {} " " } p.ending { (ending) } }
                }
            }
        }
    }
}

fn names(list: &LookupList<'_>, language: Language) -> Markup {
    html! {
        ul.names {
            @for each in &list.names {
                li { code { (each.name) } " " small { (each.types.join(" ")) @if let Some(role) = each.role(language) { " · " (role) } } }
            }
            @if let Some(rest) = list.rest(language) { li { small { (rest) } } }
        }
    }
}

fn step(step: &Step, is_checked: bool, proof: Option<String>, language: Language) -> Markup {
    let (state, breaks) = (state(step.outcome()), step.outcome() == Some(Verdict::Fail));
    let (servers, rest) = match step.outcome() {
        Some(Verdict::Pass) => (Vec::new(), Some(step.addresses_tested(language))),
        _ => step.servers_shown(language),
    };
    let content = html! {
        (toned(state, &if breaks { language.text("paths.breaks") } else { verdict_words(state, language) }))
        " " strong { (step.zone) }
        @if is_checked { " " small { (language.text("paths.checked")) } }
        @if let Some(name) = &step.name { " " code.target { (name) } }
        ul {
            @for server in servers { li { (sign(self::state(server.outcome()), language)) code { (server.label()) } } }
            @if let Some(rest) = rest { li { small { (rest) } } }
        }
    };
    html! {
        @if let Some(id) = proof {
            a.hop.(state) href={ "#" (id) } { (content) @if breaks { span.open { (language.text("paths.proof")) } } }
        } @else {
            div.hop.(state) { (content) }
        }
    }
}
