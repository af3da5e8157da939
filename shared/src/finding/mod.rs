//! One cause on one address: what was seen, who is hurt and what to do.

pub(crate) mod clients;

use std::collections::BTreeMap;
use std::fmt::Display;
use std::net::{IpAddr, SocketAddr};

use serde::{Deserialize, Serialize};

use self::clients::ClientImpact;
use crate::diagnosis::Diagnosis;
use crate::evidence::if_known;
use crate::{Language, Verdict};

/// Facts that each add a sentence to a finding of any kind, in this order. Its words are `detail-{fact}`.
const DETAILS: [&str; 9] =
    ["got", "uncleared", "trigger", "only", "machines", "fallback", "rescue", "alone", "upstream"];

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The id of the check.
    pub check: String,
    /// A stable id for what the check saw. With `facts`, it gives the words in any language.
    pub kind: String,
    pub severity: Severity,
    /// `None` if it is about no one server.
    pub address: Option<IpAddr>,
    pub port: Option<u16>,
    /// The dependency that it is about. `None` for the zone that is checked.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub zone: Option<String>,
    pub title: String,
    pub message: String,
    pub rule: String,
    pub cause: Option<String>,
    pub fix: Option<String>,
    /// The variables of its words. Nothing is decided by them.
    pub facts: BTreeMap<String, String>,
    #[serde(default, deserialize_with = "if_known")]
    pub(crate) diagnosis: Diagnosis,
    /// Positions in the report's lookups, in order: those that meet it at its address.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lookups: Vec<usize>,
    /// The names (NSID) that the machines which showed it at its address give themselves.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub machines: Vec<String>,
    /// Findings with one number are one cause, and are shown as one. `None` only until an old report has been read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) card: Option<usize>,
    /// Positions in the report's exchanges. Of two, the first went well.
    pub exchanges: Vec<usize>,
    /// Shell lines that ask the same again.
    pub dig: Vec<String>,
    /// Empty unless it is a proven fault.
    pub impact: Vec<Impact>,
    /// Of a forwarder's fault, which hurts these and not the world's resolvers.
    #[serde(skip_deserializing, skip_serializing_if = "Vec::is_empty")]
    pub(crate) clients: Vec<ClientImpact>,
    /// Zonemaster's message tag for the same thing.
    pub zonemaster: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Info,
    Warn,
    Fail,
}

impl Severity {
    /// As in the JSON. Its words are `verdict-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Info => "info",
            Self::Warn => "warn",
            Self::Fail => "fail",
        }
    }
}

impl From<Severity> for Verdict {
    fn from(severity: Severity) -> Verdict {
        match severity {
            Severity::Info => Verdict::Pass,
            Severity::Warn => Verdict::Warn,
            Severity::Fail => Verdict::Fail,
        }
    }
}

/// What a resolver's users get when it asks the faulty address.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Impact {
    pub resolver: Resolver,
    pub effect: Effect,
    /// The effect holds only until a client of the resolver sends capitals, which it passes on.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub until_capitals: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Resolver {
    /// With `use-caps-for-id`.
    Unbound,
    KnotResolver,
    /// Taken from Google's announcements, and not tested.
    Google,
    NonRandomising,
}

/// From best to worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Effect {
    Works,
    Slower,
    WrongAnswer,
    Fails,
}

impl Resolver {
    /// As in the JSON. Its words are `resolver-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Unbound => "unbound",
            Self::KnotResolver => "knot-resolver",
            Self::Google => "google",
            Self::NonRandomising => "non-randomising",
        }
    }
}

impl Effect {
    /// As in the JSON. Its words are `effect-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Works => "works",
            Self::Slower => "slower",
            Self::WrongAnswer => "wrong-answer",
            Self::Fails => "fails",
        }
    }
}

impl Impact {
    /// The resolver's name, and the effect.
    pub fn words(self, language: Language) -> (String, String) {
        let proviso = if self.until_capitals && self.effect == Effect::Works { ".until-capitals" } else { "" };
        (
            language.text(&format!("resolver-{}", self.resolver.id())),
            language.text(&format!("effect-{}{proviso}", self.effect.id())),
        )
    }
}

impl Finding {
    pub fn server(&self) -> Option<SocketAddr> {
        self.address.zip(self.port).map(SocketAddr::from)
    }

    /// The address, with its port unless that is 53. Empty if there is none.
    pub fn label(&self) -> String {
        self.server().map(crate::dns::address_label).unwrap_or_default()
    }

    /// The labels of a group's findings, as one line.
    pub(crate) fn labels(group: &[&Finding]) -> String {
        group.iter().map(|finding| finding.label()).collect::<Vec<_>>().join(", ")
    }

    /// Each resolver or client: its name, what its users get in words, and the same as a type.
    pub(crate) fn harms(&self, language: Language) -> Vec<((String, String), Effect)> {
        if self.clients.is_empty() {
            self.impact.iter().map(|impact| (impact.words(language), impact.effect)).collect()
        } else {
            self.clients.iter().map(|impact| (impact.words(language), impact.effect)).collect()
        }
    }

    /// The same as one line.
    pub(crate) fn hurt(&self, language: Language) -> Option<String> {
        let words = self.harms(language).into_iter().map(|((who, effect), _)| format!("{who}: {effect}"));
        words.reduce(|all, one| format!("{all}; {one}"))
    }

    /// As a short sentence: its title, with what it is about where that does not say.
    pub(crate) fn brief(&self, language: Language) -> String {
        self.words(&format!("finding-{}.brief", self.kind), language).unwrap_or_else(|| format!("{}.", self.title))
    }

    /// A kind that this release does not know keeps the words it came with.
    pub(crate) fn translate(&mut self, language: Language) {
        let words = |attribute: &str| self.words(&format!("finding-{}{attribute}", self.kind), language);
        if let Some((message, title)) = words("").zip(words(".title")) {
            let (cause, fix) = (words(".cause"), words(".fix"));
            let details = DETAILS.iter().filter(|fact| self.facts.contains_key(**fact));
            let details = details.filter_map(|fact| self.words(&format!("detail-{fact}"), language));
            self.message = [message].into_iter().chain(details).collect::<Vec<_>>().join(" ");
            (self.title, self.cause, self.fix) = (title, cause, fix);
            self.rule = language.text(&format!("check-{}.rule", self.check));
        }
    }

    fn words(&self, id: &str, language: Language) -> Option<String> {
        let facts = self.facts.iter().map(|(name, value)| (name.as_str(), value as &dyn Display));
        language.lookup(id, &Vec::from_iter(facts))
    }
}
