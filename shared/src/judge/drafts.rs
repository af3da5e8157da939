//! A finding before it is written: what was seen, where, and the lookups that meet it.

use std::cmp::Reverse;
use std::net::SocketAddr;

use crate::Verdict;
use crate::checks::Observation;
use crate::collections::Map;
use crate::diagnosis::Diagnosis;
use crate::discovery::Zone;
use crate::dns::address_label;
use crate::harm::{Effects, Rescue};
use crate::path::Link;
use crate::printable::listed;
use crate::report::{Finding, Lookup, ServerResult, Severity};

const MOST_MACHINES_LISTED: usize = 8;

pub(super) struct Draft<'a> {
    pub check: &'static str,
    pub seen: Observation,
    /// `None` if it is about the check as a whole.
    pub zone: Option<&'a Zone>,
    pub server: Option<SocketAddr>,
    /// Positions in the report's lookups, in order, each with what this does to it.
    pub lookups: Vec<(usize, Effects)>,
}

impl<'a> Draft<'a> {
    pub(super) fn new(check: &'static str, seen: Observation, zone: Option<&'a Zone>) -> Self {
        Self { check, seen, zone, server: None, lookups: Vec::new() }
    }

    pub(super) fn severity(&self) -> Severity {
        self.seen.kind.severity
    }

    pub(super) fn diagnosis(&self) -> Diagnosis {
        self.seen.kind.diagnosis
    }

    /// The most serious first, and of those, what does most harm.
    pub(super) fn rank(&self) -> impl Ord + use<> {
        Reverse((self.severity(), self.seen.effects.map(Effects::harm)))
    }

    fn dependency(&self) -> Option<&'a Zone> {
        self.zone.filter(|zone| !zone.is_home)
    }

    fn rescue(&mut self, rescue: Rescue) {
        self.seen.effects = self.seen.effects.map(|effects| effects.after(rescue));
        self.lookups.iter_mut().for_each(|(_, effects)| *effects = effects.after(rescue));
        let variant = match rescue {
            Rescue::Retry => "retry",
            Rescue::Luck => "luck",
            Rescue::Nameservers => "nameservers",
            Rescue::CutOff => return,
        };
        self.seen.facts.insert("rescue".into(), variant.into());
    }

    /// Whether what is said of this one, its harm included, is true of the other's address too.
    fn stands_for(&self, other: &Draft<'_>) -> bool {
        let (own, others) = (&self.seen, &other.seen);
        let is_note = self.severity() == Severity::Info;
        let is_same_zone = self.zone.map(std::ptr::from_ref) == other.zone.map(std::ptr::from_ref);
        // Which lookups show a fault that comes and goes is chance, and the addresses of a screen get different ones.
        let may_meet_others = !matches!(self.diagnosis(), Diagnosis::Difference(_))
            || self.diagnosis().is_sporadic()
            || self.zone.is_some_and(Zone::is_screened);
        let meets_same = || own.questions.keys().any(|question| others.questions.contains_key(question));
        self.server.is_some()
            && other.server.is_some()
            && (own.kind, &own.form, own.effects) == (others.kind, &others.form, others.effects)
            && (is_note || is_same_zone)
            && (may_meet_others || meets_same())
    }
}

/// Corrects the harm of a zone's failures for the other servers that a resolver can turn to.
pub(super) fn rescue(of_zone: &mut [Draft<'_>], servers: &[ServerResult], lookups: &[Lookup]) {
    let sound = servers.iter().filter(|server| server.verdict == Verdict::Pass).count();
    let mut failures: Vec<_> = of_zone.iter_mut().filter(|draft| draft.severity() == Severity::Fail).collect();
    // A zone that cannot be reached makes its own lookups fail here too.
    let cuts_off = failures.iter().flat_map(|draft| &draft.lookups).any(|(at, _)| !lookups[*at].is_of_nameserver());
    for draft in &mut failures {
        if sound > 0 {
            draft.rescue(Rescue::by_sound_address(draft.diagnosis()));
            draft.seen.facts.insert("sound".into(), sound.to_string());
        }
        if let Some((Link::Nameserver, _)) = draft.dependency().and_then(|zone| zone.reached_by.as_ref()) {
            draft.rescue(if cuts_off { Rescue::CutOff } else { Rescue::Nameservers });
        }
    }
}

/// The findings, as yet without their words. Those of one cause get one card.
pub(super) fn write(mut drafts: Vec<Draft<'_>>) -> Vec<Finding> {
    let (mut firsts, mut cards) = (Vec::<&Draft<'_>>::new(), Vec::new());
    for draft in &drafts {
        let card = firsts.iter().position(|first| first.stands_for(draft)).unwrap_or(firsts.len());
        if card == firsts.len() {
            firsts.push(draft);
        }
        cards.push(card);
    }
    name_machines(&mut drafts, &cards);
    let finding = |(draft, card): (Draft<'_>, usize)| Finding {
        check: draft.check.into(),
        kind: draft.seen.kind.id.into(),
        severity: draft.severity(),
        address: draft.server.map(|server| server.ip()),
        port: draft.server.map(|server| server.port()),
        zone: draft.dependency().map(|zone| zone.name.to_string()),
        title: String::new(),
        message: String::new(),
        rule: String::new(),
        cause: None,
        fix: None,
        diagnosis: draft.diagnosis(),
        lookups: draft.lookups.iter().map(|(position, _)| *position).collect(),
        card: Some(card),
        dig: Vec::new(),
        impact: draft.seen.effects.map(|effects| effects.impact(draft.diagnosis())).unwrap_or_default(),
        clients: Vec::new(),
        zonemaster: draft.seen.zonemaster.map(String::from),
        facts: draft.seen.facts,
        machines: draft.seen.machines,
        exchanges: draft.seen.exchanges,
    };
    drafts.into_iter().zip(cards).map(finding).collect()
}

/// A card has the words of one finding, so each names the machines of all.
fn name_machines(drafts: &mut [Draft<'_>], cards: &[usize]) {
    let mut by_card = Map::<usize, Vec<String>>::default();
    for (draft, card) in drafts.iter().zip(cards) {
        let address = draft.server.map(address_label).unwrap_or_default();
        for machine in &draft.seen.machines {
            by_card.entry(*card).or_default().push(format!("{machine} ({address})"));
        }
    }
    for (draft, card) in drafts.iter_mut().zip(cards) {
        draft.seen.facts.extend(by_card.get(card).map(|all| ("machines".into(), listed(all, MOST_MACHINES_LISTED))));
    }
}
