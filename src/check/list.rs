//! `dnscase check --from`: zones side by side, and their results in the order of the list.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::io::{self, IsTerminal};

use anyhow::Result;
use dnscase_shared::export::{Format, Options, summary_text};
use dnscase_shared::input::{Entry, List};
use dnscase_shared::report::Unchecked;
use dnscase_shared::{Error, Report, Subject};
use futures_util::{FutureExt, StreamExt, stream};
use indicatif::{ProgressBar, ProgressStyle};
use tokio::sync::Semaphore;

use super::Run;
use super::finished::Finished;
use crate::network;
use crate::output::{self, Exit, Trouble};

const SIDE_BY_SIDE: usize = 16;
/// How far the list may run ahead of a slow zone, whose result must be printed first.
const WINDOW: usize = 128;

/// What came of one entry.
#[derive(Clone)]
enum Outcome {
    Report(Box<Report>),
    Unchecked(Error),
    /// The run stopped first.
    Untested,
}

pub(super) async fn check(run: &Run, list: List, finished: Finished) -> Result<Exit> {
    let (language, output) = (run.language, &run.arguments.output);
    list.notes(language).for_each(|note| output::note(&note));
    if !run.arguments.resume.is_empty() {
        let is_finished = |entry: &&Entry| {
            subject(run, entry.repeats.map_or(entry, |first| &list.entries[first])).is_ok_and(|it| finished.has(&it))
        };
        let done = list.entries.iter().filter(is_finished).count();
        output::note(&language.format("command-resuming", &[("done", &done), ("total", &list.entries.len())]));
    }
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} {eta}")?;
    let bar = ProgressBar::new(list.entries.len() as u64).with_style(style);
    let note = |text: &str| bar.suspend(|| output::note(text));

    let (interrupted, turns) = (network::interruption()?.shared(), Semaphore::new(SIDE_BY_SIDE));
    // No zone begins after an error that each would meet. Those under way may still finish.
    let fatal = OnceCell::<Error>::new();
    let test = async |subject: Subject| {
        let _turn = turns.acquire().await;
        if fatal.get().is_some() {
            return Outcome::Untested;
        }
        match Box::pin(run.checker.check(subject, run.seed)).await {
            Ok(report) => Outcome::Report(Box::new(report)),
            Err(error) if error.affects_every_check() => {
                fatal.get_or_init(|| error);
                Outcome::Untested
            }
            Err(error) => Outcome::Unchecked(error),
        }
    };
    let one = async |position: usize| {
        let entry = &list.entries[position];
        let mut outcome = match subject(run, entry) {
            _ if entry.repeats.is_some() => Outcome::Untested,
            Err(error) => Outcome::Unchecked(error),
            Ok(subject) => match finished.get(&subject) {
                Some(report) => Outcome::Report(Box::new(report)),
                None => tokio::select! {
                    biased;
                    () = interrupted.clone() => Outcome::Untested,
                    outcome = test(subject) => outcome,
                },
            },
        };
        let unshared = match &mut outcome {
            // The report is translated before sharing first waits.
            Outcome::Report(report) if Unchecked::of(report).is_none() => tokio::select! {
                biased;
                trouble = run.finish(report, &note) => trouble,
                () = interrupted.clone() => None,
            },
            _ => None,
        };
        (position, outcome, unshared)
    };
    let mut results =
        std::pin::pin!(stream::iter(0..list.entries.len()).map(|position| one(position)).buffered(WINDOW));

    let (mut exporter, mut exit) = (output.exporter(language, true), None);
    for typed in list.entries.iter().filter_map(|entry| entry.domain.as_ref().ok()) {
        exporter.expect(&typed.name);
    }
    let reader_sees_output = output.format == Format::Text && io::stdout().is_terminal();
    let mut repeats = Repeats::of(&list);
    while let Some((position, outcome, unshared)) = results.next().await {
        let entry = &list.entries[position];
        exit = exit.or(unshared.map(|trouble| bar.suspend(|| trouble.tell(&mut exporter))));
        let report = match repeats.settle(position, entry, outcome) {
            Outcome::Report(report) => *report,
            Outcome::Unchecked(error) => entry.unchecked(&error, language).to_report(network::time_ms(), language),
            Outcome::Untested => entry.untested(language).to_report(network::time_ms(), language),
        };
        // What a lost network has left untested may be anything.
        exit = exit.or(report.stopped.map(|_| Exit::INCONCLUSIVE));
        if let Some(unchecked) = Unchecked::of(&report).filter(|each| !each.untested && !reader_sees_output) {
            note(&unchecked.message);
        }
        bar.inc(1);
        if !bar.suspend(|| output::print_report(&mut exporter, &report))? {
            bar.finish_and_clear();
            return Ok(Exit::of_reports(&exporter, output, fatal.get().map(Exit::of_error).or(exit)));
        }
    }
    bar.finish_and_clear();
    if let Some(error) = fatal.get() {
        exit = Some(Trouble { exit: Exit::of_error(error), message: error.message(language) }.tell(&mut exporter));
    }
    if interrupted.peek().is_some() {
        let message = language.format("command-interrupted", &[("count", &exporter.summary().zones().total())]);
        exit = Some(Trouble { exit: Exit::INCONCLUSIVE, message }.tell(&mut exporter));
    }
    output::print(&exporter.finish())?;
    if output.format != Format::Text {
        output::note(&summary_text(exporter.summary(), Options::new(language)));
    }
    if output.format == Format::Json && exporter.summary().is_cut_short() {
        output::note(&language.text("command-can-resume"));
    }
    Ok(Exit::of_reports(&exporter, output, exit))
}

fn subject(run: &Run, entry: &Entry) -> Result<Subject, Error> {
    run.options.subject_in_list(entry.domain.as_ref().map_err(Error::clone)?, &run.config)
}

/// Keeps an entry's outcome until the last entry that repeats it.
struct Repeats {
    /// Each by the position of the first.
    last: HashMap<usize, usize>,
    outcomes: HashMap<usize, Outcome>,
}

impl Repeats {
    fn of(list: &List) -> Self {
        let last = (0..).zip(&list.entries).filter_map(|(position, entry)| Some((entry.repeats?, position))).collect();
        Self { last, outcomes: HashMap::new() }
    }

    /// The entry's own outcome, or that of the one that it repeats. Call it in the order of the list.
    fn settle(&mut self, position: usize, entry: &Entry, own: Outcome) -> Outcome {
        match entry.repeats {
            Some(first) if self.last.get(&first) == Some(&position) => self.outcomes.remove(&first).unwrap_or(own),
            Some(first) => self.outcomes.get(&first).cloned().unwrap_or(own),
            None => {
                if self.last.contains_key(&position) {
                    self.outcomes.insert(position, own.clone());
                }
                own
            }
        }
    }
}
