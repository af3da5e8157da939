//! The state of Share and Delete. Each does what it says, whatever has become of the link meanwhile.

use dnscase_shared::transport::api::Shared;
use dnscase_shared::{Error, Report, Verdict};
use gloo_events::EventListener;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::context::{Relay, use_env, use_task};
use crate::links::{self, Kept};
use crate::same::Same;
use crate::{browser, history};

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
    /// The link was deleted elsewhere, or has expired.
    Gone,
    NotShared(Error),
    NotDeleted(Kept),
}

impl State {
    fn new(stage: Stage, own: Option<Shared>) -> Self {
        Self { stage, url: own.as_ref().map(|link| link.url.clone()), own }
    }

    /// With a link that shows this verdict.
    fn live(report: &Report, own: Shared, shown: Verdict) -> Self {
        let is_unconfirmed = report.verdict == Verdict::Fail && shown != Verdict::Fail;
        Self::new(if is_unconfirmed { Stage::Unconfirmed } else { Stage::Idle }, Some(own))
    }

    fn is_busy(&self) -> bool {
        matches!(self.stage, Stage::Busy | Stage::Confirming)
    }

    pub(super) fn needs_token(&self) -> bool {
        matches!(
            self.stage,
            Stage::NotShared(Error::TokenNeeded) | Stage::NotDeleted(Kept::Unknown(Error::TokenNeeded))
        )
    }
}

/// A report `is_linked` if it has just been fetched by its link.
#[hook]
pub(super) fn use_sharing(report: &Same<Report>, is_linked: bool) -> Sharing {
    let (relay, run) = (use_env().relay, history::id(report));
    let state = use_state(|| {
        let mut state = State::new(Stage::Idle, links::stored(&run).into_iter().next());
        state.url = state.url.or(report.share_url.clone());
        Same::new(state)
    });
    // The link is looked at whenever another tab changes it, and whenever the visitor comes back to this one.
    let occasion = use_state(|| 0);
    use_effect_with(occasion.setter(), |occasion| {
        let listen = |event| {
            let occasion = occasion.clone();
            web_sys::window().map(|window| EventListener::new(&window, event, move |_| occasion.set(browser::random())))
        };
        let listeners = ["storage", "focus"].map(listen);
        || drop(listeners)
    });
    {
        let (report, shown, state) = (report.clone(), (*state).clone(), state.setter());
        // A click ends a look that is under way, and what comes of the click needs none.
        let was_busy = use_mut_ref(|| false).replace(shown.is_busy());
        let last_relay = use_mut_ref(|| relay.clone()).replace(relay.clone());
        use_task((relay.clone(), *occasion, shown.is_busy()), move |(relay, occasion, is_busy)| async move {
            let awaits_token = shown.needs_token() && relay == last_relay;
            let is_known = was_busy || awaits_token || (is_linked && occasion == 0 && shown.own.is_none());
            if !(is_busy || is_known)
                && let Some(next) = look(&report, &shown, is_linked, &relay).await
            {
                state.set(Same::new(next));
            }
        });
    }
    let button = |deletes: bool| {
        let (report, run, relay, state) = (report.clone(), run.clone(), relay.clone(), state.clone());
        Callback::from(move |_| {
            if state.is_busy() {
                return;
            }
            let is_retested = !deletes && report.verdict == Verdict::Fail && links::stored(&run).is_empty();
            let (report, relay, shown, state) = (report.clone(), relay.clone(), state.own.clone(), state.setter());
            state.set(Same::new(State::new(if is_retested { Stage::Confirming } else { Stage::Busy }, shown.clone())));
            spawn_local(async move {
                let next = if deletes { delete(&report, shown, &relay).await } else { share(&report, &relay).await };
                let control = if next.own.is_some() { "share-link" } else { "share" };
                let control = if next.needs_token() { "token" } else { control };
                state.set(Same::new(next));
                gloo_timers::future::TimeoutFuture::new(0).await;
                browser::focus(control);
            });
        })
    };
    Sharing { state: (*state).clone(), share: button(false), delete: button(true) }
}

/// What the relay says of the run's links. `None` if what is shown stands, or the relay does not say.
async fn look(report: &Report, shown: &State, is_linked: bool, relay: &Relay) -> Option<State> {
    let run = history::id(report);
    let mut all = links::stored(&run);
    all.extend(shown.own.clone().filter(|own| all.iter().all(|link| link.id != own.id)));
    for link in all {
        if let Some(verdict) = links::shown_verdict(&run, &link.url, relay).await.ok()? {
            let stands = matches!(shown.stage, Stage::NotDeleted(_)) && !shown.needs_token();
            return (!stands).then(|| State::live(report, link, verdict));
        }
    }
    let Some(url) = &shown.url else { return shown.needs_token().then(|| State::new(Stage::Idle, None)) };
    // The page may ask no relay of another origin.
    let can_ask = is_linked || url.starts_with(&(browser::origin() + "/"));
    let is_gone = shown.own.is_some() || (can_ask && links::shown_verdict(&run, url, relay).await.ok()?.is_none());
    is_gone.then(|| State::new(Stage::Gone, None))
}

async fn share(report: &Report, relay: &Relay) -> State {
    match links::share(report, relay).await {
        Ok((link, verdict)) => State::live(report, link, verdict),
        Err(error) => State::new(Stage::NotShared(error), None),
    }
}

async fn delete(report: &Report, shown: Option<Shared>, relay: &Relay) -> State {
    match links::delete_all(&history::id(report), shown, relay).await {
        Some((link, kept)) => State::new(Stage::NotDeleted(kept), Some(link)),
        None => State::new(Stage::Deleted, None),
    }
}
