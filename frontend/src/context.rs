//! What every component may use: the language, the relay, and the way to other pages.

use std::cell::RefCell;
use std::rc::Rc;

use dnscase_shared::transport::RelayClient;
use dnscase_shared::transport::api::Config;
use dnscase_shared::{Checker, Error, Language, Report};
use futures_util::FutureExt;
use futures_util::future::abortable;
use yew::prelude::*;

use crate::browser::shell::Served;
use crate::browser::{self, Fetch, PageTimer};
use crate::history;
use crate::record::{Record, Records};
use crate::request::CheckRequest;
use crate::route::{Route, Visit};
use crate::same::Same;

/// The relay that served the page, or another of its origin.
pub(crate) struct Relay {
    pub client: Rc<RelayClient>,
    pub has_token: bool,
    config: RefCell<Option<Same<Config>>>,
}

impl Relay {
    /// With the token that this browser remembers for it. `path` is empty, or `/like/this`.
    pub(crate) fn under(path: &str) -> Self {
        Self::new(path, browser::remembered(&token_key(path)))
    }

    /// The relay that served the page, with a token that the visitor has just given.
    pub(crate) fn with_token(token: String) -> Self {
        let path = browser::shell::path();
        browser::remember(&token_key(&path), Some(&token));
        Self::new(&path, Some(token))
    }

    fn new(path: &str, token: Option<String>) -> Self {
        let (has_token, url) = (token.is_some(), browser::origin() + path);
        let client = RelayClient::over(Box::new(Fetch), &url, token, Rc::new(PageTimer::default()));
        Self { client: Rc::new(client), has_token, config: RefCell::default() }
    }

    /// Samples have other ports each time the relay starts, so a relay that has any is asked each time.
    pub(crate) async fn config(&self) -> Result<Same<Config>, Error> {
        if let Some(config) = self.known_config().filter(|config| config.samples.is_empty()) {
            return Ok(config);
        }
        let config = Same::new(self.client.config().await?);
        self.config.replace(Some(config.clone()));
        Ok(config)
    }

    pub(crate) fn known_config(&self) -> Option<Same<Config>> {
        self.config.borrow().clone()
    }

    /// A new one each time: a check after a fix must not use what the last one learned.
    pub(crate) fn checker(&self) -> Checker {
        Checker::new(self.client.clone(), Rc::new(PageTimer::default()))
    }
}

/// Relays under different paths of one origin share local storage, and must not be sent each other's tokens.
fn token_key(path: &str) -> String {
    format!("token{path}")
}

#[derive(Clone, PartialEq)]
pub(crate) struct Env {
    pub language: Language,
    pub relay: Same<Relay>,
    /// Of the visit that is shown.
    pub record: Same<Record>,
    pub records: Same<Records>,
    pub served: Same<Served>,
    pub visit: Callback<Visit>,
    pub set_token: Callback<String>,
    /// Says something to a screen reader.
    pub announce: Callback<String>,
}

impl Env {
    pub(crate) fn text(&self, id: &str) -> String {
        self.language.text(id)
    }

    pub(crate) fn go(&self, route: Route) {
        self.visit.emit(Visit { route, key: browser::random() });
    }

    /// Runs the check of a report again. It is kept in the history first, so that the two can be compared.
    pub(crate) async fn check_again(&self, report: &Report) {
        history::save_if_new(report).await;
        let config = self.relay.config().await.ok();
        self.go(Route::Check(CheckRequest::repeating(report, config.as_deref(), self.record.notes())));
    }

    /// A handler that goes to `route`.
    pub(crate) fn going<E>(&self, route: Route) -> Callback<E> {
        let env = self.clone();
        Callback::from(move |_| env.go(route.clone()))
    }
}

#[hook]
pub(crate) fn use_env() -> Env {
    use_context().expect("App provides the context")
}

/// The record of the visit that the component was made for.
#[hook]
pub(crate) fn use_record() -> Same<Record> {
    let record = use_env().record;
    (*use_memo((), |()| record)).clone()
}

/// Runs `work` when `input` changes, and drops it when it changes again or the component goes.
#[hook]
pub(crate) fn use_task<I, W, F>(input: I, work: W)
where
    I: PartialEq + Clone + 'static,
    W: FnOnce(I) -> F + 'static,
    F: Future<Output = ()> + 'static,
{
    use_effect_with(input, |input| {
        let (task, handle) = abortable(work(input.clone()).boxed_local());
        wasm_bindgen_futures::spawn_local(task.map(drop));
        move || handle.abort()
    });
}
