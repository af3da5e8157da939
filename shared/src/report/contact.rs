//! Whom to write to about a fault.

use super::{Finding, Link, Report, ServerResult, Severity, Verdict};
use crate::Language;
use crate::diagnosis::Diagnosis;
use crate::dns::{Name, Record, Reply, Type};
use crate::printable::listed;

const MOST_NAMES: usize = 3;

impl Report {
    /// Whether only the operator of a server can mend it. A cancelled check is nothing to write to anyone about.
    pub fn is_for_operator(&self, finding: &Finding) -> bool {
        let is_seen_on_server = finding.address.is_some() && !finding.exchanges.is_empty();
        let is_theirs = match finding.diagnosis {
            // The loss may be on the way, and the sharer may have chosen the packets.
            Diagnosis::Unsettled | Diagnosis::Unconfirmed | Diagnosis::NotSent => false,
            // An address that the user typed may be no nameserver at all.
            Diagnosis::Down => finding.zone.is_some() || self.subject.servers.is_empty(),
            _ => true,
        };
        is_seen_on_server && is_theirs && finding.severity != Severity::Info && !self.is_about_forwarder(finding)
    }

    /// Who can mend the finding: the nameservers, the zone's contact, and the provider that leads there.
    pub fn whom_to_tell(&self, finding: &Finding, language: Language) -> Option<String> {
        let mut sentences = self.upstream_advice(finding, language);
        if !self.is_for_operator(finding) {
            return (!sentences.is_empty()).then(|| sentences.join(" "));
        }
        let zone = finding.zone.as_deref().unwrap_or(&self.zone);
        let serious =
            self.findings.iter().filter(|each| each.zone == finding.zone && each.severity == finding.severity);
        let serious = serious.filter(|each| self.is_for_operator(each));
        let mut names: Vec<String> = Vec::new();
        for server in serious.filter_map(|each| self.server_of(each)) {
            let name = server.names.first().cloned().unwrap_or_else(|| server.label());
            if !names.contains(&name) {
                names.push(name);
            }
        }
        sentences.push(language.format("contact", &[("zone", &zone), ("names", &listed(names, MOST_NAMES))]));
        sentences
            .extend(self.mailbox(zone).map(|mailbox| language.format("contact.mailbox", &[("mailbox", &mailbox)])));
        sentences
            .extend(self.provider_before(zone).map(|zone| language.format("contact.provider", &[("zone", &zone)])));
        Some(sentences.join(" "))
    }

    /// The zone whose operator is to get the message about a finding. `None` for the owner's own DNS provider.
    pub fn addressee<'a>(&'a self, finding: &'a Finding) -> Option<&'a str> {
        finding.zone.as_deref().map(|zone| self.provider_before(zone).unwrap_or(zone))
    }

    /// From an SOA record that one of the zone's own addresses gave.
    fn mailbox(&self, zone: &str) -> Option<String> {
        let apex: Name = zone.parse().ok()?;
        let servers = self.all_servers().filter(|(dependency, _)| dependency.unwrap_or(&self.zone) == zone);
        let addresses: Vec<_> = servers.map(|(_, server)| server.server()).collect();
        let exchanges = self.exchanges.iter().filter(|exchange| addresses.contains(&exchange.server()));
        let is_soa = |record: &Record| record.rtype == Type::SOA && record.owner.same_name(&apex);
        let soa = exchanges
            .filter_map(|exchange| Reply::parse(exchange.reply.as_deref()?))
            .find_map(|reply| reply.answer.into_iter().chain(reply.authority).find(is_soa))?;
        let mailbox = soa.data_text().split(' ').nth(1)?.parse::<Name>().ok()?.to_lowercase();
        let (user, domain) = (String::from_utf8_lossy(mailbox.labels().next()?), mailbox.parent()?);
        let is_plain = user.chars().all(|letter| letter.is_ascii_alphanumeric() || "._+-".contains(letter));
        (is_plain && domain.depth() > 1).then(|| format!("{user}@{domain}"))
    }

    /// The zone that the owner's own alias points at, where a lookup goes on from there to break in `faulty`.
    pub(super) fn provider_before<'a>(&'a self, faulty: &'a str) -> Option<&'a str> {
        let is_own = |zone: &str| zone == self.zone || zone.ends_with(&format!(".{}", self.zone));
        let own = self.lookups_broken_by(faulty).filter(|lookup| lookup.needed_as.is_none());
        own.flat_map(|lookup| &lookup.paths).filter_map(|at| self.paths.get(*at)).find_map(|path| {
            let fault = path.steps.iter().position(|step| step.zone == faulty)?;
            let mut aliased =
                path.steps[..fault].iter().skip_while(|step| !matches!(step.link, Some(Link::Alias | Link::Dname)));
            aliased.find(|step| !step.refers && !is_own(&step.zone)).map(|step| step.zone.as_str())
        })
    }

    /// The domain of each of the zone's nameservers with the verdict of its addresses, then the other zones at fault.
    ///
    /// A provider is not held to account for a fault that lies with another.
    pub fn verdicts_by_provider(&self) -> Vec<(String, Verdict)> {
        let provider = |server: &ServerResult| match server.names.first() {
            Some(name) => name.split_once('.').map_or(name.as_str(), |(_, domain)| domain).to_string(),
            None => server.label(),
        };
        let mut providers: Vec<(String, Verdict)> = Vec::new();
        for name in self.servers.iter().map(provider) {
            let verdicts = self.servers.iter().filter(|server| provider(server) == name).map(|server| server.verdict);
            let verdict = Verdict::of_zone(verdicts);
            if providers.iter().all(|(known, _)| *known != name) {
                providers.push((name, verdict));
            }
        }
        for dependency in self.faulty_dependencies() {
            providers.retain(|(known, _)| *known != dependency.zone);
            providers.push((dependency.zone.clone(), Verdict::Fail));
        }
        providers
    }
}
