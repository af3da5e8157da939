//! Makes a report's link, and deletes it.

use dnscase_shared::{Error, Report, Verdict};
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
    /// The relay is testing the fault for itself.
    Confirming,
    /// It could not, and the link shows a warning.
    Unconfirmed,
    Deleted,
    Failed(Same<Error>),
}

#[hook]
pub(super) fn use_sharing(report: &Same<Report>, link: UseStateSetter<Option<String>>) -> Sharing {
    let (env, stage, report) = (use_env(), use_state(|| Stage::Idle), report.clone());
    let now = (*stage).clone();
    let toggle = Callback::from(move |_| {
        if !matches!(*stage, Stage::Busy | Stage::Confirming) {
            let is_retested = report.verdict == Verdict::Fail && history::sharing(&report).is_none();
            stage.set(if is_retested { Stage::Confirming } else { Stage::Busy });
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
    let (shared, stage) = match history::sharing(report) {
        None => {
            let (shared, verdict) = env.relay.client.publish(report).await?;
            let is_unconfirmed = report.verdict == Verdict::Fail && verdict != Verdict::Fail;
            (Some(shared), if is_unconfirmed { Stage::Unconfirmed } else { Stage::Idle })
        }
        Some(shared) => match env.relay.client.delete(&shared).await {
            Ok(()) | Err(Error::RelayRefused { status: 404, .. }) => (None, Stage::Deleted),
            Err(error) => return Err(error),
        },
    };
    history::set_sharing(report, shared.as_ref());
    link.set(shared.as_ref().map(|shared| shared.url.clone()));
    gloo_timers::future::TimeoutFuture::new(0).await;
    browser::focus(if shared.is_some() { "share-link" } else { "share" });
    Ok(stage)
}
