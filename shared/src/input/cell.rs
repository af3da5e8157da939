//! Every word of one cell: its domains, and the phrases around them.

use super::name_text::{clean, has_top_level};
use super::typed::{Form, Typed};
use crate::Error;
use crate::dns::Name;

const SEPARATORS: &str = ",;|=()[]{}<>\"'“”‘’«»`^–—•·→、【】「」";
/// The separators that part one entry from the next.
const ITEM_SEPARATORS: &str = ",;|•·、";
const BULLETS: &str = "-+!?:…▪◦●‣✓✔";
const DASHES: [&str; 8] = ["-", "--", "–", "—", "->", "=>", "→", "//"];
const CONJUNCTIONS: [&str; 12] = ["and", "or", "und", "oder", "y", "o", "et", "ou", "e", "и", "和", "と"];

/// Where several stand together, those of the first kind are the ones meant.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Domain,
    Network,
    Nameserver,
    Email,
    Address,
}

/// A word that is a domain, or was meant to be one.
#[derive(Clone)]
pub(super) struct Mention {
    pub text: String,
    pub domain: Result<Typed, Error>,
    pub kind: Kind,
    /// In brackets, or behind a dash, a `>` or a `#`, after another domain.
    pub in_note: bool,
    /// Which item of its cell it is in. Commas and the like part them.
    pub item: usize,
}

/// Words in a row that are no domains.
pub(super) struct Phrase {
    pub text: String,
    /// How many of the cell's mentions come before it.
    pub place: usize,
    pub item: usize,
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Nothing marks it, so it may be a domain that was mistyped.
    Bare,
    /// Before a colon, an equals sign or a dash.
    Label,
    /// In brackets or behind a dash; or a conjunction.
    Note,
}

#[derive(Default)]
pub(super) struct Cell {
    pub text: String,
    pub mentions: Vec<Mention>,
    /// All its other words, but for its numbering and its comment.
    pub phrases: Vec<Phrase>,
    /// Whether it has words with letters that are not domains.
    pub has_prose: bool,
    /// Whether it ends inside a note, which then goes on in the next cell.
    pub ends_in_note: bool,
}

impl Cell {
    pub(super) fn new(text: &str) -> Self {
        let mut cell = Self { text: clean(text), ..Self::default() };
        let text = cell.text.replace("[.]", ".");
        match Mention::of(&text).filter(|whole| text.contains('\\') && whole.domain.is_ok()) {
            // An escape may stand for a space or a separator.
            Some(whole) => cell.mentions.push(whole),
            None => _ = text.lines().fold(0, |item, line| cell.read_line(line, item) + 1),
        }
        cell
    }

