//! Zone files, read for their owners and types in the spelling stored: master files, tables, Route 53's JSON,
//! hosts files, and Unbound's local data.

mod generate;
mod hints;
mod hosts;
mod lexer;
mod master;
mod record;
mod route53;
mod rrsets;
mod table;
mod unbound;

pub use hints::parse_hints;
use record::Record;
use rrsets::RRsets;
pub(super) use table::Table;

use super::encoding::require_text;
use super::include::{MAX_INCLUDE_DEPTH, MAX_INCLUDES, Open};
use super::structure::Structure;
use crate::dns::{Name, Type};
use crate::subject::ExtraName;
use crate::{Error, Language};

pub const MAX_ZONE_FILE_BYTES: usize = 128 << 20;
/// By all the `$GENERATE` lines of a zone together: four times the reverse names of a /16.
const MAX_GENERATED: usize = 1 << 18;
/// With more bad lines than this, and more of them than of records, it is some other kind of file.
const TOLERATED_BAD_LINES: usize = 100;

/// How large a zone may be.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct ZoneLimits {
    /// With all that it includes and generates.
    pub bytes: usize,
    /// The most records, and also the most names times addresses: a check keeps about 2.5 KB for each.
    pub records: usize,
}

impl ZoneLimits {
    pub const COMMAND: Self = Self { bytes: MAX_ZONE_FILE_BYTES, records: 1_000_000 };
    /// A browser's tab has less memory, and its history takes a report as one string.
    pub const PAGE: Self = Self { bytes: 16 << 20, records: 50_000 };
}

/// What a zone file gave. Each of its lines is used, or named in [`notes`](Self::notes).
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct ZoneFile {
    /// Every owner and type, once for each spelling, in the file's order.
    pub names: Vec<ExtraName>,
    /// Why each entry that could not be read was left out.
    pub unread: Vec<Error>,
    notes: Vec<Note>,
    zone: Name,
}

/// Something that was left out, and is no error.
#[derive(Debug, Clone)]
struct Note {
    file: Option<String>,
    line: usize,
    omission: Omission,
}

#[derive(Debug, Clone)]
enum Omission {
    /// Records in a row whose owners are not in the zone.
    Outside { last_line: usize },
    /// What follows the end of a record, from this word on, and seems to be more records.
    Swallowed(String),
    /// A row above a table's header.
    Title,
}

impl ZoneFile {
    /// `zone` is the origin until the file sets its own. Without `open`, `$INCLUDE` is refused.
    pub fn read(text: &str, zone: &Name, limits: ZoneLimits, open: Option<&mut Open<'_>>) -> Result<Self, Error> {
        let zone = zone.to_lowercase();
        let mut reading = Reading::new(zone.clone(), limits, open.map(|open| open as &mut Open<'_>));
        reading.read(text, zone.clone())?;
        let Reading { rrsets, mut unread, notes, .. } = reading;
        let names = rrsets.into_names(2 * limits.bytes).ok_or(Error::ZoneTooLarge { limit: limits.bytes })?;
        if names.is_empty() {
            return Err(if unread.is_empty() { Error::NoRecords } else { unread.swap_remove(0) });
        }
        Ok(Self { names, unread, notes, zone })
    }

    /// What was left out, and why.
    pub fn notes(&self, language: Language) -> impl Iterator<Item = String> {
        let unread = self.unread.iter();
        let unread = unread.map(move |error| language.format("read-left-out", &[("cause", &error.message(language))]));
        // With no name in the zone, the check itself refuses the file.
        let any_inside = self.names.iter().any(|extra| extra.name.is_within(&self.zone));
        let others = self.notes.iter().filter(move |_| any_inside).map(move |Note { file, line, omission }| {
            let note = match omission {
                Omission::Outside { last_line } => language.format(
                    "read-outside",
                    &[("count", &(last_line - line + 1)), ("first", line), ("last", last_line), ("zone", &self.zone)],
                ),
                Omission::Swallowed(word) => language.format("read-swallowed", &[("line", line), ("word", word)]),
                Omission::Title => language.format("command-heading-skipped", &[("line", line)]),
            };
            match file {
                Some(file) => language.format("error-in-file", &[("name", file), ("cause", &note)]),
                None => note,
            }
        });
        unread.chain(others)
    }
}

/// Like [`ZoneFile::read`], but any line that cannot be read is an error.
pub fn parse_zone_file(text: &str, origin: &Name) -> Result<Vec<ExtraName>, Error> {
    let limits = ZoneLimits { records: usize::MAX, ..ZoneLimits::COMMAND };
    let ZoneFile { names, unread, .. } = ZoneFile::read(text, origin, limits, None)?;
    unread.into_iter().next().map_or(Ok(names), Err)
}

/// What the files of one zone have given so far, and have taken of the limits.
struct Reading<'a> {
    zone: Name,
    limits: ZoneLimits,
    open: Option<&'a mut Open<'a>>,
    /// The included files that are being read, the innermost last.
    files: Vec<String>,
    rrsets: RRsets,
    unread: Vec<Error>,
    notes: Vec<Note>,
    /// Whether the last record of this file was outside the zone.
    is_outside: bool,
    bytes: usize,
    records: usize,
    generated: usize,
    includes: usize,
}

impl<'a> Reading<'a> {
    fn new(zone: Name, limits: ZoneLimits, open: Option<&'a mut Open<'a>>) -> Self {
        Self {
            zone,
            limits,
            open,
            files: Vec::new(),
            rrsets: RRsets::default(),
            unread: Vec::new(),
            notes: Vec::new(),
            is_outside: false,
            bytes: 0,
            records: 0,
            generated: 0,
            includes: 0,
        }
    }

