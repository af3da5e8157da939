//! A card for each cause, with its proof laid open.

use super::Anchors;
use super::markup::{badge, escape, tag};
use crate::report::{Finding, Marked, Packet};
use crate::{Language, Report};

pub(super) fn cards(report: &Report, anchors: &Anchors<'_>, language: Language) -> String {
    if report.findings.is_empty() {
        return String::new();
    }
    let mut html = tag("h2", &language.text("page-findings"));
    for (position, group) in report.grouped_findings().iter().enumerate() {
        let (id, severity) = (anchors.finding(position), group[0].severity.id());
        html +=
            &format!("<div class=\"card finding {severity}\" id=\"{id}\">{}</div>\n", card(report, group, language));
    }
    format!("<section>{html}</section>")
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
    let facts = [
        ("label-where", Some(Finding::place(group)).filter(|place| !place.is_empty())),
        ("label-hurt", first.hurt(language)),
        ("label-rule", Some(first.rule.clone())),
        ("label-cause", first.cause.clone()),
        ("label-fix", first.fix.clone()),
        ("label-zonemaster", first.zonemaster.clone()),
    ];
    let facts: String = facts.iter().filter_map(|(label, text)| Some(entry(label, escape(text.as_ref()?)))).collect();
    html += &format!("<dl class=\"facts\">{facts}</dl>");
    if !proof.packets.is_empty() {
        let packets: String = proof.packets.iter().map(|each| packet(each, language)).collect();
        html += &format!("<div class=\"columns\">{packets}</div>{}", pre(&report.dig_lines(first).join("\n")));
    }
    html
}

fn packet(packet: &Packet, language: Language) -> String {
    let reply = if packet.reply.is_empty() {
        tag("mark", &language.text("proof-no-reply"))
    } else {
        marked(&packet.reply, "\n")
    };
    let mut bytes = tag("summary", &language.text("proof-bytes")) + &pre(&packet.query_bytes);
    bytes.extend((!packet.reply_bytes.is_empty()).then(|| pre(&packet.reply_bytes)));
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
