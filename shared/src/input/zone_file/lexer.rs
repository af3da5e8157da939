//! The words of a master file, an entry at a time (RFC 1035, section 5.1).

use crate::Error;
use crate::input::syntax::{is_blank, is_comment};

/// One line, or several that parentheses join.
pub(super) struct Entry<'a> {
    /// From 1.
    pub line: usize,
    /// Whether it leaves out its owner.
    pub is_indented: bool,
    pub words: Result<Vec<&'a str>, Error>,
    /// As it was written, with its comments.
    pub text: &'a str,
}

pub(super) struct Lexer<'a> {
    rest: &'a str,
    line: usize,
    /// The indentation that every line has, as when a file was copied from a web page.
    margin: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let entries = text.lines().filter(|line| !line.trim_start().is_empty() && !is_comment(line));
        Self { rest: text, line: 1, margin: entries.map(indentation).min().unwrap_or(0) }
    }

    /// The words and the length of the entry that the rest begins with.
    fn words(&self) -> Result<(Vec<&'a str>, usize), Error> {
        let (mut words, mut rest) = (Vec::new(), self.rest);
        let (mut depth, mut is_continued) = (0usize, false);
        while let Some(first) = rest.chars().next() {
            let is_comment = match first {
                ';' => true,
                '#' => words.is_empty() || rest[1..].starts_with(char::is_whitespace),
                _ => words.is_empty() && is_comment(rest),
            };
            let len = match first {
                _ if is_blank(first) => rest.find(|c| !is_blank(c)).unwrap_or(rest.len()),
                '\n' | '(' | ')' => 1,
                _ if is_comment => rest.find('\n').unwrap_or(rest.len()),
                _ => word_len(rest).inspect(|len| words.push(&rest[..*len]))?,
            };
            rest = &rest[len..];
            match first {
                // Another record has begun, so this one was never closed.
                '(' if depth > 0 && is_continued => return Err(Error::Unbalanced),
                '(' => depth += 1,
                ')' => depth = depth.checked_sub(1).ok_or(Error::Unbalanced)?,
                '\n' if depth == 0 => break,
                '\n' => is_continued = true,
                _ => {}
            }
        }
        if depth == 0 { Ok((words, self.rest.len() - rest.len())) } else { Err(Error::Unbalanced) }
    }
}

impl<'a> Iterator for Lexer<'a> {
    type Item = Entry<'a>;

    /// An entry that cannot be read takes only its first line with it.
    fn next(&mut self) -> Option<Entry<'a>> {
        let first_line = self.rest.split_inclusive('\n').next()?;
        let (words, len) = match self.words() {
            Ok((words, len)) => (Ok(words), len),
            Err(error) => (Err(error), first_line.len()),
        };
        let (text, rest) = self.rest.split_at(len);
        let entry = Entry { line: self.line, is_indented: indentation(first_line) > self.margin, words, text };
        (self.rest, self.line) = (rest, self.line + text.matches('\n').count());
        Some(entry)
    }
}

fn indentation(line: &str) -> usize {
    line.chars().take_while(|c| is_blank(*c)).count()
}

fn word_len(text: &str) -> Result<usize, Error> {
    let (mut quoted, mut escaped) = (false, false);
    for (at, c) in text.char_indices() {
        match c {
            _ if std::mem::take(&mut escaped) => {}
            '\\' => escaped = true,
            '"' => quoted = !quoted,
            '\n' if quoted => break,
            _ if !quoted && (is_blank(c) || "\n;()".contains(c)) => return Ok(at),
            _ => {}
        }
    }
    if quoted { Err(Error::Unbalanced) } else { Ok(text.len()) }
}
