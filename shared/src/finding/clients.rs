//! The clients that randomise towards a forwarder, each with what a fault does to it.

use serde::Serialize;

use super::Effect::{self, Works};
use crate::Language;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Client {
    Dnsmasq,
    CAres,
    Libevent,
    Technitium,
    Unbound,
    NonRandomising,
}

/// How it is known what a client does.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Basis {
    Run,
    Source,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub(crate) struct ClientImpact {
    pub client: Client,
    pub effect: Effect,
    /// What stops it from adding capitals.
    pub switch: Option<&'static str>,
    pub known_from: Basis,
    /// It gets the answer that a block was meant to keep from it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub passes_block: bool,
    /// The effect holds only until someone types the name with capitals.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub until_capitals: bool,
}

impl Client {
    pub(crate) const ALL: [Client; 6] =
        [Self::Dnsmasq, Self::CAres, Self::Libevent, Self::Technitium, Self::Unbound, Self::NonRandomising];

    /// As in the JSON. Its words are `client-{id}`.
    fn id(self) -> &'static str {
        match self {
            Self::Dnsmasq => "dnsmasq",
            Self::CAres => "c-ares",
            Self::Libevent => "libevent",
            Self::Technitium => "technitium",
            Self::Unbound => "unbound",
            Self::NonRandomising => "non-randomising",
        }
    }

    pub(crate) fn switch(self) -> Option<&'static str> {
        match self {
            Self::Dnsmasq => Some("no-0x20-encode"),
            Self::CAres => Some("flags &= ~ARES_FLAG_DNS0x20"),
            Self::Libevent => Some("randomize-case:0, Tor: ServerDNSRandomizeCase 0"),
            Self::Technitium => Some("Settings > Recursion > Randomize Name"),
            Self::Unbound => Some("caps-exempt"),
            Self::NonRandomising => None,
        }
    }
}

impl ClientImpact {
    /// The client's name, and the effect with its switch.
    pub(crate) fn words(self, language: Language) -> (String, String) {
        let effect = language.text(&match self.effect {
            _ if self.passes_block => "effect-past-block".into(),
            Works if self.until_capitals => "effect-until-typed".into(),
            effect => format!("effect-{}", effect.id()),
        });
        let with_switch = |switch| language.format("client-switch", &[("effect", &effect), ("switch", &switch)]);
        let switch = self.switch.filter(|_| self.effect != Works);
        (language.text(&format!("client-{}", self.client.id())), switch.map_or_else(|| effect.clone(), with_switch))
    }
}
