//! The findings, one card for each cause, with their filters.

use dnscase_shared::Report;
use dnscase_shared::report::{Finding, Severity};
use yew::prelude::*;

use super::proof::FindingCard;
use crate::browser;
use crate::context::{Same, use_env};

#[derive(PartialEq, Properties)]
pub(super) struct FindingsProps {
    pub report: Same<Report>,
}

#[component]
pub(super) fn Findings(FindingsProps { report }: &FindingsProps) -> Html {
    let (env, severity, server) = (use_env(), use_state(String::new), use_state(String::new));
    let filter = |id: &'static str, chosen: &UseStateHandle<String>, choices: Vec<(String, String)>| {
        let option = |(value, label): (String, String)| html! { <option selected={value == **chosen} value={value.clone()}>{label}</option> };
        let choose = chosen.setter();
        html! {
            <label>
                {env.text(&format!("page-{id}"))}
                <select {id} onchange={move |event: Event| choose.set(browser::value(&event))}>
                    {for [(String::new(), env.text("page-all"))].into_iter().chain(choices).map(option)}
                </select>
            </label>
        }
    };
    let severities = [Severity::Fail, Severity::Warn, Severity::Info]
        .map(|each| (each.id().into(), env.text(&format!("verdict-{}", each.id()))));
    let servers = report.servers.iter().map(|each| (each.label(), each.label())).collect();

    let wanted = |finding: &&Finding| {
        (severity.is_empty() || finding.severity.id() == *severity) && (server.is_empty() || finding.label() == *server)
    };
    let card = |(position, group): (usize, Vec<&Finding>)| {
        let group: Vec<_> = group.into_iter().filter(wanted).collect();
        let addresses: Vec<_> = group.iter().map(|finding| finding.label()).filter(|label| !label.is_empty()).collect();
        Some(
            html! { <FindingCard key={position} report={report.clone()} finding={(*group.first()?).clone()} {addresses} /> },
        )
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
