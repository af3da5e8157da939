//! Names and types that no one has asked for.
//!
//! A cache can hide a fault, or spread it, among the queries for one question. So where any absent name or type will
//! do, each query gets one of its own. They are compared under one placeholder.

use super::Plan;
use crate::dns::{Name, Type};

/// Each query gets other letters in place of the x's.
pub(crate) const LABEL: &[u8] = b"dnscase-xxxxxxxx";
/// The same, for labels that sort before and after nearly every real one.
pub(crate) const FIRST_AND_LAST_LABELS: [&[u8]; 2] = [b"aadnscase-xxxxxxxx", b"zzdnscase-xxxxxxxx"];
/// The x's: four random letters, and four that spell the query's ID.
const LETTERS: usize = 8;

/// The first of the private range (RFC 6895).
pub(crate) const TYPE: Type = Type(65280);
/// BIND keeps its signing state in the last of the range.
const TYPES: u16 = 254;

pub(crate) fn rtype(id: u16) -> Type {
    Type(TYPE.0 + id % TYPES)
}

/// The name for one query, from a spelling of the placeholder.
pub(crate) fn name(placeholder: &Name, id: u16, random: [u8; 4]) -> Name {
    with_letters(placeholder, &[random.map(|octet| b'a' + octet % 26), letters_of(id)].concat())
}

/// The placeholder, spelled as `name` is, if that name was made up for the query with this ID.
pub(crate) fn placeholder_of(name: &Name, id: u16, plan: &Plan) -> Option<Name> {
    let (stem, letters) = name.labels().next()?.split_last_chunk::<LETTERS>()?;
    let has_stem = |label: &[u8]| label[..label.len() - LETTERS].eq_ignore_ascii_case(stem);
    let is_made_up = (has_stem(LABEL) || FIRST_AND_LAST_LABELS.into_iter().any(has_stem))
        && letters.iter().all(u8::is_ascii_alphabetic)
        && (!plan.labels_hold_id || letters.to_ascii_lowercase().ends_with(&letters_of(id)));
    is_made_up.then(|| with_letters(name, &[b'x'; LETTERS]))
}

/// One of `a` to `p` for every four bits.
fn letters_of(id: u16) -> [u8; 4] {
    [12, 8, 4, 0].map(|shift| b'a' + (id >> shift & 0xF) as u8)
}

/// Puts these letters at the end of the first label, each in the case of the one that it replaces.
fn with_letters(name: &Name, letters: &[u8]) -> Name {
    name.edited(|position, label| {
        for (octet, letter) in label.iter_mut().rev().zip(letters.iter().rev()).filter(|_| position == 0) {
            *octet = if octet.is_ascii_uppercase() { letter.to_ascii_uppercase() } else { *letter };
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures;

    #[test]
    fn a_made_up_name_keeps_the_spelling_of_its_placeholder() {
        let placeholder = fixtures::name("dnsCase-XxxxxxxX.Example");
        let made_up = name(&placeholder, 0x012F, [0, 1, 2, 3]);
        assert_eq!(made_up.to_string(), "dnsCase-AbcdabcP.Example");
        assert!(placeholder_of(&made_up, 0x012F, Plan::CURRENT).unwrap().same_spelling(&placeholder));
    }

    #[test]
    fn a_host_that_is_named_like_one_is_real() {
        assert!(placeholder_of(&fixtures::name("dnscase-internal.example"), 1, Plan::CURRENT).is_none());
    }
}
