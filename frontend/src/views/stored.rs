//! A report that already exists: shared, in the history, or from a file. Showing it sends no query.

use dnscase_shared::transport::api::is_no_report;
use yew::prelude::*;

use crate::context::{use_env, use_task};
use crate::memory::Outcome;
use crate::report::ReportView;
use crate::route::Route;
use crate::same::Same;
use crate::widgets::{Link, loading, notice, trouble};
use crate::{browser, history};

#[derive(PartialEq, Properties)]
pub(crate) struct StoredProps {
    pub route: Route,
    pub visit: u64,
}

#[component]
pub(crate) fn Stored(StoredProps { route, visit }: &StoredProps) -> Html {
    let (env, loaded) = (use_env(), use_state(|| None::<Option<Outcome>>));
    // A shared report that came with the HTML stays in view until its JSON is in.
    let served = use_memo((), |()| env.served.report.take().map(|report| Html::VRef(report.into())));
    let (source, from_file, set_loaded) = (route.clone(), env.memory.recall(*visit).pop(), loaded.setter());
    use_task(env.relay.clone(), |relay| async move {
        set_loaded.set(Some(match source {
            Route::Shared(id) => match relay.client.shared_report(&id).await {
                Err(error) if is_no_report(&error) => None,
                result => Some(result.map(Same::new).map_err(Same::new)),
            },
            Route::Saved(id) => history::report(&id).await.map(|report| Ok(Same::new(report))),
            _ => from_file,
        }));
    });
    let remark = match route {
        Route::Shared(_) => "page-origin-shared",
        Route::Saved(_) => "page-origin-history",
        _ => "page-origin-file",
    };
    let title = match &*loaded {
        Some(Some(Ok(report))) => Some(format!("{} · dnscase", report.subject.name.to_lowercase())),
        Some(_) => Some(env.text("page-title")),
        None => None,
    };
    use_effect_with(title, |title| title.iter().for_each(|title| browser::set_title(title)));
    let is_linked = matches!(route, Route::Shared(_));
    match &*loaded {
        None => (*served).clone().unwrap_or_else(|| loading(&env)),
        Some(None) => notice(
            &env.text("page-no-report"),
            html! { <Link to={Route::Home}>{env.text("page-check-a-domain")}</Link> },
        ),
        Some(Some(Ok(report))) => html! { <ReportView report={report.clone()} remark={Some(remark)} {is_linked} /> },
        Some(Some(Err(error))) => trouble(error, route.clone(), &env),
    }
}
