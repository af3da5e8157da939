//! The tables of addresses against checks: the zone's own, then those of the other zones. A sound zone's is folded.

use maud::{Markup, html};

use super::Anchors;
use super::markup::{badge, folded, sign, written};
use crate::report::{Column, ServerResult};
use crate::{Language, Progress, Report, Verdict};

/// A section for the zone's own addresses, and one for those of its dependencies.
pub fn servers_html(report: &Report, anchors: &Anchors<'_>, language: Language) -> String {
    written(servers(report, anchors, language))
}

pub(super) fn servers(report: &Report, anchors: &Anchors<'_>, language: Language) -> Markup {
    let own =
        html! { (own_table(&mut report.servers.iter().map(|server| (server, true)), language)) (legend(language)) };
    let sound = report.dependencies.iter().filter(|dependency| dependency.verdict == Verdict::Pass).count();
    html! {
        @if !report.servers.is_empty() {
            section id=(anchors.servers(None)) {
                h2 { (language.text("page-grid")) }
                @if Verdict::of_zone(report.servers.iter().map(|server| server.verdict)) == Verdict::Pass {
                    @let addresses = language.format("paths.addresses", &[("count", &report.servers.len())]);
                    (folded("sound", &format!("{}: {addresses}", report.zone), own))
                } @else {
                    (own)
                }
            }
        }
        @if !report.dependencies.is_empty() {
            section.dependencies {
                h2 { (language.text("dependencies")) }
                p.hint { (language.text("dependencies.hint")) }
                @if sound < report.dependencies.len() { (dependencies_table(report, anchors, false, language)) }
                @if sound > 0 {
                    @let summary = language.format("dependencies.sound", &[("count", &sound)]);
                    (folded("sound", &summary, dependencies_table(report, anchors, true, language)))
                }
            }
        }
    }
}

/// The zone's own addresses, as far as a running check has got.
pub fn running_servers_html(progress: &Progress, language: Language) -> String {
    let mut servers = progress.servers.iter().map(|server| (&server.result, server.done));
    written(html! {
        @if !progress.servers.is_empty() { section { h2 { (language.text("page-grid")) } (own_table(&mut servers, language)) } }
    })
}

/// Each address comes with whether it is done.
fn own_table(servers: &mut dyn Iterator<Item = (&ServerResult, bool)>, language: Language) -> Markup {
    let columns = Column::of_zone(language);
    table(
        &columns,
        html! { tbody { @for (server, is_done) in servers { (row(server, is_done, &columns, language)) } } },
        language,
    )
}

fn legend(language: Language) -> Markup {
    let meanings = html! {
        dl.facts { @for column in Column::of_zone(language) { dt { (column.heading) } dd { (column.meaning) } } }
        p.hint { (language.text("page-grid.published")) }
    };
    folded("legend", &language.text("page-grid.legend"), meanings)
}

/// Of those that pass, or of the others.
fn dependencies_table(report: &Report, anchors: &Anchors<'_>, are_sound: bool, language: Language) -> Markup {
    let columns = Column::of_dependencies(&report.dependencies, language);
    let bodies = html! {
        @for (position, dependency) in report.dependencies.iter().enumerate() {
            @if (dependency.verdict == Verdict::Pass) == are_sound {
                tbody id=(anchors.servers(Some(position))) {
                    tr.zone { th scope="rowgroup" colspan=(columns.len() + 2) {
                        strong { (dependency.zone) } " " (badge(dependency.verdict.id(), language))
                        " " span.hint { (dependency.reason(language)) }
                    } }
                    @for server in &dependency.servers { (row(server, true, &columns, language)) }
                }
            }
        }
    };
    table(&columns, bodies, language)
}

fn table(columns: &[Column], bodies: Markup, language: Language) -> Markup {
    html! {
        table.card.grid {
            thead { tr {
                @for id in ["column-server", "column-verdict"] { th scope="col" { (language.text(id)) } }
                @for column in columns { th.cell scope="col" title=(column.meaning) { (column.heading) } }
            } }
            (bodies)
        }
    }
}

fn row(server: &ServerResult, is_done: bool, columns: &[Column], language: Language) -> Markup {
    let state = if is_done { server.verdict.id() } else { "running" };
    html! {
        tr data-state=(state) {
            th scope="row" { span { (server.names.join(", ")) } " " code { (server.label()) } }
            td { (badge(state, language)) }
            @for column in columns {
                td.cell data-label=(column.heading) {
                    @if is_done { (sign(server.verdict_for(column.id).id(), language)) } @else { span.waiting {} }
                }
            }
        }
    }
}
