//! Share, check again, compare, download and print.

use dnscase_shared::export::Format;
use dnscase_shared::{Error, Report};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::downloads;
use crate::context::{Env, use_env, use_task};
use crate::request::CheckRequest;
use crate::route::Route;
use crate::same::Same;
use crate::widgets::CopyButton;
use crate::{browser, history, later};

#[derive(PartialEq, Properties)]
pub(super) struct ActionsProps {
    pub report: Same<Report>,
    /// The report has been shared, or its link deleted.
    pub on_link: Callback<Option<String>>,
}

enum Sharing {
    Idle,
    Busy,
    Deleted,
    Failed(Error),
}

#[component]
pub(super) fn Actions(ActionsProps { report, on_link }: &ActionsProps) -> Html {
    let (env, sharing, before) = (use_env(), use_state(|| Sharing::Idle), use_state(|| None));
    let (id, set_before) = (history::id(report), before.setter());
    use_task((report.zone.clone(), id.clone()), |(zone, id)| async move {
        set_before.set(history::before(&history::runs().await, &zone, &id).map(|run| run.id.clone()));
    });
    use_task((), |()| later::prefetch());
    let download_error = use_state(|| None::<Error>);

    let toggle_sharing = {
        let (report, env, sharing, on_link) = (report.clone(), env.clone(), sharing.clone(), on_link.clone());
        Callback::from(move |_| {
            if !matches!(*sharing, Sharing::Busy) {
                sharing.set(Sharing::Busy);
                let (report, env, sharing, on_link) = (report.clone(), env.clone(), sharing.clone(), on_link.clone());
                spawn_local(async move {
                    sharing.set(share_or_delete(&report, &env, &on_link).await.unwrap_or_else(Sharing::Failed))
                });
            }
        })
    };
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
    let download = |(format, extension): (Format, &'static str)| {
        let (report, language, download_error) = (report.clone(), env.language, download_error.setter());
        let onclick = move |_| {
            let (report, download_error) = (report.clone(), download_error.clone());
            spawn_local(async move {
                download_error.set(downloads::save(&report, format, extension, language).await.err())
            });
        };
        let label = if format == Format::Text { env.text("page-format-text") } else { extension.to_ascii_uppercase() };
        html! { <button type="button" id={format!("download-{extension}")} {onclick}>{label}</button> }
    };
    let from_zone_file = report.subject.names.iter().any(|extra| extra.stored.is_some());
    let expiry = browser::shell::expiry_days().map(|days| env.language.format("page-expiry", &[("count", &days)]));
    html! {
        <div class="toolbar">
            <div class="actions">
                if report.share_url.is_none() { <button type="button" id="share" onclick={toggle_sharing.clone()}>{env.text("page-share")}</button> }
                <button type="button" id="again" onclick={again}>{env.text("page-check-again")}</button>
                if let Some(onclick) = compare { <button type="button" id="compare" {onclick}>{env.text("page-history.compare")}</button> }
                <button type="button" onclick={|_| drop(web_sys::window().map(|window| window.print()))}>{env.text("page-print")}</button>
            </div>
            <div class="actions" role="group" aria-labelledby="download">
                <span id="download" class="hint">{env.text("page-download")}</span>
                {for downloads::FORMATS.map(download)}
            </div>
            if let Some(error) = &*download_error { <p class="error" role="alert">{error.message(env.language)}</p> }
            if let Some(url) = &report.share_url {
                <div class="card link">
                    <label for="share-link">{env.text("label-link")}</label>
                    <div class="row">
                        <input id="share-link" readonly=true value={url.clone()} />
                        <CopyButton text={url.clone()} />
                        if history::sharing(report).is_some() {
                            <button type="button" id="unshare" onclick={toggle_sharing}>{env.text("page-share.delete")}</button>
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
            {match &*sharing {
                Sharing::Idle | Sharing::Busy => Html::default(),
                Sharing::Deleted => html! { <p class="hint" id="deleted" role="alert">{env.text("page-share.deleted")}</p> },
                Sharing::Failed(error) => html! { <p class="error" role="alert">{error.message(env.language)}</p> },
            }}
        </div>
    }
}

async fn share_or_delete(report: &Report, env: &Env, on_link: &Callback<Option<String>>) -> Result<Sharing, Error> {
    let shared = match history::sharing(report) {
        None => Some(env.relay.client.share(report).await?),
        Some(shared) => match env.relay.client.delete(&shared).await {
            Ok(()) | Err(Error::RelayRefused { status: 404, .. }) => None,
            Err(error) => return Err(error),
        },
    };
    history::set_sharing(report, shared.as_ref());
    on_link.emit(shared.as_ref().map(|shared| shared.url.clone()));
    gloo_timers::future::TimeoutFuture::new(0).await;
    browser::focus(if shared.is_some() { "share-link" } else { "share" });
    Ok(if shared.is_some() { Sharing::Idle } else { Sharing::Deleted })
}
