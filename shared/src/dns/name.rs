//! Domain names that keep their spelling (RFC 4343).

use std::fmt::{self, Write};
use std::str::FromStr;

use hickory_proto::serialize::binary::{BinDecodable, BinDecoder};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

const MAX_LABEL: usize = 63;
const MAX_NAME: usize = 255;

/// An absolute name. It has no `==`: say [`same_name`](Self::same_name) or [`same_spelling`](Self::same_spelling).
#[derive(Clone)]
pub struct Name {
    // Length octets stay below 64, so folding the whole buffer touches letters only.
    wire: Box<[u8]>,
}

/// Why text is not a name.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NameError {
    #[error("a label is empty")]
    EmptyLabel,
    #[error("a label has {0} octets, and the limit is 63")]
    LongLabel(usize),
    #[error("the name has {0} octets, and the limit is 255")]
    LongName(usize),
    #[error("bad escape {0}")]
    BadEscape(String),
}

impl Name {
    pub fn root() -> Self {
        Self { wire: Box::new([0]) }
    }

    pub fn from_labels<'a>(labels: impl IntoIterator<Item = &'a [u8]>) -> Result<Self, NameError> {
        Self::write(Vec::with_capacity(32), labels)
    }

    /// `wire` is empty.
    fn write<'a>(mut wire: Vec<u8>, labels: impl IntoIterator<Item = &'a [u8]>) -> Result<Self, NameError> {
        for label in labels {
            match label.len() {
                0 => return Err(NameError::EmptyLabel),
                len @ ..=MAX_LABEL => wire.push(len as u8),
                len => return Err(NameError::LongLabel(len)),
            }
            wire.extend_from_slice(label);
        }
        wire.push(0);
        if wire.len() > MAX_NAME { Err(NameError::LongName(wire.len())) } else { Ok(Self { wire: wire.into() }) }
    }

    /// Reads master-file text. A name with no final dot continues with `origin`.
    pub(crate) fn parse_relative(text: &str, origin: &Name) -> Result<Self, NameError> {
        if text == "." {
            return Ok(Self::root());
        }
        let mut labels = Vec::new();
        let mut label = Vec::new();
        let mut rest = text.as_bytes();
        while let [octet, tail @ ..] = rest {
            rest = tail;
            match octet {
                b'.' => labels.push(std::mem::take(&mut label)),
                b'\\' => label.push(unescape(&mut rest)?),
                _ => label.push(*octet),
            }
        }
        let absolute = label.is_empty() && !labels.is_empty();
        let last = (!absolute).then_some(label.as_slice());
        Self::from_labels(labels.iter().map(Vec::as_slice).chain(last).chain(origin.labels().filter(|_| !absolute)))
    }

    /// Reads a name from a message, following compression pointers.
    pub(crate) fn read(decoder: &mut BinDecoder<'_>) -> Option<Self> {
        require_few_steps(decoder)?;
        let name = hickory_proto::rr::Name::read(decoder).ok()?;
        // Every reply has several names, so each gets its exact room at once.
        let octets = name.iter().map(|label| label.len() + 1).sum::<usize>() + 1;
        Self::write(Vec::with_capacity(octets), name.iter()).ok()
    }

    /// The uncompressed wire form.
    pub fn wire(&self) -> &[u8] {
        &self.wire
    }

    /// From the leftmost label to the one before the root.
    pub fn labels(&self) -> impl Iterator<Item = &[u8]> {
        let mut rest = self.wire();
        std::iter::from_fn(move || {
            let (len, tail) = rest.split_first()?;
            let (label, tail) = tail.split_at_checked(usize::from(*len))?;
            rest = tail;
            (!label.is_empty()).then_some(label)
        })
    }

    /// The number of labels; the root has none.
    pub fn depth(&self) -> usize {
        self.labels().count()
    }

    /// Equal when A-Z and a-z are taken as the same, and nothing else is (RFC 4343, section 3).
    pub fn same_name(&self, other: &Name) -> bool {
        self.wire.eq_ignore_ascii_case(&other.wire)
    }

    /// Equal octet for octet.
    pub fn same_spelling(&self, other: &Name) -> bool {
        self.wire == other.wire
    }

    pub fn to_lowercase(&self) -> Name {
        Self { wire: self.wire.to_ascii_lowercase().into() }
    }

    pub fn has_capitals(&self) -> bool {
        self.wire.iter().any(u8::is_ascii_uppercase)
    }

    pub(crate) fn letters(&self) -> usize {
        self.wire.iter().filter(|octet| octet.is_ascii_alphabetic()).count()
    }

    /// Whether this is `ancestor` or lies below it, in any spelling.
    pub fn is_within(&self, ancestor: &Name) -> bool {
        self.suffix_wire(ancestor.depth()).eq_ignore_ascii_case(&ancestor.wire)
    }

    /// The ancestor that has `depth` labels, or this name if it has no more.
    pub fn suffix(&self, depth: usize) -> Name {
        Self { wire: self.suffix_wire(depth).into() }
    }

    fn suffix_wire(&self, depth: usize) -> &[u8] {
        let skipped = self.labels().take(self.depth().saturating_sub(depth));
        &self.wire[skipped.map(|label| label.len() + 1).sum::<usize>()..]
    }

    pub fn parent(&self) -> Option<Name> {
        Some(self.suffix(self.depth().checked_sub(1)?))
    }

    /// `None` if the result would be too long.
    pub fn child(&self, label: &[u8]) -> Option<Name> {
        Self::from_labels(std::iter::once(label).chain(self.labels())).ok()
    }

    /// The same name with its labels rewritten in place. `edit` gets each label's position and octets.
    pub fn edited(&self, mut edit: impl FnMut(usize, &mut [u8])) -> Name {
        let mut wire = self.wire.clone();
        let mut start = 1;
        for (position, label) in self.labels().enumerate() {
            edit(position, &mut wire[start..start + label.len()]);
            start += label.len() + 1;
        }
        Self { wire }
    }

    /// Sorts as DNSSEC's canonical order does (RFC 4034, section 6.1).
    pub fn canonical_key(&self) -> Vec<Vec<u8>> {
        let mut labels: Vec<_> = self.labels().map(<[u8]>::to_ascii_lowercase).collect();
        labels.reverse();
        labels
    }

    /// With the final dot.
    pub(crate) fn absolute(&self) -> String {
        if self.depth() == 0 { ".".into() } else { format!("{self}.") }
    }
}

