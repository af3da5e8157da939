//! What came of a list, whether it was checked here or opened from a file. It comes back as the visitor left it.

use dnscase_shared::report::Summary;
use dnscase_shared::{Language, Report, Verdict};
use web_sys::{Element, HtmlDetailsElement};
use yew::functional::UseForceUpdateHandle;
use yew::prelude::*;

use super::{domains, providers};
use crate::browser;
use crate::context::{Env, use_env, use_record};
use crate::record::{ListView, Record};
use crate::report::downloads::Downloads;
use crate::route::Route;
use crate::same::Same;
use crate::widgets::{badge, icon};

/// From the most in need of a look to the least.
pub(super) const VERDICTS: [Verdict; 4] = [Verdict::Fail, Verdict::Inconclusive, Verdict::Warn, Verdict::Pass];
/// More sound domains or providers than this are folded.
pub(super) const MOST_SOUND: usize = 5;

#[derive(PartialEq, Properties)]
pub(super) struct ResultsProps {
    /// One for every entry.
    pub reports: Vec<Same<Report>>,
    #[prop_or_default]
    pub running: bool,
    /// Lines under the verdict.
    pub remarks: Vec<String>,
    #[prop_or_default]
    pub again: Option<Route>,
}

/// What the parts of the view share.
pub(super) struct Listing<'a> {
    pub reports: &'a [Same<Report>],
    pub summary: Summary,
    pub running: bool,
    pub view: ListView,
    pub env: Env,
    record: Same<Record>,
    redraw: UseForceUpdateHandle,
}

fn summary(reports: &[Same<Report>]) -> Summary {
    let mut summary = Summary::default();
    reports.iter().for_each(|report| summary.add(report));
    summary
}

pub(super) fn status(reports: &[Same<Report>], language: Language) -> String {
    summary(reports).sentence(language)
}

#[component]
pub(super) fn Results(ResultsProps { reports, running, remarks, again }: &ResultsProps) -> Html {
    let (env, record, redraw) = (use_env(), use_record(), use_force_update());
    if *running {
        let mut view = record.view.borrow_mut();
        view.keeps_order = view.open.iter().any(|id| id.starts_with("provider-"));
    }
    let view = record.view.borrow().clone();
    let focus = view.focus.clone();
    use_effect_with((), move |()| browser::focus(&focus));
    let listing = Listing { reports, summary: summary(reports), running: *running, view, env, record, redraw };
    let Listing { summary, env, record, .. } = &listing;

    // A list that was cut short, or has a domain that does not exist, has not passed.
    let unfinished = (summary.unchecked() > 0).then_some(Verdict::Inconclusive);
    let verdict = summary.worst().max(unfinished).unwrap_or(Verdict::Inconclusive).id();
    let record = record.clone();
    let note_focus = Callback::from(move |event: Event| {
        let target = event.target_unchecked_into::<Element>().closest("[id]").ok().flatten();
        record.view.borrow_mut().focus = target.map(|element| element.id()).unwrap_or_default();
    });
    html! {
        <>
            if !running {
                <section class={classes!("card", "verdict", verdict)} id="verdict" data-verdict={verdict}>
                    <div class="headline">{icon(verdict)}<h1>{summary.sentence(env.language)}</h1></div>
                    {for remarks.iter().map(|words| html! { <p>{words}</p> })}
                    {for summary.dependency_faults(env.language).iter().map(|words| html! { <p>{badge("fail", env.language)}{" "}{words}</p> })}
                </section>
                <div class="toolbar">
                    if let Some(again) = again {
                        <button type="button" id="again" onclick={env.going(again.clone())}>{env.text("page-check-again")}</button>
                    }
                    <Downloads reports={reports.clone()} />
                </div>
            }
            // In Safari a link that is clicked gets no focus.
            <div onfocusin={note_focus.reform(|event: FocusEvent| event.into())} onclick={note_focus.reform(|event: MouseEvent| event.into())}>
                {domains::view(&listing)}
                {providers::view(&listing)}
            </div>
        </>
    }
}

impl Listing<'_> {
    /// A handler that changes the view, and shows the change.
    pub(super) fn changing(&self, change: impl Fn(&mut ListView, &Event) + 'static) -> Callback<Event> {
        let (record, redraw) = (self.record.clone(), self.redraw.clone());
        Callback::from(move |event| {
            change(&mut record.view.borrow_mut(), &event);
            redraw.force_update();
        })
    }

    fn is_open(&self, id: &str) -> bool {
        self.view.open.iter().any(|open| open == id)
    }

    /// A `<details>` that stays as the visitor leaves it.
    pub(super) fn details(&self, id: &str, class: &'static str, summary: Html, content: Html) -> Html {
        let own = id.to_string();
        let ontoggle = self.changing(move |view, event| {
            let details = event.target_unchecked_into::<HtmlDetailsElement>();
            // Yew hands a fold the events of those inside it too.
            if details.id() == own {
                view.open.retain(|open| *open != own);
                view.open.extend(details.open().then(|| own.clone()));
            }
        });
        html! { <details id={id.to_string()} {class} open={self.is_open(id)} {ontoggle}><summary>{summary}</summary>{content}</details> }
    }

    /// The lines that passed, under the message `id`.
    pub(super) fn fold(&self, id: &str, lines: Vec<Html>) -> Html {
        let summary = html! { {self.env.language.format(&format!("page-list.{id}"), &[("count", &lines.len())])} };
        html! { if !lines.is_empty() { {self.details(id, "sound", summary, card(lines))} } }
    }
}

pub(super) fn card(lines: Vec<Html>) -> Html {
    html! { if !lines.is_empty() { <ul class="card lines">{for lines}</ul> } }
}
