//! Turns each row into entries, or into a note of why it gave none.

use super::layout::{Layout, Sample};
use crate::Error;
use crate::input::cell::{Cell, Kind, Mention};
use crate::input::entries::{Entry, List, MAX_LIST_ENTRIES, Note, Omission};
use crate::input::rows::Row;
use crate::input::typed::{Form, Typed};

pub(super) struct Reader<'a> {
    header: Option<&'a Row>,
    layout: Layout,
    column_heading: &'a str,
    /// Of the latest header.
    header_width: usize,
    /// A list of one row is domains run together, of whatever kinds.
    is_one_row: bool,
    pub list: List,
}

impl<'a> Reader<'a> {
    pub(super) fn new(sample: &Sample<'a>, layout: Layout) -> Self {
        let column_heading = match (&layout, sample.header) {
            (Layout::Column { column, .. }, Some(header)) => header.text(*column),
            _ => "",
        };
        Self {
            header: sample.header,
            layout,
            column_heading,
            header_width: sample.header.map_or(0, Row::width),
            is_one_row: sample.body.len() == 1,
            list: List::default(),
        }
    }

    pub(super) fn read(&mut self, row: &Row) -> Result<(), Error> {
        let above_body = self.header.is_some_and(|header| row.line <= header.line);
        if row.is_comment {
            if row.has_mentions() {
                self.note(row, Omission::Comment);
            }
        } else if above_body && row.cells[0].is_only_domains() && self.header.is_some_and(|h| h.line != row.line) {
            self.take(row, row.cells.iter().flat_map(|cell| cell.mentions.clone()).collect());
        } else if above_body || self.repeats_header(row) {
            self.heading(row);
        } else {
            match self.layout {
                Layout::Column { column, width } => self.read_column(row, column, width),
                Layout::Loose { .. } => self.read_loose(row),
            }
        }
        if self.list.entries.len().max(self.list.notes.len()) > MAX_LIST_ENTRIES {
            return Err(Error::TooManyEntries { limit: MAX_LIST_ENTRIES });
        }
        Ok(())
    }

    /// Exports get joined, and the second may have its columns in another order.
    fn repeats_header(&mut self, row: &Row) -> bool {
        let Some(header) = self.header.filter(|_| !row.has_mentions()) else { return false };
        let shared = header.filled().filter(|known| row.filled().any(|cell| cell.text == known.text)).take(2).count();
        if shared < header.filled().count().min(2) {
            return false;
        }
        if let Layout::Column { column, width } = &mut self.layout
            && let Some(moved) = row.cells.iter().position(|cell| cell.text == self.column_heading)
        {
            (*column, *width) = (moved, row.width());
            self.header_width = row.width();
        }
        true
    }

    fn read_column(&mut self, row: &Row, column: usize, width: usize) {
        let own = row.cells.get(column);
        let mut mentions = own.map(|cell| cell.mentions.clone()).unwrap_or_default();
        // A delimiter that was not quoted has pushed cells to the right, or a bare domain was added to the table.
        let surplus = row.width().saturating_sub(if self.header.is_some() { self.header_width } else { width });
        let strays = match &row.cells[..] {
            [_] if column > 0 => &row.cells[..],
            cells => cells.get(column + 1..=column + surplus).unwrap_or_default(),
        };
        let strays = strays.iter().filter(|cell| cell.is_only_domains() && cell.kind() == Some(Kind::Domain));
        // Where most rows are as wide, it is likelier that a column has no heading.
        let in_note = !mentions.is_empty() && row.width() <= width;
        mentions.extend(strays.flat_map(|cell| cell.mentions.clone()).map(|mention| Mention { in_note, ..mention }));
        if !mentions.is_empty() {
            self.take(row, mentions);
        } else if self.header.is_none() && self.is_title(row) {
            self.heading(row);
        } else {
            self.take_text(row, own);
        }
    }

