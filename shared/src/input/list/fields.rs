//! Lists in JSON. A field is a column, and its key is its heading, however deep an API has wrapped it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::SAMPLE_ROWS;
use crate::Error;
use crate::input::cell::{Cell, Kind};
use crate::input::entries::{Entry, List, MAX_LIST_ENTRIES, Note, Omission};
use crate::input::heading::Heading;
use crate::input::json::{Lines, Shape, documents};
use crate::input::typed::{Form, Typed};

/// Nothing deeper is looked at, since each level reads its text again.
const MAX_DEPTH: usize = 16;
/// With more fields that hold domains, the keys are data, and no field is a column.
const MAX_FIELDS: usize = 200;

/// The keys that lead to a field. The items of a list share theirs.
type Path = Vec<String>;

/// What a field's first values hold.
struct Field {
    kind: Kind,
    /// Whether any is a name alone, and not a web address or a mail address.
    is_plain: bool,
    is_in_list: bool,
    /// Whether its object has a key such as `name`, so that this field is only said of what that names.
    is_beside_name: bool,
}

/// `column` is a key, or several with dots between.
pub(super) fn read(text: &str, column: Option<&str>) -> Result<List, Error> {
    let documents: Vec<_> = documents(text).collect::<Result<_, _>>().map_err(bad)?;
    let mut fields = BTreeMap::new();
    for document in documents.iter().take(SAMPLE_ROWS) {
        survey(document, Place { depth: 0, is_item: false }, documents.len() > 1, &mut Vec::new(), &mut fields)?;
    }
    let path = match column {
        Some(wanted) => named(&fields, wanted.trim())?,
        None => choose(&fields)?,
    };
    let mut reader = Reader { lines: Lines::new(text), list: List::default() };
    for document in documents {
        reader.read(document, Place { depth: 0, is_item: false }, path)?;
    }
    if fields.len() > 1 && column.is_none() {
        reader.list.notes.push(Note { line: 0, sheet: None, omission: Omission::OtherFields(path.join(".")) });
    }
    Ok(reader.list)
}

fn bad(error: serde_json::Error) -> Error {
    Error::BadJson { reason: error.to_string() }
}

#[derive(Clone, Copy)]
struct Place {
    depth: usize,
    /// Whether the value stands directly in an array.
    is_item: bool,
}

impl Place {
    fn below(self, is_item: bool) -> Self {
        Self { depth: self.depth + 1, is_item }
    }
}

