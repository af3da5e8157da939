//! Records in a table with a header, as registrars export them.

mod columns;

use columns::Columns;

use super::lexer::Lexer;
use super::record::Record;
use super::{Omission, Reading};
use crate::Error;
use crate::dns::{Name, Type};
use crate::input::heading::Heading;
use crate::input::name_text::parse_name;
use crate::input::rows::{DELIMITERS, is_rule, split};
use crate::input::syntax::{data_type, is_comment, is_directive, is_type};

/// The header is sought in this many rows, and the rest is judged by as many.
const SAMPLE_ROWS: usize = 50;
const SAMPLE_BYTES: usize = 64 << 10;
/// What hosts write for the zone's own name.
const APEX: [&str; 6] = ["", "@", "(root)", "(apex)", "(none)", "(same as parent folder)"];

pub(in crate::input) struct Table<'a> {
    text: &'a str,
    delimiter: u8,
    header_line: usize,
    header: Vec<String>,
    columns: Columns,
}

impl<'a> Table<'a> {
    pub(in crate::input) fn find(text: &'a str) -> Option<Self> {
        let start = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
        // A master file may have a header too, but there an owner that is left out is the one above.
        if start.lines().any(is_directive) {
            return None;
        }
        DELIMITERS.into_iter().rev().find_map(|delimiter| {
            let mut rows = filled_rows(start, delimiter).take(SAMPLE_ROWS);
            let (header_line, header, columns) =
                rows.find_map(|(line, cells)| Columns::of(&cells).map(|columns| (line, cells, columns)))?;
            Some(Self { text, delimiter, header_line, header, columns })
        })
    }

    /// Whether it has records, and no column of the domains that they belong to.
    pub(in crate::input) fn is_only_records(&self) -> bool {
        let has_domains = self.header.iter().any(|heading| Heading::of(heading) == Heading::Domain);
        let has_type = |cells: &[String]| cells.get(self.columns.rtype).is_some_and(|cell| is_type(type_word(cell)));
        let rows = self.sample();
        let with_type = rows.iter().filter(|cells| has_type(cells)).count();
        !has_domains && self.columns.data.is_some() && 2 * with_type > rows.len()
    }

    fn sample(&self) -> Vec<Vec<String>> {
        let body = filled_rows(self.text, self.delimiter).filter(|(line, _)| *line > self.header_line);
        body.take(SAMPLE_ROWS).map(|(_, cells)| cells).collect()
    }

    /// Whether it writes names whole, so that `a.b` is in another zone and is no host of this one.
    fn has_full_names(&self, zone: &Name) -> bool {
        let rows = self.sample();
        let owners = || rows.iter().filter_map(|cells| cells.get(self.columns.owner));
        let whole = owners().filter(|owner| parse_name(owner, &Name::root()).is_ok_and(|name| name.is_within(zone)));
        let relative = owners().filter(|owner| !has_top_level(owner)).count();
        relative == 0 || whole.count() > relative
    }

    pub(super) fn read(&self, zone: &Name, reading: &mut Reading<'_>) -> Result<(), Error> {
        let has_full_names = self.has_full_names(zone);
        let lines: Vec<_> = if self.delimiter == b' ' { self.text.lines().collect() } else { Vec::new() };
        let mut columns = self.columns.clone();
        for (line, mut cells) in filled_rows(self.text, self.delimiter) {
            if line < self.header_line {
                reading.omit(line, Omission::Title);
                continue;
            }
            // Exports get joined, and the second may have its columns in another order.
            if let Some(header) = Columns::of(&cells) {
                columns = header;
                continue;
            }
            // Between runs of spaces, only its place shows that a cell is empty.
            if let (Some(header), Some(text)) = (lines.get(self.header_line - 1), lines.get(line - 1))
                && cells.len() != columns.width
            {
                cells = cut_as(header, text).unwrap_or_default();
            }
            let row = Row { cells: &cells, columns: &columns };
            match row.owner(zone, has_full_names).and_then(|owner| Ok((owner, row.records()?))) {
                Ok((owner, (rtype, records))) => {
                    for words in &records {
                        let data: Vec<_> = words.iter().map(String::as_str).collect();
                        reading.add(line, &owner, &Record { rtype, data: &data }, zone)?;
                    }
                }
                Err(error) => reading.leave_out(line, error)?,
            }
        }
        Ok(())
    }
}

