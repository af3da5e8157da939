//! One finding, which opens to its proof.

use dnscase_shared::Report;
use dnscase_shared::report::{Finding, Packet, Severity};
use yew::prelude::*;

use crate::context::use_env;
use crate::same::Same;
use crate::widgets::{CopyButton, badge, marked};

#[derive(PartialEq, Properties)]
pub(super) struct FindingProps {
    pub report: Same<Report>,
    pub finding: Finding,
    pub id: String,
    /// The zone, and every address with the same cause.
    pub place: String,
}

#[component]
pub(super) fn FindingCard(FindingProps { report, finding, id, place }: &FindingProps) -> Html {
    let env = use_env();
    let (proof, dig) = (report.proof(finding), report.dig_lines(finding).join("\n"));
    let fact = |label: &str, value: Html| html! { <><dt>{env.text(label)}</dt><dd>{value}</dd></> };
    let said = |label: &str, text: Option<&String>| text.map(|text| fact(label, html! { {text} }));
    let spelling = |(label, name): &(&str, _)| fact(label, html! { <code>{marked(name, "")}</code> });
    let packet = |packet: &Packet| {
        html! {
            <figure>
                <figcaption><code>{&packet.query}</code><span class="hint">{format!("{} ms", packet.rtt_ms as u32)}</span></figcaption>
                <pre>if packet.reply.is_empty() { <mark>{env.text("proof-no-reply")}</mark> } else { {marked(&packet.reply, "\n")} }</pre>
                <details class="bytes">
                    <summary>{env.text("proof-bytes")}</summary>
                    <pre>{&packet.query_bytes}</pre>
                    if !packet.reply_bytes.is_empty() { <pre>{&packet.reply_bytes}</pre> }
                </details>
            </figure>
        }
    };
    html! {
        <article id={id.clone()} class={classes!("card", "finding", finding.severity.id())}>
            <h3>{badge(finding.severity.id(), env.language)}<span>{&finding.title}</span></h3>
            <p>{&finding.message}</p>
            if !proof.spellings.is_empty() { <dl class="spellings">{for proof.spellings.iter().map(spelling)}</dl> }
            if finding.severity != Severity::Info || finding.fix.is_some() || finding.zone.is_some() {
                <dl class="facts">
                    if !place.is_empty() { {fact("label-where", html! { <code>{place}</code> })} }
                    {said("label-cause", finding.cause.as_ref())}
                    {said("label-fix", finding.fix.as_ref())}
                </dl>
            }
            <details class="proof">
                <summary>{env.text("page-proof")}</summary>
                <dl class="facts">
                    {said("label-rule", Some(&finding.rule))}
                    if !finding.impact.is_empty() { {fact("label-hurt", super::impacts(&finding.impact, env.language))} }
                    {said("label-zonemaster", finding.zonemaster.as_ref())}
                </dl>
                if !proof.packets.is_empty() {
                    if finding.address.is_some() { <p class="hint">{env.language.format("page-proof.from", &[("address", &finding.label())])}</p> }
                    <div class="columns">{for proof.packets.iter().map(packet)}</div>
                    <div class="dig"><h4>{env.text("page-proof.dig")}</h4><CopyButton text={dig.clone()} /></div>
                    <pre>{dig}</pre>
                }
            </details>
        </article>
    }
}
