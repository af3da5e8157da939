//! Signatures and denials must hold in every spelling (RFC 4034, section 6.2; RFC 5155, section 5).

use super::{Check, Kind, Observation, Scene};
use crate::dns::{Class, Edns};
use crate::dnssec::Security;
use crate::dossier::{Case, Content, Dossier, Line, Status, Symptom};
use crate::evidence::Protocol;
use crate::report::Effect::{Fails, Works};

pub(super) const CHECK: Check = Check { id: "dnssec", graded: true, judge };

const DIFFERS: Kind = Kind::fail("dnssec-differs");
const UNSETTLED: Kind = Kind::warn("dnssec-unsettled");
const FIRST_SPELLING: Kind = Kind::warn("dnssec-first-spelling");
const BOGUS: Kind = Kind::info("dnssec-bogus-everywhere");
const UNSUPPORTED: Kind = Kind::info("dnssec-unsupported");
const UNVERIFIABLE: Kind = Kind::info("dnssec-unverifiable");

/// Fewer questions than this agree with their order by chance too often.
const FEWEST_IN_ORDER: usize = 4;

fn judge(scene: &Scene<'_>) -> Option<Vec<Observation>> {
    let dossier = scene.dossier;
    let ours = |case: &Case| case.class == Class::IN && matches!(case.symptom, Symptom::Dnssec(_));
    if let Some(case) = scene.case(Status::Convicted, ours) {
        let unrandomised = if case.lower_works { Works } else { Fails };
        return Some(vec![DIFFERS.shown_by(case, dossier).hurting([Fails, Fails, Fails, unrandomised])]);
    }
    if let Some(case) = scene.case(Status::Open, ours) {
        return (!scene.is_convicted()).then(|| vec![UNSETTLED.shown_by(case, dossier)]);
    }
    let key = dossier.keys.iter().max_by_key(|key| key.is_supported())?;
    let controls = || dossier.zone_lines().filter_map(Line::control);
    let bogus = controls().filter(|(_, answer)| answer.security >= Security::Expired).map(|(look, answer)| {
        let flaw = answer.flaw().map_or("expired", |flaw| Symptom::Dnssec(flaw).id());
        let question = &look.query.question;
        BOGUS.seen_in([look.exchange]).with("fails", &question.name).with("type", question.rtype).with("symptom", flaw)
    });
    let unverified = controls().find(|(_, answer)| answer.security == Security::Unverifiable).map(|(look, _)| {
        let kind = if key.is_supported() { UNVERIFIABLE } else { UNSUPPORTED };
        kind.seen_in([look.exchange]).with("algorithm", key.algorithm)
    });
    Some(follows_first_spelling(dossier).into_iter().chain(bogus).take(1).chain(unverified).collect())
}

/// Behind a cache, a name that exists gets one signature for all spellings: the one made for the first to be asked.
fn follows_first_spelling(dossier: &Dossier) -> Option<Observation> {
    let signed = |line: &&Line| line.topic.edns == Edns::Dnssec && line.topic.protocol == Protocol::Udp;
    let firsts = dossier
        .zone_lines()
        .filter(signed)
        .filter(|line| line.spellings().len() > 1)
        .filter_map(|line| line.answers().next());
    let (flawed, valid): (Vec<_>, Vec<_>) = firsts
        .filter(|(_, answer)| answer.content == Content::Records)
        .partition(|(_, answer)| answer.flaw().is_some());
    let in_order = flawed.iter().all(|(look, _)| look.spelling.has_capitals())
        && valid.iter().all(|(look, _)| !look.spelling.has_capitals());
    let seen = FIRST_SPELLING.seen_in([valid.first()?.0.exchange, flawed.first()?.0.exchange]);
    (in_order && flawed.len() + valid.len() >= FEWEST_IN_ORDER)
        .then(|| seen.with("flawed", flawed.len()).with("valid", valid.len()))
}
