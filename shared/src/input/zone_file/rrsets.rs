//! Gathers records into RRsets, and keeps little but their owners.

use sha1::{Digest, Sha1};

use super::record::Record;
use crate::collections::{Map, Set};
use crate::dns::Name;
use crate::subject::ExtraName;

/// Digests keep the tables small and flat, whatever the file holds.
type Key = [u8; 12];

#[derive(Default)]
pub(super) struct RRsets {
    /// Once for each spelling and type.
    names: Vec<ExtraName>,
    /// For each name, the number of its RRset.
    numbers: Vec<u32>,
    /// By the number of the RRset.
    sizes: Vec<u32>,
    capitals: Map<u32, Vec<String>>,
    by_key: Map<Key, u32>,
    spellings: Set<Key>,
    records: Set<Key>,
}

impl RRsets {
    pub(super) fn add(&mut self, owner: &Name, record: &Record<'_>, origin: &Name) {
        let key = digest(&[owner.to_lowercase().wire(), &record.rtype.0.to_be_bytes()]);
        let number = *self.by_key.entry(key).or_insert(self.sizes.len() as u32);
        self.sizes.resize(self.by_key.len(), 0);
        if self.records.insert(digest(&[&key, &record.identity(origin)])) {
            self.sizes[number as usize] += 1;
            if let Some(text) = record.capitals() {
                self.capitals.entry(number).or_default().push(text);
            }
        }
        if self.spellings.insert(digest(&[&key, owner.wire()])) {
            self.names.push(ExtraName::new(owner.clone(), Some(record.rtype)));
            self.numbers.push(number);
        }
    }

    /// `None` if the TXT data, which each spelling of its owner gets a copy of, comes to more than `max_bytes`.
    pub(super) fn into_names(self, max_bytes: usize) -> Option<Vec<ExtraName>> {
        let Self { mut names, numbers, sizes, capitals, .. } = self;
        let mut bytes_left = max_bytes;
        for (extra, number) in names.iter_mut().zip(numbers) {
            extra.stored = Some(sizes[number as usize] as usize);
            extra.capitals = capitals.get(&number).cloned().unwrap_or_default();
            let bytes = extra.capitals.iter().map(|text| text.len() + size_of::<String>()).sum();
            bytes_left = bytes_left.checked_sub(bytes)?;
        }
        names.shrink_to_fit();
        Some(names)
    }
}

fn digest(parts: &[&[u8]]) -> Key {
    let whole = parts.iter().fold(Sha1::new(), Sha1::chain_update).finalize().0;
    std::array::from_fn(|at| whole[at])
}
