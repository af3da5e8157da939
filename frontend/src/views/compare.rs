//! Two runs of one name: what is fixed, new and unchanged.

use dnscase_shared::Report;
use dnscase_shared::report::{Change, Diff, Finding};
use yew::prelude::*;

use crate::context::{use_env, use_task};
use crate::history::Run;
use crate::route::Route;
use crate::widgets::{Link, badge, icon, legible, loading, notice};
use crate::{browser, history};

#[derive(PartialEq, Properties)]
pub(crate) struct CompareProps {
    pub old: String,
    pub new: String,
}

#[component]
pub(crate) fn Compare(CompareProps { old, new }: &CompareProps) -> Html {
    let (env, loaded) = (use_env(), use_state(|| None));
    let set_loaded = loaded.setter();
    use_task((old.clone(), new.clone(), env.language), |(old, new, language)| async move {
        let mut reports = history::report(&old).await.zip(history::report(&new).await).map(<[Report; 2]>::from);
        reports.iter_mut().flatten().for_each(|report| report.translate(language));
        set_loaded.set(Some((reports, history::runs().await)));
    });
    let (before, after, runs) = match &*loaded {
        None => return loading(&env),
        Some((None, _)) => return notice(&env.text("page-no-report"), Html::default()),
        Some((Some([before, after]), runs)) => (before, after, runs),
    };

    let side = |id: &'static str, report: &Report, route: fn(String, &CompareProps) -> Route| {
        let (chosen, both, go) =
            (history::id(report), CompareProps { old: old.clone(), new: new.clone() }, env.clone());
        let option = |run: &Run| {
            html! {
                <option value={run.id.clone()} selected={run.id == chosen}>{browser::local_time(&run.checked_at, env.language)}</option>
            }
        };
        html! {
            <div class="card">
                <label for={id}>{env.text(&format!("page-compare.{id}"))}</label>
                <div class="actions">
                    <select {id} onchange={move |event: Event| go.go(route(browser::value(&event), &both))}>
                        {for runs.iter().filter(|run| run.name == history::name(report)).map(option)}
                    </select>
                    {badge(report.verdict.id(), env.language)}
                    <Link to={Route::Saved(chosen.clone())}>{env.text("page-history.open")}</Link>
                </div>
            </div>
        }
    };
    let line = |(change, finding): &(Change, &Finding)| {
        html! {
            <li data-change={change.id()}>
                <span class={classes!("badge", change.id())}>{icon(change.id())}{env.text(&format!("change-{}", change.id()))}</span>
                <span class="name">{&finding.title}</span>
                <code>{Finding::place(&[finding])}</code>
            </li>
        }
    };
    let changes = Diff::between(before, after).changes;
    html! {
        <>
            <h1>{env.language.format("page-compare", &[("zone", &legible(&history::name(after)))])}</h1>
            <div class="columns">
                {side("before", before, |old, both| Route::Compare(old, both.new.clone()))}
                {side("after", after, |new, both| Route::Compare(both.old.clone(), new))}
            </div>
            <ul class="card lines" id="changes">
                {for changes.iter().map(line)}
                if changes.is_empty() { <li>{env.text("change-none")}</li> }
            </ul>
        </>
    }
}
