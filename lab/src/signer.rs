//! Online signing with a key that everyone knows. It shares no code with the validator that it is used to test.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use data_encoding::BASE32_DNSSEC;
use dnscase_shared::dns::{Name, Record, Type};
use p256::ecdsa::signature::Signer;
use p256::ecdsa::{Signature, SigningKey};
use sha1::{Digest, Sha1};

use crate::message::{record, record_wire, words};

const ALGORITHM: u8 = 13;
const DAY: u32 = 86_400;

static KEY: LazyLock<Option<SigningKey>> = LazyLock::new(|| SigningKey::from_slice(&[7; 32]).ok());

/// How a signed zone proves that something is absent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Denial {
    Nsec,
    /// With no salt and no extra iterations.
    Nsec3,
}

pub(crate) fn dnskey() -> Vec<u8> {
    let point = KEY.iter().flat_map(|key| key.verifying_key().to_sec1_point(false).as_bytes()[1..].to_vec());
    [1, 1, 3, ALGORITHM].into_iter().chain(point).collect()
}

fn key_tag() -> Vec<u8> {
    let sum: u32 = dnskey().as_chunks().0.iter().map(|pair| u32::from(u16::from_be_bytes(*pair))).sum();
    words([(sum + (sum >> 16)) as u16]).to_vec()
}

/// With SHA-1.
pub(crate) fn ds(zone: &Name) -> Vec<u8> {
    let digest = Sha1::new().chain_update(zone.to_lowercase().wire()).chain_update(dnskey()).finalize();
    [&key_tag()[..], &[ALGORITHM, 1], &digest].concat()
}

pub(crate) fn sign(zone: &Name, rrset: &[Record], now: u32) -> Option<Record> {
    let Record { owner, rtype, ttl, .. } = rrset.first()?;
    let labels = owner.labels().filter(|label| *label != b"*").count() as u8;
    let times = [*ttl, now / DAY * DAY + 7 * DAY, (now / DAY * DAY).wrapping_sub(DAY)].map(u32::to_be_bytes).concat();
    let head = [&words([rtype.0]), &[ALGORITHM, labels][..], &times, &key_tag(), zone.to_lowercase().wire()].concat();

    // The sample zones' other fields hold no octet that is a capital.
    let holds_names = matches!(*rtype, Type::NS | Type::CNAME | Type::DNAME | Type::PTR | Type::MX);
    let canonical = |record: &Record| if holds_names { record.data.to_ascii_lowercase() } else { record.data.clone() };
    let sorted: BTreeSet<_> = rrset.iter().map(canonical).collect();
    let body = sorted.into_iter().flat_map(|data| record_wire(&record(&owner.to_lowercase(), *rtype, data)));
    let signature: Signature = KEY.as_ref()?.sign(&head.iter().copied().chain(body).collect::<Vec<_>>());
    Some(record(owner, Type::RRSIG, [head, signature.to_vec()].concat()))
}

impl Denial {
    /// The links of the zone's chain that match or cover `names`.
    pub(crate) fn links(self, origin: &Name, records: &[Record], names: &[Name]) -> Vec<Record> {
        let mut chain = BTreeMap::new();
        for Record { owner, rtype, .. } in records {
            let highest = if self == Self::Nsec3 { origin.depth() } else { owner.depth() };
            for name in (highest..=owner.depth()).map(|depth| owner.suffix(depth)) {
                let (_, types) = chain.entry(self.position(&name)).or_insert((name.to_lowercase(), BTreeSet::new()));
                types.extend([*rtype, Type::RRSIG].into_iter().filter(|_| name.same_name(owner)));
            }
        }
        let chain: Vec<_> = chain.into_iter().collect();
        let place = |name| chain.partition_point(|(position, _)| *position <= self.position(name)) + chain.len() - 1;
        let places: BTreeSet<_> = names.iter().map(|name| place(name) % chain.len()).collect();
        let link = |place: usize| {
            let ((position, (owner, types)), (next_position, (next, _))) =
                (&chain[place], &chain[(place + 1) % chain.len()]);
            Some(match self {
                Self::Nsec => {
                    record(owner, Type::NSEC, [next.wire(), &bitmap(types.iter().chain([&Type::NSEC]))].concat())
                }
                Self::Nsec3 => {
                    let owner = origin.child(BASE32_DNSSEC.encode(&position[0]).as_bytes())?;
                    record(
                        &owner,
                        Type::NSEC3,
                        [&[1, 0, 0, 0, 0, 20], &next_position[0][..], &bitmap(types.iter())].concat(),
                    )
                }
            })
        };
        places.into_iter().filter_map(link).collect()
    }

    fn position(self, name: &Name) -> Vec<Vec<u8>> {
        match self {
            Self::Nsec => name.canonical_key(),
            Self::Nsec3 => vec![Sha1::digest(name.to_lowercase().wire()).to_vec()],
        }
    }
}

/// Only types below 256. No test needs a proof that a name has CAA records.
fn bitmap<'a>(types: impl Iterator<Item = &'a Type>) -> Vec<u8> {
    let mut bits = [0u8; 32];
    types.filter(|rtype| rtype.0 < 256).for_each(|rtype| bits[usize::from(rtype.0 / 8)] |= 0x80 >> (rtype.0 % 8));
    bits.iter()
        .rposition(|octet| *octet != 0)
        .map_or_else(Vec::new, |last| [&[0, last as u8 + 1], &bits[..=last]].concat())
}
