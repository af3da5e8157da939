//! Runs a check, and shows each address's result as it comes.

use dnscase_shared::export::{running_paths_html, running_servers_html};
use dnscase_shared::input::{Typed, ZoneFile};
use dnscase_shared::{Error, Language, Progress};
use futures_channel::oneshot;
use futures_util::FutureExt;
use yew::prelude::*;

use super::list::List;
use crate::context::{use_env, use_record, use_task};
use crate::record::Outcome;
use crate::report::ReportView;
use crate::request::{CheckRequest, Domains, ZoneInput};
use crate::route::Route;
use crate::same::Same;
use crate::widgets::{notice, rendered, trouble, under_way};
use crate::{advice, browser, history};

/// Working out how a large check stands takes a while, and this many times as long is then left for the check itself.
const PAUSE_FACTOR: f64 = 10.0;
/// Half a frame. Work that is quicker stalls nothing.
const UNNOTICED_MS: f64 = 8.0;

#[derive(PartialEq, Properties)]
pub(crate) struct CheckProps {
    pub request: CheckRequest,
}

#[component]
pub(crate) fn Check(CheckProps { request }: &CheckProps) -> Html {
    let env = use_env();
    let domains = use_memo(request.clone(), CheckRequest::domains);
    let request = request.clone();
    let (view, list) = match &*domains {
        Ok(Domains::One(typed, list)) => (html! { <One {request} typed={typed.clone()} /> }, list.as_ref()),
        Ok(Domains::Many(list, entries)) => (html! { <List {request} entries={entries.clone()} /> }, Some(list)),
        Err(error) => return trouble(error, Route::Check(request), &env),
    };
    html! { <>{notes(first_notes(&mut list.iter().flat_map(|list| list.notes(env.language)), env.language))}{view}</> }
}

/// As many as can be read, and a count of the rest.
fn first_notes(all: &mut dyn Iterator<Item = String>, language: Language) -> Vec<String> {
    const MOST: usize = 100;
    let mut shown: Vec<_> = all.take(MOST).map(|note| advice::with_fields(note, language)).collect();
    let more = all.count();
    shown.extend((more > 0).then(|| language.format("page-more-notes", &[("count", &more)])));
    shown
}

/// How the input was read, and what was left out of it.
fn notes(all: Vec<String>) -> Html {
    all.into_iter().map(|note| html! { <p class="reading">{note}</p> }).collect()
}

/// How far a check has got. It finds more addresses as it goes, so each that is done takes its share of what is left.
#[derive(Default)]
struct Bar {
    done: usize,
    thousandths: usize,
}

impl Bar {
    fn advance(&mut self, done: usize, total: usize) -> usize {
        let newly_done = done.saturating_sub(self.done);
        self.thousandths += (1000 - self.thousandths) * newly_done / (total.saturating_sub(done) + newly_done + 1);
        self.done += newly_done;
        self.thousandths
    }
}

#[derive(PartialEq, Properties)]
struct OneProps {
    request: CheckRequest,
    typed: Same<Typed>,
}

#[component]
fn One(OneProps { request, typed }: &OneProps) -> Html {
    let (env, record) = (use_env(), use_record());
    let outcome = use_state(|| record.outcome(0));
    let (progress, unsaved, lacks_file) = (use_state(Progress::default), use_state(|| false), use_state(|| false));
    let (zone_file, stopped_by) = (use_state(|| None::<ZoneFile>), use_state(|| None::<Error>));
    let (cancel, bar) = (use_mut_ref(|| None::<oneshot::Sender<()>>), use_mut_ref(Bar::default));
    {
        let (request, typed, record, cancel) = (request.clone(), typed.clone(), record.clone(), cancel.clone());
        let (outcome, progress, unsaved) = (outcome.setter(), progress.setter(), unsaved.setter());
        let (zone_file, stopped_by, lacks_file) = (zone_file.setter(), stopped_by.setter(), lacks_file.setter());
        let language = env.language;
        use_task(env.relay.clone(), move |relay| async move {
            record.restore(language).await;
            if let Some(kept) = record.outcome(0) {
                return outcome.set(Some(kept));
            }
            match &request.zone_file {
                Some(ZoneInput::Lost) => return lacks_file.set(true),
                Some(ZoneInput::Earlier { notes, .. }) => record.keep_notes(notes),
                Some(ZoneInput::File { .. }) | None => {}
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
                let mut subject = request.subject(&typed, &*relay.config().await?)?;
                if let Some(file) = request.read_zone_file(&subject, &checker, seed).await? {
                    subject.names.extend(file.names.iter().cloned());
                    record.keep_notes(&first_notes(&mut file.notes(language), language));
                    zone_file.set(Some(file));
                }
                let (mut report, error) = checker.watch_until_stopped(subject, seed, cancelled.map(drop), show).await?;
                report.date_if_undated(js_sys::Date::now() as u64);
                stopped_by.set(error);
                Ok(report)
            };
            let result: Outcome = check.await.map(Same::new).map_err(Same::<Error>::new);
            // It is shown only once a reload would find it.
            if let Ok(report) = &result {
                unsaved.set(history::save(report).await.is_none());
            }
            if !result.as_ref().is_err_and(|error| error.affects_every_check()) {
                record.keep(0, result.clone(), language);
            }
            outcome.set(Some(result));
        });
    }

    let (done, total) = progress.addresses();
    let status = match (&*outcome, &progress.zone) {
        (Some(Ok(report)), _) => report.headline(env.language),
        (Some(Err(_)), _) => String::new(),
        _ if *lacks_file => String::new(),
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
        None if *lacks_file => notice(&env.text("page-stopped"), html! { <p>{env.text("page-zone-file.lost")}</p> }),
        None => html! {
            <>
                {under_way(&status, bar.borrow_mut().advance(done, total), stop.into(), &env)}
                {rendered(running_paths_html(&progress, env.language))}
                {rendered(running_servers_html(&progress, env.language))}
            </>
        },
    };
    // The record has them in the language of the check.
    let left_out = zone_file.as_ref().map(|file| first_notes(&mut file.notes(env.language), env.language));
    let trouble =
        stopped_by.as_ref().map(|error| html! { <p class="error" role="alert">{error.message(env.language)}</p> });
    html! { <>{trouble}{notes([typed.notes(env.language), left_out.unwrap_or_else(|| record.notes())].concat())}{view}</> }
}
