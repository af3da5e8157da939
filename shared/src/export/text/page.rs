//! Lines, paragraphs and tables for a terminal. Every text is made printable here.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::export::{Options, printable};

/// In a terminal's columns, of which a Chinese or Japanese character takes two.
const WIDTH: usize = 100;
/// Wide characters that may not end a line, and wide letters that may not start one.
const OPENING_MARKS: &str = "「（";
const TRAILING_KANA: &str = "ーぁぃぅぇぉっゃゅょァィゥェォッャュョ";

/// Text, and the id of the verdict or style that colours it.
pub(super) type Cell = (String, &'static str);

pub(super) struct Page {
    pub text: String,
    pub options: Options,
}

impl Page {
    pub(super) fn paint(&self, text: &str, style: &str) -> String {
        let code = match style {
            "fail" | "new" | "worse" => "1;31",
            "warn" | "inconclusive" | "unchecked" => "1;33",
            "pass" | "fixed" => "32",
            "skipped" | "info" | "dim" => "2",
            "bold" => "1",
            _ => "",
        };
        if self.options.colour && !code.is_empty() {
            format!("\x1b[{code}m{}\x1b[0m", printable(text))
        } else {
            printable(text)
        }
    }

    pub(super) fn word(&self, id: &str) -> String {
        self.options.language.text(id)
    }

    pub(super) fn verdict(&self, id: &'static str) -> Cell {
        (self.word(&format!("verdict-{id}")), id)
    }

    pub(super) fn title(&mut self, (badge, style): Cell, title: &str) {
        self.text += &format!("{}  {}\n", self.paint(&badge.to_uppercase(), style), self.paint(title, "bold"));
    }

    /// After an empty line. `id` names its words.
    pub(super) fn heading(&mut self, id: &str) {
        self.text += &format!("\n{}\n", self.paint(&self.word(id), "bold"));
    }

    pub(super) fn paragraph(&mut self, indent: usize, text: &str) {
        self.flow(0, indent, text);
    }

    /// Goes on from this column of a line that is begun.
    fn flow(&mut self, mut column: usize, indent: usize, text: &str) {
        for word in printable(text).split(' ') {
            let mut gap = " ";
            for piece in unbreakable_pieces(word) {
                if column == 0 || column + gap.len() + piece.width() > WIDTH {
                    let line_break = if column == 0 { "" } else { "\n" };
                    self.text += &format!("{line_break}{:indent$}", "");
                    (column, gap) = (indent, "");
                }
                self.text.extend([gap, piece]);
                column += gap.len() + piece.width();
                gap = "";
            }
        }
        self.text.push('\n');
    }

    pub(super) fn table(&mut self, rows: &[Vec<Cell>]) {
        self.table_with_remarks(rows, |_| "");
    }

    /// Each row's remark follows its last cell, and is wrapped under that.
    pub(super) fn table_with_remarks<'a>(&mut self, rows: &[Vec<Cell>], remark: impl Fn(usize) -> &'a str) {
        let width = |column: usize| {
            rows.iter().filter_map(|row| row.get(column)).map(|(text, _)| text.width()).max().unwrap_or(0)
        };
        let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
        let indent = 2 + widths.iter().rev().skip(1).map(|width| 2 + width).sum::<usize>();
        for (position, row) in rows.iter().enumerate() {
            let cell = |((text, style), width): (&Cell, &usize)| {
                format!("  {}{}", self.paint(text, style), " ".repeat(width - text.width()))
            };
            let line: String = row.iter().zip(&widths).map(cell).collect();
            self.text += line.trim_end();
            match remark(position) {
                "" => self.text.push('\n'),
                remark => self.flow(indent + row.last().map_or(0, |(text, _)| text.width()), indent, remark),
            }
        }
    }
}

/// Chinese and Japanese have no spaces, so a line may also break between two wide characters, before a letter.
fn unbreakable_pieces(word: &str) -> Vec<&str> {
    let is_wide = |character: char| character.width() == Some(2);
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (before, (at, after)) in word.chars().zip(word.char_indices().skip(1)) {
        let may_end_line = is_wide(before) && !OPENING_MARKS.contains(before);
        let may_start_line = is_wide(after) && after.is_alphabetic() && !TRAILING_KANA.contains(after);
        if may_end_line && may_start_line {
            pieces.push(&word[start..at]);
            start = at;
        }
    }
    pieces.push(&word[start..]);
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Language;

    fn page() -> Page {
        Page { text: String::new(), options: Options::new(Language::default()) }
    }

    #[test]
    fn a_wide_character_takes_two_columns_of_a_table() {
        let mut page = page();
        page.table(&[["判定", "a"], ["Сбой!", "b"]].map(|row| row.map(|text| (text.into(), "")).to_vec()));
        assert_eq!(page.text, "  判定   a\n  Сбой!  b\n");
    }

    #[test]
    fn text_without_spaces_is_wrapped_but_not_before_a_full_stop() {
        let mut page = page();
        page.paragraph(2, &format!("{}。名 example.com", "字".repeat(49)));
        assert_eq!(page.text, format!("  {}\n  字。名 example.com\n", "字".repeat(48)));
    }
}
