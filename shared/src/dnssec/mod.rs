//! Whether a reply would satisfy a validator that trusts the zone's own keys.
//!
//! The chain from the parent is the same in every spelling, so [`trust`] looks at it once for a zone.

mod crypto;
mod denial;
mod signature;
pub(crate) mod trust;
mod verifier;

pub(crate) use signature::Key;
pub(crate) use verifier::Verifier;

use crate::dns::{Name, Question, Rcode, Record, Reply, Type};
use denial::{Assertion, Proofs};
use signature::Signatures;

/// More RRsets than this in one reply are not validated.
const MAX_RRSETS: usize = 24;

/// From best to worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Security {
    /// Signatures were not asked for, or there is nothing of the zone's to sign.
    NotApplicable,
    Valid,
    /// An algorithm that we lack, keys that we could not get, or more work than we will do.
    Unverifiable,
    /// Correct, but outside its validity period. Kept apart so that a wrong clock hides no flaw.
    Expired,
    Flawed(Flaw),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Flaw {
    /// A wrong denial whose NSEC record points backwards, and not to the apex.
    MisorderedDenial,
    WrongDenial,
    MissingDenial,
    BadSignature,
    MissingSignature,
}

/// What validation needs besides the reply.
pub(crate) struct Validator<'a> {
    pub zone: &'a Name,
    pub keys: &'a [Key],
    pub verifier: &'a Verifier,
}

impl Validator<'_> {
    /// `now` is in seconds since 1970.
    pub(crate) fn validate(&self, question: &Question, reply: &Reply, now: u32) -> Security {
        let mut signatures = Signatures::new(self, now);
        let mut worst = Security::NotApplicable;
        let mut assertions = Vec::new();

        if let Some(cut) = reply.referral(&question.name).filter(|cut| cut.depth() > self.zone.depth()) {
            // The parent signs the DS records, or the proof that there are none, and nothing else of a referral.
            let has_ds = reply.authority.iter().any(|record| record.rtype == Type::DS && record.owner.same_name(cut));
            let assertions = if has_ds { Vec::new() } else { vec![Assertion::NoType(cut.clone(), Type::DS)] };
            return self.validate_authority(reply, &assertions, &mut signatures);
        }

        let has_dname = reply.answer.iter().any(|record| record.rtype == Type::DNAME);
        // A CNAME that a DNAME yields is never signed (RFC 6672, section 5.3.1).
        let signed = |rtype| rtype != Type::RRSIG && !(has_dname && rtype == Type::CNAME);
        let Some(answers) = self.rrsets(&reply.answer, signed) else { return Security::Unverifiable };
        for rrset in answers {
            let (security, wildcard_depth) = signatures.check(&rrset, &reply.answer);
            worst = worst.max(security);
            assertions.extend(wildcard_depth.map(|depth| Assertion::Wildcard(rrset[0].owner.clone(), depth)));
        }

        let name = if question.rtype == Type::CNAME { question.name.clone() } else { reply.chase(&question.name) };
        let soa = reply.authority.iter().find(|record| record.rtype == Type::SOA);
        let ours = soa.map_or(reply.answer.is_empty(), |soa| soa.owner.same_name(self.zone));
        if ours && name.is_within(self.zone) && reply.answers(&name, question.rtype).next().is_none() {
            let absent = reply.rcode() == Rcode::NXDOMAIN;
            assertions.push(if absent { Assertion::NoName(name) } else { Assertion::NoType(name, question.rtype) });
        }
        if assertions.is_empty() {
            worst
        } else {
            worst.max(self.validate_authority(reply, &assertions, &mut signatures))
        }
    }

    fn validate_authority(&self, reply: &Reply, assertions: &[Assertion], signatures: &mut Signatures<'_>) -> Security {
        let is_signed = |rtype| matches!(rtype, Type::SOA | Type::NSEC | Type::NSEC3 | Type::DS);
        let Some(rrsets) = self.rrsets(&reply.authority, is_signed) else { return Security::Unverifiable };
        let signed = rrsets.iter().map(|rrset| signatures.check(rrset, &reply.authority).0);
        let proofs = Proofs::new(self.zone, &reply.authority);
        signed
            .chain(assertions.iter().map(|assertion| proofs.check(assertion, self.verifier)))
            .fold(Security::NotApplicable, Security::max)
    }

    fn rrsets<'r>(&self, section: &'r [Record], wanted: impl Fn(Type) -> bool) -> Option<Vec<Vec<&'r Record>>> {
        let mut rrsets: Vec<Vec<&Record>> = Vec::new();
        for record in section.iter().filter(|record| wanted(record.rtype) && record.owner.is_within(self.zone)) {
            match rrsets
                .iter_mut()
                .find(|rrset| rrset[0].rtype == record.rtype && rrset[0].owner.same_name(&record.owner))
            {
                Some(rrset) => rrset.push(record),
                None => rrsets.push(vec![record]),
            }
            if rrsets.len() > MAX_RRSETS {
                return None;
            }
        }
        Some(rrsets)
    }
}
