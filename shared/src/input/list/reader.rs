//! Turns each row into entries, or into a note of why it gave none.

use super::layout::{Layout, Sample};
use super::words::{Part, Setting, parts};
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
    setting: Setting,
    list: List,
}

impl<'a> Reader<'a> {
    pub(super) fn new(sample: &Sample<'a>, layout: Layout) -> Self {
        let column_heading = match (&layout, sample.header) {
            (Layout::Column { column, .. }, Some(header)) => header.text(*column),
            _ => "",
        };
        let is_one_row = sample.body.len() == 1 && matches!(layout, Layout::Loose { .. });
        Self {
            header: sample.header,
            layout,
            column_heading,
            header_width: sample.header.map_or(0, Row::width),
            setting: Setting { is_one_row, has_labels: sample.has_labels(), is_note: false },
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
            let setting = Setting { is_note: true, ..self.setting };
            self.take(row, row.cells.iter().flat_map(|cell| parts(cell, setting)).collect());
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

    /// With a note of the columns that were not read.
    pub(super) fn finish(mut self) -> List {
        let omission = match self.layout {
            Layout::Column { column, width } if width > 1 => Some(Omission::OtherColumns(match self.column_heading {
                "" => (column + 1).to_string(),
                heading => heading.into(),
            })),
            Layout::Loose { side_columns, .. } if !side_columns.is_empty() => Some(Omission::SideColumns(side_columns)),
            _ => None,
        };
        self.list.notes.extend(omission.map(|omission| Note { line: 0, sheet: None, omission }));
        self.list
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
        let has_domain = own.is_some_and(|cell| !cell.mentions.is_empty());
        let mut all = own.map(|cell| parts(cell, Setting { is_note: !has_domain, ..self.setting })).unwrap_or_default();
        // A delimiter that was not quoted has pushed cells to the right, or a bare domain was added to the table.
        let surplus = row.width().saturating_sub(if self.header.is_some() { self.header_width } else { width });
        let strays = match &row.cells[..] {
            [_] if column > 0 => &row.cells[..],
            cells => cells.get(column + 1..=column + surplus).unwrap_or_default(),
        };
        // Where most rows are as wide, it is likelier that a column has no heading.
        let in_note = has_domain && row.width() <= width;
        for cell in strays.iter().filter(|cell| !cell.text.is_empty()) {
            if cell.is_only_domains() && cell.kind() == Some(Kind::Domain) {
                all.extend(cell.mentions.iter().map(|mention| Part::Mention(Mention { in_note, ..mention.clone() })));
            } else if !in_note {
                all.push(Part::Aside(cell.text.clone()));
            }
        }
        if has_domain || all.iter().any(|part| matches!(part, Part::Mention(_))) {
            self.take(row, all);
        } else if self.header.is_none() && self.is_title(row) {
            self.heading(row);
        } else {
            self.take_text(row, own);
        }
    }

    fn read_loose(&mut self, row: &Row) {
        let Layout::Loose { side_columns, is_hosts_file } = &self.layout else { return };
        let is_side = |column: &usize| row.cells.len() > 1 && side_columns.contains(column);
        let cells: Vec<_> = (0..).zip(&row.cells).collect();
        let words = row.filled().flat_map(|cell| cell.before_comment().split_whitespace()).count();
        let is_hosts_line = *is_hosts_file && words > 1 && row.text(0).contains(['.', ':']);
        let has_bare_domain = cells.iter().any(|(column, cell)| !is_side(column) && cell.is_only_domains());
        // A list of one row is domains run together, of whatever kinds.
        let is_run = self.setting.is_one_row && row.cells.len() > 1 && row.filled().all(|cell| !cell.has_prose);
        let (mut all, mut in_comment, mut goes_on, mut has_domain) = (Vec::new(), false, false, false);
        for (column, cell) in &cells {
            // As in `a.example, moved from b.example`.
            let is_remark = is_side(column) || goes_on || cell.begins_with_words();
            let in_note = in_comment || (has_bare_domain && has_domain && cell.has_prose && is_remark);
            let is_note = is_hosts_line || goes_on || is_side(column);
            for part in parts(cell, Setting { is_note, ..self.setting }) {
                match part {
                    Part::Mention(mention) if is_hosts_line && mention.kind == Kind::Address => {}
                    Part::Mention(mut mention) if !is_side(column) || mention.kind == Kind::Domain => {
                        mention.in_note |= in_note;
                        mention.kind = if is_run && !is_hosts_line { Kind::Domain } else { mention.kind };
                        has_domain = true;
                        all.push(Part::Mention(mention));
                    }
                    // One note names these columns.
                    _ if is_side(column) || in_comment => {}
                    part => all.push(part),
                }
            }
            in_comment |= cell.opens_comment();
            goes_on = cell.ends_in_note || (goes_on && !cell.text.contains([')', ']']));
        }
        let unread: Vec<_> = cells.iter().filter(|(at, cell)| !is_side(at) && !cell.text.is_empty()).collect();
        if has_domain || (!is_hosts_line && unread.iter().any(|(_, cell)| !cell.mentions.is_empty())) {
            self.take(row, all);
        } else if is_hosts_line {
            self.note(row, Omission::LocalHost);
        } else if let Some(error) = row.mistyped().filter(|_| unread.len() > 1) {
            self.list.entries.push(Entry::new(row.line, Err(error)));
        } else if self.is_title(row) {
            self.heading(row);
        } else if unread.is_empty() {
            self.take_text(row, None);
        } else {
            unread.into_iter().for_each(|(_, cell)| self.take_text(row, Some(cell)));
        }
    }

    /// Of a row with no domain. One word alone may be a top-level domain.
    fn is_title(&self, row: &Row) -> bool {
        let Some(text) = row.filled().next().map(Cell::before_comment) else { return false };
        let is_word = !text.contains(['.', ':']);
        let is_known = is_word && (!text.is_ascii() || text.eq_ignore_ascii_case("email"));
        let is_prose = text.contains(char::is_whitespace) || (is_word && row.filled().count() > 1);
        let is_split_domain = text.contains(" .") || (text.contains(". ") && text.split(' ').count() == 2);
        let is_first = self.list.entries.is_empty() && !row.has_mentions() && !is_split_domain;
        (is_first && (is_prose || is_known)) || (text.ends_with(':') && row.filled().count() == 1)
    }

    /// Checks those that are meant, and names the others.
    fn take(&mut self, row: &Row, all: Vec<Part>) {
        let first = self.list.entries.len();
        let kind = |part: &Part| match part {
            Part::Mention(mention) if !mention.in_note => Some(mention.kind),
            _ => None,
        };
        let best = all.iter().filter_map(kind).min();
        let (mut beside, mut is_first) = (Vec::new(), true);
        for part in all {
            match part {
                Part::Aside(text) => beside.push(text),
                Part::Mistake(domain) => self.list.entries.push(Entry::new(row.line, domain)),
                Part::Mention(Mention { text, domain, kind, in_note, .. }) => {
                    let leads = std::mem::take(&mut is_first) && kind <= Kind::Nameserver;
                    let previous = self.list.entries[first..].last().and_then(|entry| entry.domain.as_ref().ok());
                    // A link has its domain twice: as its text, and as its address.
                    if previous
                        .zip(domain.as_ref().ok())
                        .is_some_and(|(one, other)| one.name.same_spelling(&other.name))
                    {
                        continue;
                    }
                    if !in_note && (Some(kind) == best || leads) {
                        self.list.entries.push(Entry::new(row.line, domain));
                    } else {
                        beside.push(text);
                    }
                }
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
        let is_word = !text.contains(['.', ':']) && (row.cells.len() > 1 || text.contains(['/', '=']));
        let domain = if text.is_empty() {
            Err(Error::EmptyCell)
        } else if text.split_whitespace().count() == 2 {
            Err(Error::SpaceInName { text: text.into() })
        } else if is_word || text.contains(char::is_whitespace) {
            Err(Error::LoneWord { text: text.into() })
        } else if text.ends_with('.') {
            Typed::parse(text)
        } else {
            Typed::parse(text).map(|typed| Typed { form: Form::Word, ..typed })
        };
        self.list.entries.push(Entry::new(row.line, domain));
    }

    fn heading(&mut self, row: &Row) {
        self.list.headings.push(row.line);
        self.note(row, Omission::Heading);
    }

    fn note(&mut self, row: &Row, omission: Omission) {
        self.list.notes.push(Note { line: row.line, sheet: None, omission });
    }
}
