//! Bounds the work of judging a stranger's report.
//!
//! Whatever grows with the report spends from one allowance as it goes, and stops when that is gone. The work is counted,
//! since this crate reads no clock. One unit is about a microsecond of a server's core, or 16 bytes that stay in memory.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use crate::Error;

/// For a report of any size.
const UNITS: u64 = 1_200_000;
/// And for each KB of it. The largest honest reports take half as much.
const UNITS_PER_KB: u64 = 400;

/// The work that judging may take. Its clones are one allowance. The default has no limit, and counts nothing.
#[derive(Debug, Clone, Default)]
pub struct Allowance(Option<Arc<Meter>>);

#[derive(Debug)]
struct Meter {
    limit: u64,
    spent: AtomicU64,
    is_stopped: AtomicBool,
}

impl Allowance {
    /// For judging, once, a report whose JSON has so many bytes.
    pub fn for_report(bytes: usize) -> Self {
        let limit = UNITS.saturating_add((bytes as u64 / 1024).saturating_mul(UNITS_PER_KB));
        Self(Some(Arc::new(Meter { limit, spent: AtomicU64::new(0), is_stopped: AtomicBool::new(false) })))
    }

    /// Ends the judging at its next step, with an error. Any thread may call it.
    pub fn stop(&self) {
        self.0.iter().for_each(|meter| meter.is_stopped.store(true, Ordering::Relaxed));
    }

    /// The units of work so far. One is about a microsecond.
    pub fn spent(&self) -> u64 {
        self.0.as_ref().map_or(0, |meter| meter.spent.load(Ordering::Relaxed).min(meter.limit))
    }

    /// False if the work must not be done. Whatever has been worked out is then incomplete, and is thrown away.
    pub(crate) fn spend(&self, units: usize) -> bool {
        self.0.as_ref().is_none_or(|meter| {
            // More than the whole is never counted, so the sum cannot overflow.
            let units = (units as u64).min(meter.limit + 1);
            let spent = meter.spent.fetch_add(units, Ordering::Relaxed) + units;
            spent <= meter.limit && !meter.is_stopped.load(Ordering::Relaxed)
        })
    }

    pub(crate) fn require(&self, units: usize) -> Result<(), Error> {
        let reason = || "it takes more work to judge than a report of its size may".into();
        if self.spend(units) { Ok(()) } else { Err(Error::BadReport { reason: reason() }) }
    }
}