/// Reads what follows a backslash: `DDD` in decimal, or any other single character (RFC 4343, section 2.1).
fn unescape(rest: &mut &[u8]) -> Result<u8, NameError> {
    let digits = rest.iter().take(3).take_while(|octet| octet.is_ascii_digit()).count();
    let bad = || NameError::BadEscape(format!("\\{}", String::from_utf8_lossy(&rest[..digits])));
    let (octet, used) = match (digits, *rest) {
        (0, [octet, ..]) => (*octet, 1),
        (3, _) => {
            let value = rest[..3].iter().fold(0, |value, digit| value * 10 + u16::from(digit - b'0'));
            (u8::try_from(value).map_err(|_| bad())?, 3)
        }
        _ => return Err(bad()),
    };
    *rest = &rest[used..];
    Ok(octet)
}

impl FromStr for Name {
    type Err = NameError;

    /// The final dot is optional.
    fn from_str(text: &str) -> Result<Self, NameError> {
        Self::parse_relative(text, &Self::root())
    }
}

/// Printable ASCII only, with no final dot. The root is `.`.
impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.depth() == 0 {
            return f.write_char('.');
        }
        for (position, label) in self.labels().enumerate() {
            if position > 0 {
                f.write_char('.')?;
            }
            for &octet in label {
                match octet {
                    b'.' | b'\\' | b'"' | b'(' | b')' | b';' | b'@' | b'$' => write!(f, "\\{}", char::from(octet))?,
                    b'!'..=b'~' => f.write_char(char::from(octet))?,
                    _ => write!(f, "\\{octet:03}")?,
                }
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

/// hickory follows pointers to pointers for as long as they go, which may be 8,000 for each name of a reply.
fn require_few_steps(decoder: &BinDecoder<'_>) -> Option<()> {
    /// A pointer before each label of the longest name, and before its end.
    const MOST_STEPS: usize = 256;
    let mut at = decoder.clone(u16::try_from(decoder.index()).ok()?);
    for _ in 0..MOST_STEPS {
        match at.read_u8().ok()?.unverified() {
            0 => return Some(()),
            high @ 0xC0.. => {
                let target = u16::from_be_bytes([high & 0x3F, at.read_u8().ok()?.unverified()]);
                at = (usize::from(target) < at.index()).then(|| at.clone(target))?;
            }
            len => drop(at.read_slice(len.into()).ok()?),
        }
    }
    None
}
