//! Where a list keeps its domains, judged from its first rows.

use std::cmp::Reverse;

use super::plain::require_plain;
use crate::Error;
use crate::input::cell::{Cell, Kind, Mention, Role};
use crate::input::heading::Heading;
use crate::input::rows::Row;

/// A header is sought until this many rows of domains have gone by, since a title may hold one too.
const MAX_DOMAIN_ROWS_ABOVE_HEADER: usize = 2;

pub(super) enum Layout {
    /// In one column of a table that has `width` columns.
    Column { column: usize, width: usize },
    /// Anywhere in a row, but for the columns that hold notes, contacts, addresses or nameservers throughout.
    Loose { side_columns: Vec<usize>, is_hosts_file: bool },
}

/// The first rows of a list.
pub(super) struct Sample<'a> {
    pub header: Option<&'a Row>,
    /// What follows the header, without comments.
    pub body: Vec<&'a Row>,
    /// The user's choice of column.
    wanted: Option<&'a str>,
}

/// What speaks for a row as the header. In these three, an earlier field outweighs all the later ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct HeaderMerit {
    has_several_cells: bool,
    heading: Heading,
    filled_cells: usize,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct DelimiterMerit {
    is_possible: bool,
    names_the_domains: bool,
    has_header: bool,
    lone_domains: usize,
    cells: usize,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ColumnMerit {
    heading: Heading,
    /// Its heading says that it holds the domains, and it has none. That still comes before someone else's names.
    is_named_but_empty: bool,
    plainest_kind: Option<Reverse<Kind>>,
}

impl<'a> Sample<'a> {
    pub(super) fn new(rows: &'a [Row], wanted: Option<&'a str>) -> Self {
        let mut sample = Self { header: None, body: Vec::new(), wanted: wanted.map(str::trim) };
        let (mut best, mut domain_rows) = (None::<HeaderMerit>, 0);
        for (position, row) in rows.iter().enumerate() {
            if row.has_mentions() && sample.wanted_in(row).is_none() {
                if !row.is_comment
                    && row.cells.iter().any(if position == 0 { Cell::is_only_domains } else { Cell::is_entry })
                {
                    domain_rows += 1;
                }
                if domain_rows > MAX_DOMAIN_ROWS_ABOVE_HEADER {
                    break;
                }
                continue;
            }
            if is_mistyped(row, rows) {
                continue;
            }
            let (heading, filled) = (sample.best_heading(row), row.filled().count());
            let fits = if row.is_comment {
                let next = rows[position..].iter().find(|row| !row.is_comment);
                heading == Heading::Domain && filled > 1 && next.is_some_and(|next| next.cells.len() == row.cells.len())
            } else if domain_rows > 0 {
                heading == Heading::Domain && filled > 1 && best.is_none_or(|known| known.heading < heading)
            } else {
                filled > 1 || heading > Heading::Unknown
            };
            let merit = Some(HeaderMerit { has_several_cells: filled > 1, heading, filled_cells: filled });
            if fits && merit > best {
                (best, sample.header) = (merit, Some(row));
            }
        }
        let header_line = sample.header.map_or(0, |header| header.line);
        sample.body = rows.iter().filter(|row| row.line > header_line && !row.is_comment).collect();
        sample
    }

    /// How well the delimiter fits that the rows were split at.
    pub(super) fn merit(&self, delimiter: u8) -> DelimiterMerit {
        let cells = || self.body.iter().flat_map(|row| &row.cells);
        let lone_domains = cells().filter(|cell| cell.is_only_domains() && cell.mentions.len() == 1).count();
        let heading = self.table_header().map(|header| self.best_heading(header));
        // Spaces also stand between words, so only a header shows that they part columns.
        let is_possible = delimiter != b' ' || heading > Some(Heading::Unknown);
        DelimiterMerit {
            is_possible,
            names_the_domains: heading == Some(Heading::Domain),
            has_header: heading.is_some(),
            lone_domains,
            cells: cells().count(),
        }
    }

    pub(super) fn layout(&self) -> Result<Layout, Error> {
        let mut widths: Vec<_> = self.body.iter().map(|row| row.width()).collect();
        widths.sort_unstable();
        let usual_width = widths.get(widths.len().saturating_sub(1) / 2).copied().unwrap_or(0);
        let width = usual_width.max(self.header.map_or(0, Row::width));
        let column = match (self.wanted, self.table_header()) {
            (Some(wanted), _) => {
                let number = wanted.parse::<usize>().ok().filter(|number| (1..=self.columns().len()).contains(number));
                let column = number.map(|number| number - 1).or_else(|| self.wanted_in(self.header?));
                column.ok_or_else(|| Error::NoSuchColumn { text: wanted.into() })?
            }
            (None, Some(header)) => self.column_under(header)?,
            (None, None) => return self.loose(),
        };
        Ok(Layout::Column { column, width })
    }

    /// Whether it is plainly a list of domains, and not one of contacts or a page of notes.
    pub(super) fn is_plain(&self, layout: &Layout) -> bool {
        let is_meant = |cell: &Cell| {
            let leads = |first: &Mention| !cell.has_prose || cell.text.starts_with(&first.text);
            cell.mentions.first().is_some_and(|first| first.kind <= Kind::Network && leads(first))
        };
        let half = |test: &dyn Fn(&Row) -> bool| 2 * self.count(test) >= self.body.len();
        match layout {
            Layout::Column { column, .. } => match self.header.map(|header| Heading::of(header.text(*column))) {
                Some(Heading::Domain) => true,
                Some(Heading::Other) => false,
                _ => half(&|row| row.cells.get(*column).is_some_and(is_meant)),
            },
            Layout::Loose { .. } => {
                self.header.is_some_and(|header| self.best_heading(header) == Heading::Domain)
                    || half(&|row| row.cells.iter().any(is_meant))
            }
        }
    }

    /// Whether most rows have words beside their domain, with nothing to mark them as labels or notes.
    pub(super) fn has_labels(&self) -> bool {
        let has_words = |cell: &Cell| {
            cell.phrases.iter().any(|phrase| phrase.role == Role::Bare && cell.mentions_near(phrase).next().is_some())
        };
        self.body.len() > 1 && self.most(|row| row.cells.iter().any(has_words))
    }

    fn wanted_in(&self, row: &Row) -> Option<usize> {
        let wanted = self.wanted?.to_lowercase();
        row.cells.iter().position(|cell| cell.text.to_lowercase() == wanted)
    }

    fn best_heading(&self, row: &Row) -> Heading {
        let headings = row.filled().map(|cell| Heading::of(&cell.text));
        if self.wanted_in(row).is_some() { Heading::Domain } else { headings.max().unwrap_or(Heading::Unknown) }
    }

    /// The header, unless it is a title that happens to have a comma.
    fn table_header(&self) -> Option<&'a Row> {
        self.header.filter(|header| {
            let is_named = header.cells.len() > 1 && self.best_heading(header) == Heading::Domain;
            is_named || (header.filled().count() > 1 && self.most(|row| row.cells.len() > 1))
        })
    }

    fn columns(&self) -> std::ops::Range<usize> {
        0..self.body.iter().chain(&self.header).map(|row| row.cells.len()).max().unwrap_or(0)
    }

    fn count(&self, test: impl Fn(&Row) -> bool) -> usize {
        self.body.iter().filter(|row| test(row)).count()
    }

    fn most(&self, test: impl Fn(&Row) -> bool) -> bool {
        2 * self.count(test) > self.body.len()
    }

    /// The heading decides. Among columns whose headings say the same, their content does.
    fn column_under(&self, header: &Row) -> Result<usize, Error> {
        let with_domains = |column: usize| self.count(|row| row.kind(column).is_some());
        let merit = |column: usize| {
            let kinds = self.body.iter().filter_map(|row| row.kind(column));
            let kind = kinds.min();
            // A "Zone" may hold a region and a "Name" a company, with a domain here and there.
            let is_sparse = 4 * with_domains(column) < self.count(|row| !row.text(column).is_empty());
            let heading = match Heading::of(header.text(column)) {
                Heading::Domain if kind.is_none() => {
                    return Some(ColumnMerit {
                        heading: Heading::Other,
                        is_named_but_empty: true,
                        plainest_kind: None,
                    });
                }
                heading if is_sparse => heading.min(Heading::Unknown),
                Heading::Name | Heading::AboutDomain if kind >= Some(Kind::Email) => Heading::Unknown,
                heading => heading,
            };
            Some(ColumnMerit { heading, is_named_but_empty: false, plainest_kind: Some(Reverse(kind?)) })
        };
        let merits: Vec<_> = self.columns().map(merit).collect();
        let best = merits.iter().flatten().max().ok_or(Error::NoDomains)?;
        let mut columns: Vec<_> = self.columns().filter(|column| merits[*column].as_ref() == Some(best)).collect();
        let most = columns.iter().map(|column| with_domains(*column)).max().unwrap_or(0);
        columns.retain(|column| most == 0 || 2 * with_domains(*column) > most);
        match columns[..] {
            [column] => Ok(column),
            _ => Err(self.ambiguity(&columns)),
        }
    }

    fn loose(&self) -> Result<Layout, Error> {
        let is_hosts_file = self.body.iter().any(|row| is_hosts_line(row));
        let full_columns = self.columns().filter(|column| self.most(|row| row.kind(*column).is_some()));
        let kind_of = |column: usize| Some((column, self.body.iter().filter_map(|row| row.kind(column)).min()?));
        let kinds: Vec<_> = full_columns.filter(|_| self.body.len() > 1).filter_map(kind_of).collect();
        let best = kinds.iter().map(|(_, kind)| *kind).min();
        let columns_of = |meant: bool| -> Vec<_> {
            kinds.iter().filter(|(_, kind)| (Some(*kind) == best) == meant).map(|(column, _)| *column).collect()
        };
        let is_table = self.body.iter().all(|row| row.cells.len() == self.body[0].cells.len());
        if is_table && !is_hosts_file && columns_of(true).len() > 1 {
            return Err(self.ambiguity(&columns_of(true)));
        }
        let mut side_columns = columns_of(false);
        // Networks that come first are what the list is of.
        side_columns.retain(|column| *column > 0 || !kinds.contains(&(0, Kind::Network)));
        let with_domains = |column: &usize| self.count(|row| row.kind(*column).is_some());
        let candidates =
            self.columns().rev().filter(|column| !side_columns.contains(column) && with_domains(column) > 0);
        let usual_column = candidates.max_by_key(with_domains);
        let holds_notes = |column: &usize| {
            let domains = self.count(|row| row.cells.get(*column).is_some_and(Cell::is_only_domains));
            let is_in_table = self.body.len() > 1 && self.most(|row| row.cells.len() > 1.max(*column));
            is_in_table && 2 * domains < self.count(|row| !row.text(*column).is_empty())
        };
        side_columns.extend(self.columns().filter(|column| Some(*column) != usual_column).filter(holds_notes));
        side_columns.sort_unstable();
        side_columns.dedup();
        require_plain(&self.body, &side_columns)?;
        Ok(Layout::Loose { side_columns, is_hosts_file })
    }

    fn ambiguity(&self, columns: &[usize]) -> Error {
        let describe = |column: &usize| match self.header.map_or("", |header| header.text(*column)) {
            "" => (column + 1).to_string(),
            heading => format!("{} ({heading})", column + 1),
        };
        Error::AmbiguousColumn { columns: columns.iter().map(describe).collect() }
    }
}

/// An address, and then the names that it has.
fn is_hosts_line(row: &Row) -> bool {
    let mut mentions = row.cells.iter().flat_map(|cell| &cell.mentions).filter(|mention| !mention.in_note);
    let leads =
        mentions.next().is_some_and(|first| first.kind == Kind::Address && row.text(0).starts_with(&first.text));
    let is_local = row.cells.iter().any(|cell| cell.text.contains("localhost"));
    leads && (is_local || mentions.any(|mention| mention.kind < Kind::Email))
}

/// Whether the row is a domain with a comma for its dot, among rows of one cell, and so no header.
fn is_mistyped(row: &Row, rows: &[Row]) -> bool {
    let is_table = || 2 * rows.iter().filter(|each| each.cells.len() > 1).count() > rows.len() + 1;
    row.mistyped().is_some() && row.cells.iter().all(|cell| Heading::of(&cell.text) < Heading::Name) && !is_table()
}