    fn read_loose(&mut self, row: &Row) {
        let Layout::Loose { side_columns, is_hosts_file, usual_column } = &self.layout else { return };
        let is_side = |column: &usize| row.cells.len() > 1 && side_columns.contains(column);
        let cells: Vec<_> = (0..).zip(&row.cells).collect();
        let has_bare_domain = cells.iter().any(|(column, cell)| !is_side(column) && cell.is_only_domains());
        let (mut mentions, mut in_comment) = (Vec::new(), false);
        for (column, cell) in &cells {
            let in_note = in_comment || (has_bare_domain && cell.has_prose && !mentions.is_empty());
            let wanted = cell.mentions.iter().filter(|mention| !is_side(column) || mention.kind == Kind::Domain);
            mentions.extend(wanted.map(|mention| Mention { in_note: mention.in_note || in_note, ..mention.clone() }));
            in_comment |= cell.opens_comment();
        }
        let words = row.filled().flat_map(|cell| cell.before_comment().split_whitespace()).count();
        let is_hosts_line = *is_hosts_file && words > 1 && row.text(0).contains(['.', ':']);
        if is_hosts_line {
            mentions.retain(|mention| mention.kind != Kind::Address);
        }
        if self.is_one_row && !is_hosts_line && row.cells.len() > 1 && row.filled().all(|cell| !cell.has_prose) {
            mentions.iter_mut().for_each(|mention| mention.kind = Kind::Domain);
        }
        if !mentions.is_empty() {
            self.take(row, mentions);
        } else if is_hosts_line {
            self.note(row, Omission::LocalHost);
        } else if self.is_title(row) {
            self.heading(row);
        } else {
            // The cell to blame is the one where other rows have their domain, and not a rank before it.
            let first = cells.iter().find(|(column, cell)| !is_side(column) && !cell.text.is_empty());
            let usual = usual_column.and_then(|column| row.cells.get(column)).filter(|cell| !cell.text.is_empty());
            self.take_text(row, usual.or(first.map(|(_, cell)| *cell)));
        }
    }

    /// Of a row with no domain. One word alone may be a top-level domain.
    fn is_title(&self, row: &Row) -> bool {
        let Some(text) = row.filled().next().map(Cell::before_comment) else { return false };
        let is_word = !text.contains(['.', ':']);
        let is_known = is_word && (!text.is_ascii() || text.eq_ignore_ascii_case("email"));
        let is_prose = text.contains(char::is_whitespace) || (is_word && row.filled().count() > 1);
        let is_first = self.list.entries.is_empty() && !row.has_mentions();
        (is_first && (is_prose || is_known)) || (text.ends_with(':') && row.filled().count() == 1)
    }

    /// Checks those that are meant, and names the others.
    fn take(&mut self, row: &Row, mentions: Vec<Mention>) {
        let first = self.list.entries.len();
        let best = mentions.iter().filter(|mention| !mention.in_note).map(|mention| mention.kind).min();
        let mut beside = Vec::new();
        for (position, Mention { text, domain, kind, in_note }) in mentions.into_iter().enumerate() {
            let previous = self.list.entries[first..].last().and_then(|entry| entry.domain.as_ref().ok());
            if previous.zip(domain.as_ref().ok()).is_some_and(|(one, other)| one.name.same_spelling(&other.name)) {
                continue;
            }
            if !in_note && (Some(kind) == best || (position == 0 && kind <= Kind::Nameserver)) {
                self.list.entries.push(Entry { line: row.line, sheet: None, domain });
            } else {
                beside.push(text);
            }
        }
        if !beside.is_empty() {
            self.note(row, Omission::Beside(beside.join(", ")));
        }
    }

    /// For a cell in which nothing looks like a domain.
    fn take_text(&mut self, row: &Row, cell: Option<&Cell>) {
        let text = cell.map_or("", Cell::before_comment);
        // In a sheet, a lone word is likelier a "Total" or an "n/a" than a top-level domain.
        let is_word = !text.contains(['.', ':']) && (row.cells.len() > 1 || text.contains('/'));
        let domain = if text.is_empty() {
            Err(Error::EmptyCell)
        } else if is_word || text.contains(char::is_whitespace) {
            Err(Error::LoneWord { text: text.into() })
        } else if text.ends_with('.') {
            Typed::parse(text)
        } else {
            Typed::parse(text).map(|typed| Typed { form: Form::Word, ..typed })
        };
        self.list.entries.push(Entry { line: row.line, sheet: None, domain });
    }

    fn heading(&mut self, row: &Row) {
        self.list.headings.push(row.line);
        self.note(row, Omission::Heading);
    }

    fn note(&mut self, row: &Row, omission: Omission) {
        self.list.notes.push(Note { line: row.line, sheet: None, omission });
    }
}
