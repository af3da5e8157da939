//! Whether text with no header is plainly a list. Any other file would give names that nobody meant to have checked.

use crate::Error;
use crate::input::cell::{Cell, Role};
use crate::input::heading::Heading;
use crate::input::rows::Row;

/// A label has fewer words than this. A sentence, a statement or a line of a log has as many.
const WORDS_IN_SENTENCE: usize = 4;

/// `note_columns` are not looked at.
pub(super) fn require_plain(body: &[&Row], note_columns: &[usize]) -> Result<(), Error> {
    let (mut sentences, mut own_key, mut other_key) = (Vec::new(), None, None);
    for row in body {
        let is_read = |(column, _): &(usize, &Cell)| row.cells.len() == 1 || !note_columns.contains(column);
        let cells: Vec<_> = (0..).zip(&row.cells).filter(is_read).map(|(_, cell)| cell).collect();
        if is_sentence(&cells) {
            sentences.push(row.line);
        }
        if cells.iter().any(|cell| is_setting(cell)) {
            other_key = other_key.or(Some(row.line));
        }
        for key in cells.iter().flat_map(|cell| keys(cell)) {
            if Heading::of(key) >= Heading::AboutDomain || key.eq_ignore_ascii_case("name") {
                own_key = own_key.or(Some(row.line));
            } else if Heading::of(key) == Heading::Other {
                other_key = other_key.or(Some(row.line));
            }
        }
    }
    // Keys that tell the domain from someone else's name, or from a setting, are fields, and not labels.
    let with_fields = own_key.and(other_key);
    let with_prose = sentences.first().copied().filter(|_| 2 * sentences.len() > body.len());
    with_fields.or(with_prose).map_or(Ok(()), |line| Err(Error::NotPlainList { line }))
}

/// Whether it begins with many words, and has fewer domains than that.
fn is_sentence(cells: &[&Cell]) -> bool {
    let first_with_domain = cells.iter().position(|cell| !cell.mentions.is_empty()).unwrap_or(cells.len());
    let phrases = cells.iter().take(first_with_domain + 1).flat_map(|cell| &cell.phrases);
    let leading: Vec<_> = phrases.filter(|phrase| phrase.place == 0).collect();
    let words: usize = leading.iter().map(|phrase| phrase.text.split(' ').count()).sum();
    let is_one_label = matches!(leading[..], [only] if only.role == Role::Label);
    let has_spaces = words > leading.len();
    let domains: usize = cells.iter().map(|cell| cell.mentions.len()).sum();
    words >= WORDS_IN_SENTENCE && words > domains && has_spaces && !is_one_label
}

/// A key, and a value that is no domain.
fn is_setting(cell: &Cell) -> bool {
    cell.mentions.is_empty() && matches!(&cell.phrases[..], [key, _, ..] if key.role == Role::Label)
}

/// What stands before each domain: the whole phrase, and its last word.
fn keys(cell: &Cell) -> impl Iterator<Item = &str> {
    let phrases =
        cell.phrases.iter().filter(|phrase| phrase.role != Role::Note && cell.mention_after(phrase).is_some());
    phrases.flat_map(|phrase| [phrase.text.as_str()].into_iter().chain(phrase.text.rsplit(' ').next()))
}
