//! Counters, in Prometheus's text format. None holds a name or an address.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use axum::http::StatusCode;
use dnscase_shared::evidence::Fate;

use crate::Relay;

const FATES: [(Fate, &str); 7] = [
    (Fate::Replied, "replied"),
    (Fate::Silent, "silent"),
    (Fate::Unreachable, "unreachable"),
    (Fate::NoRoute, "no-route"),
    (Fate::Forbidden, "forbidden"),
    (Fate::OptedOut, "opted-out"),
    (Fate::RecursionForbidden, "recursion-forbidden"),
];

pub(crate) struct Metrics {
    by_status: [AtomicU64; 600],
    by_fate: [AtomicU64; FATES.len()],
    put_off: AtomicU64,
}

impl Default for Metrics {
    fn default() -> Self {
        Self { by_status: [const { AtomicU64::new(0) }; 600], by_fate: Default::default(), put_off: AtomicU64::new(0) }
    }
}

impl Metrics {
    pub(crate) fn responded(&self, status: StatusCode) {
        self.by_status.get(usize::from(status.as_u16())).map(|count| count.fetch_add(1, Relaxed));
    }

    pub(crate) fn ended(&self, fate: Fate) {
        FATES.iter().position(|(known, _)| *known == fate).map(|at| self.by_fate[at].fetch_add(1, Relaxed));
    }

    pub(crate) fn put_off(&self) {
        self.put_off.fetch_add(1, Relaxed);
    }
}

pub(crate) fn text(Relay { metrics, limits, store, .. }: &Relay) -> String {
    let family = |name: &str, kind: &str, help: &str, samples: Vec<(String, u64)>| {
        let lines: String = samples.iter().map(|(labels, value)| format!("dnscase_{name}{labels} {value}\n")).collect();
        format!("# HELP dnscase_{name} {help}\n# TYPE dnscase_{name} {kind}\n{lines}")
    };
    let one = |value: usize| vec![(String::new(), value as u64)];
    let statuses =
        metrics.by_status.iter().map(|count| count.load(Relaxed)).enumerate().filter(|(_, count)| *count > 0);
    let statuses = statuses.map(|(status, count)| (format!("{{status=\"{status}\"}}"), count));
    let fates = FATES
        .iter()
        .zip(&metrics.by_fate)
        .map(|((_, fate), count)| (format!("{{fate=\"{fate}\"}}"), count.load(Relaxed)));
    [
        family("http_responses_total", "counter", "HTTP responses, by status.", statuses.collect()),
        family("queries_total", "counter", "DNS queries, by how they ended.", fates.collect()),
        family(
            "queries_put_off_total",
            "counter",
            "DNS queries that met a limit.",
            one(metrics.put_off.load(Relaxed) as usize),
        ),
        family("queries_in_flight", "gauge", "DNS queries that await a reply.", one(limits.queries_in_flight())),
        family("open_connections", "gauge", "Open HTTP connections.", one(limits.open_connections())),
        family("store_opened", "gauge", "1 once the database has been reached.", one(store.stamper().is_ok().into())),
    ]
    .concat()
}
