//! Chooses the pairs that settle suspicions.

use super::{Probe, Prober};
use crate::dns::{Class, Name};
use crate::evidence::{Protocol, Role};
use crate::spelling::{add_spellings, letter_places, with_capitals};
use crate::transcript::{
    Difference, MAX_ATTEMPTS, Series, Status, Suspicion, Symptom, Transcript, Variation, spellings_to_tell,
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
const MOST_TCP_PAIRS: usize = 8;
/// One cause often has several symptoms, and one proof is enough.
const DIFFERENCES_PRESSED: usize = 2;
/// At this score, silence is more than the loss of a bad network explains.
const SUSPICIOUS_SCORE: i32 = 4;
/// Spellings from lower case to capitals, each with the capitals of the last and more.
const STEPS_TO_CAPITALS: usize = 14;

/// The differences that more trials should go to. A server with a proven fault is spared the rest.
fn open_differences(transcript: &Transcript) -> Vec<&Difference> {
    if transcript.fault().is_some() {
        return Vec::new();
    }
    let mut open: Vec<_> = transcript.differences().iter().filter(|each| each.status() == Status::Open).collect();
    open.sort_by_cached_key(|difference| (-difference.best_score(), usize::MAX - difference.suspicions.len()));
    open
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
            return growing_spellings(prober, transcript.series_at(steady.series)).into_iter().take(room).collect();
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

/// The spellings that tell a pool that hashes them from a lookup that misses.
fn growing_spellings(prober: &Prober<'_>, series: &Series) -> Vec<Probe> {
    let (name, mut rng) = (&series.template.name, prober.rng(series.template.carriage.protocol));
    let wanted = spellings_to_tell(name, prober.test.transcript.plan.hash_test);
    let mut spellings: Vec<Name> = series.spellings().into_iter().cloned().collect();
    let (asked, mut places) = (spellings.len(), Vec::from_iter(letter_places(name)));
    let step = places.len().div_ceil(STEPS_TO_CAPITALS).max(1);
    // A short name has few spellings, so most are drawn more than once.
    for _ in 0..wanted {
        rng.shuffle(&mut places);
        let counts = (1..places.len()).step_by(step);
        add_spellings(
            &mut spellings,
            counts.map(|count| with_capitals(name, |place| places[..count].contains(&place))),
        );
        if spellings.len() >= wanted {
            break;
        }
    }
    let probe = |spelling| Probe { template: series.template.clone(), spelling, role: Role::Survey };
    spellings.into_iter().take(wanted).skip(asked).map(probe).collect()
}

/// One entry a pair.
fn choose(difference: &Difference, mut open: Vec<&Suspicion>, strained: bool, press: bool) -> Vec<Suspicion> {
    open.sort_by_key(|suspicion| (!suspicion.persistent, suspicion.tried));
    let persistent = open.iter().filter(|suspicion| suspicion.persistent).count();
    let (score, needed) = (difference.best_score().max(0) as usize, difference.pairs_to_prove() as usize);
    let once_each = persistent.min(if strained { GENTLE_PAIRS } else { needed });
    if score == 0 || !press {
        let exploring = match difference.symptom {
            _ if persistent > 0 => once_each,
            Symptom::Silence if strained => 2,
            _ => EXPLORING_PAIRS,
        };
        return open.into_iter().copied().cycle().take(if press { exploring } else { once_each.clamp(1, 2) }).collect();
    }

    // The proof is building. Ask as many as should finish it, of the suspicions that are paying off.
    let best = open.iter().map(|suspicion| suspicion.trials.score()).max().unwrap_or(0);
    let paying = |s: &&Suspicion| match difference.is_clean() {
        true => s.persistent || persistent == 0,
        false => s.trials.score() == best || (s.trials.score() > 0 && difference.trials().score() >= best),
    };
    // Once a suspect has done well and no control has shown the symptom, the fault comes and goes, and one suspect is as good as another.
    let sporadic = difference.is_clean() && difference.trials().neither > difference.trials().suspect_only;
    let pressed: Vec<_> = open.iter().copied().filter(|suspicion| sporadic || paying(suspicion)).collect();
    let (tried, against) = pressed.iter().fold((0, 0), |(t, a), s| (t + s.tried, a + s.trials.suspect_only as usize));
    let expected = (needed * tried.max(1)).div_ceil(against.max(1));
    // A wave of silences takes seconds, so there is time for few.
    let expected = if difference.symptom == Symptom::Silence && against < tried { 2 * expected } else { expected };
    // The more has gone against the server, the more it is asked at once.
    let pairs = expected.min(if strained { 2 + 3 * score } else { 4 + 20 * score });
    let untried =
        open.iter().copied().filter(|s| !difference.is_clean() && s.persistent && !paying(s)).take(GENTLE_PAIRS / 2);
    untried.chain(pressed.iter().copied().cycle().take(pairs)).copied().collect()
}
