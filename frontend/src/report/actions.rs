//! Share, check again, compare, download and print.

use dnscase_shared::Report;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::downloads::Downloads;
use super::sharing::{Sharing, Stage};
use crate::context::{use_env, use_task};
use crate::request::CheckRequest;
use crate::route::Route;
use crate::same::Same;
use crate::{browser, history};

#[derive(PartialEq, Properties)]
pub(super) struct ActionsProps {
    pub report: Same<Report>,
    pub sharing: Sharing,
}

#[component]
pub(super) fn Actions(ActionsProps { report, sharing }: &ActionsProps) -> Html {
    let (env, before) = (use_env(), use_state(|| None));
    let (id, set_before) = (history::id(report), before.setter());
    use_task((report.zone.clone(), id.clone()), |(zone, id)| async move {
        set_before.set(history::before(&history::runs().await, &zone, &id).map(|run| run.id.clone()));
    });
    let again = {
        let (report, env) = (report.clone(), env.clone());
        move |_| {
            let (report, env) = (report.clone(), env.clone());
            browser::focus("content");
            spawn_local(async move {
                env.go(Route::Check(CheckRequest::repeating(&report, env.relay.config().await.ok())))
            });
        }
    };
    let compare = before.as_ref().map(|before| {
        let (report, env, route) = (report.clone(), env.clone(), Route::Compare(before.clone(), id));
        // A shared or opened report is not in the history yet.
        move |_| {
            let (report, env, route) = (report.clone(), env.clone(), route.clone());
            spawn_local(async move {
                history::save(&report).await;
                env.go(route);
            });
        }
    });
    let from_zone_file = report.subject.names.iter().any(|extra| extra.stored.is_some());
    let expiry = browser::shell::expiry_days().map(|days| env.language.format("page-expiry", &[("count", &days)]));
    html! {
        <div class="toolbar">
            <div class="actions">
                if report.share_url.is_none() { <button type="button" id="share" onclick={sharing.share.clone()}>{env.text("page-share")}</button> }
                <button type="button" id="again" onclick={again}>{env.text("page-check-again")}</button>
                if let Some(onclick) = compare { <button type="button" id="compare" {onclick}>{env.text("page-history.compare")}</button> }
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
                    <p class="hint">{env.text("page-share.hint")}</p>
                </div>
            } else if from_zone_file {
                <p class="hint">{env.text("page-zone-file.sharing")}</p>
            }
            if let Some(expiry) = expiry {
                <p class="hint" id="expiry">{expiry}</p>
            }
            {match &sharing.state.stage {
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
