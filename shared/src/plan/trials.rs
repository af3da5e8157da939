//! Chooses the pairs that settle suspicions.

use fastrand::Rng;

use super::{Probe, Target};
use crate::dns::Class;
use crate::evidence::{Protocol, Role};
use crate::spelling::tossed;
use crate::transcript::{
    Difference, MAX_SAMPLES, Series, Status, Suspicion, Symptom, Transcript, Variation, spellings_to_tell,
};

/// Pairs in a wave: for a server that keeps up, and for one that is strained and has no proof building against it.
const MOST_PAIRS: usize = 48;
const GENTLE_PAIRS: usize = 10;
/// The first pairs for a suspicion that has not come back yet.
const EXPLORING_PAIRS: usize = 14;
/// Each is two connections.
const MOST_TCP_PAIRS: usize = 8;
/// One cause often has several symptoms, and one proof is enough.
const DIFFERENCES_PRESSED: usize = 2;

/// The differences that more trials should go to. A server with a proven fault is spared the rest.
fn open_differences(transcript: &Transcript) -> Vec<&Difference> {
    if transcript.differences().iter().any(Difference::is_fault) {
        return Vec::new();
    }
    let mut open: Vec<_> = transcript.differences().iter().filter(|each| each.status() == Status::Open).collect();
    open.sort_by_cached_key(|difference| (-difference.best_score(), usize::MAX - difference.suspicions.len()));
    open
}

/// Whether silence may be about to be proven. The server may only be slow for spellings that miss its cache.
pub(super) fn presses_silence(transcript: &Transcript) -> bool {
    let mut silences = open_differences(transcript).into_iter().filter(|each| each.symptom == Symptom::Silence);
    silences.any(|silence| (silence.is_clean() && silence.class == Class::IN) || silence.best_score() >= 4)
}

/// The next pairs over one transport, in `room` queries at most.
pub(super) fn trials(target: &Target<'_>, protocol: Protocol, room: usize) -> Vec<Probe> {
    let transcript = target.transcript;
    let can_take_more = |suspicion: &&Suspicion| {
        let series = transcript.series_at(suspicion.series);
        series.form.protocol == protocol && series.samples.len() + 2 * MOST_PAIRS <= MAX_SAMPLES
    };
    let (mut chosen, mut to_explore): (Vec<Suspicion>, Vec<usize>) = (Vec::new(), Vec::new());
    for (rank, difference) in open_differences(transcript).into_iter().enumerate() {
        let open: Vec<_> = difference.open().filter(can_take_more).collect();
        if difference.variation == Variation::Unexplored {
            let (steady, untried): (Vec<&Suspicion>, Vec<_>) =
                open.into_iter().partition(|each| each.tally.suspect_only > 0);
            to_explore.extend(steady.iter().map(|suspicion| suspicion.series));
            chosen.extend(untried.into_iter().copied());
        } else {
            chosen.extend(choose(difference, open, transcript.traits.is_strained, rank < DIFFERENCES_PRESSED));
        }
    }
    if let Some(series) = to_explore.first() {
        return more_spellings(target, transcript.series_at(*series)).into_iter().take(room).collect();
    }
    chosen.truncate((room / 2).min(if protocol == Protocol::Tcp { MOST_TCP_PAIRS } else { MOST_PAIRS }));

    let coins = target.coins(&[&(transcript.queries as u64).to_be_bytes(), &[protocol as u8]]);
    let mut rng = Rng::with_seed(coins.iter().fold(0, |seed, octet| seed << 8 | u64::from(*octet)));
    rng.shuffle(&mut chosen);
    let mut probes = Vec::new();
    for suspicion in chosen {
        let series = transcript.series_at(suspicion.series);
        let mut pair = [suspicion.suspect, suspicion.control];
        rng.shuffle(&mut pair);
        let probe = |sample: usize| Probe {
            form: series.form.clone(),
            spelling: series.samples[sample].spelling.clone(),
            role: Role::Trial,
        };
        probes.extend(pair.map(probe));
    }
    probes
}

/// The spellings that tell a pool that hashes them from a lookup that misses.
fn more_spellings(target: &Target<'_>, series: &Series) -> Vec<Probe> {
    let name = &series.form.name;
    let mut spellings: Vec<_> = series.spellings().into_iter().cloned().collect();
    let asked = spellings.len();
    for turn in 0..=u8::MAX {
        let spelling = tossed(name, &target.coins(&[name.wire(), b"pool", &[turn]]));
        if spellings.len() < spellings_to_tell(name) && !spellings.iter().any(|known| known.same_spelling(&spelling)) {
            spellings.push(spelling);
        }
    }
    spellings.drain(asked..).map(|spelling| Probe { form: series.form.clone(), spelling, role: Role::Survey }).collect()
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
    let best = open.iter().map(|suspicion| suspicion.tally.score()).max().unwrap_or(0);
    let paying = |s: &&Suspicion| match difference.is_clean() {
        true => s.persistent || persistent == 0,
        false => s.tally.score() == best || (s.tally.score() > 0 && difference.tally().score() >= best),
    };
    // Once a suspect has done well and no control has shown the symptom, the fault comes and goes, and one suspect is as good as another.
    let sporadic = difference.is_clean() && difference.tally().neither > difference.tally().suspect_only;
    let pressed: Vec<_> = open.iter().copied().filter(|suspicion| sporadic || paying(suspicion)).collect();
    let (tried, against) = pressed.iter().fold((0, 0), |(t, a), s| (t + s.tried, a + s.tally.suspect_only as usize));
    let expected = (needed * tried.max(1)).div_ceil(against.max(1));
    // A wave of silences takes seconds, so there is time for few.
    let expected = if difference.symptom == Symptom::Silence && against < tried { 2 * expected } else { expected };
    let pairs = expected.min(if strained { 2 + 3 * score } else { 4 + 20 * score });
    let untried =
        open.iter().copied().filter(|s| !difference.is_clean() && s.persistent && !paying(s)).take(GENTLE_PAIRS / 2);
    untried.chain(pressed.iter().copied().cycle().take(pairs)).copied().collect()
}
