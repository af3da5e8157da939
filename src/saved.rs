//! `dnscase show`, `diff` and `unshare`, on files and shared links.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use dnscase_shared::export::diff_text;
use dnscase_shared::report::{Change, Diff};
use dnscase_shared::transport::RelayClient;
use dnscase_shared::transport::api::Shared;
use dnscase_shared::{Language, Report};

use crate::arguments::Output;
use crate::output::{self, Exit};
use crate::{files, network};

const MAX_REPORTS_BYTES: usize = 1 << 30;

pub(crate) async fn show(source: &str, output: &Output, language: Language) -> Result<Exit> {
    let reports = load(source, language).await?;
    let mut exporter = output.exporter(language, reports.len() > 1);
    for report in &reports {
        output::print(&exporter.add(report))?;
    }
    output::print(&exporter.finish())?;
    Ok(Exit::of_reports(&exporter, output, None))
}

/// Of two lists, compares the zones that both have.
pub(crate) async fn diff(old: &str, new: &str, language: Language) -> Result<Exit> {
    let (old, new) = (load(old, language).await?, load(new, language).await?);
    let by_zone: BTreeMap<_, _> = old.iter().map(|report| (&report.zone, report)).collect();
    let diffs: Vec<_> = new.iter().filter_map(|new| Some(Diff::between(by_zone.get(&new.zone)?, new))).collect();
    ensure!(!diffs.is_empty(), language.text("command-no-common-zone"));
    output::print(&diffs.iter().map(|diff| diff_text(diff, output::options(language))).collect::<Vec<_>>().join("\n"))?;
    let worse = diffs.iter().flat_map(|diff| &diff.changes).any(|(change, _)| *change == Change::New);
    Ok(if worse { Exit::FAIL } else { Exit::SUCCESS })
}

pub(crate) async fn unshare(link: &str, delete_key: String) -> Result<Exit> {
    let (relay, id) = shared_link(link)?;
    relay.delete(&Shared { id, url: link.into(), delete_key }).await?;
    Ok(Exit::SUCCESS)
}

/// A file holds one report, or one a line.
async fn load(source: &str, language: Language) -> Result<Vec<Report>> {
    let mut reports = if source.starts_with("http://") || source.starts_with("https://") {
        let (relay, id) = shared_link(source)?;
        vec![relay.shared_report(&id).await?]
    } else {
        files::read(Path::new(source), MAX_REPORTS_BYTES, Report::all_from_json)?
    };
    reports.iter_mut().for_each(|report| report.translate(language));
    Ok(reports)
}

fn shared_link(link: &str) -> Result<(RelayClient, String)> {
    let parts = link.rsplit_once("/r/").or(link.rsplit_once("/api/reports/"));
    let (relay, rest) = parts.with_context(|| format!("{link} is not a shared link, which ends in /r/ID"))?;
    Ok((network::relay_client(relay)?, rest.chars().take_while(char::is_ascii_alphanumeric).collect()))
}
