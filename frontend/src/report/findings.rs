//! The findings, one card for each cause, with their filters.

use dnscase_shared::Report;
use dnscase_shared::export::Anchors;
use dnscase_shared::report::{Finding, Severity};
use yew::prelude::*;

use super::proof::FindingCard;
use crate::browser;
use crate::context::use_env;
use crate::same::Same;

#[derive(PartialEq, Properties)]
pub(super) struct FindingsProps {
    pub report: Same<Report>,
    /// The id that a step of a path last led to. No filter hides that card, until the visitor filters again.
    pub opened: Option<Same<String>>,
}

#[component]
pub(super) fn Findings(FindingsProps { report, opened }: &FindingsProps) -> Html {
    let (env, severity, server) = (use_env(), use_state(String::new), use_state(String::new));
    let dismissed = use_state(|| None);
    let filter = |id: &'static str, chosen: &UseStateHandle<String>, choices: Vec<(String, String)>| {
        let option = |(value, label): (String, String)| html! { <option selected={value == **chosen} value={value.clone()}>{label}</option> };
        let (choose, dismiss, opened) = (chosen.setter(), dismissed.setter(), opened.clone());
        let onchange = move |event: Event| {
            choose.set(browser::value(&event));
            dismiss.set(opened.clone());
        };
        html! {
            <label>
                {env.text(&format!("page-{id}"))}
                <select {id} {onchange}>
                    {for [(String::new(), env.text("page-all"))].into_iter().chain(choices).map(option)}
                </select>
            </label>
        }
    };
    let severities = [Severity::Fail, Severity::Warn, Severity::Info]
        .map(|each| (each.id().into(), env.text(&format!("verdict-{}", each.id()))));
    let mut servers: Vec<_> = report.servers.iter().map(|each| (each.label(), each.label())).collect();
    for finding in report.findings.iter().filter(|finding| finding.zone.is_some()) {
        let place = Finding::place(&[finding]);
        if !servers.iter().any(|(known, _)| *known == place) {
            servers.push((place.clone(), place));
        }
    }

    let wanted = |finding: &Finding| {
        (severity.is_empty() || finding.severity.id() == *severity)
            && (server.is_empty() || Finding::place(&[finding]) == *server)
    };
    let (anchors, pinned) = (Anchors::of(report), opened.as_deref().filter(|_| *opened != *dismissed));
    let card = |(position, mut group): (usize, Vec<&Finding>)| {
        let id = anchors.finding(position);
        group.retain(|finding| pinned == Some(&id) || wanted(finding));
        let (finding, place) = ((*group.first()?).clone(), Finding::place(&group));
        Some(html! { <FindingCard key={position} report={report.clone()} {id} {finding} {place} /> })
    };
    let cards: Vec<_> = report.grouped_findings().into_iter().enumerate().filter_map(card).collect();
    html! {
        <section>
            <div class="filters">
                <h2>{env.text("page-findings")}</h2>
                {filter("severity", &severity, severities.into())}
                {filter("server", &server, servers)}
            </div>
            if cards.is_empty() { <p class="hint">{env.text("page-findings.none")}</p> } else { <div>{for cards}</div> }
        </section>
    }
}
