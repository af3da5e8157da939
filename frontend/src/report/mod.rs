//! A finished report: the verdict, what to do with it, the paths, the grids, then the findings.

mod actions;
mod downloads;
mod findings;
mod grid;
mod paths;
mod proof;

use std::rc::Rc;

use actions::Actions;
use dnscase_shared::export::Anchors;
use dnscase_shared::input::unicode_form;
use dnscase_shared::report::{Effect, Finding, Impact, Severity};
use dnscase_shared::{Language, Report, Verdict};
use findings::Findings;
pub(crate) use grid::Grid;
use paths::Paths;
use yew::prelude::*;

use crate::context::{Env, use_env};
use crate::same::Same;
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
    let opened = use_state(|| None::<Same<String>>);
    use_effect_with((*opened).clone(), |opened| {
        opened.as_ref().and_then(|id| browser::reveal(id));
    });
    let on_open = use_callback(opened.setter(), |id, opened| opened.set(Some(Same::new(id))));
    let (report, language) = (&*report, env.language);
    let anchors = Anchors::of(report);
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
                    <div><h2>{env.text("page-next")}</h2>{next_steps(report, &env)}</div>
                </div>
                <p class="hint">{small_print.into_iter().flatten().collect::<Vec<_>>().join(" ")}</p>
            </section>
            <Actions report={report.clone()} on_link={move |url| link.set(url)} />
            <Paths report={report.clone()} {on_open} />
            <Grid id={anchors.servers(None)} rows={report.servers.iter().map(|server| (server.clone(), true)).collect::<Rc<[_]>>()} />
            {grid::dependencies(report, &anchors, &env)}
            if !report.findings.is_empty() { <Findings report={report.clone()} opened={(*opened).clone()} /> }
        </>
    }
}

fn next_steps(report: &Report, env: &Env) -> Html {
    const MOST_OPERATORS: usize = 3;
    let findings = report.findings_to_act_on();
    if findings.is_empty() {
        return html! { <p>{env.text(if report.verdict == Verdict::Pass { "page-nothing-to-do" } else { "finding-unfinished.fix" })}</p> };
    }
    findings.iter().take(MOST_OPERATORS).map(|finding| next_step(report, finding, env)).collect()
}

fn next_step(report: &Report, finding: &Finding, env: &Env) -> Html {
    let title = env.language.format("page-next.fault", &[("title", &finding.title)]);
    // A cancelled check, or a fault on our own side, is nothing to write to a provider about.
    let theirs = finding.address.is_some() && !finding.exchanges.is_empty() && finding.severity != Severity::Info;
    if !theirs {
        return html! { <p class="next"><strong>{&title}{" "}</strong>{finding.fix.clone()}</p> };
    }
    let message = report.message_to(finding.zone.as_deref(), env.language);
    let (advice, label) = match &finding.zone {
        Some(zone) => {
            let words = |id| env.language.format(id, &[("zone", zone)]);
            (words("page-send-to-operator"), words("page-send-to-operator.copy"))
        }
        None => (env.text("page-send-to-provider"), env.text("page-copy-message")),
    };
    html! {
        <div class="next">
            <p><strong>{&title}{" "}</strong>{advice}</p>
            <CopyButton text={message.clone()} {label} class="primary" />
            <details class="message"><summary>{env.text("page-show-message")}</summary><pre>{message}</pre></details>
            <p class="hint">{env.text("page-if-yours")}{" "}{finding.fix.clone()}</p>
        </div>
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