    /// Takes the number of the line's first item, and returns that of its last.
    fn read_line(&mut self, line: &str, mut item: usize) -> usize {
        let first = self.mentions.len();
        let (mut in_brackets, mut in_remark, mut in_alias, mut in_comment) = (false, false, false, false);
        let mut noted = Vec::new();
        for chunk in without_numbering(line).split_whitespace() {
            let after_domain = self.mentions.len() > first;
            in_brackets |= after_domain && chunk.starts_with(['(', '[']);
            in_remark |= after_domain && DASHES.contains(&chunk);
            // In dehydrated's list, a certificate's own name follows.
            in_alias |= after_domain && chunk == ">";
            in_comment |= after_domain && chunk.starts_with('#');
            if DASHES.contains(&chunk) || chunk.starts_with([':', '=']) {
                self.end_label(item);
            }
            for Word { text: word, before, after } in words(chunk) {
                if let Some(mention) = Mention::of(word) {
                    if let Some(label) = word.strip_suffix(&mention.text).filter(|label| !label.is_empty()) {
                        self.add_word(label.trim_end_matches(':'), item, Role::Label);
                    }
                    if in_brackets || in_remark {
                        noted.push(self.mentions.len());
                    }
                    // `a.example/b.example` is likelier a web address than two domains.
                    let is_url = mention.form() == Some(Form::Url) && !word.contains("//");
                    let in_path = word.split_once('/').filter(|_| is_url).and_then(|(_, path)| Mention::of(path));
                    self.mentions.push(Mention { in_note: in_comment || in_alias, item, ..mention });
                    self.mentions.extend(in_path.map(|mention| Mention { in_note: true, item, ..mention }));
                } else if word.contains(char::is_alphanumeric) {
                    self.has_prose |= word.contains(char::is_alphabetic);
                    let is_enclosed = before.ends_with(['(', '[', '【']) && after.starts_with([')', ']', '】']);
                    let is_note = in_brackets || in_remark || in_alias || is_enclosed || CONJUNCTIONS.contains(&word);
                    if !in_comment {
                        self.add_word(word, item, if is_note { Role::Note } else { Role::Bare });
                    }
                    if after.starts_with([':', '=']) {
                        self.end_label(item);
                    }
                }
                let separator = after.chars().find(|c| SEPARATORS.contains(*c));
                item += usize::from(separator.is_some_and(|c| ITEM_SEPARATORS.contains(c)));
            }
            in_brackets &= !chunk.contains([')', ']']);
        }
        // With no words around them, brackets and dashes only part one domain from the next.
        for position in noted {
            self.mentions[position].in_note |= self.has_prose;
        }
        self.ends_in_note = in_brackets || in_comment || (in_remark && self.has_prose);
        item
    }

    /// The phrase that the next word of this item would continue.
    fn open_phrase(&mut self, item: usize) -> Option<&mut Phrase> {
        let place = self.mentions.len();
        self.phrases.last_mut().filter(|last| (last.place, last.item) == (place, item))
    }

    fn add_word(&mut self, word: &str, item: usize, role: Role) {
        match self.open_phrase(item).filter(|phrase| phrase.role == role) {
            Some(phrase) => phrase.text.extend([" ", word]),
            None => self.phrases.push(Phrase { text: word.into(), place: self.mentions.len(), item, role }),
        }
    }

    fn end_label(&mut self, item: usize) {
        if let Some(phrase) = self.open_phrase(item).filter(|phrase| phrase.role == Role::Bare) {
            phrase.role = Role::Label;
        }
    }

    /// The domain that the phrase stands directly before.
    pub(super) fn mention_after(&self, phrase: &Phrase) -> Option<&Mention> {
        self.mentions.get(phrase.place).filter(|mention| mention.item == phrase.item && !mention.in_note)
    }

    /// Up to two domains on either side of the phrase, in its item.
    pub(super) fn mentions_near(&self, phrase: &Phrase) -> impl Iterator<Item = &Mention> {
        let (near, item) = (self.mentions.iter().skip(phrase.place.saturating_sub(2)).take(4), phrase.item);
        near.filter(move |mention| mention.item == item && !mention.in_note)
    }

    /// Whether it is one item, with words before its domain.
    pub(super) fn begins_with_words(&self) -> bool {
        self.mentions.iter().all(|mention| mention.item == 0)
            && self.phrases.iter().any(|phrase| phrase.place == 0 && phrase.role != Role::Note)
    }

    /// Whether it is domains, with no words but labels and notes.
    pub(super) fn is_entry(&self) -> bool {
        self.kind().is_some() && (!self.has_prose || self.phrases.iter().all(|phrase| phrase.role != Role::Bare))
    }

    /// The kind of what it holds, if it holds a readable domain.
    pub(super) fn kind(&self) -> Option<Kind> {
        self.mentions.iter().filter(|mention| mention.domain.is_ok()).map(|mention| mention.kind).min()
    }

    pub(super) fn is_only_domains(&self) -> bool {
        !self.has_prose && self.kind().is_some()
    }

    /// Whether a comment begins after a domain, and so takes in the rest of the line.
    pub(super) fn opens_comment(&self) -> bool {
        !self.mentions.is_empty() && self.before_comment().len() < self.text.len()
    }

