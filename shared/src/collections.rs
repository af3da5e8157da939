//! Sorting and maps that keep the page small: every use of std's sorts or B-trees compiles to kilobytes of its own.

use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasherDefault, DefaultHasher};

/// Draws no entropy. Its order differs between machines, so no result may depend on it.
pub(crate) type Map<K, V> = HashMap<K, V, BuildHasherDefault<DefaultHasher>>;
pub(crate) type Set<K> = HashSet<K, BuildHasherDefault<DefaultHasher>>;

/// Stable sorts that all share one copy of the algorithm.
pub(crate) trait Order<T> {
    fn order_by<K: Ord>(&mut self, key: impl Fn(&T) -> K);

    /// Sorts, and keeps one of each.
    fn order_unique(&mut self)
    where
        T: Ord;
}

impl<T> Order<T> for Vec<T> {
    fn order_by<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        let keys: Vec<_> = self.iter().map(key).collect();
        for (one, other) in swaps(keys.len(), &|a, b| keys[a].cmp(&keys[b])).into_iter().enumerate() {
            self.swap(one, other);
        }
    }

    fn order_unique(&mut self)
    where
        T: Ord,
    {
        for (one, other) in swaps(self.len(), &|a, b| self[a].cmp(&self[b])).into_iter().enumerate() {
            self.swap(one, other);
        }
        self.dedup();
    }
}

/// For each position in turn, the one to swap it with.
#[inline(never)]
fn swaps(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<_> = (0..len).collect();
    order.sort_unstable_by(|a, b| compare(*a, *b).then(a.cmp(b)));
    for position in 0..len {
        // An item from an earlier position has been swapped away, perhaps more than once.
        while order[position] < position {
            order[position] = order[order[position]];
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    proptest::proptest! {
        #[test]
        fn orders_as_the_standard_stable_sort_does(mut ours: Vec<(u8, u8)>) {
            let mut standard = ours.clone();
            standard.sort_by_key(|(key, _)| key % 8);
            ours.order_by(|(key, _)| key % 8);
            assert_eq!(ours, standard);
        }
    }
}
