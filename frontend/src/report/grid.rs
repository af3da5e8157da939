//! Addresses against checks: the zone's own, and those of the other zones.

use std::rc::Rc;

use dnscase_shared::export::Anchors;
use dnscase_shared::report::{Column, Dependency, ServerResult};
use dnscase_shared::{Report, Verdict};
use yew::prelude::*;

use crate::context::{Env, use_env};
use crate::widgets::{badge, icon};

#[derive(PartialEq, Properties)]
pub(crate) struct GridProps {
    /// Each with whether it is done.
    pub rows: Rc<[(ServerResult, bool)]>,
    #[prop_or_default]
    pub id: Option<String>,
}

#[component]
pub(crate) fn Grid(GridProps { rows, id }: &GridProps) -> Html {
    let env = use_env();
    if rows.is_empty() {
        return Html::default();
    }
    let columns = Column::of_zone(env.language);
    let explained = |column: &Column| html! { <><dt>{&column.heading}</dt><dd>{&column.meaning}</dd></> };
    html! {
        <section id={id.clone()}>
            <h2>{env.text("page-grid")}</h2>
            <table class="card grid">
                {head(&columns, &env)}
                <tbody>{for rows.iter().map(|(server, done)| row(server, *done, &columns, &env))}</tbody>
            </table>
            <details class="legend">
                <summary>{env.text("page-grid.legend")}</summary>
                <dl class="facts">{for columns.iter().map(explained)}</dl>
                <p class="hint">{env.text("page-grid.published")}</p>
            </details>
        </section>
    }
}

pub(super) fn dependencies(report: &Report, anchors: &Anchors<'_>, env: &Env) -> Html {
    if report.dependencies.is_empty() {
        return Html::default();
    }
    let columns = Column::of_dependencies(&report.dependencies, env.language);
    let zone = |(position, dependency): (usize, &Dependency)| {
        html! {
            <tbody id={anchors.servers(Some(position))}>
                <tr class="zone">
                    <th scope="rowgroup" colspan={(columns.len() + 2).to_string()}>
                        <strong>{&dependency.zone}</strong>{" "}{badge(dependency.verdict.id(), env.language)}{" "}
                        <span class="hint">{dependency.reason(env.language)}</span>
                    </th>
                </tr>
                {for dependency.servers.iter().map(|server| row(server, true, &columns, env))}
            </tbody>
        }
    };
    html! {
        <section id="dependencies">
            <h2>{env.text("dependencies")}</h2>
            <p class="hint">{env.text("dependencies.hint")}</p>
            <table class="card grid">{head(&columns, env)}{for report.dependencies.iter().enumerate().map(zone)}</table>
        </section>
    }
}

fn head(columns: &[Column], env: &Env) -> Html {
    let cell =
        |column: &Column| html! { <th scope="col" class="cell" title={column.meaning.clone()}>{&column.heading}</th> };
    html! {
        <thead><tr>
            <th scope="col">{env.text("column-server")}</th>
            <th scope="col">{env.text("column-verdict")}</th>
            {for columns.iter().map(cell)}
        </tr></thead>
    }
}

fn row(server: &ServerResult, done: bool, columns: &[Column], env: &Env) -> Html {
    let cell = |column: &Column| {
        let verdict = server.verdict_for(column.id);
        let said = done.then(|| match verdict {
            Verdict::Skipped => env.text("page-grid.not-tested"),
            verdict => env.text(&format!("verdict-{}", verdict.id())),
        });
        html! {
            <td class="cell" data-label={column.heading.clone()} title={said.clone()}>
                if done { {icon(verdict.id())}<span class="unseen">{said}</span> } else { <span class="waiting"></span> }
            </td>
        }
    };
    let state = if done { server.verdict.id() } else { "running" };
    html! {
        <tr key={server.label()} data-state={state}>
            <th scope="row"><span>{server.names.join(", ")}</span><code>{server.label()}</code></th>
            <td>{badge(state, env.language)}</td>
            {for columns.iter().map(cell)}
        </tr>
    }
}
