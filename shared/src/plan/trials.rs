//! Chooses the pairs that settle suspicions.

use fastrand::Rng;

use super::Probe;
use crate::collections::Order;
use crate::dns::Class;
use crate::dossier::{Case, Dossier, Status, Suspicion, Symptom};
use crate::evidence::{Protocol, Role};

/// Pairs in a wave: for a server that keeps up, and for one that limits us and has no case building against it.
const MOST_PAIRS: usize = 48;
const GENTLE_PAIRS: usize = 10;
/// The first pairs for a suspicion that has not come back yet.
const EXPLORING_PAIRS: usize = 14;
/// Each is two connections.
const MOST_TCP_PAIRS: usize = 8;
/// One cause often has several symptoms, and one conviction is enough.
const CASES_PRESSED: usize = 2;

/// The cases that more trials should go to. A server that is convicted in its zone is spared the rest.
pub(super) fn open_cases(dossier: &Dossier) -> Vec<&Case> {
    if dossier.cases.iter().any(|case| case.class == Class::IN && case.status() == Status::Convicted) {
        return Vec::new();
    }
    let mut cases: Vec<_> = dossier.cases.iter().filter(|case| case.status() == Status::Open).collect();
    cases.order_by(|case| (-case.best_score(), usize::MAX - case.suspicions.len()));
    cases
}

/// The next pairs, `room` at most.
pub(super) fn trials(dossier: &Dossier, limited: bool, room: usize, rng: &mut Rng) -> Vec<Probe> {
    let mut chosen: Vec<&Suspicion> = Vec::new();
    for (rank, case) in open_cases(dossier).into_iter().enumerate() {
        chosen.extend(choose(case, limited, rank < CASES_PRESSED));
    }
    let mut tcp_pairs = 0;
    chosen.retain(|suspicion| {
        let over_tcp = dossier.lines[suspicion.line].topic.protocol == Protocol::Tcp;
        tcp_pairs += usize::from(over_tcp);
        !over_tcp || tcp_pairs <= MOST_TCP_PAIRS
    });
    chosen.truncate(room.min(MOST_PAIRS));
    rng.shuffle(&mut chosen);

    let mut probes = Vec::new();
    for suspicion in chosen {
        let mut pair = [&suspicion.suspect, &suspicion.control];
        rng.shuffle(&mut pair);
        let topic = &dossier.lines[suspicion.line].topic;
        probes.extend(pair.map(|spelling| Probe {
            topic: topic.clone(),
            spelling: spelling.clone(),
            role: Role::Trial,
        }));
    }
    probes
}

/// One entry a pair.
fn choose(case: &Case, limited: bool, press: bool) -> Vec<&Suspicion> {
    let mut open: Vec<_> = case.open().collect();
    open.order_by(|suspicion| (!suspicion.persistent, suspicion.tried));
    let persistent = open.iter().filter(|suspicion| suspicion.persistent).count();
    let (score, needed) = (case.best_score().max(0) as usize, case.pairs_to_convict() as usize);
    let once_each = persistent.min(if limited { GENTLE_PAIRS } else { needed });
    if score == 0 || !press {
        let exploring = match case.symptom {
            _ if persistent > 0 => once_each,
            Symptom::Silence if limited => 2,
            _ => EXPLORING_PAIRS,
        };
        return open.iter().copied().cycle().take(if press { exploring } else { once_each.clamp(1, 2) }).collect();
    }

    // The case is building. Ask as many as should finish it, of the suspicions that are paying off.
    let best = open.iter().map(|suspicion| suspicion.tally.score()).max().unwrap_or(0);
    let paying = |s: &&Suspicion| match case.is_clean() {
        true => s.persistent || persistent == 0,
        false => s.tally.score() == best || (s.tally.score() > 0 && case.tally().score() >= best),
    };
    // Once a suspect has done well in a clean case, the fault comes and goes, and one suspect is as good as another.
    let sporadic = case.is_clean() && case.tally().neither > case.tally().suspect_only;
    let pressed: Vec<_> = open.iter().copied().filter(|suspicion| sporadic || paying(suspicion)).collect();
    let (tried, against) = pressed.iter().fold((0, 0), |(t, a), s| (t + s.tried, a + s.tally.suspect_only as usize));
    let expected = (needed * tried.max(1)).div_ceil(against.max(1));
    // A wave of silences takes seconds, so there is time for few.
    let expected = if case.symptom == Symptom::Silence && against < tried { 2 * expected } else { expected };
    let pairs = expected.min(if limited { 2 + 3 * score } else { 4 + 20 * score });
    let untried =
        open.iter().copied().filter(|s| !case.is_clean() && s.persistent && !paying(s)).take(GENTLE_PAIRS / 2);
    untried.chain(pressed.iter().copied().cycle().take(pairs)).collect()
}
