//! A finished report: the verdict and what to do, the faults with their proof, the paths, the grids, then the notes.

mod actions;
mod advice;
pub(crate) mod downloads;
mod findings;
mod paths;
mod proof;
mod sharing;

use actions::Actions;
use advice::next_steps;
use dnscase_shared::Report;
use dnscase_shared::export::{Anchors, servers_html, services_html};
use dnscase_shared::input::unicode_form;
use findings::{Faults, notes};
use paths::Paths;
use sharing::use_sharing;
use yew::prelude::*;

use crate::browser;
use crate::context::use_env;
use crate::same::Same;
use crate::widgets::{icon, rendered};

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
    let env = use_env();
    let sharing = use_sharing(report);
    let is_received = *use_memo((), |()| *is_linked && sharing.state.own.is_none());
    let report = use_memo((report.clone(), env.language, sharing.state.url.clone()), |(report, language, link)| {
        let mut report = Report::clone(report);
        report.translate(*language);
        report.share_url = link.clone();
        Same::new(report)
    });
    let (report, language) = (&*report, env.language);
    let opened = use_state(|| None::<Same<String>>);
    use_effect_with((*opened).clone(), |opened| {
        opened.as_ref().and_then(|id| browser::reveal(id));
    });
    let on_open = use_callback(opened.setter(), |id, opened| opened.set(Some(Same::new(id))));
    let verdict = report.verdict.id();
    let unicode = unicode_form(&report.zone).map(|unicode| format!(" ({unicode})"));
    let at = |id: &str, time: &str| language.format(id, &[("time", &browser::local_time(time, language))]);
    let (when, confirmed) =
        (at("page-checked-at", &report.checked_at), report.confirmed_at.as_ref().map(|time| at("confirmed-at", time)));
    let small_print =
        [Some(report.tally(language)), Some(when), confirmed, report.scope(language), remark.map(|id| env.text(id))];
    html! {
        <>
            <section class={classes!("card", "verdict", verdict)} id="verdict" data-verdict={verdict}>
                <div class="headline">{icon(verdict)}<h1>{report.headline(language)}{unicode}</h1></div>
                {rendered(services_html(report, language))}
                {next_steps(report, is_received, &sharing, &env)}
                <p class="hint">{small_print.into_iter().flatten().collect::<Vec<_>>().join(" ")}</p>
            </section>
            <Actions report={report.clone()} {sharing} />
            <Faults report={report.clone()} opened={(*opened).clone()} />
            <Paths report={report.clone()} {on_open} />
            {rendered(servers_html(report, &Anchors::of(report), language))}
            {notes(report, &env)}
        </>
    }
}
