//! DNSSEC's algorithm numbers and key formats, over the RustCrypto crates.

use p256::ecdsa::signature::Verifier;
use rsa::{BoxedUint, Pkcs1v15Sign, PublicKey};
use sha1::Sha1;
use sha2::{Digest, Sha256, Sha512};

const MAX_RSA_OCTETS: usize = 512;

pub(super) fn supports(algorithm: u8) -> bool {
    matches!(algorithm, 5 | 7 | 8 | 10 | 13 | 14 | 15)
}

/// Of one verification, in about microseconds.
pub(super) fn cost(algorithm: u8, key: &[u8]) -> usize {
    match algorithm {
        13 => 250,
        14 => 1000,
        15 => 60,
        // It grows with the square of the modulus, and with the exponent, whose length is the first octet.
        _ => {
            (key.len().min(MAX_RSA_OCTETS) / 64).pow(2) * 3 * (1 + usize::from(*key.first().unwrap_or(&0)).clamp(3, 8))
        }
    }
}

/// `None` if the algorithm or the key cannot be used.
pub(super) fn verify(algorithm: u8, key: &[u8], message: &[u8], signature: &[u8]) -> Option<bool> {
    // RFC 6605 leaves out the octet that marks an uncompressed point.
    let point = || [&[4], key].concat();
    Some(match algorithm {
        5 | 7 => rsa_key(key)?.verify(Pkcs1v15Sign::new::<Sha1>(), &Sha1::digest(message), signature).is_ok(),
        8 => rsa_key(key)?.verify(Pkcs1v15Sign::new::<Sha256>(), &Sha256::digest(message), signature).is_ok(),
        10 => rsa_key(key)?.verify(Pkcs1v15Sign::new::<Sha512>(), &Sha512::digest(message), signature).is_ok(),
        13 => {
            let key = p256::ecdsa::VerifyingKey::from_sec1_bytes(&point()).ok()?;
            p256::ecdsa::Signature::from_slice(signature).is_ok_and(|signature| key.verify(message, &signature).is_ok())
        }
        14 => {
            let key = p384::ecdsa::VerifyingKey::from_sec1_bytes(&point()).ok()?;
            p384::ecdsa::Signature::from_slice(signature).is_ok_and(|signature| key.verify(message, &signature).is_ok())
        }
        15 => {
            let key = ed25519_dalek::VerifyingKey::try_from(key).ok()?;
            ed25519_dalek::Signature::from_slice(signature)
                .is_ok_and(|signature| key.verify(message, &signature).is_ok())
        }
        _ => return None,
    })
}

/// RFC 3110, section 2.
fn rsa_key(key: &[u8]) -> Option<PublicKey> {
    let (exponent, modulus) = match key {
        [0, high, low, rest @ ..] => rest.split_at_checked(usize::from(u16::from_be_bytes([*high, *low])))?,
        [len, rest @ ..] => rest.split_at_checked(usize::from(*len))?,
        [] => return None,
    };
    if !(1..=8).contains(&exponent.len()) || !(64..=MAX_RSA_OCTETS).contains(&modulus.len()) {
        return None;
    }
    PublicKey::new(BoxedUint::from_be_slice_vartime(modulus), BoxedUint::from_be_slice_vartime(exponent)).ok()
}
