//! What each word of a row is taken for. None is passed over: it is a domain, a mistake, or an aside that is named.

use crate::Error;
use crate::input::cell::{Cell, Kind, Mention, Phrase, Role};
use crate::input::typed::Typed;

/// A domain with a space for its dot has two words. More are a remark.
const MOST_WORDS_IN_MISTAKE: usize = 2;

pub(super) enum Part {
    Mention(Mention),
    /// It stands where a domain does, and does not look like one.
    Mistake(Result<Typed, Error>),
    Aside(String),
}

/// What the rest of the list says of a cell's words.
#[derive(Clone, Copy, Default)]
pub(super) struct Setting {
    /// The list is one row, so its domains are run together.
    pub is_one_row: bool,
    /// Most rows have words beside their domain, so those are labels.
    pub has_labels: bool,
    /// The cell is in a note, or in a column of notes.
    pub is_note: bool,
}

/// In the order of the text.
pub(super) fn parts(cell: &Cell, setting: Setting) -> Vec<Part> {
    let (mut parts, mut phrases) = (Vec::new(), cell.phrases.iter().peekable());
    for place in 0..=cell.mentions.len() {
        let mut mention = cell.mentions.get(place).cloned();
        while let Some(phrase) = phrases.next_if(|phrase| phrase.place == place) {
            match reading(cell, phrase, setting) {
                Reading::Aside => parts.push(Part::Aside(phrase.text.clone())),
                Reading::Mistake => parts.push(Part::Mistake(lone_word(&phrase.text))),
                Reading::Mistakes => parts.extend(phrase.text.split(' ').map(|word| Part::Mistake(lone_word(word)))),
                Reading::StartOfDomain => {
                    let text = format!("{} {}", phrase.text, mention.take().map(|rest| rest.text).unwrap_or_default());
                    parts.push(Part::Mistake(Err(Error::SpaceInName { text })));
                }
            }
        }
        parts.extend(mention.map(Part::Mention));
    }
    parts
}

enum Reading {
    Aside,
    Mistake,
    /// One for each word.
    Mistakes,
    /// As `my` in `my shop.example`, which may be meant for `my-shop.example`.
    StartOfDomain,
}

fn reading(cell: &Cell, phrase: &Phrase, Setting { is_one_row, has_labels, is_note }: Setting) -> Reading {
    let kinds: Vec<_> = cell.mentions_near(phrase).map(|mention| mention.kind).collect();
    let is_run = kinds.windows(2).any(|two| two[0] == two[1]);
    let words = phrase.text.split(' ').count();
    let is_short = words <= MOST_WORDS_IN_MISTAKE;
    let is_cut_address = phrase.text.split('.').count() > 2 && phrase.text.split('.').all(|part| part.len() <= 3);
    if is_note || phrase.role != Role::Bare || !(phrase.text.contains(char::is_alphabetic) || is_cut_address) {
        Reading::Aside
    } else if kinds.is_empty() {
        if is_short || is_one_row { Reading::Mistake } else { Reading::Aside }
    } else if is_run {
        if words == 1 || !has_labels { Reading::Mistakes } else { Reading::Aside }
    } else if has_labels || kinds[0] > Kind::Domain {
        Reading::Aside
    } else if cell.mention_after(phrase).is_some() {
        if words == 1 { Reading::StartOfDomain } else { Reading::Aside }
    } else if is_one_row && is_short {
        Reading::Mistakes
    } else {
        Reading::Aside
    }
}

/// With its final dot, a word is a top-level domain.
fn lone_word(text: &str) -> Result<Typed, Error> {
    if text.contains(' ') {
        Err(Error::SpaceInName { text: text.into() })
    } else if text.ends_with('.') {
        Typed::parse(text)
    } else {
        Err(Error::LoneWord { text: text.into() })
    }
}
