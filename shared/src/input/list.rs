//! Lists of domains: one a line, or a column of a spreadsheet's CSV.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::Typed;
use super::typed::{Form, clean};
use crate::Error;

pub const MAX_LIST_BYTES: usize = 32 << 20;
/// The delimiter and the column are chosen from this many rows.
const SAMPLE_ROWS: usize = 200;
/// One word on the first line is a heading if it is one of these, and a top-level domain if not.
const HEADINGS: &[&str] = &[
    "domain",
    "domains",
    "domainname",
    "zone",
    "zones",
    "name",
    "names",
    "host",
    "hosts",
    "hostname",
    "fqdn",
    "url",
    "urls",
    "site",
    "sites",
    "website",
    "websites",
    "email",
    "dominio",
    "dominios",
    "zona",
    "zonas",
    "nombre",
    "sitio",
];

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct List {
    pub entries: Vec<Entry>,
    /// The lines above the first domain that were taken for a title or a header.
    pub headings: Vec<usize>,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Entry {
    /// From 1.
    pub line: usize,
    pub domain: Result<Typed, Error>,
}

struct Row {
    line: usize,
    cells: Vec<String>,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

/// `column` is a number from 1, or a name in the header. Without it, exactly one column must hold domains.
pub fn parse_list(text: &str, column: Option<&str>) -> Result<List, Error> {
    if text.len() > MAX_LIST_BYTES {
        return Err(Error::FileTooLarge { limit: MAX_LIST_BYTES });
    }
    let sampled = |delimiter| (delimiter, rows(text, delimiter).take(SAMPLE_ROWS).collect::<Vec<_>>());
    let domains =
        |(_, rows): &(u8, Vec<Row>)| rows.iter().flat_map(|row| &row.cells).filter(|cell| form(cell).is_some()).count();
    let width = |(_, rows): &(u8, Vec<Row>)| rows.iter().map(|row| row.cells.len()).sum::<usize>();
    let candidates = [b'|', b'\t', b';', b','].map(sampled);
    let Some((delimiter, sample)) = candidates.into_iter().max_by_key(|each| (domains(each), width(each))) else {
        return Err(Error::NoDomains);
    };

    let mut list = List { entries: Vec::new(), headings: Vec::new() };
    let several =
        |row: &Row| row.cells.iter().filter(|cell| form(cell).is_some_and(|form| form != Form::Email)).count() > 1;
    let run_together = column.is_none() && matches!(&sample[..], [only] if several(only));
    let columns = if run_together { 0..sample[0].cells.len() } else { choose(&sample, column).map(|at| at..at + 1)? };
    for row in rows(text, delimiter) {
        for cell in columns.clone().map(|column| row.cell(column)) {
            if list.entries.is_empty() && !run_together && is_heading(cell, &row) {
                list.headings.push(row.line);
            } else if cell.contains(' ') && cell.split_whitespace().all(|word| form(word).is_some()) {
                list.entries
                    .extend(cell.split_whitespace().map(|word| Entry { line: row.line, domain: Typed::parse(word) }));
            } else if row.cells.len() > 1 && !cell.is_empty() && !cell.contains(['.', ':']) {
                // In a sheet, a lone word is likelier a "Total" or an "n/a" than a top-level domain.
                list.entries.push(Entry { line: row.line, domain: Err(Error::LoneWord { text: cell.into() }) });
            } else if !(cell.is_empty() && run_together) {
                list.entries.push(Entry { line: row.line, domain: Typed::parse(cell) });
            }
        }
    }
    if list.entries.is_empty() { Err(Error::NoDomains) } else { Ok(list) }
}

/// What a cell holds, if it looks like a domain and not like a word, a price or a date.
fn form(cell: &str) -> Option<Form> {
    let typed = Typed::parse(cell).ok().filter(|typed| typed.name.depth() > 1)?;
    let top_level = typed.name.labels().last()?;
    (top_level.len() > 1 && top_level[0].is_ascii_alphabetic()).then_some(typed.form)
}

fn is_heading(cell: &str, row: &Row) -> bool {
    let letters: String = cell.chars().filter(|c| !"_- ".contains(*c)).collect();
    let alone = row.cells.iter().filter(|cell| !cell.is_empty()).count() == 1;
    let prose = cell.contains(char::is_whitespace) && cell.split_whitespace().any(|word| form(word).is_none());
    let word = !cell.contains(['.', ':'])
        && (!alone || !cell.is_ascii() || HEADINGS.iter().any(|heading| heading.eq_ignore_ascii_case(&letters)));
    form(cell).is_none() && (cell.is_empty() || prose || word || cell.ends_with(':'))
}

fn choose(sample: &[Row], wanted: Option<&str>) -> Result<usize, Error> {
    let width = sample.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let above = || sample.iter().take_while(|row| row.cells.iter().all(|cell| form(cell).is_none()));
    if let Some(wanted) = wanted {
        let named = above().find_map(|row| row.cells.iter().position(|cell| cell.eq_ignore_ascii_case(wanted.trim())));
        let numbered = wanted.parse::<usize>().ok().and_then(|number| number.checked_sub(1)).filter(|at| *at < width);
        return numbered.or(named).ok_or_else(|| Error::NoSuchColumn { text: wanted.into() });
    }
    // Contacts and addresses stand beside the domains in many sheets, so they count only where there is nothing else.
    let count = |column, indirect: bool| {
        let forms = sample.iter().filter_map(|row| form(row.cell(column)));
        forms.filter(|form| indirect || !matches!(form, Form::Email | Form::Address)).count()
    };
    let likely = |indirect| {
        let counts: Vec<_> = (0..width).map(|column| count(column, indirect)).collect();
        let most = counts.iter().copied().max().unwrap_or(0);
        (0..width).filter(|column| 2 * counts[*column] > most).collect::<Vec<_>>()
    };
    let describe = |column: &usize| match above().last().map(|row| row.cell(*column)).filter(|name| !name.is_empty()) {
        Some(name) => format!("{} ({name})", column + 1),
        None => (column + 1).to_string(),
    };
    match Some(likely(false)).filter(|columns| !columns.is_empty()).unwrap_or_else(|| likely(true)).as_slice() {
        [] if width > 1 => Err(Error::NoDomains),
        [] => Ok(0),
        [column] => Ok(*column),
        columns => Err(Error::AmbiguousColumn { columns: columns.iter().map(describe).collect() }),
    }
}

/// Without comments and empty rows.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let (mut rest, mut line) = (text, 1);
    let mut buffer = Vec::new();
    let row = move || {
        let first = rest.split_inclusive('\n').next()?;
        let start = first.trim_start();
        let comment = ["#", "// ", "sep=", "```"].iter().any(|mark| start.starts_with(mark))
            || (delimiter != b';' && start.starts_with(';'));
        // A quoted cell may span lines, but one stray quote must not swallow the rest of the list.
        let mut ends = rest.match_indices('\n').map(|(at, _)| at + 1).chain([rest.len()]).take(20);
        let balanced = ends.find(|end| rest[..*end].matches('"').count() % 2 == 0);
        let (record, after) = rest.split_at(balanced.filter(|_| !comment).unwrap_or(first.len()));
        let mut row = Row { line, cells: Vec::new() };
        (rest, line) = (after, line + record.matches('\n').count());

        let mut input = if comment { &[][..] } else { record.as_bytes() };
        let mut len = 0;
        buffer.resize(input.len() + 1, 0);
        reader.reset();
        loop {
            let (result, read, written) = reader.read_field(input, &mut buffer[len..]);
            (input, len) = (&input[read..], len + written);
            match result {
                ReadFieldResult::InputEmpty => {}
                ReadFieldResult::Field { .. } => {
                    let cell = String::from_utf8_lossy(&buffer[..std::mem::take(&mut len)]);
                    row.cells.push(clean(
                        cell.split(" #").next().unwrap_or_default().split("\t#").next().unwrap_or_default(),
                    ));
                }
                ReadFieldResult::OutputFull | ReadFieldResult::End => return Some(row),
            }
        }
    };
    std::iter::from_fn(row).filter(|row| row.cells.iter().any(|cell| !cell.is_empty()))
}
