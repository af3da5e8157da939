//! The domains of a list: the worst first, each with its reason, with a filter, and by provider.

use std::cmp::Reverse;

use dnscase_shared::input::Entry;
use dnscase_shared::report::Summary;
use dnscase_shared::{Report, Verdict};
use yew::prelude::*;

use crate::context::{Env, use_env};
use crate::memory::Outcome;
use crate::request::MAX_DOMAINS;
use crate::route::Route;
use crate::same::Same;
use crate::widgets::{Link, at_fault, badge, icon};
use crate::{browser, history};

const VERDICTS: [Verdict; 4] = [Verdict::Fail, Verdict::Inconclusive, Verdict::Warn, Verdict::Pass];
/// More sound domains or providers than this are folded.
const MOST_SOUND: usize = 5;

#[derive(PartialEq, Properties)]
pub(super) struct DomainsProps {
    pub entries: Same<Vec<Entry>>,
    pub outcomes: Vec<Outcome>,
    pub running: bool,
}

/// From the least in need of a look to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Concern {
    Waiting,
    Sound,
    Outage,
    Unchecked,
    Verdict(Verdict),
}

struct Line {
    concern: Concern,
    verdict: Option<Verdict>,
    /// What the filter looks in.
    text: String,
    html: Html,
}

#[component]
pub(super) fn Domains(DomainsProps { entries, outcomes, running }: &DomainsProps) -> Html {
    let (env, wanted, verdict) = (use_env(), use_state(String::new), use_state(String::new));
    let mut summary = Summary::default();
    outcomes.iter().flatten().for_each(|report| summary.add(report));
    let entries = entries.iter().take(MAX_DOMAINS).enumerate();
    let mut lines: Vec<_> =
        entries.map(|(at, entry)| line(entry, outcomes.get(at), &summary, *running, &env)).collect();
    let words = wanted.trim().to_lowercase();
    lines.retain(|line| {
        line.text.to_lowercase().contains(&words)
            && (verdict.is_empty() || line.verdict.is_some_and(|own| own.id() == *verdict))
    });
    lines.sort_by_key(|line| Reverse(line.concern));
    let is_sound = |line: &Line| line.concern == Concern::Sound;
    let folds =
        words.is_empty() && verdict.is_empty() && lines.iter().filter(|line| is_sound(line)).count() > MOST_SOUND;
    let (folded, shown): (Vec<_>, Vec<_>) = lines.into_iter().partition(|line| folds && is_sound(line));
    let option = |each: Verdict| {
        html! { <option value={each.id()} selected={each.id() == *verdict}>{env.text(&format!("verdict-{}", each.id()))}</option> }
    };
    let (set_wanted, set_verdict) = (wanted.setter(), verdict.setter());
    html! {
        <section id="domains">
            <div class="filters">
                <h2>{env.text("page-list")}</h2>
                <label>
                    {env.text("page-list.filter")}
                    <input id="filter" type="search" spellcheck="false" oninput={move |event: InputEvent| set_wanted.set(browser::value(&event))} />
                </label>
                <label>
                    {env.text("column-verdict")}
                    <select id="verdicts" onchange={move |event: Event| set_verdict.set(browser::value(&event))}>
                        <option value="" selected={verdict.is_empty()}>{env.text("page-all")}</option>
                        {for VERDICTS.map(option)}
                    </select>
                </label>
            </div>
            if shown.is_empty() && folded.is_empty() { <p class="hint">{env.text("page-list.none")}</p> }
            {card(shown.into_iter().map(|line| line.html).collect())}
            {fold("page-list.sound", folded.into_iter().map(|line| line.html).collect(), &env)}
        </section>
    }
}

fn card(lines: Vec<Html>) -> Html {
    html! { if !lines.is_empty() { <ul class="card lines">{for lines}</ul> } }
}

fn fold(id: &str, lines: Vec<Html>, env: &Env) -> Html {
    let summary = env.language.format(id, &[("count", &lines.len())]);
    html! { if !lines.is_empty() { <details class="sound"><summary>{summary}</summary>{card(lines)}</details> } }
}

