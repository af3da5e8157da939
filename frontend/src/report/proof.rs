//! One finding with its `dig` lines, which opens to its packets.

use dnscase_shared::export::exemptions_html;
use dnscase_shared::report::{Effect, Finding, Impact, Packet, Severity};
use dnscase_shared::{Language, Report};
use yew::prelude::*;

use crate::context::use_env;
use crate::same::Same;
use crate::widgets::{CopyButton, badge, icon, marked, rendered};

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
    let is_note = finding.severity == Severity::Info;
    let repeat = html! {
        if !dig.is_empty() {
            <div class="dig"><h4>{env.text("page-proof.dig")}</h4><CopyButton text={dig.clone()} /></div>
            <pre>{dig}</pre>
        }
    };
    let at = (!place.is_empty()).then(|| fact("label-where", html! { <code>{place}</code> }));
    // A note may be about hundreds of addresses.
    let (open, folded) = if is_note { (None, Some((repeat, at))) } else { (Some((repeat, at)), None) };
    let ((open_repeat, open_at), (folded_repeat, folded_at)) = (open.unwrap_or_default(), folded.unwrap_or_default());
    html! {
        <article id={id.clone()} class={classes!("card", "finding", finding.severity.id())}>
            <h3>{badge(finding.severity.id(), env.language)}<span>{&finding.title}</span></h3>
            if !proof.spellings.is_empty() { <dl class="spellings">{for proof.spellings.iter().map(spelling)}</dl> }
            {open_repeat}
            <p>{&finding.message}</p>
            if !finding.is_aside() {
                <dl class="facts">
                    {open_at}
                    {said("label-cause", finding.cause.as_ref())}
                    {said("label-fix", finding.fix.as_ref())}
                    if !finding.impact.is_empty() && !report.is_about_forwarder(finding) {
                        {fact("label-hurt", impacts(&finding.impact, env.language))}
                    }
                </dl>
            }
            <details class="proof">
                <summary>{env.text("page-proof")}</summary>
                <dl class="facts">
                    {folded_at}
                    {said("label-rule", Some(&finding.rule))}
                    {said("label-zonemaster", finding.zonemaster.as_ref())}
                </dl>
                if !proof.packets.is_empty() {
                    if finding.address.is_some() { <p class="hint">{env.language.format("page-proof.from", &[("address", &finding.label())])}</p> }
                    <div class="columns">{for proof.packets.iter().map(packet)}</div>
                }
                {folded_repeat}
            </details>
            {rendered(exemptions_html(report, finding, env.language))}
        </article>
    }
}

fn impacts(impacts: &[Impact], language: Language) -> Html {
    let line = |impact: &Impact| {
        let (resolver, effect) = impact.words(language);
        let tone = match impact.effect {
            Effect::Works => "pass",
            Effect::Slower => "warn",
            Effect::WrongAnswer | Effect::Fails => "fail",
        };
        html! { <li><span>{resolver}</span><span class={classes!("badge", tone)}>{icon(tone)}{effect}</span></li> }
    };
    html! { <ul class="impacts">{for impacts.iter().map(line)}</ul> }
}
