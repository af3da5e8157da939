//! What each visit showed, so that Back and a reload show it again and send nothing.
//!
//! The reports themselves are in the history. The tab keeps which of them each visit has.

use std::cell::RefCell;
use std::collections::VecDeque;

use dnscase_shared::{Error, Language, Report};
use serde::{Deserialize, Serialize};

use crate::route::Visit;
use crate::same::Same;
use crate::{browser, history};

/// The visits whose results need not be read from the history.
const VISITS_KEPT: usize = 20;

/// What came of checking one domain.
pub(crate) type Outcome = Result<Same<Report>, Same<Error>>;

#[derive(Serialize, Deserialize)]
enum Kept {
    /// Its id in the history.
    Report(String),
    /// The name, and the zone that denies it.
    Absent(String, String),
    /// Any other error's message.
    Unchecked(String),
}

#[derive(Default)]
pub(crate) struct Memory {
    outcomes: RefCell<VecDeque<(u64, Vec<Outcome>)>>,
    /// With what their addresses leave out: a list's whole text, and a zone file. That is stored nowhere.
    visits: RefCell<VecDeque<Visit>>,
}

impl Memory {
    pub(crate) fn note(&self, visit: &Visit) {
        let mut visits = self.visits.borrow_mut();
        visits.push_front(visit.clone());
        visits.truncate(VISITS_KEPT);
    }

    /// The whole of a visit that was read from its address, if this load of the page made it.
    pub(crate) fn as_it_was(&self, visit: Visit) -> Visit {
        self.visits.borrow().iter().find(|known| known.key == visit.key).cloned().unwrap_or(visit)
    }

    /// What this load of the page has of the visit.
    pub(crate) fn recall(&self, visit: u64) -> Vec<Outcome> {
        self.outcomes
            .borrow()
            .iter()
            .find(|(key, _)| *key == visit)
            .map(|(_, outcomes)| outcomes.clone())
            .unwrap_or_default()
    }

    /// The same, or else what an earlier load left.
    pub(crate) async fn restore(&self, visit: u64, language: Language) -> Vec<Outcome> {
        let mut outcomes = self.recall(visit);
        if let Some(json) = browser::remembered_in_tab(&format!("visit.{visit}")).filter(|_| outcomes.is_empty()) {
            let all: Vec<Kept> = serde_json::from_str(&json).unwrap_or_default();
            for kept in all {
                let gone = || Error::CannotRead { reason: language.text("page-no-report") };
                outcomes.push(kept.outcome().await.unwrap_or_else(|| Err(gone())).map(Same::new).map_err(Same::new));
            }
            self.hold(visit, outcomes.clone());
        }
        outcomes
    }

    /// For outcomes whose reports are in the history.
    pub(crate) fn keep(&self, visit: u64, outcomes: Vec<Outcome>, language: Language) {
        let kept: Vec<_> = outcomes.iter().map(|outcome| Kept::of(outcome, language)).collect();
        browser::remember_in_tab(&format!("visit.{visit}"), &serde_json::to_string(&kept).unwrap_or_default());
        self.hold(visit, outcomes);
    }

    /// Until the page is loaded again.
    pub(crate) fn hold(&self, visit: u64, outcomes: Vec<Outcome>) {
        let mut visits = self.outcomes.borrow_mut();
        visits.retain(|(key, _)| *key != visit);
        visits.push_front((visit, outcomes));
        visits.truncate(VISITS_KEPT);
    }
}

pub(crate) fn note_cancelled(visit: u64) {
    browser::remember_in_tab(&format!("cancelled.{visit}"), "");
}

pub(crate) fn was_cancelled(visit: u64) -> bool {
    browser::remembered_in_tab(&format!("cancelled.{visit}")).is_some()
}

impl Kept {
    fn of(outcome: &Outcome, language: Language) -> Self {
        match outcome.as_ref().map_err(|error| &**error) {
            Ok(report) => Self::Report(history::id(report)),
            Err(Error::Absent { name, zone }) => Self::Absent(name.to_string(), zone.to_string()),
            Err(error) => Self::Unchecked(error.message(language)),
        }
    }

    /// `None` if its report has left the history.
    async fn outcome(self) -> Option<Result<Report, Error>> {
        Some(match self {
            Self::Report(id) => Ok(history::report(&id).await?),
            Self::Absent(name, zone) => Err(Error::Absent { name: name.parse().ok()?, zone: zone.parse().ok()? }),
            Self::Unchecked(reason) => Err(Error::CannotRead { reason }),
        })
    }
}
