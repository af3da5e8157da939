//! The runs that this browser has kept, and the way to open a downloaded report.

use dnscase_shared::report::Unchecked;
use dnscase_shared::{Error, Report};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::removal::Removal;
use crate::context::{Env, use_env, use_task};
use crate::history::Run;
use crate::route::{Route, Visit};
use crate::same::Same;
use crate::widgets::{Link, at_fault, badge, legible};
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
    let set_runs = runs.setter();
    let remove = Callback::from(move |id| spawn_local(forget(id, set_runs.clone())));
    let line = |run: &Run| {
        let again = (run.id.clone(), env.clone());
        let again = move |_| spawn_local(check_again(again.clone()));
        html! {
            <li key={run.id.clone()}>
                {badge(run.verdict.id(), env.language)}
                <span class="name">
                    <Link to={Route::Saved(run.id.clone())}>{legible(&run.name)}</Link>
                    {" "}{at_fault(&run.faulty_dependencies, env.language)}
                    <time datetime={run.checked_at.clone()}>{browser::local_time(&run.checked_at, env.language)}</time>
                </span>
                <div class="actions">
                    if let Some(before) = history::before(all, &run.name, &run.id) {
                        <Link to={Route::Compare(before.id.clone(), run.id.clone())} class="button compare">{env.text("page-history.compare")}</Link>
                    }
                    <button type="button" onclick={again}>{env.text("page-check-again")}</button>
                    <Removal run={run.id.clone()} remove={remove.clone()} />
                </div>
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
        env.check_again(&report).await;
    }
}

async fn forget(id: String, runs: UseStateSetter<Option<Vec<Run>>>) {
    history::remove(&id).await;
    runs.set(Some(history::runs().await));
    browser::focus("content");
}

async fn open_file(file: Option<web_sys::File>, env: &Env) -> Result<(), String> {
    let Some(file) = file else { return Ok(()) };
    let text = browser::read_file(&file, MAX_REPORT_BYTES, env.language).await?;
    let (mut reports, cut) = Report::all_before_cut(&text).map_err(|error| error.message(env.language))?;
    let rest = cut.map(|line| Unchecked::new(Some(line), None, &Error::CutShort, env.language));
    reports.extend(rest.map(|rest| rest.to_report(js_sys::Date::now() as u64, env.language)));
    let visit = Visit { route: Route::Opened, key: browser::random() };
    let record = env.records.of(visit.clone());
    (0..).zip(reports).for_each(|(position, report)| record.hold(position, Ok(Same::new(report))));
    env.visit.emit(visit);
    Ok(())
}
