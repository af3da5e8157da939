//! Tells a pool that picks by a hash of the spelling from a lookup that misses. Each gives every spelling a steady
//! answer, but a miss gives one default, and whether it misses follows from which letters are capitals.

use fastrand::Rng;

use super::{Answer, Series};
use crate::dns::Name;
use crate::plan::HashTest;
use crate::spelling::{add_spellings, has_capitals_of, letter_places, with_capitals};

/// Of a hash that picks four to one, so many growing spellings pass for a miss about once in 10,000 times.
const GROWING_SPELLINGS: usize = 56;
/// Spellings from lower case to capitals, each with the capitals of the last and more.
const STEPS_TO_CAPITALS: usize = 14;
/// A name with fewer letters than this has too few spellings to tell.
const FEWEST_LETTERS: usize = 5;
/// What [`HashTest::RandomSpellings`] asked, and how many of them each member of a pool of two must have got.
const RANDOM_SPELLINGS: usize = 16;
const SPELLINGS_OF_MEMBER: usize = 3;
/// Answers to each spelling that show a fixed default beside a pool. Trials must then bear it out.
const ANSWERS_TO_TELL: usize = 3;

/// How the records of an answer vary with the spelling.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Variation {
    /// Too few spellings have been asked to tell.
    Unexplored,
    Hashed,
    /// Steadily, and by which letters are capitals.
    Miss,
    /// Not steadily, or not in the records at all.
    Other,
}

/// How many spellings of this name are asked before other records are held against a server.
fn spellings_to_tell(name: &Name, test: HashTest) -> usize {
    // Each letter doubles the spellings that there are. Beyond nine letters there are more than any test asks.
    let half_of_all = 2usize.pow(name.letters().clamp(1, 9) as u32 - 1);
    match test {
        HashTest::None => 0,
        HashTest::RandomSpellings => RANDOM_SPELLINGS.min(half_of_all),
        HashTest::GrowingSpellings => GROWING_SPELLINGS.min(half_of_all + half_of_all / 2),
    }
}

/// The spellings that the series still lacks to tell a hash from a miss.
pub(crate) fn growing_spellings(series: &Series, test: HashTest, rng: &mut Rng) -> Vec<Name> {
    let name = &series.template.name;
    let wanted = spellings_to_tell(name, test);
    let mut spellings: Vec<Name> = series.spellings().into_iter().cloned().collect();
    let (asked, mut places) = (spellings.len(), Vec::from_iter(letter_places(name)));
    let step = places.len().div_ceil(STEPS_TO_CAPITALS).max(1);
    // A short name has few spellings, so most are drawn more than once.
    for _ in 0..wanted {
        rng.shuffle(&mut places);
        let counts = (1..places.len()).step_by(step);
        add_spellings(
            &mut spellings,
            counts.map(|count| with_capitals(name, |place| places[..count].contains(&place))),
        );
        if spellings.len() >= wanted {
            break;
        }
    }
    spellings.into_iter().take(wanted).skip(asked).collect()
}

pub(super) fn variation(series: &Series, control: &Answer, test: HashTest) -> Variation {
    let is_as_first = |spelling: &Name, answer: &Answer| {
        series.answer_to(spelling).is_some_and(|(_, first)| first.records == answer.records)
    };
    if !series.answers().all(|(attempt, answer)| is_as_first(&attempt.spelling, answer)) {
        return Variation::Other;
    }
    let (name, spellings) = (&series.template.name, series.spellings());
    let answered = spellings.iter().filter_map(|spelling| Some((*spelling, series.answer_to(spelling)?.1)));
    let (foreign, usual): (Vec<_>, Vec<_>) =
        answered.partition(|(_, answer)| answer.records.iter().any(|record| !control.records.has(record)));
    if foreign.iter().any(|(_, answer)| answer.records != foreign[0].1.records) {
        return Variation::Hashed;
    } else if spellings.len() < spellings_to_tell(name, test) {
        return Variation::Unexplored;
    }
    let [foreign, usual] =
        [foreign, usual].map(|answered| Vec::from_iter(answered.into_iter().map(|(spelling, _)| spelling)));
    let is_miss = match test {
        HashTest::GrowingSpellings => {
            foreign.is_empty() || (name.letters() >= FEWEST_LETTERS && grows_worse(&foreign, &usual))
        }
        _ => foreign.len().min(usual.len()) < SPELLINGS_OF_MEMBER || has_fatal_letters(name, &foreign, &usual),
    };
    if is_miss { Variation::Miss } else { Variation::Hashed }
}

/// Whether more capitals never bring the usual answer back. A server that takes either pure case is a miss too.
fn grows_worse(foreign: &[&Name], usual: &[&Name]) -> bool {
    let is_pure = |spelling: &&Name| !spelling.has_capitals() || !spelling.wire().iter().any(u8::is_ascii_lowercase);
    usual.iter().all(is_pure)
        || !foreign.iter().any(|foreign| usual.iter().any(|usual| has_capitals_of(usual, foreign)))
}

/// Whether each foreign answer went to a spelling with a capital that no usual one has.
fn has_fatal_letters(name: &Name, foreign: &[&Name], usual: &[&Name]) -> bool {
    let is_capital = |spelling: &Name, place: usize| spelling.wire()[place].is_ascii_uppercase();
    let fatal: Vec<_> =
        letter_places(name).filter(|place| !usual.iter().any(|usual| is_capital(usual, *place))).collect();
    foreign.iter().all(|foreign| fatal.iter().any(|place| is_capital(foreign, *place)))
}

/// Whether `suspect` always gets the same records, and `control` draws from a pool that has none of them.
pub(super) fn falls_to_default(series: &Series, suspect: &Name, control: &Name) -> bool {
    let answers =
        |spelling| series.spelled(spelling).filter_map(|attempt| attempt.outcome.answer()).collect::<Vec<_>>();
    let (fixed, mut drawn) = (answers(suspect), answers(control));
    drawn.dedup_by(|one, other| one.records == other.records);
    let is_outside = |answer: &&Answer| !answer.records.iter().any(|record| fixed[0].records.has(record));
    if fixed.len() < ANSWERS_TO_TELL
        || fixed.iter().any(|answer| answer.records != fixed[0].records)
        || !drawn.iter().all(is_outside)
    {
        return false;
    }
    drawn.len() >= ANSWERS_TO_TELL
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::name;

    #[test]
    fn a_miss_is_never_cured_by_more_capitals() {
        let holds = |foreign: &[&str], usual: &[&str]| {
            let [foreign, usual] = [foreign, usual].map(|all| Vec::from_iter(all.iter().map(|text| name(text))));
            grows_worse(&Vec::from_iter(&foreign), &Vec::from_iter(&usual))
        };
        assert!(holds(&["ABc", "ABC"], &["abc", "Abc", "aBC"]));
        assert!(holds(&["Abc", "ABc"], &["abc", "ABC"]));
        assert!(!holds(&["Abc", "ABC"], &["abc", "ABc"]));
    }
}
