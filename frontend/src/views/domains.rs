//! The domains of a list: the worst first, each with its reason, and with filters.

use std::cmp::Reverse;

use dnscase_shared::report::Unchecked;
use dnscase_shared::{Report, Verdict};
use yew::prelude::*;

use super::results::{Listing, MOST_SOUND, VERDICTS, card};
use crate::route::Route;
use crate::widgets::{Link, at_fault, badge, icon, legible};
use crate::{browser, history};

/// What the filter of verdicts calls an entry that has none.
const UNCHECKED: &str = "unchecked";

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
    verdict: &'static str,
    /// What the filter looks in.
    text: String,
    html: Html,
}

pub(super) fn view(listing: &Listing<'_>) -> Html {
    let Listing { reports, view, env, .. } = listing;
    let mut lines: Vec<_> = (0..).zip(*reports).map(|(position, report)| line(position, report, listing)).collect();
    let words = view.words.trim().to_lowercase();
    lines.retain(|line| line.text.to_lowercase().contains(&words) && ["", line.verdict].contains(&&*view.verdict));
    lines.sort_by_key(|line| Reverse(line.concern));
    let is_sound = |line: &Line| line.concern == Concern::Sound;
    let is_filtered = !(words.is_empty() && view.verdict.is_empty());
    let folds = !is_filtered && lines.iter().filter(|line| is_sound(line)).count() > MOST_SOUND;
    let (folded, shown): (Vec<_>, Vec<_>) = lines.into_iter().partition(|line| folds && is_sound(line));
    let option = |id: &'static str| {
        html! { <option value={id} selected={id == view.verdict}>{env.text(&format!("verdict-{id}"))}</option> }
    };
    let oninput = listing.changing(|view, event| view.words = browser::value(event));
    html! {
        <section id="domains">
            <div class="filters">
                <h2>{env.text("page-list")}</h2>
                <label>
                    {env.text("page-list.filter")}
                    <input id="filter" type="search" spellcheck="false" value={view.words.clone()}
                        oninput={oninput.reform(|event: InputEvent| event.into())} />
                </label>
                <label>
                    {env.text("column-verdict")}
                    <select id="verdicts" onchange={listing.changing(|view, event| view.verdict = browser::value(event))}>
                        <option value="" selected={view.verdict.is_empty()}>{env.text("page-all")}</option>
                        {for VERDICTS.map(Verdict::id).into_iter().chain([UNCHECKED]).map(option)}
                    </select>
                </label>
            </div>
            if shown.is_empty() && folded.is_empty() { <p class="hint">{env.text("page-list.none")}</p> }
            {card(shown.into_iter().map(|line| line.html).collect())}
            {listing.fold("sound", folded.into_iter().map(|line| line.html).collect())}
        </section>
    }
}

fn line(position: usize, report: &Report, Listing { summary, running, env, .. }: &Listing<'_>) -> Line {
    let name = legible(&report.subject.name.to_string());
    match Unchecked::of(report) {
        Some(entry) if entry.untested && entry.name.is_some() => {
            let state = env.text(if *running { "page-list.waiting" } else { "page-grid.not-tested" });
            let html = html! { <li key={position}><span class="badge skipped">{icon("skipped")}{state}</span><span class="name">{&name}</span></li> };
            Line {
                concern: if *running { Concern::Waiting } else { Concern::Unchecked },
                verdict: UNCHECKED,
                text: name,
                html,
            }
        }
        Some(Unchecked { message, .. }) => {
            let html = html! { <li key={position} class="error">{&message}</li> };
            Line { concern: Concern::Unchecked, verdict: UNCHECKED, text: format!("{name} {message}"), html }
        }
        None => {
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
                <li key={position}>
                    {badge(report.verdict.id(), env.language)}
                    <Link to={Route::Saved(history::id(report))} class="name" id={format!("domain-{position}")}>{name}</Link>
                    if let Some(reason) = reason {
                        <span class="reason">{reason}{" "}{at_fault(&history::faulty_dependencies(report), env.language)}</span>
                    }
                    if let Some(verdict) = worse {
                        <span>{badge(verdict.id(), env.language)}{" "}{env.language.format("summary-mixed", &[("zone", &report.zone)])}</span>
                    }
                </li>
            };
            Line { concern, verdict: report.verdict.id(), text, html }
        }
    }
}
