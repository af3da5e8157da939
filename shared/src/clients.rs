//! The clients that randomise towards a forwarder, and what its fault does to each. docs/checks.md has the table.

use serde::Serialize;

use crate::Language;
use crate::diagnosis::{Diagnosis, EchoForm, Failing, LostEcho, Scope, Shortfall};
use crate::finding::Effect::{self, Fails, Slower, Works, WrongAnswer};
use crate::finding::Resolver;
use crate::harm::Effects;
use crate::transcript::Symptom;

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
enum Basis {
    Run,
    Source,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub(crate) struct ClientImpact {
    pub client: Client,
    pub effect: Effect,
    /// What stops it from adding capitals.
    switch: Option<&'static str>,
    known_from: Basis,
    /// It gets the answer that a block was meant to keep from it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    passes_block: bool,
    /// The effect holds only until someone types the name with capitals.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    until_capitals: bool,
}

impl Client {
    const ALL: [Client; 6] =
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

    fn switch(self) -> Option<&'static str> {
        match self {
            Self::Dnsmasq => Some("no-0x20-encode"),
            Self::CAres => Some("flags &= ~ARES_FLAG_DNS0x20"),
            Self::Libevent => Some("randomize-case:0, Tor: ServerDNSRandomizeCase 0"),
            Self::Technitium => Some("Settings > Recursion > Randomize Name"),
            Self::Unbound => Some("caps-exempt"),
            Self::NonRandomising => None,
        }
    }

    /// Whether it sends any query within the scope. dnsmasq passes on whatever its own clients send.
    fn sends(self, scope: Scope) -> bool {
        match scope {
            Scope::NoEdns => matches!(self, Self::Dnsmasq | Self::Libevent | Self::NonRandomising),
            Scope::Edns | Scope::Features(_) => self != Self::Libevent,
            Scope::DnssecOk => !matches!(self, Self::Libevent | Self::CAres),
            Scope::Tcp => false,
            Scope::Udp
            | Scope::Unanswered
            | Scope::Answered
            | Scope::Referral
            | Scope::NoName
            | Scope::Negative
            | Scope::Positive
            | Scope::NoRecords
            | Scope::Type(_)
            | Scope::KnownNames => true,
        }
    }

    /// Unbound and clients that add no capitals fare as resolvers of their kind do.
    fn effect(self, diagnosis: Diagnosis, resolvers: Effects) -> Effect {
        match (self, diagnosis) {
            (_, Diagnosis::Difference(Shortfall { is_block: true, .. })) if self == Self::NonRandomising => Works,
            (_, Diagnosis::Difference(Shortfall { is_block: true, .. })) => WrongAnswer,
            (Self::Unbound, _) => resolvers.on(Resolver::Unbound),
            (Self::NonRandomising, _) => resolvers.on(Resolver::NonRandomising),
            _ if diagnosis.scope().is_some_and(|scope| !self.sends(scope)) => Works,
            (_, Diagnosis::Echo(LostEcho { form: EchoForm::AlwaysMissing, .. })) => Fails,
            (Self::Technitium, Diagnosis::Echo(_)) => Slower,
            (Self::Libevent, Diagnosis::Echo(LostEcho { form, .. })) if form != EchoForm::Missing => Works,
            (Self::Dnsmasq | Self::CAres | Self::Libevent, Diagnosis::Echo(_)) => Fails,
            (_, Diagnosis::Difference(Shortfall { symptom, failing, .. })) => match (failing, symptom) {
                // None of them needs the AA bit, or validates unless it is told to.
                (Failing::LowerCase, _) | (_, Symptom::NotAuthoritative | Symptom::Dnssec(_)) => Works,
                _ if symptom.is_failure() => Fails,
                _ => WrongAnswer,
            },
            _ => Works,
        }
    }
}

impl ClientImpact {
    /// Empty unless it is a proven fault in the zone's lookups.
    pub(crate) fn all(diagnosis: Diagnosis, resolvers: Effects) -> Vec<Self> {
        let (passes_block, capitals_fail) = match diagnosis {
            Diagnosis::Echo(_) => (false, false),
            Diagnosis::Difference(shortfall) => (shortfall.is_block, resolvers.on(Resolver::Unbound) != Works),
            _ => return Vec::new(),
        };
        let impact = |client: Client| Self {
            client,
            effect: client.effect(diagnosis, resolvers),
            switch: client.switch(),
            known_from: if client == Client::Technitium { Basis::Source } else { Basis::Run },
            passes_block: passes_block && client != Client::NonRandomising,
            until_capitals: (passes_block || capitals_fail) && client == Client::NonRandomising,
        };
        Client::ALL.map(impact).into()
    }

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
