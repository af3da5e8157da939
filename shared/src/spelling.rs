//! Ways to spell a name.

use crate::dns::Name;

/// One bit for each letter that a name can have.
pub(crate) type Coins = [u8; 32];

/// Each letter by its own coin.
pub(crate) fn tossed(name: &Name, coins: &Coins) -> Name {
    let mut coins = coins.iter().flat_map(|octet| (0..8).map(move |bit| octet >> bit & 1 == 1));
    name.edited(|_, label| {
        for octet in label.iter_mut().filter(|octet| octet.is_ascii_alphabetic()) {
            *octet = if coins.next() == Some(true) { octet.to_ascii_uppercase() } else { octet.to_ascii_lowercase() };
        }
    })
}

/// A random spelling. Each label of two letters or more has both cases, so its complement has capitals there too.
pub(crate) fn mixed(name: &Name, coins: &Coins) -> Name {
    let spelled = tossed(name, coins).edited(|_, label| {
        let mut letters: Vec<_> = label.iter_mut().filter(|octet| octet.is_ascii_alphabetic()).collect();
        let capitals = letters.iter().filter(|letter| letter.is_ascii_uppercase()).count();
        if letters.len() > 1 && (capitals == 0 || capitals == letters.len()) {
            let chosen = usize::from(coins[31]) % letters.len();
            *letters[chosen] ^= 0x20;
        }
    });
    if spelled.has_capitals() { spelled } else { complement(&spelled) }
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
