//! Which zones of a list may get another report, and so a worse verdict.

use crate::collections::Map;
use crate::dns::Name;

#[derive(Default)]
pub(super) struct Awaited {
    /// For each name of the list and each of its ancestors, how many reports from there down are still to come.
    below: Map<Vec<u8>, usize>,
}

impl Awaited {
    pub(super) fn expect(&mut self, name: &Name) {
        for ancestor in ancestors(name) {
            *self.below.entry(ancestor).or_default() += 1;
        }
    }

    pub(super) fn arrived(&mut self, name: &Name) {
        for ancestor in ancestors(name) {
            self.below.entry(ancestor).and_modify(|count| *count = count.saturating_sub(1));
        }
    }

    pub(super) fn has_more(&self, zone: &str) -> bool {
        zone.parse::<Name>().is_ok_and(|zone| self.below.get(zone.wire()).is_some_and(|count| *count > 0))
    }
}

/// In lower case and wire form, with the name itself.
fn ancestors(name: &Name) -> impl Iterator<Item = Vec<u8>> {
    (0..=name.depth()).map(|depth| name.suffix(depth).wire().to_ascii_lowercase())
}
