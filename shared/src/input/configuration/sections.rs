//! knot.conf and nsd.conf: sections of `key: value`. In `zone:`, Knot names a zone with `domain`, and NSD with `name`.

use super::{Kind, Statement};
use crate::Error;
use crate::input::syntax::pair;

/// NSD gives indentation no meaning. Any other section is known by having none.
const NSD_SECTIONS: [&str; 8] = ["server", "zone", "pattern", "key", "remote-control", "tls-auth", "verify", "dnstap"];

pub(super) fn recognises(lines: &[&str]) -> bool {
    let words: Vec<_> = lines.iter().filter_map(|line| words(line)).flatten().filter(|word| *word != "-").collect();
    let has_zone = words.windows(2).any(|two| two[0] == "zone:" && two[1].ends_with(':'))
        && words.iter().any(|word| ["domain:", "name:"].contains(word));
    // The zones may all be in other files, or far down.
    let begins_so =
        matches!(words[..], ["server:", next, ..] if next.ends_with(':')) || words.starts_with(&["include:"]);
    has_zone || (begins_so && lines.iter().all(|line| pair(line).is_some() || line.trim_start().starts_with('#')))
}

pub(super) fn statements(text: &str) -> Result<Vec<Statement>, Error> {
    let indentation = |line: &str| line.len() - line.trim_start().len();
    let margin = text.lines().filter(|line| pair(line).is_some()).map(indentation).min().unwrap_or(0);
    let (mut found, mut section) = (Vec::<Statement>::new(), "");
    for (line, text) in (1..).zip(text.lines()) {
        let malformed = || Error::BadConfiguration.at_line(line);
        let words = words(text).ok_or_else(malformed)?;
        let mut rest = words.strip_prefix(&["-"]).unwrap_or(&words);
        while let [first, tail @ ..] = rest {
            let Some(key) = first.strip_suffix(':') else {
                // Elsewhere it may be a list that goes on from the line above. Here it could be a zone that is lost.
                if section == "zone" && !text.contains([',', '[', ']']) && !text.starts_with("```") {
                    return Err(malformed());
                }
                break;
            };
            let is_key = |word: &&str| word.ends_with(':') && !word.ends_with("::");
            let (values, next) = tail.split_at(tail.iter().position(is_key).unwrap_or(tail.len()));
            rest = next;
            let mut add =
                |kind, value: &str| found.push(Statement { line, kind, argument: value.trim_matches('"').into() });
            match (section, key, values) {
                (_, _, []) if indentation(text) <= margin || NSD_SECTIONS.contains(&key) => section = key,
                // The keys of a zone would be taken for those of the section above.
                (_, "zone", _) if indentation(text) <= margin => return Err(malformed()),
                ("zone", ..) if key.starts_with('{') => return Err(malformed()),
                (_, "include", [path]) => add(Kind::Include, path),
                ("zone", "domain" | "name", [name]) => add(Kind::Zone, name),
                ("zone", "domain" | "name", _) | (_, "include", _) => return Err(malformed()),
                ("zone", "catalog-role" | "catalog", [role @ ("generate" | "interpret" | "consumer" | "producer")]) => {
                    if let Some(zone) = found.last_mut().filter(|last| matches!(last.kind, Kind::Zone)) {
                        zone.kind = Kind::Unpublished(format!("{key}: {role}"));
                    }
                }
                _ => {}
            }
        }
    }
    Ok(found)
}

/// Up to a comment. `None` if a quotation is not closed.
fn words(line: &str) -> Option<Vec<&str>> {
    let (mut words, mut rest) = (Vec::new(), line.trim_start());
    while !rest.is_empty() && !rest.starts_with('#') {
        let len = match rest.strip_prefix('"') {
            Some(quoted) => quoted.find('"')? + 2,
            None => rest.find(|c: char| c.is_whitespace() || c == '"' || c == '#').unwrap_or(rest.len()),
        };
        words.push(&rest[..len]);
        rest = rest[len..].trim_start();
    }
    Some(words)
}
