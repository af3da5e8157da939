//! `dnscase show`, `diff` and `unshare`, on files and shared links.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use dnscase_shared::export::diff_text;
use dnscase_shared::report::{Diff, Unchecked};
use dnscase_shared::transport::RelayClient;
use dnscase_shared::transport::api::Shared;
use dnscase_shared::{Error, Language, Report};

use crate::arguments::Output;
use crate::output::{self, Exit};
use crate::{files, network};

const MAX_REPORTS_BYTES: usize = 1 << 30;

pub(crate) async fn show(source: &str, output: &Output, language: Language) -> Result<Exit> {
    let (reports, cut) = load(source, language).await?;
    let mut exporter = output.exporter(language, reports.len() > 1 || cut.is_some());
    for report in reports.iter().filter(|report| !report.zone.is_empty()) {
        exporter.expect(&report.subject.name);
    }
    for report in &reports {
        output::print_report(&mut exporter, report)?;
    }
    // What the file has lost may be anything, so each format has an entry for it.
    if let Some(line) = cut {
        let rest = Unchecked::new(Some(line), None, &Error::CutShort, language);
        output::note(&format!("{source}: {}", rest.message));
        output::print_report(&mut exporter, &rest.to_report(network::time_ms(), language))?;
    }
    output::print(&exporter.finish())?;
    Ok(Exit::of_reports(&exporter, output, None))
}

/// Of two lists, compares what both have, and names the rest.
pub(crate) async fn diff(old_source: &str, new_source: &str, language: Language) -> Result<Exit> {
    let tested = async |source: &str| {
        let (mut reports, cut) = load(source, language).await?;
        if let Some(line) = cut {
            output::note(&format!(
                "{source}: {}",
                Unchecked::new(Some(line), None, &Error::CutShort, language).message
            ));
        }
        reports.retain(|report| !report.is_untested());
        anyhow::Ok(reports)
    };
    let (old, new) = (tested(old_source).await?, tested(new_source).await?);
    let diffs = Diff::between_lists(&old, &new);
    ensure!(!diffs.is_empty(), language.text("command-no-common-zone"));
    let name = |report: &Report| report.subject.name.to_lowercase().to_string();
    let compared: BTreeSet<_> = diffs.iter().flat_map(|diff| [name(diff.old), name(diff.new)]).collect();
    for (reports, source) in [(&old, old_source), (&new, new_source)] {
        for report in reports.iter().filter(|report| !report.zone.is_empty() && !compared.contains(&name(report))) {
            output::note(&language.format("command-only-in", &[("name", &report.subject.name), ("file", &source)]));
        }
    }
    let mut parts: Vec<_> = diffs.iter().map(|diff| diff_text(diff, output::options(language))).collect();
    parts.extend((old.len() > 1 || new.len() > 1).then(|| Diff::total(&diffs, language) + "\n"));
    output::print(&parts.join("\n"))?;
    Ok(if diffs.iter().any(Diff::is_worse) { Exit::FAIL } else { Exit::SUCCESS })
}

pub(crate) async fn unshare(link: &str, delete_key: String) -> Result<Exit> {
    let (relay, id) = shared_link(link)?;
    relay.delete(&Shared { id, url: link.into(), delete_key }).await?;
    Ok(Exit::SUCCESS)
}

/// A file holds one report, or one a line. With them comes the number of a last line that was cut.
async fn load(source: &str, language: Language) -> Result<(Vec<Report>, Option<usize>)> {
    let (mut reports, cut) = if source.starts_with("http://") || source.starts_with("https://") {
        let (relay, id) = shared_link(source)?;
        (vec![relay.shared_report(&id).await?], None)
    } else {
        files::read(Path::new(source), MAX_REPORTS_BYTES, |text| match text.trim_start().starts_with('{') {
            true => Report::all_before_cut(text),
            false => Err(Error::NotJson),
        })?
    };
    reports.iter_mut().for_each(|report| report.translate(language));
    Ok((reports, cut))
}

fn shared_link(link: &str) -> Result<(RelayClient, String)> {
    let parts = link.rsplit_once("/r/").or(link.rsplit_once("/api/reports/"));
    let (relay, rest) = parts.with_context(|| format!("{link} is not a shared link, which ends in /r/ID"))?;
    Ok((network::relay_client(relay)?, rest.chars().take_while(char::is_ascii_alphanumeric).collect()))
}
