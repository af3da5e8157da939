//! The state of Share and Delete. Each does what it says, whatever has become of the link meanwhile.

use dnscase_shared::transport::api::Shared;
use dnscase_shared::{Error, Report, Verdict};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser;
use crate::context::{Relay, use_env};
use crate::links::{self, Kept};
use crate::same::Same;

#[derive(Clone, PartialEq)]
pub(super) struct Sharing {
    pub state: Same<State>,
    pub share: Callback<MouseEvent>,
    pub delete: Callback<MouseEvent>,
}

pub(super) struct State {
    pub stage: Stage,
    /// The link that this tab shows, if the visitor has its key. Local storage may have refused to keep that.
    pub own: Option<Shared>,
    /// The same, or else the link that the report came with.
    pub url: Option<String>,
}

pub(super) enum Stage {
    Idle,
    Busy,
    /// The relay is testing the fault for itself.
    Confirming,
    /// It could not, and the link shows a warning.
    Unconfirmed,
    Deleted,
    NotShared(Error),
    NotDeleted(Kept),
}

impl State {
    fn new(stage: Stage, own: Option<Shared>) -> Self {
        Self { stage, url: own.as_ref().map(|link| link.url.clone()), own }
    }
}

#[hook]
pub(super) fn use_sharing(report: &Same<Report>) -> Sharing {
    let relay = use_env().relay;
    let state = use_state(|| {
        let mut state = State::new(Stage::Idle, links::stored(report).into_iter().next());
        state.url = state.url.or(report.share_url.clone());
        Same::new(state)
    });
    let button = |deletes: bool| {
        let (report, relay, state) = (report.clone(), relay.clone(), state.clone());
        Callback::from(move |_| {
            if matches!(state.stage, Stage::Busy | Stage::Confirming) {
                return;
            }
            let is_retested = !deletes && report.verdict == Verdict::Fail && links::stored(&report).is_empty();
            let (report, relay, shown, state) = (report.clone(), relay.clone(), state.own.clone(), state.setter());
            state.set(Same::new(State::new(if is_retested { Stage::Confirming } else { Stage::Busy }, shown.clone())));
            spawn_local(async move {
                let next = if deletes { delete(&report, shown, &relay).await } else { share(&report, &relay).await };
                let control = if next.own.is_some() { "share-link" } else { "share" };
                state.set(Same::new(next));
                gloo_timers::future::TimeoutFuture::new(0).await;
                browser::focus(control);
            });
        })
    };
    Sharing { state: (*state).clone(), share: button(false), delete: button(true) }
}

async fn share(report: &Report, relay: &Relay) -> State {
    match links::share(report, relay).await {
        Ok((link, verdict)) => {
            let is_unconfirmed = report.verdict == Verdict::Fail && verdict.is_some_and(|shown| shown != Verdict::Fail);
            State::new(if is_unconfirmed { Stage::Unconfirmed } else { Stage::Idle }, Some(link))
        }
        Err(error) => State::new(Stage::NotShared(error), None),
    }
}

/// The link that is shown, and any other that the run has got since.
async fn delete(report: &Report, shown: Option<Shared>, relay: &Relay) -> State {
    let mut all = links::stored(report);
    all.extend(shown.filter(|shown| all.iter().all(|link| link.id != shown.id)));
    let mut state = State::new(Stage::Deleted, None);
    for link in all {
        if let Err(kept) = links::delete(report, &link, relay).await {
            state = State::new(Stage::NotDeleted(kept), Some(link));
        }
    }
    state
}
