//! How the website, the mail and certificates stand, from the lookups that each of them makes.

use super::drafts::Draft;
use super::paths::Paths;
use crate::collections::Map;
use crate::diagnosis::Diagnosis;
use crate::discovery::{Discovery, Trace};
use crate::dns::{Name, Type};
use crate::packed::PackedEvidence;
use crate::plan::{ACME_LABEL, ADDRESS_TYPES, DMARC_LABEL, names_up_to, web_hosts, www};
use crate::report::{Lookup, Outage, Outcome, Service, Services, Severity, State};
use crate::{Subject, Verdict};

/// Also marks each lookup with the services that make it, and their harm. `None` for a plan that walks no lookups.
pub(super) fn judge(
    evidence: &PackedEvidence,
    discovery: &Discovery,
    paths: &Paths<'_>,
    drafts: &[Draft<'_>],
    lookups: &mut [Lookup],
) -> (Option<Services>, Vec<Outage>) {
    if !discovery.plan.walks_lookups {
        return (None, Vec::new());
    }
    let Some(home) = discovery.home() else { return (Some(Services::all(State::Untested)), Vec::new()) };
    let domain = Domain {
        subject: &evidence.subject,
        apex: &home.name,
        traces: &discovery.traces,
        paths,
        lookups: lookups.iter().map(|lookup| ((lookup.name.as_str(), lookup.rtype.as_str()), lookup)).collect(),
    };
    let is_doubt = |draft: &&Draft<'_>| matches!(draft.diagnosis(), Diagnosis::Suspicion(_) | Diagnosis::Unconfirmed);
    let doubted: Vec<_> =
        drafts.iter().filter(is_doubt).flat_map(|draft| &draft.lookups).map(|(at, _)| &lookups[*at]).collect();
    let [web, mail, certificates] = [domain.web(), domain.mail(), domain.certificates()].map(|mut uses| {
        uses.is_in_doubt = evidence.stopped.is_some() || uses.all.iter().any(|lookup| doubted.contains(lookup));
        uses.failed.retain(|_| evidence.stopped.is_none());
        uses
    });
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
    for draft in drafts.iter().filter(|draft| draft.severity() == Severity::Fail) {
        draft.lookups.iter().for_each(|(at, effects)| lookups[*at].suffer(*effects));
    }
    (Some(services), outages)
}

/// The lookups of one service.
#[derive(Default)]
struct Uses<'a> {
    all: Vec<&'a Lookup>,
    /// Those that it cannot do without, and that fail in every spelling.
    failed: Vec<&'a Lookup>,
    exists: bool,
    is_in_doubt: bool,
}

impl Uses<'_> {
    fn state(&self) -> State {
        // A resolver needs one address of each zone.
        let is_open = |lookup: &&Lookup| !lookup.verdict.is_judged() || lookup.outcome == Outcome::Unknown;
        if !self.failed.is_empty() {
            State::Outage
        } else if self.all.iter().any(|lookup| lookup.verdict == Verdict::Fail) {
            State::Case
        } else if self.is_in_doubt || self.all.is_empty() || self.all.iter().any(is_open) {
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