/// What a value is to a list.
enum Part<'a> {
    Items(Vec<&'a RawValue>),
    /// An object whose keys are the domains, each with its value.
    Domains(Vec<(String, &'a RawValue)>),
    Members(Vec<(String, &'a RawValue)>),
    Text(String),
}

impl<'a> Part<'a> {
    fn of(value: &'a RawValue, place: Place) -> Result<Self, Error> {
        let is_domain = |key: &str| holding(key).is_some_and(|field| field.is_plain && field.kind == Kind::Domain);
        let is_number = |key: &str| key.bytes().all(|octet| octet.is_ascii_digit());
        Ok(match Shape::of(value).map_err(bad)? {
            // An array in an array is a table's row, and its columns have numbers.
            Shape::Array(cells) if place.is_item => {
                Self::Members((1..).map(|n: u64| n.to_string()).zip(cells).collect())
            }
            Shape::Array(items) => Self::Items(items),
            Shape::Object(members) => {
                let keys = || members.iter().take(SAMPLE_ROWS).map(|(key, _)| key.as_str());
                if 2 * keys().filter(|key| is_domain(key)).count() > keys().count() {
                    Self::Domains(members)
                } else if !members.is_empty() && keys().all(is_number) {
                    Self::Items(members.into_iter().map(|(_, item)| item).collect())
                } else {
                    Self::Members(members)
                }
            }
            Shape::Scalar(text) => Self::Text(text),
        })
    }
}

/// `None` unless the text is one domain and nothing else.
fn holding(text: &str) -> Option<Field> {
    let cell = Some(text).filter(|text| !text.trim().contains(char::is_whitespace)).map(Cell::new)?;
    let is_plain = Typed::parse(text).ok()?.form == Form::Name;
    Some(Field {
        kind: cell.kind().filter(|_| cell.is_only_domains())?,
        is_plain,
        is_in_list: false,
        is_beside_name: false,
    })
}

fn survey(
    value: &RawValue,
    place: Place,
    is_in_list: bool,
    path: &mut Path,
    fields: &mut BTreeMap<Path, Field>,
) -> Result<(), Error> {
    if place.depth > MAX_DEPTH {
        return Ok(());
    }
    let mut add = |text: &str, is_in_list: bool| {
        let Some(seen) = holding(text) else { return };
        let field = fields.entry(path.clone()).or_insert(Field { is_in_list, ..seen });
        (field.kind, field.is_plain) = (field.kind.min(seen.kind), field.is_plain || seen.is_plain);
    };
    match Part::of(value, place)? {
        Part::Text(text) => add(&text, is_in_list),
        Part::Domains(members) => members.iter().take(SAMPLE_ROWS).for_each(|(key, _)| add(key, true)),
        Part::Items(items) => {
            for item in items.into_iter().take(SAMPLE_ROWS) {
                survey(item, place.below(true), true, path, fields)?;
            }
        }
        Part::Members(members) => {
            let has_name = members.iter().any(|(key, _)| Heading::of(key) >= Heading::Name);
            for (key, member) in members {
                path.push(key);
                survey(member, place.below(false), is_in_list, path, fields)?;
                if let Some(field) = fields.get_mut(path) {
                    field.is_beside_name |= has_name;
                }
                path.pop();
            }
        }
    }
    if fields.len() > MAX_FIELDS { Err(Error::UnknownStructure { syntax: "JSON" }) } else { Ok(()) }
}

/// A key is read with the nearest one above it that says anything: `zones.name` is the domain, `registrar.name` not.
fn heading(path: &[String], field: &Field) -> Heading {
    let Some((last, above)) = path.split_last() else { return Heading::Name };
    let context =
        above.iter().rev().map(|key| Heading::of(key)).find(|it| !matches!(it, Heading::Unknown | Heading::Name));
    match (context, Heading::of(last)) {
        (Some(Heading::Other), _) => Heading::Other,
        // Such as `domain_href` and `url`, which lead to the API's own host.
        (_, Heading::AboutDomain) if !field.is_plain && field.kind == Kind::Domain => Heading::Unknown,
        (Some(_), Heading::Name) if field.is_plain => Heading::AboutDomain,
        (_, own) => own,
    }
}

fn choose(fields: &BTreeMap<Path, Field>) -> Result<&Path, Error> {
    // What lies deeper in an item that has its own name is about that domain, and is not the domain.
    let is_detail = |path: &Path| {
        fields.iter().any(|(other, field)| {
            let Some((_, item)) = other.split_last().filter(|_| path.len() > other.len()) else { return false };
            let names_item = field.is_in_list && field.is_plain && heading(other, field) >= Heading::Name;
            names_item && path.starts_with(item) && Heading::of(&path[item.len()]) != Heading::Domain
        })
    };
    let merits: Vec<_> = fields
        .iter()
        .filter(|(path, _)| !is_detail(path))
        .map(|(path, field)| ((heading(path, field), field.is_plain, Reverse(field.kind)), path, field))
        .collect();
    let best = merits.iter().map(|(merit, ..)| *merit).max().ok_or(Error::NoDomains)?;
    let equals: Vec<_> = merits.iter().filter(|(merit, ..)| *merit == best).collect();
    match (best.0, &equals[..]) {
        (Heading::Name | Heading::AboutDomain | Heading::Domain, [(_, path, field)])
            if field.is_plain || field.is_in_list =>
        {
            Ok(path)
        }
        (Heading::Unknown, [(_, path, field)]) if field.is_plain && field.is_in_list && !field.is_beside_name => {
            Ok(path)
        }
        _ => Err(unclear(equals.iter().map(|(_, path, _)| *path))),
    }
}

fn named<'a>(fields: &'a BTreeMap<Path, Field>, wanted: &str) -> Result<&'a Path, Error> {
    let is_wanted = |keys: &[String]| keys.join(".").to_lowercase() == wanted.to_lowercase();
    let mut paths: Vec<_> = fields.keys().filter(|path| is_wanted(path)).collect();
    if paths.is_empty() {
        paths.extend(fields.keys().filter(|path| (0..path.len()).any(|start| is_wanted(&path[start..]))));
    }
    match paths[..] {
        [] => Err(Error::NoSuchColumn { text: wanted.into() }),
        [path] => Ok(path),
        _ => Err(unclear(paths.into_iter())),
    }
}

fn unclear<'a>(paths: impl Iterator<Item = &'a Path>) -> Error {
    Error::UnclearField {
        fields: paths.map(|path| if path.is_empty() { "[]".into() } else { path.join(".") }).collect(),
    }
}

struct Reader<'a> {
    lines: Lines<'a>,
    list: List,
}

impl Reader<'_> {
    /// Each item gives an entry, whether or not it has the field.
    fn read(&mut self, value: &RawValue, place: Place, path: &[String]) -> Result<(), Error> {
        match (Part::of(value, place)?, path) {
            (Part::Items(items), _) if place.depth <= MAX_DEPTH => {
                items.into_iter().try_for_each(|item| self.read(item, place.below(true), path))
            }
            (Part::Domains(members), []) => members.iter().try_for_each(|(key, value)| self.add(value, key)),
            (Part::Text(text), []) => self.add(value, &text),
            (Part::Members(members), [key, rest @ ..]) if members.iter().any(|(name, _)| name == key) => {
                let mut wanted = members.iter().filter(|(name, _)| name == key);
                wanted.try_for_each(|(_, member)| self.read(member, place.below(false), rest))
            }
            _ => self.add(value, ""),
        }
    }

    fn add(&mut self, value: &RawValue, text: &str) -> Result<(), Error> {
        let domain = match text.trim() {
            "" => Err(Error::EmptyCell),
            word if !word.contains(['.', ':']) => Err(Error::LoneWord { text: word.into() }),
            text => Typed::parse(text),
        };
        self.list.entries.push(Entry::new(self.lines.of(value), domain));
        if self.list.entries.len() > MAX_LIST_ENTRIES {
            return Err(Error::TooManyEntries { limit: MAX_LIST_ENTRIES });
        }
        Ok(())
    }
}