    pub(super) fn before_comment(&self) -> &str {
        let comment = [" # ", "\t#"].iter().filter_map(|mark| self.text.find(mark)).min();
        self.text[..comment.unwrap_or(self.text.len())].trim_end()
    }
}

impl Mention {
    fn of(word: &str) -> Option<Self> {
        if !word.contains(['.', ':']) {
            return None;
        }
        let domain = Typed::parse(word);
        let kind = match &domain {
            Ok(typed) if !has_top_level(&typed.name) => return None,
            Ok(typed) => match typed.form {
                Form::Address if word.contains('/') && !word.contains("//") => Kind::Network,
                Form::Address => Kind::Address,
                Form::Email => Kind::Email,
                Form::Name if is_nameserver(&typed.name) => Kind::Nameserver,
                Form::Name | Form::Url | Form::Wildcard | Form::Word | Form::Challenge => Kind::Domain,
            },
            Err(_) => {
                // As in `Shop:a.example`.
                let labelled = word.rsplit_once(':').filter(|(label, _)| !label.contains('.'));
                if let Some(mention) = labelled.and_then(|(_, rest)| Self::of(rest)) {
                    return Some(mention);
                }
                let (rest, last) = word.trim_end_matches('.').rsplit_once('.')?;
                if rest.is_empty() || last.len() < 2 || !last.starts_with(char::is_alphabetic) {
                    return None;
                }
                Kind::Domain
            }
        };
        Some(Self { text: word.into(), domain, kind, in_note: false, item: 0 })
    }

    fn form(&self) -> Option<Form> {
        self.domain.as_ref().ok().map(|typed| typed.form)
    }
}

/// Without `1.`, `2)` or `#3` at its start.
fn without_numbering(line: &str) -> &str {
    let is_number = |word: &str| word.trim_start_matches('#').trim_end_matches(['.', ')', ':']).parse::<u64>().is_ok();
    line.trim_start()
        .split_once(char::is_whitespace)
        .filter(|(first, _)| is_number(first))
        .map_or(line, |(_, rest)| rest)
}

/// A word, and the rest of its run of text on either side.
struct Word<'a> {
    before: &'a str,
    text: &'a str,
    after: &'a str,
}

/// The words in a run of text with no spaces. One is empty where separators meet.
fn words(chunk: &str) -> Vec<Word<'_>> {
    if chunk.contains("://[") || chunk.contains('\\') {
        return vec![Word { before: "", text: chunk, after: "" }];
    }
    let (mut words, mut in_query) = (Vec::new(), false);
    for word in chunk.split(|c| SEPARATORS.contains(c)) {
        // A query string may hold any separator.
        if in_query && !word.contains("://") {
            continue;
        }
        in_query = word.contains('/') && word.contains('?');
        let is_ipv6 = word.contains("::");
        let is_bullet = |c: char| BULLETS.contains(c) && !(is_ipv6 && c == ':');
        // dnsmasq writes `address=/a.example/0.0.0.0`.
        let word = word.strip_prefix('/').filter(|rest| !rest.starts_with('/')).unwrap_or(word);
        let word = word.trim_start_matches(is_bullet).trim_end_matches(|c| is_bullet(c) || c == '*');
        let text = if word.starts_with("*.") { word } else { word.trim_start_matches('*') };
        let start = text.as_ptr().addr() - chunk.as_ptr().addr();
        words.push(Word { before: &chunk[..start], text, after: &chunk[start + text.len()..] });
    }
    words
}

/// Such as `ns1.host.example`, `dns-2.host.example` and `amy.ns.host.example`.
fn is_nameserver(name: &Name) -> bool {
    name.to_lowercase().labels().take(name.depth().saturating_sub(2)).any(|label| {
        let rest = label.strip_prefix(b"ns").or(label.strip_prefix(b"dns")).or(label.strip_prefix(b"pdns"));
        rest.is_some_and(|rest| !rest.first().is_some_and(u8::is_ascii_alphabetic))
    })
}
