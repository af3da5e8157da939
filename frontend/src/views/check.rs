//! Runs a check, and shows each address's result as it comes.

use std::rc::Rc;

use dnscase_shared::input::{Typed, ZoneFile};
use dnscase_shared::{Error, Language, Progress};
use futures_channel::oneshot;
use futures_util::FutureExt;
use yew::prelude::*;

use super::list::List;
use crate::ask::{Ask, Domains};
use crate::context::{Outcome, Same, use_env, use_task};
use crate::report::{Grid, ReportView};
use crate::route::Route;
use crate::widgets::{trouble, under_way};
use crate::{browser, history};

#[derive(PartialEq, Properties)]
pub(crate) struct CheckProps {
    pub ask: Ask,
    pub visit: u64,
}

#[component]
pub(crate) fn Check(CheckProps { ask, visit }: &CheckProps) -> Html {
    let env = use_env();
    let read = use_memo(ask.clone(), |ask| {
        let domains = ask.domains();
        let entries = if let Ok(Domains::Many(list)) = &domains { list.entries.clone() } else { Vec::new() };
        (domains, Same::new(entries))
    });
    let (list, view) = match &*read {
        (Ok(Domains::One(typed, list)), _) => {
            (list.as_ref(), html! { <One ask={ask.clone()} typed={typed.clone()} visit={*visit} /> })
        }
        (Ok(Domains::Many(list)), entries) => {
            (Some(list), html! { <List ask={ask.clone()} entries={entries.clone()} visit={*visit} /> })
        }
        (Err(error), _) => (None, trouble(error, Route::Home, &env)),
    };
    html! { <>{notes(&mut list.iter().flat_map(|list| list.notes(env.language)), env.language)}{view}</> }
}

/// How the input was read, and what was left out of it.
fn notes(all: &mut dyn Iterator<Item = String>, language: Language) -> Html {
    const MOST: usize = 100;
    let mut shown: Vec<_> = all.take(MOST).collect();
    let more = all.count();
    shown.extend((more > 0).then(|| language.format("page-more-notes", &[("count", &more)])));
    shown.into_iter().map(|note| html! { <p class="reading">{note}</p> }).collect()
}

#[derive(PartialEq, Properties)]
struct OneProps {
    ask: Ask,
    typed: Same<Typed>,
    visit: u64,
}

#[component]
fn One(OneProps { ask, typed, visit }: &OneProps) -> Html {
    let env = use_env();
    let outcome = use_state(|| env.memory.recall(*visit).pop());
    let (progress, unsaved) = (use_state(Progress::default), use_state(|| false));
    let zone_file = use_state(|| None::<ZoneFile>);
    let cancel = use_mut_ref(|| None::<oneshot::Sender<()>>);
    {
        let (ask, typed, visit, memory, cancel) =
            (ask.clone(), typed.clone(), *visit, env.memory.clone(), cancel.clone());
        let (outcome, progress, unsaved) = (outcome.setter(), progress.setter(), unsaved.setter());
        let zone_file = zone_file.setter();
        use_task(env.relay.clone(), move |relay| async move {
            if !memory.recall(visit).is_empty() {
                return;
            }
            outcome.set(None);
            let (sender, cancelled) = oneshot::channel();
            cancel.replace(Some(sender));
            let mut shown = (0, 0);
            let show = |now: &dyn Fn() -> Progress| {
                let now = now();
                if std::mem::replace(&mut shown, counts(&now)) != shown {
                    progress.set(now);
                }
            };
            let check = async {
                let (checker, seed) = (relay.checker(), browser::random());
                let mut subject = ask.subject(&typed, relay.config().await?)?;
                if let Some(file) = ask.read_zone_file(&subject, &checker, seed).await? {
                    subject.names.extend(file.names.iter().cloned());
                    zone_file.set(Some(file));
                }
                checker.watch(subject, seed, cancelled.map(drop), show).await
            };
            let result: Outcome = check.await.map(Same::new).map_err(Same::<Error>::new);
            outcome.set(Some(result.clone()));
            if let Ok(report) = result {
                memory.keep(visit, vec![Ok(report.clone())]);
                wasm_bindgen_futures::spawn_local(async move { unsaved.set(history::save(&report).await.is_none()) });
            }
        });
    }

    let (done, total) = counts(&progress);
    let status = match (&*outcome, &progress.zone) {
        (Some(Ok(report)), _) => report.headline(env.language),
        (Some(Err(_)), _) => String::new(),
        (None, Some(zone)) => {
            env.language.format("page-testing", &[("zone", zone), ("done", &done), ("total", &total)])
        }
        (None, None) => env.language.format("page-finding-servers", &[("name", &typed.name)]),
    };
    let announce = env.announce.clone();
    use_effect_with(status.clone(), move |status| announce.emit(status.clone()));

    let stop = move |_| {
        browser::focus("content");
        cancel.take();
    };
    let view = match &*outcome {
        Some(Ok(report)) => {
            html! { <ReportView report={report.clone()} remark={unsaved.then_some("page-history.full")} /> }
        }
        Some(Err(error)) => trouble(error, Route::Check(ask.clone()), &env),
        None => html! {
            <>
                {under_way(&status, done, total, stop.into(), &env)}
                <Grid rows={progress.servers.iter().map(|server| (server.result.clone(), server.done)).collect::<Rc<[_]>>()} />
            </>
        },
    };
    let left_out = zone_file.iter().flat_map(|file| file.notes(env.language));
    html! { <>{notes(&mut typed.notes(env.language).into_iter().chain(left_out), env.language)}{view}</> }
}

/// Addresses done, and addresses known.
fn counts(progress: &Progress) -> (usize, usize) {
    (progress.servers.iter().filter(|server| server.done).count(), progress.servers.len())
}
