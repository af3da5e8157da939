//! The lookups that a service cannot do without, and that fail it in every spelling.

use super::{Domain, Reliance};
use crate::Verdict;
use crate::collections::Set;
use crate::dns::Type;
use crate::plan::services::{Breaks, Needs, Origin, Reading};
use crate::plan::www;
use crate::report::{Cause, Outage, Outcome, Service};

/// The position of the lookup, and what is wrong where its outcome does not say.
type Failure = (usize, Option<Cause>);

impl Domain<'_> {
    pub(super) fn outages(&self, service: Service) -> Vec<Outage> {
        let (has_service, is_balancer) = (self.has(service), self.knows_only_its_apex());
        let is_in_use = |each: &Reliance<'_>| match service {
            Service::Mail => has_service,
            Service::Web | Service::Certificates => {
                each.serves(self.apex) || self.sites().any(|site| each.serves(site))
            }
        };
        let mut failures = Vec::new();
        for (position, each) in self.reliances.iter().enumerate() {
            if !each.row.services.contains(&service) || (is_balancer && self.was_never_there(each)) {
                continue;
            }
            let counts = match each.row.breaks {
                _ if each.found.is_none() => !each.is_stored,
                Breaks::Service => true,
                Breaks::ServiceInUse => is_in_use(each),
                Breaks::OneOfSeveral => self.all_alike_fail(each),
                Breaks::ItsOrigin => false,
            };
            failures.extend(self.failure_with_sequels(position).filter(|_| counts));
        }
        let mut listed = Set::default();
        failures.retain(|(at, _)| listed.insert(*at));
        failures.into_iter().map(|failure| self.outage(service, failure)).collect()
    }

    fn outage(&self, service: Service, (at, cause): Failure) -> Outage {
        let lookup = &self.lookups[at];
        let broken = self.breaks.get(&at).filter(|_| lookup.outcome == Outcome::BadSignature);
        Outage {
            service,
            name: lookup.name.clone(),
            rtype: lookup.rtype.clone(),
            outcome: lookup.outcome,
            cause: broken.map_or(cause, |(_, cause)| *cause),
            zone: broken.map(|(zone, _)| self.discovery.zones[*zone].name.to_string()),
        }
    }

    /// Whether no other name of its row is left for the client to try. A key that the user named is one.
    fn all_alike_fail(&self, one: &Reliance<'_>) -> bool {
        let is_alike = |other: &Reliance<'_>| {
            other.row.reading == one.row.reading && other.found.is_none_or(|found| one.serves(&found.root))
        };
        let mut all = self.reliances.iter().enumerate().filter(|(_, other)| is_alike(other));
        all.all(|(position, _)| self.failure_with_sequels(position).is_some())
    }

    /// Its own, or that of a lookup that follows from it and without which it is of no use.
    fn failure_with_sequels(&self, position: usize) -> Option<Failure> {
        let is_sequel = |other: &&Reliance<'_>| {
            other.row.breaks == Breaks::ItsOrigin && other.found.is_some_and(|found| found.after == Some(position))
        };
        // Each use is followed at once by those that it leads to.
        let sequels = self.found().iter().skip(position + 1).take_while(is_sequel);
        [&self.reliances[position]].into_iter().chain(sequels).find_map(|each| self.failure(each))
    }

    fn failure(&self, reliance: &Reliance<'_>) -> Option<Failure> {
        let first = *reliance.lookups.first()?;
        if self.gets(reliance, Outcome::Records) {
            // With a case fault, the records that were read may not be those that count.
            let is_read = self.lookups[first].verdict != Verdict::Fail;
            return self.refusal(reliance).filter(|_| is_read).map(|cause| (first, Some(cause)));
        }
        let outcome = self.lookups[first].outcome;
        match reliance.row.needs {
            Needs::Nothing => None,
            Needs::AnyAnswer if outcome == Outcome::Dangling => None,
            Needs::Records if self.gets(reliance, Outcome::Unknown) => None,
            _ if outcome.is_failure() => Some((first, None)),
            Needs::Records => match reliance.row.origin {
                Origin::SpfPolicy => Some((first, Some(Cause::NoSpfPolicy))),
                _ if reliance.found.is_none() => None,
                Origin::DomainWithSts => Some((first, Some(Cause::NoStsHost))),
                _ => Some((first, None)),
            },
            Needs::AnyAnswer | Needs::SoundAnswer => None,
        }
    }

    /// Why records that are there do not serve.
    fn refusal(&self, reliance: &Reliance<'_>) -> Option<Cause> {
        let answers = reliance.answers().filter(|answers| answers.has_records && !answers.differ)?;
        if reliance.row.origin == Origin::SpfPolicy {
            return answers.published.senders.is_none().then_some(Cause::NoSpfPolicy);
        }
        let policy = answers.published.issuers.as_ref()?;
        // A domain with no site may well forbid certificates.
        self.sites().find(|site| reliance.serves(site) && self.climb_is_settled(site))?;
        match policy.has_unknown_critical_tag {
            true => Some(Cause::CaaCritical),
            false => policy.names_no_one().then_some(Cause::CaaForbids),
        }
    }

    /// A balancer that is delegated one host refuses or ignores the names that it does not know.
    fn knows_only_its_apex(&self) -> bool {
        let is_unanswered = |at: &usize| matches!(self.lookups[*at].outcome, Outcome::Silence | Outcome::Error);
        let dmarc = self.apex.child(b"_dmarc").and_then(|name| self.position(&name, Type::TXT));
        self.subject.name.same_name(self.apex)
            && self.sites().any(|site| site.same_name(self.apex))
            && [self.position(&www(self.apex), Type::A), dmarc].iter().all(|at| at.as_ref().is_some_and(is_unanswered))
    }

    /// On such a balancer.
    fn was_never_there(&self, reliance: &Reliance<'_>) -> bool {
        let is_below = reliance.name.is_within(self.apex) && !reliance.name.same_name(self.apex);
        is_below || reliance.row.reading == Reading::Hosts(Origin::MailHost)
    }
}
