//! Several domains, a few at a time, and what came of them all.

use std::cell::Cell;

use dnscase_shared::input::Entry;
use dnscase_shared::report::Summary;
use dnscase_shared::{Checker, Error, Language, Report, Verdict};
use futures_util::{StreamExt, stream};
use yew::prelude::*;

use super::domains::{Domains, by_provider};
use crate::context::{Relay, use_env, use_task};
use crate::memory::{self, Outcome};
use crate::report::downloads::Downloads;
use crate::request::{CheckRequest, MAX_DOMAINS};
use crate::route::Route;
use crate::same::Same;
use crate::widgets::{badge, icon, trouble, under_way};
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
    let (cancelled, stopped) = (use_state(|| memory::was_cancelled(*visit)), use_state(|| None));
    {
        let (request, entries, visit, memory) = (request.clone(), entries.clone(), *visit, env.memory.clone());
        let (outcomes, stopped, language) = (outcomes.setter(), stopped.setter(), env.language);
        use_task((env.relay.clone(), *cancelled), move |(relay, cancelled)| async move {
            stopped.set(None);
            let (mut done, checker) = (memory.restore(visit, language).await, relay.checker());
            outcomes.set(done.clone());
            // With one seed, the checks share the replies of the zones that they have in common.
            let seed = browser::random();
            let waiting = entries.iter().take(if cancelled { 0 } else { MAX_DOMAINS }).skip(done.len());
            let has_stopped = Cell::new(false);
            let mut results = stream::iter(waiting.take_while(|_| !has_stopped.get()))
                .map(|entry| check(entry, &request, &relay, &checker, seed))
                .buffered(SIDE_BY_SIDE);
            // After an error that every check would meet, none starts, but a later one may have finished already.
            while let Some(result) = results.next().await {
                let trouble = result.as_ref().err().filter(|error| error.affects_every_check()).cloned();
                done.push(result.map(Same::new).map_err(Same::new));
                if trouble.is_some() {
                    has_stopped.set(true);
                    stopped.set(trouble);
                    continue;
                }
                // A reload goes on from the first domain that was stopped.
                if !has_stopped.get() {
                    memory.keep(visit, done.clone(), language);
                }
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
    let (visit, was_cancelled) = (*visit, *cancelled && outcomes.len() < total);
    let cancel = Callback::from(move |_| {
        memory::note_cancelled(visit);
        cancelled.set(true);
    });
    html! {
        <>
            {stopped.as_ref().map(|error| trouble(error, Route::Check(request.clone()), &env))}
            if running {
                {under_way(&status, outcomes.len(), total, cancel, &env)}
            } else {
                <section class={classes!("card", "verdict", verdict)} id="verdict" data-verdict={verdict}>
                    <div class="headline">{icon(verdict)}<h1>{status}</h1></div>
                    <p>{progress}</p>
                    if was_cancelled { <p>{env.text("page-list.cancelled")}</p> }
                    {for summary.dependency_faults(env.language).iter().map(|words| html! { <p>{badge("fail", env.language)}{" "}{words}</p> })}
                    if entries.len() > total { <p>{env.language.format("page-list.too-many", &[("count", &MAX_DOMAINS)])}</p> }
                </section>
                <div class="toolbar">
                    <button type="button" id="again" onclick={env.going(Route::Check(request.clone()))}>{env.text("page-check-again")}</button>
                    <Downloads reports={reports(entries, &outcomes, env.language)} />
                </div>
            }
            <Domains entries={entries.clone()} outcomes={(*outcomes).clone()} {running} />
            {by_provider(&outcomes, &env)}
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
    // An outcome is stored, and the entry's own error quotes its text.
    let typed = entry.domain.as_ref().map_err(|_| Error::NoInput)?;
    let report = checker.check(request.options.subject_in_list(typed, relay.config().await?)?, seed).await?;
    history::save(&report).await;
    Ok(report)
}

/// In the order of the list. A domain that gave none has one that stands in for it, as in the command's files.
fn reports(entries: &[Entry], outcomes: &[Outcome], language: Language) -> Vec<Same<Report>> {
    let report = |(entry, outcome): (&Entry, &Outcome)| match outcome {
        Ok(report) => report.clone(),
        Err(error) => {
            let unchecked = entry.unchecked(entry.domain.as_ref().err().unwrap_or(error), language);
            Same::new(unchecked.to_report(js_sys::Date::now() as u64, language))
        }
    };
    entries.iter().zip(outcomes).map(report).collect()
}
