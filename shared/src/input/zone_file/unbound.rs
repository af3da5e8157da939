//! The `local-data` of Unbound's configuration. Each is one record of a master file, with its whole name.

use super::{Reading, master};
use crate::Error;
use crate::dns::Name;
use crate::input::Typed;

pub(super) fn read(text: &str, reading: &mut Reading<'_>) -> Result<(), Error> {
    // Each record keeps the number of its line.
    let mut records = String::new();
    for (number, line) in (1..).zip(text.lines()) {
        let (key, value) = line.trim().trim_start_matches("server:").split_once(':').unwrap_or_default();
        match (key.trim(), unquoted(value.trim())) {
            ("local-data", Some(record)) => records += record.trim(),
            ("local-data-ptr", Some(pointer)) => match reverse_record(pointer) {
                Some(record) => records += &record,
                None => reading.leave_out(number, Error::IncompleteRecord)?,
            },
            ("local-data" | "local-data-ptr", None) => reading.leave_out(number, Error::Unbalanced)?,
            ("include" | "include-toplevel", path) => {
                let path = path.unwrap_or(value.trim()).into();
                reading.leave_out(number, Error::IncludeNotFollowed { path })?;
            }
            _ => {}
        }
        records.push('\n');
    }
    master::read(&records, Name::root(), reading)
}

fn unquoted(value: &str) -> Option<&str> {
    ['"', '\''].into_iter().find_map(|mark| Some(value.strip_prefix(mark)?.split_once(mark)?.0))
}

/// Of `ADDRESS [TTL] NAME`.
fn reverse_record(pointer: &str) -> Option<String> {
    let mut words = pointer.split_whitespace();
    Some(format!("{}. PTR {}", Typed::parse(words.next()?).ok()?.name, words.last()?))
}
