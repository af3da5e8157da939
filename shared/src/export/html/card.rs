//! A card: the fault and its `dig` lines in view, and its packets on request.

use maud::{Markup, html};

use super::markup::{badge, copy_button, folded, lines, toned, written};
use crate::report::{Finding, Marked, Packet};
use crate::view::{Card, Prominence};
use crate::{Language, Report};

/// The lines for a resolver's operator, folded. Empty if no exemption would help.
pub fn exemptions_html(report: &Report, finding: &Finding, language: Language) -> String {
    written(exemptions(&report.exemption_lines(finding), language))
}

pub(super) fn card(card: &Card<'_>, id: &str, has_controls: bool, language: Language) -> Markup {
    let (proof, dig) = (card.proof(), card.dig.join("\n"));
    let fact = |label: &str, text: Option<&str>| html! { @if let Some(text) = text { dt { (language.text(label)) } dd { (text) } } };
    let place = fact("label-where", card.place.as_deref());
    let repeat = html! {
        @if !dig.is_empty() {
            div.dig {
                h4 { (language.text("page-proof.dig")) }
                @if has_controls { (copy_button("copy", &language.text("page-copy"), &dig)) }
            }
            pre { (lines(&dig)) }
        }
    };
    // A note may be about hundreds of addresses, so they are folded with its proof.
    let is_fault = card.prominence == Prominence::Fault;
    html! {
        article.card.finding.(card.severity.id()) id=(id) {
            h3 { (badge(card.severity.id(), language)) " " span { (card.title) } }
            @if !proof.spellings.is_empty() {
                dl.spellings {
                    @for (label, name) in &proof.spellings { dt { (language.text(label)) } dd { code { (marked(name, "")) } } }
                }
            }
            @if is_fault { (repeat) }
            p { (card.message) }
            @if card.prominence != Prominence::Aside {
                dl.facts {
                    @if is_fault { (place) }
                    (fact("label-cause", card.cause))
                    (fact("label-fix", card.fix))
                    @if !card.harms.is_empty() {
                        dt { (language.text("label-hurt")) }
                        dd { ul.impacts {
                            @for harm in &card.harms { li { span { (harm.resolver) } " " (toned(harm.tone, &harm.effect)) } }
                        } @if let Some(basis) = &card.harms_basis { p.hint { (basis) } } }
                    }
                }
            }
            details.proof {
                summary { (language.text("page-proof")) }
                dl.facts {
                    @if !is_fault { (place) }
                    (fact("label-rule", Some(card.rule)))
                    (fact("label-zonemaster", card.zonemaster))
                }
                @if !proof.packets.is_empty() {
                    @if let Some(source) = card.source() { p.hint { (source) } }
                    div.columns { @for each in &proof.packets { (packet(each, language)) } }
                }
                @if !is_fault { (repeat) }
            }
            (exemptions(&card.exemptions, language))
        }
    }
}

fn exemptions(all: &[(&str, String)], language: Language) -> Markup {
    let facts = html! { dl.facts { @for (file, line) in all { dt { (file) } dd { code { (line) } } } } };
    html! { @if !all.is_empty() { (folded("exemptions", &language.text("exemption"), facts)) } }
}

fn packet(packet: &Packet, language: Language) -> Markup {
    let bytes = html! {
        pre { (lines(&packet.query_bytes)) }
        @if !packet.reply_bytes.is_empty() { pre { (lines(&packet.reply_bytes)) } }
    };
    html! {
        figure {
            figcaption { code { (packet.query) } " " span.hint { (packet.rtt_ms as u32) " ms" } }
            pre { @if packet.reply.is_empty() { mark { (language.text("proof-no-reply")) } } @else { (marked(&packet.reply, "\n")) } }
            (folded("bytes", &language.text("proof-bytes"), bytes))
        }
    }
}

fn marked(pieces: &Marked, end: &str) -> Markup {
    html! { @for (text, differs) in pieces { @if *differs { mark { (text) } } @else { (text) } (lines(end)) } }
}
