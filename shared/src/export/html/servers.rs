//! The tables of addresses against checks: the zone's own, then those of the other zones.

use super::Anchors;
use super::markup::{badge, classed, escape, sign, tag};
use crate::report::{Column, ServerResult};
use crate::{Language, Report};

pub(super) fn tables(report: &Report, anchors: &Anchors<'_>, language: Language) -> String {
    let mut html = String::new();
    if !report.servers.is_empty() {
        let columns = Column::of_zone(language);
        let body = format!("<tbody>{}</tbody>", rows(&report.servers, &columns, language));
        let (id, heading) = (anchors.servers(None), tag("h2", &language.text("page-grid")));
        html += &format!("<section id=\"{id}\">{heading}{}</section>\n", table(&columns, &body, language));
    }
    if !report.dependencies.is_empty() {
        let columns = Column::of_dependencies(&report.dependencies, language);
        let mut bodies = String::new();
        for (position, dependency) in report.dependencies.iter().enumerate() {
            bodies += &format!(
                "<tbody id=\"{}\"><tr class=\"zone\"><th scope=\"rowgroup\" colspan=\"{}\">{} {} {}</th></tr>{}</tbody>",
                anchors.servers(Some(position)),
                columns.len() + 2,
                tag("strong", &dependency.zone),
                badge(dependency.verdict.id(), language),
                classed("span", "hint", &dependency.reason(language)),
                rows(&dependency.servers, &columns, language),
            );
        }
        let heading = tag("h2", &language.text("dependencies"));
        let hint = classed("p", "hint", &language.text("dependencies.hint"));
        html += &format!("<section>{heading}{hint}{}</section>\n", table(&columns, &bodies, language));
    }
    html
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

fn rows(servers: &[ServerResult], columns: &[Column], language: Language) -> String {
    let mut html = String::new();
    for server in servers {
        let (names, address) = (tag("span", &server.names.join(", ")), tag("code", &server.label()));
        html +=
            &format!("\n<tr><th scope=\"row\">{names} {address}</th><td>{}</td>", badge(server.verdict.id(), language));
        for column in columns {
            let sign = sign(server.verdict_for(column.id).id(), language);
            html += &format!("<td class=\"cell\" data-label=\"{}\">{sign}</td>", escape(&column.heading));
        }
        html += "</tr>";
    }
    html
}
