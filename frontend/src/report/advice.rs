//! What to do next: for an owner, whom to write to and the message; for whoever got the link, the fix.

use dnscase_shared::report::Finding;
use dnscase_shared::{Language, Report, Verdict};
use yew::prelude::*;

use super::sharing::Sharing;
use crate::context::Env;
use crate::widgets::CopyButton;

const MOST_OPERATORS: usize = 3;

pub(super) fn next_steps(report: &Report, is_received: bool, sharing: &Sharing, env: &Env) -> Html {
    let findings = report.findings_to_act_on();
    if findings.is_empty() {
        let id = if report.verdict == Verdict::Pass { "page-nothing-to-do" } else { "finding-unfinished.fix" };
        // Each outage has said what to do.
        return html! { if report.outages.is_empty() { <p>{env.text(id)}</p> } };
    }
    let step = |finding: &&Finding| {
        let title = env.language.format("page-next.fault", &[("title", &finding.title)]);
        let (words, message) = match report.is_for_operator(finding) {
            true if is_received => {
                let zone = finding.zone.as_ref().unwrap_or(&report.zone);
                let words = env.language.format("page-next.received", &[("zone", zone)]);
                (Some(format!("{words} {}", finding.fix.as_deref().unwrap_or_default())), None)
            }
            true => (report.whom_to_tell(finding, env.language), Some(message(report, finding, sharing, env))),
            false => (report.whom_to_tell(finding, env.language).or(finding.fix.clone()), None),
        };
        html! { <div class="next"><p><strong>{title}{" "}</strong>{words}</p>{message}</div> }
    };
    html! { <><h2>{env.text("page-next")}</h2>{for findings.iter().take(MOST_OPERATORS).map(step)}</> }
}

fn message(report: &Report, finding: &Finding, sharing: &Sharing, env: &Env) -> Html {
    let in_language = |language| report.message_to(finding.zone.as_deref(), language);
    let text = in_language(env.language);
    let label = match &finding.zone {
        Some(zone) => env.language.format("page-copy-message.operator", &[("zone", zone)]),
        None => env.text("page-copy-message"),
    };
    html! {
        <>
            <div class="actions">
                <CopyButton text={text.clone()} {label} class="primary" />
                if env.language != Language::default() {
                    <CopyButton text={in_language(Language::default())} label={env.text("page-copy-message.english")} class="english" />
                }
                if report.share_url.is_none() {
                    <button type="button" class="add-link" onclick={sharing.share.clone()}>{env.text("page-copy-message.link")}</button>
                }
            </div>
            <details class="message"><summary>{env.text("page-show-message")}</summary><pre>{text}</pre></details>
        </>
    }
}
