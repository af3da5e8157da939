//! What is broken with or without capitals, and the cure for each cause.

use serde::{Deserialize, Serialize};

use super::{Outcome, Report, Service};
use crate::Language;
use crate::evidence::if_known;
use crate::printable::listed;

const MOST_LOOKUPS_LISTED: usize = 3;

/// A lookup that a service needs, and that fails it in every spelling on every server.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outage {
    pub service: Service,
    pub name: String,
    #[serde(rename = "type")]
    pub rtype: String,
    pub outcome: Outcome,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "if_known")]
    pub(crate) cause: Option<Cause>,
    /// The zone whose DNSSEC does not validate.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) zone: Option<String>,
}

/// What is wrong, where the outcome does not say enough for a cure.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Cause {
    /// No DS record names a key that signs the zone's keys.
    StaleDs,
    /// The parent has DS records, and the zone serves no keys.
    NoKeys,
    Expired,
    CaaForbids,
    CaaCritical,
    NoSpfPolicy,
    NoStsHost,
}

impl Outage {
    /// The id of its words.
    fn cure(&self) -> String {
        let id = match self.cause {
            Some(Cause::StaleDs) => "stale-ds",
            Some(Cause::NoKeys) => "no-keys",
            Some(Cause::Expired) => "expired",
            Some(Cause::CaaForbids) => "caa-forbids",
            Some(Cause::CaaCritical) => "caa-critical",
            Some(Cause::NoSpfPolicy) => "no-spf-policy",
            Some(Cause::NoStsHost) => "no-sts-host",
            None if self.outcome.is_failure() => self.outcome.id(),
            // Only of a mail host is it a failure that it has no records.
            None => Outcome::Absent.id(),
        };
        format!("outage-{id}")
    }
}

impl Report {
    /// The id of a heading, and the paragraphs under it. `None` if there is no outage, or the headline has its cause.
    pub(crate) fn outage_section(&self, language: Language) -> Option<(&'static str, Vec<String>)> {
        if self.outages.is_empty() || self.cut_off_by.is_some() {
            None
        } else if self.has_forwarder() {
            // Only an earlier release gave a forwarder outages. It may add capitals itself.
            Some(("label-fix", vec![language.text("detail-upstream")]))
        } else {
            Some(("outages", self.outage_words(language)))
        }
    }

    /// For each way in which needed lookups fail in every spelling: which do, and what to do about it.
    fn outage_words(&self, language: Language) -> Vec<String> {
        let mut groups: Vec<(&Outage, Vec<String>)> = Vec::new();
        for outage in &self.outages {
            let lookup = format!("{} ({})", outage.name, outage.rtype);
            match groups.iter_mut().find(|(first, _)| first.zone == outage.zone && first.cure() == outage.cure()) {
                Some((_, lookups)) if lookups.len() > MOST_LOOKUPS_LISTED || lookups.contains(&lookup) => {}
                Some((_, lookups)) => lookups.push(lookup),
                None => groups.push((outage, vec![lookup])),
            }
        }
        let words = |(first, lookups): (&Outage, Vec<String>)| {
            let zone = first.zone.as_ref().unwrap_or(&self.zone);
            language.format(&first.cure(), &[("lookups", &listed(lookups, MOST_LOOKUPS_LISTED)), ("zone", zone)])
        };
        let mut all: Vec<_> = groups.into_iter().map(words).collect();
        let is_unanswered = |outage: &Outage| matches!(outage.outcome, Outcome::Silence | Outcome::Error);
        if self.outages.iter().any(|outage| outage.rtype == "CAA" && is_unanswered(outage)) && !self.is_down() {
            all.push(language.text("outage-caa"));
        }
        all
    }
}
