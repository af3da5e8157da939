//! A report in plain words.

use std::net::SocketAddr;

use super::{Dependency, Effect, Finding, Impact, Link, LookupList, Report, ServerResult, Severity, State, Verdict};
use crate::Language;
use crate::diagnosis::Diagnosis;
use crate::plan::Plan;
use crate::printable::listed;
use crate::subject::Start;

/// The most zones, names or addresses that one sentence lists.
const MOST_LISTED: usize = 3;
const MOST_IN_HEADLINE: usize = 2;

impl Report {
    /// Puts the findings into `language`.
    pub fn translate(&mut self, language: Language) {
        self.findings.iter_mut().for_each(|finding| finding.translate(language));
    }

    /// The verdict as a sentence, which names any other zone that is at fault.
    pub fn headline(&self, language: Language) -> String {
        self.headline_about(&self.zone, language)
    }

    /// The headline, with `zone` in place of the zone's name.
    pub(crate) fn headline_about(&self, zone: &str, language: Language) -> String {
        let headline = self
            .headline_of_dependencies(zone, language)
            .or_else(|| self.headline_of_unreached(zone, language))
            .or_else(|| self.headline_of_forwarders(zone, language))
            .unwrap_or_else(|| language.format(&self.headline_id(), &[("zone", &zone)]));
        if !self.starts_elsewhere {
            return headline;
        }
        let has_given_servers = !self.subject.servers.is_empty() || !self.subject.stubs.is_empty();
        let id = if has_given_servers { "headline-given-servers" } else { "headline-other-start" };
        language.format(id, &[("headline", &headline)])
    }

    fn headline_id(&self) -> String {
        match self.verdict {
            Verdict::Warn if self.findings.iter().any(Finding::is_unconfirmed) => "headline-unconfirmed".into(),
            Verdict::Warn | Verdict::Inconclusive if self.is_unfinished() => "headline-unfinished".into(),
            Verdict::Warn if !self.outages.is_empty() => "headline-warn.outage".into(),
            Verdict::Pass if !self.outages.is_empty() => "headline-outage".into(),
            verdict => format!("headline-{}", verdict.id()),
        }
    }

    /// Names what gave no answer, if that left nothing to judge.
    fn headline_of_unreached(&self, zone: &str, language: Language) -> Option<String> {
        if self.verdict != Verdict::Inconclusive || self.is_unfinished() {
            return None;
        }
        // Servers that the user named need not be those that the world asks.
        if !self.subject.servers.is_empty() {
            let named = self.subject.servers.iter().filter_map(|server| {
                server.name.as_ref().map(ToString::to_string).or(server.address.map(crate::dns::address_label))
            });
            let mut serious = self.findings.iter().filter(|each| each.zone.is_none() && each.severity > Severity::Info);
            let is_unreached = |finding: &Finding| matches!(finding.diagnosis, Diagnosis::Down | Diagnosis::NotFound);
            let id = if self.subject.name.depth() == 0 { "headline-server.unreached" } else { "headline-unreached" };
            return (serious.clone().any(is_unreached) && serious.all(is_unreached))
                .then(|| language.format(id, &[("zone", &zone), ("servers", &listed(named, MOST_IN_HEADLINE))]));
        }
        let name = self.subject.name.to_lowercase().to_string();
        let down = self.cut_off_by.as_ref().or(self.is_down().then_some(&self.zone))?;
        let id = match self.is_down() {
            true if *down == name => "headline-down",
            true => "headline-down.other",
            false => "headline-down.unjudged",
        };
        Some(language.format(id, &[("zone", &name), ("down", down)]))
    }

    fn headline_of_dependencies(&self, zone: &str, language: Language) -> Option<String> {
        let faulty: Vec<_> = self.faulty_dependencies().collect();
        let first = faulty.first()?;
        let broken = faulty.iter().flat_map(|dependency| self.lookups_broken_by(&dependency.zone));
        let mut names: Vec<_> = LookupList::of(broken, MOST_IN_HEADLINE + 1).names.iter().map(|n| n.name).collect();
        if names.is_empty() {
            names.push(&first.reached_for);
        }
        let id = match self.own_verdict() {
            Verdict::Pass => "headline-dependency",
            Verdict::Fail if !self.has_forwarder() => "headline-dependency.both",
            _ => "headline-dependency.unsure",
        };
        let others = listed(faulty.iter().map(|dependency| &dependency.zone), MOST_IN_HEADLINE);
        let names = listed(names, MOST_IN_HEADLINE);
        Some(language.format(id, &[("zone", &zone), ("others", &others), ("count", &faulty.len()), ("names", &names)]))
    }

