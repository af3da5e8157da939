//! The cards of the faults, with their filters.

use dnscase_shared::Report;
use dnscase_shared::export::ReportHtml;
use dnscase_shared::report::{Finding, Severity};
use yew::prelude::*;

use crate::browser;
use crate::context::use_env;
use crate::same::Same;
use crate::widgets::rendered;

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
    let mut groups = report.grouped_findings();
    groups.retain(|group| group[0].severity != Severity::Info);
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
    for finding in groups.iter().flatten() {
        let place = Finding::place(&[finding]);
        if !place.is_empty() && !servers.iter().any(|(known, _)| *known == place) {
            servers.push((place.clone(), place));
        }
    }

    let wanted = |finding: &Finding| {
        (severity.is_empty() || finding.severity.id() == *severity)
            && (server.is_empty() || Finding::place(&[finding]) == *server)
    };
    let pinned = opened.as_deref().filter(|_| *opened != *dismissed);
    let is_shown = |id: &str, finding: &Finding| pinned.is_some_and(|pinned| pinned == id) || wanted(finding);
    let cards = ReportHtml::for_page(report, env.language, false, browser::local_time).faults(&is_shown);
    html! {
        <section>
            <div class="filters">
                <h2>{env.text("page-findings")}</h2>
                if groups.len() > 1 {
                    {filter("severity", &severity, severities.into())}
                    {filter("server", &server, servers)}
                }
            </div>
            if cards.is_empty() { <p class="hint">{env.text("page-findings.none")}</p> } else { {rendered(cards)} }
        </section>
    }
}
