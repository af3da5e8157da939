//! How the website, the mail and certificates stand, and that in words that need no DNS.

use serde::{Deserialize, Serialize};

use super::{Effect, Lookup, Outcome, Report, Service, Verdict};
use crate::Language;
use crate::collections::Map;
use crate::harm::{Effects, Harm};
use crate::printable::listed;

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

/// One service, as it is shown.
pub(crate) struct ServiceWords {
    pub service: Service,
    pub state: State,
    pub name: String,
    pub words: String,
    /// What that rests on, and what it cannot show. It may be empty.
    pub cover: String,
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
            let cover = self.covers.iter().find(|cover| cover.service == service);
            let cover = cover.map(|cover| cover.words(state, language)).unwrap_or_default();
            ServiceWords { service, state, name, words: language.text(&id), cover }
        };
        self.states().into_iter().filter(|_| !self.is_about_named_servers()).map(words).collect()
    }

    /// The attribute of `state-case`.
    fn harm_to(&self, service: Service) -> &'static str {
        let lookups = self.lookups.iter().filter(|lookup| lookup.services.contains(&service));
        let Some(effects) = lookups.filter_map(|lookup| lookup.harm).reduce(Effects::or_worse) else { return "" };
        let on_renewal = (service == Service::Certificates).then(|| self.effect_on_renewal());
        match (on_renewal, effects.harm()) {
            (Some(Effect::WrongAnswer | Effect::Fails), _) => ".renewal-fails",
            (Some(Effect::Slower), Harm::FailsForSome | Harm::Slower | Harm::NoOne) => ".renewal-slower",
            (Some(Effect::Works), _) if effects.on_renewal() > Effect::Works => ".renewal-survives",
            (_, Harm::FailsForAnyone) => ".anyone",
            (_, Harm::FailsForSome) => "",
            (_, Harm::Slower) => ".slower",
            (_, Harm::NoOne) => ".no-one",
        }
    }

    /// Let's Encrypt takes a false denial of CAA for "none", and needs only one type of a host's addresses.
    fn effect_on_renewal(&self) -> Effect {
        let own = || self.lookups.iter().filter(|lookup| lookup.services.contains(&Service::Certificates));
        let suffered = |lookup: &Lookup| lookup.harm.map_or(Effect::Works, Effects::on_renewal);
        let is_address = |lookup: &Lookup| matches!(lookup.rtype.as_str(), "A" | "AAAA");
        let mut of_hosts = Map::<&str, Effect>::default();
        for lookup in own().filter(|lookup| is_address(lookup) && lookup.outcome == Outcome::Records) {
            let best = of_hosts.entry(&lookup.name).or_insert(Effect::Fails);
            *best = suffered(lookup).min(*best);
        }
        let effect = |lookup: &Lookup| match suffered(lookup) {
            Effect::WrongAnswer if lookup.rtype == "CAA" => Effect::Works,
            // Nothing is issued for a host that has no address.
            _ if is_address(lookup) && lookup.outcome != Outcome::Unknown => {
                of_hosts.get(lookup.name.as_str()).copied().unwrap_or(Effect::Works)
            }
            effect => effect,
        };
        own().map(effect).max().unwrap_or(Effect::Works)
    }

    /// What dnscase leaves to other tools, for a reader who has been given nothing to mend.
    pub(crate) fn limits(&self, language: Language) -> Option<String> {
        let is_all_clear = self.verdict != Verdict::Fail && self.outages.is_empty();
        let has_service = self.states().iter().any(|(_, state)| *state == State::Ok);
        (is_all_clear && has_service).then(|| language.text("cover-limits"))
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
