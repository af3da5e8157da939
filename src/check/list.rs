//! `dnscase check --from`: zones side by side, and their results in the order of the list.

use std::cell::OnceCell;
use std::future::ready;
use std::io::{self, IsTerminal};

use anyhow::Result;
use dnscase_shared::export::{Format, Options, summary_text};
use dnscase_shared::input::{Entry, List};
use dnscase_shared::{Error, Report};
use futures_util::{FutureExt, StreamExt, stream};
use indicatif::{ProgressBar, ProgressStyle};
use tokio::sync::Semaphore;

use super::Run;
use crate::network;
use crate::output::{self, Exit, Trouble};

const SIDE_BY_SIDE: usize = 16;
/// How far the list may run ahead of a slow zone, whose result must be printed first.
const WINDOW: usize = 128;

pub(super) async fn check(run: &Run, list: List) -> Result<Exit> {
    let (language, output) = (run.language, &run.arguments.output);
    list.notes(language).for_each(|note| output::note(&note));
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} {eta}")?;
    let bar = ProgressBar::new(list.entries.len() as u64).with_style(style);
    let note = |text: &str| bar.suspend(|| output::note(text));

    let (interrupted, turns) = (network::interruption()?.shared(), Semaphore::new(SIDE_BY_SIDE));
    // No zone begins after an error that each would meet. Those under way may still finish.
    let fatal = OnceCell::<Error>::new();
    let one = async |position: usize| {
        let entry = &list.entries[position];
        let work = async {
            let _turn = turns.acquire().await;
            if let Some(error) = fatal.get() {
                return Err(error.clone());
            }
            let mut report = Box::pin(check_entry(run, entry)).await.inspect_err(|error| {
                if error.affects_every_check() {
                    fatal.get_or_init(|| error.clone());
                }
            })?;
            let trouble = run.finish(&mut report, &note).await;
            Ok::<_, Error>((report, trouble))
        };
        tokio::select! {
            biased;
            () = interrupted.clone() => None,
            result = work => Some((entry, result)),
        }
    };
    let positions = stream::iter(0..list.entries.len())
        .take_while(|_| ready(interrupted.peek().is_none() && fatal.get().is_none()));
    let mut results = std::pin::pin!(positions.map(|position| one(position)).buffered(WINDOW).filter_map(ready));

    let (mut exporter, mut exit) = (output.exporter(language, true), None);
    for typed in list.entries.iter().filter_map(|entry| entry.domain.as_ref().ok()) {
        exporter.expect(&typed.name);
    }
    let reader_sees_output = output.format == Format::Text && io::stdout().is_terminal();
    // What that error has stopped since the last result.
    let (mut stopped, mut taken) = (Vec::new(), 0);
    while let Some((entry, result)) = results.next().await {
        taken += 1;
        let report = match result {
            Ok((report, unshared)) => {
                // What a lost network has left untested may be anything.
                exit = exit.or(report.stopped.map(|_| Exit::INCONCLUSIVE));
                exit = exit.or(unshared.map(|trouble| bar.suspend(|| trouble.tell(&mut exporter))));
                report
            }
            Err(error) if error.affects_every_check() => {
                stopped.push(entry.unchecked(&error, language).message);
                continue;
            }
            Err(error) => {
                let unchecked = entry.unchecked(&error, language);
                if !reader_sees_output {
                    note(&unchecked.message);
                }
                unchecked.to_report(network::time_ms(), language)
            }
        };
        bar.inc(1 + stopped.len() as u64);
        stopped.drain(..).for_each(|message| note(&message));
        if !bar.suspend(|| output::print_report(&mut exporter, &report))? {
            bar.finish_and_clear();
            return Ok(Exit::of_reports(&exporter, output, fatal.get().map(Exit::of_error).or(exit)));
        }
    }
    if let Some(error) = fatal.get() {
        let mut message = error.message(language);
        if let Some(next) = list.entries.get(taken - stopped.len()) {
            message = format!("{message} {}", language.format("command-stopped", &[("line", &next.line)]));
        }
        exit = Some(bar.suspend(|| Trouble { exit: Exit::of_error(error), message }.tell(&mut exporter)));
    }
    bar.finish_and_clear();
    if interrupted.peek().is_some() {
        let message = language.format("command-interrupted", &[("count", &exporter.summary().zones().total())]);
        exit = Some(Trouble { exit: Exit::INCONCLUSIVE, message }.tell(&mut exporter));
    }
    output::print(&exporter.finish())?;
    if output.format != Format::Text {
        output::note(&summary_text(exporter.summary(), Options::new(language)));
    }
    Ok(Exit::of_reports(&exporter, output, exit))
}

async fn check_entry(run: &Run, entry: &Entry) -> Result<Report, Error> {
    let subject = run.options.subject_in_list(entry.domain.as_ref().map_err(Error::clone)?, &run.config)?;
    run.checker.check(subject, run.seed).await
}
