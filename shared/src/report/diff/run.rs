//! What one run says of a finding of the other: whether it has the same, and whether it looked.

use std::net::SocketAddr;

use crate::carriage::Sent;
use crate::collections::{Map, Set};
use crate::diagnosis::{Diagnosis, EchoForm, LostEcho};
use crate::evidence::Exchange;
use crate::plan::Plan;
use crate::report::{Finding, Lookup, Report, Severity, Verdict};
use crate::transcript::Template;

/// Coarser than a diagnosis: which form of a fault shows first, and is proven, varies from run to run.
#[derive(PartialEq, Eq)]
enum Cause {
    Echo,
    Difference,
    ChaosDifference,
    NoService,
    Other(Diagnosis),
}

impl Cause {
    fn of(finding: &Finding) -> Self {
        match finding.diagnosis {
            Diagnosis::Echo(_) => Self::Echo,
            Diagnosis::Difference(_) | Diagnosis::Suspicion(_) => Self::Difference,
            Diagnosis::ChaosDifference(_) => Self::ChaosDifference,
            Diagnosis::Down | Diagnosis::Lame | Diagnosis::Stopped => Self::NoService,
            Diagnosis::Unchecked { absent, untested, .. } => {
                Self::Other(Diagnosis::Unchecked { absent, line: None, untested })
            }
            other => Self::Other(other),
        }
    }

    fn may_be_unconfirmed(&self) -> bool {
        matches!(self, Self::Echo | Self::Difference | Self::Other(Diagnosis::Unconfirmed))
    }
}

/// Whether every run meets it on the same lookups.
pub(super) fn has_steady_lookups(finding: &Finding) -> bool {
    let is_steady = match finding.diagnosis {
        Diagnosis::Echo(LostEcho { form: EchoForm::Replayed | EchoForm::Merged, .. }) => false,
        Diagnosis::Echo(_) | Diagnosis::Difference(_) => !finding.diagnosis.is_sporadic(),
        _ => false,
    };
    is_steady && !finding.lookups.is_empty()
}

pub(super) fn key(lookup: &Lookup) -> (&str, &str) {
    (&lookup.name, &lookup.rtype)
}

/// A report, beside the one whose findings are put to it.
pub(super) struct Run<'a> {
    report: &'a Report,
    other: &'a Report,
    lookups: Map<(&'a str, &'a str), &'a Lookup>,
}

impl<'a> Run<'a> {
    pub(super) fn new(report: &'a Report, other: &'a Report) -> Self {
        Self { report, other, lookups: report.lookups.iter().map(|lookup| (key(lookup), lookup)).collect() }
    }

    pub(super) fn serious(&self) -> impl Iterator<Item = &'a Finding> + use<'a> {
        self.report.findings.iter().filter(|finding| finding.severity != Severity::Info)
    }

