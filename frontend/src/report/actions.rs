//! Share, check again, compare, download and print.

use dnscase_shared::Report;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::downloads::Downloads;
use super::sharing::{Sharing, Stage};
use crate::context::{use_env, use_task};
use crate::route::Route;
use crate::same::Same;
use crate::widgets::TokenForm;
use crate::{browser, history};

#[derive(PartialEq, Properties)]
pub(super) struct ActionsProps {
    pub report: Same<Report>,
    pub sharing: Sharing,
}

#[component]
pub(super) fn Actions(ActionsProps { report, sharing }: &ActionsProps) -> Html {
    let (env, comparison) = (use_env(), use_state(|| None));
    let set_comparison = comparison.setter();
    use_task((history::name(report), history::id(report)), |(name, id)| async move {
        let runs = history::runs().await;
        let before = history::before(&runs, &name, &id).map(|run| ("compare", run.id.clone(), id.clone()));
        let later = runs.iter().find(|run| run.name == name && run.id > id);
        set_comparison.set(before.or(later.map(|run| ("compare-later", id.clone(), run.id.clone()))));
    });
    let again = {
        let (report, env) = (report.clone(), env.clone());
        move |_| {
            let (report, env) = (report.clone(), env.clone());
            browser::focus("content");
            spawn_local(async move { env.check_again(&report).await });
        }
    };
    let compare = comparison.as_ref().map(|(label, old, new)| {
        let label = env.text(&format!("page-history.{label}"));
        let (report, env, route) = (report.clone(), env.clone(), Route::Compare(old.clone(), new.clone()));
        let onclick = move |_| {
            let (report, env, route) = (report.clone(), env.clone(), route.clone());
            spawn_local(async move {
                history::save_if_new(&report).await;
                env.go(route);
            });
        };
        html! { <button type="button" id="compare" {onclick}>{label}</button> }
    });
    let from_zone_file = report.subject.names.iter().any(|extra| extra.stored.is_some());
    let expiry = browser::shell::expiry_days().map(|days| env.language.format("page-expiry", &[("count", &days)]));
    html! {
        <div class="toolbar">
            <div class="actions">
                if report.share_url.is_none() { <button type="button" id="share" onclick={sharing.share.clone()}>{env.text("page-share")}</button> }
                <button type="button" id="again" onclick={again}>{env.text("page-check-again")}</button>
                {compare}
                <button type="button" onclick={|_| drop(web_sys::window().map(|window| window.print()))}>{env.text("page-print")}</button>
            </div>
            <Downloads reports={vec![report.clone()]} />
            if let Some(url) = &report.share_url {
                <div class="card link">
                    <label for="share-link">{env.text("label-link")}</label>
                    <div class="row">
                        <input id="share-link" readonly=true value={url.clone()} />
                        <button type="button" data-copy={url.clone()}>{env.text("page-copy")}</button>
                        if sharing.state.own.is_some() {
                            <button type="button" id="unshare" onclick={sharing.delete.clone()}>{env.text("page-share.delete")}</button>
                        }
                    </div>
                    <p class="hint">{env.text(if browser::shell::is_private() { "page-share.private" } else { "page-share.hint" })}</p>
                </div>
            } else if from_zone_file {
                <p class="hint">{env.text("page-zone-file.sharing")}</p>
            }
            if let Some(expiry) = expiry {
                <p class="hint" id="expiry">{expiry}</p>
            }
            {match &sharing.state.stage {
                _ if sharing.state.needs_token() => html! { <TokenForm /> },
                Stage::Gone => html! { <p class="hint" id="gone" role="alert">{env.text("page-share.gone")}</p> },
                Stage::Idle | Stage::Busy => Html::default(),
                Stage::Confirming => html! { <p id="confirming" role="alert"><strong>{env.text("share-confirming")}</strong></p> },
                Stage::Unconfirmed => html! { <p class="error" id="unconfirmed" role="alert">{env.text("share-unconfirmed")}</p> },
                Stage::Deleted => html! { <p class="hint" id="deleted" role="alert">{env.text("page-share.deleted")}</p> },
                Stage::NotShared(error) => html! { <p class="error" role="alert">{error.message(env.language)}</p> },
                Stage::NotDeleted(kept) => html! { <p class="error" id="not-deleted" role="alert">{kept.message(env.language)}</p> },
            }}
        </div>
    }
}
