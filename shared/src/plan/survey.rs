//! Turns the questions into probes: those not yet asked, and those that need asking another way.

use fastrand::Rng;

use super::questions::{self, Planned, Spellings};
use super::spelling::{complement, mixed};
use super::{Budget, Probe};
use crate::collections::{Map, Order};
use crate::dns::{Class, Edns, Name, Type};
use crate::dossier::{Dossier, Line, Topic};
use crate::evidence::{Fate, Protocol, Role};
use crate::subject::Subject;

/// Of the budget for an unsuspected address, what new questions leave for repeats, and what repeats leave for retries.
const KEPT_FROM_QUESTIONS: usize = 11;
const KEPT_FROM_REPEATS: usize = 6;
/// The most spellings of the repeated question. With the rest of the survey they catch a fault on one query in four.
const MOST_SPELLINGS: usize = 14;
/// Of one name, from a zone file or the user.
const MOST_GIVEN_SPELLINGS: usize = 24;
const UDP_TRIES: usize = 3;
const TCP_TRIES: usize = 2;

/// What the survey still lacks.
#[derive(Default)]
pub(super) struct Survey {
    /// Until these are asked, the address is not fully tested.
    pub required: Vec<Probe>,
    pub retries: Vec<Probe>,
}

pub(super) fn survey(subject: &Subject, dossier: &Dossier, budget: &Budget, rng: &mut Rng) -> Survey {
    let (serves_zone, lacks_edns) = (dossier.serves_zone(), dossier.lacks_edns());
    let mut planned = questions::opening(subject, &dossier.zone);
    if serves_zone {
        planned.extend(questions::requested(subject, &dossier.zone));
        planned.extend(questions::following(subject, dossier));
    }
    if lacks_edns {
        planned.retain(|question| question.topic.rtype != Type::DNSKEY);
        planned.iter_mut().for_each(|question| question.topic.edns = Edns::Off);
    }

    let planned = merged(planned);
    let mut survey = Survey::default();
    let mut spent = dossier.queries();
    let mut afford = |probes: Vec<Probe>, limit: usize, into: &mut Vec<Probe>| {
        if spent + probes.len() <= limit {
            spent += probes.len();
            into.extend(probes);
        }
    };
    // Loss and truncation eat into the budget, so a server that shows either gets the rest of its survey regardless.
    let troubled = !dossier.cases.is_empty();
    let (question_limit, retry_limit) = match troubled {
        true => {
            (budget.quiet - KEPT_FROM_QUESTIONS + dossier.looks().filter(|look| look.wave > 1).count(), budget.most)
        }
        false => (budget.quiet - KEPT_FROM_QUESTIONS, budget.quiet),
    };
    // The opening is asked whatever discovery has spent.
    let question_limit = if dossier.lines.is_empty() { budget.most } else { question_limit.min(budget.most) };
    for question in &planned {
        afford(unasked(question, &question.topic, dossier, rng), question_limit, &mut survey.required);
    }
    if serves_zone && dossier.looks().all(|look| look.wave == 0) {
        for probe in repeats(dossier, rng) {
            afford(vec![probe], budget.quiet - KEPT_FROM_REPEATS, &mut survey.required);
        }
    }
    for question in &planned {
        let Some(line) = dossier.line(&question.topic) else { continue };
        let over_tcp = Topic { protocol: Protocol::Tcp, ..question.topic.clone() };
        if line.was_truncated() && line.topic.protocol == Protocol::Udp {
            afford(unasked(question, &over_tcp, dossier, rng), retry_limit, &mut survey.retries);
        }
        afford(retry(line, dossier).into_iter().collect(), retry_limit, &mut survey.retries);
    }
    survey
}

/// One entry a topic, in the order first named.
fn merged(planned: Vec<Planned>) -> Vec<Planned> {
    let mut places = Map::default();
    let mut merged: Vec<Planned> = Vec::new();
    for question in planned {
        let place = *places.entry(question.topic.key()).or_insert(merged.len());
        match merged.get_mut(place) {
            Some(known) => {
                known.spellings = known.spellings.max(question.spellings);
                known.also.extend(question.also);
                known.also.truncate(MOST_GIVEN_SPELLINGS);
            }
            None => merged.push(question),
        }
    }
    merged
}

/// The spellings of a question that have not been asked on `topic`, in random order.
fn unasked(question: &Planned, topic: &Topic, dossier: &Dossier, rng: &mut Rng) -> Vec<Probe> {
    let asked = dossier.line(topic).map(Line::spellings).unwrap_or_default();
    let is_asked = |spelling: &Name| asked.iter().any(|known| known.same_spelling(spelling));
    let mut spellings = vec![topic.name.clone()];
    let random = mixed(&topic.name, rng);
    match question.spellings {
        Spellings::Two if !asked.iter().any(|known| known.has_capitals()) => spellings.push(random),
        Spellings::Three if !asked.iter().any(|known| is_asked(&complement(known))) => {
            spellings.extend([complement(&random), random]);
        }
        _ => {}
    }
    spellings.extend(question.also.iter().cloned());
    spellings.order_by(|spelling| spelling.wire().to_vec());
    spellings.dedup_by(|a, b| a.same_spelling(b));
    spellings.retain(|spelling| !is_asked(spelling));
    rng.shuffle(&mut spellings);
    spellings.into_iter().map(|spelling| Probe { topic: topic.clone(), spelling, role: Role::Survey }).collect()
}

/// More spellings of a question from the opening. A cache has it by now, and a fault that comes and goes gets chances.
fn repeats(dossier: &Dossier, rng: &mut Rng) -> Vec<Probe> {
    let host = questions::existing_host(dossier);
    let rtype = if host.same_name(&dossier.zone) { Type::SOA } else { Type::A };
    let usable =
        |line: &&Line| line.topic.protocol == Protocol::Udp && line.control().is_some() && !line.was_truncated();
    let fallback = || dossier.lines_for(&dossier.zone, Type::SOA).find(usable);
    let Some(line) = dossier.lines_for(&host, rtype).find(usable).or_else(fallback) else { return Vec::new() };
    let probe = |_| Probe { topic: line.topic.clone(), spelling: mixed(&line.topic.name, rng), role: Role::Survey };
    (line.looks.len()..MOST_SPELLINGS).map(probe).collect()
}

/// A question that no spelling got a reply to is asked again in lower case. If that is answered, the rest are suspects.
fn retry(line: &Line, dossier: &Dossier) -> Option<Probe> {
    let tries = match line.topic.protocol {
        _ if line.topic.class != Class::IN => 1,
        Protocol::Udp if dossier.is_up() => UDP_TRIES,
        Protocol::Udp | Protocol::Tcp => TCP_TRIES,
    };
    let timed_out = line.looks.iter().all(|look| look.fate == Fate::Silent);
    let probe = || Probe { topic: line.topic.clone(), spelling: line.topic.name.clone(), role: Role::Survey };
    (timed_out && line.spelled(&line.topic.name).count() < tries).then(probe)
}
