//! Whom a fault hurts, and how. docs/checks.md has the table.
//!
//! The matches here have no catch-all for a resolver, a symptom or a scope, so one that is added must be decided.

mod clients;

use serde::{Deserialize, Serialize};

use crate::carriage::{Feature, Features};
use crate::diagnosis::{Diagnosis, EchoForm, Failing, LostEcho, Scope, Shortfall};
use crate::dns::{Rcode, Type};
use crate::finding::Effect::{self, Fails, Slower, Works, WrongAnswer};
use crate::finding::Impact;
use crate::finding::Resolver::{self, Google, KnotResolver, NonRandomising, Unbound};
use crate::transcript::Symptom;

/// What each kind of resolver gets.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Effects {
    unbound: Effect,
    knot_resolver: Effect,
    google: Effect,
    non_randomising: Effect,
}

/// What the harm depends on besides the fault itself.
#[derive(Clone, Copy, Default)]
pub(crate) struct Circumstances {
    /// A validator rejects the false answer, which leaves it with none.
    pub is_bogus: bool,
    /// The answer does not fit a datagram.
    pub needs_tcp: bool,
    pub lacks_edns: bool,
    /// After a lost echo Unbound asks every server of the zone again, and fails unless their answers are the same.
    pub answers_vary: bool,
}

/// What the other servers on a lookup's way change about a fault of one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Rescue {
    /// The resolver goes on to a sound address.
    Retry,
    /// It may have begun with a sound address.
    Luck,
    /// The fault hides some names of nameservers, and others are found.
    Nameservers,
    /// It hides them all, so the resolver has no answer to give, right or wrong.
    CutOff,
}

/// What people notice, from least to most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Harm {
    NoOne,
    Slower,
    FailsForSome,
    FailsForAnyone,
}

impl Effects {
    pub(crate) const NONE: Effects =
        Effects { unbound: Works, knot_resolver: Works, google: Works, non_randomising: Works };

    /// When a resolver asks the faulty address. `None` unless it is a proven fault.
    pub(crate) fn of(diagnosis: Diagnosis, circumstances: Circumstances) -> Option<Self> {
        let within_scope = |effect: &dyn Fn(Resolver) -> Effect| {
            let is_spared = |resolver| diagnosis.scope().is_some_and(|scope| !sends(resolver, scope, circumstances));
            Self::from_fn(|resolver| if is_spared(resolver) { Works } else { effect(resolver) })
        };
        match diagnosis {
            Diagnosis::Echo(echo) => Some(within_scope(&|resolver| of_lost_echo(resolver, echo, circumstances))),
            Diagnosis::Difference(shortfall) => {
                Some(within_scope(&|resolver| of_shortfall(resolver, shortfall, circumstances)))
            }
            Diagnosis::StoredData => Some(Self::from_fn(|_| WrongAnswer)),
            Diagnosis::ChaosEcho | Diagnosis::ChaosDifference(_) | Diagnosis::Folding => Some(Self::NONE),
            Diagnosis::Suspicion(_)
            | Diagnosis::Unconfirmed
            | Diagnosis::HashedPool
            | Diagnosis::NotServed
            | Diagnosis::Down
            | Diagnosis::Lame
            | Diagnosis::Unanswered
            | Diagnosis::Stopped
            | Diagnosis::Unsettled
            | Diagnosis::Unfinished
            | Diagnosis::NotFound
            | Diagnosis::NotSent
            | Diagnosis::Network
            | Diagnosis::Unchecked { .. }
            | Diagnosis::Other => None,
        }
    }

    /// The worst that any of these gives each resolver.
    pub(crate) fn from_impact(impact: &[Impact]) -> Self {
        let on = |resolver| impact.iter().filter(|each| each.resolver == resolver).map(|each| each.effect).max();
        Self::from_fn(|resolver| on(resolver).unwrap_or(Works))
    }

    fn from_fn(effect: impl Fn(Resolver) -> Effect) -> Self {
        Self {
            unbound: effect(Unbound),
            knot_resolver: effect(KnotResolver),
            google: effect(Google),
            non_randomising: effect(NonRandomising),
        }
    }

    pub(crate) fn on(self, resolver: Resolver) -> Effect {
        match resolver {
            Unbound => self.unbound,
            KnotResolver => self.knot_resolver,
            Google => self.google,
            NonRandomising => self.non_randomising,
        }
    }

    pub(crate) fn or_worse(self, other: Self) -> Self {
        Self::from_fn(|resolver| self.on(resolver).max(other.on(resolver)))
    }

    pub(crate) fn after(self, rescue: Rescue) -> Self {
        Self::from_fn(|resolver| match (rescue, self.on(resolver)) {
            (Rescue::Retry | Rescue::Nameservers, effect) => effect.min(Slower),
            (Rescue::CutOff, WrongAnswer) => Fails,
            (Rescue::CutOff | Rescue::Luck, effect) => effect,
        })
    }

