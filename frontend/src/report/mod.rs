//! A finished report. It is the HTML of the export, with the page's controls between its parts.

mod actions;
pub(crate) mod downloads;
mod findings;
mod sharing;

use actions::Actions;
use dnscase_shared::Report;
use dnscase_shared::export::ReportHtml;
use findings::Faults;
use sharing::use_sharing;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

use crate::browser;
use crate::context::{Env, use_env};
use crate::same::Same;
use crate::widgets::rendered;

/// How long a button says that it has copied.
const COPIED_MS: u32 = 2500;

#[derive(PartialEq, Properties)]
pub(crate) struct ReportProps {
    pub report: Same<Report>,
    /// The id of a line about where the report is from, or is kept.
    pub remark: Option<&'static str>,
    /// It came by a link, so its reader may be whoever runs the servers.
    #[prop_or_default]
    pub is_linked: bool,
}

#[component]
pub(crate) fn ReportView(ReportProps { report, remark, is_linked }: &ReportProps) -> Html {
    let (env, sharing) = (use_env(), use_sharing(report, *is_linked));
    let is_received = *use_memo((), |()| *is_linked && sharing.state.own.is_none());
    let inputs = (report.clone(), env.language, sharing.state.url.clone(), *remark);
    let parts = use_memo(inputs, |(report, language, link, remark)| {
        let mut report = Report::clone(report);
        report.translate(*language);
        report.share_url = link.clone();
        let html = ReportHtml::for_page(&report, *language, is_received, browser::local_time);
        let (overview, details) = (html.overview(remark.map(|id| language.text(id)).as_deref()), html.details());
        (Same::new(report), rendered(overview), rendered(details))
    });
    let (report, overview, details) = (*parts).clone();
    let opened = use_state(|| None::<Same<String>>);
    use_effect_with((*opened).clone(), |opened| {
        opened.as_ref().and_then(|id| browser::reveal(id));
    });
    let (open, share) = (opened.setter(), sharing.share.clone());
    let onclick = move |event: MouseEvent| {
        let clicked = |selector| event.target_unchecked_into::<Element>().closest(selector).ok().flatten();
        if let Some(fragment) = clicked("a.hop").and_then(|step| step.get_attribute("href")) {
            // To the browser's history a new fragment is a new visit, and that would run the check again.
            event.prevent_default();
            open.set(Some(Same::new(fragment.trim_start_matches('#').into())));
        } else if let Some(button) = clicked("[data-copy]") {
            spawn_local(copy(button, env.clone()));
        } else if clicked(".add-link").is_some() {
            share.emit(event);
        }
    };
    html! {
        <div {onclick}>
            {overview}
            <Actions report={report.clone()} {sharing} />
            <Faults {report} opened={(*opened).clone()} />
            {details}
        </div>
    }
}

async fn copy(button: Element, env: Env) {
    let text = button.get_attribute("data-copy").unwrap_or_default();
    let said = env.text(browser::copy(&text).await.map_or("page-copy-failed", |()| "page-copied"));
    env.announce.emit(said.clone());
    let Some(label) = button.first_child().filter(|_| !button.has_attribute("data-copied")) else { return };
    let (usual, _) = (label.node_value(), button.toggle_attribute("data-copied"));
    label.set_node_value(Some(&said));
    gloo_timers::future::TimeoutFuture::new(COPIED_MS).await;
    label.set_node_value(usual.as_deref());
    let _ = button.toggle_attribute("data-copied");
}
