//! How the website, the mail and certificates stand, from the lookups that each of them makes.

use super::paths::Paths;
use crate::collections::Map;
use crate::discovery::{Discovery, Located, Trace};
use crate::dns::{Name, Type};
use crate::packed::PackedEvidence;
use crate::plan::{ACME_LABEL, ADDRESS_TYPES, DMARC_LABEL, names_up_to, usual_type, web_hosts, www};
use crate::report::{Lookup, Outage, Outcome, Service, Services, State};
use crate::{Subject, Verdict};

/// Also marks each lookup with the services that make it. `None` for a plan that walks no lookups.
pub(super) fn judge(
    evidence: &PackedEvidence,
    discovery: &Discovery,
    paths: &Paths<'_>,
    lookups: &mut [Lookup],
) -> (Option<Services>, Vec<Outage>) {
    if !discovery.plan.walks_lookups {
        return (None, Vec::new());
    }
    let Some(home) = discovery.home() else {
        let outages = of_unreached_zone(evidence, discovery);
        return (Some(Services::all(if outages.is_empty() { State::Untested } else { State::Outage })), outages);
    };
    let domain = Domain {
        subject: &evidence.subject,
        apex: &home.name,
        traces: &discovery.traces,
        paths,
        lookups: lookups.iter().map(|lookup| ((lookup.name.as_str(), lookup.rtype.as_str()), lookup)).collect(),
    };
    let (web, mail, certificates) = (domain.web(), domain.mail(), domain.certificates());
    let services = Services { web: web.state(), mail: mail.state(), certificates: certificates.state() };
    let (mut outages, mut made) = (Vec::new(), Vec::new());
    for (service, uses) in [(Service::Web, web), (Service::Mail, mail), (Service::Certificates, certificates)] {
        made.extend(uses.all.iter().map(|lookup| (service, lookup.name.clone(), lookup.rtype.clone())));
        for Lookup { name, rtype, outcome, .. } in uses.failed {
            let outage = Outage { service, name: name.clone(), rtype: rtype.clone(), outcome: *outcome };
            if !outages.contains(&outage) {
                outages.push(outage);
            }
        }
    }
    for (service, name, rtype) in made {
        let lookup = lookups.iter_mut().find(|lookup| lookup.name == name && lookup.rtype == rtype);
        if let Some(lookup) = lookup.filter(|lookup| !lookup.services.contains(&service)) {
            lookup.services.push(service);
        }
    }
    (Some(services), outages)
}

/// A host was typed, and the way to it ends at a zone that was asked and gave nothing usable.
///
/// Silence from the root or a top-level zone is more likely the user's own network.
fn of_unreached_zone(evidence: &PackedEvidence, discovery: &Discovery) -> Vec<Outage> {
    let Located::Stuck(stuck) = &discovery.located else { return Vec::new() };
    let zone = discovery.zones.iter().find(|zone| zone.has_name() && zone.name.same_name(stuck));
    let Some(zone) = zone.filter(|zone| zone.name.depth() > 1) else { return Vec::new() };
    let sent = evidence.exchanges.iter().filter(|exchange| {
        exchange.fate.was_sent() && zone.servers.iter().any(|server| server.address == exchange.server())
    });
    let outcome = sent.map(|exchange| if exchange.reply.is_some() { Outcome::Error } else { Outcome::Silence }).min();
    let (name, rtype) = (&evidence.subject.name, usual_type(&evidence.subject.name));
    let outage =
        |service, outcome| Outage { service, name: name.to_lowercase().to_string(), rtype: rtype.to_string(), outcome };
    outcome.into_iter().flat_map(|outcome| Service::ALL.map(|service| outage(service, outcome))).collect()
}

/// The lookups of one service.
#[derive(Default)]
struct Uses<'a> {
    all: Vec<&'a Lookup>,
    /// Those that it cannot do without, and that fail in every spelling.
    failed: Vec<&'a Lookup>,
    exists: bool,
}

impl Uses<'_> {
    fn state(&self) -> State {
        let is_open = |lookup: &&Lookup| !lookup.settled || lookup.verdict == Verdict::Skipped;
        if self.all.iter().any(|lookup| lookup.verdict == Verdict::Fail) {
            State::Case
        } else if !self.failed.is_empty() {
            State::Outage
        } else if self.all.is_empty() || self.all.iter().any(|each| is_open(each) || each.outcome == Outcome::Unknown) {
            State::Untested
        } else if self.exists {
            State::Ok
        } else {
            State::None
        }
    }
}

struct Domain<'a, 'paths> {
    subject: &'a Subject,
    apex: &'a Name,
    traces: &'a [Trace],
    paths: &'a Paths<'paths>,
    /// By name and type.
    lookups: Map<(&'a str, &'a str), &'a Lookup>,
}

