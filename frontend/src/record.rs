//! The one record of a run, which every view of it reads: what was asked, what came of it, and how it was left.
//!
//! So Back and a reload show it again and send nothing. Its reports are in the history, and its links go by their ids
//! there. The tab keeps the rest through a reload, but for the user's own text and files, which are stored nowhere.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;

use dnscase_shared::{Error, Language, Report};
use serde::{Deserialize, Serialize};

use crate::route::{Route, Visit};
use crate::same::Same;
use crate::{browser, history};

/// The records that stay in memory.
const MOST_RECENT: usize = 20;

/// What came of checking one domain.
pub(crate) type Outcome = Result<Same<Report>, Same<Error>>;

pub(crate) struct Record {
    /// Its route has what the address leaves out: a list's whole text, and a zone file.
    pub visit: Visit,
    /// One for each entry, once it has one.
    outcomes: RefCell<Vec<Option<Outcome>>>,
    is_restored: Cell<bool>,
    kept: RefCell<Kept>,
    pub view: RefCell<ListView>,
}

/// What the tab stores.
#[derive(Default, Serialize, Deserialize)]
struct Kept {
    outcomes: Vec<Option<KeptOutcome>>,
    /// What the zone file left out.
    notes: Vec<String>,
    is_cancelled: bool,
}

#[derive(Clone, Serialize, Deserialize)]
enum KeptOutcome {
    /// Its id in the history.
    Report(String),
    /// The name, and the zone that denies it.
    Absent(String, String),
    Denied(String),
    /// Any other error's message.
    Unchecked(String),
}

/// How the visitor left a list.
#[derive(Clone, Default)]
pub(crate) struct ListView {
    pub words: String,
    /// The id of a verdict, or `unchecked`.
    pub verdict: String,
    /// The ids of the folds that are open, and of what had the focus.
    pub open: Vec<String>,
    pub focus: String,
    /// A provider was open as the list ran, so they are not sorted under the reader.
    pub keeps_order: bool,
}

impl Record {
    fn new(visit: Visit) -> Self {
        let json = browser::remembered_in_tab(&storage_key(&visit)).unwrap_or_default();
        let kept = RefCell::new(serde_json::from_str(&json).unwrap_or_default());
        Self { visit, outcomes: RefCell::default(), is_restored: Cell::new(false), kept, view: RefCell::default() }
    }

    /// Those that this load of the page has.
    pub(crate) fn outcomes(&self) -> Vec<Option<Outcome>> {
        self.outcomes.borrow().clone()
    }

    pub(crate) fn outcome(&self, position: usize) -> Option<Outcome> {
        self.outcomes.borrow().get(position)?.clone()
    }

    /// Fetches those that an earlier load left.
    pub(crate) async fn restore(&self, language: Language) {
        let kept = if self.is_restored.get() { Vec::new() } else { self.kept.borrow().outcomes.clone() };
        for (position, kept) in kept.into_iter().enumerate() {
            let Some(kept) = kept else { continue };
            let gone = || Err(Error::CannotRead { reason: language.text("page-no-report") });
            self.hold(position, kept.outcome().await.unwrap_or_else(gone).map(Same::new).map_err(Same::new));
        }
        self.is_restored.set(true);
    }

    /// For an outcome whose report is in the history.
    pub(crate) fn keep(&self, position: usize, outcome: Outcome, language: Language) {
        self.change(&|kept| put(&mut kept.outcomes, position, KeptOutcome::of(&outcome, language)));
        self.hold(position, outcome);
    }

    /// Until the page is loaded again.
    pub(crate) fn hold(&self, position: usize, outcome: Outcome) {
        put(&mut self.outcomes.borrow_mut(), position, outcome);
    }

    pub(crate) fn notes(&self) -> Vec<String> {
        self.kept.borrow().notes.clone()
    }

    pub(crate) fn keep_notes(&self, notes: &[String]) {
        self.change(&|kept| kept.notes = notes.to_vec());
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.kept.borrow().is_cancelled
    }

    pub(crate) fn cancel(&self) {
        self.change(&|kept| kept.is_cancelled = true);
    }

    fn change(&self, edit: &dyn Fn(&mut Kept)) {
        let mut kept = self.kept.borrow_mut();
        edit(&mut kept);
        browser::remember_in_tab(&storage_key(&self.visit), &serde_json::to_string(&*kept).unwrap_or_default());
    }
}

fn storage_key(visit: &Visit) -> String {
    format!("record.{}", visit.key)
}

fn put<T>(all: &mut Vec<Option<T>>, position: usize, value: T) {
    all.resize_with(all.len().max(position + 1), || None);
    all[position] = Some(value);
}

/// The latest that this load of the page has made.
#[derive(Default)]
pub(crate) struct Records(RefCell<VecDeque<Same<Record>>>);

impl Records {
    /// The one that the visit has, or a new one.
    pub(crate) fn of(&self, visit: Visit) -> Same<Record> {
        let mut all = self.0.borrow_mut();
        let known = all.iter().position(|record| record.visit.key == visit.key).and_then(|at| all.remove(at));
        let record = known.unwrap_or_else(|| Same::new(Record::new(visit)));
        all.push_front(record.clone());
        all.truncate(MOST_RECENT);
        record
    }

    /// A report of a file that was opened, by the id that it would have in the history.
    pub(crate) fn opened_report(&self, id: &str) -> Option<Same<Report>> {
        let all = self.0.borrow();
        let outcomes = all.iter().filter(|record| record.visit.route == Route::Opened).flat_map(|it| it.outcomes());
        outcomes.flatten().flatten().find(|report| history::id(report) == id)
    }
}

impl KeptOutcome {
    fn of(outcome: &Outcome, language: Language) -> Self {
        match outcome.as_ref().map_err(|error| &**error) {
            Ok(report) => Self::Report(history::id(report)),
            Err(Error::Absent { name, zone }) => Self::Absent(name.to_string(), zone.to_string()),
            Err(Error::Denied { name }) => Self::Denied(name.to_string()),
            Err(error) => Self::Unchecked(error.message(language)),
        }
    }

    /// `None` if its report has left the history.
    async fn outcome(self) -> Option<Result<Report, Error>> {
        Some(match self {
            Self::Report(id) => Ok(history::report(&id).await?),
            Self::Absent(name, zone) => Err(Error::Absent { name: name.parse().ok()?, zone: zone.parse().ok()? }),
            Self::Denied(name) => Err(Error::Denied { name: name.parse().ok()? }),
            Self::Unchecked(reason) => Err(Error::CannotRead { reason }),
        })
    }
}
