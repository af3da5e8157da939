//! The way to the views of past reports, whose code is fetched when it is needed.

use yew::prelude::*;

use super::compare::Compare;
use super::history::History;
use super::stored::Stored;
use crate::context::{use_env, use_task};
use crate::later::later;
use crate::route::Route;
use crate::widgets::{loading, trouble};

#[derive(PartialEq, Properties)]
pub(crate) struct PastProps {
    pub route: Route,
    pub visit: u64,
}

#[component]
pub(crate) fn Past(PastProps { route, visit }: &PastProps) -> Html {
    let (env, loaded) = (use_env(), use_state(|| None));
    // A shared report that came with the HTML stays in view meanwhile.
    let served = use_memo((), |()| env.served.report.take().map(|report| Html::VRef(report.into())));
    let (set_loaded, placeholder) = (loaded.setter(), (*served).clone());
    use_task((route.clone(), *visit), |(route, visit)| async move {
        set_loaded.set(Some(view(route, visit, placeholder).await));
    });
    match (&*loaded, &*served) {
        (Some(Ok(view)), _) => view.clone(),
        (_, Some(report)) => report.clone(),
        (Some(Err(error)), None) => trouble(error, route.clone(), &env),
        (None, None) => loading(&env),
    }
}

later! {
    fn view(route: Route, visit: u64, served: Option<Html>) -> Html {
        match route {
            Route::History => html! { <History /> },
            Route::Compare(old, new) => html! { <Compare {old} {new} /> },
            route => html! { <Stored {route} {visit} {served} /> },
        }
    }
}