impl<'a> Domain<'a, '_> {
    fn web(&self) -> Uses<'a> {
        let mut uses = self.addresses_of_web_hosts();
        // Browsers do without HTTPS records.
        uses.all.extend(web_hosts(self.subject, self.apex).iter().filter_map(|host| self.lookup(host, Type::HTTPS)));
        uses
    }

    fn addresses_of_web_hosts(&self) -> Uses<'a> {
        let mut uses = Uses::default();
        for host in web_hosts(self.subject, self.apex) {
            uses.all.extend(self.addresses(&host));
            if self.has_address(&host) {
                uses.exists = true;
            } else {
                uses.failed.extend(self.failure(&host, Type::A));
            }
        }
        uses
    }

    fn mail(&self) -> Uses<'a> {
        let mut uses = Uses::default();
        for domain in [self.apex, &self.subject.name.to_lowercase()] {
            uses.all.extend(self.lookup(domain, Type::MX));
            uses.failed.extend(self.failure(domain, Type::MX).filter(|_| !self.knows_only_its_apex()));
            let hosts = self.mail_hosts(domain);
            uses.exists |= !hosts.is_empty();
            uses.all.extend(hosts.iter().flat_map(|host| self.addresses(host)));
            // A sender tries each host in turn.
            let may_work = |lookup: &Lookup| matches!(lookup.outcome, Outcome::Records | Outcome::Unknown);
            if !hosts.iter().flat_map(|host| self.addresses(host)).any(may_work) {
                uses.failed.extend(hosts.iter().filter_map(|host| self.lookup(host, Type::A)));
            }
        }
        for policy in self.apex.child(DMARC_LABEL).iter().chain([self.apex]) {
            uses.all.extend(self.lookup(policy, Type::TXT));
            uses.failed.extend(self.failure(policy, Type::TXT).filter(|_| uses.exists));
        }
        uses
    }

    fn certificates(&self) -> Uses<'a> {
        let mut uses = self.addresses_of_web_hosts();
        for host in web_hosts(self.subject, self.apex) {
            let (climbed, challenge) = (names_up_to(&host, self.apex), host.child(ACME_LABEL));
            uses.all.extend(climbed.iter().filter_map(|name| self.lookup(name, Type::CAA)));
            uses.all.extend(challenge.iter().filter_map(|name| self.lookup(name, Type::TXT)));
            if self.has_address(&host) || host.same_name(self.apex) {
                // An authority climbs until it finds records (RFC 8659, section 3).
                let needed = climbed.iter().take_while(|name| self.outcome(name, Type::CAA) != Outcome::Records);
                let needed = needed.map(|name| (name, Type::CAA)).chain(challenge.iter().map(|name| (name, Type::TXT)));
                // To an authority that is "no CAA", and a challenge's target exists only during a renewal.
                let failed = needed.filter_map(|(name, rtype)| self.failure(name, rtype));
                uses.failed.extend(failed.filter(|lookup| lookup.outcome != Outcome::Dangling));
            }
        }
        uses
    }

    /// In these, names are in lower case.
    fn lookup(&self, name: &Name, rtype: Type) -> Option<&'a Lookup> {
        let (name, rtype) = (name.to_string(), rtype.to_string());
        let lookups: &Map<(&str, &str), &'a Lookup> = &self.lookups;
        lookups.get(&(name.as_str(), rtype.as_str())).copied()
    }

    fn outcome(&self, name: &Name, rtype: Type) -> Outcome {
        self.lookup(name, rtype).map_or(Outcome::Unknown, |lookup| lookup.outcome)
    }

    fn addresses(&self, host: &Name) -> Vec<&'a Lookup> {
        ADDRESS_TYPES.iter().filter_map(|rtype| self.lookup(host, *rtype)).collect()
    }

    fn has_address(&self, host: &Name) -> bool {
        ADDRESS_TYPES.iter().any(|rtype| self.outcome(host, *rtype) == Outcome::Records)
    }

    /// The lookup, if it fails in every spelling and its name may ever have been there.
    fn failure(&self, name: &Name, rtype: Type) -> Option<&'a Lookup> {
        let was_never_there = !name.same_name(self.apex) && self.knows_only_its_apex();
        self.lookup(name, rtype).filter(|lookup| lookup.outcome.is_failure() && !was_never_there)
    }

    /// A balancer that is delegated one host refuses or ignores the names that it does not know.
    fn knows_only_its_apex(&self) -> bool {
        let is_unanswered = |name: &Name, rtype| matches!(self.outcome(name, rtype), Outcome::Silence | Outcome::Error);
        self.subject.name.same_name(self.apex)
            && self.has_address(self.apex)
            && is_unanswered(&www(self.apex), Type::A)
            && self.apex.child(DMARC_LABEL).is_some_and(|name| is_unanswered(&name, Type::TXT))
    }

    fn mail_hosts(&self, domain: &Name) -> Vec<&'a Name> {
        let asks_for_them = |trace: &&Trace| trace.name.same_name(domain) && trace.lookup.types.contains(&Type::MX);
        let mut named = Vec::new();
        for trace in self.traces.iter().filter(asks_for_them) {
            named.extend(trace.ways.iter().flat_map(|way| self.paths.mail_hosts(trace, way)));
        }
        let hosts = self.traces.iter().filter(|trace| trace.needed_as.is_some()).map(|trace| &trace.name);
        hosts.filter(|host| named.contains(&host.wire())).collect()
    }
}
