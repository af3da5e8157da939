//! Checks several domains, a few at a time.

use std::cell::Cell;

use dnscase_shared::input::Entry;
use dnscase_shared::transport::api::Config;
use dnscase_shared::{Checker, Error, Language, Report};
use futures_util::{StreamExt, stream};
use yew::prelude::*;

use super::results::{Results, status};
use crate::context::{Relay, use_env, use_record, use_task};
use crate::record::Record;
use crate::request::{CheckRequest, MAX_DOMAINS};
use crate::route::Route;
use crate::same::Same;
use crate::widgets::{trouble, under_way};
use crate::{browser, history};

const SIDE_BY_SIDE: usize = 3;

#[derive(PartialEq, Properties)]
pub(super) struct ListProps {
    pub request: CheckRequest,
    pub entries: Same<Vec<Entry>>,
}

#[component]
pub(super) fn List(ListProps { request, entries }: &ListProps) -> Html {
    let (env, record, redraw) = (use_env(), use_record(), use_force_update());
    let stopped = use_state(|| None);
    {
        let run = Run { request: request.clone(), entries: entries.clone(), record: record.clone() };
        let (redraw, stopped, language) = (redraw.clone(), stopped.setter(), env.language);
        use_task((env.relay.clone(), record.is_cancelled()), move |(relay, _)| async move {
            stopped.set(None);
            run.record.restore(language).await;
            redraw.force_update();
            run.go_on(&relay, language, &|| redraw.force_update(), &|error| stopped.set(Some(error))).await;
        });
    }

    let reports = reports(entries, &record, env.language);
    let total = entries.len().min(MAX_DOMAINS);
    let done = reports.iter().take(total).filter(|report| !report.is_untested()).count();
    let running = done < total && !record.is_cancelled() && stopped.is_none();
    let progress = env.language.format("page-list.progress", &[("done", &done), ("total", &total)]);
    let announce = env.announce.clone();
    let announced = if running { progress.clone() } else { status(&reports, env.language) };
    use_effect_with(announced, move |status| announce.emit(status.clone()));

    let mut remarks = vec![progress.clone()];
    remarks.extend((record.is_cancelled() && done < total).then(|| env.text("page-list.cancelled")));
    remarks.extend((entries.len() > total).then(|| env.language.format("page-list.too-many", &[("count", &total)])));
    let cancel = Callback::from(move |_| {
        record.cancel();
        browser::focus("content");
        redraw.force_update();
    });
    html! {
        <>
            {stopped.as_ref().map(|error| trouble(error, Route::Check(request.clone()), &env))}
            if running { {under_way(&progress, 1000 * done / total, cancel, &env)} }
            <Results {reports} {running} {remarks} again={Route::Check(request.clone())} />
        </>
    }
}

struct Run {
    request: CheckRequest,
    entries: Same<Vec<Entry>>,
    record: Same<Record>,
}

impl Run {
    /// Checks the entries that have no outcome. After an error that every check would meet, none starts, but those
    /// under way may still finish.
    async fn go_on(&self, relay: &Relay, language: Language, progressed: &dyn Fn(), stopped: &dyn Fn(Error)) {
        let is_waiting = |(position, entry): &(usize, &Entry)| {
            entry.domain.is_ok() && entry.repeats.is_none() && self.record.outcome(*position).is_none()
        };
        let waiting: Vec<_> = self.entries.iter().enumerate().take(MAX_DOMAINS).filter(is_waiting).collect();
        if waiting.is_empty() || self.record.is_cancelled() {
            return;
        }
        let config = match relay.config().await {
            Ok(config) => config,
            Err(error) => return stopped(error),
        };
        // With one seed, the checks share the replies of the zones that they have in common.
        let (checker, seed, has_stopped) = (relay.checker(), browser::random(), Cell::new(false));
        let check = async |position, entry| (position, self.check(entry, &config, &checker, seed).await);
        let mut results = stream::iter(waiting.into_iter().take_while(|_| !has_stopped.get()))
            .map(|(position, entry)| check(position, entry))
            .buffer_unordered(SIDE_BY_SIDE);
        while let Some((position, result)) = results.next().await {
            match result {
                Err(error) if error.affects_every_check() => {
                    has_stopped.set(true);
                    stopped(error);
                }
                result => self.record.keep(position, result.map(Same::new).map_err(Same::new), language),
            }
            progressed();
        }
    }

    async fn check(&self, entry: &Entry, config: &Config, checker: &Checker, seed: u64) -> Result<Report, Error> {
        let typed = entry.domain.as_ref().map_err(Error::clone)?;
        let report = checker.check(self.request.options.subject_in_list(typed, config)?, seed).await?;
        history::save(&report).await;
        Ok(report)
    }
}

/// One for every entry, in the order of the list. An entry that has none gets a stand-in, as in the command's files.
fn reports(entries: &[Entry], record: &Record, language: Language) -> Vec<Same<Report>> {
    let report = |(position, entry): (usize, &Entry)| {
        let unchecked = match record.outcome(entry.repeats.unwrap_or(position)) {
            Some(Ok(report)) => return report,
            Some(Err(error)) => entry.unchecked(&error, language),
            None => entry.untested(language),
        };
        Same::new(unchecked.to_report(js_sys::Date::now() as u64, language))
    };
    entries.iter().enumerate().map(report).collect()
}
