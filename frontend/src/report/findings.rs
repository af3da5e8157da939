//! The findings, one card for each cause: the faults with their filters, and the notes.

use dnscase_shared::Report;
use dnscase_shared::export::Anchors;
use dnscase_shared::report::{Finding, Severity};
use yew::prelude::*;

use super::proof::FindingCard;
use crate::browser;
use crate::context::{Env, use_env};
use crate::same::Same;

#[derive(PartialEq, Properties)]
pub(super) struct FaultsProps {
    pub report: Same<Report>,
    /// The id that a step of a path last led to. No filter hides that card, until the visitor filters again.
    pub opened: Option<Same<String>>,
}

#[component]
pub(super) fn Faults(FaultsProps { report, opened }: &FaultsProps) -> Html {
    let (env, severity, server) = (use_env(), use_state(String::new), use_state(String::new));
    let dismissed = use_state(|| None);
    let mut groups = Vec::from_iter(report.grouped_findings().into_iter().enumerate());
    groups.retain(|(_, group)| group[0].severity != Severity::Info);
    if groups.is_empty() {
        return Html::default();
    }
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
    let severities =
        [Severity::Fail, Severity::Warn].map(|each| (each.id().into(), env.text(&format!("verdict-{}", each.id()))));
    let mut servers: Vec<(String, String)> = Vec::new();
    for finding in groups.iter().flat_map(|(_, group)| group) {
        let place = Finding::place(&[finding]);
        if !place.is_empty() && !servers.iter().any(|(known, _)| *known == place) {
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
    let has_choice = groups.len() > 1;
    let cards: Vec<_> = groups.into_iter().filter_map(card).collect();
    html! {
        <section>
            <div class="filters">
                <h2>{env.text("page-findings")}</h2>
                if has_choice {
                    {filter("severity", &severity, severities.into())}
                    {filter("server", &server, servers)}
                }
            </div>
            if cards.is_empty() { <p class="hint">{env.text("page-findings.none")}</p> } else { <div>{for cards}</div> }
        </section>
    }
}

/// Those that ask for nothing are folded.
pub(super) fn notes(report: &Same<Report>, env: &Env) -> Html {
    let (anchors, mut open, mut asides) = (Anchors::of(report), Vec::new(), Vec::new());
    for (position, group) in report.grouped_findings().into_iter().enumerate() {
        if group[0].severity == Severity::Info {
            let (id, finding, place) = (anchors.finding(position), group[0].clone(), Finding::place(&group));
            let cards = if finding.is_aside() { &mut asides } else { &mut open };
            cards.push(html! { <FindingCard report={report.clone()} {id} {finding} {place} /> });
        }
    }
    html! {
        if !open.is_empty() || !asides.is_empty() {
            <section>
                <h2>{env.text("notes")}</h2>
                {for open}
                if let Some(titles) = report.asides() { <details class="asides"><summary>{titles}</summary>{for asides}</details> }
            </section>
        }
    }
}
