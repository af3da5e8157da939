//! Several domains, a few at a time, with a summary by nameserver.

use dnscase_shared::input::Entry;
use dnscase_shared::report::Summary;
use dnscase_shared::{Checker, Error, Report, Verdict};
use futures_util::{StreamExt, stream};
use yew::prelude::*;

use crate::context::{Env, Outcome, Relay, use_env, use_task};
use crate::request::{CheckRequest, MAX_DOMAINS};
use crate::route::Route;
use crate::same::Same;
use crate::widgets::{Link, at_fault, badge, icon, trouble, under_way};
use crate::{browser, history};

const SIDE_BY_SIDE: usize = 3;

#[derive(PartialEq, Properties)]
pub(super) struct ListProps {
    pub request: CheckRequest,
    pub entries: Same<Vec<Entry>>,
    pub visit: u64,
}

#[component]
pub(super) fn List(ListProps { request, entries, visit }: &ListProps) -> Html {
    let env = use_env();
    let outcomes = use_state(|| env.memory.recall(*visit));
    let (cancelled, stopped) = (use_state(|| false), use_state(|| None));
    {
        let (request, entries, visit, memory) = (request.clone(), entries.clone(), *visit, env.memory.clone());
        let (outcomes, stopped) = (outcomes.setter(), stopped.setter());
        use_task((env.relay.clone(), *cancelled), move |(relay, cancelled)| async move {
            stopped.set(None);
            let (mut done, checker) = (memory.recall(visit), relay.checker());
            // With one seed, the checks share the replies of the zones that they have in common.
            let seed = browser::random();
            let waiting = entries.iter().take(if cancelled { 0 } else { MAX_DOMAINS }).skip(done.len());
            let mut results = stream::iter(waiting)
                .map(|entry| check(entry, &request, &relay, &checker, seed))
                .buffered(SIDE_BY_SIDE);
            while let Some(result) = results.next().await {
                match result {
                    Err(error) if error.affects_every_check() => {
                        return stopped.set(Some(error));
                    }
                    result => done.push(result.map(Same::new).map_err(Same::new)),
                }
                memory.keep(visit, done.clone());
                outcomes.set(done.clone());
            }
        });
    }

    let mut summary = Summary::default();
    for outcome in outcomes.iter() {
        match outcome {
            Ok(report) => summary.add(report),
            Err(_) => summary.add_unchecked(),
        }
    }
    let total = entries.len().min(MAX_DOMAINS);
    let running = outcomes.len() < total && !*cancelled && stopped.is_none();
    let progress = env.language.format("page-list.progress", &[("done", &outcomes.len()), ("total", &total)]);
    let status = if running { progress.clone() } else { summary.sentence(env.language) };
    let announce = env.announce.clone();
    use_effect_with(status.clone(), move |status| announce.emit(status.clone()));

    // A list that was cut short, or has a domain that does not exist, has not passed.
    let unfinished = (outcomes.len() < entries.len() || summary.unchecked() > 0).then_some(Verdict::Inconclusive);
    let verdict = summary.worst().max(unfinished).unwrap_or(Verdict::Inconclusive).id();
    let rows = entries.iter().take(total).enumerate();
    let rows = rows.map(|(at, entry)| row(entry, outcomes.get(at), &summary, running, &env));
    html! {
        <>
            {stopped.as_ref().map(|error| trouble(error, Route::Check(request.clone()), &env))}
            if running {
                {under_way(&status, outcomes.len(), total, Callback::from(move |_| cancelled.set(true)), &env)}
            } else {
                <section class={classes!("card", "verdict", verdict)} id="verdict" data-verdict={verdict}>
                    <div class="headline">{icon(verdict)}<h1>{status}</h1></div>
                    <p>{progress}</p>
                    {for summary.dependency_faults(env.language).iter().map(|words| html! { <p>{badge("fail", env.language)}{" "}{words}</p> })}
                    if entries.len() > total { <p>{env.language.format("page-list.too-many", &[("count", &MAX_DOMAINS)])}</p> }
                </section>
            }
            <h2>{env.text("page-list")}</h2>
            <ul class="card lines">{for rows}</ul>
            if !summary.nameservers().is_empty() { {by_nameserver(&summary, &env)} }
        </>
    }
}

async fn check(
    entry: &Entry,
    request: &CheckRequest,
    relay: &Relay,
    checker: &Checker,
    seed: u64,
) -> Result<Report, Error> {
    let typed = entry.domain.as_ref().map_err(Error::clone)?;
    let report = checker.check(request.options.subject_in_list(typed, relay.config().await?)?, seed).await?;
    history::save(&report).await;
    Ok(report)
}

fn row(entry: &Entry, outcome: Option<&Outcome>, summary: &Summary, running: bool, env: &Env) -> Html {
    let name = entry.domain.as_ref().map(|typed| typed.name.to_string()).unwrap_or_default();
    match outcome {
        Some(Ok(report)) => {
            let worse = summary.verdict_of(&report.zone).filter(|verdict| *verdict != report.verdict);
            html! {
                <li>
                    {badge(report.verdict.id(), env.language)}<Link to={Route::Saved(history::id(report))} class="name">{name}</Link>
                    {at_fault(&history::faulty_dependencies(report), env.language)}
                    if let Some(verdict) = worse {
                        <span>{badge(verdict.id(), env.language)}{" "}{env.language.format("summary-mixed", &[("zone", &report.zone)])}</span>
                    }
                </li>
            }
        }
        Some(Err(error)) => html! {
            <li class="error">{env.language.format("error-at-line", &[("line", &entry.line), ("cause", &error.message(env.language))])}</li>
        },
        None => html! {
            <li>
                <span class="badge skipped">{icon("skipped")}{env.text(if running { "page-list.waiting" } else { "page-grid.not-tested" })}</span>
                <span class="name">{name}</span>
            </li>
        },
    }
}

fn by_nameserver(summary: &Summary, env: &Env) -> Html {
    const VERDICTS: [Verdict; 4] = [Verdict::Fail, Verdict::Warn, Verdict::Inconclusive, Verdict::Pass];
    let rows = summary.nameservers().into_iter().map(|(name, address, tally)| {
        let count = |verdict: &Verdict| html! { <span>{tally.count(*verdict)}{" × "}{badge(verdict.id(), env.language)}</span> };
        html! { <li><span class="name">{format!("{name} {address}")}</span>{for VERDICTS.iter().filter(|verdict| tally.count(**verdict) > 0).map(count)}</li> }
    });
    html! { <><h2>{env.text("page-list.by-server")}</h2><ul class="card lines">{for rows}</ul></> }
}
