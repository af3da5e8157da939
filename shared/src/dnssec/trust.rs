//! Whether a parent's DS records lead to a key that signs the zone's keys (RFC 4035, section 5.2).

use sha1::Sha1;
use sha2::{Digest, Sha256, Sha384};

use super::{Key, Security, crypto};
use crate::dns::Name;

/// Resolvers verify it, though we do not.
const ED448: u8 = 16;
const DIGEST_TYPES: [u8; 3] = [1, 2, 4];
/// Of SHA-384.
const LONGEST_DIGEST: usize = 48;

/// A DS record that resolvers can use.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Ds {
    tag: u16,
    algorithm: u8,
    digest_type: u8,
    digest: Vec<u8>,
}

impl Ds {
    /// `None` for one that they pass over, as if the zone were not signed.
    pub(crate) fn parse(data: &[u8]) -> Option<Self> {
        let &[high, low, algorithm, digest_type, ref digest @ ..] = data else { return None };
        let is_usable = (crypto::supports(algorithm) || algorithm == ED448) && DIGEST_TYPES.contains(&digest_type);
        // One that is too long matches no key either way.
        let digest = digest[..digest.len().min(LONGEST_DIGEST + 1)].to_vec();
        is_usable.then(|| Self { tag: u16::from_be_bytes([high, low]), algorithm, digest_type, digest })
    }
}

/// A key of a zone, and how the key set stands by that key's signature alone.
pub(crate) type Signer = (Key, Security);

/// The best that any key which a DS record names makes of the key set. `None` if they name no key.
pub(crate) fn entry(zone: &Name, records: &[Ds], signers: &[Signer]) -> Option<Security> {
    let is_named = |key: &Key, digest_type: u8| {
        let is_like = |ds: &&Ds| (ds.tag, ds.algorithm, ds.digest_type) == (key.tag, key.algorithm, digest_type);
        let mut candidates = records.iter().filter(is_like).peekable();
        let digest = candidates.peek().map(|_| digest(digest_type, &[zone.wire(), &key.head, &key.public].concat()));
        candidates.any(|ds| digest.as_ref() == Some(&ds.digest))
    };
    let named = signers.iter().filter(|(key, _)| DIGEST_TYPES.iter().any(|digest_type| is_named(key, *digest_type)));
    named.map(|(_, security)| *security).min()
}

fn digest(digest_type: u8, data: &[u8]) -> Vec<u8> {
    match digest_type {
        1 => Sha1::digest(data).to_vec(),
        2 => Sha256::digest(data).to_vec(),
        _ => Sha384::digest(data).to_vec(),
    }
}

#[cfg(test)]
mod tests {
    use data_encoding::{BASE64, HEXUPPER};

    use super::*;
    use crate::fixtures::name;

    #[test]
    fn rfc6605_a_ds_record_names_its_own_key_under_its_own_name() {
        let public = b"GojIhhXUN/u4v54ZQqGSnyhWJwaubCvTmeexv7bR6edbkrSqQpF64cYbcB7wNcP+e+MAnLr+Wi9xMWyQLc8NAA==";
        let key = Key::parse(&[&[1, 1, 3, 13], &BASE64.decode(public).unwrap()[..]].concat()).unwrap();
        let data = b"D9600D02B4C8C1FE2E7477127B27115656AD6256F424625BF5C1E2770CE6D6E37DF61D17";
        let (ds, signers) = ([Ds::parse(&HEXUPPER.decode(data).unwrap()).unwrap()], [(key, Security::Valid)]);
        assert_eq!(entry(&name("example.net"), &ds, &signers), Some(Security::Valid));
        assert_eq!(entry(&name("example.org"), &ds, &signers), None);
    }

    #[test]
    fn rfc4035_a_ds_record_of_an_unknown_algorithm_or_digest_is_none() {
        assert_eq!([Ds::parse(&[0, 1, 200, 2, 7]), Ds::parse(&[0, 1, 13, 3, 7]), Ds::parse(&[0])], [None, None, None]);
    }
}
