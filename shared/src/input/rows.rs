//! Text as rows of cells. No quotation mark, however misplaced, takes another row with it.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::cell::{Cell, Kind};
use super::typed::Typed;
use crate::Error;

/// A space stands for the runs of spaces that align a table.
pub(super) const DELIMITERS: [u8; 5] = [b' ', b'|', b'\t', b';', b','];
/// A quoted cell that goes on for longer was never closed.
const MAX_LINES_IN_CELL: usize = 100;

pub(super) struct Row {
    /// Whether a space stands beside a delimiter.
    is_spaced: bool,
    /// From 1.
    pub(super) line: usize,
    pub(super) cells: Vec<Cell>,
    pub(super) is_comment: bool,
}

impl Row {
    /// `None` if it is empty, or only a rule.
    pub(super) fn new(line: usize, texts: &[String]) -> Option<Self> {
        let cells: Vec<_> = texts.iter().map(|text| Cell::new(text)).collect();
        if cells.iter().all(|cell| is_rule(&cell.text)) {
            return None;
        }
        let first = texts[0].trim_start();
        let is_comment = match first.strip_prefix('#') {
            // A ticket's number, a colour or a spreadsheet's error is data. A domain behind the mark is switched off.
            Some(rest) => {
                let is_number = |word: &str| word.trim_end_matches(['.', ')', ':']).parse::<u64>().is_ok();
                let numbered = rest.split_once(char::is_whitespace).is_some_and(|(word, _)| is_number(word));
                let is_value = !rest.starts_with([' ', '\t', '#']) && Cell::new(rest).mentions.is_empty();
                !(numbered || (cells.len() > 1 && is_value))
            }
            None => ["// ", "; ", ";;", "sep=", "```"].iter().any(|mark| first.starts_with(mark)),
        };
        let cells = match first.strip_prefix('#').filter(|_| is_comment) {
            Some(rest) => [Cell::new(rest)].into_iter().chain(cells.into_iter().skip(1)).collect(),
            None => cells,
        };
        let is_spaced = texts.iter().any(|text| text.starts_with(' '));
        Some(Self { is_spaced, line, cells, is_comment })
    }

    pub(super) fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    pub(super) fn kind(&self, column: usize) -> Option<Kind> {
        self.cells.get(column)?.kind()
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.text.is_empty())
    }

    /// Up to its last cell that is not empty.
    pub(super) fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
    }

    /// The error, if its two cells are one domain with a comma for the dot.
    pub(super) fn mistyped(&self) -> Option<Error> {
        let [name, top] = &self.cells[..] else { return None };
        let error = Typed::parse(&format!("{},{}", name.text, top.text)).err();
        error.filter(|error| !self.is_spaced && !self.has_mentions() && matches!(error, Error::DidYouMean { .. }))
    }

    pub(super) fn has_mentions(&self) -> bool {
        self.cells.iter().any(|cell| !cell.mentions.is_empty())
    }
}

/// Whether a cell is empty, or only a line that is drawn.
pub(super) fn is_rule(text: &str) -> bool {
    text.chars().all(|c| c.is_whitespace() || "-=_+:|─".contains(c)) && text != "::"
}

pub(super) fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    split(text, delimiter).filter_map(|(line, cells)| Row::new(line, &cells))
}

/// Each row's first line, from 1, and its cells as they are written.
pub(super) fn split(text: &str, delimiter: u8) -> impl Iterator<Item = (usize, Vec<String>)> {
    let reader = ReaderBuilder::new().delimiter(delimiter).build();
    let mut splitter = Splitter { reader, delimiter, buffer: Vec::new() };
    let (mut rest, mut line) = (text, 1);
    std::iter::from_fn(move || {
        if rest.is_empty() {
            return None;
        }
        let (len, cells) = splitter.record(rest);
        let row = (line, cells);
        line += rest[..len].matches('\n').count();
        rest = &rest[len..];
        Some(row)
    })
}

struct Splitter {
    reader: Reader,
    delimiter: u8,
    buffer: Vec<u8>,
}

impl Splitter {
    /// The length and the cells of the record that `text` starts with.
    fn record(&mut self, text: &str) -> (usize, Vec<String>) {
        let first = text.split_inclusive('\n').next().unwrap_or(text);
        if self.delimiter == b' ' {
            return (first.len(), first.trim().split("  ").filter(|cell| !cell.is_empty()).map(String::from).collect());
        }
        if first.starts_with(";; ")
            || (first.starts_with("; ") && first.matches(';').count() == 1)
            || (first.starts_with(';') && self.delimiter != b';')
        {
            return (first.len(), vec![format!("; {}", first.trim_start_matches(';'))]);
        }
        match self.record_len(text).filter(|len| !self.takes_in_rows(&text[..*len])) {
            Some(len) => (len, self.cells(&text[..len])),
            None => (first.len(), self.cells_without_quotes(first)),
        }
    }

    /// `None` if a cell opens a quotation that nothing closes as RFC 4180 has it.
    fn record_len(&self, text: &str) -> Option<usize> {
        let (mut octets, mut lines) = (text.bytes().enumerate().peekable(), 1);
        let (mut cell_begins, mut quoted_from) = (true, None);
        while let Some((at, octet)) = octets.next() {
            match (octet, quoted_from) {
                (b'\n', None) => return Some(at + 1),
                (b'\n', Some(_)) if lines == MAX_LINES_IN_CELL => return None,
                (b'\n', Some(_)) => lines += 1,
                (b'"', None) if cell_begins => quoted_from = Some(lines),
                (b'"', Some(_)) if octets.next_if(|(_, next)| *next == b'"').is_some() => {}
                (b'"', Some(from)) => {
                    let ends_cell = octets.peek().is_none_or(|(_, next)| [b'\n', b'\r', self.delimiter].contains(next));
                    if from < lines && !ends_cell {
                        return None;
                    }
                    quoted_from = None;
                }
                _ => {}
            }
            cell_begins = octet == self.delimiter;
        }
        quoted_from.is_none().then_some(text.len())
    }

    /// Two stray quotation marks can make valid CSV of several rows. Those have their domains in one column.
    fn takes_in_rows(&self, record: &str) -> bool {
        let Some((first, later)) = record.trim_end().split_once('\n') else { return false };
        let domains = |line: &str| -> Vec<bool> {
            self.cells_without_quotes(line).iter().map(|cell| Cell::new(cell).is_only_domains()).collect()
        };
        let first = domains(first);
        later.lines().map(domains).any(|line| {
            line.len() > 1 && line.len() == first.len() && line.iter().zip(&first).any(|(here, above)| *here && *above)
        })
    }

    fn cells_without_quotes(&self, line: &str) -> Vec<String> {
        line.split(char::from(self.delimiter)).map(String::from).collect()
    }

    fn cells(&mut self, record: &str) -> Vec<String> {
        let (mut input, mut len, mut cells) = (record.as_bytes(), 0, Vec::new());
        self.buffer.resize(input.len() + 1, 0);
        self.reader.reset();
        loop {
            let (result, read, written) = self.reader.read_field(input, &mut self.buffer[len..]);
            (input, len) = (&input[read..], len + written);
            match result {
                ReadFieldResult::InputEmpty => {}
                ReadFieldResult::Field { .. } => {
                    cells.push(String::from_utf8_lossy(&self.buffer[..std::mem::take(&mut len)]).into());
                }
                ReadFieldResult::OutputFull | ReadFieldResult::End => return cells,
            }
        }
    }
}
