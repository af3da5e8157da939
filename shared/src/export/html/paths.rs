//! The picture of the paths, and the lists of lookups under it. paths.css lays it out.

use super::Anchors;
use super::markup::{badge, classed, escape, folded, icon, sign, tag};
use crate::report::{Coverage, Diagram, LookupList, Row, Step};
use crate::{Language, Progress, Report, Verdict};

const MOST_NAMES_LISTED: usize = 200;

/// A section with a report's paths, each step a link to its proof. Empty if the report lists no lookups.
pub fn paths_html(report: &Report, anchors: &Anchors<'_>, language: Language) -> String {
    let diagram = report.diagram();
    if diagram.rows.is_empty() {
        return String::new();
    }
    let mut html = picture(&diagram, Some(anchors), language);
    for coverage in Coverage::ALL {
        let list = report.lookups_with(coverage, MOST_NAMES_LISTED);
        if list.count > 0 {
            let open = if coverage == Coverage::Unsettled { " open" } else { "" };
            let summary = language.format(&format!("lookups-{}", coverage.id()), &[("count", &list.count)]);
            let (id, summary, names) = (coverage.id(), tag("summary", &summary), names(&list, language));
            html += &format!("<details class=\"lookups {id}\"{open}>{summary}{names}</details>\n");
        }
    }
    format!("<section class=\"paths\">{html}</section>\n")
}

/// The same picture, as far as a running check has got.
pub fn running_paths_html(progress: &Progress, language: Language) -> String {
    let zone = progress.zone.as_deref().unwrap_or_default();
    // The plan starts with the name that was typed.
    let typed = progress.lookups.first().map_or(zone, |lookup| &lookup.name);
    let diagram = Diagram::new(zone, typed, &progress.lookups, &progress.paths, true);
    if diagram.rows.is_empty() {
        return String::new();
    }
    format!("<section class=\"paths\">{}</section>\n", picture(&diagram, None, language))
}

fn picture(diagram: &Diagram<'_>, anchors: Option<&Anchors<'_>>, language: Language) -> String {
    let mut html = tag("h2", &language.text("paths")) + &classed("p", "hint", &language.text("paths.hint"));
    let rows = |is_main: bool| diagram.rows.iter().filter(move |row| row.is_main == is_main);
    html.extend(rows(true).map(|each| row(each, diagram.zone, anchors, language)));
    let others = rows(false).count() + diagram.left_out;
    // The picture of a running check is drawn anew all the time, which would close them again.
    if others > 0 && anchors.is_some() {
        let mut rest: String = rows(false).map(|each| row(each, diagram.zone, anchors, language)).collect();
        rest.extend(diagram.rest(language).map(|rest| classed("p", "hint", &rest)));
        html += &folded("other-paths", &language.format("paths.others", &[("count", &others)]), &rest);
    }
    html
}

fn state(verdict: Option<Verdict>) -> &'static str {
    verdict.map_or("running", Verdict::id)
}

fn row(row: &Row<'_>, zone: &str, anchors: Option<&Anchors<'_>>, language: Language) -> String {
    let mut steps = String::new();
    for each in row.steps {
        let link = each.link.map(|link| arrow(&language.text(&format!("link-{}", link.id())))).unwrap_or_default();
        let proof = anchors.and_then(|anchors| anchors.proof_of(each));
        steps += &format!("<li>{link}{}</li>", step(each, each.zone == zone, proof, language));
    }
    if let Some(ending) = row.ending(language) {
        let arrow = if row.steps.is_empty() { String::new() } else { arrow("") };
        steps += &format!("<li class=\"end\">{arrow}{}</li>", classed("p", "ending", &ending));
    }
    let (state, badge) = if row.fails_in_every_spelling() {
        ("dead-end", icon("warn"))
    } else {
        (state(row.verdict), badge(state(row.verdict), language))
    };
    let names = names(&row.lookups, language);
    format!("<div class=\"card path {state}\"><div class=\"asked\">{badge} {names}</div><ol>{steps}</ol></div>\n")
}

fn arrow(label: &str) -> String {
    classed("span", "arrow", label) + " "
}

fn names(list: &LookupList<'_>, language: Language) -> String {
    let mut html = String::new();
    for each in &list.names {
        let role = each.role(language).map(|role| format!(" · {role}")).unwrap_or_default();
        html += &format!("<li>{} {}</li>", tag("code", each.name), tag("small", &(each.types.join(" ") + &role)));
    }
    html.extend(list.rest(language).map(|rest| format!("<li>{}</li>", tag("small", &rest))));
    format!("<ul class=\"names\">{html}</ul>")
}

fn step(step: &Step, is_checked: bool, proof: Option<String>, language: Language) -> String {
    let state = state(step.outcome());
    let caption = match step.outcome() {
        Some(Verdict::Fail) => language.text("paths.breaks"),
        _ => language.text(&format!("verdict-{state}")),
    };
    let mut html = format!("<span class=\"badge {state}\">{}{}</span> ", icon(state), escape(&caption));
    html += &tag("strong", &step.zone);
    if is_checked {
        html += &format!(" {}", tag("small", &language.text("paths.checked")));
    }
    html.extend(step.name.iter().map(|name| format!(" {}", classed("code", "target", name))));

    let (servers, rest) = match step.outcome() {
        Some(Verdict::Pass) => (Vec::new(), Some(step.addresses_tested(language))),
        _ => step.servers_shown(language),
    };
    html += "<ul>";
    for server in servers {
        html += &format!("<li>{}{}</li>", sign(self::state(server.outcome()), language), tag("code", &server.label()));
    }
    html.extend(rest.map(|rest| format!("<li>{}</li>", tag("small", &rest))));
    html += "</ul>";
    match proof {
        Some(id) => {
            let has_fault = step.outcome() == Some(Verdict::Fail);
            if has_fault {
                html += &classed("span", "open", &language.text("paths.proof"));
            }
            format!("<a class=\"hop {state}\" href=\"#{id}\">{html}</a>")
        }
        None => format!("<div class=\"hop {state}\">{html}</div>"),
    }
}
