//! The records of an answer, with all that may differ harmlessly taken out.

use std::ops::Deref;
use std::rc::Rc;

use sha2::{Digest, Sha256};

use crate::dns::{Name, Record, Type, rdata};

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Datum {
    /// In wire form. Empty for the name that was asked.
    pub owner: Box<[u8]>,
    pub rtype: Type,
    pub data: Box<[u8]>,
}

/// Sorted, with no TTLs or serial, and with names in lower case.
///
/// Every answer is compared with many others, and may have thousands of records. So two are equal if their digests are.
#[derive(Debug, Clone, Default)]
pub(crate) struct Records(Option<Rc<Digested>>);

#[derive(Debug)]
struct Digested {
    data: Box<[Datum]>,
    digest: [u8; 32],
}

impl Datum {
    fn of(record: &Record, asked: &Name) -> Self {
        let mut data = rdata::folded(record.rtype, &record.data);
        // The serial is the first of an SOA record's five numbers.
        if let (Type::SOA, Some(timers)) = (record.rtype, data.last_chunk_mut::<20>()) {
            timers[..4].fill(0);
        }
        let owner = if record.owner.same_name(asked) { Vec::new() } else { record.owner.wire().to_ascii_lowercase() };
        Self { owner: owner.into(), rtype: record.rtype, data: data.into() }
    }
}

impl Records {
    pub(super) fn of(records: Vec<&Record>, asked: &Name) -> Self {
        let mut data: Vec<_> = records.into_iter().map(|record| Datum::of(record, asked)).collect();
        if data.is_empty() {
            return Self(None);
        }
        data.sort();
        data.dedup();
        let mut hash = Sha256::new();
        for Datum { owner, rtype, data } in &data {
            hash.update([owner.len() as u32, rtype.0.into(), data.len() as u32].map(u32::to_be_bytes).as_flattened());
            hash.update(owner);
            hash.update(data);
        }
        Self(Some(Rc::new(Digested { data: data.into(), digest: hash.finalize().into() })))
    }

    pub(crate) fn has(&self, record: &Datum) -> bool {
        self.binary_search(record).is_ok()
    }
}

impl PartialEq for Records {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(|records| &records.digest) == other.0.as_ref().map(|records| &records.digest)
    }
}

impl Deref for Records {
    type Target = [Datum];

    fn deref(&self) -> &[Datum] {
        self.0.as_ref().map_or(&[], |records| &records.data)
    }
}