    /// Of the zone's own addresses alone.
    fn own_verdict(&self) -> Verdict {
        Verdict::of_zone(self.servers.iter().map(|server| server.verdict))
    }

    /// How many addresses the verdict rests on, and how the other zones fared.
    pub fn tally(&self, language: Language) -> String {
        let mut sentences = Vec::from_iter(self.stopped.map(|_| language.text("tally-stopped")));
        if self.stopped.is_some() && self.verdict != Verdict::Fail {
            return sentences.join(" ");
        }
        for dependency in self.faulty_dependencies().take(MOST_LISTED) {
            sentences.extend(self.tally_of_fault(dependency, language));
        }
        let more_faulty = self.faulty_dependencies().count().saturating_sub(MOST_LISTED);
        if more_faulty > 0 {
            sentences.push(language.format("tally-more-faulty", &[("count", &more_faulty)]));
        }

        let is_doubtful = |each: &&Dependency| matches!(each.verdict, Verdict::Warn | Verdict::Inconclusive);
        let doubtful: Vec<_> = self.dependencies.iter().filter(is_doubtful).map(|each| &each.zone).collect();
        let unsettled = self.lookups_with(super::Coverage::Unsettled, 0).count;
        let lies_beyond = self.faulty_dependencies().next().is_some() || !doubtful.is_empty() || unsettled > 0;
        sentences.push(self.tally_of_own(if lies_beyond { self.own_verdict() } else { self.verdict }, language));
        if self.stopped.is_some() {
            return sentences.join(" ");
        }
        if self.fault_reaches_no_service() {
            sentences.push(language.text("tally-no-service"));
        }
        let skipped = count(&self.servers, &[Verdict::Skipped]);
        if skipped > 0 {
            sentences.push(language.format("tally-skipped", &[("count", &skipped)]));
        }

        if !doubtful.is_empty() {
            let zones = listed(&doubtful, MOST_LISTED);
            sentences.push(language.format("tally-doubtful", &[("count", &doubtful.len()), ("zones", &zones)]));
        } else if self.verdict == Verdict::Pass && !self.dependencies.is_empty() {
            sentences.push(language.format("tally-sound", &[("count", &self.dependencies.len())]));
        }
        if unsettled > 0 && self.verdict == Verdict::Warn {
            sentences.push(language.format("tally-unsettled", &[("count", &unsettled)]));
        }
        sentences.join(" ")
    }

    fn tally_of_own(&self, verdict: Verdict, language: Language) -> String {
        let tested = self.servers.len() - count(&self.servers, &[Verdict::Skipped]);
        let concerned = match verdict {
            Verdict::Warn => count(&self.servers, &[Verdict::Warn, Verdict::Inconclusive]),
            _ => count(&self.servers, &[verdict]),
        };
        let tally =
            language.format(&format!("headline-{}.tally", verdict.id()), &[("count", &concerned), ("total", &tested)]);
        // Beside sentences about other zones, it must say whose addresses these are.
        if self.dependencies.iter().all(|dependency| dependency.verdict == Verdict::Pass) {
            return tally;
        }
        match verdict {
            Verdict::Pass => language.format("tally-own.sound", &[("zone", &self.zone), ("count", &tested)]),
            _ => language.format("tally-own", &[("zone", &self.zone), ("tally", &tally)]),
        }
    }

