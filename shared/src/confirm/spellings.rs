//! The spellings with which a retest looks for a fault.

use fastrand::Rng;

use super::accusation::Accusation;
use crate::dns::Name;
use crate::spelling::{add_spellings, all_capitals, letter_places, with_capitals};

/// Draws for each spelling that is wanted. A short name may have no more that are new.
const DRAWS: usize = 8;

/// `count` spellings, new ones first. `asked` have been sent.
pub(super) fn to_try(accusation: &Accusation, asked: &[&Name], count: usize, rng: &mut Rng) -> Vec<Name> {
    let Accusation { works, fails, .. } = accusation;
    if works.has_capitals() {
        // Only the stored spelling is said to work, so there is nothing to choose.
        return vec![fails.clone(); count];
    }
    let mut spellings: Vec<Name> = asked.iter().copied().cloned().collect();
    add_spellings(&mut spellings, [works.clone()]);
    let known = spellings.len();
    add_spellings(&mut spellings, [all_capitals(fails)]);
    for draw in 0..DRAWS * count {
        if spellings.len() >= known + count {
            break;
        }
        // Every other one keeps the capitals that are said to fail, since one letter may be what sets the fault off.
        let keeps_capitals = draw.is_multiple_of(2);
        let is_capital = |place: &usize| (keeps_capitals && fails.wire()[*place].is_ascii_uppercase()) || rng.bool();
        let capitals: Vec<_> = letter_places(fails).filter(is_capital).collect();
        add_spellings(&mut spellings, [with_capitals(fails, |place| capitals.contains(&place))]);
    }
    let mut new = spellings.split_off(known);
    new.resize(count, all_capitals(fails));
    new
}
