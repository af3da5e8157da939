//! `dnscase reports`: the operator's view of the store.

use std::time::{Duration, SystemTime};

use anyhow::{Context, Result, ensure};
use dnscase_relay::{Listed, Reports};
use dnscase_shared::Language;
use dnscase_shared::export::printable;

use crate::arguments::{self, Action};
use crate::output::{self, Exit};
use crate::serve::DefaultDatabase;

/// As in `packaging/dnscase.service`.
const UNIT_DATABASE: &str = "sqlite:///var/lib/dnscase/reports.db";
/// The end of the year 9999, the last that RFC 3339 can write.
const LAST_MS: i64 = 253_402_300_799_000;

pub(crate) async fn run(arguments: arguments::Reports, language: Language) -> Result<Exit> {
    let failure = if arguments.database.is_some() { "reports-cannot-open" } else { "reports-cannot-open-default" };
    let url = arguments.database.map_or_else(|| DefaultDatabase::find()?.url(), Ok)?;
    let reports = Reports::open(&url).await.with_context(|| language.format(failure, &[("url", &UNIT_DATABASE)]))?;
    let done = act(&reports, arguments.action, language).await;
    reports.close().await;
    done.map(|()| Exit::SUCCESS)
}

async fn act(reports: &Reports, action: Action, language: Language) -> Result<()> {
    let count = match action {
        Action::List => return output::print(&reports.list().await?.iter().map(line).collect::<String>()).map(drop),
        Action::Remove { id } => {
            let id = id_in(&id);
            ensure!(reports.remove(&id).await?, language.format("reports-no-such", &[("id", &id)]));
            1
        }
        Action::Prune { older_than } => reports.prune(older_than).await?,
    };
    output::print(&(language.format("reports-removed", &[("count", &count)]) + "\n"))?;
    if !reports.erase().await? {
        output::note(&language.text("reports-not-erased"));
    }
    Ok(())
}

fn line(Listed { id, shared_at_ms, bytes, title }: &Listed) -> String {
    let shared_at = SystemTime::UNIX_EPOCH + Duration::from_millis((*shared_at_ms).clamp(0, LAST_MS) as u64);
    format!("{}\t{}\t{bytes}\t{}\n", printable(id), humantime::format_rfc3339_seconds(shared_at), printable(title))
}

/// A request to take a report down comes with its link.
fn id_in(text: &str) -> String {
    let address = text.trim().split(['?', '#']).next().unwrap_or_default();
    address.trim_end_matches('/').rsplit('/').next().unwrap_or_default().to_ascii_lowercase()
}
