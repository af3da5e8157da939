//! A named server that resolves names for its clients: a router, an ad blocker, a VPN's or a container's DNS.
//!
//! The domain that it was tested with is innocent of what it does, and the fault may lie further upstream.

use std::borrow::Borrow;
use std::net::SocketAddr;

use super::{Finding, Report, ServerResult, Services, Severity, State, Verdict};
use crate::collections::Map;
use crate::diagnosis::Diagnosis;
use crate::dns::{Name, Query, Record, Reply, Type};
use crate::evidence::Exchange;
use crate::finding::clients::ClientImpact;
use crate::harm::Effects;
use crate::printable::listed;
use crate::{Language, Subject};

const MOST_LISTED: usize = 3;

/// What the replies of one server show of its role.
#[derive(Default)]
struct Role {
    /// It says that it recurses, or answers without authority when it is asked to.
    resolves: bool,
    /// It gave the zone's SOA record with authority. A nameserver may resolve other names too.
    holds_zone: bool,
    /// It gave the apex's records without. So it only passed the authority of its upstream on.
    caches_zone: bool,
}

impl Role {
    fn note(&mut self, query: &Query, reply: &Reply, zone: &Name) {
        let is_fetched = !reply.is_authoritative() && !reply.answer.is_empty();
        let is_soa = |record: &Record| record.rtype == Type::SOA && record.owner.same_name(zone);
        let has_soa = reply.answer.iter().chain(&reply.authority).any(is_soa);
        self.resolves |= reply.offers_recursion() || (query.recursion_desired && is_fetched);
        self.holds_zone |= reply.is_authoritative() && has_soa && !query.recursion_desired;
        self.caches_zone |= is_fetched && reply.offers_recursion() && query.question.name.same_name(zone);
    }

    fn forwards(&self) -> bool {
        self.resolves && (!self.holds_zone || self.caches_zone)
    }
}

/// Those of the named servers that resolve names for their clients.
pub(crate) fn forwarders<E: Borrow<Exchange>>(
    subject: &Subject,
    zone: &Name,
    servers: &[ServerResult],
    exchanges: impl Iterator<Item = E>,
) -> Vec<SocketAddr> {
    if subject.servers.is_empty() {
        return Vec::new();
    }
    let mut roles: Map<_, _> = servers.iter().map(|server| (server.server(), Role::default())).collect();
    for exchange in exchanges {
        let exchange = exchange.borrow();
        if let Some(role) = roles.get_mut(&exchange.server())
            && let Some(query) = Query::parse(&exchange.query)
            && let Some(reply) = exchange.reply.as_deref().and_then(Reply::parse)
        {
            role.note(&query, &reply, zone);
        }
    }
    servers.iter().map(ServerResult::server).filter(|server| roles.get(server).is_some_and(Role::forwards)).collect()
}

impl Report {
    pub(super) fn mark_forwarders(&mut self) {
        let Ok(zone) = self.zone.parse() else { return };
        let forwarders = forwarders(&self.subject, &zone, &self.servers, self.exchanges.iter());
        let forwards = |server| forwarders.contains(&server);
        self.servers.iter_mut().for_each(|server| server.forwards = forwards(server.server()));
        for finding in self.findings.iter_mut().filter(|finding| finding.zone.is_none()) {
            if finding.server().is_some_and(forwards) {
                finding.clients = ClientImpact::all(finding.diagnosis, Effects::from_impact(&finding.impact));
            }
        }
    }

    /// A forwarder says nothing of the website, the mail or certificates.
    pub(crate) fn leave_out_services_of_forwarder(&mut self) {
        if self.has_forwarder() {
            self.services = self.services.map(|_| Services::all(State::Untested));
            self.outages.clear();
            self.lookups.iter_mut().for_each(|lookup| lookup.services.clear());
        }
    }

    pub(super) fn has_forwarder(&self) -> bool {
        self.servers.iter().any(|server| server.forwards)
    }

