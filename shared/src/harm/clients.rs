//! What a forwarder's fault does to each client that randomises towards it. docs/checks.md has the table.

use super::Effects;
use crate::diagnosis::{Diagnosis, EchoForm, Failing, LostEcho, Scope, Shortfall};
use crate::finding::Effect::{self, Fails, Slower, Works, WrongAnswer};
use crate::finding::Resolver;
use crate::finding::clients::{Basis, Client, ClientImpact};
use crate::transcript::Symptom;

impl Client {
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
}