    fn tally_of_fault(&self, dependency: &Dependency, language: Language) -> Vec<String> {
        let Dependency { zone, servers, .. } = dependency;
        let (failing, tested) = (count(servers, &[Verdict::Fail]), servers.len() - count(servers, &[Verdict::Skipped]));
        let mut sentences =
            vec![language.format("tally-faulty", &[("zone", zone), ("count", &failing), ("total", &tested)])];
        let broken = LookupList::of(self.lookups_broken_by(zone), MOST_LISTED);
        if broken.count > 0 {
            let lookups = broken.words(language);
            sentences.push(language.format("tally-faulty.breaks", &[("count", &broken.count), ("lookups", &lookups)]));
        }
        let mut needs = self.lookups_broken_by(zone).filter_map(|lookup| lookup.needed_as.as_deref());
        if let Some(needed) = needs.find(|needed| needed.link == Link::Nameserver) {
            let is_cut_off = self.lookups_broken_by(zone).any(|lookup| !lookup.is_of_nameserver());
            let id = if is_cut_off { "tally-faulty.nameserver" } else { "other-nameservers" };
            sentences.push(language.format(id, &[("zone", &needed.of)]));
        }
        sentences
    }

    /// What narrows the verdict: servers or a starting point that the user chose, or other zones left untested.
    pub fn scope(&self, language: Language) -> Option<String> {
        if self.has_forwarder() && self.servers.iter().all(|server| server.forwards) && !self.follows() {
            return Some(language.text(if self.subject.name.depth() == 0 {
                "scope-forwarder.any"
            } else {
                "scope-forwarder"
            }));
        }
        let list = |servers: &[SocketAddr]| {
            listed(servers.iter().map(|server| crate::dns::address_label(*server)), MOST_LISTED)
        };
        let start = match &self.subject.start {
            _ if !self.subject.servers.is_empty() && self.follows() => Some(language.text("scope-given.followed")),
            _ if !self.subject.servers.is_empty() => Some(language.text("scope-given")),
            Start::Root => None,
            Start::Hints(servers) => Some(language.format("scope-hints", &[("servers", &list(servers))])),
            Start::Resolver(server) => Some(language.format("scope-resolver", &[("servers", &list(&[*server]))])),
        };
        let reach = if self.walks_lookups() { "scope-not-followed" } else { "scope-first-plan" };
        let reach = (!self.follows()).then(|| language.text(reach));
        start.into_iter().chain(reach).reduce(|start, reach| format!("{start} {reach}"))
    }

    /// What to say if there is no finding to act on. `None` if each outage has said what to do.
    pub fn conclusion(&self, language: Language) -> Option<String> {
        let is_whole = self.follows()
            && self.subject.servers.is_empty()
            && self.states().iter().all(|(_, state)| *state != State::Untested)
            && self.all_servers().all(|(_, server)| server.verdict != Verdict::Skipped);
        let id = match self.verdict {
            _ if !self.outages.is_empty() => return None,
            Verdict::Pass if self.has_unanswered_name() => "detail-upstream",
            Verdict::Pass if is_whole => "advice-none",
            Verdict::Pass => "advice-none.partial",
            _ => "finding-unfinished.fix",
        };
        Some(language.text(id))
    }

    /// That a relay has seen the fault for itself, and when.
    pub fn confirmation(&self, language: Language) -> Option<String> {
        self.confirmed_at.as_ref().map(|time| language.format("confirmed-at", &[("time", time)]))
    }

    /// Whether the check went on into the other zones that the lookups need.
    pub fn follows(&self) -> bool {
        self.walks_lookups() && self.subject.follows()
    }

    /// A plan that is not known is a later one.
    fn walks_lookups(&self) -> bool {
        Plan::numbered(self.plan).is_none_or(|plan| plan.walks_lookups)
    }

    /// The worst effect of any finding on each resolver. Empty if no one is hurt.
    pub fn impact(&self) -> Vec<Impact> {
        let mut worst: Vec<Impact> = Vec::new();
        for impact in self.findings.iter().flat_map(|finding| &finding.impact) {
            match worst.iter_mut().find(|known| known.resolver == impact.resolver) {
                Some(known) => {
                    known.effect = known.effect.max(impact.effect);
                    known.until_capitals |= impact.until_capitals;
                }
                None => worst.push(*impact),
            }
        }
        if worst.iter().all(|impact| impact.effect == Effect::Works) { Vec::new() } else { worst }
    }
}

impl Dependency {
    /// Why the lookups need it.
    pub fn reason(&self, language: Language) -> String {
        language.format(&format!("link-{}.reached", self.reached_by.id()), &[("name", &self.reached_for)])
    }
}

fn count(servers: &[ServerResult], verdicts: &[Verdict]) -> usize {
    servers.iter().filter(|server| verdicts.contains(&server.verdict)).count()
}