/// Whether it is a table of records whose header is missing or not known. A master file has the owner first.
pub(super) fn lacks_header(text: &str) -> bool {
    let is_row = |line: &&str| {
        let mut words = line.split_whitespace();
        let (first, second) = (words.next().unwrap_or_default(), words.next().unwrap_or_default());
        let goes_on_as_record = is_type(second) || second == "IN" || second.starts_with(|c: char| c.is_ascii_digit());
        let type_leads = line.starts_with(first) && is_type(first) && !goes_on_as_record && words.next().is_some();
        let cells: Vec<_> = line.split([',', ';', '|']).map(|cell| cell.trim().trim_matches('"')).collect();
        type_leads || (cells.len() > 2 && cells.iter().any(|cell| is_type(cell)))
    };
    let lines = text.lines().filter(|line| !line.trim().is_empty() && !is_comment(line));
    let lines: Vec<_> = lines.take(SAMPLE_ROWS).collect();
    2 * lines.iter().copied().filter(is_row).count() > lines.len()
}

/// Without empty rows, rules and comments.
fn filled_rows(text: &str, delimiter: u8) -> impl Iterator<Item = (usize, Vec<String>)> {
    let rows = split(text, delimiter).map(|(line, cells)| (line, cells.iter().map(|cell| tidy(cell)).collect()));
    rows.filter(|(_, cells): &(_, Vec<String>)| {
        // `#` alone heads a column of row numbers.
        let is_remark = |first: &String| (is_comment(first) && first != "#") || first.starts_with("sep=");
        !cells.iter().all(|cell| is_rule(cell)) && !cells.first().is_some_and(is_remark)
    })
}

/// Takes off Markdown's marks, and the quotation marks that a space after the delimiter has left.
fn tidy(cell: &str) -> String {
    let cell = cell.trim();
    let inside = ["\"", "`", "**"].iter().find_map(|mark| cell.strip_prefix(mark)?.strip_suffix(mark));
    inside.filter(|inside| !inside.contains(['"', '\\'])).unwrap_or(cell).into()
}

/// The cells of `line` that stand under the headings. `None` if one reaches across the start of the next.
fn cut_as(header: &str, line: &str) -> Option<Vec<String>> {
    let (header, line): (Vec<_>, Vec<_>) = (header.chars().collect(), line.chars().collect());
    let is_start = |at: &usize| header[*at] != ' ' && header[at.saturating_sub(2)..*at].iter().all(|c| *c == ' ');
    let starts = (0..header.len()).filter(is_start).skip(1).map(|at| at.min(line.len()));
    let (mut cells, mut from) = (Vec::new(), 0);
    for to in starts.chain([line.len()]) {
        if to < line.len() && line[to.saturating_sub(1)] != ' ' {
            return None;
        }
        cells.push(tidy(&line[from..to].iter().collect::<String>()));
        from = to;
    }
    Some(cells)
}

/// Whether it could be a whole name, as `www` and `_sip._tls` cannot.
fn has_top_level(owner: &str) -> bool {
    let last = owner.rsplit_once('.').map(|(_, last)| last);
    last.is_some_and(|last| !last.starts_with(|c: char| c == '_' || c == '@' || c.is_ascii_digit()))
}

/// Some hosts write `A Record` or `MX (mail)`.
fn type_word(cell: &str) -> &str {
    let word = cell.split('(').next().unwrap_or(cell).trim_end();
    word.strip_suffix(" Record").or(word.strip_suffix(" record")).unwrap_or(word)
}

struct Row<'a> {
    cells: &'a [String],
    columns: &'a Columns,
}

