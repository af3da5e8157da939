//! A report in the form in which it is stored. Making and unpacking one takes a core, so neither is for an async task.

use std::io::{self, Read, Write};

use dnscase_shared::{Language, Report};
use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;

use crate::refusal::Refusal;

/// What a link's preview shows, and how large its report is.
pub(crate) struct Heading {
    pub title: String,
    pub description: String,
    pub stored_bytes: usize,
    pub json_bytes: usize,
}

/// A report that is ready to be stored.
pub(crate) struct Row {
    pub heading: Heading,
    pub(super) schema: i64,
    pub(super) gzip: Vec<u8>,
}

/// A stored report's JSON.
pub(crate) enum Body {
    /// As migration 1 has it.
    Plain(String),
    /// Every browser takes this as it is.
    Gzip(Vec<u8>),
}

impl Row {
    pub(crate) fn of(report: &Report) -> io::Result<Self> {
        let (json, english) = (report.to_json(), Language::default());
        let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
        encoder.write_all(json.as_bytes())?;
        let gzip = encoder.finish()?;
        let sentences: Vec<_> = [Some(report.tally(english)), report.confirmation(english), report.scope(english)]
            .into_iter()
            .flatten()
            .collect();
        let heading = Heading {
            title: report.headline(english),
            description: sentences.join(" "),
            stored_bytes: gzip.len(),
            json_bytes: json.len(),
        };
        Ok(Self { heading, schema: report.schema.into(), gzip })
    }
}

impl Body {
    /// Unpacks no more than the `json_bytes` of its heading, for which the caller has found memory.
    pub(crate) fn into_json(self, json_bytes: usize) -> Result<String, Refusal> {
        let gzip = match self {
            Self::Plain(json) => return Ok(json),
            Self::Gzip(gzip) => gzip,
        };
        let mut json = String::with_capacity(json_bytes);
        // The checksum is verified only by a read past the end.
        match GzDecoder::new(&gzip[..]).take(json_bytes as u64 + 1).read_to_string(&mut json) {
            Ok(len) if len == json_bytes => Ok(json),
            _ => Err(Refusal::Damaged),
        }
    }
}
