//! The picture of the paths. The HTML file's renderer draws it, so that the page, the file and a link show the same.

use dnscase_shared::Report;
use dnscase_shared::export::{Anchors, paths_html};
use web_sys::Element;
use yew::prelude::*;

use crate::context::use_env;
use crate::same::Same;

#[derive(PartialEq, Properties)]
pub(super) struct PathsProps {
    pub report: Same<Report>,
    /// A step was chosen. It gives the id of that step's proof.
    pub on_open: Callback<String>,
}

#[component]
pub(super) fn Paths(PathsProps { report, on_open }: &PathsProps) -> Html {
    let env = use_env();
    let picture = use_memo((report.clone(), env.language), |(report, language)| {
        Html::from_html_unchecked(paths_html(report, &Anchors::of(report), *language).into())
    });
    let on_open = on_open.clone();
    let onclick = move |event: MouseEvent| {
        let step = event.target_unchecked_into::<Element>().closest("a").ok().flatten();
        if let Some(fragment) = step.and_then(|step| step.get_attribute("href")) {
            // To the browser's history a new fragment is a new visit, and that would run the check again.
            event.prevent_default();
            on_open.emit(fragment.trim_start_matches('#').into());
        }
    };
    html! { <div {onclick}>{(*picture).clone()}</div> }
}