    /// Its own findings of the same cause at the same address, on some of the same lookups.
    pub(super) fn counterparts(&self, finding: &Finding) -> Vec<&'a Finding> {
        let (cause, met): (_, Set<_>) = (Cause::of(finding), self.other.lookups_of(finding).map(key).collect());
        let is_same = |own: &&Finding| {
            let own_cause = Cause::of(own);
            if [own.diagnosis, finding.diagnosis].contains(&Diagnosis::Unconfirmed) {
                cause.may_be_unconfirmed() && own_cause.may_be_unconfirmed()
            } else if has_steady_lookups(own) && has_steady_lookups(finding) {
                own_cause == cause && self.report.lookups_of(own).any(|lookup| met.contains(&key(lookup)))
            } else {
                own_cause == cause && (own.check == finding.check || !matches!(cause, Cause::Other(_)))
            }
        };
        self.serious()
            .filter(|own| (&own.zone, own.server()) == (&finding.zone, finding.server()))
            .filter(is_same)
            .collect()
    }

    /// The lookups that meet the finding in the other run, and pass its address in this one.
    pub(super) fn passes(&self, finding: &'a Finding) -> Vec<&'a Lookup> {
        let passes = |lookup: &&Lookup| self.verdict_at(finding, lookup) == Some(Verdict::Pass);
        self.other.lookups_of(finding).filter(passes).filter(|_| !self.report.is_unfinished()).collect()
    }

    /// Whether it would have had the finding, if all of that had been there. This is what a fix needs.
    pub(super) fn has_tested_all(&self, finding: &Finding) -> bool {
        let is_asked = match self.report.server_of(finding) {
            Some(_) if Cause::of(finding) == Cause::NoService => return self.has_judged_address(finding),
            Some(_) => {
                self.has_judged_address(finding) && self.shown(finding).all(|shown| self.has_asked(shown, finding))
            }
            None => self.lacks_place(finding),
        };
        is_asked && self.report.plan >= self.other.plan && self.settles_lookups(finding)
    }

    /// Whether it would have had the finding, if any of that had been there. This is what makes one new.
    pub(super) fn has_tested_some(&self, finding: &Finding) -> bool {
        if matches!(finding.diagnosis, Diagnosis::Unchecked { .. } | Diagnosis::Unfinished | Diagnosis::Network) {
            return true;
        }
        if self.report.server_of(finding).is_none() {
            return self.lacks_place(finding);
        }
        let is_about_lookups = matches!(Cause::of(finding), Cause::Echo | Cause::Difference);
        let has_lookup = || self.other.lookups_of(finding).any(|lookup| self.settles(finding, lookup) == Some(true));
        let has_carriage = || self.shown(finding).all(|shown| self.has_carried(shown));
        self.has_judged_address(finding)
            && (matches!(Cause::of(finding), Cause::NoService | Cause::Other(Diagnosis::Unsettled))
                || (is_about_lookups && has_lookup() && has_carriage())
                || self.shown(finding).all(|shown| self.has_asked(shown, finding)))
    }

    fn shown(&self, finding: &Finding) -> impl Iterator<Item = &Exchange> {
        finding.exchanges.iter().filter_map(|position| self.other.exchanges.get(*position))
    }

    fn has_judged_address(&self, finding: &Finding) -> bool {
        !self.report.is_unfinished() && self.report.server_of(finding).is_some_and(|server| server.verdict.is_judged())
    }

    fn replies_of(&self, server: SocketAddr) -> impl Iterator<Item = &Exchange> {
        self.report.exchanges.iter().filter(move |each| each.server() == server && each.reply.is_some() && !each.resent)
    }

    /// Whether the address has replied over the same transport, and to what resolvers add if that was there.
    fn has_carried(&self, shown: &Exchange) -> bool {
        let has_features = |exchange: &Exchange| Sent::of(exchange).is_some_and(|sent| sent.carriage.has_features());
        let needs_features = has_features(shown);
        self.replies_of(shown.server())
            .any(|each| each.transport == shown.transport && (!needs_features || has_features(each)))
    }

    /// Whether it has also replied to the same question, with capitals if that had them.
    fn has_asked(&self, shown: &Exchange, finding: &Finding) -> bool {
        let question = |exchange: &Exchange, report: &Report| {
            // A template is the same for all made-up names and types, which differ from run to run.
            let (template, spelling) = Template::of(&Sent::of(exchange)?, Plan::numbered(report.plan)?);
            Some((template, spelling.has_capitals()))
        };
        let Some((wanted, needs_capitals)) = question(shown, self.other) else { return false };
        let needs_file = matches!(finding.diagnosis, Diagnosis::StoredData | Diagnosis::NotServed);
        let mut in_file = self.report.subject.names.iter().filter(|extra| extra.stored.is_some());
        (!needs_file || in_file.any(|extra| extra.name.same_name(&wanted.name)))
            && self.has_carried(shown)
            && self.replies_of(shown.server()).filter_map(|each| question(each, self.report)).any(
                |(asked, has_capitals)| {
                    asked.name.same_name(&wanted.name)
                        && (asked.rtype, asked.class) == (wanted.rtype, wanted.class)
                        && (has_capitals || !needs_capitals)
                },
            )
    }

    /// Whether it looked where the finding is, and had nothing of the kind on any lookup's way.
    fn lacks_place(&self, finding: &Finding) -> bool {
        let Self { report, other, .. } = self;
        let reaches_as_far =
            report.follows() || !other.follows() || (finding.zone.is_none() && finding.address.is_some());
        let starts_alike =
            other.subject.servers == report.subject.servers && other.subject.start == report.subject.start;
        let is_in_zone = |own: &&Finding| own.zone.is_none() || own.zone == finding.zone;
        let may_have_missed_it = self.serious().filter(is_in_zone).any(|own| own.diagnosis == Diagnosis::NotFound);
        // Only some of a top-level zone's addresses are asked.
        let is_sampled = finding.address.is_some() && finding.zone.as_ref().is_some_and(|zone| !zone.contains('.'));
        // A name that only the other run was given may be all that leads there.
        let mut met = other.lookups_of(finding).peekable();
        let has_lookup = met.peek().is_none()
            || met.any(|lookup| lookup.needed_as.is_some() || self.lookups.contains_key(&key(lookup)));
        let has_looked = report.verdict != Verdict::Inconclusive && !report.is_unfinished();
        has_looked && reaches_as_far && starts_alike && has_lookup && !may_have_missed_it && !is_sampled
    }

    /// Whether it has a result for each lookup that met the trouble, wherever that lookup now leads.
    fn settles_lookups(&self, finding: &Finding) -> bool {
        let Self { report, other, .. } = self;
        if finding.address.is_some() {
            // A mail host or a nameserver that is no longer named is needed no more.
            return other
                .lookups_of(finding)
                .all(|lookup| self.settles(finding, lookup).unwrap_or(lookup.needed_as.is_some()));
        }
        // What got no answer includes names that are only tested if they exist.
        let was_given = |lookup: &Lookup| {
            let mut given = other.subject.names.iter().map(|extra| &extra.name).chain([&other.subject.name]);
            lookup
                .name
                .parse()
                .is_ok_and(|name| given.any(|given| given.same_name(&name) && !given.same_name(&report.subject.name)))
        };
        let mut open = other.lookups.iter().filter(|lookup| !lookup.settled);
        open.all(|lookup| self.settles(finding, lookup).unwrap_or_else(|| !was_given(lookup)))
    }

    /// `None` if it has no such lookup.
    fn settles(&self, finding: &Finding, lookup: &Lookup) -> Option<bool> {
        let own = self.lookups.get(&key(lookup))?;
        Some(self.verdict_at(finding, lookup).map_or(own.settled || own.bypasses_server, Verdict::is_judged))
    }

    /// How the same lookup fares at the finding's address. `None` if it does not pass there.
    fn verdict_at(&self, finding: &Finding, lookup: &Lookup) -> Option<Verdict> {
        let (zone, address) = (finding.zone.as_ref().unwrap_or(&self.report.zone), finding.server()?);
        let paths = self.lookups.get(&key(lookup))?.paths.iter().filter_map(|at| self.report.paths.get(*at));
        let servers =
            paths.flat_map(|path| &path.steps).filter(|step| step.zone == *zone).flat_map(|step| &step.servers);
        servers.filter(|server| server.server() == address).map(|server| server.verdict).max()
    }
}
