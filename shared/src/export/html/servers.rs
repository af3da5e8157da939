//! The tables of addresses against checks: the zone's own, then those of the other zones. A sound zone's is folded.

use super::Anchors;
use super::markup::{badge, classed, escape, folded, sign, tag};
use crate::report::{Column, ServerResult};
use crate::{Language, Progress, Report, Verdict};

/// A section for the zone's own addresses, and one for those of its dependencies.
pub fn servers_html(report: &Report, anchors: &Anchors<'_>, language: Language) -> String {
    let mut html = String::new();
    if !report.servers.is_empty() {
        let mut table =
            own_table(&mut report.servers.iter().map(|server| (server, true)), language) + &legend(language);
        if Verdict::of_zone(report.servers.iter().map(|server| server.verdict)) == Verdict::Pass {
            let addresses = language.format("paths.addresses", &[("count", &report.servers.len())]);
            table = folded("sound", &format!("{}: {addresses}", report.zone), &table);
        }
        let (id, heading) = (anchors.servers(None), tag("h2", &language.text("page-grid")));
        html += &format!("<section id=\"{id}\">{heading}{table}</section>\n");
    }
    if !report.dependencies.is_empty() {
        let mut tables = dependencies_table(report, anchors, false, language);
        let sound = report.dependencies.iter().filter(|dependency| dependency.verdict == Verdict::Pass).count();
        if sound > 0 {
            let summary = language.format("dependencies.sound", &[("count", &sound)]);
            tables += &folded("sound", &summary, &dependencies_table(report, anchors, true, language));
        }
        let heading = tag("h2", &language.text("dependencies"));
        let hint = classed("p", "hint", &language.text("dependencies.hint"));
        html += &format!("<section class=\"dependencies\">{heading}{hint}{tables}</section>\n");
    }
    html
}

/// The zone's own addresses, as far as a running check has got.
pub fn running_servers_html(progress: &Progress, language: Language) -> String {
    if progress.servers.is_empty() {
        return String::new();
    }
    let table = own_table(&mut progress.servers.iter().map(|server| (&server.result, server.done)), language);
    format!("<section>{}{table}</section>\n", tag("h2", &language.text("page-grid")))
}

/// Each address comes with whether it is done.
fn own_table(servers: &mut dyn Iterator<Item = (&ServerResult, bool)>, language: Language) -> String {
    let columns = Column::of_zone(language);
    let rows: String = servers.map(|(server, is_done)| row(server, is_done, &columns, language)).collect();
    table(&columns, &format!("<tbody>{rows}</tbody>"), language)
}

fn legend(language: Language) -> String {
    let entry = |column: &Column| tag("dt", &column.heading) + &tag("dd", &column.meaning);
    let entries: String = Column::of_zone(language).iter().map(entry).collect();
    let published = classed("p", "hint", &language.text("page-grid.published"));
    folded("legend", &language.text("page-grid.legend"), &format!("<dl class=\"facts\">{entries}</dl>{published}"))
}

/// Of those that pass, or of the others. Empty if there are none.
fn dependencies_table(report: &Report, anchors: &Anchors<'_>, are_sound: bool, language: Language) -> String {
    let (columns, mut bodies) = (Column::of_dependencies(&report.dependencies, language), String::new());
    for (position, dependency) in report.dependencies.iter().enumerate() {
        if (dependency.verdict == Verdict::Pass) == are_sound {
            bodies += &format!(
                "<tbody id=\"{}\"><tr class=\"zone\"><th scope=\"rowgroup\" colspan=\"{}\">{} {} {}</th></tr>{}</tbody>",
                anchors.servers(Some(position)),
                columns.len() + 2,
                tag("strong", &dependency.zone),
                badge(dependency.verdict.id(), language),
                classed("span", "hint", &dependency.reason(language)),
                dependency.servers.iter().map(|server| row(server, true, &columns, language)).collect::<String>(),
            );
        }
    }
    if bodies.is_empty() { bodies } else { table(&columns, &bodies, language) }
}

fn table(columns: &[Column], bodies: &str, language: Language) -> String {
    let mut head = String::new();
    for id in ["column-server", "column-verdict"] {
        head += &format!("<th scope=\"col\">{}</th>", escape(&language.text(id)));
    }
    for Column { heading, meaning, .. } in columns {
        head += &format!("<th scope=\"col\" class=\"cell\" title=\"{}\">{}</th>", escape(meaning), escape(heading));
    }
    format!("<table class=\"card grid\"><thead><tr>{head}</tr></thead>{bodies}</table>")
}

fn row(server: &ServerResult, is_done: bool, columns: &[Column], language: Language) -> String {
    let (names, address) = (tag("span", &server.names.join(", ")), tag("code", &server.label()));
    let state = if is_done { server.verdict.id() } else { "running" };
    let mut html = format!("\n<tr data-state=\"{state}\"><th scope=\"row\">{names} {address}</th>");
    html += &format!("<td>{}</td>", badge(state, language));
    for column in columns {
        let sign =
            if is_done { sign(server.verdict_for(column.id).id(), language) } else { classed("span", "waiting", "") };
        html += &format!("<td class=\"cell\" data-label=\"{}\">{sign}</td>", escape(&column.heading));
    }
    html + "</tr>"
}
