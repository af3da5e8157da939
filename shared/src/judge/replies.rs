//! What one address gives for each question in the spelling that does best, which is what case has no part in.

use crate::checks::Context;
use crate::collections::{Map, Set};
use crate::dns::{Name, Type};
use crate::dnssec::Security;
use crate::report::Outcome;
use crate::transcript::{self, Answer, Content, Series, SpellingState, Transcript};

/// The preference comes before an MX record's host.
const MX_PREFERENCE_OCTETS: usize = 2;

/// The keys are names in lower case, in wire form.
pub(super) struct Replies {
    /// Of any question of the address that is not among the exceptions.
    usual: Outcome,
    exceptions: Map<(Vec<u8>, Type), Outcome>,
    badly_signed: Set<(Vec<u8>, Type)>,
    /// The zones below that it gives DS records for.
    secured_zones: Set<Vec<u8>>,
    mail_hosts: Map<Vec<u8>, Vec<Vec<u8>>>,
}

impl Replies {
    pub(super) fn all(usual: Outcome) -> Self {
        let (exceptions, badly_signed, secured_zones, mail_hosts) = Default::default();
        Self { usual, exceptions, badly_signed, secured_zones, mail_hosts }
    }

    pub(super) fn of(Context { zone, server, transcript, .. }: &Context<'_>) -> Self {
        let mut replies = Self::all(Outcome::Records);
        for need in zone.needs.of(server.position) {
            let key = || (need.name.wire().to_vec(), need.rtype);
            let answers = transcript.series_for(&need.name, need.rtype).filter_map(Series::control);
            let answers: Vec<_> = answers.map(|(_, answer)| answer).collect();
            answers.iter().for_each(|answer| replies.note_records(&need.name, need.rtype, answer));
            let validated = answers.iter().map(|answer| answer.security).filter(|it| *it != Security::NotApplicable);
            if validated.min() >= Some(Security::Expired) {
                replies.badly_signed.insert(key());
            }
            let best = answers.into_iter().map(outcome_of).min();
            let outcome = best.unwrap_or_else(|| failure(transcript, &need.name, need.rtype));
            if outcome != Outcome::Records {
                replies.exceptions.insert(key(), outcome);
            }
        }
        replies
    }

    fn note_records(&mut self, name: &Name, rtype: Type, answer: &Answer) {
        if answer.of_type(Type::DS).any(|record| record.owner.is_empty()) {
            self.secured_zones.insert(name.wire().to_vec());
        }
        if rtype == Type::MX {
            let hosts = answer.of_type(Type::MX).filter_map(|record| record.data.get(MX_PREFERENCE_OCTETS..));
            // The root stands for "no mail" (RFC 7505).
            let hosts = hosts.filter(|host| *host != Name::root().wire()).map(<[u8]>::to_vec);
            self.mail_hosts.entry(name.wire().to_vec()).or_default().extend(hosts);
        }
    }

    /// For a question that the address gets. In these, `name` is in lower case.
    pub(super) fn outcome(&self, name: &Name, rtype: Type) -> Outcome {
        self.exceptions.get(&(name.wire().to_vec(), rtype)).copied().unwrap_or(self.usual)
    }

    pub(super) fn is_badly_signed(&self, name: &Name, rtype: Type) -> bool {
        !self.badly_signed.is_empty() && self.badly_signed.contains(&(name.wire().to_vec(), rtype))
    }

    pub(super) fn secures(&self, zone: &Name) -> bool {
        self.secured_zones.contains(zone.wire())
    }

    pub(super) fn mail_hosts(&self, name: &Name) -> &[Vec<u8>] {
        self.mail_hosts.get(name.wire()).map_or(&[], Vec::as_slice)
    }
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
