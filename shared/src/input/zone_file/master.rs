//! Master files (RFC 1035, section 5): directives, and records that take their owner and origin from the lines above.

use super::generate::{Range, expand};
use super::lexer::{Entry, Lexer};
use super::record::{Record, name, octal_to_decimal};
use super::{MAX_GENERATED, Omission, Reading};
use crate::Error;
use crate::dns::{Name, Type};

/// Why an entry gave nothing.
enum Fault {
    /// The rest of the file can still be read.
    Entry(Error),
    File(Error),
}

struct Master<'r, 'a> {
    reading: &'r mut Reading<'a>,
    origin: Name,
    /// `None` after an owner that could not be read.
    owner: Option<Name>,
}

pub(super) fn read(text: &str, origin: Name, reading: &mut Reading<'_>) -> Result<(), Error> {
    let is_windows = text.lines().take(5).any(|line| line.starts_with(";  Database file "));
    let text = if is_windows { octal_to_decimal(text) } else { text.into() };
    let mut master = Master { reading, owner: Some(origin.clone()), origin };
    for entry in Lexer::new(&text) {
        match master.entry(&entry) {
            Ok(()) => {}
            Err(Fault::Entry(error)) => master.reading.leave_out(entry.line, error)?,
            Err(Fault::File(error)) => return Err(error.at_line(entry.line)),
        }
    }
    Ok(())
}

impl Master<'_, '_> {
    fn entry(&mut self, entry: &Entry<'_>) -> Result<(), Fault> {
        let words = match &entry.words {
            Ok(words) => words.as_slice(),
            Err(error) => {
                let first = entry.text.split_whitespace().next().filter(|_| !entry.is_indented);
                if let Some(first) = first {
                    self.owner = name(first, &self.origin).ok();
                }
                return Err(Fault::Entry(error.clone()));
            }
        };
        let [first, fields @ ..] = words else { return Ok(()) };
        if first.starts_with('$') {
            return self.directive(entry.line, first, fields);
        }
        // A line may have been indented by mistake.
        let inherits = entry.is_indented && (Record::parse(words).is_ok() || !has_owner(words));
        if !inherits {
            self.owner = None;
            self.owner = Some(name(first, &self.origin).map_err(Fault::Entry)?);
        }
        let mut record = Record::parse(if inherits { words } else { fields }).map_err(Fault::Entry)?;
        let owner = self.owner.as_mut().ok_or(Fault::Entry(Error::NoOwner))?;
        // Cloudflare writes the SOA's owner without its dot, and answers for a proxied alias with its own addresses.
        if record.rtype == Type::SOA && owner.to_string().eq_ignore_ascii_case(&format!("{0}.{0}", self.origin)) {
            *owner = self.origin.clone();
        }
        if record.rtype == Type::CNAME && entry.text.contains("cf-proxied:true") {
            record = Record { rtype: Type::A, data: &[] };
        }
        if let Some(word) = record.swallowed() {
            self.reading.omit(entry.line, Omission::Swallowed(word.into()));
        }
        self.reading.add(entry.line, owner, &record, &self.origin).map_err(Fault::File)
    }

    fn directive(&mut self, line: usize, directive: &str, arguments: &[&str]) -> Result<(), Fault> {
        match (directive.to_ascii_uppercase().as_str(), arguments) {
            ("$TTL", _) => {}
            // With a wrong origin, every name below would be wrong.
            ("$ORIGIN", [origin, ..]) => self.origin = self.new_origin(origin).map_err(Fault::File)?,
            ("$INCLUDE", [path, origin @ ..]) => {
                let origin = origin.first().map_or_else(|| Ok(self.origin.clone()), |origin| self.new_origin(origin));
                let included = origin.and_then(|origin| self.reading.include(path.trim_matches('"'), origin));
                included.map_err(Fault::File)?;
            }
            ("$GENERATE", [range, template @ ..]) => self.generate(line, range, template)?,
            ("$ORIGIN" | "$INCLUDE" | "$GENERATE", []) => return Err(Fault::File(Error::IncompleteRecord)),
            _ => return Err(Fault::Entry(Error::Directive { text: directive.into() })),
        }
        Ok(())
    }

    /// Some hosts export an absolute origin without its dot.
    fn new_origin(&self, word: &str) -> Result<Name, Error> {
        let as_absolute = name(word, &Name::root())?;
        let zone = &self.reading.zone;
        let restates = |known: &Name| known.depth() > 0 && as_absolute.is_within(known);
        if restates(&self.origin) || restates(zone) { Ok(as_absolute) } else { name(word, &self.origin) }
    }

    fn generate(&mut self, line: usize, range: &str, template: &[&str]) -> Result<(), Fault> {
        let bad = || Fault::Entry(Error::BadGenerate);
        let range = Range::parse(range).ok_or_else(bad)?;
        self.reading.generated = self.reading.generated.saturating_add(range.count());
        if self.reading.generated > MAX_GENERATED {
            return Err(Fault::File(Error::TooManyGenerated { limit: MAX_GENERATED }));
        }
        for number in range.numbers() {
            let mut words = Vec::new();
            for word in template {
                let word = expand(word, number).ok_or_else(bad)?;
                self.reading.spend(word.len() + 1).map_err(Fault::File)?;
                words.push(word);
            }
            let [owner, fields @ ..] = words.as_slice() else { return Err(bad()) };
            let owner = name(owner, &self.origin).map_err(Fault::Entry)?;
            // Data of several words is given in quotation marks.
            let unquoted = |word: &String| match word.strip_prefix('"').and_then(|word| word.strip_suffix('"')) {
                Some(inside) => inside.replace("\\\"", "\""),
                None => word.clone(),
            };
            let text = fields.iter().map(unquoted).collect::<Vec<_>>().join(" ");
            let fields = Lexer::new(&text).next().ok_or_else(bad)?.words.map_err(Fault::Entry)?;
            let record = Record::parse(&fields).map_err(Fault::Entry)?;
            self.reading.add(line, &owner, &record, &self.origin).map_err(Fault::File)?;
        }
        Ok(())
    }
}

/// Whether the words are a whole record when the first is taken for its owner.
fn has_owner(words: &[&str]) -> bool {
    // A type that is not known, such as `WINS` or the class `CH`, is in capitals.
    words[0].contains(|c: char| c.is_ascii_lowercase() || "@*.".contains(c)) && Record::parse(&words[1..]).is_ok()
}
