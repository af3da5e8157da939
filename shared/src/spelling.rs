//! Ways to spell a name.

use crate::dns::Name;

/// The one bit in which a capital differs from its small letter.
const CASE_BIT: u8 = 0x20;

/// One bit for each letter that a name can have.
pub(crate) type RandomBits = [u8; 32];

/// Each letter by its own bit.
pub(crate) fn at_random(name: &Name, bits: &RandomBits) -> Name {
    let mut bits = bits.iter().flat_map(|octet| (0..8).map(move |bit| octet >> bit & 1 == 1));
    name.edited(|_, label| {
        for octet in label.iter_mut().filter(|octet| octet.is_ascii_alphabetic()) {
            *octet = if bits.next() == Some(true) { octet.to_ascii_uppercase() } else { octet.to_ascii_lowercase() };
        }
    })
}

/// A random spelling. Each label of two letters or more has both cases, so its complement has capitals there too.
pub(crate) fn mixed(name: &Name, bits: &RandomBits) -> Name {
    let spelled = at_random(name, bits).edited(|_, label| {
        let mut letters: Vec<_> = label.iter_mut().filter(|octet| octet.is_ascii_alphabetic()).collect();
        let capitals = letters.iter().filter(|letter| letter.is_ascii_uppercase()).count();
        if letters.len() > 1 && (capitals == 0 || capitals == letters.len()) {
            let chosen = usize::from(bits[31]) % letters.len();
            *letters[chosen] ^= CASE_BIT;
        }
    });
    if spelled.has_capitals() { spelled } else { complement(&spelled) }
}

/// The spelling that sets off the most faults.
pub(crate) fn all_capitals(name: &Name) -> Name {
    name.edited(|_, label| label.make_ascii_uppercase())
}

/// A mixed spelling that sets off nearly as many: all capitals but the first letter of the last word.
pub(crate) fn nearly_all_capitals(name: &Name) -> Name {
    let starts_a_run = |place: &usize| !name.wire()[place - 1].is_ascii_alphabetic();
    let small = letter_places(name).filter(starts_a_run).last().filter(|_| name.letters() > 1);
    with_capitals(name, |place| Some(place) != small)
}

/// The positions of its letters in a name's wire form.
pub(crate) fn letter_places(name: &Name) -> impl Iterator<Item = usize> {
    (0..name.wire().len()).filter(|place| name.wire()[*place].is_ascii_alphabetic())
}

/// A capital at each position in the wire form that `is_capital`, and lower case elsewhere.
pub(crate) fn with_capitals(name: &Name, is_capital: impl Fn(usize) -> bool) -> Name {
    let mut place = 0;
    name.edited(|_, label| {
        place += 1;
        for octet in label {
            *octet = if is_capital(place) { octet.to_ascii_uppercase() } else { octet.to_ascii_lowercase() };
            place += 1;
        }
    })
}

/// Whether `other` has a capital wherever `one` has. Both spell the same name.
pub(crate) fn has_capitals_of(other: &Name, one: &Name) -> bool {
    one.wire().iter().zip(other.wire()).all(|(own, other)| !own.is_ascii_uppercase() || own == other)
}

/// For choices beyond a spelling. The bits are a hash, so any 64 of them will do.
pub(crate) fn rng_from(bits: &RandomBits) -> fastrand::Rng {
    let [.., a, b, c, d, e, f, g, h] = *bits;
    fastrand::Rng::with_seed(u64::from_be_bytes([a, b, c, d, e, f, g, h]))
}

/// Adds each spelling that is not there yet.
pub(crate) fn add_spellings(known: &mut Vec<Name>, more: impl IntoIterator<Item = Name>) {
    for spelling in more {
        if !known.iter().any(|each| each.same_spelling(&spelling)) {
            known.push(spelling);
        }
    }
}

/// Only the first letter as a capital, which decides where a name sorts.
pub(crate) fn first_letter_capital(name: &Name) -> Name {
    name.to_lowercase().edited(|position, label| {
        if position == 0 {
            label[0].make_ascii_uppercase();
        }
    })
}

/// Every letter in the other case.
pub(crate) fn complement(name: &Name) -> Name {
    name.edited(|_, label| {
        label.iter_mut().filter(|octet| octet.is_ascii_alphabetic()).for_each(|octet| *octet ^= CASE_BIT)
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
    twin(name, zone, |octet| !octet.is_ascii_alphabetic(), CASE_BIT)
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