    fn read(&mut self, text: &str, origin: Name) -> Result<(), Error> {
        if text.len() > self.limits.bytes {
            return Err(Error::FileTooLarge { limit: self.limits.bytes });
        }
        self.spend(text.len())?;
        require_text(text.as_bytes())?;
        match (Structure::of(text), Table::find(text)) {
            (Some(Structure::Json), _) => route53::read(text, self),
            (Some(Structure::Configuration(_)), _) => Err(Error::ConfigurationAsZone),
            (Some(Structure::Unbound), _) => unbound::read(text, self),
            (Some(Structure::Log), _) => Err(Error::LogAsZone),
            (Some(Structure::Source(source)), _) => Err(Error::OtherSource { source }),
            (Some(Structure::Unknown(syntax)), _) => Err(Error::UnknownStructure { syntax }),
            (_, Some(table)) => table.read(&origin, self),
            (None, None) if hosts::recognises(text) => hosts::read(text, &origin, self),
            (None, None) if table::lacks_header(text) => Err(Error::UnknownTable),
            (_, None) => master::read(text, origin, self),
        }
    }

    fn spend(&mut self, bytes: usize) -> Result<(), Error> {
        self.bytes += bytes;
        if self.bytes > self.limits.bytes { Err(Error::ZoneTooLarge { limit: self.limits.bytes }) } else { Ok(()) }
    }

    fn add(&mut self, line: usize, owner: &Name, record: &Record<'_>, origin: &Name) -> Result<(), Error> {
        // The signer makes these, and they are tested with the records they cover.
        if matches!(record.rtype, Type::RRSIG | Type::NSEC | Type::NSEC3) {
            return Ok(());
        }
        self.records += 1;
        if self.records > self.limits.records {
            return Err(Error::TooManyRecords { limit: self.limits.records });
        }
        self.rrsets.add(owner, record, origin);
        let was_outside = std::mem::replace(&mut self.is_outside, !owner.is_within(&self.zone));
        match self.notes.last_mut().map(|note| &mut note.omission) {
            _ if !self.is_outside => {}
            Some(Omission::Outside { last_line }) if was_outside => *last_line = line,
            _ => self.omit(line, Omission::Outside { last_line: line }),
        }
        Ok(())
    }

    fn omit(&mut self, line: usize, omission: Omission) {
        self.notes.push(Note { file: self.files.last().cloned(), line, omission });
    }

    fn leave_out(&mut self, line: usize, error: Error) -> Result<(), Error> {
        let error = error.at_line(line);
        self.unread.push(match self.files.last() {
            Some(file) => error.in_file(file),
            None => error,
        });
        if self.unread.len() > self.records.max(TOLERATED_BAD_LINES) {
            return Err(Error::NotAZoneFile { first: Box::new(self.unread.swap_remove(0)) });
        }
        Ok(())
    }

    fn include(&mut self, path: &str, origin: Name) -> Result<(), Error> {
        let open = self.open.as_mut().ok_or_else(|| Error::Directive { text: "$INCLUDE".into() })?;
        let file = open(path, self.files.last().map(String::as_str))?;
        self.includes += 1;
        if self.files.contains(&file.path) {
            return Err(Error::IncludeLoop { path: path.into() });
        }
        if self.files.len() == MAX_INCLUDE_DEPTH || self.includes > MAX_INCLUDES {
            return Err(Error::TooManyIncludes { depth: MAX_INCLUDE_DEPTH, count: MAX_INCLUDES });
        }
        self.files.push(file.path);
        self.is_outside = false;
        self.read(&file.text, origin).map_err(|error| error.in_file(path))?;
        self.is_outside = false;
        self.files.pop();
        Ok(())
    }
}
