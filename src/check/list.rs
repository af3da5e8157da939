//! `dnscase check --from`: zones side by side, and their results in the order of the list.

use std::future::ready;

use anyhow::Result;
use dnscase_shared::export::{Format, Options, summary_text};
use dnscase_shared::input::{Entry, List};
use dnscase_shared::{Error, Report};
use futures_util::{FutureExt, StreamExt, stream};
use indicatif::{ProgressBar, ProgressStyle};
use tokio::sync::Semaphore;

use super::Run;
use crate::network;
use crate::output::{self, Exit};

const SIDE_BY_SIDE: usize = 16;
/// How far the list may run ahead of a slow zone, whose result must be printed first.
const WINDOW: usize = 128;

pub(super) async fn check(run: &Run, list: List) -> Result<Exit> {
    let (language, output) = (run.language, &run.arguments.output);
    for line in &list.headings {
        output::note(&language.format("command-heading-skipped", &[("line", line)]));
    }
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} {eta}")?;
    let bar = ProgressBar::new(list.entries.len() as u64).with_style(style);
    let note = |text: &str| bar.suspend(|| output::note(text));

    let (interrupted, turns) = (network::interruption()?.shared(), Semaphore::new(SIDE_BY_SIDE));
    let one = async |entry: Entry| {
        let work = async {
            let _turn = turns.acquire().await;
            let mut report = Box::pin(check_entry(run, &entry)).await?;
            let trouble = run.finish(&mut report, &note).await;
            Ok::<_, Error>((report, trouble))
        };
        tokio::select! {
            biased;
            () = interrupted.clone() => None,
            result = work => Some((entry.line, result)),
        }
    };
    let entries = stream::iter(list.entries).take_while(|_| ready(interrupted.peek().is_none()));
    let mut results = std::pin::pin!(entries.map(|entry| one(entry)).buffered(WINDOW).filter_map(ready));

    let (mut exporter, mut trouble) = (output.exporter(language, true), None);
    while let Some((line, result)) = results.next().await {
        bar.inc(1);
        match result {
            Ok((report, unshared)) => {
                trouble = trouble.or(unshared);
                if !bar.suspend(|| output::print(&exporter.add(&report)))? {
                    bar.finish_and_clear();
                    return Ok(Exit::of_reports(&exporter, output, trouble));
                }
            }
            Err(error) => {
                note(&language.format("error-at-line", &[("line", &line), ("cause", &error.message(language))]));
                trouble = Some(Exit::of_error(&error));
                if error.affects_every_check() {
                    break;
                }
            }
        }
    }
    bar.finish_and_clear();
    output::print(&exporter.finish())?;
    if output.format != Format::Text {
        output::note(&summary_text(exporter.summary(), Options::new(language)));
    }
    if interrupted.peek().is_some() {
        output::note(&language.format("command-interrupted", &[("count", &exporter.summary().zones().total())]));
        trouble = Some(Exit::INCONCLUSIVE);
    }
    Ok(Exit::of_reports(&exporter, output, trouble))
}

async fn check_entry(run: &Run, entry: &Entry) -> Result<Report, Error> {
    let mut subject = run.subject(entry.domain.as_ref().map_err(Error::clone)?)?;
    // A whole name belongs to one zone of the list.
    subject.names.retain(|extra| extra.name.is_within(&subject.name));
    run.checker.check(subject, run.seed).await
}
