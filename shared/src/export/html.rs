//! One HTML file that needs no other and runs no script.

use super::{Options, headline, printable};
use crate::input::Unchecked;
use crate::report::{Finding, Marked, Summary, graded_checks, published_cases};
use crate::{Language, Report};

/// One line of text, safe in HTML or XML, between tags or in a quoted attribute.
pub fn escape(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.iter().fold(printable(text), |text, (character, entity)| text.replace(*character, entity))
}

fn tag(name: &str, text: &str) -> String {
    format!("<{name}>{}</{name}>", escape(text))
}

fn badge(id: &str, language: Language) -> String {
    format!("<b class=\"{id}\">{}</b>", escape(&language.text(&format!("verdict-{id}"))))
}

fn marked(pieces: &Marked, separator: &str) -> String {
    let piece = |(text, differs): &(String, bool)| if *differs { tag("mark", text) } else { escape(text) };
    pieces.iter().map(piece).collect::<Vec<_>>().join(separator)
}

fn pre<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    format!("<pre>{}</pre>", lines.map(escape).collect::<Vec<_>>().join("\n"))
}

pub(super) fn head(only: Option<&Report>, language: Language) -> String {
    format!(
        "<!doctype html>\n<html lang=\"{}\"><head><meta charset=\"utf-8\">\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\
         {}<style>{}</style></head><body><main>\n",
        language.code(),
        tag("title", &only.map_or_else(|| "dnscase".into(), |report| format!("dnscase: {}", report.zone))),
        include_str!("report.css"),
    )
}

/// A list ends in its summary.
pub(super) fn foot(summary: &Summary, Options { language, list, .. }: Options) -> String {
    let mut html = String::new();
    if list {
        html += &tag("h1", &summary.sentence(language));
        for (zone, verdict) in summary.mixed_zones() {
            let words = language.format("summary-mixed", &[("zone", &zone)]);
            html += &format!("<p>{} {}</p>\n", badge(verdict.id(), language), escape(&words));
        }
    }
    html + "</main></body></html>\n"
}

pub(super) fn section(report: &Report, options: Options) -> String {
    let language = options.language;
    let opening = |id, title: &str| format!("<article><h1>{} {}</h1>", badge(id, language), escape(title));
    if let Some(unchecked) = Unchecked::of(report) {
        return opening("unchecked", &unchecked.text) + &tag("p", &unchecked.message) + "</article>\n";
    }
    let mut html = opening(report.verdict.id(), &headline(report, options));
    let when = language.format("checked-at", &[("time", &report.checked_at), ("seed", &report.seed)]);
    let lines = [Some(report.tally(language)), report.scope(language), Some(when), report.share_url.clone()];
    html.extend(lines.iter().flatten().map(|line| tag("p", line)));

    html += "<table><tr>";
    html.extend(["column-server", "column-address", "column-verdict"].map(|id| tag("th", &language.text(id))));
    html.extend(graded_checks().map(|id| tag("th", &language.text(&format!("check-{id}.short")))));
    html.extend(published_cases().map(|name| tag("th", name)));
    for server in &report.servers {
        html += &format!("</tr>\n<tr>{}{}", tag("td", &server.names.join(" ")), tag("td", &server.label()));
        let verdicts = graded_checks().chain(published_cases()).map(|id| server.verdict_for(id));
        html.extend(
            [server.verdict]
                .into_iter()
                .chain(verdicts)
                .map(|verdict| format!("<td>{}</td>", badge(verdict.id(), language))),
        );
    }
    html += "</tr></table>\n";
    html.extend(report.grouped_findings().iter().map(|group| finding(report, group, language)));
    html + "</article>\n"
}

fn finding(report: &Report, group: &[&Finding], language: Language) -> String {
    let first = group[0];
    let entry = |label: &str, html: String| format!("{}<dd>{html}</dd>", tag("dt", &language.text(label)));
    let mut html = format!(
        "<section><h2>{} {}</h2>{}<dl>",
        badge(first.severity.id(), language),
        escape(&first.title),
        tag("p", &first.message)
    );
    let addresses = first.address.map(|_| Finding::labels(group));
    let hurt = first
        .impact
        .iter()
        .map(|impact| impact.words(language))
        .map(|(resolver, effect)| format!("{resolver}: {effect}"));
    let parts = [
        ("label-where", addresses),
        ("label-hurt", hurt.reduce(|all, one| format!("{all}; {one}"))),
        ("label-rule", Some(first.rule.clone())),
        ("label-cause", first.cause.clone()),
        ("label-fix", first.fix.clone()),
        ("label-zonemaster", first.zonemaster.clone()),
    ];
    html.extend(parts.iter().filter_map(|(label, text)| Some(entry(label, escape(text.as_ref()?)))));
    let proof = report.proof(first);
    html.extend(proof.spellings.iter().map(|(label, name)| entry(label, format!("<code>{}</code>", marked(name, "")))));
    html += "</dl><div>";
    for packet in &proof.packets {
        let reply = if packet.reply.is_empty() {
            escape(&language.text("proof-no-reply"))
        } else {
            marked(&packet.reply, "\n")
        };
        let bytes = [
            tag("summary", &language.text("proof-bytes")),
            pre(packet.query_bytes.lines()),
            pre(packet.reply_bytes.lines()),
        ];
        html += &format!(
            "<figure>{}<pre>{reply}</pre><details>{}</details></figure>",
            tag("figcaption", &packet.query),
            bytes.concat()
        );
    }
    let dig = report.dig_lines(first);
    html + "</div>" + &if dig.is_empty() { String::new() } else { pre(dig.iter().map(String::as_str)) } + "</section>\n"
}
