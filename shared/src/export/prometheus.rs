//! Prometheus's text format, for the node exporter's textfile collector or a Pushgateway.

use std::fmt::Write;

use super::{keep_worst, printable};
use crate::collections::Map;
use crate::evidence::last_time_ms;
use crate::report::{Service, State, Unchecked};
use crate::{Report, Verdict};

const ZONE_VERDICTS: [Verdict; 4] = [Verdict::Pass, Verdict::Warn, Verdict::Fail, Verdict::Inconclusive];

/// A family's samples must stand together, and a zone that is listed twice may appear only once.
#[derive(Default)]
pub(super) struct Metrics {
    zones: Map<String, Zone>,
    /// The labels of each domain that gave no report.
    unchecked: Vec<String>,
}

/// Over all its hosts in the list.
struct Zone {
    verdict: Verdict,
    time_ms: u64,
    services: Vec<(Service, State)>,
    servers: Vec<Server>,
    /// Each by its name.
    dependencies: Vec<(String, Verdict)>,
}

struct Server {
    address: String,
    verdict: Verdict,
    queries: usize,
}

impl Metrics {
    pub(super) fn add(&mut self, report: &Report) {
        if let Some(unchecked) = Unchecked::of(report) {
            self.unchecked.push(format!("{},reason=\"{}\"", label("name", &unchecked.text), unchecked.reason()));
            if unchecked.name.is_none() {
                return;
            }
        }
        let first = Zone {
            verdict: report.verdict,
            time_ms: 0,
            services: Vec::new(),
            servers: Vec::new(),
            dependencies: Vec::new(),
        };
        let zone = self.zones.entry(report.zone.clone()).or_insert(first);
        zone.verdict = zone.verdict.max(report.verdict);
        zone.time_ms = zone.time_ms.max(last_time_ms(&report.exchanges));
        keep_worst(&mut zone.services, report.states());
        for result in &report.servers {
            let server = Server { address: result.label(), verdict: result.verdict, queries: result.queries };
            match zone.servers.iter_mut().find(|known| known.address == server.address) {
                Some(known) => {
                    known.verdict = known.verdict.max(server.verdict);
                    known.queries = known.queries.saturating_add(server.queries);
                }
                None => zone.servers.push(server),
            }
        }
        for dependency in &report.dependencies {
            match zone.dependencies.iter_mut().find(|(name, _)| *name == dependency.zone) {
                Some((_, verdict)) => *verdict = dependency.verdict.max(*verdict),
                None => zone.dependencies.push((dependency.zone.clone(), dependency.verdict)),
            }
        }
    }

    /// `errors` counts whatever gave no report.
    pub(super) fn text(&self, errors: usize) -> String {
        let mut zones = Vec::from_iter(&self.zones);
        zones.sort_by_key(|(name, _)| *name);
        let zones: Vec<_> = zones.into_iter().map(|(name, zone)| (label("zone", name), zone)).collect();
        let mut servers = Vec::new();
        for (labels, zone) in &zones {
            servers.extend(zone.servers.iter().map(|each| (format!("{labels},address=\"{}\"", each.address), each)));
        }
        let mut out = Exposition::default();

        out.family("dnscase_zone_verdict", "1 for the zone's verdict, 0 for the others.");
        for (labels, zone) in &zones {
            out.verdict(labels, zone.verdict, &ZONE_VERDICTS);
        }
        out.family(
            "dnscase_service_state",
            "1 for the state of the website, the mail or certificates, 0 for the others.",
        );
        for (labels, zone) in &zones {
            for (service, actual) in &zone.services {
                for state in State::ALL {
                    let labels = format!("{labels},service=\"{}\",state=\"{}\"", service.id(), state.id());
                    out.sample(&labels, u64::from(state == *actual));
                }
            }
        }
        out.family("dnscase_server_verdict", "1 for the verdict of this address in this zone, 0 for the others.");
        for (labels, server) in &servers {
            out.verdict(labels, server.verdict, &ZONE_VERDICTS);
            out.verdict(labels, server.verdict, &[Verdict::Skipped]);
        }
        out.family("dnscase_dependency_verdict", "1 for the verdict of a zone that this one needs, 0 for the others.");
        for (labels, zone) in &zones {
            for (name, verdict) in &zone.dependencies {
                out.verdict(&format!("{labels},{}", label("dependency", name)), *verdict, &ZONE_VERDICTS);
            }
        }
        out.family("dnscase_server_queries", "Queries that the check sent to this address.");
        for (labels, server) in &servers {
            out.sample(labels, server.queries as u64);
        }
        out.family("dnscase_check_timestamp_seconds", "When the zone was checked.");
        for (labels, zone) in zones.iter().filter(|(_, zone)| zone.time_ms > 0) {
            out.sample(labels, zone.time_ms / 1000);
        }
        out.family(
            "dnscase_unchecked",
            "1 for a name that does not exist or was not tested, or a line that is no name.",
        );
        let mut unchecked = self.unchecked.clone();
        unchecked.sort();
        unchecked.dedup();
        for labels in &unchecked {
            out.sample(labels, 1);
        }
        out.family("dnscase_errors", "Lines that were not checked, and whatever else went wrong in the run.");
        out.text + &format!("dnscase_errors {errors}\n")
    }
}

fn label(name: &str, value: &str) -> String {
    format!("{name}=\"{}\"", printable(value).replace('\\', "\\\\").replace('"', "\\\""))
}

#[derive(Default)]
struct Exposition {
    text: String,
    family: &'static str,
}

impl Exposition {
    fn family(&mut self, name: &'static str, help: &str) {
        self.family = name;
        let _ = writeln!(self.text, "# HELP {name} {help}\n# TYPE {name} gauge");
    }

    fn sample(&mut self, labels: &str, value: u64) {
        let _ = writeln!(self.text, "{}{{{labels}}} {value}", self.family);
    }

    fn verdict(&mut self, labels: &str, actual: Verdict, possible: &[Verdict]) {
        for verdict in possible {
            self.sample(&format!("{labels},verdict=\"{}\"", verdict.id()), u64::from(*verdict == actual));
        }
    }
}
