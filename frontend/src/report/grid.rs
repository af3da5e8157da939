//! Addresses against checks.

use std::rc::Rc;

use dnscase_shared::Verdict;
use dnscase_shared::report::{ServerResult, graded_checks, published_cases};
use yew::prelude::*;

use crate::context::use_env;
use crate::widgets::{badge, icon};

#[derive(PartialEq, Properties)]
pub(crate) struct GridProps {
    /// Each with whether it is done.
    pub rows: Rc<[(ServerResult, bool)]>,
}

#[component]
pub(crate) fn Grid(GridProps { rows }: &GridProps) -> Html {
    let env = use_env();
    if rows.is_empty() {
        return Html::default();
    }
    // The id, the heading, and what it means.
    let graded =
        graded_checks().map(|id| (id, env.text(&format!("check-{id}.short")), env.text(&format!("check-{id}"))));
    let published = published_cases()
        .map(|id| (id, id.replace("NAMESERVER", "NS"), env.text(&format!("case-{}", id.replace('.', "-")))));
    let columns: Vec<_> = graded.chain(published).collect();
    let words = [Verdict::Skipped, Verdict::Pass, Verdict::Warn, Verdict::Inconclusive, Verdict::Fail].map(|verdict| {
        match verdict {
            Verdict::Skipped => env.text("page-grid.not-tested"),
            verdict => env.text(&format!("verdict-{}", verdict.id())),
        }
    });

    let row = |(server, done): &(ServerResult, bool)| {
        let cell = |(id, heading, _): &(&str, String, String)| {
            let verdict = server.verdict_for(id);
            let said = words[verdict as usize].clone();
            html! {
                <td class="cell" data-label={heading.clone()} title={done.then(|| said.clone())}>
                    if *done { {icon(verdict.id())}<span class="unseen">{said}</span> } else { <span class="waiting"></span> }
                </td>
            }
        };
        html! {
            <tr key={server.label()} data-state={if *done { server.verdict.id() } else { "running" }}>
                <th scope="row"><span>{server.names.join(", ")}</span><code>{server.label()}</code></th>
                <td>
                    if *done { {badge(server.verdict.id(), env.language)} }
                    else { <span class="badge running">{icon("running")}{env.text("page-running")}</span> }
                </td>
                {for columns.iter().map(cell)}
            </tr>
        }
    };
    html! {
        <section>
            <h2>{env.text("page-grid")}</h2>
            <table class="card grid">
                <thead><tr>
                    <th scope="col">{env.text("column-server")}</th>
                    <th scope="col">{env.text("column-verdict")}</th>
                    {for columns.iter().map(|(_, heading, meaning)| html! { <th scope="col" class="cell" title={meaning.clone()}>{heading}</th> })}
                </tr></thead>
                <tbody>{for rows.iter().map(row)}</tbody>
            </table>
            <details class="legend">
                <summary>{env.text("page-grid.legend")}</summary>
                <dl class="facts">{for columns.iter().map(|(_, heading, meaning)| html! { <><dt>{heading}</dt><dd>{meaning}</dd></> })}</dl>
                <p class="hint">{env.text("page-grid.published")}</p>
            </details>
        </section>
    }
}
