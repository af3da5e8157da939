//! Ways to spell a name.

use fastrand::Rng;

use crate::dns::Name;

/// A random spelling. Each label of two letters or more has both cases, so its complement has capitals there too.
pub(super) fn mixed(name: &Name, rng: &mut Rng) -> Name {
    let spelled = name.edited(|_, label| {
        let letters = label.iter().filter(|octet| octet.is_ascii_alphabetic()).count();
        loop {
            label.iter_mut().for_each(|octet| {
                *octet = if rng.bool() { octet.to_ascii_uppercase() } else { octet.to_ascii_lowercase() }
            });
            let capitals = label.iter().filter(|octet| octet.is_ascii_uppercase()).count();
            if letters < 2 || (0 < capitals && capitals < letters) {
                break;
            }
        }
    });
    if spelled.has_capitals() { spelled } else { complement(&spelled) }
}

/// Every letter in the other case.
pub(crate) fn complement(name: &Name) -> Name {
    name.edited(|_, label| {
        label.iter_mut().filter(|octet| octet.is_ascii_alphabetic()).for_each(|octet| *octet ^= 0x20)
    })
}

/// The first label in capitals and the rest in lower case, as TAHI's test spells it.
pub(crate) fn first_label_in_capitals(name: &Name) -> Name {
    name.edited(
        |position, label| if position == 0 { label.make_ascii_uppercase() } else { label.make_ascii_lowercase() },
    )
}

/// Another name that a server takes for this one if it flips bit 0x20 of an octet that is no letter.
pub(crate) fn non_letter_twin(name: &Name, zone: &Name) -> Option<Name> {
    twin(name, zone, |octet| !octet.is_ascii_alphabetic(), 0x20)
}

/// Another name that a server takes for this one if it drops the top bit of an octet.
pub(crate) fn high_bit_twin(name: &Name, zone: &Name) -> Option<Name> {
    twin(name, zone, |octet| octet.is_ascii_lowercase(), 0x80)
}

fn twin(name: &Name, zone: &Name, suits: impl Fn(u8) -> bool, bit: u8) -> Option<Name> {
    let host_labels = name.depth().saturating_sub(zone.depth());
    let mut changed = false;
    let twin = name.to_lowercase().edited(|position, label| {
        if let Some(octet) = label.iter_mut().find(|octet| !changed && position < host_labels && suits(**octet)) {
            *octet ^= bit;
            changed = true;
        }
    });
    changed.then_some(twin)
}
