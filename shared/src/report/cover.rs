//! What the state of a service rests on, and what it cannot show. An all-clear covers no more than this.

use serde::{Deserialize, Serialize};

use super::{Service, State};
use crate::Language;
use crate::dns::Name;
use crate::dns::caa::MOST_ISSUERS;
use crate::printable::listed;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Cover {
    pub service: Service,
    /// The web hosts, or the mail domains.
    pub names: Vec<String>,
    /// Types of record and names of protocols.
    pub looked_up: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub remarks: Vec<Remark>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Remark {
    pub topic: Topic,
    pub name: String,
    /// Of CAA: the authorities that may issue for a host, and for a wildcard. `None` if any may.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub issuers: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub wildcard_issuers: Option<Vec<String>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Topic {
    /// The domain has no MX record, so mail goes to its own address.
    ImplicitMx,
    /// It has no address either.
    NoMx,
    /// It says that it takes no mail (RFC 7505).
    NullMx,
    /// Some were not followed.
    SpfTerms,
    NoKey,
    OtherKeys,
    /// The name has the set that counts.
    Caa,
    /// No name from this host up has a set, and the same for every host.
    NoCaa,
    NoCaaAtAll,
    NoChallenge,
    /// The servers give different records for the name.
    Disagreement,
    /// Of a later release.
    #[serde(other)]
    Unknown,
}

impl Cover {
    /// Beside a service that is broken, what was not seen would only distract from what was.
    pub(super) fn words(&self, state: State, language: Language) -> String {
        let is_broken = matches!(state, State::Outage | State::Case);
        let (names, lookups) = (self.names.join(", "), self.looked_up.join(", "));
        let covered = (!is_broken).then(|| language.format("cover", &[("names", &names), ("lookups", &lookups)]));
        let is_shown = |remark: &&Remark| {
            !is_broken || matches!(remark.topic, Topic::Caa | Topic::Disagreement | Topic::ImplicitMx)
        };
        let remarks = self.remarks.iter().filter(is_shown).flat_map(|remark| remark.sentences(language));
        Vec::from_iter(covered.into_iter().chain(remarks)).join(" ")
    }
}

impl Remark {
    pub(crate) fn new(topic: Topic, name: &Name) -> Self {
        Self { topic, name: name.to_string(), issuers: None, wildcard_issuers: None }
    }

    fn sentences(&self, language: Language) -> Vec<String> {
        let id = match self.topic {
            Topic::ImplicitMx => "cover.implicit-mx",
            Topic::NoMx => "cover.no-mx",
            Topic::NullMx => "cover.null-mx",
            Topic::SpfTerms => "cover.spf-terms",
            Topic::NoKey => "cover.no-key",
            Topic::OtherKeys => "cover.other-keys",
            Topic::Caa => return self.about_issuers(language),
            Topic::NoCaa => "cover.no-caa",
            Topic::NoCaaAtAll => "cover.no-caa-at-all",
            Topic::NoChallenge => "cover.no-challenge",
            Topic::Disagreement => "cover.disagreement",
            Topic::Unknown => return Vec::new(),
        };
        vec![language.format(id, &[("name", &self.name)])]
    }

    fn about_issuers(&self, language: Language) -> Vec<String> {
        let words = |id: &str, issuers: &Option<Vec<String>>| {
            let (who, issuers) = match issuers.as_deref() {
                None => ("any", String::new()),
                Some([]) => ("none", String::new()),
                Some(issuers) => ("some", listed(issuers, MOST_ISSUERS - 1)),
            };
            language.format(id, &[("name", &self.name), ("who", &who), ("issuers", &issuers)])
        };
        if self.issuers == self.wildcard_issuers {
            vec![words("cover-caa", &self.issuers)]
        } else {
            vec![words("cover-caa.host", &self.issuers), words("cover-caa.wildcard", &self.wildcard_issuers)]
        }
    }
}
