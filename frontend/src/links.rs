//! A run's links, and the keys that delete them. Any tab may make or delete one at any time, and so may a relay under
//! another path of this origin, since they all have one local storage.

use std::rc::Rc;

use dnscase_shared::transport::RelayClient;
use dnscase_shared::transport::api::{Shared, is_no_report};
use dnscase_shared::{Error, Language, Report, Verdict};

use crate::context::Relay;
use crate::{browser, history};

/// Why a link's key is kept after Delete.
pub(crate) enum Kept {
    /// The relay serves it after the request to delete it.
    Served,
    Unknown(Error),
}

impl Kept {
    pub(crate) fn message(&self, language: Language) -> String {
        match self {
            Self::Served => language.text("page-share.served"),
            Self::Unknown(error) => language.format("page-share.unknown", &[("cause", &error.message(language))]),
        }
    }
}

/// The first link has the key of the first release. There are others if two tabs shared at the same time.
fn storage_keys(report: &Report) -> [String; 2] {
    ["", ".others"].map(|suffix| format!("shared.{}{suffix}", history::id(report)))
}

/// Those that were made in this browser.
pub(crate) fn stored(report: &Report) -> Vec<Shared> {
    let [first, others] = storage_keys(report).map(|key| browser::remembered(&key).unwrap_or_default());
    [first.as_str()].into_iter().chain(others.lines()).filter_map(|json| serde_json::from_str(json).ok()).collect()
}

fn change(report: &Report, edit: &dyn Fn(&mut Vec<Shared>)) {
    let mut links = stored(report);
    edit(&mut links);
    let lines: Vec<_> = links.iter().filter_map(|link| serde_json::to_string(link).ok()).collect();
    let [first, others] = storage_keys(report);
    browser::remember(&first, lines.first().map(String::as_str));
    browser::remember(&others, (lines.len() > 1).then(|| lines[1..].join("\n")).as_deref());
}

/// The link that the run has by now, or else a new one with the verdict that it shows.
pub(crate) async fn share(report: &Report, relay: &Relay) -> Result<(Shared, Option<Verdict>), Error> {
    for link in stored(report) {
        if !is_gone(report, &link, relay).await? {
            return Ok((link, None));
        }
    }
    let (link, verdict) = relay.client.publish(report).await?;
    change(report, &|links| links.push(link.clone()));
    Ok((link, Some(verdict)))
}

pub(crate) async fn delete(report: &Report, link: &Shared, relay: &Relay) -> Result<(), Kept> {
    // The reply proves nothing. A proxy may give a 200 or a 404 of its own, and a wrong key gets a 404 too.
    let reply = holder(link, relay).delete(link).await;
    match (is_gone(report, link, relay).await, reply) {
        (Ok(true), _) => Ok(()),
        (Err(error), _) => Err(Kept::Unknown(error)),
        (Ok(false), Err(error)) if !is_no_report(&error) => Err(Kept::Unknown(error)),
        (Ok(false), _) => Err(Kept::Served),
    }
}

/// Whether the link's own relay says so. Only then is its key thrown away.
async fn is_gone(report: &Report, link: &Shared, relay: &Relay) -> Result<bool, Error> {
    match holder(link, relay).shared_report(&link.id).await {
        Err(error) if is_no_report(&error) => {
            change(report, &|links| links.retain(|each| each.id != link.id));
            Ok(true)
        }
        served => served.map(|_| false),
    }
}

/// The relay that made the link. That was through this origin, whichever host the link names.
fn holder(link: &Shared, relay: &Relay) -> Rc<RelayClient> {
    let base = link.url.rsplit_once("/r/").map_or("", |(base, _)| base);
    let path = base.splitn(4, '/').nth(3).map(|path| format!("/{path}")).unwrap_or_default();
    if path == browser::shell::path() { relay.client.clone() } else { Relay::under(&path).client }
}
