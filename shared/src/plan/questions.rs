//! What to ask an address: the needs of its zone, and the questions that its own replies call for.

use super::Target;
use crate::collections::Set;
use crate::discovery::{DEPENDENCY_BUDGET, Need, Spellings, WILDCARD_LABEL, www};
use crate::dns::{Class, Edns, Name, Type};
use crate::evidence::Protocol;
use crate::path::Link;
use crate::spelling::{complement, first_letter_capital, high_bit_twin, mixed, non_letter_twin};
use crate::transcript::{Content, FIRST_AND_LAST_FRESH_LABELS, FRESH_LABEL, FRESH_TYPE, Form, with_placeholder};

/// Repeats fill the queries to an ordinary address up to these, which leaves room for what its replies may add.
const FILLED_AT_HOME: usize = 78;
const FILLED_ELSEWHERE: usize = DEPENDENCY_BUDGET - 9;
/// With the rest of the survey, these catch a fault on one query in four.
const MOST_REPEATS: usize = 13;
/// A zone with more needs than this is past the ordinary budget anyway.
const MANY_NEEDS: usize = 36;

pub(super) struct Question {
    pub form: Form,
    /// Lower case is first.
    pub spellings: Vec<Name>,
    /// Asked once, and not again if no reply comes.
    pub once: bool,
}

pub(super) fn of_need(target: &Target<'_>, need: &Need) -> Question {
    let form = target.form(&need.name, need.rtype, need.edns);
    let mut spellings = vec![form.name.clone()];
    if need.is_compared() {
        let random = mixed(&form.name, &target.coins(&[form.name.wire()]));
        // A name's types take turns, so that between them they show every letter both ways.
        let takes_complement = matches!(need.rtype, Type::AAAA | Type::CAA | Type::NS | Type::SRV | Type::CNAME);
        let pair = if takes_complement { [complement(&random), random] } else { [random.clone(), complement(&random)] };
        let count = if need.spellings == Spellings::Three || !pair[0].has_capitals() { 2 } else { 1 };
        for spelling in pair.into_iter().take(count).chain(need.also.iter().map(with_placeholder)) {
            if !spellings.iter().any(|known| known.same_spelling(&spelling)) {
                spellings.push(spelling);
            }
        }
    }
    Question { form, spellings, once: false }
}

/// The query that brings a name into a server's caches as it should be. No packet cache holds its type.
pub(super) fn priming(target: &Target<'_>, name: &Name) -> Question {
    let form = target.form(name, FRESH_TYPE, Edns::Dnssec);
    Question { spellings: vec![form.name.clone()], form, once: false }
}

/// What is asked beside the needs.
pub(super) fn further(target: &Target<'_>) -> Vec<Question> {
    let (zone, transcript) = (target.zone, target.transcript);
    let ask = |name: &Name, rtype, spellings| of_need(target, &Need::new(name, rtype, spellings));
    let mut questions = Vec::new();
    if !zone.needs.iter().any(Need::is_compared) {
        return questions;
    }
    if zone.is_tested() && (zone.is_home || transcript.traits.signs) && !transcript.lacks_edns() {
        let is_signed = transcript.traits.signs || !transcript.keys.is_empty();
        questions.push(ask(&zone.name, Type::DNSKEY, if is_signed { Spellings::Two } else { Spellings::Lower }));
    }
    if zone.is_home {
        questions.extend(zone.name.child(FRESH_LABEL).map(|absent| ask(&absent, Type::A, Spellings::Three)));
    }
    if zone.is_home && transcript.serves_zone() {
        questions.extend(about_unknown_names(target));
        questions.extend(in_other_ways(target));
        questions.extend(twins(target));
    }
    questions.extend(repeats(target, &questions));
    questions
}

/// Where the wildcards answer, and where a name sorts.
fn about_unknown_names(target: &Target<'_>) -> Vec<Question> {
    let (zone, transcript) = (target.zone, target.transcript);
    let mut questions = Vec::new();
    let unknown = zone.name.child(FRESH_LABEL).and_then(|name| transcript.answer_for(&name, Type::A));
    if unknown.is_some_and(|(_, answer)| answer.content == Content::Records) {
        let need = zone.name.child(WILDCARD_LABEL).map(|name| Need::new(&name, Type::A, Spellings::Two));
        questions.extend(need.map(|need| of_need(target, &need)));
    }
    // A chain that is sorted as spelled puts a capital before every small letter.
    let at_the_ends = FIRST_AND_LAST_FRESH_LABELS.into_iter().filter(|_| transcript.traits.uses_nsec);
    for name in at_the_ends.filter_map(|label| zone.name.child(label)) {
        let form = target.form(&name, Type::A, Edns::Dnssec);
        questions.push(Question { form, spellings: vec![name.clone(), first_letter_capital(&name)], once: false });
    }
    questions
}

