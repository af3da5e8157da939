//! What `/metrics` gives. No metric holds a name or an address.

use axum::http::StatusCode;
use dnscase_shared::evidence::Fate;
use prometheus::core::Collector;
use prometheus::{IntCounter, IntCounterVec, IntGauge, Opts, Registry, TextEncoder};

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
    responses: IntCounterVec,
    queries: IntCounterVec,
    put_off: IntCounter,
    shares: IntCounter,
    unconfirmed_shares: IntCounter,
    share_failures: IntCounterVec,
}

impl Metrics {
    pub(crate) fn new() -> prometheus::Result<Self> {
        // Each of `values` shows as zero until it is first counted, so that a rate can be taken from the start.
        let labelled = |name: &str, help: &str, label: &str, values: &[&str]| {
            let counters = IntCounterVec::new(Opts::new(name, help), &[label])?;
            for value in values {
                counters.with_label_values(&[value]);
            }
            prometheus::Result::Ok(counters)
        };
        let fates = FATES.map(|(_, name)| name);
        Ok(Self {
            responses: labelled("http_responses_total", "HTTP responses, by status.", "status", &[])?,
            queries: labelled("queries_total", "DNS queries, by how they ended.", "fate", &fates)?,
            put_off: IntCounter::new("queries_put_off_total", "DNS queries that met a limit.")?,
            shares: IntCounter::new("shares_total", "Reports that were stored.")?,
            unconfirmed_shares: IntCounter::new(
                "shares_unconfirmed_total",
                "Failing reports that were stored as warnings.",
            )?,
            share_failures: labelled(
                "share_failures_total",
                "Reports that were posted and not stored, by reason.",
                "reason",
                &SHARE_FAILURES,
            )?,
        })
    }

    pub(crate) fn responded(&self, status: StatusCode) {
        self.responses.with_label_values(&[status.as_str()]).inc();
    }

    pub(crate) fn ended(&self, fate: Fate) {
        if let Some((_, name)) = FATES.iter().find(|(known, _)| *known == fate) {
            self.queries.with_label_values(&[name]).inc();
        }
    }

    pub(crate) fn put_off(&self) {
        self.put_off.inc();
    }

    pub(crate) fn unconfirmed(&self) {
        self.unconfirmed_shares.inc();
    }

    /// A report was posted, and was stored unless it met this refusal.
    pub(crate) fn shared(&self, refusal: Option<&Refusal>) {
        let reason = match refusal {
            None => return self.shares.inc(),
            Some(Refusal::StoreFull) => "full",
            Some(Refusal::DatabaseDown | Refusal::NewerSchema) => "database",
            Some(Refusal::Overloaded | Refusal::Stopping) => "overloaded",
            Some(Refusal::Limited(_)) => "limited",
            Some(_) => "refused",
        };
        self.share_failures.with_label_values(&[reason]).inc();
    }

    fn counters(&self) -> [Box<dyn Collector>; 6] {
        [
            Box::new(self.responses.clone()),
            Box::new(self.queries.clone()),
            Box::new(self.put_off.clone()),
            Box::new(self.shares.clone()),
            Box::new(self.unconfirmed_shares.clone()),
            Box::new(self.share_failures.clone()),
        ]
    }
}

/// The gauges are read for each scrape. Those of the store are left out while its database is down.
pub(crate) async fn text(Relay { metrics, limits, store, settings, .. }: &Relay) -> prometheus::Result<String> {
    let mut gauges = vec![
        ("queries_in_flight", "DNS queries that await a reply.", limits.queries.in_use() as u64),
        ("checks_running", "Checks that run in the relay.", limits.checks.in_use() as u64),
        ("open_connections", "Open HTTP connections.", limits.connections.in_use() as u64),
        ("store_opened", "1 once the database has been reached.", store.stamper().is_ok().into()),
        ("store_limit_bytes", "The store's cap.", settings.store_bytes),
    ];
    if let Some(usage) = store.usage().await {
        gauges.extend([
            ("store_bytes", "The store's size, as its cap counts it.", usage.bytes),
            ("store_log_bytes", "The part of that which is SQLite's write-ahead log.", usage.log_bytes),
            ("store_reports", "Reports in the store.", usage.reports),
        ]);
    }
    let registry = Registry::new_custom(Some("dnscase".into()), None)?;
    for counter in metrics.counters() {
        registry.register(counter)?;
    }
    for (name, help, value) in gauges {
        let gauge = IntGauge::new(name, help)?;
        gauge.set(i64::try_from(value).unwrap_or(i64::MAX));
        registry.register(Box::new(gauge))?;
    }
    TextEncoder::new().encode_to_string(&registry.gather())
}
