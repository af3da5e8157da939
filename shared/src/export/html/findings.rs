//! A card for each cause, with its proof laid open.

use super::Anchors;
use super::markup::{badge, escape, folded, tag};
use crate::report::{Finding, Marked, Packet, Severity};
use crate::{Language, Report};

pub(super) fn faults(report: &Report, anchors: &Anchors<'_>, language: Language) -> String {
    section("page-findings", cards(report, anchors, language, |first| first.severity != Severity::Info), language)
}

pub(super) fn notes(report: &Report, anchors: &Anchors<'_>, language: Language) -> String {
    let mut html = cards(report, anchors, language, |first| first.severity == Severity::Info && !first.is_aside());
    if let Some(titles) = report.asides() {
        html += &folded("asides", &titles, &cards(report, anchors, language, Finding::is_aside));
    }
    section("notes", html, language)
}

fn section(heading: &str, html: String, language: Language) -> String {
    if html.is_empty() { html } else { format!("<section>{}{html}</section>", tag("h2", &language.text(heading))) }
}

fn cards(report: &Report, anchors: &Anchors<'_>, language: Language, is_wanted: fn(&Finding) -> bool) -> String {
    let mut html = String::new();
    for (position, group) in report.grouped_findings().iter().enumerate().filter(|(_, group)| is_wanted(group[0])) {
        let (id, severity) = (anchors.finding(position), group[0].severity.id());
        html +=
            &format!("<div class=\"card finding {severity}\" id=\"{id}\">{}</div>\n", card(report, group, language));
    }
    html
}

/// The lines for a resolver's operator, folded. Empty if no exemption would help.
pub fn exemptions_html(report: &Report, finding: &Finding, language: Language) -> String {
    let line = |(file, line): &(&str, String)| format!("{}<dd>{}</dd>", tag("dt", file), tag("code", line));
    let lines: String = report.exemptions(finding).iter().map(line).collect();
    if lines.is_empty() {
        return lines;
    }
    folded("exemptions", &language.text("exemption"), &format!("<dl class=\"facts\">{lines}</dl>"))
}

fn card(report: &Report, group: &[&Finding], language: Language) -> String {
    let (first, proof) = (group[0], report.proof(group[0]));
    let entry = |label: &str, html: String| format!("{}<dd>{html}</dd>", tag("dt", &language.text(label)));
    let mut html = format!("<h3>{} {}</h3>", badge(first.severity.id(), language), tag("span", &first.title));
    html += &tag("p", &first.message);
    if !proof.spellings.is_empty() {
        let spelling = |(label, name): &(&str, Marked)| entry(label, format!("<code>{}</code>", marked(name, "")));
        html += &format!("<dl class=\"spellings\">{}</dl>", proof.spellings.iter().map(spelling).collect::<String>());
    }
    if !proof.packets.is_empty() {
        html += &pre(&report.dig_lines(first).join("\n"));
    }
    let facts = [
        ("label-where", Some(Finding::place(group)).filter(|place| !place.is_empty())),
        ("label-hurt", first.hurt(language).filter(|_| !report.is_about_forwarder(first))),
        ("label-rule", Some(first.rule.clone())),
        ("label-cause", first.cause.clone()),
        ("label-fix", first.fix.clone()),
        ("label-zonemaster", first.zonemaster.clone()),
    ];
    let facts: String = facts.iter().filter_map(|(label, text)| Some(entry(label, escape(text.as_ref()?)))).collect();
    html += &format!("<dl class=\"facts\">{facts}</dl>");
    if !proof.packets.is_empty() {
        let packets: String = proof.packets.iter().map(|each| packet(each, language)).collect();
        html += &format!("<div class=\"columns\">{packets}</div>");
    }
    html + &exemptions_html(report, first, language)
}

fn packet(packet: &Packet, language: Language) -> String {
    let reply = if packet.reply.is_empty() {
        tag("mark", &language.text("proof-no-reply"))
    } else {
        marked(&packet.reply, "\n")
    };
    let mut bytes = tag("summary", &language.text("proof-bytes")) + &pre(&packet.query_bytes);
    if !packet.reply_bytes.is_empty() {
        bytes += &pre(&packet.reply_bytes);
    }
    let query = tag("code", &packet.query);
    format!(
        "<figure><figcaption>{query}</figcaption><pre>{reply}</pre><details class=\"bytes\">{bytes}</details></figure>"
    )
}

fn marked(pieces: &Marked, separator: &str) -> String {
    let piece = |(text, differs): &(String, bool)| if *differs { tag("mark", text) } else { escape(text) };
    pieces.iter().map(piece).collect::<Vec<_>>().join(separator)
}

fn pre(text: &str) -> String {
    format!("<pre>{}</pre>", text.lines().map(escape).collect::<Vec<_>>().join("\n"))
}
