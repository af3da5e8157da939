//! Lines, paragraphs and tables for a terminal. Every text is made printable here.

use crate::export::{Options, printable};

const WIDTH: usize = 100;

/// Text, and the id of the verdict or style that colours it.
pub(super) type Cell = (String, &'static str);

pub(super) struct Page {
    pub text: String,
    pub options: Options,
}

impl Page {
    pub(super) fn paint(&self, text: &str, style: &str) -> String {
        let code = match style {
            "fail" | "new" => "1;31",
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
        self.text += &format!("{}  {}\n", self.paint(&badge.to_ascii_uppercase(), style), self.paint(title, "bold"));
    }

    /// After an empty line. `id` names its words.
    pub(super) fn heading(&mut self, id: &str) {
        self.text += &format!("\n{}\n", self.paint(&self.word(id), "bold"));
    }

    pub(super) fn paragraph(&mut self, indent: usize, text: &str) {
        let mut column = 0;
        for word in printable(text).split(' ') {
            let len = word.chars().count();
            let lead = if column == 0 {
                " ".repeat(indent)
            } else if column + 1 + len > WIDTH {
                format!("\n{:indent$}", "")
            } else {
                " ".into()
            };
            column = if lead == " " { column + 1 } else { indent } + len;
            self.text += &(lead + word);
        }
        self.text.push('\n');
    }

    pub(super) fn table(&mut self, rows: &[Vec<Cell>]) {
        let width = |column: usize| {
            rows.iter().filter_map(|row| row.get(column)).map(|(text, _)| text.chars().count()).max().unwrap_or(0)
        };
        let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
        for row in rows {
            let cell = |((text, style), width): (&Cell, &usize)| {
                format!("  {}{}", self.paint(text, style), " ".repeat(width - text.chars().count()))
            };
            let line: String = row.iter().zip(&widths).map(cell).collect();
            self.text += &format!("{}\n", line.trim_end());
        }
    }
}
