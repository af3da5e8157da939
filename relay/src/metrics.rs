//! Counters, in Prometheus's text format. None holds a name or an address.

use std::fmt::Display;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use axum::http::StatusCode;
use dnscase_shared::evidence::Fate;

use crate::Relay;
use crate::refusal::Refusal;

const FATES: [(Fate, &str); 7] = [
    (Fate::Replied, "replied"),
    (Fate::Silent, "silent"),
    (Fate::Unreachable, "unreachable"),
    (Fate::NoRoute, "no-route"),
    (Fate::Forbidden, "forbidden"),
    (Fate::OptedOut, "opted-out"),
    (Fate::RecursionForbidden, "recursion-forbidden"),
];
const SHARE_FAILURES: [&str; 5] = ["full", "database", "overloaded", "limited", "refused"];

pub(crate) struct Metrics {
    by_status: [AtomicU64; 600],
    by_fate: [AtomicU64; FATES.len()],
    put_off: AtomicU64,
    shares: AtomicU64,
    share_failures: [AtomicU64; SHARE_FAILURES.len()],
}

impl Default for Metrics {
    fn default() -> Self {
        Self {
            by_status: [const { AtomicU64::new(0) }; 600],
            by_fate: Default::default(),
            put_off: AtomicU64::new(0),
            shares: AtomicU64::new(0),
            share_failures: Default::default(),
        }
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

    /// A report was posted, and was stored unless it met this refusal.
    pub(crate) fn shared(&self, refusal: Option<&Refusal>) {
        let Some(refusal) = refusal else {
            self.shares.fetch_add(1, Relaxed);
            return;
        };
        let reason = match refusal {
            Refusal::StoreFull => "full",
            Refusal::DatabaseDown | Refusal::NewerSchema => "database",
            Refusal::Overloaded => "overloaded",
            Refusal::Limited(_) => "limited",
            _ => "refused",
        };
        SHARE_FAILURES
            .iter()
            .position(|known| *known == reason)
            .map(|at| self.share_failures[at].fetch_add(1, Relaxed));
    }
}

/// A metric's name, its type, its help, and its samples with their labels.
fn family(name: &str, kind: &str, help: &str, samples: impl IntoIterator<Item = (String, u64)>) -> String {
    let mut text = format!("# HELP dnscase_{name} {help}\n# TYPE dnscase_{name} {kind}\n");
    text.extend(samples.into_iter().map(|(labels, value)| format!("dnscase_{name}{labels} {value}\n")));
    text
}

fn counter(name: &str, help: &str, count: &AtomicU64) -> String {
    family(name, "counter", help, [(String::new(), count.load(Relaxed))])
}

fn gauge(name: &str, help: &str, value: u64) -> String {
    family(name, "gauge", help, [(String::new(), value)])
}

fn labelled<'a>(
    label: &'a str,
    values: impl IntoIterator<Item = impl Display> + 'a,
    counts: &'a [AtomicU64],
) -> impl Iterator<Item = (String, u64)> {
    values.into_iter().zip(counts).map(move |(value, count)| (format!("{{{label}=\"{value}\"}}"), count.load(Relaxed)))
}

pub(crate) async fn text(Relay { metrics, limits, store, settings, .. }: &Relay) -> String {
    let usage = store.usage().await;
    let statuses = labelled("status", 0.., &metrics.by_status).filter(|(_, count)| *count > 0);
    let fates = labelled("fate", FATES.map(|(_, name)| name), &metrics.by_fate);
    let failures = labelled("reason", SHARE_FAILURES, &metrics.share_failures);
    let mut families = vec![
        family("http_responses_total", "counter", "HTTP responses, by status.", statuses),
        family("queries_total", "counter", "DNS queries, by how they ended.", fates),
        counter("queries_put_off_total", "DNS queries that met a limit.", &metrics.put_off),
        gauge("queries_in_flight", "DNS queries that await a reply.", limits.queries_in_flight() as u64),
        gauge("open_connections", "Open HTTP connections.", limits.open_connections() as u64),
        counter("shares_total", "Reports that were stored.", &metrics.shares),
        family("share_failures_total", "counter", "Reports that were posted and not stored, by reason.", failures),
        gauge("store_opened", "1 once the database has been reached.", store.stamper().is_ok().into()),
        gauge("store_limit_bytes", "The store's cap.", settings.store_bytes),
    ];
    if let Some(usage) = usage {
        families.extend([
            gauge("store_bytes", "The store's size, as its cap counts it.", usage.bytes),
            gauge("store_log_bytes", "The part of that which is SQLite's write-ahead log.", usage.log_bytes),
            gauge("store_reports", "Reports in the store.", usage.reports),
        ]);
    }
    families.concat()
}