impl Row<'_> {
    fn optional(&self, column: Option<usize>) -> &str {
        column.and_then(|column| self.cells.get(column)).map_or("", String::as_str)
    }

    /// Whether a delimiter that was not quoted has pushed cells to the right.
    fn is_too_wide(&self) -> bool {
        self.cells.iter().skip(self.columns.width).any(|cell| !cell.is_empty())
    }

    fn owner(&self, zone: &Name, has_full_names: bool) -> Result<Name, Error> {
        let mut name = self.name(zone, has_full_names)?;
        let is_service = type_word(self.optional(Some(self.columns.rtype))).eq_ignore_ascii_case("SRV");
        if is_service && !name.labels().next().is_some_and(|first| first.starts_with(b"_")) {
            let labels = self.columns.service.iter().rev().map(|column| self.optional(Some(*column)));
            for label in labels.filter(|label| !label.is_empty()) {
                name = parse_name(&format!("_{}", label.trim_start_matches('_')), &name)?;
            }
        }
        Ok(name)
    }

    /// A name that ends in the zone is whole, with or without its final dot.
    fn name(&self, zone: &Name, has_full_names: bool) -> Result<Name, Error> {
        let Columns { owner, rtype, data, .. } = *self.columns;
        let is_shifted = self.is_too_wide() && data.is_none_or(|data| data < owner.max(rtype));
        let text = self.cells.get(owner).filter(|_| !is_shifted).ok_or(Error::BadRow)?;
        let origin = match self.optional(self.columns.zone) {
            "" => zone.clone(),
            own => parse_name(own, &Name::root())?,
        };
        if APEX.iter().any(|apex| apex.eq_ignore_ascii_case(text)) {
            return Ok(origin);
        }
        let text = text.strip_suffix(".@").unwrap_or(text);
        let whole = parse_name(text, &Name::root())?;
        if whole.is_within(&origin) || (has_full_names && has_top_level(text)) {
            Ok(whole)
        } else {
            parse_name(text, &origin)
        }
    }

    /// The type, and each record's data in a master file's words.
    fn records(&self) -> Result<(Type, Vec<Vec<String>>), Error> {
        let word = type_word(self.cells.get(self.columns.rtype).ok_or(Error::BadRow)?);
        let is = |text: &str, words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
        let is_proxied = is(self.optional(self.columns.proxied), &["true", "yes", "proxied"]);
        // The host answers for these with addresses of its own choosing.
        if is(word, &["ALIAS", "ANAME"]) || (is_proxied && is(word, &["CNAME"])) {
            return Ok((Type::A, vec![Vec::new()]));
        }
        let rtype = if word.is_empty() { Err(Error::IncompleteRecord) } else { data_type(word) }?;
        if self.columns.data.is_none() || self.is_too_wide() {
            return Ok((rtype, vec![Vec::new()]));
        }
        let has_numbers = matches!(rtype, Type::MX | Type::SRV);
        let numbers = self.columns.numbers.iter().map(|column| self.optional(Some(*column)));
        let numbers: Vec<_> = numbers.filter(|cell| has_numbers && cell.parse::<u16>().is_ok()).collect();
        // A cell may hold the whole RRset.
        let data = self.optional(self.columns.data).replace("\",\"", "\"\n\"");
        let has_no_commas = matches!(rtype, Type::A | Type::AAAA | Type::NS | Type::MX | Type::SRV);
        let values = data.split(|c| c == '\n' || (c == ',' && has_no_commas)).map(str::trim);
        let record = |value| numbers.iter().map(|number| number.to_string()).chain(words(rtype, value)).collect();
        let records: Vec<_> = values.filter(|value| !value.is_empty()).map(record).collect();
        if records.is_empty() { Err(Error::IncompleteRecord) } else { Ok((rtype, records)) }
    }
}

fn words(rtype: Type, value: &str) -> Vec<String> {
    // Text without quotation marks is one string, whatever is in it.
    let is_bare_text = rtype == Type::TXT && !value.starts_with('"');
    match Lexer::new(value).next().and_then(|entry| entry.words.ok()).filter(|_| !is_bare_text) {
        Some(words) => words.into_iter().map(String::from).collect(),
        None => vec![value.replace('\\', "\\\\").replace('"', "\\\"")],
    }
}
