//! The runs that this browser has kept, and the way to open a downloaded report.

use dnscase_shared::Report;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::context::{Env, use_env, use_task};
use crate::history::Run;
use crate::request::CheckRequest;
use crate::route::{Route, Visit};
use crate::same::Same;
use crate::widgets::{Link, at_fault, badge};
use crate::{browser, history};

const MAX_REPORT_BYTES: usize = 256 << 20;

#[component]
pub(crate) fn History() -> Html {
    let (env, runs, complaint) = (use_env(), use_state(|| None), use_state(|| None));
    let set_runs = runs.setter();
    use_task((), |()| async move { set_runs.set(Some(history::runs().await)) });

    let onchange = {
        let (env, complaint) = (env.clone(), complaint.setter());
        move |event: Event| {
            let (env, complaint, file) = (env.clone(), complaint.clone(), browser::picked_file(&event));
            spawn_local(async move { complaint.set(open_file(file, &env).await.err()) });
        }
    };
    let all: &[Run] = runs.as_deref().unwrap_or_default();
    let line = |run: &Run| {
        let (again, remove) = ((run.id.clone(), env.clone()), (run.id.clone(), runs.setter()));
        let again = move |_| spawn_local(check_again(again.clone()));
        let remove = move |_| spawn_local(forget(remove.clone()));
        html! {
            <li key={run.id.clone()}>
                {badge(run.verdict.id(), env.language)}
                <span class="name">
                    <Link to={Route::Saved(run.id.clone())}>{&run.zone}</Link>
                    {" "}{at_fault(&run.faulty_dependencies, env.language)}
                    <time datetime={run.checked_at.clone()}>{browser::local_time(&run.checked_at, env.language)}</time>
                </span>
                <span class="actions">
                    if let Some(before) = history::before(all, &run.zone, &run.id) {
                        <Link to={Route::Compare(before.id.clone(), run.id.clone())} class="button compare">{env.text("page-history.compare")}</Link>
                    }
                    <button type="button" onclick={again}>{env.text("page-check-again")}</button>
                    <button type="button" class="remove" onclick={remove}>{env.text("page-history.remove")}</button>
                </span>
            </li>
        }
    };
    html! {
        <>
            <h1>{env.text("page-history")}</h1>
            <p class="hint">{env.text(if runs.is_some() && all.is_empty() { "page-history.empty" } else { "page-history.hint" })}</p>
            if !all.is_empty() { <ul class="card lines" id="runs">{for all.iter().map(line)}</ul> }
            <h2><label for="report-file">{env.text("page-open-report")}</label></h2>
            <input id="report-file" type="file" accept=".json,application/json" {onchange} />
            if let Some(words) = &*complaint { <p class="error" role="alert">{words}</p> }
        </>
    }
}

async fn check_again((id, env): (String, Env)) {
    if let Some(report) = history::report(&id).await {
        env.go(Route::Check(CheckRequest::repeating(&report, env.relay.config().await.ok())));
    }
}

async fn forget((id, runs): (String, UseStateSetter<Option<Vec<Run>>>)) {
    history::remove(&id).await;
    runs.set(Some(history::runs().await));
    browser::focus("content");
}

async fn open_file(file: Option<web_sys::File>, env: &Env) -> Result<(), String> {
    let Some(file) = file else { return Ok(()) };
    let text = browser::read_file(&file, MAX_REPORT_BYTES, env.language).await?;
    let report = Report::from_json(&text).map_err(|error| error.message(env.language))?;
    let visit = Visit { route: Route::Opened, key: browser::random() };
    env.memory.hold(visit.key, vec![Ok(Same::new(report))]);
    env.visit.emit(visit);
    Ok(())
}
