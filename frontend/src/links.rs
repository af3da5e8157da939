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
fn storage_keys(run: &str) -> [String; 2] {
    ["", ".others"].map(|suffix| format!("shared.{run}{suffix}"))
}

/// Those that were made in this browser. `run` is its id in the history.
pub(crate) fn stored(run: &str) -> Vec<Shared> {
    let [first, others] = storage_keys(run).map(|key| browser::remembered(&key).unwrap_or_default());
    [first.as_str()].into_iter().chain(others.lines()).filter_map(|json| serde_json::from_str(json).ok()).collect()
}

fn change(run: &str, edit: &dyn Fn(&mut Vec<Shared>)) {
    let mut links = stored(run);
    edit(&mut links);
    let lines: Vec<_> = links.iter().filter_map(|link| serde_json::to_string(link).ok()).collect();
    let [first, others] = storage_keys(run);
    browser::remember(&first, lines.first().map(String::as_str));
    browser::remember(&others, (lines.len() > 1).then(|| lines[1..].join("\n")).as_deref());
}

/// The link that the run has by now, or else a new one, with the verdict that it shows.
pub(crate) async fn share(report: &Report, relay: &Relay) -> Result<(Shared, Verdict), Error> {
    let run = history::id(report);
    for link in stored(&run) {
        if let Some(verdict) = shown_verdict(&run, &link.url, relay).await? {
            return Ok((link, verdict));
        }
    }
    let (link, verdict) = relay.client.publish(report).await?;
    change(&run, &|links| links.push(link.clone()));
    Ok((link, verdict))
}

/// Deletes every link of the run, and `shown` too, whose key local storage may have refused. Returns one that is kept.
pub(crate) async fn delete_all(run: &str, shown: Option<Shared>, relay: &Relay) -> Option<(Shared, Kept)> {
    let (mut all, mut kept) = (stored(run), None);
    all.extend(shown.filter(|shown| all.iter().all(|link| link.id != shown.id)));
    for link in all {
        // The reply proves nothing. A proxy may give a 200 or a 404 of its own, and a wrong key gets a 404 too.
        let reply = holder(&link.url, relay).delete(&link).await;
        match (shown_verdict(run, &link.url, relay).await, reply) {
            (Ok(None), _) => {}
            (Err(error), _) => kept = Some((link, Kept::Unknown(error))),
            (Ok(_), Err(error)) if !is_no_report(&error) => kept = Some((link, Kept::Unknown(error))),
            (Ok(_), _) => kept = Some((link, Kept::Served)),
        }
    }
    kept
}

/// `None` if the link's own relay says that it is gone. Only then is its key thrown away.
pub(crate) async fn shown_verdict(run: &str, url: &str, relay: &Relay) -> Result<Option<Verdict>, Error> {
    match holder(url, relay).shared_report(url.rsplit('/').next().unwrap_or_default()).await {
        Err(error) if is_no_report(&error) => {
            change(run, &|links| links.retain(|each| each.url != url));
            Ok(None)
        }
        served => served.map(|report| Some(report.verdict)),
    }
}

/// The relay that made the link. That was through this origin, whichever host the link names.
fn holder(url: &str, relay: &Relay) -> Rc<RelayClient> {
    let base = url.rsplit_once("/r/").map_or("", |(base, _)| base);
    let path = base.splitn(4, '/').nth(3).map(|path| format!("/{path}")).unwrap_or_default();
    if path == browser::shell::path() { relay.client.clone() } else { Relay::under(&path).client }
}
