//! Tells a pool that picks by a hash of the spelling from a lookup that misses. Each gives every spelling a steady
//! answer, but a miss gives one default, and whether it misses follows from which letters are capitals.

use super::{Answer, Series};
use crate::dns::Name;

/// Spellings of a question that tell the two apart.
const SPELLINGS_TO_TELL: usize = 16;
/// Of a pool of two, each member must have been given to this many spellings.
const SPELLINGS_OF_MEMBER: usize = 3;

/// How the records of an answer vary with the spelling.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Variation {
    /// Too few spellings have been asked to tell.
    Unexplored,
    Hashed,
    Other,
}

/// How many spellings of this name are asked before other records are held against a server.
pub(crate) fn spellings_to_tell(name: &Name) -> usize {
    let letters = name.wire().iter().filter(|octet| octet.is_ascii_alphabetic()).count();
    SPELLINGS_TO_TELL.min(1 << letters.saturating_sub(1).min(8))
}

/// `explores` is false for a plan that asked no further spellings.
pub(super) fn variation(series: &Series, control: &Answer, explores: bool) -> Variation {
    let is_as_first = |spelling: &Name, answer: &Answer| {
        series.answer_to(spelling).is_some_and(|(_, first)| first.records == answer.records)
    };
    if !series.answers().all(|(sample, answer)| is_as_first(&sample.spelling, answer)) {
        return Variation::Other;
    }
    let spellings = series.spellings();
    let answered = spellings.iter().filter_map(|spelling| Some((*spelling, series.answer_to(spelling)?.1)));
    let (foreign, usual): (Vec<_>, Vec<_>) =
        answered.partition(|(_, answer)| answer.records.iter().any(|record| !control.records.contains(record)));
    if foreign.iter().any(|(_, answer)| answer.records != foreign[0].1.records) {
        return Variation::Hashed;
    } else if explores && spellings.len() < spellings_to_tell(&series.form.name) {
        return Variation::Unexplored;
    }
    let is_capital = |spelling: &Name, at: usize| spelling.wire()[at].is_ascii_uppercase();
    let positions = 0..series.form.name.wire().len();
    let fatal: Vec<_> = positions.filter(|at| !usual.iter().any(|(spelling, _)| is_capital(spelling, *at))).collect();
    let follows_letters = foreign.iter().all(|(spelling, _)| fatal.iter().any(|at| is_capital(spelling, *at)));
    let is_pool_of_two = foreign.len().min(usual.len()) >= SPELLINGS_OF_MEMBER && !follows_letters;
    if is_pool_of_two { Variation::Hashed } else { Variation::Other }
}

/// Whether `suspect` always gets the same records, and `control` draws from a pool that has none of them.
pub(super) fn falls_to_default(series: &Series, suspect: &Name, control: &Name) -> bool {
    const ENOUGH: usize = 3;
    let answers = |spelling| series.spelled(spelling).filter_map(|sample| sample.outcome.answer()).collect::<Vec<_>>();
    let (fixed, mut drawn) = (answers(suspect), answers(control));
    let is_outside = |answer: &&Answer| !answer.records.iter().any(|record| fixed[0].records.contains(record));
    if fixed.len() < ENOUGH
        || fixed.iter().any(|answer| answer.records != fixed[0].records)
        || !drawn.iter().all(is_outside)
    {
        return false;
    }
    drawn.dedup_by(|one, other| one.records == other.records);
    drawn.len() >= ENOUGH
}