    /// As a finding has it.
    pub(crate) fn impact(self, diagnosis: Diagnosis) -> Vec<Impact> {
        let Self { unbound, knot_resolver, google, non_randomising } = self;
        // Such a resolver passes its client's capitals on. It does not check the echo.
        let capitals_fail = matches!(diagnosis, Diagnosis::Difference(_)) && self.harm() == Harm::FailsForSome;
        let impact = |resolver, effect| Impact { resolver, effect, until_capitals: false };
        vec![
            impact(Unbound, unbound),
            impact(KnotResolver, knot_resolver),
            impact(Google, google),
            Impact { until_capitals: capitals_fail, ..impact(NonRandomising, non_randomising) },
        ]
    }

    /// To those who visit a site or send mail.
    pub(crate) fn harm(self) -> Harm {
        let Self { unbound, knot_resolver, google, non_randomising } = self;
        match (non_randomising, unbound.max(knot_resolver).max(google)) {
            (WrongAnswer | Fails, _) => Harm::FailsForAnyone,
            (_, WrongAnswer | Fails) => Harm::FailsForSome,
            (Slower, _) | (_, Slower) => Harm::Slower,
            (Works, Works) => Harm::NoOne,
        }
    }

    /// Let's Encrypt resolves through Unbound with 0x20.
    pub(crate) fn on_renewal(self) -> Effect {
        self.unbound
    }
}

impl Rescue {
    /// An error comes at once, and the resolver goes on to another address. It waits out a silence, and believes an answer.
    pub(crate) fn by_sound_address(diagnosis: Diagnosis) -> Self {
        if matches!(diagnosis.symptom(), Some(Symptom::Error(_))) { Self::Retry } else { Self::Luck }
    }
}

fn of_lost_echo(resolver: Resolver, echo: LostEcho, circumstances: Circumstances) -> Effect {
    use EchoForm::{AlwaysMissing, Merged, Missing, Replayed, Respelled};
    match (echo.form, resolver) {
        // Resolvers fall back to lower case, which helps only if that gets its question back.
        (AlwaysMissing, Unbound | KnotResolver | Google | NonRandomising) => Fails,
        // Unbound does not check the case of PTR replies.
        (Respelled | Replayed | Merged, Unbound) if echo.scope == Some(Scope::Type(Type::PTR)) => Works,
        (Respelled | Replayed | Merged, Unbound) if circumstances.answers_vary => Fails,
        (Respelled | Replayed | Merged | Missing, Unbound | KnotResolver | Google) => Slower,
        (Respelled | Replayed | Merged | Missing, NonRandomising) => Works,
    }
}

fn of_shortfall(resolver: Resolver, Shortfall { symptom, failing, .. }: Shortfall, at: Circumstances) -> Effect {
    let with_no_fallback = if at.is_bogus || symptom.is_failure() { Fails } else { WrongAnswer };
    let when_randomising = |unbound, knot_resolver, google| {
        Effects { unbound, knot_resolver, google, non_randomising: Works }.on(resolver)
    };
    match (failing, resolver) {
        (Failing::Both, _) | (Failing::LowerCase, NonRandomising) => with_no_fallback,
        (Failing::LowerCase, Unbound | KnotResolver | Google) => Works,
        (Failing::Capitals, _) => match symptom {
            Symptom::Error(Rcode::REFUSED | Rcode::SERVFAIL) => when_randomising(Fails, Slower, Slower),
            Symptom::Silence
            | Symptom::Truncation
            | Symptom::Unreadable
            | Symptom::OtherQuestion
            | Symptom::Error(_) => when_randomising(Fails, Fails, Slower),
            Symptom::NotAuthoritative => when_randomising(Works, Works, Fails),
            Symptom::WrongReferral | Symptom::OtherGlue | Symptom::OtherDs => when_randomising(Fails, Fails, Fails),
            Symptom::NoName
            | Symptom::NoRecords
            | Symptom::SelfAlias
            | Symptom::OtherData
            | Symptom::FixedData
            | Symptom::Dnssec(_) => when_randomising(with_no_fallback, with_no_fallback, with_no_fallback),
        },
    }
}

/// Whether the resolver sends any query within the scope.
fn sends(resolver: Resolver, scope: Scope, circumstances: Circumstances) -> bool {
    match scope {
        Scope::Tcp => circumstances.needs_tcp,
        Scope::NoEdns => circumstances.lacks_edns,
        Scope::Features(features) => match resolver {
            // Either can be set to send the other features.
            Unbound | KnotResolver => features != Features::only(Feature::Cookie),
            Google | NonRandomising => true,
        },
        Scope::Udp
        | Scope::Edns
        | Scope::DnssecOk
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
