//! How the website, the mail and certificates stand, and that in words that need no DNS.

use serde::{Deserialize, Serialize};

use super::{Effect, Outcome, Report, Verdict};
use crate::Language;
use crate::harm::{Effects, Harm};
use crate::printable::listed;

const MOST_LOOKUPS_LISTED: usize = 3;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Service {
    Web,
    Mail,
    Certificates,
}

/// From least to most serious, as verdicts go. A service with an outage and a case fault has the outage.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum State {
    /// The domain has no such service.
    None,
    Ok,
    /// Its lookups were not settled, or not followed.
    Untested,
    /// A lookup that it needs fails in every spelling on every server. That changes no verdict.
    Outage,
    /// A case fault reaches one of its lookups.
    Case,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Services {
    pub web: State,
    pub mail: State,
    pub certificates: State,
}

/// A lookup that a service needs, and that fails in every spelling on every server.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outage {
    pub service: Service,
    pub name: String,
    #[serde(rename = "type")]
    pub rtype: String,
    pub outcome: Outcome,
}

/// One service, as it is shown.
pub(crate) struct ServiceWords {
    pub service: Service,
    pub state: State,
    pub name: String,
    pub words: String,
}

impl Service {
    pub const ALL: [Service; 3] = [Self::Web, Self::Mail, Self::Certificates];

    /// As in the JSON. Its words are `service-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Web => "web",
            Self::Mail => "mail",
            Self::Certificates => "certificates",
        }
    }
}

impl State {
    pub(crate) const ALL: [State; 5] = [Self::Ok, Self::None, Self::Untested, Self::Outage, Self::Case];

    /// As in the JSON. Its words are `state-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Ok => "ok",
            Self::Untested => "untested",
            Self::Outage => "outage",
            Self::Case => "case",
        }
    }

    /// The id of the verdict whose colour and icon it has.
    pub(crate) fn tone(self) -> &'static str {
        match self {
            Self::None => "skipped",
            Self::Ok => "pass",
            Self::Untested => "inconclusive",
            Self::Outage => "warn",
            Self::Case => "fail",
        }
    }
}

impl Services {
    pub(crate) fn all(state: State) -> Self {
        Self { web: state, mail: state, certificates: state }
    }

    pub fn of(self, service: Service) -> State {
        match service {
            Service::Web => self.web,
            Service::Mail => self.mail,
            Service::Certificates => self.certificates,
        }
    }
}

impl Report {
    /// Empty if the report has no services.
    pub(crate) fn states(&self) -> Vec<(Service, State)> {
        self.services.iter().flat_map(|services| Service::ALL.map(|each| (each, services.of(each)))).collect()
    }

    pub(crate) fn service_words(&self, language: Language) -> Vec<ServiceWords> {
        let words = |(service, state): (Service, State)| {
            let attribute = match state {
                State::Case => self.harm_to(service),
                _ => "",
            };
            let id = format!("state-{}{attribute}", state.id());
            let name = language.text(&format!("service-{}", service.id()));
            ServiceWords { service, state, name, words: language.text(&id) }
        };
        self.states().into_iter().filter(|_| !self.is_about_named_servers()).map(words).collect()
    }

    /// The attribute of `state-case`.
    fn harm_to(&self, service: Service) -> &'static str {
        let lookups = self.lookups.iter().filter(|lookup| lookup.services.contains(&service));
        let Some(effects) = lookups.filter_map(|lookup| lookup.harm).reduce(Effects::or_worse) else { return "" };
        match (service, effects.on_renewal(), effects.harm()) {
            (Service::Certificates, Effect::WrongAnswer | Effect::Fails, _) => ".renewal-fails",
            (_, _, Harm::FailsForAnyone) => ".anyone",
            (Service::Certificates, Effect::Slower, _) => ".renewal-slower",
            (_, _, Harm::FailsForSome) => "",
            (_, _, Harm::Slower) => ".slower",
            (_, _, Harm::NoOne) => ".no-one",
        }
    }

    /// The id of a heading, and the paragraphs under it. `None` if there is no outage, or the headline has its cause.
    pub(crate) fn outage_section(&self, language: Language) -> Option<(&'static str, Vec<String>)> {
        if self.outages.is_empty() || self.cut_off_by.is_some() {
            None
        } else if self.has_forwarder() {
            // Only an earlier release gave a forwarder outages. It may add capitals itself.
            Some(("label-fix", vec![language.text("detail-upstream")]))
        } else {
            Some(("outages", self.outage_words(language)))
        }
    }

    /// For each way in which needed lookups fail in every spelling: which do, and what to do about it.
    fn outage_words(&self, language: Language) -> Vec<String> {
        let mut groups: Vec<(Outcome, Vec<String>)> = Vec::new();
        for Outage { name, rtype, outcome, .. } in &self.outages {
            // Only of a mail host is it a failure that it has no records.
            let outcome = if outcome.is_failure() { *outcome } else { Outcome::Absent };
            let lookup = format!("{name} ({rtype})");
            match groups.iter_mut().find(|(known, _)| *known == outcome) {
                Some((_, lookups)) if lookups.contains(&lookup) => {}
                Some((_, lookups)) => lookups.push(lookup),
                None => groups.push((outcome, vec![lookup])),
            }
        }
        let words = |(outcome, lookups): (Outcome, Vec<String>)| {
            language.format(&format!("outage-{}", outcome.id()), &[("lookups", &listed(lookups, MOST_LOOKUPS_LISTED))])
        };
        let mut all: Vec<_> = groups.into_iter().map(words).collect();
        let is_about_caa = self.outages.iter().any(|outage| outage.rtype == "CAA") && !self.is_down();
        if is_about_caa {
            all.push(language.text("outage-caa"));
        }
        all
    }

    /// Whether no nameserver of the zone gives anything usable.
    pub(super) fn is_down(&self) -> bool {
        self.verdict == Verdict::Inconclusive && self.services == Some(Services::all(State::Outage))
    }

    /// Whether the zone's own servers fail it, in no lookup of a service. Of another zone, the tally names the lookups.
    pub(super) fn fault_reaches_no_service(&self) -> bool {
        let is_own_fault = self.verdict == Verdict::Fail && self.faulty_dependencies().next().is_none();
        is_own_fault
            && self.services.is_some()
            && !self.has_forwarder()
            && self.lookups_broken_by(&self.zone).all(|each| each.services.is_empty())
    }

    /// One line for a list: the main finding, and the services that are hurt. `None` if there is nothing to say.
    pub fn reason(&self, language: Language) -> Option<String> {
        let finding = self.main_finding().cloned().map(|mut finding| {
            finding.translate(language);
            finding.title
        });
        finding.into_iter().chain(self.hurt_services(language)).reduce(|all, one| format!("{all} · {one}"))
    }

    /// A short phrase for those with a case fault, and one for those with an outage.
    pub(crate) fn hurt_services(&self, language: Language) -> Vec<String> {
        let all = self.service_words(language);
        let phrase = |state: State| {
            let names = listed(all.iter().filter(|each| each.state == state).map(|each| &each.name), all.len());
            (!names.is_empty()).then(|| language.format(&format!("state-{}.listed", state.id()), &[("names", &names)]))
        };
        [State::Case, State::Outage].into_iter().filter_map(phrase).collect()
    }
}
