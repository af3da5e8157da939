//! Reads the evidence of a stranger's report. Each of its parts has a bound, which docs/security.md states.

use serde::Deserialize;
use serde_json::value::RawValue;

use crate::Error;
use crate::evidence::Evidence;
use crate::report::SCHEMA;
use crate::subject::Start;

/// A zone file of the most names that can be shared, each with a DKIM key, takes 2 MB.
const MOST_SUBJECT_BYTES: usize = 3 << 20;
/// A zone file that is shared has 3,000 at most.
const MOST_NAMES: usize = 4096;
/// Only a relay's samples have stubs, and two at most.
const MOST_STUBS: usize = 8;
/// In one list: the named servers, the hints, or a stub's. The first 64 are tested.
const MOST_SERVERS: usize = 256;
/// The name of a reason.
const MOST_STOP_BYTES: usize = 64;

/// The parts that take far more memory than text, and so are measured before they are read.
#[derive(Deserialize)]
struct Head<'a> {
    schema: u32,
    #[serde(borrow)]
    subject: Option<&'a RawValue>,
    #[serde(borrow)]
    stopped: Option<&'a RawValue>,
}

/// The evidence of a report that anyone may have written, to [judge within an allowance](crate::judge_within).
pub fn read_posted(json: &[u8]) -> Result<Evidence, Error> {
    let bad = |error: serde_json::Error| Error::BadReport { reason: error.to_string() };
    let Head { schema, subject, stopped } = serde_json::from_slice(json).map_err(bad)?;
    if schema > SCHEMA {
        return Err(Error::NewerReport { schema });
    }
    let bytes = |part: Option<&RawValue>| part.map_or(0, |part| part.get().len());
    require_at_most(MOST_SUBJECT_BYTES, bytes(subject), "bytes of subject")?;
    require_at_most(MOST_STOP_BYTES, bytes(stopped), "bytes for why it stopped")?;
    // All else that the report says is passed over, and takes no memory.
    let evidence: Evidence = serde_json::from_slice(json).map_err(bad)?;
    let subject = &evidence.subject;
    require_at_most(MOST_NAMES, subject.names.len(), "names")?;
    require_at_most(MOST_STUBS, subject.stubs.len(), "stubs")?;
    let hints = if let Start::Hints(hints) = &subject.start { hints.len() } else { 0 };
    for servers in subject.stubs.iter().map(|stub| stub.servers.len()).chain([subject.servers.len(), hints]) {
        require_at_most(MOST_SERVERS, servers, "servers in one list")?;
    }
    Ok(evidence)
}

fn require_at_most(most: usize, count: usize, of: &str) -> Result<(), Error> {
    let reason = || format!("it has {count} {of}, and may have {most}");
    if count <= most { Ok(()) } else { Err(Error::BadReport { reason: reason() }) }
}