fn line(entry: &Entry, outcome: Option<&Outcome>, summary: &Summary, running: bool, env: &Env) -> Line {
    let name = entry.domain.as_ref().map(|typed| typed.name.to_string()).unwrap_or_default();
    match outcome {
        Some(Ok(report)) => {
            let worse = summary.verdict_of(&report.zone).filter(|verdict| *verdict != report.verdict);
            let reason = report.reason(env.language);
            let concern = match report.verdict {
                Verdict::Pass if !report.outages.is_empty() => Concern::Outage,
                Verdict::Pass => Concern::Sound,
                verdict => Concern::Verdict(verdict),
            };
            let providers: Vec<_> = report.verdicts_by_provider().into_iter().map(|(provider, _)| provider).collect();
            let text = format!("{name} {} {}", providers.join(" "), reason.as_deref().unwrap_or_default());
            let html = html! {
                <li>
                    {badge(report.verdict.id(), env.language)}<Link to={Route::Saved(history::id(report))} class="name">{name}</Link>
                    if let Some(reason) = reason {
                        <span class="reason">{reason}{" "}{at_fault(&history::faulty_dependencies(report), env.language)}</span>
                    }
                    if let Some(verdict) = worse {
                        <span>{badge(verdict.id(), env.language)}{" "}{env.language.format("summary-mixed", &[("zone", &report.zone)])}</span>
                    }
                </li>
            };
            Line { concern, verdict: Some(report.verdict), text, html }
        }
        Some(Err(error)) => {
            let error = entry.domain.as_ref().err().unwrap_or(error);
            let text =
                env.language.format("error-at-line", &[("line", &entry.line), ("cause", &error.message(env.language))]);
            Line { concern: Concern::Unchecked, verdict: None, html: html! { <li class="error">{&text}</li> }, text }
        }
        None => {
            let state = env.text(if running { "page-list.waiting" } else { "page-grid.not-tested" });
            let html = html! { <li><span class="badge skipped">{icon("skipped")}{state}</span><span class="name">{&name}</span></li> };
            Line { concern: Concern::Waiting, verdict: None, text: name, html }
        }
    }
}

struct Provider<'a> {
    name: String,
    /// Each with its verdict at this provider.
    domains: Vec<(Verdict, &'a Report)>,
}

impl Provider<'_> {
    fn count(&self, verdict: Verdict) -> usize {
        self.domains.iter().filter(|(own, _)| *own == verdict).count()
    }

    fn html(&self, env: &Env) -> Html {
        let count = |verdict: Verdict| {
            html! { if self.count(verdict) > 0 { <span>{self.count(verdict)}{" × "}{badge(verdict.id(), env.language)}</span> } }
        };
        let domain = |(verdict, report): &(Verdict, &Report)| {
            html! { <span>{icon(verdict.id())}{" "}<Link to={Route::Saved(history::id(report))}>{report.subject.name.to_string()}</Link></span> }
        };
        html! {
            <li><details class="provider">
                <summary><span class="name">{&self.name}</span>{for VERDICTS.map(count)}</summary>
                <p>{for self.domains.iter().map(domain)}</p>
            </details></li>
        }
    }
}

/// The one that fails most domains is first.
pub(super) fn by_provider(outcomes: &[Outcome], env: &Env) -> Html {
    let mut providers: Vec<Provider<'_>> = Vec::new();
    for report in outcomes.iter().flatten() {
        for (name, verdict) in report.verdicts_by_provider() {
            match providers.iter_mut().find(|known| known.name == name) {
                Some(known) => known.domains.push((verdict, report)),
                None => providers.push(Provider { name, domains: vec![(verdict, report)] }),
            }
        }
    }
    providers.iter_mut().for_each(|provider| provider.domains.sort_by_key(|(verdict, _)| Reverse(*verdict)));
    providers.sort_by_key(|provider| Reverse(VERDICTS.map(|verdict| provider.count(verdict))));
    let is_sound = |provider: &&Provider<'_>| provider.count(Verdict::Pass) == provider.domains.len();
    let folds = providers.iter().filter(is_sound).count() > MOST_SOUND;
    let (folded, shown): (Vec<_>, Vec<_>) = providers.iter().partition(|provider| folds && is_sound(provider));
    html! {
        if !providers.is_empty() {
            <section id="providers">
                <h2>{env.text("page-list.by-provider")}</h2>
                {card(shown.iter().map(|provider| provider.html(env)).collect())}
                {fold("page-list.sound-providers", folded.iter().map(|provider| provider.html(env)).collect(), env)}
            </section>
        }
    }
}
