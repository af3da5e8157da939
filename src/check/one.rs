//! `dnscase check DOMAIN`, with or without a zone file.

use anyhow::Result;
use dnscase_shared::evidence::Stop;
use dnscase_shared::export::Format;
use dnscase_shared::input::{Typed, ZoneFile, ZoneLimits, require_room};
use dnscase_shared::report::Unchecked;
use dnscase_shared::subject::ExtraName;
use dnscase_shared::{Error, Report, Subject};

use super::Run;
use super::progress::ProgressLine;
use crate::files::ZoneText;
use crate::network;
use crate::output::{self, Exit, Trouble};

/// A zone file, read on the guess that the typed name is its zone.
pub(super) struct Stored {
    pub text: ZoneText,
    pub file: ZoneFile,
}

pub(super) async fn check(run: &Run, typed: &Typed, stored: Option<Stored>) -> Result<Exit> {
    let (language, output) = (run.language, &run.arguments.output);
    let (mut exporter, mut trouble) = (output.exporter(language, false), None);
    let report = match report(run, typed, stored).await {
        Ok((mut report, None)) => {
            trouble = run.finish(&mut report, &output::note).await.map(|trouble| trouble.tell(&mut exporter));
            report
        }
        // The relay has failed, so there is no sharing it.
        Ok((mut report, Some(error))) => {
            report.translate(language);
            report.date_if_undated(network::time_ms());
            trouble =
                Some(Trouble { exit: Exit::of_error(&error), message: error.message(language) }.tell(&mut exporter));
            report
        }
        Err(error) => {
            // Whatever reads these formats would take an empty file for good news.
            let needs_entry = !matches!(output.format, Format::Text | Format::Json | Format::Nagios);
            let Some(absent @ (Error::Absent { .. } | Error::Denied { .. })) =
                error.downcast_ref().filter(|_| needs_entry)
            else {
                return Err(error);
            };
            output::note(&format!("dnscase: {}", absent.message(language)));
            Unchecked::new(None, Some(typed.name.clone()), absent, language).to_report(network::time_ms(), language)
        }
    };
    output::print_report(&mut exporter, &report)?;
    output::print(&exporter.finish())?;
    // What a lost network has left untested may be anything.
    let lost_network = matches!(report.stopped, Some(Stop::Network | Stop::RelayNetwork));
    let trouble = trouble.or(lost_network.then_some(Exit::INCONCLUSIVE));
    Ok(Exit::of_reports(&exporter, output, trouble))
}

async fn report(run: &Run, typed: &Typed, stored: Option<Stored>) -> Result<(Report, Option<Error>)> {
    let mut subject = run.options.subject(typed, &run.config)?;
    typed.notes(run.language).iter().for_each(|note| output::note(note));
    if let Some(stored) = stored {
        let mut names = stored_names(run, &subject, stored).await?;
        subject.names.reserve_exact(names.len());
        subject.names.append(&mut names);
    }
    let mut progress = ProgressLine::new(&subject, run.language)?;
    Ok(run.checker.watch_until_stopped(subject, run.seed, network::interruption()?, |now| progress.show(now)).await?)
}

/// The file's origin is the zone, whichever of its hosts was typed.
async fn stored_names(run: &Run, subject: &Subject, Stored { text, mut file }: Stored) -> Result<Vec<ExtraName>> {
    let zone = run.checker.find_zone(subject.clone(), run.seed).await?;
    if !zone.same_name(&subject.name) {
        drop(file);
        file = text.parse(&zone)?;
    }
    require_room(&run.checker, subject, run.seed, file.names.len(), ZoneLimits::COMMAND, run.arguments.share).await?;
    for note in file.notes(run.language) {
        output::note(&format!("{}: {note}", text.path.display()));
    }
    Ok(file.names)
}
