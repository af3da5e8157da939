//! The JSON of `aws route53 list-resource-record-sets`, whole or in pages, and of a change batch.

use serde::Deserialize;
use serde_json::value::RawValue;

use super::Reading;
use super::lexer::Lexer;
use super::record::{Record, name, octal_to_decimal};
use crate::Error;
use crate::dns::Name;
use crate::input::json::{Lines, documents};
use crate::input::syntax::data_type;

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
struct Page<'a> {
    #[serde(borrow, alias = "Changes")]
    resource_record_sets: Vec<&'a RawValue>,
    #[serde(default)]
    is_truncated: bool,
    next_token: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
struct Change {
    action: String,
    resource_record_set: RecordSet,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
struct RecordSet {
    name: String,
    r#type: String,
    #[serde(default)]
    resource_records: Vec<Value>,
    /// It is one of several, of which a routing policy serves one.
    set_identifier: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
struct Value {
    value: String,
}

pub(super) fn read(text: &str, reading: &mut Reading<'_>) -> Result<(), Error> {
    let (mut lines, mut line, mut is_truncated) = (Lines::new(text), 1, false);
    for page in documents(text) {
        let page = page.map_err(bad)?.get();
        let sets: Vec<&RawValue> = if page.starts_with('[') {
            serde_json::from_str(page).map_err(bad)?
        } else {
            let page: Page<'_> = serde_json::from_str(page).map_err(bad)?;
            is_truncated = page.is_truncated || page.next_token.is_some();
            page.resource_record_sets
        };
        for set in sets {
            line = lines.of(set);
            match record_set(set.get()) {
                Ok((owner, set)) => add(line, &owner, &set, reading)?,
                Err(error) => reading.leave_out(line, error)?,
            }
        }
    }
    if is_truncated { reading.leave_out(line, Error::TruncatedExport) } else { Ok(()) }
}

fn bad(error: serde_json::Error) -> Error {
    Error::BadExport { reason: error.to_string() }
}

fn record_set(json: &str) -> Result<(Name, RecordSet), Error> {
    let set = match serde_json::from_str(json) {
        Ok(Change { action, .. }) if action == "DELETE" => return Err(Error::DeletedRecord),
        Ok(change) => change.resource_record_set,
        Err(_) => serde_json::from_str(json).map_err(bad)?,
    };
    Ok((name(&octal_to_decimal(&set.name), &Name::root())?, set))
}

fn add(line: usize, owner: &Name, set: &RecordSet, reading: &mut Reading<'_>) -> Result<(), Error> {
    let rtype = match data_type(&set.r#type) {
        Ok(rtype) => rtype,
        Err(error) => return reading.leave_out(line, error),
    };
    let root = Name::root();
    if set.resource_records.is_empty() || set.set_identifier.is_some() {
        return reading.add(line, owner, &Record { rtype, data: &[] }, &root);
    }
    for Value { value } in &set.resource_records {
        let value = octal_to_decimal(value);
        let data = Lexer::new(&value).next().and_then(|entry| entry.words.ok()).unwrap_or_default();
        reading.add(line, owner, &Record { rtype, data: &data }, &root)?;
    }
    Ok(())
}
