//! A finished report: the verdict, what to do with it, the grid, then the findings.

mod actions;
mod findings;
mod grid;
mod proof;

use std::rc::Rc;

use actions::Actions;
use dnscase_shared::input::unicode_form;
use dnscase_shared::report::{Effect, Impact, Severity};
use dnscase_shared::{Language, Report, Verdict};
use findings::Findings;
pub(crate) use grid::Grid;
use yew::prelude::*;

use crate::context::{Env, Same, use_env};
use crate::widgets::{CopyButton, icon};
use crate::{browser, history};

#[derive(PartialEq, Properties)]
pub(crate) struct ReportProps {
    pub report: Same<Report>,
    /// The id of a line about where the report is from, or is kept.
    pub remark: Option<&'static str>,
}

#[component]
pub(crate) fn ReportView(ReportProps { report, remark }: &ReportProps) -> Html {
    let env = use_env();
    let link = use_state(|| history::sharing(report).map(|shared| shared.url).or(report.share_url.clone()));
    let report = use_memo((report.clone(), env.language, (*link).clone()), |(report, language, link)| {
        let mut report = Report::clone(report);
        report.translate(*language);
        report.share_url = link.clone();
        Same::new(report)
    });
    let (report, language) = (&*report, env.language);
    let verdict = report.verdict.id();
    let unicode = unicode_form(&report.zone).map(|unicode| format!(" ({unicode})"));
    let when = language.format("page-checked-at", &[("time", &browser::local_time(&report.checked_at, language))]);
    let impact = report.impact();
    let small_print = [Some(when), report.scope(language), remark.map(|id| env.text(id))];
    html! {
        <>
            <section class={classes!("card", "verdict", verdict)} id="verdict" data-verdict={verdict}>
                <div class="headline">{icon(verdict)}<h1>{report.headline(language)}{unicode}</h1></div>
                <p>{report.tally(language)}</p>
                <div class="columns">
                    if let Some(worst) = impact.iter().map(|impact| impact.effect).max() {
                        <div>
                            <h2>{env.text("label-hurt")}</h2>
                            <p>{env.text(&format!("page-hurt.{}", worst.id()))}</p>
                            <p class="hint">{env.text("page-hurt")}</p>
                            {impacts(&impact, language)}
                        </div>
                    }
                    <div><h2>{env.text("page-next")}</h2>{next_step(report, &env)}</div>
                </div>
                <p class="hint">{small_print.into_iter().flatten().collect::<Vec<_>>().join(" ")}</p>
            </section>
            <Actions report={report.clone()} on_link={move |url| link.set(url)} />
            <Grid rows={report.servers.iter().map(|server| (server.clone(), true)).collect::<Rc<[_]>>()} />
            if !report.findings.is_empty() { <Findings report={report.clone()} /> }
        </>
    }
}

fn next_step(report: &Report, env: &Env) -> Html {
    let Some(finding) = report.main_finding() else {
        return html! { <p>{env.text(if report.verdict == Verdict::Pass { "page-nothing-to-do" } else { "finding-unfinished.fix" })}</p> };
    };
    // A cancelled check, or a fault on our own side, is nothing to write to a provider about.
    let theirs = finding.address.is_some() && !finding.exchanges.is_empty() && finding.severity != Severity::Info;
    if !theirs {
        return html! { <p><strong>{&finding.title}{". "}</strong>{finding.fix.clone()}</p> };
    }
    let message = report.provider_message(env.language);
    html! {
        <>
            <p><strong>{&finding.title}{". "}</strong>{env.text("page-send-to-provider")}</p>
            <CopyButton text={message.clone()} label="page-copy-message" class="primary" />
            <details class="message"><summary>{env.text("page-show-message")}</summary><pre>{message}</pre></details>
            <p class="hint">{env.text("page-if-yours")}{" "}{finding.fix.clone()}</p>
        </>
    }
}

fn impacts(impacts: &[Impact], language: Language) -> Html {
    let line = |impact: &Impact| {
        let (resolver, effect) = impact.words(language);
        let tone = match impact.effect {
            Effect::Works => "pass",
            Effect::Slower => "warn",
            Effect::WrongAnswer | Effect::Fails => "fail",
        };
        html! { <li><span>{resolver}</span><span class={classes!("badge", tone)}>{icon(tone)}{effect}</span></li> }
    };
    html! { <ul class="impacts">{for impacts.iter().map(line)}</ul> }
}
