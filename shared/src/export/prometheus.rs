//! Prometheus's text format, for the node exporter's textfile collector or a Pushgateway.

use std::fmt::Write;

use super::printable;
use crate::collections::{Map, Order};
use crate::evidence::last_time_ms;
use crate::{Report, Verdict};

const FAMILIES: [(&str, &str); 4] = [
    ("dnscase_zone_verdict", "1 for the zone's verdict, 0 for the others."),
    ("dnscase_server_verdict", "1 for the verdict of this address in this zone, 0 for the others."),
    ("dnscase_server_queries", "Queries that the check sent to this address."),
    ("dnscase_check_timestamp_seconds", "When the zone was checked."),
];

/// A family's samples must stand together, and a zone that is listed twice may appear only once.
#[derive(Default)]
pub(super) struct Metrics {
    by_zone: Map<String, [String; 4]>,
}

impl Metrics {
    pub(super) fn add(&mut self, report: &Report) {
        let mut samples: [String; 4] = Default::default();
        let mut sample = |family: usize, labels: &str, value: u64| {
            samples[family] += &format!("{}{{{labels}}} {value}\n", FAMILIES[family].0);
        };
        let zone = format!("zone=\"{}\"", printable(&report.zone).replace('\\', "\\\\").replace('"', "\\\""));
        let verdicts = [Verdict::Pass, Verdict::Warn, Verdict::Fail, Verdict::Inconclusive, Verdict::Skipped];
        for verdict in &verdicts[..4] {
            sample(0, &format!("{zone},verdict=\"{}\"", verdict.id()), u64::from(*verdict == report.verdict));
        }
        for server in &report.servers {
            let labels = format!("{zone},address=\"{}\"", server.label());
            for verdict in verdicts {
                sample(1, &format!("{labels},verdict=\"{}\"", verdict.id()), u64::from(verdict == server.verdict));
            }
            sample(2, &labels, server.queries as u64);
        }
        sample(3, &zone, last_time_ms(&report.exchanges) / 1000);
        self.by_zone.insert(report.zone.clone(), samples);
    }

    pub(super) fn text(&self) -> String {
        let (mut text, mut zones) = (String::new(), Vec::from_iter(&self.by_zone));
        zones.order_by(|(zone, _)| *zone);
        for (family, (name, help)) in FAMILIES.iter().enumerate() {
            let _ = writeln!(text, "# HELP {name} {help}\n# TYPE {name} gauge");
            text.extend(zones.iter().map(|(_, samples)| samples[family].as_str()));
        }
        text
    }
}
