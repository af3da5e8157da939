//! Chooses the pairs that settle suspicions.

use std::cmp::Reverse;

use super::{Probe, Prober};
use crate::dns::Class;
use crate::evidence::{Protocol, Role};
use crate::transcript::{
    Difference, MAX_ATTEMPTS, Status, Suspicion, Symptom, Transcript, Variation, growing_spellings,
};

/// Pairs in a wave: about what the default rate lets out at once.
const MOST_PAIRS: usize = 48;
/// For a server that is strained, and has no proof building against it.
const GENTLE_PAIRS: usize = 10;
/// The first pairs for a suspicion that has not come back yet. A fault on one query in four shows in them 98 times in 100.
const EXPLORING_PAIRS: usize = 14;
/// Other records are nearly always a pool. So lower case is asked again, a few at a time, before any trial.
const POOL_QUERIES: usize = 2;
/// A pool of two gives one member so many times in a row once in 256 times.
const STEADY_ANSWERS: usize = 9;
/// Pairs at a time for a question that draws from a pool, or whose further spellings are still to come.
const FEW_PAIRS: usize = 3;
/// Each is two connections, and small servers take few at once.
pub(crate) const MOST_TCP_PAIRS: usize = 8;
/// One cause often has several symptoms, and one proof is enough.
const DIFFERENCES_PRESSED: usize = 2;
/// At this score, silence is more than the loss of a bad network explains.
const SUSPICIOUS_SCORE: i32 = 4;

/// For a difference that is not pressed, and for silence that is likely to be a rate limit's.
const FEWEST_PAIRS: usize = 2;

/// The most pairs in a wave of a proof. The more has gone against the server, the more it is asked at once.
struct Growth {
    first: usize,
    for_each_point: usize,
}

const USUAL_GROWTH: Growth = Growth { first: 4, for_each_point: 20 };
const GENTLE_GROWTH: Growth = Growth { first: 2, for_each_point: 3 };

/// The differences that more trials should go to. A server with a proven fault is spared the rest.
fn open_differences(transcript: &Transcript) -> Vec<&Difference> {
    if transcript.fault().is_some() {
        return Vec::new();
    }
    let mut open: Vec<_> = transcript.differences().iter().filter(|each| each.status() == Status::Open).collect();
    // A block changes every type of a name, and only its address shows that it is one.
    if let Some(block) = open.iter().find(|difference| is_past_block(transcript, difference)) {
        return vec![block];
    }
    open.sort_by_cached_key(|difference| Reverse((difference.best_score(), difference.suspicions.len())));
    open
}

fn is_past_block(transcript: &Transcript, difference: &Difference) -> bool {
    let is_blocked = |suspicion: &Suspicion| {
        let control = transcript.series_at(suspicion.series).attempts[suspicion.control].outcome.answer();
        !suspicion.is_in_pool && control.is_some_and(|answer| !answer.authoritative && answer.leads_nowhere())
    };
    difference.symptom == Symptom::OtherData && difference.open().any(is_blocked)
}

/// Whether silence may be about to be proven. The server may only be slow for spellings that miss its cache.
pub(super) fn presses_silence(transcript: &Transcript) -> bool {
    let mut silences = open_differences(transcript).into_iter().filter(|each| each.symptom == Symptom::Silence);
    silences
        .any(|silence| (silence.is_clean() && silence.class == Class::IN) || silence.best_score() >= SUSPICIOUS_SCORE)
}

/// The next pairs over one transport, in `room` queries at most.
pub(super) fn trials(prober: &Prober<'_>, protocol: Protocol, room: usize) -> Vec<Probe> {
    let transcript = prober.test.transcript;
    let room = room.min(2 * if protocol == Protocol::Tcp { MOST_TCP_PAIRS } else { MOST_PAIRS });
    let can_take_more = |suspicion: &&Suspicion| {
        let series = transcript.series_at(suspicion.series);
        series.template.carriage.protocol == protocol && series.attempts.len() + 2 * MOST_PAIRS <= MAX_ATTEMPTS
    };
    let (mut chosen, mut probes): (Vec<Suspicion>, Vec<Probe>) = (Vec::new(), Vec::new());
    for (rank, difference) in open_differences(transcript).into_iter().enumerate() {
        let (may_be_pools, open): (Vec<_>, Vec<_>) =
            difference.open().filter(can_take_more).partition(|suspicion| may_be_pool(transcript, suspicion));
        for suspicion in one_of_each_series(may_be_pools) {
            let series = transcript.series_at(suspicion.series);
            let control = || Probe::of(series, suspicion.control, Role::Survey);
            probes.extend(std::iter::repeat_with(control).take(POOL_QUERIES));
        }
        let is_unexplored = difference.variation == Variation::Unexplored;
        if let Some(steady) = open.iter().find(|each| is_unexplored && each.trials.suspect_only > 0) {
            let series = transcript.series_at(steady.series);
            let spellings = growing_spellings(series, transcript.plan.hash_test, &mut prober.rng(protocol));
            let probe = |spelling| Probe { template: series.template.clone(), spelling, role: Role::Survey };
            return spellings.into_iter().take(room).map(probe).collect();
        } else if is_unexplored || open.iter().any(|each| each.is_in_pool && difference.best_score() <= 0) {
            chosen.extend(one_of_each_series(open).into_iter().flat_map(|suspicion| [*suspicion; FEW_PAIRS]));
        } else if !open.is_empty() {
            chosen.extend(choose(difference, open, transcript.traits.is_strained, rank < DIFFERENCES_PRESSED));
        }
    }
    probes.truncate(room);
    let room = room - probes.len();
    chosen.truncate(room / 2);

    let mut rng = prober.rng(protocol);
    rng.shuffle(&mut chosen);
    for suspicion in chosen {
        let mut pair = [suspicion.suspect, suspicion.control];
        rng.shuffle(&mut pair);
        probes.extend(pair.map(|attempt| Probe::of(transcript.series_at(suspicion.series), attempt, Role::Trial)));
    }
    probes
}

