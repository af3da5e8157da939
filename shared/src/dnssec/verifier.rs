//! The cryptography of one check, within one budget. A zone can make it as costly as it likes (CVE-2023-50387).

use std::cell::{Cell, RefCell};

use sha2::{Digest, Sha256};

use super::{Key, crypto};
use crate::collections::Map;
use crate::{Allowance, Subject};

/// In the units of an [`Allowance`]. A popular name whose zones sign each reply takes a third of it.
const BUDGET: usize = 2_500_000;
/// Each of the user's names may be signed anew for four spellings at 26 addresses.
const BUDGET_PER_NAME: usize = 50_000;
/// A sound zone has no signature that fails, and a hostile one has many. So one counts this many times.
const FAILURE_WEIGHT: usize = 4;
const OCTETS_PER_UNIT: usize = 128;

/// Remembers verifications, since every server and every spelling of a signed zone repeats them.
pub(crate) struct Verifier {
    known: RefCell<Map<[u8; 32], Option<bool>>>,
    left: Cell<usize>,
    allowance: Allowance,
}

impl Default for Verifier {
    fn default() -> Self {
        Self { known: RefCell::default(), left: Cell::new(BUDGET), allowance: Allowance::default() }
    }
}

impl Verifier {
    pub(crate) fn for_check(subject: &Subject) -> Self {
        let budget = BUDGET_PER_NAME.saturating_mul(subject.names.len()).saturating_add(BUDGET);
        Self { left: Cell::new(budget), ..Self::default() }
    }

    pub(crate) fn within(self, allowance: &Allowance) -> Self {
        Self { allowance: allowance.clone(), ..self }
    }

    /// False if the work must be left undone.
    pub(super) fn spend(&self, units: usize) -> bool {
        let left = self.left.get();
        self.left.set(left.saturating_sub(units));
        units < left && self.allowance.spend(units)
    }

    /// `None` if the key cannot be used, or the budget is spent.
    pub(super) fn verify(&self, key: &Key, message: impl FnOnce() -> Vec<u8>, signature: &[u8]) -> Option<bool> {
        let message = self.spend(1).then(message)?;
        self.spend(message.len() / OCTETS_PER_UNIT).then_some(())?;
        let mut digest = Sha256::new();
        for part in [&key.public, &message, signature] {
            digest.update((part.len() as u64).to_be_bytes());
            digest.update(part);
        }
        let digest = digest.finalize().into();
        if let Some(known) = self.known.borrow().get(&digest) {
            return *known;
        }
        let cost = crypto::cost(key.algorithm, &key.public);
        let holds = self.spend(cost).then(|| crypto::verify(key.algorithm, &key.public, &message, signature))?;
        if holds != Some(true) {
            self.left.update(|left| left.saturating_sub((FAILURE_WEIGHT - 1) * cost));
        }
        self.known.borrow_mut().insert(digest, holds);
        holds
    }
}
