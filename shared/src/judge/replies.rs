//! What one address gives for each question in the spelling that does best, which is what case has no part in.

use crate::checks::Context;
use crate::collections::{Map, Set};
use crate::dns::{Name, Type};
use crate::dnssec::Security;
use crate::dnssec::trust::Signer;
use crate::report::Outcome;
use crate::transcript::{self, Answer, Content, Series, SpellingState, Transcript};

/// The keys are names in lower case, in wire form.
pub(super) struct Replies {
    /// Of any question of the address that is not among the exceptions.
    usual: Outcome,
    exceptions: Map<(Vec<u8>, Type), Outcome>,
    badly_signed: Map<(Vec<u8>, Type), Security>,
    /// The names whose addresses it refers to another zone for.
    referred: Set<Vec<u8>>,
    /// Empty if it serves no keys, and `None` if that was not settled.
    pub signers: Option<Vec<Signer>>,
}

impl Replies {
    pub(super) fn all(usual: Outcome) -> Self {
        let (exceptions, badly_signed, referred) = Default::default();
        Self { usual, exceptions, badly_signed, referred, signers: None }
    }

    pub(super) fn of(Context { zone, server, transcript, .. }: &Context<'_>) -> Self {
        let mut replies = Self { signers: signers(transcript), ..Self::all(Outcome::Records) };
        for need in zone.needs.of(server.position) {
            let key = || (need.name.wire().to_vec(), need.rtype);
            let answers = transcript.series_for(&need.name, need.rtype).filter_map(Series::control);
            let answers: Vec<_> = answers.map(|(_, answer)| answer).collect();
            if need.rtype == Type::A && answers.iter().any(|answer| answer.content == Content::Referral) {
                replies.referred.insert(need.name.wire().to_vec());
            }
            // A forged empty answer to capitals would outrank a signed denial of lower case.
            let lower = transcript.series_for(&need.name, need.rtype).filter_map(|series| series.answer_to(&need.name));
            let securities = answers.iter().copied().chain(lower.map(|(_, answer)| answer)).map(|each| each.security);
            let validated = securities.filter(|it| *it != Security::NotApplicable);
            if let Some(flaw) = validated.min().filter(|best| *best >= Security::Expired && !zone.ds.is_empty()) {
                replies.badly_signed.insert(key(), flaw);
            }
            let best = answers.into_iter().map(outcome_of).min();
            let outcome = best.unwrap_or_else(|| failure(transcript, &need.name, need.rtype));
            if outcome != Outcome::Records {
                replies.exceptions.insert(key(), outcome);
            }
        }
        replies
    }

    /// For a question that the address gets. In these, `name` is in lower case.
    pub(super) fn outcome(&self, name: &Name, rtype: Type) -> Outcome {
        self.exceptions.get(&(name.wire().to_vec(), rtype)).copied().unwrap_or(self.usual)
    }

    /// Why a validator rejects the answer, if the zone has DS records.
    pub(super) fn flaw(&self, name: &Name, rtype: Type) -> Option<Security> {
        self.badly_signed.get(&(name.wire().to_vec(), rtype)).copied()
    }

    pub(super) fn refers(&self, name: &Name) -> bool {
        self.referred.contains(name.wire())
    }
}

fn signers(transcript: &Transcript) -> Option<Vec<Signer>> {
    let Transcript { zone, signers, keys, traits, .. } = transcript;
    let has_none = match transcript.series_for(zone, Type::DNSKEY).next() {
        // Someone else's server is asked for its keys only if it signs.
        None => !traits.signs && transcript.serves_zone(),
        Some(_) if transcript.answer_for(zone, Type::DNSKEY).is_some() => keys.is_empty(),
        Some(_) => failure(transcript, zone, Type::DNSKEY).is_failure(),
    };
    (has_none || !signers.is_empty()).then(|| signers.clone())
}

fn outcome_of(answer: &Answer) -> Outcome {
    match answer.content {
        Content::Records | Content::Referral => Outcome::Records,
        Content::NoRecords => Outcome::Empty,
        Content::NoName => Outcome::Absent,
        Content::SelfAlias => Outcome::Loop,
        Content::StrayReferral => Outcome::Error,
    }
}

/// Of a question that no spelling got an answer to. Loss and a rate limit leave it unknown.
fn failure(transcript: &Transcript, name: &Name, rtype: Type) -> Outcome {
    let plain = || transcript.series_for(name, rtype).filter(|series| !series.template.carriage.has_features());
    let is_in = |state| plain().any(|series| transcript.state(&series.template, name) == state);
    let mut attempts = plain().flat_map(|series| &series.attempts);
    if is_in(SpellingState::Replied) {
        Outcome::Error
    } else if is_in(SpellingState::Ignored)
        && !attempts.any(|attempt| matches!(attempt.outcome, transcript::Outcome::Truncated))
    {
        Outcome::Silence
    } else {
        Outcome::Unknown
    }
}