    /// Whether the named servers show nothing of the domain itself.
    pub(super) fn is_about_named_servers(&self) -> bool {
        self.has_forwarder() || (!self.subject.servers.is_empty() && self.verdict == Verdict::Inconclusive)
    }

    /// Whether it is about a server that the user named, and that resolves names for its clients.
    pub fn is_about_forwarder(&self, finding: &Finding) -> bool {
        self.servers.iter().any(|server| server.forwards && finding.is_about(None, server))
    }

    pub(super) fn has_unanswered_name(&self) -> bool {
        self.findings.iter().any(|finding| finding.diagnosis == Diagnosis::Unanswered)
    }

    /// Names the servers, unless one that holds the zone is at fault.
    pub(super) fn headline_of_forwarders(&self, zone: &str, language: Language) -> Option<String> {
        let concerned = self.servers_where(|server| match self.verdict {
            Verdict::Warn => matches!(server.verdict, Verdict::Warn | Verdict::Inconclusive),
            verdict => server.verdict == verdict,
        });
        let id = match self.verdict {
            _ if !self.has_forwarder() || concerned.is_empty() => return None,
            Verdict::Fail if concerned.iter().any(|server| !server.forwards) => return None,
            Verdict::Warn | Verdict::Inconclusive if self.is_unfinished() => return None,
            Verdict::Pass if self.has_unanswered_name() => "unanswered",
            verdict => verdict.id(),
        };
        let variables = [("servers", &labels(&concerned) as _), ("count", &concerned.len() as _)];
        let headline = language.format(&format!("headline-server.{id}"), &variables);
        if self.subject.name.depth() == 0 {
            return Some(headline);
        }
        Some(language.format("headline-server", &[("headline", &headline), ("zone", &zone)]))
    }

    /// Which of the named servers is at fault, as far as their verdicts show it. No reply says which forwards to which.
    pub(super) fn upstream_advice(&self, finding: &Finding, language: Language) -> Vec<String> {
        if self.subject.servers.is_empty() || finding.zone.is_some() || finding.is_unconfirmed() {
            return Vec::new();
        }
        let forwarders = self.servers_where(|server| server.verdict == Verdict::Fail && server.forwards);
        let nameservers = self.servers_where(|server| server.verdict == Verdict::Fail && !server.forwards);
        let lacks_name = |server: &ServerResult| {
            self.findings.iter().any(|each| each.diagnosis == Diagnosis::Unanswered && each.is_about(None, server))
        };
        let mute = self.servers_where(|server| server.verdict == Verdict::Inconclusive || lacks_name(server));
        let sound = self.servers_where(|server| server.verdict == Verdict::Pass && !lacks_name(server));
        let say = |id: &str, servers: &[&ServerResult], others: &[&ServerResult]| {
            language.format(id, &[("servers", &labels(servers)), ("others", &labels(others))])
        };
        let mut advice = Vec::from_iter(match (forwarders.len(), nameservers.len(), sound.len()) {
            (0, ..) => None,
            (_, 1.., _) => Some(say("upstream-nameserver", &forwarders, &nameservers)),
            (2.., 0, _) => Some(say("upstream-either", &forwarders, &[])),
            (1, 0, 1..) => Some(say("upstream-sound", &forwarders, &sound)),
            (1, 0, 0) => mute.is_empty().then(|| language.text("contact-forwarder")),
        });
        if finding.severity == Severity::Fail && !mute.is_empty() {
            advice.push(say("upstream-of-mute", &mute, &[forwarders, nameservers].concat()));
        } else if finding.diagnosis.is_out_of_service() && sound.iter().any(|server| server.forwards) {
            advice.push(say("upstream-sound", &mute, &sound));
        }
        advice
    }

    fn servers_where(&self, holds: impl Fn(&ServerResult) -> bool) -> Vec<&ServerResult> {
        self.servers.iter().filter(|server| holds(server)).collect()
    }
}

fn labels(servers: &[&ServerResult]) -> String {
    listed(servers.iter().map(|server| server.label()), MOST_LISTED)
}
