//! The domains in one cell, apart from the numbers, bullets and notes around them.

use super::typed::{Form, Typed, clean};
use crate::Error;
use crate::dns::Name;

const SEPARATORS: &str = ",;|=()[]{}<>\"'“”‘’«»`^–—•·→、【】「」";
const BULLETS: &str = "-+!?:…▪◦●‣✓✔";
const DASHES: [&str; 8] = ["-", "--", "–", "—", "->", "=>", "→", "//"];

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
    /// In brackets, or behind a dash or a `#`, after another domain.
    pub in_note: bool,
}

#[derive(Default)]
pub(super) struct Cell {
    pub text: String,
    pub mentions: Vec<Mention>,
    /// Whether it has words that are not domains.
    pub has_prose: bool,
}

impl Cell {
    pub(super) fn new(text: &str) -> Self {
        let mut cell = Self { text: clean(text), ..Self::default() };
        let text = cell.text.replace("[.]", ".");
        match Mention::of(&text).filter(|whole| text.contains('\\') && whole.domain.is_ok()) {
            // An escape may stand for a space or a separator.
            Some(whole) => cell.mentions.push(whole),
            None => text.lines().for_each(|line| cell.read_line(line)),
        }
        cell
    }

    fn read_line(&mut self, line: &str) {
        let first = self.mentions.len();
        let (mut in_brackets, mut in_remark, mut in_comment) = (false, false, false);
        let mut noted = Vec::new();
        for chunk in line.split_whitespace() {
            let after_domain = self.mentions.len() > first;
            in_brackets |= after_domain && chunk.starts_with(['(', '[']);
            in_remark |= after_domain && DASHES.contains(&chunk);
            in_comment |= after_domain && chunk.starts_with('#');
            for word in words(chunk) {
                let Some(mention) = Mention::of(word) else {
                    self.has_prose |= word.contains(char::is_alphabetic);
                    continue;
                };
                if in_brackets || in_remark {
                    noted.push(self.mentions.len());
                }
                // `a.example/b.example` is likelier a web address than two domains.
                let path = word.split_once('/').filter(|_| mention.form() == Some(Form::Url) && !word.contains("//"));
                self.mentions.push(Mention { in_note: in_comment, ..mention });
                let in_path = path.and_then(|(_, path)| Mention::of(path));
                self.mentions.extend(in_path.map(|mention| Mention { in_note: true, ..mention }));
            }
            in_brackets &= !chunk.contains([')', ']']);
        }
        // With no words around them, brackets and dashes only part one domain from the next.
        for position in noted {
            self.mentions[position].in_note |= self.has_prose;
        }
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
                Form::Name | Form::Url | Form::Wildcard | Form::Word => Kind::Domain,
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
        Some(Self { text: word.into(), domain, kind, in_note: false })
    }

    fn form(&self) -> Option<Form> {
        self.domain.as_ref().ok().map(|typed| typed.form)
    }
}

/// The words in a run of text with no spaces.
fn words(chunk: &str) -> Vec<&str> {
    if chunk.contains("://[") || chunk.contains('\\') {
        return vec![chunk];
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
        words.push(if word.starts_with("*.") { word } else { word.trim_start_matches('*') });
    }
    words
}

/// Whether it looks like a domain, and not like a word, a price, a date or this machine's own name.
fn has_top_level(name: &Name) -> bool {
    let last = name.labels().last().unwrap_or_default();
    let is_local =
        name.labels().next().is_some_and(|first| first.starts_with(b"localhost")) && last.starts_with(b"localdomain");
    name.depth() > 1 && last.len() > 1 && last[0].is_ascii_alphabetic() && !is_local
}

/// Such as `ns1.host.example`, `dns-2.host.example` and `amy.ns.host.example`.
fn is_nameserver(name: &Name) -> bool {
    name.to_lowercase().labels().take(name.depth().saturating_sub(2)).any(|label| {
        let rest = label.strip_prefix(b"ns").or(label.strip_prefix(b"dns")).or(label.strip_prefix(b"pdns"));
        rest.is_some_and(|rest| !rest.first().is_some_and(u8::is_ascii_alphabetic))
    })
}
