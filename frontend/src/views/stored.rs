//! A report that already exists: shared, in the history, or from a file. Showing it sends no query.

use dnscase_shared::transport::api::is_no_report;
use yew::prelude::*;

use super::results::Results;
use crate::context::{use_env, use_record, use_task};
use crate::record::Outcome;
use crate::report::ReportView;
use crate::route::Route;
use crate::same::Same;
use crate::widgets::{Link, loading, notice, trouble};
use crate::{browser, history};

const FROM_FILE: &str = "page-origin-file";

#[derive(PartialEq, Properties)]
pub(crate) struct StoredProps {
    pub route: Route,
}

#[component]
pub(crate) fn Stored(StoredProps { route }: &StoredProps) -> Html {
    // With the id of a line about where it is from.
    let (env, record, loaded) = (use_env(), use_record(), use_state(|| None::<Option<(Outcome, &str)>>));
    // A shared report that came with the HTML stays in view until its JSON is in.
    let served = use_memo((), |()| env.served.report.take().map(|report| Html::VRef(report.into())));
    let (source, from_file, records, set_loaded) =
        (route.clone(), record.outcome(0), env.records.clone(), loaded.setter());
    use_task(env.relay.clone(), |relay| async move {
        set_loaded.set(Some(match source {
            Route::Shared(id) => match relay.client.shared_report(&id).await {
                Err(error) if is_no_report(&error) => None,
                result => Some((result.map(Same::new).map_err(Same::new), "page-origin-shared")),
            },
            Route::Saved(id) => match history::report(&id).await {
                Some(report) => Some((Ok(Same::new(report)), "page-origin-history")),
                None => records.opened_report(&id).map(|report| (Ok(report), FROM_FILE)),
            },
            _ => from_file.map(|outcome| (outcome, FROM_FILE)),
        }));
    });
    let reports: Vec<_> = record.outcomes().into_iter().flatten().flatten().collect();
    let title = match &*loaded {
        Some(Some((Ok(report), _))) if reports.len() <= 1 => {
            Some(format!("{} · dnscase", report.subject.name.to_lowercase()))
        }
        Some(_) => Some(env.text("page-title")),
        None => None,
    };
    use_effect_with(title, |title| title.iter().for_each(|title| browser::set_title(title)));
    let is_linked = matches!(route, Route::Shared(_));
    match &*loaded {
        _ if reports.len() > 1 => html! { <Results {reports} remarks={vec![env.text(FROM_FILE)]} /> },
        None => (*served).clone().unwrap_or_else(|| loading(&env)),
        Some(None) => notice(
            &env.text("page-no-report"),
            html! { <Link to={Route::Home}>{env.text("page-check-a-domain")}</Link> },
        ),
        Some(Some((Ok(report), remark))) => {
            html! { <ReportView report={report.clone()} remark={Some(*remark)} {is_linked} /> }
        }
        Some(Some((Err(error), _))) => trouble(error, route.clone(), &env),
    }
}