/// Whether the control has given the same records too few times to be sure that it always does.
fn may_be_pool(transcript: &Transcript, suspicion: &Suspicion) -> bool {
    let series = transcript.series_at(suspicion.series);
    let asked = series.spelled(&series.attempts[suspicion.control].spelling).count();
    suspicion.symptom.is_about_data() && !suspicion.is_in_pool && asked < STEADY_ANSWERS
}

fn one_of_each_series(mut suspicions: Vec<&Suspicion>) -> Vec<&Suspicion> {
    suspicions.sort_by_key(|suspicion| (suspicion.series, !suspicion.persistent));
    suspicions.dedup_by_key(|suspicion| suspicion.series);
    suspicions
}

/// The suspicions of one difference that are tried next, one entry a pair. Only a difference that is `pressed` gets many.
fn choose(difference: &Difference, mut open: Vec<&Suspicion>, is_strained: bool, is_pressed: bool) -> Vec<Suspicion> {
    open.sort_by_key(|suspicion| (!suspicion.persistent, suspicion.tried));
    if is_pressed && difference.best_score() > 0 {
        return to_finish_proof(difference, &open, is_strained);
    }
    let persistent = open.iter().filter(|suspicion| suspicion.persistent).count();
    let once_each = persistent.min(if is_strained { GENTLE_PAIRS } else { difference.pairs_to_prove() as usize });
    let pairs = if !is_pressed {
        once_each.clamp(1, FEWEST_PAIRS)
    } else if persistent > 0 {
        once_each
    } else if difference.symptom == Symptom::Silence && is_strained {
        FEWEST_PAIRS
    } else {
        EXPLORING_PAIRS
    };
    open.into_iter().copied().cycle().take(pairs).collect()
}

/// The proof is building. Asks as many pairs as should finish it, of the suspicions that are paying off.
fn to_finish_proof(difference: &Difference, open: &[&Suspicion], is_strained: bool) -> Vec<Suspicion> {
    let (is_clean, trials) = (difference.is_clean(), difference.trials());
    let has_persistent = open.iter().any(|suspicion| suspicion.persistent);
    let best = open.iter().map(|suspicion| suspicion.trials.score()).max().unwrap_or(0);
    let is_paying = |suspicion: &Suspicion| {
        if is_clean {
            suspicion.persistent || !has_persistent
        } else {
            let score = suspicion.trials.score();
            score == best || (score > 0 && trials.score() >= best)
        }
    };
    // Once a suspect has done well and no control has shown the symptom, the fault comes and goes, and one suspect is
    // as good as another.
    let is_sporadic = is_clean && trials.neither > trials.suspect_only;
    let pressed: Vec<_> = open.iter().copied().filter(|suspicion| is_sporadic || is_paying(suspicion)).collect();

    let tried: usize = pressed.iter().map(|suspicion| suspicion.tried).sum();
    let against: usize = pressed.iter().map(|suspicion| suspicion.trials.suspect_only as usize).sum();
    let mut expected = (difference.pairs_to_prove() as usize * tried.max(1)).div_ceil(against.max(1));
    if difference.symptom == Symptom::Silence && against < tried {
        // A wave of silences takes seconds, so there is time for few.
        expected *= 2;
    }
    let growth = if is_strained { GENTLE_GROWTH } else { USUAL_GROWTH };
    let pairs = expected.min(growth.first + growth.for_each_point * difference.best_score() as usize);

    let untried = open.iter().copied().filter(|suspicion| !is_clean && suspicion.persistent && !is_paying(suspicion));
    untried.take(GENTLE_PAIRS / 2).chain(pressed.iter().copied().cycle().take(pairs)).copied().collect()
}
