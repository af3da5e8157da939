//! The zones that a nameserver's configuration serves. No message quotes anything else in it, since it holds keys.

mod bind;
mod sections;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::entries::{Note, Omission};
use super::include::{MAX_INCLUDE_DEPTH, MAX_INCLUDES};
use super::name_text::parse_name;
use super::typed::Form;
use super::{Entry, Included, List, MAX_LIST_BYTES, MAX_LIST_ENTRIES, OpenAll, Typed};
use crate::Error;
use crate::dns::Name;

/// Zones that every resolver serves for itself (RFC 6303, RFC 6761), and that stock configurations therefore have.
const LOCAL_ZONES: [&str; 7] = [
    "localhost",
    "localhost.localdomain",
    "0.in-addr.arpa",
    "127.in-addr.arpa",
    "255.in-addr.arpa",
    "0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.ip6.arpa",
    "ip6.int",
];

#[derive(Clone, Copy)]
pub(super) enum Dialect {
    Bind,
    /// Knot's and NSD's.
    Sections,
}

impl Dialect {
    /// `lines` are the first that are neither empty nor comments.
    pub(super) fn of(lines: &[&str]) -> Option<Self> {
        if bind::recognises(lines) { Some(Self::Bind) } else { sections::recognises(lines).then_some(Self::Sections) }
    }
}

/// What a file says that bears on the list.
struct Statement {
    line: usize,
    kind: Kind,
    /// A zone's name, or a path.
    argument: String,
}

enum Kind {
    Zone,
    /// One that is not published from here, with the configuration's own word for what it is.
    Unpublished(String),
    /// Says that a zone, which is defined elsewhere, is for the server's own use, and by which word.
    Internal(String),
    Include,
}

pub(super) fn read(text: &str, dialect: Dialect, open: Option<&mut OpenAll<'_>>) -> Result<List, Error> {
    let open = open.map(|open| open as &mut OpenAll<'_>);
    let mut reading = Reading { dialect, open, files: Vec::new(), found: Vec::new(), bytes: 0, includes: 0 };
    reading.read(text)?;
    into_list(reading.found)
}

/// A statement, or an `include` that could not be followed.
struct Found {
    file: Option<Arc<str>>,
    statement: Statement,
    failure: Option<Error>,
}

struct Reading<'a> {
    dialect: Dialect,
    open: Option<&'a mut OpenAll<'a>>,
    /// The included files that are being read, the innermost last.
    files: Vec<Arc<str>>,
    found: Vec<Found>,
    bytes: usize,
    includes: usize,
}

impl Reading<'_> {
    fn read(&mut self, text: &str) -> Result<(), Error> {
        self.bytes += text.len();
        if self.bytes > MAX_LIST_BYTES {
            return Err(Error::FileTooLarge { limit: MAX_LIST_BYTES });
        }
        let statements = match self.dialect {
            Dialect::Bind => bind::statements(text)?,
            Dialect::Sections => sections::statements(text)?,
        };
        for statement in statements {
            let file = self.files.last().cloned();
            let opened = match (&statement.kind, &mut self.open) {
                (Kind::Include, Some(open)) => open(&statement.argument, file.as_deref()),
                (Kind::Include, None) => Err(Error::IncludeNotFollowed { path: statement.argument.clone() }),
                _ => {
                    self.found.push(Found { file, statement, failure: None });
                    continue;
                }
            };
            match opened {
                Ok(files) => files.into_iter().try_for_each(|included| self.include(&included))?,
                Err(error) => self.found.push(Found { file, statement, failure: Some(error) }),
            }
        }
        Ok(())
    }

    fn include(&mut self, file: &Included) -> Result<(), Error> {
        self.includes += 1;
        // A file that includes itself ends here too.
        if self.files.len() == MAX_INCLUDE_DEPTH || self.includes > MAX_INCLUDES {
            return Err(Error::ConfigurationTooDeep { depth: MAX_INCLUDE_DEPTH, count: MAX_INCLUDES });
        }
        self.files.push(file.path.as_str().into());
        let read = self.read(&file.text);
        self.files.pop();
        read.map_err(|error| if let Error::InFile { .. } = error { error } else { error.in_file(&file.path) })
    }
}

fn into_list(found: Vec<Found>) -> Result<List, Error> {
    let key = |name: &str| name.trim_end_matches('.').to_ascii_lowercase();
    let mut internal = BTreeMap::new();
    for Found { statement, .. } in &found {
        if let Kind::Internal(word) = &statement.kind {
            internal.insert(key(&statement.argument), word.clone());
        }
    }
    let local_zones: Vec<Name> = LOCAL_ZONES.iter().filter_map(|zone| zone.parse().ok()).collect();
    let (mut list, mut seen) = (List::default(), BTreeSet::new());
    for Found { file: sheet, statement: Statement { line, kind, argument }, failure } in found {
        let name = || parse_name(&argument, &Name::root());
        let unpublished = |word: &str| Omission::Unpublished { zone: argument.clone(), word: word.into() };
        let outcome = match (kind, failure) {
            // A file of keys is closed to most users, and has no zones.
            (_, Some(error)) if argument.ends_with(".key") || argument.ends_with(".keys") => Err(Omission::Keys(error)),
            (_, Some(error)) => Ok(Err(error)),
            (Kind::Internal(_) | Kind::Include, None) => continue,
            (Kind::Unpublished(word), None) => Err(unpublished(&word)),
            (Kind::Zone, None) => match (internal.get(&key(&argument)), name()) {
                (Some(word), _) => Err(unpublished(word)),
                (None, Ok(name)) if local_zones.iter().any(|zone| name.is_within(zone)) => Err(unpublished("RFC 6303")),
                // Each view may have the zone.
                _ if !seen.insert(key(&argument)) => continue,
                (None, name) => Ok(name.map(|name| Typed::new(name, Form::Name))),
            },
        };
        match outcome {
            Ok(domain) => list.entries.push(Entry { sheet, ..Entry::new(line, domain) }),
            Err(omission) => list.notes.push(Note { line, sheet, omission }),
        }
    }
    match list.entries.len() {
        0 => Err(Error::NoZones),
        1..=MAX_LIST_ENTRIES => Ok(list),
        _ => Err(Error::TooManyEntries { limit: MAX_LIST_ENTRIES }),
    }
}