/// Over TCP, past a packet cache, and in class CH.
fn in_other_ways(target: &Target<'_>) -> Vec<Question> {
    let twice = |name: &Name, rtype, edns| of_need(target, &Need { edns, ..Need::new(name, rtype, Spellings::Two) });
    let answered = answered_need(target);
    let mut questions = Vec::new();
    if let Some(need) = answered {
        let mut over_tcp = twice(&need.name, need.rtype, need.edns);
        over_tcp.form.protocol = Protocol::Tcp;
        questions.push(over_tcp);
    }
    let host = answered.map(|need| need.name.clone()).filter(|name| !name.same_name(&target.zone.name));
    questions.push(twice(&host.unwrap_or_else(|| www(&target.zone.name)), FRESH_TYPE, Edns::Dnssec));
    if let Ok(version) = "version.bind".parse() {
        let mut chaos = twice(&version, Type::TXT, Edns::Off);
        (chaos.form.class, chaos.form.recursion, chaos.once) = (Class::CH, false, true);
        questions.push(chaos);
    }
    questions
}

/// Names that differ from one of the zone's in an octet that is no letter, or in its top bit.
fn twins(target: &Target<'_>) -> Vec<Question> {
    let zone = &target.zone.name;
    // Deeper down, a wildcard that we have not seen could explain an answer.
    let is_host = |need: &&Need| need.name.depth() == zone.depth() + 1 && need.name.labels().next() != Some(b"*");
    let has_records = |need: &&Need| {
        target
            .transcript
            .answer_for(&need.name, need.rtype)
            .is_some_and(|(_, answer)| answer.content == Content::Records)
    };
    let hosts: Vec<_> = target.zone.needs.iter().take(MANY_NEEDS).filter(is_host).filter(has_records).collect();
    let is_service = |need: &&&Need| need.name.labels().next().is_some_and(|label| label.starts_with(b"_"));
    let folded = |need: &&Need| Some((non_letter_twin(&need.name, zone)?, need.rtype));
    let twins = [
        hosts.iter().filter(|need| !is_service(need)).find_map(folded),
        hosts.iter().filter(is_service).find_map(folded),
        hosts.iter().find_map(|need| Some((high_bit_twin(&need.name, zone)?, need.rtype))),
    ];
    let ask = |(name, rtype)| of_need(target, &Need { edns: Edns::Off, ..Need::lower(&name, rtype) });
    twins.into_iter().flatten().map(ask).collect()
}

/// The first compared need that got records, or else the first that got any answer.
fn answered_need<'a>(target: &Target<'a>) -> Option<&'a Need> {
    let content = |need: &Need| {
        let mut series = target.transcript.series_for(&need.name, need.rtype);
        series.find_map(|series| Some(series.answer_to(&series.form.name)?.1.content))
    };
    let compared = || target.zone.needs.iter().filter(|need| need.is_compared()).take(MANY_NEEDS);
    let with_records = compared().find(|need| content(need) >= Some(Content::Referral));
    with_records.or_else(|| compared().find(|need| content(need).is_some()))
}

/// More spellings of one question, which give a fault that comes and goes its chances.
fn repeats(target: &Target<'_>, further: &[Question]) -> Option<Question> {
    let zone = target.zone;
    let filled = match zone.reached_by {
        _ if zone.is_home => FILLED_AT_HOME,
        _ if zone.name.depth() <= 1 => return None,
        Some((Link::Parent, _)) => FILLED_ELSEWHERE / 2,
        _ => zone.is_tested().then_some(FILLED_ELSEWHERE)?,
    };
    let need = answered_need(target)?;
    let mut question = Question { once: true, ..of_need(target, need) };
    if target.transcript.series_of(&question.form)?.was_truncated() {
        return None;
    }
    let count =
        if zone.needs.len() > MANY_NEEDS { MOST_REPEATS } else { filled.saturating_sub(planned(target, further)) };
    let (name, planned) = (question.form.name.clone(), question.spellings.len());
    // A short name has few spellings.
    for turn in 0..4 * MOST_REPEATS as u8 {
        let spelling = mixed(&name, &target.coins(&[name.wire(), &[turn]]));
        let has_room = question.spellings.len() < planned + count.min(MOST_REPEATS);
        if has_room && !question.spellings.iter().any(|known| known.same_spelling(&spelling)) {
            question.spellings.push(spelling);
        }
    }
    Some(question)
}

/// The queries for the needs and the further questions, with one to prime each name that is compared.
fn planned(target: &Target<'_>, further: &[Question]) -> usize {
    let needs = &target.zone.needs;
    let compared = needs.iter().filter(|need| need.is_compared()).map(|need| need.name.wire());
    let primed: Set<_> = compared.chain([target.zone.name.wire()]).collect();
    let further: usize = further.iter().map(|question| question.spellings.len()).sum();
    needs.iter().map(Need::queries).sum::<usize>() + further + primed.len()
}
