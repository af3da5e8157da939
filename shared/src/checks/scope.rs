//! Which queries meet a fault: what those that did have in common, and no other has.

use crate::carriage::Features;
use crate::diagnosis::Scope;
use crate::dns::{Edns, Type};
use crate::transcript::{Content, Template};

/// A query, and what kind of answer it had.
#[derive(Clone, Copy)]
pub(super) struct Instance<'a> {
    pub template: &'a Template,
    pub content: Option<Content>,
}

impl Scope {
    /// The ways to carry a query. The first that fits is taken.
    pub(crate) const OF_CARRIAGE: [Scope; 6] =
        [Self::Features(Features::ALL), Self::Tcp, Self::Udp, Self::NoEdns, Self::Edns, Self::DnssecOk];
    /// The kinds of question and of answer.
    pub(crate) const OF_QUESTION: [Scope; 9] = [
        Self::Unanswered,
        Self::Answered,
        Self::Referral,
        Self::NoName,
        Self::Negative,
        Self::Positive,
        Self::NoRecords,
        Self::ONE_TYPE,
        Self::KnownNames,
    ];
    /// Stands for whichever type the faulty queries have.
    pub(super) const ONE_TYPE: Scope = Self::Type(Type::A);

    /// The first of `scopes` that has all the faulty queries and none of the sound ones.
    pub(super) fn dividing(scopes: &[Scope], faulty: &[Instance<'_>], sound: &[Instance<'_>]) -> Option<Scope> {
        let first = faulty.first().filter(|_| !sound.is_empty())?;
        let narrowed = |scope: &Scope| match scope {
            Self::Features(_) => Self::Features(fewest_features(faulty)),
            Self::Type(_) => Self::Type(first.template.rtype),
            scope => *scope,
        };
        let divides =
            |scope: &Scope| faulty.iter().all(|each| scope.has(each)) && !sound.iter().any(|each| scope.has(each));
        scopes.iter().map(narrowed).find(divides)
    }

    fn has(self, Instance { template, content }: &Instance<'_>) -> bool {
        let carriage = template.carriage;
        match self {
            Self::Features(Features::ALL) => carriage.features == Features::ALL,
            Self::Features(features) => features.iter().any(|feature| carriage.features.has(feature)),
            Self::Tcp => carriage.is_stream(),
            Self::Udp => !carriage.is_stream(),
            Self::Unanswered => content.is_none(),
            Self::Answered => content.is_some(),
            Self::Referral => *content == Some(Content::Referral),
            Self::NoName => *content == Some(Content::NoName),
            Self::Negative => *content != Some(Content::Records),
            Self::Positive => *content == Some(Content::Records),
            Self::NoRecords => *content == Some(Content::NoRecords),
            Self::NoEdns => carriage.edns == Edns::Off,
            Self::Edns => carriage.edns != Edns::Off,
            Self::DnssecOk => carriage.edns == Edns::Dnssec,
            Self::Type(rtype) => template.rtype == rtype,
            Self::KnownNames => template.is_real(),
        }
    }
}

/// Those that met the fault by themselves. If none did, it may take them all.
fn fewest_features(faulty: &[Instance<'_>]) -> Features {
    let apart = faulty.iter().map(|each| each.template.carriage.features).filter(|features| *features != Features::ALL);
    let alone: Features = apart.flat_map(Features::iter).collect();
    if alone == Features::NONE { Features::ALL } else { alone }
}
