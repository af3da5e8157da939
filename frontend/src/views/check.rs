//! Runs a check, and shows each address's result as it comes.

use dnscase_shared::export::{running_paths_html, running_servers_html};
use dnscase_shared::input::{Typed, ZoneFile};
use dnscase_shared::{Error, Language, Progress};
use futures_channel::oneshot;
use futures_util::FutureExt;
use yew::prelude::*;

use super::list::List;
use crate::context::{use_env, use_task};
use crate::memory::Outcome;
use crate::report::ReportView;
use crate::request::{CheckRequest, Domains};
use crate::route::Route;
use crate::same::Same;
use crate::widgets::{rendered, trouble, under_way};
use crate::{browser, history};

/// Working out how a large check stands takes a while, and this many times as long is then left for the check itself.
const PAUSE_FACTOR: f64 = 10.0;
/// Half a frame. Work that is quicker stalls nothing.
const UNNOTICED_MS: f64 = 8.0;

#[derive(PartialEq, Properties)]
pub(crate) struct CheckProps {
    pub request: CheckRequest,
    pub visit: u64,
}

#[component]
pub(crate) fn Check(CheckProps { request, visit }: &CheckProps) -> Html {
    let env = use_env();
    let domains = use_memo(request.clone(), CheckRequest::domains);
    let (request, visit) = (request.clone(), *visit);
    let (view, list) = match &*domains {
        Ok(Domains::One(typed, list)) => (html! { <One {request} typed={typed.clone()} {visit} /> }, list.as_ref()),
        Ok(Domains::Many(list, entries)) => {
            (html! { <List {request} entries={entries.clone()} {visit} /> }, Some(list))
        }
        Err(error) => return trouble(error, Route::Check(request), &env),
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
    request: CheckRequest,
    typed: Same<Typed>,
    visit: u64,
}

#[component]
fn One(OneProps { request, typed, visit }: &OneProps) -> Html {
    let env = use_env();
    let outcome = use_state(|| env.memory.recall(*visit).pop());
    let (progress, unsaved) = (use_state(Progress::default), use_state(|| false));
    let (zone_file, stopped_by) = (use_state(|| None::<ZoneFile>), use_state(|| None::<Error>));
    let cancel = use_mut_ref(|| None::<oneshot::Sender<()>>);
    {
        let (request, typed, visit, memory, cancel) =
            (request.clone(), typed.clone(), *visit, env.memory.clone(), cancel.clone());
        let (outcome, progress, unsaved) = (outcome.setter(), progress.setter(), unsaved.setter());
        let (zone_file, stopped_by, language) = (zone_file.setter(), stopped_by.setter(), env.language);
        use_task(env.relay.clone(), move |relay| async move {
            if let Some(kept) = memory.restore(visit, language).await.pop() {
                return outcome.set(Some(kept));
            }
            outcome.set(None);
            let (sender, cancelled) = oneshot::channel();
            cancel.replace(Some(sender));
            let (mut shown, mut paused_until) = (((0, 0), Vec::new()), 0.0);
            let show = |now: &dyn Fn() -> Progress| {
                let began = js_sys::Date::now();
                if began < paused_until {
                    return;
                }
                let now = now();
                let took = js_sys::Date::now() - began;
                paused_until = if took > UNNOTICED_MS { began + took * PAUSE_FACTOR } else { 0.0 };
                if (now.addresses(), &now.paths) != (shown.0, &shown.1) {
                    shown = (now.addresses(), now.paths.clone());
                    progress.set(now);
                }
            };
            let check = async {
                let (checker, seed) = (relay.checker(), browser::random());
                let mut subject = request.subject(&typed, relay.config().await?)?;
                if let Some(file) = request.read_zone_file(&subject, &checker, seed).await? {
                    subject.names.extend(file.names.iter().cloned());
                    zone_file.set(Some(file));
                }
                let (report, error) = checker.watch_until_stopped(subject, seed, cancelled.map(drop), show).await?;
                stopped_by.set(error);
                Ok(report)
            };
            let result: Outcome = check.await.map(Same::new).map_err(Same::<Error>::new);
            // It is shown only once a reload would find it.
            if let Ok(report) = &result {
                unsaved.set(history::save(report).await.is_none());
            }
            if !result.as_ref().is_err_and(|error| error.affects_every_check()) {
                memory.keep(visit, vec![result.clone()], language);
            }
            outcome.set(Some(result));
        });
    }

    let (done, total) = progress.addresses();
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
        Some(Err(error)) => trouble(error, Route::Check(request.clone()), &env),
        None => html! {
            <>
                {under_way(&status, done, total, stop.into(), &env)}
                {rendered(running_paths_html(&progress, env.language))}
                {rendered(running_servers_html(&progress, env.language))}
            </>
        },
    };
    let left_out = zone_file.iter().flat_map(|file| file.notes(env.language));
    let trouble =
        stopped_by.as_ref().map(|error| html! { <p class="error" role="alert">{error.message(env.language)}</p> });
    html! { <>{trouble}{notes(&mut typed.notes(env.language).into_iter().chain(left_out), env.language)}{view}</> }
}
