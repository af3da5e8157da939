//! RRSIG records against DNSKEY records (RFC 4034, section 3; RFC 4035, section 5.3).

use hickory_proto::serialize::binary::BinDecoder;

use super::{Flaw, Security, Validator, crypto};
use crate::dns::{Name, Record, Type, rdata};

/// Bounds the work that many keys with one tag, or many signatures, can cause (CVE-2023-50387).
const MAX_VERIFICATIONS_PER_REPLY: usize = 16;
const RRSIG_FIXED_LEN: usize = 18;

/// A zone key.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Key {
    pub(super) tag: u16,
    pub algorithm: u8,
    /// The octets of its record before the key itself.
    pub(super) head: [u8; 4],
    pub(super) public: Vec<u8>,
}

impl Key {
    pub(crate) fn parse(data: &[u8]) -> Option<Key> {
        let [flags, more_flags, 3, algorithm, public @ ..] = data else { return None };
        let words = data.chunks(2).map(|pair| u64::from(pair[0]) << 8 | u64::from(*pair.get(1).unwrap_or(&0)));
        let sum: u64 = words.sum();
        let tag = (sum + (sum >> 16 & 0xFFFF)) as u16;
        let head = [*flags, *more_flags, 3, *algorithm];
        (flags & 1 == 1).then(|| Key { tag, algorithm: *algorithm, head, public: public.to_vec() })
    }

    pub(crate) fn is_supported(&self) -> bool {
        crypto::supports(self.algorithm)
    }
}

struct Rrsig<'a> {
    fixed: &'a [u8; RRSIG_FIXED_LEN],
    signer: Name,
    signature: &'a [u8],
}

impl<'a> Rrsig<'a> {
    fn parse(data: &'a [u8]) -> Option<Self> {
        let (fixed, rest) = data.split_first_chunk()?;
        let signer = Name::read(&mut BinDecoder::new(rest))?;
        Some(Self { fixed, signature: rest.get(signer.wire().len()..)?, signer })
    }

    fn covered(&self) -> Type {
        Type(u16::from_be_bytes([self.fixed[0], self.fixed[1]]))
    }

    fn is_by(&self, key: &Key) -> bool {
        key.algorithm == self.fixed[2] && key.tag.to_be_bytes() == self.fixed[16..]
    }

    /// The depth of the wildcard's parent, if `owner` was expanded from one.
    fn wildcard_depth(&self, owner: &Name) -> Option<usize> {
        let counted = owner.depth() - usize::from(owner.labels().next() == Some(b"*"));
        Some(usize::from(self.fixed[3])).filter(|labels| *labels < counted)
    }

    /// Compares as serial numbers (RFC 4034, section 3.1.5).
    fn is_current(&self, now: u32) -> bool {
        let time = |at: usize| u32::from_be_bytes(std::array::from_fn(|octet| self.fixed[at + octet]));
        time(8).wrapping_sub(now) as i32 >= 0 && now.wrapping_sub(time(12)) as i32 >= 0
    }

    fn signed_data(&self, rrset: &[&Record]) -> Vec<u8> {
        let first = rrset[0];
        let wildcard = self.wildcard_depth(&first.owner).and_then(|depth| first.owner.suffix(depth).child(b"*"));
        let owner = wildcard.as_ref().unwrap_or(&first.owner).to_lowercase();
        let mut records: Vec<_> = rrset.iter().map(|record| rdata::canonical(record.rtype, &record.data)).collect();
        records.sort();
        records.dedup();

        let mut data = [self.fixed, self.signer.to_lowercase().wire()].concat();
        for record in records {
            data.extend(owner.wire());
            data.extend(first.rtype.0.to_be_bytes());
            data.extend(first.class.0.to_be_bytes());
            data.extend(&self.fixed[4..8]);
            data.extend((record.len() as u16).to_be_bytes());
            data.extend(record);
        }
        data
    }
}

/// Checks the RRsets of one reply, within one allowance of work.
pub(super) struct Signatures<'a> {
    validator: &'a Validator<'a>,
    now: u32,
    allowance: usize,
}

impl<'a> Signatures<'a> {
    pub(super) fn new(validator: &'a Validator<'a>, now: u32) -> Self {
        Self { validator, now, allowance: MAX_VERIFICATIONS_PER_REPLY }
    }

    /// One good signature is enough. Also gives the depth of the wildcard's parent, if one was expanded.
    pub(super) fn check(&mut self, rrset: &[&Record], section: &[Record]) -> (Security, Option<usize>) {
        let Record { owner, rtype, .. } = rrset[0];
        let rrsigs = section.iter().filter(|record| record.rtype == Type::RRSIG && record.owner.same_name(owner));
        let mut best = (Security::Flawed(Flaw::MissingSignature), None);
        for rrsig in rrsigs.filter_map(|record| Rrsig::parse(&record.data)).filter(|rrsig| rrsig.covered() == *rtype) {
            let security = self.check_one(&rrsig, rrset);
            if security < best.0 {
                best = (security, rrsig.wildcard_depth(owner));
            }
            if security == Security::Valid {
                break;
            }
        }
        best
    }

    fn check_one(&mut self, rrsig: &Rrsig<'_>, rrset: &[&Record]) -> Security {
        let Validator { zone, keys, verifier } = self.validator;
        if keys.is_empty() || !rrsig.signer.same_name(zone) {
            return Security::Unverifiable;
        }
        for key in keys.iter().filter(|key| rrsig.is_by(key)) {
            if self.allowance == 0 || !key.is_supported() {
                return Security::Unverifiable;
            }
            self.allowance -= 1;
            match verifier.verify(key, || rrsig.signed_data(rrset), rrsig.signature) {
                Some(true) if rrsig.is_current(self.now) => return Security::Valid,
                Some(true) => return Security::Expired,
                Some(false) => {}
                None => return Security::Unverifiable,
            }
        }
        Security::Flawed(Flaw::BadSignature)
    }
}
