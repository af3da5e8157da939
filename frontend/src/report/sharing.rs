//! Makes a report's link, and deletes it.

use dnscase_shared::{Error, Report};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::context::{Env, use_env};
use crate::same::Same;
use crate::{browser, history};

#[derive(Clone, PartialEq)]
pub(super) struct Sharing {
    pub stage: Stage,
    /// Shares the report, or deletes it if it is shared.
    pub toggle: Callback<MouseEvent>,
}

#[derive(Clone, PartialEq)]
pub(super) enum Stage {
    Idle,
    Busy,
    Deleted,
    Failed(Same<Error>),
}

#[hook]
pub(super) fn use_sharing(report: &Same<Report>, link: UseStateSetter<Option<String>>) -> Sharing {
    let (env, stage, report) = (use_env(), use_state(|| Stage::Idle), report.clone());
    let now = (*stage).clone();
    let toggle = Callback::from(move |_| {
        if *stage != Stage::Busy {
            stage.set(Stage::Busy);
            let (report, env, stage, link) = (report.clone(), env.clone(), stage.clone(), link.clone());
            spawn_local(async move {
                let result = share_or_delete(&report, &env, &link).await;
                stage.set(result.unwrap_or_else(|error| Stage::Failed(Same::new(error))));
            });
        }
    });
    Sharing { stage: now, toggle }
}

async fn share_or_delete(report: &Report, env: &Env, link: &UseStateSetter<Option<String>>) -> Result<Stage, Error> {
    let shared = match history::sharing(report) {
        None => Some(env.relay.client.share(report).await?),
        Some(shared) => match env.relay.client.delete(&shared).await {
            Ok(()) | Err(Error::RelayRefused { status: 404, .. }) => None,
            Err(error) => return Err(error),
        },
    };
    history::set_sharing(report, shared.as_ref());
    link.set(shared.as_ref().map(|shared| shared.url.clone()));
    gloo_timers::future::TimeoutFuture::new(0).await;
    browser::focus(if shared.is_some() { "share-link" } else { "share" });
    Ok(if shared.is_some() { Stage::Idle } else { Stage::Deleted })
}
